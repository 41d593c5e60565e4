"""A simple planetary train with any one member fixed.

All speeds share one positive direction, and so do the torques, which are those put on the members from outside.
So the three torques sum to zero, as do the three powers, and a negative ratio reverses the rotation.
"""

from collections.abc import Iterator
from math import tau
from typing import Annotated, Generic, Literal, NamedTuple, TypeVar, get_args

import numpy as np

from kb.calc import common, planetary_assembly
from kb.calc.checks import require
from kb.calc.declare import (
    Result,
    Symbol,
    Together,
    Topic,
    about,
    calculation,
    equation,
    in_base,
    key,
    output,
)
from kb.calc.gears import involute as gear
from kb.calc.gears.keys import HeightModule, PressureAngle
from kb.calc.iso6336 import life as fatigue
from kb.calc.maths import absolute
from kb.calc.planetary_assembly import (
    ASSEMBLY_CHECKS,
    WHEELS,
    Assembly,
    Module,
    Planets,
    PlanetShift,
    PlanetTip,
    RingShift,
    RingTeeth,
    RingTip,
    SunShift,
    SunTeeth,
    SunTip,
    Wheels,
    require_room,
)
from kb.calc.planetary_assembly import assembly as assembly  # the manual names it here
from kb.drawing.charts import Chart
from kb.drawing.planetary import planetary_train
from kb.drawing.svg import Drawing
from kb.language import Message, joined, msg, msg_in, say
from kb.units import kinds as k
from kb.units.quantities import Count, Number, Quantity, QuantityLike

SYMBOLS_FROM = (planetary_assembly, gear, common, fatigue)

CARRIER_WEIGHT = Symbol("z_c", k.NUMBER, msg("the carrier's term in Willis's equation"))
INPUT_WEIGHT = Symbol("z_in", k.NUMBER, msg("the input's term in Willis's equation"))
OUTPUT_WEIGHT = Symbol("z_out", k.NUMBER, msg("the output's term in Willis's equation"))
OUTPUT_SPEED = Symbol("n_out", k.SHAFT_SPEED, msg("speed of the output"))
OUTPUT_TORQUE = Symbol("M_out", k.TORQUE, msg("torque on the output"))
HELD_TORQUE = Symbol("M_0", k.TORQUE, msg("torque on the fixed member"))
SUN_SPEED = Symbol("n_s", k.SHAFT_SPEED, msg("speed of the sun"), (0, 500_000))
RING_SPEED = SUN_SPEED._replace(text="n_r", label=msg("speed of the ring"))
CARRIER_SPEED = SUN_SPEED._replace(text="n_c", label=msg("speed of the carrier"))
PLANET_SPEED = Symbol("n_p", k.SHAFT_SPEED, msg("speed of a planet"))
SPEED_ON_PIN = Symbol("n_pc", k.SHAFT_SPEED, msg("speed of a planet on its pin"))
SUN_TORQUE = Symbol("M_s", k.TORQUE, msg("torque on the sun"), (0, 1e8))
RING_TORQUE = SUN_TORQUE._replace(text="M_r", label=msg("torque on the ring"))
CARRIER_TORQUE = SUN_TORQUE._replace(text="M_c", label=msg("torque on the carrier"))
MESH_FORCE = Symbol("F_t", k.FORCE, msg("tangential force of one mesh"))
MESH_SPEED = Symbol("v", k.SPEED, msg("pitch-line speed"), (0, 300))
CYCLES = Symbol("N_L", k.NUMBER, msg("load cycles"))


@equation("planetary-willis", CARRIER_WEIGHT)
def carrier_weight(sun_teeth: Number, ring_teeth: Number) -> Number:
    return -(sun_teeth + ring_teeth)


@equation("planetary-willis", common.RATIO)
def train_ratio(output_weight: Number, input_weight: Number) -> Number:
    return -output_weight / input_weight


@equation("planetary-willis", OUTPUT_SPEED)
def output_speed(speed: Number, ratio: Number) -> Number:
    return speed / ratio


@equation("planetary-willis", SPEED_ON_PIN)
def speed_on_pin(carrier_speed: Number, sun_speed: Number, sun_teeth: Number, planet_teeth: Number) -> Number:
    return (carrier_speed - sun_speed) * sun_teeth / planet_teeth


@equation("planetary-willis", PLANET_SPEED)
def speed_of_planet(carrier_speed: Number, speed_on_pin: Number) -> Number:
    return carrier_speed + speed_on_pin


@equation("planetary-loads", OUTPUT_TORQUE)
def output_torque(torque: Number, ratio: Number) -> Number:
    return -torque * ratio


@equation("planetary-loads", HELD_TORQUE)
def held_torque(torque: Number, output_torque: Number) -> Number:
    return -(torque + output_torque)


@equation("planetary-loads", MESH_FORCE)
def mesh_force(sun_torque: Number, planets: Number, module: Number, sun_teeth: Number) -> Number:
    return 2 * absolute(sun_torque) / (planets * module * sun_teeth)


