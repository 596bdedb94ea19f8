from media.sketches.scene import Draw

SKETCHES: dict[str, Draw] = {}
