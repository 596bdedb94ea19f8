"""A small drafting kit. Coordinates are pixels of a 390 px screen, with y upwards."""
