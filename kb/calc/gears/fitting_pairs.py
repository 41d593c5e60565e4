"""Every external pair of one module that meshes soundly at one centre distance, in metres and radians."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb.calc.declare import unrecorded
from kb.calc.gears import flanks, helical, shifts
from kb.calc.gears import involute as spur
from kb.calc.gears.meshing import CLEARANCE
from kb.units.quantities import Condition, Number

# The smaller gear's shift is tried in hundredths, which a drawing can carry as they are, outwards from an even split.
_DEPARTURES = np.array(sorted(range(-100, 101), key=abs)) / 100
_NOISE = 1e-12


class Rack(NamedTuple):
    """The module and the angle are normal ones."""

    module: float
    height_module: float
    angle: float
    helix: float

    @property
    def transverse_angle(self) -> Number:
        return helical.transverse_angle(self.angle, self.helix)


class Demands(NamedTuple):
    least_teeth: int
    least_shift_sum: float
    greatest_shift_sum: float
    contact_ratio: float
    tip_thickness: float
    tip_clearance: float


class FittingPair(NamedTuple):
    teeth: tuple[int, int]
    shifts: tuple[float, float]


class _Gears(NamedTuple):
    """`involute_start` is the radius of curvature at which the fillet ends; it is negative under an undercut."""

    base: Number
    tip: Number
    root: Number
    reach: Number
    involute_start: Number
    tip_thickness: Number


def _cut(rack: Rack, teeth: NDArray[np.float64], shift: Number) -> _Gears:
    module, height, transverse = rack.module, rack.height_module, rack.transverse_angle
    radius = helical.radius(module, teeth, rack.helix)
    base, tip = spur.base(radius, transverse), spur.tip(radius, spur.addendum(height, shift, module))
    half_angle = helical.half_angle(shift, rack.angle, teeth, transverse)
    return _Gears(
        base,
        tip,
        spur.root(radius, shift, module, CLEARANCE, height),
        spur.reach(tip, base),
        (shift - flanks.least_shift(height, radius, transverse, module)) * module / np.sin(transverse),
        helical.tip_thickness(spur.tip_thickness(tip, half_angle, base), rack.helix, tip, radius),
    )


def _is_sound(gear: _Gears, mate: _Gears, centres: float, line: Number, demands: Demands) -> Condition:
    """It is not undercut, its tip is thick and clear enough, and its mate's tip stays off its fillet."""
    return (
        (gear.involute_start >= 0)
        & (line - mate.reach >= gear.involute_start - _NOISE)
        & (gear.root > 0)
        & (gear.tip_thickness >= demands.tip_thickness)
        & (centres - gear.tip - mate.root >= demands.tip_clearance - _NOISE)
    )


def _pairs_of_sum(rack: Rack, centres: float, demands: Demands, total: int, shift_sum: float) -> Iterator[FittingPair]:
    """Each with the most even sound split of the shifts, and both ways round."""
    pinions = np.arange(demands.least_teeth, total // 2 + 1, dtype=float)[:, None]
    tried = np.round(shift_sum / 2 + _DEPARTURES, 2) + 0.0
    pinion, wheel = _cut(rack, pinions, tried), _cut(rack, total - pinions, shift_sum - tried)
    line = spur.line(centres, pinion.base, wheel.base)
    contact = spur.nominal_ratio(pinion.reach, wheel.reach, line, spur.base_pitch(pinion.base, pinions))
    sound = np.asarray(contact >= demands.contact_ratio)
    sound &= _is_sound(pinion, wheel, centres, line, demands) & _is_sound(wheel, pinion, centres, line, demands)
    for row in np.flatnonzero(sound.any(axis=1)):
        teeth, shift = int(pinions[row, 0]), float(tried[sound[row].argmax()])
        yield FittingPair((teeth, total - teeth), (shift, shift_sum - shift))
        yield FittingPair((total - teeth, teeth), (shift_sum - shift, shift))


def fitting_pairs(rack: Rack, centres: float, demands: Demands) -> list[FittingPair]:
    """With full tips and no backlash. Those with the least sum of shifts come first."""
    # A tip inside its base circle, or base circles that overlap, give NaN, which passes no test.
    with unrecorded(), np.errstate(invalid="ignore"):
        transverse, per_tooth = rack.transverse_angle, helical.radius(rack.module, 1, rack.helix)
        totals = np.arange(2 * demands.least_teeth, float(centres / (per_tooth * np.cos(transverse))), dtype=float)
        working = shifts.working_angle(totals * per_tooth, transverse, centres)
        sums = np.round(shifts.shift_sum(totals, 0, working, transverse, rack.angle), 10) + 0.0
        return [
            pair
            for shift_sum, total in sorted(zip(sums, totals, strict=True), key=lambda one: abs(one[0]))
            if demands.least_shift_sum <= shift_sum <= demands.greatest_shift_sum
            for pair in _pairs_of_sum(rack, centres, demands, int(total), float(shift_sum))
        ]
