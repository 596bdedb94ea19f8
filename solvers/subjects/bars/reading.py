"""A whole bar in one message: «брус, заделка слева, 0,7 м 3,1 см2, 0,8 м 1,9 см2, F=30 кН вправо на 1,2»."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from solvers.core.fields import Choice, Number, Raw
from solvers.core.phrase import Refusal, Unreadable, _
from solvers.core.quantities import AREA, FORCE, LENGTH
from solvers.mechanics.members import pieces
from solvers.mechanics.members.axis import boundaries, snapped
from solvers.mechanics.members.items import SIZE_OF_LENGTH, metres
from solvers.mechanics.members.pieces import Size
from solvers.reading.scheme import Clause, joined
from solvers.subjects.bars import inputs
from solvers.subjects.bars.items import DIRECTION_PATTERNS, FORCE_ITEM, SEGMENT_ITEM, STEP_WORDS, force_from, step_from
from solvers.subjects.bars.scheme import held_ends

_BAR = r"брус\w*|стерж\w+|колонн\w+|(?:bar|rod|column)\b"
_SUPPORT = r"задел\w+|закреп\w+|защемл\w+|подвеш\w+|(?:fixed|clamped|hung)\b"
_HEADS = {
    "bar": _BAR,
    "support": _SUPPORT,
    # «At the end of the step» stays with its force, which then refuses it.
    "step": rf"(?<!конце )(?:{STEP_WORDS})\b(?<!long)(?<!участке)|[laаdeе]\d*\s*=|длин|площад|модул"
    r"|lengths?\b|areas?\b|modulus",
    "force": r"[fpр]\d*\s*=|сил[аы]\b|forces?\b",
    "setting": r"\[|допус|провер|подобр|подбер|постро|allowable|check|design",
}
_SIDES = {
    "both": r"(?:с )?(?:обеих|двух) сторон|(?:по |с )?(?:обо\w+|двум\w*|двух) конц\w+|both(?: ends)?",
    "left": r"слева|лев\w+|left",
    "right": r"справа|прав\w+|right",
    "top": r"сверху|вверху|наверху|верхн\w+|top|upper",
    "bottom": r"снизу|внизу|нижн\w+|bottom|lower",
}
_UPRIGHT = r"вертикальн\w+|upright|vertical"
_AT_THE_END = r"(?:на|в) (?:свободном )?конце|at the (?:free )?end"
_DIRECTION = "|".join(DIRECTION_PATTERNS.values())
_FILLER = r"\w*ступенчат\w+|жестк\w+|кон(?:ец|ц\w+)|горизонтальн\w+|stepped|ends?|horizontal"
_SETTINGS: list[Number | Choice] = [
    inputs.FIND,
    inputs.SHAPE,
    inputs.ALLOWABLE,
    inputs.ALLOWABLE_COMPRESSION,
    inputs.MODULUS,
]
_GOAL_WORDS = r"прочност\w+|эпюр\w*|площад\w+|диаметр|strength|diagrams?"
_DISTANCE = r"\d+(?:[.,]\d+)? ?(?:[мсmc]?[мm])?"
_CONJUNCTION = re.compile(
    rf"(?P<two_places>\b(?:на|at) {_DISTANCE} (?:и|and) {_DISTANCE}(?=[,;.]?(?:\n|$)|[,;.] ))"
    r"|\s(?:и|and)\s+(?=\d|\w+\s*=)|\sа\s+(?=с[лпвн]|на\s)"
)


def read_scheme(text: str) -> dict[str, Raw] | None:
    found = _gathered(pieces.cut(_CONJUNCTION.sub(lambda word: word["two_places"] or ", ", text), _HEADS))
    directed = any(each.kind == "force" and re.search(_DIRECTION, each.words) for each in found)
    named = any(each.kind in ("bar", "support") or re.search(STEP_WORDS, each.words) for each in found)
    measured = any(each.figures and each.kind in ("bar", "step") for each in found)
    loaded = any(each.kind == "force" and each.figures for each in found)
    # Forces with no directions are a statement whose scheme is on a figure.
    if not ((directed and (named or measured)) or (named and measured and not loaded)):
        return None
    scheme = _Scheme()
    for clause in found:
        try:
            scheme.read(clause)
        except Refusal as refusal:
            raise pieces.about(clause, refusal) from None
    return scheme.inputs()


def _gathered(found: Sequence[Clause]) -> list[Clause]:
    """Gives a kind to each clause that has no head, or joins it to the force or the support that it completes."""
    gathered: list[Clause] = []
    for clause in found:
        quantities = [figure.quantity for figure in clause.figures]
        last = gathered[-1] if gathered else Clause(None, "", [])
        unfinished = last.kind == "force" and (len(last.figures) < 2 or not re.search(_DIRECTION, last.words))
        unfinished = (
            unfinished and not re.search(_AT_THE_END, last.words) and not (FORCE in quantities and last.figures)
        )
        listed = last.kind == "step" and re.search(pieces.PLURAL, last.words) and FORCE not in quantities and quantities
        side = last.kind == "support" and _sides(clause.words) and not quantities
        if clause.kind is None and (unfinished or side or (listed and not clause.unread(pieces.FILLER))):
            gathered[-1] = joined(last, clause)
            continue
        if clause.kind is None:
            is_force = FORCE in quantities or re.search(_DIRECTION, clause.words)
            is_step = quantities and set(quantities) <= {LENGTH, AREA, None} and "σ" not in clause.words
            clause.kind = "force" if is_force else "step" if is_step else "setting"
        gathered.append(clause)
    return gathered


def _sides(words: str) -> set[str]:
    return {side for side, pattern in _SIDES.items() if re.search(rf"\b(?:{pattern})\b", words)}


@dataclass
class _Scheme:
    raw: dict[str, Raw] = field(default_factory=dict)
    sides: set[str] = field(default_factory=set)
    upright: bool = False
    diagrams: bool = False
    whole: Size | None = None
    sizes: list[Size] = field(default_factory=list)
    loose: list[Size] = field(default_factory=list)
    """The sizes that stand apart from any step's length, and so may be the whole bar's."""
    forces: list[Raw] = field(default_factory=list)

    def read(self, clause: Clause) -> None:
        self.upright |= clause.take(_UPRIGHT)
        if clause.kind == "force":
            self._force(clause)
            return
        if clause.kind == "support":
            if not (sides := _sides(clause.words)):
                raise Unreadable(_("Say which end is fixed: left, right, top, bottom or both."))
            self.sides |= sides
            clause.take("|".join([_SUPPORT, *(rf"\b(?:{pattern})\b" for pattern in _SIDES.values())]))
        if clause.kind == "setting":
            settings = pieces.settings(clause, _SETTINGS)
            # The diagrams are drawn in any case, so asking for them rules nothing out.
            if settings.get("find") == "diagrams":
                self.diagrams = bool(settings.pop("find"))
            pieces.add_new(self.raw, settings)
        else:
            sizes = pieces.sizes(clause, "area")
            if clause.kind == "bar" and [size.kind for size in sizes] == ["length"] and not self.whole:
                self.whole = sizes.pop()
            self.sizes += sizes
            self.loose += [] if any(size.kind == "length" for size in sizes) else sizes
        pieces.refuse_unread(clause, f"{_BAR}|{STEP_WORDS}|{_FILLER}|{_GOAL_WORDS}")

    def inputs(self) -> dict[str, Raw]:
        if fixed := self._fixed():
            self.raw["fixed"] = fixed
        if self.diagrams and not self.raw.keys() & {"find", "allowable", "allowable_compression"}:
            self.raw["find"] = "diagrams"
        segments = inputs.SEGMENTS.load(self._steps())
        length = boundaries(segment.length for segment in segments)[-1]
        if self.whole and (whole := snapped(SIZE_OF_LENGTH.load(self.whole.text).value)) != length:
            reason = _("The steps add up to {steps}, but the bar is said to be {whole} long.")
            raise Refusal(reason(steps=metres(length), whole=metres(whole)))
        for force in self.forces:
            if force["at"] is None and (not fixed or not length or all(held_ends(fixed))):
                raise Refusal(_("I cannot tell which end of the bar is free. Give the force’s distance instead."))
            force["at"] = force["at"] or f"{length if held_ends(fixed or '')[0] else 0} mm"
        lists = {
            "segments": inputs.SEGMENTS.dump(segments),
            "forces": inputs.FORCES.dump(inputs.FORCES.load(self.forces)),
        }
        return {**self.raw, **{name: items for name, items in lists.items() if items}}

    def _force(self, clause: Clause) -> None:
        if not clause.figures and not clause.unread(r"сил\w+|forces?|" + pieces.FILLER):
            return
        at_the_end = clause.take(_AT_THE_END)
        clause.take(r"\bforces\b")
        force = force_from(clause)
        if at_the_end and force["at"]:
            raise Refusal(_("This contradicts what was given before it."))
        self.upright |= FORCE_ITEM.load({**force, "at": 0} if at_the_end else force).direction in ("up", "down")
        self.forces.append(force)

    def _fixed(self) -> str | None:
        if self.sides & {"left", "right"} and self.sides & {"top", "bottom"}:
            raise Refusal(_("Say which end is fixed: left, right, top, bottom or both."))
        if "both" in self.sides or len(self.sides) > 1:
            standing = self.sides & {"top", "bottom"} or (self.upright and self.sides == {"both"})
            return "both_upright" if standing else "both"
        return next(iter(self.sides), None)

    def _steps(self) -> list[Raw]:
        sizes = self.sizes
        one_step = sum(size.kind == "length" for size in sizes) < 2
        loose = [size for size in sizes if one_step or any(size is each for each in self.loose)]
        moduli = [size for size in sizes if size.kind == "modulus"]
        if (
            len(moduli) == 1
            and moduli[0] in loose
            and not moduli[0].index
            and (sizes[0] is moduli[0] or not _before_a_length(sizes, moduli[0]))
        ):
            self.raw["modulus"] = inputs.MODULUS.dump(inputs.MODULUS.load(moduli[0].text))
            sizes = [size for size in sizes if size.kind != "modulus"]
        if any(size.kind == "multiple" for size in sizes):
            # Beside multiples such as 2A, «A=2» is the common size.
            shared = [size for size in loose if size.kind in ("area", "diameter")]
            for size in shared:
                common = inputs.COMMON_AREA if size.kind == "area" else inputs.COMMON_DIAMETER
                pieces.add_new(self.raw, {size.kind: common.dump(common.load(size.text))})
            sizes = [size for size in sizes if all(size is not each for each in shared)]
        if self.whole and not any(size.kind == "length" for size in sizes):
            sizes = [self.whole, *sizes]
        return [SEGMENT_ITEM.dump(SEGMENT_ITEM.load(step_from(group))) for group in pieces.grouped(sizes)]


def _before_a_length(sizes: Sequence[Size], size: Size) -> bool:
    return any(later.kind == "length" for later in sizes[sizes.index(size) :])
