"""One cylindrical gear as a gauge meets it, in metres and radians, and the sizes that result."""

from dataclasses import field
from typing import Annotated, NamedTuple

import numpy as np

from kb.calc.checks import require
from kb.calc.declare import Result, unrecorded
from kb.calc.gears import inspection, involute
from kb.calc.gears.faults import Faults
from kb.calc.gears.meshing import CLEARANCE
from kb.calc.gears.wheels import Cutting, Helix, Wheel
from kb.calc.maths import absolute, ceil, floor, greater, lesser, sin, sqrt
from kb.language import msg
from kb.units.quantities import Condition, Number, Quantity


def _roll_at(wheel: Wheel, radius: Number) -> Number:
    return sqrt(greater(radius**2 - wheel.base**2, 0))


class Balls(NamedTuple):
    """Two balls in opposite spaces. `circle` is the diameter through their centres."""

    diameter: Number
    circle: Number
    over: Number
    roll: Number


class SingleGear(NamedTuple):
    """`cut_shift` has the thickness allowance in it, and `side` is −1 for a ring.

    `involute_ends` are the radii of curvature at the fillet and at the tip.
    """

    tool: Cutting
    helix: Helix
    wheel: Wheel
    root: Number
    cut_shift: Number
    side: float
    involute_ends: tuple[Number, Number]

    @classmethod
    def of(
        cls, tool: Cutting, wheel: Wheel, root: Number, cut_shift: Number, internal: bool, clearance: Number = CLEARANCE
    ) -> "SingleGear":
        depth, rise = tool.height_module - cut_shift * tool.module, sin(tool.transverse_angle)
        with unrecorded():
            # A rack's straight flank ends an addendum below its datum. A ring's cutter is unknown, and taken as deep.
            if internal:
                fillet = _roll_at(wheel, wheel.radius - depth)
            else:
                fillet = greater(wheel.radius * rise - depth / rise, wheel.undercut_end(tool, cut_shift, clearance))
            tip = absolute(wheel.reach_up_to_a_point(_roll_at(wheel, wheel.tip)))
        helix = tool.helix or Helix(0.0, tool.angle, 0.0)
        return cls(tool, helix, wheel, root, cut_shift, -1.0 if internal else 1.0, (fillet, tip))

    def span_over(self, spanned: Number) -> Number:
        tool, teeth = self.tool, self.wheel.teeth
        return inspection.span(
            tool.module, tool.angle, spanned, teeth, tool.transverse_angle, self.side, self.cut_shift
        )

    def with_balls(self, diameter: Number) -> Balls:
        wheel, slant = self.wheel, self.helix.base_angle
        at_centre = inspection.ball_involute(wheel.half_angle, diameter, wheel.base, slant, wheel.teeth)
        too_small, too_large = msg("is too small to touch both flanks"), msg("is too large to enter the ring's spaces")
        require(at_centre > 0, "ball_diameter", too_small if self.side > 0 else too_large)
        angle = inspection.ball_angle(at_centre)
        circle = inspection.ball_circle(wheel.base, angle)
        over = inspection.over_balls(circle, wheel.teeth % 2, wheel.teeth, self.side, diameter)
        require(over > 0, "ball_diameter", too_large)
        return Balls(diameter, circle, over, inspection.ball_roll(wheel.base, angle, self.side, diameter, slant))

    def misses(self, roll: Number) -> tuple[Condition, Condition]:
        """Whether a contact lies on the fillet, and whether beyond the tip."""
        fillet, tip = self.involute_ends
        return self.side * (roll - fillet) < 0, self.side * (roll - tip) > 0

    def spannable(self, face_width: Number | None) -> tuple[Number, Number]:
        """The fewest and the most teeth over which both jaws touch the involute, within the face."""
        slant = self.helix.base_angle
        with unrecorded():
            per_span, pitch = (
                inspection.jaw_roll(1.0, slant),
                inspection.normal_pitch(self.tool.module, self.tool.angle),
            )
            over_none = self.span_over(0.0)
        shortest, longest = lesser(*self.involute_ends) / per_span, greater(*self.involute_ends) / per_span
        if face_width is not None and np.any(slant):
            with np.errstate(divide="ignore"):
                longest = lesser(longest, face_width / sin(slant))
        return ceil((shortest - over_none) / pitch), floor((longest - over_none) / pitch)

    def jaw_faults(self, span: Number, roll: Number, face_width: Number | None) -> Faults:
        """Why a span cannot be read."""
        on_fillet, past_tip = self.misses(roll)
        more, fewer = msg("give a larger teeth_spanned"), msg("give a smaller teeth_spanned")
        low, high = (more, fewer) if self.side > 0 else (fewer, more)
        yield on_fillet, msg("the jaws would touch the fillet, not the involute; {advice}", advice=low)
        yield past_tip, msg("the jaws would rest on the tips' edges, not on the involute; {advice}", advice=high)
        if face_width is not None:
            narrow = msg("the face is too narrow for both jaws to touch it; {advice}", advice=fewer)
            yield face_width <= span * sin(self.helix.base_angle), narrow

    def ball_faults(self, balls: Balls) -> Faults:
        """Why these balls do not gauge the flanks."""
        on_fillet, past_tip = self.misses(balls.roll)
        larger, smaller = msg("give a larger ball_diameter"), msg("give a smaller ball_diameter")
        yield on_fillet, msg("the balls would touch the fillet, not the involute; {advice}", advice=larger)
        yield past_tip, msg("the balls would rest on the tips' edges, not on the involute; {advice}", advice=smaller)
        on_root = (self.side * balls.circle - balls.diameter) / 2 < self.root
        yield on_root, msg("the balls would rest on the root, not on the flanks; {advice}", advice=larger)

    def hides(self, balls: Balls) -> Condition:
        """Whether the balls lie below the tips."""
        return (self.side * balls.circle + balls.diameter) / 2 < self.wheel.tip

    def ball_hints(self, balls: Balls) -> Faults:
        """What it takes to read a size over balls that do gauge the flanks."""
        yield self.hides(balls), msg("the balls do not stand clear of the tips, so flat anvils miss them")
        odd_and_helical = np.logical_and(self.helix.angle > 0, absolute(self.wheel.teeth) % 2 == 1)
        yield odd_and_helical, msg("the gear is helical and has an odd tooth count, so measure with balls, not pins")

    def chord_faults(self, depth: Number) -> Faults:
        """Why the chord on the pitch cylinder cannot be read at this depth below the tip."""
        off_the_involute = np.logical_or(*self.misses(_roll_at(self.wheel, self.wheel.radius)))
        yield (
            off_the_involute | (depth <= 0),
            msg("the pitch cylinder misses the involute; measure the span, or give ball_diameter"),
        )
        yield (
            self.wheel.tip_thickness < 0,
            msg("the tooth is pointed, so there is no tip circle to measure from; give a smaller tip_diameter"),
        )


