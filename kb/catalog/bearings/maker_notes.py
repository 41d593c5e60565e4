"""The ratings of a bearing that goes by a maker's number, its housing or its mates, and what must be said of them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.bearings.maker_rows import is_makers, is_unit, pairs_with
from kb.catalog.bearings.ratings import Rating, printed_rating
from kb.catalog.citations import citation
from kb.catalog.dictionary import fields
from kb.catalog.records import select
from kb.designations.spelling import MAKERS_ID
from kb.language import Message, joined, msg
from kb.store.connection import remembered

if TYPE_CHECKING:
    from kb.catalog.bearings.reading_record import Reading
    from kb.store.rows import BearingHousingRow, MakerBearingRow, MakerRatingRow

_RIVAL_SIZES = ("bore", "width", "inner_ring_width", "outer_ring_width")
_HOUSING_SIZES = ("centre_height", "bolt_spacing", "length", "height", "base_width", "flange_thickness", "hole")


class Housing(NamedTuple):
    """One maker's housing of a unit. `sizes_mm` are by the fields of the dataset `bearing_housings`."""

    sizes_mm: dict[str, float]
    bolt: str | None
    source: Message


@remembered
def _rating_rows(bearing: str) -> list[MakerRatingRow]:
    return list(select("maker_ratings", bearing=bearing))


def maker_ratings(maker: MakerBearingRow) -> tuple[Rating, ...]:
    return tuple(map(printed_rating, _rating_rows(maker["insert_bearing"] or maker["id"])))


def _housing(row: BearingHousingRow) -> Housing:
    sizes = {name: size for name in _HOUSING_SIZES if isinstance(size := row.get(name), float)}
    return Housing(sizes, row["bolt"], citation(row["source"], row["page"]))


def housings_of(reading: Reading) -> tuple[Housing, ...]:
    """A unit with an inch bore has the housing of the metric one."""
    if not is_unit(reading.row):
        return ()
    return tuple(map(_housing, select("bearing_housings", bearing=reading.row["id"].partition("-")[0])))


def mates_of(ring: str) -> tuple[str, ...]:
    """The cups of a cone, or the cones of a cup."""
    return tuple(str(pair["cup" if pair["cone"] == ring else "cone"]) for pair in pairs_with(ring))


def why_a_ring_is_unrated(ring: str) -> Message:
    pairs = pairs_with(ring)
    names = ", ".join(pair["number"] for pair in pairs)
    if pairs[0]["cone"] == ring:
        return msg(
            "{name} is a cone alone, so it has no rating. Give it together with its cup: {pairs}.",
            name=ring,
            pairs=names,
        )
    return msg(
        "{name} is a cup alone, so it has no rating. Give it together with its cone: {pairs}.", name=ring, pairs=names
    )


def _rival_sizes(maker: MakerBearingRow) -> Iterator[Message]:
    for row in _rating_rows(maker["insert_bearing"] or maker["id"]):
        sizes = [
            msg("{name} {size:g} mm", name=fields("maker_ratings")[name].label, size=size)
            for name in _RIVAL_SIZES
            if (size := row.get(name))
        ]
        if sizes:
            yield msg(
                "{source} gives: {sizes}.", source=citation(row["source"], row["page"]), sizes=joined(", ", sizes)
            )


def maker_notes(reading: Reading) -> Iterator[Message]:
    maker = reading.maker
    if maker is None or reading.is_ring:
        return
    insert = (maker["insert_bearing"] or "").removeprefix(MAKERS_ID)
    if is_unit(reading.row):
        yield msg("Its outer diameter, widths and ratings are those of its insert, {insert}.", insert=insert)
    elif insert:
        yield msg("Its ratings, and its sizes other than the bore, are those of {insert}.", insert=insert)
    if insert and maker["is_inch"]:
        yield msg("Its bore follows from its suffix, in sixteenths of an inch.")
    if maker["cone"]:
        yield msg("C is for a million revolutions. Timken's C90 is for 90 million, and is 3.86 times smaller.")
    if is_makers(reading.row):
        yield from _rival_sizes(maker)
