"""The length of a bolt, a screw or a stud, and how deep it is screwed in."""

from typing import Any

from solvers.authoring import *
from solvers.standards.threads import Thread
from solvers.subjects.bolts import inputs, tension

# The preferred lengths of hexagon bolts. They are recalled, not verified.
_LENGTHS = (8, 10, 12, 14, 16, *range(20, 80, 5), *range(80, 200, 10), *range(200, 301, 20))
_DEPTHS = {"steel": (1, "1…1.25"), "iron": (1.25, "1.25…1.6"), "light": (2, "2…2.5")}
_LOWEST_NUT = 0.75
"""In diameters: standard nuts of 0.8·d are rounded a little below it."""

FASTENER = Choice(
    "fastener",
    _("Fastener"),
    question=_("Which fastener is it?"),
    help=_(
        "A bolt passes through all the parts and takes a nut. A screw and a stud are screwed into one of the parts."
    ),
    options=(
        Option("bolt", _("Bolt with a nut"), r"длин\w+ болта|length of the bolt"),
        Option("screw", _("Cap screw"), r"\bвинт|screw"),
        Option("stud", _("Stud"), r"шпильк|\bstud"),
    ),
    pictured=True,
)
_SCREWED_IN, _WITH_NUT = FASTENER.is_("screw", "stud"), FASTENER.is_("bolt", "stud")
BODY = Choice(
    "body",
    _("Part with the threaded hole"),
    question=_("What is the part with the threaded hole made of?"),
    help=_("The weaker the part, the more turns of thread are needed to match the strength of the shank."),
    options=(
        Option("steel", _("Steel")),
        Option("iron", _("Cast iron"), r"чугун|cast iron"),
        Option("light", _("Light alloy"), r"легк\w+ сплав|алюмини|light alloy|alumin"),
    ),
    when=_SCREWED_IN,
)
GRIP = stock.length("grip", "δ", _("Thickness of the clamped parts"), example=36, usual=(2, 280)).explained(
    _("Add up all the parts that the shank passes through freely, without the washer. You may type a sum: 20+16."),
    aliases=("H", "h"),
    words=r"толщин\w*(?: \w+){0,2}|thickness|grip",
)
_DEPTH_FACTOR = stock.coefficient("depth_factor", "k", _("Depth in diameters"), usual=(0.8, 3)).explained(
    _("The larger value of the range is for a less ductile metal."), limits=(0.3, 10)
)


def _allowance(name: str, label: Phrase, symbol: str, share: float, when: Condition) -> Number:
    return Number(
        name,
        label,
        help=_("The default is the usual proportion of the thread's diameter. Change it to your standard's value."),
        symbol=symbol,
        quantity=LENGTH,
        unit="mm",
        sign=Sign.NON_NEGATIVE,
        role=Role.ASSUMED,
        default=lambda values: round(share * values[inputs.THREAD.name].d, 1),
        when=when & inputs.THREAD.given,
    )


_ALLOWANCES = [
    _allowance("washer", _("Thickness of the washer"), "s", 0.15, FASTENER.given),
    _allowance("nut", _("Height of the nut"), "H", 0.8, _WITH_NUT),
    _allowance("protrusion", _("End beyond the nut"), "l_3", 0.3, _WITH_NUT),
]


def choices(when: Condition) -> list[Field[Any]]:
    return [FASTENER.but(when=when), BODY]


def sizes(when: Condition) -> list[Field[Any]]:
    """They follow the thread, which gives their defaults."""
    depths = [
        _DEPTH_FACTOR.but(default=factor, typical=typical, when=BODY.is_(body))
        for body, (factor, typical) in _DEPTHS.items()
    ]
    return [GRIP.but(when=when), *depths, *_ALLOWANCES]


def write(sheet: Worksheet) -> None:
    thread, depth = sheet[inputs.THREAD], _depth(sheet)
    with sheet.section(_("Length of the fastener")):
        required = _required_length(sheet, depth)
        length = _standard_length(sheet, required)
    sheet.seek(_("the length {length:symbol}", length=length))
    text = _("For the thread {thread} the length is {length} (at least {required:value} is needed).")
    sheet.answer(text(thread=thread.title, length=length, required=required), required, length)
    if depth:
        sheet.answer(_("It is screwed in to a depth of at least {depth}.", depth=depth), depth)
    _warn_if_turns_strip(sheet, thread)


def _depth(sheet: Worksheet) -> Term | None:
    factor = sheet.get(_DEPTH_FACTOR)
    depth = Sought("engagement", "l_1", LENGTH, _("Depth of engagement")).explained(
        idea=_("It is proportional to the diameter of the thread, and depends on the metal of the part."),
        why=_("At this depth the turns of the thread are as strong in shear as the shank is in tension."),
    )
    return factor and sheet.step(depth, factor * tension.nominal(sheet[inputs.THREAD]))


def _required_length(sheet: Worksheet, depth: Term | None) -> Term:
    stack = [sheet[GRIP], *filter(None, map(sheet.get, _ALLOWANCES))]
    required = Sought("length_required", "l_req|l_тр", LENGTH, _("Required length")).explained(
        idea=_("Go along the shank and add up everything that it passes through."),
        why=_(
            "The length of a bolt or a screw is measured without its head, and that of a stud without its screwed-in "
            "end."
        ),
    )
    if depth and sheet[FASTENER] == "screw":
        no_depth = Mistake("no_depth", _("The part that is screwed in is left out."))
        return sheet.step(required, total([*stack, depth]), {no_depth: total(stack)})
    no_nut = Mistake("no_nut", _("The height of the nut is left out."))
    stud_end = Mistake("stud_end", _("The screwed-in end is counted, but a stud's length is given without it."))
    mistakes = {no_nut: total(size for size in stack if size.name != "nut"), stud_end: depth and total([*stack, depth])}
    return sheet.step(required, total(stack), mistakes)


def _standard_length(sheet: Worksheet, required: Term) -> Term:
    shorter = [length for length in _LENGTHS if length < required.value * (1 - 1e-9)]
    if len(shorter) == len(_LENGTHS):
        reason = _(
            "The length needed, {length}, is past the end of the standard lengths, 300 mm. "
            "Check the units, or take a rod threaded to size."
        )
        raise Refusal(reason(length=Amount(required.value, LENGTH)), GRIP.name)
    reason = _("The next length of the usual series is {chosen} (unverified: compare your standard).")
    standard = Sought("length", "l", LENGTH, _("Standard length")).explained(
        idea=_("Fasteners are made only in certain lengths. A shorter one would not engage in full."),
        why=_("Lengths go in steps of 5 mm from 20 to 80 mm, of 10 mm up to 200 mm, and of 20 mm beyond."),
    )
    return sheet.accept(
        standard, _LENGTHS[len(shorter)], reason, [required], {ROUNDED_DOWN: shorter[-1] if shorter else None}
    )


def _warn_if_turns_strip(sheet: Worksheet, thread: Thread) -> None:
    factor, nut = sheet.get(_DEPTH_FACTOR), sheet.solution.terms.get("nut")
    if factor and factor.value < (least := _DEPTHS[sheet[BODY]][0]):
        text = _("This metal needs a depth of at least {least}·d, or the turns may strip before the shank breaks.")
        sheet.warn(text(least=least))
    if nut and nut.value < _LOWEST_NUT * thread.d:
        sheet.warn(_("The nut is lower than the standard 0.8·d: its turns may strip before the shank breaks."))
