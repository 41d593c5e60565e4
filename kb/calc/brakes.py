"""Input-shaft brakes and band brakes."""

from typing import Annotated

from kb.calc import clutches, common
from kb.calc.checks import require
from kb.calc.declare import Result, Sweep, Symbol, Topic, calculation, equation, in_base, key
from kb.calc.declare.labels import unsigned
from kb.calc.maths import expm1
from kb.drawing.friction import band_on_drum
from kb.drawing.svg import Drawing
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike

SYMBOLS_FROM = (clutches, common)

ANGULAR_SPEED = Symbol("ω", k.ANGULAR_SPEED, msg("angular speed"))
BRAKING_TIME = Symbol("t", k.TIME, msg("braking time"), (0.005, 300))
SPECIFIC_WORK = Symbol("L", k.WORK_PER_AREA, msg("friction work per area"))
DRUM_DIAMETER = Symbol("D", k.LENGTH, msg("drum diameter"), clutches.OUTER_DIAMETER.plausible)
WRAP_ANGLE = Symbol("α", k.ANGLE, msg("wrap angle"), (20, 1800))
BAND_WIDTH = Symbol("B", k.LENGTH, msg("band width"), (2, 1000))
TIGHT_FORCE = Symbol("T", k.FORCE, msg("tension in the tight end"), (0, 3e6))
SLACK_FORCE = Symbol("t", k.FORCE, msg("tension in the slack end"))
BAND_PRESSURE = Symbol("p", k.PRESSURE, msg("peak pressure"), clutches.MEAN_PRESSURE.plausible)


@equation("nati-19", BRAKING_TIME)
def _braking_time(inertia: Number, angular_speed: Number, friction_torque: Number) -> Number:
    return inertia * angular_speed / friction_torque


@equation("nati-20", SPECIFIC_WORK)
def _specific_work(inertia: Number, angular_speed: Number, area: Number) -> Number:
    return inertia * angular_speed**2 / (2 * area)


class ShaftBrake(Result):
    torque: Annotated[Quantity, clutches.FRICTION_TORQUE]
    pressure: Annotated[Quantity, clutches.MEAN_PRESSURE]
    braking_time: Annotated[Quantity, BRAKING_TIME]
    specific_work: Annotated[Quantity, SPECIFIC_WORK]


def _disc_sketch(
    _: ShaftBrake, system: str, outer_radius: Quantity, inner_radius: Quantity, clamp_force: Quantity
) -> Drawing:
    sizes = (clutches.OUTER, outer_radius), (clutches.INNER, inner_radius)
    return clutches.disc_sketch(sizes, 1, clamp_force, system)


@calculation(
    "shaft-brake",
    msg("Input-shaft brake"),
    Topic.OLD_CLUTCHES,
    rank=30,
    sweep=Sweep("clamp_force", "braking_time"),
    sketch=_disc_sketch,
)
def input_shaft_brake(
    inertia: Annotated[
        QuantityLike,
        key(common.INERTIA, "0.22 kg*m**2", msg("of all the parts that turn with the input shaft"), "positive"),
    ],
    speed: Annotated[QuantityLike, key(common.SPEED, "1400 rpm", msg("at the start of braking"), "not negative")],
    outer_radius: Annotated[QuantityLike, key(clutches.OUTER, "54 mm", clutches.OF_THE_FACE, "positive")],
    inner_radius: Annotated[QuantityLike, key(clutches.INNER, "30 mm", clutches.OF_THE_FACE, "not negative")],
    clamp_force: Annotated[QuantityLike, key(clutches.CLAMP_FORCE, "130 kgf", clutches.PRESSING, "positive")],
    friction_coefficient: Annotated[NumberLike, clutches.DRY_FRICTION],
) -> ShaftBrake:
    """A one-faced disc brake that stops the gearbox's input shaft for a change of gear.

    t = Θ·ω/M, with the torque M of a disc clutch. The force is steady, and oil and bearings add no drag.
    Reference: NATI book, formulas (19) and (20).

    >>> brake = input_shaft_brake("2.26 kgf*cm*s**2", "1400 rpm", "54 mm", "30 mm", "130 kgf", 0.3)
    >>> round(brake.braking_time.m_as("s"), 1)
    2.0
    """
    outer, inner, force = in_base(outer_radius), in_base(inner_radius), in_base(clamp_force)
    require(inner < outer, "inner_radius", msg("must be less than the outer radius"))
    area = clutches.face_area(outer, inner)
    torque = clutches.friction_torque(in_base(friction_coefficient), force, 1.0, clutches.worn_radius(outer, inner))
    return ShaftBrake.from_base(
        torque=torque,
        pressure=clutches.mean_pressure(force, area),
        braking_time=_braking_time(in_base(inertia), in_base(speed), torque),
        specific_work=_specific_work(in_base(inertia), in_base(speed), area),
    )


