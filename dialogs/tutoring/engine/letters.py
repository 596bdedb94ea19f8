"""A formula in letters, as a student types it. The text goes through our own grammar and is never evaluated."""

import math
import operator
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from lark import Token, Tree

from dialogs.tutoring.engine.calculation import remembered
from dialogs.tutoring.engine.plan import Plan, operands_of, term_of
from media.writing.steps import symbol_of
from solvers.core import arithmetic
from solvers.core import formula as formulas
from solvers.core.formula import Formula, Term
from solvers.core.phrase import LANGUAGES, Refusal, Unreadable, _
from solvers.core.solution import Step
from solvers.reading.symbols import fold, spellings

MAX_LENGTH = 400

_KEPT = re.compile(
    r"(sqrt|cbrt|корень(?: из)?|arctg|arctan|atan|sin|cos|tan|tg|abs|ln(?=[ (])|(?<![a-zа-я_])(?:pi|пи)(?![a-zа-я])"
    r"|(?<=\d) +(?=\d)|(?<=\d)[eе](?=[+-]?\d)|(?<=[\d)]) ?[xх] ?(?=10\b))",
    re.IGNORECASE,
)
_EXTREME = re.compile(
    r"(?<![\w_])(?:(?P<max>max|макс)|min|мин) ?\((?P<arguments>(?:[^()]|\((?:[^()]|\([^()]*\))*\))+)\)", re.IGNORECASE
)
_MARKS = {"п": "π", "П": "π", "@": "@0;"}
_STAND_INS = str.maketrans("στωβαφδηλχ", "stwbafdnlx")
_FUNCTIONS: dict[str, Callable[[Formula], Formula]] = {
    "√": formulas.sqrt,
    "∛": partial(formulas.root, degree=3),
    "∜": partial(formulas.root, degree=4),
    "sin": formulas.sin,
    "cos": formulas.cos,
    "tan": formulas.tan,
    "atan": formulas.atan,
    "ln": formulas.ln,
    "abs": abs,
}
_OPERATIONS: dict[str, Callable[..., Formula]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "negate": operator.neg,
    "raise_to": operator.pow,
}


@dataclass(frozen=True)
class Letters:
    """In its trees, variable 0 is the formula's max or min, which the grammar lacks, and the terms follow."""

    tree: Tree[Token]
    terms: Sequence[Term]
    compared: Sequence[Tree[Token]] = ()
    largest: bool = True

    def value(self, number: Callable[[Term], float]) -> float:
        """NaN where the formula has no value."""
        numbers = [math.nan, *map(number, self.terms)]
        try:
            compared = [arithmetic.evaluate(tree, numbers) for tree in self.compared]
            numbers[0] = (max if self.largest else min)(compared, default=math.nan)
            return arithmetic.evaluate(self.tree, numbers)
        except Refusal:
            return math.nan

    def uses(self, name: str) -> bool:
        return any(term.name == name for term in self.terms)

    @property
    def is_one_letter(self) -> bool:
        return self.tree.data == "variable" and not self.compared

    def formula(self) -> Formula:
        """The formula as it was understood, to show back."""
        variables: list[Formula] = [formulas.formula(0), *self.terms]
        compared = [_as_formula(tree, variables) for tree in self.compared]
        variables[0] = (formulas.maximum if self.largest else formulas.minimum)(*compared)
        return _as_formula(self.tree, variables)


def read_letters(plan: Plan, name: str, text: str) -> Letters:
    """Reads a formula for the task, in the letters of the givens and of the steps up to it."""
    if len(text) > MAX_LENGTH:
        raise Refusal(_("That formula is too long: at most {limit} characters, please.", limit=MAX_LENGTH))
    known, terms, text = _vocabulary(plan, name), list[Term](), text.replace("@", "?")
    if not (extreme := _EXTREME.search(text)):
        return Letters(_parse(text, known, terms), terms)
    compared = [_parse(part, known, terms) for part in re.split(r";|,(?!\d)", extreme["arguments"])]
    whole = _parse(f"{text[: extreme.start()]}@{text[extreme.end() :]}", known, terms)
    return Letters(whole, terms, compared, largest=bool(extreme["max"]))


