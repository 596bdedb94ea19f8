"""The problems that have a builder."""

from dialogs.schemes.bar import Bar
from dialogs.schemes.beam import Beam
from dialogs.schemes.layout import Layout, Letters
from dialogs.schemes.shaft import Shaft
from dialogs.schemes.structure import Structure
from solvers.core.fields import Raw

STRUCTURES: dict[str, Structure] = {each.id: each for each in (Bar(), Shaft(), Beam())}


def inputs_of(layout: Layout, values: Letters) -> dict[str, Raw]:
    """The scheme's inputs with a variant's numbers. Raises Refusal if a letter has no value, or an unfit one."""
    structure = STRUCTURES[layout.problem]
    problem = structure.problem
    return problem.dump(problem.load(structure.write(structure.filled(layout, values))))
