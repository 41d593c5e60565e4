"""Where a row of a dataset is from, in words."""

from typing import TYPE_CHECKING

from kb.catalog.prose import users_sources
from kb.catalog.records import select
from kb.language import Message, joined, msg
from kb.store import OURS_SUFFIX
from kb.store.connection import remembered

if TYPE_CHECKING:
    from kb.store.rows import SourceRow


@remembered
def source_row(source: str) -> "SourceRow":
    """A lookup cites a few sources of hundreds, so it reads them one by one."""
    return select("sources", id=source)[0]


def our_source(name: str) -> str:
    """The id of a source that the code names. It has another if a user has taken that one."""
    return name + OURS_SUFFIX if name in map(str.casefold, users_sources()) else name


@remembered
def citation(source: str, page: str | None) -> Message:
    row = source_row(source)
    is_scan = page and page.replace("-", "").isdigit() and row["kind"] != "user"
    place = msg("p. {page} of the scan", page=page) if is_scan else page
    return joined(", ", filter(None, (row["short_title"], row["edition"], place)))
