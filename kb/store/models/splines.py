"""The sizes of splined joints: GOST 1139, GOST 6033, SAE and power take-offs."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, evidence_column, measure, page_column, tooth_size

_SIZES = ("d", "D", "b")
_PREFERRED_ROW = msg("Series 1 is preferred to series 2.")


class StraightSpline(Sourced, table=True):
    __tablename__ = "straight_splines"
    about = describe(
        msg_in("dataset", "Straight-sided splines of GOST 1139"),
        msg("The sizes z × d × D × b of the light, medium and heavy series."),
        facets=("series", "teeth"),
        order="outer_diameter",
    )

    series: str = column(
        msg_in("field of gear_modules", "Series"), choices=("light-series", "medium-series", "heavy-series")
    )
    teeth: int = measure(msg_in("field", "Number of splines"))
    inner_diameter: float = measure(msg_in("field", "Inner diameter"), "mm", less_than=("outer_diameter",))
    outer_diameter: float = measure(msg_in("field", "Outer diameter"), "mm")
    width: float = measure(msg_in("field", "Width of a spline"), "mm")
    least_root_diameter: float = measure(
        msg_in("field", "Least root diameter of the shaft, d₁"), "mm", less_than=("inner_diameter",)
    )
    least_land: float | None = measure(msg_in("field", "Least centring land, a"), "mm")
    chamfer: float = measure(msg_in("field", "Chamfer of a spline, c"), "mm")
    chamfer_tolerance: float = measure(msg_in("field", "Upper deviation of the chamfer"), "mm")
    greatest_fillet: float = measure(msg_in("field", "Greatest fillet radius, r"), "mm")
    in_iso_14: bool = column(msg_in("field", "Also in ISO 14"))
    page: str | None = page_column()


class StraightSplineFit(Sourced, table=True):
    __tablename__ = "straight_spline_fits"
    about = describe(
        msg_in("dataset", "Fits of straight-sided splines"),
        msg(
            "The tolerance classes of GOST 1139 for each method of centring. Only a selection is given for the flanks."
        ),
        facets=("centring", "size", "joint", "preference"),
    )

    centring: str = column(msg_in("field", "Centred on"), choices=_SIZES, terms=False)
    size: str = column(msg_in("field", "Size that is fitted"), choices=_SIZES, terms=False)
    joint: str | None = column(
        msg_in("field", "Kind of joint"), help=msg("Blank for either kind."), choices=("sliding-joint", "fixed-joint")
    )
    hub_class: str | None = column(msg_in("field", "Class of the hub"))
    shaft_class: str | None = column(msg_in("field", "Class of the shaft"))
    preference: str = column(msg_in("field", "Preference"), choices=("preferred", "recommended", "allowed"))
    page: str | None = page_column()


class InvoluteSpline(Sourced, table=True):
    __tablename__ = "involute_splines"
    about = describe(
        msg_in("dataset", "Involute splines of GOST 6033"),
        msg("Nominal diameters, modules and tooth counts, from one transcription. Tolerances are not included."),
        facets=("module", "in_din_5480"),
        order="nominal_diameter",
    )

    nominal_diameter: float = measure(msg_in("field", "Nominal diameter"), "mm")
    module: float = tooth_size(msg_in("field", "Module"), "mm")
    teeth: int = measure(msg_in("field", "Number of splines"))
    diameter_row: int = measure(msg_in("field", "Diameter series"), help=_PREFERRED_ROW)
    module_row: int = measure(msg_in("field", "Module series"), help=_PREFERRED_ROW)
    in_din_5480: bool = column(msg_in("field", "Also in DIN 5480"))
    evidence: str = evidence_column()
    page: str | None = page_column()


class SaeSpline(Sourced, table=True):
    __tablename__ = "sae_splines"
    about = describe(
        msg_in("dataset", "Straight-sided splines of SAE"),
        msg("The proportions of the broached hole, as fractions of its outer diameter. Shafts are not standardised."),
        facets=("teeth", "evidence"),
    )

    teeth: int = measure(msg_in("field", "Number of splines"))
    fit: str = column(msg_in("field", "Letter of the fit"), choices=("A", "B", "C"), terms=False)
    joint: str = column(
        msg_in("field", "Kind of joint"), choices=("fixed-joint", "slides-unloaded", "slides-under-load")
    )
    width_ratio: float = measure(msg_in("field", "Width over D"))
    depth_ratio: float = measure(msg_in("field", "Depth over D"))
    inner_ratio: float = measure(msg_in("field", "Inner diameter over D"))
    evidence: str = evidence_column()
    page: str | None = page_column()


class PtoShaft(Sourced, table=True):
    __tablename__ = "pto_shafts"
    about = describe(
        msg_in("dataset", "Splines of power take-offs"),
        msg("The nominal diameter, splines and speed of PTO shafts. Tooth sizes are not included."),
        facets=("teeth", "evidence"),
    )

    standard: str | None = column(msg_in("field", "Standard"))
    name: str = column(msg_in("field", "Name"))
    name_ru: str = column(msg_in("field", "Russian name"))
    speed: float = measure(msg_in("field", "Speed of the shaft"), "rpm")
    inch_diameter: float | None = measure(msg_in("field", "Diameter in inches"), "in", keeps_unit=True)
    nominal_diameter: float | None = measure(msg_in("field", "Nominal diameter"), "mm")
    teeth: int = measure(msg_in("field", "Number of splines"))
    form: str | None = column(msg_in("field", "Form of the splines"), choices=("straight", "involute"))
    evidence: str = evidence_column()
    page: str | None = page_column()
