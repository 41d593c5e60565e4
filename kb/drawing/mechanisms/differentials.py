"""A bevel differential in section; and a double differential as a kinematic scheme, with the turn that it gives."""

from cmath import rect
from collections.abc import Sequence
from math import atan2, cos, pi, tau
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.canvas import DARK, DASHED, DOWN, DRIVING, LEFT, RIGHT, STEEL, UP, WHITE, Canvas, Size, arc
from kb.drawing.marks import Value
from kb.drawing.mechanisms.trains import gear_on_shaft
from kb.language import msg

_CONE_DISTANCE, _END_VIEW, _BACK, _CASE = 104, 52, 12, 9
_MOST_SATELLITES_DRAWN = 24
_CENTRES, _TURN = 66, 250


class BevelGear(NamedTuple):
    """`face` is the share of the cone distance that the teeth take up."""

    teeth: Size
    face: Size
    thrust: Value


class Pin(NamedTuple):
    """`diameter` is a share of the cone distance."""

    diameter: Size
    length: Value


def _pitch_cone(apex: complex, way: complex, distance: float, angle: float, face: float) -> list[complex]:
    large, small = (rect(length, angle) for length in (distance, distance * (1 - face)))
    return [apex + way * corner for corner in (small, large, large.conjugate(), small.conjugate())]


def _end_view(canvas: Canvas, centre: complex, angle: float, face: float, satellites: Size) -> None:
    canvas.circle(centre, _END_VIEW * cos(angle))
    count = min(round(satellites.amount), _MOST_SATELLITES_DRAWN)
    for place in range(count):
        way = rect(1, pi / 2 + tau * place / count)
        canvas.stroke(centre, centre + way * (_END_VIEW * cos(angle) + 9), weight=3)
        canvas.shape(_pitch_cone(centre, way, _END_VIEW, angle, face), DRIVING, "satellite-from-the-end")
    canvas.label(centre + (_END_VIEW + 8) * DOWN, DOWN, satellites.value)


def bevel_differential(
    gears: tuple[BevelGear, BevelGear],
    satellites: Size,
    pin: Pin | None,
    loads: tuple[Value, Value],
    notes: Sequence[Value],
    title: str,
) -> Markup:
    """`gears` are a satellite and a side gear; `loads` the torque on the case and the force on a tooth."""
    canvas, (satellite, side_gear) = Canvas(), gears
    angle = atan2(satellite.teeth.amount, side_gear.teeth.amount)
    mesh = rect(_CONE_DISTANCE, pi / 2 - angle)
    inside = mesh + _BACK * (1 + 1j)
    outside = inside + _CASE * (1 + 1j)
    canvas.bar(-outside.real, outside.real, 2 * outside.imag, DARK)
    canvas.bar(-inside.real, inside.real, 2 * inside.imag, WHITE)
    # A pin thicker than its satellite cannot be, and would leave the case.
    thickness = min(pin.diameter.amount * _CONE_DISTANCE, 2 * mesh.real) if pin else 0.4 * mesh.real
    canvas.bar(outside.imag * DOWN, outside.imag * UP, thickness, WHITE, "pin")
    for side in (LEFT, RIGHT):
        canvas.bar(side * outside.real, side * (outside.real + 18), 34, DARK)
        canvas.bar(side * mesh.real, side * (outside.real + 50), 16)
        canvas.bar(side * mesh.real, side * inside.real, mesh.imag)
        cone = _pitch_cone(0, side, _CONE_DISTANCE, pi / 2 - angle, side_gear.face.amount)
        canvas.shape(cone, STEEL, "side-gear")
    for side in (UP, DOWN)[: round(satellites.amount)]:
        canvas.bar(side * mesh.imag, side * inside.imag, 1.5 * mesh.real, DRIVING)
        canvas.shape(_pitch_cone(0, side, _CONE_DISTANCE, angle, satellite.face.amount), DRIVING, "satellite")
    for edge in (-thickness / 2, thickness / 2):
        canvas.thin(edge + inside.imag * DOWN, edge + inside.imag * UP, dashes=DASHED)
    canvas.axis(-outside.real - 58, outside.real + 50)
    canvas.axis((outside.imag + 8) * DOWN, outside.imag * UP)
    canvas.force(outside.imag * UP, (outside.imag + 34) * UP, satellite.thrust, at_tip=True)
    canvas.force(outside.real + 50, outside.real + 92)
    canvas.label(outside.real + 76 + 5j, UP, side_gear.thrust, reach=6)
    canvas.turning(-outside.real - 10, 32)
    canvas.label(-outside.real - 14 + 30j, UP + LEFT, loads[0], reach=4)
    contact = mesh * (1 - side_gear.face.amount / 2)
    canvas.circle(contact, 4)
    canvas.label(contact, RIGHT + UP / 2, loads[1], reach=outside.real - contact.real + 14)
    for gear, name, at, way in (
        (satellite, msg("satellite"), complex(-0.7 * mesh.real, mesh.imag - 4), LEFT + UP / 3),
        (side_gear, msg("side gear"), complex(4 - mesh.real, -0.7 * mesh.imag), LEFT + DOWN / 3),
    ):
        canvas.label(at, way, name, gear.teeth.value, gear.face.value, reach=outside.real + at.real + 22)
    if pin:
        canvas.label((outside.imag - 4) * DOWN + thickness / 4, DOWN + 0.4, pin.diameter.value, pin.length, reach=14)
    _end_view(canvas, outside.real + 130 - 78j, angle, satellite.face.amount, satellites)
    return canvas.finished(title, notes)


