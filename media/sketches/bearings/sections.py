"""Rolling bearings in section."""

from media.drafting.sketch import DARK_METAL, PAPER, XY, Pen, Sketch, Tag
from media.sketches.scene import Scene
from solvers.core.phrase import Notation, template
from solvers.standards.bearings import Bearing
from solvers.subjects.bearings.selection import Chosen

_PEN = Pen(1.2)


def known_bearing(scene: Scene) -> Bearing | None:
    """The given bearing, or the selected one once it may be shown."""
    if "bearing" in scene.numbered:
        given: Bearing = scene.get("bearing")
        return given
    solution = scene.solution
    if solution and solution.figure and (scene.revealed is None or "bearing" in scene.revealed):
        return solution.figure_of(Chosen).bearing
    return None


def number_tag(scene: Scene) -> Tag | None:
    if bearing := known_bearing(scene):
        return Tag(template("№ {number}", number=bearing.title))
    return Tag(Notation("№"), stressed=True) if scene.asking == "bearing" else None


def bore_tag(scene: Scene) -> Tag:
    return scene.tag("bore" if scene.has("bore") else "table_bore", "d")


def radial(sketch: Sketch, kind: str, x: float, bore: float, size: float, inwards: int = 1) -> None:
    """A bearing on the axis y = 0, of the given inner radius and square section.

    The rollers of a tapered one have their large ends on the side that `inwards` points to.
    """
    half = size / 2
    for up in (1, -1):

        def at(across: float, out: float, up: int = up) -> XY:
            return x + inwards * across * half, up * (bore + out * size)

        sketch.box(at(-1, 0), at(1, 1), PAPER, _PEN)
        if kind == "tapered":
            sketch.polygon([at(-1, 0), at(1, 0), at(1, 0.44), at(0.76, 0.38), at(-1, 0.16)], pen=_PEN, hatch=45)
            sketch.polygon([at(-1, 1), at(0.75, 1), at(0.75, 0.88), at(-1, 0.56)], pen=_PEN, hatch=135)
            sketch.polygon([at(-0.52, 0.22), at(0.76, 0.38), at(0.5, 0.83), at(-0.76, 0.6)], DARK_METAL, _PEN)
            continue
        sketch.box(at(-1, 0), at(1, 0.32), pen=_PEN, hatch=45)
        sketch.box(at(-1, 0.75 if kind == "roller" else 0.68), at(1, 1), pen=_PEN, hatch=135)
        if kind == "roller":
            sketch.box(at(-0.56, 0.23), at(0.56, 0.75), DARK_METAL, _PEN)
        else:
            sketch.circle(at(0, 0.5), 0.29 * size, DARK_METAL, _PEN)


def thrust(sketch: Sketch, bore: float, size: float) -> None:
    """A bearing on the axis x = 0 that stands on y = 0."""
    sketch.box((-bore - size, 0), (bore + size, size), None, _PEN)
    for side in (1, -1):
        inner, outer = side * bore, side * (bore + size)
        sketch.box((inner + side * 2, 0), (outer, 0.33 * size), pen=_PEN, hatch=135)
        sketch.box((inner, 0.67 * size), (outer, size), pen=_PEN, hatch=45)
        sketch.circle(((inner + outer) / 2, size / 2), 0.28 * size, DARK_METAL, _PEN)
