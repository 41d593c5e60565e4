"""Prints a calculation for people: a summary, or every result."""

from collections.abc import Iterable
from itertools import groupby

import click

from kb.calc.declare import Listed
from kb.calc.declare.results import Figure
from kb.calc.part_names import candidate_number
from kb.cases.calculation import Calculation
from kb.cases.choices import with_choice_named
from kb.cases.display import Line, result_lines
from kb.cases.sheets.result_tables import listings
from kb.cases.sheets.summary import Summary
from kb.cli.output import print_grid, print_text
from kb.language import joined, msg
from kb.units.formatting import format_figure
from kb.units.known import UnitSystem


def _in_lines(line: Line) -> str:
    """The parts of a value, side by side while they are few."""
    return line.value if len(line.values) <= 2 or not line.values[0][0] else line.value.replace("; ", "\n")


def _print_candidates(lines: list[Line], form: str) -> None:
    """A column to a candidate, best first."""
    header = [msg("Candidate"), *(str(place) for place, _ in enumerate(lines[0].values, 1)), msg("Unit")]
    click.echo()
    print_grid(header, [(line.label, *(text for _, text in line.values), line.unit.label) for line in lines], form)


def _print_lines(calculation: Calculation, every: list[Line], form: str) -> None:
    """A table for each gear and pair, where there are such."""
    ranked = {result.name for result in calculation.kind.results if result.parts is candidate_number}
    single = [line for line in every if line.name not in ranked]
    for place, (section, grouped) in enumerate(groupby(single, key=lambda line: line.within)):
        lines = list(grouped)
        values = [(_in_lines(line) if form == "table" else line.value, line.unit.label) for line in lines]
        if any(line.remark for line in lines):
            last, body = msg("Book's range"), [(a.meaning, *b, a.remark) for a, b in zip(lines, values, strict=True)]
        else:
            last, body = (
                msg("Meaning"),
                [(a.name.rpartition(".")[2], *b, a.meaning) for a, b in zip(lines, values, strict=True)],
            )
        click.echo(nl=bool(place))
        print_grid([section or msg("Result"), msg("Value"), msg("Unit"), last], body, form)
    if candidates := [line for line in every if line.name in ranked]:
        _print_candidates(candidates, form)


def _print_listing(figures: Iterable[Figure], summary: Summary, form: str) -> None:
    """A row to each gear, pair or bearing."""
    lines = result_lines(
        map(with_choice_named, figures), summary.system, summary.calculation.by_the_book, format_figure
    )
    for headings, rows in listings(lines):
        header = [
            joined(", ", filter(None, (f"{heading.label} {heading.symbol}".strip(), part, heading.unit.label)))
            for heading in headings
            for part in heading.parts or [""]
        ]
        click.echo()
        print_grid(["", *header], [(name, *cells) for name, cells in rows], form)


def _print_verdicts(summary: Summary, form: str) -> None:
    if summary.verdict:
        print_text(summary.verdict)
        click.echo()
        bases = list(dict.fromkeys(check.basis for check in summary.weakest if check.basis))
        body = [
            (
                summary.subject(check),
                summary.written(check, check.value),
                summary.limit(check) + (f" [{bases.index(check.basis) + 1}]" if check.basis else ""),
                "✗ " * (not check.is_met) + summary.margin(check),
            )
            for check in summary.weakest
        ]
        print_grid([msg("Check"), msg("Value"), msg("Required"), msg("Margin")], body, form)
        click.echo()
        if bases:
            print_text(joined("; ", (joined(" ", (f"[{place}]", basis)) for place, basis in enumerate(bases, 1))))
            click.echo()
    if summary.unchecked:
        print_text(summary.unchecked)
        click.echo()


def print_calculation(calculation: Calculation, form: str, units: UnitSystem, whole: bool) -> None:
    """A few results are printed as they are. Many come after their verdicts; and unless `whole`, only the main ones."""
    summary, book = Summary(calculation, units), calculation.by_the_book
    is_ranked = any(result.parts is candidate_number for result in calculation.kind.results)
    if summary.is_needed:
        _print_verdicts(summary, form)
    if whole or is_ranked or not summary.is_needed:
        _print_lines(calculation, calculation.lines(units), form)
        for shown in calculation.outcome.drawings(units):
            if isinstance(shown, Listed):
                _print_listing(shown.figures, summary, form)
        return
    _print_lines(calculation, result_lines(summary.main_results, units, book), form)
    for figures in summary.overviews:
        _print_listing(figures, summary, form)
    click.echo()
    print_text(msg("This is a summary. --all shows every result, and --working each step too."))
