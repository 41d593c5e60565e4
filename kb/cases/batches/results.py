"""The results of a block of a batch's rows, kept as arrays until they are written."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kb.calc.declare.results import Figure
from kb.cases.display import Plain, plain_value
from kb.language import say
from kb.units.known import UNITS, Unit
from kb.units.quantities import in_unit

Values: TypeAlias = "NDArray[np.float64] | RowTexts | float | str | Sequence[Values] | None"
"""A result of several rows: an array with NaN where it has no bound, one value for them all, or such for each part."""
_POWERS_OF_TEN = np.array([float(10**power) for power in range(23)])  # those that a float holds exactly


class RowTexts(tuple[str, ...]):
    """A result that is text, and differs from row to row."""


def rounded(numbers: NDArray[np.float64]) -> NDArray[np.float64]:
    """What `plain_value` gives for each number, to the last bit, with NaN for None."""
    with np.errstate(all="ignore"):
        places = 11 - np.floor(np.log10(np.abs(numbers)))
        in_range = (places >= 0) & (places < len(_POWERS_OF_TEN))
        scale = _POWERS_OF_TEN[np.where(in_range, places, 0).astype(int)]
        digits = np.rint(numbers * scale)
        # The product has an error of its own, which matters only beside a tie.
        sure = (in_range & (np.abs(numbers * scale - digits) < 0.499)) | (numbers == 0) | np.isnan(numbers)
        result: NDArray[np.float64] = digits / scale + 0.0
    result[~sure] = np.array(plain_value(numbers[~sure], UNITS[""]), float)
    return result


def values_of(value: object, unit: Unit) -> Values:
    """A result in `unit`."""
    if isinstance(value, list | tuple):
        return [values_of(item, unit) for item in value]
    numbers: object = getattr(value, "magnitude", value)
    if isinstance(numbers, np.ndarray) and numbers.dtype == object:
        return RowTexts(numbers.tolist())
    if isinstance(numbers, np.ndarray) and numbers.ndim:
        return rounded(np.asarray(in_unit(value, unit), float))
    return plain_value(value, unit)


def per_row(values: Values, size: int) -> list[Plain]:
    if isinstance(values, RowTexts):
        return list(values)
    if isinstance(values, np.ndarray):
        plain: list[Plain] = np.where(np.isnan(values), np.array(None), values).tolist()
        return plain
    if values is None or isinstance(values, str | float | int):
        return [values] * size
    parts = [per_row(part, size) for part in values]
    return [[part[place] for part in parts] for place in range(size)]


class Group(NamedTuple):
    """The rows at rising `places` of a block, which have the same `results`: by name, the values and their unit."""

    places: list[int]
    results: Mapping[str, tuple[Values, str]]
    figures: Mapping[str, Figure] = {}


class BlockResults(NamedTuple):
    """`groups` are in the order of their first rows. A row is in one of them, or has its place in `errors`."""

    numbers: Sequence[int]
    labels: Mapping[str, Sequence[str]]
    groups: Sequence[Group]
    warnings: Sequence[tuple[str, ...]]
    errors: Mapping[int, str]

    def as_json(self) -> Iterator[dict[str, object]]:
        """An object for each row."""
        found: dict[int, tuple[int, list[tuple[str, list[Plain], str]]]] = {}
        for places, results, _ in self.groups:
            columns = [(name, per_row(values, len(places)), unit) for name, (values, unit) in results.items()]
            found |= {place: (index, columns) for index, place in enumerate(places)}
        for place, number in enumerate(self.numbers):
            index, columns = found.get(place, (0, []))
            yield {
                "row": number,
                **{name: texts[place] for name, texts in self.labels.items()},
                "results": {name: {"value": column[index], "unit": unit} for name, column, unit in columns},
                "warnings": [say(text) for text in self.warnings[place]],
                "error": say(self.errors[place]) if place in self.errors else None,
            }
