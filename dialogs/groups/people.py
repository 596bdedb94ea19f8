"""A group's members set against its roster."""

import re
from collections import Counter
from dataclasses import dataclass

from dialogs.groups.records import Desk, Listed, Member
from media.tables.rows import label_key
from solvers.core.phrase import folded

MAX_MEMBERS = 1000


@dataclass(frozen=True)
class Person:
    """A member, a row of the roster, or both."""

    name: str
    number: str
    member: Member | None
    listed: Listed | None
    shares_number: bool = False


def name_words(name: str) -> list[str]:
    return re.findall(r"[^\W\d]+", folded(name))


def roster_key(name: str, number: str) -> str:
    """A row is found by its student number; in a roster with no numbers, by the surname and the first name."""
    return label_key(number) or " ".join(sorted(name_words(name)[:2]))


def _keys(member: Member) -> list[str]:
    return [roster_key(member.name, member.number), roster_key(member.name, "")]


async def row_of(desk: Desk, member: Member) -> Listed | None:
    return next(iter((await desk.roster.some(_keys(member))).values()), None)


async def own_row(desk: Desk, member: Member) -> Listed | None:
    """Anyone can type another's number, so for export and erasure the surname has to agree too."""
    row = await row_of(desk, member)
    return row if row and set(name_words(row.name)[:1]) & set(name_words(member.name)) else None


async def everyone(desk: Desk) -> list[Person]:
    """In alphabetical order, with those on the roster who have not joined."""
    members, roster = (await desk.members.all()).values(), await desk.roster.all()
    numbers = Counter(label_key(member.number) for member in members)
    people, absent = [], dict(roster)
    for member in members:
        key = next((key for key in _keys(member) if key in roster), "")
        absent.pop(key, None)
        people.append(
            Person(member.name, member.number, member, roster.get(key), numbers[label_key(member.number)] > 1)
        )
    people += [Person(row.name, row.number, None, row) for row in absent.values()]
    return sorted(people, key=lambda person: (name_words(person.name), person.number))
