from media.sketches.shafts import shaft

SKETCHES = {"shaft": shaft.draw}