@equation("planetary-loads", MESH_SPEED, in_radians=True)
def mesh_speed(sun_speed: Number, carrier_speed: Number, module: Number, sun_teeth: Number) -> Number:
    return absolute(sun_speed - carrier_speed) * module * sun_teeth / 2


@equation("planetary-loads", CYCLES)
def central_cycles(planets: Number, speed: Number, carrier_speed: Number, life: Number, turn: Number) -> Number:
    return planets * absolute(speed - carrier_speed) * life / turn


@equation("planetary-loads", CYCLES)
def planet_cycles(speed_on_pin: Number, life: Number, turn: Number) -> Number:
    return absolute(speed_on_pin) * life / turn


Member = Literal["sun", "ring", "carrier"]
Part = TypeVar("Part", covariant=True)


class Members(NamedTuple, Generic[Part]):
    sun: Part
    ring: Part
    carrier: Part


MEMBERS = Members(WHEELS.sun, WHEELS.ring, msg("carrier"))


def _roles(fixed: Member, input: Member | None) -> tuple[Member, Member]:
    """The input and the output."""
    require(input != fixed, "input", msg("cannot be the fixed member"))
    first, second = (member for member in get_args(Member) if member != fixed)
    return (second, first) if input == second else (first, second)


def _cycles(speeds: dict[Member, Number], on_pin: Number, planets: Number, life: Number) -> Wheels[Number]:
    with about(WHEELS.sun):
        sun = central_cycles(planets, speeds["sun"], speeds["carrier"], life, tau)
    with about(WHEELS.planet):
        planet = planet_cycles(on_pin, life, tau)
    with about(WHEELS.ring):
        ring = central_cycles(planets, speeds["ring"], speeds["carrier"], life, tau)
    return Wheels(sun, planet, ring)


class Planetary(Result):
    """A result is None where its inputs were not given. A planet's `load_cycles` are those of each flank."""

    ratio: Annotated[Number, common.RATIO]
    sun_speed: Annotated[Quantity | None, SUN_SPEED]
    ring_speed: Annotated[Quantity | None, RING_SPEED]
    carrier_speed: Annotated[Quantity | None, CARRIER_SPEED]
    planet_speed: Annotated[Quantity | None, PLANET_SPEED]
    planet_speed_on_pin: Annotated[Quantity | None, SPEED_ON_PIN]
    sun_torque: Annotated[Quantity | None, SUN_TORQUE]
    ring_torque: Annotated[Quantity | None, RING_TORQUE]
    carrier_torque: Annotated[Quantity | None, CARRIER_TORQUE]
    tangential_force: Annotated[Quantity | None, MESH_FORCE]
    pitch_line_speed: Annotated[Quantity | None, MESH_SPEED]
    load_cycles: Annotated[Wheels[Number] | None, output(CYCLES, WHEELS)]
    assembly: Annotated[Assembly | None, Together()]
    input: Member
    output: Member

    @property
    def speeds(self) -> Members[Quantity] | None:
        return _if_known(self.sun_speed, self.ring_speed, self.carrier_speed)

    @property
    def torques(self) -> Members[Quantity] | None:
        return _if_known(self.sun_torque, self.ring_torque, self.carrier_torque)


def _if_known(sun: Quantity | None, ring: Quantity | None, carrier: Quantity | None) -> Members[Quantity] | None:
    return None if sun is None or ring is None or carrier is None else Members(sun, ring, carrier)


_MOST_PLANETS_DRAWN = 24
_HELD = {"sun": msg("The sun is fixed."), "ring": msg("The ring is fixed."), "carrier": msg("The carrier is fixed.")}


def _sketch(
    found: Planetary,
    system: str,
    sun_teeth: Number,
    planet_teeth: Number | None,
    ring_teeth: Number,
    planets: Number | None,
    fixed: Member,
) -> Iterator[Drawing]:
    if planet_teeth is not None and planets is not None and planets <= _MOST_PLANETS_DRAWN:
        scale = msg("Pitch circles to scale, with their tooth counts. The radial arms represent the carrier.")
        caption = joined(" ", (scale, _HELD[fixed]))
        counts = int(sun_teeth), int(planet_teeth), int(ring_teeth), int(planets)
        yield Drawing(caption, planetary_train(*counts, caption))


def _shares(found: Planetary, system: str) -> Chart:
    ratio = float(found.ratio)
    speeds, torques = {found.input: 1, found.output: 1 / ratio}, {found.input: 1, found.output: -ratio}
    members = list(enumerate(get_args(Member)))
    series = {
        say(common.SPEED.label): [(place, speeds.get(member, 0.0)) for place, member in members],
        say(common.TORQUE.label): [(place, torques.get(member, ratio - 1)) for place, member in members],
    }
    title = msg("speeds and torques, relative to the input")
    return Chart(title, "", say(title), series, [say(member) for member in MEMBERS])


def _unchecked(found: Planetary) -> list[Message]:
    if found.assembly is None:
        return [msg("the meshes and the spacing of the planets")]
    return [msg("the spacing of the planets")] if found.assembly.assembly_number is None else []


