"""A shaft of known sizes: τ = M_z/W_p, φ₀ = M_z/(G·J_p) and the angles of twist."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.mechanics.members.allowable import answer_as_given
from solvers.mechanics.members.portions import largest_of, unsigned
from solvers.subjects.shafts import inputs, sizing
from solvers.subjects.shafts.scheme import Span, lettered_points
from solvers.subjects.shafts.sizing import E_FOR_G, NEWTON_METRES, STEEL_MODULUS, hole, with_hole


@dataclass(frozen=True)
class Ring:
    """A cross-section; a solid one has no ratio."""

    d: Term
    c: Formula | None

    @property
    def sizes(self) -> tuple[float, float]:
        return self.d.value, self.c.evaluate() * self.d.value if self.c else 0


@dataclass(frozen=True)
class Properties:
    Wp: Term
    Jp: Term | None


def given_rings(sheet: Worksheet, spans: Sequence[Span]) -> list[Ring]:
    rings = []
    for n, span in enumerate(spans, 1):
        d = constant(f"diameter_{n}", f"d_{n}", span.diameter, LENGTH) if span.diameter else sheet[inputs.DIAMETER]
        if span.bore == 0:
            rings.append(Ring(d, None))
            continue
        d0 = constant(f"bore_{n}", f"d_0{n}", span.bore, LENGTH) if span.bore else hole(sheet, inputs.BORE)
        if d0 and d0.value >= d.value:
            reason = _("The hole, {bore}, must be smaller than the shaft, {diameter}.", bore=d0, diameter=d)
            raise Refusal(reason, inputs.SPANS.name if span.bore else inputs.BORE.name)
        rings.append(Ring(d, d0 / d if d0 else hole(sheet, inputs.BORE_RATIO)))
    return rings


def properties(sheet: Worksheet, rings: Sequence[Ring], *, with_inertia: bool) -> list[Properties]:
    """Each span's; spans of the same section share their terms."""
    found: dict[tuple[float, float], Properties] = {}
    stepped = len({ring.sizes for ring in rings}) > 1
    modulus = Sought("polar_modulus", "W_p", SECTION_MODULUS, _("Polar section modulus")).explained(
        idea=_("Torsion needs the polar value, not the axial one of bending."),
        why=_("It is the polar moment of inertia divided by the outer radius, where the stress is largest."),
    )
    inertia = Sought("polar_inertia", "J_p", INERTIA, _("Polar moment of inertia")).explained(
        idea=modulus.idea,
        why=_("It is the sum of r²·dA over the section. For a ring the hole’s share is subtracted."),
    )
    with sheet.section(_("Properties of the section")):
        for n, ring in enumerate(rings, 1):
            if ring.sizes not in found:
                circle = sections.Circle(ring.d)
                Wp = _property(sheet, _in_span(modulus, n) if stepped else modulus, circle.polar_modulus, ring.c)
                own = _in_span(inertia, n) if stepped else inertia
                Jp = _property(sheet, own, circle.polar_inertia, ring.c) if with_inertia else None
                found[ring.sizes] = Properties(Wp, Jp)
    return [found[ring.sizes] for ring in rings]


def largest_stress(sheet: Worksheet, Mz: Term, torques: Sequence[Term], shapes: Sequence[Properties]) -> Term:
    def stress(unknown: Unknown, M: Formula, section: Properties) -> Term:
        return sheet.step(unknown, M / section.Wp, {NEWTON_METRES: M / (1000 * section.Wp)})

    largest = Sought("stress", "τ_max", STRESS, _("Largest shear stress")).explained(
        idea=_("The stress grows from the axis to the surface. Relate the torque’s magnitude to the section."),
        why=_("The stress at a radius r is M_z·r/J_p; at the surface that is M_z/W_p."),
    )
    if len(set(shapes)) == 1:
        return stress(largest, Mz, shapes[0])
    each = largest.but(symbol="τ", title=_("Shear stress"))
    spans = enumerate(zip(torques, shapes, strict=True), 1)
    found = [stress(_in_span(each, n), abs(M), section) for n, (M, section) in spans]
    return sheet.step(largest, largest_of(found))


