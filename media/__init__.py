"""Presentation: a solution as text, cards and PDF; drawings; translations."""

import solvers  # noqa: F401  It keeps the modules that have moved importable.
