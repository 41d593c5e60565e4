"""Bevel gears as their pitch cones, in the plane of their axes."""

from collections.abc import Sequence
from math import cos, pi, sin
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.marks import Point, Value, arrow, axis, polar, written
from kb.drawing.svg import COLOURS, INK, PALE_BLUE, line, picture, points, tag, text

_FILLS = (PALE_BLUE, "#eceef0")


class Cone(NamedTuple):
    """`face` is the share of the cone distance that the teeth take up."""

    angle: float
    face: float
    label: str
    values: Sequence[Value]


class Force(NamedTuple):
    is_positive: bool
    value: Value


def _cone(apex: Point, distance: float, direction: float, angle: float, face: float, fill: str) -> list[Markup]:
    large = [polar(apex, distance, direction + side * angle) for side in (1, -1)]
    small = [polar(apex, distance * (1 - face), direction + side * angle) for side in (-1, 1)]
    return [
        tag("polygon", points=points([*large, *small]), fill=fill, stroke=INK, stroke_linejoin="round"),
        *(line(*apex, *corner, stroke_width=0.6) for corner in small),
        axis(polar(apex, -12, direction), polar(apex, distance * cos(angle) + 16, direction)),
    ]


def pitch_cones(driving: Cone, driven: Cone, distance: Value, title: str) -> Markup:
    """The driving gear's axis is level, and the driven gear's upright."""
    length = 130.0
    across, up = length * cos(driving.angle), length * sin(driving.angle)
    apex = 16 + across, 20 + up
    parts = [
        *_cone(apex, length, 0, driving.angle, driving.face, _FILLS[0]),
        *_cone(apex, length, -pi / 2, driven.angle, driven.face, _FILLS[1]),
    ]
    left, y = apex[0] + across + 30, 14
    for cone in (driving, driven):
        parts.append(text(left, y + 4.5, cone.label, "start", font_weight="bold"))
        parts += [written((left, y + 18 * row), value) for row, value in enumerate(cone.values, 1)]
        y += 18 * len(cone.values) + 26
    parts.append(written((left, y), distance))
    return picture(left + 190, max(apex[1] + up + 22, y + 12), title, *parts)


def forces_on_cone(angle: float, tangential: Value, radial: Force, axial: Force, title: str) -> Markup:
    """A positive radial force is towards the gear's axis, and a positive axial one away from its apex."""
    length, face = 130.0, 0.3
    apex = 150.0, 70 + length * sin(angle)
    x, y = polar(apex, length * (1 - face / 2), angle)
    across, along = ((x, y - 52), (x, y - 7)), ((x + 7, y), (x + 60, y))
    colour = COLOURS[1]
    parts = [
        *_cone(apex, length, 0, angle, face, _FILLS[0]),
        arrow(*(across if radial.is_positive else (across[1], across[0])), colour, 2),
        arrow(*(along if axial.is_positive else (along[1], along[0])), colour, 2),
        tag("circle", cx=x, cy=y, r=6, fill="#fff", stroke=colour, stroke_width=1.5),
        written((x, y - 64), radial.value, "middle", colour),
        written((x + 66, y), axial.value, "start", colour),
        written((x - 14, y - 16), tangential, "end", colour),
    ]
    return picture(x + 200, apex[1] + length * sin(angle) + 10, title, *parts)
