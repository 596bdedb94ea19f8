"""Conversations: one folder per feature."""

import solvers  # noqa: F401  It keeps the modules that have moved importable.
