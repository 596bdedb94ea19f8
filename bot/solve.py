"""`epura solve`: problems from a file, with no chat."""

import json
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from media import jobs
from media.writing.document import document
from media.writing.prose import plain
from media.writing.text import paragraphs
from solvers.catalog import find_problem
from solvers.core.fields import Raw
from solvers.core.phrase import Language, Refusal, _, template
from solvers.core.quantities import Amount
from solvers.core.solution import Solution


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
        problem_id, inputs = _request(line)
        solution = find_problem(problem_id).solve_raw(inputs)
    except Refusal as refusal:
        reason = template("{field}: {reason}", field=refusal.field, reason=refusal.reason)
        message = plain(reason if refusal.field else refusal.reason, language)
        if as_json:
            print(json.dumps({"error": message}))
        else:
            print(f"epura: line {number}: {message}", file=sys.stderr)
        return False
    if as_json:
        results = {name: _result(value) for name, value in solution.results.items()}
        remarks = {
            "unused": solution.unused,
            "warnings": [plain(each, language) for each in solution.warnings],
            "unchecked": [plain(each, language) for each in solution.unchecked],
        }
        print(json.dumps({"results": results, **{name: each for name, each in remarks.items() if each}}))
    else:
        print(*paragraphs(document(solution, language), language), sep="\n\n", end="\n\n")
    if out:
        _write_files(out, f"{number:03}-{solution.problem}", solution, inputs, language)
    return True


def _request(line: str) -> tuple[object, Mapping[str, Raw]]:
    try:
        request = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise Refusal(_("The line is not JSON: {cause}.", cause=getattr(error, "msg", error))) from None
    if not isinstance(request, dict) or not isinstance(request.get("input"), dict):
        raise Refusal(_("A line needs a “problem” and an “input” object."))
    return request.get("problem"), request["input"]


def _result(value: Amount | bool | str) -> dict[str, Any]:
    if not isinstance(value, Amount):
        return {"value": value}
    unit = value.quantity.base
    return {"value": value.value, "unit": unit} if unit else {"value": value.value}


def _write_files(folder: Path, stem: str, solution: Solution, inputs: Mapping[str, Raw], language: Language) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{stem}.png").write_bytes(jobs.SolutionPicture(language, solution.problem, inputs).run()[0])
    (folder / f"{stem}.pdf").write_bytes(jobs.Pdf(language, solution.problem, inputs).run()[0])
    for number, card in enumerate(jobs.Cards(language, solution.problem, inputs).run(), 1):
        (folder / f"{stem}-card{number}.png").write_bytes(card)
