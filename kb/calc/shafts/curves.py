"""A shaft cut wherever its load or section changes, so that each curve along it is a polynomial on each segment.

A vector across the shaft is the complex number y + i·x.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.polynomial import polynomial
from numpy.typing import NDArray

from kb.calc.maths import without_noise
from kb.units.quantities import Number

Floats: TypeAlias = NDArray[np.float64]
Vectors: TypeAlias = NDArray[np.complex128]
Places: TypeAlias = NDArray[np.intp]

# Positions closer than this share of the length are one, written in two units or rounded in two ways.
_SAME_PLACE = 1e-9
_SAMPLES = np.array([0.25, 0.5, 0.75])


def resultants_of(vectors: Vectors) -> Floats:
    return np.hypot(vectors.real, vectors.imag)


class Curve(NamedTuple):
    """`powers` has a column for each segment between `marks`: the factors of 1, t, t², …, as t runs from 0 to 1."""

    marks: Floats
    powers: Vectors

    @classmethod
    def of_parabolas(cls, positions: Iterable[float], value_at: Callable[[Floats], Vectors]) -> "Curve":
        """The curve that is a parabola between each two of the positions, and may jump at them."""
        every = np.unique(list(positions))
        marks = every[np.diff(every, prepend=-np.inf) > _SAME_PLACE * np.ptp(every)]
        values = value_at(marks[:-1] + np.multiply.outer(_SAMPLES, np.diff(marks)))
        return cls(marks, np.linalg.solve(np.vander(_SAMPLES, increasing=True), values).astype(complex))

    @property
    def middles(self) -> Floats:
        return (self.marks[:-1] + self.marks[1:]) / 2

    def sides(self, position: Number) -> tuple[Places, Places]:
        """The segments just before and just after a position. Beyond an end, both are the end's."""
        slack, inner = _SAME_PLACE * np.ptp(self.marks), self.marks[1:-1]
        return np.asarray(inner.searchsorted(position - slack)), np.asarray(inner.searchsorted(position + slack))

    def on(self, segment: Places, position: Number) -> Vectors:
        """The value of a segment's polynomial, which is level beyond the segment."""
        t = np.clip((position - self.marks[segment]) / np.diff(self.marks)[segment], 0, 1)
        value: Vectors = np.asarray(polynomial.polyval(t, self.powers[:, segment], tensor=False))
        in_y = without_noise(value.real, np.abs(self.powers.real).max())
        in_x = without_noise(value.imag, np.abs(self.powers.imag).max())
        return np.asarray(in_y + 1j * in_x)

    def at(self, position: Number) -> Vectors:
        return self.on(self.sides(position)[0], position)

    def integral(self, start: complex = 0) -> "Curve":
        """The integral along the shaft, which is `start` at the first mark."""
        powers = polynomial.polyint(self.powers).astype(complex) * np.diff(self.marks)
        rises = powers.sum(axis=0)
        powers[0] = start + np.cumsum(rises) - rises
        return Curve(self.marks, powers)

    def derivative(self) -> "Curve":
        """The rate along the shaft, within each segment. A jump between two adds nothing."""
        return Curve(self.marks, polynomial.polyder(self.powers).astype(complex) / np.diff(self.marks))

    def over(self, divisors: Floats) -> "Curve":
        """Each segment divided by its own number."""
        return Curve(self.marks, self.powers / divisors)

    def minus(self, other: "Curve") -> "Curve":
        """`other` has the same marks, and a degree that is no higher."""
        powers = self.powers.copy()
        powers[: len(other.powers)] -= other.powers
        return Curve(self.marks, powers)

    def tops(self) -> tuple[Floats, Floats]:
        """For each segment, the greatest size of the vector, and its position."""
        sizes, shares = [], []
        for powers in self.powers.T:
            rate = polynomial.polyder(np.convolve(powers, powers.conj()).real)
            rate[abs(rate) < 1e-12 * abs(rate).max()] = 0
            tried = np.array([0, 1, *np.clip(np.roots(rate[::-1]).real, 0, 1)])
            found = abs(polynomial.polyval(tried, powers))
            sizes.append(found.max())
            shares.append(tried[found.argmax()])
        return np.array(sizes), self.marks[:-1] + np.array(shares) * np.diff(self.marks)

    def top(self) -> tuple[float, float]:
        """The greatest size of the vector, and its position."""
        size, position = max(zip(*self.tops(), strict=True))
        return float(size), float(position)

    def tracing(self, between: int) -> tuple[Places, Floats]:
        """Segments and positions that trace the curve: both ends of each segment, and points between."""
        positions = np.linspace(self.marks[:-1], self.marks[1:], between + 2, axis=1)
        return np.arange(len(positions)).repeat(between + 2), positions.ravel()

    def plane_traced(self, axis: complex, between: int) -> tuple[Floats, Floats]:
        """Of a curve of parabolas, its part along an axis at the positions of `tracing`, and at every vertex."""
        _, linear, square = (self.powers / axis).real
        turns = np.flatnonzero(linear * (linear + 2 * square) < 0)
        vertices = self.marks[turns] - np.diff(self.marks)[turns] * linear[turns] / (2 * square[turns])
        segments, positions = self.tracing(between)
        segments, positions = np.append(segments, turns), np.append(positions, vertices)
        order = np.lexsort((positions, segments))
        return positions[order], (self.on(segments[order], positions[order]) / axis).real
