import re
import runpy
from pathlib import Path

import pytest


def test_the_solver_in_the_docs_works(tmp_path):
    page = (Path(__file__).parents[2] / "docs/adding-a-problem.md").read_text("utf-8")
    (tmp_path / "pin.py").write_text(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], "utf-8")
    problem = runpy.run_path(tmp_path / "pin.py")["PROBLEM"]
    results = problem.solve_raw({"force": 30, "diameter": 16, "allowable": 80}).results
    # Two sections of π·16²/4 = 201.06 mm² each.
    assert results["stress"].value == pytest.approx(30_000 / 402.12, rel=1e-4)
    assert results["holds"]
