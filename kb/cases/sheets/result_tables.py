"""Results laid out for a page, in either of two ways.

In a `ResultTable` each result is a row, and those with the same parts share a table. In a `Listing` each gear, pair or
bearing is a row, and each of its results a column.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from kb.cases.display import Line
from kb.language import msg, say
from kb.units.known import Unit

_MOST_COLUMNS = 4
# As many as A4 holds beside the rows' names.
_MOST_CELLS = 8


class ResultTable(NamedTuple):
    """`parts` name its columns of values; or, where they are too many and it is `turned`, its rows."""

    within: str
    parts: tuple[str, ...]
    lines: list[Line]

    @property
    def turned(self) -> bool:
        return len(self.parts) > _MOST_COLUMNS

    @property
    def has_remarks(self) -> bool:
        return any(line.remark for line in self.lines)


def result_tables(lines: Sequence[Line]) -> Iterator[ResultTable]:
    for within, section in groupby(lines, key=lambda line: line.within):
        by_parts: dict[tuple[str, ...], list[Line]] = {}
        for line in section:
            by_parts.setdefault(tuple(part for part, _ in line.values if part), []).append(line)
        yield from (ResultTable(within, parts, alike) for parts, alike in by_parts.items())


class Heading(NamedTuple):
    """A result. It has a column for each of `parts`, or one if it has none."""

    label: str
    symbol: str
    unit: Unit
    parts: tuple[str, ...]

    @property
    def width(self) -> int:
        return len(self.parts) or 1


class Listing(NamedTuple):
    headings: list[Heading]
    rows: list[tuple[str, list[str]]]


class _Column(NamedTuple):
    """`cells` has each row's texts, by its name."""

    heading: Heading
    cells: dict[str, list[str]]


def _column(lines: Sequence[Line]) -> _Column:
    longest = max(lines, key=lambda line: len(line.values))
    parts = [part for part, _ in longest.values if part]
    cells = {line.within: [text for _, text in line.values] for line in lines}
    for line in lines:
        cells[line.within] += [""] * (len(longest.values) - len(line.values))
    if any(line.remark for line in lines):
        parts = [*(parts or [""]), say(msg("Book's range"))]
        cells = {line.within: [*cells[line.within], line.remark] for line in lines}
    return _Column(Heading(longest.label, longest.symbol, longest.unit, tuple(parts)), cells)


def _listing(columns: Sequence[_Column], names: Sequence[str]) -> Listing:
    rows = [
        (name, [text for heading, cells in columns for text in cells.get(name, [""] * heading.width)])
        for name in names
        if any(name in column.cells for column in columns)
    ]
    return Listing([column.heading for column in columns], rows)


def listings(lines: Sequence[Line]) -> Iterator[Listing]:
    """A row to each `within` of the lines. Results that do not fit across one table go on in another."""
    alike: dict[tuple[str, str, Unit], list[Line]] = {}
    for line in lines:
        alike.setdefault((line.label, line.symbol, line.unit), []).append(line)
    tables: list[list[_Column]] = []
    for column in map(_column, alike.values()):
        if not tables or sum(other.heading.width for other in (*tables[-1], column)) > _MOST_CELLS:
            tables.append([])
        tables[-1].append(column)
    names = list(dict.fromkeys(line.within for line in lines))
    return (_listing(columns, names) for columns in tables)
