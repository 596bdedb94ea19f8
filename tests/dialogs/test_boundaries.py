"""What keeps the features apart, and their logic apart from the chat."""

import ast
import subprocess
import sys
import tomllib
from importlib import import_module
from pathlib import Path
from types import ModuleType

from dialogs import features  # noqa: F401
from dialogs.kit.handlers import ACTIONS, COMMANDS, Route
from dialogs.kit.session import Slot

ROOT = Path(__file__).parents[2]
FEATURES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): ast.parse(path.read_text("utf-8"))
    for path in ROOT.glob("dialogs/*/**/*.py")
    if "kit" not in path.relative_to(ROOT).parts and path.stem != "__init__"
}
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


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


def calls(name):
    for module, tree in FEATURES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and name_of(node.func) == name:
                yield f"{module}:{node.lineno}", node


def test_no_button_names_its_action_by_a_string():
    """Data come from an action or a route. A record's `back` holds those of a button that was made so."""
    written = [
        place
        for place, call in calls("Button")
        for data in [*call.args[1:2], *(each.value for each in call.keywords if each.arg == "data")]
        if not (isinstance(data, ast.Attribute) and data.attr == "back")
    ]
    assert written == []
    assert [module for module, tree in FEATURES.items() if "ACTIONS" in map(name_of, ast.walk(tree))] == []


def test_every_button_leads_somewhere():
    """To a handler that `features` itself declares."""
    declared = set(ACTIONS)
    routes = [each for module in FEATURES for each in vars(import_module(module)).values() if isinstance(each, Route)]
    assert {each.name for each in routes} <= declared
    named = {call.args[1].value for _place, call in calls("command_button") if isinstance(call.args[1], ast.Constant)}
    assert named <= COMMANDS.keys()


def test_no_feature_reads_the_slot_of_another():
    reaching = set()
    for module, tree in FEATURES.items():
        names = vars(import_module(module))
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom):
                holder, wanted = import_module(node.module), [each.name for each in node.names]
            elif isinstance(node, ast.Attribute) and isinstance(names.get(name_of(node.value)), ModuleType):
                holder, wanted = names[name_of(node.value)], [node.attr]
            else:
                continue
            feature = module.split(".")[1]
            if not holder.__name__.startswith(f"dialogs.{feature}."):
                reaching |= {(feature, name) for name in wanted if isinstance(getattr(holder, name, None), Slot)}
    # The scheme builder is an editor within the form, and works on the form's draft.
    assert reaching == {("schemes", "DRAFT")}