class GearSize(Result):
    """A size whose gauge would miss the involute is None, or NaN in an array, and `warnings` say why.

    So are the sizes over balls where no ball was given, and `best_ball_diameter` where the space is too open to hold
    a ball at mid-height. The tip thickness is the normal one.
    """

    span: Annotated[Quantity | None, inspection.SPAN]
    teeth_spanned: Annotated[Number, inspection.SPANNED]
    span_contact_diameter: Annotated[Quantity | None, inspection.JAW_DIAMETER]
    base_pitch: Annotated[Quantity, inspection.NORMAL_PITCH]
    over_balls: Annotated[Quantity | None, inspection.OVER_BALLS]
    ball_contact_diameter: Annotated[Quantity | None, inspection.BALL_CONTACT_DIAMETER]
    best_ball_diameter: Annotated[Quantity | None, inspection.BEST_BALL]
    chord: Annotated[Quantity | None, inspection.CHORD]
    chord_height: Annotated[Quantity | None, inspection.CHORD_HEIGHT]
    arc_thickness: Annotated[Quantity, inspection.ARC]
    pitch_diameter: Annotated[Quantity, involute.PITCH_DIAMETER]
    base_diameter: Annotated[Quantity, involute.BASE_DIAMETER]
    tip_diameter: Annotated[Quantity, involute.TIP_DIAMETER]
    root_diameter: Annotated[Quantity, involute.ROOT_DIAMETER]
    tip_thickness: Annotated[Quantity, involute.TIP_THICKNESS]
    cut_shift: Number
    gear: SingleGear = field(repr=False)
