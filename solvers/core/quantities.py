"""Physical quantities and their units. Values are kept in newtons, millimetres and megapascals."""

import re
from dataclasses import dataclass
from enum import Enum
from functools import cache
from typing import Any, Literal

import pint

from solvers.core.phrase import Notation, Phrase, _

# Our ASCII name of a unit: its definition in pint and how it is printed.
_UNITS = {
    "N": ("newton", "N|Н"),
    "kN": ("kilonewton", "kN|кН"),
    "MN": ("meganewton", "MN|МН"),
    "kgf": ("force_kilogram", "kgf|кгс"),
    "tf": ("force_metric_ton", "tf|тс"),
    "um": ("micrometer", "µm|мкм"),
    "mm": ("millimeter", "mm|мм"),
    "cm": ("centimeter", "cm|см"),
    "dm": ("decimeter", "dm|дм"),
    "m": ("meter", "m|м"),
    "Pa": ("pascal", "Pa|Па"),
    "kPa": ("kilopascal", "kPa|кПа"),
    "MPa": ("megapascal", "MPa|МПа"),
    "GPa": ("gigapascal", "GPa|ГПа"),
    "atm": ("atmosphere", "atm|атм"),
    "at": ("technical_atmosphere", "at|ат"),
    "bar": ("bar", "bar|бар"),
    "W": ("watt", "W|Вт"),
    "kW": ("kilowatt", "kW|кВт"),
    "MW": ("megawatt", "MW|МВт"),
    "hp": ("metric_horsepower", "hp|л. с."),
    "s": ("second", "s|с"),
    "min": ("minute", "min|мин"),
    "h": ("hour", "h|ч"),
    "rad": ("radian", "rad|рад"),
    "deg": ("degree", "°"),
    "rev": ("revolution", "rev|об"),
    "rpm": ("revolutions_per_minute", "rpm|об/мин"),
    "%": ("percent", "%"),
}
_UNIT_NAME = re.compile(r"[A-Za-z%]+")


@cache
def _definition(unit: str) -> tuple[float, Any]:
    """The unit in root units, among which the radian counts, so that rad/s is not a frequency."""
    spelled = _UNIT_NAME.sub(lambda name: _UNITS[name[0]][0], unit)
    root = _registry().Quantity(1.0, spelled).to_root_units()
    return float(root.magnitude), root.units


@cache
def _registry() -> Any:
    return pint.UnitRegistry()


def compatible(unit: str, other: str) -> bool:
    return bool(_definition(unit)[1] == _definition(other)[1])


def convert(value: float, unit: str, to: str) -> float:
    if unit == to:
        return value
    # Fifteen figures drop the noise that would turn 0.3 m into 300.00000000000006 mm.
    return float(f"{value * _ratio(unit, to):.15g}")


@cache
def _ratio(unit: str, to: str) -> float:
    if not compatible(unit, to):
        raise ValueError(f"cannot convert {unit!r} to {to!r}")
    return float(f"{_definition(unit)[0] / _definition(to)[0]:.15g}")


@cache
def unit_notation(unit: str) -> Notation:
    def printed(language: Any) -> str:
        text = _UNIT_NAME.sub(lambda name: Notation(_UNITS[name[0]][1]).in_language(language), unit)
        return text.replace("*", "·").replace("^2", "²").replace("^3", "³").replace("^4", "⁴")

    return Notation(f"{printed('en')}|{printed('ru')}")


@dataclass(frozen=True, eq=False)
class Quantity:
    name: Phrase
    base: str
    """The unit that values are kept in."""
    shown: tuple[str, ...]
    """Units for printing, small to large."""
    confused: tuple[str, ...] = ()
    """Units that a student may have meant when a value is implausible."""
    step_up: float = 1
    """How large the value must be in a larger unit for that unit to be used."""

    def unit_for(self, value: float) -> str:
        fitting = [unit for unit in self.shown if abs(convert(value, self.base, unit)) >= 0.9995 * self.step_up]
        return fitting[-1] if fitting else self.shown[0]


