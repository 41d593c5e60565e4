"""What other publications say of the book's figures. They can support a figure or doubt it, and never replace it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kb.catalog.display import figure_message
from kb.catalog.records import records, source_title
from kb.language import Message, bilingual, joined, msg
from kb.store.connection import remembered
from kb.units.known import in_system, to_system

if TYPE_CHECKING:
    from kb.store.rows import OutsideCheckRow

# A check of the ratio that the tooth counts give bears on that ratio wherever it is printed.
_PRINTED_AS = {"ratio": ("figure_ratio", "table_ratio")}


@remembered
def _by_value() -> dict[tuple[str, str, str], list[OutsideCheckRow]]:
    found: dict[tuple[str, str, str], list[OutsideCheckRow]] = {}
    for check in records("outside_checks").values():
        for address in f"{check['book_figures']} {check['divided_by'] or ''}".split():
            dataset, record, field = address.split("/")
            if records(dataset)[record].get("tractor", record) == check["tractor"]:
                for name in (field, *_PRINTED_AS.get(field, ())):
                    found.setdefault((dataset, record, name), []).append(check)
    return found


def checks_of(dataset: str, record: str, field: str) -> list[OutsideCheckRow]:
    """The outside checks that bear on a value."""
    return [check.copy() for check in _by_value().get((dataset, record, field), [])]


def checks_of_table(table_id: str) -> list[OutsideCheckRow]:
    """The outside checks that bear on any figure of a source's table."""
    figures = (figure for figure in records("figures").values() if figure["table_id"] == table_id)
    found = (check for f in figures for check in checks_of(f["dataset"], f["record"], f["field"]))
    return list({check["id"]: check for check in found}.values())


def check_text(check: OutsideCheckRow, system: str = "source") -> Message:
    """A check in one line."""
    unit = check["unit"] or ""

    def figure(value: float) -> str:
        shown = in_system(unit, system).symbol
        return figure_message(value if shown == unit else float(f"{to_system(value, unit, system):.4g}"), shown)

    values = {
        "name": bilingual(check["name"], check["name_ru"]),
        "source": source_title(check["source"]),
        "other": figure(check["value"]),
        "book": figure(check["book_value"]),
        "difference": check["difference"],
    }
    text = (
        msg("{name}: {other} in {source} agrees with the book's {book} ({difference:+.1f} %)", **values)
        if check["agrees"]
        else msg("{name}: {other} in {source} differs from the book's {book} ({difference:+.1f} %)", **values)
    )
    return joined(". ", filter(None, (text, check["note"])))
