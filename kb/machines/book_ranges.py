"""The stresses that the book's tractors ran at."""

from typing import Literal

from kb.calc.declare.results import BookRange
from kb.catalog.part import Part
from kb.catalog.records import records
from kb.language import msg
from kb.store.connection import remembered
from kb.units import kinds as k
from kb.units.quantities import from_base, make

Stress = Literal["bending", "refined_bending", "pressure"]
_SLIDE_RULE_MARGIN = 1.03
_BASIS = msg("the highest in the book's tractors, plus 3 % for slide-rule accuracy")


@remembered
def _printed_range(assembly: str | None, stress: Stress) -> tuple[float, float] | None:
    rows = [row for row in records("gear_stresses").values() if row["assembly"] == assembly]
    values = [
        value
        for row in rows
        for name, value in row.items()
        if name.startswith(f"{stress}_") and isinstance(value, float) and not Part("gear_stresses", row).errata(name)
    ]
    return (min(values), max(values)) if values else None


def book_range(assembly: str | None, stress: Stress) -> BookRange | None:
    """The least and greatest that the book prints for an assembly, leaving out disputed cells."""
    if (printed := _printed_range(assembly, stress)) is None:
        return None
    low, high = (from_base(make(bound, "kgf/cm**2").m_as("Pa"), k.PRESSURE) for bound in printed)
    return BookRange(low, high, _SLIDE_RULE_MARGIN * high, _BASIS)
