"""The process: settings, command line, Telegram, Redis and the local chat."""

import solvers  # noqa: F401  It keeps the modules that have moved importable.
