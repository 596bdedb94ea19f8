from media.sketches.fatigue import cycles

SKETCHES = {"fatigue": cycles.draw}
