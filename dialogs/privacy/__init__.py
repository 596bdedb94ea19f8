"""/mydata and /forget."""

from dialogs.privacy import commands

__all__ = ["commands"]
