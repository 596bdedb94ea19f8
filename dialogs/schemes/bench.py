"""A scheme under construction: what is asked next, and how a finished part joins the others."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Literal

from dialogs.schemes.layout import Layout, Letters, Part
from dialogs.schemes.shaft import PITCH
from dialogs.schemes.state import Menu, Pending, Question, State, Task
from dialogs.schemes.structure import BALANCE, SECTION, Kind, Structure, Template
from dialogs.schemes.structures import STRUCTURES, inputs_of
from solvers.core.phrase import Phrase, Refusal, _
from solvers.mechanics.members.axis import snapped

Stage = Menu | Question | Literal["doubt", "overview"]


@dataclass
class Bench:
    state: State
    task: Task | None = None

    @property
    def layout(self) -> Layout:
        return self.state.layout

    @property
    def structure(self) -> Structure:
        return STRUCTURES[self.layout.problem]

    @property
    def values(self) -> Letters:
        return self.task.values if self.task else {}

    @property
    def filled(self) -> Layout:
        return self.structure.filled(self.layout, self.values)

    @property
    def letters(self) -> dict[float, str]:
        return self.structure.letters(self.layout)

    @property
    def templates(self) -> list[Template]:
        allowed = self.task.templates if self.task else []
        return [each for each in self.structure.templates if not allowed or each.name in allowed]

    @property
    def pending(self) -> Pending:
        return self.state.queue[0]

    @property
    def stage(self) -> Stage:
        state = self.state
        if state.doubts:
            return "doubt"
        if state.menu:
            return state.menu
        if state.queue:
            return self.pending.questions[0]
        if not (state.template or self.structure.framed(self.layout)):
            return "templates"
        return "overview" if self.layout.points else "spans"

    def kind(self, part: Part) -> Kind:
        return self.structure.kind(part.kind)

    def directions(self, part: Part) -> Mapping[str, str]:
        """The table tells which pulley is the balancing one."""
        ways = self.structure.directions(self.layout, self.kind(part))
        if not part.letter:
            return ways
        return {way: arrow for way, arrow in ways.items() if (way == BALANCE) == (self.values[part.letter] is None)}

    def seated_at(self, x: float) -> Part | None:
        return next((part for part in self.layout.parts if part.at == x and self.kind(part).seated), None)

    def spots(self) -> list[float]:
        """The lettered points that will do for the question asked."""
        pending, layout = self.pending, self.layout
        kind, points = self.kind(pending.part), [x for x in layout.stations if x <= layout.length]
        if pending.questions[0] == "end":
            return [x for x in points if x > pending.part.at]
        if kind.ranged:
            return points[:-1]
        points = [0, layout.length] if kind.name == "fixed" else points[1:-1] if pending.inner else points
        return [x for x in points if not (kind.seated and pending.replaces is None and self.seated_at(x))]

    def gaps(self) -> list[float]:
        """Where one more pulley can go on a shaft that has no lengths."""
        if self.layout.measured or not self.kind(self.pending.part).seated or self.spots():
            return []
        points = self.layout.stations
        return [(left + right) / 2 for left, right in pairwise([-PITCH, *points, points[-1] + PITCH])]

    def of_two_steps(self, part: Part) -> bool:
        """Whether it is one of a task's two sections, on a bar that has a point for their shoulder."""
        two = len({*self._letters_of(SECTION)} - {*self.state.absent}) == 2
        return part.kind == SECTION and two and len(self.layout.stations) > 2

    def stretches(self) -> list[tuple[float, float]]:
        """The likely places of a section, to be chosen in one tap."""
        layout, part = self.layout, self.pending.part
        if part.kind != SECTION or self.stage != "place":
            return []
        if self.of_two_steps(part):
            inner = [x for x in layout.stations if 0 < x < layout.length]
            return [*((0, x) for x in inner), *((x, layout.length) for x in inner)]
        ends = [0, *sorted(x for each in layout.of_kind(SECTION) for x in each.places), layout.length]
        return [(start, end) for start, end in zip(ends[::2], ends[1::2], strict=True) if start < end]

    def review(self) -> Phrase | None:
        """Raises Refusal for a scheme that cannot be solved; returns a remark on one that carries no stress."""
        covered = sum(part.places[-1] - part.at for part in self.layout.of_kind(SECTION))
        if self._letters_of(SECTION) and snapped(covered) < self.layout.length:
            raise Refusal(_("A stretch of the bar has no section. Move the ends of the steps."))
        return self.structure.review(self.filled)

    def begin(self, part: Part, *, asked_for: bool = True) -> None:
        kind, ways = self.kind(part), list(self.directions(part))
        part.direction = ways[0] if len(ways) == 1 else ""
        questions: list[Question] = ["place", "end"] if kind.ranged else ["place"]
        questions += ["direction"] if len(ways) > 1 else []
        questions += [] if part.letter else ["size" for _field in kind.asked]
        self.state.queue.insert(0, Pending(part=part, questions=questions, begun=asked_for))

    def answered(self, question: Question) -> None:
        self.pending.questions.remove(question)
        self.pending.begun = True

    def set_spans(self, spans: list[float]) -> None:
        """With as many spans as before the parts keep their letters; otherwise, their distances."""
        layout, points = self.layout, [snapped(x) for x in accumulate(spans, initial=0.0)]
        if layout.points and len(points) == len(layout.stations):
            layout.move_points(dict(zip(layout.stations, points, strict=True)))
        elif layout.of_kind("pulley"):
            reason = _("Each pair of neighbouring pulleys needs one span. Spans needed: {needed}; given: {given}.")
            raise Refusal(reason(needed=len(layout.stations) - 1, given=len(spans)))
        elif layout.points:
            layout.move_points({layout.length: points[-1]})
            self._clear_sections(points[-1], float("inf"))
        layout.points, layout.measured, self.state.menu = points, True, None

    def advance(self) -> None:
        """Does what needs no question, and refuses a scheme that the problem cannot hold."""
        state = self.state
        if state.template and self.layout.points:
            self._seat(next(each for each in self.structure.templates if each.name == state.template))
        while not state.menu:
            if state.queue and not self.pending.questions:
                self._commit(state.queue.pop(0))
            elif self.stage == "place" and (only := self._only_spot()) is not None:
                self.pending.part.at = only
                self.pending.questions.clear()
            elif self.stage == "overview" and (letter := next(iter(self._waiting()), None)):
                kind = self.structure.kind_of(letter, self.values[letter])
                self.begin(Part(kind=kind.name, letter=letter), asked_for=False)
            else:
                break
        if not self.layout.measured and not state.queue and self.layout.parts:
            self.layout.points = sorted({x for part in self.layout.parts for x in part.places})
            self.layout.move_points({x: n * PITCH for n, x in enumerate(self.layout.points)})
        inputs_of(self.layout, self.values)

    def _waiting(self) -> list[str]:
        settled = {*self.state.absent, *(part.letter for part in self.layout.parts)}
        return [letter for letter in self.values if letter not in settled]

    def _letters_of(self, kind: str) -> list[str]:
        return [letter for letter, value in self.values.items() if self.structure.kind_of(letter, value).name == kind]

    def _only_spot(self) -> float | None:
        pending, spots = self.pending, self.spots()
        if pending.inner:
            settled = len(spots) == sum(each.inner for each in self.state.queue)
        else:
            settled = pending.part.direction == BALANCE and not pending.begun and len(spots) == 1
        return spots[0] if settled else None

    def _seat(self, chosen: Template) -> None:
        self.state.template = ""
        if chosen.supports and self.structure.framed(self.layout):
            return
        for kind, end in chosen.supports:
            if end is None:
                self.state.queue.append(Pending(part=Part(kind=kind), questions=["place"], inner=True))
            else:
                self.layout.parts.append(Part(kind=kind, at=self.layout.points[end]))
        if chosen.seats and not self.task:
            pulleys = [Part(kind="pulley", at=x) for x in self.layout.points]
            self.state.queue = [Pending(part=each, questions=["direction", "size"]) for each in pulleys]

    def _commit(self, pending: Pending) -> None:
        part, parts = pending.part, self.layout.parts
        if pending.replaces is not None:
            old = parts.pop(pending.replaces)
            if self.kind(part).seated and (displaced := self.seated_at(part.at)):
                displaced.at = old.at
        if part.kind == SECTION:
            self._clear_sections(*part.places)
        self.layout.parts.insert(len(self.layout.parts) if pending.replaces is None else pending.replaces, part)
        if part.kind == SECTION and part.letter:
            self._other_step(part)

    def _clear_sections(self, start: float, end: float) -> None:
        kept = []
        for part in self.layout.parts:
            if part.kind != SECTION or part.end is None:
                kept.append(part)
                continue
            rests = [(part.at, min(part.end, start)), (max(part.at, end), part.end)]
            kept += [part.model_copy(update={"at": at, "end": to}, deep=True) for at, to in rests if at < to]
        self.layout.parts = kept

    def _other_step(self, step: Part) -> None:
        """Of two steps, the second is whatever the first leaves."""
        others = [each for each in self._letters_of(SECTION) if each not in (step.letter, *self.state.absent)]
        rests = [(at, end) for at, end in ((0, step.at), (step.places[-1], self.layout.length)) if at < end]
        if len(others) == len(rests) == 1:
            self._clear_sections(*rests[0])
            self.layout.parts.append(Part(kind=SECTION, at=rests[0][0], end=rests[0][1], letter=others[0]))
