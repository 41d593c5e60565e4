"""The limits that new bearings are made to: tolerances, clearances and snap-ring grooves."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, measure, page_column


class BearingTolerance(Sourced, table=True):
    __tablename__ = "bearing_tolerances"
    about = describe(
        msg_in("dataset", "Bearing tolerances"),
        msg("Deviations of the mean bore, the mean outer diameter and the widths of new bearings. Not wear limits."),
        facets=("design", "accuracy", "size"),
    )

    design: str = column(msg_in("field", "Design"), choices=("radial", "tapered", "thrust"))
    accuracy: str = column(msg_in("field", "Accuracy class"))
    size: str = column(msg_in("field", "Size"), choices=("bore", "outer_diameter", "ring_width", "overall_width"))
    over: float = column(
        msg_in("field", "Over"),
        help=msg("The size range refers to D for the outer diameter, and to d for the other sizes."),
        unit="mm",
        minimum=0,
        less_than=("up_to",),
    )
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    upper: float = column(msg_in("field", "Upper deviation"), unit="um")
    lower: float = column(msg_in("field", "Lower deviation"), unit="um", less_than=("upper",))
    page: str | None = page_column()


class BearingClearance(Sourced, table=True):
    __tablename__ = "bearing_clearances"
    about = describe(
        msg_in("dataset", "Bearing clearances"),
        msg("Internal clearances of new, unmounted bearings, by bore. Not wear limits."),
        facets=("design", "clearance_group"),
    )

    design: str = column(msg_in("field", "Design"), terms=True)
    clearance_group: str = column(msg_in("field", "Clearance group"))
    iso_group: str | None = column(msg_in("field", "ISO group"), help=msg("Secondary: from a dealer's table."))
    axial: bool = column(msg_in("field", "Axial"), help=msg("The clearance is axial, not radial."))
    over: float = column(msg_in("field", "Over"), unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    least: float = column(msg_in("field", "Least clearance"), unit="um", minimum=0, less_than=("most",))
    most: float = measure(msg_in("field", "Greatest clearance"), "um")
    page: str | None = page_column()
    note: str | None = column(msg_in("field", "Note"), prose=True)


class BearingGroove(Sourced, table=True):
    __tablename__ = "bearing_grooves"
    about = describe(
        msg_in("dataset", "Snap-ring grooves"), msg("The groove in a bearing's outer ring, and its snap ring.")
    )

    outer_diameter: float = measure(msg_in("field", "Outer diameter D"), "mm", less_than=("ring_diameter",))
    max_diameter: float = measure(msg_in("field", "Greatest groove diameter D₁"), "mm", less_than=("outer_diameter",))
    min_diameter: float = measure(msg_in("field", "Least groove diameter D₁"), "mm", less_than=("max_diameter",))
    max_offset_series_1: float | None = measure(msg_in("field", "Greatest distance a from the face, series 1"), "mm")
    min_offset_series_1: float | None = measure(msg_in("field", "Least distance a from the face, series 1"), "mm")
    max_offset: float | None = measure(msg_in("field", "Greatest distance a from the face, series 2 to 4"), "mm")
    min_offset: float | None = measure(msg_in("field", "Least distance a from the face, series 2 to 4"), "mm")
    max_width: float = measure(msg_in("field", "Greatest groove width b"), "mm")
    min_width: float = measure(msg_in("field", "Least groove width b"), "mm")
    max_fillet: float = measure(msg_in("field", "Greatest fillet r₀"), "mm")
    ring_diameter: float = measure(msg_in("field", "Greatest diameter D₂ of the fitted ring"), "mm")
    max_ring_height: float = measure(msg_in("field", "Greatest ring height e"), "mm")
    min_ring_height: float = measure(msg_in("field", "Least ring height e"), "mm")
    max_ring_thickness: float = measure(msg_in("field", "Greatest ring thickness f"), "mm", less_than=("min_width",))
    min_ring_thickness: float = measure(msg_in("field", "Least ring thickness f"), "mm")
    ring_gap: float = measure(msg_in("field", "Ring gap g"), "mm")
    page: str | None = page_column()
    note: str | None = column(msg_in("field", "Note"), prose=True)
