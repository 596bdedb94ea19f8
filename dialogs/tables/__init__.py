"""/table: look-ups in the standard tables."""

from dialogs.tables import lookup

__all__ = ["lookup"]
