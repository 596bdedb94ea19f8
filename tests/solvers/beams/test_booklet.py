"""The mechanics booklet's examples 3 and 5, down to each ordinate, and textbook cases worked by hand."""

import pytest

from solvers.core.solution import Equation
from tests.solvers.beams.beams import numbers, solve

pytestmark = pytest.mark.outside

EXAMPLE_3 = "балка 10 м, заделка слева, q=5 кН/м от 2 до 8, M=10 кНм по часовой на 8, F=20 кН вверх на 10"
EXAMPLE_5 = (
    "балка 15 м, опоры 5 и 15, F1=18 кН вниз на 0, F2=30 кН вверх на 9, M2=10 кНм по часовой на 9, "
    "M1=20 кНм против часовой на 15"
)


def test_example_3():
    # The booklet's points D, C, B, O are A, B, C, D here.
    solution = solve(EXAMPLE_3, section="ibeam", allowable="160 MPa")
    assert numbers(solution, "shear_") == pytest.approx({"D_left": -20, "C": -20, "B": 10, "A_right": 10, "max": 20})
    moments = {"D": 0, "C_right": 40, "C_left": 30, "B": 60, "A_right": 40, "K": 70, "max": 70}
    assert numbers(solution, "moment_") == pytest.approx(moments)
    assert numbers(solution, "zero_shear_") == pytest.approx({"K": 4})
    assert solution.results["modulus_required"].to("cm^3") == pytest.approx(438, abs=0.5)
    assert solution.results["profile"] == "30"


def test_example_5():
    # The booklet's point O is A here.
    solution = solve(EXAMPLE_5, section="rectangle", height_ratio=1.5, allowable="160 MPa")
    assert numbers(solution, "reaction_") == pytest.approx({"1": 10, "2": -22})
    shears = {"A_right": -18, "B_left": -18, "B_right": -8, "C_left": -8, "C_right": 22, "D_left": 22, "max": 22}
    assert numbers(solution, "shear_") == pytest.approx(shears)
    moments = {"A": 0, "B": -90, "C_left": -122, "C_right": -112, "D_left": 20, "max": 122}
    assert numbers(solution, "moment_") == pytest.approx(moments)
    assert solution.results["width"].value == 127


def test_example_5_as_a_circle_is_rounded_up():
    # The booklet stops at 198 mm, where σ = 32·122·10⁶/(π·198³) = 160.09 MPa.
    results = solve(EXAMPLE_5, section="circle", allowable="160 MPa").results
    assert results["diameter_required"].value == pytest.approx(198, abs=0.5)
    assert results["diameter"].value == 199


@pytest.mark.parametrize(
    ("text", "reactions", "moment", "deflection"),
    [
        # q·l/2, q·l²/8, 5·q·l⁴/(384·EI)
        ("две опоры по краям, q=12 по всей длине", {"1": 36, "2": 36}, 54, 20.25),
        # q·l/2, q·l²/12, q·l⁴/(384·EI)
        (
            "заделка слева, заделка справа, q=12 по всей длине",
            {"1": 36, "2": 36, "moment_1": 36, "moment_2": -36},
            36,
            4.05,
        ),
        # 11·F/16, 5·F/16, 3·F·l/16, F·l³/(48·√5·EI)
        ("заделка слева, каток справа, F=16 посередине", {"1": 11, "2": 5, "moment_1": 18}, 18, 3.22),
        # Two spans a = 3 m: 3·q·a/8, 10·q·a/8, q·a²/8, q·a⁴/(184.6·EI)
        ("опоры 0, 3 и 6, q=8 по всей длине", {"1": 9, "2": 30, "3": 9}, 9, 0.351),
        # q·l/6, q·l/3, q·l²/(9·√3), 0.00652·q·l⁴/EI
        ("опоры 0 и 6, q=0…12 от 0 до 6", {"1": 12, "2": 24}, 27.71, 10.14),
        # F·l, F·l³/(3·EI)
        ("заделка справа, F=5 на конце", {"1": 5, "moment_1": -30}, 30, 36),
    ],
)
def test_handbook_cases(text, reactions, moment, deflection):
    solution = solve(f"балка 6 м, EI=10000 кН·м2, {text}")
    assert numbers(solution, "reaction_") == pytest.approx(reactions)
    assert numbers(solution, "moment_")["max"] == pytest.approx(moment, rel=1e-3)
    assert solution.results["deflection_max"].value == pytest.approx(deflection, rel=1e-3)


def test_each_redundant_moment_has_its_compatibility_equation():
    solution = solve("балка 9 м, заделка 0, опоры 3, 6 и 9, q=8 по всей длине")
    (section,) = [each for each in solution.sections if each.title.text == "Compatibility equations"]
    equations = [entry for entry in section.entries if isinstance(entry, Equation)]
    assert len(equations) == 3
    for equation in equations:
        values = {name: term.value for name, term in (equation.formula.terms | solution.terms).items()}
        assert equation.formula.evaluate(values) == pytest.approx(equation.right.evaluate())


def test_an_inclined_force_goes_to_the_pin():
    # 20·sin 30° = 10 kN down at a quarter of the span; 20·cos 30° = 17.32 kN stretches the part next to the pin.
    solution = solve("балка 4 м, опоры 0 и 4, F=20 кН вниз вправо под углом 30° на 1")
    assert numbers(solution, "reaction_") == pytest.approx({"1": 7.5, "2": 2.5})
    assert numbers(solution, "horizontal_reaction_") == pytest.approx({"1": -17.32}, rel=1e-3)
    assert numbers(solution, "axial_force_") == pytest.approx({"AB": 17.32}, rel=1e-3)


def test_two_pins_share_an_axial_force_by_the_lever_rule():
    # 20·cos 60° = 10 kN to the left, 1 m from one pin and 3 m from the other.
    solution = solve("балка 4 м, шарнир 0, шарнир 4, F=20 кН ↙ 60° на 1")
    assert numbers(solution, "horizontal_reaction_") == pytest.approx({"1": 7.5, "2": 2.5})
    assert numbers(solution, "axial_force_") == pytest.approx({"AB": -7.5, "BC": 2.5})


def test_the_shear_force_can_peak_between_sections():
    # From the free end the net load falls from 6 kN/m down to 6 kN/m up: Q = −6·2/2 at the middle and 0 at both ends.
    solution = solve("балка 4 м, заделка справа, q=6…0 от 0 до 4, q=0…6 вверх от 0 до 4")
    assert numbers(solution, "shear_")["max"] == pytest.approx(6)
