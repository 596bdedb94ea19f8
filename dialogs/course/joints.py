"""The welded joints that a lost figure may show, and what has to be said about each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from dialogs.course.inputs import Scheme, placeholder
from dialogs.course.model import Column, Task
from solvers.catalog import PROBLEMS
from solvers.core.fields import Field, Number, Raw, Role
from solvers.core.phrase import Phrase, _
from solvers.core.problem import Case, Problem
from solvers.core.quantities import FORCE, LENGTH, MOMENT


@dataclass(frozen=True)
class Way:
    """How a load acts on a joint."""

    label: Phrase
    input: str
    choices: Mapping[str, Raw] = field(default_factory=dict)
    arm: str | None = None


@dataclass(frozen=True)
class Joint:
    label: Phrase
    problem: Problem
    choices: Mapping[str, Raw]
    forces: Sequence[Way]
    moments: Sequence[Way]
    kinds: str | None = None
    """A choice that a second sheet of pictures settles."""

    def ways(self, load: Column) -> Sequence[Way]:
        return self.forces if load.quantity is FORCE else self.moments


_PULLS = Way(_("The force pulls"), "force")
_PUSHES = Way(_("The force pushes"), "force", {"sense": "compression"})
_LAP = (
    [Way(_("Force along the strip"), "force"), Way(_("Force across, on an arm"), "force", arm="offset")],
    [Way(_("Moment in the plane"), "moment")],
)
_ACROSS = [Way(_("Force across, on an arm"), "shear", arm="arm"), Way(_("Force across, at the weld"), "shear")]
_TEE_MOMENTS = [Way(_("The moment bends"), "moment"), Way(_("The moment twists"), "torque")]
JOINTS = [
    Joint(_("Lap, flank welds"), PROBLEMS["weld.lap"], {"layout": "flank"}, *_LAP),
    Joint(_("Lap, one frontal"), PROBLEMS["weld.lap"], {"layout": "frontal"}, *_LAP),
    Joint(_("Lap, two frontal"), PROBLEMS["weld.lap"], {"layout": "two_frontal"}, *_LAP),
    Joint(_("Lap, combined"), PROBLEMS["weld.lap"], {"layout": "combined"}, *_LAP),
    Joint(
        _("Tee, fillet weld"),
        PROBLEMS["weld.tee"],
        {"weld": "fillet"},
        [Way(_("Force along the axis"), "force"), *_ACROSS],
        _TEE_MOMENTS,
        "section",
    ),
    Joint(
        _("Tee, butt weld"), PROBLEMS["weld.tee"], {"weld": "butt"}, [_PULLS, _PUSHES, *_ACROSS], _TEE_MOMENTS, "section"
    ),
    Joint(
        _("Butt, strips"),
        PROBLEMS["weld.butt"],
        {},
        [_PULLS, _PUSHES],
        [Way(_("Moment in the plane"), "moment"), Way(_("Moment out of the plane"), "moment_out")],
    ),
    Joint(_("Butt, pipes"), PROBLEMS["weld.pipe"], {}, [_PULLS], []),
]


def lengths(task: Task) -> list[Column]:
    return [column for column in task.columns if column.quantity is LENGTH]


def loads(task: Task) -> list[Sequence[Column]]:
    """Each load on the figure; where it is sought, it may be any of several."""
    given: list[Sequence[Column]] = [[column] for column in task.columns if column.quantity in (FORCE, MOMENT)]
    return [*given, task.figure.sought] if task.figure and task.figure.sought else given


def fitting(task: Task) -> list[Joint]:
    """The joints that take the task's loads and have no more sizes than its table has letters."""
    return [
        joint
        for joint in JOINTS
        if loads(task)
        and all(any(map(joint.ways, load)) for load in loads(task))
        and (kinds(task, joint) if joint.kinds else _has_letters_for(task, joint, joint.choices))
    ]


def kinds(task: Task, joint: Joint) -> list[Any]:
    choice: Any = next(each for each in joint.problem.fields if each.name == joint.kinds)
    return [each for each in choice.options if _has_letters_for(task, joint, {**joint.choices, choice.name: each.name})]


def _has_letters_for(task: Task, joint: Joint, choices: Mapping[str, Raw]) -> bool:
    usable = (next((column, way) for column in load for way in joint.ways(column)) for load in loads(task))
    return len(sizes(joint, choices, list(usable))) <= len(lengths(task))


def sketched(choices: Mapping[str, Raw], acting: Sequence[tuple[Column, Way]], problem: Problem) -> dict[str, Raw]:
    """Inputs without a number, from which the joint is drawn with its letters."""
    inputs: dict[str, Raw] = {**choices, "find": "check"}
    offered = {option.name for each in problem.fields if each.name == "loads" for option in getattr(each, "options", ())}
    present = [name for _column, way in acting for name in (way.input, way.arm) if name]
    for _column, way in acting:
        inputs |= way.choices
    if offered and present:
        inputs["loads"] = [name for name in present if name in offered]
    if "shear" in present and "arm" not in present:
        inputs["arm"] = None
    return inputs


def sizes(joint: Joint, choices: Mapping[str, Raw], acting: Sequence[tuple[Column, Way]]) -> list[Field[Any]]:
    """The sizes that the calculation needs, the arms last, since they are measured from the others."""
    case: Case = joint.problem.with_examples(joint.problem.load(sketched(choices, acting, joint.problem)))
    arms = [way.arm for _column, way in acting]
    needed = [
        each
        for each in case.fields.values()
        if isinstance(each, Number) and each.quantity is LENGTH and (each.role is Role.REQUIRED or each.name in arms)
    ]
    return sorted(needed, key=lambda each: each.name in arms)


def scheme(
    joint: Joint, choices: Mapping[str, Raw], acting: Sequence[tuple[Column, Way]], sized: Mapping[str, str]
) -> Scheme:
    inputs = {**choices, **sized}
    for column, way in acting:
        inputs |= {**way.choices, way.input: placeholder(column.name)}
    return Scheme(problem=joint.problem.id, inputs=inputs)
