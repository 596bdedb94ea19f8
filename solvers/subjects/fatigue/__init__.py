"""Strength under varying stress."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.fatigue import part

TOPIC = Topic("fatigue", _("Fatigue"), [part.PROBLEM])
