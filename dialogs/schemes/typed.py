"""What a typed message does to the scheme: it answers the question, or describes parts, or the whole."""

import re
from typing import Any

from dialogs.schemes.bench import Bench
from dialogs.schemes.layout import index_of
from dialogs.schemes.state import Pending, State
from dialogs.schemes.structure import size
from solvers.core.fields import Number, Sign
from solvers.core.phrase import Notation, Refusal, Unreadable, _
from solvers.core.quantities import LENGTH, Amount
from solvers.mechanics.members.axis import snapped
from solvers.mechanics.members.items import metres
from solvers.reading.statement import read_statement

_MOST_SPANS = 30
_SPAN = size("span", _("Lengths"), "l", LENGTH, "m", limits=(1e-4, 1000))
_UNCHECKED_SPAN = _SPAN.but(limits=(0, 1e6))
_POSITION = size("position", _("Lengths"), "x", LENGTH, "m", sign=Sign.ANY, limits=(-1e6, 1e6))
_FIGURE = re.compile(r"([-−]?(?:\d+(?:[.,]\d+)?|[.,]\d+)) ?((?:[мсmc]?[мm])\b)?", re.IGNORECASE)
_BETWEEN_FIGURES = re.compile(r"[\s,;+]+|\b(?:и|and|от|до|from|to)\b|\b[^\W\d]\d?\s*=", re.IGNORECASE)
_NAME = re.compile(r"([^\W\d]_?\d{0,2}|[^\W\d][₁-₉])\s*=\s*")
_LOOKALIKES = str.maketrans("АВСЕНКМРТ", "ABCEHKMPT")
_NAMED_POINT = re.compile(r"\b(?:(в точке|в|на|at point|at)|(от|до|from|to)(?: точки)?) ([A-ZАВСЕНКМРТ]\d?)\b(?!\s*=)")


def take(bench: Bench, text: str, *, sure: bool = False) -> None:
    """Raises Unreadable for a text that means nothing here, and Refusal for one that will not do."""
    bench.state.doubts = []
    try:
        _answer(bench, text.strip(), sure)
    except Unreadable:
        if bench.task or not _describe(bench, text):
            raise


def place(bench: Bench, x: float) -> None:
    pending = bench.pending
    if pending.questions[0] == "place":
        if bench.kind(pending.part).seated and pending.replaces is None and bench.seated_at(x):
            reason = _("Point {point} is taken: two supports or two pulleys cannot share one. Choose another.")
            raise Refusal(reason(point=Notation(bench.letters[x])))
        pending.part.at = x
    elif x > pending.part.at:
        pending.part.end = x
    else:
        raise Refusal(_("The end must lie beyond the start, which is at {x}.", x=metres(pending.part.at)))
    bench.answered(pending.questions[0])


def asked_size(bench: Bench) -> tuple[int, Number]:
    asked = bench.kind(bench.pending.part).asked
    number = len(asked) - bench.pending.questions.count("size")
    return number, asked[number]


def shown(bench: Bench, answer: str) -> Amount:
    """One of the readings of a doubtful answer."""
    if bench.state.queue:
        return asked_size(bench)[1].load(answer)
    spans = _spans_in(answer)
    return Amount(snapped(sum(span.value for span in spans)), LENGTH, spans[-1].shown_unit, exact=True)


def _spans_in(text: str) -> list[Amount]:
    """A unit after the last length holds for those that have none."""
    figures = _figures(text)
    if len(figures) > _MOST_SPANS:
        raise Refusal(_("The list is too long: at most {limit} allowed.", limit=_MOST_SPANS))
    if not figures:
        raise Unreadable(_("Type the lengths as numbers, with spaces between them."))
    return [_UNCHECKED_SPAN.load(figure) for figure in figures]


def _figures(text: str) -> list[str]:
    text = _BETWEEN_FIGURES.sub(lambda gap: "," if gap[0] == "," else " ", text[:1000]).rstrip(". ")
    if re.search(r"\d[.,]\d+[.,]\d|\d[-−]", text) or _FIGURE.sub("", text).strip(", "):
        return []
    found = _FIGURE.findall(text)
    return [f"{number} {(unit or found[-1][1]).lower()}".strip() for number, unit in found]


def _answer(bench: Bench, text: str, sure: bool) -> None:
    match bench.stage:
        case "spans":
            _take_spans(bench, text, sure)
        case "place" | "end":
            _take_places(bench, text)
        case "size":
            _take_size(bench, text, sure)
        case _:
            raise Unreadable(_("Choose with the buttons below."))


def _take_spans(bench: Bench, text: str, sure: bool) -> None:
    spans = _spans_in(text)
    if not sure and sum(span.value for span in spans) > bench.structure.longest:
        numbers = " ".join(f"{span.to(span.shown_unit):f}" for span in spans)
        bare = not any(unit for _number, unit in _FIGURE.findall(text))
        bench.state.doubts = [*([f"{numbers} mm", f"{numbers} cm"] if bare else []), text]
    else:
        bench.set_spans([_SPAN.load(_SPAN.dump(span)).value for span in spans])


