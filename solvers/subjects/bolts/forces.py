"""The forces in one bolt: its share of the load, its preload and the force it is designed for."""

from solvers.authoring import *
from solvers.subjects.bolts import inputs

TORSION = 1.3
"""The allowance for the twist that tightening leaves in the shank."""
LEAST_TIGHTENING_FACTOR = 1.25

BOLT_SHEAR = Sought("bolt_shear", "F_1", FORCE, _("Transverse force on one bolt")).explained(
    idea=_("All the bolts are equally far from the axis, so they share the load equally."),
    why=_("The moments of the bolts' forces about the axis balance the torque. Each force acts at half the diameter."),
)
BOLT_LOAD = Sought("bolt_load", "F_1", FORCE, _("External force on one bolt")).explained(
    idea=_("The load passes through the centre of the group of bolts."),
    why=_("Equal bolts placed symmetrically about the load stretch equally, so they share it equally."),
)
PRELOAD = Sought("preload", "F_pre|F_зат", FORCE, _("Preload")).explained(
    idea=_("The bolt does not touch its hole. Only friction keeps the parts from sliding, and it needs a margin."),
    why=_(
        "The preload presses the parts together and gives a friction force f·F_pre on each joint face. "
        "The friction of all the faces must be K times the force that shifts the parts."
    ),
)
DESIGN_FORCE = Sought("design_force", "F_des|F_р", FORCE, _("Design force of the bolt")).explained(
    idea=_("While the nut is turned, the shank is not only stretched but also twisted."),
    why=_(
        "Friction in the thread twists the shank. For metric threads the equivalent stress comes to about 1.3 of "
        "the tensile one, so the bolt is calculated in plain tension with a force 1.3 times as large."
    ),
)

_HELD_BY_FRICTION = BOLT_SHEAR.but(
    symbol="[F_1]",
    title=_("Transverse force that friction can carry"),
    idea=_("The preload gives friction on each joint face. Leave a margin against slip."),
    why=PRELOAD.why,
    rounding="down",
)

NOT_SHARED = Mistake("not_shared", _("The whole load is given to one bolt. Divide it among all the bolts."))
ONE_BOLT = Mistake("one_bolt", _("Only one bolt is counted. All of them carry the load."))
NO_TORSION = Mistake("no_torsion", _("The allowance for the twist of tightening is left out."))
WHOLE_LOAD_ADDED = Mistake(
    "whole_load_added", _("The whole external force is added to the preload. The bolt gets only a share of it.")
)
NO_MARGIN = Mistake("no_margin", _("The margin against slip is left out: the joint would be on the verge of sliding."))
FRICTION_MULTIPLIED = Mistake(
    "friction_multiplied",
    _("The friction coefficient is multiplied in. Friction is a small part of the preload, so the preload is larger."),
)
ONE_FACE = Mistake("one_face", _("Only one joint face is counted, but there are more."))

SHARES_SWAPPED = Mistake(
    "shares_swapped", _("The shares are swapped: χ of the external force goes to the bolt, and 1 − χ to the joint.")
)


def preload_against_slip(sheet: Worksheet, shear: Term, unknown: Unknown = PRELOAD) -> Term:
    """The preload at which friction carries one bolt's transverse force. It needs K_SLIP, FRICTION and PLANES."""
    K, f, i = sheet[inputs.K_SLIP], sheet[inputs.FRICTION], sheet[inputs.PLANES]
    mistakes = {
        NO_MARGIN: shear / (i * f),
        FRICTION_MULTIPLIED: K * shear * f / i,
        ONE_FACE: K * shear / f if i.value > 1 else None,
    }
    return sheet.step(unknown, K * shear / (i * f), mistakes)


