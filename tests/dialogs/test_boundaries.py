"""What keeps the features apart, and their logic apart from the chat."""

import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[2]
_IMPORT_ALL = """
import importlib, pkgutil, sys
for name in sys.argv[1:]:
    module = importlib.import_module(name)
    for inner in pkgutil.walk_packages(getattr(module, "__path__", []), name + "."):
        importlib.import_module(inner.name)
    assert "aiogram" not in sys.modules, name
"""


def test_logic_that_needs_no_chat_loads_without_aiogram():
    contracts = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["importlinter"]["contracts"]
    (modules,) = [each["source_modules"] for each in contracts if each.get("id") == "chatless"]
    run = subprocess.run([sys.executable, "-c", _IMPORT_ALL, *modules], cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
