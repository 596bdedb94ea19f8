"""The drawing of each problem, by its id. A subject's are the `SKETCHES` of the package here that has its name."""

from importlib import import_module
from importlib.util import find_spec

from media.sketches.scene import Draw
from solvers.catalog import SUBJECTS

_PACKAGES = [f"{__name__}.{subject.__name__.rpartition('.')[2]}" for subject in SUBJECTS]
SKETCHES: dict[str, Draw] = {
    problem: draw for name in _PACKAGES if find_spec(name) for problem, draw in import_module(name).SKETCHES.items()
}
