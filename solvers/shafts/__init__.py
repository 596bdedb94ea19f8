"""Shafts in torsion."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("shaft", _("Torsion of shafts"), [])
