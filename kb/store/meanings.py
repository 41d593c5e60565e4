"""Whether a number is one bearing in GOST and another in ISO. Lookups and users' tables both decide it here."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import isnan
from typing import TYPE_CHECKING

from kb.designations.families import FAMILIES
from kb.language import Message, joined, msg

if TYPE_CHECKING:
    from kb.designations.iso import IsoDesignation
    from kb.designations.mentions import Mention
    from kb.store.rows import BearingRow

# How near a size that was measured or rounded must be to count as the one asked for, in mm.
CALIPER = 0.5
# Lists round the width of a tapered bearing, and its old and new designs differ by as much. In mm.
WIDTH_SLACK = 1.0
SIZES = ("bore", "outer_diameter", "width")


def disputed_sizes(row: BearingRow) -> list[str]:
    """Those of its three sizes on which the sources differ, with none to decide it."""
    return [name for name in SIZES if name in disputed.split()] if (disputed := row.get("disputed")) else []


def sizes_of(row: BearingRow) -> Message:
    """A cone or a cup alone has only one diameter. A size that the sources dispute is a question mark."""
    bore, outer, width = row["bore"], row["outer_diameter"], row["width"]
    if disputed := disputed_sizes(row):
        sizes = zip(SIZES, (bore, outer, width), strict=True)
        shown = ("?" if name in disputed else msg("{number:g}", number=size) for name, size in sizes)
        return msg("{sizes} mm", sizes=joined("×", shown))
    if isnan(outer):
        return msg("cone of {bore:g} mm bore, {width:g} mm wide", bore=bore, width=width)
    if isnan(bore):
        return msg("cup of {outer:g} mm outer diameter, {width:g} mm wide", outer=outer, width=width)
    return msg("{bore:g}×{outer:g}×{width:g} mm", bore=bore, outer=outer, width=width)


def described(row: BearingRow) -> Message:
    """The family and size of a row of the bearings dataset."""
    return joined(", ", (FAMILIES[row["family"]].name, sizes_of(row)))


def bearing_summary(row: BearingRow) -> Message:
    """As `described`, with the ISO equivalent."""
    return joined(", ISO ", (described(row), row["iso"])) if row["iso"] and row["gost_key"] else described(row)


def are_alike(one: BearingRow, other: BearingRow) -> bool:
    """Whether two rows are of one family and size."""
    return (
        one["family"] == other["family"]
        and abs(one["bore"] - other["bore"]) <= CALIPER
        and abs(one["outer_diameter"] - other["outer_diameter"]) <= CALIPER
        and abs(one["width"] - other["width"]) <= WIDTH_SLACK
    )


def is_spelt_as_gost(mention: Mention, held: BearingRow) -> bool:
    """Whether it is a lettered name of the catalogue, with no look-alike in place of a letter."""
    return any(map(str.isalpha, held["id"])) and mention.text.replace(" ", "").startswith(held["id"])


def is_another_bearing(row: BearingRow, code: IsoDesignation, held: BearingRow) -> bool:
    """Whether the `row` that an ISO `code` gives is not `held`, the GOST bearing that is written the same."""
    return row["id"] != held["id"] and bool(code.features or not are_alike(row, held))


def other_type_in_iso(code: IsoDesignation, held: BearingRow) -> Message | None:
    """What a number's ISO series and suffixes make it, if that is not the type of `held`, its GOST bearing."""
    if code.series and code.series.family != held["family"]:
        return code.series.name
    return msg("one with a tapered bore") if code.series and "tapered bore" in code.features else None


def iso_meaning(text: str, held: BearingRow, equivalents: Callable[[str], Sequence[BearingRow]]) -> Message | None:
    """What a name in a user's table is in ISO, if not `held`. `equivalents` gives an ISO number's rows, best first."""
    from kb.designations.lines import read_line

    line = read_line(text)
    code = line.mentions[0].iso if line.mentions else None
    if code is None or line.named == "gost" or is_spelt_as_gost(line.mentions[0], held):
        return None
    rows = equivalents(text) or (() if code.features else equivalents(code.base))
    if rows and all(is_another_bearing(row, code, held) for row in rows):
        return msg(
            "in ISO, {number} is a different bearing: GOST {designation}, {description}",
            number=code.text,
            designation=rows[0]["id"],
            description=described(rows[0]),
        )
    kind = None if rows else other_type_in_iso(code, held)
    return kind and msg("in ISO, {number} is a different bearing: {kind}", number=code.text, kind=kind)
