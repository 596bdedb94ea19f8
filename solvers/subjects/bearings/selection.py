"""Trying bearings of one bore, series by series, until one lasts long enough."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass

from solvers.authoring import *
from solvers.core.solution import Solution
from solvers.standards.bearings import KIND_NAMES, SERIES_NAMES, Bearing, Kind, bearings
from solvers.subjects.bearings import endurance, inputs, limits
from solvers.subjects.bearings.endurance import Duty
from solvers.subjects.bearings.limits import Loading

# The booklet goes from the light series straight to the medium one; the others are tried only if asked for.
_NEXT_SERIES = {
    "extra_light": ("light", "medium"),
    "light": ("medium", "medium_wide", "heavy"),
    "light_wide": ("medium", "medium_wide"),
    "medium": ("medium_wide", "heavy"),
}
BEARING = Sought("bearing", "№", NUMBER, _("Bearing from the table")).explained(
    idea=_("Find the table of this type and series, and in it the row whose bore equals the journal's diameter."),
    why=_(
        "From 20 mm up, the last two digits of the number are the bore divided by 5; the digit before them is the "
        "series. A lighter series is smaller and cheaper, so it is tried first."
    ),
)


@dataclass(frozen=True)
class Chosen(Figure):
    bearing: Bearing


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

    def _tabulated(self, name: str, symbol: str, value: float, quantity: Quantity = NUMBER) -> Term:
        tabulated = constant(f"table_{name}{self.suffix}", symbol, value, quantity, BEARING.name + self.suffix)
        return self.own.get(name) or self.sheet.solution.terms.setdefault(tabulated.name, tabulated)

    @property
    def C(self) -> Term:
        return self._tabulated("rating", "C", self.bearing.rating, FORCE)

    @property
    def C_0(self) -> Term:
        return self._tabulated("static_rating", "C_0", self.bearing.static_rating, FORCE)

    @property
    def e(self) -> Term:
        return self._tabulated("e", "e", self.bearing.e)

    @property
    def Y(self) -> Term:
        return self._tabulated("y", "Y", self.bearing.y)

    @property
    def sizes(self) -> list[Term]:
        bearing = self.bearing
        width = {"tapered": "T", "thrust": "H"}.get(bearing.kind, "B")
        sizes = ("bore", "d", bearing.bore), ("outer", "D", bearing.outer), ("width", width, bearing.width)
        return [self._tabulated(*size, LENGTH) for size in sizes]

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


@dataclass(frozen=True)
class Outcome:
    """What came of a trial. A check is None where it is not made."""

    trial: Trial
    equivalent: Term
    life: Term
    lasting: Check | None
    static: Check | None

    @property
    def lasts(self) -> bool:
        return not self.lasting or self.lasting.holds

    @property
    def serves(self) -> bool:
        return self.lasts and (not self.static or self.static.holds)


Load = Callable[[Trial], Loading]
"""Writes whatever depends on the bearing, and returns its loads."""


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
    raise Refusal(reason(standard=among[0].standard, series=SERIES_NAMES[series], bores=bores_shown), "bore")


def neighbours(bearing: Bearing, among: Sequence[Bearing]) -> list[Bearing]:
    """The other series of this bore, and the next bore of this series."""
    series = [each for each in among if each.series == bearing.series and each != bearing]
    beside = min(series, key=lambda each: abs(each.bore - bearing.bore))
    near = [each for each in among if each.bore == bearing.bore or each == beside]
    return sorted(near, key=lambda each: (each.bore, each.rating))


def given_trial(sheet: Worksheet, bearing: Bearing) -> Trial:
    trial = Trial(sheet, bearing, own_figures(sheet))
    with sheet.section(BEARING.title):
        trial.describe()
    sheet.solution.figure = Chosen(bearing)
    return trial


def allowable_load(sheet: Worksheet, bearing: Bearing, duty: Duty, final: bool = True) -> Term:
    trial = given_trial(sheet, bearing)
    limits.warn_if_too_fast(sheet, bearing, duty.n)
    return endurance.allowable_load(sheet, trial.C, trial.C_0, endurance.exponent_for(bearing.kind), duty, final)


def rate(trial: Trial, loading: Loading, duty: Duty) -> Outcome:
    sheet, kind, R_E, final = trial.sheet, trial.bearing.kind, loading.equivalent, not trial.suffix
    with sheet.section(endurance.LIFE.title):
        unknown, exponent = trial.named(endurance.LIFE), endurance.exponent_for(kind)
        life = endurance.find_life(sheet, unknown, trial.C, trial.C_0, R_E, exponent, duty)
        lasting = endurance.check_life(sheet, life, duty, final)
    Y = trial.Y if kind == "tapered" else None
    static = limits.check_static(sheet, trial.named(limits.STATIC_LOAD), loading, trial.C_0, Y, duty.n, final)
    return Outcome(trial, R_E, life, lasting, static)


def _drafted(bearing: Bearing, own: Mapping[str, Term], load: Load, duty: Duty) -> Outcome:
    """The trial as it would come out, with nothing written down."""
    trial = Trial(Worksheet(Solution("", template(""), {}, [], []), {}, {}), bearing, own)
    return rate(trial, load(trial), duty)


def _first_serving(among: Sequence[Bearing], load: Load, duty: Duty) -> Bearing | None:
    for bearing in among:
        # A large tapered bearing may not fit the span.
        with suppress(Refusal):
            if _drafted(bearing, {}, load, duty).serves:
                return bearing
    return None


def _larger_journal(among: Sequence[Bearing], bore: float, load: Load, duty: Duty) -> Phrase:
    bores = sorted({each.bore for each in among if each.bore > bore})
    if bearing := _first_serving([each for size in bores for each in _from_series(among, size, "light")], load, duty):
        text = _("With a journal of {bore} the bearing {bearing} would do.")
        return text(bore=Amount(bearing.bore, LENGTH, exact=True), bearing=bearing.title)
    return _("No larger bearing in the table would do. Check the units, or lower the load or the required life.")


def up_to_serving(sheet: Worksheet, among: Sequence[Bearing], load: Load, duty: Duty) -> list[Outcome]:
    """The trials in their order. The last one serves or, where none does, at least lasts."""
    tried: list[Outcome] = []
    for bearing in candidates(sheet, among):
        try:
            tried.append(_drafted(bearing, {} if tried else own_figures(sheet), load, duty))
        except Refusal:
            if not any(each.lasts for each in tried):
                raise
            break
        if tried[-1].serves:
            break
    if lasting := [number for number, each in enumerate(tried, 1) if each.lasts]:
        return tried[: lasting[-1]]
    lives = [template("{bearing} — {life:value}", bearing=each.trial.bearing.title, life=each.life) for each in tried]
    reason = _("No standard bearing of this bore lasts {required:value}: {lives}. {advice}")
    advice = _larger_journal(among, sheet[inputs.BORE].value, load, duty)
    raise Refusal(reason(required=duty.required_life, lives=lives, advice=advice), inputs.BORE.name)


def select_by_life(sheet: Worksheet, among: Sequence[Bearing], load: Load, duty: Duty, *basis: Term) -> None:
    """The booklet's way: take a bearing, find its life, and repeat with the next series if that is too short.

    The basis is the earlier results that decide which trial is the last.
    """
    drafts = up_to_serving(sheet, among, load, duty)
    tried = [each.trial.bearing for each in drafts]
    for number, bearing in enumerate(tried):
        suffix = "" if bearing == tried[-1] else f"_{bearing.series}"
        series = SERIES_NAMES[bearing.series]
        title = _("Trial {number}: {series:lower}", number=number + 1, series=series)
        # A repeated calculation goes under one heading.
        with sheet.section(title) if number else nullcontext():
            with sheet.section(title):
                taken = _take(sheet, BEARING.but(name=BEARING.name + suffix, title=title), bearing, among, basis)
                own = own_figures(sheet) if taken == tried[0] else {}
                trial = Trial(sheet, taken, own, suffix, repeated=number > 0)
                trial.describe()
            outcome = rate(trial, load(trial), duty)
    answer_selected(trial, drafts[:-1])
    conclude(outcome, load, duty)


def _take(
    sheet: Worksheet, unknown: Unknown, bearing: Bearing, among: Sequence[Bearing], basis: Sequence[Term]
) -> Bearing:
    offered = neighbours(bearing, among)
    others = [each for each in offered if each != bearing]
    other_series = Mistake("other_series", _("The bore is right, but this bearing is of another series."))
    other_bore = Mistake("other_bore", _("The bore of this bearing differs from the journal's diameter."))
    mistakes = {other_series if each.bore == bearing.bore else other_bore: each for each in reversed(others)}
    reason = _("For the journal {bore} we take the bearing {chosen}.", bore=sheet[inputs.BORE])
    return sheet.select(unknown, bearing, reason, [sheet[inputs.BORE], *basis], offered, mistakes)


def answer_selected(trial: Trial, rejected: Sequence[Outcome]) -> None:
    sheet, bearing = trial.sheet, trial.bearing
    sheet.solution.figure = Chosen(bearing)
    sheet.seek(_("the bearing and its life"))
    text = _("{kind} {bearing}, {standard}, {series:lower}; {rating}.")
    kind, series = KIND_NAMES[bearing.kind], SERIES_NAMES[bearing.series]
    named = text(kind=kind, bearing=bearing.title, standard=bearing.standard, series=series, rating=trial.C)
    sheet.answer(named, BEARING)
    if short := [each.trial.bearing.title for each in rejected if not each.lasts]:
        sheet.answer(_("Rejected for too short a life: {bearings}.", bearings=short))
    if dented := [each.trial.bearing.title for each in rejected if each.lasts]:
        sheet.answer(_("Rejected for too low a static rating: {bearings}.", bearings=dented))
    # Only a student's own pick can have another bore. It must not pass for a permitted choice.
    journal, bore = sheet[inputs.BORE], trial.sizes[0]
    if bore.value != journal.value:
        fit = _("Suitability of the bearing's bore")
        sheet.check(fit, bore, journal, "≤" if bore.value > journal.value else "≥", of=fit)
    if rejected and own_figures(sheet):
        text = _(
            "Your book's figures were used for {first} only. To use its figures for {last}, "
            "start from that series and enter them."
        )
        sheet.warn(text(first=rejected[0].trial.bearing.title, last=bearing.title))


def conclude(outcome: Outcome, load: Load, duty: Duty) -> None:
    sheet, bearing, R_E = outcome.trial.sheet, outcome.trial.bearing, outcome.equivalent
    endurance.answer_life(sheet, outcome.life, outcome.lasting, R_E, endurance.exponent_for(bearing.kind), duty)
    if outcome.static:
        sheet.answer(verdict(outcome.static))
    endurance.warn_if_overloaded(sheet, R_E, outcome.trial.C, duty)
    limits.warn_if_too_fast(sheet, bearing, duty.n)
    if outcome.serves:
        return
    among = family(bearing.kind, bearing.uprated)
    if heavier := _first_serving(_heavier(among, bearing.bore, bearing.series), load, duty):
        sheet.answer(_("The bearing {bearing}, of the same bore, would do.", bearing=heavier.title))
    else:
        sheet.answer(_larger_journal(among, bearing.bore, load, duty))


def check_given(sheet: Worksheet, bearing: Bearing, load: Load, duty: Duty) -> None:
    trial = given_trial(sheet, bearing)
    outcome = rate(trial, load(trial), duty)
    sheet.seek(_("the life {life:symbol}", life=outcome.life))
    conclude(outcome, load, duty)
