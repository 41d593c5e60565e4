"""The cells of a source table, printed and recomputed."""

from collections.abc import Sequence

from kb.answers.figures import Heading, converted
from kb.reproduce.cells import PUBLIC_FIELDS, Cell


def cell_row(cell: Cell, system: str) -> dict[str, object]:
    row = {name: getattr(cell, name) for name in PUBLIC_FIELDS}
    for name in ("printed_value", "computed"):
        row[name], unit = converted(row[name], cell.unit or "", cell.system(system))
    return row | {"unit": unit or None} | ({} if system == "source" else {"printed_unit": cell.unit})


def cells_table(cells: Sequence[Cell], system: str) -> tuple[list[Heading], list[dict[str, object]]]:
    names = PUBLIC_FIELDS if system == "source" else (*PUBLIC_FIELDS, "printed_unit")
    return [Heading(name, name) for name in names], [cell_row(cell, system) for cell in cells]
