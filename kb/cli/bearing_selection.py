"""kb bearings."""

import click

from kb.answers.bearing_lists import selection_json, selection_table, size_remarks
from kb.answers.figures import heading_of
from kb.catalog.bearings import selection
from kb.catalog.bearings.inches import table_cells
from kb.catalog.dictionary import fields
from kb.cli.bearings import LISTED
from kb.cli.options import output_options, warn
from kb.cli.output import print_json, print_note, print_rows
from kb.language import msg


@click.command()
@click.option("--family", help=msg("A family, or one word of its name: ball, roller, tapered, thrust…"))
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
        print_note(
            msg(
                "Some of these ratings are inferred, or are a maker's ratings for the ISO design; kb bearing says "
                "which."
            )
        )
    if form == "json":
        return print_json(selection_json(found, units, remarks))
    if form == "csv":
        return print_rows(*selection_table(found), form, units)
    labels = dict(LISTED)
    if not all(one.gost for one in found):
        labels["designation"] = msg("Bearing")
    if any(one.as_dict()["rating_source"] not in (None, one.as_dict()["source"]) for one in found):
        labels["rating_source"] = msg("Source of ratings")
    headings = [heading_of(fields("bearings")[name])._replace(label=label) for name, label in labels.items()]
    return print_rows(headings, [table_cells(one, units) for one in found], form, units)
