"""kb match."""

import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

from kb.answers.figures import Heading, heading_of
from kb.answers.matched_lists import matched_json_lines
from kb.catalog.bearings.inches import table_cells
from kb.catalog.bearings.maker_rows import listed_name
from kb.catalog.bearings.notes import caveats
from kb.catalog.bearings.record import Bearing
from kb.catalog.bearings.systems import SYSTEMS, chosen_system
from kb.catalog.dictionary import fields
from kb.catalog.lists.line_readings import outcome_of
from kb.catalog.lists.list_layout import text_at
from kb.catalog.lists.matched_grid import STATUSES, matched_grid, matched_workbook, seal_row
from kb.catalog.lists.matching import Match
from kb.catalog.lists.parts_lists import PartsList, match_file
from kb.cli.destinations import check_destinations, encoding_option, output_option
from kb.cli.options import output_options, warn
from kb.cli.output import print_grid, print_note, print_rows
from kb.designations.families import FAMILIES
from kb.files import spreadsheets
from kb.files.atomic import write_whole
from kb.language import joined, msg, say

_FILE = click.Path(dir_okay=False, path_type=Path)


def _names(bearings: Sequence[Bearing]) -> str:
    return ", ".join(listed_name(bearing.as_dict()) for bearing in bearings)


def _print_for_people(matched: PartsList, units: str) -> None:
    """A terminal has no room for the user's other columns."""
    about = fields("bearings")
    matches = [(matched.row_name(sheet, line), found) for sheet, line, found in matched.matches()]
    labels = {"bore": "d", "outer_diameter": "D", "width": "B", "dynamic_rating": "C"}
    headings = [
        Heading("row", msg("Row")),
        Heading("text", msg("As written")),
        Heading("status", msg("Status")),
        Heading("names", msg("Bearing")),
        Heading("iso", "ISO"),
        Heading("type", msg("Type")),
        *(heading_of(about[name])._replace(label=label) for name, label in labels.items()),
    ]
    rows = [
        {
            **(table_cells(found.candidates[0], units) if found.status == "found" else {}),
            **(seal_row(found.seal) if found.seal else {}),
            "row": row,
            "type": FAMILIES[found.candidates[0].family].name if found.status == "found" else None,
            "text": found.text,
            "status": STATUSES[found.status],
            "names": found.seal.designation if found.seal and found.seal.rows else _names(found.candidates),
        }
        for row, found in matches
    ]
    print_rows(headings, rows, "table", units)
    remarks = []
    for row, found in matches:
        near = [
            msg("the catalogue has these of the same size or series: {bearings}", bearings=", ".join(found.suggestions))
        ]
        of_rating = caveats(found.candidates[0].rating) if found.status == "found" else ()
        for text in (*found.warnings, *of_rating, *near * bool(found.suggestions)):
            remarks.append(say(msg("Row {row}: {text}", row=row, text=text)))
    if remarks:
        click.echo("\n".join(remarks), err=True)


def _save(output: Path, matched: PartsList, units: str) -> None:
    if output.suffix.lower() == ".json":
        return write_whole(output, "".join(matched_json_lines(matched, units)).encode())
    if output.suffix.lower() == ".csv":
        return write_whole(output, spreadsheets.csv_bytes(matched_grid(matched.sheets, units)))
    return spreadsheets.save_xlsx(output, matched_workbook(matched, units))


def _print_summary(matched: PartsList, matches: Sequence[Match]) -> None:
    counts = Counter(found.status for found in matches)
    sure = [found for found in matches if found.status == "found"]
    headings = ((text_at(sheet.header, sheet.place) if sheet.header else "", sheet.place) for sheet in matched.sheets)
    summary = msg(
        "Lines in column {column}: {count}. Found {found} (rated {rated}, with a warning {warned}), "
        "ambiguous {ambiguous}, unknown {unknown}.",
        column=", ".join(dict.fromkeys(repr(heading) if heading else str(place + 1) for heading, place in headings)),
        count=len(matches),
        found=counts["found"],
        rated=sum(found.candidates[0].as_dict()["dynamic_rating"] is not None for found in sure),
        warned=sum(bool(found.warnings) for found in sure),
        ambiguous=counts["ambiguous"],
        unknown=counts["unknown"],
    )
    seals = [msg("Seals: {count}.", count=counts["seal"])] * bool(counts["seal"])
    print_note(joined(" ", (summary, *seals)))


def _has_two_systems(found: Match) -> bool:
    if found.status != "ambiguous":
        return False
    outcome = outcome_of(found.text, None)
    is_narrowed = len(found.candidates) < len(outcome.readings)
    return len(outcome.line.mentions) == 1 and not is_narrowed and len({each.system for each in outcome.readings}) > 1


def _print_advice(matches: Sequence[Match]) -> None:
    """Only its owner knows that a list is all in one system: stores mix the two."""
    if count := sum(map(_has_two_systems, matches)):
        advice = msg(
            "Lines that have a meaning in both systems: {count}. If the whole list uses one system, give it with "
            "--system.",
            count=count,
        )
        print_note(advice)


@click.command()
@click.argument("file", type=_FILE)
@click.option("--column", metavar="NAME", help=msg("The heading or the number of the column of designations."))
@click.option(
    "--system",
    type=click.Choice(SYSTEMS, case_sensitive=False),
    help=msg("The system to use for numbers that exist in both."),
)
@encoding_option
@output_option
@output_options
def match(
    file: Path, column: str | None, system: str | None, encoding: str | None, output: Path | None, form: str, units: str
) -> None:
    """Match a parts list to the catalogue, and add sizes, ratings and equivalents to it."""
    check_destinations(file, output)
    matched = match_file(file, column, chosen_system(system), encoding)
    matches = [found for _, _, found in matched.matches()]
    if output:
        _save(output, matched, units)
    elif form == "json":
        sys.stdout.write("".join(matched_json_lines(matched, units)))
    elif form == "csv":
        spreadsheets.write_csv(sys.stdout, matched_grid(matched.sheets, units))
    elif form == "md":
        header, *rows = matched_grid(matched.sheets, units)
        print_grid(list(map(str, header)), [["" if cell is None else str(cell) for cell in row] for row in rows], form)
    else:
        _print_for_people(matched, units)
    for warning in matched.warnings:
        warn(joined(": ", (file.name, warning)))
    _print_summary(matched, matches)
    if chosen_system(system) is None:
        _print_advice(matches)
