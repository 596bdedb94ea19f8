"""Property classes of steel bolts to GOST 1759.4-87, with nominal strengths, and of nuts to GOST 1759.5-87."""

import re
from dataclasses import dataclass

from solvers.core.phrase import Notation

_NUT_CLASSES = (4, 5, 6, 8, 9, 10, 12)


@dataclass(frozen=True)
class BoltClass:
    first: int
    second: int
    steels: str
    """Typical grades. They are recalled, not verified."""

    @property
    def ultimate(self) -> float:
        return 100 * self.first

    @property
    def yield_strength(self) -> float:
        return 10 * self.first * self.second

    @property
    def alloy(self) -> bool:
        return self.first >= 8

    @property
    def nut(self) -> int:
        """The lowest class of a nut that outlasts the bolt."""
        return next(nut for nut in _NUT_CLASSES if nut >= self.first)

    @property
    def designation(self) -> str:
        return f"{self.first}.{self.second}"

    @property
    def title(self) -> Notation:
        return Notation(self.designation)


BOLT_CLASSES = (
    BoltClass(3, 6, "St3, 10|Ст3, 10"),
    BoltClass(4, 6, "20"),
    BoltClass(4, 8, "10, 10kp|10, 10кп"),
    BoltClass(5, 6, "30, 35"),
    BoltClass(5, 8, "10, 20"),
    BoltClass(6, 6, "35, 45, 40G|35, 45, 40Г"),
    BoltClass(6, 8, "20, 20kp|20, 20кп"),
    BoltClass(8, 8, "35Kh, 38KhA, 45G|35Х, 38ХА, 45Г"),
    BoltClass(9, 8, ""),
    BoltClass(10, 9, "40Kh, 30KhGSA|40Х, 30ХГСА"),
    BoltClass(12, 9, "35KhGSA|35ХГСА"),
)


def find_class(text: str) -> BoltClass | None:
    """Reads «5.6», «5,6», «класс 5.6», or «56» as in a bolt's designation."""
    digits = re.sub(r"\D", "", text)
    return next((each for each in BOLT_CLASSES if digits == f"{each.first}{each.second}"), None)
