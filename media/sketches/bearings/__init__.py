from media.sketches.bearings import shaft, single

SKETCHES = {
    "bearing.life": single.loaded,
    "bearing.radial": shaft.gear,
    "bearing.tapered": shaft.worm,
    "bearing.thrust": single.thrust,
}
