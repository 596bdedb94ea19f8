"""A variant's values are placed once, and the layout serves any other variant."""

import pytest

from dialogs import schemes
from dialogs.kit.handlers import COMMANDS, MENU, Command, Section
from dialogs.schemes import flow
from solvers.core.phrase import Refusal, _
from tests.dialogs.schemes.building import do, results

BAR = {"A_1": "1.9 cm^2", "A_2": "3.1 cm^2", "F_1": "30 kN", "F_2": "38 kN", "F_3": "42 kN"}
SHAFT = {"P_1": "35 kW", "P_2": "20 kW", "P_3": "15 kW", "M_4": None}
CANTILEVER = {"F": "20 kN", "M": "10 kN*m", "q": "5 kN/m"}
TWO_SUPPORTS = {"F_1": "18 kN", "F_2": "30 kN", "M": "10 kN*m"}


@pytest.fixture
def placing(monkeypatch, student):
    """Opens the builder as a booklet's task would, does the deeds, and returns the layouts delivered so far."""
    delivered = []

    async def receive(chat, layout, reference):
        assert reference == {"task": 71}
        delivered.append(schemes.Layout.model_validate_json(layout.model_dump_json()))
        await chat.show("Received", buttons=[[MENU]])
        return True

    async def run(problem, values, *deeds, **more):
        async def begin(chat, _argument):
            await flow.place(chat, problem, values, reference={"task": 71}, title="Задача 71", **more)

        monkeypatch.setitem(COMMANDS, "placing", Command("placing", _("Menu"), Section.SERVICE, begin, None))
        await do(student, "/placing", *deeds)
        return delivered

    monkeypatch.setattr(flow.layout_placed, "_joined", [receive])
    return run


async def test_a_bar_takes_six_taps_and_its_lengths(placing):
    deeds = ["[Заделка слева]", "0,2 0,4 0,1 0,5 0,3", "[D–G]", "[E →]", "[C ←]", "[B ←]", "[Готово]"]
    (layout,) = await placing("bar", BAR, *deeds)
    inputs = schemes.inputs_of(layout, BAR)
    assert [each["number"] for each in inputs["segments"]] == [2, 1]
    assert results("bar", inputs, elongation="mm") == pytest.approx({"elongation": 0.2302}, abs=1e-4)


async def test_a_shaft_takes_four_taps(placing):
    (layout,) = await placing("shaft", SHAFT, "[B ↑]", "[A ↓]", "[D ↓]", "[Готово]")
    assert [part.letter for part in sorted(layout.parts, key=lambda part: part.at)] == ["P_2", "P_1", "M_4", "P_3"]
    other = {"P_1": "150 kW", "P_2": "100 kW", "P_3": "20 kW", "M_4": None}
    inputs = {**schemes.inputs_of(layout, other), "speed": "50 rad/s", "find": "diagram"}
    # The spans carry −100, 50 and 20 kW.
    assert results("shaft", inputs, torque_max="N*m") == pytest.approx({"torque_max": 2000})


async def test_a_cantilever_takes_six_taps_and_serves_another_variant(placing):
    deeds = ["[Заделка слева]", "2 6 2", "[D ↑]", "[C ↻]", "[B ↓]", "[C]", "[Готово]"]
    (layout,) = await placing("beam", CANTILEVER, *deeds)
    assert all(not part.size for part in layout.parts)
    assert results("beam", schemes.inputs_of(layout, CANTILEVER), moment_max="kN*m")["moment_max"] == pytest.approx(70)
    # At the wall: 90·10 − 30 − 10·6·5.
    other = schemes.inputs_of(layout, {"F": "90 kN", "M": "30 kN*m", "q": "10 kN/m"})
    assert results("beam", other, moment_max="kN*m")["moment_max"] == pytest.approx(570)
    with pytest.raises(Refusal):
        schemes.inputs_of(layout, TWO_SUPPORTS)


async def test_the_forces_keep_the_indices_of_the_table(placing):
    deeds = ["[Две консоли]", "1 2 1", "[D ↓]", "[A ↑]", "[B ↺]", "[Поправить]", "[F₁]", "[Убрать]", "[+ F₁]", "[D ↓]"]
    (layout,) = await placing("beam", TWO_SUPPORTS, *deeds, "[Готово]")
    forces = [each["value"] for each in schemes.inputs_of(layout, TWO_SUPPORTS)["loads"] if each["kind"] == "force"]
    assert forces == ["18 kN", "30 kN"]


async def test_nothing_is_placed_for_the_student_and_no_number_gets_in(placing, student):
    await placing("beam", CANTILEVER, templates=("left", "right"))
    assert "Рисунка из методички у меня нет" in student.screen.text
    assert student.screen.buttons == ["Заделка слева", "Заделка справа", "‹ Назад", "Отмена"]
    assert "⚠" in await student.send("балка 6 м, заделка слева, F=20 кН вниз на 6")
    await do(student, "[Заделка справа]", "2 3", "[A ↓]", "[B ↻]")
    assert not student.screen.key("Готово")
    assert "Нет на рисунке: q" in await student.tap("этого нет")
    assert "B: F = 20 кН ↑" in await do(student, "[Ещё]", "[F ещё раз]", "[B ↑]")


async def test_a_stored_layout_is_changed(placing, student):
    deeds = ["[Заделка слева]", "1 1 1", "[A–B]", "[B →]", "[C →]", "[D ←]", "[Готово]"]
    (layout,) = await placing("bar", BAR, *deeds)
    await placing("bar", BAR, "[Поправить]", "[A₁]", "[Перенести]", "[C–D]", layout=layout)
    assert "A–C: A₂ = 3,1 см²\nC–D: A₁ = 1,9 см²" in student.screen.text
    assert "не задано сечение" in await do(student, "[Поправить]", "[A₂]", "[Убрать]")
