"""Holds every input and result of a case to the bounds of its symbol."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from kb.calc.checks import Caution, any_of, cautions
from kb.calc.declare.bounds import outside_bounds
from kb.calc.declare.keys import Given, Inputs, Key
from kb.calc.declare.results import Figure, Value
from kb.language import msg

_OF_A_RESULT = msg("check the units of the loads and sizes, such as N written for kN, N·mm for N·m or m for mm")


def _parts(value: Given | Value) -> Sequence[object]:
    return value if isinstance(value, list | tuple) else [value]


def _of_inputs(keys: Sequence[Key], inputs: Inputs, prefix: str = "") -> Iterator[Caution]:
    for key in keys:
        for place, item in enumerate(_parts(inputs.get(key.name, ())), 1):
            if isinstance(item, Mapping):
                table = f"{key.name}[{place}]" if key.shape == "tables" else key.name
                yield from _of_inputs(key.fields, item, f"{prefix}{table}.")
            elif key.symbol and not isinstance(item, str):
                yield from outside_bounds(prefix + key.name, key.symbol, item)


def implausible(keys: Sequence[Key], inputs: Inputs, figures: Iterable[Figure]) -> list[Caution]:
    """A result is doubted only where no input is, since it would only repeat that warning."""
    found = list(_of_inputs(keys, inputs))
    unexplained = np.logical_not(any_of(caution.where for caution in found))
    for figure in figures:
        if (symbol := figure.result.symbol) is None:
            continue
        for item in _parts(figure.value):
            for caution in outside_bounds(figure.name, symbol, item, symbol.slip or _OF_A_RESULT):
                found += cautions((caution.where & unexplained, caution))
    return found
