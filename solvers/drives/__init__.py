"""Kinematics and power of a drive."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("drive", _("Drives"), [])
