"""The mechanics booklet's four worked examples, by buttons and in one message. The results are the booklet's."""

import pytest

from tests.dialogs.schemes.building import do, last_work, results

BAR = {"force_max": (30, "kN"), "force_min": (-50, "kN"), "stress_min": (-161.3, "MPa"), "elongation": (0.2302, "mm")}
SHAFT = {"torque_max": (5100, "N*m"), "d_strength": (95.3, "mm"), "diameter": (96, "mm")}
CANTILEVER = {"reaction_1": (10, "kN"), "moment_max": (70, "kN*m"), "modulus_required": (437.5, "cm^3")}
OVERHANG = {"reaction_1": (10, "kN"), "reaction_2": (-22, "kN"), "moment_max": (122, "kN*m")}

# The scheme, what the form asks after it, and the results.
BY_BUTTONS = {
    "bar": (
        "/bar|[Заделка слева]|0,2 0,4 0,1 0,5 0,3|[+ Сечение]|[A]|[D]|3,1|[+ Сечение]|[D–G]|1,9"
        "|[+ Сила]|[B ←]|42|[+ Сила]|[C ←]|38|[+ Сила]|[E →]|30",
        "[Эпюры]",
        BAR,
    ),
    "shaft": (
        "/shaft|[Три шкива]|[Уравновешивающий]|[↓ Ведомый]|52|[↓ Ведомый]|50",
        "[Подобрать]|[Круг]|20|30|0,02",
        SHAFT,
    ),
    "cantilever": (
        "/beam|[Заделка слева]|2 6 2|[+ Нагрузка q]|[B ↓]|[C]|5|[+ Момент]|[C ↻]|10|[+ Сила]|[D ↑]|20",
        "[Подобрать]|[Двутавр]|160",
        CANTILEVER,
    ),
    "overhang": (
        "/beam|[Консоль слева]|5 4 6|[B]|[+ Сила]|[A ↓]|18|[+ Сила]|[C ↑]|30|[+ Момент]|[C ↻]|10|[+ Момент]|[D ↺]|20",
        "[Только эпюры]",
        OVERHANG,
    ),
}
IN_ONE_MESSAGE = [
    (
        "bar",
        "брус, заделка слева, 0,7 м 3,1 см2, 0,8 м 1,9 см2, F=42 кН влево на 0,2, F=38 кН влево на 0,6, "
        "F=30 кН вправо на 1,2",
        ["[Эпюры]"],
        BAR,
    ),
    (
        "shaft",
        "вал, ω=20 рад/с, уравновешивающий, ведомый 52 кВт, ведомый 50 кВт, [τ]=30 МПа, [φ]=0,02 рад/м",
        ["[Подобрать]", "[Круг]"],
        SHAFT,
    ),
    (
        "beam",
        "балка 10 м, заделка слева, q=5 кН/м от 2 до 8, M=10 кНм по часовой на 8, F=20 кН вверх на 10, "
        "двутавр, [σ]=160",
        [],
        CANTILEVER,
    ),
    (
        "beam",
        "балка 15 м, опоры 5 и 15, F=18 кН вниз на 0, F=30 кН вверх на 9, M=10 кНм по часовой на 9, "
        "M=20 кНм против часовой на 15",
        ["[Только эпюры]"],
        OVERHANG,
    ),
]


async def assert_solved(world, student, problem, expected):
    assert student.screen.key("Показать решение"), student.screen
    found = results(problem, await last_work(world, student), **{name: unit for name, (_, unit) in expected.items()})
    assert found == pytest.approx({name: value for name, (value, _) in expected.items()}, rel=5e-4)


@pytest.mark.parametrize(("scheme", "rest", "expected"), BY_BUTTONS.values(), ids=BY_BUTTONS)
async def test_by_buttons(world, student, scheme, rest, expected):
    command, *deeds = scheme.split("|")
    await do(student, command, *deeds)
    assert [each.has_photo for each in student.messages] == [True], "one picture is all that the builder leaves"
    await do(student, "[Готово]", *rest.split("|"))
    await assert_solved(world, student, command[1:], expected)


@pytest.mark.parametrize(("problem", "text", "rest", "expected"), IN_ONE_MESSAGE, ids=BY_BUTTONS)
async def test_in_one_message(world, student, problem, text, rest, expected):
    assert "Сравните со своим рисунком" in await student.send(f"/{problem} {text}")
    assert student.screen.has_photo
    await do(student, "[Готово]", *rest)
    await assert_solved(world, student, problem, expected)
