"""Modules that have moved since a release. Each stays importable at its old path, as the very same module."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED: dict[str, str] = {
    "dialogs.dispatcher": "bot.dispatcher",
    "solvers.bars": "solvers.subjects.bars",
    "solvers.beams": "solvers.subjects.beams",
    "solvers.bearings": "solvers.subjects.bearings",
    "solvers.bolts": "solvers.subjects.bolts",
    "solvers.contact": "solvers.subjects.contact",
    "solvers.drives": "solvers.subjects.drives",
    "solvers.fatigue": "solvers.subjects.fatigue",
    "solvers.jack": "solvers.subjects.jack",
    "solvers.rivets": "solvers.subjects.rivets",
    "solvers.shafts": "solvers.subjects.shafts",
    "solvers.welds": "solvers.subjects.welds",
    "solvers.joints": "solvers.subjects.bolts",
    "solvers.subjects.bolts.pattern": "solvers.mechanics.sharing.pattern",
    "solvers.subjects.bolts.shear": "solvers.mechanics.sharing.shear",
    "solvers.subjects.beams.mistakes": "solvers.subjects.beams.actions",
    "solvers.subjects.rivets.practice": "solvers.subjects.rivets.joint",
    "solvers.subjects.rivets.steps": "solvers.subjects.rivets.shank",
    "solvers.subjects.bars.pieces": "solvers.mechanics.members.pieces",
    "solvers.subjects.drives.practice": "solvers.subjects.drives.train",
    "solvers.reading.amounts": "solvers.core.amounts",
    "solvers.reading.arithmetic": "solvers.core.arithmetic",
    "solvers.reading.units": "solvers.core.units",
    "media.sketches.bars.captions": "media.sketches.members",
    "media.sketches.joints": "media.sketches.bolts",
    "media.sketches.bolts.pattern": "media.sketches.pattern",
}
"""Old path to new. A package brings its modules along; one that went further has a line from where that led."""


def _new_path(name: str) -> str | None:
    old = max((each for each in MOVED if f"{name}.".startswith(f"{each}.")), key=len, default=None)
    return old and MOVED[old] + name.removeprefix(old)


class _Aliases(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if _new_path(name) else None

    def exec_module(self, module: ModuleType) -> None:
        # The import system hands out whatever stands here afterwards, so nothing is declared twice.
        sys.modules[module.__name__] = import_module(_new_path(module.__name__) or "")


def install() -> None:
    if not any(isinstance(each, _Aliases) for each in sys.meta_path):
        sys.meta_path.insert(0, _Aliases())
