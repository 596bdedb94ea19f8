"""Every feature. Importing one declares its commands, buttons and hooks."""

from dialogs import questions, tables, tutoring
from dialogs.home import menu, settings
from dialogs.solving import history, topics

__all__ = ["history", "menu", "questions", "settings", "tables", "topics", "tutoring"]
