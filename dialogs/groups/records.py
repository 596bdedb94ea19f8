"""What is stored about a group. Users are served concurrently, so each record is changed by one person only."""

import base64
import hmac
from typing import Any, Literal

from pydantic import BaseModel

from dialogs.course.inputs import Scheme
from dialogs.kit.chat import Chat
from dialogs.kit.store import Drawer, Record, Shelf, Store
from media.writing.prose import plain
from solvers.core.phrase import LANGUAGES, Language

Words = dict[Language, str]


class Group(Record):
    """Only its owner changes it."""

    id: str
    name: str
    owner: int
    owner_name: str
    invitation: str
    created: float
    zone: str = "Europe/Moscow"
    archived: bool = False


class Instructor(Record):
    """Stored under the secret of the link that was used, so that a link admits one person even in a race."""

    user: int
    name: str
    joined: float


class Moment(Record):
    at: float


class Member(Record):
    user: int
    name: str
    number: str
    joined: float


class Listed(Record):
    """A row of the instructor's roster."""

    name: str
    number: str
    variant: str


class Part(BaseModel):
    """One task of an assignment."""

    kind: Literal["fixed", "generated", "table", "booklet", "questions"]
    title: Words
    problem: str = ""
    inputs: dict[str, Any] = {}
    """The problem itself, or the sample that generated numbers and a table's variants follow."""
    variants: list[str] = []
    pack: str = ""
    place: int = 0
    """Which task of each variant's list in the booklet."""
    questions: list[str] = []

    @property
    def is_complete(self) -> bool:
        return bool({"table": self.variants, "questions": self.questions}.get(self.kind, True))


class Assignment(Record):
    id: str
    number: int
    title: Words
    parts: list[Part]
    created: float
    deadline: float | None = None
    withheld: bool = False

    def withholds(self, now: float) -> bool:
        return self.withheld and self.deadline is not None and now <= self.deadline


class Numbers(Record):
    inputs: dict[str, Any]


class Effort(BaseModel):
    """What one step, or one question, has cost a student."""

    passed: bool = False
    misses: int = 0
    hints: int = 0
    aided: bool = False
    mistakes: list[str] = []
    unanswered: bool = False
    """A question that has had hints and no attempt yet."""


class Attempt(BaseModel):
    """How a student stands with one task."""

    started: float
    variant: str = ""
    work: int | None = None
    finished: float | None = None
    aided: bool = False
    shown: bool = False
    """The solution was opened before the task was finished."""
    at: str = ""
    """The step that the student is working on."""
    at_title: Words = {}
    """As this student's problem words it: on another scheme the same step is about another point."""
    steps: dict[str, Effort] = {}


class Progress(Record):
    parts: dict[int, Attempt] = {}


class Label(Record):
    """The words for a step or a mistake, kept once and not in every student's record."""

    words: Words
    order: int = 0


class Question(Record):
    id: str
    user: int
    text: str
    asked: float
    about: Words
    step: Words
    problem: str
    inputs: dict[str, Any]


class Reply(Record):
    author: int
    text: str


class Tie(Record):
    """A group that may hold something about the user. It gives no rights."""


GROUPS = Shelf("groups", Group)
TIES = Shelf.personal("ties", Tie)
# A group owns a drawer on each of these.
STAFF, STAFF_LINKS = Shelf("staff", Instructor), Shelf("staff-links", Moment)
MEMBERS, BARRED, ROSTER = Shelf("members", Member), Shelf("barred", Moment), Shelf("roster", Listed)
ASSIGNMENTS, REMINDED = Shelf("assignments", Assignment), Shelf("reminded", Moment)
QUESTIONS, REPLIES = Shelf("asked", Question), Shelf("replies", Reply)
SCHEMES = Shelf("group-schemes", Scheme)
# An assignment owns a drawer on each of these.
PROGRESS, LABELS = Shelf("progress", Progress), Shelf("labels", Label)
VARIANTS, DEALT, TAKEN = Shelf("variants", Numbers), Shelf("dealt", Numbers), Shelf("taken", Record)
_UNLESS_ERASED = """
if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 0 then
    redis.call('DEL', KEYS[3], KEYS[4], KEYS[5], KEYS[6])
elseif redis.call('HEXISTS', KEYS[2], ARGV[2]) == 0 then
    redis.call('HDEL', KEYS[3], ARGV[2])
    redis.call('HDEL', KEYS[4], ARGV[2])
end
"""


