"""Checking a solution made on paper, against the hand calculations of `worked`."""

from dialogs.tutoring.engine.search import Agreed, Ask, Found, Guess, next_move
from tests.dialogs.tutoring.students import consult
from tests.dialogs.tutoring.worked import angle, beam, lap, pipe, shaft


def causes(guess):
    assert isinstance(guess, Guess)
    return [(task, mistake.name) for task, mistake in guess.causes]


def test_a_verdict_is_checked_with_the_values_compared():
    assert lap().finals == ["allowable_weld", "stress", "stress_holds"]
    assert next_move(lap(), {}) == Ask("stress", searching=False)
    assert next_move(lap(), {"allowable_weld": None, "stress": "44,6", "stress_holds": "да"}) == Agreed(
        ["allowable_weld"], []
    )


def test_a_mistake_is_recognised_by_the_final_answer():
    # 30 000/(2·8·60) and 144·π·114²/4
    assert causes(next_move(lap(), {"allowable_weld": "96", "stress": "31,3"})) == [("area", "no_throat")]
    assert causes(next_move(pipe(), {"force": "1470"})) == [("area", "solid_for_tube")]


def test_a_general_mistake_is_carried_through_a_root():
    # 29.4·0.471
    assert causes(next_move(shaft(), {"d": "13,9"}))[0] == ("angular_speed", "rpm_for_rad_s")


def test_a_lost_power_of_ten_is_not_pinned_on_a_step():
    assert causes(next_move(pipe(), {"force": "22,3"})) == [(None, "power_of_ten")]


def test_a_rejected_guess_leads_to_the_search():
    move = next_move(pipe(), {"force": "1470"}, guessing=False)
    assert move.searching
    assert move.task != "force"


def test_a_slip_of_the_pen_is_found():
    # D₁ = 101 mm gives A = 2195 mm² and 316 kN.
    move, questions, _grades = consult(pipe(), {"allowable_weld": "144", "bore": "101", "area": "2195", "force": "316"})
    assert move == Found("bore", None, [])
    assert questions <= 2


def test_the_last_step_is_blamed_only_when_all_before_it_are_right():
    move, _questions, grades = consult(pipe(), {"allowable_weld": "144", "bore": "105", "area": "1550", "force": "270"})
    assert move == Found("force", None, [])
    assert {"allowable_weld", "area"} <= grades.keys()


def test_skipped_steps_stay_under_suspicion():
    move, _questions, _grades = consult(pipe(), {"allowable_weld": "144", "force": "270"})
    assert move == Found("force", None, ["bore", "area"])


def test_an_error_within_the_tolerance_is_blamed_when_it_is_magnified():
    # D₁ = 103 mm is 1.9 % off, and the area that it gives, 1875 mm², 21 %.
    move, _questions, _grades = consult(
        pipe(), {"allowable_weld": "144", "bore": "103", "area": "1875", "force": "270"}
    )
    assert (move.task, move.cause.name) == ("bore", "magnified")


def test_another_sign_convention_is_no_mistake():
    assert next_move(beam(), {"P": "-7,78"}) == Agreed([], ["P"])
    move, _questions, _grades = consult(beam(), {"R_B": "3,33", "M": "6670", "P": "9,1"})
    assert move == Found("P", None, [])


def test_a_lost_sign_that_changes_the_answer_is_one():
    # 10 + 6.67/3
    move, _questions, _grades = consult(beam(), {"R_B": "3,33", "M": "6670", "P": "12,2"}, lambda guess: False)
    assert (move.task, move.cause.name) == ("M", "sign")


def test_another_allowed_method_is_right():
    assert next_move(shaft(), {"d": "36,8"}) == Agreed([], [])


def test_a_size_rounded_down_is_found():
    written = {"length_required": "335", "flank_required": "260", "toe_required": "74,5", "heel": "186", "toe": "74"}
    move, _questions, _grades = consult(angle(), written)
    assert (move.task, move.cause.name) == ("toe", "rounded_down")
