"""The teeth of two gears in mesh, to scale, with the line of action.

The pitch point is the origin, and the driving gear is below it. A ring has negative teeth and radii.
"""

from collections.abc import Iterator, Mapping
from math import acos, ceil, cos, pi, sin, tan
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.marks import CHAIN, Point
from kb.drawing.svg import COLOURS, GREY, INK, PALE_BLUE, haloed, line, picture, points, tag, text

_WIDTH, _HEIGHT, _MARGIN = 520, 230, 22
_ALONG_A_FLANK = 12
_FILLS = (PALE_BLUE, "#eceef0")


class Outline(NamedTuple):
    """A gear in its transverse plane. `half_angle` is half the angle that a tooth takes up at the base circle."""

    teeth: float
    base: float
    root: float
    working: float
    tip: float
    half_angle: float
    label: str

    def half_tooth(self, radius: float) -> float:
        """The flank is radial inside the base circle, and stops where the tooth is pointed."""
        pressure = acos(min(self.base / radius, 1))
        half = self.half_angle - tan(pressure) + pressure
        return half if half * self.teeth > 0 else 0


def _profile(gear: Outline, side: int, reach: float, depth: float) -> Iterator[Point]:
    """`side` is −1 for the driving gear and 1 for the driven. A flank of each passes through the pitch point."""
    pitch, first = 2 * pi / gear.teeth, side * gear.half_tooth(gear.working)
    shown = min(ceil(reach / (pitch * gear.working)) + 2, int(abs(gear.teeth) + 1) // 2)
    radii = [gear.root + (gear.tip - gear.root) * n / _ALONG_A_FLANK for n in range(_ALONG_A_FLANK + 1)]
    middles = [first + n * pitch for n in range(-shown, shown + 1)]
    outline = [
        (radius, middle + flank * gear.half_tooth(radius))
        for middle in middles
        for flank in (-1, 1)
        for radius in radii[::-flank]
    ]
    back = max(gear.root - depth, 0) if gear.teeth > 0 else gear.root - depth
    outline += [(back, middle) for middle in (outline[-1][1], *middles[::-1], outline[0][1])]
    return ((radius * sin(angle), side * (gear.working - radius * cos(angle))) for radius, angle in outline)


def meshing_teeth(gears: tuple[Outline, Outline], angle: float, marks: Mapping[str, float], title: str) -> Markup:
    """`marks` are points of the line of action, by their distance from the pitch point; its ends are first and last."""
    depth = max(gear.tip - gear.root for gear in gears)
    half_height = max(1.15 * depth, *(1.3 * abs(along) * sin(angle) for along in marks.values()))
    scale = min(_HEIGHT / 2 / half_height, _WIDTH / 2.3 / max(map(abs, marks.values())))

    def placed(x: float, y: float) -> Point:
        return _WIDTH / 2 + x * scale, _HEIGHT / 2 - y * scale

    def on_the_line(along: float) -> Point:
        return placed(along * cos(angle), along * sin(angle))

    parts, reach = [], _WIDTH / 2 / scale
    for gear, side, fill in zip(gears, (-1, 1), _FILLS, strict=True):
        outline = (placed(*point) for point in _profile(gear, side, reach, 2 * reach))
        parts.append(tag("polygon", points=points(outline), fill=fill, stroke=INK, stroke_linejoin="round"))
    for gear, side in zip(gears, (-1, 1), strict=True):
        x, y = placed(0, side * gear.working)
        parts.append(
            tag(
                "circle",
                cx=x,
                cy=y,
                r=abs(gear.working) * scale,
                fill="none",
                stroke=GREY,
                stroke_dasharray=CHAIN,
            )
        )
    first, *_, last = marks.values()
    parts += [
        line(*on_the_line(-2 * reach), *on_the_line(2 * reach), COLOURS[1], stroke_width=0.7),
        line(*on_the_line(first), *on_the_line(last), COLOURS[1], stroke_width=3),
    ]
    for place, (name, along) in enumerate(marks.items()):
        x, y = on_the_line(along)
        parts += [
            tag("circle", cx=x, cy=y, r=3.5, fill="#fff", stroke=COLOURS[1], stroke_width=1.5),
            haloed(x, y + (18 if place % 2 else -9), name, font_weight="bold"),
        ]
    window = tag("svg", *parts, y=_MARGIN, width=_WIDTH, height=_HEIGHT)
    labels = text(_WIDTH / 2, _HEIGHT + 2 * _MARGIN - 5, gears[0].label), text(_WIDTH / 2, 15, gears[1].label)
    return picture(_WIDTH, _HEIGHT + 2 * _MARGIN, title, window, *labels)
