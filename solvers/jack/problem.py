"""A screw jack with a trapezoidal thread and a bronze nut: task 100."""

import math
from dataclasses import replace
from functools import partial
from random import Random

from solvers.core.common import percent
from solvers.core.fields import Raw
from solvers.core.formula import Term
from solvers.core.phrase import Phrase, _
from solvers.core.problem import Problem, Rule
from solvers.core.quantities import LENGTH, Amount
from solvers.core.solution import Check
from solvers.core.worksheet import Worksheet
from solvers.jack import capacity, design, effort, inputs, nut, screw
from solvers.jack.screw import Screw
from solvers.standards.sizes import normal_size_up, whole_up
from solvers.standards.trapezoidal import TrapezoidalThread, trapezoidal_threads

_TURNS_AND_WEAR = _("Height of the nut and wear")


def write(sheet: Worksheet) -> None:
    allowed = screw.allowable_stress(sheet)
    designing = sheet[inputs.FIND] == "size"
    required = design.required_diameter(sheet) if designing else None
    if thread := sheet.get(inputs.THREAD):
        with sheet.section(design.THREAD.title):
            Screw.of(thread).describe(sheet)
    else:
        assert required
        thread = design.choose_thread(sheet, required, partial(_flaw, sheet, allowed))
    sheet.solution.figure = thread
    pair = Screw.of(thread)

    if sheet[inputs.FIND] == "force":
        locking, turns = screw.check_self_locking(sheet, pair, final=False), _turns_of_given_nut(sheet, pair)
        capacity.find_force(sheet, pair, turns.actual, locking, allowed)
        effort.find_efficiency(sheet, locking)
    else:
        locking, turns, *checks = _check_screw(sheet, pair, allowed)
        if designing or sheet.get(inputs.NUT_DIAMETER):
            checks.append(nut.check_body(sheet, pair))
        if designing or sheet.get(inputs.COLLAR_DIAMETER):
            checks.append(nut.check_collar(sheet, pair))
        if required:
            _answer_sizes(sheet, thread, required)
        _answer_checks(sheet, checks, pair, allowed)
        effort.find_efficiency(sheet, locking)
        effort.find_handle_force(sheet, pair)
    if not sheet.get(inputs.LIFT):
        if designing:
            _answer_lift(sheet, thread)
        sheet.answer(_("Buckling is not checked, since the height of lift is not given."))
    if not turns.holds:
        text = _(
            "The nut has over 10 turns ({turns}), and the last of them carry almost nothing. Take a coarser pitch."
        )
        sheet.warn(text(turns=turns.actual))


def _turns_of_given_nut(sheet: Worksheet, pair: Screw) -> Check:
    with sheet.section(_TURNS_AND_WEAR):
        return screw.count_turns(sheet, pair, sheet[inputs.NUT_HEIGHT])


def _check_screw(sheet: Worksheet, pair: Screw, allowed: Term) -> list[Check]:
    """Self-locking, the turns, wear, strength and, with a lift, buckling."""
    locking = screw.check_self_locking(sheet, pair)
    with sheet.section(_TURNS_AND_WEAR):
        H = sheet.get(inputs.NUT_HEIGHT) or nut.required_height(sheet, pair)
        turns = screw.count_turns(sheet, pair, H)
        wear = screw.check_wear(sheet, pair, turns.actual)
        if not sheet.get(inputs.NUT_HEIGHT):
            nut.accept_height(sheet, H)
    return [locking, turns, wear, *screw.check_strength(sheet, pair, locking, allowed)]


def _drafted(sheet: Worksheet, allowed: Term, thread: TrapezoidalThread) -> list[Check]:
    """The checks as they would come out with another thread, with nothing written down."""
    solution = sheet.solution
    blank = replace(solution, sections=[], results={}, terms={})
    draft = Worksheet(blank, PROBLEM.case(solution.values, unattended=True).fields, {})
    return _check_screw(draft, Screw.of(thread), allowed)


def _flaw(sheet: Worksheet, allowed: Term, thread: TrapezoidalThread) -> Check | None:
    locking, turns, wear, *strength = _drafted(sheet, allowed, thread)
    return next((check for check in (wear, locking, turns, *strength) if not check.holds), None)


def _answer_sizes(sheet: Worksheet, thread: TrapezoidalThread, required: Term) -> None:
    terms = sheet.solution.terms
    H, D, D_1, a = (terms[name] for name in ("nut_height", "nut_diameter", "collar_diameter", "collar_height"))
    chosen = [] if sheet.get(inputs.THREAD) else [design.THREAD]
    sheet.seek(_("the thread, the sizes of the nut and the efficiency"))
    text = _("Thread {thread} with {actual} (wear needs {required:value}).")
    sheet.answer(text(thread=thread.title, actual=Screw.of(thread).d_2, required=required), required, *chosen)
    sheet.answer(_("Nut: {nut}. Collar: {collar}.", nut=[H, D], collar=[D_1, a]), H, D, D_1)


def _answer_lift(sheet: Worksheet, thread: TrapezoidalThread) -> None:
    least, most = (Amount(times * thread.diameter, LENGTH, exact=True) for times in (4, 10))
    text = _("The height of lift is taken as l_0 = (4…10)·d, that is from {least} to {most}.")
    sheet.answer(text(least=least, most=most))


