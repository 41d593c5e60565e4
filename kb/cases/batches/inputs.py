"""Reads a block of a batch's rows a column at a time, and each different cell of a column once."""

from collections.abc import Container, Hashable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb.cases.batches.columns import CaseTable, Leaf, Target, target_of
from kb.cases.versions import checked_version, implied_in_version_1
from kb.errors import InputError
from kb.files.blocks import Block
from kb.files.cells import Cell, as_given
from kb.files.headers import Column
from kb.language import Message, msg


class _Numbers(NamedTuple):
    """`values` has a line for each row, with the numbers of its cell and then NaN."""

    target: Target
    values: NDArray[np.float64]

    def shapes(self, zero_keys: Container[str]) -> list[Sequence[Hashable]]:
        """What tells rows apart: which numbers they give, and for some keys which are zero."""
        marks = [*np.isnan(self.values).T, *((self.values == 0).T if self.target.key.name in zero_keys else ())]
        return [mark.tolist() for mark in marks if mark.any() and not mark.all()]

    def given(self, places: NDArray[np.intp]) -> Sequence[float | NDArray[np.float64]]:
        first = self.values[places[0]]
        numbers: list[float] = first[~np.isnan(first)].tolist()
        return numbers if places.size == 1 else [self.values[places, part] for part in range(len(numbers))]


class _Texts(NamedTuple):
    target: Target
    values: Sequence[tuple[float | str | bool, ...]]

    def shapes(self, zero_keys: Container[str]) -> list[Sequence[Hashable]]:
        return [self.values]

    def given(self, places: NDArray[np.intp]) -> Sequence[float | str | bool]:
        return self.values[int(places[0])]


class BlockInputs:
    """`labels` are the rows' own names and notes. `errors` has the first fault of each row that cannot be read."""

    def __init__(self, cases: CaseTable, block: Block) -> None:
        self._cases, self._size = cases, len(block)
        hidden = (msg("this row is hidden in the workbook"),)
        self.warnings: list[tuple[str, ...]] = [hidden if place in block.hidden else () for place in range(len(block))]
        self.errors: dict[int, Message] = {place: InputError(fault).message for place, fault in block.faults.items()}
        self.labels: dict[str, list[str]] = {}
        self._columns: list[_Numbers | _Texts] = []
        for index, (column, target) in enumerate(zip(cases.table.columns, cases.targets, strict=True)):
            if target:
                self._columns.append(self._read(*block.distinct(index), column, target))
            else:
                self.labels[column.name] = [str(as_given(cell)) for cell in block.column(index)]
        self._migrate(self.labels.pop("version", ()))
        for place, blank in cases.blank_loads(block.column):
            self.errors.setdefault(place, blank.message)

    def _migrate(self, versions: Sequence[str]) -> None:
        """Give each row of version 1 the keys that it left unsaid of its bearings."""
        texts = [column for column in self._columns if isinstance(column, _Texts)]
        added: dict[str, list[tuple[str, ...]]] = {}
        for place, version in enumerate(versions):
            try:
                if checked_version(version) != 1:
                    continue
            except InputError as error:
                self.errors[place] = error.message
                continue
            given: dict[str, list[object]] = {}
            for column in texts:
                given.setdefault(column.target.key.name, []).extend(column.values[place])
            implied, notes = implied_in_version_1(given)
            self.warnings[place] += tuple(notes)
            for name, value in implied.items():
                if name not in added:
                    added[name] = [()] * self._size
                added[name][place] = (value,)
        for name, values in added.items():
            if target := target_of(name, self._cases.keys):
                self._columns.append(_Texts(target, values))

    def _read(self, cells: Sequence[Cell], of_row: Sequence[int], column: Column, target: Target) -> _Numbers | _Texts:
        if (symbol := target.key.symbol) is None:
            texts = self._values(dict(enumerate(cells)), of_row, column, target)
            return _Texts(target, [texts[at] for at in of_row])
        bare = np.array(self._cases.table.plain_numbers(cells, column, symbol.kind, symbol.least))
        others = {at: cells[at] for at in np.flatnonzero(np.isnan(bare)).tolist()}
        read = self._values(others, of_row, column, target)
        if any(isinstance(value, str) for values in read.values() for value in values):
            # A notation may give other keys too, so rows are computed together only where they have the same.
            return _Texts(target, [read[at] if at in read else (float(bare[at]),) for at in of_row])
        values = np.full((len(cells), max([target.copies, *map(len, read.values())])), np.nan)
        values[:, : target.copies] = bare[:, np.newaxis]
        for at, numbers in read.items():
            values[at, : len(numbers)] = numbers
        return _Numbers(target, values[np.array(of_row)])

    def _values(
        self, cells: dict[int, Cell], of_row: Sequence[int], column: Column, target: Target
    ) -> dict[int, tuple[float | str | bool, ...]]:
        """The values of each cell. Its error goes to the rows that have it."""
        values, errors = {}, {}
        for at, cell in cells.items():
            try:
                values[at] = self._cases.values(cell, column, target)
            except InputError as error:
                values[at], errors[at] = (), error.message
        for place, at in enumerate(of_row if errors else ()):
            if at in errors:
                self.errors.setdefault(place, errors[at])
        return values

    def texts(self, key: str) -> Sequence[tuple[float | str | bool, ...]] | None:
        """What each row gives for a key that is text, if the key has a column, and only one."""
        columns = [column for column in self._columns if column.target.path == (key,)]
        return columns[0].values if len(columns) == 1 and isinstance(columns[0], _Texts) else None

    def alike(self, zero_keys: Container[str], may_differ: str | None = None) -> list[NDArray[np.intp]]:
        """The places of the rows that were read, in sets with the same text, blanks and zeros of `zero_keys`."""
        columns = (column for column in self._columns if column.target.path != (may_differ,))
        shapes = [shape for column in columns for shape in column.shapes(zero_keys)]
        if not shapes and not self.errors:
            return [np.arange(self._size)]
        sets: dict[Hashable, list[int]] = {}
        for place, shape in enumerate(zip(*shapes, strict=True) if shapes else [()] * self._size):
            if place not in self.errors:
                sets.setdefault(shape, []).append(place)
        return [np.array(places) for places in sets.values()]

    def leaves(self, places: NDArray[np.intp]) -> list[Leaf]:
        """The values of rows that are alike. Those of several rows are arrays."""
        return [leaf for column in self._columns for leaf in column.target.leaves(column.given(places))]
