import re

import pytest

from media.writing.prose import plain
from solvers.core.phrase import Refusal
from solvers.standards.profiles import find_profile, profiles
from solvers.subjects.beams.beam import PROBLEM
from tests.solvers.beams.beams import numbers, solve


def simple(force, **more):
    """M_max = F·l/4, so in kN·m it equals the force in kN."""
    return solve(f"балка 4 м, опоры 0 и 4, F={force} на 2", allowable="160 MPa", **more)


@pytest.mark.parametrize("force", [8, 29.44, 30, 75])
@pytest.mark.parametrize("kind", ["ibeam", "channel"])
def test_the_chosen_profile_holds_and_the_one_before_fails(kind, force):
    designations = [each.designation for each in profiles(kind)]
    place = designations.index(simple(force, section=kind).results["profile"])
    verdicts = [simple(force, **{kind: designations[n]}).results["holds"] for n in (place - 1, place)]
    assert verdicts == [False, True]


@pytest.mark.parametrize("force", [0.05, 8, 30])
@pytest.mark.parametrize(
    ("section", "name", "sizes"),
    [
        ("circle", "diameter", lambda d: {"diameter": d}),
        ("rectangle", "width", lambda b: {"width": b, "height": 2 * b}),
        ("ring", "diameter", lambda D: {"outer_diameter": D, "bore": 0.8 * D}),
    ],
)
def test_the_designed_size_holds_and_a_millimetre_less_fails(section, name, sizes, force):
    designed = simple(force, section=section).results
    assert designed["holds"]
    size = designed[name].value
    assert [simple(force, **sizes(each)).results["holds"] for each in (size - 1, size)] == [False, True]


def test_a_failed_check_names_what_would_hold():
    # 40·10⁶/160 = 250 cm³: No. 22 has 232 and No. 24 has 289.
    assert "No. 24" in plain(simple(40, ibeam="20").answer, "en")


def test_the_allowable_load():
    # [M] = 160·184·10³ = 29.44 kN·m.
    assert numbers(simple(2, find="load", ibeam="20"), "load_") == pytest.approx(
        {"factor": 14.72, "allowable_1": 29.44}
    )


def test_the_chosen_section_gives_the_stiffness():
    # No. 20: F·l³/(48·E·I) = 25·10³·4000³/(48·2·10⁵·1840·10⁴).
    assert simple(25, section="ibeam", deflections="yes").results["deflection_max"].value == pytest.approx(
        9.058, rel=1e-3
    )


def test_past_the_table():
    with pytest.raises(Refusal) as refused:
        simple(500, section="ibeam")
    assert "No. 60" in plain(refused.value.reason, "en")


SHORT = "балка 0,8 м, опоры 0 и 0,8, F=200 на 0,1"
PUSHED = "балка 2 м, опоры 0 и 2, F=100 вниз влево 10° на 1"


def said(solution):
    return plain([*solution.answer, *solution.warnings, *solution.unchecked], "en")


def test_a_web_that_would_shear_fails_the_check_and_governs_the_design_and_the_load():
    # Q = 175 kN and M = 17.5 kN·m.
    # No. 18: σ = 17.5·10⁶/143·10³ = 122 MPa, τ = 175·10³·81.4·10³/(1290·10⁴·5.1) = 217 MPa.
    # No. 30: 175·10³·268·10³/(7080·10⁴·6.5) = 102 MPa; No. 33: 175·10³·339·10³/(9840·10⁴·7) = 86 MPa, within 96.
    checked = solve(SHORT, ibeam="18")
    assert (checked.results["stress_holds"], checked.results["holds"]) == (True, False)
    assert "shear stress is not sufficient" in said(checked)
    assert "This would hold: I-beam No. 33" in said(checked)
    assert solve(SHORT, section="ibeam").results["profile"] == "33"
    loaded = solve(SHORT, ibeam="18", find="load")
    assert loaded.results["load_factor"].value == pytest.approx(96 / 216.5, rel=1e-3)
    assert "The shear stress sets the limit" in said(loaded)
    assert solve(f"{SHORT}, двутавр 18, [τ]=220").results["holds"]


def test_a_shear_force_that_no_profile_bears_fails_the_verdict():
    assert not solve("балка 4 м, опоры 0 и 4, F=2000 на 0,01, двутавр").results["holds"]


