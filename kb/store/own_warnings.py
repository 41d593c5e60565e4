"""Doubts about a user's own tables. They are kept in the database, to be told again when it comes from the cache."""

import sqlite3
import warnings
from collections.abc import Iterable

from kb.language import Message, bilingual, say

_TABLE = "own_data_warnings"


class OwnDataWarning(UserWarning):
    """Something doubtful in a user's own tables, which are used all the same."""


def warn_of_own_data(doubts: Iterable[Message]) -> None:
    for doubt in doubts:
        warnings.warn(OwnDataWarning(doubt), stacklevel=2)


def write_doubts(db: sqlite3.Connection, doubts: Iterable[Message]) -> None:
    db.execute(f"create table {_TABLE} (text text, text_ru text)")
    db.executemany(f"insert into {_TABLE} values (?, ?)", [(doubt, say(doubt, "ru")) for doubt in doubts])


def read_doubts(db: sqlite3.Connection) -> list[Message]:
    if not db.execute("select 1 from sqlite_master where name = ?", [_TABLE]).fetchall():
        return []
    return [bilingual(*row) for row in db.execute(f"select * from {_TABLE} order by rowid")]
