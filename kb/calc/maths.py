"""The functions that an equation may use, on floats and arrays alike."""

import operator
from collections.abc import Callable, Iterable
from functools import reduce

import numpy as np

from kb.units.quantities import Number

OfOne = Callable[[Number], Number]
OfTwo = Callable[[Number, Number], Number]

# A float holds 16 digits, of which a long sum or a solver may spoil four.
_NOISE = 1e-12

pi = np.pi
sin: OfOne = np.sin
cos: OfOne = np.cos
tan: OfOne = np.tan
arcsin: OfOne = np.arcsin
arccos: OfOne = np.arccos
arctan: OfOne = np.arctan
sqrt: OfOne = np.sqrt
cbrt: OfOne = np.cbrt
exp: OfOne = np.exp
expm1: OfOne = np.expm1
log: OfOne = np.log
log10: OfOne = np.log10
floor: OfOne = np.floor
ceil: OfOne = np.ceil
greater: OfTwo = np.maximum
lesser: OfTwo = np.minimum


def absolute(value: Number) -> Number:
    return abs(value) if isinstance(value, float) else np.abs(value)


def rounded(value: Number) -> Number:
    """To the nearest whole number, and a half upwards, whichever side of it binary arithmetic fell."""
    return floor(value + 0.5 + 1e-9)


def without_noise(value: Number, terms: Number) -> Number:
    """Zero, where a sum of terms of that size has cancelled to what binary arithmetic leaves of it.

    >>> float(without_noise(0.1 + 0.2 - 0.3, 0.3)), float(without_noise(5e-17, 3e-16))
    (0.0, 5e-17)
    """
    return value * (absolute(value) > _NOISE * terms) + 0.0


def total(terms: Iterable[Number]) -> Number:
    return reduce(operator.add, terms, 0.0)


def product(factors: Iterable[Number]) -> Number:
    return reduce(operator.mul, factors, 1.0)


def involute(angle: Number) -> Number:
    return tan(angle) - angle


def inverse_involute(value: Number) -> Number:
    # Both guesses lie above the root, from where Newton's method falls to it without overshoot.
    first = cbrt(3 * value)
    square = first**2
    series = first * (1 - square * (2 / 15 - 3 / 175 * square))
    angle = lesser(series, arctan(value + pi / 2))
    for _ in range(50):
        tangent = tan(angle)
        step = (tangent - angle - value) / tangent**2
        angle = angle - step
        if np.all(absolute(step) < 1e-9):
            break
    return angle
