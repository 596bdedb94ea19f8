"""Messages to other people: announcements, new assignments, reminders, questions and replies.

A mailing's recipients wait in a Redis set. Each leaves it in the transaction that records the outcome, straight after
the message is sent, so a crash repeats one message at most.
"""

import asyncio
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Literal

from dialogs.groups.records import Words, desk_of, in_words
from dialogs.kit.background import background
from dialogs.kit.markup import Rows, bold
from dialogs.kit.profile import PROFILE
from dialogs.kit.sending import Delivery, Letter, TooFast, letter, try_to_send
from dialogs.kit.services import Services
from dialogs.kit.store import Record, Shelf, Store
from solvers.core.phrase import LANGUAGES, Language, Phrase, _

# Telegram takes about 30 messages a second from a bot. Half is left for ordinary replies.
PER_SECOND = 15
# A long mailing goes back into the schedule after so many, and lets other jobs through.
_IN_ONE_TURN = 100
_NEXT_SLOT = """
local clock = redis.call('TIME')
local now = clock[1] * 1000 + clock[2] / 1000
local slot = math.max(now + ARGV[2], tonumber(redis.call('GET', KEYS[1]) or 0))
redis.call('SET', KEYS[1], string.format('%.3f', slot + ARGV[1]), 'PX', math.ceil(slot - now + ARGV[1] + 1000))
return math.floor(slot - now)
"""
Audience = Literal["members", "instructors", "anyone"]
Outcome = Delivery | Literal["gone"]


class Mailing(Record):
    group: str
    audience: Audience
    """Checked again as each message goes, since people leave."""
    letters: dict[Language, Letter]
    report_to: list[int] = []
    heading: Words = {}


MAILINGS = Shelf("mailings", Mailing)


def post(
    store: Store,
    name: str,
    group: str,
    audience: Audience,
    recipients: Iterable[int | str],
    lines: Callable[[Language], Sequence[object]],
    buttons: Rows = (),
    *,
    report: tuple[list[int], Phrase] | None = None,
) -> None:
    """Joins the store's commit. A report names who is told how many arrived, and under what heading."""
    if not (users := list(recipients)):
        return
    letters = {language: letter(lines(language), buttons, language) for language in LANGUAGES}
    mailing = Mailing(group=group, audience=audience, letters=letters)
    if report:
        mailing.report_to, mailing.heading = report[0], in_words(report[1])
    store.of(MAILINGS).put(name, mailing)
    store.writes.sadd(store.key("mail", name, "waiting"), *users)
    _deliver.schedule(store, 0, name)


@background("g.mail")
async def _deliver(services: Services, name: str) -> None:
    store = services.store()
    if (mailing := await store.of(MAILINGS).get(name)) is None:
        return
    waiting, outcomes = store.key("mail", name, "waiting"), store.key("mail", name, "outcomes")
    try:
        for user in await store.redis.srandmember(waiting, _IN_ONE_TURN):
            store.writes.hset(outcomes, user, await _send(services, mailing, int(user)))
            store.writes.srem(waiting, user)
            await store.commit()
        if await store.redis.exists(waiting):
            _deliver.schedule(store, services.clock(), name)
        else:
            await _report(services, mailing, Counter(await store.redis.hvals(outcomes)))
            store.of(MAILINGS).remove(name)
            store.writes.delete(outcomes)
    except TooFast as error:
        await _next_slot(services, error.seconds)
        _deliver.schedule(store, services.clock() + error.seconds, name)
    await store.commit()


async def _send(services: Services, mailing: Mailing, user: int) -> Outcome:
    store = services.store()
    profile = await store.of(PROFILE, user).get("settings")
    if profile is None or not await _belongs(store, mailing.group, mailing.audience, user):
        return "gone"

    async def pace() -> None:
        await asyncio.sleep(await _next_slot(services))

    return await try_to_send(services, user, mailing.letters[profile.language], pace)


async def _belongs(store: Store, group: str, audience: Audience, user: int) -> bool:
    if audience == "anyone":
        return True
    if (desk := await desk_of(store, group)) is None:
        return False
    return bool(await desk.members.get(user)) if audience == "members" else user in await desk.instructors()


async def _next_slot(services: Services, not_before: float = 0) -> float:
    """Books a moment to send in, on Redis's clock and for all workers at once. Returns the seconds until then."""
    store = services.store()
    wait = await store.redis.eval(_NEXT_SLOT, 1, store.key("mail", "slot"), 1000 / PER_SECOND, not_before * 1000)
    return int(wait) / 1000


async def _report(services: Services, mailing: Mailing, counts: Counter[str]) -> None:
    lines = [
        _("Delivered: {count} of {total}.", count=counts["arrived"], total=counts.total()),
        _("Blocked the bot: {count}.", count=counts["blocked"]) if counts["blocked"] else None,
        _("No longer in the group: {count}.", count=counts["gone"]) if counts["gone"] else None,
        _("Telegram refused: {count}.", count=counts["failed"]) if counts["failed"] else None,
    ]
    letters = {language: letter([bold(heading), *lines], (), language) for language, heading in mailing.heading.items()}
    for user in mailing.report_to:
        await _send(services, Mailing(group=mailing.group, audience="instructors", letters=letters), user)
