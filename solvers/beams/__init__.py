"""Beams in plane bending."""

from solvers.beams import beam
from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("beam", _("Bending of beams"), [beam.PROBLEM], section="strength")
