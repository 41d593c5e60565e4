"""The critical section of a tooth's root by ISO 6336:2006, method B, for external teeth cut by a rack.

Lengths are in modules, on the virtual spur gear. The section is where the fillet's tangent makes 30° with the tooth's
centre line, and the load acts at the outer end of single contact.
"""

from typing import NamedTuple

import numpy as np

from kb.calc.checks import left_out
from kb.calc.declare import Symbol, equation, stated
from kb.calc.gears import helical, shifts
from kb.calc.gears import involute as gear
from kb.calc.gears.meshing import Mesh
from kb.calc.iso6336 import symbols
from kb.calc.maths import absolute, arccos, cos, involute, pi, sin, sqrt, tan
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (symbols, shifts, helical, gear)

ROOT_RADIUS = Symbol(
    "ρ*",
    k.NUMBER,
    msg("root radius of the rack, in modules"),
    (0.02, 0.6),
    msg("was it given in millimetres instead of modules?"),
)
THINNING = Symbol("Δx_E", k.NUMBER, msg("thinning of each tooth to fit the centre distance, as a shift"))
FLAT = Symbol("E", k.NUMBER, msg("half the tip land of the rack, in modules"))
CENTRE = Symbol("G", k.NUMBER, msg("height of the centre of the rack's tip radius, in modules"))
OFFSET = Symbol("H", k.NUMBER, msg("auxiliary angle of the fillet, in radians"))
FILLET_ANGLE = Symbol("θ", k.ANGLE, msg("angle that fixes the critical section"))
CHORD = Symbol("s_F", k.NUMBER, msg("root chord, in modules"))
FILLET = Symbol("ρ_F", k.NUMBER, msg("fillet radius, in modules"))
ACTIVE_TIP = Symbol("r_Na", k.LENGTH, msg("radius at which contact ends"))
TIP_ROLL = Symbol("ρ_Na", k.LENGTH, msg("radius of curvature at which contact ends"))
VIRTUAL_BASE = Symbol("r_bn", k.NUMBER, msg("virtual base radius, in modules"))
VIRTUAL_TIP = Symbol("r_an", k.NUMBER, msg("virtual tip radius, in modules"))
VIRTUAL_RATIO = Symbol("ε_n", k.NUMBER, msg("virtual contact ratio"))
LOAD_RADIUS = Symbol("r_e", k.NUMBER, msg("radius of the load, in modules"))
FLANK_ANGLE = Symbol("α_e", k.ANGLE, msg("pressure angle at the load"))
TOOTH_ANGLE = Symbol("γ", k.ANGLE, msg("half the angle of the tooth at the load"))
LOAD_ANGLE = Symbol("α_F", k.ANGLE, msg("angle of the load"))
ARM = Symbol("h_F", k.NUMBER, msg("bending arm, in modules"))
NOTCH = Symbol("q_s", k.NUMBER, msg("notch parameter"))


@equation("iso-root", THINNING)
def thinning(shift_1: Number, shift_2: Number, shift_sum: Number) -> Number:
    return (shift_1 + shift_2 - shift_sum) / 2


@equation("iso-root", FLAT)
def rack_flat(dedendum: Number, pressure_angle: Number, root_radius: Number) -> Number:
    return pi / 4 - dedendum * tan(pressure_angle) - root_radius * (1 - sin(pressure_angle)) / cos(pressure_angle)


@equation("iso-root", CENTRE)
def rounding_centre(root_radius: Number, dedendum: Number, shift: Number) -> Number:
    return root_radius - dedendum + shift


@equation("iso-root", OFFSET)
def auxiliary_angle(flat: Number, virtual_teeth: Number) -> Number:
    return 2 * (pi / 2 - flat) / virtual_teeth - pi / 3


@stated("iso-root", FILLET_ANGLE, "θ = 2·G·tan θ/z_n − H")
def fillet_angle(centre: Number, virtual_teeth: Number, offset: Number) -> Number:
    """By Newton's method from π/6. NaN where there is no such angle."""
    angle: Number = pi / 6
    rate = 2 * centre / virtual_teeth
    for _ in range(30):
        tangent = tan(angle)
        step = (angle - rate * tangent + offset) / (1 - rate * (1 + tangent**2))
        angle = angle - step
        if not np.any(absolute(step) >= 1e-10):
            break
    return np.where((absolute(step) < 1e-10) & (angle > 0) & (angle < pi / 2), angle, np.nan)[()]


@equation("iso-root", CHORD)
def root_chord(virtual_teeth: Number, fillet_angle: Number, centre: Number, root_radius: Number) -> Number:
    return virtual_teeth * sin(pi / 3 - fillet_angle) + sqrt(3) * (centre / cos(fillet_angle) - root_radius)


@equation("iso-root", FILLET)
def fillet_radius(root_radius: Number, centre: Number, fillet_angle: Number, virtual_teeth: Number) -> Number:
    return root_radius + 2 * centre**2 / (cos(fillet_angle) * (virtual_teeth * cos(fillet_angle) ** 2 - 2 * centre))


