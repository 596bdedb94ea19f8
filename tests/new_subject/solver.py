"""The least that a subject can be."""

from solvers.core.fields import Number
from solvers.core.phrase import _
from solvers.core.problem import Problem, Topic
from solvers.core.quantities import AREA, FORCE, STRESS
from solvers.core.solution import Unknown

LOAD = Number("force", _("Force"), help=_("Across the pin."), symbol="F", quantity=FORCE, unit="kN", example=30)
SECTION = Number("area", _("Area"), help=_("Of the pin."), symbol="A", quantity=AREA, unit="mm^2", example=400)
SHEAR = Unknown("stress", "τ", STRESS, _("Shear stress"), idea=_("Find the cut."), why=_("It bears the whole force."))


def write(sheet):
    stress = sheet.step(SHEAR, sheet[LOAD] / sheet[SECTION])
    sheet.seek(stress)
    sheet.answer(_("The pin bears {stress}.", stress=stress), stress)


PROBLEM = Problem(
    "pin.shear",
    _("Pin in shear"),
    button=_("Pin"),
    fields=[LOAD, SECTION],
    write=write,
    invent=lambda random: {"force": random.randrange(20, 45), "area": 400},
)
TOPIC = Topic("pin", _("Pins"), [PROBLEM], section="joints")
