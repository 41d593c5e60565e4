"""The symbols and equations of rolling bearings."""

from collections.abc import Sequence

from kb.calc import common
from kb.calc.declare import Symbol, equation, stated
from kb.calc.maths import greater, pi, tan, total
from kb.language import msg
from kb.units import kinds as k
from kb.units.known import UNITS, Unit
from kb.units.quantities import Number

SYMBOLS_FROM = (common,)
_LOAD, _RATING = (0, 1e8), (100, 2e8)
_NOT_A_FACTOR = msg("was a percentage, or the reciprocal of the factor, given?")
MILLION_TURNS = 2e6 * pi
MM_RPM = Unit("mm*rpm", k.SPEED, UNITS["mm"].factor * UNITS["rpm"].factor, "мм·об/мин")

RADIAL = Symbol("F_r", k.FORCE, msg("radial load"), _LOAD)
AXIAL = Symbol("F_a", k.FORCE, msg("axial load"), _LOAD)
DYNAMIC_RATING = Symbol("C", k.FORCE, msg("dynamic rating"), _RATING)
C90 = Symbol("C₉₀", k.FORCE, msg("Timken's dynamic rating"), _RATING)
STATIC_RATING = Symbol("C₀", k.FORCE, msg("static rating"), (30, _RATING[1]))
REQUIRED_RATING = Symbol("C_req", k.FORCE, msg("required dynamic rating"), (0, _RATING[1]))
CONTACT_ANGLE = Symbol("α", k.ANGLE, msg("contact angle"), (2, 90))
E = Symbol("e", k.NUMBER, msg("limit of Fa/Fr"), (0.05, 3))
X = Symbol("X", k.NUMBER, msg("radial factor"), (0.2, 4))
Y = Symbol("Y", k.NUMBER, msg("axial factor"), (0.2, 15))
X_ABOVE = Symbol("X₂", k.NUMBER, msg("radial factor above e"), X.plausible)
Y_ABOVE = Symbol("Y₂", k.NUMBER, msg("axial factor above e"), Y.plausible)
Y_BELOW = Symbol("Y₁", k.NUMBER, msg("axial factor up to e"), Y.plausible)
X0 = Symbol("X₀", k.NUMBER, msg("static radial factor"), X.plausible)
Y0 = Symbol("Y₀", k.NUMBER, msg("static axial factor"), Y.plausible)
TABLED_FOR_E = Symbol("c_e", k.NUMBER, msg("the standard's coefficient of e"))
TABLED_ABOVE = Symbol("c₂", k.NUMBER, msg("the standard's coefficient of Y₂"))
TABLED_STATIC = Symbol("c₀", k.NUMBER, msg("the standard's coefficient of Y₀"))
TABLED_BELOW = Symbol("c₁", k.NUMBER, msg("the standard's coefficient of Y₁"))
AXIAL_SHARE = Symbol("f", k.NUMBER, msg("relative axial load"))
ROTATION_FACTOR = Symbol("V", k.NUMBER, msg("rotation factor"), (1, 1.5), _NOT_A_FACTOR)
LOAD_FACTOR = Symbol("K_b", k.NUMBER, msg("load factor"), (1, 5), _NOT_A_FACTOR)
TEMPERATURE_FACTOR = Symbol("K_T", k.NUMBER, msg("temperature factor"), (1, 3), _NOT_A_FACTOR)
REGIME_LOAD = Symbol("Rᵢ", k.FORCE, msg("equivalent load of a regime"))
LOAD = Symbol("R", k.FORCE, msg("equivalent load"))
STATIC_LOAD = Symbol("R₀", k.FORCE, msg("equivalent static load"))
STATIC_SAFETY = Symbol("s₀", k.NUMBER, msg("static safety"))
REQUIRED_SAFETY = Symbol("s₀req", k.NUMBER, msg("static safety required"), (0.3, 20))
SHARE = Symbol("tᵢ", k.NUMBER, msg("share of the time"))
SPEED = Symbol("nᵢ", k.SHAFT_SPEED, msg("shaft speed"), (0, 200_000))
TOP_SPEED = Symbol("n_max", k.SHAFT_SPEED, msg("highest speed of the duty"))
LIMITING_SPEED = Symbol("n_lim", k.SHAFT_SPEED, msg("limiting speed of the bearing"))
SPEED_PARAMETER = Symbol("A_n", k.SPEED, msg("speed parameter"), own_unit=MM_RPM)
MEAN_DIAMETER = Symbol("d_m", k.LENGTH, msg("mean diameter"))
MEAN_SPEED = Symbol("n_m", k.SHAFT_SPEED, msg("mean speed"))
RATIO = Symbol("uᵢ", k.NUMBER, msg("ratio from the engine"), (0.05, 5000))
PEAK_TORQUE_SPEED = common.ENGINE_SPEED._replace(text="n_T", label=msg("engine speed at peak torque"))
TRAFFIC_FACTOR = Symbol("a", k.NUMBER, msg("traffic factor"))
EXPONENT = Symbol("b", k.NUMBER, msg("life exponent"))
RELIABILITY = Symbol("S", k.NUMBER, msg("reliability"))
A1 = Symbol("a₁", k.NUMBER, msg("reliability factor"), (0.05, 5))
A23 = Symbol("a₂₃", k.NUMBER, msg("life factor for material and operating conditions"), (0.05, 50))
BASIS = Symbol("L₀", k.REVOLUTIONS, msg("a million revolutions"), own_unit=UNITS["megarevolution"])
TURNS = BASIS._replace(text="L", label=msg("life in revolutions"))
REQUIRED_TURNS = TURNS._replace(text="L_req", label=msg("life required, in revolutions"))
HOURS = Symbol("L_h", k.LIFE, msg("life in hours"))
DISTANCE = Symbol("L_S", k.DISTANCE, msg("life as a distance"))
REQUIRED_HOURS = Symbol("L_hreq", k.LIFE, msg("life required"), (30, 1e6))
REQUIRED_DISTANCE = Symbol("L_Sreq", k.DISTANCE, msg("distance required"), (400, 2e7))
INDUCED = Symbol("S", k.FORCE, msg("induced axial force"))
INDUCED_1 = Symbol("S₁", k.FORCE, msg("induced axial force of the first bearing"))
INDUCED_2 = Symbol("S₂", k.FORCE, msg("induced axial force of the second bearing"))
SHAFT_FORCE = Symbol("K", k.FORCE, msg("axial force on the shaft"), _LOAD)
FIRST_AXIAL = Symbol("F_a1", k.FORCE, msg("axial load on the first bearing"))
SECOND_AXIAL = Symbol("F_a2", k.FORCE, msg("axial load on the second bearing"))
BORE = Symbol("d", k.LENGTH, msg("bore"), (0.5, 3000))
OUTER_DIAMETER = Symbol("D", k.LENGTH, msg("outer diameter"), (2, 5000))
WIDTH = Symbol("T", k.LENGTH, msg("width"), (0.5, 2000))
OFFSET = Symbol("a", k.LENGTH, msg("offset of the load centre"))


