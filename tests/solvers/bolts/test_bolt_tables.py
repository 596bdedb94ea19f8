import pytest

from solvers.core.phrase import Refusal, Unreadable
from solvers.standards.bolt_classes import find_class
from solvers.standards.threads import find_thread, fitted_shanks, threads
from solvers.subjects.bolts.allowable import safety_of
from solvers.subjects.bolts.inputs import read_thread


@pytest.mark.parametrize("text", ["M16", "м16", "М 16", "16", "d = 16 мм", "Ø16", "болт М16", "M16x2", "M16-6g"])
def test_a_thread_is_read_as_students_type_it(text):
    assert read_thread(text).designation == "M16"


def test_diameters_agree_with_the_printed_tables():
    # The joints booklet prints 13.835 for M16; the others are those of ISO 724.
    assert (find_thread("M16").d2, find_thread("M16").d1) == (14.701, 13.835)
    assert (find_thread("M30").d2, find_thread("M30").d1) == (27.727, 26.211)
    assert (find_thread("м16х1,5").designation, find_thread("м16х1,5").d1) == ("M16x1.5", 14.376)


@pytest.mark.parametrize(
    ("text", "kind"), [("M17", Refusal), ("M16x3", Refusal), ("M0", Refusal), ("болт", Unreadable)]
)
def test_a_thread_that_does_not_exist_is_refused(text, kind):
    with pytest.raises(Refusal) as refused:
        read_thread(text)
    assert type(refused.value) is kind


def test_sizes_grow_down_the_tables():
    minor = [thread.d1 for thread in threads()]
    assert minor == sorted(set(minor))
    assert all(1 <= shank - diameter <= 2 for diameter, shank in fitted_shanks().items())


def test_a_class_gives_its_strengths_and_its_nut():
    # The lectures' own examples: 6.8 has 600 and 480 MPa, and a nut of class 5 serves bolts up to 5.8.
    assert (find_class("6,8").ultimate, find_class("класс 6.8").yield_strength) == (600, 480)
    assert [find_class(name).nut for name in ("3.6", "5.8", "6.6", "10.9")] == [4, 5, 6, 10]
    assert find_class("7.7") is None


def test_the_safety_factor_falls_with_the_diameter():
    factors = [safety_of(find_thread(name), "carbon") for name in ("M6", "M12", "M16", "M20", "M30", "M64")]
    assert factors == pytest.approx([5, 4.4, 4, 4 - 1.5 * 4 / 14, 2.5, 1.5])
