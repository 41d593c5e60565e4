"""Bearings that go by their makers' numbers, as rows like those of the GOST catalogue. The rows are shared."""

from __future__ import annotations

from collections.abc import Sequence
from math import isnan, nan
from typing import TYPE_CHECKING, cast

from kb.catalog.bearings.rows import gost_row, has_own_names, is_loaded, rows_where
from kb.catalog.prose import with_prose
from kb.catalog.records import select
from kb.designations.spelling import MAKERS_ID, maker_key
from kb.language import msg
from kb.store.connection import query, remembered

if TYPE_CHECKING:
    from kb.store.rows import BearingRow, MakerBearingRow

# What tells an inch number from the GOST number of the same digits.
INCH_MARK = "inch "
_UNIT = " unit"


def is_makers(row: BearingRow) -> bool:
    """Whether it has no GOST number."""
    return not row["gost_key"]


def is_ring(row: BearingRow) -> bool:
    """Whether it is a cone or a cup alone."""
    return isnan(row["bore"] + row["outer_diameter"]) and is_makers(row)


def is_unit(row: BearingRow) -> bool:
    return is_makers(row) and (row["variant"] or "").endswith(_UNIT)


@remembered
def _numbers() -> frozenset[str]:
    [row] = query("select group_concat(number || coalesce(',' || cone || ',' || cup, '')) as names from maker_bearings")
    return frozenset(str(row["names"]).split(","))


def is_maker_number(number: str) -> bool:
    """Whether it is that of a bearing, a cone or a cup."""
    if is_loaded():
        return number in _numbers()
    return bool(query("select 1 from maker_bearings where id = ?1 || ?2 or cone = ?2 or cup = ?2", [MAKERS_ID, number]))


@remembered
def maker_row(number: str) -> MakerBearingRow | None:
    return next(iter(select("maker_bearings", id=MAKERS_ID + number)), None) if is_maker_number(number) else None


@remembered
def pairs_with(ring: str) -> Sequence[MakerBearingRow]:
    """The tapered bearings that have a cone or a cup."""
    if not is_maker_number(ring):
        return ()
    return select("maker_bearings", cone=ring) or select("maker_bearings", cup=ring)


def as_bearing_row(maker: MakerBearingRow) -> BearingRow:
    # A cone or a cup with a J is made to metric tolerances.
    has_plus_tolerances = maker["cone"] is not None and "J" not in maker["number"]
    return {
        "id": maker["id"],
        "source": maker["source"],
        "designation": maker["number"],
        "family": maker["family"],
        "iso": maker["number"],
        "bore": maker["bore"],
        "outer_diameter": maker["outer_diameter"],
        "width": maker["width"],
        "dynamic_rating": maker["dynamic_rating"],
        "static_rating": maker["static_rating"],
        "rating_source": maker["rating_source"],
        "mass": maker["mass"],
        "contact_angle": None,
        "variant": maker["variant"],
        "inner_ring_width": maker["inner_ring_width"],
        "outer_ring_width": maker["outer_ring_width"],
        "chamfer": None,
        "min_chamfer": None,
        "page": maker["page"],
        "secondary": False,
        "secondary_fields": None,
        "suspect": False,
        "note": None,
        "gost_key": "",
        "iso_key": None,
        "mounting": "no-inner-ring" if maker["family"] == "needle-roller" else None,
        "under_rollers": None,
        "sleeve": None,
        "inch_tolerances": has_plus_tolerances or None,
        "disputed": None,
        "since": None,
    }


def ring_row(ring: str, pair: MakerBearingRow) -> BearingRow:
    """The cone or the cup of a pair, alone. The diameter that it lacks is NaN."""
    row, is_cone = as_bearing_row(pair), ring == pair["cone"]
    row["id"], row["designation"], row["iso"] = MAKERS_ID + ring, ring, ring
    row["variant"] = msg("cone alone") if is_cone else msg("cup alone")
    row["width"] = pair["inner_ring_width" if is_cone else "outer_ring_width"] or nan
    row["outer_diameter" if is_cone else "bore"] = nan
    row["dynamic_rating"] = row["static_rating"] = row["rating_source"] = row["mass"] = None
    row["inner_ring_width"] = row["outer_ring_width"] = None
    row["inch_tolerances"] = not ring.startswith("J") or None
    return row


@remembered
def _users_rows() -> dict[str, BearingRow]:
    rows = rows_where("source in (select id from sources where kind = 'user')", [])
    return {maker_key(row["iso"]): row for row in rows if row["iso"]} | {maker_key(row["id"]): row for row in rows}


def users_row(number: str) -> BearingRow | None:
    """The user's own bearing of that number, however they spelt it. It stands before ours."""
    return _users_rows().get(maker_key(number)) if has_own_names() else None


def maker_rows_where(condition: str, values: Sequence[object], *, with_units: bool = False) -> list[BearingRow]:
    """Those that no GOST row and no user's row stands for. `condition` is SQL of ours, never a user's text."""
    found = query(f"select * from maker_bearings where gost is null and {condition} order by rowid", values)
    makers = cast("list[MakerBearingRow]", with_prose("maker_bearings", found)) if found else []
    rows = [as_bearing_row(maker) for maker in makers if not users_row(maker["number"])]
    return rows if with_units else [row for row in rows if not is_unit(row)]


def listed_name(row: BearingRow) -> str:
    """The name of a row among those of both systems."""
    name = row["designation"]
    if is_ring(row) and name[0].isdigit():
        return f"{'cup' if isnan(row['bore']) else 'cone'} {name}"
    return INCH_MARK + name if is_makers(row) and name.isdigit() and gost_row(name) else name


def is_listed_as_makers(name: str) -> bool:
    """Whether what `listed_name` gave is of a bearing with no GOST number."""
    return name.startswith((INCH_MARK, "cone ", "cup ")) or (is_maker_number(name) and gost_row(name) is None)
