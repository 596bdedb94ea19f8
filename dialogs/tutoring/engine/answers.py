"""What a student's message says, before it is judged. Text that is no answer raises Refusal."""

import re
from contextlib import suppress
from dataclasses import dataclass

from dialogs.tutoring.engine.directions import signed
from dialogs.tutoring.engine.equivalence import Written
from dialogs.tutoring.engine.letters import read_letters
from dialogs.tutoring.engine.plan import Plan, Result, term_of
from solvers.core import arithmetic, units
from solvers.core.amounts import may_be_thousands, read_amount
from solvers.core.composites import Designated, Standard
from solvers.core.formula import Term
from solvers.core.phrase import LANGUAGES, Notation, Refusal, Unreadable, _
from solvers.core.quantities import ANGLE, NUMBER, PERCENT, Amount
from solvers.core.solution import Check, Pick, Step
from solvers.reading.symbols import fold

_MET = r"holds?|met|ok|ок|sufficient|safe|прочн(?:о|ый|ая|ое)|(?:выполн|обеспеч|выдерж|достаточ|проход|подход)\w+"
_BROKEN = r"fails?|перегру[зж]\w*|наруш\w+|недостаточ\w+|insufficient"
_NOT = r"не|not|\w+n['’]t"
_NO = re.compile(rf"^\W*(?:не|not)\W*$|\b(?:(?:{_NOT}) (?:будет |be )?(?:{_MET})|нет|no|{_BROKEN})\b")
_YES = re.compile(rf"\b(?:да|ага|yes|{_MET})\b")
_PLAIN = re.compile(r"\W*(?:(да|ага|yes)|нет|не|no)\s*(?:[,.;:!—–-]|$)")
# Only the genitive is denied: «нет перегрузка 20 %» is a no that has lost its comma.
_OF_FAULT = r"перегрузки|перегруза|нарушени[йя]"
_NOT_BROKEN = re.compile(
    rf"\b(?:(?:{_NOT}) (?:{_BROKEN})|(?:нет|без) (?:{_OF_FAULT})|(?:{_OF_FAULT}) нет|no overload)\b"
)
_NEGATION = re.compile(rf"\b(?:{_NOT})\b")
_NOT_KNOWING = re.compile(r"зна[юе]|понима|понял|уверен|помню|know|sure|idea|understand|\?")
_LEAD = re.compile(r"^(?:ответ|получилось|у меня|примерно|около|принима\w+|примем|answer|about)\b[:\s]*", re.IGNORECASE)
_OPERATION = re.compile(r"[\d)²³π]\s*(?:[-+*/^·×:−\\]|[xх](?=\s*\d))\s*[\d(√π]|[√∛]|sqrt")
_NEXT_VALUE = re.compile(r"(?<=[\w)%°])(?P<gap> ?[,;\n]\s*| (?:и|and) | +)(?=(?P<name>\[?[^\W\d][\w′\]]{0,12}) ?=)")
_POWER_OF_TEN = re.compile(r"\s*[*·×xх]\s*10(?:\^\(?-?\d+\)?|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)|[eе][-+]?\d+")


@dataclass(frozen=True)
class Answer:
    result: Result
    shown: object
    """How it was read, for a phrase's placeholder."""
    others: tuple[Amount, ...] = ()
    """What else the same characters can mean."""
    bare: bool = False
    """Whether it is a number typed with no unit."""


@dataclass(frozen=True)
class UnlistedPart:
    """A designation that is none of those the solution knows of."""

    designation: str

    @property
    def title(self) -> Notation:
        return Notation(self.designation)


def last_part(text: str) -> str:
    """The end of a chain such as τ = F/A = 44.6 MPa."""
    return _parts(text)[-1]


def named_values(text: str) -> list[tuple[str, str]]:
    """The letters and values of «l₁ = 186, l₂ = 75». A chain is one value, and so is «F = 28 t = 275 kN»."""
    arithmetic.tidy(text)
    starts = (
        found for found in _NEXT_VALUE.finditer(text) if found["gap"].strip() or not units.readings(found["name"])
    )
    cuts = [0, *(each for found in starts for each in found.span("gap")), len(text)]
    pieces = [_parts(text[start:end]) for start, end in zip(cuts[::2], cuts[1::2], strict=True)]
    return [(parts[0], parts[-1]) for parts in pieces] if all(len(parts) > 1 for parts in pieces) else []


