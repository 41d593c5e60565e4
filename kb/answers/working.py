"""A step of a calculation's working."""

from kb.calc.working import Step
from kb.cases.display import plain_value
from kb.catalog.formulas import reference
from kb.language import LANGUAGES, speaking


@speaking(LANGUAGES[0])  # JSON is for programs
def step_json(step: Step, system: str, book: bool) -> dict[str, object]:
    unit = step.symbol.unit(system, book)
    return {
        "symbol": step.symbol.text,
        "label": step.label,
        "equation": step.equation,
        "with_numbers": step.with_numbers(system, book),
        "value": plain_value(step.value, unit),
        "unit": unit.symbol,
        "formula": step.formula,
        "reference": reference(step.formula),
    }