NUMBER = Quantity(_("a plain number"), "", ("",))
PERCENT = Quantity(_("a percentage"), "%", ("%",))
FORCE = Quantity(_("a force"), "N", ("N", "kN"), ("kN", "N", "MN"))
LENGTH = Quantity(_("a length"), "mm", ("mm",), ("mm", "m", "cm"))
AREA = Quantity(_("an area"), "mm^2", ("mm^2",), ("mm^2", "cm^2", "m^2"))
SECTION_MODULUS = Quantity(_("a section modulus"), "mm^3", ("mm^3",), ("mm^3", "cm^3", "m^3"))
INERTIA = Quantity(_("a moment of inertia"), "mm^4", ("mm^4",), ("mm^4", "cm^4", "m^4"))
STRESS = Quantity(_("a stress"), "MPa", ("MPa",), ("MPa", "GPa", "Pa", "kgf/cm^2"))
MOMENT = Quantity(_("a moment"), "N*mm", ("N*m", "kN*m"), ("N*m", "kN*m", "N*mm"), step_up=10)
LINE_LOAD = Quantity(_("a load per unit length"), "N/mm", ("N/mm",), ("kN/m", "N/m"))
POWER = Quantity(_("a power"), "W", ("W", "kW"), ("kW", "W"))
ANGULAR_SPEED = Quantity(_("an angular speed"), "rad/s", ("rad/s",))
ROTATIONAL_SPEED = Quantity(_("a rotational speed"), "rpm", ("rpm",))
VELOCITY = Quantity(_("a linear speed"), "m/s", ("m/s",), ("m/s", "m/min"))
ANGLE = Quantity(_("an angle"), "rad", ("deg",), ("deg", "rad"))
TWIST = Quantity(_("an angle of twist"), "rad", ("rad",), ("rad", "deg"))
TWIST_RATE = Quantity(_("a twist per unit length"), "rad/mm", ("rad/m",), ("rad/m", "deg/m", "rad/mm"))
TIME = Quantity(_("a time"), "h", ("h",))
COMPLIANCE = Quantity(_("a compliance"), "mm/N", ("mm/N",))

QUANTITIES = tuple(value for value in list(globals().values()) if isinstance(value, Quantity))
Rounding = Literal["nearest", "down", "up"]


@dataclass(frozen=True)
class Amount:
    value: float
    """In the quantity's base unit."""
    quantity: Quantity = NUMBER
    unit: str | None = None
    """The unit to print in, when the quantity's own choice will not do."""
    exact: bool = False
    """A given or standard value, printed in full; a calculated one is printed to three figures."""
    rounding: Rounding = "nearest"
    """Of the magnitude, in print."""

    @classmethod
    def of(cls, number: float, unit: str, quantity: Quantity) -> "Amount":
        return cls(convert(number, unit, quantity.base), quantity, unit, exact=True)

    @property
    def shown_unit(self) -> str:
        return self.quantity.unit_for(self.value) if self.unit is None else self.unit

    @property
    def stored(self) -> str:
        """As it is kept and compared. With more figures, 5 tf would drift a little each time it is read and saved."""
        return f"{self.to(self.shown_unit):.12g} {self.shown_unit}".strip()

    def to(self, unit: str) -> float:
        return convert(self.value, self.quantity.base, unit)


class Units(Enum):
    """The consistent set of units in which a step's numbers are substituted."""

    N_MM = ()
    SI = (("mm", "m"), ("MPa", "Pa"))
    KN_M = (("N", "kN"), ("mm", "m"), ("MPa", "kPa"), ("W", "kW"))

    def of(self, quantity: Quantity) -> str:
        return _system_unit(self, quantity.base)


@cache
def _system_unit(system: Units, base: str) -> str:
    renamed = dict(system.value)
    return _UNIT_NAME.sub(lambda name: renamed.get(name[0], name[0]), base)
