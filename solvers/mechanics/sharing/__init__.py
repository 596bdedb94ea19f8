"""A group of bolts, rivets or welds under loads in its plane: where they stand, and how they share the load."""