class Desk:
    """One group's records. Whatever id a button names is looked for here, so it cannot reach into another group."""

    def __init__(self, store: Store, group: Group) -> None:
        self.store, self.group, self.id = store, group, group.id
        self.staff, self.staff_links = store.of(STAFF, group.id), store.of(STAFF_LINKS, group.id)
        self.members, self.barred = store.of(MEMBERS, group.id), store.of(BARRED, group.id)
        self.roster, self.schemes = store.of(ROSTER, group.id), store.of(SCHEMES, group.id)
        self.assignments, self.reminded = store.of(ASSIGNMENTS, group.id), store.of(REMINDED, group.id)
        self.questions, self.replies = store.of(QUESTIONS, group.id), store.of(REPLIES, group.id)

    def save(self) -> None:
        self.store.of(GROUPS).put(self.id, self.group)

    async def instructors(self) -> list[int]:
        return list(dict.fromkeys([self.group.owner, *(each.user for each in (await self.staff.all()).values())]))

    async def in_order(self) -> list[Assignment]:
        return sorted((await self.assignments.all()).values(), key=lambda each: each.number)

    def progress(self, assignment: Assignment) -> Drawer[Progress]:
        return self.store.of(PROGRESS, f"{self.id}:{assignment.id}")

    def labels(self, assignment: Assignment) -> Drawer[Label]:
        return self.store.of(LABELS, f"{self.id}:{assignment.id}")

    def variants(self, assignment: Assignment) -> Drawer[Numbers]:
        return self.store.of(VARIANTS, f"{self.id}:{assignment.id}")

    def dealt(self, assignment: Assignment) -> Drawer[Numbers]:
        """Each student's generated numbers."""
        return self.store.of(DEALT, f"{self.id}:{assignment.id}")

    def taken(self, assignment: Assignment) -> Drawer[Record]:
        """The digests of those numbers, so that no two students get the same."""
        return self.store.of(TAKEN, f"{self.id}:{assignment.id}")

    def unless_erased(self, assignment: Assignment, user: int) -> None:
        """Follows the writes of a student's work. The commit drops them if the student or the assignment has gone."""
        keys = [self.store.key(shelf.name, self.id) for shelf in (ASSIGNMENTS, MEMBERS)]
        keys += [self.store.key(shelf.name, self.id, assignment.id) for shelf in (PROGRESS, DEALT, LABELS, TAKEN)]
        self.store.writes.eval(_UNLESS_ERASED, len(keys), *keys, assignment.id, user)

    def discard(self, assignment: Assignment) -> None:
        for drawer in (self.progress, self.labels, self.variants, self.dealt, self.taken):
            drawer(assignment).clear()
        self.assignments.remove(assignment.id)
        self.reminded.remove(assignment.id)


async def desk_of(store: Store, group_id: str) -> Desk | None:
    group = await store.of(GROUPS).get(group_id)
    return Desk(store, group) if group else None


async def my_desks(chat: Chat) -> list[Desk]:
    groups = await chat.store.of(GROUPS).some(await chat.mine(TIES).names())
    return [Desk(chat.store, group) for group in sorted(groups.values(), key=lambda each: each.created)]


def in_words(value: object) -> Words:
    return {language: plain(value, language) for language in LANGUAGES}


def token(chat: Chat, length: int = 8) -> str:
    """Nobody without the bot's token can guess it, yet an update handled again after a crash gets the same one."""
    digest = hmac.digest(chat.services.bot.token.encode(), chat.random.randbytes(16), "sha256")
    return base64.b32encode(digest).decode().lower()[:length]


async def link(chat: Chat, *payload: str) -> str:
    return f"https://t.me/{(await chat.services.bot.me()).username}?start={'_'.join(payload)}"
