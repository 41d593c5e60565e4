"""Bearings that go by their makers' numbers: inch sizes, inserts, housed units and series that GOST lacks."""

from sqlalchemy import Index

from kb.designations.families import FAMILIES
from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, measure, page_column
from kb.store.models.bearings import rating_column

_RIVAL = msg("This maker's value, where the bearing's own row has a different one.")


class MakerBearing(Sourced, table=True):
    __tablename__ = "maker_bearings"
    __table_args__ = (Index("ix_maker_bearings_sizes", "bore", "outer_diameter", "width"),)
    about = describe(
        msg_in("dataset", "Bearings by makers' numbers"),
        msg(
            "Inch bearings, inserts, housed units and ISO series that have no GOST number. Each id is iso: "
            "followed by the number, so it cannot be confused with a GOST number of the same digits."
        ),
        "number",
        ("family", "variant", "is_inch", "source"),
    )

    number: str | None = column(
        msg_in("field", "Maker's number"),
        help=msg("This is not a GOST number, even where it looks like one."),
        derived=True,
        always_filled=True,
        repeats=True,
    )
    family: str = column(msg_in("field", "Family"), choices=tuple(FAMILIES))
    variant: str | None = column(msg_in("field", "Variant"), prose=True)
    bore: float = measure(msg_in("field", "Bore d"), "mm", less_than=("outer_diameter",))
    outer_diameter: float = measure(
        msg_in("field", "Outer diameter D"), "mm", msg("For a housed unit, that of its insert bearing.")
    )
    width: float = measure(
        msg_in("field", "Width"), "mm", msg("Overall: T of a tapered bearing, and of an insert with its collar.")
    )
    inner_ring_width: float | None = measure(msg_in("field", "Inner ring width"), "mm")
    outer_ring_width: float | None = measure(msg_in("field", "Outer ring width"), "mm")
    dynamic_rating: float | None = column(
        msg_in("field", "Dynamic rating C"), help=msg("For a million revolutions."), unit="N", derived=True
    )
    static_rating: float | None = column(msg_in("field", "Static rating C₀"), unit="N", derived=True)
    rating_source: str | None = column(msg_in("field", "Source of ratings"), references="sources.id", derived=True)
    mass: float | None = measure(msg_in("field", "Mass"), "kg")
    is_inch: bool = column(msg_in("field", "Inch sizes"), help=msg("The bearing, or its bore, is made to inch sizes."))
    cone: str | None = column(msg_in("field", "Cone"), derived=True, index=True)
    cup: str | None = column(msg_in("field", "Cup"), derived=True, index=True)
    insert_bearing: str | None = column(
        msg_in("field", "Insert"),
        help=msg("The metric insert with the same ratings and outside dimensions."),
        references="maker_bearings.id",
    )
    gost: str | None = column(
        msg_in("field", "GOST equivalent"), help=msg("The GOST bearing that a lookup gives for this number.")
    )
    page: str | None = page_column()


class MakerRating(Sourced, table=True):
    __tablename__ = "maker_ratings"
    about = describe(
        msg_in("dataset", "Ratings by makers' numbers"),
        msg("Load ratings, one row per maker; makers are never merged. A bearing's first row is used."),
        facets=("source",),
    )

    bearing: str = column(msg_in("field", "Bearing"), references="maker_bearings.id")
    dynamic_rating: float = measure(
        msg_in("field", "Dynamic rating C"), "N", msg("For a million revolutions; none of these is a C90 rating.")
    )
    static_rating: float | None = measure(msg_in("field", "Static rating C₀"), "N")
    marked: str | None = rating_column("marked")
    e: float | None = rating_column("e")
    y: float | None = rating_column("y")
    y1: float | None = rating_column("y1")
    y0: float | None = rating_column("y0")
    grease_speed: float | None = rating_column("grease_speed")
    oil_speed: float | None = rating_column("oil_speed")
    bore: float | None = measure(msg_in("field", "Bore d"), "mm", _RIVAL)
    width: float | None = measure(msg_in("field", "Width"), "mm", _RIVAL)
    inner_ring_width: float | None = measure(msg_in("field", "Inner ring width"), "mm", _RIVAL)
    outer_ring_width: float | None = measure(msg_in("field", "Outer ring width"), "mm", _RIVAL)
    page: str | None = page_column()


class BearingHousing(Sourced, table=True):
    __tablename__ = "bearing_housings"
    about = describe(
        msg_in("dataset", "Housings of bearing units"),
        msg(
            "The mounting sizes of pillow blocks and flange units, one row per maker. They also apply to units "
            "with inch bores."
        ),
        facets=("source",),
    )

    bearing: str = column(msg_in("field", "Bearing"), references="maker_bearings.id")
    centre_height: float | None = measure(msg_in("field", "Centre height"), "mm")
    bolt_spacing: float = measure(msg_in("field", "Bolt spacing"), "mm", less_than=("length",))
    length: float = measure(msg_in("field", "Housing length"), "mm")
    height: float | None = measure(msg_in("field", "Housing height"), "mm")
    base_width: float | None = measure(msg_in("field", "Housing width"), "mm")
    flange_thickness: float | None = measure(msg_in("field", "Flange thickness"), "mm")
    hole: float | None = measure(msg_in("field", "Bolt hole"), "mm")
    bolt: str | None = column(msg_in("field", "Bolt"))
    page: str | None = page_column()
