"""Riveted joints."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("rivet", _("Riveted joints"), [])
