"""What the answer for a bar vouches for, and which statements are beyond the method."""

import pytest

from dialogs.course import packs
from solvers.core.solution import Note
from solvers.subjects.bars.bar import PROBLEM
from tests.solvers.bars.test_bar import EXAMPLE_1, text

COLUMN = {"fixed": "bottom", "segments": ["1 m d=20"], "forces": ["40 down 0"], "allowable": 160}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        # λ = 2·1000/5 = 400, and π²·2·10⁵/400² = 12.3 MPa.
        ({}, "stands 12.3 MPa at most"),
        ({"find": "load", "forces": ["1 down 0"]}, "compressed to 160 MPa"),
        # 18 mm are needed: λ = 444.
        ({"find": "size", "segments": ["1 m"], "shape": "round"}, "stands 9.99 MPa"),
        # The lower half has 127 MPa, and λ = 0.5·2000/5 = 200.
        ({"fixed": "both_upright", "segments": ["4 m d=20"], "forces": ["80 down 2"]}, "stands 49.3 MPa"),
        ({"segments": ["0.1 m d=20"]}, "calculation: buckling"),
        ({"segments": ["1 m 3 cm2"]}, "calculation: buckling"),
    ],
)
def test_a_compressed_bar_is_not_simply_declared_strong(changes, words):
    assert words in text(COLUMN | changes).replace("\N{NO-BREAK SPACE}", " ")


def test_a_stretched_bar_does_not_buckle():
    assert "buckl" not in text(COLUMN | {"forces": ["40 up 0"]})


def test_a_brittle_bar_is_judged_in_tension_and_in_compression():
    brittle = text(EXAMPLE_1 | {"allowable": 160, "allowable_compression": 120})
    assert "in tension is sufficient" in brittle
    assert "in compression is not sufficient" in brittle
    assert "stress concentration" in brittle
    assert "ductile" not in brittle
    assert "ductile" in text(EXAMPLE_1 | {"allowable": 160})
    assert "only compression in the bar, so [σ] is not" in text(COLUMN | {"allowable_compression": 120})


def test_a_wrong_redundant_reaction_fails_the_check():
    def remarks(planted):
        given = PROBLEM.load(EXAMPLE_1 | {"fixed": "both"})
        return " ".join(each.text.text for each in PROBLEM.solve(given, planted).entries if isinstance(each, Note))

    assert "the length has not changed" in remarks({})
    assert "the length has changed" in remarks({"reaction_2": 5000})


def test_the_portion_that_decides_the_size_need_not_be_the_thickest():
    raw = {"fixed": "left", "find": "size", "segments": ["1 m 2A", "1 m A"], "allowable": 100}
    # 30 kN on A need more than 40 kN on 2A.
    written = text(raw | {"forces": ["10 right 1", "30 right 2"]})
    assert "The critical portion is 1 (BC)." in written
    assert "largest section" not in written


def test_a_repeated_index_takes_no_other_force_s_index_away():
    written = text(EXAMPLE_1 | {"forces": ["F2=42 left 0.2", "F1=38 left 0.6", "F2=30 right 1.2"]})
    assert "N₅ = F₃ − F₁ − F₂ = 30 − 38 − 42" in written
    assert "the index 2 occurs again" in written


@pytest.mark.parametrize(
    ("statement", "premise"),
    [
        ("Брус защемлён с двух сторон и нагрет на 40 °С.", "one_temperature"),
        ("A rod between two walls cools by 30 degrees.", "one_temperature"),
        ("Между концом стержня и стенкой зазор 0,2 мм.", "no_gap"),
        ("Найти удлинение стержня с учётом собственного веса.", "weightless"),
        ("На брус действует равномерно распределённая осевая нагрузка.", "point_forces"),
        ("Брус нагружен силой F = 20 кН и q = 5 кН/м.", "point_forces"),
        ("Проверить стержень на устойчивость.", "straight"),
        ("Абсолютно жёсткий брус подвешен на двух стержнях.", "single"),
        ("Сила на стержне меняется от 0 до 20 кН.", "steady_load"),
        ("Собственный вес бруса не учитывать, E = 2·10¹¹ Н/м², [σ] = 160 Н/мм2.", None),
        ("Пренебрегая собственным весом бруса, найти его удлинение.", None),
        ("Брус переменного сечения вставлен между стенками без зазора при постоянной температуре.", None),
        ("Напряжения распределены по сечению равномерно; весом стержня пренебречь.", None),
    ],
)
def test_a_statement_beyond_the_method_is_recognised(statement, premise):
    assert [each.name for each in PROBLEM.premises if each.is_denied_in(statement)] == [premise] * bool(premise)


def test_no_task_of_the_booklet_is_declined():
    tasks = [each for each in packs.all_packs()["mechanics"].tasks.values() if each.problem.id in ("bar", "shaft")]
    assert len(tasks) == 20
    for task in tasks:
        for language in ("ru", "en"):
            assert not [each.name for each in task.problem.premises if each.is_denied_in(task.statement[language])]
