"""Every feature. Importing one declares its commands, buttons and hooks."""

from dialogs import course, questions, schemes, tables, tutoring
from dialogs.home import menu, settings
from dialogs.solving import history, topics

__all__ = ["course", "history", "menu", "questions", "schemes", "settings", "tables", "topics", "tutoring"]
