"""The solvers for an instructor's notebook or script: plain data in, plain data out. See docs/python.md."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

import numpy

from media import jobs
from media.writing.document import document, working
from media.writing.prose import plain
from media.writing.text import paragraphs
from solvers.catalog import PROBLEMS, find_problem
from solvers.core.fields import Choice, Field, Number, Raw, Toggles
from solvers.core.phrase import LANGUAGES, Language, Notation, Phrase, Refusal, _, template
from solvers.core.quantities import Amount, compatible
from solvers.core.solution import Solution
from solvers.core.units import readings

__all__ = ["Input", "InputError", "Result", "Solved", "Step", "example", "inputs", "problems", "solve"]


class InputError(ValueError):
    """An unknown problem, or data that it cannot be solved with. `name` is the input at fault, when there is one."""

    def __init__(self, message: str, name: str | None = None) -> None:
        super().__init__(message)
        self.name = name


class Input(NamedTuple):
    name: str
    label: str
    symbol: str
    unit: str
    """The unit of a bare number."""
    options: tuple[str, ...]
    role: str
    """`required`, `optional` or `assumed`, where the input applies."""
    help: str


class Result(NamedTuple):
    value: float | bool | str
    unit: str = ""


class Step(NamedTuple):
    title: str
    lines: list[str]


class Solved:
    """A solved problem, as `solve` returns it. Numbers are unrounded, and texts are in the language asked for."""

    def __init__(self, solution: Solution, given: Mapping[str, Raw], language: Language) -> None:
        self._solution = solution
        self._language = language
        self._job = language, solution.problem, given
        self.problem = solution.problem
        self.results = {
            name: Result(found.value, found.quantity.base) if isinstance(found, Amount) else Result(found)
            for name, found in solution.results.items()
        }
        self.warnings = [plain(each, language) for each in solution.warnings]
        self.unchecked = [plain(each, language) for each in solution.unchecked]
        self.unused = list(solution.unused)

    def __repr__(self) -> str:
        return f"<{self.problem}: {' '.join(self.answer.splitlines())}>"

    def value(self, name: str, unit: str | None = None) -> float | bool | str:
        """A result, in its base unit unless another is named: "kN", "кН·м", "kgf/cm^2"."""
        if name not in self.results:
            raise KeyError(f"There is no result “{name}”. The results are: {', '.join(self.results)}.")
        found, (value, base) = self._solution.results[name], self.results[name]
        if unit is None or unit == base:
            return value
        if not base or not isinstance(found, Amount):
            raise ValueError(f"The result “{name}” has no unit.")
        for reading in readings(unit):
            # The reader ignores case, as students do, and would take millinewtons for meganewtons.
            if compatible(reading, base) and (unit[0].isupper() or not reading.startswith("M")):
                return found.to(reading)
        raise ValueError(f"The result “{name}” is {plain(found.quantity.name, 'en')}: “{unit}” is not a unit of that.")

    @property
    def answer(self) -> str:
        return "\n".join(plain(line, self._language) for line in self._solution.answer)

    @property
    def steps(self) -> list[Step]:
        """The numbered steps of the write-up."""
        written = paragraphs(working(self._solution, self._language), self._language)
        return [
            Step(plain(section.title, self._language), paragraph.splitlines()[1:])
            for section, paragraph in zip(self._solution.sections, written, strict=True)
        ]

    @property
    def text(self) -> str:
        """The whole write-up: what is given and assumed, the steps, the answer and its limits."""
        return "\n\n".join(paragraphs(document(self._solution, self._language), self._language))

    def picture(self) -> bytes:
        """The drawing, with its diagrams, as PNG."""
        return jobs.SolutionPicture(*self._job).run()[0]

    def cards(self) -> list[bytes]:
        """The write-up as the chat shows it, as PNG."""
        return jobs.Cards(*self._job).run()

    def save(self, path: str | PathLike[str]) -> None:
        """Writes the drawing to a .png file, or the write-up to a .pdf (with the drawing) or a .txt file."""
        file = Path(path)
        match file.suffix.lower():
            case ".png":
                file.write_bytes(self.picture())
            case ".pdf":
                file.write_bytes(jobs.Pdf(*self._job).run()[0])
            case ".txt":
                file.write_text(self.text + "\n", "utf-8")
            case _:
                raise ValueError(f"Cannot save “{file.name}”: the name must end in .png, .pdf or .txt.")


def problems(*, language: Language = "en") -> dict[str, str]:
    """The title of each problem, by its id."""
    with _speaking(language):
        return {name: plain(problem.title, language) for name, problem in PROBLEMS.items()}


def inputs(problem: str, *, language: Language = "en") -> list[Input]:
    """Every input that a case of the problem may take. A name recurs if its meaning depends on the case."""
    with _speaking(language):
        return list(dict.fromkeys(_described(field, language) for field in find_problem(problem).fields))


def example(problem: str, given: Mapping[str, Raw] | None = None, *, language: Language = "en") -> dict[str, Raw]:
    """The given inputs, completed with the chat's examples for whatever else their case needs."""
    with _speaking(language):
        declared, raw = find_problem(problem), _as_json(given or {})
        case = declared.with_examples(declared.load(raw))
        needed = {name: value for name, value in case.values.items() if name not in case.assumed}
        return declared.dump(needed) | raw


def solve(problem: str, given: Mapping[str, Raw], *, language: Language = "en") -> Solved:
    """Takes the inputs as `epura solve` does: "280 kN", or a bare number in the input's own unit."""
    with _speaking(language):
        raw = _as_json(given)
        declared = find_problem(problem)
        solution = declared.solve_raw(raw)
        solution.warnings += _doubts(declared.case(solution.values, unattended=True).fields, raw)
        return Solved(solution, raw, language)


def _doubts(fields: Mapping[str, Field[Any]], given: Mapping[str, Raw]) -> Iterator[Phrase]:
    """What the chat would ask about, with nobody here to ask: «80,000 N» has a decimal comma."""
    for name, raw in given.items():
        field = fields.get(name)
        if isinstance(field, Number) and raw is not None and (reading := field.read(str(raw))).doubts is not None:
            text = _("“{typed}” is read as {value}. Check that this is what was meant.")
            yield text(typed=str(raw), value=field.term(reading.value))


@contextmanager
def _speaking(language: Language) -> Iterator[None]:
    """Puts a refusal into words."""
    if language not in LANGUAGES:
        raise ValueError(f"There is no language “{language}”. The languages are: {', '.join(LANGUAGES)}.")
    try:
        yield
    except Refusal as refusal:
        named = template("{field}: {reason}", field=refusal.field, reason=refusal.reason)
        raise InputError(plain(named if refusal.field else refusal.reason, language), refusal.field) from None


def _as_json(given: Mapping[str, Raw]) -> dict[str, Raw]:
    """A copy, since a picture is drawn later from the same inputs, with no tuples and no NumPy types."""

    def simplified(value: object) -> object:
        return value.tolist() if isinstance(value, numpy.generic | numpy.ndarray) else str(value)

    return dict(json.loads(json.dumps(dict(given), default=simplified)))


def _described(field: Field[Any], language: Language) -> Input:
    return Input(
        field.name,
        plain(field.label, language),
        plain(Notation(field.symbol), language),
        field.unit if isinstance(field, Number) else "",
        tuple(option.name for option in field.options) if isinstance(field, Choice | Toggles) else (),
        field.role.name.lower(),
        plain(field.help, language),
    )
