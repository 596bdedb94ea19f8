"""Where another feature joins the quiz. A `reference` is what it gave to `asking.start`, and "" for any other round."""

from collections.abc import Sequence
from dataclasses import dataclass

from dialogs.kit.chat import Chat
from dialogs.kit.hooks import Hook
from dialogs.kit.markup import Button
from dialogs.questions.matcher import Verdict
from solvers.core.phrase import Phrase


@dataclass(frozen=True)
class Answer:
    """How a question stands after an attempt, an overruling or a look at the model answer. The latest one holds."""

    question: str
    reference: str
    verdict: Verdict
    hints: int
    attempts: int
    """0 if the student opened the model answer without trying."""
    shown: bool
    """The model answer was opened before a right answer was given."""
    overruled: bool
    """The verdict is the student's own, not the matcher's."""


answered: Hook[[Chat, Answer], None] = Hook()
answer_withheld: Hook[[Chat, str, str], Phrase | None] = Hook()
"""For a question's id and the reference, the reason why the model answer and the last hint are not open yet."""
question_buttons: Hook[[Chat, str, str], Sequence[Button]] = Hook()
"""Further buttons under the question with that id and reference."""
