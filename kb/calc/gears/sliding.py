"""Sliding between the flanks of a cylindrical pair, and the book's index of their wear."""

from collections.abc import Sequence
from contextlib import nullcontext

from kb.calc import common
from kb.calc.checks import not_negative, signed
from kb.calc.constants import Constants, constants_named
from kb.calc.declare import Symbol, about, equation
from kb.calc.gears import involute, teeth
from kb.calc.gears.geometry import CylindricalPair
from kb.calc.gears.meshing import retraced
from kb.calc.maths import pi
from kb.calc.part_names import POINTS
from kb.calc.shapes import Points
from kb.language import msg
from kb.units import kinds as k
from kb.units.known import Unit
from kb.units.quantities import Number, Quantity, QuantityLike, from_base

SYMBOLS_FROM = (involute, teeth, common)

RPM = Symbol(
    "c_ω",
    k.NUMBER,
    msg("rad/s per rpm"),
    own_unit=Unit("(rad/s)/rpm", k.NUMBER, 30 / pi, "(рад/с)/(об/мин)"),
)
FRICTION_WORK = Symbol("w", k.POWER_PER_AREA, msg("friction work per second"))


@equation("nati-24", teeth.SLIDING)
def sliding_at(
    rpm: Number, speed_1: Number, teeth_1: Number, teeth_2: Number, pitch_point: Number, roll: Number
) -> Number:
    return rpm * speed_1 * (1 + teeth_1 / teeth_2) * (pitch_point - roll)


@equation("nati-friction-work", FRICTION_WORK)
def work_at(pressure: Number, sliding: Number) -> Number:
    return pressure * sliding


def sliding_speed(pair: CylindricalPair, speed: QuantityLike, *, constants: Constants = "exact") -> Points[Quantity]:
    """The sliding speed at the four points of the path of contact, in m/s. It is positive in approach.

    pair: from `spur_pair` or `cylindrical_pair`.
    speed: of the driving gear, such as "1400 rpm".
    constants: "book" writes 0.1 for c_ω, which is π/30.

    Equation: v_s = c_ω·n₁·(1 + z₁/z₂)·(ρ_C − ρ).
    Range: any cylindrical pair, in its transverse plane. A ring's teeth count as negative. At a contact ratio over 2
        the inner points are those a base pitch from each end.
    Reference: NATI book, formulas (24).

    >>> from kb.calc.gears import spur_pair
    >>> round(sliding_speed(spur_pair([20, 25], "7 mm"), "786 rpm", constants="book")[0].m_as("m/s"), 1)
    2.4
    """
    rpm = constants_named(constants).rpm / constants_named("exact").rpm
    mesh, driving_speed, speeds = retraced(pair.mesh, constants), not_negative(speed, k.SHAFT_SPEED, "speed"), []
    for point, roll in zip(POINTS, mesh.points, strict=True):
        with about(point):
            speeds.append(from_base(sliding_at(rpm, driving_speed, *mesh.tool.teeth, mesh.pitch_point, roll), k.SPEED))
    return Points(*speeds)


def friction_work(pressures: Sequence[Quantity | None], sliding: Sequence[QuantityLike]) -> tuple[Quantity | None, ...]:
    """The book's "friction work per second" at each point: an index of wear and scuffing, as power per area.

    It has the sign of the sliding, and no coefficient of friction in it.

    pressures: from `contact_pressure`.
    sliding: the speeds at the same points, from `sliding_speed`.

    Equation: w = k·v_s.
    Range: None, or NaN in an array, where the pressure is.
    Reference: NATI book, Tables 8 and 17.

    >>> from kb import quantity
    >>> friction_work((quantity("1000 MPa"),), (quantity("-2 m/s"),))[0].m_as("W/mm**2")
    -2000.0
    """
    works: list[Quantity | None] = []
    for place, (pressure, speed) in enumerate(zip(pressures, sliding, strict=True)):
        with about(POINTS[place]) if len(pressures) == len(POINTS) else nullcontext():
            work = None if pressure is None else work_at(pressure.m_as("Pa"), signed(speed, k.SPEED, "sliding"))
        works.append(None if work is None else from_base(work, k.POWER_PER_AREA))
    return tuple(works)
