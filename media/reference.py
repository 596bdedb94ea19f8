"""The page of every problem's inputs and defaults, made from the declarations: `make docs`."""

from collections.abc import Iterator
from typing import Any

from media.writing.prose import plain
from solvers.catalog import TOPICS
from solvers.core.composites import Items
from solvers.core.fields import Choice, Field, Number, Role, Toggles
from solvers.core.phrase import Notation
from solvers.core.problem import Problem

_INTRODUCTION = """\
# Inputs and defaults

The names are those of `epura solve`. A bare number has the unit shown; text may carry any unit of the same dimension.
An assumed input is never asked in the chat: it is listed under «Принято» and can be changed there. Only the inputs
that apply to the chosen case are needed. `make docs` writes this page from the problems' declarations.
"""


def page() -> str:
    lines = [_INTRODUCTION]
    for topic in TOPICS.values():
        for problem in topic.problems:
            lines += [f"## `{problem.id}`: {plain(problem.title, 'en')}", "", *_table(problem), ""]
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")


def _table(problem: Problem) -> Iterator[str]:
    yield "| Name | Meaning | Values | Default |"
    yield "|---|---|---|---|"
    rows = ((f"`{each.name}`", _meaning(each), _values(each), _default(each)) for each in problem.fields)
    yield from dict.fromkeys("| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |" for row in rows)


def _meaning(field: Field[Any]) -> str:
    return f"{plain(field.label, 'en')} {plain(Notation(field.symbol), 'en')}".strip()


def _values(field: Field[Any]) -> str:
    if isinstance(field, Choice | Toggles):
        names = ", ".join(f"`{option.name}`" for option in field.options)
        return names if isinstance(field, Choice) else f"any of {names}"
    if isinstance(field, Number):
        return ", ".join(filter(None, [field.unit and f"`{field.unit}`", field.typical and f"usually {field.typical}"]))
    return f"a list of up to {field.most}" if isinstance(field, Items) else ""


def _default(field: Field[Any]) -> str:
    default = "by the case" if callable(field.default) else "" if field.default is None else f"`{field.default}`"
    role = {Role.ASSUMED: "assumed" if default else "not asked", Role.OPTIONAL: "optional"}.get(field.role)
    return ", ".join(filter(None, [default, role]))


if __name__ == "__main__":
    print(page(), end="")
