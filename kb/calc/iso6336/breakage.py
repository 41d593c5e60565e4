"""The stress that the roots of external teeth can bear."""

from typing import NamedTuple

import numpy as np

from kb.calc.checks import both, positive
from kb.calc.declare import Symbol, equation
from kb.calc.gear_making import Material
from kb.calc.gears import involute
from kb.calc.gears.wheels import GEAR_NAMES
from kb.calc.iso6336 import life, pitting, root, root_section
from kb.calc.iso6336.factors import GearFactor, LackingError, Ledger, OfGears, all_found, for_gears, needed
from kb.calc.iso6336.life import AT_STATIC, BREAKAGE, Life, root_life
from kb.calc.iso6336.root import Roots
from kb.calc.iso6336.symbols import IN_MM, factor_symbol
from kb.calc.maths import greater, lesser, sqrt
from kb.calc.shapes import OneOrBoth, Pair
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, QuantityLike

SYMBOLS_FROM = (life, pitting, root, root_section)

YIELD_STRENGTH = Symbol("σ_S", k.PRESSURE, msg("yield strength"), (100, 2500))
MODULE = Symbol("m", k.NUMBER, involute.MODULE.label, own_unit=IN_MM)
SLIP_LAYER = Symbol("ρ′", k.NUMBER, msg("thickness of the slip layer"), own_unit=IN_MM)
SENSITIVITY = factor_symbol("Y_δ", msg("notch sensitivity factor"))
SURFACE = factor_symbol("Y_R", msg("surface factor of the root"))
ROOT_SIZE = factor_symbol("Y_X", msg("size factor for the root"))
MEAN_STRESS = factor_symbol("Y_M", msg("mean stress factor"))
ROOT_STRENGTH = Symbol("σ_FG", k.PRESSURE, msg("root stress limit"))
ROOT_STRESS = root.STRESS
ROOT_SAFETY = Symbol("S_F", k.NUMBER, msg("safety factor against tooth breakage"))


# The slip layer in mm: of hardened teeth, and of through-hardened steel by its yield strength in MPa.
_HARDENED_LAYER = 0.003
_YIELD_STRENGTHS, _LAYERS = (500, 600, 800, 1000), (0.0281, 0.0194, 0.0064, 0.0014)
_SMOOTHEST, _ROUGHEST = 1, 40


@equation("iso-breakage", SENSITIVITY)
def notch_sensitivity(slip_layer: Number, notch: Number) -> Number:
    return (1 + sqrt(0.2 * slip_layer * (1 + 2 * notch))) / (1 + sqrt(1.2 * slip_layer))


@equation("iso-breakage", AT_STATIC)
def static_sensitivity(correction: Number) -> Number:
    return 0.44 * correction + 0.12


@equation("iso-breakage", SURFACE)
def surface_factor(roughness: Number) -> Number:
    return 1.674 - 0.529 * (roughness + 1) ** 0.1


@equation("iso-breakage", ROOT_SIZE)
def hardened_size(module: Number) -> Number:
    return lesser(greater(1.05 - 0.01 * module, 0.8), 1)


@equation("iso-breakage", ROOT_SIZE)
def through_hardened_size(module: Number) -> Number:
    return lesser(greater(1.03 - 0.006 * module, 0.85), 1)


@equation("iso-breakage", ROOT_STRENGTH)
def root_strength(
    root_limit: Number, root_life: Number, sensitivity: Number, surface: Number, root_size: Number, mean_stress: Number
) -> Number:
    return 2 * root_limit * root_life * sensitivity * surface * root_size * mean_stress


@equation("iso-breakage", ROOT_SAFETY)
def root_safety(root_strength: Number, root_stress: Number) -> Number:
    return root_strength / root_stress


class Breakage(NamedTuple):
    """What the limit depends on, besides the life."""

    roots: Roots
    module: Number
    materials: Pair[Material]
    roughness: OneOrBoth[QuantityLike] | None

    def _covered(self, place: int, factor: GearFactor) -> Material:
        """The sources give Y_δ, Y_R and Y_X for case-, induction- and through-hardened steel only."""
        made = self.materials[place]
        if needed(made.treatment, "material") != "through-hardened" and not made.is_hardened:
            raise LackingError(factor)
        return made

    def _sensitivity_factor(self, place: int, life: Life) -> Number:
        made, notch = self._covered(place, "notch_sensitivity_factor"), self.roots.sections[place].notch
        if "stress_correction_factor" in life.ledger.given:
            text = msg(
                "Y_δ is left out: the critical root section of {gear} could not be found; give "
                "notch_sensitivity_factor",
                gear=GEAR_NAMES[place],
            )
            life.ledger.warn(np.isnan(notch), text)
        if made.is_hardened:
            factor = notch_sensitivity(_HARDENED_LAYER, notch)
            if not life.is_short(place):
                return factor
            return life.fading(place, factor, static_sensitivity(self.roots.correction[place]))
        strength = positive(needed(made.yield_strength, "yield_strength"), k.PRESSURE, "yield_strength") / 1e6
        layer = life.ledger.leave_out(
            np.interp(strength, _YIELD_STRENGTHS, _LAYERS),
            (strength < _YIELD_STRENGTHS[0]) | (strength > _YIELD_STRENGTHS[-1]),
            msg(
                "the root safety of {gear} is left out: its yield strength is outside 500 to 1000 MPa, "
                "the range of Y_δ; give notch_sensitivity_factor",
                gear=GEAR_NAMES[place],
            ),
        )
        return notch_sensitivity(layer, notch)

    def _surface_factor(self, place: int, ledger: Ledger) -> Number:
        given = both(needed(self.roughness, "root_roughness"), "root_roughness")[place]
        self._covered(place, "root_surface_factor")
        microns = np.round(positive(given, k.LENGTH, "root_roughness") * 1e6, 9)
        text = msg(
            "the root safety of {gear} is left out: its root's roughness is outside 1 to 40 µm, the range of Y_R; "
            "give root_surface_factor",
            gear=GEAR_NAMES[place],
        )
        return surface_factor(ledger.leave_out(microns, (microns < _SMOOTHEST) | (microns > _ROUGHEST), text))

    def _size_factor(self, place: int) -> Number:
        if self._covered(place, "root_size_factor").is_hardened:
            return hardened_size(self.module * 1e3)
        return through_hardened_size(self.module * 1e3)

    def root_limits(self, cycles: OfGears | None, ledger: Ledger) -> OfGears:
        life, gears = Life("root_life_factor", BREAKAGE, self.materials, cycles, ledger), len(self.roots.sections)
        factors = all_found(
            lambda: tuple(made.stress_number("root_limit") for made in self.materials[:gears]),
            lambda: ledger.of_gears(life.name, lambda at: root_life(*life.point_of(at)), gears),
            lambda: ledger.of_gears("notch_sensitivity_factor", lambda at: self._sensitivity_factor(at, life), gears),
            lambda: ledger.of_gears(
                "root_surface_factor", lambda at: life.fading(at, self._surface_factor(at, ledger)), gears
            ),
            lambda: ledger.of_gears("root_size_factor", lambda at: life.fading(at, self._size_factor(at)), gears),
            lambda: ledger.of_gears("mean_stress_factor", gears=gears),
        )
        return for_gears(lambda at: root_strength(*(factor[at] for factor in factors)), gears)
