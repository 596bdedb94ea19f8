"""The screw jack."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.jack.problem import PROBLEM

TOPIC = Topic("jack", _("Screw jack"), [PROBLEM])
