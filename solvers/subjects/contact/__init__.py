"""Hertz contact."""

from solvers.authoring import *
from solvers.subjects.contact import line, point

TOPIC = Topic(
    "contact",
    _("Contact stress"),
    [line.PROBLEM, point.PROBLEM],
    question=_("How do the bodies touch before they are loaded?"),
)
