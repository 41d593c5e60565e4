"""Which slip of counting or reading would explain a gear's readings, or change what they are taken for."""

from collections.abc import Iterator

import numpy as np

from kb.language import Message, msg
from kb.machines.gear_identification.fit import Readings
from kb.machines.gear_identification.search import Ranking, rank_forms
from kb.machines.gear_identification.tooth_forms import StandardForms
from kb.units.tooth_sizes import size_name

# Our own judgement: the chance of each slip, and how far off a misread span usually is, in metres.
_MISCOUNTED, _MISREAD, _MISREADING = 0.01, 0.025, 0.5e-3
# The odds of a slip, against the readings as they were given, from which it is worth a warning.
_WORTH_A_WARNING = 0.1


def _is_likely(slipped: Ranking, chance: float, given: Ranking) -> bool:
    return (
        bool(slipped.rivals.likelihoods.size) and slipped.evidence + np.log(chance / _WORTH_A_WARNING) > given.evidence
    )


def _best_flank(ranking: Ranking) -> list[float]:
    forms = ranking.rivals.forms
    return [*forms.module[:1], *forms.angle[:1]]


def _best_named(ranking: Ranking) -> Message:
    forms = ranking.rivals.forms
    size = size_name(float(forms.module[0]), float(forms.height[0]), bool(ranking.is_inch[0]))
    return msg("{size}, {angle:g}°", size=size, angle=round(float(np.degrees(forms.angle[0])), 9))


def _miscounted_spans(readings: Readings, standard: StandardForms) -> Iterator[Message]:
    """Counting the spaces between the jaws, and not the teeth, is an easy slip."""
    for spanned in (readings.spanned + 1, readings.spanned - 1):
        if spanned and rank_forms(readings._replace(spanned=spanned), standard).rivals.likelihoods.size:
            yield msg("the readings would fit a standard gear if teeth_spanned were {count}", count=int(spanned))


def _miscounted_teeth(readings: Readings, standard: StandardForms, given: Ranking) -> Iterator[Message]:
    """One tooth more passes for a stub or a shortened tip, and broken teeth are hard to count."""
    recounts = {
        teeth: rank_forms(readings._replace(teeth=teeth), standard)
        for teeth in (readings.teeth - 1, readings.teeth + 1)
    }
    teeth, slipped = max(recounts.items(), key=lambda recount: recount[1].evidence)
    if _is_likely(slipped, _MISCOUNTED, given):
        yield msg(
            "with a tooth count of {count} the readings would fit better, as {gear}; count the teeth again",
            count=int(teeth),
            gear=_best_named(slipped),
        )


def _misread_spans(readings: Readings, standard: StandardForms, given: Ranking) -> Iterator[Message]:
    """A tenth of a millimetre in the spans' difference can be the step to another pressure angle."""
    spans = readings.spans
    fewer = readings._replace(spans=spans[:-1]), readings._replace(spans=spans[1:], spanned=readings.spanned + 1)
    slipped = max((rank_forms(rest, standard) for rest in fewer), key=lambda ranking: ranking.evidence)
    if _is_likely(slipped, _MISREAD / _MISREADING, given) and _best_flank(slipped) != _best_flank(given):
        yield msg(
            "if one span is misread or unevenly worn, the gear may be {gear}; take the spans again on other teeth",
            gear=_best_named(slipped),
        )


def slips(readings: Readings, standard: StandardForms, given: Ranking) -> list[Message]:
    """The first kind of slip that is worth a warning. `given` is the ranking of the readings as they stand."""
    found: list[Message] = []
    if readings.spans and not given.rivals.likelihoods.size:
        found += _miscounted_spans(readings, standard)
    # Only spans and a diameter can check each other.
    if readings.spans and readings.has_diameter:
        found = found or list(_miscounted_teeth(readings, standard, given))
        if len(readings.spans) > 1:
            found = found or list(_misread_spans(readings, standard, given))
    return found
