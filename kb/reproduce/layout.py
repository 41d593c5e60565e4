"""A source table in its printed rows and columns."""

from itertools import groupby
from typing import NamedTuple

from kb.catalog.records import select
from kb.language import with_decimal_sign
from kb.reproduce.cells import Cell, reproduce
from kb.store.rows import HeadingRow
from kb.units.formatting import format_number

MARKS = {"given": "", "reproduced": "✓", "calibrated": "≈", "discrepant": "✗", "missing-input": "?", "lost": "∅"}


class Grid(NamedTuple):
    """One part of a table: its column headings, and each row's heading with its cells."""

    columns: list[HeadingRow]
    rows: list[tuple[HeadingRow, list[Cell | None]]]

    def column_unit(self, index: int, system: str = "source") -> str | None:
        """The unit of a column, if all of its cells have the same one."""
        units = {cell.unit_in(system) for _, cells in self.rows if (cell := cells[index])}
        return units.pop() if len(units) == 1 else None


def headings(table_id: str, axis: str) -> dict[str, HeadingRow]:
    rows = select("headings", table_id=table_id, axis=axis)
    return {row["name"]: row for row in rows}


def grids(table_id: str) -> list[Grid]:
    """The parts of a table. A row with no cell in a part is left out of it."""
    cells = {(cell.row, cell.column): cell for cell in reproduce(table_id)}
    row_headings, found = headings(table_id, "row").values(), []
    in_order = sorted(headings(table_id, "column").values(), key=lambda column: column["part"])
    for _, part in groupby(in_order, key=lambda column: column["part"]):
        columns = list(part)
        rows = [(row, [cells.get((row["name"], column["name"])) for column in columns]) for row in row_headings]
        found.append(Grid(columns, [(row, in_row) for row, in_row in rows if any(in_row)]))
    return found


def side_by_side(parts: list[Grid]) -> list[Grid]:
    """Parts with the same rows side by side, as a wide page prints them."""
    wide = []
    for _, alike in groupby(parts, key=lambda part: [line[0]["name"] for line in part.rows]):
        group = list(alike)
        lines = zip(*(part.rows for part in group), strict=True)
        rows = [(line[0][0], [cell for _, cells in line for cell in cells]) for line in lines]
        wide.append(Grid([column for part in group for column in part.columns], rows))
    return wide


def computed_text(cell: Cell, value: float | None = None) -> str:
    """The computed value, or `value`, to a digit more than was printed and at least four."""
    value = cell.computed if value is None else value
    digits = len("".join(filter(str.isdigit, cell.printed or "")).strip("0"))
    return "" if value is None else format_number(value, min(max(digits + 1, 4), 6))


def printed_text(cell: Cell, system: str) -> str:
    """As printed, or as inferred; but converted where `system` has another unit than the source."""
    if cell.unit_in(system) == (cell.unit or ""):
        return cell.shown
    if cell.printed_value is not None:
        return with_decimal_sign(computed_text(cell, cell.converted(cell.printed_value, system)))
    if cell.inferred:
        return f"[{with_decimal_sign(computed_text(cell, cell.converted(float(cell.inferred), system)))}]"
    return cell.shown


def recomputed_text(cell: Cell, system: str) -> str:
    if cell.computed is None:
        return ""
    return with_decimal_sign(computed_text(cell, cell.converted(cell.computed, system)))


def is_converted(table_id: str, system: str) -> bool:
    """Whether any figure of a table has another unit in `system` than the source's."""
    return any(cell.unit_in(system) != (cell.unit or "") for cell in reproduce(table_id))
