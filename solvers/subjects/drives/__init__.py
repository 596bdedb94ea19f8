"""Kinematics and power of a drive."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.drives import train

TOPIC = Topic("drive", _("Drives"), [train.PROBLEM])
