"""Every feature. Importing one declares its commands, buttons and hooks."""

from dialogs import tutoring
from dialogs.home import menu, settings
from dialogs.solving import history, topics

__all__ = ["history", "menu", "settings", "topics", "tutoring"]
