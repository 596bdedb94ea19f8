"""Solving together, checking an answer, practice and progress."""
