"""What the records of progress come to."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum

from dialogs.groups.records import Assignment, Attempt, Label, Part, Progress
from media.groups.steps import Mark
from solvers.core.phrase import Language, Phrase, _, template


class State(Enum):
    NOT_STARTED = "⚪️", _("not started")
    STARTED = "🟡", _("in progress")
    SHOWN = "👀", _("the solution was opened")
    AIDED = "☑️", _("done with help")
    UNAIDED = "✅", _("done unaided")

    def __init__(self, sign: str, words: Phrase) -> None:
        self.sign, self.words = sign, words


@dataclass(frozen=True)
class Standing:
    state: State
    finished: float | None = None
    late: bool = False
    hints: int = 0
    misses: int = 0
    score: Phrase | None = None

    @property
    def words(self) -> Phrase:
        remarks = [self.state.words, self.score, _("late") if self.late else None]
        return template("{remarks}", remarks=list(filter(None, remarks)))


def of_part(assignment: Assignment, part: Part, attempt: Attempt | None) -> Standing:
    if attempt is None:
        return Standing(State.NOT_STARTED)
    efforts, finished = attempt.steps.values(), attempt.finished
    if attempt.shown:
        state = State.SHOWN
    elif finished is None:
        state = State.STARTED
    else:
        state = State.AIDED if attempt.aided else State.UNAIDED
    right = sum(effort.passed for effort in efforts)
    score = _("right: {count} of {total}", count=right, total=len(part.questions)) if part.questions else None
    late = finished is not None and assignment.deadline is not None and finished > assignment.deadline
    if attempt.shown and finished is not None:
        state, score = State.AIDED, State.SHOWN.words
    return Standing(state, finished, late, sum(e.hints for e in efforts), sum(e.misses for e in efforts), score)


def of_assignment(assignment: Assignment, progress: Progress | None) -> Standing:
    attempts = progress.parts if progress else {}
    parts = [of_part(assignment, part, attempts.get(n)) for n, part in enumerate(assignment.parts)]
    if len(parts) == 1 or not attempts:
        return parts[0]
    done = [part.finished for part in parts if part.finished is not None]
    hints, misses = sum(part.hints for part in parts), sum(part.misses for part in parts)
    if len(done) < len(parts):
        score = _("tasks done: {count} of {total}", count=len(done), total=len(parts))
        return Standing(State.STARTED, None, False, hints, misses, score)
    state = State.UNAIDED if all(part.state is State.UNAIDED for part in parts) else State.AIDED
    return Standing(state, max(done), any(part.late for part in parts), hints, misses)


def mark(attempt: Attempt, step: str) -> Mark:
    effort = attempt.steps.get(step)
    if effort is None:
        # A right final answer vouches for the steps behind it.
        return Mark.RIGHT if attempt.finished and not attempt.steps else Mark.UNSEEN
    if not effort.passed:
        return Mark.STUCK if effort.misses or effort.aided else Mark.UNSEEN
    return Mark.HINTED if effort.aided else Mark.CORRECTED if effort.misses else Mark.RIGHT


def step_label(part: int, name: str) -> str:
    return f"step:{part}:{name}"


def mistake_label(name: str) -> str:
    return f"mistake:{name}"


def steps_of(part: int, labels: Mapping[str, Label]) -> dict[str, Label]:
    prefix = step_label(part, "")
    found = [(key.removeprefix(prefix), label) for key, label in labels.items() if key.startswith(prefix)]
    return dict(sorted(found, key=lambda pair: (pair[1].order, pair[0])))


def stopped_at(part: int, attempt: Attempt | None, labels: Mapping[str, Label], language: Language) -> str | None:
    if attempt is None or attempt.finished is not None:
        return None
    label = labels.get(step_label(part, attempt.at))
    return attempt.at_title.get(language) or (label.words[language] if label else None)


def commonest_mistakes(
    progresses: Iterable[Progress], labels: Mapping[str, Label], language: Language
) -> Sequence[tuple[str, int]]:
    """Each with the number of students who made it."""
    counts: Counter[str] = Counter()
    for progress in progresses:
        efforts = [effort for attempt in progress.parts.values() for effort in attempt.steps.values()]
        made = {mistake_label(name) for effort in efforts for name in effort.mistakes} & labels.keys()
        counts.update(sorted({labels[key].words[language] for key in made}))
    return counts.most_common()
