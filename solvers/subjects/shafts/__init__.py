"""Shafts in torsion."""

from solvers.authoring import *
from solvers.subjects.shafts.shaft import PROBLEM

TOPIC = Topic("shaft", _("Torsion of shafts"), [PROBLEM], section="strength")
