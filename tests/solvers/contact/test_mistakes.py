"""The goals and the declared mistakes against arithmetic done apart from the solver."""

from math import pi, sqrt

import pytest

from solvers.catalog import PROBLEMS
from tests.cases import slip

pytestmark = pytest.mark.outside

# Steel: Z_E = √(210 000/(2π·0.91)) = 191.65 and E_c = 210 000/1.82 = 115 385. The radii give ρ = 18.75.
Z, E = 191.65, 115_385
LINE = {"force": 10, "length": 40, "radius_1": 25, "radius_2": 75, "allowable": 800}
POINT = {"force": 1, "radius_1": 25, "radius_2": 75, "allowable": 2500}
CASES = {
    "line": ("line", LINE),
    "line force": ("line", {**LINE, "find": "force", "force": None}),
    "line length": ("line", {**LINE, "find": "length", "length": None}),
    "line convex": ("line", {**LINE, "find": "diameter", "radius_1": None}),
    "line concave": ("line", {**LINE, "find": "diameter", "radius_1": None, "contact": "internal"}),
    "line flat": ("line", {**LINE, "find": "diameter", "radius_1": None, "radius_2": None, "contact": "flat"}),
    "point": ("point", POINT),
    "point force": ("point", {**POINT, "find": "force", "force": None}),
    "point size": ("point", {**POINT, "find": "diameter", "radius_1": None}),
}
σ, ρ = Z * sqrt(250 / 18.75), 250 * (Z / 800) ** 2
A = (0.75 * 1000 * 18.75 / E) ** (1 / 3)


def solved(case):
    kind, inputs = CASES[case]
    return PROBLEMS[f"contact.{kind}"].solve_raw(inputs)


@pytest.mark.parametrize(
    ("case", "step", "expected"),
    [
        ("line force", "force", 10_000 * (800 / σ) ** 2),
        ("line length", "length_required", 40 * (σ / 800) ** 2),
        ("line convex", "diameter_required", 2 / (1 / ρ - 1 / 75)),
        ("line concave", "diameter_required", 2 / (1 / ρ + 1 / 75)),
        ("line flat", "diameter_required", 2 * ρ),
        # Under a ball the stress goes as ∛F and as ρ^(−2/3).
        ("point force", "force", 1000 * (2500 / (1500 / (pi * A**2))) ** 3),
        ("point size", "reduced_radius_required", 18.75 * (1500 / (pi * A**2) / 2500) ** 1.5),
    ],
)
def test_a_goal(case, step, expected):
    assert solved(case).results[step].value == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize(
    ("case", "step", "mistake", "expected"),
    [
        ("line", "material_factor", "poisson_lost", sqrt(210_000 / (2 * pi))),
        ("line", "material_factor", "one_body", sqrt(210_000 / (0.91 * pi))),
        ("line", "reduced_radius", "wrong_sign", 1 / (1 / 25 - 1 / 75)),
        ("line", "reduced_radius", "diameters_for_radii", 1 / (1 / 50 + 1 / 150)),
        ("line", "reduced_radius", "curvature_for_radius", 1 / 25 + 1 / 75),
        ("line", "stress", "root_lost", Z * 250 / 18.75),
        ("line", "stress", "whole_force", Z * sqrt(10_000 / 18.75)),
        ("line", "half_width", "whole_width", 2 * 500 / (pi * σ)),
        ("line", "half_width", "even_pressure", 250 / σ / 2),
        ("line", "shear_stress", "half_stress", σ / 2),
        ("line force", "force", "root_lost", 40 * 18.75 * 800 / Z),
        ("line length", "length_required", "root_lost", 10_000 / (18.75 * 800 / Z)),
        ("line convex", "reduced_radius_required", "whole_force", 40 * ρ),
        ("line convex", "diameter_required", "wrong_sign", 2 / (1 / ρ + 1 / 75)),
        ("line convex", "diameter_required", "radius_left", 1 / (1 / ρ - 1 / 75)),
        ("point", "contact_modulus", "poisson_lost", 105_000),
        ("point", "contact_modulus", "one_body", 210_000 / 0.91),
        ("point", "contact_radius", "square_root", A**1.5),
        ("point", "contact_radius", "whole_width", 2 * A),
        ("point", "stress", "mean_pressure", 1000 / (pi * A**2)),
        ("point", "shear_stress", "half_stress", 750 / (pi * A**2)),
        ("point", "shear_depth", "line_depth", 0.78 * A),
        ("point force", "force", "mean_pressure", 1000 * (2500 / (1000 / (pi * A**2))) ** 3),
        ("point size", "reduced_radius_required", "mean_pressure", 18.75 * (1000 / (pi * A**2) / 2500) ** 1.5),
    ],
)
def test_a_mistake(case, step, mistake, expected):
    assert slip(solved(case), step, mistake) == pytest.approx(expected, rel=2e-4)
