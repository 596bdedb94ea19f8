"""Rolling bearings."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("bearing", _("Rolling bearings"), [])
