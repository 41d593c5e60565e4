"""A query's result by columns, labelled and converted as its page shows them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kb.language import say
from kb.publish.saved_query import Query
from kb.units.formatting import localised_number
from kb.units.known import UNITS
from kb.web.presentation import system
from kb.web.queries.query_units import units_of_query
from kb.web.queries.saved_queries import column_units, saved_row, shown_text
from kb.web.tables.labels import query_column

# These take their unit from the row's `unit` column.
_OF_THE_ROWS_UNIT = ("value", "computed", "printed_value", "book_value")
_GREATEST = 1e100  # infinity, and what would overflow an axis, count as no value


class ResultColumn(NamedTuple):
    """`units` are the known units of its values: none, one, or several where each row has its own."""

    name: str
    label: str
    units: frozenset[str]
    values: Sequence[object]

    @property
    def is_numeric(self) -> bool:
        given = [value for value in self.values if value is not None]
        return bool(given) and all(isinstance(value, int | float) for value in given)

    def numbers(self) -> list[float | None]:
        return [value if isinstance(value, int | float) and abs(value) < _GREATEST else None for value in self.values]

    def texts(self, blank: str) -> list[str]:
        return [blank if value is None or value == "" else self._text(value) for value in self.values]

    def _text(self, value: object) -> str:
        if isinstance(value, float):
            return localised_number(value, 12)
        return value.hex() if isinstance(value, bytes) else shown_text(self.name, value)


def result_columns(
    saved: Query | None, sql: str, names: Sequence[str], rows: Iterable[Iterable[object]]
) -> list[ResultColumn]:
    """A saved query is in the reader's units, and any other in the stored ones."""
    units = column_units(saved, names, system()) if saved else units_of_query(sql, names)
    table = [saved_row(saved, names, row, system()) if saved else list(row) for row in rows]
    columns = []
    for place, (name, unit) in enumerate(zip(names, units, strict=True)):
        held_in = {unit} - {""}
        if not unit and name in _OF_THE_ROWS_UNIT and "unit" in names:
            held_in = {str(row[names.index("unit")] or "") for row in table if row[place] is not None}
            unit = min(held_in) if len(held_in) == 1 and held_in <= set(UNITS) else ""
        label = query_column(name, unit) if saved else ", ".join(filter(None, (name, say(UNITS[unit].label))))
        columns.append(ResultColumn(name, label, frozenset(held_in), [row[place] for row in table]))
    return columns
