"""The drawing of each problem, by its id."""

from media.sketches import bars, beams, bearings, bolts, contact, drives, fatigue, jack, joints, rivets, shafts, welds
from media.sketches.scene import Draw

_SUBJECTS = [welds, bolts, joints, rivets, bars, shafts, beams, bearings, jack, fatigue, contact, drives]
SKETCHES: dict[str, Draw] = {problem: draw for subject in _SUBJECTS for problem, draw in subject.SKETCHES.items()}
