from media.sketches.beams import beam
from media.sketches.scene import Draw

SKETCHES: dict[str, Draw] = {"beam": beam.draw}
