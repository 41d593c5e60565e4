"""Matches the lines of a file to the columns of its header."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from kb.files.cells import Cell, Line
from kb.files.headers import Column
from kb.language import Message, msg, msg_n

_TOTALS = ("total", "totals", "sum", "итого", "всего")


class TableRow(NamedTuple):
    """`number` is the row as a spreadsheet shows it. A row with a `fault` cannot be matched to the header."""

    number: int
    cells: list[Cell]
    fault: Message | None


def _is_total(cell: Cell) -> bool:
    return str(cell).lower().rstrip(":") in _TOTALS


class LineMatcher:
    """Matches lines to the columns of a header."""

    def __init__(self, columns: Mapping[range, Column], is_text: bool) -> None:
        self._columns, self._is_text = columns, is_text
        self._headed = {place for places in columns for place in places}
        self._width = max(self._headed) + 1
        self._has_gaps = len(columns) < self._width
        self._wide = [(index, places) for index, places in enumerate(columns) if len(places) > 1]

    def fits_as_it_is(self, lines: Sequence[Line]) -> bool:
        """Whether each line is a record with a cell to a column, which spares a long table the work of `row`."""
        return (
            not self._has_gaps
            and all(len(line.cells) == self._width and not line.from_left for line in lines)
            and not any(map(_is_total, {line.cells[0] for line in lines}))
        )

    def row(self, line: Line) -> TableRow:
        fits = len(line.cells) == self._width and not self._has_gaps
        cells = line.cells if fits else [line.at(places.start) for places in self._columns]
        fault = None if fits else self._misfit(line)
        for index, places in self._wide:
            values = list(dict.fromkeys(cell for place in places if (cell := line.at(place)) != ""))
            cells[index] = values[0] if values else ""
            if len(values) > 1:
                name = self._columns[places].name
                fault = msg(
                    "has several values under the merged heading {column}; give each its own heading", column=name
                )
        if fault is None and _is_total(cells[0]):
            fault = msg("is a row of totals, not a record")
        return TableRow(line.number, cells, fault)

    def _misfit(self, line: Line) -> Message | None:
        if any(self._is_stray(line, place) for place in range(len(line.cells)) if place not in self._headed):
            if self._is_text:
                return msg("has a value in a column with no heading; is a decimal comma splitting a cell?")
            return msg("has a value in a column with no heading")
        if self._is_text and len(line.cells) < self._width:
            return msg_n(
                "has {count} cell, but the header has {needed}",
                "has {count} cells, but the header has {needed}",
                len(line.cells),
                needed=self._width,
            )
        return None

    @staticmethod
    def _is_stray(line: Line, place: int) -> bool:
        """A merge that reaches under no heading is at fault only where it begins."""
        return line.cells[place] != "" and place not in line.from_left and place not in line.from_above

    def is_caption(self, line: Line) -> bool:
        """Whether a line is words merged across the whole table, as a section's title or a footnote is."""
        if not line.from_left or len(self._columns) < 2 or len(values := line.values()) > 1:
            return False
        [(start, text)] = values.items()
        is_words = isinstance(text, str) and not re.match(r"[-+]?[\d.,]+\s*\S*$", text)
        return is_words and all(places.start in line.from_left or start in places for places in self._columns)

    def numbers_the_columns(self, line: Line) -> bool:
        """Whether a row is the 1, 2, 3, 4 that printed forms have below their header."""
        count = len(self._columns)
        return count > 3 and all(
            cell in (place, str(place)) for place, cell in enumerate(self.row(line).cells, start=1)
        )
