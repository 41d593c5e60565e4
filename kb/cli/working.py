"""Prints the steps of a calculation."""

from collections.abc import Sequence

from kb.calc.working import Step
from kb.catalog.formulas import reference
from kb.cli.layout import WIDTH
from kb.cli.output import print_grid, print_text
from kb.language import joined, msg

_BREAK = "\n    = "


def step_text(step: Step, system: str, book: bool) -> str:
    """On one line, or else with a line for each of its sides."""
    line = step.line(system, book)
    return f"  {line if len(line) <= WIDTH - 15 else step.line(system, book, between=_BREAK)}"


def print_steps(steps: Sequence[Step], form: str, system: str, book: bool) -> None:
    if form == "md":
        body = [(step.label, step.line(system, book), reference(step.formula)) for step in steps]
        return print_grid([msg("Step"), msg("Working"), msg("Source")], body, form)
    for step in steps:
        print_text(joined("", (step.label, " [", reference(step.formula), "]\n", step_text(step, system, book))))
    return None
