"""Ties each figure to its cell and to the value that it stands for."""

from collections.abc import Iterator
from math import isclose, nan, prod

from kb.errors import quoted
from kb.language import msg
from kb.store.dataset import Entry, Problem, by_key, entries, figure_in, is_own, problem
from kb.store.evidence import grade
from kb.store.models import MODELS
from kb.store.printed import read_printed
from kb.store.rows import Datasets
from kb.units.known import UNITS, convert

_OUTSIDE_AGREEMENT = 3  # per cent, as for the book's own speeds
_SPEEDS = ("least_speed", "greatest_speed")  # of a tractor; they repeat figures of its gear trains


def _records(data: Datasets) -> dict[tuple[str, str], Entry]:
    return {(name, str(row["id"])): row for name, rows in entries(data).items() for row in rows if "id" in row}


def _field_units() -> dict[tuple[str, str], str]:
    return {(name, spec.name): spec.about.unit for name, model in MODELS.items() for spec in model.specs()}


def _figure_problems(data: Datasets) -> Iterator[Problem]:
    records, units, figures = _records(data), _field_units(), by_key(data["figures"])
    headings = {(row["table_id"], row["axis"], row["name"]) for row in data["headings"]}
    for figure in figures.values():
        table, *place = figure["id"].split("/")
        if ("source_tables", table) not in records or len(place) not in (1, 2):
            yield problem(figure, msg("id must be table/row/column or table/name, with a table of source_tables.csv"))
        elif len(place) == 2 and not {(table, "row", place[0]), (table, "column", place[1])} <= headings:
            yield problem(figure, msg("its row or column is not in headings.csv"))
        record = records.get((figure["dataset"], figure["record"]))
        if record is None or figure["field"] not in record:
            yield problem(
                figure,
                msg("there is no {address}", address=f"{figure['dataset']}/{figure['record']}/{figure['field']}"),
            )
            continue
        held_in = units[figure["dataset"], figure["field"]] or str(record.get("unit") or "")
        known = [UNITS[symbol or ""] for symbol in (figure["unit"], held_in) if (symbol or "") in UNITS]
        if len({unit.kind.base for unit in known}) > 1:
            yield problem(
                figure,
                msg("unit {unit} does not suit {field}", unit=quoted(figure["unit"] or ""), field=figure["field"]),
            )
        if (figure["printed"] is None) != (figure["origin"] in ("inferred", "lost")):
            yield problem(figure, msg("printed must be blank if, and only if, the figure is inferred or lost"))
        for origin, needed in (("inferred", "note"), ("corrected", "note"), ("repaired", "ocr")):
            if figure["origin"] == origin and not figure.get(needed):
                yield problem(
                    figure, msg("{field} is required for a figure that is {origin}", field=needed, origin=origin)
                )
        for cell in (figure["calibrates"] or "").split():
            if cell not in figures:
                yield problem(figure, msg("calibrates {cell}, which is not a cell", cell=quoted(cell)))


def _value_at(records: dict[tuple[str, str], Entry], address: str) -> float | None:
    dataset, record, field = [*address.split("/", 2), "", ""][:3]
    return figure_in(records.get((dataset, record), {}), field)


def _check_problems(data: Datasets) -> Iterator[Problem]:
    records = _records(data)
    for check in data["outside_checks"]:
        for address in f"{check['book_figures']} {check['divided_by'] or ''}".split():
            dataset, record, field = [*address.split("/"), "", ""][:3]
            if address.count("/") != 2 or field not in records.get((dataset, record), {}):
                yield problem(check, msg("there is no {address}", address=address))


def _compare_outside(data: Datasets) -> None:
    records = _records(data)

    def product(addresses: str | None) -> float:
        return prod(_value_at(records, address) or nan for address in (addresses or "").split())

    for check in data["outside_checks"]:
        book = product(check["book_figures"]) / product(check["divided_by"])
        check["book_value"], check["difference"] = (
            float(f"{book:.4g}"),
            round(100 * (check["value"] / book - 1), 1) + 0.0,
        )
        check["agrees"] = abs(check["difference"]) <= _OUTSIDE_AGREEMENT


def problems(data: Datasets) -> Iterator[Problem]:
    yield from _figure_problems(data)
    yield from _check_problems(data)
    figures = by_key(data["figures"])
    unclaimed = set(figures)
    for erratum in data["errata"]:
        for cell in f"{erratum['breaks'] or ''} {erratum['witnesses'] or ''}".split():
            if cell not in figures:
                yield problem(erratum, msg("there is no {address}", address=cell))
        if (erratum["kind"] == "cells" and not erratum["withdrawn"]) != bool(erratum["cells"]):
            yield problem(erratum, msg("cells must be given if, and only if, kind is cells and it is not withdrawn"))
        for cell in (erratum["cells"] or "").split():
            if f"{erratum['table_id']}/{cell}" not in unclaimed:
                yield problem(
                    erratum, msg("{cell} is not a cell of its table, or has another erratum", cell=quoted(cell))
                )
            unclaimed.discard(f"{erratum['table_id']}/{cell}")


def derive(data: Datasets) -> None:
    _compare_outside(data)
    for erratum in data["errata"]:
        erratum["evidence"] = grade(erratum)
    numeric = {(name, s.name) for name, model in MODELS.items() for s in model.specs() if s.type is not str}
    for figure in data["figures"]:
        figure["table_id"], *place = figure["id"].split("/")
        if len(place) == 2:
            figure["row_id"], figure["column_id"] = place
        if figure["printed"] and (figure["dataset"], figure["field"]) in numeric:
            printed = read_printed(figure["printed"])
            figure["printed_value"] = printed.value if printed else None


def audit(data: Datasets) -> Iterator[Problem]:
    """Values that are not what their source prints, or that have no source.

    These do not stop a build, so that a copy of the data can be changed to see what follows.
    """
    records, units = _records(data), _field_units()
    for figure in data["figures"]:
        record, field = records[figure["dataset"], figure["record"]], figure["field"]
        if figure["printed_value"] is not None:
            held_in = units[figure["dataset"], field] or str(record.get("unit") or "")
            printed = convert(figure["printed_value"], figure["unit"] or "", held_in)
            value = figure_in(record, field)
            if value is None or not isclose(value, printed, rel_tol=1e-6):
                yield problem(
                    record,
                    msg(
                        "{field} is {value}, but {figure} prints {printed}",
                        field=field,
                        value=value,
                        figure=figure["id"],
                        printed=figure["printed"],
                    ),
                )
    sourced = {(f["dataset"], f["record"], f["field"]) for f in data["figures"] if f["origin"] != "lost"}
    sourced |= {("tractors", fact["tractor"], fact["quantity"]) for fact in data["tractor_facts"] if fact["chosen"]}
    sourced |= {
        ("tractors", row["id"], field)
        for row in data["tractors"]
        for field in (*(row["computed_fields"] or "").split(), *(_SPEEDS if row["all_gears_listed"] else ()))
    }
    tabled = {table["source"] for table in data["source_tables"]}
    for name, model in MODELS.items():
        # A dataset with a page column cites its source row by row.
        if not model.holds_figures or "page" in model.model_fields:
            continue
        numbers = [s.name for s in model.stored_specs() if s.type in (int, float) and s.about.is_figure]
        for row in entries(data)[name]:
            for field in numbers:
                # A tractor's part from a web page or a manual has no cell, and is cited by its source.
                exempt = is_own(row) or row[field] is None or ("tractor" in row and row["source"] not in tabled)
                if not exempt and (name, row["id"], field) not in sourced:
                    yield problem(row, msg("{field} has no source in figures.csv", field=field))
