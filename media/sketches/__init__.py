"""The drawing of each problem, by its id."""

from collections.abc import Callable

from media.drafting.sketch import Sketch
from media.sketches import welds
from media.sketches.scene import Scene

SKETCHES: dict[str, Callable[[Sketch, Scene], None]] = {**welds.SKETCHES}