@equation("nati-band", SLACK_FORCE)
def _slack_force(torque: Number, drum_diameter: Number, friction: Number, wrap_angle: Number) -> Number:
    return 2 * torque / (drum_diameter * expm1(friction * wrap_angle))


@equation("nati-band", TIGHT_FORCE)
def _tight_force(slack_force: Number, torque: Number, drum_diameter: Number) -> Number:
    return slack_force + 2 * torque / drum_diameter


@equation("nati-band", BAND_PRESSURE)
def _band_pressure(tight_force: Number, drum_diameter: Number, band_width: Number) -> Number:
    return 2 * tight_force / (drum_diameter * band_width)


class BandBrake(Result):
    tight_force: Annotated[Quantity, TIGHT_FORCE]
    slack_force: Annotated[Quantity, SLACK_FORCE]
    peak_pressure: Annotated[Quantity | None, BAND_PRESSURE]


def _band_sketch(found: BandBrake, system: str, drum_diameter: Quantity, wrap_angle: Quantity) -> Drawing:
    caption = msg("The drum and the tensions in its band. A wrap angle over 300° is drawn as 300°.")
    tight, slack = unsigned(TIGHT_FORCE, found.tight_force, system), unsigned(SLACK_FORCE, found.slack_force, system)
    sizes = unsigned(DRUM_DIAMETER, drum_diameter, system), unsigned(WRAP_ANGLE, wrap_angle, system)
    return Drawing(caption, band_on_drum(wrap_angle.m_as("rad"), tight, slack, sizes, caption))


@calculation(
    "band-brake",
    msg("Band brake"),
    Topic.CLUTCHES_AND_BRAKES,
    rank=40,
    sweep=Sweep("wrap_angle", "tight_force"),
    sketch=_band_sketch,
)
def band_brake(
    torque: Annotated[QuantityLike, key(common.TORQUE, "5800 kgf*cm", msg("that the brake must hold"), "not negative")],
    drum_diameter: Annotated[QuantityLike, key(DRUM_DIAMETER, "216 mm", clutches.OF_THE_FACE, "positive")],
    wrap_angle: Annotated[
        QuantityLike, key(WRAP_ANGLE, "290 deg", msg("over which the band touches the drum"), "positive")
    ],
    friction_coefficient: Annotated[
        NumberLike, key(common.FRICTION, 0.1, msg("the book takes 0.1 in oil"), "positive")
    ],
    band_width: Annotated[
        QuantityLike | None, key(BAND_WIDTH, "45 mm", msg("needed for the pressure"), "positive", in_example=True)
    ] = None,
) -> BandBrake:
    """The pulls on a brake band, and its peak pressure if the width is given.

    T = t·e^(μ·α), for a flexible band that slips over its whole wrap.
    Reference: NATI book, the text after Table 13. The pressure's formula is lost, and is derived.

    >>> round(band_brake("5800 kgf*cm", "216 mm", "290 deg", 0.1).tight_force.m_as("kgf"))
    1352
    """
    held, diameter = in_base(torque), in_base(drum_diameter)
    slack = _slack_force(held, diameter, in_base(friction_coefficient), in_base(wrap_angle))
    tight = _tight_force(slack, held, diameter)
    pressure = None if band_width is None else _band_pressure(tight, diameter, in_base(band_width))
    return BandBrake.from_base(tight_force=tight, slack_force=slack, peak_pressure=pressure)
