"""What caliper readings say of a gear, once its module and pressure angle are assumed."""

from dataclasses import dataclass

import numpy as np

from kb.calc.declare import Symbol, about, equation, stated
from kb.calc.gears import helical, inspection
from kb.calc.gears import involute as spur
from kb.calc.maths import cos, pi, sin
from kb.language import Message, msg
from kb.machines.gear_identification.advice import NextReading
from kb.machines.gear_identification.fit import Readings
from kb.machines.gear_identification.search import Ranking
from kb.units import kinds as k
from kb.units.known import UNITS
from kb.units.quantities import Number, Quantity, from_base, make
from kb.units.reprs import displayed
from kb.units.tooth_sizes import pitch_of, size_name

SYMBOLS_FROM = (spur, helical, inspection)
SETTLED = 0.95
"""A candidate this likely needs no more readings."""

READING_ERROR = Symbol("e", k.LENGTH, msg("reading error"), (0.0005, 1))
FIRST_SPAN = Symbol("W₁", k.LENGTH, msg("first span"), digits=6)
LAST_SPAN = Symbol("W₂", k.LENGTH, msg("last span"), digits=6)
STEPS = Symbol("n", k.NUMBER, msg("teeth added between the first and last spans"))
MEAN_SPAN = Symbol("W̄", k.LENGTH, msg("mean of the spans read"), digits=6)
PLAIN_SPAN = Symbol("W₀", k.LENGTH, msg("span without shift"), digits=6)
READING = Symbol("d′", k.LENGTH, msg("caliper reading"))
SHORTFALL = Symbol("f", k.NUMBER, msg("fraction by which a caliper under-reads the diameter with an odd tooth count"))
MEASURED_MODULE = Symbol("m′", k.LENGTH, msg("module from the base pitch"), own_unit=UNITS["mm"])
SPAN_SHIFT = Symbol("x_W", k.NUMBER, msg("profile shift from the spans alone"), digits=3)
TIP_SHIFT = Symbol("x_a", k.NUMBER, msg("profile shift from the tip diameter alone"), digits=3)
FITTED_SHIFT = Symbol("x", k.NUMBER, msg("profile shift"), digits=3)
WEAR = Symbol("ΔW", k.LENGTH, msg("wear and backlash"), digits=2)
MISFIT = Symbol("δ", k.LENGTH, msg("misfit"), digits=2)
LIKELIHOOD = Symbol("p", k.NUMBER, msg("likelihood"), digits=2)
EXPECTED = Symbol("y", k.LENGTH, msg("expected value of the next reading"))


@equation("gear-identify", inspection.NORMAL_PITCH)
def measured_pitch(last_span: Number, first_span: Number, steps: Number) -> Number:
    return (last_span - first_span) / steps


@equation("gear-identify", MEASURED_MODULE)
def measured_module(normal_pitch: Number, pressure_angle: Number) -> Number:
    return normal_pitch / (pi * cos(pressure_angle))


@equation("gear-identify", spur.TIP_DIAMETER)
def true_diameter(reading: Number, shortfall: Number) -> Number:
    return reading / (1 - shortfall)


@equation("gear-identify", TIP_SHIFT)
def tip_shift(side: Number, tip_diameter: Number, radius: Number, height_module: Number, module: Number) -> Number:
    return (side * tip_diameter / 2 - radius - height_module) / module


@equation("gear-identify", SPAN_SHIFT)
def span_shift(side: Number, mean_span: Number, plain_span: Number, module: Number, pressure_angle: Number) -> Number:
    return side * (mean_span - plain_span) / (2 * module * sin(pressure_angle))


@stated("gear-identify", FITTED_SHIFT, "p(x; W, d_a, d_f) = max")
def fitted_shift(shift: Number) -> Number:
    return shift


@equation("gear-identify", WEAR)
def span_loss(module: Number, shift: Number, span_shift: Number, pressure_angle: Number) -> Number:
    return 2 * module * (shift - span_shift) * sin(pressure_angle)


