"""Welded joints under static load."""

from solvers.authoring import *
from solvers.subjects.welds import angle, butt, group, lap, pipe, tee, wheel

TOPIC = Topic(
    "weld",
    _("Welded joints"),
    [butt.PROBLEM, lap.PROBLEM, tee.PROBLEM, angle.PROBLEM, pipe.PROBLEM, wheel.PROBLEM, group.PROBLEM],
    question=_("Which joint is it?"),
    section="joints",
)
