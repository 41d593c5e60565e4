"""Figures that the sources give in their prose. Each row has its own unit."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe


class ProseFigure(Sourced, table=True):
    __tablename__ = "prose_figures"
    about = describe(
        msg_in("dataset", "Figures in the text"),
        msg("Inputs and results of calculations given in a source's text rather than in a table."),
        "name",
        ("subject", "tractor"),
    )

    tractor: str | None = column(msg_in("field", "Tractor"), references="tractors.id")
    subject: str = column(msg_in("field", "Subject"), prose=True)
    name: str = column(msg_in("field", "Name"))
    name_ru: str = column(msg_in("field", "Russian name"))
    value: float | None = column(msg_in("field", "Value"), help=msg("In the row's unit. Blank where it is lost."))
    unit: str | None = column(msg_in("field", "Unit"))


class DesignLimit(Sourced, table=True):
    __tablename__ = "design_limits"
    about = describe(
        msg_in("dataset", "Design limits"), msg("Ranges and thresholds that the sources advise."), "name", ("subject",)
    )

    subject: str = column(msg_in("field", "Subject"), prose=True)
    name: str = column(msg_in("field", "Name"))
    name_ru: str = column(msg_in("field", "Russian name"))
    minimum: float | None = column(msg_in("field", "From"), help=msg("In the row's unit."), less_than=("maximum",))
    maximum: float | None = column(msg_in("field", "To"), help=msg("In the row's unit."))
    unit: str | None = column(msg_in("field", "Unit"))


class DesignNote(Sourced, table=True):
    __tablename__ = "design_notes"
    holds_figures = False
    about = describe(
        msg_in("dataset", "Design notes"),
        msg("The sources' qualitative findings, in our own words."),
        "name",
        ("subject",),
    )

    subject: str = column(msg_in("field", "Subject"), prose=True)
    name: str = column(msg_in("field", "Finding"))
    name_ru: str = column(msg_in("field", "Finding in Russian"))
    line: int = column(msg_in("field", "Line"), help=msg("In the OCR text of the source."), positive=True)
