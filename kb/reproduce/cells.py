"""Recomputes each cell of the source tables, and gives it a verdict."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from kb.calc.working import Step, recording, steps_of
from kb.catalog.dictionary import system_for
from kb.catalog.reader import Address, MissingInput
from kb.catalog.records import errata_by_cell, figures_of, records
from kb.catalog.source_tables import source_table
from kb.errors import InputError
from kb.language import joined, msg
from kb.reproduce import rounding, tolerances
from kb.reproduce.recipes import Working, recipe_for
from kb.store.connection import remembered
from kb.store.printed import Printed, read_printed
from kb.store.rows import FigureRow
from kb.units.known import UNITS, in_system, to_system
from kb.units.quantities import magnitude

VERDICTS = {
    "given": msg("an input or a measurement: nothing to compute"),
    "reproduced": msg("computed from other cells, and within tolerance"),
    "calibrated": msg("used to infer a lost input, or read from uncertain OCR text, so its agreement proves nothing"),
    "discrepant": msg("out of tolerance; its erratum says what is known of the cause"),
    "missing-input": msg("cannot be computed, because the source omits one of its inputs"),
    "lost": msg("unreadable in our copy"),
}
AGREEING = ("reproduced", "calibrated")
COMPUTED = (*AGREEING, "discrepant")
# Why a computed cell is no check of its own.
DEPENDENCES = {
    "product": msg("it is a product, quotient or resultant of other cells"),
    "repeat": msg("it repeats the result of another cell"),
    "lookup": msg("it is looked up in a catalogue, not calculated"),
    "consistency": msg(
        "its source may have calculated one figure from the other, so agreement shows only that they are consistent"
    ),
    "outside-input": msg("the form of its formula is inferred, and an input is from another source"),
    "fitted": msg("an input, or its own digits, were chosen to fit it"),
}
PUBLIC_FIELDS = (
    *("table", "row", "column", "printed", "printed_value", "computed", "unit", "verdict", "cause", "note"),
    *("independent", "dependence", "evidence"),
)


@dataclass(frozen=True)
class Cell:
    """A cell of a source table. `computed` and `tolerance` are in the printed unit."""

    table: str
    row: str
    column: str
    verdict: str
    printed: str | None = None
    printed_value: float | None = None
    computed: float | None = None
    unit: str | None = None
    cause: str | None = None
    note: str | None = None
    inferred: str | None = None
    tolerance: float | None = None
    formulas: tuple[str, ...] = ()
    inputs: Mapping[Address, float | str] = field(default_factory=dict, repr=False)
    dependence: str | None = None
    evidence: str | None = None

    @property
    def independent(self) -> bool | None:
        """Whether a computed cell is a check of its own. `dependence` says why not."""
        return self.dependence is None if self.verdict in COMPUTED else None

    @property
    def id(self) -> str:
        return f"{self.table}/{self.row}/{self.column}"

    @property
    def shown(self) -> str:
        """The printed text; for a lost cell, what we infer in brackets, or dots."""
        return self.printed or (f"[{self.inferred}]" if self.inferred else "…")

    def system(self, asked: str) -> str:
        """The system of units that it is shown in when `asked` is asked for."""
        figure = records("figures").get(self.id)
        return system_for(figure["dataset"], figure["field"], asked) if figure else asked

    def unit_in(self, system: str) -> str:
        return in_system(self.unit or "", self.system(system)).symbol

    def converted(self, value: float, system: str) -> float:
        """A figure of this cell, from the printed unit into `unit_in(system)`."""
        return to_system(value, self.unit or "", self.system(system))

    @property
    def shows_unit(self) -> bool:
        """Whether the printed text has its own unit, as 12°57′ does."""
        return "°" in self.shown

    @property
    def rounded_difference(self) -> float | None:
        """As it is published, and never a negative zero."""
        return None if self.difference is None else round(self.difference, 2) + 0.0

    @property
    def difference(self) -> float | None:
        """Computed less printed, in per cent of the printed value."""
        if self.computed is None or not self.printed_value:
            return None
        return 100 * (self.computed - self.printed_value) / abs(self.printed_value)


def _printed(figure: FigureRow) -> Printed:
    printed = read_printed(figure["printed"] or "")
    assert printed is not None
    return printed


def _target(figure: FigureRow) -> Address:
    return Address(figure["dataset"], figure["record"], figure["field"])


def _work_out(figure: FigureRow, work: Working) -> float | None:
    recipe = recipe_for(_target(figure))
    result = recipe(work) if recipe else None
    return None if result is None else float(magnitude(result, figure["unit"] or ""))


def working_of(figure: FigureRow) -> list[Step]:
    """The steps that a cell's recipe recorded, up to the one that it names as the cell's."""
    with recording() as uses:
        _work_out(figure, work := Working(_target(figure)))
    return work.up_to_result(steps_of(uses))


def rounding_band(cell: Cell) -> float | None:
    """How far three-figure rounding may carry a slide-rule result, in the printed unit. Other cells have no band."""
    if cell.verdict not in COMPUTED or cell.computed is None:
        return None
    figure, factor = records("figures")[cell.id], UNITS[cell.unit or ""].factor
    with recording() as uses:
        _work_out(figure, work := Working(_target(figure)))
    if tolerances.share(figure, work.formulas[-1]) != tolerances.SLIDE_RULE_TOLERANCE:
        return None
    if steps := work.up_to_result(steps_of(uses)):
        # In a pair of equal gears a later step has the same value, but comes by other steps.
        uses = uses[: next(place for place, use in enumerate(uses, 1) if use is steps[-1].use)]
    deviation = rounding.deviation(cell.computed * factor, uses, _printed(figure).step * factor)
    return rounding.STANDARD_DEVIATIONS * deviation / factor


def is_within_band(cell: Cell) -> bool:
    if (band := rounding_band(cell)) is None or cell.computed is None or cell.printed_value is None:
        return False
    return abs(cell.computed - cell.printed_value) <= band


def _is_printed_before(figure: FigureRow) -> bool:
    places = (other for other in figures_of(*_target(figure)) if other["row_id"] and other["printed"])
    return next(places, figure)["id"] != figure["id"]


@remembered
def _calibrating() -> dict[str, FigureRow]:
    """For each cell that an input was inferred from, that input's figure."""
    return {cell: figure for figure in records("figures").values() for cell in (figure["calibrates"] or "").split()}


