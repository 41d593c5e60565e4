"""Whether a planetary train can be put together, and whether its two meshes can run."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Annotated, Generic, NamedTuple, TypeVar

import numpy as np

from kb.calc import common
from kb.calc.checks import cautions, left_out, require
from kb.calc.declare import (
    Check,
    Result,
    Symbol,
    about,
    equation,
    formula,
    in_base,
    key,
    output,
    unrecorded,
)
from kb.calc.declare.keys import Key
from kb.calc.gears import cylindrical_pair
from kb.calc.gears import involute as gear
from kb.calc.gears.geometry import CylindricalPair
from kb.calc.gears.keys import HeightModule, PressureAngle
from kb.calc.maths import arccos, cos, involute, pi, sin, tan
from kb.calc.mesh_margins import MESH_CHECKS, RING_TIP_LEAD, UNDERCUT_MARGIN, mesh_margins
from kb.errors import InputError
from kb.language import Message, msg
from kb.units import kinds as k
from kb.units.quantities import Condition, Count, Number, NumberLike, Quantity, QuantityLike, from_base

SYMBOLS_FROM = (gear, common)

SUN_TEETH = gear.TEETH._replace(text="z_s", label=msg("teeth of the sun"))
PLANET_TEETH = gear.TEETH._replace(text="z_p", label=msg("teeth of a planet"))
RING_TEETH = gear.TEETH._replace(text="z_r", label=msg("teeth of the ring"))
PLANETS = Symbol("N", k.NUMBER, msg("planets"), (1, 20), msg("check that this is the number of planets"))
SUN_SHIFT = gear.SHIFT._replace(text="x_s", label=msg("profile shift of the sun"))
PLANET_SHIFT = gear.SHIFT._replace(text="x_p", label=msg("profile shift of a planet"))
RING_SHIFT = gear.SHIFT._replace(text="x_r", label=msg("profile shift of the ring"))
SPACING = Symbol("q", k.NUMBER, msg("assembly number, whole for equal spacing"))
SUN_CENTRES = Symbol("a_s", k.NUMBER, msg("centre distance of sun and planet, in modules"))
RING_CENTRES = Symbol("a_r", k.NUMBER, msg("centre distance of planet and ring, in modules"))
MISMATCH = Symbol("Δa", k.NUMBER, msg("difference of the two centre distances, in modules"))
COAXIAL_SHIFT = Symbol("x_r′", k.NUMBER, msg("shift of the ring that makes the train coaxial"))
COAXIAL_ANGLE = Symbol("α_r′", k.ANGLE, msg("working pressure angle of a coaxial ring"))
PLANET_TIP = Symbol("d_a", k.NUMBER, msg("tip diameter of a planet, in modules"))
GAP = Symbol("c_p", k.NUMBER, msg("gap between neighbouring planets, in modules"))
INTERFERENCE_MARGIN = Symbol("Δλ", k.NUMBER, msg("distance of the tip from the base tangent point, in modules"))
TIP_THICKNESS = Symbol("S_a", k.NUMBER, msg("thickness at the tip, in modules"))
TIP_CLEARANCE = Symbol("c_a", k.NUMBER, msg("clearance at the tips, in modules"))

# In modules. Centre distances as close as this differ by less than a usual backlash would take up.
COAXIAL_WITHIN = 0.01
_UNEVEN = msg(
    "the planets cannot be spaced equally: the sum of the sun's and ring's teeth is not divisible by the "
    "number of planets"
)
_NO_RING_SHIFT = msg(
    "coaxial_ring_shift is left out: no shift of the ring makes this train coaxial; change ring_teeth or planet_teeth"
)
_NOT_COAXIAL = msg(
    "the train is not coaxial: its two meshes need different centre distances; give the gears' profile shifts, or "
    "make ring_teeth = sun_teeth + 2 × planet_teeth"
)
# The meshes are worked at one module, since a train need not give its own.
_MODULE = 1e-3

Part = TypeVar("Part", covariant=True)


class Wheels(NamedTuple, Generic[Part]):
    sun: Part
    planet: Part
    ring: Part


class Meshes(NamedTuple, Generic[Part]):
    sun: Part
    ring: Part


WHEELS = Wheels(msg("sun"), msg("planet"), msg("ring"))
MESHES = Meshes(msg("sun and planet"), msg("planet and ring"))
_IN_A_WARNING = Meshes(msg("sun (driving) and planet (driven)"), msg("planet (driving) and ring (driven)"))


@equation("planetary-assembly", SPACING)
def assembly_number(sun_teeth: Number, ring_teeth: Number, planets: Number) -> Number:
    return (sun_teeth + ring_teeth) / planets


@equation("planetary-assembly", SUN_CENTRES)
def sun_centres(sun_teeth: Number, planet_teeth: Number, pressure_angle: Number, tight_angle: Number) -> Number:
    return (sun_teeth + planet_teeth) * cos(pressure_angle) / (2 * cos(tight_angle))


@equation("planetary-assembly", RING_CENTRES)
def ring_centres(ring_teeth: Number, planet_teeth: Number, pressure_angle: Number, tight_angle: Number) -> Number:
    return (ring_teeth - planet_teeth) * cos(pressure_angle) / (2 * cos(tight_angle))


@equation("planetary-assembly", MISMATCH)
def centres_mismatch(ring_centres: Number, sun_centres: Number) -> Number:
    return ring_centres - sun_centres


@equation("planetary-assembly", COAXIAL_ANGLE)
def coaxial_angle(ring_teeth: Number, planet_teeth: Number, pressure_angle: Number, sun_centres: Number) -> Number:
    return arccos((ring_teeth - planet_teeth) * cos(pressure_angle) / (2 * sun_centres))


@equation("planetary-assembly", COAXIAL_SHIFT)
def coaxial_shift(
    ring_teeth: Number, planet_teeth: Number, pressure_angle: Number, coaxial_angle: Number, planet_shift: Number
) -> Number:
    return (ring_teeth - planet_teeth) * (involute(pressure_angle) - involute(coaxial_angle)) / (
        2 * tan(pressure_angle)
    ) - planet_shift


@equation("planetary-assembly", PLANET_TIP)
def planet_tip(planet_teeth: Number, planet_shift: Number) -> Number:
    return planet_teeth + 2 * (1 + planet_shift)


@equation("planetary-assembly", GAP)
def planet_gap(sun_centres: Number, planets: Number, planet_tip: Number) -> Number:
    return 2 * sun_centres * sin(pi / planets) - planet_tip


def _whether(label: Message) -> Symbol:
    return Symbol("", k.NUMBER, label)


class Assembly(Result):
    """The three conditions with the figure behind each, and the margins of the two meshes as `gear-pair` has them.

    There is no `coaxial_ring_shift` where no shift would do, and no `planet_gap` where a planet has no neighbour.
    """

    centre_distance: Annotated[Quantity | None, gear.CENTRES]
    coaxial: Annotated[Condition, _whether(msg("the train is coaxial"))]
    mismatch: Annotated[Number, output(MISMATCH, name="centre_distance_mismatch")]
    coaxial_ring_shift: Annotated[Number | None, COAXIAL_SHIFT]
    equally_spaced: Annotated[Condition | None, _whether(msg("equal spacing is possible"))]
    assembly_number: Annotated[Number | None, SPACING]
    planets_clear: Annotated[Condition | None, _whether(msg("the planets clear each other"))]
    planet_gap: Annotated[Number | None, GAP]
    contact_ratio: Annotated[Meshes[Number], output(gear.CONTACT_RATIO, MESHES)]
    tip_thickness: Annotated[Wheels[Number], output(TIP_THICKNESS, WHEELS)]
    undercut_margin: Annotated[Meshes[Number], output(UNDERCUT_MARGIN, MESHES)]
    interference_margin: Annotated[Meshes[Number], output(INTERFERENCE_MARGIN, MESHES)]
    tip_clearance: Annotated[Meshes[Number], output(TIP_CLEARANCE, MESHES)]
    ring_tip_lead: Annotated[Quantity, RING_TIP_LEAD]


ASSEMBLY_CHECKS = (
    Check("centre_distance_mismatch", "±", COAXIAL_WITHIN),
    Check("assembly_number", "whole", 0),
    Check("planet_gap", "≥", 0),
    Check("contact_ratio", "≥", 1),
    Check("tip_thickness", "≥", 0),
    *MESH_CHECKS,
)


def require_room(sun: Number, planet: Number | None, ring: Number) -> None:
    require(ring > sun, "ring_teeth", msg("must be more than the sun's"))
    require(planet is None or ring > planet, "ring_teeth", msg("must be more than a planet's"))


def _tight_angle(angle: Number, shifts: tuple[Number, Number], teeth: tuple[Number, Number], field: str) -> Number:
    """A ring's teeth are negative here."""
    can_mesh = involute(angle) + 2 * sum(shifts) * np.tan(angle) / sum(teeth) > 0
    require(can_mesh, field, msg("gives teeth that cannot mesh with the planet"))
    return gear.tight_angle(angle, *shifts, *teeth)


