"""The flank tolerances of ISO 1328-1:1995. Its equations take sizes as plain numbers in mm, and give µm."""

from collections.abc import Sequence
from typing import Annotated

import numpy as np

from kb.calc.checks import cautions, count, is_left_out, left_out, require
from kb.calc.declare import Result, Symbol, equation, formula, in_base, key
from kb.calc.gears import involute
from kb.calc.gears.teeth import FACE_WIDTH
from kb.calc.iso6336 import symbols
from kb.calc.iso6336.symbols import IN_MICRONS, IN_MM, deviation_symbol
from kb.calc.maths import rounded, sqrt
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Count, Number, Quantity, QuantityLike, make

SYMBOLS_FROM = (symbols,)

MODULE = Symbol("m_m", k.NUMBER, msg("mean module of the standard's size range"), own_unit=IN_MM)
DIAMETER = Symbol("d", k.NUMBER, msg("mean diameter of the standard's size range"), own_unit=IN_MM)
WIDTH = Symbol("b_m", k.NUMBER, msg("mean face width of the standard's size range"), own_unit=IN_MM)
PITCH = Symbol("f_pt", k.NUMBER, msg("single pitch tolerance"), own_unit=IN_MICRONS)
PROFILE = Symbol("f_fαT", k.NUMBER, msg("profile form tolerance"), own_unit=IN_MICRONS)
HELIX = Symbol("f_Hβ", k.NUMBER, msg("helix slope tolerance"), own_unit=IN_MICRONS)
EXACT = Symbol("f′", k.NUMBER, msg("tolerance before rounding"), own_unit=IN_MICRONS)
STEP = Symbol("Δf", k.NUMBER, msg("step of rounding"), own_unit=IN_MICRONS)
TOLERANCE = Symbol("f_T", k.NUMBER, msg("rounded tolerance"), own_unit=IN_MICRONS)


# The limits of the ranges, in mm.
_MODULES = (0.5, 2, 3.5, 6, 10, 16, 25, 40, 70)
_DIAMETERS = (5, 20, 50, 125, 280, 560, 1000, 1600, 2500, 4000)
_WIDTHS = (4, 10, 20, 40, 80, 160, 250, 400, 650, 1000)


@equation("iso-accuracy", PITCH)
def pitch_tolerance(module: Number, diameter: Number, grade: Number) -> Number:
    return (0.3 * (module + 0.4 * sqrt(diameter)) + 4) * 2 ** ((grade - 5) / 2)


@equation("iso-accuracy", PROFILE)
def profile_tolerance(module: Number, diameter: Number, grade: Number) -> Number:
    return (2.5 * sqrt(module) + 0.17 * sqrt(diameter) + 0.5) * 2 ** ((grade - 5) / 2)


@equation("iso-accuracy", HELIX)
def helix_tolerance(diameter: Number, width: Number, grade: Number) -> Number:
    return (0.07 * sqrt(diameter) + 0.45 * sqrt(width) + 3) * 2 ** ((grade - 5) / 2)


@equation("iso-accuracy", TOLERANCE)
def stepped(exact: Number, step: Number) -> Number:
    return rounded(exact / step) * step


class Tolerances(Result):
    single_pitch: Annotated[Quantity | None, deviation_symbol(PITCH.text, PITCH.label)]
    profile_form: Annotated[Quantity | None, deviation_symbol(PROFILE.text, PROFILE.label)]
    helix_slope: Annotated[Quantity | None, deviation_symbol(HELIX.text, HELIX.label)]


def _mean_of_range(length: Number, limits: Sequence[float]) -> Number:
    """In mm. NaN outside every range."""
    millimetres, ends = np.round(1000 * length, 9), np.array(limits)
    upper = np.clip(ends.searchsorted(millimetres, side="left"), 1, ends.size - 1)
    return left_out(np.sqrt(ends[upper - 1] * ends[upper]), (millimetres < ends[0]) | (millimetres > ends[-1]))


def _in_steps(microns: Number) -> Number:
    """Rounded as the standard's tables are."""
    return stepped(microns, np.where(microns > 10, 1, np.where(microns >= 5, 0.5, 0.1))[()])


def _grade(accuracy_grade: Count) -> Number:
    grade = count(accuracy_grade, "accuracy_grade")
    require(grade <= 12, "accuracy_grade", msg("must be a grade of ISO 1328-1, from 1 (the finest) to 12"))
    return grade


def pitch_and_profile(module: Number, diameter: Number, accuracy_grade: Count) -> tuple[Number, Number]:
    """The single pitch and profile form tolerances in µm, from sizes in metres."""
    sizes = _mean_of_range(module, _MODULES), _mean_of_range(diameter, _DIAMETERS), _grade(accuracy_grade)
    return _in_steps(pitch_tolerance(*sizes)), _in_steps(profile_tolerance(*sizes))


def _if_known(microns: Number) -> Quantity | None:
    return None if is_left_out(microns) else make(microns, "um")


@formula
def flank_tolerances(
    module: Annotated[QuantityLike, key(involute.MODULE, "14 mm", msg("0.5 to 70 mm"), "positive")],
    diameter: Annotated[QuantityLike, key(involute.PITCH_DIAMETER, "341 mm", msg("5 to 4000 mm"), "positive")],
    face_width: Annotated[QuantityLike, key(FACE_WIDTH, "360 mm", msg("4 to 1000 mm"), "positive")],
    accuracy_grade: Annotated[Count, key(symbols.GRADE, 6, msg("of ISO 1328-1:1995"), "count")],
) -> Tolerances:
    """The single pitch, profile form and helix slope tolerances of a gear, from its reference diameter.

    Each size stands for the geometric mean of its range. A range includes its upper limit, as in 2 < m ≤ 3.5.
    Reference: ISO 1328-1:1995, from secondary sources.

    >>> flank_tolerances("14 mm", "341.183 mm", "360 mm", 6).profile_form.m_as("um")
    18.0
    """
    pitch, profile = pitch_and_profile(in_base(module), in_base(diameter), accuracy_grade)
    sizes = _mean_of_range(in_base(diameter), _DIAMETERS), _mean_of_range(in_base(face_width), _WIDTHS)
    helix = _in_steps(helix_tolerance(*sizes, _grade(accuracy_grade)))
    outside = msg("a tolerance is left out: the gear's size is outside the ranges of ISO 1328-1")
    return Tolerances(
        single_pitch=_if_known(pitch),
        profile_form=_if_known(profile),
        helix_slope=_if_known(helix),
        warnings=cautions((np.isnan(pitch + helix), outside)),
    )
