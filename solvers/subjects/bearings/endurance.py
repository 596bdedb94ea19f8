"""The equivalent load and the rating life L₁₀, forwards and backwards."""

from dataclasses import dataclass
from fractions import Fraction

from solvers.authoring import *
from solvers.core.formula import formula
from solvers.subjects.bearings import inputs

BALLS, ROLLERS = Fraction(3), Fraction(10, 3)
MILLION = formula(10**6)

EQUIVALENT_LOAD = Sought("equivalent_load", "R_E", FORCE, _("Equivalent load")).explained(
    idea=_("The rating assumes calm, cool running. Correct the bearing's load for the conditions of this problem."),
    why=_(
        "The equivalent load is the steady load that gives the same life as the real one. "
        "Its factors allow for which ring turns, for shocks and for heat."
    ),
)
COMBINED_LOAD = EQUIVALENT_LOAD.but(
    idea=_("Both loads harm the bearing, each with its own weight. Then allow for the conditions of service."),
    why=_(
        "X and Y reduce the radial and the axial load to one radial load that does the same harm. "
        "The factors for shocks and heat apply to the whole sum."
    ),
)
THRUST_LOAD = EQUIVALENT_LOAD.but(
    why=_("A thrust bearing takes only the axial force, so just the factors for shocks and heat apply.")
)
LOAD_RATIO = Sought("load_ratio", "k", NUMBER, _("Ratio of the axial load to the radial one")).explained(
    idea=_("Whether the axial load counts depends on how large it is beside the radial one on the same bearing."),
    why=_("A small axial load only spreads the radial one over more rolling elements. It begins to harm above e."),
)
LIFE = Sought("life", "L_10h", TIME, _("Rating life")).explained(
    idea=_("The rating and the equivalent load give the life in millions of revolutions. Turn those into hours."),
    why=_(
        "Fatigue tests give the life in millions of revolutions as the ratio of the rating to the load, to the power "
        "of 3 for balls and 10/3 for rollers. In an hour the shaft makes 60·n revolutions."
    ),
)

NO_SERVICE_FACTOR = Mistake("service_factor_dropped", _("The service factor K_B is left out. Shocks raise the load."))
_EXPONENT = Mistake("exponent_swapped", _("The exponent is that of the other type: 3 is for balls, 10/3 for rollers."))
_NO_SIXTY = Mistake("sixty_lost", _("The 60 is lost. The speed is per minute, and the life is in hours."))
_NO_MILLION = Mistake("million_lost", _("The factor 10⁶ is lost. The rating refers to a million revolutions."))


@dataclass(frozen=True)
class Duty:
    """How the bearing runs and for how long it must."""

    n: Term
    required_life: Term | None
    V: Term | None
    K_B: Term
    K_T: Term

    def factored(self, load: Formula) -> Formula:
        return (load * self.V if self.V else load) * self.K_B * self.K_T

    def load_ratio(self, exponent: Fraction) -> Formula:
        """How many times the rating must exceed the equivalent load."""
        assert self.required_life
        return (60 * self.n * self.required_life / MILLION) ** (1 / exponent)

    def life(self, C: Term, R_E: Term, exponent: Fraction | float) -> Formula:
        return MILLION / (60 * self.n) * (C / R_E) ** exponent


def read_duty(sheet: Worksheet) -> Duty:
    n = _in_rpm(sheet, sheet[inputs.SPEED])
    if n.value < 1:
        sheet.warn(_("Below 1 rpm the life formula does not apply: a bearing is chosen by its static rating C_0."))
    elif n.value < 10:
        sheet.warn(
            _("Between 1 and 10 rpm textbooks calculate with 10 rpm, which is on the safe side. I took n as given.")
        )
    factors = sheet.get(inputs.ROTATION_FACTOR), sheet[inputs.SERVICE_FACTOR], sheet[inputs.TEMPERATURE_FACTOR]
    return Duty(n, sheet.get(inputs.REQUIRED_LIFE), *factors)


def _in_rpm(sheet: Worksheet, given: Term) -> Term:
    if given.quantity is ROTATIONAL_SPEED:
        return given
    speed = Sought("rotational_speed", "n", ROTATIONAL_SPEED, _("Rotational speed")).explained(
        idea=_("Turn radians into revolutions and seconds into minutes."),
        why=_("One revolution is 2π radians and one minute is 60 seconds; 60/(2π) reduces to 30/π."),
    )
    unconverted = Mistake("rad_s_for_rpm", _("Radians per second are used as revolutions per minute. Convert them."))
    return sheet.step(speed, 30 * given / PI, {unconverted: given})


def exponent_for(kind: str) -> Fraction:
    return ROLLERS if kind in ("roller", "tapered") else BALLS


