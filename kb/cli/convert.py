"""kb convert."""

import click

from kb.answers.figures import Heading
from kb.cli.layout import unit_label
from kb.cli.options import format_option, language_option, units_option
from kb.cli.output import print_grid, print_json, print_rows
from kb.language import msg, msg_in, say
from kb.units import known
from kb.units.formatting import localised_number
from kb.units.text import read


def _list_units(form: str) -> None:
    rows = []
    for unit in filter(lambda unit: unit.symbol, known.UNITS.values()):
        also = [unit.label_ru, *unit.spellings.split()]
        rows.append({"unit": unit.symbol, "kind": unit.kind.name, "also": also if form == "json" else ", ".join(also)})
    headings = [Heading("unit", msg("Unit")), Heading("kind", msg_in("of quantity", "Kind"))]
    print_rows([*headings, Heading("also", msg("Also read as"))], rows, form)


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("quantity", required=False)
@click.argument("unit", required=False)
@click.option("--list", "list_units", is_flag=True, help=msg("List the known units."))
@format_option
@units_option
@language_option
def convert(quantity: str | None, unit: str | None, list_units: bool, form: str, units: str) -> None:
    """Convert a quantity: kb convert "1300 кгсм" "N*m".

    Without UNIT, converts to SI, or to US units with --units us.
    """
    if list_units:
        return _list_units(form)
    if quantity is None:
        raise click.UsageError(say(msg("Missing argument 'QUANTITY'.")))
    value, source = read(quantity, "quantity")
    system = "si" if units == "source" else units
    target = known.in_system(source.symbol, system) if unit is None else known.find_unit(unit, "unit")
    source = known.check_kind(source, target.kind, "quantity")
    result = known.convert(value, source.symbol, target.symbol)
    if form == "json":
        return print_json({"value": result, "unit": target.symbol})
    if form == "table":
        return click.echo(f"{localised_number(result, 7)} {say(unit_label(target.symbol))}".strip())
    return print_grid([msg("value"), msg("unit")], [[result, target.symbol]], form)
