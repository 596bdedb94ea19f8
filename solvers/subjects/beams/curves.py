"""The diagrams between the characteristic sections, as polynomials through the ordinates that the solution found."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from solvers.subjects.beams.ordinates import Ordinates


@dataclass(frozen=True)
class Stretch:
    """A length between two neighbouring sections, by the values at its left end. The load is positive upwards."""

    start: float
    end: float
    start_shear: float
    start_moment: float
    load: float
    load_slope: float
    start_slope: float = 0
    start_deflection: float = 0
    stiffness: float = 1

    def _taylor(self, x: float, *derivatives: float) -> float:
        value, series = 0.0, (*derivatives, self.start_shear, self.load, self.load_slope)
        for order, derivative in reversed(list(enumerate(series))):
            value = derivative + value * (x - self.start) / (order + 1)
        return value

    def shear(self, x: float) -> float:
        return self._taylor(x)

    def moment(self, x: float) -> float:
        return self._taylor(x, self.start_moment)

    def slope(self, x: float) -> float:
        return self.start_slope + self._taylor(x, 0, self.start_moment) / self.stiffness

    def deflection(self, x: float) -> float:
        bent = self._taylor(x, 0, 0, self.start_moment) / self.stiffness
        return self.start_deflection + self.start_slope * (x - self.start) + bent

    def level_points(self) -> list[float]:
        """Where the bent axis is level, strictly inside."""
        l = self.end - self.start
        scaled = [self.load_slope * l**4 / 24, self.load * l**3 / 6, self.start_shear * l**2 / 2, self.start_moment * l]
        coefficients = np.array([*scaled, self.start_slope * self.stiffness])
        # A leading coefficient that is only noise would throw the other roots off.
        coefficients[abs(coefficients) < 1e-12 * abs(coefficients).max()] = 0
        roots = [float(root.real) for root in np.roots(coefficients) if abs(root.imag) < 1e-9]
        return [self.start + l * root for root in roots if 1e-3 < root < 1 - 1e-3]


def stretches(found: Ordinates) -> list[Stretch]:
    result = []
    for start, end in pairwise(found.page.xs):
        load = load_slope = 0.0
        for spread in found.intensities.covering(start, end):
            slope = (spread.last.value - spread.first.value) / (spread.end - spread.start)
            load += spread.sign * (spread.first.value + slope * (start - spread.start))
            load_slope += spread.sign * slope
        result.append(Stretch(start, end, found.shear[start, 1].value, found.moment[start, 1].value, load, load_slope))
    return result


def bent(straight: Sequence[Stretch], stiffness: float, slope: float, deflection: float) -> Iterator[Stretch]:
    """The same lengths with their slopes and deflections, from those at the beam's left end."""
    for each in straight:
        stretch = replace(each, start_slope=slope, start_deflection=deflection, stiffness=stiffness)
        slope, deflection = stretch.slope(each.end), stretch.deflection(each.end)
        yield stretch
