"""A tightened bolt under a variable axial force: its static strength, and its safety against yield and by amplitude."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from random import Random

from solvers.authoring import *
from solvers.standards.rounding import rounded_up
from solvers.standards.threads import Thread
from solvers.subjects.bolts import allowable, answers, forces, inputs, practice, preload, premises, stiffness, tension
from solvers.subjects.bolts import fatigue_inputs as given
from solvers.subjects.bolts.compliance import CORE_AREA
from solvers.subjects.bolts.foundation import Margin
from solvers.subjects.bolts.selection import THREAD_CHOSEN, Search, load_bearing_threads

# The lowest tightening factor of the textbooks.
_LEAST_MARGIN = constant("least_margin", "[K]", 1.25)
_STATIC = _("The static strength of the bolt")
_NO_YIELD = _("The resistance of the bolt to yielding")
_ENDURES = _("The endurance of the bolt")

_WHY_YIELD = _("The greatest stress of the cycle may reach the yield strength divided by its safety factor.")
_WHY_STATIC = _(
    "The bolt must also stand the greatest force as if it were steady, with the safety factor that its tightening "
    "calls for."
)
_WHY_AMPLITUDE = _("The amplitude may reach the limiting one divided by its safety factor.")
_NO_NOTCH = Mistake("no_notch", _("The endurance limit of a smooth specimen is used. The thread lowers it."))
_RANGE = Mistake("range_for_amplitude", _("This is the whole swing of the stress. The amplitude is half of it."))
_NO_CHI = Mistake("no_chi", _("The whole swing of the force is given to the bolt. It gets only a share of it."))


@dataclass(frozen=True)
class _Steel:
    yields: Term
    amplitude: Term


def write(sheet: Worksheet) -> None:
    steel = _limiting_stresses(sheet)
    if not allowable.depends_on_size(sheet):
        allowable.tension(sheet)
    find = sheet[given.FIND]
    F = _find_force(sheet, steel) if find == "force" else sheet[given.GREATEST]
    tight = _preload(sheet, F)
    thread = _choose(sheet, steel, F, tight) if find == "thread" else sheet[inputs.THREAD]
    checks = _check(sheet, steel, F, tight, thread)
    if find == "check":
        for check in checks:
            answer_check(sheet, check, _("the safety factors"))
        _advise(sheet, checks, thread)
    if sheet.get(given.PRELOAD):
        _check_closed(sheet, F, tight)
    else:
        sheet.answer(_("The bolt must be tightened to {preload}.", preload=tight))


def _limiting_stresses(sheet: Worksheet) -> _Steel:
    with sheet.section(_("Limiting stresses")):
        smooth, K = sheet[given.ENDURANCE] * sheet[given.SIZE] * sheet[given.SURFACE], sheet[given.NOTCH]
        yields = allowable.yield_strength(sheet)
        limit = Sought("amplitude_limit", "σ_alim", STRESS, _("Limiting amplitude")).explained(
            idea=_("Go from a smooth small specimen to a real bolt with its thread."),
            why=_(
                "The root of the thread is a sharp notch, so a bolt stands several times less than a smooth specimen."
            ),
        )
        notch_multiplied = Mistake(
            "notch_multiplied", _("The concentration factor is multiplied in. A notch weakens a bolt.")
        )
        steel = _Steel(yields, sheet.step(limit, smooth / K, {notch_multiplied: smooth * K, _NO_NOTCH: smooth}))
    if sheet[given.ENDURANCE].value >= yields.value:
        text = _("The endurance limit of a steel is below its yield strength, but here {endurance} and {strength}.")
        sheet.warn(text(endurance=sheet[given.ENDURANCE], strength=yields))
    return steel


def _find_force(sheet: Worksheet, steel: _Steel) -> Term:
    allowed, floor = allowable.tension(sheet, sheet[inputs.THREAD]), max(0, sheet[given.LEAST].value)
    greatest = Sought("force_max", "F_max", FORCE, _("Allowable force"), rounding="down").explained(
        idea=_("All the conditions must be met at once."),
        why=_("The condition that allows the least force governs. Against opening a margin of at least 1.25 is kept."),
    )
    with sheet.section(greatest.title):
        limits, static = _forces_allowed(sheet, steel, allowed)
        if static.value > floor:
            limits.append((static, _STATIC))
        F = preload.least_margin(sheet, greatest, limits)
    if F.value <= floor:
        reason = _("The preload and the least force leave this bolt no room for more. Take a larger or stronger one.")
        raise Refusal(reason, inputs.THREAD.name)
    sheet.seek(_("the allowable force {force:symbol}", force=F))
    if static.value > floor:
        sheet.answer(_("The force on one bolt may rise to {force}.", force=F), F)
        preload.answer_weakest(sheet, limits)
    else:
        text = _(
            "No variable load can be allowed: the preload and the least force already fail the static check. "
            "The other conditions alone would allow {force}."
        )
        sheet.answer(text(force=F), F)
    return F


def _forces_allowed(sheet: Worksheet, steel: _Steel, allowed: Term) -> tuple[list[Margin], Term]:
    """By each condition; that by the static strength stands apart."""
    χ, least, tight = sheet[inputs.CHI], sheet[given.LEAST], sheet.get(given.PRELOAD)

    def load_at(peak: Formula) -> Formula:
        return (peak - forces.TORSION * tight) / χ if tight else peak / forces.load_factor(sheet)

    A = _area(sheet, sheet[inputs.THREAD])
    swing = 2 * steel.amplitude * A / (χ * sheet[given.BY_AMPLITUDE])
    by_yield = Sought(
        "force_for_yield", "[F_y]|[F_т]", FORCE, _("Force allowed against yield"), rounding="down"
    ).explained(idea=_("Express the greatest force from the condition for the greatest stress."), why=_WHY_YIELD)
    by_amplitude = by_yield.but(
        name="force_for_amplitude",
        symbol="[F_a]",
        title=_("Force allowed by amplitude"),
        idea=_("Express the greatest force from the condition for the amplitude."),
        why=_WHY_AMPLITUDE,
    )
    mistakes = {_RANGE: least + swing / 2, _NO_CHI: least + swing * χ}
    limits: list[Margin] = [
        (sheet.step(by_yield, load_at(steel.yields * A / sheet[given.AGAINST_YIELD])), _NO_YIELD),
        (sheet.step(by_amplitude, least + swing, mistakes), _ENDURES),
    ]
    if tight:
        limits.append((_opening_force(sheet, tight) / _LEAST_MARGIN, preload.STAYS_CLOSED))
    by_static = by_yield.but(
        name="force_for_static",
        symbol="[F_st]|[F_стат]",
        title=_("Force allowed by the static strength"),
        why=_WHY_STATIC,
    )
    return limits, sheet.step(by_static, load_at(allowed * A))


def _preload(sheet: Worksheet, F: Term) -> Term:
    χ, tight = sheet[inputs.CHI], sheet.get(given.PRELOAD)
    if tight is None:
        return forces.preload_against_opening(sheet, F)
    least = (1 - χ.value) * F.value
    if tight.value < least * (1 - 1e-9):
        reason = _(
            "With {preload} the joint opens under the load, and the bolt takes blows. "
            "It needs more than {least}, and under a variable load 2.5…4 times that."
        )
        raise Refusal(reason(preload=tight, least=Amount(rounded_up(least), FORCE)), given.PRELOAD.name)
    return tight


def _choose(sheet: Worksheet, steel: _Steel, F: Term, tight: Term) -> Thread:
    with sheet.section(_("Choice of the thread")):
        peak = forces.design_force(sheet, tight, F)
        for_yield, for_amplitude = _diameters(sheet, steel, F, peak)
        required = max(for_yield, for_amplitude, key=lambda size: size.value)
        needed: Callable[[Thread], float] = partial(_needed, sheet, required.value, peak.value)
        if _search(needed).best is None:
            # The static check then fails in the answer, beside the size that the safety factors ask for.
            needed = partial(_needed, sheet, required.value, 0)
        else:
            sheet.note(
                _("The table also allows for the static check, made below, with each thread's own allowable stress.")
            )
        search = _search(needed)
        reason = _("The smallest coarse thread of the first row that is thick enough is {chosen}.")
        thread = search.choose(sheet, THREAD_CHOSEN, reason, [for_yield, for_amplitude])
        header = [_("{symbol}, mm", symbol=Notation("d_1")), _("Needed, mm")]
        search.show(sheet, header, lambda size: [Amount(size.d1, exact=True), Amount(needed(size))])
    sheet.seek(_("the thread"))
    if all(search.serves(size) or size.d1 < required.value for size in search.tried()):
        text = _("The thread is {thread} (the calculation needs {required}).")
    else:
        text = _("The thread is {thread}, for the static strength: the safety factors alone need {required}.")
    sheet.answer(text(thread=thread.title, required=required), required, THREAD_CHOSEN)
    search.mention_second_row(sheet)
    return thread


def _diameters(sheet: Worksheet, steel: _Steel, F: Term, peak: Term) -> tuple[Term, Term]:
    χ, swing = sheet[inputs.CHI], F - sheet[given.LEAST]
    d1_yield = Sought("d1_for_yield", "d_1y|d_1т", LENGTH, _("Minor diameter required against yield")).explained(
        idea=_("Express the diameter from the condition for the greatest stress."), why=_WHY_YIELD
    )
    for_yield = sheet.step(d1_yield, sqrt(4 * peak * sheet[given.AGAINST_YIELD] / (PI * steel.yields)))
    square = 2 * χ * swing * sheet[given.BY_AMPLITUDE] / (PI * steel.amplitude)
    d1_amplitude = Sought("d1_for_amplitude", "d_1a", LENGTH, _("Minor diameter required by amplitude")).explained(
        idea=_("Express the diameter from the condition for the amplitude."), why=_WHY_AMPLITUDE
    )
    for_amplitude = sheet.step(d1_amplitude, sqrt(square), {_RANGE: sqrt(2 * square), _NO_CHI: sqrt(square / χ)})
    return for_yield, for_amplitude


def _search(needed: Callable[[Thread], float]) -> Search:
    return Search(load_bearing_threads(), lambda thread: thread.d1 >= needed(thread) * (1 - 1e-9))


def _needed(sheet: Worksheet, for_safety: float, peak: float, thread: Thread) -> float:
    """The minor diameter that all the conditions ask of a thread: the static one has that thread's own factor."""
    return max(for_safety, math.sqrt(4 * peak / (math.pi * allowable.tension_for(sheet, thread))))


