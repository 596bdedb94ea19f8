"""Rolling bearings."""

from solvers.authoring import *
from solvers.subjects.bearings import life, radial, tapered, thrust

TOPIC = Topic(
    "bearing",
    _("Rolling bearings"),
    [radial.PROBLEM, tapered.PROBLEM, thrust.PROBLEM, life.PROBLEM],
    question=_("Which bearing problem is it?"),
)
