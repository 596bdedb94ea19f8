"""A thrust ball bearing under a vertical shaft, selected by its required rating: task 94."""

from random import Random

from solvers.bearings import endurance, inputs, practice, selection
from solvers.bearings.endurance import BALLS, Duty
from solvers.bearings.selection import Trial
from solvers.core.fields import Raw
from solvers.core.formula import Term, constant
from solvers.core.phrase import _
from solvers.core.problem import Problem
from solvers.core.quantities import FORCE
from solvers.core.solution import Mistake
from solvers.core.worksheet import Worksheet

FIND = inputs.bearing_goal(inputs.SELECT, inputs.CHECK_LIFE, inputs.FIND_FORCE, default="bearing")
_SELECTING = FIND.is_("bearing")
BEARING = inputs.bearing_input("thrust", example="8207", when=~_SELECTING)
AXIAL = inputs.AXIAL_FORCE.but(aliases=("F", "Ra"), example=7, when=~FIND.is_("force"))

_BEARING = selection.BEARING.but(
    idea=_("Among the bearings with this bore, go from series to series until the dynamic rating is enough.")
)
_TOO_WEAK = Mistake("rating_too_small", _("The dynamic rating of this bearing is below the required one."))
_OVERSIZED = Mistake("oversized", _("This bearing would last, but a lighter series is enough."))


def write(sheet: Worksheet) -> None:
    duty = endurance.read_duty(sheet)
    if sheet[FIND] == "force":
        C = selection.given_trial(sheet, sheet[BEARING]).C
        endurance.answer_load(sheet, endurance.allowable_load(sheet, C, BALLS, duty, "force_allowable"), duty)
        return
    R_E = endurance.plain_load(sheet, endurance.THRUST_LOAD, sheet[AXIAL], duty)
    if sheet[FIND] == "check":
        selection.check_given(sheet, sheet[BEARING], lambda trial: R_E, duty)
    else:
        trial = _select(sheet, R_E, duty)
        selection.conclude(trial, R_E, *selection.rate(trial, R_E, duty), duty)


def _select(sheet: Worksheet, R_E: Term, duty: Duty) -> Trial:
    required = endurance.required_rating(sheet, R_E, BALLS, duty)
    among, own = selection.family("thrust", uprated=False), selection.own_figures(sheet)
    # The required rating, which the tutor may have replaced, decides; so the load is taken back from it.
    load = constant("load", "", required.value / duty.load_ratio(BALLS).evaluate(), FORCE)
    *rejected, enough = selection.up_to_lasting(sheet, among, lambda trial: load, duty)
    heavier = selection.candidates(sheet, among)[len(rejected) + 1 :]
    with sheet.section(_BEARING.title):
        for number, bearing in enumerate(rejected):
            C = Trial(sheet, bearing, {} if number else own, f"_{bearing.series}").C
            text = _("{series}, bearing {bearing}: {rating} < {required}, which is not enough.")
            sheet.note(
                text(series=inputs.SERIES_NAMES[bearing.series], bearing=bearing.title, rating=C, required=required)
            )
        reason = _("For the journal {bore} we take the bearing {chosen}: its rating is not below the required one.")
        bore = sheet[inputs.BORE]
        mistakes = {_TOO_WEAK: rejected[-1] if rejected else None, _OVERSIZED: heavier[0] if heavier else None}
        chosen = sheet.select(
            _BEARING, enough, reason(bore=bore), [required, bore], selection.neighbours(enough, among), mistakes
        )
        trial = Trial(sheet, chosen, {} if rejected else own)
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
    write=write,
    invent=invent,
)
