"""The sources' tables as printed, and the explanation of each cell."""

from markupsafe import Markup

from kb.catalog.outside_checks import checks_of, checks_of_table
from kb.catalog.records import live_errata, records
from kb.catalog.source_tables import source_table
from kb.files.spreadsheets import csv_bytes, xlsx_bytes
from kb.language import current_language, say, term
from kb.publish.metadata import published_version
from kb.reproduce.cells import Cell
from kb.reproduce.check import tables_by_source, tallies
from kb.reproduce.citations import bibtex, citation
from kb.reproduce.explain import explain
from kb.reproduce.headlines import headlines
from kb.reproduce.layout import MARKS, Grid, grids, is_converted, printed_text, recomputed_text, side_by_side
from kb.reproduce.table_sheets import as_printed, cell_by_cell
from kb.store.connection import remembered
from kb.web.presentation import cell_page, local, system, unit_label
from kb.web.protocols import Arguments, Reply
from kb.web.server.routing import CSV, XLSX, Page, attachment, route

_PART = "[^/]+"


def _printed_cell(cell: Cell | None, with_unit: bool) -> Markup:
    if cell is None:
        return Markup("<td></td>")
    unit = unit_label(cell.unit_in(system()), "source") if with_unit and not cell.shows_unit else ""
    figure = records("figures").get(cell.id)
    checked = " †" * bool(figure and checks_of(figure["dataset"], figure["record"], figure["field"]))
    below = f"{MARKS[cell.verdict]} {recomputed_text(cell, system())}{checked}".strip()
    return Markup('<td class="{}"><a href="{}" title="{}">{} {}<small>{}</small></a></td>').format(
        cell.verdict + " long" * (len(cell.shown) > 16),
        cell_page(cell.id),
        say(term(cell.verdict)),
        printed_text(cell, system()),
        unit,
        below,
    )


def _printed_grid(grid: Grid) -> Markup:
    """A part of a source table, in its printed rows and columns. A template is slow at so many cells."""
    units = [grid.column_unit(index, system()) for index in range(len(grid.columns))]
    header = Markup().join(
        Markup('<th scope="col">{}<br><small>{}</small></th>').format(
            local(column, "label"), unit_label(unit, "source")
        )
        for column, unit in zip(grid.columns, units, strict=True)
    )
    body = Markup().join(
        Markup('<tr><th scope="row">{}</th>{}</tr>').format(
            local(row, "label"),
            Markup().join(_printed_cell(cell, unit is None) for cell, unit in zip(cells, units, strict=True)),
        )
        for row, cells in grid.rows
    )
    return Markup(
        '<div class="scroll pinned" tabindex="0"><table class="printed"><tr><th></th>{}</tr>{}</table></div>'
    ).format(header, body)


@remembered
def _printed_grids(table_id: str, _units: str, _language: str) -> list[Markup]:
    return [_printed_grid(grid) for grid in side_by_side(grids(table_id))]


def _source_tables(args: Arguments) -> Page:
    return Page("source_tables.html", {"tallies": tallies(), "sources": tables_by_source(), "headlines": headlines()})


def _source_table(args: Arguments, table: str) -> Page:
    found = source_table(table)
    errata = [row for row in live_errata() if row["table_id"] == found["id"]]
    context = {
        "source_table": found,
        "grids": _printed_grids(found["id"], system(), current_language()),
        "is_converted": is_converted(found["id"], system()),
        "counts": tallies()[found["id"]],
        "errata": errata,
        "checks": checks_of_table(found["id"]),
    }
    return Page("source_table.html", context)


def _explanation(args: Arguments, table: str, row: str, column: str) -> Page:
    found, version = explain(table, row, column), published_version()
    context: dict[str, object] = {
        "found": found,
        "citation": citation(found, version),
        "bibtex": bibtex(found, version),
    }
    return Page("explanation.html", context | {"printed_text": printed_text, "recomputed_text": recomputed_text})


def _download(args: Arguments, table: str, form: str) -> Reply:
    found = source_table(table)
    name, cells = f"{found['id']}.{form}", cell_by_cell(found["id"], system())
    if form == "csv":
        return attachment(csv_bytes(cells), name, CSV)
    sheets = {"cells": cells} if found["lost"] else {"cells": cells, "as printed": as_printed(found["id"])}
    return attachment(xlsx_bytes(sheets), name, XLSX)


ROUTES = [
    route("/tables", _source_tables),
    route(f"/table/(?P<table>{_PART})", _source_table),
    route(f"/table/(?P<table>{_PART})/(?P<row>{_PART})/(?P<column>{_PART})", _explanation),
    route(rf"/download/table/(?P<table>{_PART})\.(?P<form>csv|xlsx)", _download),
]
