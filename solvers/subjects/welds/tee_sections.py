"""Sections at the foot of a tee joint: the part's own for a butt weld, the welds' throat for a fillet one."""

from dataclasses import dataclass, replace

from solvers.authoring import *
from solvers.subjects.welds import fillet, loads

POLAR_FOR_AXIAL = Mistake("polar_for_axial", _("The polar modulus is used, but it belongs to torsion, not bending."))
AXIAL_FOR_POLAR = Mistake("axial_for_polar", _("The modulus for bending is used, but torsion needs the polar one."))


@dataclass(frozen=True)
class Rectangle(sections.Rectangle):
    """With its torsion, and with the welds along its outline."""

    welded_round: bool = True
    """False for a plate, which is welded along its two long sides only."""

    def torsion_modulus(self) -> Formula:
        b, h, δ = self.width, self.height, self.wall
        if δ is None:
            short, long = sorted((b, h), key=Formula.evaluate)
            # This fits Saint-Venant's tabulated coefficients within 2 %.
            return 0.208 * h**3 if self.square else long * short**2 / (3 + 2.6 * short / (long + 0.45 * short))
        bredt = 2 * δ * ((h - δ) ** 2 if self.square else (b - δ) * (h - δ))
        # Bredt's formula is for thin walls: with thick ones it makes a tube stronger than the solid bar.
        solid = replace(self, wall=None).torsion_modulus()
        return minimum(bredt, solid) if bredt.evaluate() > solid.evaluate() else bredt

    def throat_area(self, throat: Formula) -> Formula:
        if not self.welded_round:
            return 2 * throat * self.height
        return 4 * throat * self.height if self.square else 2 * throat * (self.width + self.height)

    def throat_modulus(self, throat: Formula) -> Formula:
        if not self.welded_round:
            return 2 * throat * self.height**2 / 6
        b, h = self.width, self.height
        return 4 * throat * h**2 / 3 if self.square else throat * (b * h + h**2 / 3)

    def throat_inertia(self, throat: Formula) -> Formula:
        """The polar moment of inertia of the welds taken as lines."""
        b, h = self.width, self.height
        if not self.welded_round:
            return throat * h * (h**2 + 3 * b**2) / 6
        return 4 * throat * h**3 / 3 if self.square else throat * (b + h) ** 3 / 6

    def modulus_mistakes(self) -> Mistakes:
        return {
            loads.SIDES_SWAPPED: None if self.square else self.turned.modulus,
            loads.INERTIA_FOR_MODULUS: self.modulus * self.height / 2,
        }


@dataclass(frozen=True)
class Circle:
    D: Formula
    wall: Formula | None = None

    @property
    def area(self) -> Formula:
        return sections.Circle.with_wall(self.D, self.wall).area

    @property
    def modulus(self) -> Formula:
        return sections.Circle.with_wall(self.D, self.wall).modulus

    def torsion_modulus(self) -> Formula:
        return sections.Circle.with_wall(self.D, self.wall).polar_modulus

    def throat_area(self, throat: Formula) -> Formula:
        return throat * PI * self.D

    def throat_modulus(self, throat: Formula) -> Formula:
        return throat * PI * self.D**2 / 4

    def throat_polar_modulus(self, throat: Formula) -> Formula:
        return throat * PI * self.D**2 / 2

    def modulus_mistakes(self) -> Mistakes:
        return {POLAR_FOR_AXIAL: self.torsion_modulus(), loads.INERTIA_FOR_MODULUS: self.modulus * self.D / 2}


Section = Rectangle | Circle


def area_mistakes(section: Section) -> Mistakes:
    mistakes = {loads.THROAT_IN_BUTT: 0.7 * section.area}
    if section.wall:
        mistakes[loads.SOLID_FOR_TUBE] = replace(section, wall=None).area
        mistakes[loads.WALL_ONCE] = replace(section, wall=section.wall / 2).area
    return mistakes


def one_weld(section: Section, both: Formula) -> Mistakes:
    return {fillet.ONE_WELD: both / 2} if isinstance(section, Rectangle) and not section.welded_round else {}
