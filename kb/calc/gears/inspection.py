"""The sizes by which the thickness of teeth is checked. A ring's teeth and radii count as negative."""

from kb.calc.declare import Symbol, equation
from kb.calc.gears import helical
from kb.calc.gears import involute as spur
from kb.calc.maths import (
    absolute,
    arccos,
    cos,
    greater,
    inverse_involute,
    involute,
    lesser,
    pi,
    rounded,
    sin,
    sqrt,
    tan,
)
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (spur, helical)
_TO_A_MICROMETRE = 7

SIDE = Symbol("s", k.NUMBER, msg("1 for external teeth, −1 for a ring"))
ALLOWANCE = Symbol("A_s", k.LENGTH, msg("thickness allowance"), (0.001, 5))
CUT_SHIFT = Symbol("x_E", k.NUMBER, msg("profile shift with the allowance"))
MIDDLE_ANGLE = Symbol("α_x", k.ANGLE, msg("pressure angle at mid-height of the tooth"))
SPANNED = Symbol("k", k.NUMBER, msg("teeth spanned"))
FEWEST_SPANNED = Symbol("k_min", k.NUMBER, msg("fewest teeth over which the jaws touch the involute"))
MOST_SPANNED = Symbol("k_max", k.NUMBER, msg("most teeth over which the jaws touch the involute"))
SPAN = Symbol("W", k.LENGTH, msg("span over the teeth"), (0.3, 5000), digits=6)
NORMAL_PITCH = Symbol("p_b", k.LENGTH, msg("normal base pitch"))
JAW_ROLL = Symbol("ρ_W", k.LENGTH, msg("radius of curvature where the jaws touch"))
BALL_ROLL = Symbol("ρ_M", k.LENGTH, msg("radius of curvature where the balls touch"))
ROLL = Symbol("ρ", k.LENGTH, msg("radius of curvature of the flank"))
CONTACT_DIAMETER = Symbol("d_y", k.LENGTH, msg("diameter of contact"))
JAW_DIAMETER = Symbol("d_W", k.LENGTH, msg("diameter where the jaws touch"))
BALL_CONTACT_DIAMETER = Symbol("d_M", k.LENGTH, msg("diameter where the balls touch"))
BALL = Symbol("D", k.LENGTH, msg("ball or pin diameter"), (0.1, 150))
BEST_BALL = Symbol("D₀", k.LENGTH, msg("diameter of the ball that touches at mid-height"), digits=3)
BALL_INVOLUTE = Symbol("q", k.NUMBER, msg("involute function at the ball's centre"))
BALL_CIRCLE = Symbol("d_D", k.LENGTH, msg("diameter through the balls' centres"), digits=_TO_A_MICROMETRE)
BEST_ANGLE = Symbol("α_D₀", k.ANGLE, msg("pressure angle at the centre of the ball that touches at mid-height"))
BALL_ANGLE = Symbol("α_D", k.ANGLE, msg("pressure angle at the ball's centre"))
ODD = Symbol("j", k.NUMBER, msg("1 for an odd tooth count, 0 for an even one"))
OVER_BALLS = Symbol("M", k.LENGTH, msg("size over balls, or between them in a ring"), digits=_TO_A_MICROMETRE)
ARC = Symbol("s_n", k.LENGTH, msg("normal arc thickness on the pitch cylinder"))
SECTION_DIAMETER = Symbol("d_n", k.LENGTH, msg("pitch diameter of the normal section"))
CHORD = Symbol("s̄", k.LENGTH, msg("chordal thickness on the pitch cylinder"))
CHORD_HEIGHT = Symbol("h̄", k.LENGTH, msg("chordal height"))


@equation("gear-span", CUT_SHIFT)
def cut_shift(shift: Number, allowance: Number, module: Number, pressure_angle: Number) -> Number:
    return shift + allowance / (2 * module * tan(pressure_angle))


@equation("gear-span", MIDDLE_ANGLE)
def middle_angle(base: Number, radius: Number, shift: Number, module: Number) -> Number:
    return arccos(lesser(base / (radius + shift * module), 1))