def _check(sheet: Worksheet, steel: _Steel, F: Term, tight: Term, thread: Thread) -> list[Check]:
    with sheet.section(_("Cycle of the stress")):
        σ0, σa, peak = _cycle(sheet, F, tight, _area(sheet, thread))
    against_yield = Sought("safety_yield", "S_y|S_т", NUMBER, _("Safety against yield")).explained(
        idea=_("The bolt must not be stretched for good even once."),
        why=_("A bolt that has yielded stays longer and loses its preload."),
    )
    with sheet.section(against_yield.title):
        preload_only = Mistake("preload_only", _("Only the stress from tightening is taken. The load adds to it."))
        Sy = sheet.step(against_yield, steel.yields / peak, {preload_only: steel.yields / σ0})
        first = sheet.check(against_yield.title, Sy, sheet[given.AGAINST_YIELD], "≥", of=_NO_YIELD)
    by_amplitude = Sought("safety_amplitude", "S_a", NUMBER, _("Safety by amplitude")).explained(
        idea=_("A crack grows from the changing part of the stress."),
        why=_(
            "The limiting amplitude of a thread hardly depends on the mean stress, so amplitudes alone are compared."
        ),
    )
    with sheet.section(by_amplitude.title):
        peak_for_amplitude = Mistake(
            "peak_for_amplitude", _("The greatest stress is used where the amplitude belongs.")
        )
        mistakes = {peak_for_amplitude: steel.amplitude / peak, _NO_NOTCH: sheet[given.ENDURANCE] / σa}
        Sa = sheet.step(by_amplitude, steel.amplitude / σa, mistakes)
        second = sheet.check(by_amplitude.title, Sa, sheet[given.BY_AMPLITUDE], "≥", of=_ENDURES)
    title = _("Static check")
    with sheet.section(title):
        sheet.note(_WHY_STATIC)
        allowed = allowable.tension(sheet, thread)
        static = sheet.check(title, peak, allowed, of=_STATIC)
        tension.add_cautions(sheet, thread, allowed)
    return [first, second, static]