@equation("iso-root", VIRTUAL_BASE)
def virtual_base(virtual_teeth: Number, pressure_angle: Number) -> Number:
    return virtual_teeth * cos(pressure_angle) / 2


@equation("iso-root", ACTIVE_TIP)
def active_tip(base: Number, tip_roll: Number) -> Number:
    return sqrt(base**2 + tip_roll**2)


@equation("iso-root", VIRTUAL_TIP)
def virtual_tip(virtual_teeth: Number, active_tip: Number, radius: Number, module: Number) -> Number:
    return virtual_teeth / 2 + (active_tip - radius) / module


@equation("iso-root", VIRTUAL_RATIO)
def virtual_ratio(contact_ratio: Number, base_helix: Number) -> Number:
    return contact_ratio / cos(base_helix) ** 2


@equation("iso-root", LOAD_RADIUS)
def load_radius(virtual_tip: Number, virtual_base: Number, pressure_angle: Number, virtual_ratio: Number) -> Number:
    return sqrt(
        (sqrt(virtual_tip**2 - virtual_base**2) - pi * cos(pressure_angle) * (virtual_ratio - 1)) ** 2 + virtual_base**2
    )


@equation("iso-root", FLANK_ANGLE)
def flank_angle(virtual_base: Number, load_radius: Number) -> Number:
    return arccos(virtual_base / load_radius)


@equation("iso-root", TOOTH_ANGLE)
def tooth_angle(shift: Number, pressure_angle: Number, virtual_teeth: Number, flank_angle: Number) -> Number:
    return (pi / 2 + 2 * shift * tan(pressure_angle)) / virtual_teeth + involute(pressure_angle) - involute(flank_angle)


@equation("iso-root", LOAD_ANGLE)
def load_angle(flank_angle: Number, tooth_angle: Number) -> Number:
    return flank_angle - tooth_angle


@equation("iso-root", ARM)
def bending_arm(
    load_radius: Number,
    tooth_angle: Number,
    load_angle: Number,
    virtual_teeth: Number,
    fillet_angle: Number,
    centre: Number,
    root_radius: Number,
) -> Number:
    return (
        load_radius * (cos(tooth_angle) - sin(tooth_angle) * tan(load_angle))
        - (virtual_teeth * cos(pi / 3 - fillet_angle) + centre / cos(fillet_angle) - root_radius) / 2
    )


@equation("iso-root", NOTCH)
def notch_parameter(chord: Number, fillet: Number) -> Number:
    return chord / (2 * fillet)


class RootSection(NamedTuple):
    """In modules and radians."""

    rack_radius: Number
    chord: Number
    fillet: Number
    arm: Number
    load_angle: Number
    notch: Number


def thinning_to_fit(mesh: Mesh) -> Number:
    """Teeth that would jam are taken as thinned alike, until the pair has no backlash."""
    if not np.any(mesh.jams):
        return 0.0
    tool = mesh.tool
    fitting = shifts.shift_sum(*tool.teeth, mesh.angle, tool.transverse_angle, tool.angle)
    return np.where(mesh.jams, thinning(*tool.shifts, fitting), 0.0)[()]


def critical_section(
    mesh: Mesh, place: int, teeth: Number, dedendum: Number, radius: Number, thinned: Number
) -> RootSection:
    """`teeth` are the virtual ones, and `radius` is the rack's. What the method does not find is NaN."""
    # A thinned tooth is that of a smaller shift, with its root circle where it was.
    shift, dedendum = mesh.tool.shifts[place] - thinned, dedendum - thinned
    wheel, angle = mesh.wheels[place], mesh.tool.angle
    ratio = left_out(mesh.contact_ratio, (mesh.contact_ratio < 1) | (mesh.contact_ratio > 2))
    with np.errstate(invalid="ignore", divide="ignore"):
        centre = rounding_centre(radius, dedendum, shift)
        theta = fillet_angle(centre, teeth, auxiliary_angle(rack_flat(dedendum, angle, radius), teeth))
        chord, fillet = root_chord(teeth, theta, centre, radius), fillet_radius(radius, centre, theta, teeth)
        # Contact ends under the tip if the tooth is pointed, or its mate undercut.
        end = active_tip(wheel.base, mesh.line - mesh.points.start if place else mesh.points.end)
        base, tip = virtual_base(teeth, angle), virtual_tip(teeth, end, wheel.radius, mesh.module)
        loaded = load_radius(tip, base, angle, virtual_ratio(ratio, mesh.helix.base_angle))
        flank = flank_angle(base, loaded)
        half = tooth_angle(shift, angle, teeth, flank)
        tilt = load_angle(flank, half)
        arm = bending_arm(loaded, half, tilt, teeth, theta, centre, radius)
    chord, fillet, arm = (left_out(length, length <= 0) for length in (chord, fillet, arm))
    return RootSection(radius, chord, fillet, arm, tilt, notch_parameter(chord, fillet))
