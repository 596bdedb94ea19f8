import math
from random import Random

import pytest

from media import pictures
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal
from solvers.subjects.drives.inputs import STAGES
from solvers.subjects.drives.stages import KINDS, Stage
from tests.media.legibility import check_legible

DRIVE = PROBLEMS["drive"]


def solve(**inputs):
    """The results in watts, rpm and N·mm."""
    return {name: result.value for name, result in DRIVE.solve_raw(inputs).results.items()}


@pytest.mark.outside
def test_conveyor():
    results = solve(
        force=4,
        velocity=1.2,
        diameter=400,
        stages=["belt 2.5 0.95", "gear z1=20 z2=100 0.97", "coupling"],
        bearing_efficiency=0.99,
    )
    # η = 0.95·0.97·0.98·0.99³ = 0.87625; the drum makes 72/(0.4π) = 57.296 rpm under 800 N·m.
    assert (results["ratio"], results["efficiency"]) == pytest.approx((12.5, 0.87625), rel=1e-5)
    assert results["motor_power"] == pytest.approx(4800 / 0.87625, rel=1e-5)
    speeds = [results[name] for name in ("motor_speed", "speed_2", "speed_3", "speed")]
    assert speeds == pytest.approx([716.20, 286.48, 57.296, 57.296], rel=1e-4)
    # Back from the drum: 800/0.9702 = 824.57; /(5·0.9603) = 171.73; /(2.5·0.9405) = 73.039.
    torques = [results[name] / 1000 for name in ("torque", "torque_3", "torque_2", "motor_torque")]
    assert torques == pytest.approx([800, 824.57, 171.73, 73.039], rel=1e-4)


@pytest.mark.outside
def test_from_the_motor():
    results = solve(motor_power=4, motor_speed="100 rad/s", stages=["worm 20 0.8", "chain 2 0.9"])
    assert (results["motor_torque"], results["torque_2"], results["torque"]) == pytest.approx((40e3, 640e3, 1152e3))
    assert (results["power"], results["speed"]) == pytest.approx((2880, 2.5 * 30 / math.pi))


@pytest.mark.outside
def test_the_ratio_of_one_stage():
    results = solve(power=3, speed=60, motor_speed=1440, stages=["belt ?", "gear 6"])
    assert (results["ratio"], results["ratio_1"], results["speed_2"]) == pytest.approx((24, 4, 360))
    assert results["motor_power"] == pytest.approx(3000 / (0.95 * 0.97))


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [
        ({"power": 3, "speed": 10, "motor_speed": 1440, "stages": ["belt ?", "gear 6"]}, "too large"),
        ({"power": 3, "speed": 500, "motor_speed": 1440, "stages": ["belt ?", "gear 6"]}, "speed the rotation up"),
        ({"power": 3, "speed": 24, "motor_speed": 1440, "stages": ["belt ?", "spur 20"]}, "too large"),
        ({"power": 3, "speed": 60, "stages": ["spur 20"]}, "too large"),
        ({"motor_power": 3, "motor_speed": 960, "stages": ["spur z1=10 z2=200"]}, "too large"),
        ({"motor_power": 3, "motor_speed": 960, "stages": ["gear z1=80 z2=20"]}, "speed the rotation up"),
        ({"motor_power": 3, "motor_speed": 960, "stages": ["worm 3"]}, "too small"),
        ({"motor_power": 3, "motor_speed": 960, "stages": ["worm 40 0.98"]}, "is unusual"),
        ({"motor_power": 3, "motor_speed": 15_000, "stages": ["gear 4"]}, "No ordinary induction motor"),
        ({"power": 3, "speed": 20, "motor_speed": 100, "stages": ["gear ?"]}, "No ordinary induction motor"),
        # 700/500 and 3000/500.
        ({"power": 3, "speed": 500, "stages": ["belt 5", "gear 6"]}, "between 1.4 and 6"),
    ],
)
def test_a_drive_that_nobody_builds_is_flagged(inputs, warning):
    (only,) = DRIVE.solve_raw(inputs).warnings
    assert warning in plain(only, "en")


def test_an_assumed_efficiency_is_an_input_that_can_be_changed():
    inputs = {"power": 3, "speed": 30, "stages": ["belt 2", "gear 4", "gear 3 0.98"]}
    assert DRIVE.case(DRIVE.load(inputs)).assumed == {"belt_efficiency", "gear_efficiency"}
    assert solve(**inputs, gear_efficiency=0.96)["efficiency"] == pytest.approx(0.95 * 0.96 * 0.98)


