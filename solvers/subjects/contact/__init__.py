"""Hertz contact."""

from solvers.core.phrase import _
from solvers.core.problem import Topic
from solvers.subjects.contact import line, point

TOPIC = Topic(
    "contact",
    _("Contact stress"),
    [line.PROBLEM, point.PROBLEM],
    question=_("How do the bodies touch before they are loaded?"),
)
