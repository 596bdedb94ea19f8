"""Plane sections, with their properties as formulas. `one_fraction(F / section.area)` reads 4·F/(π·d²)."""

from dataclasses import dataclass

from solvers.core.formula import PI, Formula


@dataclass(frozen=True)
class Circle:
    """Solid, or a ring with that bore."""

    diameter: Formula
    bore: Formula | None = None

    @classmethod
    def with_wall(cls, diameter: Formula, wall: Formula | None) -> "Circle":
        return cls(diameter, wall and diameter - 2 * wall)

    def powers(self, exponent: int) -> Formula:
        """Dⁿ − dⁿ."""
        return self.diameter**exponent - self.bore**exponent if self.bore else self.diameter**exponent

    @property
    def area(self) -> Formula:
        return PI * self.powers(2) / 4

    @property
    def inertia(self) -> Formula:
        return PI * self.powers(4) / 64

    @property
    def polar_inertia(self) -> Formula:
        return PI * self.powers(4) / 32

    @property
    def modulus(self) -> Formula:
        return self._modulus(32)

    @property
    def polar_modulus(self) -> Formula:
        return self._modulus(16)

    def _modulus(self, divisor: int) -> Formula:
        D = self.diameter
        return PI * self.powers(4) / (divisor * D) if self.bore else PI * D**3 / divisor


@dataclass(frozen=True)
class Rectangle:
    """The height lies in the plane of bending. A square has one term for both sides; with a wall it is a box."""

    width: Formula
    height: Formula
    wall: Formula | None = None

    @property
    def square(self) -> bool:
        return self.width is self.height

    @property
    def turned(self) -> "Rectangle":
        return Rectangle(self.height, self.width, self.wall)

    def powers(self, exponent: int) -> Formula:
        """b·hⁿ, less that of the hole."""
        b, h, δ = self.width, self.height, self.wall

        def of(b: Formula, h: Formula) -> Formula:
            return h ** (exponent + 1) if self.square else b * (h**exponent if exponent > 1 else h)

        return of(b, h) - of(b - 2 * δ, h - 2 * δ) if δ else of(b, h)

    @property
    def area(self) -> Formula:
        return self.powers(1)

    @property
    def inertia(self) -> Formula:
        return self.powers(3) / 12

    @property
    def modulus(self) -> Formula:
        return self.powers(3) / (6 * self.height) if self.wall else self.powers(2) / 6