def _area(sheet: Worksheet, thread: Thread) -> Term:
    if known := sheet.solution.terms.get(CORE_AREA.name):
        return known
    d1 = tension.section_diameter(sheet, thread)
    return sheet.step(CORE_AREA, sections.Circle(d1).area, {tension.QUARTER_LOST: PI * d1**2})


def _cycle(sheet: Worksheet, F: Term, tight: Term, A: Term) -> tuple[Term, Term, Term]:
    χ, least = sheet[inputs.CHI], sheet[given.LEAST]
    from_preload = Sought("preload_stress", "σ_pre|σ_зат", STRESS, _("Stress from tightening")).explained(
        idea=forces.DESIGN_FORCE.idea, why=forces.DESIGN_FORCE.why
    )
    σ0 = sheet.step(from_preload, forces.TORSION * tight / A, {forces.NO_TORSION: tight / A})
    swing = F - least
    amplitude = Sought("amplitude", "σ_a", STRESS, _("Stress amplitude")).explained(
        idea=_("The preload is constant. Only the bolt's share of the external force changes."),
        why=_(
            "The amplitude is half the swing of the stress, and the bolt gets the share χ of the swing of the force."
        ),
    )
    σa = sheet.step(amplitude, χ * swing / (2 * A), {_RANGE: χ * swing / A, _NO_CHI: swing / (2 * A)})
    lowest = σ0 + χ * least / A if least.value else σ0
    stress_max = Sought("stress_max", "σ_max", STRESS, _("Greatest stress of the cycle")).explained(
        idea=_("How far is the top of the cycle from its lowest stress?"),
        why=_(
            "The swing is two amplitudes. If the least force is not zero, its share is in the bolt all the time too."
        ),
    )
    one_amplitude = Mistake("one_amplitude", _("One amplitude is added, which gives only the mean stress."))
    steady_lost = Mistake("steady_lost", _("The least force is left out, as if the load fell to zero."))
    mistakes = {one_amplitude: lowest + σa, steady_lost: σ0 + 2 * σa if least.value else None}
    peak = sheet.step(stress_max, lowest + 2 * σa, mistakes)
    if least.value:
        sheet.note(_("The lectures' σ_pre + 2·σ_a is for a load that falls to zero. Here the least force counts too."))
    return σ0, σa, peak


