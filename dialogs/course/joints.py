"""The welded joints that a lost figure may show, and what has to be said about each."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from dialogs.course.inputs import Scheme, placeholder
from dialogs.course.model import Column, Task
from solvers.catalog import PROBLEMS
from solvers.core.fields import Choice, Field, Number, Option, Raw, Role, Toggles
from solvers.core.phrase import Phrase, _
from solvers.core.problem import Problem
from solvers.core.quantities import FORCE, LENGTH, MOMENT
from solvers.subjects.welds import lap_centre


@dataclass(frozen=True)
class Way:
    """How a load acts on a joint."""

    label: Phrase
    input: str
    choices: Mapping[str, Raw] = field(default_factory=dict)
    arm: str | None = None
    from_the_side: bool = False
    """Whether only the side view shows it."""


@dataclass(frozen=True)
class Joint:
    label: Phrase
    problem: Problem
    choices: Mapping[str, Raw]
    forces: Sequence[Way]
    moments: Sequence[Way]
    kinds: str | None = None
    """A choice that a second sheet of pictures settles."""
    datums: Sequence[tuple[Phrase, str]] = ()
    """Where a figure may measure an arm from, each with the arm from the centre of the welds."""

    def ways(self, task: Task, load: Column) -> list[Way]:
        ways = self.forces if load.quantity is FORCE else self.moments
        goals = [option.name for option in _options(self.problem, "find")]
        return [way for way in ways if load in task.columns or way.input in goals]


_PULLS = Way(_("The force pulls"), "force")
_PUSHES = Way(_("The force pushes"), "force", {"sense": "compression"})
_LAP = (
    [
        Way(_("Force along the strip"), "force", {"direction": "along"}),
        Way(_("Force across, on an arm"), "force", {"direction": "across"}, arm="offset"),
    ],
    [Way(_("Moment in the plane"), "moment")],
)
_ACROSS = [Way(_("Force across, on an arm"), "shear", arm="arm"), Way(_("Force across, at the weld"), "shear")]
_TEE_MOMENTS = [Way(_("The moment bends"), "moment"), Way(_("The moment twists"), "torque")]
JOINTS = [
    Joint(_("Lap, flank"), PROBLEMS["weld.lap"], {"layout": "flank"}, *_LAP, datums=lap_centre.datums("flank")),
    Joint(_("Lap, one frontal"), PROBLEMS["weld.lap"], {"layout": "frontal"}, *_LAP),
    Joint(_("Lap, two frontal"), PROBLEMS["weld.lap"], {"layout": "two_frontal"}, *_LAP),
    Joint(
        _("Lap, combined"), PROBLEMS["weld.lap"], {"layout": "combined"}, *_LAP, datums=lap_centre.datums("combined")
    ),
    Joint(
        _("Tee, fillet weld"),
        PROBLEMS["weld.tee"],
        {"weld": "fillet"},
        [Way(_("Force along the axis"), "force"), *_ACROSS],
        _TEE_MOMENTS,
        "section",
    ),
    Joint(
        _("Tee, butt weld"),
        PROBLEMS["weld.tee"],
        {"weld": "butt"},
        [_PULLS, _PUSHES, *_ACROSS],
        _TEE_MOMENTS,
        "section",
    ),
    Joint(
        _("Butt, strips"),
        PROBLEMS["weld.butt"],
        {},
        [_PULLS, _PUSHES],
        [Way(_("Moment in the plane"), "moment"), Way(_("Moment out of the plane"), "moment_out", from_the_side=True)],
    ),
    Joint(_("Butt, pipes"), PROBLEMS["weld.pipe"], {}, [_PULLS], []),
]


def lengths(task: Task) -> list[Column]:
    return [column for column in task.columns if column.quantity is LENGTH]


def loads(task: Task) -> list[Sequence[Column]]:
    """Each load on the figure; where it is sought, it may be any of several."""
    given: list[Sequence[Column]] = [[column] for column in task.columns if column.quantity in (FORCE, MOMENT)]
    return [*given, task.figure.sought] if task.figure and task.figure.sought else given


def fitting(task: Task, *, every: bool = False) -> list[Joint]:
    """The joints that take the task's loads and, unless `every`, have no more sizes than its table has letters."""
    return [
        joint
        for joint in JOINTS
        if loads(task)
        and all(any(joint.ways(task, column) for column in load) for load in loads(task))
        and (every or (kinds(task, joint) if joint.kinds else _has_letters_for(task, joint, {})))
    ]


def kinds(task: Task, joint: Joint, *, every: bool = False) -> list[Option]:
    options = _options(joint.problem, joint.kinds or "")
    return [each for each in options if every or _has_letters_for(task, joint, {joint.kinds or "": each.name})]


def _options(problem: Problem, name: str) -> list[Option]:
    named = (each for each in problem.fields if each.name == name and isinstance(each, Choice | Toggles))
    return [option for each in named for option in each.options]


@cache
def _fields(problem: Problem, choices: str) -> Mapping[str, Field[Any]]:
    return problem.with_examples(problem.load(json.loads(choices))).fields


def _has_letters_for(task: Task, joint: Joint, kind: Mapping[str, Raw]) -> bool:
    return len(simply_loaded(task, joint, kind).sizes) <= len(lengths(task))


def simply_loaded(task: Task, joint: Joint, kind: Mapping[str, Raw]) -> "Loaded":
    acting = [next((column, way) for column in load for way in joint.ways(task, column)) for load in loads(task)]
    return Loaded(joint, kind, acting)


@dataclass(frozen=True)
class Loaded:
    """A joint with the loads that are on it so far."""

    joint: Joint
    kind: Mapping[str, Raw]
    acting: Sequence[tuple[Column, Way]]

    @property
    def choices(self) -> dict[str, Raw]:
        ways = {name: raw for _column, way in self.acting for name, raw in way.choices.items()}
        return {**self.joint.choices, **self.kind, **ways}

    @property
    def arms(self) -> list[str]:
        return [way.arm for _column, way in self.acting if way.arm]

    @cached_property
    def sketched(self) -> dict[str, Raw]:
        """Inputs without a number, from which the joint is drawn."""
        problem, inputs = self.joint.problem, self.choices | {"find": "check"}
        present = [way.input for _column, way in self.acting] + self.arms
        if ticked := [option.name for option in _options(problem, "loads") if option.name in present]:
            inputs["loads"] = list(dict.fromkeys(ticked))
        fields = _fields(problem, json.dumps(inputs))
        return inputs | {name: None for name in fields if fields[name].role is Role.OPTIONAL and name not in self.arms}

    @cached_property
    def sizes(self) -> list[Number]:
        """What the calculation needs; the arms come last, since they may be measured from the others."""
        needed = [
            each
            for each in _fields(self.joint.problem, json.dumps(self.sketched)).values()
            if isinstance(each, Number) and each.quantity is LENGTH
            if each.role is Role.REQUIRED or each.name in self.arms
        ]
        return sorted(needed, key=lambda each: each.name in self.arms)

    def scheme(self, sizes: Mapping[str, str]) -> Scheme:
        letters = {way.input: column.name for column, way in self.acting} | dict(sizes)
        inputs = self.choices | {name: placeholder(letter) for name, letter in letters.items()}
        return Scheme(problem=self.joint.problem.id, inputs=inputs)
