from media.sketches.welds import butt, group, lap, tee, wheel

SKETCHES = {
    "weld.butt": butt.strips,
    "weld.pipe": butt.pipes,
    "weld.lap": lap.strip,
    "weld.angle": lap.angle,
    "weld.tee": tee.draw,
    "weld.wheel": wheel.draw,
    "weld.group": group.draw,
}