def design_force(sheet: Worksheet, preload: Term, external: Formula | None = None) -> Term:
    """The force for which a tightened bolt is calculated in plain tension. An external force needs CHI."""
    if external is None:
        return sheet.step(DESIGN_FORCE, TORSION * preload, {NO_TORSION: preload})
    χ = sheet[inputs.CHI]
    loaded = DESIGN_FORCE.but(
        idea=_("The preload comes with a twist. Of the external force the bolt gets only a part."),
        why=_(
            "The factor 1.3 allows for the twist of tightening, so it applies to the preload alone. "
            "The external force adds only its share χ to the bolt; the rest unloads the joint."
        ),
    )
    torsion_on_all = Mistake(
        "torsion_on_all",
        _("The allowance for twist is applied to the external force too. Only tightening twists a bolt."),
    )
    mistakes = {
        NO_TORSION: preload + χ * external,
        WHOLE_LOAD_ADDED: TORSION * preload + external,
        torsion_on_all: TORSION * (preload + χ * external),
    }
    return sheet.step(loaded, TORSION * preload + χ * external, mistakes)


def preload_against_opening(sheet: Worksheet, external: Term, asked: bool = True) -> Term:
    """The preload that keeps the joint closed under one bolt's external force. It needs K_TIGHT and CHI."""
    K, χ = sheet[inputs.K_TIGHT], sheet[inputs.CHI]
    warn_if_barely_closed(sheet, K)
    against_opening = PRELOAD.but(
        # Beside an allowable force, a preload rounded up would overload the bolt.
        rounding=external.amount.rounding,
        idea=_("Part of the external force unloads the joint. The preload must outweigh that part with a margin."),
        why=_(
            "The share 1 − χ of the external force takes pressure off the joint, which opens when that equals the "
            "preload. The tightening factor keeps some pressure in it."
        ),
    )
    no_tightening_factor = Mistake(
        "no_tightening_factor", _("The tightening factor is left out: the joint would be on the verge of opening.")
    )
    whole_load_unloads = Mistake(
        "whole_load_unloads",
        _("The whole external force is taken to unload the joint, but a share of it goes to the bolt."),
    )
    mistakes = {
        no_tightening_factor: (1 - χ) * external,
        whole_load_unloads: K * external,
        SHARES_SWAPPED: K * χ * external,
    }
    return sheet.step(against_opening, K * (1 - χ) * external, mistakes, asked=asked)


def warn_if_barely_closed(sheet: Worksheet, factor: Term) -> None:
    if factor.value < LEAST_TIGHTENING_FACTOR * (1 - 1e-9):
        text = _(
            "The joint is close to opening: {factor}, and a steady load needs at least 1.25. "
            "Slight settling of the parts will open it. Raise the preload."
        )
        sheet.warn(text(factor=factor))


def load_factor(sheet: Worksheet, torsion: bool = True) -> Formula:
    """The design force of a bolt tightened against opening, over its external force."""
    K, χ = sheet[inputs.K_TIGHT], sheet[inputs.CHI]
    warn_if_barely_closed(sheet, K)
    return (TORSION * K if torsion else K) * (1 - χ) + χ


def allowable_preload(sheet: Worksheet, capacity: Term) -> Term:
    allowed = PRELOAD.but(
        symbol="[F_pre]|[F_зат]",
        title=_("Allowable preload"),
        idea=_("Part of the bolt's strength is used up by the twist of tightening."),
        why=DESIGN_FORCE.why,
        rounding="down",
    )
    return sheet.step(allowed, capacity / TORSION, {NO_TORSION: capacity})


def allowable_shear(sheet: Worksheet, preload: Term, unknown: Unknown = _HELD_BY_FRICTION) -> Term:
    K, f, i = sheet[inputs.K_SLIP], sheet[inputs.FRICTION], sheet[inputs.PLANES]
    mistakes = {NO_MARGIN: preload * i * f, ONE_FACE: preload * f / K if i.value > 1 else None}
    return sheet.step(unknown, preload * i * f / K, mistakes)


def allowable_external(sheet: Worksheet, capacity: Term, **changes: str) -> Term:
    allowable_load = BOLT_LOAD.but(
        symbol="[F_1]",
        title=_("Allowable external force on one bolt"),
        idea=_("The preload is proportional to the external force. So is the design force: turn that relation round."),
        why=_("The design force is 1.3 of the preload K·(1 − χ)·F, plus the share χ·F of the external force."),
        rounding="down",
    )
    mistakes = {NO_TORSION: capacity / load_factor(sheet, torsion=False)}
    return sheet.step(allowable_load.but(**changes), capacity / load_factor(sheet), mistakes)
