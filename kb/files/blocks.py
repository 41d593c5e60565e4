"""A run of a table's rows, kept by column, so that a long table takes little more memory than its file."""

from collections.abc import Iterator, Sequence, Set

from kb.files.cells import MAX_CELL, Cell, Line
from kb.files.rows import TableRow
from kb.language import msg

BLOCK_ROWS = 10_000
_BETWEEN = "\0"


def _packed(cells: Sequence[Cell]) -> str | Sequence[Cell]:
    """Plain text as one string. A workbook's other cells stay as they are."""
    if set(map(type, cells)) == {str}:
        text = _BETWEEN.join(map(str, cells))
        if text.count(_BETWEEN) == len(cells) - 1:
            return text
    return cells


class Block:
    """`faults` and `hidden` go by a row's place in the block, counted from 0."""

    def __init__(self, rows: Sequence[TableRow] | Sequence[Line], hidden_rows: Set[int]) -> None:
        numbers = [row.number for row in rows]
        run = range(numbers[0], numbers[-1] + 1)
        self.numbers: Sequence[int] = run if len(run) == len(numbers) else numbers
        self.faults = {place: row.fault for place, row in enumerate(rows) if isinstance(row, TableRow) and row.fault}
        self.hidden = {place for place, number in enumerate(numbers) if number in hidden_rows}
        self._columns: list[str | Sequence[Cell]] = []
        for cells in zip(*(row.cells for row in rows), strict=True):
            self._columns.append(_packed(cells))
            if too_long := {cell for cell in set(cells) if isinstance(cell, str) and len(cell) > MAX_CELL}:
                fault = msg("has a cell longer than the limit of {limit} characters", limit=MAX_CELL)
                self.faults |= {place: fault for place, cell in enumerate(cells) if cell in too_long}

    def __len__(self) -> int:
        return len(self.numbers)

    def column(self, index: int) -> Sequence[Cell]:
        packed = self._columns[index]
        return packed.split(_BETWEEN) if isinstance(packed, str) else packed

    def distinct(self, index: int) -> tuple[Sequence[Cell], Sequence[int]]:
        """A column's different cells, and for each row the place of its cell among them."""
        cells = self.column(index)
        places = {cell: place for place, cell in enumerate(dict.fromkeys(cells))}
        return list(places), list(map(places.__getitem__, cells))

    def __iter__(self) -> Iterator[TableRow]:
        rows = zip(*map(self.column, range(len(self._columns))), strict=True)
        for place, (number, cells) in enumerate(zip(self.numbers, rows, strict=True)):
            yield TableRow(number, list(cells), self.faults.get(place))
