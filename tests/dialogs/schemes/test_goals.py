"""Each goal of a bar and of a shaft, by buttons alone, down to the words of the answer."""

import pytest

from tests.dialogs.schemes.building import do

BAR = "/bar|[Заделка слева]|1 1|[+ Сила]|[B ←]|F2=50|[+ Сила]|[C →]|F1=20|[Готово]"
SHAFT = "/shaft|[Три шкива]|[↓ Ведомый]|P3=20|[Уравновешивающий]|[↓ Ведомый]|P1=30|[Готово]"


@pytest.mark.parametrize(
    ("scheme", "rest", "answer"),
    [
        # N = 20 and −30 kN; on 250 mm² that is 80 and −120 MPa, and Δl = 0.4 − 0.6 mm.
        (BAR, "[Эпюры]|2,5", "Δl = −0,200 мм"),
        (BAR, "[Проверить]|2,5|100", "Прочность бруса не обеспечена: σ_max = 120 МПа"),
        (BAR, "[Подобрать]|[Площадь]|100", "A = 300 мм²"),
        (BAR, "[Допускаемая]|2,5|150", "n = 1,25: [F₂] = 62,5 кН; [F₁] = 25,0 кН"),
        # The spans carry −1000 and 1500 N·m; W_p = 42 412 mm³ at 60 mm.
        (SHAFT, "[Только эпюру]|20", "M_zmax = 1500 Н·м"),
        (SHAFT, "[Подобрать]|[Круг]|20|30|0,02", "d = 64 мм"),
        (SHAFT, "[Проверить]|[Круг]|20|60|30|0,02", "на кручение не обеспечена: τ_max = 35,4 МПа"),
        (SHAFT, "[Допускаемая]|[Круг]|20|60|30|0,02", "k = 0,848: [P₃] = 16,9 кВт; [P₁] = 25,4 кВт"),
    ],
)
async def test_the_answer_is_to_the_goal_that_was_pressed(student, scheme, rest, answer):
    reply = await do(student, *f"{scheme}|{rest}|[Показать решение]".split("|"))
    assert answer.replace("_", "") in reply.replace("\N{NO-BREAK SPACE}", " ").replace("_", "")


async def test_the_builder_shows_the_indices_that_were_typed(student):
    assert "B: F₂ = 50 кН ←\nC: F₁ = 20 кН →" in await do(student, *BAR.split("|")[:-1])
    assert "A: M₄, уравновешивающий\nB: P₂ = 5 кВт" in await student.send("/shaft уравновешивающий M4, ведомый P2=5")


async def test_a_steps_bore_typed_too_early_is_not_given_to_the_whole_shaft(student):
    assert "✓ [τк] = 40 МПа" in await student.send("вал, ведущий 2 кН·м, ведомый 1,5 кН·м, ведомый 0,5 кН·м, [τ]=40")
    await student.tap("Диаметр")
    await student.tap("B", student.screen)
    assert "⚠" in await student.send("d=60 d0=45")
