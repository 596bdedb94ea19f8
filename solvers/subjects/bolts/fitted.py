"""A fitted bolt under a transverse force: its shank is sheared, and bears on the wall of the hole."""

from collections.abc import Callable
from typing import Any

from solvers.authoring import *
from solvers.standards.threads import Thread, fitted_shanks, verified_shanks
from solvers.subjects.bolts import allowable, answers, forces, inputs, material
from solvers.subjects.bolts.selection import THREAD_CHOSEN, Search, load_bearing_threads
from solvers.subjects.bolts.tension import QUARTER_LOST, ROOT_LOST, nominal

SIZE_FROM = Choice(
    "size_from",
    _("How the bolt is given"),
    question=_("Which size of the bolt is given?"),
    help=_("A standard fitted bolt is named by its thread; its plain shank is 1…2 mm thicker."),
    options=(
        Option("thread", _("Thread is given"), implied_by=("thread",)),
        Option("shank", _("Shank diameter is given"), implied_by=("shank",)),
    ),
    role=Role.ASSUMED,
    default="thread",
    listed=False,
)
SHANK = stock.length("shank", "d_0", _("Diameter of the shank"), example=13, usual=(4, 80)).explained(
    _("The plain part of a fitted bolt, which fills the hole."), words=r"стерж\w*|shank"
)
THICKNESS = stock.length("thickness", "δ", _("Thickness of the thinner part"), example=12, usual=(1, 200)).explained(
    _(
        "The length over which the shank presses on the thinner part; it is needed only for the bearing check. "
        "For a part between two others take the smaller of its thickness and the sum of theirs."
    ),
    aliases=("h", "t"),
    words=r"толщин\w*|thickness",
    role=Role.OPTIONAL,
    skip=_("Not given"),
)
ALLOWABLE_BEARING = material.ALLOWABLE.but(
    name="allowable_bearing",
    label=_("Allowable bearing stress"),
    help=_("It is taken for the weaker of the bolt and the part: about 0.8 of the yield strength for steel."),
    symbol="[σ_b]|[σ_см]",
    aliases=(),
    words=r"смяти\w*|bearing stress",
    example=200,
    instead=None,
)
BEARING_SHARE = material.TENSION_SHARE.but(
    name="bearing_share",
    label=_("Share of the yield strength allowed in bearing"),
    help=_(
        "The default suits parts at least as strong as the bolt. For weaker ones give the allowable bearing stress."
    ),
    symbol="k_b|k_см",
    default=0.8,
    usual=(0.3, 1),
    limits=(0.01, 2),
)


def size_inputs(known: Condition, fitted: Condition) -> list[Field[Any]]:
    """The bolt's size where it is known: its thread or, for a fitted bolt, its shank instead."""
    return [
        SIZE_FROM.but(when=known & fitted),
        inputs.THREAD.but(when=known & ~fitted),
        inputs.THREAD.but(when=SIZE_FROM.is_("thread"), example="M12", instead=SIZE_FROM),
        SHANK.but(when=SIZE_FROM.is_("shank"), instead=SIZE_FROM),
    ]


def bearing_inputs(fitted: Condition) -> list[Field[Any]]:
    """What the bearing check needs. They follow the material's inputs."""
    return [
        THICKNESS.but(when=fitted),
        ALLOWABLE_BEARING.but(when=THICKNESS.given & fitted & material.STRENGTH.is_("shear")),
        ALLOWABLE_BEARING.but(when=THICKNESS.given & fitted, role=Role.ASSUMED),
        BEARING_SHARE.but(when=THICKNESS.given & fitted & ~ALLOWABLE_BEARING.given & ~material.STRENGTH.is_("shear")),
    ]


_WHY_SHEAR = _("The parts cut the shank like scissors, once at each joint face. Each cut is a circle, πd²/4.")
_WHY_BEARING = _(
    "The pressure on the wall of the hole is taken as even over its projection: a rectangle of the shank's diameter "
    "by the part's thickness."
)


def solve(sheet: Worksheet, force: Term) -> None:
    """Checks the given bolt, or chooses one if none is given. Either way it writes the answer. It needs PLANES."""
    if sheet.get(inputs.THREAD) is None and sheet.get(SHANK) is None:
        design(sheet, force)
        return
    checks = _check(sheet, force, sheet.get(inputs.THREAD))
    for checked in checks:
        answer_check(sheet, checked)
    if not all(checked.holds for checked in checks):
        answers.advise_thread(sheet, smallest_bolt(sheet, force), fitted=True)


