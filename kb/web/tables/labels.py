"""Our words for what Datasette and SQL name: columns of saved queries, filters, and Datasette's errors."""

import re

from kb.language import LANGUAGES, current_language, msg, msg_in, say, with_decimal_sign
from kb.language.messages import by_english
from kb.publish.conversion import column_conversion, specs
from kb.publish.saved_query import name_and_unit
from kb.units.known import UNITS
from kb.web.presentation import page_number, system, without_exponent
from kb.web.protocols import FacetChoice, ResultRow
from kb.web.tables import cells

_QUERY_COLUMNS = by_english(
    msg_in("query column", "tractor"),
    msg_in("query column", "running gear"),
    msg_in("query column", "ratio"),
    msg_in("query column", "speed"),
    msg_in("query column", "teeth"),
    msg_in("query column", "forward gears"),
    msg_in("query column", "lowest gear"),
    msg_in("query column", "highest gear"),
    msg_in("query column", "spread"),
    msg_in("query column", "pair"),
    msg_in("query column", "gear"),
    msg_in("query column", "bending"),
    msg_in("query column", "printed"),
    msg_in("query column", "verdict"),
    msg_in("query column", "point"),
    msg_in("query column", "pressure"),
    msg_in("query column", "nominal contact stress"),
    msg_in("query column", "book pressure"),
    msg_in("query column", "nominal over pressure"),
    msg_in("query column", "driving nominal root"),
    msg_in("query column", "driving refined"),
    msg_in("query column", "driven nominal root"),
    msg_in("query column", "driven refined"),
    msg_in("query column", "symbol"),
    msg_in("query column", "face width"),
    msg_in("query column", "module"),
    msg_in("query column", "diametral pitch"),
    msg_in("query column", "torque"),
    msg_in("query column", "printed pinion stress"),
    msg_in("query column", "engine reserve"),
    msg_in("query column", "adhesion reserve"),
    msg_in("query column", "friction faces"),
    msg_in("query column", "friction torque"),
    msg_in("query column", "decade"),
    msg_in("query column", "transmission kind"),
    msg_in("query column", "reports"),
    msg_in("query column", "share"),
    msg_in("query column", "country"),
    msg_in("query column", "first year"),
    msg_in("query column", "reverse gears"),
    msg_in("query column", "least speed"),
    msg_in("query column", "greatest speed"),
    msg_in("query column", "period"),
    msg_in("query column", "gearboxes counted"),
    msg_in("query column", "mean forward gears"),
    msg_in("query column", "spreads known"),
    msg_in("query column", "mean spread"),
    msg_in("query column", "fewest gears"),
    msg_in("query column", "most gears"),
    msg_in("query column", "least spread"),
    msg_in("query column", "greatest spread"),
    msg_in("query column", "greatest forward bending"),
    msg_in("query column", "designation"),
    msg_in("query column", "iso"),
    msg_in("query column", "family"),
    msg_in("query column", "outer diameter"),
    msg_in("query column", "width"),
    msg_in("query column", "dynamic rating"),
    msg_in("query column", "static rating"),
    msg_in("query column", "suspect"),
    msg_in("query column", "variant"),
    msg_in("query column", "mass"),
    msg_in("query column", "cause"),
    msg_in("query column", "note"),
    msg_in("query column", "cell"),
    msg_in("query column", "computed"),
    msg_in("query column", "unit"),
    msg_in("query column", "difference"),
    msg_in("query column", "dataset"),
    msg_in("query column", "record"),
    msg_in("query column", "field"),
    msg_in("query column", "reasoning"),
    msg_in("query column", "fitted to"),
    msg_in("query column", "bore"),
)
_FILTERS = by_english(
    msg_in("filter", "contains"),
    msg_in("filter", "does not contain"),
    msg_in("filter", "ends with"),
    msg_in("filter", "starts with"),
    msg_in("filter", "like"),
    msg_in("filter", "not like"),
    msg_in("filter", "one of"),
    msg_in("filter", "not in"),
    msg_in("filter", "is null"),
    msg_in("filter", "is not null"),
    msg_in("filter", "is blank"),
    msg_in("filter", "is not blank"),
)


def query_column(name: str, unit: str) -> str:
    """The label of a saved query's column or parameter, with the unit that it is shown in."""
    words = name_and_unit(name)[0].replace("_", " ")
    label = say(_QUERY_COLUMNS.get(words, words))
    return ", ".join(filter(None, (label[:1].upper() + label[1:], say(UNITS[unit].label))))


def shown_cell(row: ResultRow, value: object, column: str, table: str | None) -> str | None:
    """A cell of a Datasette page, with the reader's decimal sign; or None to leave it to Datasette."""
    text = cells.table_cell(row, value, column, table) if table else cells.query_cell(value, column)
    return with_decimal_sign(without_exponent(str(value))) if text is None and isinstance(value, float) else text


def facet_choice(dataset: str, name: str, choice: FacetChoice) -> str:
    value = choice["value"]
    if isinstance(value, float):
        return with_decimal_sign(page_number(value, column_conversion(dataset, name, system())))
    if name not in specs(dataset) or not isinstance(value, str | int):
        return str(choice["label"])
    return text if (text := cells.value_text(dataset, name, value)) != value else str(choice["label"])


def column_help(dataset: str, name: str) -> str:
    spec = specs(dataset).get(name)
    return say(spec.about.help) if spec and spec.about.help else ""


def filter_label(key: str, display: str) -> str:
    return say(_FILTERS.get("one of" if key == "in" else display, display))


def failure(error: object) -> object:
    """An error of Datasette's or SQLite's in the reader's language, where it is a common one."""
    text = str(error)
    if current_language() == LANGUAGES[0]:
        return error
    if text in ("404", "") or re.match(r"(Table|Database|Record) not found", text):
        return say(msg("There is no such page."))
    if text == "Statement must be a SELECT":
        return say(msg("Statement must be a SELECT"))
    if found := re.fullmatch(r"Cannot sort table by (.*)", text):
        return say(msg("Cannot sort table by {name}", name=found[1]))
    if found := re.fullmatch(r"no such table: (.*)", text):
        return say(msg("no such table: {name}", name=found[1]))
    if found := re.fullmatch(r"no such column: (.*)", text):
        return say(msg("no such column: {name}", name=found[1]))
    if found := re.fullmatch(r"near (.*): syntax error", text):
        return say(msg("near {word}: syntax error", word=found[1]))
    return error


TEMPLATE_NAMES = {
    "facet_choice": facet_choice,
    "column_help": column_help,
    "filter_label": filter_label,
    "failure": failure,
    "unit_symbols": [symbol for symbol in UNITS if symbol],
}
