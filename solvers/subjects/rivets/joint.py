"""A riveted joint: a seam under a central force, or a group under an offset one."""

from collections.abc import Mapping, Sequence
from random import Random

from solvers.authoring import *
from solvers.mechanics.sharing import pattern, shear
from solvers.subjects.rivets import inputs
from solvers.subjects.rivets.plate import Plate, warn_if_close
from solvers.subjects.rivets.shank import Pack

_ALLOWABLE_FORCE = Sought("force", "[F]", FORCE, _("Allowable force"), rounding="down").explained(
    idea=_("A joint is as strong as its weakest part."),
    why=_("The joint fails in the way that needs the least force; the reserve against the other ways does not help."),
)
_NO_THICKNESS = _("bearing and the plates, whose thickness is not given")


def write(sheet: Worksheet) -> None:
    if sheet[inputs.LOADING] == "central":
        _seam(sheet, Pack.of(sheet))
    else:
        _group(sheet)


def _seam(sheet: Worksheet, pack: Pack) -> None:
    F, d, z = map(sheet.given_or_letter, (inputs.PULL, inputs.DIAMETER, inputs.RIVETS))
    find, m = sheet[inputs.FIND], sheet.get(inputs.PER_ROW)
    if find == "rivets":
        z = pack.count(F, z, d, least=round(m.value) if m else 1)
    elif find == "diameter":
        d = pack.diameter(F, z)
    sheet.solution.figure = pack.thinner
    plate = Plate(sheet, pack.thinner.part, pack.δ, d, z, m) if pack.δ and m else None
    if find == "force":
        with sheet.section(_ALLOWABLE_FORCE.title):
            limits = pack.capacities(F, z, d) | (plate.capacities(F) if plate else {})
            F = _least(sheet, _ALLOWABLE_FORCE, [*limits.values()])
        _answer_loads(sheet, [F], limits)
        if plate:
            plate.lay_out(F)
    else:
        rivets = pack.check(F, z, d)
        plates = plate.check(F, *plate.lay_out(F)) if plate else []
        _answer_checks(sheet, rivets + plates)
        if not all(check.holds for check in rivets):
            overload = max(check.utilisation for check in rivets)
            sheet.answer(_("The rivets will hold if their number is {count}.", count=int(whole_up(z.value * overload))))
        if plate:
            plate.advise(*plates)
    if plate:
        plate.answer_layout()
    else:
        sheet.leave_unchecked(_NO_THICKNESS)


def _group(sheet: Worksheet) -> None:
    holes = inputs.PATTERN.checked(sheet.solution.values)
    worst = shear.RESULTANT.but(name="rivet_force", title=_("Force on the worst rivet"))
    shared = shear.share(sheet, shear.lay_out(sheet, holes), worst, _("The worst loaded rivet is number {number}."))
    if shared is None:
        raise Refusal(_("The rivets carry no load. Give a force or a moment that is not zero."), shear.LOADS.name)
    sheet.solution.figure, F, pack = shared, shared.force, Pack.of(sheet)
    as_entered = _("Under the loads as entered, the worst loaded rivet carries {force}.")
    text = as_entered if sheet[inputs.FIND] == "force" else _("The worst loaded rivet carries {force}.")
    sheet.answer(text(force=F), F)
    d = sheet.get(inputs.DIAMETER) or pack.diameter(F, None)
    spacing = pattern.closest_spacing(holes)
    if spacing <= d.value:
        raise Refusal(_("At {diameter} the holes run into each other. Set the rivets farther apart.", diameter=d))
    warn_if_close(sheet, spacing, d)
    if sheet[inputs.FIND] == "force":
        _scale_loads(sheet, F, pack, d)
    else:
        checks = pack.check(F, None, d)
        _answer_checks(sheet, checks)
        if not all(check.holds for check in checks):
            excess = Amount(whole_up(100 * max(check.utilisation for check in checks)) / 100, exact=True)
            text = _("It will hold with the loads divided by {times}; or take thicker rivets, or more of them.")
            sheet.answer(text(times=excess))
    sheet.leave_unchecked(_("the joined parts, whose outline is not given") if pack.δ else _NO_THICKNESS)


