"""Units as students type them: any case, any separator, Latin look-alikes, lost superscripts."""

import re
from collections.abc import Iterator
from functools import lru_cache

MAX_UNIT_LENGTH = 32

# Case is ignored, since «мпа» is never millipascals. Where a spelling fits two units, the quantity decides.
_SPELLINGS = {
    "N": r"н|n|h|ньютон(?:а|ов)?|newtons?",
    "kN": r"[кk] ?[нnh]|килоньютон(?:а|ов)?|kilonewtons?",
    "MN": r"[мm][нnh]",
    "kgf": r"кг[сc]|кг|kgf?|килограмм(?:а|ов)?",
    "tf": r"[тt][сc]|т|tf?|тонн[аы]?|tonnes?|tons?",
    "um": r"мкм|[uµμ]m",
    "mm": r"[мm]{2}|миллиметр(?:а|ов)?|millimet(?:re|er)s?",
    "cm": r"[сc][мm]|сантиметр(?:а|ов)?|centimet(?:re|er)s?",
    "dm": r"дм|dm",
    "m": r"[мm]|метр(?:а|ов)?|met(?:re|er)s?",
    "Pa": r"п[аa]|pa|паскал(?:ь|я|ей)",
    "kPa": r"[кk] ?(?:п[аa]|pa)",
    "MPa": r"[мm] ?(?:п[аa]|[pр][aа])|мегапаскал(?:ь|я|ей)",
    "GPa": r"г ?п[аa]|gpa",
    "atm": r"атм|atm|атмосфер[аы]?",
    "at": r"ат|at",
    "bar": r"бар(?:а|ов)?|bar",
    "W": r"вт|bt|w|ватт(?:а|ов)?",
    "kW": r"[кk] ?(?:вт|bt|w)|киловатт(?:а|ов)?",
    "MW": r"мвт|mw",
    "hp": r"л\.? ?с|hp",
    "s": r"сек(?:унд[уаы]?)?|[сc]|sec|s",
    "min": r"мин(?:ут[уаы]?)?|min",
    "h": r"час(?:а|ов)?|ч|hours?|h",
    "rad": r"рад(?:иан(?:а|ов)?)?|rad(?:ians?)?",
    "deg": r"град(?:ус(?:а|ов)?)?|deg(?:rees?)?|[°º˚]",
    "rev": r"об(?:орот(?:а|ов)?)?|rev",
    "rpm": r"rpm|об\.? ?мин",
    "rev/s": r"гц|герц(?:а)?|hz|hertz",
    "%": r"%|процент(?:а|ов)?",
}
_PATTERNS = [
    (unit, re.compile(spelling)) for unit, spellings in _SPELLINGS.items() for spelling in [f"(?:{spellings})$"]
]
_FORCES, _LENGTHS = ("N", "kN", "MN", "kgf", "tf"), ("mm", "cm", "dm", "m")
_POWER = re.compile(r" ?\^?\(?(-[1-4]|[2-4])\)?")
_SEPARATOR = re.compile(r"\.? ?(/|в |per |[*xх-](?!\d))? ?")
_SIGNS = str.maketrans("·•×⋅∙\\−–¹²³⁴⁻", "*****/--1234-")


@lru_cache(maxsize=4096)
def readings(text: str) -> tuple[str, ...]:
    """Every unit that the text can spell, in our ASCII names, the likeliest first."""
    text = " ".join(text.translate(_SIGNS).lower().replace("**", "^").split()).rstrip(".")
    if not 0 < len(text) <= MAX_UNIT_LENGTH:
        return ()
    per = re.match(r"1? ?/ ?", text)
    found = _factors(text[per.end() :], -1, 2) if per else _factors(text, 1, 3)
    return tuple(dict.fromkeys(_spell(factors) for factors in found))


def _factors(text: str, sign: int, room: int) -> Iterator[list[tuple[str, int]]]:
    for end in range(len(text) if room else 0, 0, -1):
        for unit, pattern in _PATTERNS:
            if not pattern.match(text, 0, end):
                continue
            power = _POWER.match(text, end)
            factor = (unit, sign * int(power[1]) if power else sign)
            rest = text[power.end() if power else end :]
            if not rest:
                yield [factor]
            elif separator := _SEPARATOR.match(rest):
                divides = separator[1] in ("/", "в ", "per ")
                for others in _factors(rest[separator.end() :], -1 if divides else sign, room - 1):
                    if divides or _multiplies(factor, others[0], apart=bool(separator[0])):
                        yield [factor, *others]


def _multiplies(left: tuple[str, int], right: tuple[str, int], apart: bool) -> bool:
    """Only a force and a length make a product. Otherwise «мм» would be an area, m·m, and «МПа» a line load, m·Pa."""
    if left[0] in _FORCES and right[0] in _LENGTHS:
        return True
    return apart and ((left[0] in _LENGTHS and right[0] in _FORCES) or left[1] > 0 > right[1])


def _spell(factors: list[tuple[str, int]]) -> str:
    def power(unit: str, exponent: int) -> str:
        return unit if exponent == 1 else f"{unit}^{exponent}"

    above = "*".join(power(unit, exponent) for unit, exponent in factors if exponent > 0) or "1"
    spelled = above + "".join("/" + power(unit, -exponent) for unit, exponent in factors if exponent < 0)
    return "rpm" if spelled in ("rev/min", "1/min") else spelled
