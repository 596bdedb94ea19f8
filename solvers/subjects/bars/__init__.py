"""Stepped bars in tension and compression."""

from solvers.authoring import *
from solvers.subjects.bars.bar import PROBLEM

TOPIC = Topic("bar", _("Tension and compression"), [PROBLEM], section="strength")
