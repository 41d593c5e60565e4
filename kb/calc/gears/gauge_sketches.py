"""Sketches of one gear with its gauges on it."""

import numpy as np

from kb.calc import maths
from kb.calc.declare.labels import Writer, axis_label
from kb.calc.gears import helical, inspection, involute
from kb.calc.gears.gauging import GearSize
from kb.drawing.charts import Chart
from kb.drawing.mechanisms.gauging import Balls, Chord, Span, gauged_gear
from kb.drawing.mesh import Outline
from kb.drawing.svg import Drawing
from kb.language import msg, say
from kb.units.kinds import LENGTH
from kb.units.quantities import Number, Quantity, from_base


def inspection_sizes(
    sizes: GearSize, system: str, ball_diameter: Quantity | None, helix_angle: Quantity | None
) -> Drawing:
    return gauged_sketch(sizes, Writer(system), ball_diameter, helix_angle)


def gauged_sketch(
    sizes: GearSize, write: Writer, ball_diameter: Quantity | None, helix_angle: Quantity | None
) -> Drawing:
    gear, wheel, balls = sizes.gear, sizes.gear.wheel, None
    numbers = wheel.teeth, wheel.base, gear.root, wheel.radius, wheel.tip, wheel.half_angle
    teeth, base, root, pitch, tip, half_angle = map(float, numbers)
    if ball_diameter is not None and sizes.over_balls is not None:
        diameter, over = (
            write.size(inspection.BALL, ball_diameter),
            write.value(inspection.OVER_BALLS, sizes.over_balls),
        )
        balls = Balls(diameter, float(gear.with_balls(diameter.amount).circle), over)
    caption = msg(
        "The gear to scale, in the transverse plane and without its fillets, with the gauges on it; "
        "and one tooth enlarged."
    )
    if gear.helix.angle:
        caption = msg("{caption} The span and the chord are measured normal to the teeth.", caption=caption)
    span = Span(write.size(inspection.SPANNED, sizes.teeth_spanned), write.value(inspection.SPAN, sizes.span))
    chord = Chord(write.value(inspection.CHORD, sizes.chord), write.value(inspection.CHORD_HEIGHT, sizes.chord_height))
    drawn = gauged_gear(
        Outline(teeth, base, root, pitch, tip, half_angle, ""),
        [] if sizes.span is None else [span],
        [
            write.size(involute.TIP_DIAMETER, sizes.tip_diameter),
            write.size(involute.ROOT_DIAMETER, sizes.root_diameter),
            write.size(involute.PITCH_DIAMETER, sizes.pitch_diameter),
        ],
        write.values(
            (involute.TEETH, abs(teeth)),
            (involute.MODULE, from_base(gear.tool.module, LENGTH)),
            (involute.SHIFT, gear.tool.shifts.driving),
            (helical.HELIX_ANGLE, helix_angle),
        ),
        caption,
        balls=balls,
        chord=None if sizes.chord is None else chord,
    )
    return Drawing(caption, drawn)


def tooth_chart(sizes: GearSize, system: str) -> Chart:
    """The involutes of one tooth in the transverse plane, and a line across it where each gauge touches."""
    gear, unit = sizes.gear, inspection.SPAN.unit(system)
    title, wheel = msg("where the gauges touch the tooth"), gear.wheel
    axes = (
        axis_label(msg("distance from the tooth's centre line"), unit),
        axis_label(msg("height above the root"), unit),
    )
    gauges = {msg("jaws"): sizes.span_contact_diameter, msg("balls"): sizes.ball_contact_diameter}

    def across(radii: Number) -> list[tuple[float, float]]:
        """Up one flank and down the other."""
        radii = gear.side * np.atleast_1d(radii)
        half = np.maximum(radii * (wheel.half_angle - maths.involute(np.arccos(np.minimum(wheel.base / radii, 1)))), 0)
        flank = list(zip(half / unit.factor, (radii - gear.root) / unit.factor, strict=True))
        return [*((-x, y) for x, y in flank), *flank[::-1]]

    series = {say(msg("involute")): across(np.hypot(wheel.base, np.linspace(*gear.involute_ends, 25)))}
    touching = {say(name): diameter.m_as("m") / 2 for name, diameter in gauges.items() if diameter is not None}
    series |= {name: across(radius) for name, radius in touching.items()}
    return Chart(title, *axes, series)
