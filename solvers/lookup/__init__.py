"""Look-ups in the standard tables, from a query as a student types it."""

from solvers.lookup.entry import Entry
from solvers.lookup.search import EXAMPLES, look_up

__all__ = ["EXAMPLES", "Entry", "look_up"]
