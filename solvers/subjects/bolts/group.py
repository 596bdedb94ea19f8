"""Any pattern of bolts under three forces and three moments: find the most loaded bolt and treat it as a single one."""

import math
from dataclasses import dataclass
from functools import partial
from random import Random

from solvers.authoring import *
from solvers.mechanics.sharing import pattern, shear
from solvers.standards.threads import Thread, fitted_shanks, verified_shanks
from solvers.subjects.bolts import (
    allowable,
    answers,
    face,
    fitted,
    forces,
    foundation,
    inputs,
    material,
    opening,
    practice,
    preload,
    premises,
    tension,
)
from solvers.subjects.bolts.selection import THREAD_CHOSEN

PATTERN = pattern.Pattern(pattern.HOLES.but(name="bolts"))
FIND = goal(inputs.FIND_THREAD, CHECK, Option("force", _("Allowable load"), inputs.FIND_FORCE.words), default="thread")
_IN_PLANE = opening.LOADS.has("force_x", "force_y", "moment", "overhang")
FIT = inputs.FIT.but(when=_IN_PLANE, default="clearance")
_FITTED = FIT.is_("fitted")
_ONLY_SHEARED = _FITTED & ~opening.OPENS
_LOADS = (shear.FORCE_X, shear.FORCE_Y, shear.COUPLE, opening.FORCE_Z, opening.MOMENT_X, opening.MOMENT_Y)

_BOLT_SHEAR = shear.RESULTANT.but(name="bolt_shear")
_TIMES = Sought("load_factor", "n", NUMBER, _("How many times the load may grow"), rounding="down").explained(
    idea=_("Compare what the most loaded bolt can carry with what the given load puts on it."),
    why=_("All the loads grow together, so the most loaded bolt stays the same and its forces grow in proportion."),
)


@dataclass(frozen=True)
class Loaded(Figure):
    shear: shear.Shear | None
    pulled: int | None
    """The index of the bolt that the tilting moments pull the hardest."""
    pressure: preload.Pressure | None
    tilt: float = 0
    """The moment about y, or else that about x; a positive one lifts the edge that the other axis points to."""


@dataclass(frozen=True)
class _Tightened:
    force: Term
    """The preload."""
    pull: tension.Pull
    relief: preload.Relief | None = None
    pulled: int | None = None


def write(sheet: Worksheet) -> None:
    layout = shear.lay_out(sheet, PATTERN.checked(sheet.solution.values))
    sheared = shear.share(sheet, layout, _BOLT_SHEAR, _("Bolt {number} is sheared the hardest."))
    load = opening.loads(sheet)
    if not (sheared or load):
        raise Refusal(_("All the loads are zero, so the bolts carry nothing."), opening.LOADS.name)
    force = sheared.force if sheared else None
    on_shank, on_friction = (force, None) if sheet.get(FIT) == "fitted" else (None, force)
    tightened = _tighten(sheet, layout, on_friction, load)
    n = None
    if sheet[FIND] == "force":
        n, thread = _find_load(sheet, layout, on_shank, tightened), sheet.get(inputs.THREAD)
    else:
        thread = _check_or_choose(sheet, on_shank, tightened)
    pressure = None
    if tightened:
        needed = sheet.step(preload.AT_ALLOWED, n * tightened.force) if n else tightened.force
        if tightened.relief:
            pressure = preload.pressure(sheet, layout.z, needed, tightened.relief, n)
        preload.wrench_effort(sheet, needed)
        preload.answer(sheet, needed)
    tilt = load and (load.My or load.Mx)
    sheet.solution.figure = Loaded(
        sheared, tightened.pulled if tightened else None, pressure, tilt.value if tilt else 0
    )
    _warn_about_room(sheet, layout, thread)
    if pressure or not sheet.get(face.SHAPE):
        sheet.leave_unchecked(_("the joined parts, whose outline is not given"))
    else:
        sheet.leave_unchecked(_("the joined parts and the pressure between them"))


