"""Labels and aligned tables of the command line. It prints nothing."""

import textwrap
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from kb.answers.figures import Heading, converted
from kb.language import msg, say
from kb.units.formatting import as_text, labelled
from kb.units.known import UNITS

WIDTH = 100
_WIDEST_IN_A_BLOCK = 26  # a longer cell is wrapped
Column = Sequence[str]


def unit_label(unit: str | None) -> str:
    return UNITS[unit or ""].label


def _fitted(columns: Sequence[Column]) -> list[int]:
    """The widths that fit the terminal. The widest columns are narrowed, first those that lose no whole word by it."""
    widths = [min(max(len(line) for cell in column for line in cell.split("\n")), WIDTH) for column in columns]
    excess = sum(widths) + 2 * (len(widths) - 1) - WIDTH
    if excess <= 0:
        return widths
    words = [max(map(len, " ".join(column).replace("\n", " ").split(" "))) for column in columns]
    for _ in range(excess):
        wide = [place for place, width in enumerate(widths) if width > 6]
        if wide:
            widths[max(wide, key=lambda place: (widths[place] > words[place], widths[place]))] -= 1
    return widths


def wrapped(text: str, width: int) -> list[str]:
    """The lines of a text, none longer than `width`. A name with a hyphen is broken only if no line holds it.

    >>> wrapped("a tapered-roller", 8), wrapped("see nati-8", 9)
    (['a', 'tapered-', 'roller'], ['see', 'nati-8'])
    """
    lines: list[str] = []
    for line in text.split("\n"):
        has_long_word = any(len(word) > width for word in line.split())
        lines += textwrap.wrap(line, width, break_on_hyphens=has_long_word) if len(line) > width else [line]
    return lines


def column_blocks(columns: Sequence[Column], names: Column) -> list[list[Column]]:
    """Columns in as many blocks as the terminal needs. Each block starts with the `names` of the rows."""

    def width(column: Column, most: int) -> int:
        return min(max(len(line) for cell in column for line in as_text(cell).split("\n")), most)

    blocks: list[list[Column]] = []
    room = 0
    for column in columns:
        needed = 2 + width(column, _WIDEST_IN_A_BLOCK)
        if not blocks or needed > room:
            blocks.append([names])
            room = WIDTH - width(names, WIDTH // 2)
        blocks[-1].append(column)
        room -= needed
    return blocks


def terminal_lines(header: Sequence[str], body: Sequence[Sequence[object]]) -> Iterable[str]:
    """An aligned table no wider than WIDTH, with numbers to the right. An empty header is left out."""
    texts = [[as_text(cell) for cell in row] for row in body]
    table = [[say(label) for label in header], *texts] if header else texts
    columns = range(len(table[0]) if table else 0)
    widths = _fitted([[row[i] for row in table] for i in columns])
    right = [all(row[i] is None or type(row[i]) in (int, float) for row in body) for i in columns]
    if header:
        table.insert(1, ["─" * width for width in widths])
    for row in table:
        for parts in zip_longest(*map(wrapped, row, widths), fillvalue=""):
            cells = (f"{part:{'>' if right[i] else '<'}{widths[i]}}" for i, part in enumerate(parts))
            yield "  ".join(cells).rstrip()


def with_label(value: object, unit: str) -> str:
    """A value and its unit, for people."""
    return labelled(as_text(value), UNITS[unit])


def converted_facts(facts: Sequence[tuple[Heading, object]], system: str) -> list[tuple[Heading, object, str]]:
    """Those that have a value, each with its unit."""
    return [(heading, *converted(value, heading.unit, system)) for heading, value in facts if value is not None]


def facts_for_people(facts: Sequence[tuple[Heading, object]], system: str) -> list[list[str]]:
    """The label and the value of each fact that has one."""
    shown = converted_facts(facts, system)
    return [[heading.label, with_label(heading.for_people(value), unit)] for heading, value, unit in shown]


def warning_line(text: str) -> str:
    return say(msg("Warning: {text}", text=text))
