"""The travels and constants of a toggle: formulas (1) to (4) and (7) of the NATI book."""

import numpy as np

from kb.calc import clutches, common
from kb.calc.checks import count, fraction, not_negative, positive, require
from kb.calc.constants import Constants, is_book
from kb.calc.declare import equation
from kb.calc.maths import cos, sin, sqrt
from kb.calc.over_centre import symbols
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Count, Number, NumberLike, Quantity, QuantityLike, from_base

SYMBOLS_FROM = (symbols, clutches, common)


@equation("nati-1", symbols.TRAVEL)
def whole_travel(free_travel: Number, working_travel: Number, locking_travel: Number) -> Number:
    return free_travel + working_travel + locking_travel


@equation("nati-2", symbols.LEVER_TRAVEL)
def travel_of_levers(clearance: Number, faces: Number, deformation: Number) -> Number:
    return clearance * faces + deformation


@equation("nati-3", symbols.RISE)
def book_rise(travel: Number, link_length: Number) -> Number:
    return travel**2 / (2 * link_length)


@equation("toggle-linkage", symbols.RISE)
def triangle_rise(travel: Number, link_length: Number) -> Number:
    return travel**2 / (link_length + sqrt(link_length**2 - travel**2))


@equation("nati-4", symbols.C1)
def constant_c1(short_arm: Number, lever_angle: Number, long_arm: Number, link_length: Number) -> Number:
    return short_arm * sin(lever_angle) / (2 * long_arm * link_length)


@equation("nati-7", symbols.C2)
def constant_c2(
    short_arm: Number, lever_angle: Number, friction: Number, nose_radius: Number, long_arm: Number, link_length: Number
) -> Number:
    return (short_arm * sin(lever_angle) + friction * (short_arm * cos(lever_angle) + nose_radius)) / (
        long_arm * link_length
    )


@equation("nati-7", symbols.SLEEVE_FORCE)
def toggle_sleeve_force(clamp_force: Number, c2: Number, travel: Number, efficiency: Number) -> Number:
    return clamp_force * c2 * travel / efficiency


def sleeve_travel(free_travel: QuantityLike, working_travel: QuantityLike, locking_travel: QuantityLike) -> Quantity:
    """The whole travel of the sleeve.

    free_travel, working_travel, locking_travel: its three parts, lengths such as "10 mm".

    Range: none is negative.
    Reference: NATI book, formula (1).

    >>> round(sleeve_travel("10 mm", "12 mm", "3 mm").m_as("mm"))
    25
    """
    parts = {"free_travel": free_travel, "working_travel": working_travel, "locking_travel": locking_travel}
    return from_base(whole_travel(*(not_negative(value, k.LENGTH, name) for name, value in parts.items())), k.LENGTH)


def lever_travel(clearance: QuantityLike, friction_faces: Count, deformation: QuantityLike) -> Quantity:
    """How far the pressing ends of the levers move while the clutch closes.

    clearance: at each face, such as "0.5 mm". friction_faces: a count. deformation: of the clutch, such as "0.4 mm".

    Range: none is negative.
    Reference: NATI book, formula (2).

    >>> round(lever_travel("0.5 mm", 2, "0.4 mm").m_as("mm"), 1)
    1.4
    """
    gap, faces = not_negative(clearance, k.LENGTH, "clearance"), count(friction_faces, "friction_faces")
    return from_base(travel_of_levers(gap, faces, not_negative(deformation, k.LENGTH, "deformation")), k.LENGTH)


def link_rise(travel: QuantityLike, link_length: QuantityLike, constants: Constants = "exact") -> Quantity:
    """How far the links' outer ends rise between a travel S and the dead centre.

    travel, link_length: lengths, such as "50 mm".
    constants: "book" takes S²/(2·l) for the side of the triangle.

    Reference: NATI book, formula (3), recovered from (12).

    >>> round(link_rise("10 mm", "50 mm").m_as("mm"), 2)
    1.01
    """
    s, link = not_negative(travel, k.LENGTH, "travel"), positive(link_length, k.LENGTH, "link_length")
    require(s < link, "travel", msg("must be less than the link length"))
    return from_base((book_rise if is_book(constants) else triangle_rise)(s, link), k.LENGTH)


