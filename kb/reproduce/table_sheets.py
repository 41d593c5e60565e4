"""A source table as the sheets of a spreadsheet."""

from collections.abc import Iterator, Sequence

from kb.language import bilingual, say
from kb.reproduce.cells import Cell, reproduce
from kb.reproduce.layout import grids, headings, side_by_side
from kb.store.rows import HeadingRow
from kb.units.known import UNITS

_COLUMNS = (
    *("row", "column", "printed", "printed_unit", "printed_value", "computed", "unit", "difference [%]"),
    *("verdict", "cause", "note", "id"),
)


def _label(heading: HeadingRow) -> str:
    return say(bilingual(heading["label"], heading["label_ru"]))


def _figure(value: float | None, cell: Cell, system: str) -> float | None:
    return None if value is None else float(f"{cell.converted(value, system):.9g}")


def cell_by_cell(table_id: str, system: str) -> Iterator[Sequence[str | float | None]]:
    """A line to a cell. The printed text is a quotation, in its own unit; the two numbers are in those of `system`."""
    rows, columns = (
        {name: _label(heading) for name, heading in headings(table_id, axis).items()} for axis in ("row", "column")
    )
    yield _COLUMNS
    for cell in reproduce(table_id):
        yield (
            rows.get(cell.row, cell.row),
            columns.get(cell.column, cell.column),
            cell.printed,
            cell.unit,
            _figure(cell.printed_value, cell, system),
            _figure(cell.computed, cell, system),
            cell.unit_in(system),
            cell.rounded_difference,
            cell.verdict,
            cell.cause,
            cell.note and say(cell.note),
            cell.id,
        )


def _with_unit(text: str, unit: str | None, between: str) -> str:
    return between.join(filter(None, (text, say(UNITS[unit or ""].label))))


def _as_printed(cell: Cell | None, has_unit_above: bool) -> str | None:
    if cell is None:
        return None
    return cell.shown if has_unit_above or cell.shows_unit else _with_unit(cell.shown, cell.unit, " ")


def as_printed(table_id: str) -> Iterator[Sequence[str | float | None]]:
    """The printed texts in their rows and columns, with a blank line after each part."""
    for grid in side_by_side(grids(table_id)):
        units = [grid.column_unit(index) for index in range(len(grid.columns))]
        yield ["", *(_with_unit(_label(column), unit, ", ") for column, unit in zip(grid.columns, units, strict=True))]
        for row, cells in grid.rows:
            yield [_label(row), *(_as_printed(cell, unit is not None) for cell, unit in zip(cells, units, strict=True))]
        yield []
