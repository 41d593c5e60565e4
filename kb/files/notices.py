"""Warnings of where a table was not read as its user sees it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from kb.errors import quoted
from kb.files.sheets import Sheet
from kb.language import Message, msg, msg_n

_RUNS_SHOWN = 12


def compact_runs(numbers: Iterable[int]) -> str:
    """Rising numbers as runs.

    >>> compact_runs([3, 5, 6, 7, 10])
    '3, 5–7, 10'
    """
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    shown = [str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs[:_RUNS_SHOWN]]
    return ", ".join(shown + ["…"] * (len(runs) > _RUNS_SHOWN))


def captions_left_out(rows: Sequence[int]) -> Iterator[Message]:
    if rows:
        yield msg_n(
            "{count} row was skipped as a caption: {rows}",
            "{count} rows were skipped as captions: {rows}",
            len(rows),
            rows=compact_runs(rows),
        )


def unseen_parts(sheet: Sheet, rows: Sequence[int], columns: Sequence[str]) -> Iterator[Message]:
    """The warnings for a sheet from which these hidden rows and columns were read."""
    yield from sheet.notices
    if sheet.hidden:
        yield msg("the table was read from the hidden sheet {sheet}", sheet=quoted(sheet.name))
    if rows:
        yield msg_n(
            "{count} hidden or filtered row was read like the others: {rows}",
            "{count} hidden or filtered rows were read like the others: {rows}",
            len(rows),
            rows=compact_runs(rows),
        )
    if columns:
        yield msg_n(
            "{count} hidden column was read like the others: {columns}",
            "{count} hidden columns were read like the others: {columns}",
            len(columns),
            columns=", ".join(columns),
        )
