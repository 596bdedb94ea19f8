"""One strength condition gives the three goals, each written as a textbook would."""

import math

import pytest

from media.writing.layout import as_text, lay_out
from solvers.core.algebra import isolated, one_fraction, substituted
from solvers.core.formula import constant, sqrt
from solvers.mechanics.sections import Circle, Rectangle

F, M, A, W, b, h, d, e, σ = (constant(each, each, value) for each, value in zip("FMAWbhdeσ", range(2, 11), strict=True))


@pytest.mark.parametrize(
    ("stress", "letter", "written"),
    [
        (F / A, F, "σ·A"),
        (F / A, A, "F/σ"),
        (F / Circle(d).area, d, "√(4·F/(π·σ))"),
        (F / Circle(d).area, F, "π·d²·σ/4"),
        (M / Circle(d).polar_modulus, d, "∛(16·M/(π·σ))"),
        (M / Rectangle(b, h).modulus, h, "√(6·M/(b·σ))"),
        (M / Rectangle(b, h).modulus, b, "6·M/(h²·σ)"),
        (F / A + M / W, F, "(σ − M/W)·A"),
        (M / W - F / A, M, "(σ + F/A)·W"),
        (F / A + F * e / W, F, "σ/(1/A + e/W)"),
        (F / (b * h) + 6 * M / (b * h**2), b, "F/(h·σ) + 6·M/(h²·σ)"),
        (F / (b * (h - d)), h, "F/(b·σ) + d"),
        (F / (b * (h - 2 * d)), d, "(h − F/(b·σ))/2"),
        (F / Circle(h, d).area, d, "√(h² − 4·F/(π·σ))"),
        (e * sqrt(F) / b, F, "(σ·b/e)²"),
    ],
)
def test_a_letter_is_expressed_in_the_textbooks_form(stress, letter, written):
    solved = isolated(one_fraction(stress), letter, σ)
    assert as_text(lay_out(solved, "en")) == written
    assert substituted(stress, {letter.name: solved}).evaluate() == pytest.approx(σ.value)


@pytest.mark.parametrize("stress", [F / (b * h) + 6 * M / (b * h**2), F / (h * (h - d)), F / A])
def test_a_letter_in_several_powers_is_left_to_the_numerical_root(stress):
    assert isolated(stress, h, σ) is None


def test_sections_have_the_handbooks_properties():
    D, wall, side = constant("D", "D", 100), constant("t", "t", 10), constant("a", "a", 60)
    ring, box = Circle.with_wall(D, wall), Rectangle(side, D, wall)
    found = [ring.area, ring.inertia, ring.modulus, ring.polar_inertia, ring.polar_modulus, Circle(D).modulus]
    expected = [900 * math.pi, 2_898_119, 57_962, 5_796_238, 115_925, 98_175]
    assert [each.evaluate() for each in found] == pytest.approx(expected, rel=1e-5)
    found = [box.area, box.inertia, box.modulus, box.turned.modulus, Rectangle(side, side).modulus]
    assert [each.evaluate() for each in found] == pytest.approx([2800, 3_293_333, 65_867, 45_778, 36_000], rel=1e-5)
