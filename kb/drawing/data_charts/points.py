"""Line and scatter charts."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.axes import LETTER, Scale, labelled_ticks, pen, spot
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
)
from kb.drawing.svg import line, points, tag, text

MOST_NAMED = 60
_MANY_POINTS = 150
_INSET = 36  # keeps the first and last points off the frame
# Where a name may stand from its point, nearest first.
_NAME_PLACES = [(side, rise) for rise in (0, -11, 11, -22, 22, -33, 33, -44, 44, -55, -66, -77) for side in (1, -1)]


class _Box(NamedTuple):
    left: float
    right: float
    middle: float

    def touches(self, other: "_Box") -> bool:
        return self.left < other.right and other.left < self.right and abs(self.middle - other.middle) < 11


def _across(marks: Sequence[Mark], left: float) -> tuple[dict[float | str, float], list[tuple[float, str]]]:
    """The place of each x, and the labels of the axis."""
    if names := list(dict.fromkeys(mark.x for mark in marks if isinstance(mark.x, str))):
        scale = Scale(-0.5, len(names) - 0.5, left, WIDTH - MARGIN)
        labels = [(scale.place(index), name) for index, name in enumerate(names)]
        return {name: x for x, name in labels}, labels
    values = [float(mark.x) for mark in marks]
    ticks = labelled_ticks(values)
    # Years that end in 2022 need no axis to 2040.
    *_, before, last = ticks
    if len(ticks) > 3 and max(values) - before < (last - before) / 2:
        del ticks[last]
    scale = Scale(min(ticks), max(*ticks, *values), left + _INSET, WIDTH - MARGIN - _INSET)
    # Keyed by the marks' own x, since a float does not equal every large integer.
    places = {mark.x: scale.place(value) for mark, value in zip(marks, values, strict=True)}
    return places, [(scale.place(tick), words) for tick, words in ticks.items()]


def _names(placed: Sequence[tuple[float, float, Mark]], left: float, bottom: float) -> list[Markup]:
    """Each name at the nearest free place, on a leader if that is not level. With none free, the tooltip has it."""
    taken, parts = [_Box(x - 5, x + 5, y) for x, y, _ in placed], []
    # Points that share an x and a name are named once, at the highest.
    highest = {(x, shortened(mark.name, 28)): y for x, y, mark in sorted(placed, key=lambda at: -at[1]) if mark.name}
    for (x, name), y in highest.items():
        for side, rise in _NAME_PLACES:
            near, middle = x + side * (12 if rise else 8), y + rise
            far = near + side * len(name) * LETTER * 0.86
            box = _Box(min(near, far), max(near, far), middle)
            if (
                left <= box.left
                and box.right <= WIDTH
                and 22 < middle < bottom - 5
                and not any(map(box.touches, taken))
            ):
                taken.append(box)
                parts.append(text(near, middle + 4, name, "start" if side > 0 else "end", font_size=11))
                parts += [line(x, y, near - side, middle, "#98a4ae")] * bool(rise)
                break
    return parts


def points_body(chart: DataChart) -> Body:
    up, left, parts = upright_axis(chart.y_label, [mark.y for mark in chart.marks if mark.y is not None])
    across, labels = _across(chart.marks, left)
    if chart.kind == "line":
        ordered = sorted(chart.marks, key=lambda mark: (mark.series, across[mark.x]))
        for (series, _), run in groupby(ordered, key=lambda mark: (mark.series, mark.y is None)):
            if corners := [(across[mark.x], up.place(mark.y)) for mark in run if mark.y is not None]:
                parts.append(tag("polyline", points=points(corners), fill="none", **pen(series)))
    placed = [(across[mark.x], up.place(mark.y), mark) for mark in chart.marks if mark.y is not None]
    radius = 2.5 if len(placed) > _MANY_POINTS else 4 if chart.kind == "line" else 5
    parts += [spot(x, y, mark.series, tooltip(chart, mark), radius=radius) for x, y, mark in placed]
    if len(placed) <= MOST_NAMED:
        parts += _names(placed, left, up.start)
    axis = level_axis(chart.x_label, labels, up.start)
    return Body(parts + axis.parts, axis.height)
