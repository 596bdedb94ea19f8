import pytest

from media import pictures
from media.drafting.scale import Scale
from media.drafting.sketch import REACTION
from media.writing.prose import plain
from solvers.subjects.beams.beam import PROBLEM
from tests.media.legibility import check_legible
from tests.solvers.beams.beams import random_scheme, raw_inputs

OVERHANG = PROBLEM.read_scheme("балка 6 м, опоры 0 и 4, F=20 на 6, q=5 от 0 до 4, M=10 по часовой на 2")
SCHEMES = {
    "usual": {},
    "ten loads": {"loads": 10},
    "loads at one point": {"loads": 7, "grid": [0.0, 2000.0, 5000.0]},
    "spans of 100 to 1": {"loads": 5, "grid": [0.0, 50.0, 100.0, 5100.0, 5150.0]},
}


def texts(sketch):
    return [plain(label.tag.text, "en").replace("\N{NO-BREAK SPACE}", " ") for label in sketch.labels]


def solution(revealed=None, **options):
    return pictures.of_solution("beam", OVERHANG, revealed, options, "en")


@pytest.mark.parametrize("kind", SCHEMES)
@pytest.mark.parametrize("seeds", [range(4), pytest.param(range(4, 40), marks=pytest.mark.slow)], ids=["few", "many"])
def test_labels_never_touch(kind, seeds):
    for seed in seeds:
        inputs = raw_inputs(random_scheme(seed, inclined=True, **SCHEMES[kind]))
        check_legible(pictures.of_solution("beam", inputs, None, {}, "ru"), seed)


def test_a_short_span_stays_visible_and_long_ones_keep_their_ratio():
    assert Scale.fit([0, 10, 1010, 3010], 326, least=26).distances == pytest.approx((0, 26, 126, 326))


def test_every_ordinate_is_labelled():
    # R_A = −2.5, R_C = 42.5; M = −15 and −5 at the couple, and −40 over the support.
    assert {"−2.5", "−12.5", "−22.5", "20", "−15", "−5", "−40"} <= set(texts(solution()))


def test_reactions_point_the_way_they_act():
    shafts = [shape.path.vertices for shape in solution().shapes if shape.pen and shape.pen.color == REACTION]
    rising = [bool(shaft[1][1] > shaft[0][1]) for shaft in shafts if len(shaft) == 2]
    assert rising == [False, True]


def test_the_tutor_sees_only_what_is_found():
    before, after = (set(texts(solution(done))) for done in ([], ["reaction_1", "shear_A_right"]))
    assert after - before == {"R_A = 2.5 kN", "Diagram of Q, kN", "−2.5"}
    assert not any("Diagram" in text for text in before)
    assert not any("42.5" in text or "−" in text for text in before)


def test_the_tension_side_flips_only_the_moment_diagram():
    def heights(sketch):
        return {text: label.spots[0][0][1] for text, label in zip(texts(sketch), sketch.labels, strict=True)}

    usual, flipped = heights(solution()), heights(solution(moment_side="tension"))
    assert usual.keys() == flipped.keys()
    assert usual["−40"] < usual["−15"]
    assert flipped["−40"] > flipped["−15"]
    assert flipped["−22.5"] == usual["−22.5"]


@pytest.mark.parametrize(
    ("inputs", "asking", "shown"),
    [
        ({"length": 5, "supports": [], "loads": []}, "loads", {"A", "B", "5 m"}),
        ({"length": 5}, None, {"A", "B", "5 m"}),
        ({"length": 5, "supports": ["каток 2"], "loads": []}, "loads", {"A", "B", "C", "2 m", "3 m"}),
        ({"length": 5, "supports": [], "loads": ["F=3 на 7"]}, None, {"A", "B", "C", "5 m", "2 m", "F = 3 kN"}),
        ({"length": 5, "points": [1], "supports": ["заделка 0", "каток 0"]}, None, {"A", "B", "C", "1 m", "4 m"}),
    ],
)
def test_a_prompt_draws_exactly_the_partial_scheme(inputs, asking, shown):
    assert set(texts(pictures.of_prompt("beam", inputs, asking, "en"))) == shown
