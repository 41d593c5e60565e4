"""The single cases within inputs that hold arrays."""

from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import NDArray
from pint.facets.plain import PlainQuantity

from kb.calc.checks import plain
from kb.calc.declare.keys import Given, Inputs
from kb.errors import InputError
from kb.language import msg
from kb.units.quantities import make, symbol_of

Shape = tuple[int, ...]
Mask = NDArray[np.bool_]


def _shapes(given: Given) -> Iterator[Shape]:
    if isinstance(given, Mapping | list | tuple):
        for part in given.values() if isinstance(given, Mapping) else given:
            yield from _shapes(part)
    else:
        yield getattr(getattr(given, "magnitude", given), "shape", ())


def shape_of(given: Inputs) -> Shape:
    try:
        return np.broadcast_shapes(*_shapes(given))
    except ValueError:
        raise InputError(msg("the arrays must all have the same length"), "case") from None


def element(given: Given, shape: Shape, place: Shape | Mask) -> Given:
    """One element of each array, or those that a mask picks."""
    if isinstance(given, Mapping):
        return {name: element(part, shape, place) for name, part in given.items()}
    if isinstance(given, list | tuple):
        return [element(part, shape, place) for part in given]
    if isinstance(given, PlainQuantity):
        return make(np.broadcast_to(given.magnitude, shape)[place], symbol_of(given))
    return plain(np.broadcast_to(given, shape)[place]) if isinstance(given, np.ndarray) else given