def _holds(condition: Condition) -> Condition:
    return condition if np.ndim(condition) else bool(condition)


def _given_in_modules(length: QuantityLike | None, module: Number | None, field: str, usual: Number) -> Number:
    if length is None:
        return usual
    if module is None:
        raise InputError(msg("needs module"), field)
    return in_base(length) / module


def _meshed(
    teeth: Wheels[Number], shifts: Wheels[Number], tips: Wheels[Number], height: Number, angle: Number, place: int
) -> CylindricalPair:
    """The planet with the sun (0) or the ring (1), without backlash. Tip diameters and `height` are in modules."""
    both = place, place + 1
    try:
        return cylindrical_pair(
            [teeth[at] for at in both],
            from_base(_MODULE, k.LENGTH),
            from_base(angle, k.ANGLE),
            internal=place == 1,
            height_module=from_base(height * _MODULE, k.LENGTH),
            profile_shift=[shifts[at] for at in both],
            tip_diameter=[from_base(tips[at] * _MODULE, k.LENGTH) for at in both],
        )
    except InputError as error:
        cause = msg("cannot mesh as {mesh}: {cause}", mesh=MESHES[place], cause=error.message)
        raise InputError(cause, "planet_teeth", error.where) from None


def _in_modules(lengths: Iterable[Quantity]) -> list[Number]:
    return [in_base(length) / _MODULE for length in lengths]


