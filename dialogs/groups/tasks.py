"""Which numbers each student gets."""

import asyncio
import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from random import Random

from dialogs.course import inputs as course
from dialogs.course import model
from dialogs.groups.people import row_of
from dialogs.groups.records import Assignment, Desk, Listed, Member, Numbers, Part
from dialogs.kit.store import Record
from dialogs.tutoring.practice import invent
from media.tables.rows import label_key
from solvers.catalog import PROBLEMS
from solvers.core.fields import Raw
from solvers.core.phrase import Phrase, Refusal, _

NO_SUCH_VARIANT = _("This assignment has no variant {variant}. Check your number, or tell the instructor.")
_REDRAWS = 12


@dataclass(frozen=True)
class Task:
    problem: str
    inputs: dict[str, Raw]
    variant: str = ""


Cases = list[tuple[list[str], Task | Phrase]]
"""The rows of an answer key: the cells that name each, and its task or the reason why there is none."""


def completed(problem_id: str, inputs: Mapping[str, Raw]) -> dict[str, Raw]:
    """The inputs with nothing left for the form to ask."""
    return course.completed(PROBLEMS[problem_id], inputs)


def same_numbers(problem_id: str, one: Mapping[str, Raw], other: Mapping[str, Raw]) -> bool:
    """Coefficients count too: changing one changes the answer."""
    return one == other or _in_effect(problem_id, one) == _in_effect(problem_id, other)


def _in_effect(problem_id: str, inputs: Mapping[str, Raw]) -> dict[str, Raw]:
    problem = PROBLEMS[problem_id]
    return problem.dump(problem.case(problem.load(inputs), unattended=True).values)


def variant_by_number(number: str, variants: Sequence[str]) -> str:
    """The last two digits name the variant; past the table's end the count goes round again.

    With variants 1…10 or 0…9 that is the last digit, as in the booklets.
    """
    own = re.findall("[0-9]+", number)[-1:] or ["0"]
    whole, last_two = str(int(own[0])), int(own[0][-2:])
    if named := next((each for each in (whole, str(last_two)) if each in variants), None):
        return named
    ordered = sorted(variants, key=int) if all(each.isdecimal() for each in variants) else variants
    return ordered[(last_two - (ordered[0] != "0")) % len(ordered)]


def booklet_variant(pack: model.Pack, number: str, listed: Listed | None) -> str:
    """It may be one that the booklet does not have."""
    named = {label_key(variant): variant for variant in pack.variants}
    if listed and listed.variant:
        return named.get(listed.variant, listed.variant)
    if pack.digits is None:
        return named[variant_by_number(number, list(named))] if number else ""
    try:
        return pack.variant_of(number) or ""
    except Refusal:
        return number


def from_booklet(task: model.Task, row: model.Row, scheme: course.Scheme | None) -> Task | Phrase:
    try:
        problem, inputs = course.inputs_for(task, row, scheme)
    except Refusal as refusal:
        return refusal.reason
    return Task(problem.id, inputs)


async def task_for(desk: Desk, assignment: Assignment, part: Part, member: Member) -> Task:
    if part.kind == "generated":
        return Task(part.problem, await _dealt(desk, assignment, part, member.user))
    if part.kind == "table":
        row = await row_of(desk, member)
        variant = (row and row.variant) or variant_by_number(member.number, part.variants)
        if (numbers := await desk.variants(assignment).get(variant)) is None:
            raise Refusal(NO_SUCH_VARIANT(variant=variant))
        return Task(part.problem, completed(part.problem, part.inputs | numbers.inputs), variant)
    return Task(part.problem, part.inputs)


async def _dealt(desk: Desk, assignment: Assignment, part: Part, user: int) -> dict[str, Raw]:
    """Drawn when first needed and kept, so that a later release cannot change them."""
    if known := await desk.dealt(assignment).get(user):
        return known.inputs
    random = Random(f"{assignment.id}:{user}")
    for _draw in range(_REDRAWS):
        drawn = await asyncio.to_thread(invent, PROBLEMS[part.problem], random, part.inputs)
        inputs = completed(part.problem, drawn)
        digest = _digest(inputs)
        if await desk.taken(assignment).get(digest) is None:
            break
        # The student and the answer key may be drawing at once, so the numbers may be taken by this very student.
        if known := await desk.dealt(assignment).get(user):
            return known.inputs
    desk.taken(assignment).put(digest, Record())
    desk.dealt(assignment).put(user, Numbers(inputs=inputs))
    desk.unless_erased(assignment, user)
    return inputs


async def take_back(desk: Desk, assignment: Assignment, user: int) -> None:
    """Frees a student's generated numbers, so that on coming back they draw the same again."""
    if known := await desk.dealt(assignment).get(user):
        desk.taken(assignment).remove(_digest(known.inputs))
    desk.dealt(assignment).remove(user)


def _digest(inputs: Mapping[str, Raw]) -> str:
    return hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()[:16]
