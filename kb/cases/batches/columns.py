"""Turns the rows of a user's table into cases.

A column is a key, a numbered part of one (`teeth_1`), or a field of a numbered table (`forces_2_y`).
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias

from kb.calc.declare.inputs import in_base_units, notated, text_value
from kb.calc.declare.keys import NO_PART, Key
from kb.calc.declare.symbols import Symbol
from kb.cases.batches.headings import Headings
from kb.errors import InputError
from kb.files.cells import Cell
from kb.files.decoding import CODE_PAGES, STORED_CODE_PAGES
from kb.files.headers import Column
from kb.files.names import REMARK_COLUMNS
from kb.files.reader import read_sheets
from kb.files.rows import TableRow
from kb.files.sheets import Sheet
from kb.files.tables import Columns, NoHeaderError, table_in, table_of, text_of
from kb.language import joined, msg
from kb.units.known import check_kind
from kb.units.quantities import Number, Quantity
from kb.units.text import is_fraction

Place = tuple[str | int, ...]
_SLASH = re.compile(r"(?<=\d)\s*/\s*(?=-?\d)")
_BLANK_LOAD = msg("is blank, though other rows have it; write 0 if there is no such load")
_SIDES = {"driving": "1", "driven": "2"}


class Target(NamedTuple):
    """Where a column's values go in a case. With `splits`, one cell holds a whole pair or list."""

    path: Place
    key: Key
    splits: bool

    @property
    def copies(self) -> int:
        """How many values a cell with one value gives."""
        return 2 if self.splits and self.key.one_serves_both else 1

    def leaves(self, values: Iterable[Number | str | bool]) -> "Iterator[Leaf]":
        for place, value in enumerate(values):
            yield Leaf((*self.path, place) if self.splits else self.path, self.key, value)


class Leaf(NamedTuple):
    """A value and its place in a case. A number is in base units, and may be an array with an element to a row."""

    path: Place
    key: Key
    value: Number | str | bool


def target_of(name: str, keys: Sequence[Key]) -> Target | None:
    for key in keys:
        if name == key.name and not key.fields:
            return Target((key.name,), key, key.shape != "one")
    for key in keys:
        rest = name.removeprefix(f"{key.name}_")
        if rest == name or key.shape == "one":
            continue
        if key.shape == "table":
            if inner := target_of(rest, key.fields):
                return inner._replace(path=(key.name, *inner.path))
        elif found := re.fullmatch(r"([1-9]\d{0,2})(?:_(.+))?", _SIDES.get(rest, rest)):
            place = (key.name, int(found[1]) - 1)
            if not key.fields and not found[2]:
                return Target(place, key, False)
            if key.fields and (inner := target_of(found[2] or key.fields[0].name, key.fields)):
                return inner._replace(path=(*place, *inner.path))
    return None


def _items(cell: Cell, column: Column) -> list[Cell]:
    """The values in a cell such as `16/36`, `16; 36` or `[16, 36]`."""
    if not isinstance(cell, str):
        return [cell]
    listed = re.split(r"\s*(?:[;:]|,\s+)\s*", cell.strip("[]"))
    items = [item for part in listed for item in ([part] if is_fraction(part) else _SLASH.split(part))]
    if cell.startswith("[") and len(items) == 1:
        items = items[0].split(",")
    if not all(items):
        raise InputError(msg("has an empty value in its list"), column.name)
    # A quote on one side only is the sign of inches or minutes.
    return [item.strip("\"' ") if item.lstrip()[:1] in "\"'" else item.strip() for item in items]


