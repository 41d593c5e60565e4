"""How a cell of a source table is computed."""

from kb.answers.figures import converted
from kb.answers.source_tables import cell_row
from kb.answers.working import step_json
from kb.language import bilingual
from kb.reproduce.explain import Explanation


def explanation_json(found: Explanation, units: str) -> dict[str, object]:
    cell, unit, system = found.cell, found.cell.unit or "", found.cell.system(units)
    return cell_row(cell, units) | {
        "source": found.source,
        "origin": found.figure["origin"],
        "ocr": found.figure["ocr"],
        "tolerance": converted(cell.tolerance, unit, system)[0],
        "rounding_band": converted(found.band, unit, system)[0],
        "outside_checks": found.outside_checks,
        "formulas": [
            {"id": row["id"], "name": row["name"], "equation": row["equation"], "function": row["function"]}
            for row in found.formulas
        ],
        "inputs": [
            dict(zip(("value", "unit"), converted(item.value, item.unit, item.system(units)), strict=True))
            | {"input": bilingual(item.label, item.label_ru), "origin": item.origin, "source": item.source}
            for item in found.inputs
        ],
        "computed_in_trial": found.trial and converted(found.trial.computed, unit, system)[0],
        "working": [step_json(step, units, book=found.in_book_units) for step in found.working],
    }
