"""The scales, ticks, pens and spots that all charts share."""

from collections.abc import Iterator, Mapping, Sequence
from math import ceil, cos, floor, log10, sin, tau
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.svg import COLOURS, DASHES, FAINT, GREY, line, points, tag, text
from kb.units.formatting import localised_number

LETTER = 7.8  # the width of a letter or a digit, roughly
# Paul Tol's muted colours follow Okabe and Ito's.
PALETTE = (*COLOURS, "#88ccee", "#882255", "#999933", "#332288", "#ddcc77", "#aa4499")


class Scale(NamedTuple):
    """Lays values from `low` to `high` between two places on the page."""

    low: float
    high: float
    start: float
    end: float

    def place(self, value: float) -> float:
        return self.start + (self.end - self.start) * (value - self.low) / (self.high - self.low)


def _round_ticks(low: float, high: float) -> list[float]:
    """Round values that span the range."""
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-30):
        high = low + (abs(low) or 1)
    size = 10 ** floor(log10((high - low) / 5))
    step = next(size * factor for factor in (1, 2, 5, 10) if (high - low) / (size * factor) <= 6)
    return [step * n for n in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1)]


def labelled_ticks(values: Sequence[float]) -> dict[float, str]:
    """Round values that span `values`, with digits enough to differ. Counts and years get whole ones.

    >>> list(labelled_ticks([1939, 1941]).values())
    ['1939', '1940', '1941']
    """
    low, high = min(values), max(values)
    if all(float(value).is_integer() for value in values) and high - low < 5 and abs(low) < 1e9:
        return {tick: str(tick) for tick in range(int(low), int(max(high, low + 1)) + 1)}
    ticks = _round_ticks(low, high)
    digits = ceil(log10(max(map(abs, ticks)))) - floor(log10(ticks[1] - ticks[0])) + 1
    return {tick: localised_number(tick, max(digits, 4)) for tick in ticks}


def level_rules(ticks: Mapping[float, str], up: Scale, left: float, right: float) -> Iterator[Markup]:
    """A rule across the plot at each tick of the upright axis, with its label on the left."""
    for tick, words in ticks.items():
        y = up.place(tick)
        yield line(left, y, right, y, FAINT if tick else GREY)
        yield text(left - 6, y + 4, words, "end")


def colour_of(series: int) -> str:
    return PALETTE[series % len(PALETTE)]


def spot(x: float, y: float, series: int, *children: Markup, radius: float = 5) -> Markup:
    """A point, whose shape tells its series from the others in print."""
    style: dict[str, str | float] = {"fill": colour_of(series), "fill_opacity": 0.75}
    if (corners := (0, 3, 4, 5)[series % 4]) == 0:
        return tag("circle", *children, cx=x, cy=y, r=radius * 0.85, **style)
    turns = (tau * corner / corners for corner in range(corners))
    outline = ((x + 1.15 * radius * sin(turn), y - 1.15 * radius * cos(turn)) for turn in turns)
    return tag("polygon", *children, points=points(outline), **style)


def pen(series: int) -> dict[str, str | float]:
    return {"stroke": colour_of(series), "stroke_width": 2, "stroke_dasharray": DASHES[series % len(DASHES)]}
