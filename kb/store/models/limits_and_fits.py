"""The tables of ISO 286, and the old OST names of its classes."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, evidence_column, measure, page_column


class StandardTolerance(Sourced, table=True):
    __tablename__ = "standard_tolerances"
    about = describe(
        msg_in("dataset", "Standard tolerances of ISO 286"),
        msg("The tolerance of each grade from IT1 to IT18, for sizes to 500 mm."),
        facets=("grade",),
    )

    grade: int = measure(msg_in("field", "Tolerance grade IT"))
    over: float = column(msg_in("field", "Over"), unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    tolerance: float = measure(msg_in("field", "Standard tolerance"), "um")
    page: str | None = page_column()


class FundamentalDeviation(Sourced, table=True):
    __tablename__ = "fundamental_deviations"
    about = describe(
        msg_in("dataset", "Fundamental deviations of ISO 286"),
        msg("The limits and fits of shafts, by letter. A hole is listed only where it does not follow from its shaft."),
        facets=("feature", "letter", "evidence"),
    )

    feature: str = column(msg_in("field", "Shaft or hole"), choices=("shaft", "hole"))
    letter: str = column(msg_in("field", "Letter of the class"), index=True)
    first_grade: int = measure(msg_in("field", "From grade"))
    last_grade: int = measure(msg_in("field", "To grade"))
    over: float = column(msg_in("field", "Over"), unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    bound: str = column(msg_in("field", "Which deviation"), choices=("upper", "lower"))
    deviation: float = column(msg_in("field", "Fundamental deviation"), unit="um")
    evidence: str = evidence_column(msg("Weak where two transcriptions agree, but no maker's catalogue confirms them."))
    page: str | None = page_column()
    note: str | None = column(msg_in("field", "Note"), prose=True)


class HoleCorrection(Sourced, table=True):
    __tablename__ = "hole_corrections"
    about = describe(
        msg_in("dataset", "Corrections Δ of ISO 286"),
        msg("The amount added to the upper deviation of holes K, M and N up to grade 8, and of P to ZC up to grade 7."),
        facets=("grade",),
    )

    grade: int = measure(msg_in("field", "Tolerance grade IT"))
    over: float = column(msg_in("field", "Over"), unit="mm", minimum=0, less_than=("up_to",))
    up_to: float = measure(msg_in("field", "Up to"), "mm")
    correction: float = column(msg_in("field", "Correction Δ"), unit="um", minimum=0)
    page: str | None = page_column()
    note: str | None = column(msg_in("field", "Note"), prose=True)


class OstFit(Sourced, table=True):
    __tablename__ = "ost_fits"
    about = describe(
        msg_in("dataset", "OST names of fits"),
        msg(
            "The fits of old Soviet drawings, with the nearest ISO classes. Their limits are close, but not identical."
        ),
        facets=("accuracy", "evidence"),
    )

    name: str = column(msg_in("field", "OST name"))
    bearing_name: str | None = column(msg_in("field", "OST name on a bearing seat"))
    accuracy: str = column(msg_in("field", "Accuracy class"))
    name_ru: str = column(msg_in("field", "Russian name"))
    shaft_class: str | None = column(msg_in("field", "Nearest class of a shaft"))
    other_shaft_class: str | None = column(msg_in("field", "Second class of a shaft"))
    hole_class: str | None = column(msg_in("field", "Nearest class of a hole"))
    other_hole_class: str | None = column(msg_in("field", "Second class of a hole"))
    evidence: str = evidence_column(msg("Weak where the row was restored from garbled text."))
    page: str | None = page_column()
