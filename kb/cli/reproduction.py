"""kb reproduce."""

import click

from kb.answers.figures import Heading
from kb.answers.source_tables import cells_table
from kb.catalog.outside_checks import check_text, checks_of_table
from kb.catalog.records import errata_by_cell, records, source_title
from kb.catalog.source_tables import source_table, whole_names
from kb.cli.layout import unit_label
from kb.cli.options import output_options
from kb.cli.output import print_columns, print_note, print_rows, print_text
from kb.language import bilingual, joined, msg, msg_in, msg_n, say, term
from kb.reproduce import cells as engine
from kb.reproduce.cells import VERDICTS, Cell
from kb.reproduce.check import failures, tallies, tally
from kb.reproduce.headlines import headlines, independence
from kb.reproduce.layout import MARKS, Grid, grids, is_converted, printed_text, recomputed_text

# With their own line breaks, so that the summary fits the terminal.
_NARROW_VERDICTS = {
    "reproduced": msg("repro-\nduced"),
    "calibrated": msg("cali-\nbrated"),
    "discrepant": msg("discre-\npant"),
    "missing-input": msg("missing\ninput"),
}


def _summary(form: str) -> None:
    rows: list[dict[str, object]] = []
    for table in records("source_tables").values():
        title = bilingual(table["title"], table["title_ru"])
        rows.append(
            {
                "table": table["id"],
                "title": msg("{title} (lost)", title=title) if table["lost"] else title,
                **tallies()[table["id"]],
            }
        )
    total = tallies()["all"]
    labels = _NARROW_VERDICTS if form == "table" else {}
    counts = [Heading(name, labels.get(name, term(name))) for name in VERDICTS]
    counts.insert(2, Heading("independent", msg("inde-\npendent") if form == "table" else msg("independent")))
    headings = [Heading("table", msg("table")), Heading("title", msg("title")), *counts]
    print_rows(headings, [*rows, {"table": msg_in("total", "all"), **total}], form)
    click.echo()
    for sentence in headlines():
        print_text(sentence)
    print_text(msg("See a table with `kb reproduce TABLE`, and a cell with `kb explain TABLE ROW COLUMN`."))


def _cell_text(cell: Cell | None, show_unit: bool, system: str) -> str:
    if cell is None:
        return ""
    computed = recomputed_text(cell, system)
    label = say(unit_label(cell.unit_in(system))) if show_unit and not cell.shows_unit else ""
    return " ".join(
        filter(None, (printed_text(cell, system), computed and f"→ {computed}", label, MARKS[cell.verdict]))
    )


def _print_part(grid: Grid, form: str, system: str) -> None:
    """Print a part, in as many blocks of columns as the terminal needs."""
    columns = []
    for index, heading in enumerate(grid.columns):
        unit = grid.column_unit(index, system)
        label = say(unit_label(unit))
        header = "\n".join(filter(None, (say(bilingual(heading["name"], heading["label_ru"])), label)))
        columns.append([header, *(_cell_text(cells[index], unit is None, system) for _, cells in grid.rows)])
    names = ["", *(say(bilingual(row["name"], row["label_ru"])) for row, _ in grid.rows)]
    click.echo()
    print_columns(columns, names, form)


def _print_table(name: str, form: str, system: str) -> None:
    table = source_table(name)
    source = source_title(table["source"])
    print_text(
        f"{table['id']}: {say(bilingual(table['title'], table['title_ru']))} ({say(source)}, {say(table['number'])})"
    )
    print_text(msg("Lost. {note}", note=table["note"]) if table["lost"] else table["note"] or "")
    for grid in grids(table["id"]):
        _print_part(grid, form, system)
    cells = engine.reproduce(table["id"])
    counts = tally(cells)
    if not table["lost"]:
        legend = (
            f"{MARKS[verdict]} {say(term(verdict))} {counts[verdict]}".strip()
            for verdict in VERDICTS
            if counts[verdict]
        )
        click.echo()
        print_text(msg("printed → computed, or [inferred]; {legend}", legend=", ".join(legend)))
    if is_converted(table["id"], system):
        print_text(msg("Printed figures are converted to the units that you chose."))
    if counts["reproduced"]:
        print_text(independence(counts))
    errata = {row["id"]: row for cell in cells if cell.cause and (row := errata_by_cell().get(cell.id))}
    for erratum in errata.values():
        claim = msg("{cause}; evidence: {grade}", cause=term(erratum["cause"]), grade=term(erratum["evidence"]))
        print_text(f"\n✗ {erratum['cells']} ({say(claim)}): {say(erratum['note'])}")
    for check in checks_of_table(table["id"]):
        tractor = records("tractors")[check["tractor"]]
        print_text(
            joined("", ("\n† ", bilingual(tractor["name"], tractor["name_ru"]), ". ", check_text(check, system)))
        )
    click.echo()


@click.command()
@click.argument("tables", nargs=-1, metavar="[TABLE]...")
@click.option("--check", is_flag=True, help=msg("Exit 1 on a discrepancy with no erratum, or a stale erratum."))
@output_options
def reproduce(tables: tuple[str, ...], check: bool, form: str, units: str) -> None:
    """Recompute the sources' tables: a summary, or the tables named, printed beside computed."""
    tables = tuple(whole_names(tables))
    cells = engine.reproduce(tables)
    if form in ("json", "csv"):
        print_rows(*cells_table(cells, units), form)
    elif tables:
        for name in tables:
            _print_table(name, form, units)
    else:
        _summary(form)
    if check:
        failed = list(failures(cells))
        verdict = msg_n("Check failed: {count} cell.", "Check failed: {count} cells.", len(failed))
        print_note(joined("\n", [*failed, verdict if failed else msg("Check passed.")]))
        raise SystemExit(1 if failed else 0)
