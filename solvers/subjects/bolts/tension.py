"""A bolt in tension: choosing its thread, checking a given one, and the force that it can carry."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from solvers.authoring import *
from solvers.standards.bolt_classes import BOLT_CLASSES
from solvers.standards.threads import Thread
from solvers.subjects.bolts import allowable, answers, inputs, material
from solvers.subjects.bolts.selection import THREAD_CHOSEN, Search, load_bearing_threads

_FIRST_GUESS = Thread(16, 2, 1)
_NEEDS_CONTROL_BELOW = 12
_STRONGEST = max(BOLT_CLASSES, key=lambda each: each.yield_strength)
_SLACK = 1 + 1e-9

STRENGTH = _("The strength of the bolt in tension")
_EFFECTIVE = Sought("dp", "d_p|d_р", LENGTH, _("Design diameter of the thread")).explained(
    idea=_("It lies between the minor and the pitch diameters, and follows from the nominal diameter and the pitch."),
    why=_("A cut across the bolt passes through a ridge too, so the section is a little larger than the core."),
)
STRESS_IN_BOLT = Sought("stress", "σ", STRESS, _("Stress in the bolt")).explained(
    idea=_("Spread the force over the bolt's weakest section."),
    why=_("A bolt breaks across its thread, where the section is smaller than the plain shank's."),
)
_BENT = STRESS_IN_BOLT.but(
    idea=_("The force is off the axis, so the shank is bent as well as stretched."),
    why=_("On the stretched side the stresses of tension and of bending add up. A circle's modulus is πd³/32."),
)
CAPACITY = Sought("capacity", "[F_des]|[F_р]", FORCE, _("Force that one bolt can carry"), rounding="down").explained(
    idea=_("Bring the bolt's weakest section up to the allowable stress."), why=STRESS_IN_BOLT.why
)
QUARTER_LOST = Mistake("quarter_lost", _("The area of a circle is πD²/4: the diameter is used as a radius."))
ROOT_LOST = Mistake("root_lost", _("This is the square of the diameter: the root is not taken."))
NO_BENDING = Mistake("no_bending", _("The bending is left out. Even a small offset gives a large bending stress."))


@dataclass(frozen=True)
class Pull:
    """What a bolt is calculated for."""

    force: Term
    """With the allowance for tightening already in it."""
    moment: Formula | None = None
    """The bending moment, if the force is off the axis."""
    effective: bool = False
    """Whether the section is taken at d_p = d − 0.94·P, as in the mechanics booklet, and not at d₁."""
    subject: Phrase = STRENGTH

    def stress(self, d: Formula) -> Formula:
        core = sections.Circle(d)
        stretching = self.force / core.area
        return one_fraction(stretching + self.moment / core.modulus if self.moment else stretching)

    def mistakes(self, d: Term, thread: Thread | None) -> Mistakes:
        """Wrong stresses. With no thread, the diameter is what is sought."""
        stretching = Pull(self.force).stress(d)
        if thread is None and self.moment:
            return {NO_BENDING: stretching}
        if thread is None:
            return {QUARTER_LOST: self.force / (PI * d**2), ROOT_LOST: 4 * self.force / (PI * d)}
        nominal_diameter = Mistake(
            "nominal_diameter", _("The nominal diameter is used. The bolt is thinner at the root of its thread.")
        )
        if self.moment is None:
            return {nominal_diameter: self.stress(nominal(thread)), QUARTER_LOST: self.force / (PI * d**2)}
        twisted = stretching + one_fraction(self.moment / sections.Circle(d).polar_modulus)
        polar_modulus = Mistake(
            "polar_modulus", _("The polar modulus πd³/16 is used. It belongs to torsion, not to bending.")
        )
        return {nominal_diameter: self.stress(nominal(thread)), NO_BENDING: stretching, polar_modulus: twisted}

    @property
    def unknown(self) -> Unknown:
        return _BENT if self.moment else STRESS_IN_BOLT

    def condition(self, sheet: Worksheet, d: Term, allowed: Term, thread: Thread | None = None) -> Strength:
        return Strength(sheet, self.subject, self.unknown, self.stress(d), allowed, self.mistakes(d, thread))

    def diameter(self, thread: Thread) -> float:
        return round(thread.d - 0.94 * thread.pitch, 3) if self.effective else thread.d1

    def stress_in(self, thread: Thread) -> float:
        return self.stress(constant("size", "", self.diameter(thread))).evaluate()


def solve(sheet: Worksheet, pull: Pull) -> Thread:
    """Checks the given thread, or chooses one if none is given. Either way it writes the answer."""
    thread = sheet.get(inputs.THREAD)
    if thread is None:
        return design(sheet, pull)
    checked = check(sheet, pull, thread)
    answer_check(sheet, checked)
    if not checked.holds:
        _advise(sheet, checked, pull)
    return thread


def design(sheet: Worksheet, pull: Pull) -> Thread:
    search = _search(sheet, pull)
    choose = _choose_by_trials if allowable.depends_on_size(sheet) else _choose
    thread, required = choose(sheet, pull, search)
    checked = check(sheet, pull, thread)
    sheet.seek(_("the thread"))
    if allowable.depends_on_size(sheet):
        _answer_trials(sheet, pull, search, thread, required)
    else:
        text = _("The thread is {thread} (the calculation needs {required}).", thread=thread.title, required=required)
        sheet.answer(text, required, THREAD_CHOSEN)
    search.mention_second_row(sheet)
    sheet.answer(verdict(checked))
    return thread


def check(sheet: Worksheet, pull: Pull, thread: Thread) -> Check:
    allowed = allowable.tension(sheet, thread)
    with sheet.section(STRENGTH_CHECK):
        checked = pull.condition(sheet, section_diameter(sheet, thread, pull.effective), allowed, thread).check()
        add_cautions(sheet, thread, allowed)
    return checked


def add_cautions(sheet: Worksheet, thread: Thread, allowed: Term) -> None:
    if sheet.get(material.TIGHTENING) == "uncontrolled" and thread.d < _NEEDS_CONTROL_BELOW:
        sheet.note(_("A thread below M12 is easily twisted off with a wrench: its tightening should be controlled."))
    if allowed.value > _STRONGEST.yield_strength:
        text = _("No standard bolt stands {allowed}: even class 12.9 yields at 1080 MPa. Check the value and its unit.")
        sheet.warn(text(allowed=allowed))
    leave_fine_turns_unchecked(sheet, thread)


def leave_strength_unchecked(sheet: Worksheet, force: Term, thread: Thread | None) -> None:
    """With no material given, only a force that no bolt of the size stands can be pointed out."""
    sheet.leave_unchecked(_("the strength of the bolt, which is a check of its own"))
    if thread and (stress := Pull(force).stress_in(thread)) > _STRONGEST.yield_strength:
        text = _(
            "No bolt {thread} stands {force}: its stress, {stress}, is past the yield strength even of class {name}. "
            "Check the data and their units."
        )
        sheet.warn(text(thread=thread.title, force=force, stress=Amount(stress, STRESS), name=_STRONGEST.title))


def leave_fine_turns_unchecked(sheet: Worksheet, thread: Thread) -> None:
    if not thread.coarse:
        sheet.leave_unchecked(_("the turns of the fine thread, which may strip before the shank breaks"))


def stress(sheet: Worksheet, pull: Pull, thread: Thread) -> Term:
    d = section_diameter(sheet, thread, pull.effective)
    return sheet.step(pull.unknown, pull.stress(d), pull.mistakes(d, thread))


def _advise(sheet: Worksheet, checked: Check, pull: Pull) -> None:
    answers.advise_thread(sheet, smallest_thread(sheet, pull))
    if given := sheet.get(material.BOLT_CLASS):
        # Alloy steel has other safety factors for uncontrolled tightening, so the utilisation would not carry over.
        uncontrolled = sheet.get(material.TIGHTENING) == "uncontrolled"
        alike = [each for each in BOLT_CLASSES if each.alloy == given.alloy or not uncontrolled]
        stronger = [each for each in alike if each.yield_strength >= given.yield_strength * checked.utilisation]
        if stronger:
            sheet.answer(_("With the same thread, class {name} would do.", name=stronger[0].title))


def smallest_thread(sheet: Worksheet, pull: Pull) -> Thread | None:
    """The one that a design would take, with nothing written down."""
    return _search(sheet, pull).best


def capacity(sheet: Worksheet, effective: bool = False, unknown: Unknown = CAPACITY) -> Term:
    """The design force at which the given thread is at its allowable stress."""
    thread = sheet[inputs.THREAD]
    allowed = allowable.tension(sheet, thread)
    with sheet.section(CAPACITY.title):
        d, F = section_diameter(sheet, thread, effective), sheet.letter(unknown)
        force = Pull(F).condition(sheet, d, allowed, thread).solved_for(F, unknown)
        add_cautions(sheet, thread, allowed)
    return force


def nominal(thread: Thread) -> Term:
    return constant("d", "d", thread.d, LENGTH, "thread")


def pitch(thread: Thread) -> Term:
    return constant("pitch", "P", thread.pitch, LENGTH, "thread")


def section_diameter(sheet: Worksheet, thread: Thread, effective: bool = False) -> Term:
    """The diameter of the section that is calculated, written down once."""
    if known := sheet.solution.terms.get(_EFFECTIVE.name if effective else "d1"):
        return known
    d, P = nominal(thread), pitch(thread)
    d1 = constant("d1", "d_1", thread.d1, LENGTH, "thread")
    sizes = [d, P] if effective else [P, d1]
    sheet.note(_("By GOST 24705-2004 the thread {thread} has {sizes}.", thread=thread.title, sizes=sizes))
    if effective:
        return sheet.step(_EFFECTIVE, d - 0.94 * P)
    return sheet.solution.terms.setdefault(d1.name, d1)


def serves(sheet: Worksheet, pull: Pull, thread: Thread) -> bool:
    return pull.stress_in(thread) <= allowable.tension_for(sheet, thread) * _SLACK


def _search(sheet: Worksheet, pull: Pull) -> Search:
    return Search(load_bearing_threads(), partial(serves, sheet, pull))


def _required(
    sheet: Worksheet, pull: Pull, allowed: Term, unknown: Unknown | None = None, others: Sequence[Formula] = ()
) -> Term:
    unknown = unknown or _required_unknown(pull)
    if pull.moment:
        unknown = unknown.but(idea=_BENT.idea, why=_BENT.why)
    d = sheet.letter(unknown)
    return pull.condition(sheet, d, allowed).solved_for(d, unknown, others=others)


def _required_unknown(pull: Pull) -> Unknown:
    minor_required = Sought("d1_required", "d_1req|d_1тр", LENGTH, _("Required minor diameter")).explained(
        idea=_(
            "The bolt is a round bar in tension, weakest across its thread. Express the diameter from its strength."
        ),
        why=_("The stress is the force over the area of a circle, πd²/4. It is set equal to the allowable stress."),
    )
    if pull.effective:
        return minor_required.but(name="dp_required", symbol="d_p.req|d_р.тр", title=_("Required design diameter"))
    return minor_required


def _first_row(sizes: Search, diameter: float) -> Thread | None:
    return next((size for size in sizes.sizes if size.row == 1 and size.d >= diameter), None)


def _choose(sheet: Worksheet, pull: Pull, search: Search) -> tuple[Thread, Term]:
    allowed = allowable.tension(sheet)
    with sheet.section(_("Choice of the thread")):
        required = _required(sheet, pull, allowed)
        # The choice follows the step's own result, so that a mistake in it is carried through.
        search = Search(search.sizes, lambda thread: pull.diameter(thread) * _SLACK >= required.value)
        reason = _("The smallest coarse thread of the first row that is thick enough is {chosen}.")
        thread = search.choose(sheet, THREAD_CHOSEN, reason, [required], _first_row(search, required.value))
        search.show(sheet, [_diameter_column(pull)], lambda size: [Amount(pull.diameter(size), exact=True)])
        if any(float(f"{required.value:.3g}") <= pull.diameter(size) < required.value for size in search.tried()):
            finer = Amount(round(required.value, 3), LENGTH, exact=True)
            sheet.note(_("To more figures, {required:symbol} = {finer}.", required=required, finer=finer))
    return thread, required


def _choose_by_trials(sheet: Worksheet, pull: Pull, search: Search) -> tuple[Thread, Term]:
    final = _required_unknown(pull)
    with sheet.section(_("First approximation")):
        strength = allowable.yield_strength(sheet)
        s = constant("safety_first", "s′", allowable.safety_of(_FIRST_GUESS, sheet[material.STEEL]))
        text = _("The safety factor depends on the diameter, which is not known yet. We start from M16, with {safety}.")
        sheet.note(text(safety=s))
        allowed = materials.by_safety(
            sheet, allowable.TENSION.but(name="allowable_first", symbol="[σ′_t]|[σ′_р]"), strength, s
        )
        estimate = _required(sheet, pull, allowed, final.but(name="diameter_first", symbol="d′"))
    with sheet.section(_("Choice of the thread")):
        unknown = THREAD_CHOSEN.but(
            idea=_("Try the threads near the estimate, each with its own safety factor. Keep to the first row.")
        )
        reason = _("The smallest thread of the first row that holds with its own safety factor is {chosen}.")
        thread = search.choose(sheet, unknown, reason, [estimate])
        start = next((size for size in search.sizes if size.row == 1 and pull.diameter(size) >= estimate.value), None)
        header = [Notation("s"), _("{symbol}, mm", symbol=Notation(final.symbol)), _diameter_column(pull)]
        search.show(sheet, header, partial(_trial, sheet, pull), start)
    with sheet.section(_("With the safety factor of this thread")):
        # Many stop at the first approximation and take the next thread up.
        return thread, _required(sheet, pull, allowable.tension(sheet, thread), others=[estimate])


def _trial(sheet: Worksheet, pull: Pull, thread: Thread) -> list[Amount]:
    """The thread's own safety factor, the diameter required with it, and the diameter that the thread has."""
    required = sheet.size_where(pull.stress, constant("allowed", "", allowable.tension_for(sheet, thread)))
    safety = allowable.safety_of(thread, sheet[material.STEEL])
    actual = pull.diameter(thread)
    # Three figures of a near miss could fall on the wrong side of the thread's own diameter.
    needed = Amount(round(required, 3), exact=True) if abs(required - actual) < 0.05 else Amount(required)
    return [Amount(safety), needed, Amount(actual, exact=True)]


def _diameter_column(pull: Pull) -> Phrase:
    return _("{symbol}, mm", symbol=Notation(_EFFECTIVE.symbol if pull.effective else "d_1"))


def _answer_trials(sheet: Worksheet, pull: Pull, search: Search, thread: Thread, required: Term) -> None:
    """The required diameter holds for the chosen thread alone, so a rejected one that seems to meet it is explained."""
    safety = sheet.solution.terms[allowable.SAFETY_BY_DIAMETER.name]
    text = _("The thread is {thread} (with its own safety factor, {safety}, it needs {required}).")
    sheet.answer(text(thread=thread.title, safety=safety, required=required), required, THREAD_CHOSEN)
    rejected = [size for size in search.sizes if size.d < thread.d and not search.serves(size)]
    if rejected and pull.diameter(rejected[-1]) >= required.value:
        s, needed, actual = _trial(sheet, pull, rejected[-1])
        text = _("{thread} will not do: its factor is larger, s = {s}, and its diameter {actual} < {needed} mm.")
        sheet.answer(text(thread=rejected[-1].title, s=s, actual=actual, needed=needed))
