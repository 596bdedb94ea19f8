"""Beams in plane bending."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("beam", _("Bending of beams"), [])
