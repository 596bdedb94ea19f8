"""Two strips joined by a butt weld: σ = F/(δb) + 6M/(δb²)."""

from collections.abc import Callable
from itertools import count

from solvers.core.common import CHECK, ROUNDED_DOWN, STRENGTH_CHECK, goal, verdict
from solvers.core.fields import Choice, Option, Role
from solvers.core.formula import Formula, Term, constant, sqrt, total
from solvers.core.phrase import Phrase, _
from solvers.core.problem import Problem
from solvers.core.quantities import LENGTH, NUMBER, STRESS, Amount
from solvers.core.solution import Check, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.sizes import normal_size_up, whole_up
from solvers.subjects.welds import allowable, fillet, inputs, loads, practice, premises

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
FORCE = inputs.AXIAL_FORCE.but(when=LOADS.has("force"))
MOMENT = inputs.BENDING_MOMENT.but(label=_("Moment in the strip's plane"), when=LOADS.has("moment"))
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

_OBLIQUE_ALLOWABLE = Unknown(
    "allowable_weld",
    "[σ′]",
    STRESS,
    _("An oblique weld is as strong as the strip"),
    idea=_("An oblique weld is made so that the joint is no weaker than the strip."),
    why=_("An oblique weld is longer and less stressed than a square one, so the strip's own strength governs."),
)
_STRENGTH_RATIO = Unknown(
    "strength_ratio",
    "φ",
    NUMBER,
    _("Strength ratio of the joint"),
    idea=_("Compare what the weld is allowed with what the whole strip is."),
    why=_("It shows what share of the whole strip's load the welded one can carry."),
)
_MODULUS_OUT = loads.SECTION_MODULUS_OF_PART.but(
    name="modulus_out", symbol="W_1", title=_("Section modulus for bending out of the plane")
)
_WHY_SIZE = _("The smallest size is the one at which the stress at the critical point just reaches the allowable one.")
_WIDTH_REQUIRED = Unknown(
    "width_required",
    "b_req|b_тр",
    LENGTH,
    _("Required length of the weld"),
    idea=_("The weld is as long as the strip is wide. Express that size from the strength condition."),
    why=_WHY_SIZE,
)
_THICKNESS_REQUIRED = Unknown(
    "thickness_required",
    "δ_req|δ_тр",
    LENGTH,
    _("Required thickness"),
    idea=_("Set the stress equal to the allowable one and express the thickness from the strength condition."),
    why=_WHY_SIZE,
)
SIZE_ACCEPTED = Unknown(
    "width",
    "b",
    LENGTH,
    _("Size adopted"),
    idea=_("Round to a standard size, and think which way is safe."),
    why=_("Rounding up keeps the stress below the allowable one."),
)


class _Strip:
    """The loads on the strip, and the stress that they give at the edge that governs."""

    def __init__(self, sheet: Worksheet) -> None:
        self.F, self.M, self.M1 = sheet.get(FORCE), sheet.get(MOMENT), sheet.get(MOMENT_OUT)
        self.relieved = False
        """A compressive force relieves the stretched edge, which may govern all the same."""

    def stress(self, A: Formula | None, W: Formula | None, W1: Formula | None) -> Formula:
        return self._combine(self.F and A and self.F / A, self.M and W and self.M / W, self.M1 and W1 and self.M1 / W1)

    def stress_of(self, b: Formula, δ: Formula) -> Formula:
        return self._combine(*self._stresses(b, δ))

    def stretched_governs(self, b: Term, δ: Term, stretched: Term, squeezed: Term) -> bool:
        axial, *bending = (each.evaluate() if each else 0 for each in self._stresses(b, δ))
        return (sum(bending) - axial) / stretched.value > (sum(bending) + axial) / squeezed.value

    def _stresses(self, b: Formula, δ: Formula) -> tuple[Formula | None, ...]:
        F, M, M1 = self.F, self.M, self.M1
        return F and F / (δ * b), M and 6 * M / (δ * b**2), M1 and 6 * M1 / (b * δ**2)

    def _combine(self, axial: Formula | None, *bending: Formula | None) -> Formula:
        if axial and self.relieved:
            return total([*filter(None, bending), -axial])
        return total(filter(None, (axial, *bending)))


def write(sheet: Worksheet) -> None:
    strip = _Strip(sheet)
    allowed = _allowable(sheet, strip)
    find = sheet[FIND]
    if find in ("force", "moment"):
        _find_load(sheet, strip, allowed)
    elif find == "check":
        b, δ = sheet[WIDTH], sheet[THICKNESS]
        check = _check(sheet, strip, b, δ, allowed)
        loads.answer_butt_check(sheet, check, None if check.holds else _enough_thickness(strip, b, δ, allowed))
    else:
        _find_size(sheet, strip, allowed)
    fillet.warn_about_length(sheet, sheet.solution.terms["width"])
    if sheet.get(SENSE) == "compression":
        sheet.leave_unchecked(loads.BUCKLING)


