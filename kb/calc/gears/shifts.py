"""The profile shifts with which a pair has no backlash at a given centre distance."""

from kb.calc.declare import Symbol, equation
from kb.calc.gears import helical
from kb.calc.gears import involute as spur
from kb.calc.maths import arccos, cos, involute, tan
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (spur, helical)

MATES_SHIFT = Symbol("x′", k.NUMBER, msg("profile shift of the mate"))


@equation("shift-from-centres", spur.WORKING_ANGLE)
def working_angle(standard_centres: Number, transverse_angle: Number, centres: Number) -> Number:
    return arccos(standard_centres * cos(transverse_angle) / centres)


@equation("shift-from-centres", spur.SHIFT_SUM, terms=lambda teeth_1, teeth_2, *_: abs(teeth_1) + abs(teeth_2))
def shift_sum(
    teeth_1: Number, teeth_2: Number, working_angle: Number, transverse_angle: Number, pressure_angle: Number
) -> Number:
    return (teeth_1 + teeth_2) * (involute(working_angle) - involute(transverse_angle)) / (2 * tan(pressure_angle))


@equation("shift-from-centres", spur.SHIFT, terms=spur.one_module)
def rest(shift_sum: Number, mates_shift: Number) -> Number:
    return shift_sum - mates_shift


@equation("shift-from-centres", spur.SHIFT, terms=spur.one_module)
def share(shift_sum: Number, shift: Number, mates_shift: Number) -> Number:
    return (shift_sum + shift - mates_shift) / 2
