"""The paper's equations of a misaligned shaft, which is slender: it bends, and does not shear."""

from math import factorial
from typing import NamedTuple

from kb.calc import common
from kb.calc.checks import not_negative, plain, require
from kb.calc.declare import Symbol, equation, stated
from kb.calc.maths import absolute, total
from kb.calc.misalignment.whirling import SLENDER_POLE
from kb.calc.shafts import symbols as shafts
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike

SYMBOLS_FROM = (shafts, common)
# Of α, within 0.1 % of the critical speed.
NEAR_POLE = 0.999**0.5

MISALIGNMENT = Symbol("θ", k.ANGLE, msg("misalignment"))
ALPHA = Symbol("α", k.NUMBER, msg("frequency parameter"))
V1 = Symbol("v₁", k.NUMBER, msg("Krylov's first function"))
V2 = Symbol("v₂", k.NUMBER, msg("Krylov's second function over α"))
V3 = Symbol("v₃", k.NUMBER, msg("Krylov's third function over α²"))
V4 = Symbol("v₄", k.NUMBER, msg("Krylov's fourth function over α³"))
MOMENT_FACTOR = Symbol("K_M", k.NUMBER, msg("dynamic factor of the moment"))
FORCE_FACTOR = Symbol("K_Q", k.NUMBER, msg("dynamic factor of the force"))
STATIC_MOMENT = Symbol("M₀", k.TORQUE, msg("moment at the aligned end, at rest"))
STATIC_FORCE = Symbol("Q₀", k.FORCE, msg("force at the aligned end, at rest"))
TURNED_MOMENT = Symbol("M_θ", k.TORQUE, msg("moment at the misaligned end"), (0, 1e7))


def _krylov(alpha: Number, lowest_power: int) -> Number:
    """As a series it loses nothing near zero. NumPy 1 would make an array of objects of a huge whole number."""
    return total(alpha ** (4 * n) / float(factorial(4 * n + lowest_power)) for n in range(10))


@stated("misalignment-end", V1, "v₁ = Σ α⁴ⁿ/(4n)!")
def v1(alpha: Number) -> Number:
    return _krylov(alpha, 0)


@stated("misalignment-19", V2, "v₂ = Σ α⁴ⁿ/(4n + 1)!")
def v2(alpha: Number) -> Number:
    return _krylov(alpha, 1)


@stated("misalignment-19", V3, "v₃ = Σ α⁴ⁿ/(4n + 2)!")
def v3(alpha: Number) -> Number:
    return _krylov(alpha, 2)


@stated("misalignment-19", V4, "v₄ = Σ α⁴ⁿ/(4n + 3)!")
def v4(alpha: Number) -> Number:
    return _krylov(alpha, 3)


@equation("misalignment-19", MOMENT_FACTOR)
def moment_factor(v2: Number, v3: Number, v4: Number) -> Number:
    return v4 / (2 * (v3**2 - v2 * v4))


@equation("misalignment-19", FORCE_FACTOR)
def force_factor(v2: Number, v3: Number, v4: Number) -> Number:
    return v3 / (6 * (v3**2 - v2 * v4))


@equation("misalignment-7", STATIC_MOMENT)
def static_moment(elastic_modulus: Number, area_moment: Number, misalignment: Number, length: Number) -> Number:
    return 2 * elastic_modulus * area_moment * misalignment / length


@equation("misalignment-7", STATIC_FORCE)
def static_force(elastic_modulus: Number, area_moment: Number, misalignment: Number, length: Number) -> Number:
    return 6 * elastic_modulus * area_moment * misalignment / length**2


@equation("misalignment-end", TURNED_MOMENT)
def turned_moment(static_moment: Number, v2: Number, v3: Number, v1: Number, v4: Number) -> Number:
    return static_moment * absolute(v2 * v3 - v1 * v4) / (2 * (v3**2 - v2 * v4))


class DynamicFactors(NamedTuple):
    moment_factor: Number
    force_factor: Number


def dynamic_factors(alpha: NumberLike, field: str = "alpha") -> DynamicFactors:
    """How much rotation multiplies the moment and force of misalignment, in a slender shaft with no damping.

    alpha: the frequency parameter, a pure number from 0 up to the pole at 4.730.
    field: what an error calls it.

    Reference: misalignment paper, equations (19) and (20).

    >>> [round(factor, 3) for factor in dynamic_factors(2)]
    [1.059, 1.086]
    """
    parameter = not_negative(alpha, k.NUMBER, field)
    at_the_pole = msg("is at or above the critical speed (α = 4.730), where the factors become infinite")
    require(parameter < NEAR_POLE * SLENDER_POLE, field, at_the_pole)
    krylov = v2(parameter), v3(parameter), v4(parameter)
    return DynamicFactors(plain(moment_factor(*krylov)), plain(force_factor(*krylov)))
