"""Holds the errata to the cells: every discrepancy is explained, and every explanation still holds."""

from collections import Counter
from collections.abc import Iterator, Sequence

from kb.catalog.dictionary import dataset_names
from kb.catalog.reader import Address
from kb.catalog.records import errata_by_cell, live_errata, records
from kb.errors import InputError, quoted
from kb.language import Message, msg, term
from kb.reproduce.cells import AGREEING, COMPUTED, VERDICTS, Cell, is_within_band, recompute, reproduce
from kb.store.causes import CAUSES, GRADES
from kb.store.connection import remembered
from kb.store.rows import ErratumRow
from kb.units.text import read


def trial_changes(erratum: ErratumRow) -> dict[Address, float]:
    """The inputs with which an erratum says that its cells come out as printed."""
    changes = {}
    for change in (erratum["trial"] or "").split():
        place, _, value = change.partition("=")
        dataset, record, field = [*place.split("/", 2), "", ""][:3]
        if dataset not in dataset_names() or field not in records(dataset).get(record, {}):
            raise InputError(
                msg("its trial names no value of the datasets: {change}", change=quoted(change)), erratum["id"]
            )
        changes[Address(dataset, record, field)] = read(value, erratum["id"])[0]
    return changes


def cell_in_trial(cell: Cell) -> Cell | None:
    """The cell recomputed with the trial inputs of its erratum, if that has any."""
    erratum = errata_by_cell().get(cell.id)
    if erratum is None or not erratum["trial"]:
        return None
    return recompute(records("figures")[cell.id], trial_changes(erratum))


def broken_by(erratum: ErratumRow) -> list[str]:
    """The cells of any table that agree, and would not with the erratum's trial."""
    changes, figures = trial_changes(erratum), records("figures")
    touched = (cell for cell in reproduce() if cell.verdict in AGREEING and not changes.keys().isdisjoint(cell.inputs))
    return [cell.id for cell in touched if recompute(figures[cell.id], changes).verdict == "discrepant"]


def _cell_failures(cell: Cell) -> Iterator[Message]:
    erratum = errata_by_cell().get(cell.id)
    if erratum is None:
        if cell.verdict == "discrepant":
            yield msg(
                "{cell}: printed {printed}, computed {computed:.6g}, and no erratum says why",
                cell=cell.id,
                printed=cell.printed,
                computed=cell.computed,
            )
        return
    names = {"cell": cell.id, "erratum": erratum["id"]}
    if cell.verdict != "discrepant":
        yield msg("{cell}: is {verdict}, so erratum {erratum} no longer applies", verdict=term(cell.verdict), **names)
    elif (trial := cell_in_trial(cell)) and trial.verdict == "discrepant":
        yield msg(
            "{cell}: the trial of erratum {erratum} gives {computed:.6g}, not {printed}",
            computed=trial.computed,
            printed=cell.printed,
            **names,
        )
    elif erratum["cause"] == "rounding":
        if not is_within_band(cell):
            yield msg("{cell}: is outside its rounding band, but erratum {erratum} blames rounding", **names)
    elif is_within_band(cell):
        yield msg("{cell}: is inside its rounding band, but erratum {erratum} claims another cause", **names)


def _evidence_failures(erratum: ErratumRow) -> Iterator[Message]:
    """An erratum's grade is counted from what it states, so that must be so."""
    stated, name = (erratum["breaks"] or "").split(), erratum["id"]
    broken = broken_by(erratum) if erratum["trial"] else []
    for cell in broken:
        if cell not in stated:
            yield msg("{cell}: the trial of erratum {erratum} breaks it, and does not say so", cell=cell, erratum=name)
    for cell in stated:
        if cell not in broken:
            yield msg(
                "{cell}: erratum {erratum} says that its trial breaks it, but it does not", cell=cell, erratum=name
            )
    for cell in (erratum["witnesses"] or "").split():
        if recompute(records("figures")[cell]).verdict != "reproduced":
            yield msg("{cell}: is not reproduced, so it cannot confirm erratum {erratum}", cell=cell, erratum=name)


def failures(cells: Sequence[Cell]) -> Iterator[Message]:
    """What `kb reproduce --check` fails on."""
    for cell in cells:
        yield from _cell_failures(cell)
    tables = {cell.table for cell in cells}
    for erratum in live_errata():
        if erratum["table_id"] in tables:
            yield from _evidence_failures(erratum)


def tally(cells: Sequence[Cell]) -> dict[str, int]:
    """The number of cells in all, computed, reproduced and independent, and with each verdict, cause and grade."""
    counts = Counter(value for cell in cells for value in (cell.verdict, cell.cause, cell.evidence))
    return {
        "cells": len(cells),
        "computed": sum(counts[verdict] for verdict in COMPUTED),
        "independent": sum(cell.verdict == "reproduced" for cell in cells if cell.independent),
        **{name: counts[name] for name in (*VERDICTS, *CAUSES, *GRADES)},
    }


def tables_by_source() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for table in records("source_tables").values():
        found.setdefault(table["source"], []).append(table["id"])
    return found


@remembered
def tallies() -> dict[str, dict[str, int]]:
    """The tally of each source table and each source by its id, and of "all". Callers must not change them."""
    groups = {name: [name] for name in records("source_tables")} | tables_by_source()
    groups["all"] = list(records("source_tables"))
    return {name: tally(reproduce(tables)) for name, tables in groups.items()}
