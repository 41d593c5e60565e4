"""Prints rows as a terminal table, JSON, CSV or Markdown."""

import sys
from collections.abc import Mapping, Sequence

import click

from kb.answers.figures import Heading, converted, json_text, rows_json, with_translations
from kb.cli.layout import (
    WIDTH,
    Column,
    column_blocks,
    converted_facts,
    facts_for_people,
    terminal_lines,
    unit_label,
    wrapped,
)
from kb.language import LANGUAGES, joined, msg, say, speaking
from kb.units.formatting import as_text
from kb.units.known import in_system

Rows = Sequence[Mapping[str, object]]


def print_json(content: object) -> None:
    click.echo(json_text(content))


def _for_csv(cell: object) -> object:
    if not isinstance(cell, list | tuple):
        return with_translations(cell)
    items = with_translations(cell)
    with speaking(LANGUAGES[0]):  # numbers keep their decimal point
        return as_text(items)


def print_grid(header: Sequence[str], body: Sequence[Sequence[object]], form: str) -> None:
    """Print cells as "table", "csv" or "md". A CSV's header is for programs, and is never translated."""
    if form == "csv":
        from kb.files.spreadsheets import write_csv

        write_csv(sys.stdout, [[str(name) for name in header], *([_for_csv(c) for c in row] for row in body)])
    elif form == "md":
        from kb.files.markdown import markdown_lines

        click.echo("\n".join(markdown_lines(header, body)))
    else:
        click.echo("\n".join(terminal_lines(header, body)))


def print_columns(columns: Sequence[Column], names: Column, form: str) -> None:
    """Print columns beside the names of their rows, in blocks if the terminal is too narrow for them all.

    The first cell of each is its heading. Blank rows, and blank headings in a terminal, are left out.
    """
    for place, block in enumerate(column_blocks(columns, names) if form == "table" else [[names, *columns]]):
        header, *body = zip(*block, strict=True)
        if place:
            click.echo()
        print_grid(header if any(header) or form != "table" else [], [row for row in body if any(row[1:])], form)


def print_rows(headings: Sequence[Heading], rows: Rows, form: str, system: str = "source") -> None:
    """Print records, a row each."""
    from kb.files import spreadsheets

    if form == "json":
        return print_json(rows_json(headings, rows, system))
    header = []
    for heading in headings:
        unit = in_system(heading.unit, system)
        if form == "csv":
            header.append(spreadsheets.heading(heading.key, unit.symbol))
        else:
            header.append(
                joined("\n" if form == "table" else ", ", filter(None, (heading.label, unit_label(unit.symbol))))
            )
    body = [[converted(row.get(h.key), h.unit, system)[0] for h in headings] for row in rows]
    shown = Heading.for_programs if form == "csv" else Heading.for_people
    return print_grid(header, [list(map(shown, headings, row)) for row in body], form)


def print_text(text: str) -> None:
    """Print prose, wrapped to the terminal."""
    if text:
        click.echo("\n".join(wrapped(as_text(text), WIDTH)))


def print_line(text: str) -> None:
    """Print a line as it is, so that a path or an address in it is not broken."""
    click.echo(say(text))


def print_note(text: str) -> None:
    """Tell the reader something that is no part of the results."""
    click.echo(say(text), err=True)


def print_facts(facts: Sequence[tuple[Heading, object]], form: str, system: str) -> None:
    """Print the fields of one record, a line each, leaving out those with no value."""
    if form != "csv":
        return print_grid(
            [] if form == "table" else [msg("Field"), msg("Value")], facts_for_people(facts, system), form
        )
    shown = converted_facts(facts, system)
    rows = [[heading.key, heading.for_programs(value), unit] for heading, value, unit in shown]
    return print_grid(["field", "value", "unit"], rows, form)
