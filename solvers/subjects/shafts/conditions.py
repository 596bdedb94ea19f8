"""The two conditions of a shaft in torsion: τ = M_z/W_p ≤ [τ] and φ₀ = M_z/(G·J_p) ≤ [φ₀]."""

from dataclasses import dataclass

from solvers.authoring import *
from solvers.subjects.shafts import inputs

STIFFNESS_CHECK = _("Stiffness check")
STEEL_MODULUS = constant("elastic_modulus", "E", 200_000, STRESS)
E_FOR_G = Mistake("e_for_g", _("The modulus of elasticity E is used. Torsion needs the shear modulus G."))
NEWTON_METRES = Mistake("newton_metres", _("The torque is left in N·m. With megapascals it must be in N·mm."))
_AXIAL = Mistake("axial_modulus", _("The formula for bending is used. In torsion the section’s value is twice that."))
_NO_HOLE = Mistake("ring_as_circle", _("The factor (1 − c⁴) for the hole is lost."))
_WRONG_POWER = Mistake("wrong_power", _("In the factor for the hole, c is raised to the fourth power."))
_POLAR = _("Torsion needs the polar value, not the axial one of bending.")


@dataclass(frozen=True)
class Ring:
    """A cross-section; a solid one has no ratio."""

    d: Term
    c: Formula | None

    @property
    def sizes(self) -> tuple[float, float]:
        return self.d.value, self.c.evaluate() * self.d.value if self.c else 0

    @property
    def modulus(self) -> Property:
        Wp = Sought("polar_modulus", "W_p", SECTION_MODULUS, _("Polar section modulus"))
        why = _("It is the polar moment of inertia divided by the outer radius, where the stress is largest.")
        return self._with_hole(Wp.explained(idea=_POLAR, why=why), sections.Circle(self.d).polar_modulus)

    @property
    def inertia(self) -> Property:
        Jp = Sought("polar_inertia", "J_p", INERTIA, _("Polar moment of inertia"))
        why = _("It is the sum of r²·dA over the section. For a ring the hole’s share is subtracted.")
        return self._with_hole(Jp.explained(idea=_POLAR, why=why), sections.Circle(self.d).polar_inertia)

    def _with_hole(self, unknown: Unknown, solid: Formula) -> Property:
        c = self.c
        value = solid * (1 - c**4) if c else solid
        mistakes = {_AXIAL: value / 2, _NO_HOLE: c and solid, _WRONG_POWER: c and solid * (1 - c**3)}
        return Property(unknown, value, mistakes)


def strength(sheet: Worksheet, M: Formula, Wp: Term) -> Strength:
    τ = Sought("stress", "τ_max", STRESS, _("Largest shear stress")).explained(
        idea=_("The stress grows from the axis to the surface. Relate the torque’s magnitude to the section."),
        why=_("The stress at a radius r is M_z·r/J_p; at the surface that is M_z/W_p."),
    )
    subject, allowed = _("Strength of the shaft in torsion"), sheet[inputs.ALLOWABLE_SHEAR]
    return Strength(sheet, subject, τ, M / Wp, allowed, {NEWTON_METRES: M / (1000 * Wp)})


def stiffness(sheet: Worksheet, M: Formula, Jp: Term) -> Strength:
    φ = Sought("twist_rate", "φ_0", TWIST_RATE, _("Twist per unit length")).explained(
        idea=_("Relate the torque’s magnitude to the stiffness of the section in torsion."),
        why=_("G·J_p is the torque that would twist a unit length by one radian."),
    )
    G, allowed = sheet[inputs.SHEAR_MODULUS], sheet[inputs.ALLOWABLE_TWIST]
    mistakes = {E_FOR_G: M / (STEEL_MODULUS * Jp)}
    return Strength(sheet, _("Stiffness of the shaft"), φ, M / (G * Jp), allowed, mistakes, title=STIFFNESS_CHECK)