def _other(exponent: Fraction) -> Fraction:
    return BALLS if exponent == ROLLERS else ROLLERS


def plain_load(sheet: Worksheet, unknown: Unknown, load: Term, duty: Duty) -> Term:
    """The equivalent of a purely radial or a purely axial load."""
    mistakes = {NO_SERVICE_FACTOR: duty.factored(load) / duty.K_B if duty.K_B.value != 1 else None}
    return sheet.step(unknown, duty.factored(load), mistakes)


def combined_load(sheet: Worksheet, unknown: Unknown, R_r: Term, R_a: Term, X: Term, Y: Term, duty: Duty) -> Term:
    assert duty.V
    radial, axial, K_B, K_T = X * duty.V * R_r, Y * R_a, duty.K_B, duty.K_T
    axial_dropped = Mistake("axial_dropped", _("The axial load is left out, though here it is large enough to count."))
    one_term = Mistake("brackets_lost", _("The service factor multiplies only the axial term. It applies to the sum."))
    plain_sum = Mistake("loads_added", _("The radial and the axial load are simply added. Each has its own factor."))
    mistakes = {
        NO_SERVICE_FACTOR: (radial + axial) * K_T if K_B.value != 1 else None,
        one_term: radial + axial * K_B * K_T if K_B.value != 1 else None,
        axial_dropped: duty.factored(R_r),
        plain_sum: (R_r + R_a) * K_B * K_T,
    }
    return sheet.step(unknown, (radial + axial) * K_B * K_T, mistakes)


def load_by_ratio(
    sheet: Worksheet,
    unknowns: tuple[Unknown, Unknown],
    loads: tuple[Term, Term],
    factors: tuple[Term, Term, Term],
    duty: Duty,
    asked: bool = True,
) -> Term:
    """The ratio of the loads R_r and R_a, then their equivalent by the factors e, X and Y."""
    assert duty.V
    (ratio, equivalent), (R_r, R_a), (e, X, Y) = unknowns, loads, factors
    inverted = Mistake("ratio_inverted", _("The ratio is upside down: the axial load goes on top."))
    k = sheet.step(ratio, R_a / (duty.V * R_r), {inverted: duty.V * R_r / R_a}, asked=asked)
    # X has the ratio as its source, so that the tutor traces a wrong choice of the factors back to it.
    if k.value > e.value:
        X = Term(X.name, X.symbol, X.amount, X.label, source=k.name)
        sheet.note(_("{ratio} > {e}: the axial load counts, with {x} and {y}.", ratio=k, e=e, x=X, y=Y))
        combined = equivalent.but(idea=COMBINED_LOAD.idea, why=COMBINED_LOAD.why)
        return combined_load(sheet, combined, R_r, R_a, X, Y, duty)
    sheet.note(_("{ratio} ≤ {e}: the axial load does not count, so X = 1 and Y = 0.", ratio=k, e=e))
    axial_counted = Mistake("axial_counted", _("The axial load is counted, though its ratio does not exceed e."))
    mistakes = {
        NO_SERVICE_FACTOR: R_r * duty.V * duty.K_T if duty.K_B.value != 1 else None,
        axial_counted: (X * duty.V * R_r + Y * R_a) * duty.K_B * duty.K_T,
    }
    one = constant("unit_factor", "X", 1, source=k.name)
    return sheet.step(equivalent, one * duty.V * R_r * duty.K_B * duty.K_T, mistakes, asked=asked)


def find_life(
    sheet: Worksheet, unknown: Unknown, C: Term, C_0: Term | None, R_E: Term, exponent: Fraction, duty: Duty
) -> Term:
    revolutions = (C / R_E) ** exponent
    not_hours = Mistake("revolutions_for_hours", _("This is the life in millions of revolutions. Turn it into hours."))
    static = Mistake("static_rating", _("The static rating C_0 is used. Life is found from the dynamic rating C."))
    mistakes = {
        _EXPONENT: duty.life(C, R_E, _other(exponent)),
        _NO_SIXTY: MILLION / duty.n * revolutions,
        _NO_MILLION: revolutions / (60 * duty.n),
        not_hours: revolutions,
        static: duty.life(C_0, R_E, exponent) if C_0 else None,
    }
    # The booklet writes 10/3 as 3.33.
    rounded = [duty.life(C, R_E, 3.33)] if exponent == ROLLERS else []
    return sheet.step(unknown, duty.life(C, R_E, exponent), mistakes, alternatives=rounded)


def check_life(sheet: Worksheet, life: Term, duty: Duty, final: bool = True) -> Check | None:
    if not duty.required_life:
        return None
    return sheet.check(_("Life check"), life, duty.required_life, "≥", final=final, of=_("Life of the bearing"))