@equation("life-factors", E)
def e_by_angle(tabled_for_e: Number, contact_angle: Number) -> Number:
    return tabled_for_e * tan(contact_angle)


@equation("life-factors", Y_ABOVE)
def y_by_angle(tabled_above: Number, contact_angle: Number) -> Number:
    return tabled_above / tan(contact_angle)


@equation("life-factors", Y_BELOW)
def y_below_by_angle(tabled_below: Number, contact_angle: Number) -> Number:
    return tabled_below / tan(contact_angle)


@equation("life-factors", Y_BELOW)
def y_below(y_above: Number, tabled_below: Number, tabled_above: Number) -> Number:
    return y_above * tabled_below / tabled_above


@equation("life-factors", AXIAL_SHARE)
def axial_share(axial: Number, static_rating: Number) -> Number:
    return axial / static_rating


@stated("life-factors", E, "e = e(f)")
def tabled_e(e: Number, axial_share: Number) -> Number:
    return e


@stated("life-factors", X, "X = 1 (F_a ≤ e·V·F_r), X₂ (F_a > e·V·F_r)")
def x_used(x: Number, x_above: Number, axial: Number, e: Number, rotation_factor: Number, radial: Number) -> Number:
    return x


@stated("life-factors", Y, "Y = Y₁ (F_a ≤ e·V·F_r), Y₂ (F_a > e·V·F_r)")
def y_used(
    y: Number, y_below: Number, y_above: Number, axial: Number, e: Number, rotation_factor: Number, radial: Number
) -> Number:
    return y


