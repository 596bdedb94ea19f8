"""Trying bearings of one bore, series by series, until one lasts long enough."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass

from solvers.bearings import endurance, inputs
from solvers.bearings.endurance import Duty
from solvers.core.formula import Term, constant
from solvers.core.phrase import Phrase, Refusal, _, template
from solvers.core.quantities import FORCE, LENGTH, NUMBER, Amount, Quantity
from solvers.core.solution import Check, Mistake, Solution, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.bearings import Bearing, Kind, bearings

# The booklet goes from the light series straight to the medium one; the others are tried only if asked for.
_NEXT_SERIES = {
    "extra_light": ("light", "medium"),
    "light": ("medium", "medium_wide", "heavy"),
    "light_wide": ("medium", "medium_wide"),
    "medium": ("medium_wide", "heavy"),
}
BEARING = Unknown(
    "bearing",
    "№",
    NUMBER,
    _("Bearing from the table"),
    idea=_("Find the table of this type and series, and in it the row whose bore equals the journal's diameter."),
    why=_(
        "From 20 mm up, the last two digits of the number are the bore divided by 5; the digit before them is the "
        "series. A lighter series is smaller and cheaper, so it is tried first."
    ),
)
_OTHER_SERIES = Mistake("other_series", _("The bore is right, but this bearing is of another series."))
_OTHER_BORE = Mistake("other_bore", _("The bore of this bearing differs from the journal's diameter."))


@dataclass(frozen=True)
class Trial:
    """One bearing under calculation. The steps of the last trial have plain names, those of the others a suffix."""

    sheet: Worksheet
    bearing: Bearing
    own: Mapping[str, Term]
    """The student's own figures, which replace the table's."""
    suffix: str = ""
    repeated: bool = False
    """The tutor does not ask again for the routine of a calculation that has just been done."""

    def named(self, unknown: Unknown) -> Unknown:
        return unknown.but(name=unknown.name + self.suffix)

    def figure(self, name: str, symbol: str, value: float, quantity: Quantity = NUMBER) -> Term:
        tabulated = constant(f"table_{name}{self.suffix}", symbol, value, quantity, BEARING.name + self.suffix)
        return self.own.get(name) or self.sheet.solution.terms.setdefault(tabulated.name, tabulated)

    @property
    def C(self) -> Term:
        return self.figure("rating", "C", self.bearing.rating, FORCE)

    @property
    def C_0(self) -> Term:
        return self.figure("static_rating", "C_0", self.bearing.static_rating, FORCE)

    @property
    def e(self) -> Term:
        return self.figure("e", "e", self.bearing.e)

    @property
    def Y(self) -> Term:
        return self.figure("y", "Y", self.bearing.y)

    @property
    def sizes(self) -> list[Term]:
        bearing = self.bearing
        width = {"tapered": "T", "thrust": "H"}.get(bearing.kind, "B")
        sizes = ("bore", "d", bearing.bore), ("outer", "D", bearing.outer), ("width", width, bearing.width)
        return [self.figure(*size, LENGTH) for size in sizes]

    def describe(self) -> None:
        bearing = self.bearing
        figures = [*self.sizes, self.C, self.C_0, *([self.e, self.Y] if bearing.kind == "tapered" else [])]
        tabulated = [term for term in figures if term.name not in self.own]
        text = _("By {standard} the bearing {bearing} has {figures}.")
        self.sheet.note(text(standard=bearing.standard, bearing=bearing.title, figures=tabulated))
        if self.own:
            self.sheet.note(_("From your book: {figures}.", figures=list(self.own.values())))
        if not bearing.verified and len(self.own) < (3 if bearing.kind == "tapered" else 1):
            text = _(
                "The figures of the bearing {bearing} are unverified. Compare them with your book's and enter those."
            )
            self.sheet.warn(text(bearing=bearing.title))


Load = Callable[[Trial], Term]
"""Writes whatever depends on the bearing, and returns its equivalent load."""


def own_figures(sheet: Worksheet) -> dict[str, Term]:
    terms = map(sheet.get, (inputs.OWN_RATING, inputs.LIMIT_RATIO, inputs.OWN_AXIAL_FACTOR))
    return {term.name: term for term in terms if term}


def family(kind: Kind, uprated: bool) -> list[Bearing]:
    return [bearing for bearing in bearings() if bearing.kind == kind and bearing.uprated == uprated]


def _heavier(among: Sequence[Bearing], bore: float, series: str) -> list[Bearing]:
    return [each for name in _NEXT_SERIES.get(series, ()) for each in among if (each.bore, each.series) == (bore, name)]


def _from_series(among: Sequence[Bearing], bore: float, series: str) -> list[Bearing]:
    return [each for each in among if (each.bore, each.series) == (bore, series)] + _heavier(among, bore, series)


def candidates(sheet: Worksheet, among: Sequence[Bearing]) -> list[Bearing]:
    """The bearings that fit the journal, in the order of trying."""
    bore, series = sheet[inputs.BORE].value, sheet.solution.values["series"]
    if fitting := _from_series(among, bore, series):
        return fitting
    bores = {each.bore for each in among if each.series == series}
    nearest = sorted(sorted(bores, key=lambda each: abs(each - bore))[:2])
    reason = _(
        "{standard}, {series:lower}: my table has no bearing with this bore. The nearest bores: {bores}. "
        "Change the journal's diameter."
    )
    bores_shown = [Amount(each, LENGTH, exact=True) for each in nearest]
    raise Refusal(reason(standard=among[0].standard, series=inputs.SERIES_NAMES[series], bores=bores_shown), "bore")


def neighbours(bearing: Bearing, among: Sequence[Bearing]) -> list[Bearing]:
    """The other series of this bore, and the next bore of this series."""
    series = [each for each in among if each.series == bearing.series and each != bearing]
    beside = min(series, key=lambda each: abs(each.bore - bearing.bore))
    return [each for each in among if each.bore == bearing.bore or each == beside]


def given_trial(sheet: Worksheet, bearing: Bearing) -> Trial:
    trial = Trial(sheet, bearing, own_figures(sheet))
    with sheet.section(BEARING.title):
        trial.describe()
    sheet.solution.figure = bearing
    return trial


def rate(trial: Trial, R_E: Term, duty: Duty) -> tuple[Term, Check | None]:
    sheet, exponent = trial.sheet, endurance.exponent_for(trial.bearing.kind)
    with sheet.section(endurance.LIFE.title):
        life = endurance.find_life(sheet, trial.named(endurance.LIFE), trial.C, trial.C_0, R_E, exponent, duty)
        limit = duty.required_life
        return life, sheet.check(endurance.LIFE_CHECK, life, limit, "≥", final=not trial.suffix) if limit else None


def _drafted(bearing: Bearing, own: Mapping[str, Term], load: Load, duty: Duty) -> Check:
    """The life check as it would come out, with nothing written down."""
    trial = Trial(Worksheet(Solution("", template(""), {}, [], []), {}, {}), bearing, own)
    _life, check = rate(trial, load(trial), duty)
    assert check
    return check


def _first_lasting(among: Sequence[Bearing], load: Load, duty: Duty) -> Bearing | None:
    for bearing in among:
        # A large tapered bearing may not fit the span.
        with suppress(Refusal):
            if _drafted(bearing, {}, load, duty).holds:
                return bearing
    return None


def _larger_journal(among: Sequence[Bearing], bore: float, load: Load, duty: Duty) -> Phrase:
    bores = sorted({each.bore for each in among if each.bore > bore})
    if bearing := _first_lasting([each for size in bores for each in _from_series(among, size, "light")], load, duty):
        text = _("With a journal of {bore} the bearing {bearing} would do.")
        return text(bore=Amount(bearing.bore, LENGTH, exact=True), bearing=bearing.title)
    return _("No larger bearing in the table would do. Check the units, or lower the load or the required life.")


def up_to_lasting(sheet: Worksheet, among: Sequence[Bearing], load: Load, duty: Duty) -> list[Bearing]:
    """The bearings that are tried; the last of them serves."""
    order, lives = candidates(sheet, among), []
    for number, bearing in enumerate(order):
        check = _drafted(bearing, {} if number else own_figures(sheet), load, duty)
        if check.holds:
            return order[: number + 1]
        lives.append(template("{bearing} — {life:value}", bearing=bearing.title, life=check.actual))
    reason = _("No standard bearing of this bore lasts {required:value}: {lives}. {advice}")
    advice = _larger_journal(among, order[0].bore, load, duty)
    raise Refusal(reason(required=duty.required_life, lives=lives, advice=advice), inputs.BORE.name)


def select_by_life(sheet: Worksheet, among: Sequence[Bearing], load: Load, duty: Duty, *basis: Term) -> None:
    """The booklet's way: take a bearing, find its life, and repeat with the next series if that is too short.

    The basis is the earlier results that decide which trial is the last.
    """
    tried = up_to_lasting(sheet, among, load, duty)
    for number, bearing in enumerate(tried):
        suffix = "" if bearing == tried[-1] else f"_{bearing.series}"
        series = inputs.SERIES_NAMES[bearing.series]
        title = _("Trial {number}: {series:lower}", number=number + 1, series=series)
        # A repeated calculation goes under one heading.
        with sheet.section(title) if number else nullcontext():
            with sheet.section(title):
                taken = _take(sheet, BEARING.but(name=BEARING.name + suffix, title=title), bearing, among, basis)
                trial = Trial(sheet, taken, {} if number else own_figures(sheet), suffix, repeated=number > 0)
                trial.describe()
            R_E = load(trial)
            life, check = rate(trial, R_E, duty)
    answer_selected(trial, tried[:-1])
    conclude(trial, R_E, life, check, duty)


def _take(
    sheet: Worksheet, unknown: Unknown, bearing: Bearing, among: Sequence[Bearing], basis: Sequence[Term]
) -> Bearing:
    offered = neighbours(bearing, among)
    others = [each for each in offered if each != bearing]
    mistakes = {_OTHER_SERIES if each.bore == bearing.bore else _OTHER_BORE: each for each in reversed(others)}
    reason = _("For the journal {bore} we take the bearing {chosen}.", bore=sheet[inputs.BORE])
    return sheet.select(unknown, bearing, reason, [sheet[inputs.BORE], *basis], offered, mistakes)


def answer_selected(trial: Trial, rejected: Sequence[Bearing]) -> None:
    sheet, bearing = trial.sheet, trial.bearing
    sheet.solution.figure = bearing
    sheet.seek(_("the bearing and its life"))
    text = _("{kind} {bearing}, {standard}, {series:lower}; {rating}.")
    kind, series = inputs.KIND_NAMES[bearing.kind], inputs.SERIES_NAMES[bearing.series]
    sheet.answer(
        text(kind=kind, bearing=bearing.title, standard=bearing.standard, series=series, rating=trial.C), BEARING
    )
    if rejected:
        sheet.answer(_("Rejected for too short a life: {bearings}.", bearings=[each.title for each in rejected]))
    if rejected and own_figures(sheet):
        text = _(
            "Your book's figures were used for {first} only. To use its figures for {last}, "
            "start from that series and enter them."
        )
        sheet.warn(text(first=rejected[0].title, last=bearing.title))


def conclude(trial: Trial, R_E: Term, life: Term, check: Check | None, duty: Duty) -> None:
    endurance.answer_life(trial.sheet, life, check, R_E, endurance.exponent_for(trial.bearing.kind), duty)
    endurance.warn_if_overloaded(trial.sheet, R_E, trial.C)


def check_given(sheet: Worksheet, bearing: Bearing, load: Load, duty: Duty) -> None:
    trial = given_trial(sheet, bearing)
    R_E = load(trial)
    life, check = rate(trial, R_E, duty)
    sheet.seek(_("the life {life:symbol}", life=life))
    conclude(trial, R_E, life, check, duty)
    if check and not check.holds:
        among = family(bearing.kind, bearing.uprated)
        if heavier := _first_lasting(_heavier(among, bearing.bore, bearing.series), load, duty):
            sheet.answer(_("The bearing {bearing}, of the same bore, would do.", bearing=heavier.title))
        else:
            sheet.answer(_larger_journal(among, bearing.bore, load, duty))
