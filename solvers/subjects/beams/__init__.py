"""Beams in plane bending."""

from solvers.authoring import *
from solvers.subjects.beams import beam

TOPIC = Topic("beam", _("Bending of beams"), [beam.PROBLEM], section="strength")
