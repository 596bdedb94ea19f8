"""The local chat: a page on loopback that stands where Telegram would, so that the bot can be tried with no token."""
