"""A load or a word that would make another problem of it is never passed over."""

import pytest

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.composites import Standard
from solvers.core.phrase import Refusal
from solvers.reading.statement import read_statement
from tests.dialogs.schemes.building import do

BEAM = "балка 4 м, опоры 0 и 4, q=10 кН/м от 0 до 4"


def part(problem, name):
    return next(each for each in PROBLEMS[problem].fields if isinstance(each, Standard) and each.name == name)


async def test_a_load_that_the_case_has_no_place_for_stops_the_form(student):
    tee = ("/weld", "[Тавровое]", "[Угловой]", "[Пластина]", "[Допускаемая осевая]", "[Э42 или]")
    reply = await do(student, *tee, "b=120 δ=10 k=6 M=1500", "160")
    assert "эта нагрузка не учитывается: M = 1500 Н·м" in reply
    assert not student.screen.key("Показать решение")
    # Two welds: 2·0.7·6·120·96 = 96 768 N.
    answer = await do(student, "[без этого]", "[Показать решение]")
    assert "[F] = 96,7 кН" in answer
    assert "других нагрузок, кроме искомой, нет" in answer


@pytest.mark.parametrize(
    ("problem", "name", "text", "word"),
    [
        ("beam", "ibeam", "швеллер 18", "швеллер"),
        ("beam", "channel", "двутавр 18", "двутавр"),
        ("jack", "thread", "S40x7", "«s»"),
        ("jack", "thread", "упорная 40x7", "упорная"),
        ("weld.angle", "angle", "2 уголка 75x8", "«2»"),
        ("bearing.life", "bearing", "роликовый 208", "роликовый"),
        ("bearing.life", "bearing", "2 подшипника 208", "«2»"),
    ],
)
def test_words_that_change_a_designation_are_named(problem, name, text, word):
    with pytest.raises(Refusal) as refused:
        part(problem, name).read(text)
    assert word in plain(refused.value.reason, "ru")


@pytest.mark.parametrize(
    ("problem", "name", "text", "designation"),
    [
        ("beam", "ibeam", "Двутавр № 20", "20"),
        ("beam", "ibeam", "I20", "20"),
        ("beam", "channel", "швеллер 16а", "16a"),
        ("beam", "channel", "6,5У", "6.5"),
        ("jack", "thread", "резьба Тр 40х7-7e по ГОСТ 24737-81", "Tr40x7"),
        ("jack", "thread", "трапецеидальная 40 на 7", "Tr40x7"),
        ("weld.angle", "angle", "равнополочный уголок 75x75x8 мм", "75x8"),
        ("bearing.life", "bearing", "шарикоподшипник радиальный однорядный № 208", "208"),
    ],
)
def test_words_that_only_name_the_part_are_welcome(problem, name, text, designation):
    assert part(problem, name).read(text).value.designation == designation


def test_a_program_is_warned_of_such_words():
    loads = [{"kind": "force", "value": "10 kN", "at": "1 m"}]
    beam = {"length": "1 m", "supports": [{"kind": "fixed", "at": "0 m"}], "loads": loads, "allowable": 160}
    solution = PROBLEMS["beam"].solve_raw({**beam, "find": "check", "section": "ibeam", "ibeam": "channel 18"})
    assert "“channel” is left unread" in plain(solution.warnings, "en")


@pytest.mark.parametrize("text", ["2 швеллера 16", "два швеллера №16", "из двух швеллеров 16, [σ]=160"])
async def test_a_pair_of_rolled_sections_is_declined_by_name(student, text):
    assert "два прокатных профиля" in await do(student, BEAM, "[Готово]", "[Проверить проч]", "[Швеллер]", text)


async def test_another_kind_of_section_is_not_taken_for_the_one_pressed(student):
    reply = await do(student, BEAM, "[Готово]", "[Проверить проч]", "[Двутавр]", "швеллер 18")
    assert "Не могу учесть «швеллер»" in reply
    assert "№ 18" not in reply


async def test_a_plain_beam_sent_after_a_declined_one_is_taken(student):
    hinged = "балка 6 м, опоры 0, 4 и 6, врезанный шарнир на 5, q=5 кН/м от 0 до 6"
    assert "не решаю" in await do(student, "/beam", hinged)
    assert "не решаю" not in await student.send(BEAM)
    assert student.screen.key("Готово")
    assert "не решаю" in await student.send(hinged)


def test_a_force_at_the_support_of_a_bar_is_pointed_out():
    forces = [{"value": 80, "at": 1.5, "direction": "down"}, {"value": 20, "at": 1, "direction": "up"}]
    bar = {"fixed": "bottom", "segments": [{"length": 1.5, "area": 4}], "forces": forces}
    assert "does not load the bar: F₁" in plain(PROBLEMS["bar"].solve_raw(bar).warnings, "en")


PIPE = ("/weld", "[Труба]", "[Проверить]", "[Э42 или]")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("80 кН на каждый шов", "«каждый»"),
        ("F=100 кН сжатие", "«сжатие»"),
        ("100 кН реверсивная", "переменн"),
        ("200 кН, переменная", "при постоянной"),
        ("100 кН, нагрузка ударная", "удар"),
    ],
)
async def test_words_after_a_value_are_not_dropped(student, text, said):
    reply = await do(student, *PIPE, text)
    assert said in reply.partition("⚠️")[2]


@pytest.mark.parametrize("text", ["сила равна 100 кН", "F=100 кН, диаметр 114 мм, сварка ручная", "100 килоньютон"])
async def test_words_that_only_name_the_values_draw_no_warning(student, text):
    reply = await do(student, *PIPE, text)
    assert "F = 100 кН" in reply
    assert "⚠️" not in reply


AT_THE_THREAD = ("/bolt", "[Один болт]", "[Проверить]", "[Не затянут]", "19")


@pytest.mark.parametrize("text", ["М16 P=1,5", "М16 шаг 1,5", "М16 с шагом 1,5 мм", "резьба М16, шаг 1,5, [σр]=120"])
async def test_a_pitch_beside_its_thread_is_read(student, text):
    reply = await do(student, *AT_THE_THREAD, text)
    assert "М16×1,5" in reply
    assert "F = 1,5" not in reply


@pytest.mark.parametrize(("text", "left"), [("2 М16", "2"), ("М16, 2 шт", "2"), ("М16 5.8", "5.8")])
async def test_a_bare_number_beside_a_value_is_not_dropped(student, text, left):
    assert f"Я не учёл «{left}»" in await do(student, *AT_THE_THREAD, text)


@pytest.mark.parametrize(
    ("problem", "text", "read"),
    [
        ("rivet.joint", "F=150 z=5 d=17 m=2 t=40", 4),
        ("bolt.saw", "F=800 D=500 D1=120 n=1000", 3),
        ("weld.pipe", "F=100 D=89 S=4 M=3000", 3),
    ],
)
def test_an_unknown_letter_is_not_taken_for_the_unit_of_the_value_before(problem, text, read):
    statement = read_statement(text, PROBLEMS[problem].fields)
    assert len(statement.found) == read
    assert f"“{text.split()[-1][0]}”" in plain(statement.complaints, "en")


async def test_a_letter_in_the_other_case_does_not_replace_a_value_unasked(student):
    winch = ("/bolt", "[Муфта]", "[Проверить прочность]", "[Барабан]", "[Без зазора]", "40", "300", "400", "4")
    reply = await do(student, *winch, "d=210")
    assert "D = 300 мм" in reply
    assert "D = 210 мм" in reply
    assert student.screen.key("Заменить")
