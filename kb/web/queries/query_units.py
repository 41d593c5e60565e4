"""Finds what a query reads: its tables, and the units of the columns that are fields as they are stored."""

import re
import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress

from kb.publish.conversion import specs
from kb.publish.models import PUBLISHED
from kb.units.known import UNITS

_TYPE_OF_UNIT = {symbol: f"UNIT{place}" for place, symbol in enumerate(UNITS) if symbol}
_UNIT_OF_TYPE = {name: symbol for symbol, name in _TYPE_OF_UNIT.items()}


def _blank_tables() -> str:
    """The published tables with no rows, in which a column's declared type stands for its unit."""
    columns = {
        table: ", ".join(f'"{name}" {_TYPE_OF_UNIT.get(spec.about.unit, "")}' for name, spec in specs(table).items())
        for table in PUBLISHED
    }
    return "".join(f'create table "{table}" ({listed});' for table, listed in columns.items())


def _blank_database() -> sqlite3.Connection:
    db = sqlite3.connect(":memory:")
    db.executescript(_blank_tables())
    db.create_function("convert", 3, lambda *_: None)
    return db


def _without_parameters(sql: str) -> str:
    return re.sub(r":\w+", " null ", sql)


def tables_read(sql: str) -> list[str]:
    """The published tables that a query reads. It is compiled, and not run.

    >>> tables_read("with gears as (select count(*) from Tractor_Tests) select 'bearings', * from gears")
    ['tractor_tests']
    """
    read: set[str] = set()

    def note_table(action: int, table: str | None, *_: str | None) -> int:
        if action == sqlite3.SQLITE_READ and table:
            read.add(table.lower())
        return sqlite3.SQLITE_OK

    with closing(_blank_database()) as db, suppress(sqlite3.Error):  # it reads a table that has no sources
        db.set_authorizer(note_table)
        db.execute(f"explain {_without_parameters(sql)}")
    return [table for table in PUBLISHED if table in read]


def units_of_query(sql: str, columns: Sequence[str]) -> list[str]:
    """The unit of each column, or "" where it has none or is computed.

    SQLite gives a view's column the declared type of the field behind it, through any alias, join or subquery.

    >>> units_of_query("select bore as d, 2 * bore, id from bearings where mass > :least", ["d", "2 * bore", "id"])
    ['mm', '', '']
    """
    unknown = [""] * len(columns)
    if re.search(r"(?i)\bunion\b", sql):  # it would have the units of its first part alone
        return unknown
    with closing(_blank_database()) as db:
        try:
            db.execute(f"create temp view asked as {_without_parameters(sql)}")
            types = [name for (name,) in db.execute("select type from pragma_table_info('asked')")]
        except sqlite3.Error:  # it reads a table that has no units, or is no select
            return unknown
    return [_UNIT_OF_TYPE.get(name, "") for name in types]
