"""Solving together, checking an answer, practice and progress."""

from dialogs.tutoring import practice, progress

__all__ = ["practice", "progress"]
