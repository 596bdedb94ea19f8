"""A welded wheel in section and from the front."""

from media.drafting import parts
from media.drafting.sketch import ACCENT, DARK_METAL, LOAD, PAPER, RIGHT, THIN, UP, Sketch
from media.sketches.scene import Scene, clamp


def draw(sketch: Sketch, scene: Scene) -> None:
    rim = 88
    hub = clamp(rim * scene.size("hub_diameter", 40) / scene.size("rim_diameter", 300), 33, 56)
    bore, disc, weld = 0.5 * hub, 5, 9
    sides = (1, -1) if scene.get("seams") == "2" else (1,)
    sketch.box((-24, -rim), (24, rim), PAPER)
    sketch.box((-32, -bore), (32, bore), PAPER)
    for up in (1, -1):
        sketch.box((-24, up * rim), (24, up * (rim + 13)), hatch=45)
        sketch.box((-24, up * (rim + 13)), (24, up * (rim + 21)))
        sketch.box((-disc, up * hub), (disc, up * rim), DARK_METAL, hatch=135)
        sketch.box((-32, up * bore), (32, up * hub), hatch=45)
        parts.axis(sketch, (-29, up * (rim + 17)), (29, up * (rim + 17)))
        for side in sides:
            parts.fillet(sketch, (side * disc, up * hub), side * weld, up * weld)
            parts.fillet(sketch, (side * disc, up * rim), side * weld, -up * weld)
    parts.axis(sketch, (-42, 0), (42, 0))
    parts.dimension(
        sketch, (-32, -hub), (-32, hub), 20, scene.tag("hub_diameter", "d"), upright=None if scene.asking else False
    )
    parts.dimension(sketch, (-24, -rim), (-24, rim), 62, scene.tag("rim_diameter", "D"))
    parts.callout(sketch, (disc + 3, hub + 3), (52, hub + 20), scene.tag("hub_leg", "k_1"))
    parts.callout(sketch, (disc + 3, rim - 3), (52, rim + 14), scene.tag("rim_leg", "k_2"))
    parts.dimension(sketch, (-disc, -rim), (disc, -rim), -38, scene.tag_if_present("thickness", "δ"))

    parts.moment(sketch, (70, 0), 14, 110, -160, None, squash=2)
    torque = scene.tag("torque", "T")
    if scene.has("power") and not scene.term("torque"):
        sketch.label(scene.tag("power", "P"), (88, 12), RIGHT, color=LOAD)
        sketch.label(scene.tag("speed", "ω"), (88, -12), RIGHT, color=LOAD)
    else:
        sketch.label(torque, (88, 0), RIGHT, UP, color=LOAD)
    parts.axis(sketch, (42, 0), (78, 0))
    if scene.solved:
        at_rim = _rim_governs(scene)
        at = (disc + 3, -rim + 3) if at_rim else (disc + 3, -hub - 3)
        parts.critical_point(sketch, at, None)
        shelf = (46, -hub - 26)
        sketch.line(at, shelf, pen=THIN.colored(ACCENT))
        sketch.label(scene.critical("rim_stress" if at_rim else "hub_stress"), shelf, RIGHT, color=ACCENT)


def _rim_governs(scene: Scene) -> bool:
    def capacity(joint: str) -> float:
        return scene.size(f"{joint}_leg", 1) * scene.size(f"{joint}_diameter", 1) ** 2

    return capacity("rim") < capacity("hub")
