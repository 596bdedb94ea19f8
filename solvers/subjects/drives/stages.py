"""A stage of a drive, from a JSON object or one typed line: «ремённая 3 0,95», «z1=20 z2=80», «chain ?»."""

import re
from dataclasses import dataclass

from solvers.authoring import *
from solvers.reading.scheme import LINE_NUMBER
from solvers.reading.symbols import fold


@dataclass(frozen=True)
class Kind:
    label: Phrase
    words: str
    symbol: str
    """Of its efficiency."""
    efficiency: float
    typical: tuple[float, float]
    ratios: tuple[float, float]
    """One such stage is seldom built outside these."""


_BEVEL, _OPEN = r"\bкон(?:ич|\b)|bevel", r"откр|open"
_GEAR = r"цил|зуб|шеврон|gear|spur|helical|cylindrical"
# The more specific names come first. The figures are recalled from textbooks and not verified.
KINDS = {
    "coupling": Kind(_("coupling"), r"муфт|coupling", "η_c|η_м", 0.98, (0.98, 0.99), (1, 1)),
    "belt": Kind(_("belt"), r"рем[еён]|belt", "η_bt|η_р", 0.95, (0.93, 0.98), (1, 7)),
    "chain": Kind(_("chain"), r"цеп|chain", "η_ch|η_ц", 0.92, (0.9, 0.97), (1, 7)),
    "worm": Kind(_("worm"), r"черв|worm", "η_w|η_ч", 0.8, (0.7, 0.9), (8, 80)),
    "open_bevel": Kind(
        _("open bevel"), rf"(?=.*(?:{_OPEN}))(?=.*(?:{_BEVEL}))", "η_ob|η_ок", 0.93, (0.92, 0.94), (1, 7)
    ),
    "bevel": Kind(_("bevel"), _BEVEL, "η_bv|η_к", 0.96, (0.95, 0.97), (1, 6.3)),
    "open_gear": Kind(_("open gear"), _OPEN, "η_og|η_оз", 0.94, (0.93, 0.95), (1, 10)),
    "gear": Kind(_("gear"), _GEAR, "η_g|η_зп", 0.97, (0.95, 0.98), (1, 8)),
}


@dataclass(frozen=True)
class Stage:
    kind: str | None
    ratio: float | None
    """None for the stage whose ratio is sought."""
    efficiency: float | None
    """None where the kind's usual value is taken."""
    wheels: tuple[str, float, float] | None = None
    """The letter, z or d, and the sizes of the driving and the driven wheel, if the ratio was given by them."""


HOW = _(
    "Type each stage on its own line, starting from the motor: its kind, its ratio u and its efficiency η. "
    "Kinds: belt, chain, gear, open gear, bevel, worm, coupling. With no η the kind's usual one is taken. "
    "Teeth or diameters may stand for u: z1=20 z2=80. For the ratio sought type ?."
)
_RATIO = Number("ratio", template(""), help=HOW, symbol="u", limits=(0.01, 10_000))
_EFFICIENCY = Number("efficiency", template(""), help=HOW, symbol="η")
_WHEEL = Number("wheel", template(""), help=HOW, symbol="z", limits=(1, 100_000))
_TOKEN = re.compile(
    r"(?:(?P<name>кпд|eta|[^\W\d]\d?) ?= ?|(?P<word>кпд) )?"
    r"(?P<value>\?|-?[.,]?\d(?:[\d/*^]|[.,]\d)*(?: ?%)?)(?: ?мм| ?mm)?"
    r"|(?P<text>[^\W\d]+)"
)
_LENGTH_UNIT = re.compile(r"(?<=\d) *([мсmc]?[мm])\b")
_SEVERAL_STAGES = (
    r"(?:двух|тр[её]х|много) ?ступ|(?:коническ|червячн|цилиндрическ|зубчат)о (?:цил|черв|кон)|(?:two|three) stage"
)
_KEYS = {"kind", "ratio", "efficiency", "z1", "z2", "d1", "d2"}
_UNREADABLE = _("A stage needs its ratio and its efficiency, or its kind and its ratio, such as: belt 3 0.95.")


