"""How long the part must last: the number of cycles, a load spectrum, and the life factor K_L."""

import re
from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.fatigue.inputs import FATIGUE, FIND

LIFE = Choice(
    "life",
    _("Service life"),
    question=_("How long must the part last?"),
    help=_("A part that will see fewer cycles than the base number may be loaded more. If none is given, it may not."),
    options=(
        Option("unlimited", _("Not limited"), r"неогранич|unlimited|infinite life"),
        Option("cycles", _("A number of cycles"), implied_by=("cycles",)),
        Option("hours", _("Hours at a given speed"), implied_by=("hours", "speed")),
        Option("spectrum", _("A load spectrum"), r"циклограмм|spectrum", implied_by=("spectrum",)),
    ),
    default="unlimited",
    when=FIND.is_("check", "stress"),
)
CYCLES = stock.number("cycles", "N", _("Number of cycles"), example=1_000_000, usual=(1e3, 1e12)).explained(
    _("How many times the stress changes over the whole life. A power of ten may be typed as 2e5 or 2*10^5."),
    aliases=("NE",),
    words=r"числ\w+ циклов|number of cycles",
    limits=(1, 1e15),
    when=LIFE.is_("cycles"),
)
HOURS = Number(
    "hours",
    _("Life in hours"),
    help=_("The time that the part works under load."),
    symbol="L_h",
    aliases=("L", "t"),
    words=r"ресурс\w*|срок\w* службы",
    quantity=TIME,
    unit="h",
    usual=(0.5, 500_000),
    example=400,
    when=LIFE.is_("hours"),
)
SPEED = stock.speed("speed", "n", _("Rotational speed"), example=100, usual=(0.1, 50_000)).explained(
    _("One revolution is one cycle. For a part that does not turn, type the cycles per minute."),
    words=r"частот\w*|speed",
    when=LIFE.is_("hours"),
)
BASE_CYCLES = stock.coefficient("base_cycles", "N_lim", _("Base number of cycles"), default=10_000_000).explained(
    _("Where the fatigue curve turns level: 10⁷ for steel and cast iron, (5…10)·10⁷ for non-ferrous alloys."),
    aliases=("N0", "NG", "Nб", "NlimD"),
    words=r"базов\w+ числ\w+ циклов|base number of cycles",
    usual=(1e5, 1e9),
    limits=(1, 1e15),
    when=FATIGUE & ~LIFE.is_("unlimited"),
)
EXPONENT = stock.coefficient("exponent", "q", _("Exponent of the fatigue curve"), default=9, typical="4…20").explained(
    _("The power in σ^q·N = const. The larger it is, the flatter the curve."),
    aliases=("m",),
    words=r"показател\w+(?: степени)?|exponent",
    usual=(3, 20),
    limits=(1, 50),
    when=BASE_CYCLES.when,
)


@dataclass(frozen=True)
class Block:
    level: float
    """Its stress as a share of the largest."""
    cycles: float


_HOW = _(
    "Type each block on its own line: its stress as a share of the largest one, then its number of cycles. "
    "The share may be a fraction, such as 90/120."
)
_LEVEL = stock.number("level", "σ_i", template("")).explained(_HOW)
_NAME = re.compile(r"[^\W\d][\w/]* ?=")
_BETWEEN_NUMBERS = re.compile(r"(?<=[\d%⁰-⁹¹²³])(?:,? +| ?; ?)(?=[\d.,-])")


@dataclass(frozen=True, eq=False)
class _BlockField(Field[Block]):
    def load(self, raw: Raw) -> Block:
        if isinstance(raw, dict) and set(raw) == {"level", "cycles"}:
            parts = [raw["level"], raw["cycles"]]
        else:
            text = " ".join(_NAME.sub(" ", raw[:200]).split()) if isinstance(raw, str) else ""
            parts = _BETWEEN_NUMBERS.split(text, maxsplit=1)
        if len(parts) != 2:
            raise Unreadable(_("A block needs two numbers: the share of the largest stress, then the cycles."))
        block = Block(_LEVEL.load(parts[0]).value, CYCLES.load(parts[1]).value)
        if block.level > 1:
            raise Refusal(_("The share comes first and cannot exceed 1. For 90 MPa out of 120, type 90/120."))
        return block

    def dump(self, value: Block) -> Raw:
        return {"level": value.level, "cycles": value.cycles}

    def describe(self, value: Block) -> Phrase:
        return _("share {level}, cycles {cycles}", level=float(f"{value.level:.4g}"), cycles=value.cycles)

    def typed(self, value: Block) -> object:
        return template("{level}; {cycles}", level=value.level, cycles=value.cycles)


