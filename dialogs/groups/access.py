"""The one gate. An instructor's button or typed reply reaches its handler only through `admit`.

Handlers get a `Desk`, which only the gate hands out to them; a button's first argument is the group's id.
"""

import inspect
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any, Concatenate, ParamSpec

from dialogs.groups.records import Assignment, Desk, Member, desk_of
from dialogs.kit.chat import Chat
from dialogs.kit.files import Attachment
from dialogs.kit.handlers import Action, Listener, Route, Stale, action, listener
from dialogs.kit.session import Slot
from dialogs.kit.store import Record
from solvers.core.phrase import Refusal, _

P = ParamSpec("P")
NOT_AN_INSTRUCTOR = _("Only this group's instructors can do that.")
NOT_THE_OWNER = _("Only the group's owner can do that.")
NOT_A_MEMBER = _("You are not in this group.")
ARCHIVED = _("This group is in the archive, so nothing in it can be changed.")


@dataclass(frozen=True)
class Right:
    owner_only: bool = False
    in_archive: bool = False


VIEW, TEACH = Right(in_archive=True), Right()
MANAGE, DISPOSE = Right(owner_only=True), Right(owner_only=True, in_archive=True)
GATED_ACTIONS: dict[str, Right] = {}
GATED_LISTENERS: dict[str, Right] = {}


class Awaited(Record):
    """What the text or file that an instructor is about to send is for."""

    group: str
    subject: str = ""


AWAITED = Slot("awaited", Awaited)


async def admit(chat: Chat, group_id: str, right: Right) -> Desk:
    """A group that does not exist is refused in the same words as another's."""
    desk = await desk_of(chat.store, group_id)
    if desk is None or chat.user.id not in await desk.instructors():
        raise Refusal(NOT_AN_INSTRUCTOR)
    if right.owner_only and chat.user.id != desk.group.owner:
        raise Refusal(NOT_THE_OWNER)
    if desk.group.archived and not right.in_archive:
        raise Refusal(ARCHIVED)
    return desk


async def as_member(chat: Chat, group_id: str) -> tuple[Desk, Member]:
    desk = await desk_of(chat.store, group_id)
    member = await desk.members.get(chat.user.id) if desk else None
    if desk is None or member is None:
        raise Refusal(NOT_A_MEMBER)
    return desk, member


async def assignment_of(desk: Desk, assignment_id: str) -> Assignment:
    if assignment := await desk.assignments.get(assignment_id):
        return assignment
    raise Refusal(_("This assignment has been withdrawn."))


def instructor_action(
    name: str, right: Right, *, fresh: bool = False
) -> Callable[[Callable[Concatenate[Chat, Desk, P], Awaitable[None]]], Action[Concatenate[str, P]]]:
    def register(run: Callable[Concatenate[Chat, Desk, P], Awaitable[None]]) -> Action[Concatenate[str, P]]:
        async def gated(chat: Chat, group_id: str, /, *args: P.args, **kwargs: P.kwargs) -> None:
            await run(chat, await admit(chat, group_id, right), *args, **kwargs)

        # An action reads its button's data by its handler's signature.
        first, desk, *rest = inspect.signature(run).parameters.values()
        signed: Any = gated
        signed.__signature__ = inspect.Signature([first, desk.replace(annotation=str), *rest])
        GATED_ACTIONS[name] = right
        return action(name, fresh=fresh)(gated)

    return register


def instructor_route(
    route: Route[Concatenate[str, P]], right: Right
) -> Callable[[Callable[Concatenate[Chat, Desk, P], Awaitable[None]]], Action[Concatenate[str, P]]]:
    return instructor_action(route.name, right, fresh=route.fresh)


def instructor_listener(
    name: str, right: Right, on_document: Callable[[Chat, Desk, Attachment], Awaitable[None]] | None = None
) -> Callable[[Callable[[Chat, Desk, str], Awaitable[None]]], Listener]:
    async def admitted(chat: Chat) -> Desk:
        try:
            return await admit(chat, _awaited(chat).group, right)
        except Refusal:
            chat.listen(None)
            raise

    def register(run: Callable[[Chat, Desk, str], Awaitable[None]]) -> Listener:
        @listener(name)
        async def declared(chat: Chat, text: str) -> None:
            await run(chat, await admitted(chat), text)

        if on_document:

            @declared.documents
            async def _document(chat: Chat, document: Attachment) -> None:
                await on_document(chat, await admitted(chat), document)

        GATED_LISTENERS[name] = right
        return declared

    return register


def awaiting(chat: Chat, gated: Listener, desk: Desk, about: str = "") -> Listener:
    """For the `listener` of an instructor's screen."""
    chat.session.put(AWAITED, Awaited(group=desk.id, subject=about))
    return gated


def subject(chat: Chat) -> str:
    return _awaited(chat).subject


def _awaited(chat: Chat) -> Awaited:
    if awaited := chat.session.get(AWAITED):
        return awaited
    raise Stale
