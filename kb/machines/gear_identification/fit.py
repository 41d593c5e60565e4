"""How well each of many tooth forms explains the readings of one gear, in metres and radians.

Every reading is the form's own size, plus a multiple of the unknown shift, less an unknown loss. Each unknown is a
mixture of normal distributions, so for one choice from each mixture the shift can be integrated out in closed form.
The weights and widths are our own judgement. No worn gear's spans were found to test them on.
"""

from collections.abc import Sequence
from math import prod
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kb.calc.declare import unrecorded
from kb.calc.gears import helical, inspection
from kb.units.quantities import Number
from kb.units.tooth_sizes import MM

Floats: TypeAlias = NDArray[np.float64]
Diameters = Literal["across", "whole"]
"""How the diameters of an odd gear were taken: straight across with a caliper, or as twice a radius."""


class Mode(NamedTuple):
    """One normal distribution of a mixture."""

    weight: float
    mean: float
    spread: float


# Off the tip diameter, in modules: left oversize or burred; as cut; turned to its tolerance; worn; shortened for a
# shifted pair. An oversize does not grow with the tooth, so it is in millimetres.
_TIP_LOSS = (
    Mode(0.08, -0.08, 0.06),
    Mode(0.4, 0, 0.005),
    Mode(0.28, 0.025, 0.02),
    Mode(0.16, 0.1, 0.06),
    Mode(0.08, 0.3, 0.15),
)
# Off a span, by backlash and wear, in units of √(m·4 mm), since both grow more slowly than the tooth.
_SPAN_LOSS = (
    Mode(0.15, 0, 0.004),
    Mode(0.37, 0.025, 0.013),
    Mode(0.3, 0.06, 0.022),
    Mode(0.15, 0.125, 0.04),
    Mode(0.03, 0.25, 0.07),
)
_TYPICAL_MODULE = 4e-3
# Each span has its own share of the wear, and its own error of pitch in modules.
_UNEVEN_WEAR, _PITCH_ERROR = 0.1, 0.002
# Beyond the rack's dedendum, in height modules: cut with that rack, or with some other.
_ROOT_LOSS = (Mode(0.6, 0, 0.012), Mode(0.4, 0.02, 0.09))
# A caliper reads an odd gear short by this many d/z². From tip to tip it is 1 − cos(π/2z), or π²/8; jaws that lie on
# two tips, or rock on their edges, give more or less.
_TRUE, _ACROSS = (Mode(0.3, 0, 0),), (Mode(0.45, np.pi**2 / 8, 0.03), Mode(0.25, 1.6, 0.5))
# Half of all gears have no shift. The others' is about 4/z, since it is pinions that are shifted out.
_UNSHIFTED, _SHIFTED_TEETH, _SHIFT_SPREAD = 0.5, 4.0, 0.35
# Teeth finer than a gearbox's are mostly of stock gears and change wheels, of which fewer are shifted.
_FINE_UNSHIFTED, _FINE_BELOW = 0.6, 2e-3
# The mixtures lie along these axes of one array, and the forms along its first.
_AXES = _SHIFT, _ODD, _TIP, _ROOT, _WEAR = range(1, 6)


class Readings(NamedTuple):
    """Of one gear. `spans` are over `spanned` teeth and then one more each, and `side` is −1 for a ring."""

    teeth: float
    side: float
    helix: float
    tip: float | None
    root: float | None
    spanned: float
    spans: tuple[float, ...]
    error: float
    diameters: Diameters | None

    @property
    def has_diameter(self) -> bool:
        return self.tip is not None or self.root is not None

    @property
    def middle_spanned(self) -> float:
        """The count that the mean of the spans belongs to."""
        return self.spanned + (len(self.spans) - 1) / 2

    @property
    def shortfalls(self) -> tuple[Mode, ...]:
        if self.teeth % 2 == 0 or self.diameters == "whole":
            return _TRUE
        return _ACROSS if self.diameters else (*_TRUE, *_ACROSS)


class Forms(NamedTuple):
    """Tooth forms, with an element for each. The addendum is `height`; the dedendum is (1 + `clearance`) times it."""

    module: Floats
    angle: Floats
    height: Floats
    clearance: Floats
    weight: Floats

    def taken(self, places: NDArray[np.intp] | NDArray[np.bool_]) -> "Forms":
        return Forms(*(values[places] for values in self))

    def tip_diameter(self, readings: Readings, shift: Number = 0.0) -> Floats:
        """Negative for a ring, as the root diameter is."""
        pitch = readings.side * readings.teeth * self.module / np.cos(readings.helix)
        return np.asarray(pitch + 2 * (self.height + shift * self.module))

    def root_diameter(self, readings: Readings, shift: Number = 0.0) -> Floats:
        return self.tip_diameter(readings, shift) - 2 * (2 + self.clearance) * self.height

    def span(self, readings: Readings, spanned: float, shift: Number = 0.0) -> Floats:
        with unrecorded():
            transverse = helical.transverse_angle(self.angle, readings.helix)
            return np.asarray(
                inspection.span(self.module, self.angle, spanned, readings.teeth, transverse, readings.side, shift)
            )

    @property
    def base_pitch(self) -> Floats:
        with unrecorded():
            return np.asarray(inspection.normal_pitch(self.module, self.angle))


