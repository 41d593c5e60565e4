"""The bent shape of a slender misaligned shaft, at rest and turning."""

from typing import NamedTuple

from kb.calc.checks import not_negative, positive, require, signed
from kb.calc.declare import Symbol, equation, stated, unrecorded
from kb.calc.maths import absolute
from kb.calc.misalignment import slender
from kb.calc.shafts import symbols as shafts
from kb.calc.shafts.sections import STEEPEST
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike, from_base

SYMBOLS_FROM = (slender, shafts)

PLACE = Symbol("ξ", k.NUMBER, msg("share of the length from the aligned end"))
U3 = Symbol("u₃", k.NUMBER, msg("Krylov's third function of α·ξ over α²"))
U4 = Symbol("u₄", k.NUMBER, msg("Krylov's fourth function of α·ξ over α³"))
AT_REST = Symbol("Y₀", k.LENGTH, msg("deflection at rest"))
TURNING = Symbol("Y", k.LENGTH, msg("deflection when turning"))
ADDED = Symbol("Y_d", k.LENGTH, msg("deflection that turning adds"))


@equation("misalignment-2", AT_REST)
def deflection_at_rest(misalignment: Number, length: Number, place: Number) -> Number:
    return misalignment * length * (place**3 - place**2)


@stated("misalignment-2", U3, "u₃ = ξ²·v₃(α·ξ)")
def u3(alpha: Number, place: Number) -> Number:
    return place**2 * slender.v3.function(alpha * place)


@stated("misalignment-2", U4, "u₄ = ξ³·v₄(α·ξ)")
def u4(alpha: Number, place: Number) -> Number:
    return place**3 * slender.v4.function(alpha * place)


@equation("misalignment-2", TURNING)
def turning_deflection(
    misalignment: Number, length: Number, v2: Number, v3: Number, v4: Number, u3: Number, u4: Number
) -> Number:
    return misalignment * length * (v3 * u4 - v4 * u3) / (v3**2 - v2 * v4)


@equation("misalignment-2", ADDED)
def added_deflection(turning: Number, at_rest: Number) -> Number:
    return turning - at_rest


class Deflection(NamedTuple):
    at_rest: Quantity
    added_by_turning: Quantity
    turning: Quantity


def deflection(
    length: QuantityLike, misalignment: QuantityLike, alpha: NumberLike, position: QuantityLike
) -> Deflection:
    """The deflection of a slender misaligned shaft, as the paper has it.

    length: between the clamped ends, such as "1 m". misalignment: an angle up to 5°, such as "1 mrad".
    alpha: the frequency parameter of `misaligned_shaft`, a pure number.
    position: a length from the aligned end.

    Reference: misalignment paper, equations (2), (13) and (14).

    >>> round(deflection("1 m", "1 mrad", 0, "0.5 m").turning.m_as("mm"), 3)
    -0.125
    """
    span, angle = positive(length, k.LENGTH, "length"), signed(misalignment, k.ANGLE, "misalignment")
    require(absolute(angle) <= STEEPEST, "misalignment", msg("is over 5°, beyond the range of beam theory"))
    place = not_negative(position, k.LENGTH, "position") / span
    require(place <= 1 + 1e-9, "position", msg("is beyond the end of the shaft"))
    with unrecorded():
        slender.dynamic_factors(alpha)  # refuses the critical speed
    parameter = not_negative(alpha, k.NUMBER, "alpha")
    krylov = slender.v2(parameter), slender.v3(parameter), slender.v4(parameter)
    at_rest = deflection_at_rest(angle, span, place)
    turning = turning_deflection(angle, span, *krylov, u3(parameter, place), u4(parameter, place))
    return Deflection(*(from_base(y, k.LENGTH) for y in (at_rest, added_deflection(turning, at_rest), turning)))
