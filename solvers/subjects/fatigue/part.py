"""A part under varying or constant stress: the declaration of the problem and its practice numbers."""

from random import Random

from solvers.authoring import *
from solvers.subjects.fatigue import endurance, inputs, life, safety
from solvers.subjects.fatigue.cycle import describe_cycle
from solvers.subjects.fatigue.inputs import NORMAL, SHEAR


def write(sheet: Worksheet) -> None:
    find = sheet[inputs.FIND]
    stresses = [each for each in (NORMAL, SHEAR) if each.acts.holds(sheet.solution.values)]
    if find == "check":
        endurance.check(sheet, stresses)
    elif find == "stress":
        endurance.allowable_stress(sheet, stresses[0])
    elif find == "life":
        endurance.cycles_to_failure(sheet, stresses[0])
    elif find == "static":
        safety.static(sheet)
    else:
        sheet.seek(_("the parameters of the cycle"))
        for stress in stresses:
            cycle = describe_cycle(sheet, stress)
            found = list(filter(None, [cycle.mean, cycle.amplitude, cycle.ratio]))
            sheet.answer(_("{kind} Its parameters: {found}.", kind=cycle.kind, found=found), *found)


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["check", "check", "check", "cycle", "stress", "life", "static"])
    if find == "static":
        limit = random.choice([240, 280, 320, 360, 540])
        σ, τ = (5 * round(limit * random.uniform(*share) / 5) for share in ((0.3, 0.6), (0.1, 0.25)))
        return {"find": find, "stress_max": σ, "shear_max": τ, "yield": limit}
    R = random.choice([-1, -1, -0.5, -0.25, 0])
    if find == "cycle":
        peak = random.randrange(40, 320, 20)
        return {"find": find, "stress_max": peak, "stress_min": peak * random.choice([R, 0.25, 0.5])}
    part = {
        "endurance": random.randrange(220, 420, 10),
        "k_notch": random.choice([1.9, 2, 2.1, 2.2, 2.4]),
        "k_size": random.choice([0.7, 0.75, 0.8]),
        "k_surface": random.choice([0.85, 0.9, 0.95]),
    }
    part["yield"] = 10 * round(part["endurance"] * random.choice([0.15, 0.16, 0.17]))
    duty = {"life": "unlimited"} if find == "life" else _invent_duty(random)
    asked_for_stress = {"find": "stress", "cycle_ratio": R, **part, **duty}
    if find == "stress":
        return asked_for_stress
    allowed = PROBLEM.solve_raw(asked_for_stress).terms["allowable"].value
    peak = 4 * round(allowed * random.uniform(*((1.1, 1.35) if find == "life" else (0.65, 1.2))) / 4)
    data = {"find": find, "stress_max": peak, "stress_min": peak * R, **part}
    if find == "life":
        return data
    if R == -1:
        torsion = {"shear_max": peak // 2, "shear_min": 0, "k_notch_shear": random.choice([1.5, 1.6, 1.7])}
        data |= {**torsion, "shear_endurance": 10 * round(0.058 * part["endurance"])}
    return data | duty


def _invent_duty(random: Random) -> dict[str, Raw]:
    blocks = [(1, random.choice([4e5, 8e5])), (0.8, random.choice([2e6, 5e6])), (random.choice([0.5, 0.6]), 2e7)]
    duties: list[dict[str, Raw]] = [
        {"life": "unlimited"},
        {"cycles": random.choice([1e6, 2e6, 5e6, 2e7])},
        {"hours": random.choice([400, 500, 1000]), "speed": random.choice([50, 100, 150])},
        {"spectrum": [{"level": level, "cycles": cycles} for level, cycles in blocks]},
    ]
    return random.choice(duties)


_PREMISES = [
    Premise(STEADY_LOAD.name, STEADY_LOAD.text, when=inputs.STATIC),
    Premise(
        "no_notch",
        _("the stresses given already allow for concentration, to which a brittle material is sensitive"),
        when=inputs.STATIC & inputs.BRITTLE,
    ),
    Premise(
        "plain_surroundings",
        _("the part works at room temperature and does not corrode"),
        when=inputs.FATIGUE,
        denied_by=(
            r"коррози(?!онно-?стойк|и нет)|морск\w+ вод|агрессивн\w+ сред|(?:повышенн|высок)\w+ температур|ползучест"
            r"|corrosi(?!on[ -]resist)|sea ?water|(?:elevated|high) temperature|\bcreep"
        ),
        declined=_("The statement speaks of corrosion or heat. My endurance limits allow for neither."),
    ),
    Premise("in_phase", _("σ and τ reach their peaks together"), when=inputs.FATIGUE & inputs.BOTH),
    Premise(
        "not_welded",
        None,
        when=inputs.FATIGUE,
        denied_by=r"\bсварн|\bшов\b|\bшв(?:а|ы|е|ов|ом)\b|\bweld",
        declined=_("The statement is about a weld under a variable load, which has a method of its own that I lack."),
    ),
]
_OUT_OF_ORDER = _("The smallest stress cannot be above the largest. Mind the signs: −100 is less than 40.")
PROBLEM = Problem(
    "fatigue",
    _("Fatigue and safety factors"),
    button=_("Fatigue"),
    words=r"усталост|выносливост|цикл\w* напряжений|fatigue|endurance",
    fields=[
        inputs.FIND,
        inputs.STRESSES,
        inputs.KIND,
        life.LIFE,
        inputs.MATERIAL,
        *NORMAL.cycle_fields(),
        *SHEAR.cycle_fields(),
        inputs.STATIC_NORMAL,
        inputs.STATIC_SHEAR,
        *NORMAL.material_fields(),
        *SHEAR.material_fields(),
        inputs.SIZE,
        inputs.SHEAR_SIZE,
        inputs.SURFACE,
        inputs.HARDENING,
        life.CYCLES,
        life.HOURS,
        life.SPEED,
        life.SPECTRUM,
        life.BASE_CYCLES,
        life.EXPONENT,
        inputs.YIELD,
        inputs.PEAK_YIELD,
        inputs.ULTIMATE,
        inputs.PEAK_ULTIMATE,
        inputs.SHEAR_LIMIT,
        *inputs.SAFETY_FIELDS,
        inputs.YIELD_SAFETY,
        inputs.ULTIMATE_SAFETY,
    ],
    rules=[
        *(Rule([each.minimum, each.maximum], lambda low, high: low <= high, _OUT_OF_ORDER) for each in (NORMAL, SHEAR)),
        Rule(
            [SHEAR.minimum, SHEAR.maximum],
            lambda low, high: -low <= high,
            _("The sign of a shear stress shows only its direction. Swap the signs, so that the larger one is plus."),
        ),
    ],
    write=write,
    invent=invent,
    premises=_PREMISES,
)
