"""Two strips joined by a butt weld: σ = F/(δb) + 6M/(δb²)."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import StrEnum

from solvers.authoring import *
from solvers.subjects.welds import allowable, fillet, inputs, loads, practice, premises
from solvers.subjects.welds.plane import stresses

FIND = goal(
    CHECK,
    inputs.FIND_FORCE,
    inputs.FIND_MOMENT,
    Option("width", _("Length of the weld"), r"(?:определить|найти) (?:длину|ширину)"),
    Option("thickness", _("Thickness of the strips"), r"(?:определить|найти) толщину"),
)
_FINDING_LOAD = FIND.is_("force", "moment")
_LOADS = (
    Option("force", _("Force F"), when=~FIND.is_("force")),
    Option("moment", _("Moment M in the strip's plane"), when=~FIND.is_("moment")),
    Option("moment_out", _("Moment M_1 out of its plane")),
)
LOADS = inputs.LOADS.but(options=_LOADS, when=~_FINDING_LOAD)
_HAS_FORCE = LOADS.has("force") | FIND.is_("force")
_BENT = LOADS.has("moment", "moment_out") | FIND.is_("moment")
SEAM = Choice(
    "seam",
    _("Weld"),
    question=_("Is the weld square to the strip, or oblique?"),
    help=_("An oblique weld is longer than a square one and is taken to be as strong as the strip itself."),
    options=(
        Option("straight", _("Square"), r"прям\w+ (?:стыков\w+ )?ш[ов]"),
        Option("oblique", _("Oblique"), r"\bкос[оы][йм]|oblique"),
    ),
    role=Role.ASSUMED,
    default="straight",
)
SENSE = inputs.SENSE.but(when=_HAS_FORCE)
AXIAL = inputs.AXIAL_FORCE.but(when=LOADS.has("force"))
MOMENT_IN = inputs.BENDING_MOMENT.but(label=_("Moment in the strip's plane"), when=LOADS.has("moment"))
MOMENT_OUT = inputs.BENDING_MOMENT.but(
    name="moment_out",
    label=_("Moment out of the strip's plane"),
    help=_("This moment bends the strip the easy way, across its thickness."),
    symbol="M_1",
    aliases=(),
    words=r"момент\w* из плоскости|out-of-plane (?:bending )?moment",
    example=20,
    when=LOADS.has("moment_out"),
)
WIDTH = inputs.WIDTH.but(aliases=("l", "lш", "h"), words=r"ширин\w*|длин\w+ шва|width", when=~FIND.is_("width"))
THICKNESS = inputs.THICKNESS.but(when=~FIND.is_("thickness"))
_PUSHED, _SQUARE = SENSE.is_("compression"), SEAM.is_("straight")


class Edge(Figure, StrEnum):
    """The edge of the strip whose stress governs."""

    STRETCHED = "stretched"
    COMPRESSED = "compressed"


def write(sheet: Worksheet) -> None:
    b, δ = sheet.given_or_letter(WIDTH), sheet.given_or_letter(THICKNESS)
    strip = _Strip(b, δ, sheet.get(AXIAL), sheet.get(MOMENT_IN), sheet.get(MOMENT_OUT))
    strip, allowed = _allowable(sheet, strip)
    match sheet[FIND]:
        case "check":
            check = _strength(sheet, strip, allowed).check()
            loads.answer_butt_check(sheet, check, None if check.holds else _enough_thickness(strip, allowed))
        case "force":
            F = sheet.given_or_letter(AXIAL)
            _find_load(sheet, replace(strip, F=F), F, loads.ALLOWABLE_FORCE, allowed)
        case "moment":
            M = sheet.given_or_letter(MOMENT_IN)
            _find_load(sheet, replace(strip, M=M, moment_sought=True), M, loads.ALLOWABLE_MOMENT, allowed)
        case "width":
            strip = _find_width(sheet, strip, allowed)
        case "thickness":
            strip = _find_thickness(sheet, strip, allowed)

    fillet.warn_about_length(sheet, strip.b)
    pushed = sheet.get(SENSE) == "compression"
    if pushed:
        sheet.leave_unchecked(loads.BUCKLING)
    sheet.solution.figure = Edge.COMPRESSED if pushed and not strip.relieved else Edge.STRETCHED


@dataclass(frozen=True)
class _Strip:
    """The sizes and the loads. A load that does not act is None."""

    b: Term
    δ: Term
    F: Term | None
    M: Term | None
    M1: Term | None
    relieved: bool = False
    """A compressive force relieves the stretched edge, which may govern all the same."""
    moment_sought: bool = False

    def stress_over(self, A: Formula | None, W: Formula | None, W1: Formula | None) -> Formula:
        """σ = F/A + M/W + M₁/W₁ at the edge that governs."""
        axial, bending = stresses((self.F, A)), stresses((self.M, W), (self.M1, W1))
        if self.relieved:
            # The page has σ = M/W + M₁/W₁ − F/A, but [M] = ([σ] + F/A − M₁/W₁)·W.
            return total([-axial[0], *bending] if self.moment_sought else [*bending, -axial[0]])
        return total([*axial, *bending])

    def stress(self, **sizes: Term) -> Formula:
        """The same through the sizes, its own or those given by name."""
        section = sections.Rectangle(sizes.get("thickness", self.δ), sizes.get("width", self.b))
        return one_fraction(self.stress_over(section.area, section.modulus, section.turned.modulus))

    def stress_by(self, size: Term) -> Callable[[Term], Formula]:
        return lambda trial: self.stress(**{size.name: trial})

    def stretched_governs(self, stretched: Term, squeezed: Term) -> bool:
        tension, compression = (replace(self, relieved=each).stress().evaluate() for each in (True, False))
        return tension / stretched.value > compression / squeezed.value

    @property
    def several_loads(self) -> bool:
        return sum(map(bool, (self.F, self.M, self.M1))) > 1


def _allowable(sheet: Worksheet, strip: _Strip) -> tuple[_Strip, Term]:
    pushed, oblique = sheet.get(SENSE) == "compression", sheet[SEAM] == "oblique"
    with sheet.section(allowable.TITLE):
        if given := allowable.given_for_weld(sheet):
            if oblique:
                sheet.note(_("With its own allowable stress given, an oblique weld is taken as square, to be safe."))
            return strip, given
        base = allowable.base_allowable(sheet)
        if oblique:
            allowed = _as_strong_as_the_strip(sheet, base)
        elif pushed and _BENT.holds(sheet.solution.values):
            strip, allowed = _governing_edge(sheet, strip)
        else:
            allowed = allowable.weld_allowable(sheet, "compression" if pushed else "tension")
        φ = Sought("strength_ratio", "φ", NUMBER, _("Strength ratio of the joint")).explained(
            idea=_("Compare what the weld is allowed with what the whole strip is."),
            why=_("It shows what share of the whole strip's load the welded one can carry."),
        )
        sheet.step(φ, allowed / base, asked=False)
    return strip, allowed


def _as_strong_as_the_strip(sheet: Worksheet, base: Term) -> Term:
    σ = Sought("allowable_weld", "[σ′]", STRESS, _("An oblique weld is as strong as the strip")).explained(
        idea=_("An oblique weld is made so that the joint is no weaker than the strip."),
        why=_("An oblique weld is longer and less stressed than a square one, so the strip's own strength governs."),
    )
    return sheet.step(σ, base)


def _governing_edge(sheet: Worksheet, strip: _Strip) -> tuple[_Strip, Term]:
    """Under compression with bending the two edges have different allowable stresses."""
    squeezed = allowable.weld_allowable(sheet, "compression", "allowable_compression")
    stretched = allowable.weld_allowable(sheet, "tension", "allowable_tension")
    if (F := strip.F) is None:
        loads.require_reserve(stretched - strip.stress())
    elif sheet[FIND] == "check":
        strip = replace(strip, relieved=strip.stretched_governs(stretched, squeezed))
    else:
        # At the limit the compressed edge has [σc], and the other edge has that less twice the axial stress.
        b, δ = (
            size.value if size.name != sheet[FIND] else sheet.size_where(strip.stress_by(size), squeezed)
            for size in (strip.b, strip.δ)
        )
        strip = replace(strip, relieved=squeezed.value - 2 * F.value / (b * δ) > stretched.value)
    if strip.relieved:
        sheet.note(_("The stretched edge governs: the force relieves it too little."))
    else:
        sheet.note(_("The compressed edge governs: there the force and the moment act together."))
    allowed = stretched if strip.relieved else squeezed
    sheet.result("allowable_weld", allowed.amount)
    return strip, allowed


def _strength(sheet: Worksheet, strip: _Strip, allowed: Term) -> Strength:
    """Writes the properties that the loads need, and states the condition over them."""
    section = sections.Rectangle(strip.δ, strip.b)
    area, modulus, turned = section.area, section.modulus, section.turned.modulus
    with sheet.section(loads.SECTION):
        A = strip.F and sheet.step(loads.SECTION_AREA, area, {loads.THROAT_IN_BUTT: 0.7 * area})
        mistakes = {loads.SIDES_SWAPPED: turned, loads.INERTIA_FOR_MODULUS: section.inertia}
        W = strip.M and sheet.step(loads.SECTION_MODULUS_OF_PART, modulus, mistakes)
        out_of_plane = loads.SECTION_MODULUS_OF_PART.but(
            name="modulus_out", symbol="W_1", title=_("Section modulus for bending out of the plane")
        )
        W1 = strip.M1 and sheet.step(out_of_plane, turned, {loads.SIDES_SWAPPED: modulus})

    subject = _("Strength of the strip with its oblique weld") if sheet[SEAM] == "oblique" else loads.BUTT_WELD
    alone = stresses((strip.M, W) if strip.moment_sought else (strip.F, A))
    forgotten = {loads.LOAD_FORGOTTEN: alone[0] if alone and strip.several_loads else None}
    return Strength(sheet, subject, loads.NORMAL_STRESS, strip.stress_over(A, W, W1), allowed, forgotten)


def _find_load(sheet: Worksheet, strip: _Strip, letter: Term, unknown: Unknown, allowed: Term) -> None:
    load = _strength(sheet, strip, allowed).solved_for(letter, unknown)
    loads.require_reserve(load)
    answer_load(sheet, load)


def _find_width(sheet: Worksheet, strip: _Strip, allowed: Term) -> _Strip:
    b_req = Sought("width_required", "b_req|b_тр", LENGTH, _("Required length of the weld")).explained(
        idea=_("The weld is as long as the strip is wide. Express that size from the strength condition."),
        why=REQUIRED.why,
    )
    with sheet.section(_("Length of the weld")):
        required = _required(sheet, strip, strip.b, b_req, allowed)
        b = fillet.accept_length(sheet, ADOPTED.but(name="width"), required)
    strip, check = _check_adopted(sheet, replace(strip, b=b), allowed)
    text = _("The strip's width, and so the weld's length, is {size} (at least {required:value} is needed).")
    answer_size(sheet, b, required, check, text)
    return strip


def _find_thickness(sheet: Worksheet, strip: _Strip, allowed: Term) -> _Strip:
    δ_req = Sought("thickness_required", "δ_req|δ_тр", LENGTH, _("Required thickness")).explained(
        idea=_("Set the stress equal to the allowable one and express the thickness from the strength condition."),
        why=REQUIRED.why,
    )
    with sheet.section(_("Thickness of the strips")):
        required = _required(sheet, strip, strip.δ, δ_req, allowed)
        δ = WHOLE_MILLIMETRES.adopt(sheet, ADOPTED.but(name="thickness", symbol="δ"), required)
    strip, check = _check_adopted(sheet, replace(strip, δ=δ), allowed)
    answer_size(sheet, δ, required, check, loads.THICKNESS_FOUND)
    return strip


def _required(sheet: Worksheet, strip: _Strip, size: Term, unknown: Unknown, allowed: Term) -> Term:
    """One load gives the size outright; several give an equation."""
    if strip.several_loads:
        return sheet.solve_for(unknown, strip.stress_by(size), allowed)
    σ, swapped = strip.stress(), strip.stress(width=strip.δ, thickness=strip.b)
    mistakes = {loads.THROAT_IN_BUTT: σ / 0.7} if strip.F else {loads.SIDES_SWAPPED: swapped}
    return Strength(sheet, loads.BUTT_WELD, loads.NORMAL_STRESS, σ, allowed, mistakes).solved_for(size, unknown)


def _check_adopted(sheet: Worksheet, strip: _Strip, allowed: Term) -> tuple[_Strip, Check]:
    """In a larger section bending counts for less beside the force, so the other edge may come to govern."""
    if strip.relieved:
        squeezed = sheet.solution.terms["allowable_compression"]
        if not strip.stretched_governs(allowed, squeezed):
            sheet.note(_("With the size adopted the compressed edge is the more loaded, so we check that one."))
            strip, allowed = replace(strip, relieved=False), squeezed
    return strip, _strength(sheet, strip, allowed).check()


def _enough_thickness(strip: _Strip, allowed: Term) -> Amount | None:
    if strip.relieved:
        return None
    thicker = range(int(strip.δ.value) + 1, int(THICKNESS.usual[1]) + 1)
    trials = (constant("trial", "δ", each, LENGTH) for each in thicker)
    return next((δ.amount for δ in trials if strip.stress(thickness=δ).evaluate() <= allowed.value), None)


PROBLEM = Problem(
    "weld.butt",
    _("Butt joint"),
    button=_("Butt"),
    words=r"стыков\w+|встык|\bbutt",
    fields=[
        FIND,
        LOADS,
        inputs.OTHER_LOADS.but(options=_LOADS, when=_FINDING_LOAD),
        SEAM,
        SENSE,
        *allowable.CHOICES,
        AXIAL,
        MOMENT_IN,
        MOMENT_OUT,
        WIDTH,
        THICKNESS,
        *allowable.inputs(tension=_SQUARE & (~_PUSHED | _BENT), compression=_SQUARE & _PUSHED),
    ],
    write=write,
    invent=practice.butt,
    premises=[*premises.COMMON, premises.FULL_PENETRATION, premises.WHOLE_LENGTH],
)
