"""Strength under varying stress."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("fatigue", _("Fatigue"), [])
