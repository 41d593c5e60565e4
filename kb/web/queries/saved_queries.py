"""A saved query's result in the reader's units. Its SQL, and so its JSON, keep the units that its names state."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup

from kb.catalog.dictionary import fields_that_keep_their_unit
from kb.language import say, term, with_decimal_sign
from kb.language.terms import TERMS
from kb.publish.conversion import Conversion, converted_row
from kb.publish.models import FIELDS_WITH_TERMS
from kb.publish.saved_query import Query, name_and_unit
from kb.units.formatting import format_number
from kb.units.known import UNITS
from kb.web.presentation import system
from kb.web.protocols import Pairs
from kb.web.tables.filter_values import in_stored_unit, read_number
from kb.web.tables.labels import query_column
from kb.web.tables.prose_cells import translated_cell

_LONG_TEXT = 60


def _conversion(saved: Query, column: str, units: str) -> Conversion:
    """What a source printed is a quotation, and keeps its unit. So does a module."""
    name = name_and_unit(column)[0]
    keeps_unit = name == "printed" or any(name == field for _, field in fields_that_keep_their_unit())
    return Conversion.to_system(saved.unit_of(column), "source" if keeps_unit else units)


def column_units(saved: Query, columns: Sequence[str], units: str) -> list[str]:
    """The unit of each column in the system `units`."""
    return [_conversion(saved, column, units).shown for column in columns]


def saved_row(saved: Query, columns: Sequence[str], values: Iterable[object], units: str) -> list[object]:
    """A row of the result in the system `units`."""
    row = {name: _conversion(saved, name, units).apply(value) for name, value in zip(columns, values, strict=True)}
    if "unit" in row:  # it is a row of the cells
        cell = converted_row("cells", row | {"id": row["cell"]}, units)
        return [cell[name] for name in columns]
    return list(row.values())


def with_stored_parameters(saved: Query, pairs: Pairs) -> Pairs:
    """The arguments of its address, with each parameter as a plain number in the unit that its name states."""

    def stored(name: str, text: str) -> str:
        if not text.strip():
            return ""
        number = in_stored_unit(*read_number(text, saved.unit_of(name), parameter_label(name)))
        return repr(float(number)).removesuffix(".0")

    return [(name, stored(name, text) if name in saved.example else text) for name, text in pairs]


def shown_text(column: str, value: object) -> str:
    """A value of a query that is no figure, in the reader's language."""
    text = str(value)
    if column == "suspect":
        return say(term("yes" if value else "no"))
    if column == "unit" and text in UNITS:
        return say(UNITS[text].label)
    return say(TERMS.get(text, text)) if column in (*FIELDS_WITH_TERMS, "gear") else translated_cell(text, column)


def _text(column: str, value: object, by_datasette: str) -> str:
    if value is None or isinstance(by_datasette, Markup):
        return by_datasette
    if isinstance(value, float):
        return with_decimal_sign(format_number(value, 6 if system() == "source" else 5))
    return shown_text(column, value)


def _cell(column: str, value: object, by_datasette: str) -> Markup:
    if isinstance(value, int | float) and column != "suspect":
        opening = Markup('<td class="number">')
    else:
        opening = Markup('<td class="long">' if len(str(value)) > _LONG_TEXT else "<td>")
    return opening + _text(column, value, by_datasette) + Markup("</td>")


def saved_rows(
    saved: Query, columns: Sequence[str], rows: Sequence[Iterable[object]], by_datasette: Sequence[Sequence[str]]
) -> Markup:
    """The heading and the rows of a saved query's page. Datasette's own cells give the links."""
    labels = map(query_column, columns, column_units(saved, columns, system()))
    lines = [Markup().join(Markup("<th>{}</th>").format(label) for label in labels)]
    for row, texts in zip(rows, by_datasette, strict=True):
        lines.append(Markup().join(map(_cell, columns, saved_row(saved, columns, row, system()), texts)))
    return Markup().join(Markup("<tr>{}</tr>").format(line) for line in lines)


def parameter_label(name: str) -> str:
    return query_column(name, name_and_unit(name)[1])


TEMPLATE_NAMES = {"saved_rows": saved_rows, "parameter_label": parameter_label}
