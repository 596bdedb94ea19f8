"""Every feature. Importing one declares its commands, buttons and hooks."""

from dialogs import course, groups, privacy, questions, schemes, tables, tutoring
from dialogs.home import menu, settings
from dialogs.solving import history, objections, topics

__all__ = [
    "course",
    "groups",
    "history",
    "menu",
    "objections",
    "privacy",
    "questions",
    "schemes",
    "settings",
    "tables",
    "topics",
    "tutoring",
]
