"""What in a gear's readings is worth checking or adding to."""

from collections.abc import Iterator

import numpy as np

from kb.language import Message, msg
from kb.machines.gear_identification.advice import spannable
from kb.machines.gear_identification.candidates import Candidate
from kb.machines.gear_identification.fit import Readings
from kb.machines.gear_identification.search import Ranking
from kb.units.kinds import LENGTH
from kb.units.quantities import from_base
from kb.units.tooth_sizes import INCH, MM

# In modules.
_HEAVY_WEAR, _LARGE_MISFIT, _WEAR_LIKE_A_HELIX = 0.15, 0.15, 0.1


def doubts(readings: Readings, ranking: Ranking, best: Candidate | None, is_helix_given: bool) -> Iterator[Message]:
    if best is None:
        yield msg(
            "no standard gear fits these readings; check the tooth count, the teeth spanned, the units and the "
            "helix angle, or allow a larger reading_error"
        )
    if unlisted := ranking.likelier_unlisted:
        yield msg(
            "a non-standard module fits better than any standard one: about {module:.2f} mm, or {pitch:.2f} DP, at "
            "{angle:g}°",
            module=unlisted.module / MM,
            pitch=INCH / unlisted.module,
            angle=float(np.degrees(unlisted.angle)),
        )
    if best is None:
        return
    if not readings.spans:
        yield msg(
            "the pressure angle cannot be found from diameters, so the most common one is listed first; "
            "measure two spans"
        )
    elif not readings.has_diameter:
        yield msg("the wear is left out: spans alone cannot tell it from a smaller shift; measure tip_diameter")
    counts = spannable(readings, ranking.rivals)
    if any(int(readings.spanned) + more not in counts for more in range(len(readings.spans))):
        yield msg(
            "on the first candidate the jaws would miss the involute in one of these spans; measure it again over "
            "a different number of teeth"
        )
    if best.wear is not None and best.wear > _HEAVY_WEAR * best.module:
        yield msg("the first candidate implies heavy wear, which is seldom even; measure the spans on an unworn part")
    if best.misfit > _LARGE_MISFIT * best.module + from_base(readings.error, LENGTH):
        yield msg(
            "the first candidate leaves a misfit of {misfit:.2f} mm; unless its tips were turned down or are broken, "
            "check the readings",
            misfit=float(best.misfit.m_as("mm")),
        )
    if ranking.rivals.shortfalls[0] and not readings.diameters:
        yield msg(
            "the tooth count is odd, and the first candidate assumes that the diameters were measured straight "
            "across, which under-reads them; set the key diameters to say how you measured"
        )
    # A helix enlarges the diameters more than the spans, just as a shift with wear does.
    if not is_helix_given and best.wear is not None and best.wear > _WEAR_LIKE_A_HELIX * best.module:
        yield msg("a helical gear would show the same apparent shift and wear; give helix_angle, as 0 if it is spur")
