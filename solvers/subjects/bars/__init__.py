"""Stepped bars in tension and compression."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.bars.bar import PROBLEM

TOPIC = Topic("bar", _("Tension and compression"), [PROBLEM], section="strength")