@equation("gear-span", SPANNED)
def best_spanned(
    teeth: Number,
    middle_angle: Number,
    base_helix: Number,
    shift: Number,
    pressure_angle: Number,
    transverse_angle: Number,
) -> Number:
    return greater(
        rounded(
            absolute(teeth)
            * (
                tan(middle_angle) / cos(base_helix) ** 2
                - 2 * shift * tan(pressure_angle) / teeth
                - involute(transverse_angle)
            )
            / pi
            + 0.5
        ),
        2,
    )


@equation("gear-span", SPANNED)
def nearest_spannable(spanned: Number, fewest_spanned: Number, most_spanned: Number) -> Number:
    return greater(lesser(spanned, most_spanned), fewest_spanned)


@equation("gear-span", SPAN)
def span(
    module: Number,
    pressure_angle: Number,
    spanned: Number,
    teeth: Number,
    transverse_angle: Number,
    side: Number,
    cut_shift: Number,
) -> Number:
    return module * cos(pressure_angle) * (
        pi * (spanned - 0.5) + absolute(teeth) * involute(transverse_angle)
    ) + 2 * side * cut_shift * module * sin(pressure_angle)


@equation("gear-span", NORMAL_PITCH)
def normal_pitch(module: Number, pressure_angle: Number) -> Number:
    return pi * module * cos(pressure_angle)


@equation("gear-span", JAW_ROLL)
def jaw_roll(span: Number, base_helix: Number) -> Number:
    return span * cos(base_helix) / 2


@equation("gear-span", CONTACT_DIAMETER)
def contact_diameter(base: Number, roll: Number) -> Number:
    return 2 * sqrt(base**2 + roll**2)


# Exact for spur teeth, and a first approximation for helical ones.
@equation("gear-balls", BEST_ANGLE)
def best_ball_angle(middle_angle: Number, teeth: Number, half_angle: Number, base_helix: Number) -> Number:
    return middle_angle + (pi / teeth - half_angle + involute(middle_angle)) / (
        1 + (tan(base_helix) / cos(middle_angle)) ** 2
    )


@equation("gear-balls", BEST_BALL)
def best_ball(base: Number, base_helix: Number, best_angle: Number, teeth: Number, half_angle: Number) -> Number:
    return 2 * base * cos(base_helix) * (involute(best_angle) + pi / teeth - half_angle)


@equation("gear-balls", BALL_INVOLUTE)
def ball_involute(half_angle: Number, ball: Number, base: Number, base_helix: Number, teeth: Number) -> Number:
    return half_angle + ball / (2 * base * cos(base_helix)) - pi / teeth


@equation("gear-balls", BALL_ANGLE)
def ball_angle(ball_involute: Number) -> Number:
    return inverse_involute(ball_involute)


@equation("gear-balls", BALL_CIRCLE)
def ball_circle(base: Number, ball_angle: Number) -> Number:
    return 2 * absolute(base) / cos(ball_angle)


@equation("gear-balls", OVER_BALLS)
def over_balls(ball_circle: Number, odd: Number, teeth: Number, side: Number, ball: Number) -> Number:
    return ball_circle * cos(odd * pi / (2 * teeth)) + side * ball


@equation("gear-balls", BALL_ROLL)
def ball_roll(base: Number, ball_angle: Number, side: Number, ball: Number, base_helix: Number) -> Number:
    return absolute(base) * tan(ball_angle) - side * ball * cos(base_helix) / 2


@equation("gear-chord", ARC)
def arc(module: Number, cut_shift: Number, pressure_angle: Number) -> Number:
    return module * (pi / 2 + 2 * cut_shift * tan(pressure_angle))


@equation("gear-chord", SECTION_DIAMETER)
def section_diameter(radius: Number, helix_angle: Number) -> Number:
    return 2 * radius / cos(helix_angle) ** 2


@equation("gear-chord", CHORD)
def chord(section_diameter: Number, arc: Number) -> Number:
    return section_diameter * sin(arc / section_diameter)


@equation("gear-chord", CHORD_HEIGHT)
def chord_height(tip: Number, radius: Number, section_diameter: Number, arc: Number) -> Number:
    return tip - radius + section_diameter * (1 - cos(arc / section_diameter)) / 2
