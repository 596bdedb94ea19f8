"""Kinematics and power of a drive."""

from solvers.authoring import *
from solvers.subjects.drives import train

TOPIC = Topic("drive", _("Drives"), [train.PROBLEM])
