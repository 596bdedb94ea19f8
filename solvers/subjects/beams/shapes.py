"""Cross-sections: their sizes as terms, and what follows from them."""

import math
from dataclasses import dataclass

from solvers.core.formula import PI, Formula, Term
from solvers.core.phrase import Phrase, _
from solvers.core.quantities import AREA, INERTIA, LENGTH, SECTION_MODULUS, Amount, Quantity
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.profiles import STANDARDS, Profile
from solvers.subjects.beams import inputs

MODULUS = Unknown(
    "section_modulus",
    "W_x",
    SECTION_MODULUS,
    _("Section modulus in bending"),
    idea=_("Recall the axial section modulus of this shape, about the axis across the plane of the loads."),
    why=_("It is the moment of inertia about the neutral axis over the distance to the farthest fibre."),
    unit="cm^3",
)
_INERTIA = Unknown(
    "inertia",
    "I_x",
    INERTIA,
    inputs.SECTION_INERTIA.label,
    idea=_("Recall the axial moment of inertia of this shape about its neutral axis."),
    why=_("Each bit of the area counts with the square of its distance from the neutral axis."),
    unit="cm^4",
)
_AREA = Unknown(
    "area",
    "A",
    AREA,
    _("Area of the section"),
    idea=_("Recall the area of this shape."),
    why=_("The axial force is spread evenly over the section."),
)
POLAR = Mistake("polar_modulus", _("The polar formula is used. It belongs to torsion; bending needs the axial one."))
LYING_FLAT = Mistake(
    "sides_swapped", _("The sides are swapped. The side in the plane of the loads has the higher power.")
)
NO_BORE = Mistake("bore_ignored", _("The bore is left out: the ring is taken as a solid circle."))
_INERTIA_FOR_MODULUS = Mistake("inertia_for_modulus", _("This is the moment of inertia, not the section modulus."))


@dataclass(frozen=True)
class Rolled:
    profile: Profile
    source: str

    @property
    def title(self) -> Phrase:
        name = _("I-beam {number}") if self.profile.kind == "ibeam" else _("channel {number}")
        return name(number=self.profile.title)

    @property
    def area(self) -> float:
        return self.profile.area

    @property
    def shear_area(self) -> float:
        """The shear force over this area is the largest shear stress, by Zhuravsky's formula."""
        return self.profile.inertia * self.profile.web / self.profile.first_moment

    @property
    def second_moment(self) -> float:
        return self.profile.inertia

    @property
    def section_modulus(self) -> float:
        return self.profile.section_modulus

    def modulus(self, sheet: Worksheet) -> Term:
        return self._from_table(sheet, MODULUS, self.profile.section_modulus)

    def inertia(self, sheet: Worksheet) -> Term:
        return self._from_table(sheet, _INERTIA, self.profile.inertia)

    def written_area(self, sheet: Worksheet) -> Term:
        return self._from_table(sheet, _AREA.but(unit="cm^2"), self.profile.area)

    def shear_stress(self, sheet: Worksheet, Q: Term) -> Formula:
        def entry(name: str, symbol: str, value: float, quantity: Quantity, unit: str) -> Term:
            return Term(name, symbol, Amount(value, quantity, unit, exact=True), source=self.source)

        S = entry("first_moment", "S_x", self.profile.first_moment, SECTION_MODULUS, "cm^3")
        J = entry("table_inertia", "I_x", self.profile.inertia, INERTIA, "cm^4")
        s = entry("web", "s", self.profile.web, LENGTH, "mm")
        sheet.note(_("From the same table: {values}, and the web's thickness {web}.", values=[S, J], web=s))
        return Q * S / (J * s)

    def _from_table(self, sheet: Worksheet, what: Unknown, value: float) -> Term:
        term = Term(what.name, what.symbol, Amount(value, what.quantity, what.unit, exact=True), source=self.source)
        text = _("By {standard} the {section} has {value}.")
        sheet.note(text(standard=STANDARDS[self.profile.kind], section=self.title, value=term))
        return sheet.solution.terms.setdefault(term.name, term)


@dataclass(frozen=True)
class Rectangle:
    width: Term
    height: Term

    @property
    def title(self) -> Phrase:
        return _("rectangle with {sizes}", sizes=[self.width, self.height])

    @property
    def area(self) -> float:
        return self.width.value * self.height.value

    @property
    def shear_area(self) -> float:
        return self.area / 1.5

    @property
    def second_moment(self) -> float:
        return self.area * self.height.value**2 / 12

    @property
    def section_modulus(self) -> float:
        return self.area * self.height.value / 6

    def written_area(self, sheet: Worksheet) -> Term:
        return sheet.step(_AREA, self.width * self.height, asked=False)

    def shear_stress(self, sheet: Worksheet, Q: Term) -> Formula:
        return 3 * Q / (2 * self.width * self.height)

    def modulus(self, sheet: Worksheet) -> Term:
        b, h = self.width, self.height
        return sheet.step(MODULUS, b * h**2 / 6, {LYING_FLAT: h * b**2 / 6, _INERTIA_FOR_MODULUS: b * h**3 / 12})

    def inertia(self, sheet: Worksheet) -> Term:
        b, h = self.width, self.height
        return sheet.step(_INERTIA, b * h**3 / 12, {LYING_FLAT: h * b**3 / 12})


@dataclass(frozen=True)
class Round:
    diameter: Term
    bore: Term | None = None

    @property
    def title(self) -> Phrase:
        if self.bore:
            return _("ring with {sizes}", sizes=[self.diameter, self.bore])
        return _("circle with {size}", size=self.diameter)

    @property
    def _ratio(self) -> float:
        return self.bore.value / self.diameter.value if self.bore else 0

    @property
    def area(self) -> float:
        return math.pi * self.diameter.value**2 * (1 - self._ratio**2) / 4

    @property
    def shear_area(self) -> float:
        c = self._ratio
        return self.area * 3 * (1 + c**2) / (4 * (1 + c + c**2))

    @property
    def second_moment(self) -> float:
        return math.pi * self._fourth_powers().evaluate() / 64

    @property
    def section_modulus(self) -> float:
        return 2 * self.second_moment / self.diameter.value

    def written_area(self, sheet: Worksheet) -> Term:
        squares = self.diameter**2 - self.bore**2 if self.bore else self.diameter**2
        return sheet.step(_AREA, PI * squares / 4, asked=False)

    def shear_stress(self, sheet: Worksheet, Q: Term) -> Formula:
        D, d = self.diameter, self.bore
        return 16 * Q * (D**2 + D * d + d**2) / (3 * PI * self._fourth_powers()) if d else 16 * Q / (3 * PI * D**2)

    def _fourth_powers(self) -> Formula:
        return self.diameter**4 - self.bore**4 if self.bore else self.diameter**4

    def modulus(self, sheet: Worksheet) -> Term:
        D, solid = self.diameter, PI * self.diameter**3 / 32
        right = PI * self._fourth_powers() / (32 * D) if self.bore else solid
        wrong = {POLAR: 2 * right, _INERTIA_FOR_MODULUS: right * D / 2, NO_BORE: solid if self.bore else None}
        return sheet.step(MODULUS, right, wrong, alternatives=[0.1 * self._fourth_powers() / D])

    def inertia(self, sheet: Worksheet) -> Term:
        powers = self._fourth_powers()
        return sheet.step(_INERTIA, PI * powers / 64, {POLAR: PI * powers / 32}, alternatives=[0.05 * powers])


Shape = Rolled | Rectangle | Round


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
