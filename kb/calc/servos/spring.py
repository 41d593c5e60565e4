"""The servo spring: a compression spring that helps a lever on, once it is past the dead centre."""

from typing import Annotated

import numpy as np

from kb.calc import common
from kb.calc.checks import cautions, fraction, left_out, not_negative, require
from kb.calc.constants import CONSTANTS, Constants
from kb.calc.declare import Check, Result, Sweep, Symbol, Topic, calculation, equation, in_base, key
from kb.calc.declare.labels import Writer
from kb.calc.maths import arcsin, cos, lesser, pi, sin, sqrt
from kb.drawing.mechanisms.servos import SpringLever, spring_on_lever
from kb.drawing.svg import Drawing
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike, from_base

_LINKAGE = (2, 2000)

STIFFNESS = Symbol("k", k.STIFFNESS, msg("stiffness of the spring"), (0.05, 5000))
FREE_LENGTH = Symbol("l₀", k.LENGTH, msg("free length"), _LINKAGE)
PIVOT_DISTANCE = Symbol("a", k.LENGTH, msg("pivot distance"), _LINKAGE)
LEVER_RADIUS = Symbol("r", k.LENGTH, msg("lever radius"), _LINKAGE)
ANGLE = Symbol("α", k.ANGLE, msg("angle past the dead centre"))
FULL_ANGLE = Symbol("α_max", k.ANGLE, msg("angle at which the spring is free"))
SHORTEST = Symbol("l₁", k.LENGTH, msg("length at the dead centre"))
FINAL_LENGTH = Symbol("l₂", k.LENGTH, msg("final length"))
WORK = Symbol("L", k.WORK, msg("work of the spring"))
LEVER_FORCE = Symbol("Q", k.FORCE, msg("force at the lever"))
RELEASE_WORK = Symbol("L₀", k.WORK, msg("work of release"), (0.02, 2000))
LINKAGE_EFFICIENCY = Symbol("η_m", k.NUMBER, msg("efficiency of the linkage"), common.EFFICIENCY.plausible)
USE_FACTOR = Symbol("η_n", k.NUMBER, msg("use factor"), (0.1, 1))
RESERVE_FACTOR = Symbol("η_r", k.NUMBER, msg("reserve factor"), USE_FACTOR.plausible)
AVAILABLE_WORK = Symbol("L_a", k.WORK, msg("work available"))


@equation("nati-28", SHORTEST)
def shortest_length(pivot_distance: Number, lever_radius: Number) -> Number:
    return pivot_distance - lever_radius


@equation("nati-27", WORK)
def spring_work(stiffness: Number, free_length: Number, shortest: Number, final_length: Number) -> Number:
    return stiffness * (2 * free_length - shortest - final_length) * (final_length - shortest) / 2


@equation("servo-triangle", FULL_ANGLE)
def free_angle(free_length: Number, shortest: Number, pivot_distance: Number, lever_radius: Number) -> Number:
    return 2 * arcsin(sqrt(lesser((free_length**2 - shortest**2) / (4 * pivot_distance * lever_radius), 1)))


@equation("servo-triangle", FINAL_LENGTH)
def spring_length(shortest: Number, pivot_distance: Number, lever_radius: Number, angle: Number) -> Number:
    return sqrt(shortest**2 + 2 * pivot_distance * lever_radius * (1 - cos(angle)))


@equation("servo-triangle", LEVER_FORCE)
def lever_force(
    stiffness: Number, free_length: Number, final_length: Number, pivot_distance: Number, angle: Number
) -> Number:
    return stiffness * (free_length - final_length) * pivot_distance * sin(angle) / final_length


@equation("nati-28", FULL_ANGLE)
def book_free_angle(free_length: Number, shortest: Number, pivot_distance: Number, lever_radius: Number) -> Number:
    return sqrt((free_length**2 - shortest**2) / (pivot_distance * lever_radius))


@equation("nati-28", FINAL_LENGTH)
def book_spring_length(shortest: Number, pivot_distance: Number, lever_radius: Number, angle: Number) -> Number:
    return sqrt(shortest**2 + pivot_distance * lever_radius * angle**2)


@equation("nati-27", LEVER_FORCE)
def book_lever_force(
    stiffness: Number, free_length: Number, final_length: Number, pivot_distance: Number, angle: Number
) -> Number:
    return stiffness * (free_length - final_length) * pivot_distance * angle / final_length


@equation("nati-30", AVAILABLE_WORK)
def available_work(
    linkage_efficiency: Number, use_factor: Number, reserve_factor: Number, release_work: Number
) -> Number:
    return linkage_efficiency * use_factor * reserve_factor * release_work


class ServoSpring(Result):
    final_length: Annotated[Quantity, FINAL_LENGTH]
    work: Annotated[Quantity, WORK]
    lever_force: Annotated[Quantity, LEVER_FORCE]
    full_angle: Annotated[Quantity | None, FULL_ANGLE]
    available_work: Annotated[Quantity | None, AVAILABLE_WORK]


def _sketch(
    found: ServoSpring,
    system: str,
    stiffness: Quantity,
    free_length: Quantity,
    pivot_distance: Quantity,
    lever_radius: Quantity,
    angle: Quantity,
    constants: Constants,
) -> Drawing:
    write = Writer(system, book=constants == "book")
    caption = msg(
        "The lever and the spring to scale, past the dead centre. At the dashed line the spring would be free."
    )
    if found.full_angle is None:
        caption = msg("The lever and the spring to scale, past the dead centre.")
    lever = SpringLever(
        write.size(PIVOT_DISTANCE, pivot_distance),
        write.size(LEVER_RADIUS, lever_radius),
        write.size(ANGLE, angle),
        None if found.full_angle is None else write.size(FULL_ANGLE, found.full_angle),
    )
    length, force = write.values((FINAL_LENGTH, found.final_length), (LEVER_FORCE, found.lever_force))
    notes = write.values((STIFFNESS, stiffness), (FREE_LENGTH, free_length), (WORK, found.work))
    return Drawing(caption, spring_on_lever(lever, length, force, notes, caption))


