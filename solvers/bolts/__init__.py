"""Bolted joints and threads."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("bolt", _("Bolts and threads"), [])
