"""kb spline, kb seal and kb shaft-parts. Each imports its own lookup, to stay as quick as a bearing's."""

from collections.abc import Sequence

import click

from kb.answers.figures import Heading
from kb.answers.shaft_parts import part_json, shaft_parts_json
from kb.catalog.display import Fact
from kb.catalog.standards.facts import Described, Table, summaries
from kb.cli.options import output_options, warn
from kb.cli.output import print_grid, print_json, print_line, print_rows
from kb.language import joined, msg


def _print_title(title: str, form: str) -> None:
    print_line(joined("", ("\n### ", title, "\n") if form == "md" else ("\n", title)))


def _print_facts(facts: Sequence[Fact], form: str, units: str) -> None:
    rows = [[fact.label, fact.text_in(units)] for fact in facts if fact.value is not None]
    print_grid([msg("Field"), msg("Value")] if form == "md" else [], rows, form)


def _print_table(table: Table, form: str, units: str) -> None:
    if table.rows:
        _print_title(table.title, form)
        print_grid(*table.for_people(units), form)


def _print_csv(rows: Sequence[Sequence[Fact]], units: str) -> None:
    """A module stays in mm in any system, so its unit is made part of its name."""
    headings = {
        fact.key: Heading(f"{fact.key} [{fact.unit}]", "") if fact.keeps_unit else Heading(fact.key, "", fact.unit)
        for row in rows
        for fact in row
    }
    cells = [{headings[fact.key].key: fact.value for fact in row} for row in rows]
    print_rows(list(headings.values()), cells, "csv", units)


def _print_found(found: Sequence[Described], form: str, units: str, is_ranked: bool) -> None:
    """The best in full and the others a line each; or a line for each, if none is better than the rest."""
    if form == "json":
        print_json([part_json(part, units) for part in found])
    elif form == "csv":
        _print_csv([part.facts() for part in found], units)
    elif is_ranked or len(found) == 1:
        _print_facts(found[0].facts(), form, units)
        for table in (*found[0].tables(), summaries(found[1:], msg("These also fit"))):
            _print_table(table, form, units)
    else:
        print_grid(*summaries(found).for_people(units), form)
    for warning in found[0].warnings:
        warn(warning)


@click.command()
@click.argument("designation", nargs=-1)
@click.option("--teeth", metavar="N", help=msg("The number of splines."))
@click.option(
    "--outer-diameter", metavar="LENGTH", help=msg("Over a shaft's splines, or between a hub's groove bottoms.")
)
@click.option("--inner-diameter", metavar="LENGTH", help=msg("At the roots of a shaft's splines, or a hub's bore."))
@click.option("--width", metavar="LENGTH", help=msg("Of a shaft's spline, or of a hub's groove."))
@click.option(
    "--part", type=click.Choice(("shaft", "hub"), case_sensitive=False), help=msg("What was measured; default: either.")
)
@output_options
def spline(designation: tuple[str, ...], form: str, units: str, **readings: str | None) -> None:
    """Read a spline's designation and give its limits, or identify one from worn caliper readings."""
    from kb.catalog.standards.splines import lookup

    found = lookup.spline(" ".join(designation) if designation else None, **readings)
    _print_found(found, form, units, is_ranked=bool(found[0].readings))


@click.command()
@click.argument("designation", nargs=-1, required=True)
@output_options
def seal(designation: tuple[str, ...], form: str, units: str) -> None:
    """Find a lip seal of GOST 8752 by its designation or its sizes, with its seat requirements."""
    from kb.catalog.standards import seals

    _print_found(seals.seal(" ".join(designation)), form, units, is_ranked=False)


@click.command("shaft-parts")
@click.argument("diameter", nargs=-1, required=True, metavar="LENGTH")
@click.option("--housing", metavar="LENGTH", help=msg("A housing's bore, for its retaining ring."))
@output_options
def shaft_parts(diameter: tuple[str, ...], housing: str | None, form: str, units: str) -> None:
    """Give the key, retaining ring and groove, seals and splines for a shaft's diameter."""
    from kb.catalog.standards import shaft_parts as lookup

    found = lookup.shaft_parts(" ".join(diameter), housing)
    singles, lists = found.single_parts(), found.listed_parts()
    if form == "json":
        print_json(shaft_parts_json(found, units))
    elif form == "csv":
        rows = [[Fact("item", "", key), *part.facts()] for key, _, part in singles if part]
        _print_csv(rows + [[Fact("item", "", key), *part.facts()] for key, _, parts in lists for part in parts], units)
    else:
        print_line(msg("Shaft of {size}", size=Fact("", "", found.diameter_mm, "mm").text_in(units)))
        for _, title, part in singles:
            if part:
                _print_title(title, form)
                _print_facts(part.facts(), form, units)
        for _, title, parts in lists:
            _print_table(summaries(parts, title), form, units)
    for warning in found.warnings:
        warn(warning)
