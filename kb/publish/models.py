"""The tables that are computed rather than curated."""

from kb.language import msg, msg_in
from kb.reproduce.cells import DEPENDENCES, VERDICTS
from kb.store.causes import CAUSES, GRADES
from kb.store.models import MODELS
from kb.store.models.base import OfTractor, Record, column, describe
from kb.store.models.gearing import STRESS


class RecomputedCell(Record, table=True):
    __tablename__ = "cells"
    about = describe(
        msg_in("dataset", "Recomputed cells"),
        msg("Every cell of the source tables, printed beside computed, with its verdict."),
        facets=("verdict", "independent", "cause", "evidence", "table_id"),
    )

    id: str = column(msg_in("field of cells", "Id"), help=msg("table/row/column."), key=True)
    table_id: str = column(msg_in("field of cells", "Table"), references="source_tables.id")
    row_id: str = column(msg_in("field of cells", "Row"))
    column_id: str = column(msg_in("field of cells", "Column"))
    printed: str | None = column(msg_in("field of cells", "Printed"))
    printed_value: float | None = column(msg_in("field of cells", "Printed value"), help=msg("In the row's unit."))
    computed: float | None = column(
        msg_in("field of cells", "Computed"), help=msg("In the row's unit, with the source's own constants.")
    )
    unit: str | None = column(msg_in("field of cells", "Unit"))
    difference: float | None = column(
        msg_in("field of cells", "Difference"), help=msg("Computed minus printed."), unit="%"
    )
    verdict: str = column(msg_in("field of cells", "Verdict"), choices=tuple(VERDICTS))
    cause: str | None = column(msg_in("field of cells", "Cause"), choices=CAUSES)
    note: str | None = column(msg_in("field of cells", "Note"), prose=True)
    independent: bool | None = column(
        msg_in("field of cells", "Independent"), help=msg("Whether the computed cell is an independent check.")
    )
    dependence: str | None = column(msg_in("field of cells", "Why not independent"), choices=tuple(DEPENDENCES))
    evidence: str | None = column(msg_in("field", "Strength of evidence"), choices=GRADES)


_SIMPLIFIED = msg("The book's formula (21), recomputed, on the gear's own face width.")
_REFINED = msg("The book's formula (22), recomputed, on the gear's own face width.")
_ROOT = msg("σF0 of ISO 6336. Compare it with the refined stress, which has the same load point but no notch.")


class IsoStress(OfTractor, table=True):
    __tablename__ = "iso_stresses"
    about = describe(
        msg_in("dataset", "ISO 6336 beside the book"),
        msg(
            "The nominal stresses of ISO 6336:2006, method B, beside the book's recomputed ones, at the book's torque. "
            "Assumed: steel of 206 GPa, the narrower face, and a rack whose clearance is 0.25 and whose root radius "
            "is 0.38 of the height module."
        ),
        facets=("tractor", "assembly"),
    )

    assembly: str = column(
        msg_in("field", "Assembly"), choices=("gearbox", "central-drive", "final-drive", "differential")
    )
    teeth: str | None = column(msg_in("field", "Teeth"), help=msg("driving:driven."))
    nominal_contact_stress: float | None = column(
        msg_in("field", "ISO contact stress"),
        help=msg("σH0 of ISO 6336. Compare it with the pressure at the pitch point."),
        unit=STRESS,
    )
    pitch_pressure: float | None = column(
        msg_in("field", "Pressure at the pitch point"),
        help=msg("The book's formula (23), taken at a point where the book prints none."),
        unit=STRESS,
    )
    greatest_pressure: float | None = column(
        msg_in("field", "Greatest pressure"), help=msg("Of the book's four points, recomputed."), unit=STRESS
    )
    nominal_root_stress_1: float | None = column(msg_in("field", "ISO root stress, driving"), help=_ROOT, unit=STRESS)
    nominal_root_stress_2: float | None = column(msg_in("field", "ISO root stress, driven"), help=_ROOT, unit=STRESS)
    refined_bending_1: float | None = column(msg_in("field", "Refined, driving"), help=_REFINED, unit=STRESS)
    refined_bending_2: float | None = column(msg_in("field", "Refined, driven"), help=_REFINED, unit=STRESS)
    bending_1: float | None = column(msg_in("field", "Bending, driving"), help=_SIMPLIFIED, unit=STRESS)
    bending_2: float | None = column(msg_in("field", "Bending, driven"), help=_SIMPLIFIED, unit=STRESS)
    torque: float | None = column(
        msg_in("field", "Torque"),
        help=msg("On the driving gear; in a differential, on the central one."),
        unit="kgf*cm",
    )
    face_width: float | None = column(msg_in("field", "Face width"), help=msg("The narrower of the two."), unit="mm")
    contact_ratio: float | None = column(msg_in("field", "Contact ratio"))
    pair: str | None = column(msg_in("field", "Pair"), references="gear_pairs.id")
    train: str | None = column(msg_in("field", "In gear"), references="gear_trains.id")
    note: str | None = column(
        msg_in("field", "Note"), help=msg("Warnings, or why the pair has no stresses."), prose=True
    )


PUBLISHED: dict[str, type[Record]] = {**MODELS, "cells": RecomputedCell, "iso_stresses": IsoStress}
# For a column that is known only by its name, as in a query. Any other may hold a user's text.
FIELDS_WITH_TERMS = frozenset(spec.name for model in PUBLISHED.values() for spec in model.specs() if spec.about.terms)
