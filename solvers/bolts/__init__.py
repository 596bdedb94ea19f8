"""Bolted joints and threads."""

from solvers.bolts import axial, circle, cover, saw, timber
from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic(
    "bolt",
    _("Bolts and threads"),
    [axial.PROBLEM, circle.PROBLEM, saw.PROBLEM, cover.PROBLEM, timber.PROBLEM],
    question=_("Which problem is it?"),
    section="joints",
)
