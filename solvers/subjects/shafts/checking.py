"""A shaft of known sizes: its sections, its largest stress and twist, and the angles of twist."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from solvers.authoring import *
from solvers.mechanics.members.allowable import answer_as_given
from solvers.mechanics.members.portions import largest_of, unsigned
from solvers.subjects.shafts import inputs
from solvers.subjects.shafts.conditions import E_FOR_G, NEWTON_METRES, STEEL_MODULUS, Ring, stiffness, strength
from solvers.subjects.shafts.scheme import Span, lettered_points
from solvers.subjects.shafts.sizing import hole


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

    def written(value: Property, n: int) -> Term:
        return sheet.step(_in_span(value.unknown, n) if stepped else value.unknown, value.formula, value.mistakes)

    with sheet.section(_("Properties of the section")):
        for n, ring in enumerate(rings, 1):
            if ring.sizes not in found:
                Wp = written(ring.modulus, n)
                found[ring.sizes] = Properties(Wp, written(ring.inertia, n) if with_inertia else None)
    return [found[ring.sizes] for ring in rings]


def critical_stress(sheet: Worksheet, Mz: Term, torques: Sequence[Term], shapes: Sequence[Properties]) -> Strength:
    whole = strength(sheet, Mz, shapes[0].Wp)
    if len(set(shapes)) == 1:
        return whole
    spans = [strength(sheet, abs(M), section.Wp) for M, section in zip(torques, shapes, strict=True)]
    return _over_spans(spans, whole.stress.but(symbol="τ", title=_("Shear stress")), whole.stress)


def critical_twist(sheet: Worksheet, Mz: Term, torques: Sequence[Term], shapes: Sequence[Properties]) -> Strength:
    inertias = [section.Jp for section in shapes if section.Jp]
    whole = stiffness(sheet, Mz, inertias[0])
    if len(set(shapes)) == 1:
        return whole
    spans = [stiffness(sheet, abs(M), Jp) for M, Jp in zip(torques, inertias, strict=True)]
    return _over_spans(spans, whole.stress, whole.stress.but(symbol="φ_0max", title=_("Largest twist per unit length")))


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


def _over_spans(spans: Sequence[Strength], each: Unknown, largest: Unknown) -> Strength:
    """Writes each span's value, and returns the condition on the largest."""
    found = [span.sheet.step(_in_span(each, n), span.formula, span.mistakes) for n, span in enumerate(spans, 1)]
    return replace(spans[0], stress=largest, formula=largest_of(found), mistakes={})


def _in_span(unknown: Unknown, n: int) -> Unknown:
    return unknown.at(n).but(title=_("{title}, span {index}", title=unknown.title, index=n))
