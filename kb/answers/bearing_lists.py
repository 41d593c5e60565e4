"""Bearings selected by their sizes and ratings, a row each."""

from collections.abc import Mapping, Sequence

from kb.answers.figures import Heading, heading_of, rows_json
from kb.catalog.bearings.record import Bearing
from kb.catalog.bearings.selection import remark_on_near
from kb.catalog.dictionary import fields
from kb.language import msg

_FIELDS = (
    *("designation", "iso", "family", "bore", "outer_diameter", "width", "dynamic_rating", "static_rating"),
    *("source", "mass", "page", "rating_source", "secondary", "suspect"),
)


def size_remarks(found: list[Bearing], size: str | None, within: str | None) -> list[str]:
    """A remark, if bearings near a size are offered although no tolerance was given."""
    return [remark] if size and not within and (remark := remark_on_near(found, size)) else []


def selection_table(found: Sequence[Bearing]) -> tuple[list[Heading], list[Mapping[str, object]]]:
    headings = [*(heading_of(fields("bearings")[name]) for name in _FIELDS), Heading("system", msg("System"))]
    return headings, [one.as_shown() | {"suspect": bool(one.warnings)} for one in found]


def selection_json(found: Sequence[Bearing], units: str, remarks: Sequence[str]) -> list[dict[str, object]]:
    """An array has no place for remarks on the whole, so each row repeats them."""
    rows = rows_json(*selection_table(found), units)
    return [row | {"warnings": [*one.warnings, *remarks]} for row, one in zip(rows, found, strict=True)]