def _tighten(
    sheet: Worksheet, layout: shear.Layout, slipping: Term | None, load: opening.Opening | None
) -> _Tightened | None:
    if load is None:
        if slipping is None:
            return None
        with sheet.section(_("Forces in the most loaded bolt")):
            tight = forces.preload_against_slip(sheet, slipping)
            return _Tightened(tight, tension.Pull(forces.design_force(sheet, tight)))
    external, pulled = opening.bolt_load(sheet, layout, load)
    surface = face.area_and_bending(sheet, layout, load) if load.Mx or load.My else None
    with sheet.section(_("The joint must not open")):
        relief = surface and preload.relief(sheet, surface[0], load.Fz, surface[1])
        tight = preload.against_opening(sheet, layout.z, relief or sheet[opening.FORCE_Z], alone=slipping is None)
    if slipping:
        with sheet.section(_("The joint must not slip")):
            holding = sheet[inputs.PLANES] * sheet[inputs.FRICTION]
            slip = preload.against_slip(sheet, slipping, load.Fz and load.Fz / layout.z, holding)
    with sheet.section(_("Forces in the most loaded bolt")):
        tight = preload.governing(sheet, slip, tight) if slipping else tight
        if tight.value <= 0 and sheet.get(FIT) == "fitted" and _BOLT_SHEAR.name in sheet.solution.terms:
            sheet.note(_("The load itself keeps the joint closed, so only the shanks are calculated."))
            return None
        preload.require_needed(tight)
        return _Tightened(tight, tension.Pull(preload.design_force(sheet, tight, external)), relief, pulled)


def _check_or_choose(sheet: Worksheet, on_shank: Term | None, tightened: _Tightened | None) -> Thread | None:
    if on_shank is None:
        assert tightened
        return tension.solve(sheet, tightened.pull)
    if sheet[FIND] == "thread":
        return _choose_for_both(sheet, on_shank, tightened.pull) if tightened else fitted.design(sheet, on_shank)
    fitted.solve(sheet, on_shank)
    if tightened:
        _check_thread_too(sheet, on_shank, tightened.pull)
    return sheet.get(inputs.THREAD)


def _check_thread_too(sheet: Worksheet, on_shank: Term, pull: tension.Pull) -> None:
    """The shank's advice is withdrawn: a bolt that is advised must hold the preload too."""
    sheet.solution.answer[:] = [verdict(each) for each in sheet.solution.entries if isinstance(each, Check)]
    checked = tension.check(sheet, pull, sheet[inputs.THREAD])
    answer_check(sheet, checked)
    if sheet.solution.results["holds"]:
        return
    sheared, pulled = fitted.smallest_bolt(sheet, on_shank), tension.smallest_thread(sheet, pull)
    enough = sheared and pulled and max(sheared, pulled, key=lambda thread: thread.d)
    answers.advise_thread(sheet, enough, fitted=True)


def _choose_for_both(sheet: Worksheet, on_shank: Term, pull: tension.Pull) -> Thread:
    """A fitted bolt that also holds the joint closed: its shank is sheared, and its thread is stretched."""
    holds_preload = partial(tension.serves, sheet, pull)
    thread = fitted.design(sheet, on_shank, "thread_for_shear", also=holds_preload)
    if holds_preload(thread):
        checked = tension.check(sheet, pull, thread)
        sheet.result(THREAD_CHOSEN.name, thread.designation)
        sheet.answer(verdict(checked))
        return thread
    sheet.solution.answer.clear()
    sheet.answer(_("The shear needs only {thread}, but the preload needs a larger bolt.", thread=thread.title))
    thread = tension.design(sheet, pull)
    if thread.d not in fitted_shanks():
        reason = _("The preload needs {thread}, and no fitted bolt is that large. Take more bolts or a stronger steel.")
        raise Refusal(reason(thread=thread.title))
    sheet.answer(_("Its shank is {shank} thick.", shank=Amount(fitted_shanks()[thread.d], LENGTH, exact=True)))
    if thread.d not in verified_shanks():
        sheet.answer(_("This value is unverified: compare your textbook."))
    return thread


def _find_load(sheet: Worksheet, layout: shear.Layout, on_shank: Term | None, tightened: _Tightened | None) -> Term:
    shank_strength = _("The strength of the fitted shank")
    margins = [(fitted.capacity(sheet) / on_shank, shank_strength)] if on_shank else []
    if tightened and on_shank:
        thread = sheet[inputs.THREAD]
        allowed = allowable.tension(sheet, thread)
        with sheet.section(tension.STRESS_IN_BOLT.title):
            margins.append((allowed / tension.stress(sheet, tightened.pull, thread), tension.STRENGTH))
    elif tightened:
        margins.append((tension.capacity(sheet) / tightened.pull.force, tension.STRENGTH))
    if tightened and tightened.relief:
        margins += preload.base_margins(sheet, layout.z, tightened.force, tightened.relief)
    with sheet.section(_("Allowable load")):
        n = preload.least_margin(sheet, _TIMES, margins)
        loads = [
            sheet.step(safely_rounded(sheet, _allowed(load), n, load), n * load, asked=False)
            for load in filter(None, map(sheet.get, _LOADS))
            if load.value
        ]
    sheet.seek(_("the allowable load"))
    sheet.answer(_("The joint can carry the given load times {times:value}: {loads}.", times=n, loads=loads), n, *loads)
    preload.answer_weakest(sheet, margins)
    mention_relieving(sheet)
    return n