def _wrong_ratios(exponent: Fraction, duty: Duty) -> dict[Mistake, Formula]:
    assert duty.required_life
    minutes = duty.n * duty.required_life
    no_root = Mistake(
        "root_lost", _("The root is not taken. Life goes as a power of the load, not in proportion to it.")
    )
    return {
        _EXPONENT: duty.load_ratio(_other(exponent)),
        _NO_SIXTY: (minutes / MILLION) ** (1 / exponent),
        _NO_MILLION: (60 * minutes) ** (1 / exponent),
        no_root: 60 * minutes / MILLION,
    }


def required_rating(sheet: Worksheet, R_E: Term, exponent: Fraction, duty: Duty, final: bool = False) -> Term:
    rating = Sought("rating_required", "C_req|C_тр", FORCE, _("Required load rating")).explained(
        idea=_("Count the millions of revolutions in the required life, then solve the life equation for the rating."),
        why=_(
            "This is the life equation solved for the rating. In the required life the shaft makes 60·n·L_h "
            "revolutions; the exponent is 1/3 for balls and 3/10 for rollers."
        ),
    )
    mistakes = {mistake: R_E * ratio for mistake, ratio in _wrong_ratios(exponent, duty).items()}
    return sheet.step(rating.but(rounding="up" if final else "nearest"), R_E * duty.load_ratio(exponent), mistakes)


def allowable_load(
    sheet: Worksheet, C: Term, C_0: Term | None, exponent: Fraction, duty: Duty, final: bool = True
) -> Term:
    """The largest purely radial load, or for a thrust bearing axial one, that gives the life and dents nothing."""
    symbol = "[R_r]" if duty.V else "[F_a]"
    allowable = Sought("load_allowable", symbol, FORCE, _("Allowable load on the bearing")).explained(
        idea=_("Go back from the equivalent load to the real one. Do shocks raise or lower what may be applied?"),
        why=_(
            "The equivalent load is the real one times the factors of service, so the way back is to divide by them."
        ),
    )
    unknown = allowable.but(name="force_allowable", rounding="down") if final else allowable
    multiplied = Mistake(
        "factors_multiplied", _("The factors multiply here, but shocks must lower the allowable load.")
    )
    with sheet.section(allowable.title):
        R_E = _allowable_equivalent(sheet, C, exponent, duty)
        factors = (duty.V * duty.K_B if duty.V else duty.K_B) * duty.K_T
        mistakes = {NO_SERVICE_FACTOR: R_E * duty.K_B / factors, multiplied: R_E * factors}
        if C_0 and (R_E / factors).evaluate() > C_0.value:
            sheet.answer(_("The load is limited by the static rating {rating}, not by the life.", rating=C_0))
            load = sheet.step(unknown, minimum(R_E / factors, C_0))
        else:
            load = sheet.step(unknown, R_E / factors, mistakes if duty.K_B.value != 1 else None)
    warn_if_overloaded(sheet, duty.factored(load), C, duty)
    return load


def _allowable_equivalent(sheet: Worksheet, C: Term, exponent: Fraction, duty: Duty) -> Term:
    equivalent = Sought("equivalent_allowable", "[R_E]", FORCE, _("Allowable equivalent load")).explained(
        idea=_("Count the millions of revolutions in the required life, then solve the life equation for the load."),
        why=_("The rating is the load for one million revolutions. For a longer life the load must be lower."),
    )
    mistakes = {mistake: C / ratio for mistake, ratio in _wrong_ratios(exponent, duty).items()}
    return sheet.step(equivalent, C / duty.load_ratio(exponent), mistakes)


def answer_allowable(sheet: Worksheet, load: Term, duty: Duty) -> None:
    sheet.seek(_("the allowable load {load:symbol}", load=load))
    sheet.answer(_("For a life of {life:value} the load may reach {load}.", life=duty.required_life, load=load), load)


def answer_life(sheet: Worksheet, life: Term, check: Check | None, R_E: Term, exponent: Fraction, duty: Duty) -> None:
    if check is None:
        sheet.answer(_("The rating life is {life}.", life=life), R_E, life)
        return
    sheet.answer(verdict(check), R_E, life, check)
    if not check.holds:
        needed = Amount(R_E.value * duty.load_ratio(exponent).evaluate(), FORCE, rounding="up")
        sheet.answer(_("At this load the dynamic rating must be at least {rating}.", rating=needed))


def warn_if_overloaded(sheet: Worksheet, R_E: Formula, C: Term, duty: Duty) -> None:
    if R_E.evaluate() > C.value / 2 and duty.n.value >= 1:
        text = _(
            "The equivalent load is over half the dynamic rating, where the life formula is not reliable. "
            "Take a bearing whose rating is at least twice this load."
        )
        sheet.warn(text)
