"""Every option under every goal, pressed in the real dialog: the solution is for what was pressed and typed."""

import pytest

from dialogs.kit.session import Session
from dialogs.kit.work import HISTORY
from dialogs.solving.draft import DRAFT
from dialogs.solving.editors import EDITORS
from media.writing.prose import plain
from solvers.catalog import topic_of
from solvers.core.composites import Items
from solvers.core.fields import Choice, Number, Toggles
from tests.cases import branches, every_problem, thoroughly_when_slow
from tests.conversation import blank_picture, tidy

SOLVE, DONE, EXAMPLE, WHOLE_SCHEME = "Показать решение", "Готово", "Например:", "одним сообщением:"


def marks(problem, values):
    """Each option among the values, with its goal. The scheme's own options are the builder's to test."""
    builders = EDITORS[problem.id].fields if problem.id in EDITORS else ()
    selections = {each.name for each in problem.fields if isinstance(each, Choice | Toggles)} - {*builders}
    options = ((name, values[name]) for name in selections & values.keys())
    return {(values.get("find"), name, it) for name, each in options for it in ([each] if type(each) is str else each)}


class Walk:
    """Presses the options of its way; elsewhere those still wanted. It types the prompts' examples."""

    def __init__(self, world, student, problem, way, wanted):
        self.services, self.student, self.problem, self.way, self.wanted = world.services, student, problem, way, wanted
        self.said = {}

    async def to_the_summary(self):
        student, topic = self.student, topic_of(self.problem)
        await student.send(f"/{topic.command}")
        if len(topic.problems) > 1:
            await student.tap(tidy(plain(self.problem.button, "ru")))
        for _ in range(80):
            draft = (await Session.load(self.services.store(), self.services.bot.id, student.id)).get(DRAFT)
            case, screen = draft.case(), student.screen
            if draft.asking is None:
                # A choice that was not asked is reached from the summary.
                unasked = (each for each in case.fields.values() if each.name not in self.said)
                if not (field := next((each for each in unasked if self.other_option(each, case)), None)):
                    return draft, case
                await self.press("f.inputs")
                await self.press(f"f.change:{field.name}")
            elif WHOLE_SCHEME in screen.text:
                await student.send(screen.text.partition(WHOLE_SCHEME)[2].strip())
                await student.tap(DONE)
            else:
                await self.answer(case.fields[draft.asking], case)
        raise AssertionError(f"the dialog does not end: {student.screen}")

    async def press(self, data):
        keys = [each["callback_data"] for each in self.student.screen.keys]
        await self.student.press([each for each in keys if each.startswith((f"{data}:", f"{data}|"))][0])  # noqa: RUF015
        assert not self.student.toast, self.said

    def option(self, field, case):
        offered = [each.name for each in field.offered(case.values)]
        if field.name in self.way and {*self.as_tuple(self.way[field.name])} <= {*offered}:
            return self.way[field.name]
        goal = self.way.get("find", self.said.get("find"))
        return next((each for each in offered if (goal, field.name, each) in self.wanted), None)

    def other_option(self, field, case):
        is_ours = isinstance(field, Choice) and marks(self.problem, {field.name: ""})
        return is_ours and (option := self.option(field, case)) != case.values.get(field.name) and option

    @staticmethod
    def as_tuple(value):
        return (value,) if isinstance(value, str) else value

    async def answer(self, field, case):
        instead = case.fields.get(field.instead.name) if field.instead else None
        if instead and instead.name not in self.said and self.other_option(instead, case):
            field = instead
        if isinstance(field, Choice):
            self.said[field.name] = self.option(field, case) or field.example_for(case.values)
            await self.press(f"f.choose:{field.name}:{self.said[field.name]}")
        elif isinstance(field, Toggles):
            option = self.option(field, case)
            self.said[field.name] = field.example_for(case.values) if option is None else self.as_tuple(option)
            for each in self.said[field.name]:
                await self.press(f"f.tick:{each}")
            await self.press("f.done")
        elif isinstance(field, Items) and case.values.get(field.name):
            await self.press("f.done")
        else:
            assert EXAMPLE in self.student.screen.text, self.student.screen
            self.said[field.name] = field.read(self.student.example).value
            await self.student.send(self.student.example)


async def check_walk(walk):
    """Returns the options that the solution has."""
    draft, case = await walk.to_the_summary()
    summary, said = walk.student.screen, walk.said
    assert summary.key(SOLVE), (summary, said)
    solved = (await walk.services.store().of(HISTORY, walk.student.id).get(draft.work)).solve().values
    assert solved.get("find") == said.get("find")
    for name, value in said.items():
        field = draft.field(name, case)
        if name not in solved:
            unused = summary.text.partition("не понадобилось")[2]
            assert not isinstance(field, Number) or tidy(plain(field.describe(value), "ru")) in unused, (name, said)
        elif isinstance(field, Toggles):
            # An arm brings its force with it.
            assert {*value} <= {*solved[name]} <= {*value, *said}, (name, said)
        elif isinstance(field, Number):
            assert solved[name].value == pytest.approx(value.value), (name, said)
        else:
            assert solved[name] == value, (name, said)
    return marks(walk.problem, solved)


@every_problem
@thoroughly_when_slow
async def test_the_solution_is_for_what_was_pressed_and_typed(world, student, problem, thorough):
    async def undrawn(job):
        return [blank_picture()]

    world.services.render = undrawn
    cases = [(chosen, problem.with_examples(chosen).values) for chosen in branches(problem)]
    wanted = set().union(*(marks(problem, values) for _chosen, values in cases))
    if not thorough:
        # Each goal and each option once, the goals taking the options in turn.
        options = sorted({mark[1:] for mark in wanted})
        goals = {option: sorted(mark for mark in wanted if mark[1:] == option) for option in options}
        wanted = {each[n % len(each)] for n, each in enumerate(goals.values())}
    for chosen, values in reversed(cases):
        goal = {"find": values["find"]} if "find" in values else {}
        if marks(problem, goal | chosen) & wanted:
            wanted -= await check_walk(Walk(world, student, problem, goal | chosen, wanted))
    # Other options were tried along the way. Where they led elsewhere, the branch is followed exactly.
    for _chosen, values in cases:
        if marks(problem, values) & wanted:
            wanted -= await check_walk(Walk(world, student, problem, values, wanted))
    assert not wanted
