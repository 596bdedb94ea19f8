"""Rolling bearings."""

from solvers.bearings import life, radial, tapered, thrust
from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic(
    "bearing",
    _("Rolling bearings"),
    [radial.PROBLEM, tapered.PROBLEM, thrust.PROBLEM, life.PROBLEM],
    question=_("Which bearing problem is it?"),
)
