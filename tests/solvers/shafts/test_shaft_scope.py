"""What the answer for a shaft vouches for, and which statements are beyond the method."""

import pytest

from solvers.subjects.shafts.shaft import PROBLEM
from tests.solvers.shafts.test_shaft import EXAMPLE_2, solve, text


def test_what_is_not_checked_is_said():
    assert "calculation: the stiffness, since" in text(EXAMPLE_2, allowable_twist=None)
    assert "calculation: bending of the shaft" in text(EXAMPLE_2)


def test_a_modulus_that_nothing_needs_is_reported():
    assert PROBLEM.solve_raw(EXAMPLE_2 | {"allowable_twist": None, "shear_modulus": 81_000}).warnings
    assert not PROBLEM.solve_raw(EXAMPLE_2 | {"shear_modulus": 81_000}).warnings


def test_an_absurd_diameter_is_questioned():
    assert "Check the units" in text(EXAMPLE_2, speed=0.001)


def test_a_hole_of_no_size_is_a_solid_shaft():
    assert solve(EXAMPLE_2, bore_ratio=0) == solve(EXAMPLE_2)
    solid = solve(EXAMPLE_2, diameter=96)
    assert solve(EXAMPLE_2, diameter=96, bore=0) == solve(EXAMPLE_2, diameter=96, bore_ratio=0) == solid
    partly = solve(EXAMPLE_2, find="check", spans=["d=96 d0=0", "d=96"], bore=20)
    assert partly["stress_1"] == solid["stress"]


@pytest.mark.parametrize(("said", "warned"), [("driven", True), ("driving", False), ("balancing", False)])
def test_a_pulley_with_no_value_is_not_given_the_other_role_without_a_word(said, warned):
    assert ("but equilibrium needs a driving pulley" in text(EXAMPLE_2, pulleys=[said, "driven 52"])) == warned


def test_the_allowable_load_says_what_limits_it():
    # τ = 14.9 and 13.8 MPa; φ₀ = 0.00311 and 0.00356 rad/m.
    raw = EXAMPLE_2 | {"find": "load", "spans": ["d=120", "d=97.3"]}
    assert "strength of span 1 (AB)" in text(raw)
    assert "stiffness of span 2 (BC)" in text(raw, allowable_twist=0.003)


@pytest.mark.parametrize(
    ("statement", "premise"),
    [
        ("Вал передаёт крутящий момент 500 Н·м, изгибающий момент 300 Н·м.", "torsion_only"),
        ("Натяжение ведущей ветви ремня 2 кН.", "torsion_only"),
        ("Вал жёстко защемлён обоими концами.", "determinate"),
        ("Оба конца вала заделаны.", "determinate"),
        ("The shaft is built in at both ends.", "determinate"),
        ("Стержень прямоугольного сечения скручивается моментом.", "round"),
        ("Вал нагружен равномерно распределённым моментом.", "point_moments"),
        ("Вал ослаблен шпоночным пазом.", "plain"),
        ("Вал закреплён одним концом и нагружен двумя моментами.", None),
        ("На валу закреплены два шкива, по концам вала стоят подшипники.", None),
        ("Пренебрегая изгибом, подобрать диаметр вала. Концентрацию напряжений не учитывать.", None),
    ],
)
def test_a_statement_beyond_the_method_is_recognised(statement, premise):
    assert [each.name for each in PROBLEM.premises if each.is_denied_in(statement)] == [premise] * bool(premise)
