"""Stepped bars in tension and compression."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("bar", _("Tension and compression"), [])