@equation("life-3", REGIME_LOAD)
def regime_load(
    x: Number,
    rotation_factor: Number,
    radial: Number,
    y: Number,
    axial: Number,
    load_factor: Number,
    temperature_factor: Number,
) -> Number:
    return (x * rotation_factor * radial + y * axial) * load_factor * temperature_factor


@equation("life-static", Y0)
def y0_by_angle(tabled_static: Number, contact_angle: Number) -> Number:
    return tabled_static / tan(contact_angle)


@equation("life-static", STATIC_LOAD)
def static_load(x0: Number, radial: Number, y0: Number, axial: Number) -> Number:
    return greater(x0 * radial + y0 * axial, radial)


@equation("life-static", STATIC_SAFETY)
def static_safety(static_rating: Number, static_load: Number) -> Number:
    return static_rating / static_load


@equation("life-4", SPEED)
def geared_speed(engine_speed: Number, ratio: Number) -> Number:
    return engine_speed / ratio


@equation("life-4", MEAN_SPEED)
def mean_speed(share: Sequence[Number], speed: Sequence[Number]) -> Number:
    return total(t * n for t, n in zip(share, speed, strict=True))


@equation("life-4", LOAD)
def mean_load(
    regime_load: Sequence[Number],
    exponent: Number,
    share: Sequence[Number],
    speed: Sequence[Number],
    mean_speed: Number,
) -> Number:
    return (total(r**exponent * t * n for r, t, n in zip(regime_load, share, speed, strict=True)) / mean_speed) ** (
        1 / exponent
    )


@equation("life-7", common.ENGINE_SPEED)
def measured_engine_speed(speed: Sequence[Number], share: Sequence[Number]) -> Number:
    return total(n * t for n, t in zip(speed, share, strict=True)) / total(t for t in share)


@equation("life-7", common.ENGINE_SPEED)
def typical_engine_speed(traffic_factor: Number, peak_torque_speed: Number) -> Number:
    return traffic_factor * peak_torque_speed


@stated("life-factors", A1, "a₁ = a₁(S)")
def tabled_a1(a1: Number, reliability: Number) -> Number:
    return a1


@equation("life-1", TURNS)
def turns(a1: Number, a23: Number, dynamic_rating: Number, load: Number, exponent: Number, basis: Number) -> Number:
    return a1 * a23 * (dynamic_rating / load) ** exponent * basis


@equation("life-1", HOURS)
def hours(turns: Number, mean_speed: Number) -> Number:
    return turns / mean_speed


@equation("life-11", DISTANCE)
def distance(hours: Number, travel_speed: Number) -> Number:
    return hours * travel_speed


@equation("life-12", REQUIRED_HOURS)
def required_hours(required_distance: Number, travel_speed: Number) -> Number:
    return required_distance / travel_speed


@equation("life-12", REQUIRED_TURNS)
def required_turns(required_hours: Number, mean_speed: Number) -> Number:
    return required_hours * mean_speed


@equation("life-12", REQUIRED_RATING)
def required_rating(
    load: Number, required_turns: Number, a1: Number, a23: Number, basis: Number, exponent: Number
) -> Number:
    return load * (required_turns / (a1 * a23 * basis)) ** (1 / exponent)


@equation("life-c90", DYNAMIC_RATING)
def rating_from_c90(c90: Number, exponent: Number) -> Number:
    return c90 * 90 ** (1 / exponent)


@equation("life-speed", MEAN_DIAMETER)
def mean_diameter(bore: Number, outer_diameter: Number) -> Number:
    return (bore + outer_diameter) / 2


@equation("life-speed", LIMITING_SPEED)
def limiting_speed(speed_parameter: Number, mean_diameter: Number) -> Number:
    return speed_parameter / mean_diameter


@equation("life-pair", INDUCED)
def induced(radial: Number, y_above: Number) -> Number:
    return radial / (2 * y_above)


@equation("life-pair", FIRST_AXIAL)
def first_axial(induced_1: Number, induced_2: Number, shaft_force: Number) -> Number:
    return greater(induced_1, induced_2 - shaft_force)


@equation("life-pair", SECOND_AXIAL)
def second_axial(first_axial: Number, shaft_force: Number) -> Number:
    return first_axial + shaft_force


@equation("k7-offset", E)
def taper_e(contact_angle: Number) -> Number:
    return 1.5 * tan(contact_angle)


@equation("k7-offset", OFFSET)
def offset(width: Number, bore: Number, outer_diameter: Number, e: Number) -> Number:
    return (width + (bore + outer_diameter) * e / 3) / 2
