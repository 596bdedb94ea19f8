"""Stepped bars in tension and compression."""

from solvers.bars.bar import PROBLEM
from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("bar", _("Tension and compression"), [PROBLEM], section="strength")
