import doctest
import json
from pathlib import Path

import numpy
import pytest
from PIL import Image
from pypdf import PdfReader

from media import notebook
from solvers.core.quantities import Amount
from tests.cases import every_problem

PAGE = Path(__file__).parent.parent.parent / "docs" / "python.md"
PIPE = {"find": "check", "force": 200, "diameter": 114, "wall": 4.5, "allowable": 160, "process": "manual_e42"}


class AnySpace(doctest.OutputChecker):
    def check_output(self, want, got, optionflags):
        return super().check_output(want, got.replace("\N{NO-BREAK SPACE}", " "), optionflags)


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_doctest(PAGE.read_text("utf-8"), {}, PAGE.name, str(PAGE), 0)
    failed, attempted = doctest.DocTestRunner(AnySpace(), verbose=False, optionflags=doctest.ELLIPSIS).run(examples)
    assert attempted
    assert not failed
    assert Image.open("pipe.png").width > 390
    assert "129" in "".join(page.extract_text() for page in PdfReader("pipe.pdf").pages)
    assert "не обеспечена" in Path("pipe-250.txt").read_text("utf-8")


@every_problem
def test_every_problem_is_solved_from_its_example_into_plain_data(problem):
    given = notebook.example(problem.id)
    assert given.keys() <= {each.name for each in notebook.inputs(problem.id)}
    solved = notebook.solve(problem.id, given)
    assert solved.unused == []
    assert json.dumps([solved.results, solved.steps])
    for number, step in enumerate(solved.steps, 1):
        assert "\n".join([f"{number}. {step.title}", *step.lines]) in solved.text
    for name, found in problem.solve_raw(given).results.items():
        if isinstance(found, Amount):
            for unit in (*found.quantity.shown, *found.quantity.confused):
                assert solved.value(name, unit) == found.to(unit)


def test_a_unit_is_read_in_either_language():
    # 129.197 MPa / 0.0980665 = 1317.4 kgf/cm².
    solved = notebook.solve("weld.pipe", PIPE)
    assert solved.value("stress", "kgf/cm^2") == solved.value("stress", "кгс/см²") == pytest.approx(1317.4, abs=0.1)


def test_numpy_numbers_are_numbers():
    given = PIPE | {"force": numpy.int64(200), "wall": numpy.float32(4.5)}
    assert notebook.solve("weld.pipe", given).results == notebook.solve("weld.pipe", PIPE).results


def test_a_later_change_of_the_inputs_does_not_reach_the_picture():
    beam = notebook.example("beam")
    solved = notebook.solve("beam", beam)
    before = solved.picture()
    beam["loads"].pop()
    assert solved.picture() == before


@pytest.mark.parametrize(
    ("problem", "given", "name", "message"),
    [
        ("weld", PIPE, None, "There is no problem “weld”. The problems are: weld.butt"),
        ("weld.pipe", PIPE | {"colour": 1}, None, "There is no input “colour”"),
        ("weld.pipe", PIPE | {"wall": None}, "wall", "An input is missing"),
        ("weld.pipe", PIPE | {"wall": "4 kN"}, "wall", "a length"),
    ],
)
def test_bad_data_are_refused_in_words(problem, given, name, message):
    with pytest.raises(notebook.InputError, match=message) as raised:
        notebook.solve(problem, given)
    assert raised.value.name == name


def test_a_wrong_request_says_what_is_possible(tmp_path):
    solved = notebook.solve("weld.pipe", PIPE)
    with pytest.raises(ValueError, match="The languages are: ru, en"):
        notebook.problems(language="de")
    with pytest.raises(ValueError, match="“holds” has no unit"):
        solved.value("holds", "kN")
    with pytest.raises(ValueError, match="“parrots” is not a unit"):
        solved.value("bore", "parrots")
    with pytest.raises(ValueError, match="“mPa” is not a unit"):
        solved.value("stress", "mPa")
    with pytest.raises(ValueError, match=r"must end in \.png, \.pdf or \.txt"):
        solved.save(tmp_path / "pipe.doc")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(("force", "read"), [("80,000 N", "0.08"), ("80 mN", "80 000")])
def test_a_value_that_the_chat_would_question_gets_a_warning(force, read):
    given = notebook.example("weld.pipe", {"find": "check"})
    assert not notebook.solve("weld.pipe", given).warnings
    (warning,) = notebook.solve("weld.pipe", given | {"force": force}).warnings
    assert f"“{force}” is read as F = {read} kN" in " ".join(warning.split())
