"""kb explain."""

from collections.abc import Iterator, Sequence

import click

from kb.answers.explanations import explanation_json
from kb.answers.figures import converted
from kb.catalog.formulas import reference
from kb.catalog.outside_checks import check_text
from kb.catalog.source_tables import whole_names
from kb.cli.layout import with_label
from kb.cli.options import output_options
from kb.cli.output import print_grid, print_json
from kb.cli.working import step_text
from kb.errors import InputError
from kb.language import bilingual, joined, msg, msg_in, term, with_decimal_sign
from kb.reproduce import explain as explaining
from kb.reproduce.cells import DEPENDENCES, VERDICTS
from kb.reproduce.explain import Explanation
from kb.reproduce.layout import printed_text
from kb.store.evidence import evidence_text


def _facts(found: Explanation, units: str) -> Iterator[tuple[str, str]]:
    cell = found.cell

    def shown(value: object) -> str:
        return with_label(*converted(value, cell.unit or "", cell.system(units)))

    table, row, column = (
        bilingual(found.table["title"], found.table["title_ru"]),
        *(bilingual(heading["label"], heading["label_ru"]) for heading in (found.row, found.column)),
    )
    yield msg("Cell"), joined("", (table, ": ", row, "; ", column))
    yield msg("Source"), found.source
    if cell.printed:
        yield msg("Printed"), cell.printed if cell.shows_unit else with_label(cell.printed, cell.unit or "")
    if cell.printed_value is not None and cell.unit_in(units) != (cell.unit or ""):
        yield msg("The same, converted"), with_label(printed_text(cell, units), cell.unit_in(units))
    if found.figure["ocr"]:
        yield msg("OCR reading"), found.figure["ocr"]
    for formula in found.formulas:
        name = joined("; ", (bilingual(formula["name"], formula["name_ru"]), reference(formula["id"])))
        yield msg("Formula"), name if found.working else joined(": ", (name, formula["equation"] or ""))
    for item in found.inputs:
        label = bilingual(item.label, item.label_ru)
        value = with_label(*converted(item.value, item.unit, item.system(units)))
        yield msg("Input"), joined("", (label, " = ", value, " (", term(item.origin), "; ", item.source, ")"))
    for step in found.working:
        yield msg("Step"), joined("\n", (step.label, step_text(step, units, found.in_book_units)))
    if cell.computed is not None:
        difference = "" if cell.difference is None else with_decimal_sign(f" ({cell.difference:+.1f} %)")
        yield msg("Computed"), shown(cell.computed) + difference
    if cell.tolerance:
        yield msg("Tolerance"), f"±{shown(cell.tolerance)}"
    if found.band and cell.verdict == "discrepant":
        yield msg("Rounding"), f"±{shown(found.band)}"
    yield msg("Verdict"), joined(": ", (term(cell.verdict), VERDICTS[cell.verdict]))
    if cell.independent is not None:
        why_not = cell.dependence and joined(": ", (term("no"), DEPENDENCES[cell.dependence]))
        yield msg("Independent"), why_not or term("yes")
    if cell.cause:
        yield msg("Cause"), term(cell.cause)
    if cell.cause and found.erratum:
        yield msg_in("strength", "Evidence"), evidence_text(found.erratum)
    for check in found.outside_checks:
        yield msg("Outside check"), check_text(check, units)
    if cell.note:
        yield msg("Note"), cell.note
    if found.trial and found.erratum:
        yield (
            msg("Trial"),
            msg("{inputs} gives {value}", inputs=found.erratum["trial"], value=shown(found.trial.computed)),
        )
        if found.erratum["breaks"]:
            yield msg("Trial breaks"), found.erratum["breaks"]


def _place(words: Sequence[str]) -> list[str]:
    """The table, row and column, from three names or from a cell's id."""
    names = words[0].split("/", 2) if len(words) == 1 else [*whole_names(words[:2]), *words[2:]]
    if len(names) != 3:
        raise InputError(msg("name a table, a row and a column, as in `kb explain 8 kd-35.2 pressure_1`"))
    return names


@click.command()
@click.argument("table")
@click.argument("row", required=False, metavar="ROW")
@click.argument("column", nargs=-1, metavar="COLUMN")
@output_options
def explain(table: str, row: str | None, column: tuple[str, ...], form: str, units: str) -> None:
    """Show how a cell is computed: inputs with their sources, each step, result and verdict."""
    found = explaining.explain(*_place([table] if row is None else [table, row, *column]))
    if form == "json":
        return print_json(explanation_json(found, units))
    return print_grid([] if form == "table" else [msg("item"), msg("value")], list(_facts(found, units)), form)
