"""What it takes to lift the load: the efficiency of the thread and the force on the handle."""

import math

from solvers.authoring import *
from solvers.subjects.jack import inputs
from solvers.subjects.jack.screw import FLANK, Screw

_ONE_WORKER = Amount(300, FORCE, exact=True)
_LEAST_FRICTION = 0.08


def find_efficiency(sheet: Worksheet, screw: Screw, locking: Check) -> None:
    ψ, φ = locking.actual, locking.limit
    efficiency = Sought("efficiency", "η", NUMBER, _("Efficiency of the screw pair")).explained(
        idea=_("Compare the torque that would lift the load without friction with the real one."),
        why=_("Without friction the torque is proportional to the tangent of ψ; with it, to the tangent of ψ + φ′."),
    )
    inverted = Mistake("efficiency_inverted", _("The fraction is upside down: an efficiency is less than one."))
    friction_alone = Mistake("friction_angle_alone", _("The denominator has the friction angle alone, not the sum."))
    η = sheet.step(efficiency, tan(ψ) / tan(ψ + φ), {inverted: tan(ψ + φ) / tan(ψ), friction_alone: tan(ψ) / tan(φ)})
    if locking.holds:
        text = _("{subject} is sufficient: {lead} ≤ {friction}.")
    else:
        text = _(
            "{subject} is not sufficient: {lead} > {friction}, so the load would run down by itself. "
            "It takes a brake, or a pitch of at most {pitch}."
        )
    pitch = Amount(math.pi * screw.d_2.value * math.tan(φ.value), LENGTH, rounding="down")
    sheet.answer(text(subject=locking.subject, lead=ψ, friction=φ, pitch=pitch))
    needed = (tan(ψ) * cos(FLANK)).evaluate()
    if locking.holds and needed > _LEAST_FRICTION:
        text = _("Its margin is small: with good grease f may fall below {friction}, and the load will run down.")
        sheet.answer(text(friction=Amount(needed)))
    sheet.answer(_("The efficiency of the screw pair is {efficiency}.", efficiency=η), η)


def find_handle_force(sheet: Worksheet, screw: Screw) -> None:
    F, f, L = sheet[inputs.LOAD], sheet[inputs.CUP_FRICTION], sheet[inputs.HANDLE]
    T = sheet.solution.terms["thread_torque"]
    handle_force = Sought("handle_force", "F_h|F_р", FORCE, _("Force on the handle")).explained(
        idea=_("The hand must overcome every torque that resists the screw's turning."),
        why=_("The moment of the hand's force balances the torque in the thread and the friction under the cup."),
    )
    with sheet.section(handle_force.title):
        d = sheet.get(inputs.CUP_DIAMETER) or screw.d
        if d is screw.d:
            sheet.note(_("The mean diameter of the cup's seat is taken equal to the thread's outer diameter."))
        cup_torque = Sought("cup_torque", "T_c|T_ч", MOMENT, _("Friction torque under the cup")).explained(
            idea=_("The cup stands still with the load, and the head of the screw slides under it."),
            why=_("The friction force acts round the seat of the cup, at its mean radius."),
        )
        T_c = sheet.step(cup_torque, f * F * d / 2, {RADIUS_FOR_DIAMETER: f * F * d})
        cup_lost = Mistake("cup_friction_lost", _("The friction under the cup is left out."))
        force = sheet.step(handle_force, (T + T_c) / L, {cup_lost: T / L})
    sheet.answer(_("A handle of {length:value} takes the force {force}.", length=L, force=force))
    if force.value > _ONE_WORKER.value:
        text = _(
            "One worker gives about {worker}, which would need a handle of {length}. "
            "A thrust bearing under the cup, or a second worker, makes it shorter."
        )
        length = 10 * whole_up(force.value * L.value / _ONE_WORKER.value / 10)
        sheet.answer(text(worker=_ONE_WORKER, length=Amount(length, LENGTH, exact=True)))
