"""The dynamic factor K_v of ISO 6336-1:2006, method B, with the deviations and the resonance that it rests on."""

from typing import NamedTuple

import numpy as np

from kb.calc import common
from kb.calc.checks import both, count, not_negative, positive
from kb.calc.declare import Symbol, equation, stated
from kb.calc.gear_accuracy import pitch_and_profile
from kb.calc.gear_making import Making
from kb.calc.gears import helical, involute
from kb.calc.iso6336 import stiffness, symbols
from kb.calc.iso6336.factors import Ledger, for_gears, needed
from kb.calc.iso6336.stiffness import FULL_STIFFNESS_LOAD, Stiffness
from kb.calc.iso6336.symbols import DYNAMIC, PITCH_DEVIATION, deviation_symbol
from kb.calc.iso6336.teeth import Teeth
from kb.calc.maths import absolute, cos, greater, lesser, pi, sqrt
from kb.language import msg
from kb.units import kinds as k
from kb.units.known import Unit
from kb.units.quantities import Condition, Number

SYMBOLS_FROM = (symbols, stiffness, helical, involute, common)


_KG_PER_M = Unit("kg/m", k.NUMBER, 1, "кг/м")
MASS = Symbol("μ", k.NUMBER, msg("mass on the line of action, per face width"), own_unit=_KG_PER_M)
REDUCED_MASS = Symbol("μ_red", k.NUMBER, msg("reduced mass per face width"), own_unit=_KG_PER_M)
RESONANCE = Symbol("n_E", k.SHAFT_SPEED, msg("resonance speed of the driving gear"))
SPEED_RATIO = Symbol("N", k.NUMBER, msg("resonance ratio"))
SPEED_LIMIT = Symbol("N_S", k.NUMBER, msg("resonance ratio at which resonance begins"))
PITCH_TOLERANCE = deviation_symbol("f_pt", msg("single pitch tolerance"))
DEVIATION = deviation_symbol("f", msg("deviation"))
PITCH_ALLOWANCE = deviation_symbol("y_p", msg("running-in allowance of the pitch"))
PROFILE_ALLOWANCE = deviation_symbol("y_f", msg("running-in allowance of the profile"))
ALLOWANCE = deviation_symbol("y", msg("running-in allowance"))
MOST_ALLOWANCE = deviation_symbol("y_max", msg("greatest running-in allowance"))
RELIEF_TERM = Symbol("B", k.NUMBER, msg("tip relief term"))
PROFILE_WEIGHT = Symbol("C₂", k.NUMBER, msg("weighting factor of the profile deviation"))
MESH_WEIGHT = Symbol("C₃", k.NUMBER, msg("weighting factor of the varying stiffness"))

_MOST_ALLOWANCE = 3e-6
_COARSEST_RELIEVED_GRADE = 5


@equation("iso-dynamic", PITCH_DEVIATION)
def base_pitch_deviation(pitch_tolerance: Number, transverse_angle: Number) -> Number:
    return pitch_tolerance * cos(transverse_angle)


@equation("iso-dynamic", ALLOWANCE)
def running_in_allowance(deviation: Number, most_allowance: Number) -> Number:
    return lesser(0.075 * deviation, most_allowance)


@equation("iso-dynamic", MASS)
def equivalent_mass(density: Number, tip: Number, root: Number, rim_bore: Number, base: Number) -> Number:
    return pi * density * ((tip + root) ** 4 - rim_bore**4) / (32 * base**2)


@equation("iso-dynamic", REDUCED_MASS)
def reduced_mass(mass_1: Number, mass_2: Number) -> Number:
    return mass_1 * mass_2 / (mass_1 + mass_2)


@equation("iso-dynamic", RESONANCE, in_radians=True)
def resonance_speed(mesh: Number, reduced_mass: Number, teeth_1: Number) -> Number:
    return sqrt(mesh / reduced_mass) / teeth_1


@equation("iso-dynamic", SPEED_RATIO)
def speed_ratio(speed: Number, resonance: Number) -> Number:
    return speed / resonance


@equation("iso-dynamic", SPEED_LIMIT)
def speed_limit(specific_load: Number, full_load: Number) -> Number:
    return 0.5 + 0.35 * sqrt(lesser(1, specific_load / full_load))


@stated("iso-dynamic", PROFILE_WEIGHT, "C₂ = 0.34 (ε_γ ≤ 2), 0.57/(ε_γ − 0.3) (ε_γ > 2)")
def profile_weight(total_ratio: Number) -> Number:
    return np.where(total_ratio <= 2, 0.34, 0.57 / (greater(total_ratio, 2) - 0.3))[()]


