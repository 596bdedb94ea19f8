"""How a goal's result is put into the problem's check. Each subject's tests may have a `trips.py` with its `TRIPS`."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from pathlib import Path


@dataclass(frozen=True)
class Trip:
    goal: str = "check"
    names: dict = field(default_factory=dict)
    """For a result that the check knows by another name: that name, or a function from the solution to it."""
    adapt: Callable = lambda solution, inputs: inputs
    """The last word on the check's inputs."""
    minimums: dict = field(default_factory=dict)
    """Sizes that are not made smaller however light the load, as the solution states."""
    smaller: dict = field(default_factory=dict)
    """For a size from a series of its own: a function from the solution and the pick to the one before, or None."""


@cache
def _declared():
    files = sorted((Path(__file__).parent / "solvers").glob("*/trips.py"))
    modules = (import_module(f"tests.solvers.{file.parent.name}.trips") for file in files)
    return {key: trip for module in modules for key, trip in module.TRIPS.items()}


def trip_of(problem, goal):
    """A string in its place says why the goal has no check."""
    return _declared().get((problem, goal), Trip())