def _parts(text: str) -> list[str]:
    arithmetic.tidy(text)
    return [part.strip() for part in re.split("[=≈]", _LEAD.sub("", text.strip())) if part.strip()] or [""]


def read_answer(plan: Plan, name: str, text: str) -> Answer:
    task = plan.tasks[name]
    if isinstance(task, Check):
        return _read_verdict(text)
    if isinstance(task, Pick) and not isinstance(task.chosen, Term):
        part = _read_part(plan, task, task.chosen, last_part(text))
        return Answer(part, part.title)
    term = term_of(task)
    assert term is not None
    value = signed(last_part(text), task.unknown.positive) if task.unknown.positive else last_part(text)
    return _read_number(term, value, task.units.of(term.quantity) if isinstance(task, Step) else None)


def read_equation(plan: Plan, step: Step, text: str) -> Written | None:
    """An equation for the step's letter, such as R_B·4 − F·1.5 = 0; None if the text is anything else."""
    name, parts = step.term.name, _parts(text)
    if len(parts) < 2:
        return None
    try:
        sides = [read_letters(plan, name, part) for part in parts[-2:]]
    except Refusal:
        if parts[-1] == "0" and step.term.value and re.search("[-+−]", parts[-2]):
            raise
        return None
    return Written(*sides) if any(side.uses(name) and not side.is_one_letter for side in sides) else None


def _read_number(term: Term, text: str, working_unit: str | None) -> Answer:
    quantity, unit = term.quantity, term.amount.shown_unit
    if quantity is NUMBER and text.endswith("%"):
        share = read_amount(text, [PERCENT], "%").amount
        return Answer(share.value / 100, share)
    typed = read_amount(text, [quantity], unit)
    amount, others = typed.amount, list(typed.alternatives)
    if may_be_thousands(text):
        others.append(Amount(1000 * amount.value, quantity, amount.unit, exact=True))
    if _OPERATION.search(_POWER_OF_TEN.sub("", text)):
        amount = Amount(amount.value, quantity, amount.unit)
        if not typed.has_unit and working_unit is not None and quantity is not ANGLE:
            # Numbers are substituted in newtons and millimetres even where the result is asked in kilonewtons.
            with suppress(Refusal):
                others.append(Amount(read_amount(text, [quantity], working_unit).amount.value, quantity, working_unit))
    return Answer(amount.value, amount, tuple(others), bare=not typed.has_unit)


def _read_verdict(text: str) -> Answer:
    """A negation is not always a no: «does not exceed» depends on which way the condition runs."""
    text = _NOT_BROKEN.sub("ok", " ".join(text[:200].lower().split()))
    rest = _NO.sub("", text)
    no, yes = rest != text, bool(_YES.search(rest))
    if plain := _PLAIN.match(text):
        no, yes = no or not plain[1], bool(plain[1])
    elif _NEGATION.search(rest):
        yes = False
    if _NOT_KNOWING.search(text) or no == yes:
        raise Unreadable(_("Answer yes or no: is the condition met?"))
    return Answer(not no, _("not met") if no else _("met"))


def _read_part(plan: Plan, pick: Pick, chosen: Designated, text: str) -> Designated:
    text = text[:60]
    for part in (chosen, *pick.among, *pick.mistakes.values()):
        names = [part.designation, *(part.title.in_language(language) for language in LANGUAGES)]
        if _key(text) in map(_key, names):
            return part
    for declared in plan.problem.fields:
        if isinstance(declared, Standard):
            with suppress(Refusal):
                if type(found := declared.find(text)) is type(chosen):
                    return found
    if not re.fullmatch(r"\d[\w.x-]{0,15}", _key(text)):
        raise Unreadable(_("Give the designation as the table has it."))
    return UnlistedPart(" ".join(text.replace("|", " ").split()))


def _key(designation: str) -> str:
    """A designation from its first digit on, so that «двутавр № 20а» is 20a and 75×75×8 is 75x8."""
    text = re.sub(r"^\D+(?=\d)", "", designation.lower()).rstrip(". ")
    text = re.sub("[×*]|на", "x", fold(text).replace(",", "."))
    return re.sub(r"^(\d+)x\1x", r"\1x", text)
