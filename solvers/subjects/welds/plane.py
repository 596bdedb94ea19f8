"""A force and a moment in one plane: the stress that they give, and each of them at the limit."""

from dataclasses import dataclass

from solvers.authoring import *


def stresses(*pairs: tuple[Formula | None, Formula | None]) -> list[Formula]:
    """Each load that acts, over the property of the section that resists it."""
    return [load / resisting for load, resisting in pairs if load and resisting]


@dataclass(frozen=True)
class Plane:
    """A section's area and modulus; either may be absent when no load needs it."""

    A: Formula | None
    W: Formula | None
    across: bool
    """Whether the force's stress is square to the moment's, or in line with it."""
    solid: bool = False
    """In solid metal a shear stress counts √3 times; in a fillet weld every stress is shear."""

    def parts(self, F: Formula | None, T: Formula | None) -> list[Formula]:
        return stresses((F, self.A), (T, self.W))

    def stress(self, F: Formula | None, T: Formula | None) -> Formula:
        """The stress in fillet welds."""
        return hypot(*self.parts(F, T)) if self.across else total(self.parts(F, T))

    def force_at(self, allowed: Formula, T: Formula | None, e: Formula | None) -> Formula | None:
        """The force on the arm e that brings the stress to the limit; None if T has done so already."""
        A, W = self.A, self.W
        assert A
        reserve = allowed - T / W if T and W else allowed
        if reserve.evaluate() <= 0:
            return None
        if not self.across:
            return reserve / (1 / A + e / W) if e and W else reserve * A
        if T and e and W:
            spread = self._weighted(W**2) + (A * e) ** 2
            return A * (W * sqrt(spread * allowed**2 - self._weighted(T**2)) - T * A * e) / spread
        if e and W:
            return allowed / sqrt(self._weighted((1 / A) ** 2) + (e / W) ** 2)
        force = (sqrt(allowed**2 - (T / W) ** 2) if T and W else allowed) * A
        return force / sqrt(3) if self.solid else force

    def moment_at(self, allowed: Formula, F: Formula | None, T: Formula | None) -> Formula | None:
        """The moment that may be added to F and T; None if they leave no room for one."""
        assert self.W
        reserve = allowed
        if F and self.A and self.across:
            squared = allowed**2 - self._weighted((F / self.A) ** 2)
            if squared.evaluate() <= 0:
                return None
            reserve, F = sqrt(squared), None
        reserve = total([reserve, *(-part for part in self.parts(F, T))])
        return reserve * self.W if reserve.evaluate() > 0 else None

    def _weighted(self, squared: Formula) -> Formula:
        return 3 * squared if self.solid else squared
