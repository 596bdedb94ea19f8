"""Cross-sections: their properties as formulas, for trying sizes, and as the steps that write them down."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.standards.profiles import STANDARDS, Profile
from solvers.subjects.beams import inputs

MODULUS = Sought("section_modulus", "W_x", SECTION_MODULUS, _("Section modulus in bending"), unit="cm^3").explained(
    idea=_("Recall the axial section modulus of this shape, about the axis across the plane of the loads."),
    why=_("It is the moment of inertia about the neutral axis over the distance to the farthest fibre."),
)
_INERTIA = Sought("inertia", "I_x", INERTIA, inputs.SECTION_INERTIA.label, unit="cm^4").explained(
    idea=_("Recall the axial moment of inertia of this shape about its neutral axis."),
    why=_("Each bit of the area counts with the square of its distance from the neutral axis."),
)
_AREA = Sought("area", "A", AREA, _("Area of the section")).explained(
    idea=_("Recall the area of this shape."), why=_("The axial force is spread evenly over the section.")
)
POLAR = Mistake("polar_modulus", _("The polar formula is used. It belongs to torsion; bending needs the axial one."))
NO_BORE = Mistake("bore_ignored", _("The bore is left out: the ring is taken as a solid circle."))
_FLAT = Mistake("sides_swapped", _("The sides are swapped. The side in the plane of the loads has the higher power."))
_INERTIA_FOR_MODULUS = Mistake("inertia_for_modulus", _("This is the moment of inertia, not the section modulus."))


@dataclass(frozen=True)
class Rolled:
    profile: Profile
    source: str = ""
    """The input or the step that names it."""

    @property
    def title(self) -> Phrase:
        name = _("I-beam {number}") if self.profile.kind == "ibeam" else _("channel {number}")
        return name(number=self.profile.title)

    @property
    def area(self) -> Term:
        return self._entry(_AREA.name, _AREA.symbol, self.profile.area, AREA, "cm^2")

    @property
    def inertia(self) -> Term:
        return self._entry(_INERTIA.name, _INERTIA.symbol, self.profile.inertia, INERTIA, "cm^4")

    @property
    def modulus(self) -> Term:
        return self._entry(MODULUS.name, MODULUS.symbol, self.profile.section_modulus, SECTION_MODULUS, "cm^3")

    @property
    def shear_entries(self) -> tuple[Term, Term, Term]:
        S = self._entry("first_moment", "S_x", self.profile.first_moment, SECTION_MODULUS, "cm^3")
        J = self._entry("table_inertia", "I_x", self.profile.inertia, INERTIA, "cm^4")
        return S, J, self._entry("web", "s", self.profile.web, LENGTH, "mm")

    def shear_stress(self, Q: Term) -> Formula:
        S, J, s = self.shear_entries
        return Q * S / (J * s)

    def write_modulus(self, sheet: Worksheet) -> Term:
        return self.quote(sheet, self.modulus)

    def write_inertia(self, sheet: Worksheet) -> Term:
        return self.quote(sheet, self.inertia)

    def quote(self, sheet: Worksheet, entry: Term) -> Term:
        text = _("By {standard} the {section} has {value}.")
        sheet.note(text(standard=STANDARDS[self.profile.kind], section=self.title, value=entry))
        return sheet.solution.terms.setdefault(entry.name, entry)

    def _entry(self, name: str, symbol: str, value: float, quantity: Quantity, unit: str) -> Term:
        return Term(name, symbol, Amount(value, quantity, unit, exact=True), source=self.source)


@dataclass(frozen=True)
class Rectangle(sections.Rectangle):
    width: Term
    height: Term

    @property
    def title(self) -> Phrase:
        return _("rectangle with {sizes}", sizes=[self.width, self.height])

    def shear_stress(self, Q: Term) -> Formula:
        return 3 * Q / (2 * self.width * self.height)

    def write_modulus(self, sheet: Worksheet) -> Term:
        return sheet.step(MODULUS, self.modulus, {_FLAT: self.turned.modulus, _INERTIA_FOR_MODULUS: self.inertia})

    def write_inertia(self, sheet: Worksheet) -> Term:
        return sheet.step(_INERTIA, self.inertia, {_FLAT: self.turned.inertia})


@dataclass(frozen=True)
class Round(sections.Circle):
    diameter: Term
    bore: Term | None = None

    @property
    def title(self) -> Phrase:
        if self.bore:
            return _("ring with {sizes}", sizes=[self.diameter, self.bore])
        return _("circle with {size}", size=self.diameter)

    def shear_stress(self, Q: Term) -> Formula:
        D, d = self.diameter, self.bore
        return 16 * Q * (D**2 + D * d + d**2) / (3 * PI * self.powers(4)) if d else 16 * Q / (3 * PI * D**2)

    def write_modulus(self, sheet: Worksheet) -> Term:
        D, W = self.diameter, self.modulus
        wrong = {POLAR: 2 * W, _INERTIA_FOR_MODULUS: W * D / 2, NO_BORE: self.bore and Round(D).modulus}
        return sheet.step(MODULUS, W, wrong, alternatives=[0.1 * self.powers(4) / D])

    def write_inertia(self, sheet: Worksheet) -> Term:
        return sheet.step(_INERTIA, self.inertia, {POLAR: self.polar_inertia}, alternatives=[0.05 * self.powers(4)])


Shape = Rolled | Rectangle | Round


def write_area(sheet: Worksheet, shape: Shape) -> Term:
    return shape.quote(sheet, shape.area) if isinstance(shape, Rolled) else sheet.step(_AREA, shape.area, asked=False)


def given(sheet: Worksheet) -> Shape:
    match sheet[inputs.SECTION]:
        case "rectangle":
            return Rectangle(sheet[inputs.WIDTH], sheet[inputs.HEIGHT])
        case "circle":
            return Round(sheet[inputs.DIAMETER])
        case "ring":
            return Round(sheet[inputs.OUTER_DIAMETER], sheet[inputs.BORE])
    profile = sheet.get(inputs.IBEAM) or sheet[inputs.CHANNEL]
    sheet.result("profile", profile.designation)
    return Rolled(profile, profile.kind)
