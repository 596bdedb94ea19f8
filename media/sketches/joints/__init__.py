"""Drawings of preloaded bolted joints."""

from media.sketches.joints import bracket, fatigue, group, stiffness, torque
from media.sketches.scene import Draw

SKETCHES: dict[str, Draw] = {
    "bolt.bracket": bracket.draw,
    "bolt.group": group.draw,
    "bolt.torque": torque.draw,
    "bolt.stiffness": stiffness.draw,
    "bolt.fatigue": fatigue.draw,
}
