"""What a release offered to programs is still there. Its file lists each module, with the public names of some.

After a name come its parameters: `*` marks one that is passed by keyword, `=` one with a default. The files are never
rewritten; a release adds its own.
"""

import inspect
import re
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

from solvers.moved import MOVED

RELEASES = sorted(Path(__file__).parent.glob("*.txt"))


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_every_module_imports_and_takes_the_old_calls(release):
    for line in release.read_text(encoding="utf-8").splitlines():
        path, *entries = line.split()
        module = import_module(path)
        package, _dot, last = path.rpartition(".")
        assert not package or getattr(__import__(package, fromlist=[last]), last) is module, path
        for entry in entries:
            name, parameters = re.fullmatch(r"([\w.]+)(?:\((.*)\))?", entry).groups()
            found = reduce(getattr, name.split("."), module)
            if parameters is not None:
                check_calls(
                    inspect.signature(found), [each for each in parameters.split(",") if each], f"{path}.{name}"
                )


def check_calls(signature, parameters, name):
    positional = [each.strip("=") for each in parameters if not each.startswith("*")]
    assert list(signature.parameters)[: len(positional)] == positional, name
    assert {each.strip("*=") for each in parameters} <= signature.parameters.keys(), name
    variadic = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    required = {key for key, it in signature.parameters.items() if it.default is it.empty and it.kind not in variadic}
    assert required <= {each.strip("*") for each in parameters}, name


def test_an_old_path_gives_the_same_module_as_the_new():
    for old, new in MOVED.items():
        assert import_module(old) is import_module(new)
        assert import_module(new).__spec__.name == new
