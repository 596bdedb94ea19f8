"""A load or a leg is expressed from the resultant of stresses at right angles."""

import pytest

from media.writing.layout import as_text, lay_out
from solvers.core.algebra import isolated, substituted
from solvers.core.formula import constant, hypot, sqrt

F, T, A, W, e, k, τ = (constant(each, each, value) for each, value in zip("FTAWekτ", range(2, 9), strict=True))


@pytest.mark.parametrize(
    ("stress", "letter", "written"),
    [
        (hypot(F / A, T / W), T, "√(τ² − (F/A)²)·W"),
        (sqrt((T / W) ** 2 + 3 * (F / A) ** 2), F, "√(τ² − (T/W)²)·A/√3"),
        (sqrt((F * e / W) ** 2 + 3 * (F / A) ** 2), F, "τ/√((e/W)² + 3·(1/A)²)"),
        (hypot(F / (A * k), T / (W * k)), k, "√((F/(A·τ))² + (T/(W·τ))²)"),
    ],
)
def test_a_letter_is_expressed_from_a_resultant(stress, letter, written):
    solved = isolated(stress, letter, τ)
    assert as_text(lay_out(solved, "en")) == written
    assert substituted(stress, {letter.name: solved}).evaluate() == pytest.approx(τ.value)


@pytest.mark.parametrize(
    ("stress", "letter"),
    [(hypot(F / A, (T + F * e) / W), F), (hypot(F / k, T / k**2), k), (hypot(F / k, T / k, e), k)],
)
def test_a_resultant_of_unlike_stresses_is_not_rearranged(stress, letter):
    assert isolated(stress, letter, τ) is None