def _allowable(sheet: Worksheet, strip: _Strip) -> Term:
    pushed = sheet.get(SENSE) == "compression"
    sheet.solution.figure = "compressed" if pushed else "stretched"
    if given := allowable.given_for_weld(sheet):
        if sheet[SEAM] == "oblique":
            with sheet.section(allowable.TITLE):
                sheet.note(_("With its own allowable stress given, an oblique weld is taken as square, to be safe."))
        return given
    with sheet.section(allowable.TITLE):
        base = allowable.base_allowable(sheet)
        if sheet[SEAM] == "oblique":
            allowed = sheet.step(_OBLIQUE_ALLOWABLE, base)
        elif pushed and _BENT.holds(sheet.solution.values):
            allowed = _governing_edge(sheet, strip)
        else:
            allowed = allowable.weld_allowable(sheet, "compression" if pushed else "tension")
        sheet.step(_STRENGTH_RATIO, allowed / base, asked=False)
    return allowed


def _governing_edge(sheet: Worksheet, strip: _Strip) -> Term:
    """Under compression with bending the two edges have different allowable stresses."""
    squeezed = allowable.weld_allowable(sheet, "compression", "allowable_compression")
    stretched = allowable.weld_allowable(sheet, "tension", "allowable_tension")
    b, δ = sheet.get(WIDTH), sheet.get(THICKNESS)
    if sheet[FIND] == "check" and b and δ and strip.F:
        strip.relieved = strip.stretched_governs(b, δ, stretched, squeezed)
    elif strip.F:
        # At the limit the compressed edge has [σc], and the other edge has that less twice the axial stress.
        area = _area_at_limit(sheet, strip, squeezed)
        strip.relieved = squeezed.value - 2 * strip.F.value / area > stretched.value
    elif b and δ:
        loads.require_reserve(stretched - strip.stress_of(b, δ))
    sheet.note(
        _("The stretched edge governs: the force relieves it too little.")
        if strip.relieved
        else _("The compressed edge governs: there the force and the moment act together.")
    )
    sheet.solution.figure = "stretched" if strip.relieved else "compressed"
    allowed = stretched if strip.relieved else squeezed
    sheet.result("allowable_weld", allowed.amount)
    return allowed


def _area_at_limit(sheet: Worksheet, strip: _Strip, allowed: Term) -> float:
    b, δ = sheet.get(WIDTH), sheet.get(THICKNESS)
    if b and δ:
        return b.value * δ.value
    known = b or sheet[THICKNESS]
    return known.value * sheet.size_where(lambda x: strip.stress_of(b or x, δ or x), allowed)


def _section(sheet: Worksheet, strip: _Strip, b: Term, δ: Term) -> tuple[Term | None, Term | None, Term | None]:
    A = W = W1 = None
    if strip.F or sheet[FIND] == "force":
        A = sheet.step(loads.SECTION_AREA, δ * b, {loads.THROAT_IN_BUTT: 0.7 * δ * b})
    if strip.M or sheet[FIND] == "moment":
        mistakes = {loads.SIDES_SWAPPED: b * δ**2 / 6, loads.INERTIA_FOR_MODULUS: δ * b**3 / 12}
        W = sheet.step(loads.SECTION_MODULUS_OF_PART, δ * b**2 / 6, mistakes)
    if strip.M1:
        W1 = sheet.step(_MODULUS_OUT, b * δ**2 / 6, {loads.SIDES_SWAPPED: δ * b**2 / 6})
    return A, W, W1


def _check(sheet: Worksheet, strip: _Strip, b: Term, δ: Term, allowed: Term) -> Check:
    with sheet.section(loads.SECTION):
        A, W, W1 = _section(sheet, strip, b, δ)
    with sheet.section(STRENGTH_CHECK):
        force_alone = strip.F / A if strip.F and A and (W or W1) else None
        σ = sheet.step(loads.NORMAL_STRESS, strip.stress(A, W, W1), {loads.LOAD_FORGOTTEN: force_alone})
        return sheet.check(STRENGTH_CHECK, σ, allowed, of=_subject(sheet))


def _subject(sheet: Worksheet) -> Phrase:
    return _("Strength of the strip with its oblique weld") if sheet[SEAM] == "oblique" else loads.BUTT_WELD


