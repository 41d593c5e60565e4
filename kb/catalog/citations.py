"""Where a row of a dataset is from, in words."""

from typing import TYPE_CHECKING

from kb.catalog.records import select
from kb.language import Message, joined, msg
from kb.store.connection import remembered

if TYPE_CHECKING:
    from kb.store.rows import SourceRow


@remembered
def source_row(source: str) -> "SourceRow":
    """A lookup cites a few sources of hundreds, so it reads them one by one."""
    return select("sources", id=source)[0]


@remembered
def citation(source: str, page: str | None) -> Message:
    row = source_row(source)
    is_scan = page and page.replace("-", "").isdigit() and row["kind"] != "user"
    place = msg("p. {page} of the scan", page=page) if is_scan else page
    return joined(", ", filter(None, (row["short_title"], row["edition"], place)))
