"""Bar charts. Every row has a bar of its own: nothing is added up unless it is stacked."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.axes import LETTER, PALETTE, Scale, labelled_ticks
from kb.drawing.data_charts.parts import (
    MARGIN,
    WIDTH,
    Body,
    DataChart,
    Mark,
    level_axis,
    shortened,
    tooltip,
    upright_axis,
    value_label,
)
from kb.drawing.svg import FAINT, GREY, line, tag, text
from kb.units.formatting import localised_number

_MOST_UPRIGHT = 120
_THICKNESS, _GAP, _LONGEST_NAME = 18, 7, 36


class _Bar(NamedTuple):
    """`lane` is its place among the bars of its x."""

    mark: Mark
    lane: int
    start: float
    end: float


def _bars_by_x(chart: DataChart) -> dict[float | str, list[_Bar]]:
    """Numbers are in order, and names as the rows give them. Stacks grow from zero in both directions."""
    is_named = isinstance(chart.marks[0].x, str)
    xs = [mark.x for mark in chart.marks]
    groups: dict[float | str, list[_Bar]] = {x: [] for x in (xs if is_named else sorted(xs, key=float))}
    reached: dict[tuple[float | str, bool], float] = {}
    for mark in sorted(chart.marks, key=lambda mark: mark.series):
        if mark.y is None:
            continue
        if chart.kind == "stacked":
            start = reached.get((mark.x, mark.y < 0), 0)
            reached[mark.x, mark.y < 0] = start + mark.y
            groups[mark.x].append(_Bar(mark, 0, start, start + mark.y))
        else:
            groups[mark.x].append(_Bar(mark, len(groups[mark.x]), 0, mark.y))
    return groups


def _lanes(bars: Sequence[_Bar]) -> int:
    return max((bar.lane for bar in bars), default=0) + 1


def _ends(groups: dict[float | str, list[_Bar]]) -> list[float]:
    # Rounded shares that add up to 100.1 must not take the axis to 120. What is cut off here is under two pixels.
    return [float(f"{bar.end:.3g}") for bars in groups.values() for bar in bars]


def _rectangle(chart: DataChart, bar: _Bar, xs: Sequence[float], ys: Sequence[float]) -> Markup:
    size = {"x": min(xs), "y": min(ys), "width": max(xs) - min(xs), "height": max(ys) - min(ys)}
    return tag("rect", tooltip(chart, bar.mark), fill=PALETTE[bar.mark.series], **size)


def _upright(chart: DataChart, groups: dict[float | str, list[_Bar]]) -> Body:
    up, left, parts = upright_axis(chart.y_label, _ends(groups))
    across = Scale(0, len(groups), left, WIDTH - MARGIN)
    thickness = min(0.8 * (across.place(1) - left) / max(map(_lanes, groups.values())), 60)
    labels = []
    for index, (x, bars) in enumerate(groups.items()):
        middle = across.place(index + 0.5)
        labels.append((middle, value_label(x)))
        for bar in bars:
            edge = middle + thickness * (bar.lane - _lanes(bars) / 2)
            parts.append(_rectangle(chart, bar, (edge, edge + thickness), (up.place(bar.start), up.place(bar.end))))
    axis = level_axis(chart.x_label, labels[:: len(labels) // 40 + 1], up.start)
    return Body(parts + axis.parts, axis.height)


def _level(chart: DataChart, groups: dict[float | str, list[_Bar]]) -> Body:
    names = [shortened(value_label(x), _LONGEST_NAME) for x in groups]
    left, top = MARGIN + 8 + LETTER * max(map(len, names)), 22.0
    ticks = labelled_ticks([0, *_ends(groups)])
    has_names = any(mark.name for mark in chart.marks)
    across = Scale(min(ticks), max(ticks), left, WIDTH - MARGIN - (170 if has_names else 50))
    parts, y = [text(MARGIN, 12, shortened(chart.x_label, 85), "start")], top + _GAP
    for name, bars in zip(names, groups.values(), strict=True):
        parts.append(text(left - 8, y + 13, name, "end"))
        for bar in bars:
            xs, edge = (across.place(bar.start), across.place(bar.end)), y + _THICKNESS * bar.lane
            parts.append(_rectangle(chart, bar, xs, (edge, edge + _THICKNESS - 1)))
            if chart.kind != "stacked":
                words = localised_number(bar.end, 4) + f" ({shortened(bar.mark.name, 20)})" * bool(bar.mark.name)
                parts.append(text(max(xs) + 5, edge + 13, words, "start", font_size=11))
        y += _THICKNESS * _lanes(bars) + _GAP
    rules = [line(across.place(tick), top, across.place(tick), y, FAINT if tick else GREY) for tick in ticks]
    axis = level_axis(chart.y_label, [(across.place(tick), words) for tick, words in ticks.items()], y)
    return Body(rules + parts + axis.parts, axis.height)


def bars_body(chart: DataChart) -> Body:
    """Upright over numbers, such as years; level where there are names to read, or too many bars."""
    groups = _bars_by_x(chart)
    repeats = max(Counter((mark.x, mark.series) for mark in chart.marks).values()) > 1
    has_names = any(isinstance(mark.x, str) or mark.name for mark in chart.marks)
    fits = len(groups) * max(map(_lanes, groups.values())) <= _MOST_UPRIGHT
    return _upright(chart, groups) if fits and not (has_names or repeats) else _level(chart, groups)
