"""A subject that is added to a copy of the product, and named in its catalog alone, reaches the student."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from solvers.catalog import SUBJECTS

HERE = Path(__file__).parent
ROOT = HERE.parent.parent


@pytest.mark.slow
def test_a_subject_is_registered_in_one_place(tmp_path):
    for package in ("bot", "dialogs", "media", "solvers", "tests"):
        shutil.copytree(ROOT / package, tmp_path / package)
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    subjects = SUBJECTS[0].__name__.rpartition(".")[0]
    shutil.copy(HERE / "solver.py", tmp_path.joinpath(*subjects.split("."), "pins.py"))
    shutil.copy(HERE / "sketch.py", tmp_path / "media" / "sketches" / "pins.py")
    catalog = tmp_path / "solvers" / "catalog.py"
    listed = catalog.read_text("utf-8").replace("\nSUBJECTS = [", f"\nfrom {subjects} import pins\nSUBJECTS = [pins, ")
    catalog.write_text(listed, "utf-8")

    # Subjects are gathered on import, so the student needs a process of their own.
    command = [sys.executable, "-m", "pytest", "-q", "tests/new_subject/visit.py"]
    visit = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert visit.returncode == 0, visit.stdout + visit.stderr
