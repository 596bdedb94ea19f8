"""The base of a stand: two pads with a recess between them, given or made as small as the bolts allow."""

from solvers.authoring import *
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
SPAN = stock.length("bolt_span", "a", _("Distance between the rows of bolts"), example=650, usual=(40, 4000)).explained(
    _("It is measured between the axes of the bolts, in the plane in which the force tilts the stand."),
    aliases=("l", "L"),
    words=r"между болтами|between the bolts",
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
        [_LENGTH, SPAN], lambda A, a: a < A, _("The bolts, {bolt_span} apart, do not fit on a base of {base_length}.")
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
        whole = sections.Rectangle(E, A)
        wrong_axis = Mistake(
            "wrong_axis", _("The modulus is taken about the other axis. The stand tilts along its length.")
        )
        if not C.value:
            area = sheet.step(preload.FACE_AREA, whole.area)
            return area, sheet.step(preload.FACE_MODULUS, whole.modulus, {wrong_axis: whole.turned.modulus})
        not_subtracted = Mistake("recess_counted", _("The recess is counted, but the parts do not touch there."))
        area = sheet.step(preload.FACE_AREA, E * (A - C), {not_subtracted: whole.area})
        moduli_subtracted = Mistake(
            "moduli_subtracted",
            _("The moduli are subtracted. Subtract the moments of inertia, then divide by half the length."),
        )
        mistakes = {
            not_subtracted: whole.modulus,
            moduli_subtracted: E * (A**2 - C**2) / 6,
            wrong_axis: (A - C) * E**2 / 6,
        }
        return area, sheet.step(preload.FACE_MODULUS, E * (A**3 - C**3) / (6 * A), mistakes)


def _least(size: Number) -> Unknown:
    return Sought(size.name, size.symbol, LENGTH, size.label).explained(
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
