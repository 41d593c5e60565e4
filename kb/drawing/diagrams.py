"""A hatched diagram of a moment or a torque, to stand under its shaft."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.marks import Point
from kb.drawing.svg import COLOURS, INK, haloed, line, points, tag, text
from kb.units.formatting import localised_number

_TITLE, _LABEL, _TALLEST, _HATCH, _CHARACTER = 20, 14, 60, 6, 7


class Diagram(NamedTuple):
    """`trace` has positions and values from left to right. The values at its `marked` points are written."""

    title: str
    trace: Sequence[Point]
    marked: Sequence[Point]

    @property
    def height(self) -> float:
        return _TITLE + 2 * _LABEL + self._tall

    @property
    def _tall(self) -> float:
        """An even torque needs less room."""
        return _TALLEST if len({round(value, 9) for _, value in self.trace}) > 1 else _TALLEST / 3

    def drawn(self, across: Callable[[float], float], top: float) -> Iterator[Markup]:
        """`across` places a position. Positive values are upwards."""
        values = [0.0, *(value for _, value in self.trace)]
        scale = self._tall / (max(values) - min(values) or 1)
        zero = top + _TITLE + _LABEL + max(values) * scale
        placed = [(across(at), zero - value * scale) for at, value in self.trace]
        left, right = placed[0][0], placed[-1][0]
        yield text(4, top + _TITLE - 4, self.title, "start")
        yield from _hatches(placed, zero)
        outline = points([(left, zero), *placed, (right, zero)])
        yield tag("polyline", points=outline, fill="none", stroke=COLOURS[0], stroke_width=1.6)
        yield line(left, zero, right, zero)
        yield from _ordinates([(across(at), zero - value * scale, value) for at, value in self.marked])


def _hatches(placed: Sequence[Point], zero: float) -> Iterator[Markup]:
    x = placed[0][0] + _HATCH
    for (x1, y1), (x2, y2) in pairwise(placed):
        while x < x2:
            yield line(x, zero, x, y1 + (y2 - y1) * (x - x1) / (x2 - x1), INK, stroke_width=0.4)
            x += _HATCH


def _ordinates(marked: Sequence[tuple[float, float, float]]) -> Iterator[Markup]:
    """The greatest first; one that would run into another is left out."""
    taken: list[tuple[float, float, float]] = []
    for x, tip, value in sorted(marked, key=lambda mark: -abs(mark[2])):
        label = localised_number(value, 4).replace("-", "−")
        y, half = tip - 4 if value > 0 else tip + 13, _CHARACTER * len(label) / 2 + 2
        if all(abs(x - other) > half + its_half or abs(y - level) > 13 for other, level, its_half in taken):
            taken.append((x, y, half))
            yield haloed(x, y, label, font_size=12)