@stated("iso-dynamic", MESH_WEIGHT, "C₃ = 0.23 (ε_γ ≤ 2), 0.096/(ε_γ − 1.56) (ε_γ > 2)")
def mesh_weight(total_ratio: Number) -> Number:
    return np.where(total_ratio <= 2, 0.23, 0.096 / (greater(total_ratio, 2) - 1.56))[()]


@equation("iso-dynamic", RELIEF_TERM)
def relief_term(single: Number, relief: Number, specific_load: Number) -> Number:
    return absolute(1 - single * relief / specific_load)


@equation("iso-dynamic", DYNAMIC)
def dynamic_factor(
    speed_ratio: Number,
    single: Number,
    pitch_deviation: Number,
    pitch_allowance: Number,
    profile_weight: Number,
    profile_deviation: Number,
    profile_allowance: Number,
    specific_load: Number,
    mesh_weight: Number,
    relief_term: Number,
) -> Number:
    return 1 + speed_ratio * (
        single
        * (0.32 * (pitch_deviation - pitch_allowance) + profile_weight * (profile_deviation - profile_allowance))
        / specific_load
        + mesh_weight * relief_term
    )


class Deviations(NamedTuple):
    """The larger of the two gears', and what running in takes off them."""

    pitch: Number
    profile: Number
    pitch_allowance: Number
    profile_allowance: Number


class Resonance(NamedTuple):
    reduced_mass: Number
    speed: Number
    ratio: Number


def _deviations_by_grade(teeth: Teeth, making: Making, ledger: Ledger) -> tuple[Number, Number]:
    """The base pitch and profile form deviations. The larger gear has the larger ones."""
    mesh, grade = teeth.mesh, needed(making.accuracy_grade, "accuracy_grade")
    pitch, profile = pitch_and_profile(mesh.module, 2 * greater(*(one.radius for one in mesh.wheels)), grade)
    ledger.warn(
        np.isnan(pitch),
        msg(
            "the stresses under load are left out: ISO 1328-1 has no tolerances for this module or diameter; "
            "give base_pitch_deviation and profile_deviation"
        ),
    )
    return base_pitch_deviation(pitch * 1e-6, mesh.helix.transverse_angle), profile * 1e-6


def deviations_of(teeth: Teeth, making: Making, hardened: bool, ledger: Ledger) -> Deviations:
    given = {"base_pitch_deviation": making.base_pitch_deviation, "profile_deviation": making.profile_deviation}
    by_grade = _deviations_by_grade(teeth, making, ledger) if any(one is None for one in given.values()) else ()
    pitch, profile = (
        by_grade[place] if value is None else not_negative(value, k.LENGTH, name)
        for place, (name, value) in enumerate(given.items())
    )
    # The sources give the allowance of hardened teeth only, so softer ones get none.
    worn = [running_in_allowance(part, _MOST_ALLOWANCE) if hardened else 0.0 for part in (pitch, profile)]
    return Deviations(pitch, profile, *worn)


def resonance_of(teeth: Teeth, making: Making, stiffness: Stiffness, speed: Number) -> Resonance:
    mesh, bores = teeth.mesh, teeth.drawn.rims.bores
    densities = [positive(value, k.DENSITY, "density") for value in both(making.density, "density")]
    masses = for_gears(
        lambda at: equivalent_mass(densities[at], mesh.wheels[at].tip, mesh.roots[at], bores[at], mesh.wheels[at].base)
    )
    mass = reduced_mass(*masses)
    resonant = resonance_speed(stiffness.mesh, mass, mesh.tool.teeth.driving)
    return Resonance(mass, resonant, speed_ratio(speed, resonant))


def relief_of(making: Making, stiffness: Stiffness, load: Number, ledger: Ledger) -> Number:
    """The term of K_v that a tip relief lowers. `load` is per face width."""
    if making.tip_relief is None:
        return 1.0
    relief = not_negative(making.tip_relief, k.LENGTH, "tip_relief")
    is_coarse = count(needed(making.accuracy_grade, "accuracy_grade"), "accuracy_grade") > _COARSEST_RELIEVED_GRADE
    ledger.warn(is_coarse & (relief > 0), msg("tip relief is taken into account only at grade 5 or finer"))
    return relief_term(stiffness.single, np.where(is_coarse, 0.0, relief)[()], load)


def resonates(resonance: Resonance, load: Number) -> Condition:
    return resonance.ratio > speed_limit(load, FULL_STIFFNESS_LOAD)


def below_resonance(
    resonance: Resonance,
    stiffness: Stiffness,
    deviations: Deviations,
    load: Number,
    total_ratio: Number,
    relief: Number,
) -> Number:
    """K_v. `load` is per face width."""
    return dynamic_factor(
        resonance.ratio,
        stiffness.single,
        deviations.pitch,
        deviations.pitch_allowance,
        profile_weight(total_ratio),
        deviations.profile,
        deviations.profile_allowance,
        load,
        mesh_weight(total_ratio),
        relief,
    )
