"""Where a formula is from."""

from kb.catalog.records import records, source_title
from kb.language import joined


def reference(formula: str) -> str:
    """Its publication, and its number there."""
    row = records("formulas")[formula]
    source = source_title(row["source"])
    return joined("", (source, " (", row["number"], ")")) if row["number"] else source
