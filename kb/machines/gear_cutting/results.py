"""What the gear cutter's sheet states."""

from dataclasses import field
from typing import Annotated, Literal

from kb.calc.declare import Result, Symbol, output
from kb.calc.gears import helical, inspection, involute
from kb.calc.gears.gauging import GearSize
from kb.calc.gears.teeth import FACE_WIDTH
from kb.language import Message, msg, msg_in
from kb.units import kinds as k
from kb.units.quantities import Quantity

Hand = Literal["right", "left"]
Limits = tuple[Quantity, Quantity]

HAND, ZONE = msg("hand of the helix"), msg("tooth thickness zone of DIN 3967")
HANDS = {"right": msg_in("hand", "right"), "left": msg_in("hand", "left")}
UPPER_ALLOWANCE = Symbol("A_sne", k.LENGTH, msg("upper allowance on the tooth thickness"))
LOWER_ALLOWANCE = Symbol("A_sni", k.LENGTH, msg("lower allowance on the tooth thickness"))
TOLERANCE = Symbol("T_sn", k.LENGTH, msg("tolerance on the tooth thickness"))
WHOLE_DEPTH = Symbol("h", k.LENGTH, msg("whole depth of the tooth"))
_ENDS = (msg_in("limit", "least"), msg_in("limit", "greatest"))
_NOMINAL_SPAN = inspection.SPAN._replace(text="W₀", label=msg("nominal span, with no allowance"))


class GearCutting(Result):
    """Limits are (least, greatest). Those of a size are None where its gauge would miss the involute at either one.

    `thickest` has all the sizes at the upper allowance.
    """

    teeth: Annotated[float, involute.TEETH]
    form: Annotated[Message, output(msg("type of teeth"))]
    size: Annotated[Message, output(msg("size of the teeth"))]
    module: Annotated[Quantity, involute.MODULE]
    height_module: Annotated[Quantity | None, involute.HEIGHT_MODULE]
    pressure_angle: Annotated[Quantity, involute.PRESSURE_ANGLE]
    helix_angle: Annotated[Quantity | None, helical.HELIX_ANGLE]
    hand: Annotated[Hand | None, output(HAND, names=HANDS)]
    profile_shift: Annotated[float, involute.SHIFT]
    clearance: Annotated[float, involute.CLEARANCE]
    pitch_diameter: Annotated[Quantity, involute.PITCH_DIAMETER]
    base_diameter: Annotated[Quantity, involute.BASE_DIAMETER]
    tip_diameter: Annotated[Quantity, involute.TIP_DIAMETER]
    root_diameter: Annotated[Quantity, involute.ROOT_DIAMETER]
    whole_depth: Annotated[Quantity, WHOLE_DEPTH]
    face_width: Annotated[Quantity | None, FACE_WIDTH]
    thickness_zone: Annotated[str, output(ZONE)]
    upper_allowance: Annotated[Quantity, UPPER_ALLOWANCE]
    lower_allowance: Annotated[Quantity, LOWER_ALLOWANCE]
    teeth_spanned: Annotated[float | None, inspection.SPANNED]
    nominal_span: Annotated[Quantity | None, _NOMINAL_SPAN]
    ball_diameter: Annotated[Quantity | None, inspection.BALL]
    chord_height: Annotated[Quantity | None, inspection.CHORD_HEIGHT]
    span: Annotated[Limits | None, output(inspection.SPAN, _ENDS)]
    over_balls: Annotated[Limits | None, output(inspection.OVER_BALLS, _ENDS)]
    chord: Annotated[Limits | None, output(inspection.CHORD, _ENDS)]
    thickest: GearSize = field(repr=False)
