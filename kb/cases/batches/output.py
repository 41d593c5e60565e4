"""Results as a table, with a column for each part of a pair or list."""

import pickle
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import SpooledTemporaryFile, gettempdir
from typing import IO, TextIO, TypeAlias

import numpy as np

from kb.calc.declare.keys import part_name
from kb.calc.declare.results import Figure
from kb.cases.batches.results import BlockResults, RowTexts, Values, per_row
from kb.cases.display import Plain
from kb.files.atomic import writing_to
from kb.files.csv_columns import Figures, csv_text
from kb.files.spreadsheets import DoubtfulRow, heading, write_csv
from kb.language import LANGUAGES, current_language, joined, msg, say
from kb.units.known import UNITS

_IN_MEMORY = 16 * 2**20
_Column: TypeAlias = Figures | Sequence[Plain]


def _cells(column: _Column) -> Sequence[Plain]:
    return per_row(column, len(column)) if isinstance(column, np.ndarray) else column


def _column(size: int, pieces: Sequence[tuple[list[int], Values]]) -> _Column:
    """A column with each piece's values at its places, and blanks elsewhere."""
    if not any(isinstance(values, str | RowTexts) for _, values in pieces):
        figures = np.full(size, np.nan)
        for places, values in pieces:
            figures[places if len(places) < size else slice(None)] = values
        return figures
    cells: list[Plain] = [None] * size
    for places, values in pieces:
        for place, cell in zip(places, per_row(values, len(places)), strict=True):
            cells[place] = cell
    return cells


def _label(figure: Figure, part: int, unit: str) -> str:
    """A result's heading in the reader's language. `part` is counted from 1, and is 0 for a single value."""
    parts = [part_name(figure.result.parts, part - 1) or str(part)] if part else []
    text = say(joined(", ", (*figure.within, figure.result.label, *parts)))
    own_unit = figure.result.symbol and figure.result.symbol.own_unit
    return heading(text[0].upper() + text[1:], say((own_unit or UNITS[unit]).label))


class OutputTable:
    """The last row may bring a new column, so the blocks wait in `store` until the header is known."""

    def __init__(self, store: IO[bytes]) -> None:
        self._store, self._blocks = store, 0
        self._label_names: list[str] = []
        self._headings: dict[str, dict[str, None]] = {}  # by result, so that the parts of one stand together
        self._labels = {"row": say(msg("Row")), "error": say(msg("Error")), "warnings": say(msg("Warnings"))}
        self._labels |= {"name": say(msg("Name")), "note": say(msg("Note"))}

    def add(self, block: BlockResults) -> None:
        pieces: dict[str, list[tuple[list[int], Values]]] = {}
        for places, results, declared in block.groups:
            for name, (values, unit) in results.items():
                for part, item in enumerate(values, 1) if isinstance(values, list) else [(0, values)]:
                    title = heading(f"{name}_{part}" if part else name, unit)
                    pieces.setdefault(title, []).append((places, item))
                    self._headings.setdefault(name, {})[title] = None
                    if name in declared and title not in self._labels:
                        self._labels[title] = _label(declared[name], part, unit)
        size = len(block.numbers)
        figures = {name: _column(size, found) for name, found in pieces.items()}
        translated = {texts: "; ".join(map(say, texts)) or None for texts in set(block.warnings)}
        errors = [str(say(block.errors[place])) if place in block.errors else None for place in range(size)]
        columns = (
            [block.numbers, *block.labels.values()],
            figures,
            [errors, [translated[texts] for texts in block.warnings]],
        )
        with writing_to(Path(gettempdir())):
            pickle.dump(columns, self._store)
            self._store.flush()
        self._blocks += 1
        self._label_names = list(block.labels)

    @property
    def _result_names(self) -> list[str]:
        return list(dict.fromkeys(title for titles in self._headings.values() for title in titles))

    @property
    def header(self) -> list[Plain]:
        return ["row", *self._label_names, *self._result_names, "error", "warnings"]

    def columns_by_block(self) -> Iterator[list[_Column]]:
        self._store.seek(0)
        for _ in range(self._blocks):
            before, figures, after = pickle.load(self._store)
            blank = np.full(len(before[0]), np.nan)
            yield [*before, *(figures.get(name, blank) for name in self._result_names), *after]

    def __iter__(self) -> Iterator[list[Plain]]:
        """The header, then the rows."""
        yield self.header
        for columns in self.columns_by_block():
            yield from map(list, zip(*map(_cells, columns), strict=True))

    def for_workbook(self) -> Iterator[Sequence[object]]:
        """In English the header has the names of CSV, which programs read."""
        rows = iter(self)
        names = next(rows)
        yield names if current_language() == LANGUAGES[0] else [self._labels.get(str(name), name) for name in names]
        yield from (DoubtfulRow(row) if row[-2] or row[-1] else row for row in rows)

    def write_csv(self, file: TextIO) -> None:
        write_csv(file, [self.header])
        file.writelines(map(csv_text, self.columns_by_block()))


@contextmanager
def output_table(blocks: Iterable[BlockResults]) -> Iterator[OutputTable]:
    """A long table is kept in a temporary file, which has no name and so cannot be left behind."""
    with SpooledTemporaryFile(_IN_MEMORY) as store:
        table = OutputTable(store)
        for block in blocks:
            table.add(block)
        yield table
