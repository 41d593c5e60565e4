"""What to show of a tractor's rows: their fields, sources and outside checks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from kb.catalog.dictionary import Field, fields
from kb.catalog.part import Part
from kb.catalog.records import records, source_title
from kb.language import joined

if TYPE_CHECKING:
    from kb.store.rows import OutsideCheckRow, SourceTableRow


_LEADING = ("name", "name_ru", "aliases", "country", "maker", "first_year", "last_year")
# A page says these by its marks and its links.
_NOT_SHOWN = (
    *("id", "source", "tractor"),
    *("listed_gears", "all_gears_listed", "name_only", "secondary_fields", "computed_fields"),
)


def shown_fields(parts: Sequence[Part]) -> list[Field]:
    """The fields worth showing of one tractor's rows of a dataset."""
    rows = [part.row for part in parts]
    shown = [
        field
        for name, field in fields(parts[0].dataset).items()
        if name not in _NOT_SHOWN and any(row[name] is not None for row in rows)
    ]
    if parts[0].dataset == "tractors":
        shown.sort(key=lambda field: field.name not in _LEADING)
    return shown


def checks_beside(parts: Sequence[Part]) -> list[OutsideCheckRow]:
    """The outside checks that bear on any figure of these rows."""
    found = (check for part in parts for field in part.row for check in part.checks(field))
    return list({check["id"]: check for check in found}.values())


def source_tables(parts: Sequence[Part]) -> list[SourceTableRow]:
    """The source tables that give the figures of these rows."""
    used = {figure["table_id"] for part in parts for field in part.row for figure in part.figures(field)}
    return [table for table in records("source_tables").values() if table["id"] in used]


def places(parts: Sequence[Part]) -> str:
    """Where these rows are from, in words."""
    sources = dict.fromkeys(source_title(part.source) for part in parts)
    return joined(", ", [*sources, *(table["number"] for table in source_tables(parts))])
