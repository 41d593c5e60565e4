"""Every name of the catalogue with its system, for joins: a name may be one bearing in GOST and another in ISO."""

import re
from collections.abc import Iterator
from contextlib import suppress

from kb.catalog.bearings.record import Bearing
from kb.catalog.bearings.selection import bearings
from kb.catalog.dictionary import fields
from kb.catalog.lookup import read_bearing
from kb.errors import NotFoundError
from kb.store.connection import query, remembered

_FIGURES = ("family", "bore", "outer_diameter", "width", "dynamic_rating", "static_rating", "rating_source")
_ISO_NAMES = """select iso from bearings where iso is not null
    union select iso from bearing_equivalents union select number from maker_bearings"""


def name_columns() -> dict[str, tuple[str, str]]:
    """The type and the unit of each."""
    about = fields("bearings")
    return dict.fromkeys(("system", "name", "gost"), ("str", "")) | {
        name: (about[name].type, about[name].unit) for name in _FIGURES
    }


def _spellings(name: str) -> list[str]:
    """The usual ways to join the letters of a type and a closure to a number: 6205-2RS, 6205 2Z, 6205ZZ, NU 208."""
    if closed := re.fullmatch(r"(\w+)[ -](2?RS|2Z|ZZ?)", name):
        closures = ("2Z", "ZZ") if closed[2] in ("2Z", "ZZ") else (closed[2],)
        joints = ((joint, each) for each in closures for joint in ("-", " ", "") if joint or each[0] != "2")
        return [closed[1] + joint + each for joint, each in joints]
    typed = re.fullmatch(r"(N[UJF]?P?|QJ|[HB]K|UC[A-Z]*) ?(\d+)", name)
    return [f"{typed[1]}{typed[2]}", f"{typed[1]} {typed[2]}"] if typed else []


def _in_iso() -> dict[str, Bearing]:
    listed = {}
    for row in query(_ISO_NAMES):
        # An angular-contact number that gives no angle is several bearings, and so has no row.
        with suppress(NotFoundError):
            listed[str(row["iso"])] = read_bearing(str(row["iso"]), "iso").bearing
    return {spelling: found for name, found in listed.items() for spelling in (name, *_spellings(name))} | listed


def _named() -> Iterator[tuple[str, str, Bearing]]:
    yield from (("gost", each.designation, each) for each in bearings() if each.gost)
    yield from (("iso", name, found) for name, found in _in_iso().items())


@remembered
def name_rows() -> list[tuple[object, ...]]:
    return [(system, name, found.gost, *map(found.as_dict().get, _FIGURES)) for system, name, found in _named()]
