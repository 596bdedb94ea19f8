"""A thrust ball bearing under a vertical shaft, selected by its required rating: task 94."""

from random import Random

from solvers.authoring import *
from solvers.standards.bearings import SERIES_NAMES
from solvers.subjects.bearings import endurance, inputs, practice, premises, selection
from solvers.subjects.bearings.endurance import BALLS, Duty
from solvers.subjects.bearings.limits import Loading
from solvers.subjects.bearings.selection import Trial

FIND = inputs.bearing_goal(inputs.SELECT, inputs.CHECK_LIFE, inputs.FIND_FORCE, default="bearing")
_SELECTING = FIND.is_("bearing")
BEARING = inputs.bearing_input("thrust", example="8207", when=~_SELECTING)
AXIAL = inputs.AXIAL_FORCE.but(aliases=("F", "Ra"), example=7, when=~FIND.is_("force"))


def write(sheet: Worksheet) -> None:
    duty = endurance.read_duty(sheet)
    if sheet[FIND] == "force":
        endurance.answer_allowable(sheet, selection.allowable_load(sheet, sheet[BEARING], duty), duty)
        return
    R_E = endurance.plain_load(sheet, endurance.THRUST_LOAD, sheet[AXIAL], duty)
    loading = Loading(R_E, [(None, sheet[AXIAL])])
    if sheet[FIND] == "check":
        selection.check_given(sheet, sheet[BEARING], lambda trial: loading, duty)
    else:
        outcome = selection.rate(_select(sheet, loading, duty), loading, duty)
        selection.conclude(outcome, lambda trial: loading, duty)


def _select(sheet: Worksheet, loading: Loading, duty: Duty) -> Trial:
    required = endurance.required_rating(sheet, loading.equivalent, BALLS, duty)
    among, own = selection.family("thrust", uprated=False), selection.own_figures(sheet)
    # The required rating, which the tutor may have replaced, decides; so the load is taken back from it.
    load = constant("load", "", required.value / duty.load_ratio(BALLS).evaluate(), FORCE)
    *rejected, last = selection.up_to_serving(sheet, among, lambda trial: Loading(load, loading.supports), duty)
    enough, order = last.trial.bearing, selection.candidates(sheet, among)
    weak = [each.trial.bearing for each in rejected if not each.lasts]
    heavier = order[len(rejected) + 1 :]
    pick = selection.BEARING.but(
        idea=_("Among the bearings with this bore, go from series to series until the dynamic rating is enough.")
    )
    with sheet.section(pick.title):
        for draft in rejected:
            bearing = draft.trial.bearing
            trial = Trial(sheet, bearing, draft.trial.own, f"_{bearing.series}")
            C, needed = (trial.C_0, sheet[AXIAL]) if draft.lasts else (trial.C, required)
            text = _("{series}, bearing {bearing}: {rating} < {required}, which is not enough.")
            sheet.note(text(series=SERIES_NAMES[bearing.series], bearing=bearing.title, rating=C, required=needed))
        reason = _("For the journal {bore} we take the bearing {chosen}: its rating is not below the required one.")
        bore = sheet[inputs.BORE]
        too_weak = Mistake("rating_too_small", _("The dynamic rating of this bearing is below the required one."))
        oversized = Mistake("oversized", _("This bearing would last, but a lighter series is enough."))
        mistakes = {too_weak: weak[-1] if weak else None, oversized: heavier[0] if heavier else None}
        chosen = sheet.select(
            pick, enough, reason(bore=bore), [required, bore], selection.neighbours(enough, among), mistakes
        )
        trial = Trial(sheet, chosen, own if chosen == order[0] else {})
        trial.describe()
    selection.answer_selected(trial, rejected)
    sheet.answer(_("The required rating is {rating}.", rating=required), required)
    return trial


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["bearing", "bearing", "check", "force"])

    def draw() -> dict[str, Raw]:
        bore = random.choice(practice.BORES)
        raw = {"find": find, **practice.duty(random, (16, 20, 25, 30, 40))}
        raw["shocks"] = random.choice(["moderate", "considerable", "heavy"])
        if find != "force":
            raw["axial"] = practice.kilonewtons(bore * random.uniform(90, 240))
        return raw | ({"bore": f"{bore} mm"} if find == "bearing" else {"bearing": f"82{bore // 5:02}"})

    return practice.first_sensible(PROBLEM, draw)


PROBLEM = Problem(
    "bearing.thrust",
    _("Thrust bearing of a vertical shaft"),
    button=_("Thrust, vertical shaft"),
    words=rf"{inputs.THRUST_WORD}\w+ (?:шариков\w+ |шарико)?подшипник|подшипник\w* упорн|thrust (?:ball )?bearing",
    fields=[
        FIND,
        inputs.SHOCKS,
        inputs.series_input("extra_light", "light", "medium", when=_SELECTING),
        AXIAL,
        inputs.BORE.but(when=_SELECTING, example=35),
        BEARING,
        inputs.SPEED.but(example=20),
        *inputs.life_inputs(optional=FIND.is_("check")),
        *inputs.factor_inputs(),
        inputs.OWN_RATING,
    ],
    premises=[*premises.COMMON, premises.NO_RADIAL_FORCE],
    write=write,
    invent=invent,
)