class DoubleGears(NamedTuple):
    inner_satellite: Size
    side_gear: Size
    outer_satellite: Size
    brake_gear: Size


def _half(canvas: Canvas, gears: DoubleGears, side: int) -> None:
    """The gears of one half-axle. Those of the other are the same, turned half round."""
    spindle = side * _CENTRES * UP
    canvas.stroke(side * 30, side * 200, weight=2.5)
    canvas.stroke(spindle - side * 58, spindle + side * 92, weight=2.5)
    for wall in (6j, -6j):
        canvas.stroke(side * 92 + wall, side * 150 + wall, weight=1.5)
    canvas.bar(side * 140, side * 162, 96, DARK)
    for satellite, central, x, name in (
        (gears.inner_satellite, gears.side_gear, 30, "inner"),
        (gears.outer_satellite, gears.brake_gear, 92, "outer"),
    ):
        radius = _CENTRES * satellite.amount / (satellite.amount + central.amount)
        gear_on_shaft(canvas, side * x, _CENTRES - radius, STEEL, f"{name}-central")
        # The inner satellites are long, and mesh with each other between the side gears.
        width = 44 if name == "inner" else 10
        middle = spindle + side * (x + 5 - width / 2)
        gear_on_shaft(canvas, middle, radius, DRIVING, f"{name}-satellite", width=width)
        if side > 0:
            canvas.label(middle + radius * UP, UP, satellite.value, reach=20 if name == "inner" else 0)
            canvas.label(x + (_CENTRES - radius) * DOWN, DOWN + 0.3, central.value, reach=radius + 44 - x / 3)


def _turn(canvas: Canvas, centre: complex, relative_radius: float, radius: Value, gauge: Value) -> None:
    """Seen from above, with the centre of the turn on the left."""
    inner, outer = centre + _TURN * (1 - 1 / relative_radius), centre + _TURN
    canvas.bar(inner, outer, 30)
    for track in (inner, outer):
        reach = abs(track - centre)
        canvas.thin(*arc(centre, reach, 0, 52 / max(reach, 52)), dashes=DASHED)
        canvas.bar(track + 26 * DOWN, track + 26 * UP, 12, DARK, "track")
    canvas.axis(centre, outer)
    canvas.circle(centre, 3, WHITE, "centre-of-turn")
    canvas.dimension(inner, outer, -38)
    canvas.label(outer + 8 - 38j, RIGHT, gauge, reach=6)
    canvas.dimension(centre, outer, -58)
    canvas.label(outer + 8 - 58j, RIGHT, radius, reach=6)
    canvas.label(centre, LEFT, msg("centre of the turn"))


def double_differential(
    gears: DoubleGears,
    turn: tuple[Size, Value],
    torques: tuple[Value | None, Value | None],
    notes: Sequence[Value],
    title: str,
) -> Markup:
    """`turn` is the radius, in gauges, and the gauge; `torques` are those on the brake and on the outer half-axle."""
    canvas, largest = Canvas(), _CENTRES * gears.inner_satellite.amount
    case = _CENTRES + largest / (gears.inner_satellite.amount + gears.side_gear.amount) + 10
    canvas.bar(-58, 58, 2 * case, WHITE)
    canvas.thin(_CENTRES * DOWN, _CENTRES * UP, dashes=DASHED)
    for side in (1, -1):
        _half(canvas, gears, side)
    canvas.bar(-166 + 53j, -136 + 53j, 7, WHITE)
    canvas.bar(-166 - 53j, -136 - 53j, 7, WHITE)
    canvas.label(-151 + 57j, UP + LEFT / 2, msg("drum braked"), torques[0])
    canvas.turning(186, 18)
    canvas.label(204, RIGHT, msg("outer track"), torques[1])
    canvas.label(-204, LEFT, msg("inner track"))
    canvas.label(-58 + (case - 6) * UP, UP + LEFT, msg("differential case"), reach=20)
    _turn(canvas, -110 + (max(case, 2 * _CENTRES - 20) + 76) * DOWN, turn[0].amount, turn[0].value, turn[1])
    return canvas.finished(title, notes)