@displayed
@dataclass(frozen=True)
class Candidate:
    """A standard gear that the readings could be of.

    `wear` is what the spans lack of this gear's, backlash included; it takes a span and a diameter. `misfit` is the
    root mean square of what shift and wear leave unexplained. `expected_reading` is what the advised one would be.
    """

    name: Message
    module: Quantity
    diametral_pitch: Quantity | None
    height_module: Quantity
    pressure_angle: Quantity
    profile_shift: float
    shift_from_span: float | None
    shift_from_tip: float | None
    wear: Quantity | None
    misfit: Quantity
    likelihood: float
    expected_reading: Quantity | None

    @property
    def label(self) -> Message:
        return msg("{size}, {angle:g}°", size=self.name, angle=float(self.pressure_angle.magnitude))


def _length(value: Number) -> Quantity:
    return from_base(value, k.LENGTH)


def _plain_span_name(readings: Readings) -> Message:
    """A span grows evenly with k, so the mean of several is that of their mean k, which need not be whole."""
    if len(readings.spans) == 1:
        return msg("without shift (W₀)")
    return msg(
        "without shift (W₀), at the mean k = ({first:g} + {last:g})/2 = {mean:g}, to match the mean of the spans read",
        first=readings.spanned,
        last=readings.spanned + len(readings.spans) - 1,
        mean=readings.middle_spanned,
    )


def candidate_at(readings: Readings, ranking: Ranking, place: int, advised: NextReading | None) -> Candidate:
    rivals, side, is_inch = ranking.rivals, readings.side, bool(ranking.is_inch[place])
    form = rivals.forms.taken(np.array([place]))
    module, angle, height = (float(values[0]) for values in (form.module, form.angle, form.height))
    short, residuals = float(rivals.shortfalls[place]), []
    from_tip = from_span = wear = None
    if readings.tip is not None:
        tip = true_diameter(readings.tip, short) if short else readings.tip
        teeth = side * readings.teeth
        radius = helical.radius(module, teeth, readings.helix) if readings.helix else spur.radius(module, teeth)
        from_tip = float(tip_shift(side, tip, radius, height, module))
    shift = float(fitted_shift(round(float(rivals.shifts[place]), 3) + 0.0))
    if from_tip is not None:
        residuals.append(2 * module * (from_tip - shift))
    if readings.root is not None:
        residuals.append(side * readings.root / (1 - short) - form.root_diameter(readings, shift)[0])
    if readings.spans:
        transverse = helical.transverse_angle(angle, readings.helix) if readings.helix else angle
        with about(_plain_span_name(readings)):
            unshifted = inspection.span(module, angle, readings.middle_spanned, readings.teeth, transverse, side, 0.0)
        from_span = float(span_shift(side, float(np.mean(readings.spans)), unshifted, module, angle))
        # Teeth do not grow, so a span that is too long is a misfit.
        wear = max(float(span_loss(module, shift, from_span, angle)), 0.0)
        for more, span in enumerate(readings.spans):
            residuals.append(side * (span - form.span(readings, readings.spanned + more, shift)[0]) + wear)
    return Candidate(
        name=size_name(module, height, is_inch),
        module=_length(module),
        diametral_pitch=make(pitch_of(module), "1/in") if is_inch else None,
        height_module=_length(height),
        pressure_angle=make(round(float(np.degrees(angle)), 9), "deg"),
        profile_shift=shift,
        shift_from_span=from_span,
        shift_from_tip=from_tip,
        wear=None if wear is None or not readings.has_diameter else _length(round(wear, 6)),
        misfit=_length(round(float(np.sqrt(np.mean(np.square(residuals)))), 6)),
        likelihood=round(float(rivals.likelihoods[place]), 4),
        expected_reading=None if advised is None or advised.expected is None else _length(advised.expected[place]),
    )
