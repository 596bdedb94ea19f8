from media.sketches.drives import scheme

SKETCHES = {"drive": scheme.draw}
