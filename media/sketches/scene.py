"""What a sketch is told: the inputs so far and, once there is one, the solution."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from media.drafting.sketch import Sketch, Tag
from solvers.core.fields import Number
from solvers.core.formula import Term
from solvers.core.phrase import Notation, template
from solvers.core.problem import Case
from solvers.core.quantities import Amount
from solvers.core.solution import Solution


@dataclass(frozen=True)
class Scene:
    case: Case
    """Complete: what is not answered yet has its example."""
    numbered: Collection[str] = ()
    """The inputs whose numbers are shown; the others are letters."""
    asking: str | None = None
    solution: Solution | None = None
    revealed: Collection[str] | None = None
    """In the tutor, the steps done so far; None when the whole solution may be shown."""
    options: Mapping[str, str] = field(default_factory=dict)
    """The user's drawing conventions."""

    def get(self, name: str, default: Any = None) -> Any:
        value = self.case.values.get(name)
        return default if value is None else value

    def has(self, name: str) -> bool:
        """Whether the case has this input, or seeks it."""
        skipped = self.get(name) is None and name != self.asking
        return self.get("find") == name or (name in self.case.fields and not skipped)

    def term(self, name: str) -> Term | None:
        """The value to show for an input or a step, if it may be shown."""
        declared = self.case.fields.get(name)
        if isinstance(declared, Number) and self.get(name) is not None:
            return declared.term(self.get(name)) if name in self.numbered else None
        term = self.solution.terms.get(name) if self.solution else None
        return term if term and (self.revealed is None or term.source in self.revealed) else None

    def size(self, name: str, default: float) -> float:
        """A value to draw in proportion to."""
        term = self.term(name)
        return term.value if term else self.get(name, Amount(default)).value

    def tag(self, name: str, symbol: str) -> Tag:
        """The letter, or the letter with its number. Millimetres go without saying on a drawing."""
        term, declared = self.term(name), self.case.fields.get(name)
        if term is None:
            return Tag(
                Notation(declared.symbol if declared and declared.symbol else symbol), stressed=name == self.asking
            )
        if term.amount.shown_unit == "mm":
            return Tag(template("{term:symbol} = {size}", term=term, size=Amount(term.value, exact=term.amount.exact)))
        return Tag(term)

    def tag_if_present(self, name: str, symbol: str) -> Tag | None:
        return self.tag(name, symbol) if self.has(name) else None

    @property
    def solved(self) -> bool:
        return self.solution is not None and self.revealed is None

    def critical(self, stress: str = "stress") -> object:
        """The label of the critical point."""
        term = self.term(stress)
        return template("{point}: {stress}", point=Notation("K"), stress=term) if term else Notation("K")


Draw = Callable[[Sketch, Scene], None]


def clamp(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)
