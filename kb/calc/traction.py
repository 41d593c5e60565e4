"""The force at a tractor's driving wheels, the limit that the ground sets to it, and the pull that is left."""

from kb.calc import common, trains
from kb.calc.declare import Symbol, equation
from kb.calc.maths import lesser
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (trains, common)

MASS = Symbol("m_t", k.MASS, msg("mass of the tractor"), (20, 500_000))
WEIGHT = Symbol("G_t", k.FORCE, msg("weight of the tractor"))
ADHESION = Symbol("φ", k.NUMBER, msg("coefficient of adhesion"), (0.05, 1.5))
DRIVEN_SHARE = Symbol("λ_d", k.NUMBER, msg("share of the weight on the driving wheels"), (0.2, 1))
ROLLING_RESISTANCE = Symbol("f_r", k.NUMBER, msg("coefficient of rolling resistance"), (0, 0.5))
ENGINE_FORCE = Symbol("P_e", k.FORCE, msg("tractive force available from the engine"))
ADHESION_LIMIT = Symbol("P_φ", k.FORCE, msg("tractive force limited by adhesion"))
RESISTANCE = Symbol("P_f", k.FORCE, msg("rolling resistance"))
TRACTIVE_FORCE = Symbol("P_k", k.FORCE, msg("tractive force"))
DRAWBAR_PULL = Symbol("P_d", k.FORCE, msg("drawbar pull"))
DESIGN_TORQUE = Symbol("M_d", k.TORQUE, msg("design torque"))


@equation("emo-traction", ENGINE_FORCE)
def engine_force(wheel_torque: Number, rolling_radius: Number) -> Number:
    return wheel_torque / rolling_radius


@equation("emo-traction", ADHESION_LIMIT)
def adhesion_limit(adhesion: Number, driven_share: Number, weight: Number) -> Number:
    return adhesion * driven_share * weight


@equation("emo-traction", TRACTIVE_FORCE)
def tractive_force(engine_force: Number, adhesion_limit: Number) -> Number:
    return lesser(engine_force, adhesion_limit)


@equation("emo-drawbar", RESISTANCE)
def resistance(rolling_resistance: Number, weight: Number) -> Number:
    return rolling_resistance * weight


@equation("emo-drawbar", DRAWBAR_PULL)
def drawbar_pull(tractive_force: Number, resistance: Number) -> Number:
    return tractive_force - resistance


@equation("emo-lesser-torque", DESIGN_TORQUE)
def design_torque(engine_torque: Number, tractive_force: Number, engine_force: Number) -> Number:
    return engine_torque * tractive_force / engine_force