SPECTRUM = Items(
    "spectrum",
    _("Load spectrum"),
    help=_("The load is split into blocks, in each of which it is constant. The cycle's asymmetry is the same in all."),
    how=_HOW,
    item=_BlockField("block", _("Block"), help=_HOW),
    most=12,
    example=["1 1e5", "0.8 2e6", "0.6 2e7"],
    when=LIFE.is_("spectrum"),
)

FACTOR = Sought("life_factor", "K_L", NUMBER, _("Life factor")).explained(
    idea=_("Compare the part's cycles with the base number. On which branch of the fatigue curve is it?"),
    why=_(
        "On the sloping branch σ^q·N is constant, so fewer cycles allow a higher stress. "
        "Beyond the base number the curve is level, and the factor is 1."
    ),
)
POWER_LOST = Mistake("power_lost", _("The exponent of the fatigue curve is left out."))
INVERTED = Mistake("inverted", _("The ratio is upside down: a shorter life allows a higher stress."))
_FEWEST_CYCLES = 1e4


def life_factor(sheet: Worksheet) -> Term:
    with sheet.section(FACTOR.title):
        N = _cycles(sheet)
        if N is None:
            return sheet.accept(FACTOR, 1, _("The life is not limited, so {chosen}."), [], asked=False)
        base, q = sheet[BASE_CYCLES], sheet[EXPONENT]
        warn_if_short(sheet, N)
        factor = (base / N) ** (1 / q)
        if N.value < base.value:
            return sheet.step(FACTOR, factor, {POWER_LOST: base / N, INVERTED: (N / base) ** (1 / q)})
        reason = _("Since {cycles} ≥ {base}, we take {chosen}.", cycles=N, base=base)
        below_one = Mistake("below_one", _("Beyond the base number of cycles the endurance limit falls no further."))
        return sheet.accept(FACTOR, 1, reason, [N], {below_one: factor.evaluate()})


def warn_if_short(sheet: Worksheet, N: Term) -> None:
    if N.value < _FEWEST_CYCLES:
        text = _("Below about 10⁴ cycles the fatigue curve overrates the strength, so the result is only a rough one.")
        sheet.warn(text)


def _cycles(sheet: Worksheet) -> Term | None:
    if hours := sheet.get(HOURS):
        cycles = Sought("cycles", "N", NUMBER, _("Number of cycles")).explained(
            idea=_("Count the revolutions over the whole life. Mind the units of time."),
            why=_("Each revolution is one cycle, and an hour has 60 minutes."),
        )
        sixty_lost = Mistake("sixty_lost", _("The speed is per minute and the life is in hours: 60 is lost."))
        return sheet.step(cycles, 60 * sheet[SPEED] * hours, {sixty_lost: sheet[SPEED] * hours})
    if not (spectrum := sheet.get(SPECTRUM)):
        return sheet.get(CYCLES)
    blocks = [
        (
            Term(f"level_{n}", f"α_{n}", Amount(block.level, exact=float(f"{block.level:.6g}") == block.level)),
            constant(f"cycles_{n}", f"N_{n}", block.cycles),
        )
        for n, block in enumerate(spectrum, 1)
    ]
    sheet.note(_("Here α is the stress of a block divided by the largest stress."))
    cycles_added = Mistake(
        "cycles_added", _("The cycles are simply added, but those of a lower stress count for less.")
    )
    mistakes = {cycles_added: total(N for _α, N in blocks), POWER_LOST: total(α * N for α, N in blocks)}
    equivalent_cycles = Sought("equivalent_cycles", "N_E", NUMBER, _("Equivalent number of cycles")).explained(
        idea=_("Replace each block by as many cycles of the largest stress as would do the same damage."),
        why=_(
            "Along the fatigue curve σ^q·N is constant, so a cycle of a lower stress does only a small part of the "
            "damage. The damage of the blocks adds up."
        ),
    )
    return sheet.step(equivalent_cycles, total(α ** sheet[EXPONENT] * N for α, N in blocks), mistakes)
