"""The property class that a bolt of a given size needs, and the class of its nut."""

from solvers.authoring import *
from solvers.standards.bolt_classes import BOLT_CLASSES, BoltClass
from solvers.subjects.bolts import allowable, inputs, material, tension

_BY_STRENGTH = sorted(BOLT_CLASSES, key=lambda each: each.yield_strength)
_STRONGEST_CARBON = max(each.yield_strength for each in BOLT_CLASSES if not each.alloy)

_YIELD_REQUIRED = Sought("yield_required", "σ_y.req|σ_т.тр", STRESS, _("Required yield strength")).explained(
    idea=_("The steel must begin to yield only well above the working stress."),
    why=_("The working stress is set equal to the allowable one, which is the yield strength with its margin."),
)
_CLASS = allowable.YIELD_OF_CLASS.but(
    name="bolt_class",
    title=material.BOLT_CLASS.label,
    idea=_("Work out the yield strength of each class from its two numbers, and take the lowest that is enough."),
)


def choose(sheet: Worksheet, pull: tension.Pull) -> None:
    with sheet.section(tension.STRESS_IN_BOLT.title):
        σ = tension.stress(sheet, pull, sheet[inputs.THREAD])
    with sheet.section(_YIELD_REQUIRED.title):
        required = _yield_required(sheet, σ)
    serving = [each for each in _BY_STRENGTH if each.yield_strength >= required.value * (1 - 1e-9)]
    if not serving:
        reason = _(
            "No class is strong enough: {required} is needed, and class 12.9 has 1080 MPa. Take a larger thread."
        )
        raise Refusal(reason(required=required), inputs.THREAD.name)
    place = _BY_STRENGTH.index(serving[0])
    by_ultimate = next(each for each in _BY_STRENGTH if each.ultimate >= required.value * (1 - 1e-9))
    ultimate_for_yield = Mistake(
        "ultimate_for_yield", _("The class is chosen by its ultimate strength, not by its yield strength.")
    )
    too_weak = Mistake("class_too_weak", _("The yield strength of this class is below the required one."))
    mistakes = {ultimate_for_yield: by_ultimate, too_weak: _BY_STRENGTH[place - 1] if place else None}
    with sheet.section(_CLASS.title):
        reason = _("The class with the lowest yield strength that is enough is {chosen}.")
        near = _BY_STRENGTH[max(0, place - 2) : place + 2]
        chosen = sheet.select(_CLASS, serving[0], reason, [required], near, mistakes)
        rows = [
            [each.title, Amount(each.yield_strength, exact=True), _("serves") if each in serving else _("too weak")]
            for each in _BY_STRENGTH[max(0, place - 2) : place + 1]
        ]
        sheet.table([_("Class"), _("σ_y, MPa"), _("Verdict")], rows)
        checked = _check(sheet, chosen, σ, required)
    sheet.seek(_("the property class"))
    sheet.answer(_("The bolt is of class {name}.", name=chosen.title), required, _CLASS)
    sheet.answer(verdict(checked))
    answer_nut(sheet, chosen)
    tension.leave_fine_turns_unchecked(sheet, sheet[inputs.THREAD])


def _check(sheet: Worksheet, chosen: BoltClass, σ: Term, required: Term) -> Check:
    by_table = allowable.SAFETY_BY_DIAMETER.name in sheet.solution.results
    if by_table and chosen.alloy and required.value <= _STRONGEST_CARBON:
        # A student may take an alloy class where carbon steel would do, and it has a larger factor.
        s = constant("safety_alloy", "s", allowable.safety_of(sheet[inputs.THREAD], "alloy"))
        required = sheet.step(_YIELD_REQUIRED.but(name="yield_required_alloy"), σ * s, asked=False)
    strength = constant(material.YIELD.name, material.YIELD.symbol, chosen.yield_strength, STRESS, _CLASS.name)
    return sheet.check(STRENGTH_CHECK, strength, required, "≥", of=tension.STRENGTH)


def answer_nut(sheet: Worksheet, bolt_class: BoltClass) -> None:
    sheet.result("nut_class", Amount(bolt_class.nut, exact=True))
    sheet.answer(_("The nut must be of class {nut} or higher, so that the bolt breaks first.", nut=bolt_class.nut))


def _yield_required(sheet: Worksheet, σ: Term) -> Term:
    no_margin = Mistake("no_safety", _("The working stress is taken as the yield strength. It needs a margin."))
    if share := sheet.get(material.TENSION_SHARE):
        return sheet.step(_YIELD_REQUIRED, σ / share, {no_margin: σ})
    thread, steel = sheet[inputs.THREAD], "carbon"
    if not sheet.get(material.SAFETY) and σ.value * allowable.safety_of(thread, steel) > _STRONGEST_CARBON:
        steel = "alloy"
        sheet.note(_("No class of carbon steel is enough, so the safety factor is taken for alloy steel."))
    return sheet.step(_YIELD_REQUIRED, σ * allowable.safety(sheet, thread, steel), {no_margin: σ})
