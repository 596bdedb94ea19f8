"""The student's own indices are kept, and what the method cannot do is declined by name."""

import pytest

from media.writing.prose import plain
from solvers.core.phrase import Refusal
from solvers.subjects.beams.beam import PROBLEM
from solvers.subjects.beams.inputs import LOADS
from solvers.subjects.beams.scheme import Support, symbols
from tests.solvers.beams.beams import solve

GERBER = "балка 8 м, заделка слева, {}, опора на 8, q=10 кН/м от 0 до 8"


@pytest.mark.parametrize(
    ("lines", "names"),
    [
        ("F2=30 вниз на 2\nF1=10 вниз на 4", "F_2 F_1"),
        ("М2=5 ↻ на 1\nM_1=3 ↺ на 2\nq₃=4 от 0 до 2\nq0=0…6 от 2 до 4", "M_2 M_1 q_3 q_0"),
        ("сила P3 = 5 на 1\nq=2 от 0 до 1", "F_3 q"),
        ("F=5 на 1\nF1=6 на 2\nF=7 на 3", "F_2 F_1 F_3"),
        ("F2=5 на 1\nF2=6 на 2", "F_2 F_1"),
    ],
)
def test_indices_survive_typing_and_storage(lines, names):
    assert symbols(LOADS.load(LOADS.dump(LOADS.read(lines).value))) == names.split()


def test_the_solution_uses_the_students_indices():
    solution = solve("балка 6 м, опоры 0 и 6, F2=30 вниз на 2, F1=10 ↘ 30° на 4, двутавр 20", find="load")
    given, answer = (" ".join(plain(each, "en").split()) for each in (solution.given, solution.answer))
    assert "F₂ = 30 kN" in given
    assert "F₁ = 10 kN" in given
    assert answer.index("[F₂]") < answer.index("[F₁]")
    assert solution.terms["across_2"].symbol == "F_1y"


@pytest.mark.parametrize("number", [-1, 1.5, 100, "x", True])
def test_a_bad_index_is_refused(number):
    with pytest.raises(Refusal, match="index"):
        LOADS.load([{"kind": "force", "value": 5, "at": 1, "number": number}])


@pytest.mark.parametrize(
    "hinge",
    [
        "шарнир на 4",
        "шарниры на 3 и 5",
        "врезанный шарнир на 4",
        "врезной шарнир 4 м",
        "промежуточный шарнир посередине",
        "внутренний шарнир на 4",
        "шарнир промежуточный на 4",
        "шарнир на 4 (врезанный)",
        "шарнирное соединение на 4",
        "части соединены шарниром на 4",
        "составная балка",
        "балка Гербера",
        "hinge at 4",
        "hinged at 4",
        "internal hinge at 4",
        "pin joint at 4",
        "Gerber beam",
    ],
)
def test_an_inner_hinge_is_declined_by_name(hinge):
    raw = {"length": 8, "supports": ["fixed at 0", hinge, "roller at 8"], "loads": ["q=10 from 0 to 8"]}
    attempts = [lambda: PROBLEM.read_scheme(GERBER.format(hinge))]
    attempts += [] if " и " in hinge else [lambda: PROBLEM.solve_raw(raw)]
    for attempt in attempts:
        with pytest.raises(Refusal) as refused:
            attempt()
        assert "inner hinge" in plain(refused.value.reason, "en")
        assert "«неподвижная опора на " in plain(refused.value.reason, "ru")


@pytest.mark.parametrize("name", ["supports", "loads"])
def test_a_hinge_as_an_object_is_declined(name):
    with pytest.raises(Refusal, match="inner hinge"):
        PROBLEM.load({name: [{"kind": "hinge", "at": 4}]})


@pytest.mark.parametrize(
    "support",
    ["неподвижная опора на 4 м", "шарнирная опора на 4", "неподвижный шарнир на 4", "pin at 4", "hinged support at 4"],
)
def test_a_support_named_as_one_is_solved(support):
    # Two spans of 4 m, the first fixed: the largest moment is at the middle support, 3·q·l²/28.
    assert solve(GERBER.format(support)).results["moment_max"].to("kN*m") == pytest.approx(3 * 10 * 4**2 / 28)


@pytest.mark.parametrize(("pin", "roller"), [(0, 6), (1, 5), (5, 1)])
def test_a_hinge_beyond_the_other_supports_is_a_pin(pin, roller):
    supports = solve(f"балка 6 м, шарнир на {pin}, каток на {roller}, F=5 на 3").values["supports"]
    assert supports == (Support("pin", 1000 * pin), Support("roller", 1000 * roller))


@pytest.mark.parametrize(
    ("statement", "denied"),
    [
        ("Составная балка защемлена левым концом. Промежуточные шарниры расположены в 7 и 12 м.", ["one_piece"]),
        ("На балку с высоты 5 см падает груз, найти напряжение при ударе.", ["steady_load"]),
        ("Подобрать двутавр с учётом собственного веса.", ["weightless"]),
        ("Правый конец балки опирается на пружину.", ["uniform"]),
        ("Балка работает на косой изгиб.", ["plane_bending"]),
        ("Неразрезная балка без промежуточных шарниров. Собственный вес не учитывать.", []),
        ("Нагрузка изменяется от 0 до 12 кН/м. Балка имеет промежуточную шарнирную опору.", []),
        ("Балка соединена со стойкой шарнирно-неподвижной опорой; шарнир на 0, промежуточная опора на 3.", []),
        ("A beam with an intermediate pin support carries a load that varies from 0 to 5 kN/m.", []),
    ],
)
def test_a_statement_that_denies_a_premise(statement, denied):
    assert [each.name for each in PROBLEM.premises if each.is_denied_in(statement)] == denied
