"""Each formula and each typical mistake against arithmetic done apart from the solver, in kN, m, cm and MPa."""

from math import cos, pi, radians, sin

import pytest

from solvers.core.quantities import Amount
from solvers.subjects.beams.beam import PROBLEM
from tests.cases import slip
from tests.solvers.beams.beams import solve

pytestmark = pytest.mark.outside

# A 0, B 1, C 3, D 4, E 5, G 6 m. The distributed load is 8 kN at 2 m, and R_A = (8·4 − 12 + 10·1)/6 = 5 kN.
SPAN = "балка 6 м, опоры 0 и 6, q=4 от 1 до 3, M=12 по часовой на 4, F=10 на 5"
# The load is 18 kN at 2 m, and R_A = 18·7/9 = 14 kN.
TRIANGLE = "балка 9 м, опоры 0 и 9, q=0…12 от 0 до 3"
WALL = "балка 4 м, заделка справа, F=10 на 0, M=6 по часовой на 2"
PROPPED = "балка 6 м, заделка слева, каток справа, q=10 по всей длине"
OVERHUNG = "балка 10 м, опоры 4, 7 и 10, q=4 от 0 до 2, M=5 по часовой на 1"
# M = 20 kN·m, Q = 10 kN and W_req = 125 cm³.
SIMPLE = "балка 4 м, опоры 0 и 4, F=20 на 2, прогибы, "
RECTANGLE, CIRCLE, IBEAM = SIMPLE + "b=60 h=120", SIMPLE + "d=110", SIMPLE + "двутавр 20"
# 10 kN across and 17.32 kN along the axis: M = 10 kN·m.
PULLED = "балка 4 м, опоры 0 и 4, F=20 ↘ 30° на 2, "
RING = {"outer_diameter": 150, "bore": 120}
LOAD = {"find": "load"}


def shown(solution, name, value=None):
    amount = solution.results[name]
    return Amount(amount.value if value is None else value, amount.quantity).to(amount.shown_unit)


