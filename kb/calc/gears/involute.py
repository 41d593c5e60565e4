"""The geometry of involute teeth, and of a pair in mesh."""

from kb.calc.declare import Symbol, equation
from kb.calc.declare.symbols import Notated
from kb.calc.maths import arccos, arctan, cos, greater, inverse_involute, involute, lesser, pi, sqrt, tan
from kb.language import msg
from kb.units import kinds as k
from kb.units.known import UNITS
from kb.units.quantities import Number
from kb.units.tooth_sizes import read_tooth_size

_DIAMETER = (1, 15_000)


def _as_module(text: str, field: str) -> Notated | None:
    size = read_tooth_size(text, field)
    return size and Notated(size.module, {} if size.height is None else {"height_module": size.height})


def _as_pitch(text: str, field: str) -> Notated | None:
    size = _as_module(text, field)
    return size and size._replace(value=1 / size.value)


def _as_height(text: str, field: str) -> Notated | None:
    size = read_tooth_size(text, field)
    return size and Notated(size.height or size.module, {})


TEETH = Symbol("z", k.NUMBER, msg("teeth"), (4, 1500), msg("check that this is the number of teeth"))
# These name a standard cutter, so no system of units converts them.
MODULE = Symbol("m", k.LENGTH, msg("module"), (0.1, 60), own_unit=UNITS["mm"], notation=_as_module)
HEIGHT_MODULE = Symbol(
    "m_h", k.LENGTH, msg("height module"), MODULE.plausible, own_unit=MODULE.own_unit, notation=_as_height
)
DIAMETRAL_PITCH = Symbol(
    "P_d", k.PER_LENGTH, msg("diametral pitch"), (1 / 60, 10), own_unit=UNITS["1/in"], notation=_as_pitch
)
PRESSURE_ANGLE = Symbol("α", k.ANGLE, msg("pressure angle"), (10, 45))
SHIFT = Symbol("x", k.NUMBER, msg("profile shift"), (0, 2), msg("was it given in millimetres instead of modules?"))
SHIFT_SUM = Symbol("x_Σ", k.NUMBER, msg("sum of the profile shifts"))
ADDENDUM = Symbol("h_a", k.LENGTH, msg("addendum"), (0.02, 150))
WORKING_ADDENDUM = Symbol("h_w", k.LENGTH, msg("addendum from the working pitch circle"))
CUT_BACK = Symbol("Δh", k.LENGTH, msg("shortening of the tips"))
CLEARANCE = Symbol(
    "c", k.NUMBER, msg("clearance coefficient"), (0.05, 0.6), msg("was it given in millimetres instead of modules?")
)
RADIUS = Symbol("r", k.LENGTH, msg("pitch radius"))
BASE = Symbol("r_b", k.LENGTH, msg("base radius"))
TIP = Symbol("r_a", k.LENGTH, msg("tip radius"))
ROOT = Symbol("r_f", k.LENGTH, msg("root radius"))
WORKING_RADIUS = Symbol("r_w", k.LENGTH, msg("working radius"))
HALF_ANGLE = Symbol("ψ_b", k.ANGLE, msg("half the angle of a tooth at the base circle"))
SECTION_RADIUS = Symbol("r_S", k.LENGTH, msg("radius of the section"))
THICKNESS = Symbol("S", k.LENGTH, msg("tooth thickness at the section"))
TIP_THICKNESS = Symbol("S_a", k.LENGTH, msg("tip thickness"))
STANDARD_CENTRES = Symbol("A₀", k.LENGTH, msg("centre distance without shift"))
TIGHT_ANGLE = Symbol("α_w₀", k.ANGLE, msg("working pressure angle without backlash"))
TIGHT_CENTRES = Symbol("A_t", k.LENGTH, msg("centre distance without backlash"))
CENTRES = Symbol("A", k.LENGTH, msg("centre distance"), _DIAMETER)
WORKING_ANGLE = Symbol("α_w", k.ANGLE, msg("working pressure angle"))
LINE = Symbol("T", k.LENGTH, msg("length of the line of action"))
REACH = Symbol("λ", k.LENGTH, msg("radius of curvature at the tip"))
START = Symbol("ρ_A", k.LENGTH, msg("radius of curvature at the start of contact"))
END = Symbol("ρ_E", k.LENGTH, msg("radius of curvature at the end of contact"))
SINGLE_START = Symbol("ρ_B", k.LENGTH, msg("radius of curvature at the start of single contact"))
SINGLE_END = Symbol("ρ_D", k.LENGTH, msg("radius of curvature at the end of single contact"))
PITCH_POINT = Symbol("ρ_C", k.LENGTH, msg("radius of curvature at the pitch point"))
BASE_PITCH = Symbol("t₀", k.LENGTH, msg("base pitch"))
PATH = Symbol("g", k.LENGTH, msg("path of contact"))
CONTACT_RATIO = Symbol("ε", k.NUMBER, msg("contact ratio"))
NOMINAL_RATIO = Symbol("ε₀", k.NUMBER, msg("contact ratio from tip to tip"))
DEPTH = Symbol("h", k.LENGTH, msg("working depth"))
PITCH_DIAMETER = Symbol("d", k.LENGTH, msg("pitch diameter"), _DIAMETER)
WORKING_DIAMETER = Symbol("d_w", k.LENGTH, msg("working diameter"))
BASE_DIAMETER = Symbol("d_b", k.LENGTH, msg("base diameter"))
TIP_DIAMETER = Symbol("d_a", k.LENGTH, msg("tip diameter"), _DIAMETER)
ROOT_DIAMETER = Symbol("d_f", k.LENGTH, msg("root diameter"))


