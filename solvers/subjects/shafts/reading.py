"""A whole shaft in one message: «вал, ω=20 рад/с, уравновешивающий, ведомый 52 кВт, ведомый 50 кВт, [τ]=30 МПа»."""

import re
from collections.abc import Iterator, Sequence

from solvers.core.fields import Choice, Number, Raw
from solvers.core.phrase import Refusal, _
from solvers.core.quantities import LENGTH, MOMENT, POWER
from solvers.mechanics.members import pieces
from solvers.mechanics.members.pieces import Size
from solvers.reading.scheme import Clause, joined
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.items import PULLEY_ITEM, PULLEY_WORDS, ROLE_PATTERNS, SPAN_WORDS, pulley_from, span_from

_SHAFT = r"вал(?:а|у|е)?\b|shaft\b"
_ROLE = "|".join(ROLE_PATTERNS.values())
_ROLE_HEADS: dict[str, str] = {str(role): pattern for role, pattern in ROLE_PATTERNS.items()}
_OTHER_HEADS = {
    "span": r"участ|пролет|длин|диаметр\w*(?=\s*[=:§])|spans?\b|lengths?\b|diameters?(?=\s*[=:§])|[ld]\d*\s*=",
    "setting": r"\[|[ωwncсgτθ]\s*=|допус|провер|подобр|скорост|частот|кольц|allowable|check|design|speed|hollow",
}
_FILLER = (
    r"прочност\w+|жесткост\w+|эпюр\w*|диаметр\w*|угло\w+|вращени\w+|постоянн\w+|ступенчат\w+|слева|направо"
    r"|strength|stiffness|diagrams?|diameters?|angular|stepped"
)
_SETTINGS: list[Number | Choice] = [
    inputs.FIND,
    inputs.SECTION,
    inputs.SPEED,
    inputs.BORE_RATIO,
    inputs.ALLOWABLE_SHEAR,
    inputs.ALLOWABLE_TWIST,
    inputs.SHEAR_MODULUS,
]


def read_scheme(text: str) -> dict[str, Raw] | None:
    found = _gathered(list(_clauses(text)))
    roles = [each for each in found if re.search(rf"\b(?:{_ROLE})", each.words)]
    if not any(each.figures for each in roles) or (len(roles) < 2 and not re.search(rf"\b(?:{_SHAFT})", text.lower())):
        return None
    if re.search(r"\bD ?=", text) and re.search(r"\bd ?=", text):
        raise Refusal(_("D and d may mean a ring or two steps. Type a ring as d=60 d0=40, and steps as d1=60 d2=40."))
    raw: dict[str, Raw] = {}
    pulleys: list[Raw] = []
    sizes: list[Size] = []
    for clause in found:
        try:
            clause.take(rf"\b(?:{_SHAFT})")
            if clause.kind == "pulley":
                pulleys.append(PULLEY_ITEM.dump(PULLEY_ITEM.load(pulley_from(clause))))
                continue
            if clause.kind == "span":
                sizes += pieces.sizes(clause, "length")
            else:
                pieces.add_new(raw, pieces.settings(clause, _SETTINGS))
            pieces.refuse_unread(clause, f"{SPAN_WORDS}|{PULLEY_WORDS}|{_FILLER}")
        except Refusal as refusal:
            raise pieces.about(clause, refusal) from None
    inputs.PULLEYS.check_count(len(pulleys))
    return {**raw, "pulleys": pulleys, **_sizes(sizes)}


def _clauses(text: str) -> Iterator[Clause]:
    """A role heads its pulley only where several share a sentence: alone, it may come after the value."""
    for clause in pieces.cut(text, _OTHER_HEADS):
        roles = re.findall(rf"\b(?:{_ROLE})", clause.words)
        if len(roles) == 1 and clause.kind is None:
            yield Clause("pulley", clause.masked, clause.figures)
        elif not roles:
            yield clause
        else:
            for each in pieces.cut(str(clause), {**_ROLE_HEADS, **_OTHER_HEADS}):
                yield Clause("pulley", each.masked, each.figures) if each.kind in _ROLE_HEADS else each


def _gathered(found: Sequence[Clause]) -> list[Clause]:
    gathered: list[Clause] = []
    for clause in found:
        quantities = {figure.quantity for figure in clause.figures}
        last = gathered[-1] if gathered else Clause(None, "", [])
        if clause.kind is None and quantities & {POWER, MOMENT}:
            clause.kind = "pulley"
            if last.kind == "pulley" and not last.figures:
                clause = joined(gathered.pop(), clause)
        elif clause.kind is None and quantities and last.kind == "span" and quantities <= {LENGTH, None}:
            clause = joined(gathered.pop(), clause)
        elif clause.kind is None and quantities == {LENGTH}:
            clause.kind = "span"
        elif clause.kind == "setting" and quantities & {POWER, MOMENT} and not re.search("допус|allow", clause.words):
            clause.kind = "pulley"
        gathered.append(clause)
    return gathered


def _sizes(sizes: Sequence[Size]) -> dict[str, Raw]:
    """A diameter or a bore that is given once, with no index, is the whole shaft's."""
    raw = {}
    for field in (inputs.DIAMETER, inputs.BORE):
        given = [size for size in sizes if size.kind == field.name]
        stepped = any(size.kind == "diameter" for size in sizes) and field is inputs.BORE
        if len(given) == 1 and not given[0].index and not stepped:
            raw[field.name] = field.dump(field.load(given[0].text))
            sizes = [size for size in sizes if size.kind != field.name]
    if sizes:
        raw["spans"] = inputs.SPANS.dump(inputs.SPANS.load([span_from(group) for group in pieces.grouped(sizes)]))
    return raw
