"""Hertz contact."""

from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic("contact", _("Contact stress"), [])
