"""Taking the smallest standard bolt that serves, with the sizes that were rejected on the way."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from solvers.authoring import *
from solvers.standards.threads import Thread, threads

SMALLEST = 6
"""Thinner bolts are not used to carry loads: a wrench twists them off."""

THREAD_CHOSEN = Sought("thread", "d", LENGTH, _("Thread from the table")).explained(
    idea=_("Compare the required diameter with the one at the root of each thread. Keep to the first preference row."),
    why=_(
        "The bolt breaks across the root of its thread, so that diameter, not the nominal one, must be large enough. "
        "Threads of the first row are preferred: their bolts, nuts and tools are always in stock."
    ),
)


def load_bearing_threads() -> list[Thread]:
    largest = max(thread.d for thread in threads() if thread.row == 1)
    return [thread for thread in threads() if SMALLEST <= thread.d <= largest]


@dataclass(frozen=True)
class Search:
    sizes: Sequence[Thread]
    serves: Callable[[Thread], bool]

    @property
    def best(self) -> Thread | None:
        """The smallest size of the first row that serves."""
        return next((size for size in self.sizes if size.row == 1 and self.serves(size)), None)

    @property
    def second_row(self) -> Thread | None:
        """A smaller size that would do as well."""
        smallest = next(filter(self.serves, self.sizes), None)
        return smallest if smallest != self.best else None

    def tried(self, start: Thread | None = None) -> list[Thread]:
        """The sizes from the last rejected one of the first row, or from an earlier start, up to the best."""
        best = self.best or self.sizes[-1]
        rejected = [size.d for size in self.sizes if size.row == 1 and size.d < best.d]
        first = min(rejected[-1] if rejected else best.d, (start or best).d)
        return [size for size in self.sizes if first <= size.d <= best.d]

    def choose(
        self,
        sheet: Worksheet,
        unknown: Unknown,
        reason: Phrase,
        basis: Sequence[Term],
        by_nominal: Thread | None = None,
    ) -> Thread:
        best = self.best
        if best is None:
            text = _(
                "Even the largest bolt of the table, {thread}, is too weak. Check the units; if they are right, "
                "lower the load on one bolt or take a stronger steel."
            )
            raise Refusal(text(thread=self.sizes[-1].title))
        place = self.sizes.index(best)
        smaller = [size for size in self.sizes[:place] if size.row == 1]
        too_small = Mistake("thread_too_small", _("This bolt is smaller than required and would be overloaded."))
        of_second_row = Mistake(
            "second_row",
            _("This size is strong enough, but it is of the second row. Take the next one of the first row."),
        )
        nominal_compared = Mistake(
            "nominal_compared",
            _("The nominal diameter is compared with the required one. The root of the thread is thinner."),
        )
        mistakes = {
            nominal_compared: by_nominal if by_nominal and not self.serves(by_nominal) else None,
            too_small: smaller[-1] if smaller else None,
            of_second_row: self.second_row,
        }
        return sheet.select(unknown, best, reason, basis, self.sizes[max(0, place - 4) : place + 3], mistakes)

    def show(
        self,
        sheet: Worksheet,
        header: Sequence[object],
        cells: Callable[[Thread], Sequence[object]],
        start: Thread | None = None,
    ) -> None:
        rows = [[size.title, *cells(size), self._verdict(size)] for size in self.tried(start)]
        sheet.table([_("Thread"), *header, _("Verdict")], rows)
        if self.best == self.sizes[0]:
            sheet.note(_("Bolts thinner than M6 are not used to carry loads."))

    def mention_second_row(self, sheet: Worksheet) -> None:
        if other := self.second_row:
            sheet.answer(_("The smaller {thread} would do too, but it is of the second row.", thread=other.title))

    def _verdict(self, size: Thread) -> Phrase:
        if not self.serves(size):
            return _("too weak")
        return _("serves") if size.row == 1 else _("second row")