_FOR_ASSEMBLY, _SHIFT = msg("needed for the conditions of assembly"), msg("in modules; default 0")
_FULL_DEPTH = msg("default: full-depth teeth")


def _tip_key(label: Message, example: str, help: Message = _FULL_DEPTH) -> Key:
    return key(
        gear.TIP_DIAMETER._replace(label=label, plausible=gear.PITCH_DIAMETER.plausible), example, help, "positive"
    )


PLANET = key(PLANET_TEETH, 24, _FOR_ASSEMBLY, "count", in_example=True)
SunTeeth = Annotated[Count, key(SUN_TEETH, 21, msg("of the central external gear"), "count")]
RingTeeth = Annotated[Count, key(RING_TEETH, 69, msg("a positive number"), "count")]
Planets = Annotated[Count | None, key(PLANETS, 3, _FOR_ASSEMBLY, "count", in_example=True)]
Module = Annotated[
    QuantityLike | None, key(gear.MODULE, "4 mm", msg("needed for forces and sizes"), "positive", in_example=True)
]
SunShift = Annotated[NumberLike, key(SUN_SHIFT, 0.2, _SHIFT)]
PlanetShift = Annotated[NumberLike, key(PLANET_SHIFT, -0.2, _SHIFT)]
RingShift = Annotated[NumberLike, key(RING_SHIFT, 0.2, msg("positive thickens the ring's teeth; default 0"))]
SunTip = Annotated[QuantityLike | None, _tip_key(msg("tip diameter of the sun"), "92 mm")]
PlanetTip = Annotated[QuantityLike | None, _tip_key(msg("tip diameter of a planet"), "102.4 mm")]
RingTip = Annotated[
    QuantityLike | None,
    _tip_key(msg("tip diameter of the ring"), "269.6 mm", msg("its inside diameter; default: full-depth teeth")),
]