class CaseTable:
    """A table whose columns are keys of a case.

    In one that a case file of version 1 names, a blank load is zero and a number such as 490.332 is a decimal.
    """

    def __init__(
        self, source: Path | Columns, keys: Sequence[Key], encoding: str | None = None, version_1: bool = False
    ) -> None:
        self.keys, self._headings, self._version_1 = keys, Headings(keys), version_1
        sheets: Sequence[Sheet] = ()
        if isinstance(source, Path):
            sheets = read_sheets(source, self._is_known, encoding, STORED_CODE_PAGES if version_1 else CODE_PAGES)
        try:
            self.table = (
                table_of(source, self._is_known, self._is_numeric)
                if isinstance(source, Columns)
                else table_in(sheets, source.name, self._is_known, self._is_numeric)
            )
            self.targets = [self._checked_target(column, source.name) for column in self.table.columns]
        except InputError as error:
            advice = [self._headings.advice()] * isinstance(error, NoHeaderError)
            notices = (joined(": ", (source.name, notice)) for sheet in sheets for notice in sheet.notices)
            raise InputError(joined("; ", (error.cause, *advice, *notices)), error.field) from None
        self.warnings = [joined(": ", (source.name, warning)) for warning in self.table.warnings]
        if not self.table.size:
            raise InputError(msg("has a header but no rows"), source.name)
        self._loads = {} if version_1 else dict(self._filled_loads())

    def _target(self, heading: str) -> Target | None:
        name = None if heading in REMARK_COLUMNS else self._headings.name_of(heading)
        return target_of(heading, self.keys) or (target_of(name, self.keys) if name else None)

    def _is_known(self, heading: str) -> bool:
        return self._target(heading) is not None

    def _is_numeric(self, heading: str) -> bool:
        return (target := self._target(heading)) is not None and target.key.kind is not None

    def _checked_target(self, column: Column, file: str) -> Target | None:
        target = self._target(column.name)
        if target is None and column.name not in (*REMARK_COLUMNS, "version"):
            raise self._headings.unknown(column.name, file)
        if target and column.unit and target.key.kind:
            check_kind(column.unit, target.key.kind, msg("{file}, column {column}", file=file, column=column.name))
        return target

    def _filled_loads(self) -> Iterator[tuple[int, list[int]]]:
        """Each column of loads that some row fills, with the columns that show that a row has need of it."""
        targets = {index: target for index, target in enumerate(self.targets) if target}
        for index, (path, key, _) in targets.items():
            if key.is_load_part and any(set(block.column(index)) != {""} for block in self.table.blocks):
                within = path[: path.index(key.name)]
                beside = {at: other for at, other in targets.items() if other.path[: len(within)] == within}
                yield index, [at for at, other in beside.items() if within or other.key.is_load_part]

    def blank_loads(self, column: Callable[[int], Sequence[Cell]]) -> Iterator[tuple[int, InputError]]:
        """The place of each row whose blank load would be taken as zero. `column` gives the rows' cells."""
        for index, partners in self._loads.items():
            if "" in (cells := column(index)):
                error = InputError(_BLANK_LOAD, self.table.columns[index].name)
                rows = enumerate(zip(cells, *map(column, partners), strict=True))
                yield from ((place, error) for place, row in rows if row[0] == "" and set(row) != {""})

    def _number(self, cell: Cell, column: Column, symbol: Symbol) -> float:
        return self.table.number(cell, column, symbol.kind, symbol.least, is_stored=self._version_1)

    def _value(self, item: Cell, column: Column, key: Key) -> float | str | bool:
        if key.symbol is None:
            return text_value(key, text_of(item, column), column.name)
        return str(item) if notated(key, item, column.name) else self._number(item, column, key.symbol)

    def values(self, cell: Cell, column: Column, target: Target) -> tuple[float | str | bool, ...]:
        """The values of a cell, as text or as numbers in base units. A notation such as `6/8 DP` stays text."""
        if cell == "":
            return ()
        if target.copies == 1 and notated(target.key, cell, column.name):
            return (str(cell),)
        key, items = target.key, _items(cell, column) if target.splits else [cell]
        values = tuple(self._value(item, column, key) for item in items)
        return values * target.copies if len(values) == 1 else values

    def leaves(self, row: TableRow) -> Iterator[Leaf]:
        """Each value of a row, with its place in the case."""
        if row.fault:
            raise InputError(row.fault)
        for _, error in self.blank_loads(lambda index: [row.cells[index]]):
            raise error
        for cell, column, target in zip(row.cells, self.table.columns, self.targets, strict=True):
            if target:
                yield from target.leaves(self.values(cell, column, target))


_Node: TypeAlias = "dict[str | int, _Node | Quantity | Number | str | bool]"


def case_from_leaves(leaves: Iterable[Leaf]) -> dict[str, object]:
    """The case that the leaves make up, with its numbers as quantities."""
    return nest_values(
        (path, key, value if key.kind is None or isinstance(value, str) else in_base_units(value, key.kind))
        for path, key, value in leaves
    )


def nest_values(leaves: Iterable[tuple[Place, Key, Quantity | Number | str | bool]]) -> dict[str, object]:
    """The values at their places, in tables and lists."""
    case: _Node = {}
    may_lack_a_part = []
    for path, key, value in leaves:
        node = case
        for step in path[:-1]:
            inner = node.setdefault(step, {})
            if not isinstance(inner, dict):
                raise InputError(msg("is given twice"), key.name)
            node = inner
        if path[-1] in node:
            raise InputError(msg("is given twice"), key.name)
        node[path[-1]] = value
        if key.either_alone and isinstance(path[-1], int):
            may_lack_a_part.append(node)
    for pair in may_lack_a_part:
        for place in (0, 1):
            pair.setdefault(place, NO_PART)
    return {str(name): _with_lists(node, str(name)) for name, node in case.items()}


def _with_lists(node: object, name: str) -> object:
    if not isinstance(node, dict):
        return node
    if not any(isinstance(step, int) for step in node):
        return {step: _with_lists(child, step) for step, child in node.items()}
    for place in range(len(node)):
        if place not in node:
            raise InputError(msg("is blank, though a later one is given"), f"{name}_{place + 1}")
    return [_with_lists(node[place], name) for place in range(len(node))]
