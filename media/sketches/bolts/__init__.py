from media.sketches import joints
from media.sketches.bolts import axial, circle, cover, saw, timber
from media.sketches.scene import Draw

SKETCHES: dict[str, Draw] = {
    "bolt.axial": axial.draw,
    "bolt.circle": circle.draw,
    "bolt.saw": saw.draw,
    "bolt.cover": cover.draw,
    "bolt.timber": timber.draw,
    **joints.SKETCHES,
}
