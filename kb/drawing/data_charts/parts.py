"""What a chart of rows is made of, and the axes of its page."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.axes import LETTER, Scale, labelled_ticks, level_rules
from kb.drawing.svg import line, tag, text
from kb.units.formatting import localised_number

WIDTH, MARGIN = 720, 16
LINE = 17  # the height of a line
_PLOT_TOP, _PLOT_HEIGHT = 28, 360


class Mark(NamedTuple):
    """A point or a bar. `series` is its place in the legend, and a `y` of None breaks a line."""

    x: float | str
    y: float | None
    series: int = 0
    name: str = ""


class DataChart(NamedTuple):
    """Each `x` of the marks is a number, or else each is a text."""

    kind: str
    title: str
    x_label: str
    y_label: str
    marks: Sequence[Mark]
    legend: Sequence[str] = ()
    notes: Sequence[str] = ()


class Body(NamedTuple):
    parts: list[Markup]
    height: float


def shortened(words: str, letters: int) -> str:
    return words if len(words) <= letters else f"{words[: letters - 1]}…"


def value_label(value: float | str) -> str:
    return value if isinstance(value, str) else localised_number(value, 6)


def tooltip(chart: DataChart, mark: Mark) -> Markup:
    names = (mark.name, chart.legend[mark.series] if chart.legend else "", value_label(mark.x))
    return tag("title", f"{', '.join(dict.fromkeys(filter(None, names)))}: {value_label(mark.y or 0)}")


def upright_axis(label: str, values: Sequence[float]) -> tuple[Scale, float, list[Markup]]:
    """The scale of an axis that holds zero and `values`, where the plot begins beside it, and its drawing."""
    ticks = labelled_ticks([0, *values])
    left = MARGIN + 8 + LETTER * max(map(len, ticks.values()))
    scale = Scale(min(ticks), max(ticks), _PLOT_TOP + _PLOT_HEIGHT, _PLOT_TOP)
    heading = text(MARGIN, 12, shortened(label, 85), "start")
    return scale, left, [heading, *level_rules(ticks, scale, left, WIDTH - MARGIN)]


def level_axis(label: str, labels: Sequence[tuple[float, str]], y: float) -> Body:
    """Labels at their places under a plot that ends at `y`. They stand on end where they would touch."""
    longest = max(len(words) for _, words in labels)
    room = labels[1][0] - labels[0][0] if len(labels) > 1 else WIDTH / 2
    is_turned = longest * LETTER + 6 > room
    parts = []
    for x, words in labels:
        parts.append(line(x, y, x, y + 4))
        if is_turned:
            parts.append(text(x + 4, y + 8, shortened(words, 24), "end", transform=f"rotate(-90 {x + 4:.1f} {y + 8})"))
        else:
            parts.append(text(x, y + 18, words))
    below = y + (10 + LETTER * min(longest, 24) if is_turned else 20) + LINE
    return Body([*parts, text(WIDTH / 2, below, shortened(label, 85))], below + 8)
