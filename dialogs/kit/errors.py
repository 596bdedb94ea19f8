"""How a handler, or the logic under it, hands an update back."""


class Stale(Exception):
    """A button that no longer applies, or whose data were altered. The user is told so."""


class Unrelated(Exception):
    """Raised by a listener for text that is no answer to it, which is then treated as if nothing were waiting."""
