"""The moves that each screen offers."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from dialogs.schemes import typed, wording
from dialogs.schemes.bench import Bench
from dialogs.schemes.layout import printed
from dialogs.schemes.structure import BALANCE, SECTION
from solvers.core.phrase import _, template

_WIDEST_GRID = 8
_MOST_KEYS = 80
_SHORT = {"distributed": _("Load q")}


class Key(NamedTuple):
    label: object
    verb: str
    argument: str = ""


Keys = Iterator[Sequence[Key]]


def offered(bench: Bench) -> Keys:
    match bench.stage:
        case "templates":
            yield [Key(each.label, "template", each.name) for each in bench.templates]
        case "spans":
            if bench.layout.of_kind("pulley") and bench.layout.measured:
                yield [Key(_("Without lengths"), "unmeasured")]
        case "place" | "end":
            yield from _places(bench)
        case "direction":
            ways = bench.directions(bench.pending.part)
            yield [Key(wording.way(name, arrow), "way", name) for name, arrow in ways.items()]
        case "doubt":
            yield from _readings(bench)
        case "overview":
            yield from _overview(bench)
        case "more":
            yield from ([key] for key in _rare_additions(bench))
            yield [Key(_("Choose another template"), "menu", "templates")]
        case "parts":
            parts = sorted(enumerate(bench.layout.parts), key=lambda each: each[1].at)
            yield from ([Key(wording.placed(bench, part), "part", str(n))] for n, part in parts)
        case "part":
            yield from _changes(bench)


def in_one_tap(bench: Bench) -> bool:
    """Whether the point and the direction are chosen together."""
    pending = bench.pending
    worded = BALANCE in bench.directions(pending.part)
    undirected = pending.questions[0] == "place" and "direction" in pending.questions
    return undirected and not worded and 0 < len(bench.spots()) <= _WIDEST_GRID


def _places(bench: Bench) -> Keys:
    part, letters, stations = bench.pending.part, bench.letters, bench.layout.stations
    points = [(letters[x], stations.index(x)) for x in bench.spots()][:_MOST_KEYS]
    if in_one_tap(bench):
        space = " " if len(points) <= 6 else ""
        for name, arrow in bench.directions(part).items():
            yield [Key(f"{letter}{space}{arrow}", "at", f"{n},{name}") for letter, n in points]
    elif not (bench.stage == "place" and bench.of_two_steps(part)):
        yield [Key(letter, "at", str(n)) for letter, n in points]
    for _from_the_start, stretches in groupby(enumerate(bench.stretches()), key=lambda each: each[1][0] == 0):
        yield [Key(f"{letters[start]}–{letters[end]}", "stretch", str(n)) for n, (start, end) in stretches]
    if bench.gaps():
        names = list(letters.values())
        between = [f"{left} ⋯ {right}".strip() for left, right in zip(["", *names], [*names, ""], strict=True)]
        yield [Key(label, "gap", str(n)) for n, label in enumerate(between)]
    if part.letter and not bench.pending.begun:
        yield [Key(_("It is not on my figure"), "absent")]


def _readings(bench: Bench) -> Keys:
    doubts = bench.state.doubts
    for n, text in enumerate(doubts):
        value = typed.shown(bench, text)
        yield [Key(_("Keep {value}", value=value) if n == len(doubts) - 1 else value, "sure", str(n))]


def _addition(label: object, verb: str, argument: object) -> Key:
    return Key(template("+ {label}", label=label), verb, str(argument))


def _overview(bench: Bench) -> Keys:
    layout = bench.layout
    if bench.task:
        yield [_addition(printed(x), "letter", n) for n, x in enumerate(bench.values) if x in bench.state.absent]
    else:
        common = [kind for kind in bench.structure.kinds if kind.common]
        yield [_addition(_SHORT.get(kind.name, kind.label), "add", kind.name) for kind in common]
    if bench.structure.templates[0].seats:
        other = Key(_("⇅ Arrows"), "turn")
    elif any(_rare_additions(bench)):
        other = Key(_("More…"), "menu", "more")
    else:
        other = Key(_("Support"), "menu", "templates")
    yield [*([Key(_("Adjust"), "menu", "parts")] if layout.parts else []), Key(_("Lengths"), "menu", "spans"), other]


def _rare_additions(bench: Bench) -> Iterator[Key]:
    for kind in bench.structure.kinds:
        if not kind.common and not (bench.task and kind.asked):
            yield _addition(kind.label, "add", kind.name)
    for n, (letter, value) in enumerate(bench.values.items()):
        if bench.structure.kind_of(letter, value).name != SECTION and letter not in bench.state.absent:
            yield _addition(_("{letter} once more", letter=printed(letter)), "letter", n)


def _changes(bench: Bench) -> Keys:
    part = bench.layout.parts[bench.state.chosen]
    kind, ways = bench.kind(part), bench.directions(part)
    yield [Key(wording.way(name, arrow), "flip", name) for name, arrow in ways.items() if name != part.direction]
    if not kind.asked:
        at_an_end = part.at in (0, bench.layout.length)
        supports = [each for each in bench.structure.kinds if not each.asked and each is not kind]
        for each in supports:
            if at_an_end or each.name != "fixed":
                yield [Key(_("Replace with: {label:lower}", label=each.label), "become", each.name)]
    sized = kind.asked and not part.letter and part.direction != BALANCE
    yield [*([Key(_("New value"), "resize")] if sized else []), Key(_("Move"), "move"), Key(_("✕ Remove"), "remove")]
