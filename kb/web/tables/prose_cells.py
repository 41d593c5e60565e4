"""The database holds plain English. This finds the Russian of the prose in a cell of a table or a query."""

from kb.catalog.prose import as_prose
from kb.catalog.records import records
from kb.language import LANGUAGES, bilingual, current_language, say
from kb.language.messages import by_english
from kb.publish.conversion import specs
from kb.reproduce.cells import reproduce
from kb.reproduce.iso_comparison import compared_pairs
from kb.store.connection import remembered


@remembered
def _computed_notes(table: str) -> dict[str, str]:
    """The notes of a computed table as messages, by their English."""
    rows = reproduce() if table == "cells" else compared_pairs()
    return {str(row.note): row.note for row in rows if row.note}


@remembered
def _twins(dataset: str, field: str) -> dict[str, str]:
    """The values of a field that has its Russian beside it, by their English."""
    rows = records(dataset).values()
    return dict(by_english(*(bilingual(str(row[field]), str(row[f"{field}_ru"])) for row in rows)))


def translated_cell(text: str, column: str, table: str | None = None) -> str:
    """A cell's text in the reader's language. A query has no `table`, so any of its columns may hold prose."""
    if (table, column) == ("gear_stress_numbers", "material"):
        return say(_twins("gear_stress_numbers", "material").get(text, text))
    if current_language() == LANGUAGES[0] or (table and not specs(table)[column].about.prose):
        return text
    if column == "tractor":
        return say(_twins("tractors", "name").get(text, text))
    found = as_prose(text)
    if found is text and column == "note" and table in (None, "cells", "iso_stresses"):
        computed = (_computed_notes(name).get(text) for name in ([table] if table else ["iso_stresses", "cells"]))
        found = next(filter(None, computed), text)
    return say(found)
