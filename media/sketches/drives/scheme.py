"""The kinematic scheme of a drive, winding down the screen: stages are labelled on the left, shafts below."""

from dataclasses import dataclass, field

from media.drafting.sketch import ACCENT, DOWN, INK, LEFT, LOAD, PAPER, RIGHT, XY, Pen, Sketch, Tag, along, between
from media.sketches.drives import symbols
from media.sketches.drives.symbols import SHAFT, Frame
from media.sketches.scene import Scene
from solvers.core.formula import Term
from solvers.core.phrase import Notation, template
from solvers.subjects.drives.inputs import USUAL_EFFICIENCIES
from solvers.subjects.drives.stages import Stage

_SIZE = 16
_ROW = 26
"""The height of a shaft's line."""
_ROW_START = 190
"""Left of the scheme's middle, so that a line is centred under the scheme and its stages' labels."""
_SPAN = 72
_BADGE = 10


@dataclass
class _Layout:
    shafts: list[XY] = field(default_factory=list)
    """The middle of each shaft."""
    stages: list[XY] = field(default_factory=list)
    end: XY = (0, 0)


def draw(sketch: Sketch, scene: Scene) -> None:
    stages = scene.get("stages")
    layout = _train(sketch, stages, scene.get("load") == "pull")
    if sketch.bare:
        return
    left, _bottom, right, _top = sketch.bounds()
    for number, (stage, y) in enumerate(zip(stages, _spread(layout.stages, 44), strict=True), 1):
        sketch.label(_stage_tag(scene, number, stage), (left - 4, y), LEFT, size=_SIZE)
    bottom = min(sketch.bounds()[1], _spread(layout.stages, 44)[-1] - 20 if stages else 0)
    if scene.get("load") == "pull":
        for name, symbol in (("force", "F"), ("velocity", "v"), ("diameter", "D")):
            color = INK if name == "diameter" else LOAD
            sketch.label(scene.tag(name, symbol), (layout.end[0], bottom - 2), DOWN, color=color, size=_SIZE)
            bottom -= 20
    for number, at in enumerate(layout.shafts, 1):
        row = ((left + right) / 2 - _ROW_START, bottom - _ROW * number)
        for spot in (at, row):
            sketch.circle(spot, _BADGE, PAPER, Pen(1, ACCENT))
            sketch.label(number, spot, color=ACCENT, size=12)
        sketch.label(_shaft_tag(scene, number), along(row, RIGHT, _BADGE + 3), RIGHT, size=_SIZE)


def _train(sketch: Sketch, stages: tuple[Stage, ...], with_belt: bool) -> _Layout:
    """A level shaft passes the motion downwards, and an upright one passes it towards the middle."""
    layout, wheels = _Layout(), Sketch(sketch.language, sketch.bare)
    at, heading = (-40.0, 0.0), RIGHT
    symbols.motor(wheels, Frame(at, heading, DOWN))
    for number, stage in enumerate([*stages, None], 1):
        if (
            stage
            and stage.kind == "coupling"
            and heading != DOWN
            and (number > 1 and stages[number - 2].kind == "coupling")
        ):
            at, heading = _fold(sketch, at, heading)
        inwards = LEFT if at[0] > 0 else RIGHT
        frame = Frame(at, heading, inwards if heading == DOWN else DOWN)
        inline = stage is None or stage.kind in ("coupling", "worm", "bevel", "open_bevel")
        length = _length(frame, layout, inline)
        layout.shafts.append(_shaft(sketch, frame, length, with_bearings=number > 1))
        frame = Frame(frame(length), heading, frame.side)
        if stage is None:
            symbols.drum(wheels, frame, with_belt)
            layout.end = frame(20)
            break
        at, heading = _stage(wheels, frame, number, stage)
        layout.stages.append(between(frame.origin, at))
    sketch.shapes += wheels.shapes
    sketch.labels += wheels.labels
    return layout


