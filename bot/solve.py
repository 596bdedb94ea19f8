"""`epura solve`: problems from a file, with no chat."""

import json
import sys
from pathlib import Path
from typing import Any

from media.notebook import InputError, Solved, solve
from media.writing.prose import plain
from solvers.core.phrase import Language, _


def solve_file(file: str, language: Language, *, as_json: bool, out: Path | None) -> int:
    """Returns the exit status: 1 if any line failed, 2 if a file could not be read or written."""
    try:
        content = sys.stdin.buffer.read() if file == "-" else Path(file).read_bytes()
        # The detection knows UTF-16 and the byte order mark, which Windows programs write.
        lines = content.decode(json.detect_encoding(content)).replace("\r\n", "\n").replace("\r", "\n").split("\n")
        solved = [_solve(line, n, language, as_json, out) for n, line in enumerate(lines, 1) if line.strip()]
    except OSError as error:
        print(f"epura: {error.filename or file}: {error.strerror}", file=sys.stderr)
        return 2
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        print(f"epura: {file}: line {line} is not UTF-8; save the file in that encoding", file=sys.stderr)
        return 2
    return 0 if all(solved) else 1


def _solve(line: str, number: int, language: Language, as_json: bool, out: Path | None) -> bool:
    try:
        request = _request(line, language)
        solved = solve(request.get("problem"), request["input"], language=language)
    except InputError as error:
        if as_json:
            print(json.dumps({"error": str(error)}))
        else:
            print(f"epura: line {number}: {error}", file=sys.stderr)
        return False
    if as_json:
        results = {
            name: {"value": value, "unit": unit} if unit else {"value": value}
            for name, (value, unit) in solved.results.items()
        }
        remarks = {"unused": solved.unused, "warnings": solved.warnings, "unchecked": solved.unchecked}
        print(json.dumps({"results": results, **{name: each for name, each in remarks.items() if each}}))
    else:
        print(solved.text, end="\n\n")
    if out:
        _write_files(out, f"{number:03}-{solved.problem}", solved)
    return True


def _request(line: str, language: Language) -> Any:
    try:
        request = json.loads(line)
    except (ValueError, RecursionError) as error:
        reason = _("The line is not JSON: {cause}.", cause=getattr(error, "msg", error))
        raise InputError(plain(reason, language)) from None
    if not isinstance(request, dict) or not isinstance(request.get("input"), dict):
        raise InputError(plain(_("A line needs a “problem” and an “input” object."), language))
    return request


def _write_files(folder: Path, stem: str, solved: Solved) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    solved.save(folder / f"{stem}.png")
    solved.save(folder / f"{stem}.pdf")
    for number, card in enumerate(solved.cards(), 1):
        (folder / f"{stem}-card{number}.png").write_bytes(card)