def recompute(figure: FigureRow, changes: Mapping[Address, float] | None = None, *, shares: bool = False) -> Cell:
    """The cell of one figure. `changes` stand in for inputs, to try an explanation. `shares` is as in `Working`."""
    target = _target(figure)
    work = Working(target, changes, shares)
    computed = tolerance = cause = inferred_text = evidence = None
    dependence: str | None = None
    verdict, notes = "given", [figure["note"]]
    try:
        computed = _work_out(figure, work)
    except MissingInput as missing:
        verdict = "missing-input"
        notes.append(msg("Needs {what}.", what=missing.what))
    except InputError as error:
        raise InputError(msg("cannot be computed from the data: {cause}", cause=error.message), figure["id"]) from None

    if figure["printed"] is None:
        verdict = "lost"
        if figure["origin"] == "inferred":
            value = records(target.dataset)[target.record][target.field]
            inferred_text = f"{value:g}" if isinstance(value, float) else str(value)
            notes.insert(0, msg("Inferred: {value}.", value=inferred_text))
    elif computed is not None and figure["printed_value"] is not None:
        tolerance = tolerances.tolerance(figure, _printed(figure), work.formulas[-1])
        dependence = work.dependence or ("repeat" if _is_printed_before(figure) else None)
        if abs(computed - figure["printed_value"]) > tolerance * (1 + 1e-9):
            verdict, evidence = "discrepant", "none"
            if erratum := errata_by_cell().get(figure["id"]):
                cause, evidence, notes = erratum["cause"], erratum["evidence"], [erratum["note"], *notes]
        elif inferred := _calibrating().get(figure["id"]):
            verdict, dependence = "calibrated", "fitted"
            notes.append(msg("Used to settle {dataset}/{record}/{field}.", **inferred))
        else:
            verdict = "reproduced"
    return Cell(
        table=figure["table_id"],
        row=figure["row_id"] or "",
        column=figure["column_id"] or "",
        verdict=verdict,
        printed=figure["printed"],
        printed_value=figure["printed_value"],
        computed=computed,
        unit=figure["unit"],
        cause=cause,
        note=joined(" ", filter(None, notes)) or None,
        inferred=inferred_text,
        tolerance=tolerance,
        formulas=tuple(dict.fromkeys(work.formulas)),
        inputs={} if computed is None else work.used,
        dependence=dependence,
        evidence=evidence,
    )


def _with_repeats(cells: Iterable[Cell]) -> Iterator[Cell]:
    """Mark a cell that has an earlier one's result from the same numbers, as the two gears of an even pair do."""
    seen = set()
    for cell in cells:
        if cell.verdict not in COMPUTED or cell.computed is None:
            yield cell
            continue
        numbers = sorted(value for value in cell.inputs.values() if not isinstance(value, str))
        calculation = (cell.formulas[-1], f"{abs(cell.computed):.9g}", *numbers)
        yield replace(cell, dependence="repeat") if cell.independent and calculation in seen else cell
        seen.add(calculation)


def _with_rounding(cell: Cell) -> Cell:
    """Rounding is a cause that needs no erratum to find it. Errata that give it are held to the band by the check."""
    is_open = cell.verdict == "discrepant" and cell.cause is None
    return replace(cell, cause="rounding", evidence="weak") if is_open and is_within_band(cell) else cell


@remembered
def _cells_of(table_id: str) -> tuple[Cell, ...]:
    table = records("source_tables")[table_id]
    if table["lost"]:
        return (Cell(table_id, "body", "all", "lost", note=table["note"]),)
    figures = records("figures").values()
    cells = (
        recompute(figure, shares=True) for figure in figures if figure["table_id"] == table_id and figure["row_id"]
    )
    return tuple(map(_with_rounding, _with_repeats(cells)))


def reproduce(tables: str | Iterable[str] = ()) -> list[Cell]:
    """Every cell of the tables named, or of all of them, recomputed with the sources' own constants."""
    names = [tables] if isinstance(tables, str) else list(tables) or records("source_tables")
    return [cell for table in dict.fromkeys(source_table(name)["id"] for name in names) for cell in _cells_of(table)]