def _scale_loads(sheet: Worksheet, F: Term, pack: Pack, d: Term) -> None:
    rivet_force = _ALLOWABLE_FORCE.but(name="capacity", symbol="[F_d]", title=_("Force allowed on one rivet"))
    with sheet.section(rivet_force.title):
        limits = pack.capacities(F, None, d)
        capacity = _least(sheet, rivet_force, [*limits.values()])
    load_factor = Sought("load_factor", "λ", NUMBER, _("How many times the loads may grow"), rounding="down").explained(
        idea=_("The force on the worst rivet grows in proportion to the loads."),
        why=_("All the loads are scaled together until the worst rivet just reaches what it is allowed."),
    )
    allowable = load_factor.but(title=_("Allowable load"))
    with sheet.section(allowable.title):
        factor = sheet.step(load_factor, capacity / F)
        loads = []
        for load in map(sheet.get, (shear.FORCE_Y, shear.FORCE_X, shear.COUPLE)):
            if load and load.value:
                scaled = allowable.but(name=f"allowable_{load.name}", symbol=f"[{load.symbol}]", quantity=load.quantity)
                loads.append(sheet.step(scaled, factor * load))
    _answer_loads(sheet, loads, limits)


def _least(sheet: Worksheet, unknown: Unknown, limits: Sequence[Term]) -> Term:
    if len(limits) == 1:
        return sheet.step(unknown, limits[0])
    largest = Mistake("largest_taken", _("The largest of the forces is taken, but the joint fails at the smallest."))
    return sheet.step(unknown, minimum(*limits), {largest: maximum(*limits)})


def _answer_loads(sheet: Worksheet, loads: Sequence[Term], limits: Mapping[Phrase, Term]) -> None:
    sheet.seek(_("the allowable load {load:symbol}", load=loads))
    sheet.answer(_("The allowable load is {load}.", load=loads), *loads)
    if len(limits) > 1:
        sheet.answer(_("It is set by the {weakest:lower}.", weakest=min(limits, key=lambda each: limits[each].value)))


def _answer_checks(sheet: Worksheet, checks: Sequence[Check]) -> None:
    """Every failure, or else the nearest one."""
    checks = [check for check in checks if check.final]
    for check in [each for each in checks if not each.holds] or [max(checks, key=lambda each: each.utilisation)]:
        sheet.answer(verdict(check))
    if sheet[inputs.FIND] == "check":
        sheet.seek(_("whether the joint is strong enough"))
        sheet.solution.finals += [final.name for check in checks for final in (check.actual, check)]


def invent(random: Random) -> dict[str, Raw]:
    """A joint is laid out by the rules, loaded to about its limit, and what is to be found is left out."""
    joint = random.choice(["lap", "lap", "one_cover", "two_covers"])
    d = random.choice([13, 17, 21])
    δ = 2 * round(d / (3 if joint == "two_covers" else 4))
    data: dict[str, Raw] = {"joint": joint, "material": random.choice(["drilled", "punched"]), "thickness": δ}
    if random.random() < 0.25:
        find = random.choice(["check", "diameter"])
        data |= {"loading": "offset", **pattern.invent(random), "at": f"{random.randrange(200, 401, 50)} 0"}
        trial = PROBLEM.solve_raw({**data, "find": "force", "diameter": d, "force_y": -1})
        load, limit = "force_y", trial.terms["allowable_force_y"]
    else:
        find = random.choice(["check", "force", "rivets", "diameter"])
        m, sized = random.choice([2, 3, 4]), find in ("check", "force")
        data |= {"loading": "central", "rivets": m * random.choice([1, 2]), "per_row": m}
        data |= {"width": 10 * round(0.4 * m * d), "edge": 5 * round(0.45 * d)} if sized else {"width": None}
        load, limit = "force", PROBLEM.solve_raw({**data, "find": "force", "diameter": d}).terms["force"]
    force = float(f"{limit.value / 1000 * random.uniform(0.7, 1.2 if find == 'check' else 0.94):.2g}")
    return {name: value for name, value in {"find": find, load: force, "diameter": d, **data}.items() if name != find}


PROBLEM = Problem(
    "rivet.joint",
    _("Riveted joint"),
    button=_("Rivets"),
    words=r"заклеп|rivet",
    fields=inputs.FIELDS,
    rules=inputs.RULES,
    write=write,
    invent=invent,
    premises=[
        STEADY_LOAD,
        Premise(
            "in_plane",
            _("friction carries none of the shear"),
            denied_by=r"отрыв|pull-?off|rivets? in tension",
            declined=_("The statement pulls the rivets' heads off. Only a load in the joint's plane is covered."),
        ),
        Premise(
            "strong_covers",
            _("the other plate or the covers are no weaker than the given plate"),
            when=inputs.THICKNESS.given & ~inputs.SECOND_THICKNESS.given,
        ),
        Premise(
            "not_tight",
            None,
            denied_by=r"прочно-?плотн|плотн\w+ (?:\w+ )?(?:шв|шов|соединени)|герметичн|\bкот[ел]л?[аеоуы]?\b|boiler",
            declined=_("The statement's seam must be leak-tight, and this calculation covers its strength only."),
        ),
    ],
)
