"""A shaft on two bearings, and under it its loads in the vertical and the horizontal plane."""

from media.drafting import parts
from media.drafting.sketch import DARK_METAL, DOWN, LEFT, LOAD, PAPER, REACTION, RIGHT, THIN, UP, Pen, Sketch
from media.sketches.bearings import sections
from media.sketches.scene import Scene, clamp
from solvers.core.formula import Term
from solvers.core.phrase import Notation, _

_REACH = 112
_JOURNAL, _BEARING = 12, 22
_OUTER = _JOURNAL + _BEARING
_PLANES = {"vertical": _("Vertical plane xy"), "horizontal": _("Horizontal plane xz")}


def _shaft(sketch: Sketch, scene: Scene, kind: str, supports: tuple[float, float], end: float) -> None:
    left, right = supports
    sketch.box((left - 16, -_JOURNAL), (end, _JOURNAL))
    sketch.box((left + _BEARING / 2, -_JOURNAL - 4), (right - _BEARING / 2, _JOURNAL + 4))
    for number, (x, inwards) in enumerate(((left, 1), (right, -1)), 1):
        sections.radial(sketch, kind, x, _JOURNAL, _BEARING, inwards)
        parts.ground(sketch, (x + 16, _OUTER), (x - 16, _OUTER), 6)
        sketch.label(str(number), (x, _OUTER + 8), UP)
    parts.dimension(sketch, (left - 16, -_JOURNAL), (left - 16, _JOURNAL), 12, sections.bore_tag(scene))


def _caption(sketch: Sketch, scene: Scene, y: float) -> None:
    number = sections.number_tag(scene)
    sketch.label(number, (24, y), RIGHT)
    if scene.term("speed") or scene.asking == "speed":
        sketch.label(scene.tag("speed", "n"), (8 if number else 0, y), *([LEFT] if number else []))


def _beam(sketch: Sketch, plane: str, y: float, supports: tuple[float, float], end: float) -> None:
    sketch.label(_PLANES[plane], (0, y + 82), size=15)
    sketch.line((supports[0], y), (end, y), pen=Pen(2.6))
    for x in supports:
        sketch.circle((x, y), 3.2, PAPER, Pen(1.2))


def _reaction(sketch: Sketch, x: float, y: float, tag: object, direction: tuple[float, float] = UP) -> None:
    tail, tip = (x, y - 36), (x, y - 4)
    parts.arrow(sketch, *((tail, tip) if direction == UP else (tip, tail)), REACTION)
    sketch.label(tag, tail, DOWN, color=REACTION)


def _component(scene: Scene, plane: str, support: int, symmetric: bool = False) -> object:
    """By symmetry the solution finds only the first support's reaction."""
    symbol = f"R_{support}v|R_{support}в" if plane == "vertical" else f"R_{support}h|R_{support}г"
    term = scene.term(f"{plane}_{1 if symmetric else support}")
    return Term(term.name, symbol, term.amount) if term else Notation(symbol)


def gear(sketch: Sketch, scene: Scene) -> None:
    layout = scene.get("layout")
    supports, x = (-_REACH, _REACH), 0.0
    if layout == "between":
        a, b = scene.size("distance", 1), scene.size("distance_2", 1)
        x = clamp(_REACH * (a - b) / (a + b), -38, 38)
    elif layout == "overhung":
        supports, x = (-_REACH, 36), _REACH
    end = max(supports[1], x)
    kind = scene.get("bearing").kind if scene.get("bearing") else scene.get("kind")
    _shaft(sketch, scene, kind, supports, end + (24 if layout == "overhung" else 16))
    sketch.box((x - 20, -46), (x + 20, 46), DARK_METAL)
    for y in (-41, 41):
        parts.axis(sketch, (x - 24, y), (x + 24, y))
    for y in (20, 26, 32):
        dip = 10 if scene.get("gear") == "herringbone" else 0
        sketch.line((x - 20, y), (x, y - dip), (x + 20, y), pen=THIN)
    parts.axis(sketch, (-_REACH - 22, 0), (_REACH + 30, 0))
    if sketch.bare:
        return

    _caption(sketch, scene, 78)
    spans: dict[str, list[tuple[float, float, object]]] = {
        "middle": [(-_REACH, x, Notation("a")), (x, _REACH, Notation("a"))],
        "between": [(-_REACH, x, scene.tag("distance", "a")), (x, _REACH, scene.tag("distance_2", "b"))],
        "overhung": [(*supports, scene.tag("span", "l")), (supports[1], x, scene.tag("overhang", "c"))],
    }
    for start, finish, tag in spans[layout]:
        parts.dimension(sketch, (start, -_OUTER), (finish, -_OUTER), -42, tag)
    tangential = (
        scene.tag("force_allowable", "[F_t]") if scene.get("find") == "force" else scene.tag("tangential", "F_t")
    )
    forces = {
        "vertical": scene.tag("radial" if scene.has("radial") else "radial_force", "F_r"),
        "horizontal": tangential,
    }
    for y, (plane, force) in zip((-184, -344), forces.items(), strict=True):
        _beam(sketch, plane, y, supports, end)
        parts.force(sketch, (x, y + 1), DOWN, force, 40, pushes=True)
        for number, at in enumerate(supports, 1):
            direction = DOWN if layout == "overhung" and number == 1 else UP
            _reaction(sketch, at, y, _component(scene, plane, number, layout == "middle"), direction)