@formula
def assembly(
    sun_teeth: SunTeeth,
    planet_teeth: Annotated[Count, PLANET],
    ring_teeth: RingTeeth,
    planets: Planets = None,
    *,
    module: Module = None,
    height_module: HeightModule = None,
    pressure_angle: PressureAngle = "20 deg",
    sun_shift: SunShift = 0.0,
    planet_shift: PlanetShift = 0.0,
    ring_shift: RingShift = 0.0,
    sun_tip_diameter: SunTip = None,
    planet_tip_diameter: PlanetTip = None,
    ring_tip_diameter: RingTip = None,
) -> Assembly:
    """Whether a train is coaxial, its planets can be spaced equally and clear each other, and its meshes can run.

    The teeth are spur ones without backlash. A positive shift thickens the tooth, a ring's too. A condition that fails
    is also a warning.
    Reference: SDP/SI, Elements of Metric Gear Technology, section 13.3.1.

    >>> found = assembly(20, 30, 80, planets=3)
    >>> found.coaxial, found.equally_spaced, found.planets_clear
    (True, False, True)
    """
    sun, planet, ring = teeth = Wheels(in_base(sun_teeth), in_base(planet_teeth), in_base(ring_teeth))
    shifts = Wheels(in_base(sun_shift), in_base(planet_shift), in_base(ring_shift))
    angle, m, number = in_base(pressure_angle), in_base(module), in_base(planets)
    require_room(sun, planet, ring)
    with about(WHEELS.sun):
        outer = _tight_angle(angle, (shifts.sun, shifts.planet), (sun, planet), "sun_shift")
    centres = sun_centres(sun, planet, angle, outer)
    with about(WHEELS.ring):
        inner = _tight_angle(angle, (shifts.planet, shifts.ring), (planet, -ring), "ring_shift")
    mismatch = centres_mismatch(ring_centres(ring, planet, angle, inner), centres)
    with np.errstate(invalid="ignore"):
        shift_if_coaxial = coaxial_shift(
            ring, planet, angle, coaxial_angle(ring, planet, angle, centres), shifts.planet
        )
    apart = np.abs(mismatch) > COAXIAL_WITHIN
    faults = list(cautions((apart, _NOT_COAXIAL), (np.isnan(shift_if_coaxial), _NO_RING_SHIFT)))

    with unrecorded():
        full_depth = planet_tip(sun, shifts.sun), planet_tip(planet, shifts.planet), -planet_tip(-ring, shifts.ring)
        height = _given_in_modules(height_module, m, "height_module", 1.0)
        stubbed = 2 * (1 - height)
        tips = Wheels(
            _given_in_modules(sun_tip_diameter, m, "sun_tip_diameter", full_depth[0] - stubbed),
            _given_in_modules(planet_tip_diameter, m, "planet_tip_diameter", full_depth[1] - stubbed),
            _given_in_modules(ring_tip_diameter, m, "ring_tip_diameter", full_depth[2] + stubbed),
        )
        pairs = Meshes(*(_meshed(teeth, shifts, tips, height, angle, place) for place in (0, 1)))
        room = [mesh_margins(pair) for pair in pairs]

    spacing = gap = even = clear = None
    if number is not None:
        spacing, even = assembly_number(sun, ring, number), _holds((sun + ring) % number == 0)
        tip = (
            planet_tip(planet, shifts.planet) if planet_tip_diameter is None and height_module is None else tips.planet
        )
        gap = left_out(planet_gap(centres, number, tip), number == 1)
        collide = gap <= 1e-9
        clear = _holds(np.logical_not(collide))
        faults += cautions(
            (np.logical_not(even), _UNEVEN), (collide, msg("the tips of neighbouring planets strike each other"))
        )
    faults += (warning.of(name) for name, pair in zip(_IN_A_WARNING, pairs, strict=True) for warning in pair.warnings)
    found = Assembly.from_base(
        centre_distance=None if m is None else centres * m,
        coaxial=None,
        mismatch=np.round(mismatch, 9),
        coaxial_ring_shift=np.round(shift_if_coaxial, 9),
        equally_spaced=None,
        assembly_number=spacing,
        planets_clear=None,
        planet_gap=gap,
        contact_ratio=Meshes(*(pair.contact_ratio for pair in pairs)),
        tip_thickness=Wheels(*_in_modules((*pairs.sun.tip_thickness, pairs.ring.tip_thickness.driven))),
        undercut_margin=Meshes(*(one.undercut_margin for one in room)),
        interference_margin=Meshes(*_in_modules(one.interference_margin for one in room)),
        tip_clearance=Meshes(*_in_modules(one.tip_clearance for one in room)),
        ring_tip_lead=room[1].ring_tip_lead,
        warnings=tuple(faults),
    )
    # The conditions stay true or false, which `from_base` would make numbers.
    return replace(found, coaxial=_holds(~apart), equally_spaced=even, planets_clear=clear)
