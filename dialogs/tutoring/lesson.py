"""Where a student is in «Solve together», and what each step has cost them."""

from pydantic import BaseModel

from dialogs.kit.store import Record
from dialogs.tutoring.engine.grading import Grade, Mark
from dialogs.tutoring.engine.hints import Rung
from dialogs.tutoring.engine.plan import Plan

MISSES_BEFORE_A_HINT = 2


class Attempt(BaseModel):
    task: str
    hints: int = 0
    explained: bool = False
    misses: int = 0
    mistakes: dict[str, str] = {}
    """For each mistake that was recognised, an answer that showed it."""
    messages: list[int] = []

    @property
    def aided(self) -> bool:
        return self.hints > 0 or self.explained

    def note(self, grade: Grade, text: str) -> None:
        """Counts a miss. Every second one brings the next hint, but never the value."""
        if grade.mark is not Mark.WRONG:
            return
        self.misses += 1
        if grade.cause:
            self.mistakes.setdefault(grade.cause.name, text)
        if self.misses % MISSES_BEFORE_A_HINT == 0 and self.hints < Rung.SUBSTITUTION:
            self.hints += 1


class Lesson(Record):
    work: int
    attempts: list[Attempt] = []

    @property
    def current(self) -> Attempt:
        return self.attempts[-1]

    def fits(self, plan: Plan) -> bool:
        """False if the solver's steps have changed since the lesson began."""
        return [attempt.task for attempt in self.attempts] == plan.asked[: len(self.attempts)]

    def advance(self, plan: Plan) -> str | None:
        """Opens the next task, if there is one."""
        name = next(iter(plan.asked[len(self.attempts) :]), None)
        if name:
            self.attempts.append(Attempt(task=name))
        return name