def _find_load(sheet: Worksheet, strip: _Strip, allowed: Term) -> None:
    with sheet.section(loads.SECTION):
        A, W, W1 = _section(sheet, strip, sheet[WIDTH], sheet[THICKNESS])
    unknown, resisting = (loads.ALLOWABLE_FORCE, A) if sheet[FIND] == "force" else (loads.ALLOWABLE_MOMENT, W)
    assert resisting
    F, M, M1 = strip.F, strip.M, strip.M1
    axial = F and A and (F / A if strip.relieved else -(F / A))
    others = list(filter(None, [axial, M and W and -(M / W), M1 and W1 and -(M1 / W1)]))
    reserve = total([allowed, *others])
    loads.require_reserve(reserve)
    forgotten = allowed * resisting if others else None
    loads.answer_load(sheet, sheet.step(unknown, reserve * resisting, {loads.LOAD_FORGOTTEN: forgotten}))


def _find_size(sheet: Worksheet, strip: _Strip, allowed: Term) -> None:
    if sheet[FIND] == "width":
        δ = sheet[THICKNESS]
        with sheet.section(_("Length of the weld")):
            required = _required(sheet, _WIDTH_REQUIRED, strip, δ, allowed, lambda b: strip.stress_of(b, δ))
            size = b = fillet.accept_length(sheet, SIZE_ACCEPTED, required, normal_size_up)
        text = _("The strip's width, and so the weld's length, is {size} (at least {required:value} is needed).")
    else:
        b = sheet[WIDTH]
        with sheet.section(_("Thickness of the strips")):
            required = _required(sheet, _THICKNESS_REQUIRED, strip, b, allowed, lambda δ: strip.stress_of(b, δ))
            size = δ = accept_whole(sheet, SIZE_ACCEPTED.but(name="thickness", symbol="δ"), required)
        text = _("The thickness is {size} (at least {required:value} is needed).")
    if strip.relieved:
        # In a larger section bending counts for less beside the force, so the other edge may come to govern.
        squeezed = sheet.solution.terms["allowable_compression"]
        if not strip.stretched_governs(b, δ, allowed, squeezed):
            sheet.note(_("With the size adopted the compressed edge is the more loaded, so we check that one."))
            strip.relieved, allowed, sheet.solution.figure = False, squeezed, "compressed"
    check = _check(sheet, strip, b, δ, allowed)
    sheet.seek(_("the size {size:symbol}", size=size))
    sheet.answer(text(size=size, required=required), required, size)
    sheet.answer(verdict(check))


def _required(
    sheet: Worksheet, unknown: Unknown, strip: _Strip, other: Term, allowed: Term, stress: Callable[[Term], Formula]
) -> Term:
    """One load gives the size outright; several give an equation."""
    squared, linear = (strip.M, strip.M1) if unknown is _WIDTH_REQUIRED else (strip.M1, strip.M)
    match strip.F, squared, linear:
        case Term() as F, None, None:
            return sheet.step(unknown, F / (other * allowed), {loads.THROAT_IN_BUTT: F / (0.7 * other * allowed)})
        case None, Term() as M, None:
            return sheet.step(
                unknown, sqrt(6 * M / (other * allowed)), {loads.SIDES_SWAPPED: 6 * M / (other**2 * allowed)}
            )
        case None, None, Term() as M:
            return sheet.step(
                unknown, 6 * M / (other**2 * allowed), {loads.SIDES_SWAPPED: sqrt(6 * M / (other * allowed))}
            )
    return sheet.solve_for(unknown, stress, allowed)


def accept_whole(sheet: Worksheet, unknown: Unknown, required: Term) -> Term:
    size = whole_up(required.value)
    reason = _("Rounding up to a whole millimetre, we adopt {chosen}.")
    return sheet.accept(unknown, size, reason, [required], {ROUNDED_DOWN: size - 1})


def _enough_thickness(strip: _Strip, b: Term, δ: Term, allowed: Term) -> Amount | None:
    for size in count(int(δ.value) + 1):
        if size > inputs.THICKNESS.usual[1]:
            break
        if strip.stress_of(b, constant("trial", "δ", size, LENGTH)).evaluate() <= allowed.value:
            return None if strip.relieved else Amount(size, LENGTH, exact=True)
    return None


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
        FORCE,
        MOMENT,
        MOMENT_OUT,
        WIDTH,
        THICKNESS,
        *allowable.inputs(tension=_SQUARE & (~_PUSHED | _BENT), compression=_SQUARE & _PUSHED),
    ],
    write=write,
    invent=practice.butt,
    premises=[*premises.COMMON, premises.FULL_PENETRATION, premises.WHOLE_LENGTH],
)