@equation("nati-wheel", MODULE)
def module(diametral_pitch: Number) -> Number:
    return 1 / diametral_pitch


def one_module(*_: Number) -> Number:
    """The size of the terms of a profile shift, which is a difference of lengths in modules."""
    return 1.0


@equation("nati-wheel", SHIFT, terms=one_module)
def shift(addendum: Number, height_module: Number, module: Number) -> Number:
    return (addendum - height_module) / module


@equation("nati-wheel", ADDENDUM)
def addendum(height_module: Number, shift: Number, module: Number) -> Number:
    return height_module + shift * module


@equation("nati-wheel", ADDENDUM)
def shortened_addendum(height_module: Number, shift: Number, module: Number, cut_back: Number) -> Number:
    return height_module + shift * module - cut_back


@equation("nati-wheel", ADDENDUM)
def turned_addendum(tip_diameter: Number, radius: Number) -> Number:
    return tip_diameter / 2 - radius


@equation("nati-working-addendum", ADDENDUM)
def cut_addendum(working_addendum: Number, working_radius: Number, radius: Number) -> Number:
    return working_addendum + working_radius - radius


@equation("nati-wheel", RADIUS)
def radius(module: Number, teeth: Number) -> Number:
    return module * teeth / 2


@equation("nati-wheel", BASE)
def base(radius: Number, pressure_angle: Number) -> Number:
    return radius * cos(pressure_angle)


@equation("nati-wheel", TIP)
def tip(radius: Number, addendum: Number) -> Number:
    return radius + addendum


@equation("nati-wheel", ROOT)
def root(radius: Number, shift: Number, module: Number, clearance: Number, height_module: Number) -> Number:
    return radius + shift * module - (1 + clearance) * height_module


@equation("nati-thickness", HALF_ANGLE)
def half_angle(shift: Number, pressure_angle: Number, teeth: Number) -> Number:
    return (pi / 2 + 2 * shift * tan(pressure_angle)) / teeth + involute(pressure_angle)


@equation("nati-thickness", SECTION_RADIUS)
def section_radius(tip: Number, depth: Number, base: Number) -> Number:
    return greater(tip - depth, base)


