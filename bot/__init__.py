"""The process: settings, command line, Telegram, Redis and the local chat."""
