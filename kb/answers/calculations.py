"""The results of a case."""

from kb.answers.working import step_json
from kb.cases.calculation import Calculation
from kb.units.known import UnitSystem


def calculation_json(calculation: Calculation, units: UnitSystem, working: bool) -> dict[str, object]:
    steps = [step_json(step, units, calculation.by_the_book) for step in calculation.working] if working else None
    return calculation.as_json(units) | ({} if steps is None else {"working": steps})
