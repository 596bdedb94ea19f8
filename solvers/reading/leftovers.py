"""The words and numbers of a short answer that nothing in the problem accounts for: «80 кН на каждый шов»."""

import re
from collections.abc import Iterator, Sequence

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


def left_unread(problem: Problem, text: str, numbers: Sequence[str]) -> list[str]:
    """Of the numbers passed over, and of the words after the first number: those before it only introduce a value."""
    first = re.search(r"\d", text := folded(text))
    spans = [found.span() for pattern in _vocabulary(problem) for found in re.finditer(pattern, text)]
    words = [
        word[0]
        for word in (_WORD.finditer(text, first.end()) if first else ())
        if not (_SAYS_NOTHING.fullmatch(word[0]) or units.readings(word[0]))
        if not any(start < word.end() and word.start() < end for start, end in spans)
    ]
    # The 2 of «с 2 накладками» belongs to an option.
    choices = (each for each in problem.fields if isinstance(each, Choice))
    named = [it.words for choice in choices for it in choice.options if it.words]
    options = " ".join(found[0] for each in named for found in re.finditer(_local(each), text))
    return [each for each in numbers if each not in options] + words


def _vocabulary(problem: Problem) -> Iterator[str]:
    patterns = [problem.words, *(each.denied_by for each in problem.premises), *(each.words for each in problem.fields)]
    patterns += [option.words for each in problem.fields if isinstance(each, Choice) for option in each.options]
    patterns += [f"(?i:{each.pattern})" for each in problem.fields if isinstance(each, Standard) and each.pattern]
    return (_local(each) for each in patterns if each)


def _local(pattern: str) -> str:
    """A pattern that looks over the whole text first would otherwise cover all of it."""
    return pattern.replace(r")[\s\S]*", ")").replace("^(?!", "(?!")
