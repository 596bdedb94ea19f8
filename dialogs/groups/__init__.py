"""/group: an instructor shares the bot with a group."""
