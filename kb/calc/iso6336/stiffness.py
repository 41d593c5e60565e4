"""The stiffness of a mesh by ISO 6336-1:2006, method B."""

from typing import NamedTuple

import numpy as np

from kb.calc.checks import positive, require
from kb.calc.declare import Symbol, equation
from kb.calc.gear_making import Making
from kb.calc.gears import helical, involute
from kb.calc.gears import teeth as tooth_loads
from kb.calc.iso6336 import contact, symbols
from kb.calc.iso6336.factors import Ledger, needed
from kb.calc.iso6336.symbols import factor_symbol
from kb.calc.iso6336.teeth import Teeth
from kb.calc.maths import cos, exp, greater, lesser, log, pi
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (symbols, contact, helical, involute, tooth_loads)

UNIT_STIFFNESS = Symbol("c₁", k.MESH_STIFFNESS, msg("one N/(mm·µm)"))
FLEXIBILITY = Symbol("q′", k.NUMBER, msg("flexibility of a pair of teeth, in mm·µm/N"))
THEORETICAL = Symbol("c_th", k.MESH_STIFFNESS, msg("theoretical stiffness of a pair of teeth"))
SINGLE = Symbol("c′", k.MESH_STIFFNESS, msg("stiffness of a pair of teeth"))
MESH = Symbol("c_γα", k.MESH_STIFFNESS, msg("mesh stiffness"))
FACE_MESH = Symbol("c_γβ", k.MESH_STIFFNESS, msg("mesh stiffness for the face load"))
PINION = Symbol("z_n₁", k.NUMBER, msg("virtual teeth of the smaller gear"))
WHEEL = Symbol("z_n₂", k.NUMBER, msg("virtual teeth of the larger gear"))
PINION_SHIFT = Symbol("x_s", k.NUMBER, msg("profile shift of the smaller gear"))
WHEEL_SHIFT = Symbol("x_l", k.NUMBER, msg("profile shift of the larger gear"))
BLANK = factor_symbol("C_R", msg("gear blank factor"))
RACK = factor_symbol("C_B", msg("basic rack factor"))
STEEL_ELASTICITY = contact.ELASTICITY._replace(text="Z_E,St", label=msg("elasticity factor of two steel gears"))
MODULUS_RATIO = Symbol("C_E", k.NUMBER, msg("elastic modulus of the pair over that of steel"))

_UNIT_STIFFNESS = 1e9  # 1 N/(mm·µm)
FULL_STIFFNESS_LOAD = 100e3  # 100 N/mm
_STEEL_ELASTICITY = contact.elasticity_factor.function(0.3, 206e9, 0.3, 206e9)


@equation("iso-stiffness", MODULUS_RATIO)
def modulus_ratio(elasticity: Number, steel_elasticity: Number) -> Number:
    return (elasticity / steel_elasticity) ** 2


@equation("iso-stiffness", FLEXIBILITY)
def tooth_flexibility(pinion: Number, wheel: Number, pinion_shift: Number, wheel_shift: Number) -> Number:
    return (
        0.04723
        + 0.15551 / pinion
        + 0.25791 / wheel
        - 0.00635 * pinion_shift
        - 0.11654 * pinion_shift / pinion
        - 0.00193 * wheel_shift
        - 0.24188 * wheel_shift / wheel
        + 0.00529 * pinion_shift**2
        + 0.00182 * wheel_shift**2
    )


@equation("iso-stiffness", THEORETICAL)
def theoretical_stiffness(unit_stiffness: Number, flexibility: Number) -> Number:
    return unit_stiffness / flexibility


@equation("iso-stiffness", BLANK)
def blank_factor(web: Number, loaded_width: Number, rim_thickness: Number, module: Number) -> Number:
    return 1 + log(greater(web / loaded_width, 0.2)) / (5 * exp(greater(rim_thickness / module, 1) / 5))


@equation("iso-stiffness", RACK)
def rack_factor(dedendum_1: Number, dedendum_2: Number, pressure_angle: Number) -> Number:
    return (1 + 0.5 * (1.2 - (dedendum_1 + dedendum_2) / 2)) * (1 - 0.02 * (20 - 180 * pressure_angle / pi))


@equation("iso-stiffness", SINGLE)
def single_stiffness(
    theoretical: Number,
    modulus_ratio: Number,
    blank: Number,
    rack: Number,
    helix_angle: Number,
    specific_load: Number,
    full_load: Number,
) -> Number:
    return (
        0.8
        * theoretical
        * modulus_ratio
        * blank
        * rack
        * cos(helix_angle)
        * lesser(1, specific_load / full_load) ** 0.25
    )


@equation("iso-stiffness", MESH)
def mesh_stiffness(single: Number, contact_ratio: Number) -> Number:
    return single * (0.75 * contact_ratio + 0.25)


@equation("iso-stiffness", FACE_MESH)
def face_mesh_stiffness(mesh: Number) -> Number:
    return 0.85 * mesh


class Stiffness(NamedTuple):
    theoretical: Number
    single: Number
    mesh: Number
    face_mesh: Number


def _blank(teeth: Teeth, making: Making, ledger: Ledger) -> Number:
    if making.web_width is None:
        return 1.0
    rim, web = needed(teeth.drawn.rims.thickness, "rim_thickness"), positive(making.web_width, k.LENGTH, "web_width")
    ledger.warn(web > teeth.width, msg("the web is wider than the face, so the gear is taken as solid"))
    return blank_factor(lesser(web, teeth.width), teeth.width, rim, teeth.mesh.module)


def stiffness_of(teeth: Teeth, making: Making, load: Number, ledger: Ledger) -> Stiffness:
    """Of an external pair. `load` is per face width."""
    mesh, counts, shifts = teeth.mesh, teeth.roots.virtual_teeth, teeth.mesh.tool.shifts
    in_order = np.where(
        counts.driving == counts.driven, shifts.driving >= shifts.driven, counts.driving < counts.driven
    )
    by_size = [np.where(in_order, *pair)[()] for pair in (counts, counts[::-1], shifts, shifts[::-1])]
    theoretical = theoretical_stiffness(_UNIT_STIFFNESS, tooth_flexibility(*by_size))
    blank = ledger.of_pair("blank_factor", lambda: _blank(teeth, making, ledger))
    rack = ledger.of_pair("rack_factor", lambda: rack_factor(teeth.dedenda[0], teeth.dedenda[1], mesh.tool.angle))
    require((theoretical > 0) & (rack > 0), "teeth", msg("have a form for which the method gives no mesh stiffness"))
    material = modulus_ratio(teeth.flanks.elasticity, _STEEL_ELASTICITY)
    single = single_stiffness(theoretical, material, blank, rack, mesh.helix.angle, load, FULL_STIFFNESS_LOAD)
    whole = mesh_stiffness(single, mesh.contact_ratio)
    return Stiffness(theoretical, single, whole, face_mesh_stiffness(whole))
