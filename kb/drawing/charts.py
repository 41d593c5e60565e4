"""Small charts that stand in a page or a sheet. Those of a query, which are whole files, are in `data_charts`."""

from collections.abc import Iterator, Mapping, Sequence
from math import ceil
from textwrap import wrap
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.axes import LETTER, Scale, colour_of, labelled_ticks, level_rules, pen, spot
from kb.drawing.svg import COLOURS, INK, line, picture, points, tag, text
from kb.language import msg, say
from kb.units.formatting import localised_number

_WIDTH, _LEGEND_ROW = 480, 18
# The edges of the plot.
_LEAST_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 460, 28, 238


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


def _bottom_axis(chart: Chart, xs: Sequence[float], left: float) -> tuple[Scale, dict[float, list[str]]]:
    """Its scale, and the lines of each tick's label. A category's name is wrapped to its share of the axis."""
    if not chart.categories:
        ticks = labelled_ticks(xs)
        return Scale(min(ticks), max(ticks), left, _RIGHT), {tick: [words] for tick, words in ticks.items()}
    count = len(chart.categories)
    letters = max(8, int((_WIDTH - left) / count / LETTER))
    names = (wrap(say(name), letters, break_long_words=False) for name in chart.categories)
    return Scale(-0.4, count - 0.6, left, _RIGHT), dict(enumerate(names))


def _series(chart: Chart, across: Scale, up: Scale) -> Iterator[Markup]:
    for index, (name, series) in enumerate(chart.series.items()):
        placed = [(across.place(x), up.place(y)) for x, y in series]
        if name in chart.scattered:
            yield from (spot(x, y, index) for x, y in placed)
        else:
            yield tag("polyline", points=points(placed), fill="none", **pen(index))
        if chart.categories:
            yield from (tag("circle", cx=x, cy=y, r=3, fill=colour_of(index)) for x, y in placed)


def _legend(chart: Chart, top: float) -> Iterator[Markup]:
    """In two columns."""
    for index, name in enumerate(chart.series):
        x, y = 14 + index % 2 * 235, top + index // 2 * _LEGEND_ROW
        if name in chart.scattered:
            yield spot(x + 14, y - 4, index)
        else:
            yield tag("line", x1=x, y1=y - 4, x2=x + 28, y2=y - 4, **pen(index))
        yield text(x + 34, y, name, "start")


def _own_case(chart: Chart, across: Scale, up: Scale) -> Iterator[Markup]:
    for x, y in ((across.place(x), up.place(y)) for x, y in chart.marks):
        yield line(x, y, x, _BOTTOM, stroke_dasharray="2 3")
        yield tag("circle", cx=x, cy=y, r=5, fill="#fff", stroke=INK, stroke_width=2, **{"class": "own"})
    if chart.marks:
        yield text(_RIGHT, 14, f"○ {say(msg('your case'))}", "end")


def draw(chart: Chart) -> Markup:
    every = [point for series in chart.series.values() for point in series]
    y_ticks = labelled_ticks([0, *(y for _, y in every)])
    left = max(_LEAST_LEFT, 10 + LETTER * max(map(len, y_ticks.values())))
    up = Scale(min(y_ticks), max(y_ticks), _BOTTOM, _TOP)
    across, labels = _bottom_axis(chart, [x for x, _ in every] or [0], left)
    below = _BOTTOM + 14 * (max(map(len, labels.values())) - 1)
    parts = [text(4, 14, chart.y_label, "start"), text((_WIDTH + left) / 2, below + 36, chart.x_label)]
    parts += level_rules(y_ticks, up, left, _RIGHT)
    for tick, lines in labels.items():
        x = across.place(tick)
        parts.append(line(x, _BOTTOM, x, _BOTTOM + 4))
        parts += [text(x, _BOTTOM + 18 + 14 * row, words) for row, words in enumerate(lines)]
    parts += _series(chart, across, up)
    height = below + 46
    if len(chart.series) > 1:
        parts += _legend(chart, height + 12)
        height += _LEGEND_ROW * ceil(len(chart.series) / 2)
    return picture(_WIDTH, height, chart.title, *parts, *_own_case(chart, across, up))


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
