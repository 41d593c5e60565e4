"""Makers' advice on the shaft and the housing that a bearing sits in."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, evidence_column, measure, page_column

_DUTIES = ("light", "normal", "heavy", "shock")


class SeatDuty(Sourced, table=True):
    __tablename__ = "seat_duties"
    about = describe(
        msg_in("dataset", "Light and normal loads of bearings"),
        msg("Each maker sets the load limits for its own table of seats. A load above the normal one counts as heavy."),
        facets=("source",),
    )

    duty: str = column(msg_in("field", "Duty"), choices=_DUTIES)
    load_up_to: float = measure(msg_in("field", "Greatest P/C"))
    page: str | None = page_column()


class SeatClass(Sourced, table=True):
    __tablename__ = "seat_classes"
    about = describe(
        msg_in("dataset", "Classes of bearing seats"),
        msg("The fits that SKF advises for solid steel shafts, and for iron or steel housings, to 500 mm."),
        facets=("seat", "ring_load", "design"),
    )

    seat: str = column(msg_in("field", "Seat"), choices=("shaft", "housing"))
    ring_load: str = column(
        msg_in("field", "Load on the ring"), choices=("rotating", "stationary", "indeterminate", "axial", "sleeve")
    )
    design: str | None = column(msg_in("field", "Design"), help=msg("Blank for any radial bearing."), terms=True)
    lightest_duty: str = column(msg_in("field", "Lightest duty"), choices=_DUTIES)
    heaviest_duty: str = column(msg_in("field", "Heaviest duty"), choices=_DUTIES)
    condition: str | None = column(msg_in("field", "Applies only if"), choices=("sliding", "thin-wall", "hot-shaft"))
    over: float = column(msg_in("field", "Over"), unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    includes_lower: bool = column(
        msg_in("field", "Lower size included"), help=msg("The lower size belongs to this range, not to the one before.")
    )
    tolerance_class: str = column(msg_in("field", "Tolerance class"))
    page: str | None = page_column()
    note: str | None = column(msg_in("field", "Note"), prose=True)


class SeatRoughness(Sourced, table=True):
    __tablename__ = "seat_roughness"
    about = describe(
        msg_in("dataset", "Roughness of bearing seats"),
        msg("The finish that SKF advises for a ground seat, by the grade of its diameter."),
        facets=("grade",),
    )

    grade: int = measure(msg_in("field", "Tolerance grade IT"))
    over: float = column(msg_in("field", "Over"), unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    roughness: float = measure(msg_in("field", "Roughness Ra"), "um", keeps_unit=True)
    page: str | None = page_column()


class InchTaperedSeat(Sourced, table=True):
    __tablename__ = "inch_tapered_seats"
    about = describe(
        msg_in("dataset", "Seats of inch tapered bearings"),
        msg("NSK's limits for classes 4 and 2. The rings have plus tolerances, so ISO classes do not suit them."),
        facets=("seat", "ring_load"),
    )

    seat: str = column(msg_in("field", "Seat"), choices=("shaft", "housing"))
    ring_load: str = column(msg_in("field", "Load on the ring"), choices=("rotating", "stationary"))
    lightest_duty: str = column(msg_in("field", "Lightest duty"), choices=_DUTIES)
    heaviest_duty: str = column(msg_in("field", "Heaviest duty"), choices=_DUTIES)
    condition: str | None = column(
        msg_in("field", "Applies only if"), choices=("sliding", "floating", "adjustable", "fixed")
    )
    over: float = column(msg_in("field", "Over"), unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    ring_upper: float = column(msg_in("field", "Upper deviation of the ring"), unit="um")
    ring_lower: float = column(msg_in("field", "Lower deviation of the ring"), unit="um", less_than=("ring_upper",))
    upper: float = column(msg_in("field", "Upper deviation"), unit="um")
    lower: float = column(msg_in("field", "Lower deviation"), unit="um", less_than=("upper",))
    evidence: str = evidence_column(msg("Weak where there is only one source."))
    page: str | None = page_column()
