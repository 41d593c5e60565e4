"""The stress that the flanks can bear."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from kb.calc.checks import both, positive
from kb.calc.declare import Symbol, equation
from kb.calc.gear_making import Material
from kb.calc.gears import involute
from kb.calc.gears.meshing import Mesh
from kb.calc.iso6336 import contact, life
from kb.calc.iso6336.factors import GearFactor, Ledger, OfGears, all_found, for_gears, needed
from kb.calc.iso6336.life import HARDNESS, Curves, Life, contact_life
from kb.calc.iso6336.symbols import IN_MICRONS, IN_MM, factor_symbol
from kb.calc.maths import absolute, cbrt, greater, lesser, sqrt
from kb.calc.shapes import OneOrBoth, Pair
from kb.language import msg
from kb.units import kinds as k
from kb.units.known import UNITS
from kb.units.quantities import Number, QuantityLike

SYMBOLS_FROM = (life, involute)

_IN_MPA, _IN_CST, _IN_M_S = (UNITS[symbol]._replace(kind=k.NUMBER, factor=1) for symbol in ("MPa", "mm**2/s", "m/s"))
BRINELL = HARDNESS._replace(text="HB", label=msg("Brinell hardness"))
OIL = Symbol("ν₄₀", k.VISCOSITY, msg("viscosity of the oil at 40 °C"), (5, 5000))

LOWER_LIMIT = Symbol("σ_Hmin", k.NUMBER, msg("lower stress number of the pair"), own_unit=_IN_MPA)
VISCOSITY = Symbol("ν₄₀", k.NUMBER, OIL.label, own_unit=_IN_CST)
VELOCITY = Symbol("v", k.NUMBER, msg("pitch-line speed"), own_unit=_IN_M_S)
ROUGHNESS = Symbol("Rz", k.NUMBER, msg("roughness"), own_unit=IN_MICRONS)
HARD_ROUGHNESS = Symbol("Rz_h", k.NUMBER, msg("roughness of the hard gear"), own_unit=IN_MICRONS)
SOFT_ROUGHNESS = Symbol("Rz_s", k.NUMBER, msg("roughness of the soft gear"), own_unit=IN_MICRONS)
RELATIVE_ROUGHNESS = Symbol("R₁₀", k.NUMBER, msg("relative roughness of the pair"), own_unit=IN_MICRONS)
WORKING_ROUGHNESS = Symbol("R_H", k.NUMBER, msg("equivalent roughness"), own_unit=IN_MICRONS)
RELATIVE_RADIUS = Symbol("ρ_red", k.LENGTH, msg("relative radius of curvature"))
CURVATURE = Symbol(RELATIVE_RADIUS.text, k.NUMBER, RELATIVE_RADIUS.label, own_unit=IN_MM)
OIL_CONSTANT = Symbol("C_ZL", k.NUMBER, msg("constant of the lubricant factor"))
ROUGHNESS_POWER = Symbol("C_ZR", k.NUMBER, msg("exponent of the roughness factor"))
LUBRICANT = factor_symbol("Z_L", msg("lubricant factor"))
VELOCITY_FACTOR = factor_symbol("Z_v", msg("velocity factor"))
ROUGHNESS_FACTOR = factor_symbol("Z_R", msg("roughness factor"))
HARDENING = factor_symbol("Z_W", msg("work hardening factor"))
CONTACT_SIZE = factor_symbol("Z_X", msg("size factor for contact"))
CONTACT_STRENGTH = Symbol("σ_HG", k.PRESSURE, msg("pitting stress limit"))
CONTACT_STRESS = contact.STRESS
CONTACT_SAFETY = Symbol("S_H", k.NUMBER, msg("safety factor against pitting"))


# Z_W is level beyond these Brinell hardnesses.
_SOFTEST, _HARDEST = 130, 470


@equation("iso-pitting", OIL_CONSTANT)
def oil_constant(lower_limit: Number) -> Number:
    return lesser(greater(lower_limit / 4375 + 0.6357, 0.83), 0.91)


@equation("iso-pitting", LUBRICANT)
def lubricant_factor(oil_constant: Number, viscosity: Number) -> Number:
    return oil_constant + 4 * (1 - oil_constant) / (1.2 + 134 / viscosity) ** 2


@equation("iso-pitting", VELOCITY_FACTOR)
def velocity_factor(oil_constant: Number, velocity: Number) -> Number:
    return oil_constant + 0.02 + 2 * (0.98 - oil_constant) / sqrt(0.8 + 32 / velocity)


@equation("iso-pitting", RELATIVE_RADIUS)
def relative_radius(pitch_point: Number, line: Number) -> Number:
    return pitch_point * (line - pitch_point) / line


@equation("iso-pitting", RELATIVE_ROUGHNESS)
def relative_roughness(roughness_1: Number, roughness_2: Number, curvature: Number) -> Number:
    return (roughness_1 + roughness_2) * cbrt(10 / curvature) / 2


@equation("iso-pitting", ROUGHNESS_POWER)
def roughness_power(lower_limit: Number) -> Number:
    return lesser(greater(0.32 - 0.0002 * lower_limit, 0.08), 0.15)


@equation("iso-pitting", ROUGHNESS_FACTOR)
def roughness_factor(relative_roughness: Number, roughness_power: Number) -> Number:
    return (3 / relative_roughness) ** roughness_power


@equation("iso-pitting", WORKING_ROUGHNESS)
def working_roughness(
    hard_roughness: Number, curvature: Number, soft_roughness: Number, viscosity: Number, velocity: Number
) -> Number:
    return lesser(
        greater(
            hard_roughness
            * (10 / curvature) ** 0.33
            * (hard_roughness / soft_roughness) ** 0.66
            / (viscosity * velocity / 1500) ** 0.33,
            3,
        ),
        16,
    )


@equation("iso-pitting", HARDENING)
def work_hardening_factor(brinell: Number, working_roughness: Number) -> Number:
    return greater(1, (1.2 - (brinell - 130) / 1700) * (3 / working_roughness) ** 0.15)


@equation("iso-pitting", CONTACT_STRENGTH)
def contact_strength(
    contact_limit: Number,
    contact_life: Number,
    lubricant: Number,
    velocity_factor: Number,
    roughness_factor: Number,
    hardening: Number,
    contact_size: Number,
) -> Number:
    return contact_limit * contact_life * lubricant * velocity_factor * roughness_factor * hardening * contact_size


@equation("iso-pitting", CONTACT_SAFETY)
def contact_safety(contact_strength: Number, contact_stress: Number) -> Number:
    return contact_strength / contact_stress


class Pitting(NamedTuple):
    """What the limit depends on, besides the life. The formulas take MPa, mm, µm and mm²/s."""

    mesh: Mesh
    materials: Pair[Material]
    curves: Curves
    velocity: Number | None
    viscosity: QuantityLike | None
    roughness: OneOrBoth[QuantityLike] | None

    def _stress_numbers(self) -> OfGears:
        return tuple(made.stress_number("contact_limit") for made in self.materials)

    def _lower_limit(self) -> Number:
        return lesser(*self._stress_numbers()) / 1e6

    def _oil(self) -> Number:
        return positive(needed(self.viscosity, "viscosity"), k.VISCOSITY, "viscosity") * 1e6

    def _microns(self) -> OfGears:
        given = both(needed(self.roughness, "flank_roughness"), "flank_roughness")
        return tuple(positive(value, k.LENGTH, "flank_roughness") * 1e6 for value in given)

    def _curvature(self) -> Number:
        return relative_radius(self.mesh.pitch_point, self.mesh.line) * 1e3

    def _lubricant_factor(self) -> Number:
        oil = self._oil()
        return lubricant_factor(oil_constant(self._lower_limit()), oil)

    def _velocity_factor(self) -> Number:
        velocity = needed(self.velocity, "speed")
        return velocity_factor(oil_constant(self._lower_limit()), velocity)

    def _roughness_factor(self) -> Number:
        driving, driven = self._microns()
        relative = relative_roughness(driving, driven, self._curvature())
        return roughness_factor(relative, roughness_power(self._lower_limit()))

    def _hardening_factor(self, place: int) -> Number:
        """Above 1 only for a through-hardened wheel of known hardness that runs on a hard pinion."""
        own, mate, teeth = self.materials[place], self.materials[1 - place], self.mesh.tool.teeth
        if own.treatment != "through-hardened" or not mate.is_hardened or own.brinell_hardness is None:
            return 1.0
        hardness, microns = positive(own.brinell_hardness, k.NUMBER, "brinell_hardness"), self._microns()
        rough = working_roughness(
            microns[1 - place], self._curvature(), microns[place], self._oil(), needed(self.velocity, "speed")
        )
        factor = work_hardening_factor(np.clip(hardness, _SOFTEST, _HARDEST), rough)
        return np.where(absolute(teeth[place]) >= absolute(teeth[1 - place]), factor, 1.0)[()]

    def flank_limits(self, cycles: OfGears | None, ledger: Ledger) -> OfGears:
        life = Life("contact_life_factor", self.curves, self.materials, cycles, ledger)

        def of_the_film(name: GearFactor, at_knee: Callable[[], Number]) -> OfGears:
            """Both gears have one value at the knee, from which each fades by its own life."""
            shared = 1.0 if name in ledger.given else at_knee()
            return ledger.of_gears(name, lambda at: life.fading(at, shared))

        factors = all_found(
            self._stress_numbers,
            lambda: ledger.of_gears(life.name, lambda at: contact_life(*life.point_of(at))),
            lambda: of_the_film("lubricant_factor", self._lubricant_factor),
            lambda: of_the_film("velocity_factor", self._velocity_factor),
            lambda: of_the_film("roughness_factor", self._roughness_factor),
            lambda: ledger.of_gears("work_hardening_factor", lambda at: life.fading(at, self._hardening_factor(at))),
            lambda: ledger.of_gears("contact_size_factor"),
        )
        return for_gears(lambda at: contact_strength(*(factor[at] for factor in factors)))
