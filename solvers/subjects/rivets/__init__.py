"""Riveted joints."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.rivets import joint

TOPIC = Topic("rivet", _("Riveted joints"), [joint.PROBLEM], section="joints")
