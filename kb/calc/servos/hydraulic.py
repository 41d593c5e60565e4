"""The follow-up hydraulic servo of a steering clutch."""

from typing import Annotated

from kb.calc.checks import require
from kb.calc.declare import Sweep, Symbol, Topic, calculation, equation, in_base, key
from kb.calc.declare.labels import Writer
from kb.calc.maths import pi
from kb.calc.servos import driver
from kb.calc.servos.driver import DRIVER_FORCE, FORCE_RATIO, UNAIDED, Assisted, written_forces
from kb.drawing.mechanisms import servos as drawing
from kb.drawing.svg import Drawing
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike

SYMBOLS_FROM = (driver,)

SPOOL_DIAMETER = Symbol("d", k.LENGTH, msg("spool diameter"), (1, 500))
PISTON_DIAMETER = Symbol("D", k.LENGTH, msg("piston diameter"), (3, 1000))
SPRING_FACTOR = Symbol("δ", k.NUMBER, msg("return spring factor"), (1, 5))
OIL_PRESSURE = Symbol("q", k.PRESSURE, msg("oil pressure"), (0.02, 100))


@equation("nati-hydraulic", FORCE_RATIO)
def hydraulic_ratio(spring_factor: Number, spool_diameter: Number, piston_diameter: Number) -> Number:
    return spring_factor * (spool_diameter / piston_diameter) ** 2


@equation("nati-hydraulic", DRIVER_FORCE)
def spool_force(force_ratio: Number, release_force: Number) -> Number:
    return force_ratio * release_force


@equation("nati-hydraulic", OIL_PRESSURE)
def oil_pressure(release_force: Number, piston_diameter: Number) -> Number:
    return 4 * release_force / (pi * piston_diameter**2)


class HydraulicServo(Assisted):
    oil_pressure: Annotated[Quantity, OIL_PRESSURE]


def _sketch(
    found: HydraulicServo,
    system: str,
    release_force: Quantity,
    spool_diameter: Quantity,
    piston_diameter: Quantity,
    spring_factor: Number,
) -> Drawing:
    write = Writer(system)
    caption = msg(
        "The oil presses on the spool and on the piston. Their diameters are to scale; the rest is schematic, and "
        "the valve's ports and the return springs are not shown."
    )
    spool, piston = write.size(SPOOL_DIAMETER, spool_diameter), write.size(PISTON_DIAMETER, piston_diameter)
    forces, pressure = written_forces(found, release_force, write), write.value(OIL_PRESSURE, found.oil_pressure)
    notes = write.values((SPRING_FACTOR, spring_factor), (FORCE_RATIO, found.force_ratio))
    return Drawing(caption, drawing.hydraulic_cylinder(spool, piston, forces, pressure, notes, caption))


@calculation(
    "hydraulic-servo",
    msg("Hydraulic servo"),
    Topic.STEERING,
    rank=30,
    sweep=Sweep("piston_diameter", "driver_force"),
    sketch=_sketch,
)
def hydraulic_servo(
    release_force: Annotated[QuantityLike, UNAIDED],
    spool_diameter: Annotated[
        QuantityLike, key(SPOOL_DIAMETER, "19 mm", msg("on which the driver presses"), "positive")
    ],
    piston_diameter: Annotated[
        QuantityLike, key(PISTON_DIAMETER, "45 mm", msg("that releases the clutch"), "positive")
    ],
    spring_factor: Annotated[NumberLike, key(SPRING_FACTOR, 1.3, msg("default 1"), "positive", in_example=True)] = 1.0,
) -> HydraulicServo:
    """The driver's force on the spool of a follow-up hydraulic servo.

    P′ = δ·(d/D)²·P, where δ ≥ 1 allows for the return springs. The seals have no friction.
    Reference: NATI book, the text at figure 70.

    >>> round(hydraulic_servo("100 kgf", "19 mm", "45 mm", 1.3).force_ratio, 2)
    0.23
    """
    force, springs = in_base(release_force), in_base(spring_factor)
    spool, piston = in_base(spool_diameter), in_base(piston_diameter)
    require(spool < piston, "spool_diameter", msg("must be less than the piston diameter"))
    require(springs >= 1, "spring_factor", msg("must be 1 or more"))
    ratio = hydraulic_ratio(springs, spool, piston)
    return HydraulicServo.from_base(
        oil_pressure=oil_pressure(force, piston), driver_force=spool_force(ratio, force), force_ratio=ratio
    )