def _parse(text: str, known: dict[str, Term], terms: list[Term]) -> Tree[Token]:
    pieces = _KEPT.split(text)
    marked = "".join(piece if n % 2 else "".join(_mark(piece, known, terms)) for n, piece in enumerate(pieces))
    try:
        return arithmetic.parse(arithmetic.tidy(marked))
    except Unreadable:
        raise Unreadable(
            _("I could not read that formula. Check the brackets and the signs between letters.")
        ) from None


def _mark(piece: str, known: dict[str, Term], terms: list[Term]) -> Iterator[str]:
    """The text with each letter replaced by the grammar's token for a variable."""
    rest = fold(re.sub(r"_\{(\w+)\}|(?<=[RHM])\(([A-DАВС])\)", r"\1\2", piece))
    longest = max(map(len, known), default=0)
    while rest:
        size = next((size for size in range(min(longest, len(rest)), 0, -1) if rest[:size] in known), 0)
        if size:
            terms.append(known[rest[:size]])
            # d2 with no d₂ about is a square that lost its superscript.
            yield f"@{len(terms)};" + ("^" if re.match(r"[234](?![\d.,])", rest[size:]) else "")
        elif rest[0] in _MARKS:
            yield _MARKS[rest[0]]
        elif rest[0].isalpha() and rest[0] != "π":
            raise Unreadable(
                _("I could not read that. Send a number, or a formula in the letters of the givens and earlier steps.")
            )
        else:
            yield rest[0]
        rest = rest[size or 1 :]


@remembered
def _vocabulary(plan: Plan, name: str) -> dict[str, Term]:
    """Spellings of the letters in use. Exact ones come first, and among equals those of the task's own operands."""
    task = plan.tasks[name]
    near = operands_of(task)
    others = [*task.alternatives, *task.mistakes.values()] if isinstance(task, Step) else []
    earlier = [plan.tasks[each] for each in reversed(plan.done_before(name))]
    far = [
        term_of(task),
        *(term for formula in others for term in formula.terms.values()),
        *(term for each in earlier for term in (term_of(each), *operands_of(each))),
        *(term for term in plan.solution.terms.values() if term.name not in plan.tasks),
    ]
    everything = [*near, *filter(None, far)]
    known: dict[str, Term] = {}
    for term in everything:
        for spelling in _spellings(term):
            known.setdefault(spelling, term)
    for terms in (near, everything):
        loose: dict[str, dict[str, Term]] = {}
        for term in terms:
            for spelling in _loose_spellings(plan, term):
                loose.setdefault(spelling, {})[term.name] = term
        known = {spelling: next(iter(found.values())) for spelling, found in loose.items() if len(found) == 1} | known
    return {spelling: term for spelling, term in known.items() if any(map(str.isalpha, spelling))}


def _spellings(term: Term) -> set[str]:
    """As the solver writes the symbol, as it is printed, and with its upper index run in."""
    printed = {fold(str(symbol_of(term, language))) for language in LANGUAGES}
    return {*spellings(term.symbol), *printed, *(re.sub("[()]", "", form) for form in printed)}


def _loose_spellings(plan: Plan, term: Term) -> set[str]:
    """What a phone's keyboard makes of a symbol: another case, no brackets or subscript, Latin for Greek."""
    aliases = plan.fields[term.name].aliases if term.name in plan.fields else ()
    # An alias such as d₀/d is a formula of its own here.
    letters = {fold(alias) for alias in aliases if "/" not in alias}
    forms = _spellings(term) | spellings(re.sub(r"_[^\]|]+", "", term.symbol)) | letters
    forms |= {form.replace("[", "").replace("]", "") for form in forms}
    forms |= {form.replace("B", "в") for form in forms}
    forms |= {form.translate(_STAND_INS) for form in forms}
    return forms | {fold(case(form)) for form in forms for case in (str.lower, str.upper, str.capitalize)}


def _as_formula(tree: Tree[Token], variables: Sequence[Formula]) -> Formula:
    token = str(tree.children[0]) if tree.children and isinstance(tree.children[0], Token) else ""
    operands = [_as_formula(child, variables) for child in tree.children if isinstance(child, Tree)]
    match tree.data:
        case "number":
            return formulas.formula(float(token))
        case "degrees":
            return formulas.formula(Fraction(token) / 180) * formulas.PI
        case "pi":
            return formulas.PI
        case "variable":
            return variables[int(token[1:-1])]
        case "call":
            return _FUNCTIONS[token](*operands)
    return _OPERATIONS[tree.data](*operands)
