"""A force and a moment in one plane: the stress that they give, and each of them at the limit."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.core.algebra import isolated

_SOUGHT = constant("sought", "", 0)


def stresses(*pairs: tuple[Formula | None, Formula | None]) -> list[Formula]:
    """Each load that acts, over the property of the section that resists it."""
    return [load / resisting for load, resisting in pairs if load and resisting]


def equivalent(normal: list[Formula], shear: list[Formula]) -> Formula:
    """By the energy theory. Stresses of one kind only add up."""
    return sqrt(total(normal) ** 2 + 3 * total(shear) ** 2) if normal and shear else total(normal or shear)


@dataclass(frozen=True)
class Plane:
    """A section's area and modulus; either may be absent when no load needs it."""

    A: Formula | None
    W: Formula | None
    across: bool
    """Whether the force's stress is square to the moment's, or in line with it."""
    solid: bool = False
    """In solid metal a shear stress counts √3 times; in a fillet weld every stress is shear."""

    def stress(self, F: Formula | None, *moments: Formula | None) -> Formula:
        pull, turns = stresses((F, self.A)), stresses(*((T, self.W) for T in moments))
        if self.across and pull and turns:
            return sqrt(self._weighted(pull[0] ** 2) + total(turns) ** 2)
        return sqrt(3) * pull[0] if self.across and pull and self.solid else total([*pull, *turns])

    def force_at(self, allowed: Formula, T: Formula | None, e: Formula | None) -> Formula | None:
        """The force on the arm e that brings the stress to the limit; None if T has done so already."""
        A, W = self.A, self.W
        if (allowed - self.stress(None, T)).evaluate() <= 0:
            return None
        if self.across and T and e and A and W:
            # The positive root of a full quadratic.
            spread = self._weighted(W**2) + (A * e) ** 2
            return A * (W * sqrt(spread * allowed**2 - self._weighted(T**2)) - T * A * e) / spread
        return isolated(self.stress(_SOUGHT, T, e and _SOUGHT * e), _SOUGHT, allowed)

    def moment_at(self, allowed: Formula, F: Formula | None, T: Formula | None) -> Formula | None:
        """The moment that may be added to F and T; None if they leave no room for one."""
        reserve = allowed - self.stress(F, T)
        return isolated(self.stress(F, T, _SOUGHT), _SOUGHT, allowed) if reserve.evaluate() > 0 else None

    def _weighted(self, squared: Formula) -> Formula:
        return 3 * squared if self.solid else squared
