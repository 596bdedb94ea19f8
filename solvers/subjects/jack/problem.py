"""A screw jack with a trapezoidal thread and a bronze nut: task 100."""

import math
from dataclasses import replace
from functools import cache, partial
from random import Random

from solvers.authoring import *
from solvers.standards.trapezoidal import TrapezoidalThread, trapezoidal_threads
from solvers.subjects.jack import capacity, design, effort, inputs, lift, nut, screw
from solvers.subjects.jack.screw import Screw

_TURNS_AND_WEAR = _("Height of the nut and wear")
_FEWEST_TURNS = 3


def write(sheet: Worksheet) -> None:
    allowed = screw.allowable_stress(sheet)
    designing = sheet[inputs.FIND] == "size"
    required = design.required_diameter(sheet) if designing else None
    if thread := sheet.get(inputs.THREAD):
        with sheet.section(design.THREAD.title):
            Screw.of(thread).describe(sheet)
    else:
        assert required
        thread = design.choose_thread(sheet, required, cache(partial(_flaw, sheet, allowed)))
    sheet.solution.figure = pair = Screw.of(thread)

    if sheet[inputs.FIND] == "force":
        locking = screw.check_self_locking(sheet, pair)
        with sheet.section(_TURNS_AND_WEAR):
            turns = screw.count_turns(sheet, pair, sheet[inputs.NUT_HEIGHT])
            z = screw.working_turns(sheet, turns)
        load = capacity.find_force(sheet, pair, z, locking, allowed)
        effort.find_efficiency(sheet, pair, locking)
    else:
        load = sheet[inputs.LOAD]
        locking, turns, *checks = _check_screw(sheet, pair, allowed)
        if designing or sheet.get(inputs.NUT_DIAMETER):
            checks.append(nut.check_body(sheet, pair))
        if designing or sheet.get(inputs.COLLAR_DIAMETER):
            checks.append(nut.check_collar(sheet, pair))
        if designing or sheet.get(inputs.COLLAR_HEIGHT):
            checks.append(nut.check_collar_shear(sheet))
        if required:
            _answer_sizes(sheet, thread, required)
        _answer_checks(sheet, checks, turns, pair, allowed)
        effort.find_efficiency(sheet, pair, locking)
        effort.find_handle_force(sheet, pair)
    if not sheet.get(inputs.LIFT):
        lift.answer_lift(sheet, pair, load)
    _state_limits(sheet, turns)


def _state_limits(sheet: Worksheet, turns: Check) -> None:
    if not turns.holds and not turns.final:
        text = _("The nut has over 10 turns ({turns}). The last carry almost nothing, so only 10 are counted.")
        sheet.warn(text(turns=turns.actual))
    if turns.actual.value < _FEWEST_TURNS:
        sheet.warn(_("A nut of so few turns ({turns}) will not hold the screw upright.", turns=turns.actual))
    missing = {
        inputs.NUT_DIAMETER: _("the nut's body and collar, whose sizes are not given"),
        inputs.COLLAR_DIAMETER: _("the collar, whose sizes are not given"),
        inputs.COLLAR_HEIGHT: _("the collar in shear, since its height is not given"),
    }
    if part := next((part for size, part in missing.items() if size.name not in sheet.solution.terms), None):
        sheet.leave_unchecked(part)
    sheet.leave_unchecked(_("the strength of the handle and of the jack's housing"))


def _check_screw(sheet: Worksheet, pair: Screw, allowed: Term) -> list[Check]:
    """Self-locking, the number of turns, their wear and shear, the screw's strength and, with a lift, buckling."""
    locking = screw.check_self_locking(sheet, pair)
    with sheet.section(_TURNS_AND_WEAR):
        H = sheet.get(inputs.NUT_HEIGHT)
        if H is None:
            required = nut.required_height(sheet, pair)
            accepted = nut.accept_height(sheet, required)
            # The booklet counts the turns of the unrounded height. A student's own height is checked as it is.
            H = required if accepted.value == whole_up(required.value) else accepted
        turns = screw.count_turns(sheet, pair, H)
        z = screw.working_turns(sheet, turns)
        wear = screw.check_wear(sheet, pair, z, turns.actual)
    with sheet.section(nut.TURNS):
        shear = nut.check_turns(sheet, pair, z)
    return [locking, turns, wear, shear, *screw.check_strength(sheet, pair, locking, allowed)]


