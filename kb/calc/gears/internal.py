"""What a ring changes in the geometry of a pair. Its teeth and radii, and the centre distance, count as negative."""

from kb.calc.declare import Symbol, equation
from kb.calc.gears import involute as spur
from kb.calc.maths import absolute, arccos, greater, involute, lesser, sqrt
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (spur,)

SIGNED_TEETH = Symbol("z", k.NUMBER, msg("teeth of the ring, taken as negative like its radii"))


@equation("internal-mesh", SIGNED_TEETH)
def signed_teeth(teeth: Number) -> Number:
    return -absolute(teeth)


@equation("internal-mesh", spur.ADDENDUM)
def turned_addendum(tip_diameter: Number, radius: Number) -> Number:
    return absolute(radius) - tip_diameter / 2


# A ring's tips may reach inside its base circle, where its involute ends.
@equation("internal-mesh", spur.TIP_THICKNESS)
def tip_thickness(tip: Number, base: Number, half_angle: Number) -> Number:
    return 2 * tip * (half_angle - involute(arccos(lesser(base / tip, 1))))


@equation("internal-mesh", spur.REACH)
def reach(tip: Number, base: Number) -> Number:
    return -sqrt(greater(tip**2 - base**2, 0))


@equation("internal-mesh", spur.LINE)
def line(centres: Number, base_1: Number, base_2: Number) -> Number:
    return -sqrt(centres**2 - (base_1 + base_2) ** 2)


@equation("internal-mesh", spur.END)
def end(reach_1: Number) -> Number:
    return reach_1
