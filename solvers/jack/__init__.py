"""The screw jack."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("jack", _("Screw jack"), [])
