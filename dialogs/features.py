"""Every feature. Importing one declares its commands, buttons and hooks."""

from dialogs import course, groups, privacy, questions, schemes, tables, tutoring
from dialogs.home import menu, settings
from dialogs.solving import history, topics

__all__ = [
    "course",
    "groups",
    "history",
    "menu",
    "privacy",
    "questions",
    "schemes",
    "settings",
    "tables",
    "topics",
    "tutoring",
]
