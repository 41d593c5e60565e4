"""Grades of steel with their treatments, and the scales of hardness."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, measure


class SteelTreatment(Sourced, table=True):
    __tablename__ = "steel_treatments"
    about = describe(
        msg_in("dataset", "Treatments of steels"),
        msg(
            "The heat treatment of each steel grade, from suppliers' data sheets and from programs. No grade "
            "is claimed to be equivalent to another."
        ),
        "grade",
        ("grade", "treatment", "weak"),
    )

    page: str = column(msg_in("field", "Place in the source"), prose=True, provenance=True)
    grade: str = column(msg_in("field", "Grade"))
    treatment: str = column(
        msg_in("field", "Heat treatment"),
        choices=("carburised", "induction-hardened", "nitrided", "through-hardened", "normalised"),
    )
    alloyed: bool = column(msg_in("field", "Alloyed"), help=msg("Model-labelled, from the grade's name."))
    hardness_scale: str | None = column(msg_in("field", "Hardness scale"), choices=("HRC", "HB"), terms=False)
    min_hardness: float | None = measure(
        msg_in("field", "Hardness from"),
        help=msg("Or the single value, where no range is given."),
        less_than=("max_hardness",),
    )
    max_hardness: float | None = measure(msg_in("field", "Hardness to"))
    weak: bool = column(
        msg_in("field", "Weak source"), help=msg("A program that names no source of its own."), provenance=True
    )
    note: str | None = column(msg_in("field", "Note"), prose=True)


class HardnessConversion(Sourced, table=True):
    __tablename__ = "hardness_conversions"
    about = describe(
        msg_in("dataset", "Hardness conversions"),
        msg("Equivalent hardnesses of steel on three scales, from a secondary source."),
        facets=("one_source",),
        order="vickers",
    )

    page: str = column(msg_in("field", "Place in the source"), prose=True, provenance=True)
    vickers: float = measure(msg_in("field", "Vickers hardness, HV"))
    brinell: float | None = measure(msg_in("field", "Brinell hardness, HB"), help=msg("With the carbide ball."))
    rockwell: float | None = measure(msg_in("field", "Rockwell hardness, HRC"))
    one_source: bool = column(
        msg_in("field", "One source"), help=msg("No second transcription confirms it."), provenance=True
    )