_NAMES = {"sun": msg_in("choice", "sun"), "ring": msg_in("choice", "ring"), "carrier": msg_in("choice", "carrier")}
_FIXED = key(msg("fixed member"), "ring", msg("default: the ring"), in_example=True, names=_NAMES)
_INPUT = key(
    msg("input member"), "sun", msg("default: the sun, or the ring if the sun is fixed"), in_example=True, names=_NAMES
)
_AT_THE_INPUT = msg("at the input")


@calculation(
    "planetary",
    msg("Planetary train"),
    Topic.PLANETARY_TRAINS,
    rank=30,
    also_called=msg("epicyclic gear; planetary gearbox"),
    checks=ASSEMBLY_CHECKS,
    unchecked=_unchecked,
    sketch=_sketch,
    chart=_shares,
)
def planetary(
    sun_teeth: SunTeeth,
    ring_teeth: RingTeeth,
    fixed: Annotated[Member, _FIXED] = "ring",
    input: Annotated[Member | None, _INPUT] = None,
    speed: Annotated[QuantityLike | None, key(common.SPEED, "300 rpm", _AT_THE_INPUT, in_example=True)] = None,
    torque: Annotated[QuantityLike | None, key(common.TORQUE, "1500 N*m", _AT_THE_INPUT, in_example=True)] = None,
    *,
    planet_teeth: Annotated[Count | None, planetary_assembly.PLANET] = None,
    planets: Planets = None,
    module: Module = None,
    height_module: HeightModule = None,
    pressure_angle: PressureAngle = "20 deg",
    sun_shift: SunShift = 0.0,
    planet_shift: PlanetShift = 0.0,
    ring_shift: RingShift = 0.0,
    sun_tip_diameter: SunTip = None,
    planet_tip_diameter: PlanetTip = None,
    ring_tip_diameter: RingTip = None,
    life: Annotated[QuantityLike | None, key(fatigue.LIFE, "6000 h", msg("needed for load cycles"), "positive")] = None,
) -> Planetary:
    """The ratio, speeds and torques of a planetary train; and, given `planet_teeth`, its `assembly`.

    Willis's equation is used in the form z_s·n_s + z_r·n_r + z_c·n_c = 0, whose three terms z are also in the
    proportion of the torques. The train runs steadily without losses, and its spur planets share the load evenly.
    Reference: SDP/SI, Elements of Metric Gear Technology, section 13.3.

    >>> train = planetary(20, 80, fixed="carrier", input="sun", speed="1000 rpm")
    >>> train.ratio, round(train.speeds.ring.m_as("rpm"))
    (-4.0, -250)
    """
    sun, ring, planet = in_base(sun_teeth), in_base(ring_teeth), in_base(planet_teeth)
    number, m, time = in_base(planets), in_base(module), in_base(life)
    require_room(sun, planet, ring)
    driving, driven = _roles(fixed, input)
    weights: dict[Member, Number] = {"sun": sun, "ring": ring, "carrier": carrier_weight(sun, ring)}
    ratio = train_ratio(weights[driven], weights[driving])

    speeds: dict[Member, Number] = {}
    torques: dict[Member, Number] = {}
    on_pin = planet_speed = force = line_speed = cycles = fit = None
    if speed is not None:
        turning = output_speed(in_base(speed), ratio)
        still: Number = np.zeros_like(turning)[()]
        speeds = {driving: in_base(speed) + still, driven: turning, fixed: still}
        line_speed = None if m is None else mesh_speed(speeds["sun"], speeds["carrier"], m, sun)
        if planet is not None:
            on_pin = speed_on_pin(speeds["carrier"], speeds["sun"], sun, planet)
            planet_speed = speed_of_planet(speeds["carrier"], on_pin)
            cycles = None if number is None or time is None else _cycles(speeds, on_pin, number, time)
    if torque is not None:
        applied = in_base(torque)
        resisting = output_torque(applied, ratio)
        torques = {driving: applied + 0 * ratio, driven: resisting, fixed: held_torque(applied, resisting)}
        force = None if m is None or number is None else mesh_force(torques["sun"], number, m, sun)
    if planet is not None:
        fit = assembly(
            sun,
            planet,
            ring,
            planets,
            module=module,
            height_module=height_module,
            pressure_angle=pressure_angle,
            sun_shift=sun_shift,
            planet_shift=planet_shift,
            ring_shift=ring_shift,
            sun_tip_diameter=sun_tip_diameter,
            planet_tip_diameter=planet_tip_diameter,
            ring_tip_diameter=ring_tip_diameter,
        )
    return Planetary.from_base(
        ratio=ratio,
        sun_speed=speeds.get("sun"),
        ring_speed=speeds.get("ring"),
        carrier_speed=speeds.get("carrier"),
        planet_speed=planet_speed,
        planet_speed_on_pin=on_pin,
        sun_torque=torques.get("sun"),
        ring_torque=torques.get("ring"),
        carrier_torque=torques.get("carrier"),
        tangential_force=force,
        pitch_line_speed=line_speed,
        load_cycles=cycles,
        assembly=fit,
        input=driving,
        output=driven,
        warnings=fit.warnings if fit else (),
    )
