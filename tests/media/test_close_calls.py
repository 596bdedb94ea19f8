"""Where three figures would make a correct line look wrong."""

import io

import pytest
from PIL import Image

from media.pictures import of_solution
from media.writing import typeset
from media.writing.document import document
from media.writing.prose import plain
from media.writing.steps import in_numbers
from media.writing.text import paragraphs
from solvers.catalog import PROBLEMS
from solvers.core.solution import Step, Table
from tests.calculator import evaluate


def written(problem, **inputs):
    blocks = document(PROBLEMS[problem].solve_raw(inputs), "ru")
    return " ".join(" ".join(paragraphs(blocks, "ru")).split())


def cantilever(force, **inputs):
    load = {"kind": "force", "value": f"{force} kN", "at": "0 m", "direction": "down"}
    return written("beam", length="1 m", supports=[{"kind": "fixed", "at": "1 m"}], loads=[load], **inputs)


@pytest.mark.parametrize(
    ("force", "comparison"),
    [(144.3, "σ = 144,3 МПа > [σ′] = 144 МПа"), (143.96, "σ = 143,96 МПа ≤"), (144, "σ = 144 МПа ≤ [σ′] = 144 МПа")],
)
def test_compared_values_are_told_apart(force, comparison):
    # The section is 1000 mm², so the stress in MPa is the force in kN; 0.9·160 = 144.
    strip = {"find": "check", "width": 100, "thickness": 10, "allowable": 160, "process": "manual_e42"}
    assert written("weld.butt", force=force, **strip).count(comparison) == 2


def test_a_size_just_past_a_whole_number_is_explained():
    # Example 5 of the mechanics booklet: ∛(32·762 500/π) = 198.04 mm, and (198.04/198)³ = 1.0006.
    text = cantilever(122, find="select", section="circle", allowable=160)
    assert "Точнее, d_тр = 198,04 мм > 198 мм. Округляя вверх, принимаем d = 199 мм." in text
    assert "При размере 198 мм перегрузка составила бы лишь 0,06 %" in text
    assert "Точнее" not in cantilever(40, find="select", section="circle", allowable=150)


def test_a_negated_value_is_written_once():
    assert "= −F = −15,0 кН" in cantilever(15, find="diagrams")


def test_two_minus_signs_never_touch():
    forces = [{"value": "30 kN", "at": "0.2 m", "direction": "left"}]
    text = written("bar", find="diagrams", fixed="both", segments=[{"length": "1 m", "area": "1 cm^2"}], forces=forces)
    # Δl = −30 000·200/(200 000·100) = −0.3 mm
    assert "= −(−0,3)/(50·10⁻⁶) =" in text


def test_a_closing_sum_gives_zero_on_a_calculator():
    supports = [{"kind": "pin", "at": "0 m"}, {"kind": "roller", "at": "9 m"}]
    loads = [{"kind": "force", "value": "200 kN", "at": "2 m", "direction": "down"}]
    solution = PROBLEMS["beam"].solve_raw({"find": "diagrams", "length": "9 m", "supports": supports, "loads": loads})
    closing = [step for step in solution.entries if isinstance(step, Step) and step.operands and not step.term.value]
    assert closing
    for step in closing:
        assert abs(evaluate(str(in_numbers(step, "ru")).split(" = ")[1])) < 0.005


def test_a_table_repeats_its_header_on_every_card():
    cards = typeset.cards([Table(["Bolt", "Force"], [[n, 10 * n] for n in range(50)])], "en")
    tops = {Image.open(io.BytesIO(card)).crop((0, 0, 1000, 95)).tobytes() for card in cards}
    assert len(cards) > 1
    assert len(tops) == 1


@pytest.mark.parametrize(("force", "pressed_is_right"), [("-5 kN", False), ("5 kN", True)])
def test_the_joint_is_pressed_on_the_side_that_the_force_tilts_it_to(force, pressed_is_right):
    inputs = {"find": "thread", "pattern": "column", "count": 3, "pitch_y": 80, "fit": "clearance", "allowable": 100}
    inputs |= {"force_y": force, "overhang": 200, "face_width": 100, "face_height": 240}
    sketch = of_solution("bolt.group", inputs, None, {}, "en")
    (largest,) = (label for label in sketch.labels if "σ_max" in plain(label.tag.text, "en"))
    ((x, _y), _side), *_others = largest.spots
    assert (x > 0) == pressed_is_right


def test_a_drawing_tells_compared_values_apart_too():
    # 100 000/((120 − 2·21)·8) = 160.26 MPa
    inputs = {"find": "check", "joint": "lap", "material": "drilled", "force": 100, "rivets": 4, "diameter": 21}
    sketch = of_solution("rivet.joint", inputs | {"thickness": 8, "per_row": 2, "width": 120}, None, {}, "ru")
    assert "σр = 160,3 МПа > 160" in [" ".join(plain(label.tag.text, "ru").split()) for label in sketch.labels]
