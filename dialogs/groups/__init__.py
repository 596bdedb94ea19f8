"""/group: an instructor shares the bot with a group."""

from dialogs.groups import assigning, erasure, home, joining, messages, sharing, tracking

__all__ = ["assigning", "erasure", "home", "joining", "messages", "sharing", "tracking"]
