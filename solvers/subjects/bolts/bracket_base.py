"""The base of a stand: two pads with a recess between them, given or made as small as the bolts allow."""

from solvers.core.fields import Choice, Number, Option, Role, Sign
from solvers.core.formula import Term
from solvers.core.phrase import _
from solvers.core.problem import Rule
from solvers.core.quantities import LENGTH
from solvers.core.solution import Mistake, Unknown
from solvers.core.worksheet import Worksheet
from solvers.standards.threads import Thread
from solvers.subjects.bolts import preload

BASE = Choice(
    "base",
    _("Sizes of the base"),
    question=_("Are the sizes of the base given?"),
    help=_("If they are not, the base is made as small as it can be: two pads with just enough room for the nuts."),
    options=(
        Option("least", _("Choose the least"), r"минимальн\w+ габарит|least base"),
        Option("given", _("They are given"), implied_by=("base_length", "base_width", "recess")),
    ),
    default="least",
    listed=False,
)
SPAN = Number(
    "bolt_span",
    _("Distance between the rows of bolts"),
    help=_("It is measured between the axes of the bolts, in the plane in which the force tilts the stand."),
    symbol="a",
    aliases=("l", "L"),
    words=r"между болтами|between the bolts",
    quantity=LENGTH,
    unit="mm",
    usual=(40, 4000),
    example=650,
)
_LENGTH = SPAN.but(
    name="base_length",
    label=_("Length of the base"),
    help=_("Its overall size in the plane in which the force tilts the stand."),
    symbol="A",
    aliases=(),
    words=r"длин\w*(?: основания)?|length",
    example=690,
    when=BASE.is_("given"),
)
_WIDTH = _LENGTH.but(
    name="base_width",
    label=_("Width of the base"),
    help=_("Its size along a row of bolts."),
    symbol="E",
    words=r"ширин\w*(?: основания)?|width",
    usual=(20, 4000),
    example=88,
)
_RECESS = _WIDTH.but(
    name="recess",
    label=_("Length of the recess"),
    help=_("The middle part of the base that does not touch the foundation. Type 0 if the base is flat."),
    symbol="C",
    words=r"выемк\w*|recess",
    sign=Sign.NON_NEGATIVE,
    example=610,
)
_EDGE = _WIDTH.but(
    name="edge",
    label=_("Distance from a bolt to the edge"),
    help=_("It leaves room for the nut. The booklet takes 20 mm for M16."),
    symbol="e",
    words=r"от края(?: \w+){0,8}|edge",
    usual=(6, 150),
    role=Role.ASSUMED,
    default="20 mm",
    example=None,
    when=BASE.is_("least"),
)
_SPACING = _EDGE.but(
    name="spacing",
    label=_("Distance between the bolts of a row"),
    help=_("It leaves room for the wrench. The booklet takes 48 mm for M16."),
    symbol="c",
    words="",
    usual=(15, 600),
    default="48 mm",
)
SIZES = [_LENGTH, _WIDTH, _RECESS, _EDGE, _SPACING]
RULES = [
    Rule(
        [_LENGTH, SPAN],
        lambda A, a: a < A,
        _("The bolts, {bolt_span} apart, do not fit on a base of {base_length}."),
    ),
    Rule(
        [_RECESS, SPAN],
        lambda C, a: a > C,
        _("The bolts must stand on the pads: the recess, {recess}, must be shorter than {bolt_span}."),
    ),
    Rule(
        [SPAN, _EDGE],
        lambda a, e: a >= 2 * e,
        _("The rows, {bolt_span} apart, are too close for two pads with {edge}. Give the sizes of the base."),
    ),
]

_NOT_SUBTRACTED = Mistake("recess_counted", _("The recess is counted, but the parts do not touch there."))
_MODULI_SUBTRACTED = Mistake(
    "moduli_subtracted",
    _("The moduli are subtracted. Subtract the moments of inertia, then divide by half the length."),
)
_WRONG_AXIS = Mistake("wrong_axis", _("The modulus is taken about the other axis. The stand tilts along its length."))


def face(sheet: Worksheet, in_row: Term) -> tuple[Term, Term]:
    """The area and the section modulus of the two pads."""
    with sheet.section(preload.FACE):
        if sheet[BASE] == "given":
            A, E, C = sheet[_LENGTH], sheet[_WIDTH], sheet[_RECESS]
        else:
            a, e, c = sheet[SPAN], sheet[_EDGE], sheet[_SPACING]
            A, E, C = (
                sheet.step(_least(field), size, asked=False)
                for field, size in ((_LENGTH, a + 2 * e), (_WIDTH, (in_row - 1) * c + 2 * e), (_RECESS, a - 2 * e))
            )
        if not C.value:
            area = sheet.step(preload.FACE_AREA, E * A)
            return area, sheet.step(preload.FACE_MODULUS, E * A**2 / 6, {_WRONG_AXIS: A * E**2 / 6})
        area = sheet.step(preload.FACE_AREA, E * (A - C), {_NOT_SUBTRACTED: E * A})
        mistakes = {
            _NOT_SUBTRACTED: E * A**2 / 6,
            _MODULI_SUBTRACTED: E * (A**2 - C**2) / 6,
            _WRONG_AXIS: (A - C) * E**2 / 6,
        }
        return area, sheet.step(preload.FACE_MODULUS, E * (A**3 - C**3) / (6 * A), mistakes)


def _least(size: Number) -> Unknown:
    return Unknown(
        size.name,
        size.symbol,
        LENGTH,
        size.label,
        idea=_("Leave just enough metal round each bolt."),
        why=_("Small pads far apart resist tilting with the least preload."),
    )


def warn_about_room(sheet: Worksheet, thread: Thread, in_row: float) -> None:
    edge, spacing = sheet.get(_EDGE), sheet.get(_SPACING)
    # A washer is about two diameters across.
    washer = 2 * thread.d
    if edge is None or spacing is None:
        if min(sheet[_LENGTH].value - sheet[SPAN].value, sheet[_WIDTH].value / in_row) < washer:
            sheet.warn(_("The base has no room for the washers of {thread}. Enlarge it.", thread=thread.title))
    elif 2 * edge.value < washer or (in_row > 1 and spacing.value < washer):
        text = _("With {edge} the pads are too small for the washers of {thread}. Enlarge e and c, and solve again.")
        sheet.warn(text(edge=[edge, spacing], thread=thread.title))
