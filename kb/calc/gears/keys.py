"""The inputs that the calculations of gears share."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from kb.calc import common
from kb.calc.declare import key
from kb.calc.gears import helical, involute, teeth
from kb.calc.gears.meshing import ShiftToFind
from kb.calc.shapes import OneOrBoth
from kb.language import msg, msg_in
from kb.units.quantities import Count, NumberLike, QuantityLike

_SHIFT_HELP = msg("in modules; default 0")
_INTERNAL = msg("internal teeth")
_WHOSE_SHIFT = {
    "driving": msg_in("choice", "driving"),
    "driven": msg_in("choice", "driven"),
    "both": msg_in("choice", "both"),
}

# Of the teeth, in one gear or in a pair.
Module = Annotated[
    QuantityLike | None,
    key(
        involute.MODULE,
        "5 mm",
        msg("a length, or as 6 DP, 6/8 DP or m 5/3.75; required, unless diametral_pitch is given"),
        "positive",
        in_example=True,
    ),
]
DiametralPitch = Annotated[
    QuantityLike | None, key(involute.DIAMETRAL_PITCH, "7 1/in", msg("in place of the module"), "positive")
]
HeightModule = Annotated[
    QuantityLike | None, key(involute.HEIGHT_MODULE, "3.75 mm", msg("of stub teeth; default: the module"), "positive")
]
PressureAngle = Annotated[
    QuantityLike, key(involute.PRESSURE_ANGLE, "20 deg", msg("of the tool; default 20 deg"), "acute", in_example=True)
]
RACK_CLEARANCE = key(
    involute.CLEARANCE,
    0.25,
    msg("dedendum minus addendum of the basic rack, in height modules; default 0.25"),
    "not negative",
)
HELIX = key(
    helical.HELIX_ANGLE,
    "15 deg",
    msg("on the pitch cylinder; default 0. The module and the pressure angle are then normal ones"),
    "acute or zero",
    usual=True,
)

# Of one gear.
TEETH_HELP = msg("the full count, including broken teeth")
Shift = Annotated[NumberLike, key(involute.SHIFT, 0.25, _SHIFT_HELP, in_example=True)]
IsRing = Annotated[bool, key(_INTERNAL, True, msg("the gear has internal teeth"), usual=True)]

# Of a pair.
PairTeeth = Annotated[
    Sequence[Count], key(involute.TEETH, [20, 41], msg("[driving, driven]"), "count", needs_both=True)
]
Shifts = Annotated[
    OneOrBoth[NumberLike], key(involute.SHIFT, [0.2, -0.2], _SHIFT_HELP, in_example=True, found_by="find_shift")
]
HelixAngle = Annotated[QuantityLike | None, replace(HELIX, zero_apart=True)]
FindShift = Annotated[
    ShiftToFind | None,
    key(
        msg("shift to find"),
        "driven",
        msg("the gear whose profile shift is calculated from the centre distance"),
        names=_WHOSE_SHIFT,
    ),
]
Addenda = Annotated[OneOrBoth[QuantityLike] | None, key(involute.ADDENDUM, ["6 mm", "4 mm"], msg("default (1 + x)·m"))]
TipDiameters = Annotated[
    Sequence[QuantityLike] | None,
    key(
        involute.TIP_DIAMETER,
        ["112 mm", "213 mm"],
        msg("in place of the addenda; for an internal gear, its inside diameter"),
        "positive",
        needs_both=True,
    ),
]
ShortenTips = Annotated[bool, key(msg("shortened tips"), True, msg("cut the tips back to keep the clearance"))]
Clearances = Annotated[OneOrBoth[NumberLike], RACK_CLEARANCE]
CentreDistance = Annotated[
    QuantityLike | None, key(involute.CENTRES, "152.5 mm", msg("default: no backlash"), "positive", usual=True)
]
HasRing = Annotated[bool, key(_INTERNAL, True, msg("the driven gear has internal teeth"), usual=True)]
FaceWidths = Annotated[
    OneOrBoth[QuantityLike],
    key(
        teeth.FACE_WIDTH,
        ["32 mm", "30 mm"],
        msg("one for both gears, or a pair"),
        "positive",
        often_alike=True,
        in_example=True,
    ),
]
DrivingTorque = Annotated[
    QuantityLike, key(common.TORQUE, "250 N*m", msg("on the driving gear"), "not negative", in_example=True)
]
