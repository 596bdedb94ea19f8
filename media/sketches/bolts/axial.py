"""One bolt in each way of loading it, and a bolt, a screw and a stud with their lengths."""

from media.drafting import parts
from media.drafting.sketch import DARK_METAL, DOWN, LEFT, LOAD, PAPER, REACTION, RIGHT, Sketch
from media.sketches.bolts import fasteners
from media.sketches.bolts.fasteners import Bolt
from media.sketches.scene import Scene

_SIZE, _PLATE = 24, 30
_PRELOAD = "F_pre|F_зат"


def draw(sketch: Sketch, scene: Scene) -> None:
    bolt = Bolt((0, 0), _SIZE)
    if scene.get("find") == "length":
        _lengths(sketch, scene, bolt)
        return
    loadings = {"untightened": _eye_bolt, "tightened": _tightened, "loaded": _tightened, "eccentric": _hook_head}
    grip = loadings[scene.get("loading")](sketch, scene, bolt)
    tip = bolt.tip(grip)
    parts.callout(sketch, (-10, tip - 6), (-42, tip + 6), fasteners.thread_tag(scene))
    if scene.solved and scene.term("stress"):
        at = (0.36 * _SIZE, grip - 8)
        parts.critical_point(sketch, at, None)
        parts.callout(sketch, at, (46, grip + 42), scene.critical())


def _reach(sketch: Sketch) -> float:
    return 54 if sketch.bare else 92


def _eye_bolt(sketch: Sketch, scene: Scene, bolt: Bolt) -> float:
    fasteners.plates(sketch, -_reach(sketch), _reach(sketch), [0, _PLATE])
    bolt.hole(sketch, 0, _PLATE)
    bolt.shank(sketch, -22, bolt.tip(_PLATE), 8)
    bolt.nut(sketch, _PLATE)
    sketch.circle((0, -42), 28, DARK_METAL)
    sketch.circle((0, -42), 15, PAPER)
    parts.axis(sketch, (0, -57), (0, bolt.tip(_PLATE) + 6))
    parts.arrow(sketch, (0, -57), (0, -104))
    sketch.label(scene.tag("force", "F"), (4, -92), RIGHT, color=LOAD)
    return _PLATE


def _tightened(sketch: Sketch, scene: Scene, bolt: Bolt) -> float:
    grip, reach = 2 * _PLATE, _reach(sketch)
    fasteners.plates(sketch, -reach, reach, [0, _PLATE, grip])
    bolt.through(sketch, grip)
    loaded = scene.get("loading") == "loaded"
    color = REACTION if loaded else LOAD
    if not (loaded and sketch.bare):
        bolt.stretch(sketch, grip, 35, color)
        sketch.label(scene.tag("preload", _PRELOAD), (0, -52), DOWN, color=color)
    if loaded:
        for x in (-reach + 12, reach - 12):
            parts.arrow(sketch, (x, 0), (x, -26))
            parts.arrow(sketch, (x, grip), (x, grip + 26))
        sketch.label(scene.tag("force", "F"), (reach - 8, -20), RIGHT, color=LOAD)
    return grip


def _hook_head(sketch: Sketch, scene: Scene, bolt: Bolt) -> float:
    grip, reach, offset = 2 * _PLATE, _reach(sketch), 32
    sketch.box((-reach, _PLATE), (reach, grip), hatch=135)
    sketch.box((18, 0), (reach, _PLATE), hatch=45)
    bolt.hole(sketch, _PLATE, grip)
    bolt.shank(sketch, -2, bolt.tip(grip), grip - 20)
    r = _SIZE / 2
    sketch.polygon([(-r, 0), (-r, -20), (26, -20), (46, -10), (46, 0)], DARK_METAL, None)
    sketch.box((-r + 1, -4), (r - 1, 3), DARK_METAL, None)
    sketch.line((-r, 2), (-r, -20), (26, -20), (46, -10), (46, 0), (r, 0))
    bolt.nut(sketch, grip)
    parts.axis(sketch, (0, -26), (0, bolt.tip(grip) + 6))
    parts.arrow(sketch, (offset, 0), (offset, -52))
    sketch.label(scene.tag("preload", _PRELOAD), (offset + 4, -38), RIGHT, color=LOAD)
    if not sketch.bare:
        sketch.strokes([((0, -26), (0, -66)), ((offset, -52), (offset, -66))])
        parts.dimension(sketch, (0, -62), (offset, -62), 0, "")
        sketch.label(scene.tag("offset", "e"), (-2, -62), LEFT)
    return grip


def _lengths(sketch: Sketch, scene: Scene, bolt: Bolt) -> None:
    fastener, reach, washer = scene.get("fastener"), 54, 0.15 * _SIZE
    grip = 2 * _PLATE if fastener == "bolt" else _PLATE + 6
    tip, depth = bolt.tip(grip), 34
    if fastener == "bolt":
        fasteners.plates(sketch, -reach, reach, [0, _PLATE, grip])
        bolt.through(sketch, grip)
        span = (0.0, tip)
    else:
        fasteners.plates(sketch, -reach, reach, [-depth - 30, 0, grip])
        root = 0.36 * _SIZE
        sketch.polygon([(-root, 0), (-root, -depth - 12), (0, -depth - 18), (root, -depth - 12), (root, 0)], PAPER)
        bolt.hole(sketch, 0, grip)
        if fastener == "screw":
            Bolt((0, grip), _SIZE, DOWN).shank(sketch, 0, grip + depth, grip - 12)
            bolt.block(sketch, 1.1 * _SIZE, grip, grip + washer)
            bolt.hexagon(sketch, grip + washer, 0.7 * _SIZE)
            span = (-depth, grip + washer)
        else:
            Bolt((0, 0), _SIZE, DOWN).shank(sketch, 0, depth, 0)
            bolt.shank(sketch, 0, tip, grip - 14)
            bolt.nut(sketch, grip)
            span = (0.0, tip)
        parts.axis(sketch, (0, -depth - 24), (0, tip + 4))
        parts.dimension(sketch, (-_SIZE / 2, -depth), (-_SIZE / 2, 0), reach + 8, scene.tag("engagement", "l_1"))
    parts.dimension(sketch, (-reach, 0), (-reach, grip), 20, scene.tag("grip", "δ"))
    parts.dimension(
        sketch, (_SIZE / 2, span[0]), (_SIZE / 2, span[1]), -reach - 12, scene.tag("length", "l"), upright=True
    )
    at = (-10, grip - 6) if fastener == "screw" else (-10, tip - 6)
    parts.callout(sketch, at, (-42, tip + 6), fasteners.thread_tag(scene))
