"""What bounds a bearing besides fatigue: its static rating and its speed."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.standards.bearings import Bearing

# The product of the mean diameter and the speed with oil, mm·rpm. Recalled from handbooks and not verified.
_SPEED_FACTORS = {"ball": 5.5e5, "roller": 4e5, "tapered": 3e5, "thrust": 1.8e5}
STATIC_LOAD = Sought("static_load", "R_0", FORCE, _("Static equivalent load")).explained(
    idea=_("Take the load as it is, with no factors of service: what matters now is denting, not fatigue."),
    why=_(
        "Above the static rating the rolling elements dent the rings at once, however few the revolutions. "
        "The axial load has its own factors here, and the result is never taken below the radial load."
    ),
)


@dataclass(frozen=True)
class Loading:
    equivalent: Term
    supports: Sequence[tuple[Term | None, Term | None]]
    """The radial and the axial load of each bearing."""


def _static_load(R_r: Term | None, R_a: Term | None, Y: Term | None) -> Formula:
    if R_r and R_a and R_a.value:
        # These factors are recalled from handbooks and not verified.
        return maximum(R_r, 0.5 * R_r + 0.55 * Y * R_a if Y else 0.6 * R_r + 0.5 * R_a)
    load = R_r or R_a
    assert load
    return load


def check_static(
    sheet: Worksheet, unknown: Unknown, loading: Loading, C_0: Term, Y: Term | None, n: Term, final: bool
) -> Check | None:
    """Y is a tapered bearing's. As in the booklet, nothing is written for a running bearing with a twofold margin."""
    load = max((_static_load(*pair, Y) for pair in loading.supports), key=Formula.evaluate)
    if load.evaluate() <= C_0.value / 2 and n.value >= 1:
        return None
    title = _("Static load check")
    with sheet.section(title):
        R_0 = sheet.step(unknown, load, asked=False)
        if len(load.terms) > 1:
            sheet.note(_("The factors of the static load are unverified: compare them with your book's."))
        return sheet.check(title, R_0, C_0, final=final, of=_("Static strength of the bearing"))


def warn_if_too_fast(sheet: Worksheet, bearing: Bearing, n: Term) -> None:
    limit = float(f"{_SPEED_FACTORS[bearing.kind] / ((bearing.bore + bearing.outer) / 2):.2g}")
    if n.value > limit:
        text = _(
            "{speed} is above the limiting speed of the bearing {bearing}, roughly {limit}: it would overheat "
            "long before it tires. The estimate is unverified; see the catalogue."
        )
        sheet.warn(text(speed=n, bearing=bearing.title, limit=Amount(limit, ROTATIONAL_SPEED, exact=True)))
