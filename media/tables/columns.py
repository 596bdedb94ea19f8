"""A problem's inputs as the columns of a table: how each is headed and written, and which one a heading means."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from media.tables.rows import tidy
from media.writing.prose import plain
from solvers.core import units
from solvers.core.composites import Items
from solvers.core.fields import Choice, Field, Number, Raw, Toggles
from solvers.core.phrase import LANGUAGES, Language, Notation, folded, template
from solvers.core.problem import Problem
from solvers.core.quantities import unit_notation
from solvers.reading import names

_UNIT_AT_END = re.compile(r"(.*\S)\s*(?:,\s*([^,]+)|\(([^()]+)\)|\[([^\[\]]+)\])")


@dataclass(frozen=True)
class Column:
    field: Field[Any]
    item: int | None = None
    """Each item of a list has a column of its own."""
    unit: str = ""
    """As the heading spells it."""

    @property
    def key(self) -> tuple[str, int | None]:
        return self.field.name, self.item

    def name(self, language: Language) -> str:
        mark = self.item or (Notation(self.field.symbol) if isinstance(self.field, Number) else "")
        return tidy(plain(template("{label} {mark}", label=self.field.label, mark=mark), language))

    def heading(self, language: Language) -> str:
        unit = plain(unit_notation(self.field.unit), language) if isinstance(self.field, Number) else ""
        return self.name(language) + (f", {unit}" if unit else "")


def cells_of(problem: Problem, inputs: Mapping[str, Raw], language: Language) -> Iterator[tuple[Column, str | float]]:
    """The inputs that are given outright, each as its column would hold it."""
    case = problem.case(problem.load(inputs), unattended=True)
    for name, field in case.fields.items():
        value = case.values.get(name)
        if value is None or name in case.assumed or isinstance(field, Toggles):
            continue
        if isinstance(field, Items):
            for number, item in enumerate(value, 1):
                yield Column(field, number), tidy(plain(field.item.typed(item), language))
        elif isinstance(field, Choice):
            if field.listed:
                yield Column(field), plain(field.option(value).label, language)
        else:
            typed = field.typed(value)
            yield Column(field), float(f"{typed:.10g}") if isinstance(typed, float) else tidy(plain(typed, language))


def split_unit(heading: str) -> tuple[str, str]:
    """«Сила F, кН», «F (кН)» and «F [кН]» alike."""
    found = _UNIT_AT_END.fullmatch(heading)
    unit = next(filter(None, found.groups()[1:])).strip() if found else ""
    return (found[1].rstrip(","), unit) if found and units.readings(unit) else (heading, "")


class Headings:
    def __init__(self, problem: Problem, sample: Mapping[str, Raw]) -> None:
        applying = problem.case(problem.load(sample), unattended=True).fields.values()
        self._fields = [field for field in applying if not isinstance(field, Toggles)]
        self._named: dict[str, dict[object, Column]] = {}
        for field in self._fields:
            for item in range(1, field.most + 1) if isinstance(field, Items) else [None]:
                column = Column(field, item)
                for language in LANGUAGES:
                    for name in (column.name(language), "" if item else plain(field.label, language)):
                        self._named.setdefault(_squeezed(name), {})[column.key] = column

    def column(self, heading: str) -> Column | None:
        """None unless the heading names exactly one input."""
        if not re.search(r"[^\W\d]", heading) or len(heading) > 200:
            return None
        name, unit = split_unit(heading)
        before, _space, last = name.rpartition(" ")
        readings = [(name, unit), *([(before, last)] if before and not unit and units.readings(last) else [])]
        for name, unit in readings:
            if len(named := self._named.get(_squeezed(name), {})) == 1:
                column = next(iter(named.values()))
                return Column(column.field, column.item, unit)
        # In «Length l mm» the last word is a unit; in «Thickness t» it only looks like one.
        for name, unit in reversed(readings):
            if field := self._by_symbol(name):
                return Column(field, None, unit)
        numbers = [field for field in self._fields if isinstance(field, Number)]
        name, unit = readings[0]
        worded = names.by_words(folded(name), numbers, 1)
        return Column(worded[0], None, unit) if len(worded) == 1 else None

    def _by_symbol(self, name: str) -> Field[Any] | None:
        single = [field for field in self._fields if not isinstance(field, Items)]
        for symbol in (name, name.rpartition(" ")[2]):
            if found := names.by_own_symbol(symbol, single) or names.by_other_symbol(symbol, single):
                return found[0] if len({field.name for field in found}) == 1 else None
        return None


def _squeezed(name: str) -> str:
    return re.sub(r"[\s,_]", "", folded(name))
