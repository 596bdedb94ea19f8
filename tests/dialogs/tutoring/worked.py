"""Problems small enough to do by hand."""

from dialogs.tutoring.engine.plan import Plan, plan_for
from solvers.core import common
from solvers.core.fields import ALWAYS, Number
from solvers.core.formula import PI, root
from solvers.core.phrase import template
from solvers.core.problem import Problem
from solvers.core.quantities import FORCE, LENGTH, MOMENT, STRESS, TWIST_RATE
from solvers.core.solution import Unknown

# [τ′] = 0.6·160 = 96 MPa; A = 2·0.7·8·60 = 672 mm²; τ = 30 000/672 = 44.6 MPa: it holds.
LAP = {
    "layout": "flank",
    "find": "check",
    "process": "manual_e42",
    "force": "30 kN",
    "leg": "8 mm",
    "length": "60 mm",
    "allowable": "160 MPa",
}
# [σ′] = 0.9·160 = 144 MPa; D₁ = 105 mm; A = π·(114² − 105²)/4 = 1548 mm²; [F] = 144·1548 = 223 kN.
PIPE = {"find": "force", "process": "manual_e42", "diameter": "114 mm", "wall": "4.5 mm", "allowable": "160 MPa"}
# A ≥ 180 000/160 = 1125 mm², so 75×8; L = 180 000/(0.7·8·96) = 334.8; flanks 259.8; toe 259.8·21.5/75 = 74.5 → 75;
# heel 185.3 → 186 mm.
ANGLE = {"find": "length", "frontal": "yes", "process": "manual_e42", "force": "180 kN", "allowable": "160 MPa"}


def lap(**changes):
    return plan_for("weld.lap", LAP | changes)


def pipe():
    return plan_for("weld.pipe", PIPE)


def angle():
    return plan_for("weld.angle", ANGLE | {"angle": None})


def _unknown(name, symbol, quantity):
    return Unknown(name, symbol, quantity, template(name), template(""), template(""))


def _number(name, symbol, quantity, unit):
    return Number(name, template(name), help=template(""), symbol=symbol, quantity=quantity, unit=unit)


def _plan(fields, write, inputs):
    return Plan(Problem("worked", template(""), button=template(""), fields=fields, write=write), inputs)


def shaft():
    """ω = π·955/30 = 100 rad/s; T = 100 N·m; d = ∛(16·10⁵/(π·20)) = 29.4 mm, or ∛(10⁵/(0.1·20)) = 36.8 mm
    by a method allowed here for the test's sake; by stiffness ∜(32·10⁵/(π·8·10⁴·8.73·10⁻⁶)) = 34.8 mm."""
    stress, twist = _number("stress", "[τ]", STRESS, "MPa"), _number("twist", "[θ]", TWIST_RATE, "deg/m")

    def write(sheet):
        T = common.torque(sheet)
        other = root(T / (0.1 * sheet[stress]), 3)
        d = sheet.step(_unknown("d", "d", LENGTH), root(16 * T / (PI * sheet[stress]), 3), alternatives=[other])
        sheet.step(_unknown("stiff", "d_2", LENGTH), root(32 * T / (PI * 8e4 * sheet[twist]), 4))
        sheet.answer(template(""), d)

    inputs = {"power": "10 kW", "speed": "955 rpm", "stress": 20, "twist": 0.5}
    return _plan([*common.torque_inputs(ALWAYS), stress, twist], write, inputs)


def beam():
    """R_B = 10·1/3 = 3.33 kN; R_A = 6.67 kN; M = −R_B·(3 − 1) = −6.67 kN·m; Q = 2·R_B − R_A = 0;
    P = F + M/l = 7.78 kN."""
    force, a, span = _number("F", "F", FORCE, "kN"), _number("a", "a", LENGTH, "m"), _number("l", "l", LENGTH, "m")

    def write(sheet):
        F, l = sheet[force], sheet[span]
        R_B = sheet.step(_unknown("R_B", "R_B", FORCE), F * sheet[a] / l)
        R_A = sheet.step(_unknown("R_A", "R_A", FORCE), F - R_B)
        M = sheet.step(_unknown("M", "M", MOMENT), -R_B * (l - sheet[a]))
        sheet.step(_unknown("rest", "Q", FORCE), 2 * R_B - R_A)
        sheet.answer(template(""), sheet.step(_unknown("P", "P", FORCE), F + M / l))

    return _plan([force, a, span], write, {"F": 10, "a": 1, "l": 3})
