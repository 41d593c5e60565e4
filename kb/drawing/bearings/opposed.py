"""A shaft between two tapered bearings, with the forces on it."""

import zlib
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.bearings.cut import View, cut, hatching
from kb.drawing.bearings.design import Design
from kb.drawing.bearings.sections import half_section
from kb.drawing.marks import Value, arrow, axis, written
from kb.drawing.svg import COLOURS, INK, PALE_GREY, picture, tag, text

_WIDTH, _AXIS, _RADIUS, _WIDEST = 600, 146, 88, 56
# Where the shaft's shoulders are, to either side of the middle.
_SHOULDER, _ARROW = 105, 40


class Seated(NamedTuple):
    design: Design
    name: str
    radial: Value
    axial: Value


def _box(left: float, right: float, radius: float) -> Markup:
    return tag("rect", x=left, y=_AXIS - radius, width=right - left, height=2 * radius, fill=PALE_GREY, stroke=INK)


def _end(bearing: Seated, way: int, scale: float, hatches: str) -> Iterator[Markup]:
    """`way` is −1 for the left end and 1 for the right. The cone's back face is against the shoulder."""
    design, shoulder = bearing.design, _WIDTH / 2 + way * _SHOULDER
    outer_face, top = shoulder + way * design.width * scale, _AXIS - design.outside * scale
    left, right = sorted((shoulder, outer_face + way * 4))
    yield _box(left, right, design.inside * scale)
    for side in (1, -1):
        yield from cut(half_section(design), View(shoulder, _AXIS, scale, side, way), hatches)
    middle = (shoulder + outer_face) / 2
    yield arrow((middle, top - _ARROW + 6), (middle, top - 2), COLOURS[1], 2)
    yield written((middle, top - _ARROW - 4), bearing.radial, "middle", COLOURS[1])
    level = top + 0.1 * design.depth * scale
    yield arrow((outer_face + way * _ARROW, level), (outer_face + way * 2, level), COLOURS[0], 2)
    yield written((outer_face + way * 10, level + 17), bearing.axial, "start" if way > 0 else "end", COLOURS[0])
    yield text(middle, _AXIS + _RADIUS + 20, bearing.name)


def opposed_bearings(first: Seated, second: Seated, force: Value, towards_second: bool, title: str) -> Markup:
    """Face to face, and to one scale. The axial arrows are the housing's reactions."""
    designs = first.design, second.design
    scale = min(min(_RADIUS / design.outside, _WIDEST / design.width) for design in designs)
    hatches, centre = f"pair-{zlib.crc32(repr(designs).encode()):x}", _WIDTH / 2
    thickest = max(design.inside + 0.25 * design.depth for design in designs) * scale
    body = min(thickest, *(design.middle * scale for design in designs))
    way = 1 if towards_second else -1
    return picture(
        _WIDTH,
        _AXIS + _RADIUS + 28,
        title,
        hatching(hatches),
        _box(centre - _SHOULDER, centre + _SHOULDER, body),
        *_end(first, -1, scale, hatches),
        *_end(second, 1, scale, hatches),
        axis((centre - _SHOULDER - _WIDEST - 16, _AXIS), (centre + _SHOULDER + _WIDEST + 16, _AXIS)),
        arrow((centre - way * _ARROW, _AXIS), (centre + way * _ARROW, _AXIS), COLOURS[1], 2.5),
        written((centre, _AXIS - body - 12), force, "middle", COLOURS[1]),
    )
