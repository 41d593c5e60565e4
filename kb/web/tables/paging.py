"""Mends the SQL that Datasette writes for one page of a table."""

import re
from collections.abc import Sequence

from datasette.utils import escape_sqlite

_PAGE = re.compile(r"(?s)(?P<select>.*) order by (?P<order>.+?) limit (?P<size>\d+)")


def in_total_order(sql: str, keys: Sequence[str]) -> str:
    """Datasette breaks ties by the key on every page but the first, and so loses and repeats rows between the two.

    >>> in_total_order("select * from gears order by teeth desc limit 51", ["id"])
    'select * from gears order by teeth desc, id limit 51'
    """
    page, tie_break = _PAGE.fullmatch(sql), ", ".join(map(escape_sqlite, keys or ["rowid"]))
    if page is None or f", {page['order']}".endswith(f", {tie_break}"):
        return sql
    return f"{page['select']} order by {page['order']}, {tie_break} limit {page['size']}"


def _without_last_condition(select: str) -> str:
    depth = 0
    for mark in reversed(list(re.finditer(r"[()]| and | where ", select))):
        depth += {")": 1, "(": -1}.get(mark[0], 0)
        if depth == 0 and mark[0] != "(":
            return select[: mark.start()]
    return select


def for_all_pages(sql: str, is_later_page: bool) -> str:
    """The SQL without its limit, and without the condition that passes over the earlier pages.

    >>> for_all_pages("select * from gears where teeth = :p0 and (id > :p1 and 1) order by id limit 51", True)
    'select * from gears where teeth = :p0 order by id'
    """
    if (page := _PAGE.fullmatch(sql)) is None:
        return sql
    select = _without_last_condition(page["select"]) if is_later_page else page["select"]
    return f"{select.rstrip()} order by {page['order']}"
