"""kb errata and kb sources."""

from collections.abc import Iterable

import click

from kb.answers.figures import Heading, heading_of
from kb.catalog.dictionary import fields
from kb.catalog.records import live_errata, records, subject_of
from kb.catalog.source_tables import find_table
from kb.cli.options import output_options
from kb.cli.output import print_rows
from kb.errors import not_found
from kb.language import joined, msg, msg_in
from kb.store.causes import CAUSES
from kb.store.rows import ErratumRow


def _whole(dataset: str) -> list[Heading]:
    return [heading_of(field) for field in fields(dataset).values()]


def _named(name: str, listed: Iterable[ErratumRow]) -> list[ErratumRow]:
    """The errata of a table or a source; or one erratum by its id, even if it is withdrawn."""
    key, known = name.strip().lower(), records("errata")
    if erratum := known.get(key) or known.get(f"nati-{key}"):
        return [erratum]
    if table := find_table(name):
        key = table["id"]
    places = [*records("source_tables"), *records("sources")]
    if key not in places:
        raise not_found(msg("table, source or erratum"), name, places)
    return [row for row in listed if key in (row["table_id"], row["source"])]


@click.command()
@click.argument("where", nargs=-1, metavar="[TABLE|SOURCE|ERRATUM]")
@click.option("--cause", type=click.Choice(CAUSES), help=msg("Only this cause."))
@click.option("--withdrawn", is_flag=True, help=msg("List the withdrawn errata instead."))
@output_options
def errata(where: tuple[str, ...], cause: str | None, withdrawn: bool, form: str, units: str) -> None:
    """List where the sources are wrong, with the evidence."""
    listed = [row for row in records("errata").values() if row["withdrawn"]] if withdrawn else live_errata()
    if where:
        listed = _named(" ".join(where), listed)
    rows = [{**row, "about": subject_of(row)} for row in listed if cause in (None, row["cause"])]
    brief = [
        Heading("id", msg("Erratum")),
        Heading("about", msg_in("erratum", "Of")),
        Heading("cause", msg("Cause"), is_code=True),
        Heading("evidence", msg("Strength"), is_code=True),
        Heading("note", msg("Evidence")),
    ]
    print_rows(_whole("errata") if form in ("json", "csv") else brief, rows, form, units)


@click.command()
@output_options
def sources(form: str, units: str) -> None:
    """List the publications that the figures come from."""
    rows = [
        {**row, "whole": joined(" ", filter(None, (row["citation"], row["edition"], row["url"], row["reading"])))}
        for row in records("sources").values()
    ]
    brief = [
        Heading("id", msg("Source")),
        Heading("year", msg("Year")),
        Heading("whole", msg("Citation, and how it was read")),
    ]
    print_rows(_whole("sources") if form in ("json", "csv") else brief, rows, form, units)