def _advise(sheet: Worksheet, checks: list[Check], thread: Thread) -> None:
    if all(check.holds for check in checks):
        return
    if checks[0].holds and not checks[2].holds:
        text = _(
            "The static check is stricter than that against yield: the stress is the same, but its safety factor "
            "allows for the scatter of tightening. If your course does not ask for it, judge by the other two."
        )
        sheet.answer(text)
    for_safety = thread.d1 * math.sqrt(max(check.utilisation for check in checks[:2]))
    peak = checks[2].actual.value * _area(sheet, thread).value
    answers.advise_thread(sheet, _search(partial(_needed, sheet, for_safety, peak)).best)
    if not checks[1].holds:
        sheet.answer(_("A more compliant bolt or stiffer parts would lower χ, and the amplitude with it."))


def _check_closed(sheet: Worksheet, F: Term, tight: Term) -> None:
    title = _("Check against opening")
    with sheet.section(title):
        margin = sheet.step(stiffness.MARGIN, _opening_force(sheet, tight) / F, asked=False)
        if not sheet.check(title, margin, _LEAST_MARGIN, "≥", of=preload.STAYS_CLOSED).holds:
            sheet.warn(_("The joint is close to opening. Under a variable load a much larger preload is usual."))


def _opening_force(sheet: Worksheet, tight: Term) -> Term:
    opening = stiffness.OPENING.but(
        rounding="down", why=_("Once the joint is open, nothing but the bolt holds the load.")
    )
    return sheet.solution.terms.get(opening.name) or sheet.step(opening, tight / (1 - sheet[inputs.CHI]))


def invent(random: Random) -> dict[str, Raw]:
    bolt_class, endurance = random.choice([("4.6", 140), ("5.6", 180), ("6.8", 210), ("8.8", 280)])
    raw: dict[str, Raw] = {"find": "force", "bolt_class": bolt_class, "endurance": f"{endurance} MPa", "preload": None}
    raw["tightening"] = random.choice(["controlled", "uncontrolled"])
    raw |= {"thread": random.choice(["M16", "M20", "M24", "M30"]), "force_min": f"{random.choice([0, 0, 0.5, 1])} kN"}
    find = random.choice(["check", "check", "thread", "force"])
    return practice.near_limit(
        PROBLEM, raw, find, random, given.GREATEST.name, lambda F: {"force_max": f"{math.ceil(F / 200) / 5:g} kN"}
    )


PROBLEM = Problem(
    "bolt.fatigue",
    _("Bolt under a variable load"),
    button=_("Variable load"),
    words=r"переменн\w+ (?:\w+ )?(?:нагрузк|сил)|амплитуд|выносливост|усталост|fatigue|variable load|amplitude",
    fields=given.FIELDS,
    rules=[
        Rule(
            [given.LEAST, given.GREATEST],
            lambda least, greatest: least < greatest,
            _("The least force, {force_min}, must be below the greatest, {force_max}."),
        )
    ],
    write=write,
    invent=invent,
    premises=[
        Premise(
            "axial_load",
            _("the force acts along the bolt's axis for an unlimited number of cycles"),
            denied_by=(
                r"(?:поперечн|сдвигающ|внецентренн|эксцентричн)\w+ (?:\w+ )?(?:сил|нагрузк)|эксцентриситет|\bсрез"
                r"|(?:transverse|shear|eccentric) (?:\w+ )?(?:force|load)"
            ),
            declined=_(
                "The statement's bolt is sheared or bent. Under a variable load only an axial force is covered."
            ),
        ),
        *premises.TIGHTENING,
        premises.NO_GASKET,
        premises.STANDARD_NUT,
        premises.NO_HEATING,
    ],
)
