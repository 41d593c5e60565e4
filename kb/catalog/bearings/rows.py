"""Rows of the bearing catalogue by their keys. The rows are shared, so callers must not change them.

A lookup asks SQLite's indexes, and loads nothing else. A long list would ask thousands of times, so once a process has
asked often enough, the keys are read whole.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

from kb.catalog.prose import users_sources, with_prose
from kb.store.connection import Row, query, remembered

if TYPE_CHECKING:
    from kb.catalog.bearings.loaded_rows import LoadedRows
    from kb.store.rows import BearingEquivalentRow, BearingRatingRow, BearingRow

Spans = Sequence[tuple[str, str]]
_QUERIES_BEFORE_LOADING = 300
# The ratings that are used without being asked for. The plus keeps SQLite off that index, which is nearly all nulls.
USABLE = "+erratum is null and not contradicted"
# A user's own come first, and a row that only a maker lists last; then the best documented.
_EQUIVALENTS = """select b.gost_key, e.iso, e.iso_key from (
        select id as bearing, iso, iso_key from bearings where {0}
        union select bearing, iso, iso_key from bearing_equivalents where {0}
    ) e join bearings b on b.id = e.bearing join sources s on s.id = b.source
    order by s.kind != 'user', s.kind = 'maker', e.iso is not b.iso, b.suspect,
        not exists (select 1 from bearing_ratings r where r.bearing = b.id and r.suffix is null),
        b.secondary, b.rowid, e.iso"""


def rows_where(condition: str, values: Sequence[object]) -> list[BearingRow]:
    """`condition` is SQL of ours, never a user's text."""
    rows = query(f"select * from bearings where {condition} order by rowid", values)
    return cast("list[BearingRow]", with_prose("bearings", rows))


def number_of(row: BearingRow) -> str:
    """The designation without its suffixes."""
    key = row["gost_key"]
    return key if key.isdigit() else re.sub(r"(?<!^2)(?<=\d)(?:[А-Я]\d{0,2})+$", "", key)


class _Queried:
    def row(self, key: str) -> BearingRow | None:
        return next(iter(rows_where("gost_key = ?", [key])), None)

    def rows_between(self, first: str, last: str) -> list[BearingRow]:
        return sorted(rows_where("gost_key between ? and ?", [first, last]), key=lambda row: row["gost_key"])

    def numbered(self, number: str) -> list[BearingRow]:
        return [*filter(None, [self.row(number)]), *self.rows_between(f"{number}А", f"{number}я")]

    def equivalents(self, spans: Spans) -> list[tuple[str, str]]:
        condition = " or ".join(["iso_key between ? and ?"] * len(spans))
        found = query(_EQUIVALENTS.format(condition), [end for span in spans for end in span] * 2)
        return [(str(each["gost_key"]), str(each["iso"])) for each in found]


class _Keys:
    def __init__(self) -> None:
        self.asked = 0
        self.source: _Queried | LoadedRows = _Queried()


@remembered
def _keys() -> _Keys:
    return _Keys()


def _source() -> _Queried | LoadedRows:
    keys = _keys()
    keys.asked += 1
    if keys.asked == _QUERIES_BEFORE_LOADING:
        from kb.catalog.bearings.loaded_rows import LoadedRows

        keys.source = LoadedRows(rows_where("true", []), query(_EQUIVALENTS.format("iso_key is not null")))
    return keys.source


def is_loaded() -> bool:
    """Whether this process has asked so often that it pays to read keys whole."""
    return not isinstance(_source(), _Queried)


def shared_rows_where(condition: str, values: Sequence[object]) -> list[BearingRow]:
    """As `rows_where`, but quicker once the rows are loaded."""
    source = _source()
    if isinstance(source, _Queried):
        return rows_where(condition, values)
    keys = query(f"select gost_key from bearings where {condition} order by rowid", values)
    return [row for each in keys if (row := source.row(str(each["gost_key"])))]


@remembered
def _by_bearing(dataset: str) -> dict[object, list[Row]]:
    found: dict[object, list[Row]] = {}
    for row in query(f"select * from {dataset} order by rowid"):
        found.setdefault(row["bearing"], []).append(row)
    return found


def _rows_about(bearing: str, dataset: str) -> list[Row]:
    if isinstance(_source(), _Queried):
        return query(f"select * from {dataset} where bearing = ? order by rowid", [bearing])
    return _by_bearing(dataset).get(bearing, [])


def rating_rows(bearing: str) -> list[BearingRatingRow]:
    return cast("list[BearingRatingRow]", _rows_about(bearing, "bearing_ratings"))


def reinforced_ratings(bearings: Sequence[str]) -> dict[str, BearingRatingRow]:
    """The rating that is used for the А version of each of these rows that has one."""
    among = ", ".join("?" * len(bearings))
    found = query(
        f"select * from bearing_ratings where bearing in ({among}) and +suffix = 'А' and {USABLE} order by -rowid",
        bearings,
    )
    return {rating["bearing"]: rating for rating in cast("list[BearingRatingRow]", found)}


def equivalent_rows(bearing: str) -> list[BearingEquivalentRow]:
    return cast("list[BearingEquivalentRow]", _rows_about(bearing, "bearing_equivalents"))


def gost_row(key: str) -> BearingRow | None:
    return _source().row(key)


def rows_numbered(number: str) -> list[BearingRow]:
    """The rows of a GOST number: the plain one, and those with suffixes."""
    return _source().numbered(number)


def has_series(number: str) -> bool:
    """Whether any row has a GOST number's digits, but for its bore code."""
    alike = _source().rows_between(f"{number[:-2]}00", f"{number[:-2]}99я")
    return any(len(number_of(row)) == len(number) for row in alike)


def _equivalents(spans: Spans) -> list[tuple[BearingRow, str]]:
    source = _source()
    return [(row, iso) for key, iso in source.equivalents(spans) if (row := source.row(key))]


def iso_rows(key: str) -> list[BearingRow]:
    """The rows that have an equivalent with that key, the best first."""
    return [row for row, _ in _equivalents([(key, key)])]


def equivalents_from(start: str) -> list[tuple[BearingRow, str]]:
    """Rows with each equivalent whose key is `start` and any suffixes. Only 2RS and its kin begin with a digit."""
    return _equivalents([(start, f"{start}/я"), (f"{start}2A", f"{start}2я"), (f"{start}A", f"{start}я")])


def has_rated_version(bearing: str) -> bool:
    """Whether a row's version with the suffix А has ratings of its own."""
    return any(rating["suffix"] == "А" for rating in rating_rows(bearing))


@remembered
def iso_bore_codes(series: str) -> frozenset[int]:
    """The bore codes that the equivalents have in an ISO series of digits, such as 622."""
    numbered = re.compile(rf"{series}(\d\d)(?!\d)")
    listed = _source().equivalents([(f"{series}00", f"{series}99я")])
    return frozenset(int(found[1]) for _, iso in listed if (found := numbered.match(iso)))


def is_users(row: BearingRow) -> bool:
    return row["source"] in users_sources()


def has_own_names() -> bool:
    """Whether a user has added bearings, whose names may be anything."""
    return bool(users_sources())
