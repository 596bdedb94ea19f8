"""What each button does to the scheme. Only the buttons of the current screen get here."""

from collections.abc import Iterator, Sequence
from typing import cast

from dialogs.kit.handlers import Stale
from dialogs.schemes import keys, typed
from dialogs.schemes.bench import Bench
from dialogs.schemes.layout import Part
from dialogs.schemes.shaft import TURNS
from dialogs.schemes.state import Building, Menu, Move, Pending, Question, State, Task
from dialogs.schemes.structure import BALANCE

TEXT = "text"
_REMEMBERED = 80


def make(building: Building, move: Move) -> None:
    """Raises Refusal or Stale, and then changes nothing."""
    building.state = _after(building.state, move, building.task)
    building.moves.append(move)
    if len(building.moves) > _REMEMBERED:
        building.start = _after(building.start, building.moves.pop(0), building.task)


def take_back(building: Building) -> None:
    """One answer; but from a finished scheme, the whole change that the answer belonged to."""
    whole = Bench(building.state, building.task).stage == "overview"
    states = list(_played(building, building.moves[:-1]))
    while whole and len(states) > 1 and states[-1].midway:
        states.pop()
    building.state, building.moves = states[-1], building.moves[: len(states) - 1]


def correct(building: Building, message: int, text: str) -> None:
    """As if the message had been typed so. Raises Stale if the later moves no longer fit."""
    moves = [Move(verb=TEXT, argument=text, message=message) if m.message == message else m for m in building.moves]
    *_earlier, building.state = _played(building, moves)
    building.moves = moves


def _played(building: Building, moves: Sequence[Move]) -> Iterator[State]:
    yield (state := building.start)
    for move in moves:
        # A corrected answer may leave no doubt to settle.
        if move.verb != "sure" or state.doubts:
            state = _after(state, move, building.task)
        yield state


def _after(state: State, move: Move, task: Task | None) -> State:
    bench = Bench(state.model_copy(deep=True), task)
    if move.verb == TEXT:
        typed.take(bench, move.argument)
    elif any((key.verb, key.argument) == (move.verb, move.argument) for row in keys.offered(bench) for key in row):
        _press(bench, move.verb, move.argument)
    else:
        raise Stale
    bench.advance()
    return bench.state


def _press(bench: Bench, verb: str, argument: str) -> None:
    state, layout = bench.state, bench.layout
    if verb == "sure":
        typed.take(bench, state.doubts[int(argument)], sure=True)
        return
    state.menu = None
    match verb:
        case "menu":
            state.menu = cast(Menu, argument)
        case "template":
            state.template = argument
            bench.structure.reframe(layout, next(each for each in bench.templates if each.name == argument))
        case "unmeasured":
            layout.measured = False
        case "turn":
            layout.frame = TURNS[layout.frame != TURNS[1]]
        case "add":
            bench.begin(Part(kind=argument))
        case "letter":
            letter, value = list(bench.values.items())[int(argument)]
            state.absent = [each for each in state.absent if each != letter]
            bench.begin(Part(kind=bench.structure.kind_of(letter, value).name, letter=letter))
        case "absent":
            state.absent.append(state.queue.pop(0).part.letter)
        case "at":
            point, _comma, direction = argument.partition(",")
            typed.place(bench, layout.stations[int(point)])
            if direction:
                _point(bench, direction)
        case "stretch":
            for x in bench.stretches()[int(argument)]:
                typed.place(bench, x)
        case "gap":
            typed.place(bench, bench.gaps()[int(argument)])
        case "way":
            _point(bench, argument)
        case "part":
            state.menu, state.chosen = "part", int(argument)
        case _:
            _change(bench, verb, argument)


def _point(bench: Bench, direction: str) -> None:
    pending = bench.pending
    pending.part.direction = direction
    bench.answered("direction")
    if direction == BALANCE:
        pending.part.size = {name: value for name, value in pending.part.size.items() if name == "number"}
        pending.questions = [each for each in pending.questions if each != "size"]


def _change(bench: Bench, verb: str, argument: str) -> None:
    state = bench.state
    part = bench.layout.parts[state.chosen].model_copy(deep=True)
    kind = bench.kind(part)
    if verb == "remove":
        del bench.layout.parts[state.chosen]
        if part.letter and all(each.letter != part.letter for each in bench.layout.parts):
            state.absent.append(part.letter)
        return
    questions: dict[str, list[Question]] = {
        "move": ["place", "end"] if kind.ranged else ["place"],
        "resize": ["size" for _field in kind.asked],
        "flip": ["direction", "size"] if part.direction == BALANCE else ["direction"],
        "become": [],
    }
    state.queue.insert(0, Pending(part=part, questions=questions[verb], replaces=state.chosen, begun=True))
    if verb == "flip":
        _point(bench, argument)
    elif verb == "become":
        part.kind = argument
