"""The sizes by which one cylindrical gear is inspected: its span, its size over balls, and its chord."""

from collections.abc import Iterable
from typing import Annotated, NamedTuple

import numpy as np

from kb.calc.checks import Fault, any_of, cautions, left_out, plain, require
from kb.calc.declare import Topic, calculation, in_base, key
from kb.calc.gears import inspection, involute, keys
from kb.calc.gears.faults import RING_INSIDE_BASE
from kb.calc.gears.gauge_sketches import inspection_sizes, tooth_chart
from kb.calc.gears.gauging import GearSize, SingleGear
from kb.calc.gears.geometry import module_of
from kb.calc.gears.internal import signed_teeth, turned_addendum
from kb.calc.gears.meshing import CLEARANCE
from kb.calc.gears.next_cases import after_sizes
from kb.calc.gears.teeth import FACE_WIDTH
from kb.calc.gears.wheels import Cutting, cylindrical_wheel
from kb.calc.maths import absolute, pi
from kb.calc.shapes import Pair
from kb.language import Message, joined, msg
from kb.units.quantities import Count, Number, NumberLike, QuantityLike

_THICKENED = msg("the thickness allowance is positive, and so thickens the tooth; for backlash give a negative one")
_NO_COUNT = msg(
    "there is no number of teeth over which both jaws touch the involute within the face width; give ball_diameter"
)


class _Gauged(NamedTuple):
    """A size and where its gauge touches, which are NaN where it cannot be read; and the warnings about it."""

    size: Number | None = None
    place: Number | None = None
    faults: tuple[Fault, ...] = ()

    @classmethod
    def unless(cls, faults: Iterable[Fault], lacking: Message, size: Number, place: Number) -> "_Gauged":
        reasons = tuple((where, joined(": ", (lacking, cause))) for where, cause in faults)
        unreadable = any_of(where for where, _ in reasons)
        return cls(left_out(size, unreadable), left_out(place, unreadable), reasons)


def _cut(
    tool: Cutting, is_ring: bool, clearance: Number, allowance: Number | None, tip_diameter: Number | None
) -> SingleGear:
    teeth = signed_teeth(tool.teeth.driving) if is_ring else tool.teeth.driving
    shift = cut_shift = tool.shifts.driving
    if allowance is not None:
        cut_shift = inspection.cut_shift(shift, allowance, tool.module, tool.angle)
        require(
            absolute(cut_shift - shift) < pi / 4, "thickness_allowance", msg("is too large for the size of the tooth")
        )
    require(
        inspection.arc(tool.module, cut_shift, tool.angle) > 0,
        "profile_shift",
        msg("leaves the tooth with no thickness"),
    )
    if tip_diameter is None:
        addendum, blamed = involute.addendum(tool.height_module, shift, tool.module), "profile_shift"
    else:
        turned = turned_addendum if is_ring else involute.turned_addendum
        addendum, blamed = turned(tip_diameter, tool.pitch_radius(teeth)), "tip_diameter"
    wheel = cylindrical_wheel(teeth, cut_shift, addendum, tool, is_ring, blamed)
    root = involute.root(wheel.radius, shift, tool.module, clearance, tool.height_module)
    require(is_ring or root > 0, "teeth", msg("are too few: the root diameter would be zero or negative"))
    require(wheel.tip > root, blamed, msg("lies beyond the root circle, so the gear has no teeth"))
    return SingleGear.of(tool, wheel, root, cut_shift, is_ring, clearance)


def _best_spanned(gear: SingleGear, middle: Number, face_width: Number | None) -> Number:
    """The count whose jaws touch nearest mid-height, of those that touch the involute at all."""
    tool, helix, (fewest, most) = gear.tool, gear.helix, gear.spannable(face_width)
    angles = tool.angle, helix.transverse_angle
    best = inspection.best_spanned(gear.wheel.teeth, middle, helix.base_angle, tool.shifts.driving, *angles)
    if np.any((best < fewest) | (best > most)):
        return inspection.nearest_spannable(best, np.maximum(fewest, 2), most)
    return best


def _span(gear: SingleGear, spanned: Number, face_width: Number | None, least_count: int) -> _Gauged:
    span = gear.span_over(spanned)
    require(span > 0, "teeth_spanned", msg("is too few for teeth as thin as these"))
    roll, (fewest, most) = inspection.jaw_roll(span, gear.helix.base_angle), gear.spannable(face_width)
    some_count = np.maximum(fewest, least_count) <= most
    faults = [(where & some_count, cause) for where, cause in gear.jaw_faults(span, roll, face_width)]
    faults.append((np.logical_not(some_count), _NO_COUNT))
    return _Gauged.unless(faults, msg("the span is left out"), span, inspection.contact_diameter(gear.wheel.base, roll))


def _over_balls(gear: SingleGear, diameter: Number) -> _Gauged:
    balls = gear.with_balls(diameter)
    faults, contact = list(gear.ball_faults(balls)), inspection.contact_diameter(gear.wheel.base, balls.roll)
    gauged = _Gauged.unless(faults, msg("the size over balls is left out"), balls.over, contact)
    seated = np.logical_not(any_of(where for where, _ in faults))
    return gauged._replace(faults=(*gauged.faults, *((where & seated, hint) for where, hint in gear.ball_hints(balls))))


def _best_ball(gear: SingleGear, middle: Number) -> Number:
    wheel, slant = gear.wheel, gear.helix.base_angle
    seat = inspection.best_ball_angle(middle, wheel.teeth, wheel.half_angle, slant)
    ball = inspection.best_ball(wheel.base, slant, seat, wheel.teeth, wheel.half_angle)
    return left_out(ball, (seat >= pi / 2) | (ball <= 0))


