"""One bearing under given loads: its life, the rating it needs, or the load it may carry."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from random import Random

from solvers.authoring import *
from solvers.standards.bearings import KIND_NAMES, ball_factors
from solvers.subjects.bearings import endurance, inputs, practice, premises, selection
from solvers.subjects.bearings.endurance import Duty
from solvers.subjects.bearings.limits import Loading
from solvers.subjects.bearings.selection import Trial

_WANTED = r"(?:определить|найти|вычислить|find) (?:\w+ ){0,2}"
FIND = inputs.bearing_goal(
    Option("life", _("Life of the bearing"), rf"{_WANTED}(?:долговечность|ресурс|life)|провер\w+|\bcheck\b"),
    Option("rating", _("Required load rating"), rf"{_WANTED}(?:грузоподъемность|rating(?! life))"),
    inputs.FIND_FORCE,
    default="life",
)
SOURCE = Choice(
    "bearing_from",
    _("How the bearing is given"),
    question=_("How is the bearing given?"),
    help=_("With the bearing's number I take its rating and factors from the standard. Otherwise you type them."),
    options=(
        Option("table", _("By its number"), implied_by=("bearing",)),
        # A rating alone implies nothing: a numbered bearing may have its own from the student's book.
        Option("rating", _("By its rating C"), implied_by=("kind",)),
    ),
    listed=False,
    when=~FIND.is_("rating"),
)
_TABULATED = SOURCE.is_("table")
KIND = Choice(
    "kind",
    _("Type of bearing"),
    question=_("Which type of bearing is it?"),
    help=_("The type sets the exponent of the life formula. A tapered bearing is a roller one."),
    options=(
        Option("ball", _("Ball bearing"), rf"^(?!.*(?:{inputs.THRUST_WORD}|thrust)).*(?:шарико|\bball)"),
        Option("roller", _("Roller bearing"), r"ролико|\broller"),
        Option("thrust", KIND_NAMES["thrust"], rf"{inputs.THRUST_WORD}|thrust"),
    ),
    pictured=True,
    when=~_TABULATED,
)
BEARING = inputs.bearing_input("ball", "roller", "tapered", "thrust", example="209", when=_TABULATED)


def _number_of(*kinds: str) -> Condition:
    return Condition(lambda values: values.get("bearing") is not None and values["bearing"].kind in kinds)


_THRUST = KIND.is_("thrust") | _number_of("thrust")
_LOADED = ~FIND.is_("force")
RADIAL = inputs.load("radial", "R_r", _("Radial load"), example=2.4, when=_LOADED & ~_THRUST).explained(
    _("The load across the shaft on this bearing: the total reaction of its support."),
    aliases=("Fr", "R"),
    words=inputs.RADIAL_FORCE.words,
)
AXIAL = inputs.load("axial", "R_a", _("Axial load"), example=0.9, when=RADIAL.when, sign=Sign.NON_NEGATIVE).explained(
    _("The load along the shaft on this bearing. For a tapered one it includes the push of the other bearing."),
    aliases=("Fa",),
    words=inputs.AXIAL_FORCE.words,
    role=Role.OPTIONAL,
    skip=_("No axial load"),
)
_COMBINED = Condition(lambda values: bool(values.get("axial") and values["axial"].value)) & ~_THRUST
RADIAL_FACTOR = stock.number("x", "X", _("Radial load factor"), limits=(0, 1), when=_COMBINED & ~_TABULATED).explained(
    _("Where the axial load counts, it is 0.56 for a radial ball bearing and 0.4 for a tapered one."),
    example=lambda values: 0.4 if values.get("kind") == "roller" else 0.56,
)


def write(sheet: Worksheet) -> None:
    duty = endurance.read_duty(sheet)
    bearing = sheet.get(BEARING)
    exponent = endurance.exponent_for(bearing.kind if bearing else sheet[KIND])
    if not bearing:
        sheet.leave_unchecked(_("the static rating and the limiting speed, which need the bearing's number"))
    if sheet[FIND] == "force":
        if bearing:
            load = selection.allowable_load(sheet, bearing, duty)
        else:
            load = endurance.allowable_load(sheet, sheet[inputs.RATING], None, exponent, duty)
        endurance.answer_allowable(sheet, load, duty)
    elif bearing:
        R_r, R_a = sheet.get(RADIAL), sheet.get(AXIAL)
        selection.check_given(sheet, bearing, partial(_loading, R_r, R_a, duty), duty)
    elif sheet[FIND] == "rating":
        R_E = _typed_load(sheet, duty)
        required = endurance.required_rating(sheet, R_E, exponent, duty, final=True)
        sheet.seek(_("the required rating {rating:symbol}", rating=required))
        sheet.answer(_("The required rating is {rating}.", rating=required), R_E, required)
        endurance.warn_if_overloaded(sheet, R_E, required, duty)
    else:
        R_E, C = _typed_load(sheet, duty), sheet[inputs.RATING]
        with sheet.section(endurance.LIFE.title):
            life = endurance.find_life(sheet, endurance.LIFE, C, None, R_E, exponent, duty)
            check = endurance.check_life(sheet, life, duty)
        sheet.seek(_("the life {life:symbol}", life=life))
        endurance.answer_life(sheet, life, check, R_E, exponent, duty)
        endurance.warn_if_overloaded(sheet, R_E, C, duty)


def _single_load(sheet: Worksheet, R_r: Term | None, R_a: Term | None, duty: Duty) -> Term:
    load = R_r or R_a
    assert load
    return endurance.plain_load(sheet, endurance.EQUIVALENT_LOAD if R_r else endurance.THRUST_LOAD, load, duty)


def _load_by_ratio(sheet: Worksheet, R_r: Term, R_a: Term, factors: tuple[Term, Term, Term], duty: Duty) -> Term:
    unknowns = endurance.LOAD_RATIO, endurance.EQUIVALENT_LOAD
    with sheet.section(endurance.EQUIVALENT_LOAD.title):
        return endurance.load_by_ratio(sheet, unknowns, (R_r, R_a), factors, duty)


def _typed_load(sheet: Worksheet, duty: Duty) -> Term:
    R_r, R_a = sheet.get(RADIAL), sheet.get(AXIAL)
    if not (R_r and R_a and R_a.value):
        return _single_load(sheet, R_r, R_a, duty)
    X, Y = sheet[RADIAL_FACTOR], sheet[inputs.AXIAL_FACTOR]
    if e := sheet.get(inputs.LIMIT_RATIO):
        return _load_by_ratio(sheet, R_r, R_a, (e, X, Y), duty)
    R_E = endurance.combined_load(sheet, endurance.COMBINED_LOAD, R_r, R_a, X, Y, duty)
    if R_E.value < duty.factored(R_r).evaluate():
        text = _(
            "With these X and Y the equivalent load is less than the radial load alone gives. "
            "So small an axial load does not count: remove it, or enter the factor e."
        )
        sheet.warn(text)
    return R_E


def _loading(R_r: Term | None, R_a: Term | None, duty: Duty, trial: Trial) -> Loading:
    if not (R_r and R_a and R_a.value):
        return Loading(_single_load(trial.sheet, R_r, R_a, duty), [(R_r, R_a)])
    if trial.bearing.kind == "roller":
        reason = _("A cylindrical roller bearing takes no axial load. Remove it, or take a ball or a tapered bearing.")
        raise Refusal(reason, AXIAL.name)
    tapered = trial.bearing.kind == "tapered"
    e, Y = (trial.e, trial.Y) if tapered or {"e", "y"} <= trial.own.keys() else _ball_factors(trial, R_a)
    X = constant("radial_factor", "X", 0.4 if tapered else 0.56)
    return Loading(_load_by_ratio(trial.sheet, R_r, R_a, (e, X, Y), duty), [(R_r, R_a)])


def _ball_factors(trial: Trial, R_a: Term) -> tuple[Term, Term]:
    sheet, rows = trial.sheet, ball_factors()
    share = Sought("axial_share", "k_0", NUMBER, _("Axial load relative to the static rating")).explained(
        idea=_(
            "The factors of a radial ball bearing depend on how large the axial load is for a bearing of this size."
        ),
        why=_("An axial load shifts the balls and creates a contact angle, which grows with the ratio of R_a to C_0."),
    )
    dynamic = Mistake("dynamic_rating", _("The dynamic rating is used. This table is entered with the static one."))
    limit = Sought("limit_ratio", "e", NUMBER, _("Limit of the load ratio")).explained(
        idea=_("The ratio lies between two rows of the table. Move the same share of the way from one to the other."),
        why=_("Between two rows the table is taken as a straight line."),
    )
    factor = limit.but(name="axial_factor", symbol="Y", title=_("Axial load factor"))
    with sheet.section(_("Factors for the axial load")):
        k = sheet.step(share, R_a / trial.C_0, {dynamic: R_a / trial.C})
        if k.value > rows[-1].axial_share:
            reason = _(
                "The axial load is over {share} of the static rating, past the end of the table for radial ball "
                "bearings. Take a larger bearing or a tapered one."
            )
            raise Refusal(reason(share=rows[-1].axial_share), AXIAL.name)
        sheet.note(_("The table of e and Y for ball bearings is unverified: compare it with your book's."))
        low, high = next(pair for pair in pairwise(rows) if k.value <= pair[1].axial_share)
        if k.value < low.axial_share:
            sheet.note(_("The ratio is below the first row of the table, so that row is taken."))
        shares = low.axial_share, high.axial_share
        e = trial.own.get("e") or _interpolated(sheet, limit, k, shares, (low.e, high.e))
        return e, trial.own.get("y") or _interpolated(sheet, factor, k, shares, (low.y, high.y))


def _interpolated(sheet: Worksheet, unknown: Unknown, k: Term, ks: Sequence[float], ys: Sequence[float]) -> Term:
    if k.value < ks[0]:
        return constant(unknown.name, unknown.symbol, ys[0], source=k.name)
    k_1, k_2 = (constant(f"share_{n}", f"k_0{n}", each, source=k.name) for n, each in enumerate(ks, 1))
    y_1, y_2 = (constant(f"{unknown.name}_{n}", f"{unknown.symbol}_{n}", y, source=k.name) for n, y in enumerate(ys, 1))
    return sheet.step(unknown, y_1 + (y_2 - y_1) * (k - k_1) / (k_2 - k_1))


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["life", "life", "life", "rating", "force"])
    kind, tabulated, combined = random.choice(["ball", "roller"]), random.random() < 0.5, random.random() < 0.5

    def draw() -> dict[str, Raw]:
        among = selection.family("ball", uprated=False) if kind == "ball" else selection.family("tapered", uprated=True)
        bearing = random.choice([each for each in among if each.bore in practice.BORES])
        raw = {"find": find, **practice.duty(random)}
        typed = find == "rating" or not tabulated
        raw |= {"kind": kind} if typed else {"bearing": bearing.designation}
        if typed and find != "rating":
            raw["rating"] = f"{bearing.rating / 1000:g} kN"
        if find == "force":
            return raw
        radial = bearing.rating * random.uniform(0.04, 0.1)
        axial = practice.kilonewtons(radial * random.uniform(0.5, 0.9)) if combined else None
        raw |= {"radial": practice.kilonewtons(radial), "axial": axial}
        if combined and typed:
            raw |= {"x": 0.4, "y": bearing.y} if bearing.y else {"x": 0.56, "y": random.choice([1.55, 1.71, 1.99])}
        return raw

    return practice.first_sensible(PROBLEM, draw)


PROBLEM = Problem(
    "bearing.life",
    _("Life of a rolling bearing"),
    button=_("Life from given loads"),
    words=rf"{_WANTED}(?:долговечность|ресурс|грузоподъемность)[^.]*подшипник"
    r"|bearing life|life of (?:\w+ ){1,3}bearing",
    fields=[
        FIND,
        SOURCE,
        KIND,
        inputs.SHOCKS,
        BEARING,
        inputs.RATING.but(when=SOURCE.is_("rating")),
        RADIAL,
        AXIAL,
        AXIAL.but(role=Role.REQUIRED, sign=Sign.POSITIVE, example=2.4, when=_LOADED & _THRUST),
        RADIAL_FACTOR,
        inputs.AXIAL_FACTOR.but(when=RADIAL_FACTOR.when, example=1.71),
        inputs.SPEED,
        *inputs.life_inputs(optional=FIND.is_("life")),
        *inputs.factor_inputs(),
        inputs.ROTATION_FACTOR.but(when=~_THRUST),
        inputs.OWN_RATING.but(when=_TABULATED),
        inputs.LIMIT_RATIO.but(when=_COMBINED),
        inputs.OWN_AXIAL_FACTOR.but(when=_COMBINED & _TABULATED),
    ],
    premises=[*premises.COMMON, Premise("radial_only", _("there is no axial load"), when=~_LOADED & ~_THRUST)],
    write=write,
    invent=invent,
)
