"""The friction faces of disc clutches and brakes, and the drum of a band brake."""

from collections.abc import Iterator, Sequence
from math import pi, radians
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.marks import Point, Value, arrow, axis, polar, written
from kb.drawing.svg import COLOURS, INK, PALE_GREY, PALE_ORANGE, line, picture, points, tag

_RADIUS = 90.0
_LINING, _STEEL = PALE_ORANGE, PALE_GREY
_MOST_FACES_DRAWN = 24
# The ends of a longer band would cross.
_MOST_WRAP_DRAWN = radians(300)


class Circle(NamedTuple):
    radius: float
    value: Value


def _cross(centre: Point) -> list[Markup]:
    reach = _RADIUS + 8
    return [axis(polar(centre, reach, angle), polar(centre, -reach, angle)) for angle in (0, pi / 2)]


def _pack(left: float, level: float, bore: float, faces: int, force: Value) -> Iterator[Markup]:
    """The upper half of the plates in section, between the clamp forces."""
    plates = min(faces, _MOST_FACES_DRAWN) + 1
    pitch, top, middle = min(80 / plates, 12), level - _RADIUS, level - (_RADIUS + bore) / 2
    for place in range(plates):
        is_outer = place % 2 == 0
        box = {"x": left + place * pitch, "y": top - 8 * is_outer, "width": pitch, "height": _RADIUS - bore + 8}
        yield tag("rect", fill=_STEEL if is_outer else _LINING, stroke=INK, stroke_width=0.6, **box)
    right = left + plates * pitch
    yield arrow((left - 32, middle), (left, middle), COLOURS[1], 2)
    yield arrow((right + 32, middle), (right, middle), COLOURS[1], 2)
    yield axis((left - 32, level), (right + 32, level))
    yield written(((left + right) / 2, level + 24), force, "middle", COLOURS[1])
    yield written(((left + right) / 2, level + 42), Value("i", str(faces)), "middle")


def friction_faces(circles: Sequence[Circle], faces: int, force: Value, title: str) -> Markup:
    """`circles` run from the outer edge to the inner, and any between them is dashed."""
    centre, scale = (_RADIUS + 10, _RADIUS + 12), _RADIUS / circles[0].radius
    radii = [circle.radius * scale for circle in circles]
    parts = [
        tag("circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, stroke=INK)
        for radius, fill in ((radii[0], _LINING), (radii[-1], "#fff"))
    ]
    parts += [
        tag("circle", cx=centre[0], cy=centre[1], r=radius, fill="none", stroke=COLOURS[0], stroke_dasharray="5 3")
        for radius in radii[1:-1]
    ]
    for place, (radius, circle) in enumerate(zip(radii, circles, strict=True)):
        angle = radians(35 - 70 * place / (len(circles) - 1))
        shelf = centre[0] + _RADIUS + 22, polar(centre, _RADIUS + 22, angle)[1]
        parts += [arrow(shelf, polar(centre, radius, angle)), written((shelf[0] + 4, shelf[1]), circle.value)]
    parts += [*_cross(centre), *_pack(380, centre[1], radii[-1], faces, force)]
    return picture(500, 2 * centre[1], title, *parts)


def band_on_drum(wrap: float, tight: Value, slack: Value, sizes: Sequence[Value], title: str) -> Markup:
    """The drum turns clockwise, and so runs on to the band at its tight end, on the left."""
    centre, half, radius = (250.0, _RADIUS + 14), min(wrap, _MOST_WRAP_DRAWN) / 2, _RADIUS + 3
    band = [polar(centre, radius, pi / 2 + half * step / 30) for step in range(-30, 31)]
    turning = [polar(centre, _RADIUS - 18, radians(angle)) for angle in range(125, 50, -5)]
    parts = [
        tag("circle", cx=centre[0], cy=centre[1], r=_RADIUS, fill=_STEEL, stroke=INK),
        tag("polyline", points=points(band), fill="none", stroke=COLOURS[4], stroke_width=6),
        tag("polyline", points=points(turning), fill="none", stroke=INK),
        arrow(turning[-3], turning[-1]),
        *(line(*centre, *end, stroke_width=0.6) for end in (band[0], band[-1])),
        *(written((centre[0], centre[1] - 48 + 18 * row), size, "middle") for row, size in enumerate(sizes)),
    ]
    lowest = centre[1] + _RADIUS
    for side, end, value in ((1, band[-1], tight), (-1, band[0], slack)):
        tip = polar(end, 48, pi / 2 + side * (half + pi / 2))
        # Beside the drum, where the two labels cannot meet.
        label = min(centre[0] - side * (radius + 12), tip[0] - side * 8, key=lambda x: side * x), tip[1]
        parts += [arrow(end, tip, COLOURS[1], 2), written(label, value, "end" if side > 0 else "start", COLOURS[1])]
        lowest = max(lowest, tip[1])
    return picture(500, lowest + 12, title, *parts)
