"""The `epura` command. Each subcommand imports its own module, so that `solve` does not pay for aiogram."""

import argparse
import asyncio
import sys
from pathlib import Path

from solvers.core.phrase import LANGUAGES


def main() -> None:
    arguments = _parser().parse_args()
    if arguments.command == "solve":
        from bot.solve import solve_file

        sys.exit(solve_file(arguments.file, arguments.language, as_json=arguments.json, out=arguments.out))

    from bot.logs import start_logging
    from bot.settings import StartupError, load_settings

    try:
        settings = load_settings()
        start_logging(settings.secrets)
        if arguments.command in ("run", "worker"):
            from bot import app

            asyncio.run(app.run(settings) if arguments.command == "run" else app.work(settings))
        else:
            from bot.backup import backup, restore

            if arguments.command == "backup":
                asyncio.run(backup(settings, arguments.file))
            else:
                asyncio.run(restore(settings, arguments.file, replace=arguments.replace))
    except StartupError as error:
        sys.exit(f"epura: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("epura", description="A tutor for machine elements and strength of materials.")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("run", help="start the bot; without BOT_TOKEN, the local chat")
    commands.add_parser("worker", help="run background jobs only")
    backup = commands.add_parser("backup", help="save all data to a file")
    backup.add_argument("file", metavar="FILE", type=Path)
    restore = commands.add_parser("restore", help="load a back-up into the database")
    restore.add_argument("file", metavar="FILE", type=Path)
    restore.add_argument("--replace", action="store_true", help="first erase the data that are there")
    solve = commands.add_parser("solve", help="solve problems given as JSON Lines")
    solve.add_argument("file", metavar="FILE", help='lines of {"problem": …, "input": {…}}; - for standard input')
    solve.add_argument("--json", action="store_true", help="print unrounded results, a line for each problem")
    solve.add_argument("--out", metavar="DIR", type=Path, help="also write the drawing, the cards and the PDF here")
    solve.add_argument("--language", choices=LANGUAGES, default="en")
    return parser
