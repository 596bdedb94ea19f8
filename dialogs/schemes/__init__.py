"""The scheme builder for bars, shafts and beams."""

from dialogs.schemes.layout import Layout, Part
from dialogs.schemes.structures import inputs_of

__all__ = ["Layout", "Part", "inputs_of"]