def _chord(gear: SingleGear, arc: Number) -> _Gauged:
    section = inspection.section_diameter(gear.wheel.radius, gear.helix.angle)
    depth = inspection.chord_height(gear.wheel.tip, gear.wheel.radius, section, arc)
    return _Gauged.unless(gear.chord_faults(depth), msg("the chord is left out"), inspection.chord(section, arc), depth)


_ALLOWANCE = key(
    inspection.ALLOWANCE, "-0.1 mm", msg("on the normal arc thickness; negative for a thinned tooth"), in_example=True
)
SPANNED_KEY = key(
    inspection.SPANNED, 4, msg("for an internal gear, count the spaces; default: the jaws touch at mid-height"), "count"
)
_BALL = key(inspection.BALL, "9 mm", msg("needed for the size over balls"), "positive", in_example=True)
_TIP = key(involute.TIP_DIAMETER, "132.4 mm", msg("actual; the chordal height is measured from it"), "positive")
_FACE = key(FACE_WIDTH, "30 mm", msg("to check that the jaws fit on a helical gear"), "positive")
TurnedTip = Annotated[QuantityLike | None, _TIP]
FaceWidth = Annotated[QuantityLike | None, _FACE]
ClearanceOfRack = Annotated[NumberLike, keys.RACK_CLEARANCE]


@calculation(
    "gear-size",
    msg("Inspection sizes of a gear"),
    Topic.GEAR_GEOMETRY,
    rank=20,
    also_called=msg("span measurement; size over pins; tooth thickness"),
    sketch=inspection_sizes,
    chart=tooth_chart,
    next_cases=after_sizes,
)
def gear_size(
    teeth: Annotated[Count, key(involute.TEETH, 24, keys.TEETH_HELP, "count")],
    module: keys.Module = None,
    pressure_angle: keys.PressureAngle = "20 deg",
    *,
    diametral_pitch: keys.DiametralPitch = None,
    profile_shift: keys.Shift = 0.0,
    helix_angle: Annotated[QuantityLike | None, keys.HELIX] = None,
    internal: keys.IsRing = False,
    thickness_allowance: Annotated[QuantityLike | None, _ALLOWANCE] = None,
    teeth_spanned: Annotated[Count | None, SPANNED_KEY] = None,
    ball_diameter: Annotated[QuantityLike | None, _BALL] = None,
    height_module: keys.HeightModule = None,
    clearance: ClearanceOfRack = CLEARANCE,
    tip_diameter: TurnedTip = None,
    face_width: FaceWidth = None,
) -> GearSize:
    """The inspection sizes of a spur or helical gear, or of a ring. Each argument but `internal` may be an array.

    The span over k teeth is W = m·cos α·(π·(k − ½) + z·inv α_t) + 2·x·m·sin α. A size whose gauge would miss the
    involute is left out. Pins read as balls, but for a helical gear with an odd tooth count.
    Reference: the inspection sizes of ISO 21771, through secondary sources. The size between balls agrees with two
    KISSsoft rings to 0.001 mm; one example from the University of Ljubljana is 0.026 mm off, for no known reason.

    >>> sizes = gear_size(24, "3 mm", profile_shift=0.4)
    >>> sizes.teeth_spanned, round(sizes.span.magnitude, 4)
    (4.0, 32.8266)
    """
    count, shift, width = in_base(teeth), in_base(profile_shift), in_base(face_width)
    rack = module_of(module, diametral_pitch), height_module, pressure_angle, helix_angle
    tool = Cutting.of(Pair(count, count), Pair(shift, shift), *rack)
    gear = _cut(tool, internal, in_base(clearance), in_base(thickness_allowance), in_base(tip_diameter))
    wheel, arc = gear.wheel, inspection.arc(tool.module, gear.cut_shift, tool.angle)
    middle = inspection.middle_angle(wheel.base, wheel.radius, shift, tool.module)
    if teeth_spanned is None:
        spanned = _best_spanned(gear, middle, width)
    else:
        spanned = in_base(teeth_spanned)
        require(spanned < count, "teeth_spanned", msg("must be less than the number of teeth"))
    span = _span(gear, spanned, width, least_count=2 if teeth_spanned is None else 1)
    balls = _Gauged() if ball_diameter is None else _over_balls(gear, in_base(ball_diameter))
    best_ball, chord = _best_ball(gear, middle), _chord(gear, arc)
    return GearSize.from_base(
        span=span.size,
        teeth_spanned=spanned,
        span_contact_diameter=span.place,
        base_pitch=inspection.normal_pitch(tool.module, tool.angle),
        over_balls=balls.size,
        ball_contact_diameter=balls.place,
        best_ball_diameter=best_ball,
        chord=chord.size,
        chord_height=chord.place,
        arc_thickness=arc,
        pitch_diameter=2 * absolute(wheel.radius),
        base_diameter=2 * absolute(wheel.base),
        tip_diameter=2 * absolute(wheel.tip),
        root_diameter=2 * absolute(gear.root),
        tip_thickness=wheel.tip_thickness,
        cut_shift=plain(gear.cut_shift),
        gear=gear,
        warnings=cautions(
            *wheel.faults(msg("the gear")),
            (gear.cut_shift > shift, _THICKENED),
            (internal and wheel.tip > wheel.base, RING_INSIDE_BASE),
            *span.faults,
            *balls.faults,
            *chord.faults,
        ),
    )
