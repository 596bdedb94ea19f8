"""The questions that turn a welded joint on paper into a scheme. The answers so far decide the next one."""

import re
from collections.abc import Generator, Sequence
from dataclasses import dataclass

from dialogs.course import joints, wording
from dialogs.course.inputs import Scheme, filled, letters_in, placeholder
from dialogs.course.joints import Loaded
from dialogs.course.model import Row, Task
from media.coursework import Lettered, Thumbnail, Thumbnails
from media.jobs import Job
from solvers.core.fields import Number
from solvers.core.phrase import Language, Notation, Phrase, Refusal, _, template
from solvers.core.quantities import Amount

_LEG = _("If the figure does not mark the leg, it equals the thickness of the thinner part.")


@dataclass(frozen=True)
class Question:
    lines: Sequence[object]
    options: Sequence[tuple[object, str]]
    """Each caption with its answer."""
    picture: Job
    size: Number | None = None
    """The size asked for; it may also be typed."""


@dataclass(frozen=True)
class Described:
    scheme: Scheme
    lines: Sequence[object]
    picture: Job


@dataclass(frozen=True)
class Interview:
    task: Task
    row: Row
    language: Language
    every: bool = False
    """Whether joints with more sizes than the table has letters are offered too."""

    def after(self, answers: Sequence[str]) -> Question | Described:
        questions = self._questions()
        try:
            question = next(questions)
            for answer in answers:
                question = questions.send(answer)
        except StopIteration as end:
            described: Described = end.value
            return described
        return question

    def read_size(self, size: Number, text: str) -> str:
        """A letter, a sum of letters, or a number that is the same in every variant. Raises Refusal."""
        names = {wording.spelling(column.name): column.name for column in joints.lengths(self.task)}
        typed = re.sub(r"[^\W\d]\w*", lambda word: names.get(wording.spelling(word[0]), word[0]), text[:100].strip())
        typed = re.sub("[{}]", "", typed)
        if not letters_in(placeholder(typed)) & set(names.values()):
            return f"{size.load(text).value:.12g}"
        size.load(filled(placeholder(typed), self.row.cells))
        return typed

    def _questions(self) -> Generator[Question, str, Described]:
        task = self.task
        offered = [
            (each.label, joints.simply_loaded(task, each, {})) for each in joints.fitting(task, every=self.every)
        ]
        loaded = yield from self._pick(_("Which joint does your figure show?"), offered, "weld")
        if name := (joint := loaded.joint).kinds:
            kinds = joints.kinds(task, joint, every=self.every)
            offered = [(each.label, Loaded(joint, {name: each.name}, [])) for each in kinds]
            loaded = yield from self._pick(_("What is the section of the welded part?"), offered, name)
        loaded = Loaded(joint, loaded.kind, [])
        for load in joints.loads(task):
            offered = [
                (way.label, Loaded(joint, loaded.kind, [*loaded.acting, (column, way)]))
                for column in load
                for way in joint.ways(task, column)
            ]
            asking = _("How does {load} act in your figure?", load=Notation(load[0].name))
            loaded = yield from self._pick(
                asking if len(load) == 1 else _("Which load does your figure show?"), offered
            )

        letters: dict[str, str] = {}
        for size in loaded.sizes:
            letters[size.name] = yield self._ask_size(loaded, letters, size)
            if joint.datums and size.name in loaded.arms:
                letters[size.name] = yield self._ask_datum(loaded, letters, size)
        return Described(loaded.scheme(letters), self._summary(loaded, letters), self._picture(loaded, letters, None))

    def _pick(
        self, asking: Phrase, offered: Sequence[tuple[Phrase, Loaded]], detail: str | None = None
    ) -> Generator[Question, str, Loaded]:
        if len(offered) == 1:
            return offered[0][1]
        whole = any(way.from_the_side for _label, each in offered for _load, way in each.acting)
        cells = [Thumbnail(label, each.joint.problem.id, each.sketched, detail, whole) for label, each in offered]
        options = [(label, str(number)) for number, (label, _loaded) in enumerate(offered)]
        return offered[int((yield Question([asking], options, Thumbnails(self.language, cells))))][1]

    def _ask_size(self, loaded: Loaded, letters: dict[str, str], size: Number) -> Question:
        columns = joints.lengths(self.task)
        example = "+".join(column.name for column in columns[-2:])
        lines = [
            _("{size}: which letter is it in your figure?", size=size.label),
            _LEG if size.name == "leg" else None,
            _(
                "You can also type a sum of letters, or a number in mm. For example: {sum}",
                sum=example.replace("_", ""),
            ),
        ]
        options = [(wording.cell(self.task, self.row, column.name), column.name) for column in columns]
        return Question(lines, options, self._picture(loaded, letters, size.name), size)

    def _ask_datum(self, loaded: Loaded, letters: dict[str, str], arm: Number) -> Question:
        sizes = {name: each if each.isidentifier() else f"({each})" for name, each in letters.items()}
        known = sizes | {"arm": letters[arm.name]}
        lines = [
            _("From where does your figure measure {arm}?", arm=wording.expression(letters[arm.name])),
            _("I need the arm from the centre of the welds, C. The welds begin at their end nearest to the force."),
        ]
        options = [(label, formula.format(**known)) for label, formula in loaded.joint.datums]
        return Question(lines, options, self._picture(loaded, letters, arm.name))

    def _picture(self, loaded: Loaded, letters: dict[str, str], asking: str | None) -> Job:
        """The sizes carry the booklet's letters, as ours would be mistaken for them."""
        shown = {size.name: " " for size in loaded.sizes} | {way.input: load.name for load, way in loaded.acting}
        for size in loaded.sizes:
            if letter := letters.get(size.name):
                shown[size.name] = letter if re.fullmatch(r"[\w.]+", letter) else size.symbol
        shown |= {asking: "?"} if asking else {}
        return Lettered(self.language, loaded.joint.problem.id, loaded.sketched, shown, asking)

    def _summary(self, loaded: Loaded, letters: dict[str, str]) -> list[object]:
        lines: list[object] = [loaded.joint.label]
        lines += [template("{x}: {way:lower}", x=Notation(load.name), way=way.label) for load, way in loaded.acting]
        for size in loaded.sizes:
            letter = letters[size.name]
            try:
                value: Amount | str = size.load(filled(placeholder(letter), self.row.cells))
            except Refusal:
                value = "?"
            pattern = "{size}: {letter} = {value}" if letters_in(placeholder(letter)) else "{size}: {value}"
            lines.append(template(pattern, size=size.label, letter=wording.expression(letter), value=value))
        used = letters_in([placeholder(letter) for letter in letters.values()])
        if spare := [Notation(column.name) for column in joints.lengths(self.task) if column.name not in used]:
            lines.append(_("Not needed for these welds: {letters}.", letters=spare))
        return lines
