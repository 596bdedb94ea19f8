from random import Random

import pytest

from media.writing.prose import plain
from solvers.core.phrase import LANGUAGES, Refusal
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.shaft import PROBLEM
from tests.solvers.shafts.random_shafts import random_shaft, stepped

SHAFT = {
    "speed": "20 rad/s",
    "allowable_shear": "30 MPa",
    "pulleys": [{"role": "balance"}, {"role": "output", "power": "52 kW"}, {"role": "output", "power": "50 kW"}],
}


@pytest.mark.parametrize(
    "text",
    [
        "вал, ω=20 рад/с, уравновешивающий, ведомый 52 кВт, ведомый 50 кВт, [τ]=30 МПа",
        "вал w=20 уравновешивающий ведомый 52 ведомый 50 [τк]=30",
        "уравновешивающий шкив\nP=52 кВт ведомый\nведомый, 50кВт\nугловая скорость 20 рад/с\n[τ] = 30",
        "shaft, 20 rad/s, balancing, driven 52 kW and driven 50 kW, allowable stress 30 MPa",
    ],
)
def test_a_scheme_in_one_message(text):
    assert PROBLEM.read_scheme(text) == SHAFT


@pytest.mark.parametrize(
    ("piece", "expected"),
    [
        ("n=300 об/мин, [φ0]=0,5 град/м", {"speed": "300 rpm", "allowable_twist": "0.5 deg/m"}),
        ("кольцо c=0,7, определить диаметр", {"section": "hollow", "bore_ratio": "0.7", "find": "size"}),
        ("d=50 мм, d0=30, проверить", {"diameter": "50 mm", "bore": "30 mm", "find": "check"}),
        ("длины 0,5 и 0,8", {"spans": [{"length": "500 mm"}, {"length": "800 mm"}]}),
        ("d1=60, d2=50", {"spans": [{"diameter": "60 mm"}, {"diameter": "50 mm"}]}),
        (
            "участки 0,5 м d=60, 0,8 м d=50",
            {"spans": [{"length": "500 mm", "diameter": "60 mm"}, {"length": "800 mm", "diameter": "50 mm"}]},
        ),
    ],
)
def test_settings_and_spans(piece, expected):
    assert expected.items() <= PROBLEM.read_scheme(f"вал, ведущий, ведомый 5, ведомый 6, {piece}").items()


@pytest.mark.parametrize("piece", ["шпонка 8", "7 кВт", "ведомые 52 и 50 кВт", "ведомый 5 кН", "с изгибом"])
def test_a_piece_is_never_dropped(piece):
    with pytest.raises(Refusal) as refusal:
        PROBLEM.read_scheme(f"вал, ведущий, ведомый 5 кВт, {piece}")
    assert piece in plain(refusal.value.reason, "en")


@pytest.mark.parametrize("text", ["", "вал", "ω=20 [τ]=30", "ведомый 52 кВт", "Для вала P1=35 кВт, P2=20 кВт"])
def test_other_text_is_no_scheme(text):
    assert PROBLEM.read_scheme(text) is None


@pytest.mark.parametrize(
    ("line", "item"),
    [
        ("ведомый 52", {"role": "output", "power": "52 kW"}),
        ("P₂=52 ведомый", {"role": "output", "power": "52 kW", "number": 2}),
        ("ведущий М=500", {"role": "input", "torque": "500 N*m"}),
        ("ведущий 2 кНм", {"role": "input", "torque": "2 kN*m"}),
        ("M4 уравновешивающий", {"role": "balance", "number": 4}),
    ],
)
def test_a_typed_pulley(line, item):
    assert inputs.PULLEYS.dump(inputs.PULLEYS.read(line).value) == [item]


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_item_is_read_back_as_it_is_shown(language):
    for seed in range(4):
        raw = stepped(Random(seed), random_shaft(Random(seed)))
        for field in (inputs.PULLEYS, inputs.SPANS):
            items = field.load(raw[field.name])
            assert field.read(plain(field.typed(items), language)).value == items


@pytest.mark.parametrize("piece", ["участок 1 d=50, участок 2 d=60", "ведущий шкив 1", "2 ведомых", "полый, D=60 d=40"])
def test_a_number_with_two_meanings_is_refused(piece):
    with pytest.raises(Refusal):
        PROBLEM.read_scheme(f"вал, уравновешивающий, ведомый 5 кВт, {piece}")


def test_the_last_unit_of_a_list_serves_all():
    raw = PROBLEM.read_scheme("вал, ведущий, ведомый 5, ведомый 6, длины 50 и 80 см, диаметры 5 и 6 см")
    assert raw["spans"] == [{"length": "500 mm", "diameter": "50 mm"}, {"length": "800 mm", "diameter": "60 mm"}]
