"""The check of an indeterminate beam: a displacement that a support forbids, by the method of initial parameters.

The displacement is chosen so that every redundant moment adds to it with the same sign, and no wrong one can hide.
"""

from solvers.authoring import *
from solvers.subjects.beams.actions import Addend, add
from solvers.subjects.beams.continuous import ROTATION_TIMES_STIFFNESS
from solvers.subjects.beams.deflection import arms_to, terms_left_of
from solvers.subjects.beams.page import Page

_NOISE = 1e-8
_DEFLECTION_TIMES_STIFFNESS = Quantity(_("a deflection times the stiffness"), "N*mm^3", ("kN*m^3",))
_DEFLECTION = Sought(
    "compatibility", "EIv", _DEFLECTION_TIMES_STIFFNESS, _("Deflection at the support {index}, times EI")
).explained(
    idea=_("Find a displacement that a support forbids, by a method that has not been used yet."),
    why=_("Any redundant moments satisfy equilibrium. Only the true ones also keep the beam on its supports."),
)
_SLOPE = _DEFLECTION.but(
    symbol="EIθ", quantity=ROTATION_TIMES_STIFFNESS, title=_("Slope at the fixed end {index}, times EI")
)
_BENT = _DEFLECTION.but(name="bent", symbol="w", title=_("What the forces left of {index} add to EI·v there"))
_TURNED = _SLOPE.but(name="turned", symbol="φ", title=_("What the forces left of {index} add to EI·θ there"))


def write(page: Page) -> None:
    first, second, last = (page.scheme.supports[n] for n in (0, 1, -1))
    with page.sheet.section(_("Check by a displacement")):
        text = _(
            "By the method of initial parameters, with the reactions found, we work out a displacement that must "
            "be zero."
        )
        page.sheet.note(text)
        if first.kind == "fixed":
            unknown, x = _SLOPE if last.kind == "fixed" else _DEFLECTION, last.at
            parts = _from_left_wall(page, unknown, x)
        elif last.kind == "fixed":
            unknown, x = _DEFLECTION, first.at
            near, wall, turn = _sum(page, _BENT, x), _sum(page, _BENT, last.at), _sum(page, _TURNED, last.at)
            parts = [Addend(1, near), Addend(-1, wall), Addend(1, turn and turn * page.distance(x, last.at))]
        else:
            unknown, x = _DEFLECTION, second.at
            near, own, far = (_sum(page, _BENT, each.at) for each in (first, second, last))
            span = page.distance(first.at, last.at)
            parts = [
                Addend(1, own),
                Addend(-1, near and near * page.distance(x, last.at) / span),
                Addend(-1, far and far * page.distance(first.at, x) / span),
            ]
        rest = page.step(unknown.at(page.letters[x]).but(name=unknown.name), add(parts), asked=False)
        if abs(rest.value) > _NOISE * _scale(page, unknown):
            page.sheet.note(_("The displacement is not zero: look for a mistake in the moments X or in the reactions."))
        else:
            page.sheet.note(_("The displacement is zero, so the redundant moments and the reactions are right."))


def _terms(page: Page, unknown: Unknown, x: float) -> list[Addend]:
    return terms_left_of(page, x, arms_to(page, x), 2 if unknown.quantity is ROTATION_TIMES_STIFFNESS else 3)


def _sum(page: Page, series: Unknown, x: float) -> Term | None:
    terms = _terms(page, series, x)
    return page.step(series.at(page.letters[x]), add(terms), asked=False) if terms else None


def _from_left_wall(page: Page, unknown: Unknown, x: float) -> list[Addend]:
    """Both initial parameters are zero. The terms of each sign are added apart, to show what has to cancel."""
    terms, letter, parts = _terms(page, unknown, x), (_TURNED if unknown is _SLOPE else _BENT).symbol, []
    for sign, name, mark, title in (
        (1, "terms_plus", 1, _("The terms with a plus")),
        (-1, "terms_minus", 2, _("The terms with a minus")),
    ):
        sizes: list[Formula] = [each.size for each in terms if each.sign == sign and each.size]
        if sizes:
            part = unknown.but(name=name, symbol=f"{letter}_{mark}", title=title)
            parts.append(Addend(sign, page.step(part, total(sizes), asked=False)))
    return parts


def _scale(page: Page, unknown: Unknown) -> float:
    """The size of the largest term, against which rounding is told from a mistake."""
    terms = _terms(page, unknown, page.scheme.supports[-1].at)
    return max((abs(each.size.evaluate()) for each in terms if each.size), default=0)
