"""The rows of a table or a query as a spreadsheet in the reader's units, and as JSON that names its units."""

import json
from collections.abc import Iterable, Sequence
from math import isinf

from datasette.renderer import json_renderer

from kb.files.spreadsheets import csv_bytes, heading, xlsx_bytes
from kb.language import msg
from kb.publish.conversion import column_conversion, converted_row, specs
from kb.publish.queries import QUERIES
from kb.publish.saved_query import name_and_unit
from kb.web.presentation import system
from kb.web.protocols import Arguments, Found, Reply
from kb.web.queries.chart_views import chart_file
from kb.web.queries.query_units import units_of_query
from kb.web.queries.saved_queries import column_units, saved_row
from kb.web.server.routing import CSV, XLSX, attachment
from kb.web.tables.database import Refusal

CSV_WITH_UNITS = "csv_with_units"
_LONGEST_XLSX_TEXT = 32_767


def _stored_units(data: Found) -> dict[str, str]:
    """The units of the columns that have one."""
    columns = data.get("columns", ())  # the page of the database has none
    if saved := QUERIES.get(data.get("query_name") or ""):
        units = {name: saved.unit_of(name) for name in columns}
    elif "table" not in data and columns:
        named = list(zip(columns, units_of_query(data["query"]["sql"], columns), strict=True))
        units = {name: unit for name, unit in named if all(other == unit for twin, other in named if twin == name)}
    else:
        units = {name: spec.about.unit for name, spec in specs(data.get("table", "")).items()}
    return {name: units[name] for name in columns if units.get(name)}


def _json(args: Arguments, data: Found, view_name: str) -> Reply:
    units = _stored_units(data)
    more: dict[str, object] = {"units": units}
    if saved := QUERIES.get(data.get("query_name") or ""):
        more["defaults"] = saved.example_for(data["query"]["params"])
    response = json_renderer(args, {**data, **more}, view_name)
    response.headers["column-units"] = json.dumps(units)  # a bare array has no place for them
    reply: Reply = response
    return reply


def _without_label(value: object) -> object:
    """A key comes with its label where `_labels` asks for it."""
    return value["value"] if isinstance(value, dict) else value


def _plain(value: object) -> object:
    """A value that a spreadsheet can hold."""
    value = _without_label(value)
    if isinstance(value, bytes):
        return value.hex()
    return str(value) if isinstance(value, float) and isinf(value) else value


def _sheet(data: Found) -> list[Sequence[object]]:
    """The heading and the rows, in the reader's units."""
    columns, units = data["columns"], system()
    if saved := QUERIES.get(data.get("query_name") or ""):
        names = [name_and_unit(column)[0] for column in columns]
        header = list(map(heading, names, column_units(saved, columns, units)))
        return [header, *(saved_row(saved, columns, row, units) for row in data["rows"])]
    rows = [list(map(_plain, row)) for row in data["rows"]]
    if (table := data.get("table")) is None:  # a reader's own SQL stays in the stored units
        return [list(map(heading, columns, units_of_query(data["query"]["sql"], columns))), *rows]
    header = [heading(name, column_conversion(table, name, units).shown) for name in columns]
    return [header, *(list(converted_row(table, dict(zip(columns, row, strict=True)), units).values()) for row in rows)]


def _name(data: Found) -> str:
    return data.get("table") or data.get("query_name") or "query"


def _workbook(data: Found) -> bytes:
    rows = _sheet(data)
    if any(isinstance(cell, str) and len(cell) > _LONGEST_XLSX_TEXT for row in rows for cell in row):
        raise Refusal(msg("A cell of XLSX holds at most {most} characters. Download the CSV.", most=_LONGEST_XLSX_TEXT))
    return xlsx_bytes({_name(data): rows})


def _xlsx(data: Found) -> Reply:
    return attachment(_workbook(data), f"{_name(data)}.xlsx", XLSX)


def _csv(data: Found) -> Reply:
    return attachment(csv_bytes(_sheet(data)), f"{_name(data)}.csv", CSV)


def _svg(args: Arguments, data: Found) -> Reply:
    if "query" not in data:
        raise Refusal(msg("A chart is drawn from a query or a table, not from one row."))
    rows: list[Iterable[object]] = [list(map(_without_label, row)) for row in data["rows"]]
    return chart_file(args, data | {"rows": rows}, f"{_name(data)}.svg")


BY_EXTENSION = {"json": _json, "xlsx": _xlsx, "svg": _svg, CSV_WITH_UNITS: _csv}
