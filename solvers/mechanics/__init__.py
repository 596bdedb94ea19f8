"""Mechanics that several subjects share: the strength condition, sections, materials, load sharing, members."""
