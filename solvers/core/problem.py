"""The declaration of a problem, from which its dialog, validation and command line are derived."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from random import Random
from typing import Any, Literal

from solvers.core.composites import Items, Standard
from solvers.core.fields import ALWAYS, Choice, Condition, Field, Number, Raw, Role, Toggles, Values
from solvers.core.phrase import Phrase, Refusal, _, folded
from solvers.core.premises import Premise
from solvers.core.quantities import FORCE, LINE_LOAD, MOMENT, POWER, Amount
from solvers.core.solution import Solution
from solvers.core.verdicts import cover_every_check
from solvers.core.worksheet import Worksheet


@dataclass(frozen=True)
class Rule:
    """A relation between inputs, checked as soon as all of them are known. Numbers come in base units."""

    fields: Sequence[Field[Any]]
    holds: Callable[..., bool]
    reason: Phrase
    """It may use the inputs' names as placeholders."""
    when: Condition = ALWAYS


@dataclass
class Case:
    """A problem's inputs as far as they are known: only those that apply, with the defaults filled in."""

    values: dict[str, Any] = field(default_factory=dict)
    fields: dict[str, Field[Any]] = field(default_factory=dict)
    missing: list[Field[Any]] = field(default_factory=list)
    assumed: set[str] = field(default_factory=set)

    def described(self, assumed: bool) -> list[Phrase]:
        lines = []
        for name, declared in self.fields.items():
            unlisted = isinstance(declared, Toggles) or (isinstance(declared, Choice) and not declared.listed)
            if self.values.get(name) is None or unlisted or (name in self.assumed) != assumed:
                continue
            line = declared.describe(self.values[name])
            if assumed and isinstance(declared, Number) and declared.typical:
                line = _("{value} (usually {typical})", value=line, typical=declared.typical_notation)
            lines.append(line)
        return lines


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    title: Phrase
    _: KW_ONLY
    button: Phrase
    fields: Sequence[Field[Any]]
    """In the order of asking: choices first, so that the number of typed answers is known from the start."""
    write: Callable[[Worksheet], None]
    rules: Sequence[Rule] = ()
    words: str = ""
    """A pattern that names the problem in a pasted statement."""
    invent: Callable[[Random], dict[str, Raw]] | None = None
    """Makes inputs for practice: round, realistic numbers with a sensible result."""
    read_scheme: Callable[[str], dict[str, Raw] | None] | None = None
    """Reads a whole scheme typed in one message; None if the text describes no scheme."""
    drawn_to_scale: bool = False
    """Whether the sketch follows the numbers while they are asked, so that the student confirms them by the picture."""
    premises: Sequence[Premise] = ()

    def is_named_in(self, text: str) -> bool:
        return bool(self.words and re.search(self.words, folded(text)))

    def case(self, given: Values, *, unattended: bool = False) -> Case:
        """Works out what applies. With nobody to ask, defaults and skips stand in for the missing answers."""
        case = Case()
        for declared in self.fields:
            name = declared.name
            if name in case.fields or not declared.when.holds(case.values):
                continue
            case.fields[name] = declared
            known, value = _settle(declared, given, case.values, unattended)
            if not known and (unattended or declared.role is Role.ASSUMED):
                value = declared.default_for(case.values)
                known = value is not None or declared.role is not Role.REQUIRED
                case.assumed.add(name)
            if known:
                case.values[name] = value
            else:
                case.missing.append(declared)
        return case

    def with_examples(self, given: Values) -> Case:
        """The case that results when every open question gets its example."""
        values = dict(given)
        while (case := self.case(values)).missing:
            values[case.missing[0].name] = case.missing[0].example_for(case.values)
        return case

    def load(self, raw: Mapping[str, Raw]) -> dict[str, Any]:
        values = {}
        for name, value in raw.items():
            declared = next((declared for declared in self.fields if declared.name == name), None)
            if declared is None:
                names = list(dict.fromkeys(declared.name for declared in self.fields))
                raise Refusal(_("There is no input “{name}”. The inputs are: {names}.", name=name[:60], names=names))
            try:
                values[name] = None if value is None else declared.load(value)
            except Refusal as refusal:
                raise Refusal(refusal.reason, name) from None
        return values

    def dump(self, values: Values) -> dict[str, Raw]:
        first = {declared.name: declared for declared in reversed(self.fields)}
        return {name: None if value is None else first[name].dump(value) for name, value in values.items()}

    def check_rules(self, case: Case) -> None:
        for rule in self.rules:
            known = {each.name: case.values.get(each.name) for each in rule.fields}
            if None in known.values() or not rule.when.holds(case.values):
                continue
            if not rule.holds(*(value.value if isinstance(value, Amount) else value for value in known.values())):
                shown = {name: case.fields[name].describe(value) for name, value in known.items()}
                raise Refusal(rule.reason(**shown), rule.fields[0].name)

    def solve(self, given: Values, planted: Mapping[str, Any] | None = None) -> Solution:
        """Solves the problem. Planted values replace the results of steps, to carry a mistake through."""
        case = self.case(given, unattended=True)
        if case.missing:
            wanted = case.missing[0]
            raise Refusal(_("An input is missing: {label:lower}.", label=wanted.label), wanted.name)
        for name, declared in case.fields.items():
            if isinstance(declared, Items) and case.values[name] is not None:
                declared.check_whole(case.values[name])
        self.check_rules(case)
        solution = Solution(self.id, self.title, case.values, case.described(False), case.described(True))
        sheet = Worksheet(solution, case.fields, planted or {}, case.assumed)
        for declared in case.fields.values():
            sheet.get(declared)
        try:
            self.write(sheet)
        except ArithmeticError:
            raise Refusal(_("These data give no finite result. Check the values and their units.")) from None
        cover_every_check(solution)
        solution.premises = [each.text for each in self.premises if each.text and each.when.holds(case.values)]
        return solution

    def solve_raw(self, raw: Mapping[str, Raw]) -> Solution:
        """Solves from JSON. An input that does not apply is reported, and refused if it is a load."""
        given = self.load(raw)
        solution = self.solve(given)
        parts = {each.name: each for each in self.fields if isinstance(each, Standard) and raw.get(each.name)}
        for name, part in parts.items():
            if words := part.unread(str(raw[name])):
                solution.warnings.append(_("In the input “{name}”, “{words}” is left unread.", name=name, words=words))
        for name, value in given.items():
            if value is None or name in solution.values:
                continue
            unused = _("The input “{name}” does not apply to this case.", name=name)
            if is_load(value):
                raise Refusal(unused, name)
            solution.warnings.append(unused)
            solution.unused.append(name)
        return solution


