"""The stress allowed in a bolt. With uncontrolled tightening it depends on the bolt's diameter."""

from itertools import pairwise

from solvers.authoring import *
from solvers.core.formula import formula
from solvers.standards.threads import Thread
from solvers.subjects.bolts import material

TITLE = _("Allowable stress")

# Safety factors under a constant load by the diameter of the thread. They are recalled, not verified.
_UNCONTROLLED = {"carbon": ((6, 5), (16, 4), (30, 2.5), (60, 1.5)), "alloy": ((6, 6.5), (16, 5), (30, 3.3), (60, 3.3))}

YIELD_OF_CLASS = Sought("yield", material.YIELD.symbol, STRESS, material.YIELD.label).explained(
    idea=_("Both numbers of the property class are needed: the first tells the ultimate strength, the second a share."),
    why=_(
        "In a class a.b the ultimate strength is 100·a MPa, and the yield strength is b tenths of it. "
        "So the yield strength is 10·a·b MPa."
    ),
)
SAFETY_BY_DIAMETER = Sought("safety", "s", NUMBER, _("Safety factor for this diameter")).explained(
    idea=_("The table gives the factor at the two ends of a range of diameters. Go between them in proportion."),
    why=_(
        "With an ordinary wrench a fitter can overtighten a small bolt, but hardly a large one. "
        "So the factor falls as the diameter grows."
    ),
)
TENSION = Sought("allowable", material.ALLOWABLE.symbol, STRESS, _("Allowable tensile stress")).explained(
    idea=_("The working stress must stay below the yield strength with a margin."),
    why=_(
        "A bolt that has yielded stays longer and loses its preload, so the yield strength is the limit. "
        "The safety factor covers the scatter of the tightening force."
    ),
)


def yield_strength(sheet: Worksheet) -> Term:
    """σ_y of the bolts: given, or found once from their class or from their allowable tensile stress."""
    if known := sheet.solution.terms.get(YIELD_OF_CLASS.name):
        return known
    if bolt_class := sheet.get(material.BOLT_CLASS):
        a, b = constant("class_first", "a", bolt_class.first), constant("class_second", "b", bolt_class.second)
        ultimate_for_yield = Mistake(
            "ultimate_for_yield",
            _("This is the ultimate strength. The yield strength needs the class's second number too."),
        )
        strength = sheet.step(YIELD_OF_CLASS, 10 * a * b, {ultimate_for_yield: 100 * a}, empirical=True)
        if bolt_class.steels:
            text = _("Usual steels of class {name}: {steels} (unverified: compare your textbook).")
            sheet.note(text(name=bolt_class.title, steels=Notation(bolt_class.steels)))
        if bolt_class.designation == "3.6":
            sheet.note(
                _("Older textbooks give 200 MPa for this class. If yours does, give that yield strength instead.")
            )
        return strength
    yield_assumed = YIELD_OF_CLASS.but(
        idea=_("Go back from the allowable stress to the limit that it was derived from."),
        why=_("The allowable tensile stress is the yield strength divided by the safety factor."),
    )
    strength = sheet.step(yield_assumed, sheet[material.SAFETY] * sheet[material.ALLOWABLE], asked=False)
    sheet.note(
        _(
            "The problem gives only the allowable tensile stress, so the yield strength is assumed. "
            "The joints booklet's example has 100 MPa for steel 35, with σ_y = 300 MPa and s = 3."
        )
    )
    return strength


def depends_on_size(sheet: Worksheet) -> bool:
    return sheet.get(material.STEEL) is not None


def _range_of(diameter: float, steel: str) -> tuple[tuple[float, float], tuple[float, float]]:
    ranges = list(pairwise(_UNCONTROLLED[steel]))
    return next((each for each in ranges if diameter <= each[1][0]), ranges[-1])


def _interpolation(diameter: float, steel: str) -> Formula:
    (small, first), (large, last) = _range_of(diameter, steel)
    if diameter <= small or diameter >= large or first == last:
        return formula(first if diameter <= small else last)
    d = constant("d", "d", diameter, LENGTH, "thread")
    return first - (formula(first) - last) * (d - small) / (formula(large) - small)


def safety_of(thread: Thread, steel: str) -> float:
    """The safety factor for uncontrolled tightening, with nothing written down."""
    return _interpolation(thread.d, steel).evaluate()


def safety(sheet: Worksheet, thread: Thread, steel: str | None = None) -> Term:
    """The safety factor: given, or read off the table for this thread."""
    if given := sheet.get(material.SAFETY):
        return given
    steel = steel or sheet[material.STEEL]
    (small, first), (large, last) = _range_of(thread.d, steel)
    row = _(
        "For uncontrolled tightening the table has s = {first} at M{small} and {last} at M{large} "
        "(unverified: compare your textbook)."
    )(first=first, last=last, small=small, large=large)
    if not small <= thread.d <= large:
        sheet.warn(_("The table of safety factors covers M6…M60. The value at its nearest end is taken."))
    between = _interpolation(thread.d, steel)
    if not between.terms:
        reason = _("{row} We take {chosen}.", row=row)
        return sheet.accept(SAFETY_BY_DIAMETER, between.evaluate(), reason, [], asked=False)
    with sheet.section(SAFETY_BY_DIAMETER.title):
        sheet.note(row)
        return sheet.step(SAFETY_BY_DIAMETER, between, empirical=True)


def tension(sheet: Worksheet, thread: Thread | None = None) -> Term:
    """[σ] in tension, found once. The thread is needed only where the stress depends on the size."""
    if known := sheet.solution.terms.get(TENSION.name):
        return known
    untightened = TENSION.but(
        idea=_("A bolt that is not tightened is allowed a fixed share of its yield strength."),
        why=_(
            "There is no uncertain tightening force here, so the margin is small: a share of 0.6 is a factor of 1.67."
        ),
    )
    with sheet.section(TITLE):
        strength = yield_strength(sheet)
        if share := sheet.get(material.TENSION_SHARE):
            return sheet.step(untightened, share * strength, {materials.NO_SAFETY: strength})
        return materials.by_safety(
            sheet, TENSION, strength, safety(sheet, thread) if thread else sheet[material.SAFETY]
        )


def tension_for(sheet: Worksheet, thread: Thread) -> float:
    """What [σ] would be for another thread. The yield strength or the allowable stress must be on the sheet."""
    if depends_on_size(sheet):
        return yield_strength(sheet).value / safety_of(thread, sheet[material.STEEL])
    return tension(sheet).value
