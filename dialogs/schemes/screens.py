"""The words and the picture of each screen."""

from itertools import pairwise

from dialogs.kit.markup import bold, code, italic
from dialogs.schemes import keys, typed, wording
from dialogs.schemes.bench import Bench
from dialogs.schemes.layout import printed
from dialogs.schemes.structure import BALANCE, SECTION, Template
from dialogs.solving.answers import warning
from media.jobs import Picture
from media.schemes import SchemePicture, SpansPicture, TemplatesPicture
from media.writing.prose import plain
from solvers.core.fields import Raw
from solvers.core.phrase import Language, Notation, Phrase, Refusal, _, template
from solvers.core.quantities import unit_notation
from solvers.mechanics.members.axis import snapped
from solvers.mechanics.members.items import metres
from solvers.subjects.bars.scheme import is_upright

Lines = list[object]


def picture(bench: Bench, language: Language) -> Picture:
    structure, layout = bench.structure, bench.layout

    def sample(chosen: Template) -> dict[str, Raw]:
        return structure.write(structure.sample(chosen))

    if bench.stage == "templates":
        cells = [(plain(each.label, language), sample(each)) for each in bench.templates]
        return TemplatesPicture(language, structure.id, cells)
    if not layout.points:
        # A typed scheme may have its supports and no length yet; any template then shows what a span is.
        chosen = next((each for each in bench.templates if each.name == (bench.state.template or layout.frame)), None)
        return SpansPicture(language, structure.id, sample(chosen or bench.templates[0]))
    seats = [] if layout.measured or not bench.state.queue else [x for x in layout.points if not bench.seated_at(x)]
    return SchemePicture(language, structure.id, structure.write(bench.filled), seats=[bench.letters[x] for x in seats])


def lines(bench: Bench, language: Language) -> tuple[Lines, bool]:
    """The screen's text, and whether the scheme on it may be declared done."""
    if bench.stage == "overview":
        return _overview(bench)
    return [_title(bench), *_question(bench, language)], False


def _title(bench: Bench) -> object:
    if bench.task:
        return italic(bench.task.title)
    return italic(bench.structure.problem.title) if bench.stage == "templates" else None


def _question(bench: Bench, language: Language) -> Lines:
    match bench.stage:
        case "templates":
            if bench.task:
                return [
                    bold(bench.structure.question),
                    _("I do not have the booklet’s figure: go by the one on paper."),
                ]
            return [bold(bench.structure.question), "", _("Or send it all at once:"), code(bench.structure.example)]
        case "spans":
            return _spans(bench, language)
        case "place" | "end":
            return _place(bench)
        case "direction":
            return _direction(bench)
        case "size":
            return _size(bench)
        case "doubt":
            value = _("That is an unusual value. Which did you mean?")
            length = _("That comes out very long. What is the whole length?")
            return [bold(value if bench.state.queue else length), _("Choose below, or type the value again.")]
        case "more":
            return [bold(_("What should be added?"))]
        case "parts":
            return [bold(_("What should be changed?"))]
        case _:
            return [bold(wording.placed(bench, bench.layout.parts[bench.state.chosen]))]


def _spans(bench: Bench, language: Language) -> Lines:
    layout, example = bench.layout, list(bench.structure.example_spans)
    spans = [snapped(end - start) for start, end in pairwise(layout.stations)] if layout.points else []
    if pulleys := layout.of_kind("pulley"):
        how = _(
            "Type the distances between the points from left to right. They are needed only for the angles of twist."
        )
        example = [example[n % len(example)] for n in range(len(spans))]
    elif is_upright(layout.frame):
        how = _("Type the figure’s dimensions from top to bottom, with spaces between them.")
    else:
        how = _("Type the figure’s dimensions from left to right, with spaces between them.")
    return [
        bold(_("Lengths of the spans, m")),
        how,
        None if pulleys or bench.task else _("Or just the whole length, and give the places by their distances later."),
        _("Now: {value}", value=[metres(span) for span in spans]) if spans and layout.measured else None,
        _("For example: {example}", example=" ".join(plain(float(span), language) for span in example)),
    ]


def _place(bench: Bench) -> Lines:
    pending, layout = bench.pending, bench.layout
    part, kind = pending.part, bench.kind(pending.part)
    if bench.stage == "end":
        question = _("{part}: from {start} to which point?", start=wording.point(bench, part.at))
    elif kind.directions and kind.ranged and keys.in_one_tap(bench):
        question = _("{part}: from which point, and which way?")
    elif kind.ranged:
        question = _("{part}: which stretch?") if bench.of_two_steps(part) else _("{part}: where does it start?")
    elif keys.in_one_tap(bench):
        question = _("{part}: at which point, and which way?")
    else:
        question = _("{part}: at which point?")
    if bench.stage == "place" and bench.of_two_steps(part):
        hint: Phrase | None = _("The rest of the bar is the other step.")
    elif not layout.measured:
        hint = _("The arrow is the one on the pulley’s near side.") if keys.in_one_tap(bench) else None
    elif is_upright(layout.frame):
        hint = _("If it is between the points, type its distance from the top, in metres.")
    else:
        hint = _("If it is between the points, type its distance from the left end, in metres.")
    return [bold(question(part=wording.named(bench, part))), None if kind.name == "fixed" else hint]


def _direction(bench: Bench) -> Lines:
    if BALANCE not in bench.directions(bench.pending.part):
        return [wording.unfinished(bench, bench.pending.part), bold(_("Which way does it act?"))]
    return [
        wording.unfinished(bench, bench.pending.part),
        bold(_("What does this pulley do?")),
        _("Driving and driven pulleys have opposite arrows. The one whose moment is to be found is the balancing one."),
    ]


def _size(bench: Bench) -> Lines:
    part, (_number, field) = bench.pending.part, typed.asked_size(bench)
    heading = template(
        "{label} {symbol}, {unit}", label=field.label, symbol=Notation(field.symbol), unit=unit_notation(field.unit)
    )
    return [
        wording.unfinished(bench, bench.pending.part),
        bold(heading),
        None
        if bench.pending.replaces is None or not part.size
        else _("Now: {value}", value=wording.named(bench, part)),
        bench.kind(part).hint,
        _("For example: {example}", example=field.typed(field.example_for({}))),
    ]


def _overview(bench: Bench) -> tuple[Lines, bool]:
    structure, state = bench.structure, bench.state
    parts = sorted(bench.layout.parts, key=lambda part: (part.kind != SECTION, part.at))
    settings = structure.problem.load(state.settings)
    shown: Lines = [
        _title(bench),
        *(wording.placed(bench, part) for part in parts),
        *(field.describe(settings[field.name]) for field in structure.problem.fields if field.name in settings),
        _("Not on the figure: {letters}.", letters=list(map(printed, state.absent))) if state.absent else None,
        "",
    ]
    if not structure.loads(bench.layout):
        return [*shown, bold(structure.invitation)], False
    try:
        remark = bench.review()
    except Refusal as refusal:
        return [*shown, warning(refusal.reason)], False
    return [
        *shown,
        remark and warning(remark),
        bold(_("Compare with your figure. If it is the same, press “Done”.")),
    ], True