def _allowed(load: Term) -> Unknown:
    assert load.label
    return Unknown(
        f"{load.name}_allowed", f"[{load.symbol}]", load.quantity, load.label, _TIMES.idea, _TIMES.why, rounding="down"
    )


def _warn_about_room(sheet: Worksheet, layout: shear.Layout, thread: Thread | None) -> None:
    spacing = pattern.closest_spacing(layout.holes)
    # A washer is about two diameters across.
    if thread and spacing < 2 * thread.d:
        text = _("The nearest holes are {spacing} apart: too close for the nuts of {thread}. Spread the bolts out.")
        sheet.warn(text(spacing=Amount(spacing, LENGTH), thread=thread.title))


def invent(random: Random) -> dict[str, Raw]:
    raw = pattern.invent(random)
    xs, ys = zip(*PATTERN.positions(PROBLEM.load(raw)), strict=True)
    raw |= {"force_y": "-1 kN", "at": f"{random.randrange(150, 351, 50)} 0", "fit": "clearance"}
    scheme = random.choice(["clearance", "fitted", "wall"] if max(ys) else ["clearance", "fitted"])
    if scheme == "wall":
        width, height = (f"{math.ceil(max(axis) / 5) * 10 + 60} mm" for axis in (xs, ys))
        raw |= {"at": None, "overhang": f"{random.randrange(200, 501, 50)} mm"}
        raw |= {"face_width": width, "face_height": height}
    if scheme == "fitted":
        raw |= {"fit": "fitted", "allowable_shear": f"{random.randrange(60, 91, 10)} MPa", "thickness": None}
    else:
        raw |= {"yield": f"{random.choice([240, 300, 360, 400])} MPa", "safety": random.choice([2, 2.5, 3])}
    raw |= {"find": "force", "thread": random.choice(["M12", "M16", "M20"])}
    find = random.choice(["thread", "thread", "check", "force"])
    return practice.near_limit(
        PROBLEM, raw, find, random, _TIMES.name, lambda F: {"force_y": f"{-float(f'{F:.2g}'):g} kN"}
    )


PROBLEM = Problem(
    "bolt.group",
    _("Group of bolts"),
    button=_("Group of bolts"),
    words=r"групп|\bgroup",
    fields=[
        PATTERN.choice,
        FIND,
        opening.LOADS,
        FIT,
        face.SHAPE,
        *material.choices(tightened=~_ONLY_SHEARED, only_fitted=_ONLY_SHEARED),
        *PATTERN.sizes,
        shear.FORCE_Y.but(when=opening.VERTICAL),
        shear.FORCE_X,
        shear.AT.but(when=opening.VERTICAL | shear.AT.when),
        shear.COUPLE,
        *opening.INPUTS,
        *face.SIZES,
        *fitted.size_inputs(~FIND.is_("thread"), _ONLY_SHEARED),
        *material.inputs(fitted=_FITTED),
        *fitted.bearing_inputs(_FITTED),
        inputs.PLANES.but(when=_IN_PLANE),
        inputs.FRICTION.but(when=FIT.is_("clearance")),
        inputs.K_SLIP.but(when=FIT.is_("clearance")),
        inputs.CHI.but(when=opening.OPENS),
        preload.K_OPEN.but(when=opening.OPENS),
        *foundation.inputs("steel", face.SHAPE.given),
    ],
    rules=face.RULES,
    write=write,
    invent=invent,
    drawn_to_scale=True,
    premises=[
        # The fatigue of a bolt is calculated under a pull only.
        premises.STEADY_PULL.but(instead=None),
        *premises.TIGHTENING,
        premises.ALLOWABLE_COVERS_TIGHTENING.but(when=material.ALLOWABLE.given & ~_ONLY_SHEARED),
        premises.RIGID_PARTS.but(when=~_FITTED),
        premises.STRONG_PARTS,
        premises.NO_KEYS,
        premises.STANDARD_NUT.but(when=~_FITTED),
        premises.NO_HEATING,
    ],
)
