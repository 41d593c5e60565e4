"""Where a flank's involute begins and ends: an undercut takes its foot, and a pointed tooth has lost its top."""

import numpy as np

from kb.calc.declare import Symbol, equation, stated
from kb.calc.gears import helical
from kb.calc.gears import involute as spur
from kb.calc.maths import arccos, cos, greater, inverse_involute, involute, lesser, pi, sin, sqrt, tan
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (spur, helical)
_HALVINGS = 48

LEAST_SHIFT = Symbol("x_min", k.NUMBER, msg("least shift without undercut"))
UNDERCUT_END = Symbol("ρ_u", k.LENGTH, msg("radius of curvature where the undercut ends"))
POINTED_REACH = Symbol("λ_p", k.LENGTH, msg("radius of curvature where the tooth comes to a point"))
FILLET_HALF_ANGLE = Symbol("ψ_f", k.ANGLE, msg("half the angle of a tooth between the fillets that the rack cuts"))


@equation("mesh-margins", LEAST_SHIFT)
def least_shift(height_module: Number, radius: Number, transverse_angle: Number, module: Number) -> Number:
    return (height_module - radius * sin(transverse_angle) ** 2) / module


@stated("involute-ends", UNDERCUT_END, "ψ_f(ρ_u) = ψ_b − inv(arctan(ρ_u/r_b))", [FILLET_HALF_ANGLE])
def undercut_end(
    radius: Number,
    base: Number,
    half_angle: Number,
    shift: Number,
    module: Number,
    height_module: Number,
    clearance: Number,
    pressure_angle: Number,
    helix_angle: Number,
) -> Number:
    """Where the path of the rack's rounded tip crosses the involute; zero for a gear that is not undercut.

    The rack's straight flank ends an addendum below its datum line, and its rounding takes up the clearance.
    """
    flank_depth, rounding = height_module - shift * module, clearance * height_module / (1 - sin(pressure_angle))
    transverse = arccos(base / radius)

    def fillet(normal: Number) -> tuple[Number, Number]:
        """The radius and the half angle that are cut where the rounding's normal has this slope."""
        depth = flank_depth + rounding * (sin(normal) - sin(pressure_angle))
        aside = (flank_depth * tan(pressure_angle) + rounding * (cos(pressure_angle) - cos(normal))) / cos(helix_angle)
        # A point of the rack cuts when its normal passes through the pitch point.
        behind = depth * cos(helix_angle) / tan(normal)
        rolled = half_angle - involute(transverse) + (aside + behind) / radius
        return np.hypot(behind, radius - depth), rolled - np.arctan2(behind, radius - depth)

    low: Number = pressure_angle
    high: Number = pi / 2
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        at, half = fillet(middle)
        is_outside = (at > base) & (half > half_angle - involute(arccos(lesser(base / at, 1))))
        low, high = np.where(is_outside, middle, low), np.where(is_outside, high, middle)
    is_undercut = flank_depth > radius * sin(transverse) ** 2
    return np.where(is_undercut, sqrt(greater(fillet(low)[0] ** 2 - base**2, 0)), 0.0)[()]


@stated("involute-ends", POINTED_REACH, "inv(arctan(λ_p/r_b)) = ψ_b")
def pointed_reach(base: Number, half_angle: Number) -> Number:
    """NaN for a ring whose flanks never meet."""
    meet = half_angle > 0
    return np.where(meet, base * tan(inverse_involute(np.where(meet, half_angle, 1.0))), np.nan)[()]


@equation("involute-ends", spur.START)
def start(line: Number, reach_2: Number, undercut_end_1: Number) -> Number:
    return greater(line - reach_2, undercut_end_1)


@equation("involute-ends", spur.END)
def end(reach_1: Number, line: Number, undercut_end_2: Number) -> Number:
    return lesser(reach_1, line - undercut_end_2)