def _fold(sketch: Sketch, at: XY, heading: XY) -> tuple[XY, XY]:
    """A row of couplings would leave the screen, so the shaft is drawn turning down."""
    corner = along(at, heading, 16)
    sketch.line(at, corner, pen=SHAFT)
    return corner, DOWN


def _length(frame: Frame, layout: _Layout, inline: bool) -> float:
    if inline or frame.heading == DOWN:
        return 38 if inline and not layout.shafts else 66
    # A wheel right under an earlier one would seem to mesh with it.
    x = frame(_SPAN)[0]
    if len(layout.stages) > 1 and abs(layout.stages[-2][0] - x) < 20:
        return _SPAN + (22 if abs(x) < 50 else -22)
    return _SPAN


def _shaft(sketch: Sketch, frame: Frame, length: float, with_bearings: bool) -> XY:
    """The line is broken in the middle, where its number goes."""
    middle = length / 2
    sketch.line(frame(0), frame(middle - (0 if sketch.bare else _BADGE)), pen=SHAFT)
    sketch.line(frame(middle + (0 if sketch.bare else _BADGE)), frame(length), pen=SHAFT)
    for place in (middle - 17, middle + 17) if with_bearings else ():
        symbols.bearing(sketch, Frame(frame(place), frame.heading, frame.side))
    return frame(middle)


def _stage(sketch: Sketch, frame: Frame, number: int, stage: Stage) -> tuple[XY, XY]:
    """Returns where the next shaft starts and the way it runs."""
    if stage.kind == "coupling":
        return symbols.coupling(sketch, frame), frame.heading
    if stage.kind == "worm":
        return symbols.worm(sketch, frame), frame.side
    if stage.kind in ("bevel", "open_bevel"):
        return symbols.bevel(sketch, frame), frame.side
    upright = frame.heading == DOWN
    distance = 54 if upright else 70
    if stage.kind is None:
        at = symbols.unnamed(sketch, frame, number, distance)
    else:
        at = symbols.parallel(sketch, frame, stage.kind, distance, (stage.ratio or 2) >= 1)
    return at, DOWN if upright else LEFT if at[0] > 0 else RIGHT


def _spread(points: list[XY], pitch: float) -> list[float]:
    """The heights of labels: each level with its point, unless the one above is in the way."""
    heights: list[float] = []
    for _x, y in points:
        heights.append(min(y, heights[-1] - pitch) if heights else y)
    return heights


def _stage_tag(scene: Scene, number: int, stage: Stage) -> Tag:
    usual = None if stage.efficiency else USUAL_EFFICIENCIES[stage.kind or ""]
    u, η = Notation(f"u_{number}"), Notation(usual.symbol if usual else f"η_{number}")
    ratio: object = scene.term(f"ratio_{number}") or u
    efficiency: object = η
    if "stages" in scene.numbered:
        value = scene.get(usual.name).value if usual else stage.efficiency
        efficiency = template("{symbol} = {value}", symbol=η, value=value)
        if stage.ratio and not stage.wheels:
            ratio = template("{symbol} = {value}", symbol=u, value=float(f"{stage.ratio:.4g}"))
    lines = [efficiency] if stage.kind == "coupling" else [ratio, efficiency]
    return Tag(template("{lines:lines}", lines=lines), stressed=scene.asking == "stages")


def _shaft_tag(scene: Scene, number: int) -> Tag:
    last = number == len(scene.get("stages")) + 1 and scene.get("find") != "output"
    if number == 1:
        names = ["motor_speed", "motor_power", "motor_torque"]
    else:
        names = [name if last else f"{name}_{number}" for name in ("speed", "power", "torque")]
    lines: list[Term | Notation] = [
        scene.term(name) or Notation(letter if last else f"{letter}_{number}")
        for name, letter in zip(names, "nPT", strict=True)
    ]
    return Tag(template("{lines}", lines=lines), stressed=scene.asking in names)
