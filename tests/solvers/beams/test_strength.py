import pytest

from media.writing.prose import plain
from solvers.core.phrase import Refusal
from solvers.standards.profiles import find_profile, profiles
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


def test_a_short_beam_is_warned_about_shear():
    # No. 10: τ = 100·10³·23·10³/(198·10⁴·4.5) = 258 MPa.
    assert "258" in plain(solve("балка 0,1 м, опоры 0 и 0,1, F=200 на 0,05, двутавр").warnings, "en")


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
