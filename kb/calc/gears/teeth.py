"""The symbols of loaded teeth, which cylindrical gears, bevel gears and ISO 6336 share."""

from kb.calc.declare import Symbol, equation
from kb.calc.gears import involute
from kb.calc.maths import lesser
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (involute,)
_TOO_SHARP = msg("is the torque in the wrong unit, or does contact begin at the base circle, where the flank is sharp?")

FACE_WIDTH = Symbol("b", k.LENGTH, msg("face width"), (0.5, 2000))
LOADED_WIDTH = Symbol("b_w", k.LENGTH, msg("width of the contact"))
BENDING_WIDTH = Symbol("b_F", k.LENGTH, msg("effective face width in bending"))
FORCE = Symbol("P", k.FORCE, msg("tangential force"))
RADIAL_FORCE = Symbol("P_r", k.FORCE, msg("radial force"))
NORMAL_FORCE = Symbol("P_n", k.FORCE, msg("normal force"))
BENDING_STRESS = Symbol("σ", k.PRESSURE, msg("bending stress"), (0.5, 2500))
REFINED_STRESS = Symbol("σ′", k.PRESSURE, msg("refined bending stress"))
ROLL = Symbol("ρ", k.LENGTH, msg("radius of curvature of the driving tooth"))
PRESSURE = Symbol("k", k.PRESSURE, msg("contact pressure"), (0, 4500), _TOO_SHARP)
SLIDING = Symbol("v_s", k.SPEED, msg("sliding speed"), (0, 100))


@equation("nati-23", LOADED_WIDTH)
def loaded_width(face_width_1: Number, face_width_2: Number) -> Number:
    return lesser(face_width_1, face_width_2)


# A tooth spreads its load about a module beyond each edge of its mate.
@equation("root-section", BENDING_WIDTH)
def bending_width(face_width: Number, loaded_width: Number, module: Number) -> Number:
    return lesser(face_width, loaded_width + 2 * module)