def largest_rate(sheet: Worksheet, Mz: Term, torques: Sequence[Term], shapes: Sequence[Properties]) -> Term:
    def rate(unknown: Unknown, M: Formula, section: Properties) -> Term:
        assert section.Jp
        wrong = {E_FOR_G: M / (STEEL_MODULUS * section.Jp)}
        return sheet.step(unknown, M / (sheet[inputs.SHEAR_MODULUS] * section.Jp), wrong)

    twist = Sought("twist_rate", "φ_0", TWIST_RATE, _("Twist per unit length")).explained(
        idea=_("Relate the torque’s magnitude to the stiffness of the section in torsion."),
        why=_("G·J_p is the torque that would twist a unit length by one radian."),
    )
    if len(set(shapes)) == 1:
        return rate(twist, Mz, shapes[0])
    spans = enumerate(zip(torques, shapes, strict=True), 1)
    found = [rate(_in_span(twist, n), abs(M), section) for n, (M, section) in spans]
    largest = twist.but(symbol="φ_0max", title=_("Largest twist per unit length"))
    return sheet.step(largest, largest_of(found))


def span_twists(
    sheet: Worksheet, spans: Sequence[Span], torques: Sequence[Term], shapes: Sequence[Properties]
) -> list[Term]:
    letters, G = lettered_points(sheet[inputs.PULLEYS]), sheet[inputs.SHEAR_MODULUS]
    twists = []
    twist = Sought("twist", "Δφ", TWIST, _("Twist of span {index} ({ends})")).explained(
        idea=_("It is Hooke’s law in torsion. Take this span’s own length, and keep the sign of its torque."),
        why=_("Each unit of length twists by M_z/(G·J_p), and within a span the torque is constant."),
    )
    with sheet.section(_("Twist of the spans")):
        for n, (span, M, section) in enumerate(zip(spans, torques, shapes, strict=True), 1):
            assert span.length
            assert section.Jp
            l = constant(f"length_{n}", f"l_{n}", span.length, LENGTH)
            unknown = twist.at(n, ends=letters[n - 1] + letters[n])
            wrong = {E_FOR_G: M * l / (STEEL_MODULUS * section.Jp), NEWTON_METRES: M * l / (1000 * G * section.Jp)}
            twists.append(sheet.step(unknown, M * l / (G * section.Jp), wrong, asked=bool(M.value)))
    return twists


def angles(sheet: Worksheet, twists: Sequence[Term]) -> None:
    letters = lettered_points(sheet[inputs.PULLEYS])
    angle = Sought("angle", "φ", TWIST, _("Angle of section {index}")).explained(
        idea=_("Go from the left end. What lies between it and this section?"),
        why=_("A section turns by the twists of all the spans to its left, each with its sign."),
    )
    own_twist = Mistake(
        "own_twist", _("This is the twist of one span. The section also turns with the spans before it.")
    )
    no_signs = Mistake("signs_dropped", _("The twists are added without their signs."))
    with sheet.section(_("Angles of the sections")):
        sheet.note(_("The angles are measured from section {point}, at the left end.", point=Notation(letters[0])))
        before: list[Term] = []
        for n, (letter, Δφ) in enumerate(zip(letters[1:], twists, strict=True), 1):
            mistakes = {own_twist: Δφ if before else None, no_signs: unsigned(twists[:n])}
            before = [sheet.step(angle.at(letter), total([*before, Δφ]), mistakes, asked=bool(Δφ.value))]
    φ = before[0]
    sheet.result("twist", φ.amount)
    text = _("The right end turns relative to the left one by {angle} ({degrees}).")
    answer_as_given(sheet, text(angle=φ, degrees=Amount(φ.value, TWIST, "deg")), φ)


def _property(sheet: Worksheet, unknown: Unknown, solid: Formula, c: Formula | None) -> Term:
    value = with_hole(solid, c)
    mistakes = {
        sizing.AXIAL_MODULUS: value / 2,
        sizing.RING_AS_CIRCLE: c and solid,
        sizing.WRONG_POWER: c and with_hole(solid, c, 3),
    }
    return sheet.step(unknown, value, mistakes)


def _in_span(unknown: Unknown, n: int) -> Unknown:
    return unknown.at(n).but(title=_("{title}, span {index}", title=unknown.title, index=n))