def _allowed(sheet: Worksheet) -> tuple[Term, Term | None]:
    """The allowable stresses in shear and, where a thickness is given, in bearing; each is found once."""
    known = sheet.solution.terms
    allowed_shear = Sought("allowable_shear", "[τ_s]|[τ_ср]", STRESS, material.ALLOWABLE_SHEAR.label).explained(
        idea=_("A fitted bolt is allowed a small share of its yield strength."),
        why=_("Steel yields in shear at about 0.6 of its yield strength, and bolts never share a load quite equally."),
    )
    allowed_bearing = Sought("allowable_bearing", "[σ_b]|[σ_см]", STRESS, ALLOWABLE_BEARING.label).explained(
        idea=_("Local crushing is less dangerous than shear, so most of the yield strength is allowed."),
        why=_(
            "The metal round the contact holds the crushed layer in, and slight yielding only evens the pressure out."
        ),
    )
    with sheet.section(allowable.TITLE):
        for unknown, field in ((allowed_shear, material.SHEAR_SHARE), (allowed_bearing, BEARING_SHARE)):
            if unknown.name not in known and (share := sheet.get(field)):
                strength = allowable.yield_strength(sheet)
                sheet.step(unknown, share * strength, {materials.NO_SAFETY: strength})
    if allowed_bearing.name not in known:
        sheet.leave_unchecked(_("bearing in the holes, since the thickness of the parts is not given"))
    return known[allowed_shear.name], known.get(allowed_bearing.name)


def _shear(sheet: Worksheet, F: Term, d0: Term, allowed: Term, mistakes: Mistakes | None = None) -> Strength:
    """The mistakes are those that only one of the goals invites."""
    i, A = sheet[inputs.PLANES], sections.Circle(d0).area
    wrong = {**(mistakes or {}), QUARTER_LOST: F / (PI * d0**2 * i), forces.ONE_FACE: F / A if i.value > 1 else None}
    subject, title = _("The strength of the bolt in shear"), _("Shear of the shank")
    shear_stress = Sought("shear_stress", "τ", STRESS, _("Shear stress in the shank")).explained(
        idea=_("Spread the force over the sections along which the shank would be cut."), why=_WHY_SHEAR
    )
    return Strength(sheet, subject, shear_stress, F / (A * i), allowed, wrong, title=title)


def _bearing(sheet: Worksheet, F: Term, d0: Term, allowed: Term) -> Strength:
    σ = F / (d0 * sheet[THICKNESS])
    subject, title = _("The strength of the joint in bearing"), _("Bearing in the hole")
    bearing_stress = Sought("bearing_stress", "σ_b|σ_см", STRESS, _("Bearing stress")).explained(
        idea=_("Spread the force over the wall of the hole as it looks along the force."), why=_WHY_BEARING
    )
    round_wall = Mistake(
        "round_wall", _("The whole wall of the hole is taken as the bearing area. Take its projection.")
    )
    return Strength(sheet, subject, bearing_stress, σ, allowed, {round_wall: σ / PI}, title=title)


def _check(sheet: Worksheet, force: Term, thread: Thread | None, source: str = THREAD_CHOSEN.name) -> list[Check]:
    shear, bearing = _allowed(sheet)
    with sheet.section(STRENGTH_CHECK):
        d0 = _shank(sheet, thread, source)
        by_thread = _shear(sheet, force, nominal(thread), shear).formula if thread else None
        thread_sheared = Mistake(
            "thread_sheared", _("The thread's diameter is used. It is the plain shank that is sheared.")
        )
        in_shear = _shear(sheet, force, d0, shear, {thread_sheared: by_thread}).check()
        return [in_shear, _bearing(sheet, force, d0, bearing).check()] if bearing else [in_shear]


def _shank(sheet: Worksheet, thread: Thread | None, source: str = THREAD_CHOSEN.name) -> Term:
    if thread is None:
        return sheet[SHANK]
    if thread.d not in fitted_shanks():
        reason = _("GOST 7817-80 has no fitted bolt {thread}. Give the diameter of the shank instead.")
        raise Refusal(reason(thread=thread.title), inputs.THREAD.name)
    d0 = constant(SHANK.name, SHANK.symbol, fitted_shanks()[thread.d], LENGTH, source)
    sheet.note(_("By GOST 7817-80 the bolt {thread} has a shank of {shank}.", thread=thread.title, shank=d0))
    if thread.d not in verified_shanks():
        sheet.note(_("This value is unverified: compare your textbook."))
    sheet.result(d0.name, d0.amount)
    return sheet.solution.terms.setdefault(d0.name, d0)