def test_the_axial_force_adds_to_the_bending_stress():
    # M = 100·sin 10°·2/4 = 8.682 kN·m, N = 98.48 kN.
    # No. 12: 8.682·10⁶/58.4·10³ + 98.48·10³/1470 = 148.7 + 67.0 MPa.
    checked = solve(PUSHED, ibeam="12")
    assert not checked.results["holds"]
    assert "buckling, since the beam is compressed" in said(checked)
    # No. 14: 106.3 + 56.6 = 162.9 MPa; No. 16: 79.7 + 48.8.
    assert solve(PUSHED, section="ibeam").results["profile"] == "16"
    assert solve(PUSHED, ibeam="12", find="load").results["load_factor"].value == pytest.approx(160 / 215.7, rel=1e-3)


@pytest.mark.parametrize("beam", [SHORT, PUSHED, "балка 4 м, опоры 0 и 4, F=30 на 2"])
@pytest.mark.parametrize(
    ("sizes", "grown"),
    [
        ({"width": 20, "height": 50}, ["width", "height"]),
        ({"diameter": 40}, ["diameter"]),
        ({"outer_diameter": 50, "bore": 42}, ["outer_diameter", "bore"]),
    ],
)
def test_the_advice_holds_when_followed(beam, sizes, grown):
    advice = said(solve(beam, **sizes)).partition("This would hold")[2].partition(".")[0]
    assert solve(beam, **dict(zip(grown, re.findall(r"\d+", advice), strict=True))).results["holds"]


def test_a_given_inertia_or_stiffness_is_used_beside_a_section():
    # F·l³/(48·E·I) = 9.058 mm with 1840 cm⁴; the chosen circle of 117 mm has π·11.7⁴/64 = 920 cm⁴.
    by_inertia = simple(25, section="circle", inertia="1840 cm^4")
    by_stiffness = solve("балка 4 м, опоры 0 и 4, F=25 на 2, круг, EI=3680")
    for solution in (by_inertia, by_stiffness):
        assert solution.results["deflection_max"].value == pytest.approx(9.058, rel=1e-3)
    assert "This section has 920" in said(by_inertia)
    assert "not from the section's sizes" in said(by_stiffness)
    assert not simple(25, ibeam="20", inertia="1840 cm^4").warnings


def test_a_telling_own_weight_is_pointed_out():
    # No. 20 weighs 21 kg/m: (8·14/4 + 0.206·14²/8)·10⁶/184·10³ = 180 MPa.
    assert "to 180" in said(solve("балка 14 м, опоры 0 и 14, F=8 на 7, двутавр"))
    assert not solve("балка 14 м, опоры 0 и 14, F=8 вверх на 7, двутавр").warnings


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("F=20 на 2, двутавр", "lateral buckling"),
        ("F=20 на 2, b=30 h=200", "lateral buckling"),
        ("F=20 на 2, круг", "the stiffness"),
        ("F=2 на 2, прямоугольник, [σ]=10", "along the grain"),
        ("F=100 на 0,1, двутавр", "principal stresses"),
        ("F=20 на 2, b=100 h=2000", "rough guide"),
        ("F=20 ↘ 30° на 4, двутавр", "axial force alone"),
    ],
)
def test_what_is_left_out_is_said(text, remark):
    assert remark in said(solve(f"балка 4 м, опоры 0 и 4, {text}"))


def test_an_allowable_stress_alone_chooses_no_goal():
    assert "find" not in PROBLEM.case(PROBLEM.load({"allowable": 150})).values
    assert simple(20, section="ibeam").values["find"] == "select"


def test_profiles_are_found_as_typed():
    assert find_profile("channel", "швеллер № 16а").section_modulus == 103e3
    assert find_profile("channel", "6,5У").height == 65
    assert find_profile("ibeam", "30").inertia == 7080e4
    assert [find_profile("ibeam", text) for text in ("25", "200", "20Б1", "-20", "")] == [None] * 5


@pytest.mark.parametrize("kind", ["ibeam", "channel"])
def test_the_tables_are_consistent(kind):
    moduli = [each.section_modulus for each in profiles(kind)]
    assert moduli == sorted(moduli)
    assert moduli == pytest.approx([2 * each.inertia / each.height for each in profiles(kind)], rel=0.006)