class Fit(NamedTuple):
    """For each form: the log of its weight times the chance of the readings, and its likeliest shift.

    `shortfall` is the share by which the diameters were then read short. `surprise` is the least sum of squared
    standard deviations by which the readings can be explained.
    """

    evidence: Floats
    shift: Floats
    shortfall: Floats
    surprise: Floats


def _along(axis: int, values: Sequence[float] | Floats) -> Floats:
    return np.reshape(values, [-1 if place == axis else 1 for place in range(len(_AXES) + 1)])


class _Belief:
    """The distribution of the shift, for each form and each choice of modes."""

    def __init__(self, mean: Floats, variance: Floats, weight: Floats) -> None:
        self.mean, self.variance, self.score, self.surprise = mean, variance, np.log(weight), np.zeros_like(mean)

    def allow(self, axis: int, modes: Sequence[Mode]) -> tuple[Floats, Floats]:
        """Bring in a mixture, and give its means and spreads."""
        weight, mean, spread = (_along(axis, values) for values in np.transpose(modes))
        self.score = self.score + np.log(weight)
        return mean, spread

    def observe(self, excess: Floats, per_shift: Number, variance: Floats) -> None:
        """Take in a reading, which is `excess` above what it would be with no shift."""
        residual, total = excess - per_shift * self.mean, per_shift**2 * self.variance + variance
        squared = residual**2 / total
        self.surprise, self.score = self.surprise + squared, self.score - (squared + np.log(total)) / 2
        self.mean = self.mean + self.variance * per_shift * residual / total
        self.variance = self.variance * variance / total


def _observe_diameters(belief: _Belief, readings: Readings, forms: Forms, tip_loss: Sequence[Mode]) -> Floats:
    """Gives the shortfall of each choice of modes."""
    short, doubt = (values / readings.teeth**2 for values in belief.allow(_ODD, readings.shortfalls))
    is_oversize = _along(_TIP, [mode.mean for mode in tip_loss]) < 0
    tip_unit = np.where(is_oversize, MM, forms.module)
    for reading, nominal, axis, modes, unit in (
        (readings.tip, forms.tip_diameter(readings), _TIP, tip_loss, tip_unit),
        (readings.root, forms.root_diameter(readings), _ROOT, _ROOT_LOSS, 2 * forms.height),
    ):
        if reading is not None:
            loss, spread = (values * unit for values in belief.allow(axis, modes))
            excess = readings.side * reading / (1 - short) - nominal + loss
            belief.observe(excess, 2 * forms.module, readings.error**2 + spread**2 + (doubt * reading) ** 2)
    return short


def _observe_spans(belief: _Belief, readings: Readings, forms: Forms) -> None:
    spans = np.array(readings.spans)
    loss, spread = (values * np.sqrt(forms.module * _TYPICAL_MODULE) for values in belief.allow(_WEAR, _SPAN_LOSS))
    own = readings.error**2 + (_UNEVEN_WEAR * loss) ** 2 + (_PITCH_ERROR * forms.module) ** 2
    # Even wear and the shift cancel between spans, so each step from the mean of those before tests the base pitch.
    for place in range(1, spans.size):
        step = spans[place] - spans[:place].mean() - forms.base_pitch * (place + 1) / 2
        belief.observe(step, 0.0, own * (1 + 1 / place))
    excess = readings.side * (spans.mean() - forms.span(readings, readings.middle_spanned)) + loss
    belief.observe(excess, 2 * forms.module * np.sin(forms.angle), spread**2 + own / spans.size)


def fit_forms(readings: Readings, forms: Forms, known_shift: tuple[Floats, float] | None = None) -> Fit:
    """`known_shift` is each form's shift and its standard deviation, for gears whose drawings are known."""
    forms = Forms(*(_along(0, values) for values in forms))
    if known_shift is None:
        mean, spread = [0, readings.side * min(_SHIFTED_TEETH / readings.teeth, 0.4)], [0, _SHIFT_SPREAD]
        unshifted = np.where(forms.module < _FINE_BELOW, _FINE_UNSHIFTED, _UNSHIFTED)
        weight = np.concatenate([unshifted, 1 - unshifted], axis=_SHIFT) * forms.weight
        belief = _Belief(_along(_SHIFT, mean), _along(_SHIFT, spread) ** 2, weight)
    else:
        belief = _Belief(_along(0, known_shift[0]), _along(0, [known_shift[1] ** 2]), forms.weight)
    short = _observe_diameters(belief, readings, forms, _TIP_LOSS if known_shift is None else _TIP_LOSS[:-1])
    if readings.spans:
        _observe_spans(belief, readings, forms)

    count, shape = len(forms.module), belief.score.shape
    score, shift, short, surprise = (
        np.broadcast_to(values, shape).reshape(count, shape[_SHIFT], prod(shape[_SHIFT + 1 :]))
        for values in (belief.score, belief.mean, short, belief.surprise)
    )
    # Whether the gear is shifted is settled first, and then which modes are likeliest.
    peak, each = score.max(axis=(1, 2)), np.arange(count)
    sums = np.exp(score - peak[:, None, None]).sum(axis=2)
    shifted = sums.argmax(axis=1)
    best = each, shifted, score[each, shifted].argmax(axis=1)
    return Fit(peak + np.log(sums.sum(axis=1)), shift[best], short[best], surprise.min(axis=(1, 2)))
