"""A round of questions under way, and how an attempt changes it."""

from fsrs import Rating
from pydantic import BaseModel

from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from dialogs.questions.bank import bank
from dialogs.questions.matcher import Grade, Verdict, grade
from dialogs.questions.model import OpenQuestion, Question
from dialogs.questions.review import Memory
from dialogs.questions.words import MAX_CHARACTERS

_MERIT: tuple[Verdict, ...] = ("wrong", "partial", "right")


class Turn(BaseModel):
    """One question of the round."""

    question: str
    before: Memory | None = None
    """Every attempt reschedules from here, so that a turn is one review however many attempts it takes."""
    verdicts: list[Verdict] = []
    said: str = ""
    """The incomplete answer that the next message may add to."""
    tried: list[int] = []
    hints: int = 0
    looked_up: bool = False
    shown: bool = False
    overruled: bool = False

    @property
    def matched(self) -> Verdict:
        return max(self.verdicts, key=_MERIT.index, default="wrong")

    @property
    def verdict(self) -> Verdict:
        if self.overruled:
            return "wrong" if self.matched == "right" else "right"
        return self.matched

    @property
    def over(self) -> bool:
        return self.shown or self.overruled or self.matched == "right"

    @property
    def rating(self) -> Rating:
        # The right option after a wrong one may be found by elimination.
        if self.verdict != "right" or len(self.tried) > 1:
            return Rating.Again
        return Rating.Hard if self.hints or self.looked_up or len(self.verdicts) > 1 else Rating.Good

    def attempt(self, question: OpenQuestion, text: str) -> Grade:
        """Grades the text both alone and as an addition to an incomplete answer; the better reading holds."""
        readings = [f"{self.said}\n{text}"[-MAX_CHARACTERS:], text] if self.said else [text]
        graded = [(grade(question, each), each) for each in readings]
        result, said = max(graded, key=lambda pair: (_MERIT.index(pair[0].verdict), len(pair[0].found)))
        self.verdicts.append(result.verdict)
        if result.verdict == "partial":
            self.said = said
        return result


class Round(Record):
    turns: list[Turn]
    position: int = 0
    reference: str = ""
    topic: str = ""
    """Where more questions come from when these are done."""

    @property
    def turn(self) -> Turn:
        return self.turns[self.position]

    @property
    def question(self) -> Question:
        return bank().questions[self.turn.question]

    @property
    def last(self) -> bool:
        return self.position == len(self.turns) - 1


ROUND = Slot("quiz", Round)