def _drafted(sheet: Worksheet, allowed: Term, thread: TrapezoidalThread) -> list[Check]:
    """The checks as they would come out with another thread, with nothing written down."""
    solution = sheet.solution
    blank = replace(solution, sections=[], results={}, terms={})
    draft = Worksheet(blank, PROBLEM.case(solution.values, unattended=True).fields, {})
    return _check_screw(draft, Screw.of(thread), allowed)


def _flaw(sheet: Worksheet, allowed: Term, thread: TrapezoidalThread) -> Check | None:
    locking, turns, wear, *strength = _drafted(sheet, allowed, thread)
    # Too many turns come first: the wear is then counted on ten, and may fail for that reason alone.
    checks = (turns, wear, locking, *strength)
    return next((check for check in checks if check.final and not check.holds), None)


def _answer_sizes(sheet: Worksheet, thread: TrapezoidalThread, required: Term) -> None:
    terms = sheet.solution.terms
    H, D, D_1, a = (terms[name] for name in ("nut_height", "nut_diameter", "collar_diameter", "collar_height"))
    chosen = [] if sheet.get(inputs.THREAD) else [design.THREAD]
    sheet.seek(_("the thread, the sizes of the nut and the efficiency"))
    text = _("Thread {thread} with {actual} (wear needs {required:value}).")
    sheet.answer(text(thread=thread.title, actual=Screw.of(thread).d_2, required=required), required, *chosen)
    sheet.answer(_("Nut: {nut}. Collar: {collar}.", nut=[H, D], collar=[D_1, a]), H, D, D_1)


def _answer_checks(sheet: Worksheet, checks: list[Check], turns: Check, pair: Screw, allowed: Term) -> None:
    """The failures with their remedies, or else the check nearest to its limit."""
    checking = sheet[inputs.FIND] == "check"
    if checking:
        sheet.seek(_("whether the jack is strong enough"))
        sheet.solution.finals += [each.actual.name for each in checks if each.title != nut.TURNS or not each.holds]
    failed = [check for check in checks if not check.holds]
    for check in failed or [max(checks, key=lambda check: check.utilisation)]:
        sheet.answer(verdict(check))
        remedy = _larger_nut(sheet, check, pair) if checking and failed else None
        if remedy and remedy not in sheet.solution.answer:
            sheet.answer(remedy)
    if crowded := turns.final and not turns.holds:
        text = _("{subject} is not sufficient: the nut has over 10 turns, {turns}.")
        sheet.answer(text(subject=turns.subject, turns=turns.actual))
    if crowded or any(check.title in (screw.STRENGTH, screw.BUCKLING) or not checking for check in failed):
        sheet.answer(_other_thread(sheet, pair.thread, allowed))


def _larger_nut(sheet: Worksheet, check: Check, pair: Screw) -> Phrase | None:
    if check.title in (screw.WEAR, nut.TURNS):
        size = whole_up(sheet[inputs.NUT_HEIGHT].value * check.utilisation)
        if size > screw.MOST_TURNS.value * pair.P.value:
            return _("A nut tall enough would have over 10 turns, so a larger thread is needed.")
        sizes = {inputs.NUT_HEIGHT: size}
    elif check.title == nut.COLLAR_SHEAR:
        size = whole_up(sheet[inputs.COLLAR_HEIGHT].value * check.utilisation)
        if size >= sheet[inputs.NUT_HEIGHT].value:
            return None
        sizes = {inputs.COLLAR_HEIGHT: size}
    elif check.title in (nut.BODY, nut.COLLAR):
        F, D = sheet[inputs.LOAD].value, sheet[inputs.NUT_DIAMETER].value
        wider = _ring_for(nut.TORSION * F / sheet[inputs.NUT_ALLOWABLE].value, pair.d.value, D)
        sizes = {inputs.NUT_DIAMETER: wider} if check.title == nut.BODY else {}
        # A wider nut takes away the collar's seat, so the collar is sized round the new one.
        if collar := sheet.get(inputs.COLLAR_DIAMETER):
            needed = _ring_for(F / sheet[inputs.COLLAR_ALLOWABLE].value, wider, collar.value)
            sizes |= {inputs.COLLAR_DIAMETER: needed} if needed > collar.value else {}
    else:
        return None
    terms = [each.term(Amount(size, LENGTH, exact=True)) for each, size in sizes.items()]
    return _("It is met with {size}.", size=terms)