def test_every_shaft_has_power_equal_to_torque_times_speed_and_the_goals_agree():
    for seed in range(40):
        inputs = DRIVE.invent(Random(seed))
        known = {name: term.value for name, term in DRIVE.solve_raw(inputs).terms.items()}
        for shaft in ["motor_{}", *(f"{{}}_{n}" for n in range(2, len(inputs["stages"]) + 1))]:
            n, P, T = (known[shaft.format(name)] for name in ("speed", "power", "torque"))
            assert pytest.approx(T * n / 9549.3, rel=1e-5) == P
        if inputs["find"] == "motor":
            train = {name: inputs[name] for name in ("stages", "bearing_efficiency")}
            back = solve(motor_power=f"{known['motor_power']} W", motor_speed=known["motor_speed"], **train)
            assert (back["torque"], back["speed"]) == pytest.approx((known["torque"], known["speed"]))
            *others, last = [each for each in inputs["stages"] if each["kind"] != "coupling"]
            couplings = [each for each in inputs["stages"] if each["kind"] == "coupling"]
            sought = {"find": "ratio", "stages": [{**last, "ratio": "?"}, *others, *couplings]}
            found = solve(**inputs | sought, motor_speed=known["motor_speed"])
            assert (found["ratio_1"], found["motor_power"]) == pytest.approx((last["ratio"], known["motor_power"]))


@pytest.mark.parametrize(
    ("line", "stage"),
    [
        ("3 0,95", Stage(None, 3, 0.95)),
        ("Ремённая 3, 0,95", Stage("belt", 3, 0.95)),
        ("2) клиноременная передача: u=2,5; кпд 95%", Stage("belt", 2.5, 0.95)),
        ("зубчато-ременная 2", Stage("belt", 2, None)),
        ("цепная η = 0.9 i = 80/20", Stage("chain", 4, 0.9)),
        ("коническая открытая 3", Stage("open_bevel", 3, None)),
        ("редуктор 12,5 0,94", Stage(None, 12.5, 0.94)),
        ("червячная z1=2 z2=40", Stage("worm", 20, None, ("z", 2, 40))),
        ("косозубая z4=90 z3=18 0,98", Stage("gear", 5, 0.98, ("z", 18, 90))),
        ("belt D1=100 mm D2=250 mm", Stage("belt", 2.5, None, ("d", 100, 250))),
        ("цилиндрическая z2=40 z3=80", Stage("gear", 2, None, ("z", 40, 80))),
        ("коническо-цилиндрический редуктор 12 0,93", Stage(None, 12, 0.93)),
        ("муфта", Stage("coupling", 1, None)),
        ("муфта 0,99", Stage("coupling", 1, 0.99)),
        ("муфта 1", Stage("coupling", 1, None)),
        ("coupling 1 0.99", Stage("coupling", 1, 0.99)),
        ("цепь ? 0,92", Stage("chain", None, 0.92)),
    ],
)
def test_a_stage_is_read_stored_and_typed_back(line, stage):
    assert STAGES.read(line).value == (stage,)
    assert STAGES.load(STAGES.dump((stage,))) == (stage,)
    for language in ("ru", "en"):
        assert STAGES.read(plain(STAGES.typed((stage,)), language)).value == (stage,)


@pytest.mark.parametrize(
    ("stage", "reason"),
    [
        ("3", "needs its ratio and its efficiency"),
        ("belt", "needs its ratio and its efficiency"),
        ("3 0.9 0.8", "needs its ratio and its efficiency"),
        ("0.95 3", "between 0.01 and 1"),
        ("belt -3", "greater than zero"),
        ("червячная d1=50 d2=200", "does not follow from its diameters"),
        ("ремённая d1=20 см d2=400 мм", "same unit"),
        ("двухступенчатый цилиндрический редуктор 20", "needs its ratio and its efficiency"),
        ("цепная 92%", "needs its ratio and its efficiency"),
        ("конвейер 1", "do not know the kind"),
        ("magnet 3", "do not know the kind"),
        ("gear z1=20", "both wheels"),
        ("gear z1=20.5 z2=40", "whole number"),
        ("gear u=2 z1=20 z2=40", "not both"),
        ("coupling 3 0.98", "does not change the speed"),
        ("belt ?", "Every stage needs its ratio"),
        ({"ratio": 3, "loss": 0.1}, "needs its ratio and its efficiency"),
        ({"ratio": [3], "efficiency": 0.9}, "could not read"),
        (7, "needs its ratio and its efficiency"),
    ],
)
def test_a_bad_stage_is_refused_with_the_reason(stage, reason):
    with pytest.raises(Refusal) as refusal:
        solve(torque=800, speed=60, stages=[stage])
    assert reason in plain(refusal.value.reason, "en")


def test_any_train_fits_the_screen():
    random = Random(1)
    trains = [[kind] * 8 for kind in ("gear", "coupling", "worm")]
    for train in trains + [random.choices(list(KINDS), k=random.randint(1, 8)) for _train in range(8)]:
        inputs = {
            "torque": 800,
            "speed": 6,
            "stages": [{"kind": kind, "ratio": 1 if kind == "coupling" else 2} for kind in train],
        }
        assert check_legible(pictures.of_solution("drive", inputs, None, {}, "ru"), train)
