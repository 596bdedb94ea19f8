"""/beam through its buttons."""

import pytest

from tests.dialogs.schemes.building import do, last_work, results

SIMPLE = ("/beam", "[Опоры по концам]", "3 3", "[+ Сила]", "[B ↓]", "20", "[Готово]")


@pytest.mark.parametrize(
    ("steps", "answer"),
    [
        # M = 20·6/4 = 30 kN·m needs 187.5 cm³; No. 20 has 184, so 163 MPa, and bears 160·184/30 = 0.981 of the load.
        (["[Только эпюры]"], "30,0 кН·м"),
        (["[Подобрать]", "[Двутавр]", "160"], "двутавр № 22"),
        (["[Проверить]", "[Двутавр]", "20", "160"], "не обеспечена: σ_max = 163"),
        (["[Допускаем]", "[Двутавр]", "20", "160"], "[F] = 19,6"),
    ],
)
async def test_each_goal_gets_its_own_answer(student, steps, answer):
    assert answer in await do(student, *SIMPLE, *steps, "[Показать решение]")


async def test_the_builder_keeps_the_indices(world, student):
    await do(student, "балка 6 м, опоры 0 и 6, F2=30 вниз на 2", "F1=10 вниз на 4", "[+ Сила]", "[B ↓]", "F5=1")
    assert "F₂ = 30 кН вниз при x = 2 м\nF₁ = 10 кН" in await do(student, "[Готово]", "[Только эпюры]")
    assert [each["number"] for each in (await last_work(world, student))["loads"]] == [2, 1, 5]


@pytest.mark.parametrize(
    "steps",
    [
        ["балка 8 м, заделка слева, шарнир на 4, опора на 8, q=10 кН/м от 0 до 8"],
        ["/beam", "балка 8 м, заделка слева, врезанный шарнир на 4, опора на 8"],
        ["/beam", "[Заделка слева]", "4 4", "опора на 8", "шарнир на 4"],
        ["/beam", "[Заделка слева]", "4 4", "шарнир в точке B", "опора на 8"],
        ["/beam", "[Заделка слева]", "4 4", "шарнир на 4, опора на 8"],
        ["/beam", "[Заделка слева]", "4 4", "шарнир на 4", "[Ещё]", "[Подвижный]", "[C]"],
        ["/beam", "[Заделка слева]", "4 4", "промежуточный шарнир на 4"],
    ],
)
async def test_an_inner_hinge_is_declined_in_whatever_order_it_comes(student, steps):
    assert "(промежуточн" in await do(student, *steps)


async def test_a_hinge_named_again_as_a_support_is_solved(world, student):
    await do(student, "/beam", "[Заделка слева]", "4 4", "шарнир на 4", "опора на 8", "неподвижная опора на 4 м")
    await do(student, "опора на 8", "q=10 от 0 до 8", "[Готово]", "[Только эпюры]")
    found = results("beam", await last_work(world, student), moment_max="kN*m")
    assert found == pytest.approx({"moment_max": 3 * 10 * 4**2 / 28})