def worm(sketch: Sketch, scene: Scene) -> None:
    symmetric, face, radius = not scene.get("distance_2"), _REACH + _BEARING / 2, 27
    a = scene.size("distance", 1)
    b = scene.size("distance_2", a)
    x = clamp(face * (a - b) / (a + b), -26, 26)
    _shaft(sketch, scene, "tapered", (-_REACH, _REACH), _REACH + 16)
    sketch.box((x - 42, -radius - 5), (x + 42, radius + 5), DARK_METAL)
    sketch.strokes([((x + shift, -radius - 5), (x + shift + 10, radius + 5)) for shift in range(-40, 32, 14)], Pen(1))
    for y in (-radius, radius):
        parts.axis(sketch, (x - 47, y), (x + 47, y))
    parts.axis(sketch, (-_REACH - 22, 0), (_REACH + 22, 0))
    if sketch.bare:
        return

    _caption(sketch, scene, 78)
    parts.callout(sketch, (x - 34, radius), (x - 24, radius + 18), scene.tag("pitch_diameter", "d_1"))
    second = scene.tag("distance" if symmetric else "distance_2", "a")
    parts.dimension(sketch, (-face, -_OUTER), (x, -_OUTER), -32, scene.tag("distance", "a"))
    parts.dimension(sketch, (x, -_OUTER), (face, -_OUTER), -32, second)
    supports = (-face + 26, face - 26)
    for support, name in zip(supports, ("arm", "arm") if symmetric else ("arm_1", "arm_2"), strict=True):
        parts.point(sketch, (support, 0), color=REACTION)
        start, finish = sorted((support, x))
        symbol = "l" if symmetric else f"l_{name[-1]}"
        parts.dimension(sketch, (start, -70), (finish, -70), -26, scene.tag(name, symbol))
        sketch.line((support, -3), (support, -70), pen=THIN)

    y, lever = -204, 22
    _beam(sketch, "vertical", y, supports, supports[1])
    sketch.line((x, y), (x, y + lever), pen=Pen(1.5))
    parts.force(sketch, (x, y + lever), DOWN, None, 40, pushes=True)
    sketch.label(scene.tag("radial", "F_r"), (x - 4, y + lever + 26), LEFT, color=LOAD)
    parts.force(sketch, (x, y + lever), RIGHT, None, 48)
    sketch.label(scene.tag("axial", "F_a"), (x + 14, y + lever + 8), (1, 1), color=LOAD)
    _beam(sketch, "horizontal", y - 160, supports, supports[1])
    parts.force(sketch, (x, y - 159), DOWN, scene.tag("tangential", "F_t"), 40, pushes=True)
    for number, at in enumerate(supports, 1):
        _reaction(sketch, at, y, _component(scene, "vertical", number))
        _reaction(sketch, at, y - 160, _component(scene, "horizontal", number))
    if scene.term("axial_load_2"):
        _axial_forces(sketch, scene, y - 282, supports)


def _axial_forces(sketch: Sketch, scene: Scene, y: float, supports: tuple[float, float]) -> None:
    sketch.label(_("Axial forces on the shaft"), (0, y + 44), size=15)
    sketch.line((supports[0], y), (supports[1], y), pen=Pen(2.6))
    parts.arrow(sketch, (-22, y + 10), (22, y + 10))
    sketch.label(scene.tag("axial", "F_a"), (0, y - 4), DOWN, color=LOAD)
    for number, (x, direction) in enumerate(zip(supports, (RIGHT, LEFT), strict=True), 1):
        parts.force(sketch, (x, y), direction, None, 36, pushes=True, color=REACTION)
        sketch.label(scene.tag(f"axial_load_{number}", "R_a"), (x - 10 * direction[0], y + 8), UP, color=REACTION)
