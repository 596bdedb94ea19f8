"""Self-check questions, the glossary, and reading what a student writes about them."""

from dialogs.questions import asking, in_words, menu

__all__ = ["asking", "in_words", "menu"]
