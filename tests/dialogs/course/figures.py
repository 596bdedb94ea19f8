"""Schemes made up for the tests. They are not the booklets': those figures are lost."""

from dialogs.course import packs
from dialogs.course.describing import Interview, Question
from dialogs.course.inputs import Scheme
from dialogs.schemes import Layout, Part
from media.writing.prose import plain

TASKS = [(pack, task) for pack in packs.all_packs().values() for task in pack.tasks.values()]

_JOINTS = {
    "1.5": ["combined", "along", "a", "l", "h"],
    "1.6": ["Butt, strips", "pulls", "h", "a"],
    "1.7": ["Tee, fillet", "Plate", "on an arm", "h", "a", "l"],
    "1.8": ["flank", "a", "l", "h"],
    "1.9": ["combined", "on an arm", "a", "l_1", "h", "l", "centre"],
    "1.10": ["combined", "along", "a", "l", "h"],
    "1.11": ["Tee, fillet", "Round tube", "along", "twists", "h", "a"],
    "1.12": ["Tee, butt", "Square tube", "pulls", "h", "a"],
}


def described(task, taps):
    interview, answers = Interview(task, next(iter(task.rows.values())), "en"), []
    for tap in taps:
        question = interview.after(answers)
        by_caption = (answer for label, answer in question.options if tap in plain(label, "en"))
        answers.append(tap if question.size else next(by_caption))
    end = interview.after(answers)
    assert not isinstance(end, Question), end
    return end.scheme


def _bar(n):
    """The first step is at the free end, which is on the left in the odd schemes."""
    flipped = n % 2 == 0

    def x(at):
        return 1500 - at if flipped else at

    pull, push = ("right", "left") if flipped else ("left", "right")
    sections = [(sorted([x(0), x(700)]), "A_1"), (sorted([x(700), x(1500)]), "A_2")]
    forces = [(0, pull, "F_1"), (400, push, "F_2"), (1100, pull if n % 3 else push, "F_3")]
    return Layout(
        problem="bar",
        frame="left" if flipped else "right",
        points=sorted(map(x, [0, 400, 700, 1100, 1500])),
        parts=[
            *(Part(kind="section", at=at, end=end, letter=letter) for (at, end), letter in sections),
            *(Part(kind="force", at=x(at), direction=way, letter=letter) for at, way, letter in forces),
        ],
    )


def _shaft(n):
    pulleys = [("output", "P_1"), ("output", "P_2"), ("output", "P_3")]
    pulleys.insert(n % 4, ("balance", "M_4"))
    parts = [Part(kind="pulley", at=1000 * k, direction=role, letter=name) for k, (role, name) in enumerate(pulleys)]
    return Layout(problem="shaft", measured=False, points=[0, 1000, 2000, 3000], parts=parts)


def _cantilever(n):
    wall, end = (0, 2000) if n % 2 else (2000, 0)
    parts = [
        Part(kind="fixed", at=wall),
        Part(kind="force", at=end, direction="up" if n % 3 else "down", letter="F"),
        Part(kind="couple", at=1000, direction="clockwise", letter="M"),
        Part(kind="distributed", at=500, end=1500, direction="down", letter="q"),
    ]
    return Layout(problem="beam", points=[0, 500, 1000, 1500, 2000], parts=parts)


def _two_supports(n):
    parts = [
        Part(kind="pin", at=1000 * (n % 2)),
        Part(kind="roller", at=5000),
        Part(kind="force", at=1000 * (1 - n % 2), direction="down", letter="F_1"),
        Part(kind="force", at=3000, direction="down" if n % 3 else "up", letter="F_2"),
        Part(kind="couple", at=5000, direction="counterclockwise", letter="M"),
    ]
    return Layout(problem="beam", points=[0, 1000, 3000, 5000], parts=parts)


def schemes_for(task):
    """One for a lost figure; every answer for a choice that is left open."""
    if task.asks:
        (name,) = task.asks
        choice = next(field for field in task.problem.fields if field.name == name)
        return [Scheme(problem=task.problem.id, inputs={name: option.name}) for option in choice.options]
    if not task.figure:
        return [None]
    if task.figure.kind == "joint":
        return [described(task, _JOINTS[task.figure.number])]
    make = {"1": _bar, "2": _shaft, "3": _cantilever, "4": _two_supports}[task.figure.number]
    return [Scheme(problem=task.problem.id, layout=make(int(task.figure.scheme)))]
