"""Hertz contact."""

from solvers.contact import line, point
from solvers.core.phrase import _
from solvers.core.problem import Topic

TOPIC = Topic(
    "contact",
    _("Contact stress"),
    [line.PROBLEM, point.PROBLEM],
    question=_("How do the bodies touch before they are loaded?"),
)
