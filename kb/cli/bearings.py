"""kb bearing and kb bearings. Nothing here may import pint or SQLModel: a lookup must start fast."""

import click

from kb.answers.bearing import lookup_json
from kb.answers.figures import Heading, heading_of
from kb.catalog.bearings.systems import SYSTEMS
from kb.catalog.dictionary import fields
from kb.catalog.lookup import Lookup, look_up
from kb.cli.bearing_facts import all_facts
from kb.cli.options import output_options, warn
from kb.cli.output import print_facts, print_json, print_note, print_rows
from kb.language import msg

_LISTED = {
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
    labels = _LISTED | {"designation": msg("In the catalogue")}
    headings = [Heading("written", msg("Designation")), Heading("system", msg("System"))]
    headings += [heading_of(fields("bearings")[name])._replace(label=labels[name]) for name in _OF_A_CHOICE]
    return print_rows(headings, [each.as_shown() for each in lookup.choices], form, units)


@click.command()
@click.argument("designation", nargs=-1, required=True)
@click.option(
    "--system",
    type=click.Choice(SYSTEMS, case_sensitive=False),
    help=msg("Settles a number with two meanings (or set KB_SYSTEM)."),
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
    return print_facts(all_facts(lookup, units, full), form, units)


@click.command()
@click.option("--family", help=msg("A family, or a word of one: ball, roller, tapered, thrust…"))
@click.option(
    "--size",
    metavar="SIZE",
    help=msg("Bore, outer diameter and width: 40x80x18 or 40x?x18 in mm, or 1-3/8x2-9/16x0.71in."),
)
@click.option("--within", metavar="LENGTH", help=msg('The tolerance of a measured size, such as "0.5 mm".'))
@click.option("--bore", metavar="LENGTH", help=msg('For example "80 mm".'))
@click.option("--min-bore", metavar="LENGTH")
@click.option("--max-bore", metavar="LENGTH")
@click.option("--max-outer-diameter", metavar="LENGTH")
@click.option("--max-width", metavar="LENGTH")
@click.option("--min-dynamic-rating", metavar="FORCE", help=msg('For example "20 тс".'))
@click.option("--min-static-rating", metavar="FORCE")
@click.option("--rated", is_flag=True, help=msg("Only those with a dynamic rating."))
@output_options
def bearings(form: str, units: str, family: str | None, rated: bool, **limits: str | None) -> None:
    """Select bearings by family, bore, envelope and rating, in any units."""
    from kb.answers.bearing_lists import selection_json, selection_table, size_remarks
    from kb.catalog.bearings import selection
    from kb.catalog.bearings.inches import table_cells

    found = selection.bearings(family, rated=rated, **limits)
    for text in (text for one in found for text in one.warnings):
        warn(text)
    if not found:
        print_note(msg("No bearing is within these limits."))
        if limits["size"] and not limits["within"]:
            print_note(msg("For a measured size, add --within 0.5mm."))
        if limits["size"] and "?" not in limits["size"]:
            print_note(msg("A size may be left out, as in ?x78x39. Catalogues give some bores only as nominal."))
    for remark in (remarks := size_remarks(found, limits["size"], limits["within"])):
        print_note(remark)
    if any(one.rating and one.rating.basis for one in found):
        print_note(msg("Some of these ratings are inferred, or a maker's of its ISO design; kb bearing says which."))
    if form == "json":
        return print_json(selection_json(found, units, remarks))
    if form == "csv":
        return print_rows(*selection_table(found), form, units)
    labels = dict(_LISTED)
    if not all(one.gost for one in found):
        labels["designation"] = msg("Bearing")
    if any(one.as_dict()["rating_source"] not in (None, one.as_dict()["source"]) for one in found):
        labels["rating_source"] = msg("Source of ratings")
    headings = [heading_of(fields("bearings")[name])._replace(label=label) for name, label in labels.items()]
    return print_rows(headings, [table_cells(one, units) for one in found], form, units)
