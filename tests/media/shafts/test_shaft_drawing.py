from random import Random

import pytest

from media import pictures
from media.drafting.sketch import LOAD, PAPER, REACTION
from media.writing.prose import plain
from tests.media.legibility import check_legible
from tests.solvers.shafts.random_shafts import random_shaft, stepped

SHAFT = {"pulleys": ["balancing", "driven 52", "driven 50"], "spans": ["1", "1"], "speed": 20, "allowable_shear": 30}


def drawn(raw, revealed=None):
    return pictures.of_solution("shaft", raw, revealed, {}, "en")


def texts(sketch):
    return [plain(label.tag.text, "en") for label in sketch.labels]


def rising(sketch):
    """Whether each moment's arrow goes up the near side of its pulley."""
    arcs = [shape for shape in sketch.shapes if shape.pen and shape.pen.color in (LOAD, REACTION) and not shape.fill]
    return [bool(arc.path.vertices[-1][1] > arc.path.vertices[0][1]) for arc in arcs]


def test_every_ordinate_is_written():
    # J_p = π·96⁴/32 = 8.338·10⁶ mm⁴, so one metre twists by 1.499·10⁻⁶ rad for each N·m.
    assert {"5100", "2500", "7.65", "11.4"} <= set(texts(drawn(SHAFT)))


def test_a_sign_stands_in_the_middle_of_the_tallest_step_not_at_its_edge():
    sketch = drawn(SHAFT)
    sign = next(shape for shape in sketch.shapes if shape.fill == PAPER and shape.pen)
    ordinate = next(label for label in sketch.labels if plain(label.tag.text, "en") == "5100")
    assert sign.path.get_extents().intervalx.mean() == pytest.approx(ordinate.spots[0][0][0], abs=3)


def test_the_driving_pulley_turns_against_the_driven_ones():
    assert rising(drawn(SHAFT)) == [True, False, False]
    assert rising(drawn({**SHAFT, "rotation": "clockwise"})) == [False, True, True]


def test_the_tutor_shows_nothing_before_its_step():
    start = drawn(SHAFT, [])
    assert rising(start) == [False, False]
    assert not any(number in " ".join(texts(start)) for number in ("5100", "2500", "2600", "96", "φ", "M_z"))
    begun = texts(drawn(SHAFT, ["moment_1", "torque_1"]))
    assert "5100" in begun
    assert "2500" not in begun


@pytest.mark.parametrize("asking", ["pulleys", "spans", None])
@pytest.mark.parametrize("spans", [None, [], ["1 d=40"] * 3])
def test_an_unfinished_shaft_is_drawn_as_it_is(asking, spans):
    for pulleys in ([], ["driven 5"], ["driven 5", "driven 7"]):
        sketch = pictures.of_prompt("shaft", {"pulleys": pulleys, "spans": spans}, asking, "en")
        check_legible(sketch)
        assert len(rising(sketch)) == len(pulleys)


def check_random_shafts(seeds):
    for seed in seeds:
        raw = random_shaft(Random(seed), (10, 4, 7)[seed % 3])
        check_legible(drawn(stepped(Random(seed), raw) if seed % 2 else raw), raw)


def test_labels_never_touch():
    check_random_shafts(range(4))


@pytest.mark.slow
def test_labels_never_touch_on_many_shafts():
    check_random_shafts(range(4, 60))
