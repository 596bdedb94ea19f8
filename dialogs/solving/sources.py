"""Where a value came from. A weaker source never replaces a stronger one: the student is asked instead."""

import re
from collections.abc import Iterator, Mapping
from enum import IntEnum
from typing import Any

from solvers.core.fields import Choice, Raw, Toggles, Values
from solvers.core.problem import Problem

_MOST_WORDS_TYPED = 8


class Source(IntEnum):
    ASSUMED = 0
    INFERRED = 1
    """A choice that follows from another value: a torque was given, so the power is not asked."""
    READ = 2
    """Found in a pasted statement, or under its letter in the other case."""
    GIVEN = 3
    """Pressed or typed."""


def is_statement(text: str) -> bool:
    """Prose, which was written for the reader of a booklet and not as an answer to us."""
    return len(re.findall(r"[^\W\d]{4,}", text)) > _MOST_WORDS_TYPED


def of_stored(problem: Problem, inputs: Mapping[str, Raw]) -> dict[str, Source]:
    """In a finished set of inputs, a choice that only selects between them follows from the ones that are there."""
    selectors = (each for each in problem.fields if isinstance(each, Choice) and each.only_selects)
    return {each.name: Source.INFERRED for each in selectors if each.name in inputs}


def consequences(problem: Problem, values: Values, new: Values) -> Iterator[tuple[str, Any, str]]:
    """The choices that the new values need in order to be used, each with the input that needs it."""
    merged = {**values, **new}
    given = [name for name, value in new.items() if value is not None]
    for declared in problem.fields:
        made = values.get(declared.name)
        if not isinstance(declared, Choice | Toggles) or new.get(declared.name) is not None:
            continue
        if isinstance(declared, Toggles):
            more = [each.name for each in declared.options if each.name in given and each.name not in (made or ())]
            if made is not None and more:
                yield declared.name, (*made, *more), more[0]
            continue
        implied = [(each.name, name) for each in declared.options for name in given if name in each.implied_by]
        if any(option == made for option, _name in implied):
            continue
        for option, name in implied:
            # A beam's section says nothing against a check that was already chosen.
            changed = {**merged, declared.name: option}
            if made is None or (_is_used(problem, changed, name) and not _is_used(problem, merged, name)):
                yield declared.name, option, name
                break


def _is_used(problem: Problem, values: Values, name: str) -> bool:
    return name in problem.with_examples(values).fields
