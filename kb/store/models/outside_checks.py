"""What other publications give for the book's figures."""

from kb.language import msg, msg_in
from kb.store.models.base import OfTractor, column, describe, measure


class OutsideCheck(OfTractor, table=True):
    __tablename__ = "outside_checks"
    holds_figures = False
    about = describe(
        msg_in("dataset", "Outside checks"),
        msg("Figures of encyclopedias, forums and clubs beside the book's. They may copy one another."),
        "name",
        ("tractor", "agrees"),
    )

    name: str = column(msg_in("field", "Name"))
    name_ru: str = column(msg_in("field", "Russian name"))
    value: float = measure(msg_in("field", "Value"), help=msg("In the row's unit."))
    unit: str | None = column(msg_in("field", "Unit"))
    book_figures: str = column(
        msg_in("field", "The book's figures"), help=msg("As dataset/record/field. Several are multiplied together.")
    )
    divided_by: str | None = column(msg_in("field", "Divided by"), help=msg("As dataset/record/field."))
    book_value: float | None = column(
        msg_in("field", "The book's value"), help=msg("In the row's unit."), derived=True, always_filled=True
    )
    difference: float | None = column(
        msg_in("field of outside_checks", "Difference"),
        help=msg("The outside value minus the book's."),
        unit="%",
        derived=True,
        always_filled=True,
    )
    agrees: bool | None = column(msg_in("field", "Agrees"), help=msg("Within 3 %."), derived=True, always_filled=True)
    note: str | None = column(msg_in("field", "Note"), prose=True)
