"""The words of a short answer that nothing in the problem accounts for: «80 кН на каждый шов»."""

import re
from collections.abc import Iterator

from solvers.core import units
from solvers.core.composites import Standard
from solvers.core.fields import Choice
from solvers.core.phrase import folded
from solvers.core.problem import Problem

_WORD = re.compile(r"(?<![\w\[])[^\W\d_]{4,}(?![\w\]]| ?=)")
_SAYS_NOTHING = re.compile(
    r"равн[аоы]|равен|примерно|около|дан[аоы]|задан\w*|пусть|если|найти|определить|нужно|надо|пожалуйста|спасибо"
    r"|стал[ьи]|гост|электрод\w*|сварк\w+|ручн\w+|шв\w+|equals?|about|given|with|find|please|thanks|steel|welds?"
)


def unread_words(problem: Problem, text: str) -> list[str]:
    """Those after the first number: what stands before it only introduces the value."""
    first = re.search(r"\d", text := folded(text))
    spans = [found.span() for pattern in _vocabulary(problem) for found in re.finditer(pattern, text)]
    return [
        word[0]
        for word in (_WORD.finditer(text, first.end()) if first else ())
        if not (_SAYS_NOTHING.fullmatch(word[0]) or units.readings(word[0]))
        if not any(start < word.end() and word.start() < end for start, end in spans)
    ]


def _vocabulary(problem: Problem) -> Iterator[str]:
    patterns = [problem.words, *(each.denied_by for each in problem.premises), *(each.words for each in problem.fields)]
    patterns += [option.words for each in problem.fields if isinstance(each, Choice) for option in each.options]
    patterns += [f"(?i:{each.pattern})" for each in problem.fields if isinstance(each, Standard) and each.pattern]
    # A pattern that looks over the whole text first would otherwise cover all of it.
    return (each.replace(r")[\s\S]*", ")").replace("^(?!", "(?!") for each in patterns if each)
