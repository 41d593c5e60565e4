"""The symbols that several parts of ISO 6336 share."""

from kb.calc.declare import Symbol
from kb.calc.gears import teeth as tooth_loads
from kb.language import Message, msg
from kb.units import kinds as k
from kb.units.known import UNITS


def factor_symbol(text: str, label: Message, least: float = 0.2) -> Symbol:
    return Symbol(text, k.NUMBER, label, (least, 5))


def deviation_symbol(text: str, label: Message) -> Symbol:
    return Symbol(text, k.FINE_LENGTH, label, (0.05, 1000), msg("check that it is in micrometres"))


TANGENTIAL = Symbol("F_t", k.FORCE, msg("tangential force at the reference circle"))
VELOCITY = Symbol("v", k.SPEED, msg("pitch-line speed"), (0, 300))
OVERLAP = Symbol("e", k.NUMBER, msg("overlap ratio, at most 1"))
DEDENDUM = Symbol("h_f*", k.NUMBER, msg("dedendum of the rack, in modules"))
RATIO_FACTOR = factor_symbol("Z_ε", msg("contact ratio factor"))
APPLICATION = factor_symbol("K_A", msg("application factor"), 1)
SHARING = factor_symbol("K_γ", msg("load sharing factor"), 1)
DYNAMIC = factor_symbol("K_v", msg("dynamic factor"), 1)
FACE_LOAD = factor_symbol("K_Hβ", msg("face load factor for contact"), 1)
ROOT_FACE_LOAD = factor_symbol("K_Fβ", msg("face load factor for the root"), 1)
TRANSVERSE_LOAD = factor_symbol("K_Hα", msg("transverse load factor for contact"), 1)
ROOT_TRANSVERSE_LOAD = factor_symbol("K_Fα", msg("transverse load factor for the root"), 1)
SPECIFIC_LOAD = Symbol("w", k.STIFFNESS, msg("load per face width"))
FULL_LOAD = Symbol("w₀", k.STIFFNESS, msg("specific load below which the mesh stiffness falls"))
RIM_THICKNESS = Symbol("s_R", k.LENGTH, msg("thickness of the rim"), (0.5, 2000))
RIM_BORE = Symbol("d_i", k.LENGTH, msg("bore of the rim"), (1, 15_000))

# For empirical formulas, which take a bare number in one unit.
IN_MM, IN_MICRONS = (UNITS[symbol]._replace(kind=k.NUMBER, factor=1) for symbol in ("mm", "um"))

DENSITY = Symbol("ρ_m", k.DENSITY, msg("density"), (800, 20_000))
PITCH_DEVIATION = deviation_symbol("f_pb", msg("base pitch deviation"))
PROFILE_DEVIATION = deviation_symbol("f_fα", msg("profile form deviation"))
RELIEF = deviation_symbol("C_a", msg("tip relief"))
WEB = Symbol("b_s", k.LENGTH, msg("width of the web"), tooth_loads.FACE_WIDTH.plausible)
FLANK_ROUGHNESS = deviation_symbol("Rz", msg("roughness of the flanks"))._replace(own_unit=UNITS["um"])
ROOT_ROUGHNESS = deviation_symbol("Rz", msg("roughness of the roots"))._replace(own_unit=UNITS["um"])
GRADE = Symbol("Q", k.NUMBER, msg("accuracy grade"), (1, 12))