def _answer_checks(sheet: Worksheet, checks: list[Check], pair: Screw, allowed: Term) -> None:
    checking = sheet[inputs.FIND] == "check"
    if checking:
        sheet.seek(_("whether the jack is strong enough"))
        sheet.solution.finals += [check.actual.name for check in checks]
    failed = [check for check in checks if not check.holds]
    for check in failed:
        text = _("{condition}: the condition is not met, {actual} {relation} {limit}.")
        relation = ">" if check.relation == "≤" else "<"
        sheet.answer(text(condition=check.title, actual=check.actual, relation=relation, limit=check.limit))
        if remedy := checking and _larger_nut(sheet, check, pair):
            sheet.answer(remedy)
    if any(check.title in (screw.STRENGTH, screw.BUCKLING) or not checking for check in failed):
        sheet.answer(_larger_thread(sheet, pair.thread, allowed))
    if not failed:
        worst = max(checks, key=lambda check: check.utilisation)
        text = _("Wear and strength are within limits. Nearest to its limit, at {share} %: {condition:lower}.")
        sheet.answer(text(share=percent(worst.utilisation), condition=worst.title))


def _larger_nut(sheet: Worksheet, check: Check, pair: Screw) -> Phrase | None:
    if check.title == screw.WEAR:
        size = whole_up(sheet[inputs.NUT_HEIGHT].value * check.utilisation)
        if size > screw.MOST_TURNS.value * pair.P.value:
            return _("A nut tall enough would have over 10 turns, so a larger thread is needed.")
        sizes = {inputs.NUT_HEIGHT: size}
    elif check.title in (nut.BODY, nut.COLLAR):
        F, D = sheet[inputs.LOAD].value, sheet[inputs.NUT_DIAMETER].value
        wider = _ring_for(1.3 * F / sheet[inputs.NUT_ALLOWABLE].value, pair.d.value, D)
        sizes = {inputs.NUT_DIAMETER: wider} if check.title == nut.BODY else {}
        # A wider nut takes away the collar's seat, so the collar is sized round the new one.
        if collar := sheet.get(inputs.COLLAR_DIAMETER):
            needed = _ring_for(F / sheet[inputs.COLLAR_ALLOWABLE].value, wider, collar.value)
            sizes |= {inputs.COLLAR_DIAMETER: needed} if needed > collar.value else {}
    else:
        return None
    return _(
        "It is met with {size}.", size=[each.term(Amount(size, LENGTH, exact=True)) for each, size in sizes.items()]
    )


def _ring_for(area: float, inner: float, outer: float) -> float:
    """The outer diameter as it is if the ring has that area, or else the normal size that gives it."""
    required = math.sqrt(inner**2 + 4 * area / math.pi)
    return outer if outer >= required else normal_size_up(required)


def _larger_thread(sheet: Worksheet, thread: TrapezoidalThread, allowed: Term) -> Phrase:
    larger = (each for each in design.order_of_trial() if each.pitch_diameter > thread.pitch_diameter)
    if enough := next((each for each in larger if not _flaw(sheet, allowed, each)), None):
        return _("The thread {thread} would do.", thread=enough.title)
    return _("No larger thread in my table meets every condition. Lower the load or shorten the lift.")


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["size", "size", "size", "check", "force"])
    pressure, lift = random.choice([8, 9, 10]), random.choice([None, "200 mm", "250 mm", "300 mm"])
    raw: dict[str, Raw] = {"find": find, "allowable_pressure": f"{pressure} MPa", "lift": lift}
    if find == "size":
        ratio = random.choice([1.5, 1.6, 1.8])
        return raw | {"force": f"{random.randrange(20, 85, 5)} kN", "nut_ratio": ratio, "thread": None}
    thread = random.choice(
        [each for each in trapezoidal_threads() if each.preferred_pitch and 36 <= each.diameter <= 60]
    )
    height, diameter = random.choice([8, 9, 10]) * thread.pitch, normal_size_up(1.35 * thread.diameter)
    raw |= {
        "thread": thread.designation,
        "nut_height": f"{height:g} mm",
        "nut_diameter": f"{diameter:g} mm",
        "collar_diameter": f"{normal_size_up(1.2 * diameter):g} mm",
    }
    by_wear = math.pi * thread.pitch_diameter * height / 2 * pressure
    return raw | ({"force": f"{round(by_wear * random.uniform(0.7, 1.15) / 1000)} kN"} if find == "check" else {})


PROBLEM = Problem(
    "jack",
    _("Screw pair of a jack"),
    button=_("Screw jack"),
    words=r"домкрат|винтов\w+ пар|\bjack\b|power screw",
    fields=inputs.FIELDS,
    rules=[
        Rule(
            [inputs.NUT_DIAMETER, inputs.THREAD],
            lambda D, thread: thread.nut_major < D,
            _("The nut must be wider than the thread cut in it, but {nut_diameter}. {thread}."),
        ),
        Rule(
            [inputs.COLLAR_DIAMETER, inputs.NUT_DIAMETER],
            lambda collar, nut: collar > nut,
            _("The collar must be wider than the nut, but {collar_diameter} and {nut_diameter}."),
        ),
    ],
    write=write,
    invent=invent,
)
