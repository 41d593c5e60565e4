"""Relations that serve only to hold one printed figure to others."""

from kb.calc import common, traction, trains
from kb.calc.declare import Symbol, equation
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (traction, trains, common)

ROW_SPACING = Symbol("l", k.LENGTH, msg("distance between the reactions of the two rows"))
WHOLE_WIDTH = Symbol("B", k.LENGTH, msg("width of the double-row bearing"))
ROW_WIDTH = Symbol("T", k.LENGTH, msg("width of one row"))
ROW_OFFSET = Symbol("a", k.LENGTH, msg("load-centre offset of one row"))
FINAL_RATIO = Symbol("i_f", k.NUMBER, msg("ratio of the final drive"))
ADHESION_TORQUE = Symbol("M_φ", k.TORQUE, msg("torque on a steering clutch, limited by adhesion"))


@equation("nati-adhesion", ADHESION_TORQUE)
def adhesion_torque(adhesion: Number, weight: Number, rolling_radius: Number, final_ratio: Number) -> Number:
    return adhesion * (weight / 2) * rolling_radius / final_ratio


@equation("emo-ratio", common.RATIO, in_radians=True)
def ratio_of_speed(engine_speed: Number, rolling_radius: Number, travel_speed: Number) -> Number:
    return engine_speed * rolling_radius / travel_speed


@equation("k7-span", ROW_SPACING)
def row_spacing(whole_width: Number, row_width: Number, row_offset: Number) -> Number:
    return whole_width - 2 * (row_width - row_offset)
