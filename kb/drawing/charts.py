"""Line and bar charts."""

from collections.abc import Mapping, Sequence
from math import ceil, cos, floor, log10, sin, tau
from textwrap import wrap
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.svg import COLOURS, DASHES, FAINT, INK, line, picture, points, tag, text
from kb.language import msg, say
from kb.units.formatting import localised_number

_WIDTH, _LEAST_LEFT, _TOP, _PLOT_HEIGHT = 480, 62, 28, 210
# The width of a letter or a digit, roughly.
_LETTER = 8


class Chart(NamedTuple):
    """Series of (x, y) points by name. With `categories`, x is an index into them and points are dots.

    `marks` are the points of the user's own case. The series named in `scattered` are points with no line.
    """

    title: str
    x_label: str
    y_label: str
    series: Mapping[str, Sequence[tuple[float, float]]]
    categories: Sequence[str] = ()
    marks: Sequence[tuple[float, float]] = ()
    scattered: Sequence[str] = ()


def round_ticks(low: float, high: float) -> list[float]:
    """Round values that span the range."""
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-30):
        high = low + (abs(low) or 1)
    size = 10 ** floor(log10((high - low) / 5))
    step = next(size * factor for factor in (1, 2, 5, 10) if (high - low) / (size * factor) <= 6)
    return [step * n for n in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1)]


def _spot(x: float, y: float, index: int) -> Markup:
    """A point of a scattered series, whose shape tells it from the others in print."""
    corners = (12, 3, 4)[index % 3]
    outline = [(x + 4.5 * sin(tau * n / corners), y - 4.5 * cos(tau * n / corners)) for n in range(corners)]
    return tag("polygon", points=points(outline), fill=COLOURS[index % len(COLOURS)], fill_opacity=0.7)


def draw(chart: Chart) -> Markup:
    every = [point for series in chart.series.values() for point in series]
    xs, ys = [x for x, _ in every] or [0], [y for _, y in every] or [0]
    x_ticks = list(range(len(chart.categories))) if chart.categories else round_ticks(min(xs), max(xs))
    y_ticks = round_ticks(min(0, *ys), max(0, *ys))
    left = max(_LEAST_LEFT, 10 + _LETTER * max(len(localised_number(y, 4)) for y in y_ticks))
    margin, bottom = 0.4 * bool(chart.categories), _TOP + _PLOT_HEIGHT

    def across(x: float) -> float:
        return left + (_WIDTH - left - 20) * (x - x_ticks[0] + margin) / (x_ticks[-1] - x_ticks[0] + 2 * margin)

    def up(y: float) -> float:
        return bottom - _PLOT_HEIGHT * (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])

    # A category's name is wrapped to its share of the axis.
    letters = max(8, (_WIDTH - left) // len(x_ticks) // _LETTER)
    labels = [wrap(say(name), letters, break_long_words=False) for name in chart.categories]
    labels = labels or [[localised_number(x, 4)] for x in x_ticks]
    below = bottom + 14 * (max(map(len, labels)) - 1)
    parts = [text(4, 14, chart.y_label, "start"), text((_WIDTH + left) / 2, below + 36, chart.x_label)]
    for y in y_ticks:
        rule = line(left, up(y), _WIDTH - 20, up(y), FAINT if y else "#778")
        parts += [rule, text(left - 6, up(y) + 4, localised_number(y, 4), "end")]
    for x, label in zip(x_ticks, labels, strict=True):
        parts.append(line(across(x), bottom, across(x), bottom + 4))
        parts += [text(across(x), bottom + 18 + 14 * row, words) for row, words in enumerate(label)]
    has_legend = len(chart.series) > 1
    for index, (name, series) in enumerate(chart.series.items()):
        colour = COLOURS[index % len(COLOURS)]
        pen: dict[str, str | float] = {
            "stroke": colour,
            "stroke_width": 2,
            "stroke_dasharray": DASHES[index % len(DASHES)],
        }
        placed = [(across(x), up(y)) for x, y in series]
        if name in chart.scattered:
            parts += [_spot(x, y, index) for x, y in placed]
        else:
            parts.append(tag("polyline", points=points(placed), fill="none", **pen))
        parts += [tag("circle", cx=x, cy=y, r=3, fill=colour) for x, y in placed if chart.categories]
        if has_legend:
            x, y = 14 + index % 2 * 235, below + 58 + index // 2 * 18
            sample = tag("line", x1=x, y1=y - 4, x2=x + 28, y2=y - 4, **pen)
            parts += [
                _spot(x + 14, y - 4, index) if name in chart.scattered else sample,
                text(x + 34, y, name, "start"),
            ]
    for x, y in chart.marks:
        parts.append(line(across(x), up(y), across(x), bottom, stroke_dasharray="2 3"))
        parts.append(
            tag("circle", cx=across(x), cy=up(y), r=5, fill="#fff", stroke=INK, stroke_width=2, **{"class": "own"})
        )
    if chart.marks:
        parts.append(text(_WIDTH - 20, 14, f"○ {say(msg('your case'))}", "end"))
    return picture(_WIDTH, below + 46 + has_legend * 18 * ceil(len(chart.series) / 2), chart.title, *parts)


def bars(title: str, values: Mapping[str, float], unit: str) -> Markup:
    """Level bars, each with its value."""
    longest, parts = max(values.values()), []
    for index, (name, value) in enumerate(values.items()):
        y, length = 6 + 26 * index, 300 * value / longest
        parts += [
            text(44, y + 14, name, "end"),
            tag("rect", x=52, y=y, width=length, height=19, rx=2, fill=COLOURS[0]),
            text(58 + length, y + 14, f"{localised_number(value, 3)} {say(unit)}", "start"),
        ]
    return picture(440, 10 + 26 * len(values), title, *parts)
