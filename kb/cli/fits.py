"""kb fit. Nothing here may import pint or SQLModel: a lookup must start fast."""

from collections.abc import Iterator

import click

from kb.answers.figures import Heading
from kb.answers.fits import fit_json
from kb.catalog.standards import fits
from kb.catalog.standards.fit_record import Fit
from kb.catalog.standards.iso286 import Feature, Zone
from kb.cli.options import output_options, warn
from kb.cli.output import print_facts, print_json
from kb.language import joined, msg

_BAR_WIDTH = 48


def _figures(found: Fit) -> Iterator[tuple[str, object, str]]:
    """The key, value and unit of each line of a CSV."""
    yield "size", found.size_mm, "mm"
    for name, zone in found.zones.items():
        yield from ((f"{name}_class", zone.name, ""), (f"{name}_near_ost", found.ost_names.get(name), ""))
        yield from ((f"{name}_upper", zone.upper_um, "um"), (f"{name}_lower", zone.lower_um, "um"))
        yield from ((f"{name}_least", zone.least_mm, "mm"), (f"{name}_most", zone.most_mm, "mm"))
    if clearances := found.clearances_um:
        yield from (("least_clearance", clearances[0], "um"), ("greatest_clearance", clearances[1], "um"))
    for name, one in found.measured.items():
        yield from ((f"measured_{name}", one.size_mm, "mm"), (f"{name}_excess", one.excess_um, "um"))
        yield f"{name}_classes", " ".join(one.classes), ""
    yield "measured_clearance", found.measured_clearance_um, "um"


def _zone_bars(zones: dict[Feature, Zone]) -> Iterator[tuple[Heading, object]]:
    """The zones to one scale, about a line for the nominal size."""
    low = min(0, *(zone.lower_um for zone in zones.values()))
    step = (max(0, *(zone.upper_um for zone in zones.values())) - low) / _BAR_WIDTH
    zero = round(-low / step)
    for zone in zones.values():
        start = min(round((zone.lower_um - low) / step), _BAR_WIDTH - 1)
        bar = ("·" * start + "█" * max(round((zone.upper_um - low) / step) - start, 1)).ljust(_BAR_WIDTH, "·")
        yield Heading("zone", msg("Zone {name}", name=zone.name)), f"− {bar[:zero]}│{bar[zero:]} +"


@click.command()
@click.argument("designation", nargs=-1)
@click.option("--hole", "--bore", metavar="LENGTH", help=msg("A measured hole, in mm unless it has a unit."))
@click.option("--shaft", metavar="LENGTH", help=msg("A measured shaft, in mm unless it has a unit."))
@output_options
def fit(designation: tuple[str, ...], hole: str | None, shaft: str | None, form: str, units: str) -> None:
    """Give the limits and the fit of ISO 286 classes, or the classes of a measured size: kb fit 50 H7/k6."""
    found = fits.fit(" ".join(designation), hole=hole, shaft=shaft)
    for warning in found.warnings:
        warn(warning)
    if form == "json":
        return print_json(fit_json(found, units))
    if form == "csv":
        return print_facts([(Heading(key, key, unit), value) for key, value, unit in _figures(found)], form, units)
    facts: list[tuple[Heading, object]] = [(Heading(line.key, line.label), line.text) for line in found.lines_in(units)]
    if form == "table" and found.zones:
        facts += _zone_bars(found.zones)
    facts += [(Heading("note", msg("Note")), note) for note in found.notes]
    return print_facts([*facts, (Heading("source", msg("Source")), joined("; ", found.sources))], form, units)
