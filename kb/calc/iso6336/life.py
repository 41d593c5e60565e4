"""The life curves of ISO 6336:2006: straight lines in log–log through their points, and level outside them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from kb.calc import common
from kb.calc.declare import Symbol, equation, stated
from kb.calc.gear_making import Material, Treatment
from kb.calc.gears import involute
from kb.calc.iso6336.factors import GearFactor, LackingError, Ledger, OfGears, needed
from kb.calc.iso6336.symbols import factor_symbol
from kb.calc.maths import exp, greater, lesser, log
from kb.calc.shapes import Pair
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (involute, common)


LIFE = Symbol("t", k.LIFE, msg("running time"), (0.01, 1e6))
CYCLES = Symbol("N_L", k.NUMBER, msg("load cycles"), (1, 1e13), msg("check that this is the number of cycles"))
TURN = Symbol("φ₁", k.REVOLUTIONS, msg("one revolution"))
SHARE = Symbol("tᵢ", k.NUMBER, msg("share of the time"))
CURVE_CYCLES = Symbol("N_c", k.NUMBER, msg("cycles at the points of the life curve"))
CURVE_FACTORS = Symbol("Z", k.NUMBER, msg("factors at the points of the life curve"))
STATIC = Symbol("N_0", k.NUMBER, msg("cycles at the static strength limit"))
KNEE = Symbol("N_K", k.NUMBER, msg("cycles at the endurance limit"))
ENDURANCE = Symbol("s", k.NUMBER, msg("relative position between the static and endurance limits"))
AT_KNEE = Symbol("f_K", k.NUMBER, msg("factor at the endurance limit"))
AT_STATIC = Symbol("f_0", k.NUMBER, msg("factor at the static strength limit"))
FADED = Symbol("f_L", k.NUMBER, msg("factor at this life"))

HARDNESS = Symbol(
    "H_s", k.NUMBER, msg("surface hardness"), (100, 1000), msg("was it given in HRC instead of HV or HBW?")
)
SLOPE = Symbol("A_σ", k.PRESSURE, msg("slope of the stress number"))
INTERCEPT = Symbol("B_σ", k.PRESSURE, msg("intercept of the stress number"))
CONTACT_LIMIT = Symbol("σ_Hlim", k.PRESSURE, msg("stress number for contact"), (20, 2500))
ROOT_LIMIT = Symbol(
    "σ_Flim",
    k.PRESSURE,
    msg("stress number for the root"),
    (10, 700),
    msg("is it GOST's σ_Flimb, which is about twice ISO's?"),
)

CONTACT_LIFE = factor_symbol("Z_NT", msg("life factor for contact"))
ROOT_LIFE = factor_symbol("Y_NT", msg("life factor for the root"))


@equation("iso-life", CONTACT_LIMIT)
def _contact_stress_number(slope: Number, hardness: Number, intercept: Number) -> Number:
    return slope * hardness + intercept


@equation("iso-life", ROOT_LIMIT)
def _root_stress_number(slope: Number, hardness: Number, intercept: Number) -> Number:
    return slope * hardness + intercept


STRESS_NUMBERS = {"contact": _contact_stress_number, "root": _root_stress_number}


@equation("iso-life", CYCLES)
def load_cycles(speed: Number, life: Number, teeth_1: Number, turn: Number, teeth: Number) -> Number:
    return speed * life * teeth_1 / (turn * teeth)


def _along_curve(cycles: Number, curve_cycles: Sequence[float], curve_factors: Sequence[float]) -> Number:
    return exp(np.interp(log(cycles), np.log(curve_cycles), np.log(curve_factors)))


@stated("iso-life", CONTACT_LIFE, "ln Z_NT = f(ln N_L)")
def contact_life(cycles: Number, curve_cycles: Sequence[float], curve_factors: Sequence[float]) -> Number:
    return _along_curve(cycles, curve_cycles, curve_factors)


@stated("iso-life", ROOT_LIFE, "ln Y_NT = f(ln N_L)")
def root_life(cycles: Number, curve_cycles: Sequence[float], curve_factors: Sequence[float]) -> Number:
    return _along_curve(cycles, curve_cycles, curve_factors)


@equation("iso-life", ENDURANCE)
def endurance(cycles: Number, static: Number, knee: Number) -> Number:
    return lesser(greater(log(cycles / static) / log(knee / static), 0), 1)


@equation("iso-life", FADED)
def faded(at_knee: Number, endurance: Number, at_static: Number) -> Number:
    return at_knee**endurance * at_static ** (1 - endurance)


class LifeCurve(NamedTuple):
    """The first point is the static one, and the last but one the knee."""

    cycles: tuple[float, ...]
    factors: tuple[float, ...]


Curves = Mapping[Treatment, LifeCurve]

_STEELS: tuple[Treatment, ...] = ("case-hardened", "induction-hardened", "through-hardened", "normalised")
NO_PITTING: Curves = dict.fromkeys(_STEELS, LifeCurve((1e5, 5e7, 1e10), (1.6, 1, 0.85)))
SOME_PITTING: Curves = dict.fromkeys(_STEELS, LifeCurve((6e5, 1e7, 1e9, 1e10), (1.6, 1.3, 1, 0.85)))
BREAKAGE: Curves = dict.fromkeys(_STEELS[:2], LifeCurve((1e3, 3e6, 1e10), (2.5, 1, 0.85))) | dict.fromkeys(
    _STEELS[2:], LifeCurve((1e4, 3e6, 1e10), (2.5, 1, 0.85))
)


def corners_of(curves: Curves) -> list[float]:
    """Between two of these counts of cycles, every limit is a straight line in log–log."""
    return sorted({cycles for curve in curves.values() for cycles in curve.cycles})


class Life(NamedTuple):
    """Where each gear stands on its curve. `name` is that of the life factor."""

    name: GearFactor
    curves: Curves
    materials: Pair[Material]
    cycles: OfGears | None
    ledger: Ledger

    def point_of(self, place: int) -> tuple[Number, tuple[float, ...], tuple[float, ...]]:
        """A gear's cycles, and its curve."""
        treatment = needed(self.materials[place].treatment, "material")
        if treatment not in self.curves:
            raise LackingError(self.name)
        return needed(self.cycles, "life")[place], *self.curves[treatment]

    def is_short(self, place: int) -> bool:
        """Whether any life is short of the knee. A life factor that was given has no curve, and so no knee."""
        treatment = self.materials[place].treatment
        if self.name in self.ledger.given or self.cycles is None or treatment is None or treatment not in self.curves:
            return False
        short = self.cycles[place] < self.curves[treatment].cycles[-2]
        text = msg("finite life: Z_NT and Y_NT have not been checked against a published example")
        self.ledger.warn(short, text)
        return bool(np.any(short))

    def fading(self, place: int, at_knee: Number, at_static: Number = 1.0) -> Number:
        """A factor that goes from its value at the knee to that at the static point."""
        if not self.is_short(place):
            return at_knee
        cycles, corners, _ = self.point_of(place)
        return faded(at_knee, endurance(cycles, corners[0], corners[-2]), at_static)