def _lever(
    short_arm: QuantityLike, long_arm: QuantityLike, link_length: QuantityLike, angle: QuantityLike
) -> tuple[Number, Number, Number, Number]:
    """a, φ, b and l."""
    a, phi = positive(short_arm, k.LENGTH, "short_arm"), positive(angle, k.ANGLE, "lever_angle")
    require(phi < np.pi, "lever_angle", msg("must be under 180°"))
    return a, phi, positive(long_arm, k.LENGTH, "long_arm"), positive(link_length, k.LENGTH, "link_length")


def travel_constant(
    short_arm: QuantityLike, long_arm: QuantityLike, link_length: QuantityLike, lever_angle: QuantityLike
) -> Quantity:
    """C₁, which turns the sleeve's travel into that of the levers' ends, C₁·S².

    short_arm, long_arm, link_length: lengths, such as "17 mm". lever_angle: of the pressing arm, such as "90 deg".

    Range: it is the limit at the dead centre.
    Reference: NATI book, formula (4).

    >>> round(travel_constant("18 mm", "39 mm", "48 mm", "40 deg").m_as("1/mm"), 3)
    0.003
    """
    return from_base(constant_c1(*_lever(short_arm, long_arm, link_length, lever_angle)), k.PER_LENGTH)


def force_constant(
    short_arm: QuantityLike,
    long_arm: QuantityLike,
    link_length: QuantityLike,
    lever_angle: QuantityLike,
    nose_radius: QuantityLike,
    friction_coefficient: NumberLike,
) -> Quantity:
    """C₂, which turns the clamp force into the force on the sleeve.

    short_arm, long_arm, link_length: lengths, such as "17 mm". lever_angle: of the pressing arm, such as "90 deg".
    nose_radius: a length. friction_coefficient: a pure number, of the lever's nose on the plate.

    Range: it is the limit at the dead centre.
    Reference: NATI book, formula (7).

    >>> round(force_constant("17 mm", "33 mm", "54 mm", "90 deg", "20 mm", 0.3).m_as("1/mm"), 3)
    0.013
    """
    a, phi, b, link = _lever(short_arm, long_arm, link_length, lever_angle)
    friction = not_negative(friction_coefficient, k.NUMBER, "friction_coefficient")
    c2 = constant_c2(a, phi, friction, not_negative(nose_radius, k.LENGTH, "nose_radius"), b, link)
    require(c2 > 0, "lever_angle", msg("is so large that friction turns the lever the other way"))
    return from_base(c2, k.PER_LENGTH)


def sleeve_force(
    clamp_force: QuantityLike, c2: QuantityLike, travel: QuantityLike, efficiency: NumberLike = 1.0
) -> Quantity:
    """The force on the sleeve at a travel S from the dead centre.

    With the clamp force at that travel it is formula (8); at the locking travel, the release force (11).

    clamp_force: such as "1000 kgf". c2: such as "0.01 1/mm". travel: such as "5 mm". efficiency: a pure number.

    Range: as `force_constant`. `over_centre_clutch` follows the linkage through its whole stroke.
    Reference: NATI book, formulas (7), (8) and (11).

    >>> round(sleeve_force("1000 kgf", "0.01 1/mm", "5 mm").m_as("kgf"))
    50
    """
    force = toggle_sleeve_force(
        not_negative(clamp_force, k.FORCE, "clamp_force"),
        positive(c2, k.PER_LENGTH, "c2"),
        not_negative(travel, k.LENGTH, "travel"),
        fraction(efficiency, "efficiency"),
    )
    return from_base(force, k.FORCE)
