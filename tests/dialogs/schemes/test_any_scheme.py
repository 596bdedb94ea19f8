"""What holds for any scheme and any order of moves."""

import re
from contextlib import suppress
from random import Random

import pytest

from dialogs.kit.markup import pages
from dialogs.schemes import inputs_of, keys, moves, screens
from dialogs.schemes.bench import Bench
from dialogs.schemes.state import Building, Move, State
from dialogs.schemes.structures import STRUCTURES
from solvers.core.phrase import LANGUAGES, Refusal

FOREIGN = {"ru": r"[A-Za-z][a-z]{3,}", "en": r"[А-Яа-я]"}
TEXTS = ["1", "2", "0,5", "2 3 1", "0", "B", "200 300", "2A", "F=3 кН вниз на 1", "F=3 кН вправо на 9", "ведомый 5 кВт"]

every_structure = pytest.mark.parametrize("structure", STRUCTURES.values(), ids=STRUCTURES)


@every_structure
def test_opening_and_closing_the_builder_changes_no_result(structure):
    problem = structure.problem
    for seed in range(8):
        inputs = problem.invent(Random(seed))
        rebuilt = inputs | inputs_of(structure.read(problem.load(inputs)), {})
        assert problem.solve_raw(rebuilt).results == problem.solve_raw(inputs).results


@every_structure
def test_random_moves_keep_every_screen_whole_and_can_all_be_taken_back(structure):
    random, stages = Random(1), set()
    for _ in range(3):
        start = State(layout=structure.read({}))
        building = Building(start=start, state=start.model_copy(deep=True))
        for _ in range(40):
            bench = Bench(building.state)
            stages.add(bench.stage)
            offered = [key for row in keys.offered(bench) for key in row]
            for language in LANGUAGES:
                lines = [*screens.lines(bench, language)[0], *(key.label for key in offered)]
                text = re.sub(r"<[^>]+>", "", " ".join(page.html for page in pages(lines, language)))
                assert not re.findall(FOREIGN[language], text)
            key = random.choice(offered) if offered and random.random() < 0.8 else None
            verb, argument = key[1:] if key else (moves.TEXT, random.choice(TEXTS))
            with suppress(Refusal):
                moves.make(building, Move(verb=verb, argument=argument))
        screens.picture(Bench(building.state), "ru").sketch()
        while building.moves:
            moves.take_back(building)
        assert building.state == State(layout=structure.read({}))
    assert stages >= {"templates", "spans", "place", "size", "overview", "parts", "part"}
