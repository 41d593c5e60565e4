"""Inputs and results as plain numbers for programs, and as lines for people."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from kb.calc.declare import Symbol
from kb.calc.declare.keys import Inputs, Key, Parts, part_name
from kb.calc.declare.results import Figure
from kb.cases.choices import name_of_choice
from kb.language import joined, msg, say
from kb.units.formatting import as_text, labelled, localised_number
from kb.units.known import UNITS, Unit
from kb.units.quantities import in_unit

Plain: TypeAlias = "float | str | list[Plain] | None"
LEFT_OUT = "—"


def plain_value(value: object, unit: Unit) -> Plain:
    """A result in `unit`, without the noise of binary arithmetic. What has no bound is None, and an array is a list."""
    if isinstance(value, list | tuple):
        return [plain_value(item, unit) for item in value]
    if value is None or isinstance(value, str):
        return value and str(value)
    if isinstance(value, np.ndarray) and value.dtype == object:
        return plain_value(value.tolist(), unit)
    number = in_unit(value, unit)
    return (
        [*map(_rounded, number.tolist())] if isinstance(number, np.ndarray) and number.ndim else _rounded(float(number))
    )


def _rounded(number: float) -> float | None:
    return float(f"{number:.12g}") + 0.0 if math.isfinite(number) else None


class Line(NamedTuple):
    """An input or a result, in the reader's language. `values` has each part, with its name if it has one."""

    name: str
    label: str
    symbol: str
    values: list[tuple[str, str]]
    unit: Unit
    remark: str = ""
    within: str = ""
    is_pair: bool = False

    @property
    def meaning(self) -> str:
        return f"{self.label} {self.symbol}".strip()

    @property
    def value(self) -> str:
        return "; ".join(f"{part}: {text}" if part else text for part, text in self.values)

    @property
    def text(self) -> str:
        """Each part with its unit."""
        return "; ".join(
            f"{part}: " * bool(part) + (text if text == LEFT_OUT else labelled(text, self.unit))
            for part, text in self.values
        )


Writer: TypeAlias = Callable[[float, Unit], str]


def _plainly(symbol: Symbol | None) -> Writer:
    return lambda value, _: localised_number(value, symbol.digits) if symbol else as_text(value)


def _as_given(value: float, _: Unit) -> str:
    """Up to seven digits, which is more than a change of units deserves."""
    return localised_number(value, 7 if float(f"{value:.7g}") == value else 5).replace("-", "−")


def _written(value: Plain, unit: Unit, write: Writer, blank: str) -> str:
    if isinstance(value, list):
        return f"[{'; '.join(_written(item, unit, write, blank) for item in value[:5])}{'; …' * (len(value) > 5)}]"
    return blank if value is None else value if isinstance(value, str) else write(value, unit)


def _line(
    name: str,
    label: str,
    symbol: Symbol | None,
    value: object,
    parts: Parts | None,
    unit: Unit,
    write: Writer,
    blank: str = LEFT_OUT,
) -> Line:
    items = value if isinstance(value, list | tuple) else [value]
    values = [
        (
            say(part_name(parts, place) or "") * (len(items) > 1),
            as_text(item) if isinstance(item, bool | str) else _written(plain_value(item, unit), unit, write, blank),
        )
        for place, item in enumerate(items)
    ]
    return Line(name, say(label), symbol.text if symbol else "", values, unit)


def result_lines(figures: Iterable[Figure], system: str, book: bool, write: Writer | None = None) -> list[Line]:
    """The remark is the range that the book's tractors ran at."""
    lines = []
    for figure in figures:
        (name, result, value, within, book_range, *_), unit = figure, figure.unit(system, book)
        bounds = "–".join(f"{in_unit(bound, unit):.0f}" for bound in book_range or ())
        blank = say(msg("unbounded")) if result.may_be_unbounded else LEFT_OUT
        line = _line(
            name, result.label, result.symbol, value, result.parts, unit, write or _plainly(result.symbol), blank
        )
        lines.append(line._replace(remark=bounds, within=say(joined(", ", within))))
    return lines


def input_lines(keys: Sequence[Key], inputs: Inputs, system: str, book: bool, within: str = "") -> Iterator[Line]:
    """The remark is the key's help."""
    for key in keys:
        if (value := inputs.get(key.name)) is None:
            continue
        if not key.fields:
            unit = key.symbol.unit(system, book) if key.symbol else UNITS[""]
            items = value if isinstance(value, list) else [value]
            named = [name_of_choice(key, item) if isinstance(item, str) else item for item in items]
            line = _line(key.name, key.label, key.symbol, named, key.parts, unit, _as_given)
            yield line._replace(remark=say(key.help), within=within, is_pair=key.shape == "pair")
            continue
        for place, table in enumerate(value if isinstance(value, list) else [value]):
            assert isinstance(table, Mapping)
            title, fields = say(part_name(key.parts, place) or key.label), key.fields
            if name := table.get("name"):
                title, fields = f"{title}, {as_text(name)}", tuple(one for one in fields if one.name != "name")
            yield from input_lines(fields, table, system, book, title)
