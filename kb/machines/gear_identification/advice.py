"""Which further reading would tell the candidates for a gear apart."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from kb.calc.declare import unrecorded
from kb.calc.gears import helical, inspection
from kb.language import Message, msg
from kb.machines.gear_identification.fit import Floats, Forms, Readings

# A reading tells two candidates apart if they differ by this many of its standard deviations, and helps from one.
_DECISIVE = 4.0
# How far off an expected diameter may be, in modules, for want of knowing the wear or the cutter.
_TIP_DOUBT, _ROOT_DOUBT = 0.08, 0.12
_OF_THE_MATE = msg(
    "no further caliper reading of this gear would tell the first candidates apart; "
    "identify its mate, which has the same module and pressure angle"
)


class NextReading(NamedTuple):
    """What to measure, and what each candidate would read."""

    advice: Message
    expected: Floats | None = None
    doubt: float = 0.0


class Rivals(NamedTuple):
    """The candidates, best first."""

    forms: Forms
    shifts: Floats
    shortfalls: Floats
    likelihoods: Floats


def spannable(readings: Readings, rivals: Rivals) -> range:
    """The counts of teeth over which jaws would touch the involute of the best candidate."""
    forms, shift = rivals.forms, rivals.shifts[0]
    tip = forms.tip_diameter(readings, shift)[0]
    with unrecorded():
        base = helical.base(
            helical.radius(forms.module[0], readings.teeth, readings.helix),
            helical.transverse_angle(forms.angle[0], readings.helix),
        )
        per_span = inspection.jaw_roll(1.0, helical.base_helix(readings.helix, forms.angle[0]))
    ends = np.abs([tip, tip - 4 * forms.height[0]]) / 2
    spans = np.sort(np.sqrt(np.maximum(ends**2 - base**2, 0))) / per_span
    low, high = (spans - forms.span(readings, 0, shift)[0]) / forms.base_pitch[0]
    return range(max(int(np.ceil(low)), 1), int(np.floor(high)) + 1)


def _span_options(readings: Readings, rivals: Rivals) -> Iterator[NextReading]:
    counts, pitch = spannable(readings, rivals), rivals.forms.base_pitch
    doubt, first = 2 * readings.error, int(readings.spanned)
    if not readings.spans:
        if len(counts) > 1:
            low = counts[len(counts) // 2 - 1]
            advice = msg(
                "measure the spans over {low} and {high} teeth: their difference tells the candidates apart",
                low=low,
                high=low + 1,
            )
            yield NextReading(advice, pitch, doubt)
        elif counts:
            spans, advice = rivals.forms.span(readings, counts[0], rivals.shifts), _span_advice(counts[0])
            yield NextReading(advice, spans, doubt + _TIP_DOUBT * rivals.forms.module[0] / 2)
        return
    for count in (first + len(readings.spans), first - 1):
        if count in counts and count > 1:
            expected = np.mean(readings.spans) + (count - readings.middle_spanned) * pitch
            yield NextReading(_span_advice(count), expected, doubt)


def _span_advice(count: int) -> Message:
    return msg("measure the span over {count} teeth", count=count)


def _options(readings: Readings, rivals: Rivals) -> Iterator[NextReading]:
    forms, module = rivals.forms, rivals.forms.module[0]
    yield from _span_options(readings, rivals)
    if readings.tip is None:
        tips = np.abs(forms.tip_diameter(readings, rivals.shifts)) * (1 - rivals.shortfalls)
        yield NextReading(msg("measure the tip diameter"), tips, readings.error + _TIP_DOUBT * module)
    if readings.root is None:
        roots = np.abs(forms.root_diameter(readings, rivals.shifts)) * (1 - rivals.shortfalls)
        yield NextReading(msg("measure the root diameter"), roots, readings.error + _ROOT_DOUBT * module)


def next_reading(readings: Readings, rivals: Rivals) -> NextReading:
    """The reading that parts the best candidate from most of its rivals, weighed by their likelihood."""

    def worth(option: NextReading) -> float:
        assert option.expected is not None
        apart = np.abs(option.expected - option.expected[0]) / option.doubt
        return float(np.where(apart > 1, np.minimum(apart, _DECISIVE), 0) @ rivals.likelihoods)

    best = max(_options(readings, rivals), key=worth, default=None)
    return best if best and worth(best) > rivals.likelihoods[1:].sum() / 2 else NextReading(_OF_THE_MATE)
