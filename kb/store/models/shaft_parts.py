"""Parallel keys, retaining rings and seals."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, evidence_column, measure, page_column


class ParallelKey(Sourced, table=True):
    __tablename__ = "parallel_keys"
    about = describe(
        msg_in("dataset", "Parallel keys"),
        msg("The section of the key and the depths of its keyways, for shafts over 6 and up to 130 mm."),
        facets=("evidence",),
        order="width",
    )

    over: float = measure(msg_in("field", "Shaft over"), "mm", less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Shaft up to"), "mm")
    width: float = measure(msg_in("field", "Width of the key"), "mm")
    height: float = measure(msg_in("field", "Height of the key"), "mm")
    shaft_depth: float = measure(msg_in("field", "Keyway depth in the shaft, t₁"), "mm", less_than=("height",))
    hub_depth: float = measure(msg_in("field", "Keyway depth in the hub, t₂"), "mm", less_than=("height",))
    as_gost_23360: bool | None = column(
        msg_in("field", "The same in GOST 23360"), help=msg("Blank where it could not be compared.")
    )
    evidence: str = evidence_column()
    page: str | None = page_column()


class KeyLength(Sourced, table=True):
    __tablename__ = "key_lengths"
    about = describe(
        msg_in("dataset", "Lengths of parallel keys"),
        msg("The series of key lengths in GOST 23360. We have no data on which lengths each section is made in."),
        facets=("evidence",),
        order="length",
    )

    length: float = measure(msg_in("field", "Length of the key"), "mm")
    evidence: str = evidence_column()
    page: str | None = page_column()


class RetainingRing(Sourced, table=True):
    __tablename__ = "retaining_rings"
    about = describe(
        msg_in("dataset", "Retaining rings"),
        msg("Circlips and their grooves, on shafts and in housings. GOST and DIN rings of one size differ."),
        facets=("standard", "seat", "evidence"),
        order="diameter",
    )

    standard: str = column(msg_in("field", "Standard"), prose=True)
    seat: str = column(msg_in("field", "Where the ring sits"), choices=("shaft", "housing"))
    diameter: float = measure(msg_in("field", "Nominal diameter"), "mm")
    thickness: float = measure(msg_in("field", "Thickness of the ring"), "mm", less_than=("groove_width",))
    free_diameter: float | None = measure(msg_in("field", "Diameter of the free ring"), "mm")
    groove_diameter: float = measure(msg_in("field", "Diameter of the groove"), "mm")
    groove_width: float | None = measure(msg_in("field", "Width of the groove"), "mm")
    least_edge: float | None = measure(msg_in("field", "Least edge beyond the groove"), "mm")
    evidence: str = evidence_column()
    page: str | None = page_column()


class Seal(Sourced, table=True):
    __tablename__ = "seals"
    about = describe(
        msg_in("dataset", "Oil seals of GOST 8752"),
        msg("Reinforced rubber lip seals for shafts from 6 to 500 mm. A size may appear in two preference series."),
        facets=("preference_row", "width", "evidence"),
        order="bore",
    )

    bore: float = measure(msg_in("field", "Diameter of the shaft"), "mm", less_than=("outer_diameter",))
    outer_diameter: float = measure(msg_in("field", "Outer diameter"), "mm")
    width: float = measure(msg_in("field", "Height of the seal"), "mm", less_than=("width_over_dust_lip",))
    width_over_dust_lip: float = measure(msg_in("field", "Greatest height over the dust lip"), "mm")
    preference_row: int | None = measure(
        msg_in("field", "Preference series"),
        help=msg(
            "1 is preferred; 2 is for vehicles, 3 for aircraft and 4 for imported machines. "
            "Blank for table 2, which is for vehicles and not for new designs."
        ),
    )
    evidence: str = evidence_column()
    page: str | None = page_column()


class SealRubber(Sourced, table=True):
    __tablename__ = "seal_rubbers"
    about = describe(
        msg_in("dataset", "Rubbers of oil seals"),
        msg(
            "The rubber groups of GOST 8752 and their temperature ranges. The group's number ends a seal's designation."
        ),
    )

    name: str = column(msg_in("field", "Name"))
    name_ru: str = column(msg_in("field", "Russian name"))
    lowest: float = column(msg_in("field", "Lowest temperature, °C"), less_than=("highest_in_gear_oil",))
    highest_in_engine_oil: float = measure(msg_in("field", "Highest in engine oil, °C"))
    highest_in_gear_oil: float = measure(msg_in("field", "Highest in gear oil, °C"))
    highest_in_hypoid_oil: float | None = measure(msg_in("field", "Highest in hypoid oil, °C"))
    page: str | None = page_column()


class SealSeat(Sourced, table=True):
    __tablename__ = "seal_seats"
    about = describe(
        msg_in("dataset", "Seats of oil seals"),
        msg(
            "The requirements of GOST 8752 for the shaft and the housing, and a seal's permissible operating "
            "conditions."
        ),
        facets=("part",),
    )

    part: str = column(msg_in("field", "Part concerned"), choices=("seal", "shaft", "housing"))
    subject: str = column(msg_in("field", "Requirement"), prose=True)
    condition: str | None = column(msg_in("field", "When it applies"), prose=True)
    over: float | None = column(msg_in("field", "Shaft over"), unit="mm", minimum=0, less_than=("up_to",))
    up_to: float | None = measure(msg_in("field", "Shaft up to"), "mm")
    tolerance_class: str | None = column(msg_in("field", "Tolerance class"))
    least: float | None = measure(msg_in("field", "At least"), less_than=("most",))
    most: float | None = measure(msg_in("field", "At most"))
    unit: str | None = column(msg_in("field", "Unit"))
    evidence: str = evidence_column()
    page: str | None = page_column()
