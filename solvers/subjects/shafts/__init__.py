"""Shafts in torsion."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.shafts.shaft import PROBLEM

TOPIC = Topic("shaft", _("Torsion of shafts"), [PROBLEM], section="strength")
