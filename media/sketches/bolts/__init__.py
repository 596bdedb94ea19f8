from media.sketches.bolts import axial, bracket, circle, cover, fatigue, group, saw, stiffness, timber, torque
from media.sketches.scene import Draw

SKETCHES: dict[str, Draw] = {
    "bolt.axial": axial.draw,
    "bolt.circle": circle.draw,
    "bolt.saw": saw.draw,
    "bolt.cover": cover.draw,
    "bolt.timber": timber.draw,
    "bolt.bracket": bracket.draw,
    "bolt.group": group.draw,
    "bolt.torque": torque.draw,
    "bolt.stiffness": stiffness.draw,
    "bolt.fatigue": fatigue.draw,
}
