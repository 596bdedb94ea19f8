"""Bolted joints and threads."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.bolts import axial, bracket, circle, cover, fatigue, group, saw, stiffness, timber, torque

TOPIC = Topic(
    "bolt",
    _("Bolts and threads"),
    [each.PROBLEM for each in (axial, circle, saw, cover, timber, bracket, group, torque, stiffness, fatigue)],
    question=_("Which problem is it?"),
    section="joints",
)
