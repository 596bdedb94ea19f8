"""Beams in plane bending."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.beams import beam

TOPIC = Topic("beam", _("Bending of beams"), [beam.PROBLEM], section="strength")
