"""Several gearboxes on one scale: a line for each, with a named dot for each gear."""

from collections.abc import Sequence
from itertools import cycle
from math import ceil, floor, log10
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.svg import COLOURS, FAINT, haloed, line, picture, tag, text
from kb.units.formatting import localised_number

_WIDTH, _MARGIN, _ROW, _LETTER = 400, 20, 74, 7
# The heights of a dot's name over its line, in the order in which they are tried.
_LANES = (-8, 17, -20, 29)
_MOST_TICKS = 9


class Rung(NamedTuple):
    """A doubtful one is drawn hollow. `value` is above zero."""

    name: str
    value: float
    is_doubtful: bool = False


def _ticks(low: float, high: float) -> list[float]:
    """Round values of a logarithmic scale that span the range."""
    powers = range(floor(log10(low)) - 1, ceil(log10(high)) + 2)
    for steps in ((1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1,)):
        every = [step * 10.0**power for power in powers for step in steps]
        first, last = max(tick for tick in every if tick < low), min(tick for tick in every if tick > high)
        ticks = [tick for tick in every if first <= tick <= last]
        if len(ticks) <= _MOST_TICKS:
            break
    return ticks


def ladders(title: str, rows: Sequence[tuple[str, Sequence[Rung]]]) -> Markup:
    """The scale is logarithmic, so equal steps between gears are equal lengths.

    A row with no rungs is left out, and the others keep their colours.
    """
    drawn = [(name, rungs, colour) for (name, rungs), colour in zip(rows, cycle(COLOURS)) if rungs]
    values = [rung.value for _, rungs in rows for rung in rungs]
    ticks, bottom = _ticks(min(values), max(values)), _ROW * len(drawn) + 4

    def across(value: float) -> float:
        return _MARGIN + (_WIDTH - 2 * _MARGIN) * log10(value / ticks[0]) / log10(ticks[-1] / ticks[0])

    parts = [line(across(tick), 0, across(tick), bottom, FAINT) for tick in ticks]
    parts += [text(across(tick), bottom + 15, localised_number(tick, 4)) for tick in ticks]
    for place, (name, rungs, colour) in enumerate(drawn):
        y = _ROW * place + 46
        placed = sorted((across(rung.value), rung) for rung in rungs)
        parts.append(haloed(2, y - 32, name, "start", halo=4, font_weight=600, fill=colour))
        parts.append(line(placed[0][0], y, placed[-1][0], y, colour, stroke_width=2))
        free_from = dict.fromkeys(_LANES, 0.0)
        for x, rung in placed:
            half = _LETTER * len(rung.name) / 2 + 1
            lane = next(
                (lane for lane in _LANES if free_from[lane] <= x - half), min(_LANES, key=free_from.__getitem__)
            )
            free_from[lane] = x + half
            fill = "#fff" if rung.is_doubtful else colour
            parts.append(tag("circle", cx=x, cy=y, r=3.5, fill=fill, stroke=colour, stroke_width=1.5))
            parts.append(text(x, y + lane, rung.name, font_size=12))
    return picture(_WIDTH, bottom + 22, title, *parts)