@calculation(
    "servo-spring",
    msg("Servo spring"),
    Topic.STEERING,
    rank=10,
    checks=[Check("work", "≤", "available_work", msg("with the reserve factor"))],
    sweep=Sweep("angle", "lever_force"),
    sketch=_sketch,
)
def servo_spring(
    stiffness: Annotated[QuantityLike, key(STIFFNESS, "10 N/mm", msg("in compression"), "positive")],
    free_length: Annotated[QuantityLike, key(FREE_LENGTH, "115 mm", msg("of the spring"), "positive")],
    pivot_distance: Annotated[
        QuantityLike, key(PIVOT_DISTANCE, "150 mm", msg("from the lever's pivot to the spring's anchor"), "positive")
    ],
    lever_radius: Annotated[QuantityLike, key(LEVER_RADIUS, "50 mm", msg("at which the spring acts"), "positive")],
    angle: Annotated[QuantityLike, key(ANGLE, "28 deg", msg("through which the lever has turned"), "not negative")],
    release_work: Annotated[
        QuantityLike | None,
        key(
            RELEASE_WORK,
            "3 J",
            msg("stored in the clutch's springs; needed for the work available"),
            "not negative",
            in_example=True,
        ),
    ] = None,
    linkage_efficiency: Annotated[
        NumberLike, key(LINKAGE_EFFICIENCY, 0.8, msg("default 1"), "fraction", in_example=True)
    ] = 1.0,
    use_factor: Annotated[
        NumberLike,
        key(USE_FACTOR, 0.8, msg("share of that work which can be used; default 1"), "fraction", in_example=True),
    ] = 1.0,
    reserve_factor: Annotated[
        NumberLike, key(RESERVE_FACTOR, 0.9, msg("allowance for tolerances; default 1"), "fraction", in_example=True)
    ] = 1.0,
    constants: Annotated[Constants, CONSTANTS] = "exact",
) -> ServoSpring:
    """The help of a compression spring, after its lever has turned `angle` past the dead centre.

    The spring is the third side of a triangle with the lever r and the pivot distance a, and stays compressed.
    The book takes cos α as 1 − α²/2. `full_angle` is where the spring is free; the book advises a stroke of 0.75 of it.
    Reference: NATI book, formulas (27) to (30).

    >>> round(servo_spring("10 N/mm", "130 mm", "150 mm", "50 mm", "20 deg").work.m_as("J"), 2)
    1.23
    """
    rate, free, turn = in_base(stiffness), in_base(free_length), in_base(angle)
    distance, radius = in_base(pivot_distance), in_base(lever_radius)
    require(radius < distance, "lever_radius", msg("must be less than the pivot distance"))
    require(turn <= pi, "angle", msg("must not be above 180°, where the spring begins to shorten again"))
    shortest = shortest_length(distance, radius)
    require(
        free > shortest, "free_length", msg("must exceed the length at dead centre, or the spring is not compressed")
    )
    if constants == "book":
        full = book_free_angle(free, shortest, distance, radius)
        length = book_spring_length(shortest, distance, radius, turn)
        force = book_lever_force(rate, free, length, distance, turn)
    else:
        full = free_angle(left_out(free, free > (distance + radius) * (1 + 1e-12)), shortest, distance, radius)
        length = spring_length(shortest, distance, radius, turn)
        force = lever_force(rate, free, length, distance, turn)
    require(length <= free * (1 + 1e-12), "angle", msg("stretches the spring beyond its free length"))
    work, available = spring_work(rate, free, shortest, length), None
    if release_work is not None:
        factors = in_base(linkage_efficiency), in_base(use_factor), in_base(reserve_factor)
        available = available_work(*factors, in_base(release_work))
    return ServoSpring.from_base(
        final_length=length,
        work=work,
        lever_force=force,
        full_angle=full,
        available_work=available,
        warnings=cautions(
            (
                np.isnan(full),
                msg(
                    "the angle at which the spring is free is left out: the spring stays compressed at every angle "
                    "unless free_length is less than pivot_distance + lever_radius"
                ),
            ),
            (available is not None and work > available, msg("the spring gives more work than is available")),
        ),
    )


def available_servo_work(
    release_work: QuantityLike, linkage_efficiency: NumberLike, use_factor: NumberLike, reserve_factor: NumberLike
) -> Quantity:
    """The most work that the clutch's own springs can store in a servo spring.

    release_work: that those springs store, such as "30 J".
    linkage_efficiency, use_factor, reserve_factor: pure numbers above 0 and at most 1, which multiply it.

    Reference: NATI book, formula (30), recovered from its legend.

    >>> round(available_servo_work("30 J", 0.8, 0.8, 0.9).m_as("J"), 2)
    17.28
    """
    work = available_work(
        fraction(linkage_efficiency, "linkage_efficiency"),
        fraction(use_factor, "use_factor"),
        fraction(reserve_factor, "reserve_factor"),
        not_negative(release_work, k.WORK, "release_work"),
    )
    return from_base(work, k.WORK)