@equation("nati-thickness", THICKNESS)
def thickness(section_radius: Number, half_angle: Number, base: Number) -> Number:
    return 2 * section_radius * (half_angle - involute(arccos(base / section_radius)))


@equation("nati-thickness", TIP_THICKNESS)
def tip_thickness(tip: Number, half_angle: Number, base: Number) -> Number:
    return 2 * tip * (half_angle - involute(arccos(base / tip)))


@equation("nati-centres", STANDARD_CENTRES)
def standard_centres(module: Number, teeth_1: Number, teeth_2: Number) -> Number:
    return module * (teeth_1 + teeth_2) / 2


@equation("nati-centres", TIGHT_ANGLE)
def tight_angle(pressure_angle: Number, shift_1: Number, shift_2: Number, teeth_1: Number, teeth_2: Number) -> Number:
    return inverse_involute(
        involute(pressure_angle) + 2 * (shift_1 + shift_2) * tan(pressure_angle) / (teeth_1 + teeth_2)
    )


@equation("nati-centres", TIGHT_CENTRES)
def tight_centres(standard_centres: Number, pressure_angle: Number, tight_angle: Number) -> Number:
    return standard_centres * cos(pressure_angle) / cos(tight_angle)


@equation("nati-centres", LINE)
def line(centres: Number, base_1: Number, base_2: Number) -> Number:
    return sqrt(centres**2 - (base_1 + base_2) ** 2)


@equation("nati-centres", WORKING_ANGLE)
def working_angle(line: Number, base_1: Number, base_2: Number) -> Number:
    return arctan(line / (base_1 + base_2))


@equation("nati-mesh", CUT_BACK, terms=lambda _x1, _x2, module, *_: module)
def cut_back(shift_1: Number, shift_2: Number, module: Number, centres: Number, standard_centres: Number) -> Number:
    return greater((shift_1 + shift_2) * module - (centres - standard_centres), 0)


@equation("nati-mesh", WORKING_RADIUS)
def working_radius(centres: Number, teeth: Number, teeth_1: Number, teeth_2: Number) -> Number:
    return centres * teeth / (teeth_1 + teeth_2)


@equation("nati-mesh", DEPTH)
def depth(tip_1: Number, tip_2: Number, centres: Number) -> Number:
    return tip_1 + tip_2 - centres


@equation("nati-mesh", PITCH_POINT)
def pitch_point(base_1: Number, working_angle: Number) -> Number:
    return base_1 * tan(working_angle)


@equation("nati-mesh", SINGLE_START)
def single_start(end: Number, base_pitch: Number, start: Number) -> Number:
    return greater(end - base_pitch, start)


@equation("nati-mesh", SINGLE_END)
def single_end(start: Number, base_pitch: Number, end: Number) -> Number:
    return lesser(start + base_pitch, end)


@equation("nati-25", REACH)
def reach(tip: Number, base: Number) -> Number:
    return sqrt(tip**2 - base**2)


# There is no involute inside a base circle, so contact stops at the tangent points.
@equation("nati-25", START)
def start(line: Number, reach_2: Number) -> Number:
    return greater(line - reach_2, 0)


@equation("nati-25", END)
def end(reach_1: Number, line: Number) -> Number:
    return lesser(reach_1, line)


@equation("nati-25", BASE_PITCH)
def base_pitch(base_1: Number, teeth_1: Number) -> Number:
    return 2 * pi * base_1 / teeth_1


@equation("nati-25", PATH)
def path(end: Number, start: Number) -> Number:
    return end - start


@equation("nati-25", CONTACT_RATIO)
def contact_ratio(path: Number, base_pitch: Number) -> Number:
    return path / base_pitch


@equation("nati-25", NOMINAL_RATIO)
def nominal_ratio(reach_1: Number, reach_2: Number, line: Number, base_pitch: Number) -> Number:
    return (reach_1 + reach_2 - line) / base_pitch
