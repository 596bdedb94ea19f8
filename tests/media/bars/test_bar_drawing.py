from random import Random

import pytest

from media import pictures
from media.drafting.sketch import LOAD, REACTION
from media.writing.prose import plain
from tests.media.legibility import check_legible
from tests.solvers.bars.random_bars import FIXINGS, random_bar

BAR = {
    "fixed": "left",
    "segments": ["0.7 m 3.1 cm2", "0.8 m 1.9 cm2"],
    "forces": ["42 left 0.2", "38 left 0.6", "30 right 1.2"],
}


def drawn(raw, revealed=None):
    return pictures.of_solution("bar", raw, revealed, {}, "en")


def texts(sketch):
    return [plain(label.tag.text, "en") for label in sketch.labels]


def arrows(sketch, color):
    """The unit direction of each arrow's shaft."""
    shafts = [shape.path.vertices for shape in sketch.shapes if shape.pen and shape.pen.color == color]
    steps = [line[1] - line[0] for line in shafts if len(line) == 2]
    return [tuple(step / abs(step).max()) for step in steps]


def test_every_ordinate_of_the_booklets_example_is_written():
    ordinates = {"−50", "−8", "30", "−161", "−25.8", "96.8", "158", "−0.161", "−0.213", "−0.165", "0.23"}
    assert ordinates <= set(texts(drawn(BAR)))


def test_a_designed_round_bar_shows_its_diameters():
    raw = {**BAR, "find": "size", "shape": "round", "allowable": 160}
    # 50 and 30 kN need 19.95 and 15.45 mm.
    for segments, sizes in ((["0.7", "0.8"], ["20", "16"]), (["1.5"], ["20"])):
        captions = [text for text in texts(drawn(raw | {"segments": segments})) if text.startswith("d")]
        assert [caption.split()[-2] for caption in captions] == sizes


def test_the_diagrams_grow_in_the_tutor():
    assert not {"30", "−8", "N, kN", "σ, MPa"} & set(texts(drawn(BAR, [])))
    begun = drawn(BAR, ["force_1", "force_2"])
    assert "30" in texts(begun)
    assert "−8" not in texts(begun)
    assert not arrows(begun, REACTION)


def test_a_designed_section_is_not_shown_before_its_step():
    raw = {**BAR, "find": "size", "allowable": 160, "segments": ["0.7", "0.8"]}
    assert "313" in " ".join(texts(drawn(raw)))
    assert "313" not in " ".join(texts(drawn(raw, ["force_1"])))


@pytest.mark.parametrize(
    ("fixed", "way", "reactions"),
    [
        ("left", "right", [(-1, 0)]),
        ("right", "left", [(1, 0)]),
        ("both", "right", [(-1, 0), (-1, 0)]),
        ("top", "down", [(0, 1)]),
        ("bottom", "up", [(0, -1)]),
        ("both_upright", "down", [(0, 1), (0, 1)]),
    ],
)
def test_reactions_point_against_the_force(fixed, way, reactions):
    sketch = drawn({"fixed": fixed, "segments": ["1 2"], "forces": [f"10 {way} 0.4"]})
    assert arrows(sketch, REACTION) == reactions
    assert arrows(sketch, LOAD) == [(-reactions[0][0], -reactions[0][1])]


@pytest.mark.parametrize("fixed", ["left", "bottom"])
@pytest.mark.parametrize("asking", ["segments", "forces", None])
def test_an_unfinished_bar_is_drawn_as_it_is(fixed, asking):
    for segments, forces in (([], []), (["1 2"], []), (["1 2"], ["5 left 3"]), ([], ["5 down 3"])):
        sketch = pictures.of_prompt("bar", {"fixed": fixed, "segments": segments, "forces": forces}, asking, "en")
        check_legible(sketch)
        assert len(arrows(sketch, LOAD)) == len(forces)


def check_random_bars(seeds):
    for seed in seeds:
        raw = random_bar(Random(seed), loads=(10, 3)[seed // 6 % 2], fixed=FIXINGS[seed % 6])
        sketch = drawn(raw)
        check_legible(sketch, raw)
        assert all(
            force["value"].replace(" ", "\N{NO-BREAK SPACE}") in " ".join(texts(sketch)) for force in raw["forces"]
        )


def test_labels_never_touch():
    check_random_bars(range(6))


@pytest.mark.slow
def test_labels_never_touch_on_many_bars():
    check_random_bars(range(6, 120))


@pytest.mark.parametrize(("fixed", "way"), [("left", "right"), ("top", "down")])
def test_ten_loads_at_one_point_and_lengths_of_100_to_1(fixed, way):
    forces = [f"{value} {way} 0.01" for value in range(1, 11)]
    check_legible(
        drawn({"fixed": fixed, "segments": ["0.01 4", "1 2", "0.01 3"], "forces": [*forces, f"5 {way} 1.02"]})
    )
