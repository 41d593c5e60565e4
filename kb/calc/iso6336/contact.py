"""The contact stress of ISO 6336-2:2006, method B. A ring's teeth and radii are negative."""

from typing import NamedTuple

import numpy as np

from kb.calc import common
from kb.calc.checks import left_out
from kb.calc.declare import Symbol, equation
from kb.calc.gears import helical, involute
from kb.calc.gears import teeth as tooth_loads
from kb.calc.gears.meshing import Mesh
from kb.calc.iso6336 import symbols
from kb.calc.iso6336.factors import Ledger, OfGears
from kb.calc.iso6336.symbols import RATIO_FACTOR, factor_symbol
from kb.calc.maths import cos, greater, pi, sqrt, tan
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (symbols, helical, involute, tooth_loads, common)


ZONE = factor_symbol("Z_H", msg("zone factor"))
ELASTICITY = Symbol("Z_E", k.ROOT_PRESSURE, msg("elasticity factor"), (10, 300))
HELIX_FACTOR = factor_symbol("Z_β", msg("helix factor for contact"))
CURVATURE_RATIO = Symbol(
    "M_B,D",
    k.NUMBER,
    msg("ratio of the contact stress at the inner point of single contact to that at the pitch point"),
)
SINGLE_PAIR = factor_symbol("Z_B,D", msg("single pair contact factor"))
NOMINAL_STRESS = Symbol("σ_H0", k.PRESSURE, msg("nominal contact stress"), (5, 4500))
STRESS = Symbol("σ_H", k.PRESSURE, msg("contact stress"))


@equation("iso-contact", ZONE)
def zone_factor(base_helix: Number, working_angle: Number, transverse_angle: Number) -> Number:
    return sqrt(2 * cos(base_helix) / tan(working_angle)) / cos(transverse_angle)


@equation("iso-contact", ELASTICITY)
def elasticity_factor(
    poisson_1: Number, elastic_modulus_1: Number, poisson_2: Number, elastic_modulus_2: Number
) -> Number:
    return 1 / sqrt(pi * ((1 - poisson_1**2) / elastic_modulus_1 + (1 - poisson_2**2) / elastic_modulus_2))


@equation("iso-contact", RATIO_FACTOR)
def contact_ratio_factor(contact_ratio: Number, overlap: Number) -> Number:
    return sqrt((4 - contact_ratio) * (1 - overlap) / 3 + overlap / contact_ratio)


@equation("iso-contact", HELIX_FACTOR)
def contact_helix_factor(helix_angle: Number) -> Number:
    return 1 / sqrt(cos(helix_angle))


@equation("iso-contact", NOMINAL_STRESS)
def nominal_contact_stress(
    zone: Number,
    elasticity: Number,
    ratio_factor: Number,
    helix_factor: Number,
    tangential: Number,
    radius_1: Number,
    radius_2: Number,
    loaded_width: Number,
) -> Number:
    return (
        zone
        * elasticity
        * ratio_factor
        * helix_factor
        * sqrt(tangential * (1 / radius_1 + 1 / radius_2) / (2 * loaded_width))
    )


@equation("iso-contact", CURVATURE_RATIO)
def curvature_ratio(pitch_point: Number, line: Number, roll: Number) -> Number:
    return sqrt(pitch_point * (line - pitch_point) / (roll * (line - roll)))


@equation("iso-contact", SINGLE_PAIR)
def single_pair_factor(curvature_ratio: Number, overlap: Number) -> Number:
    return greater(1, curvature_ratio - overlap * (curvature_ratio - 1))


@equation("iso-contact", STRESS)
def contact_stress(
    single_pair: Number,
    nominal_stress: Number,
    application: Number,
    sharing: Number,
    dynamic: Number,
    face_load: Number,
    transverse_load: Number,
) -> Number:
    return single_pair * nominal_stress * sqrt(application * sharing * dynamic * face_load * transverse_load)


class Flanks(NamedTuple):
    zone: Number
    elasticity: Number
    ratio_factor: Number
    helix_factor: Number
    single_pair: OfGears


def _single_pair_factor(mesh: Mesh, overlap: Number, place: int, ledger: Ledger) -> Number:
    if mesh.internal and place == 1:
        return 1.0
    roll = (mesh.points.single_start, mesh.points.single_end)[place]
    roll = left_out(roll, np.isnan(rated_ratio(mesh, ledger)))
    return single_pair_factor(curvature_ratio(mesh.pitch_point, mesh.line, roll), overlap)


def rated_ratio(mesh: Mesh, ledger: Ledger) -> Number:
    """The transverse contact ratio, where the factors that rest on it hold. `teeth_of` warns of one under 1."""
    text = msg(
        "the stresses are left out: the transverse contact ratio is over 2, outside the method's range; give "
        "contact_ratio_factor, single_pair_factor, form_factor and stress_correction_factor"
    )
    return ledger.leave_out(left_out(mesh.contact_ratio, mesh.contact_ratio < 1), mesh.contact_ratio > 2, text)


def flanks_of(mesh: Mesh, overlap: Number, elasticity: Number, ledger: Ledger) -> Flanks:
    helix = mesh.helix
    return Flanks(
        ledger.of_pair("zone_factor", lambda: zone_factor(helix.base_angle, mesh.angle, helix.transverse_angle)),
        elasticity,
        ledger.of_pair("contact_ratio_factor", lambda: contact_ratio_factor(rated_ratio(mesh, ledger), overlap)),
        ledger.of_pair("contact_helix_factor", lambda: contact_helix_factor(helix.angle)),
        ledger.of_gears("single_pair_factor", lambda place: _single_pair_factor(mesh, overlap, place, ledger)),
    )