@dataclass(frozen=True, eq=False)
class StageField(Field[Stage]):
    def load(self, raw: Raw) -> Stage:
        parts = _split(raw[:200]) if isinstance(raw, str) else raw
        if not isinstance(parts, dict) or not set(parts) <= _KEYS:
            raise Unreadable(_UNREADABLE)
        kind, wheels = _kind(parts.get("kind")), _wheels(parts)
        ratio, efficiency = parts.get("ratio"), parts.get("efficiency")
        if efficiency is not None:
            efficiency = _EFFICIENCY.load(efficiency).value
            if not 0.01 <= efficiency <= 1:
                raise Refusal(_("The efficiency follows the ratio and lies between 0.01 and 1: type 0.95 or 95 %."))
        if wheels and ratio is not None:
            raise Refusal(_("Give either the ratio or the two wheels, not both."))
        if kind == "worm" and wheels and wheels[0] == "d":
            raise Refusal(
                _("A worm gear's ratio does not follow from its diameters. Give u, or the starts z1 and the teeth z2.")
            )
        if kind == "coupling":
            if wheels or (ratio is not None and (ratio == "?" or _RATIO.load(ratio).value != 1)):
                raise Refusal(_("A coupling does not change the speed. Give only its efficiency, or nothing."))
            return Stage(kind, 1, efficiency)
        if (ratio is None and not wheels) or (efficiency is None and not kind):
            raise Unreadable(_UNREADABLE)
        if wheels:
            return Stage(kind, wheels[2] / wheels[1], efficiency, wheels)
        return Stage(kind, None if ratio == "?" else _RATIO.load(ratio).value, efficiency)

    def dump(self, value: Stage) -> Raw:
        parts: dict[str, Raw] = {"kind": value.kind, "ratio": value.ratio or "?", "efficiency": value.efficiency}
        if value.wheels:
            letter, driving, driven = value.wheels
            parts |= {"ratio": None, f"{letter}1": driving, f"{letter}2": driven}
        return {name: part for name, part in parts.items() if part is not None}

    def describe(self, value: Stage) -> Phrase:
        parts: list[object] = [KINDS[value.kind].label] if value.kind else []
        if value.wheels:
            parts.append(template("u = {driven}/{driving}", driving=value.wheels[1], driven=value.wheels[2]))
        elif value.kind != "coupling":
            parts.append(template("u = {ratio}", ratio=value.ratio or "?"))
        if value.efficiency:
            parts.append(template("η = {efficiency}", efficiency=float(value.efficiency)))
        return template("{parts}", parts=parts)

    def typed(self, value: Stage) -> object:
        ratio: object = value.ratio or "?"
        if value.wheels:
            letter, driving, driven = value.wheels
            ratio = template("{letter}1={driving} {letter}2={driven}", letter=letter, driving=driving, driven=driven)
        parts = [value.kind and KINDS[value.kind].label, None if value.kind == "coupling" else ratio, value.efficiency]
        named = {f"part{n}": part for n, part in enumerate(parts) if part}
        return template(" ".join(f"{{{name}}}" for name in named), **named)


def _split(line: str) -> dict[str, str]:
    """Named values go where they say; the bare ones are the ratio, then the efficiency."""
    line = re.sub(LINE_NUMBER, "", line.lower())
    if re.sub(r"[\s,;:.()–—-]", "", _TOKEN.sub("", line)):
        raise Unreadable(_UNREADABLE)
    if len(set(_LENGTH_UNIT.findall(line))) > 1:
        raise Refusal(_("Give both diameters in the same unit."))
    tokens = list(_TOKEN.finditer(line))
    wheels = sorted(int(name[1:]) for token in tokens if (name := token["name"]) and _is_wheel(name))
    words = " ".join(token["text"] for token in tokens if token["text"])
    parts = {"kind": words} if words else {}
    for token in tokens:
        if name := token["name"] or token["word"]:
            key = _key(name, wheels)
            if key in parts:
                raise Unreadable(_UNREADABLE)
            parts[key] = token["value"]
    bare = [token["value"] for token in tokens if token["value"] and not (token["name"] or token["word"])]
    no_ratio = parts.keys() & {"z1", "d1"} or (_kind(words or None) == "coupling" and len(bare) == 1 and bare != ["1"])
    free = [key for key in (["efficiency"] if no_ratio else ["ratio", "efficiency"]) if key not in parts]
    if len(bare) > len(free):
        raise Unreadable(_UNREADABLE)
    parts |= dict(zip(free, bare, strict=False))
    if "%" in parts.get("ratio", ""):
        raise Unreadable(_UNREADABLE)
    return parts


def _is_wheel(name: str) -> bool:
    return fold(name)[0] in "zd" and name[1:].isdecimal()


def _key(name: str, wheels: list[int]) -> str:
    letter = fold(name)[0]
    if _is_wheel(name):
        # The wheels of a train are numbered from the motor, so the lower number drives; after an idler it is even.
        return f"{letter}{1 if int(name[1:]) == wheels[0] else 2}"
    if letter in "uiиηn":
        return "efficiency" if letter in "ηn" else "ratio"
    raise Unreadable(_UNREADABLE)


def _kind(text: object) -> str | None:
    if text is None or str(text) in KINDS:
        return None if text is None else str(text)
    words = str(text)[:200].lower()
    # The usual efficiency of one stage would be too high for these.
    if re.search(_SEVERAL_STAGES, words):
        return None
    if named := [name for name, kind in KINDS.items() if re.search(kind.words, words)]:
        return named[0]
    if re.search("редуктор|передач|ступень|reducer|stage", words):
        return None
    kinds = [kind.label for kind in KINDS.values()]
    raise Unreadable(_("I do not know the kind “{text}”. The kinds are: {kinds}.", text=words[:40], kinds=kinds))


def _wheels(parts: dict[str, Raw]) -> tuple[str, float, float] | None:
    named = sorted(parts.keys() & {"z1", "z2", "d1", "d2"})
    if not named:
        return None
    if named not in (["z1", "z2"], ["d1", "d2"]):
        raise Unreadable(_("Give both wheels: z1 and z2, or d1 and d2. The first is the driving one."))
    letter = named[0][0]
    driving, driven = (_WHEEL.but(symbol=letter, whole=letter == "z").load(parts[name]).value for name in named)
    return letter, driving, driven
