import math
import re
import runpy
from pathlib import Path

import pytest

from media.writing.steps import in_letters
from solvers.core.solution import Step
from tests.cases import slip


@pytest.fixture
def pin(tmp_path):
    page = (Path(__file__).parents[2] / "docs/adding-a-problem.md").read_text("utf-8")
    (tmp_path / "pin.py").write_text(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], "utf-8")
    return runpy.run_path(tmp_path / "pin.py")["PROBLEM"]


def formulas(solution):
    return [str(in_letters(each, "en")) for each in solution.entries if isinstance(each, Step)]


def test_the_solver_in_the_docs_checks(pin):
    solution = pin.solve_raw({"find": "check", "force": 30, "diameter": 16, "allowable": 80})
    # Two sections of π·16²/4 = 201.06 mm² each.
    assert solution.results["stress"].value == pytest.approx(30_000 / 402.12, rel=1e-4)
    assert solution.results["holds"]


def test_its_allowable_load_follows_from_the_same_condition(pin):
    solution = pin.solve_raw({"find": "force", "diameter": 16, "allowable": 80})
    assert formulas(solution) == ["[F] = 2·π·d²·[τ]/4"]
    assert solution.results["force"].value == pytest.approx(402.12 * 80, rel=1e-4)
    assert slip(solution, "force", "one_plane") == pytest.approx(201.06 * 80, rel=1e-4)


def test_its_size_follows_too_and_is_checked(pin):
    solution = pin.solve_raw({"find": "diameter", "force": 30, "allowable": 80})
    assert formulas(solution) == ["d_req = √(4·F/(2·π·[τ]))", "τ = 4·F/(2·π·d²)"]
    assert solution.results["diameter_required"].value == pytest.approx(math.sqrt(30_000 / 80 / 2 / 0.7854), rel=1e-4)
    assert solution.results["diameter"].value == 16
    assert slip(solution, "diameter_required", "one_plane") == pytest.approx(21.85, rel=1e-3)
    assert solution.results["holds"]
