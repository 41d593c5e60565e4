"""kb bearing. Nothing here may import pint or SQLModel: a lookup must start fast."""

import click

from kb.answers.bearing import lookup_json
from kb.answers.figures import Heading, heading_of
from kb.catalog.bearings.systems import SYSTEMS
from kb.catalog.dictionary import fields
from kb.catalog.lookup import Lookup, look_up
from kb.cli.options import output_options, warn
from kb.cli.output import print_facts, print_json, print_note, print_rows
from kb.language import msg

LISTED = {
    "designation": msg("GOST"),
    "iso": "ISO",
    "family": msg("Family"),
    "bore": "d",
    "outer_diameter": "D",
    "width": msg("Width"),
    "dynamic_rating": "C",
    "static_rating": "C₀",
    "source": msg("Source"),
}
_OF_A_CHOICE = ("family", "bore", "outer_diameter", "width", "designation", "iso")


def _print_choices(lookup: Lookup, form: str, units: str) -> None:
    """The bearings that a text may be, each with the designation and the system that pick it."""
    for notice in lookup.notices:
        print_note(notice)
    if form == "json":
        return print_json(lookup_json(lookup, units))
    labels = LISTED | {"designation": msg("In the catalogue")}
    headings = [Heading("written", msg("Designation")), Heading("system", msg("System"))]
    headings += [heading_of(fields("bearings")[name])._replace(label=labels[name]) for name in _OF_A_CHOICE]
    return print_rows(headings, [each.as_shown() for each in lookup.choices], form, units)


@click.command()
@click.argument("designation", nargs=-1, required=True)
@click.option(
    "--system",
    type=click.Choice(SYSTEMS, case_sensitive=False),
    help=msg("The system for a number that has two meanings (or set KB_SYSTEM)."),
)
@click.option("--rating-source", metavar="SOURCE", help=msg("Show this source's ratings first."))
@click.option(
    "--full", is_flag=True, help=msg("Add the seats and every replacement; in JSON, also the fits and ISO's codes.")
)
@output_options
def bearing(
    designation: tuple[str, ...], system: str | None, rating_source: str | None, full: bool, form: str, units: str
) -> None:
    """Look up a bearing, and decode its designation: kb bearing 6-7316А."""
    lookup = look_up(" ".join(designation), system, rating_source)
    if lookup.choices:
        return _print_choices(lookup, form, units)
    for warning in lookup.warnings:
        warn(warning)
    if form == "json":
        return print_json(lookup_json(lookup, units, full))
    from kb.cli.bearing_facts import all_facts  # JSON is spared the fits

    return print_facts(all_facts(lookup, units, full), form, units)
