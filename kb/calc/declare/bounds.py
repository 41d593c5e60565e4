"""Warns of a figure that no machine has, and names the likely slip. Each symbol declares its own bounds."""

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import permutations

import numpy as np
from numpy.typing import NDArray

from kb.calc.checks import Caution, cautions
from kb.calc.declare.symbols import Symbol
from kb.calc.maths import absolute
from kb.language import Message, joined, msg
from kb.units import kinds as k
from kb.units.known import UNITS, Unit
from kb.units.quantities import Number, in_unit

# Units that get written for one another, by the base unit of their kind.
_CONFUSED = {
    "m": [("m", "mm"), ("in", "mm"), ("cm", "mm"), ("km", "m")],
    "1/m": [("1/mm", "1/in")],
    "m**2": [("cm**2", "mm**2"), ("m**2", "mm**2")],
    "N": [("kN", "N")],
    "N*m": [("kN*m", "N*m"), ("N*m", "N*mm")],
    "N/m": [("N/mm", "N/m")],
    "Pa": [("GPa", "MPa"), ("MPa", "Pa")],
    "W": [("kW", "W")],
    "kg/m**3": [("g/cm**3", "kg/m**3")],
    "rad": [("rad", "deg")],
    "rad/s": [("rps", "rpm")],
    "s": [("h", "s"), ("h", "min")],
    "m/s": [("m/s", "km/h")],
}
_TOLD_APART = 3


@cache
def _slips(kind: k.Kind) -> list[tuple[float, Message]]:
    """What a figure must be multiplied by to undo each slip, and the question that names it."""
    if kind is k.NUMBER:
        return [
            (0.01, msg("is it a percentage without its % sign?")),
            (100, msg("was a fraction written with a % sign?")),
        ]
    slips: dict[float, Message] = {}
    for pair in _CONFUSED.get(kind.base, ()):
        for written, meant in permutations(UNITS[symbol] for symbol in pair):
            question = msg("was {written} written for {meant}?", written=written.label, meant=meant.label)
            slips.setdefault(round(meant.factor / written.factor, 12), question)
    thousands = msg("is the point meant to separate thousands? It is read as a decimal point")
    slips[1000] = msg("{question} Or {other}", question=slips[1000], other=thousands) if 1000 in slips else thousands
    return [(factor, _with_its_likes(factor, slips)) for factor in slips]


def _with_its_likes(factor: float, slips: Mapping[float, Message]) -> Message:
    """A figure's size cannot tell apart slips as near as inches and centimetres for millimetres, so both are named."""
    question = slips[factor]
    for other in slips:
        if other != factor and max(other / factor, factor / other) < _TOLD_APART:
            question = msg("{question} Or {other}", question=question, other=slips[other])
    return question


def _likeliest(
    magnitudes: Number, low: float, high: float, kind: k.Kind
) -> Iterator[tuple[NDArray[np.bool_], Message]]:
    """For each slip, the figures that it would best explain: those that it brings nearest the middle of the bounds."""
    slips, middle = [*_slips(kind), (1.0, msg("check the figure and its unit"))], np.sqrt((low or high / 1e4) * high)
    mended = np.multiply.outer([factor for factor, _ in slips], np.maximum(magnitudes, 1e-300))
    distance = np.where((mended >= low) & (mended <= high), np.abs(np.log(mended / middle)), np.inf)
    distance[-1] = np.finfo(float).max
    for place, (_, question) in enumerate(slips):
        yield distance.argmin(axis=0) == place, question


def _bound(limit: float, unit: Unit) -> Message:
    number = msg("{number:g}", number=limit) if limit < 1e6 else f"{limit:.0f}"
    return joined(" " * (unit.label not in ("", "°")), (number, unit.label))


def outside_bounds(name: str, symbol: Symbol, value: object, slip: Message | None = None) -> Iterator[Caution]:
    """`value` is a pure number or a quantity of ours. `slip` names its likely cause, where that is known."""
    if symbol.plausible is None or value is None:
        return
    (low, high), unit = symbol.plausible, UNITS[symbol.kind.si]
    numbers = in_unit(value, unit)
    least, most = (
        (numbers, numbers)
        if isinstance(numbers, float)
        else (np.min(numbers, initial=high), np.max(numbers, initial=low))
    )
    if low <= least and most <= high:
        return
    magnitudes = absolute(numbers)
    # Zero is no slip of a unit, and NaN marks a result with no bound, which has its own warning.
    small, large = (magnitudes > 0) & (magnitudes < low * (1 - 1e-9)), magnitudes > high * (1 + 1e-9)
    if not np.any(small | large):
        return
    findings = (
        (small, msg("under {limit} is implausibly small", limit=_bound(float(low), unit))),
        (large, msg("over {limit} is implausibly large", limit=_bound(float(high), unit))),
    )
    for where, finding in findings:
        for explained, question in (
            [(True, slip)] if (slip := slip or symbol.slip) else _likeliest(magnitudes, low, high, symbol.kind)
        ):
            yield from (found.of(name) for found in cautions((where & explained, joined("; ", (finding, question)))))
