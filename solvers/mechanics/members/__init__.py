"""A straight member cut into portions: its axis, its listed parts, and the pieces of a typed scheme."""
