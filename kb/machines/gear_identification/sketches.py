"""The sketch of a gear's readings, and the chart of its candidates."""

from collections.abc import Sequence
from math import radians

from kb.calc.declare.labels import Writer, amount
from kb.calc.gears import helical, inspection, involute
from kb.calc.gears.meshing import CLEARANCE
from kb.drawing.canvas import Size
from kb.drawing.charts import Chart
from kb.drawing.mechanisms.gauging import Span, gauged_gear
from kb.drawing.mesh import Outline
from kb.drawing.svg import Drawing
from kb.language import msg, say
from kb.machines.gear_identification import candidates
from kb.machines.gear_identification.candidates import Candidate
from kb.machines.gear_identification.results import SIZE, Identification
from kb.units.quantities import Number, Quantity

# A gear of very few teeth is left this share of its pitch radius as a body, or a ring as an opening.
_LEAST_RADIUS = 0.1


def _outline(teeth: float, helix: float, candidate: Candidate | None) -> Outline:
    """In modules. With no candidate the teeth are the commonest: of 20°, full height and no shift."""
    angle, height, shift = radians(20), 1.0, 0.0
    if candidate:
        angle, shift = candidate.pressure_angle.m_as("rad"), candidate.profile_shift
        height = candidate.height_module.m_as("m") / candidate.module.m_as("m")
    radius, transverse = float(helical.radius(1, teeth, helix)), helical.transverse_angle(angle, helix)
    ends = involute.root(radius, shift, 1, CLEARANCE, height), involute.tip(radius, involute.addendum(height, shift, 1))
    root, tip = (radius * max(float(end) / radius, _LEAST_RADIUS) for end in ends)
    half_angle = float(helical.half_angle(shift, angle, teeth, transverse))
    return Outline(teeth, float(helical.base(radius, transverse)), root, radius, tip, half_angle, "")


def readings_sketch(
    found: Identification,
    system: str,
    teeth: Number,
    internal: bool,
    helix_angle: Quantity | None,
    tip_diameter: Quantity | None,
    root_diameter: Quantity | None,
    teeth_spanned: Number | None,
    spans: Sequence[Quantity],
) -> Drawing:
    write, best = Writer(system), next(iter(found.candidates), None)
    helix = 0 if helix_angle is None else amount(helical.HELIX_ANGLE, helix_angle)
    gear = _outline(float(-teeth if internal else teeth), helix, best)
    counted = [((teeth_spanned or 0) + more, span) for more, span in enumerate(spans)]
    given = write.values((involute.TEETH, abs(gear.teeth)), (helical.HELIX_ANGLE, helix_angle))
    if best is None:
        caption = msg(
            "The readings, on a gear with this many teeth. No standard gear fits, so the tooth form is schematic."
        )
        fitted = []
    else:
        caption = msg(
            "The readings, on the first candidate, {size}. It is to scale, in the transverse plane and without "
            "the fillets.",
            size=best.name,
        )
        fitted = write.values(
            (involute.MODULE, best.module),
            (involute.PRESSURE_ANGLE, best.pressure_angle),
            (candidates.FITTED_SHIFT, best.profile_shift),
        )
    symbols = (candidates.FIRST_SPAN, candidates.LAST_SPAN) if len(spans) > 1 else (inspection.SPAN,)
    jaws = [
        Span(write.size(inspection.SPANNED, count), write.value(symbol, length))
        for symbol, (count, length) in zip(symbols, (*counted[:1], *counted[1:][-1:]), strict=False)
    ]
    across = [
        Size(2 * abs(radius), write.value(symbol, reading))
        for symbol, radius, reading in zip(
            (involute.TIP_DIAMETER, involute.ROOT_DIAMETER),
            (gear.tip, gear.root),
            (tip_diameter, root_diameter),
            strict=True,
        )
        if reading is not None
    ]
    return Drawing(caption, gauged_gear(gear, jaws, across, [*given, *fitted], caption))


def likelihood_chart(found: Identification, _: str) -> Chart:
    names = [say(one.label) for one in found.candidates]
    points = [(float(place), one.likelihood) for place, one in enumerate(found.candidates)]
    label = say(candidates.LIKELIHOOD.label)
    series = {label: points} if points else {}
    return Chart(msg("likelihood of each candidate"), say(SIZE), label, series, names, scattered=[label])
