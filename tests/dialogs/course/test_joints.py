"""Every way through the questions about a welded joint."""

import pytest

from dialogs.course import joints, packs
from dialogs.course.describing import Described, Interview
from dialogs.course.inputs import inputs_for
from media.writing.prose import plain
from tests.media.legibility import check_legible

TASKS = packs.all_packs()["joints"].tasks
ONE_PER_SET_OF_LOADS = pytest.mark.parametrize("task", ["welds-5", "welds-7", "welds-8", "welds-9", "welds-11"])


def walk(task, answers=()):
    """Every joint and load; a wall or a leg is a, and the other sizes are h."""
    step = Interview(task, task.rows["5"], "ru", every=True).after(answers)
    yield step
    if not isinstance(step, Described):
        thin = step.size and step.size.name in ("leg", "wall", "thickness")
        for answer in ["a" if thin else "h"] if step.size else [answer for _label, answer in step.options]:
            yield from walk(task, [*answers, answer])


@ONE_PER_SET_OF_LOADS
def test_every_way_through_ends_in_a_problem_that_solves_with_the_tables_loads(task):
    task = TASKS[task]
    ends = [step for step in walk(task) if isinstance(step, Described)]
    assert len({end.scheme.model_dump_json() for end in ends}) == len(ends) > 20
    for end in ends:
        problem, inputs = inputs_for(task, task.rows["5"], end.scheme)
        assert not problem.case(problem.load(inputs)).missing
        assert (inputs["find"] == "check") == (not task.figure.sought)
        assert {name for name, raw in end.scheme.inputs.items() if "{" in raw} <= {*inputs, inputs["find"]}
        assert problem.solve_raw(inputs).answer


@pytest.mark.slow
@ONE_PER_SET_OF_LOADS
def test_every_picture_on_the_way_is_legible(task):
    for picture in {step.picture.key: step.picture for step in walk(TASKS[task])}.values():
        check_legible(picture.sketch(), picture)


def test_only_the_joints_that_fit_the_data_are_offered():
    def offered(task):
        return {plain(joint.label, "en") for joint in joints.fitting(TASKS[task])}

    assert offered("welds-1") - offered("welds-3") == {"Lap, combined"}
    assert offered("welds-1") - offered("welds-7") == {"Butt, pipes"}
