"""Presentation: a solution as text, cards and PDF; drawings; translations."""
