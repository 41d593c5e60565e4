"""How far a result strays when each step of its working is rounded to three figures, as on a slide rule."""

from collections.abc import Sequence
from math import floor, isclose, log10, sqrt

import numpy as np

from kb.calc.declare import Symbol
from kb.calc.declare.equations import Argument, Use
from kb.units.kinds import LENGTH
from kb.units.quantities import Number

FIGURES = 3
STANDARD_DEVIATIONS = 2
# A rounding error is spread evenly over one unit of the last figure kept.
_DEVIATION_OF_A_UNIT = 1 / sqrt(12)
# Each error is carried at this share of its size, so that it moves the result in proportion.
_PROBE = 1e-3


def _last_figure(use: Use) -> float:
    """One unit of the third figure of a step's result, in base units; zero if the step has nothing to round."""
    factor = use.equation.gives.unit("source", book=True).factor
    written = abs(float(use.value)) / factor
    if not 1e-9 < written < np.inf or any(isclose(use.value, number) for number in use.numbers):
        return 0.0
    unit = 10.0 ** (floor(log10(written)) + 1 - FIGURES)
    return 0.0 if isclose(written / unit, round(written / unit)) else unit * factor


def _identity(symbol: Symbol, value: Number) -> tuple[str, str, str]:
    """A number that passed between two formulas as a quantity is known by its letter and size.

    Lengths often coincide, so theirs is the whole symbol.
    """
    letter = symbol.text.rstrip("₁₂") if symbol.kind is LENGTH else symbol.text[0]
    return letter, symbol.kind.base, f"{float(value):.10g}"


def _responses(result: float, uses: Sequence[Use]) -> Number:
    """The change of the result for an error of one unit in each step, from one replay of the working on arrays.

    The working records numbers, and not which step each came from. So an argument is traced to an earlier step by
    being the same object, or else by `_identity`; and the result is the last step that has its value.
    """
    carried: dict[int | tuple[str, str, str], Number] = {}
    responses: Number = 0.0

    def moved(symbol: Symbol, number: Number) -> Number:
        return carried.get(id(number), carried.get(_identity(symbol, number), number))

    def argument(symbol: Symbol, item: Argument) -> Argument:
        return [moved(symbol, number) for number in item] if isinstance(item, Sequence) else moved(symbol, item)

    for place, use in enumerate(uses):
        identity = _identity(use.equation.gives, use.value)
        arguments = list(map(argument, use.equation.symbols.values(), use.arguments))
        error = np.zeros(len(uses))
        error[place] = _PROBE * _last_figure(use)
        carried[id(use.value)] = carried[identity] = value = use.equation.function(*arguments) + error
        if isclose(use.value, result):
            responses = (value - use.value) / _PROBE
    return responses


def deviation(result: float, uses: Sequence[Use], last_digit: float) -> float:
    """The standard deviation that rounding gives a result, printed to `last_digit`. All are in base units."""
    with np.errstate(invalid="ignore"):
        responses = _responses(result, uses)
    return _DEVIATION_OF_A_UNIT * sqrt(float(np.sum(np.square(responses))) + last_digit**2)
