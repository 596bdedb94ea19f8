import pytest

from tests.solvers.bolts.solving import answer, solve, text


def test_the_booklets_example_with_its_misprints_corrected():
    got = solve("bracket")
    assert (got["base_length"], got["base_width"], got["recess"], got["joint_area"]) == (690, 88, 610, 7040)
    assert got["joint_modulus"] == pytest.approx(88 * (690**3 - 610**3) / (6 * 690))
    # The booklet's coefficients at F, times the trial kilonewton.
    assert got["bolt_load"] == pytest.approx(476, rel=1e-3)
    assert got["preload_open"] == pytest.approx(1.5 * (707.1 + 388_909 * 7040 / 2_158_083) / 4, rel=1e-4)
    assert got["preload_slip"] == pytest.approx((1.5 + 0.75 * 0.4) * 707.1 / 1.6, rel=1e-4)
    assert got["force"] == pytest.approx(15_033 / (1.3 * 0.7955 + 0.25 * 0.4759), rel=1e-3)


def test_with_the_friction_that_the_booklet_substitutes():
    assert solve("bracket", friction=0.1)["force"] == pytest.approx(15_033 / (1.3 * 2.784 + 0.25 * 0.476), rel=1e-3)


def test_the_misprint_is_named_only_for_the_booklets_own_data():
    assert "9592" in text("bracket")
    assert "9592" not in text("bracket", height=500)


def test_opening_governs_on_a_flat_base():
    # F_x = 8660, F_y = 5000 N, M = 8660·550; A/W = 6/700 for a rectangle.
    got = solve("bracket", find="check", force=10, angle=30, base_length=700, base_width=100, recess=0)
    preload = 1.5 * (5000 + 8660.25 * 550 * 6 / 700) / 4
    assert got["preload"] == pytest.approx(preload, rel=1e-5)
    assert got["design_force"] == pytest.approx(1.3 * preload + 0.25 * (1250 + 8660.25 * 550 / 1300), rel=1e-5)
    # The margin of 1.5 leaves a third of the pressure at the lifted edge.
    assert got["face_least"] == pytest.approx(got["face_preload"] / 3)


def test_the_lectures_method_relieves_the_joint_of_a_share():
    assert solve("bracket", relief="share")["preload_open"] == pytest.approx(0.75 * 740.9, rel=1e-3)


def test_a_vertical_pull_needs_no_friction_and_is_shared_equally():
    got = solve("bracket", find="check", force=10, angle=90)
    assert (got["moment"], got["bolt_load"], got["preload"]) == (0, pytest.approx(2500), pytest.approx(3750))


@pytest.mark.parametrize(("thread", "warned"), [("M16", False), ("M30", True)])
def test_the_least_base_is_too_small_for_large_bolts(thread, warned):
    assert ("too small for the washers" in answer("bracket", thread=thread)) == warned
