"""Rows of the datasets, and their values as quantities."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, TypedDict, TypeVar, cast

from kb.catalog.dictionary import field_names, fields
from kb.catalog.prose import with_prose
from kb.errors import not_found
from kb.language import Message, bilingual, joined, msg
from kb.store.connection import query, remembered

if TYPE_CHECKING:
    from kb.store.rows import ErratumRow, FigureRow, Records, Select
    from kb.units.quantities import Quantity


def _select(dataset: str, /, **equal: object) -> Sequence[Mapping[str, object]]:
    """The rows of a dataset whose fields have those values, in order."""
    known = field_names(dataset)
    for name in equal:
        if name not in known:
            raise not_found(msg("field"), name, fields(dataset))
    condition = " and ".join(f'"{name}" is ?' for name in equal) or "true"
    rows = query(f'select * from "{dataset}" where {condition} order by rowid', list(equal.values()))
    return with_prose(dataset, rows)


@remembered
def _records(dataset: str) -> Mapping[object, Mapping[str, object]]:
    """Every row of a dataset by id. The rows are shared, so callers must not change them."""
    return {row["id"]: row for row in _select(dataset)}


# SQLite's rows have no types. The tables and these signatures are both made from the models.
select = cast("Select", _select)
records = cast("Records", _records)


def unit_of(dataset: str, row: Mapping[str, object], field: str) -> str:
    """The unit of a value: its field's or, in the datasets where each row has its own, the row's."""
    about = fields(dataset)[field]
    return about.unit or (str(row.get("unit") or "") if about.type == "float" else "")


def quantity(value: float, unit: str) -> Quantity:
    """A new one each time, since pint changes them in place. Pint is loaded only now."""
    from kb.units.quantities import make

    return make(value, unit)


def optional_quantity(value: float | None, unit: str) -> Quantity | None:
    return None if value is None else quantity(value, unit)


@remembered
def _figures_by_field(dataset: str, record: str) -> dict[str, list[FigureRow]]:
    found: dict[str, list[FigureRow]] = {}
    for figure in select("figures", dataset=dataset, record=record):
        found.setdefault(figure["field"], []).append(figure)
    return found


def figures_of(dataset: str, record: str, field: str) -> list[FigureRow]:
    """Every place where the sources give a value."""
    return _figures_by_field(dataset, record).get(field, [])


def _figure(cell: str) -> FigureRow:
    return select("figures", id=cell)[0]


def source_title(source: str) -> str:
    return records("sources")[source]["short_title"]


def cite(figure: FigureRow) -> Message:
    """Where a figure stands, in words."""
    table = records("source_tables")[figure["table_id"]]
    source = source_title(table["source"])
    if figure["line"] is None:
        return joined(", ", (source, table["number"]))
    return msg("{source}, {table}, line {line}", source=source, table=table["number"], line=figure["line"])


@remembered
def errata_by_cell() -> dict[str, ErratumRow]:
    """The erratum of each cell that has one, by the id of its figure."""
    return {
        f"{erratum['table_id']}/{cell}": erratum
        for erratum in records("errata").values()
        for cell in (erratum["cells"] or "").split()
    }


def live_errata() -> list[ErratumRow]:
    """The errata that stand. A withdrawn one keeps its row, since users may cite it."""
    return [erratum for erratum in records("errata").values() if not erratum["withdrawn"]]


@remembered
def unusable() -> dict[tuple[str, str, str], ErratumRow]:
    """The erratum of each value that is too wrong to calculate with, by its dataset, record and field."""
    figures = ((_figure(cell), erratum) for cell, erratum in errata_by_cell().items() if erratum["unusable"])
    return {(figure["dataset"], figure["record"], figure["field"]): erratum for figure, erratum in figures}


def unusable_warning(erratum: ErratumRow) -> Message:
    figure = _figure(f"{erratum['table_id']}/{(erratum['cells'] or '').split()[0]}")
    tractor = records("tractors")[str(records(figure["dataset"])[figure["record"]]["tractor"])]
    return msg(
        "the printed ratios of the {tractor} are wrong, and no calculation uses them; see erratum {erratum}",
        tractor=bilingual(tractor["name"], tractor["name_ru"]),
        erratum=erratum["id"],
    )


def unusable_warnings(dataset: str) -> list[Message]:
    """What a reader of a whole dataset should know."""
    return list(
        dict.fromkeys(unusable_warning(erratum) for (name, *_), erratum in unusable().items() if name == dataset)
    )


def subject_of(erratum: ErratumRow) -> str:
    """What an erratum is of: its cells, its bearings, or else its kind."""
    return erratum["cells"] or erratum["bearings"] or erratum["kind"]


class _Ranged(TypedDict):
    over: float
    up_to: float


_RangedRow = TypeVar("_RangedRow", bound=_Ranged)


def in_range(rows: Iterable[_RangedRow], size_mm: float) -> _RangedRow | None:
    """The first row whose range, from over its lower bound up to and including its upper one, holds the size."""
    return next((row for row in rows if row["over"] < size_mm <= row["up_to"]), None)
