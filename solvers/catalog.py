"""Every topic and problem of the product."""

from solvers.core.phrase import Refusal, _
from solvers.core.problem import Problem, Topic
from solvers.subjects import bars, beams, bearings, bolts, contact, drives, fatigue, jack, rivets, shafts, welds

SUBJECTS = [welds, bolts, rivets, bars, shafts, beams, bearings, jack, fatigue, contact, drives]
"""The one list of subjects, in the menus' order. A subject is a package with a `TOPIC`.

Its sketches are in the package of the same name in `media/sketches`, and its questions in the file named after its
command in `dialogs/questions/content`.
"""
TOPICS: dict[str, Topic] = {subject.TOPIC.command: subject.TOPIC for subject in SUBJECTS}
PROBLEMS: dict[str, Problem] = {problem.id: problem for topic in TOPICS.values() for problem in topic.problems}


def find_problem(problem_id: object) -> Problem:
    if not isinstance(problem_id, str) or problem_id not in PROBLEMS:
        raise Refusal(
            _(
                "There is no problem “{name}”. The problems are: {names}.",
                name=str(problem_id)[:60],
                names=list(PROBLEMS),
            )
        )
    return PROBLEMS[problem_id]


def topic_of(problem: Problem) -> Topic:
    return next(topic for topic in TOPICS.values() if problem in topic.problems)