def _take_places(bench: Bench, text: str) -> None:
    points = {letter: x for x, letter in bench.letters.items()}
    named = re.sub(r"\b(?:от|до|from|to|точк\w+|point)\b|[\s,–—-]", "", text.lower()).upper().translate(_LOOKALIKES)
    letters = re.findall(r"[A-Z]\d?", named)
    if letters and "".join(letters) == named and set(letters) <= points.keys():
        places = [points[letter] for letter in letters]
    elif bench.layout.measured and (figures := _figures(re.sub(r"(?<=\d) ?[-–—…] ?(?=\d)", " ", text))):
        places = [_on_the_axis(bench, snapped(_POSITION.load(figure).value)) for figure in figures]
    else:
        places = []
    if not 0 < len(places) <= sum(each in ("place", "end") for each in bench.pending.questions):
        typable = _("Choose a point below, or type its distance as one number.")
        raise Unreadable(typable if bench.layout.measured else _("Choose with the buttons below."))
    if bench.kind(bench.pending.part).ranged and bench.stage == "place" and min(places) == bench.layout.length:
        raise Refusal(_("That is the far end. Give the start first."))
    for x in sorted(places):
        place(bench, x)


def _on_the_axis(bench: Bench, x: float) -> float:
    if not 0 <= x <= bench.layout.length:
        reason = _("{x} is off the scheme, which runs from 0 to {length}. Give another place, or change the lengths.")
        raise Refusal(reason(x=metres(x), length=metres(bench.layout.length)))
    return x


def _take_size(bench: Bench, text: str, sure: bool) -> None:
    part, (number, field) = bench.pending.part, asked_size(bench)
    kind = bench.kind(part)
    if kind.directions and re.match(r"(?:\w+\s*=\s*)?[-−–]", text):
        raise Refusal(_("Give the size without a minus: the arrow shows the direction."))
    name = _NAME.match(text) if kind.directions else None
    text = text[name.end() :] if name and not kind.read else text
    sized = kind.sized(text, number)
    if not sure and field.name in sized and len(sized) == 1 and "=" not in text:
        reading = field.read(text)
        if reading.doubts is not None:
            bench.state.doubts = [field.dump(each) for each in (*reading.doubts, reading.value)]
            return
    kept = {key: value for key, value in part.size.items() if key == "number" or not kind.read}
    part.size = kept | sized
    if name and (index := index_of(name[1])):
        part.size["number"] = index
    bench.answered("size")


def _describe(bench: Bench, text: str) -> bool:
    structure, state = bench.structure, bench.state
    problem = structure.problem
    values = _read(bench, _with_distances(bench, text))
    scheme = {name: value for name, value in values.items() if name in structure.fields}
    settings = state.settings | problem.dump({name: values[name] for name in values if name not in scheme})
    if structure.is_whole(scheme):
        kept = problem.load(structure.write(bench.layout)) | dict.fromkeys(("points", "spans"))
        bench.state = State(layout=structure.read(kept | scheme), template=state.template)
    elif scheme:
        structure.extend(bench.layout, scheme)
        state.menu = None
        state.queue = [each for each in state.queue if _still_needed(bench, each, scheme)]
    bench.state.settings = settings
    return bool(values)


def _still_needed(bench: Bench, pending: Pending, scheme: dict[str, Any]) -> bool:
    """A template's questions go on unless the message has answered them; the student's own addition is dropped."""
    if pending.inner:
        return "supports" not in scheme
    return not pending.begun and not bench.seated_at(pending.part.at)


def _read(bench: Bench, text: str) -> dict[str, Any]:
    structure = bench.structure
    problem = structure.problem
    if problem.read_scheme and (raw := problem.read_scheme(text)) is not None:
        return problem.load(raw)
    refusals = []
    for listed in structure.lists if re.search(r"[^\W\d]{2}|[←-↓]", text) else ():
        try:
            return {listed.name: listed.read(text).value}
        except Refusal as refusal:
            refusals.append(refusal)
    # A value typed while a part is being placed is meant for that part, not for the whole member.
    if bench.stage == "size" or (bench.state.queue and bench.pending.begun):
        return {}
    others = [field for field in problem.fields if field.name not in structure.fields]
    statement = read_statement(text, others)
    if not statement.complaints and (found := [each for each in statement.found if each[1].doubts is None]):
        return {field.name: reading.value for field, reading in found}
    if refusals and bench.stage == "overview" and re.search(r"\d", text):
        raise refusals[0]
    return {}


def _with_distances(bench: Bench, text: str) -> str:
    """«at C» becomes «at 5 m», which the problem's own reader knows."""
    points = {letter: x for x, letter in bench.letters.items()} if bench.layout.points else {}

    def distance(named: re.Match[str]) -> str:
        x = points.get(named[3].translate(_LOOKALIKES))
        word = named[2] or ("at" if named[1].isascii() else "на")
        return named[0] if x is None else f"{word} {x / 1000:.15g} m"

    return _NAMED_POINT.sub(distance, text)
