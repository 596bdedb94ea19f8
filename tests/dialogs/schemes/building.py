"""Helpers for talking to the builder."""

from dialogs.kit.work import HISTORY
from solvers.catalog import PROBLEMS


async def do(student, *deeds):
    """Presses each caption that is in brackets and types the rest; returns the last reply."""
    for deed in deeds:
        pressed = deed.startswith("[") and deed.endswith("]")
        reply = await (student.tap(deed[1:-1], student.screen) if pressed else student.send(deed))
    return reply


def results(problem, inputs, **units):
    found = PROBLEMS[problem].solve_raw(inputs).results
    return {name: found[name].to(unit) for name, unit in units.items()}


async def last_work(world, student):
    """The inputs of the student's latest problem."""
    works = await world.services.store().of(HISTORY, student.id).all()
    return works[max(works, key=int)].inputs
