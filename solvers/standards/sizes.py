"""Rounding a size to the safe side. Normal linear sizes are those of GOST 6636-69; below 10 mm they are recalled."""

import math
from functools import cache

from solvers.core.phrase import Refusal, _
from solvers.core.quantities import LENGTH, Amount
from solvers.standards.tables import read_table

# A size that is 140 on paper must not become 150 for being 140.00000000001 in binary.
_SLACK = 1e-9


def whole_up(size: float) -> float:
    return math.ceil(size * (1 - _SLACK))


@cache
def linear_sizes(series: str = "ra40") -> list[float]:
    rows = read_table("linear_sizes_gost6636")
    return [float(row["size_mm"]) for row in rows if series == "ra40" or row[series] == "yes"]


def normal_size_up(size: float) -> float:
    sizes = linear_sizes()
    if size * (1 - _SLACK) > sizes[-1]:
        raise Refusal(
            _(
                "The size needed, {size}, is past the end of the normal sizes, {last}. "
                "Check the units, lower the load or make the other sizes larger.",
                size=Amount(size, LENGTH),
                last=Amount(sizes[-1], LENGTH, exact=True),
            )
        )
    return next(normal for normal in sizes if normal >= size * (1 - _SLACK))


def normal_size_below(size: float) -> float | None:
    return max((normal for normal in linear_sizes() if normal < size * (1 - _SLACK)), default=None)
