"""The database as the site holds it: in memory, so that nothing done to the cache can reach it."""

import re
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from contextvars import ContextVar, copy_context
from hashlib import sha256
from itertools import islice
from time import thread_time

from datasette.database import Database, Results
from datasette.views.base import DatasetteError

from kb.language import msg, say
from kb.store.connection import connect_to
from kb.web.protocols import Site
from kb.web.server.mounting import public_path
from kb.web.tables.paging import in_total_order

TIME_LIMIT_MS = 2000
ROWS_ON_A_PAGE = 1000
MOST_ROWS = 100_000
MOST_MEBIBYTES = 32
# "csv", "xlsx", "svg" or "json" while such a file is being made. It is sent whole or not at all.
download_form: ContextVar[str | None] = ContextVar("download_form", default=None)
# The table of which a page is being made.
paged_table: ContextVar[str | None] = ContextVar("paged_table", default=None)

Parameters = Mapping[str, object] | Sequence[object]


class Refusal(DatasetteError):  # type: ignore[misc]  # Datasette has no types
    """A query that gets an error in place of a part of its rows."""

    def __init__(self, cause: str) -> None:
        super().__init__(say(cause), status=400)


@contextmanager
def _within_time(connection: sqlite3.Connection, milliseconds: int) -> Iterator[None]:
    """The query's own processor time counts, not the clock's, so that another reader's work does not stop it."""
    deadline = thread_time() + milliseconds / 1000
    connection.set_progress_handler(lambda: thread_time() >= deadline, 1000)
    try:
        yield
    finally:
        connection.set_progress_handler(None, 0)


def _first_rows(cursor: sqlite3.Cursor, count: int) -> list[sqlite3.Row]:
    rows, size = [], 0
    for row in islice(cursor, count):
        size += sum(len(value) if isinstance(value, str | bytes) else 8 for value in row)
        if size > MOST_MEBIBYTES * 2**20:
            raise Refusal(
                msg(
                    "The result is over {most} MiB. Narrow the query, or download {address}.",
                    most=MOST_MEBIBYTES,
                    address=public_path("/kb.db"),
                )
            )
        rows.append(row)
    return rows


def _lacks_part_of_key(sql: str, params: Parameters | None) -> bool:
    """Whether it is Datasette's query for one row, whose address gave only a part of a compound key."""
    last_part = re.fullmatch(r"select \* from \S+ where (?:\S+=:p\d AND )+\S+=:(p\d)", sql)
    return last_part is not None and last_part[1] not in (params or ())


class HeldDatabase(Database):  # type: ignore[misc]  # Datasette has no types
    """Each of Datasette's threads reads its own copy of `content`."""

    def __init__(self, site: Site, content: bytes) -> None:
        super().__init__(site, is_mutable=False)
        self.content = content
        self.cached_hash, self.cached_size = sha256(content).hexdigest(), len(content)

    def connect(self, write: bool = False) -> sqlite3.Connection:
        return connect_to(self.content)

    async def execute(
        self,
        sql: str,
        params: Parameters | None = None,
        truncate: bool = False,
        custom_time_limit: int | None = None,
        page_size: int | None = None,
        log_sql_errors: bool = True,
    ) -> object:
        """Datasette sets `truncate` for the rows that a reader asked for, and would cut a file of them unmarked."""
        if not truncate:
            return await super().execute(sql, params, truncate, custom_time_limit, page_size, log_sql_errors)
        if table := paged_table.get():
            sql = in_total_order(sql, await self.primary_keys(table))
        form, time_limit = download_form.get(), min(custom_time_limit or TIME_LIMIT_MS, TIME_LIMIT_MS)
        most = MOST_ROWS if form or page_size else ROWS_ON_A_PAGE

        def fetch(connection: sqlite3.Connection) -> tuple[list[sqlite3.Row], object]:
            with _within_time(connection, time_limit), closing(connection.execute(sql, params or {})) as cursor:
                return _first_rows(cursor, most + 1), cursor.description

        reader = copy_context()  # carries the language into the thread
        try:
            rows, description = await self.execute_fn(lambda connection: reader.run(fetch, connection))
        except sqlite3.DatabaseError as error:
            if error.args == ("interrupted",):
                raise Refusal(
                    msg("The query took too long: the limit is {seconds:g} s.", seconds=time_limit / 1000)
                ) from None
            if isinstance(error, sqlite3.ProgrammingError) and _lacks_part_of_key(sql, params):
                return Results([], False, ())
            if form and form != "json":  # pages and JSON have a place for the error, but a file would be sent empty
                raise Refusal(str(error)) from None
            raise
        if form and len(rows) > most:
            raise Refusal(
                msg(
                    "The result has over {most} rows. Narrow the query, or download {address}.",
                    most=most,
                    address=public_path("/kb.db"),
                )
            )
        return Results(rows[:most], len(rows) > most, description)
