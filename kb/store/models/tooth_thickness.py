"""The tables of DIN 3967, by which teeth are cut thinner than their nominal size."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, measure, page_column

_BY_DIAMETER = msg("The pitch diameter.")


class ThicknessAllowance(Sourced, table=True):
    __tablename__ = "thickness_allowances"
    about = describe(
        msg_in("dataset", "Tooth thickness allowances of DIN 3967"),
        msg("The upper allowance on a gear's normal tooth thickness, in series a to h. It is not the backlash."),
        facets=("series",),
    )

    series: str = column(msg_in("field", "Allowance series"))
    over: float = column(msg_in("field", "Over"), help=_BY_DIAMETER, unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    upper_allowance: float = column(msg_in("field", "Upper allowance"), unit="um")
    page: str | None = page_column()


class ThicknessTolerance(Sourced, table=True):
    __tablename__ = "thickness_tolerances"
    about = describe(
        msg_in("dataset", "Tooth thickness tolerances of DIN 3967"),
        msg("How far a gear's normal tooth thickness may lie below its upper allowance, in series 21 to 30."),
        facets=("series", "preferred"),
    )

    series: int = measure(msg_in("field", "Tolerance series"))
    over: float = column(msg_in("field", "Over"), help=_BY_DIAMETER, unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    tolerance: float = measure(msg_in("field", "Tooth thickness tolerance"), "um")
    preferred: bool = column(msg_in("field", "Preferred series"))
    page: str | None = page_column()
