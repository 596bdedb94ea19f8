"""Which table a query means: the one that it names or, for a bare size, every one that has it."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from solvers.core.phrase import Phrase, Refusal, Unreadable, _, folded, ngettext, template
from solvers.lookup import bearings, fasteners, rounding, sections
from solvers.lookup.entry import Entry
from solvers.lookup.query import BY, NUMBER, to_number
from solvers.standards.threads import find_thread
from solvers.standards.trapezoidal import PREFIX

Table = Callable[[str], list[Entry]]
LONGEST_QUERY = 100
EXAMPLES: tuple[Phrase, ...] = (
    template("M16"),
    template("8.8"),
    template("Tr44x7"),
    template("208"),
    template("7208"),
    template("Ra40 37"),
    *sections.EXAMPLES.values(),
    *fasteners.EXAMPLES.values(),
)
"""Put into the user's language, each is both a button's caption and its query."""

_IBEAM, _CHANNEL = partial(sections.profile, "ibeam"), partial(sections.profile, "channel")
_CLASS = r"\b\d{1,2}[.,]\d\b"
# The first match wins, so that «шайба М16» is a washer and not a thread.
_NAMED: list[tuple[str, Table]] = [
    (r"шайб|washer", fasteners.washer),
    (r"закл[еи]п|rivet", fasteners.rivet),
    (r"подш|bearing|^\d{3,5} ?[aа]$", bearings.bearing),
    (r"швел+ер|channel|^\[ ?\d", _CHANNEL),
    (r"двутав|двухтав|балк|beam|^i ?\d", _IBEAM),
    (r"\bугол|angle|^[l∟] ?\d", sections.angle),
    (rf"трап|trapez|{PREFIX}(?:\d|$)", fasteners.power_thread),
    (rounding.SERIES, rounding.to_series),
    (rf"\bкл(?:асс|\b)|class|grade|^(?:болт|винт|bolt|screw) {_CLASS}$", fasteners.bolt_class),
    (r"резьб|болт|винт|гайк|шпильк|thread|bolt|screw|\bnut|\b[mм] ?\d", fasteners.metric),
]
_STANDARD = r"(?:по )?(?:гост|gost) ?[\d.]+(?:[-–—]\d+)?"
_THREAD_AND_CLASS = rf"(.*\b[mм] ?{NUMBER}(?:{BY}{NUMBER})*),? (?:кл\w*\.? |class |grade )?(?:прочности )?({_CLASS})"
_LIKE_A_BEARING = r"(?:2|32|6|7|8|30|51)[1-6][0-3]\d"


def look_up(text: str) -> list[Entry]:
    """At least one entry, the likeliest first. A miss is a Refusal that names the nearest sizes."""
    if len(text) > LONGEST_QUERY:
        raise Refusal(
            ngettext(
                "That is too long for a look-up: at most {count} character.",
                "That is too long for a look-up: at most {count} characters.",
                LONGEST_QUERY,
            )
        )
    query = " ".join(re.sub(_STANDARD, " ", folded(text)).split()).strip(' .,;:?!«»"')
    if re.search(r"(?:^| )[-−]\d", query):
        raise Refusal(_("A size cannot be negative."))
    if both := re.fullmatch(_THREAD_AND_CLASS, query):
        return fasteners.metric(both[1]) + fasteners.bolt_class(both[2])
    for pattern, table in _NAMED:
        if re.search(pattern, query):
            return table(query)
    if re.fullmatch(rf"{NUMBER}(?:{BY}{NUMBER}){{1,2}}", query):
        return _matches(query, fasteners.power_thread, _fine_thread, sections.angle) or sections.angle(query)
    if size := re.fullmatch(rf"(?:(?:округл\w*|round|[dф⌀ø]) ?=? ?)?({NUMBER}) ?(?:мм|mm)?", query):
        return _bare_number(query) if size[1] == query else [rounding.to_every_series(to_number(size[1]))]
    if entries := re.fullmatch(rf"(?:№|no\.?)? ?{NUMBER} ?[aа]?", query) and _matches(query, *_NUMBERED):
        return entries
    raise Unreadable(
        _(
            "I have no table for that. I know threads, bolt classes, washers, rivets, bearings, I-beams, channels, "
            "angles and the series R and Ra. For example: {examples}.",
            examples=[EXAMPLES[0], sections.EXAMPLES["ibeam"], EXAMPLES[3], EXAMPLES[5]],
        )
    )


_NUMBERED: tuple[Table, ...] = (bearings.bearing, _IBEAM, _CHANNEL)


def _fine_thread(query: str) -> list[Entry]:
    thread = find_thread(query)
    return [fasteners.metric_entry(thread)] if thread else []


def _matches(query: str, *tables: Table) -> list[Entry]:
    entries = []
    for table in tables:
        with suppress(Refusal):
            entries += table(query)
    return entries


def _bare_number(query: str) -> list[Entry]:
    if re.fullmatch(_LIKE_A_BEARING, query):
        try:
            return bearings.bearing(query)
        except Refusal as refusal:
            reason = _("{miss} To round this number, type R20 {number}.", miss=refusal.reason, number=query)
            raise Refusal(reason) from None
    tables = (fasteners.bolt_class, _CHANNEL) if re.fullmatch(_CLASS, query) else _NUMBERED
    return [*_matches(query, *tables), rounding.to_every_series(to_number(query))]