@pytest.mark.parametrize(
    ("text", "more", "name", "expected"),
    [
        (OVERHUNG, {}, "overhang_moment_D", -8 * 3 + 5),
        ("балка 6 м, опоры 0 и 6, q=0…12 от 0 до 6, F=1 на 2", {}, "intensity_B", 12 * 2 / 6),
        (PROPPED, {}, "terms_plus", 37.5 * 6**3 / 6),
        (PROPPED, {}, "terms_minus", 45 * 6**2 / 2 + 10 * 6**4 / 24),
        ("балка 6 м, каток слева, заделка справа, q=10 от 0 до 6", {}, "turned_B", 22.5 * 6**2 / 2 - 10 * 6**3 / 6),
        ("балка 6 м, опоры 0, 3 и 6, q=8 по всей длине", {}, "bent_B", 9 * 3**3 / 6 - 8 * 3**4 / 24),
        (RECTANGLE, {}, "section_modulus", 6 * 12**2 / 6),
        (RECTANGLE, {}, "inertia", 6 * 12**3 / 12),
        (RECTANGLE, {}, "stress", 20e6 / 144e3),
        (RECTANGLE, {}, "tangential_stress", 1.5 * 10e3 / (60 * 120)),
        (CIRCLE, {}, "section_modulus", pi * 11**3 / 32),
        (CIRCLE, {}, "inertia", pi * 11**4 / 64),
        (CIRCLE, {}, "tangential_stress", 4 / 3 * 10e3 / (pi * 55**2)),
        # Half a ring has S = 2·(R³ − r³)/3, and two walls cross the axis.
        (SIMPLE, RING, "tangential_stress", 10e3 * 2 * (75**3 - 60**3) / 3 / (pi * (75**4 - 60**4) / 4 * 30)),
        (IBEAM, {}, "tangential_stress", 10e3 * 104e3 / (1840e4 * 5.2)),
        (IBEAM, {}, "stiffness", 2e8 * 1840e-8),
        (PULLED + "двутавр 20", {}, "stress_combined", 10e6 / 184e3 + 17320.5 / 2680),
        (PULLED + "b=60 h=120", {}, "stress_combined", 10e6 / 144e3 + 17320.5 / 7200),
        (PULLED, RING, "area", pi * (75**2 - 60**2)),
        (PULLED + "двутавр 20", LOAD, "factor_normal", 160 / (10e6 / 184e3 + 17320.5 / 2680)),
        (IBEAM, LOAD, "moment_allowable", 160 * 184e3 / 1e6),
        (IBEAM, LOAD, "factor_shear", 96 * 1840e4 * 5.2 / (10e3 * 104e3)),
        (IBEAM, LOAD, "load_allowable_1", 4 * 29.44 / 4),
    ],
)
def test_a_step(text, more, name, expected):
    assert shown(solve(text, **more), name) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "planted", "name", "expected"),
    [
        (SPAN, {"reaction_1": 7e3}, "balance", 7 - 8 - 10 + 13),
        (WALL, {"reaction_1": 12e3}, "balance", -12 * 4 + 6 + 34),
        # The true X is −45 kN·m. An excess turns the span's end by X·l/3, and the wall turns the whole span back.
        (PROPPED, {"support_moment_A": -30e6}, "balance", 0),
        (PROPPED, {"support_moment_A": -30e6}, "compatibility", 15 * 6 / 3 * 6),
        ("балка 6 м, каток слева, заделка справа, q=10 от 0 до 6", {"support_moment_B": -30e6}, "compatibility", 180),
        # X_A follows as −45 + 20/2; the slope is the area of the moment diagram.
        (PROPPED.replace("каток", "заделка"), {"support_moment_B": -20e6}, "compatibility", 180 - (35 + 20) / 2 * 6),
        # The true X is −9 kN·m. A triangle of moments, 3 kN·m high over 6 m, sags the middle by M·l²/12.
        ("балка 6 м, опоры 0, 3 и 6, q=8 от 0 до 6", {"support_moment_B": -6e6}, "compatibility", -3 * 6**2 / 12),
    ],
)
def test_a_check_after_a_wrong_value(text, planted, name, expected):
    carried = PROBLEM.solve(PROBLEM.load(PROBLEM.read_scheme(text)), planted)
    assert shown(carried, name) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "step", "mistake", "expected"),
    [
        (SPAN, "reaction_1", "intensity_as_force", (4 * 4 - 12 + 10) / 6),
        (SPAN, "reaction_1", "resultant_at_end", (8 * 5 - 12 + 10) / 6),
        (SPAN, "reaction_1", "arm_from_load", (8 * 1 - 12 + 10) / 6),
        (SPAN, "reaction_1", "couple_left_out", (8 * 4 + 10) / 6),
        (SPAN, "reaction_1", "couple_reversed", (8 * 4 + 12 + 10) / 6),
        (SPAN, "reaction_1", "couple_with_arm", (8 * 4 - 12 * 2 + 10) / 6),
        (SPAN, "reaction_1", "reaction_sign", -5),
        (SPAN, "reaction_1", "reactions_swapped", (8 * 2 + 12 + 10 * 5) / 6),
        (SPAN, "reaction_1", "split_equally", (8 + 10) / 2),
        (TRIANGLE, "reaction_1", "triangle_as_rectangle", 12 * 3 * 7 / 9),
        (TRIANGLE, "reaction_1", "wrong_third", 18 * 8 / 9),
        (WALL, "reaction_1", "couple_as_force", 10 - 6),
        (SPAN, "shear_C", "intensity_as_force", 5 - 4),
        (SPAN, "shear_C", "reaction_left_out", -8),
        (SPAN, "shear_C", "shear_sign", 8 - 5),
        (SPAN, "shear_E_right", "couple_as_force", 5 - 8 + 12 - 10),
        (SPAN, "shear_E_right", "other_side_of_jump", 5 - 8),
        (SPAN, "moment_D_left", "other_side_of_jump", 5 * 4 - 8 * 2 + 12),
        (SPAN, "moment_E", "arm_from_load", 5 * 5 - 8 * 1 + 12),
        (SPAN, "moment_E", "resultant_at_end", 5 * 5 - 8 * 4 + 12),
        (SPAN, "moment_E", "couple_left_out", 5 * 5 - 8 * 3),
        (SPAN, "moment_E", "couple_reversed", 5 * 5 - 8 * 3 - 12),
        (SPAN, "moment_E", "moment_sign", -13),
        (WALL, "moment_C_left", "couple_with_arm", -10 * 4 + 6 * 2),
        (TRIANGLE, "moment_B", "triangle_as_rectangle", 14 * 3 - 12 * 3 * 1),
        (TRIANGLE, "moment_B", "wrong_third", 14 * 3 - 18 * 2),
        ("балка 6 м, заделка слева, каток справа, F=16 на 3", "moment_B", "wall_moment_left_out", 11 * 3),
        (SPAN, "zero_shear_K", "from_other_end", 2 - 5 / 4),
        (SPAN, "zero_shear_K", "middle_assumed", 2 / 2),
        (SPAN, "moment_K", "moment_sign", -(5 * 2.25 - 4 * 1.25**2 / 2)),
        (SPAN, "shear_max", "largest_signed", 5),
        ("балка 6 м, опоры 0 и 6, q=4 от 0 до 4", "moment_max", "extremum_missed", 16 * 2 / 6 * 2),
        (PROPPED, "support_moment_A", "six_lost", -(10 * 6**3 / 24) / (2 * 6)),
        (OVERHUNG, "overhang_moment_D", "intensity_as_force", -4 * 3 + 5),
        (OVERHUNG, "overhang_moment_D", "resultant_at_end", -8 * 4 + 5),
        (OVERHUNG, "overhang_moment_D", "arm_from_load", -8 * 1 + 5),
        (OVERHUNG, "overhang_moment_D", "couple_left_out", -8 * 3),
        (OVERHUNG, "overhang_moment_D", "couple_reversed", -8 * 3 - 5),
        (OVERHUNG, "overhang_moment_D", "couple_with_arm", -8 * 3 + 5 * 3),
        (PULLED, "across_1", "sine_for_cosine", 20 * cos(radians(30))),
        (PULLED, "along_1", "sine_for_cosine", 20 * sin(radians(30))),
        # With EI = 1000 kN·m² the sum in kN·m³ is the deflection in millimetres.
        (
            "балка 4 м, заделка слева, q=6 от 0 до 2, EI=1000",
            "deflection_C",
            "load_not_cancelled",
            12 * 4**3 / 6 - 12 * 4**2 / 2 - 6 * 4**4 / 24,
        ),
        (RECTANGLE, "section_modulus", "sides_swapped", 12 * 6**2 / 6),
        (RECTANGLE, "section_modulus", "inertia_for_modulus", 60 * 120**3 / 12 / 1000),
        (RECTANGLE, "inertia", "sides_swapped", 12 * 6**3 / 12),
        (CIRCLE, "section_modulus", "polar_modulus", pi * 11**3 / 16),
        (CIRCLE, "section_modulus", "inertia_for_modulus", pi * 110**4 / 64 / 1000),
        (CIRCLE, "inertia", "polar_modulus", pi * 11**4 / 32),
        # D = ∛(32·125·10³/(π·(1 − 0.8⁴))) = 129.2, so 130 mm.
        (SIMPLE + "кольцо", "section_modulus", "bore_ignored", pi * 13**3 / 32),
        (SIMPLE + "кольцо", "diameter_required", "bore_ignored", (32 * 125e3 / pi) ** (1 / 3)),
        (SIMPLE + "круг", "diameter_required", "polar_modulus", (16 * 125e3 / pi) ** (1 / 3)),
        (SIMPLE + "прямоугольник", "width_required", "ratio_not_squared", (6 * 125e3 / 2) ** (1 / 3)),
    ],
)
def test_a_mistake(text, step, mistake, expected):
    solution = solve(text)
    assert shown(solution, step, slip(solution, step, mistake)) == pytest.approx(expected)
