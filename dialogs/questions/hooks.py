"""Where another feature joins the quiz. A `reference` is what it gave to `asking.start`, and "" for any other round."""

from collections.abc import Sequence

from dialogs.kit.chat import Chat
from dialogs.kit.hooks import Hook
from dialogs.kit.markup import Button
from solvers.core.phrase import Phrase

answer_withheld: Hook[[Chat, str, str], Phrase | None] = Hook()
"""For a question's id and the reference, the reason why the model answer and the last hint are not open yet."""
question_buttons: Hook[[Chat, str, str], Sequence[Button]] = Hook()
"""Further buttons under the question with that id and reference."""