def design(
    sheet: Worksheet, force: Term, name: str = THREAD_CHOSEN.name, also: Callable[[Thread], bool] | None = None
) -> Thread:
    """Chooses by the shank. A second-row bolt is offered only if it `also` meets the problem's other condition."""
    shear, bearing = _allowed(sheet)
    chosen = THREAD_CHOSEN.but(
        name=name,
        title=_("Fitted bolt from the table"),
        idea=_(
            "It is the plain shank that must be thick enough. The thread is a little thinner. Keep to the first row."
        ),
        why=_("The thread is 1…2 mm thinner than the shank, so that it passes through the reamed hole unharmed."),
    )
    with sheet.section(_("Choice of the fitted bolt")):
        required = _required(sheet, force, shear, bearing)
        governing = max(required, key=lambda size: size.value)
        search = _search(governing.value)
        reason = _("The smallest bolt of the first row in GOST 7817-80 whose shank is thick enough is {chosen}.")
        thread = search.choose(sheet, chosen, reason, required)
        column = _("{symbol}, mm", symbol=Notation(SHANK.symbol))
        search.show(sheet, [column], lambda size: [Amount(fitted_shanks()[size.d], exact=True)])
    worst = max(_check(sheet, force, thread, name), key=lambda checked: checked.utilisation)
    sheet.seek(_("the diameters of the shank and of the thread"))
    text = _("The fitted bolt is {thread} with a shank of {shank} (the calculation needs {required:value}).")
    sheet.answer(
        text(thread=thread.title, shank=sheet.solution.terms[SHANK.name], required=governing), governing, chosen
    )
    if search.second_row and (also is None or also(search.second_row)):
        search.mention_second_row(sheet)
    sheet.answer(verdict(worst))
    return thread


def _required(sheet: Worksheet, F: Term, shear: Term, bearing: Term | None) -> list[Term]:
    shank_required = Sought("shank_required", "d_0req|d_0тр", LENGTH, _("Shank required in shear")).explained(
        idea=_(
            "The shank fills the hole and carries the force itself. Express its diameter from the strength in shear."
        ),
        why=_WHY_SHEAR,
    )
    d0 = sheet.letter(shank_required)
    no_root = {ROOT_LOST: 4 * F / (PI * d0 * sheet[inputs.PLANES])}
    by_shear = _shear(sheet, F, d0, shear, no_root).solved_for(d0, shank_required)
    if bearing is None:
        return [by_shear]
    by_bearing = Sought("shank_for_bearing", "d_0b|d_0см", LENGTH, _("Shank required in bearing")).explained(
        idea=_("The side of the shank presses on the thinner part. Express its diameter from the strength in bearing."),
        why=_WHY_BEARING,
    )
    return [by_shear, _bearing(sheet, F, d0, bearing).solved_for(d0, by_bearing)]


def smallest_bolt(sheet: Worksheet, force: Term) -> Thread | None:
    """The one that a design would take, with nothing written down."""
    shear, bearing = _allowed(sheet)
    # At a shank of 1 mm: the shear stress falls as its square, and the bearing stress in proportion.
    unit = constant(SHANK.name, SHANK.symbol, 1, LENGTH)
    by_shear = sqrt(_shear(sheet, force, unit, shear).formula / shear).evaluate()
    by_bearing = (_bearing(sheet, force, unit, bearing).formula / bearing).evaluate() if bearing else 0
    return _search(max(by_shear, by_bearing)).best


def _search(shank: float) -> Search:
    sizes = [thread for thread in load_bearing_threads() if thread.d in fitted_shanks()]
    return Search(sizes, lambda thread: fitted_shanks()[thread.d] >= shank * (1 - 1e-9))


def capacity(sheet: Worksheet) -> Term:
    """The transverse force at which the given bolt is at its allowable stress, in shear or in bearing."""
    shear, bearing = _allowed(sheet)
    carried = Sought("capacity", "[F_1]", FORCE, _("Force that one bolt can carry"), rounding="down").explained(
        idea=_("Bring the sections along which the shank would be cut up to the allowable stress."), why=_WHY_SHEAR
    )
    with sheet.section(carried.title):
        d0, F = _shank(sheet, sheet.get(inputs.THREAD)), sheet.letter(carried)
        if bearing is None:
            return _shear(sheet, F, d0, shear).solved_for(F, carried)
        unknown = carried.but(name="capacity_shear", symbol="[F_s]|[F_ср]", title=_("In shear"))
        in_shear = _shear(sheet, F, d0, shear).solved_for(F, unknown)
        unknown = carried.but(
            name="capacity_bearing",
            symbol="[F_b]|[F_см]",
            title=_("In bearing"),
            idea=_("Bring the wall of the hole, as it looks along the force, up to the allowable stress."),
            why=_WHY_BEARING,
        )
        in_bearing = _bearing(sheet, F, d0, bearing).solved_for(F, unknown)
        weakest = carried.but(
            idea=_("A joint is as strong as its weakest part."), why=_("The bolt must be neither cut nor crushed.")
        )
        return sheet.step(weakest, minimum(in_shear, in_bearing))


def answer_what_governs(sheet: Worksheet) -> None:
    """After an allowable load that follows from `capacity`."""
    terms = sheet.solution.terms
    if "capacity_bearing" in terms and terms["capacity_bearing"].value < terms["capacity_shear"].value:
        sheet.answer(_("It is limited by bearing in the holes."))
    else:
        sheet.answer(_("It is limited by the shear of the bolts."))
