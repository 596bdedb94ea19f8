"""Tasks 61–70: the balancing pulley has one role and one name, wherever it sits."""

import pytest

from dialogs.course.inputs import Scheme, inputs_for
from dialogs.schemes import Layout, Part
from media.writing.prose import plain
from solvers.core.solution import Note
from tests.dialogs.course.figures import TASKS

SHAFTS = [task for _pack, task in TASKS if task.problem and task.problem.id == "shaft"]


@pytest.mark.parametrize("task", SHAFTS, ids=lambda task: task.id)
def test_the_givens_and_the_solution_agree_on_the_balancing_pulley(task):
    for number, row in enumerate(task.rows.values()):
        place = number % 4
        pulleys = [("input", "P_1"), ("output", "P_2"), ("output", "P_3")]
        pulleys.insert(place, ("balance", "M_4"))
        parts = [Part(kind="pulley", at=1000 * n, direction=way, letter=name) for n, (way, name) in enumerate(pulleys)]
        layout = Layout(problem="shaft", measured=False, points=[0, 1000, 2000, 3000], parts=parts)
        problem, inputs = inputs_for(task, row, Scheme(problem="shaft", layout=layout))
        solution, point = problem.solve_raw(inputs), "ABCD"[place]
        given = plain(solution.given, "en")
        assert f"{point}: balancing pulley, M₄" in given
        assert "4)" not in given
        spare = row.cells["P_1"].value - row.cells["P_2"].value - row.cells["P_3"].value
        role = f"at {point}, where M₄ acts, there is a {'driven' if spare > 0 else 'driving'} pulley"
        notes = plain([each.text for each in solution.entries if isinstance(each, Note)], "en")
        assert (role if spare else f"the pulley at {point} carries no load") in notes