def _ring_for(area: float, inner: float, outer: float) -> float:
    """The outer diameter as it is if the ring has that area, or else the normal size that gives it."""
    required = math.sqrt(inner**2 + 4 * area / math.pi)
    return outer if outer >= required else normal_size_up(required)


def _other_thread(sheet: Worksheet, thread: TrapezoidalThread, allowed: Term) -> Phrase:
    # In a design the nut follows the thread, so a coarser pitch of the same diameter may be enough.
    designing = sheet[inputs.FIND] == "size"
    others = (each for each in design.order_of_trial() if designing or each.pitch_diameter > thread.pitch_diameter)
    enough = next((each for each in others if not _flaw(sheet, allowed, each)), None)
    if enough is None:
        return _("No larger thread in my table meets every condition. Lower the load or shorten the lift.")
    if sheet.get(inputs.NUT_DIAMETER):
        return _("The screw will hold with the thread {thread}; find the nut's diameters anew.", thread=enough.title)
    return _("The thread {thread} would do.", thread=enough.title)


def invent(random: Random) -> dict[str, Raw]:
    find = random.choice(["size", "size", "size", "check", "force"])
    pressure, height_of_lift = random.choice([8, 9, 10]), random.choice([None, "200 mm", "250 mm", "300 mm"])
    raw: dict[str, Raw] = {"find": find, "allowable_pressure": f"{pressure} MPa", "lift": height_of_lift}
    if find == "size":
        ratio = random.choice([1.5, 1.6, 1.8])
        return raw | {"force": f"{random.randrange(20, 85, 5)} kN", "nut_ratio": ratio, "thread": None}
    usual = [each for each in trapezoidal_threads() if each.preferred_pitch and 36 <= each.diameter <= 60]
    thread = random.choice(usual)
    height, diameter = random.choice([8, 9, 10]) * thread.pitch, normal_size_up(1.35 * thread.diameter)
    raw |= {
        "thread": thread.designation,
        "nut_height": f"{height:g} mm",
        "nut_diameter": f"{diameter:g} mm",
        "collar_diameter": f"{normal_size_up(1.2 * diameter):g} mm",
    }
    by_wear = math.pi * thread.pitch_diameter * height / 2 * pressure
    return raw | ({"force": f"{round(by_wear * random.uniform(0.7, 1.15) / 1000)} kN"} if find == "check" else {})


_THREAD_KINDS = r"(?:упорн|прямоугольн|квадратн|метрическ|треугольн|кругл)"
_PREMISES = [
    STEADY_LOAD,
    Premise(
        "axial_load",
        _("the load acts along the screw's axis"),
        denied_by=r"эксцентр|внецентр|eccentric|off-cent|(?:боков|поперечн)\w+ (?:сил|нагрузк)|(?:side|lateral) load",
        declined=_("The statement has a load off the screw's axis. I do not calculate the bending of a jack's screw."),
    ),
    Premise("materials", _("values not given are those for a steel screw in a greased bronze nut")),
    Premise(
        "single_trapezoidal",
        None,
        denied_by=(
            rf"{_THREAD_KINDS}\w+(?: \w+заходн\w+)? резьб|резьб\w*(?: винта| \w+заходн\w+,?)?[ :—–-]+{_THREAD_KINDS}"
            r"|(?:дву|тре|четыре)х-?заход|многозаход|\b[2-9]-?х? ?-?заход|заходов(?: резьбы)?(?: \w{1,3})?[ =—–-]+[2-9]"
            r"|\d ?\([pр] ?\d+\)|(?:square|buttress|metric|acme) thread|(?:double|two|three|triple|multi)[ -]start"
        ),
        declined=_("The statement names another kind of thread. I calculate only a single-start trapezoidal one."),
    ),
    Premise(
        "plain_screw",
        None,
        denied_by=r"гидравлич|реечн|ромбич|телескопич|шарико-?винт|hydraulic|scissor|telescopic|ball screw",
        declined=_("The statement names another kind of jack. I calculate only one whose screw lifts the load itself."),
    ),
]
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
        Rule(
            [inputs.COLLAR_HEIGHT, inputs.NUT_HEIGHT],
            lambda collar, nut: collar < nut,
            _("The collar must be lower than the whole nut, but {collar_height} and {nut_height}."),
        ),
    ],
    write=write,
    invent=invent,
    premises=_PREMISES,
)