def is_load(value: object) -> bool:
    """Leaving one out makes another problem of it, unlike a size that is not needed."""
    return isinstance(value, Amount) and bool(value.value) and value.quantity in (FORCE, MOMENT, LINE_LOAD, POWER)


def _settle(declared: Field[Any], given: Values, before: Values, unattended: bool) -> tuple[bool, Any]:
    """Whether the input is known, and its value: given outright, or implied by others that are."""
    value = given.get(declared.name)
    if isinstance(declared, Toggles):
        offered = {option.name: (option.name, *option.implied_by) for option in declared.offered(before)}
        evident = [name for name, signs in offered.items() if any(_is_present(given.get(sign)) for sign in signs)]
        present = value if value is not None else evident
        chosen = tuple(name for name in offered if name in present)
        return bool(chosen or (declared.none and (unattended or value is not None))), chosen or (
            () if declared.none else None
        )
    if isinstance(declared, Choice):
        options = declared.offered(before)
        if value is None:
            implied = (option for option in options if any(given.get(name) is not None for name in option.implied_by))
            value = next((option.name for option in implied), None)
        elif unattended and value not in [option.name for option in options]:
            names = [option.name for option in options]
            raise Refusal(_("“{text}” is not one of: {names}.", text=value, names=names), declared.name)
        known = value in [option.name for option in options]
        return known, value if known else None
    skipped = declared.name in given and declared.role is Role.OPTIONAL
    return value is not None or skipped, value


def _is_present(value: Any) -> bool:
    return value is not None and not (isinstance(value, Amount) and value.value == 0)


@dataclass(frozen=True)
class Topic:
    """The problems behind one command."""

    command: str
    title: Phrase
    problems: Sequence[Problem]
    question: Phrase | None = None
    """Asks which of the problems is meant, where there are several."""
    section: Literal["joints", "strength", "machines"] = "machines"
    """The part of the menu that lists it."""
