"""Bolts as a textbook draws them: from the side, in a section of the joint, and in plan."""

from collections.abc import Sequence
from dataclasses import dataclass

from media.drafting import parts
from media.drafting.sketch import (
    ACCENT,
    CENTRE,
    DARK_METAL,
    OUTLINE,
    PAPER,
    THIN,
    UP,
    XY,
    Pen,
    Sketch,
    Tag,
    along,
    arc_points,
    bearing,
    left_of,
)
from media.sketches.scene import Scene
from solvers.core.phrase import Notation
from solvers.standards.threads import find_thread


@dataclass(frozen=True)
class Bolt:
    """A bolt seen from the side. Heights run along its axis from the face under its head."""

    seat: XY
    size: float
    """The diameter as drawn."""
    direction: XY = UP

    def at(self, aside: float, height: float) -> XY:
        return along(along(self.seat, self.direction, height), left_of(self.direction), -aside)

    @property
    def pen(self) -> Pen:
        return OUTLINE if self.size >= 12 else Pen(1.1)

    def block(self, sketch: Sketch, half: float, low: float, high: float, fill: str = DARK_METAL) -> None:
        corners = [(-half, low), (half, low), (half, high), (-half, high)]
        sketch.polygon([self.at(*corner) for corner in corners], fill, self.pen)

    def shank(self, sketch: Sketch, low: float, high: float, threaded_from: float) -> None:
        """A rod with a chamfered end; thin lines mark the root of its thread."""
        r, root = self.size / 2, 0.36 * self.size
        end = high - (r - root)
        outline = [(-r, low), (r, low), (r, end), (root, high), (-root, high), (-r, end)]
        sketch.polygon([self.at(*corner) for corner in outline], DARK_METAL, self.pen)
        sketch.strokes([(self.at(side, threaded_from), self.at(side, high)) for side in (root, -root)])
        sketch.strokes([(self.at(-r, y), self.at(r, y)) for y in (threaded_from, end)], Pen(1))

    def hexagon(self, sketch: Sketch, seat: float, height: float) -> None:
        """A nut or a head that rises from its seat, or hangs from it if the height is negative."""
        d, top, shoulder = self.size, seat + height, seat + 0.8 * height
        outline = [(-d, seat), (d, seat), (d, shoulder), (0.8 * d, top), (-0.8 * d, top), (-d, shoulder)]
        sketch.polygon([self.at(*corner) for corner in outline], DARK_METAL, self.pen)
        sketch.strokes([(self.at(x, seat), self.at(x, shoulder)) for x in (-d / 2, d / 2)], Pen(1))
        for middle, half in ((-0.75 * d, d / 4), (0, d / 2), (0.75 * d, d / 4)):
            chamfer = [self.at(middle + half * n / 4, top - 0.2 * height * (n / 4) ** 2) for n in range(-4, 5)]
            sketch.line(*chamfer, pen=THIN)

    def nut(self, sketch: Sketch, seat: float) -> None:
        """A nut on its washer."""
        self.block(sketch, 1.1 * self.size, seat, seat + 0.15 * self.size)
        self.hexagon(sketch, seat + 0.15 * self.size, 0.8 * self.size)

    def hole(self, sketch: Sketch, low: float, high: float, gap: float | None = None) -> None:
        """A hole with clearance, cut out of whatever is drawn there."""
        self.block(sketch, self._hole_radius(gap), low, high, PAPER)

    def _hole_radius(self, gap: float | None) -> float:
        return self.size / 2 + (gap or max(2.4, 0.16 * self.size))

    def tip(self, grip: float) -> float:
        return grip + 1.4 * self.size

    def through(self, sketch: Sketch, grip: float, *, fitted: bool = False, gap: float | None = None) -> None:
        """The whole bolt with its nut, through parts of that total thickness. Draw the parts first."""
        d = self.size
        self.hole(sketch, 0.8 * grip if fitted else 0, grip, gap)
        self.shank(sketch, 0, self.tip(grip), 0.8 * grip if fitted else max(grip - 0.9 * d, 0.6 * grip))
        if fitted:
            self.block(sketch, self._hole_radius(gap), 0, 0.8 * grip)
        self.hexagon(sketch, 0, -0.7 * d)
        self.nut(sketch, grip)
        parts.axis(sketch, self.at(0, -0.7 * d - 5), self.at(0, self.tip(grip) + 5))

    def stretch(self, sketch: Sketch, grip: float, length: float, color: str) -> None:
        """The preload as the bolt feels it: a pull at each end."""
        head, tip = -0.7 * self.size, self.tip(grip)
        parts.arrow(sketch, self.at(0, head), self.at(0, head - length), color)
        parts.arrow(sketch, self.at(0, tip), self.at(0, tip + length), color)


def plates(sketch: Sketch, left: float, right: float, levels: Sequence[float]) -> None:
    """Parts in section, stacked between the levels and hatched in turn."""
    for number in range(len(levels) - 1):
        sketch.box((left, levels[number]), (right, levels[number + 1]), hatch=135 if number % 2 else 45)


def plan(sketch: Sketch, centre: XY, radius: float = 8, *, marked: bool = False) -> None:
    """A nut with the end of its bolt, seen along the axis. A marked one is the most loaded."""
    pen = Pen(1.6, ACCENT) if marked else Pen(1.1)
    sketch.polygon([along(centre, bearing(60 * n), radius) for n in range(6)], DARK_METAL, pen)
    sketch.circle(centre, radius / 2, PAPER, Pen(0.9, pen.color))


def ring(sketch: Sketch, centre: XY, radius: float, count: int, first: float = 90) -> list[XY]:
    """Bolts in plan, evenly spaced on their circle; the first stands at the angle given."""
    sketch.line(*arc_points(centre, radius, 0, 360), pen=CENTRE)
    places = [along(centre, bearing(first + 360 * n / count), radius) for n in range(count)]
    for place in places:
        plan(sketch, place, min(8, 2.6 * radius / count))
    return places


def thread_tag(scene: Scene, name: str = "thread") -> Tag:
    """The thread's designation once it is given or chosen; until then, the letter d. The name may be a result's."""
    if name in scene.case.fields and name in scene.numbered and scene.get(name) is not None:
        return Tag(scene.get(name).title)
    if scene.solution and (scene.revealed is None or name in scene.revealed):
        chosen = find_thread(str(scene.solution.results.get(name)))
        if chosen:
            return Tag(chosen.title)
    return Tag(Notation("d"), stressed=scene.asking == name)
