"""Drives between the main clutch and the gearbox: toothed couplings and Cardan joints."""

from typing import Annotated

import numpy as np

from kb.calc import common
from kb.calc.declare import Result, Sweep, Symbol, Topic, calculation, equation, in_base, key
from kb.calc.declare.labels import Writer
from kb.calc.maths import arctan, cos, lesser, pi, sin, tan
from kb.drawing.canvas import enlargement
from kb.drawing.mechanisms import joints
from kb.drawing.svg import Drawing
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, Quantity, QuantityLike

SYMBOLS_FROM = (common,)
# As it is drawn.
_STEEPEST_TOOTH = 0.2

BACKLASH = Symbol("ΔS", k.LENGTH, msg("backlash"), (0.005, 10))
TOOTH_LENGTH = Symbol("b", k.LENGTH, msg("tooth length"), (1, 1000))
JOINT_SPACING = Symbol("l", k.LENGTH, msg("distance between the joints"), (5, 20_000))
SLOPE = Symbol("s", k.NUMBER, msg("slope that a joint takes up"))
PLAY = Symbol("β", k.ANGLE, msg("angle of one joint"), (0, 12))
TOTAL_PLAY = Symbol("β_Σ", k.ANGLE, msg("angle of both joints"))
OFFSET = Symbol("e", k.LENGTH, msg("offset of the shafts"))
JOINT_ANGLE = Symbol("γ", k.ANGLE, msg("joint angle"), (0, 60))
MOMENT = Symbol("M_b", k.TORQUE, msg("bending moment on the driven shaft"))
DRIVING_MOMENT = Symbol("M_b,max", k.TORQUE, msg("bending moment on the driving shaft"))


@equation("nati-coupling", SLOPE)
def tooth_slope(backlash: Number, tooth_length: Number) -> Number:
    return backlash / tooth_length


@equation("nati-coupling", PLAY)
def joint_play(slope: Number) -> Number:
    return arctan(slope)


@equation("nati-coupling", TOTAL_PLAY)
def total_play(play: Number) -> Number:
    return 2 * play


@equation("nati-coupling", OFFSET)
def shaft_offset(joint_spacing: Number, slope: Number) -> Number:
    return joint_spacing * slope


@equation("nati-cardan", MOMENT)
def driven_moment(torque: Number, joint_angle: Number) -> Number:
    return torque * sin(joint_angle)


# Past 45°, the driven shaft's moment peaks before the driving fork has come into the plane of the shafts.
@equation("cardan-turn", MOMENT)
def steep_driven_moment(torque: Number, joint_angle: Number) -> Number:
    return torque * sin(lesser(2 * joint_angle, pi / 2)) / (2 * cos(joint_angle))


@equation("cardan-turn", DRIVING_MOMENT)
def driving_moment(torque: Number, joint_angle: Number) -> Number:
    return torque * tan(joint_angle)


class CouplingPlay(Result):
    slope: Annotated[Number, SLOPE]
    joint_angle: Annotated[Quantity, PLAY]
    total_angle: Annotated[Quantity, TOTAL_PLAY]
    offset: Annotated[Quantity | None, OFFSET]


def _coupling_sketch(
    found: CouplingPlay, system: str, backlash: Quantity, tooth_length: Quantity, joint_spacing: Quantity | None
) -> Drawing:
    write, times = Writer(system), enlargement(float(found.slope), _STEEPEST_TOOTH)
    caption = msg(
        "The drive with its backlash taken up, and one tooth seen from above. Slopes are drawn at {times:g}:1; the "
        "rest is schematic.",
        times=times,
    )
    tooth = write.value(BACKLASH, backlash), write.value(TOOTH_LENGTH, tooth_length)
    ends = write.value(JOINT_SPACING, joint_spacing), write.value(OFFSET, found.offset)
    angle = write.value(PLAY, found.joint_angle)
    return Drawing(caption, joints.toothed_drive(times * float(found.slope), tooth, angle, ends, caption))


@calculation(
    "coupling",
    msg("Play of a gear coupling"),
    Topic.STUDIES,
    rank=50,
    sweep=Sweep("tooth_length", "joint_angle"),
    sketch=_coupling_sketch,
)
def coupling_play(
    backlash: Annotated[QuantityLike, key(BACKLASH, "0.43 mm", msg("between the teeth"), "not negative")],
    tooth_length: Annotated[QuantityLike, key(TOOTH_LENGTH, "20 mm", msg("along the axis"), "positive")],
    joint_spacing: Annotated[
        QuantityLike | None,
        key(
            JOINT_SPACING,
            "550 mm",
            msg("along the axes of the coupled shafts; gives the offset"),
            "positive",
            in_example=True,
        ),
    ] = None,
) -> CouplingPlay:
    """The misalignment that a drive with two toothed couplings takes up.

    tan β = ΔS/b, for straight teeth whose tilt is limited by their backlash rather than by radial clearance.
    Reference: NATI book, the text at figure 41.

    >>> round(coupling_play("0.43 mm", "20 mm", "550 mm").offset.m_as("mm"), 1)
    11.8
    """
    slope = tooth_slope(in_base(backlash), in_base(tooth_length))
    angle = joint_play(slope)
    offset = None if joint_spacing is None else shaft_offset(in_base(joint_spacing), slope)
    return CouplingPlay.from_base(slope=slope, joint_angle=angle, total_angle=total_play(angle), offset=offset)


class CardanJoint(Result):
    driving_moment: Annotated[Quantity, DRIVING_MOMENT]
    moment: Annotated[Quantity, MOMENT]


def _cardan_sketch(found: CardanJoint, system: str, torque: Quantity, joint_angle: Quantity) -> Drawing:
    write = Writer(system)
    caption = msg(
        "The joint in the plane of its shafts, with the greatest moment that the driven shaft takes in a turn. "
        "The angle is to scale, and the forks are schematic. Double arrows are the vectors of moments."
    )
    moments = write.value(common.TORQUE, torque), write.value(MOMENT, found.moment)
    return Drawing(caption, joints.cardan_joint(write.size(JOINT_ANGLE, joint_angle), *moments, caption))


@calculation(
    "cardan",
    msg("Moment of a Cardan joint"),
    Topic.SHAFTS,
    rank=60,
    also_called=msg("universal joint; U-joint; Hooke's joint"),
    sweep=Sweep("joint_angle", "driving_moment"),
    sketch=_cardan_sketch,
)
def cardan_joint(
    torque: Annotated[QuantityLike, key(common.TORQUE, "186 N*m", msg("on the driving shaft"), "not negative")],
    joint_angle: Annotated[QuantityLike, key(JOINT_ANGLE, "4 deg", msg("between the shafts"), "acute or zero")],
) -> CardanJoint:
    """The greatest bending moments that a Cardan joint puts on its shafts in a turn, under a steady driving torque.

    The driving shaft takes M·tan γ. The driven one takes M·sin γ, and past 45° M/(2·cos γ).
    Reference: NATI book, the text at figure 45, and the balance of the cross.

    >>> round(cardan_joint("100 N*m", "30 deg").driving_moment.m_as("N*m"), 1)
    57.7
    """
    driving, angle = in_base(torque), in_base(joint_angle)
    on_driven_shaft = steep_driven_moment if np.any(angle > pi / 4) else driven_moment
    return CardanJoint.from_base(moment=on_driven_shaft(driving, angle), driving_moment=driving_moment(driving, angle))


def cardan_moment(torque: QuantityLike, joint_angle: QuantityLike) -> Quantity:
    """The bending moment on the driven shaft of a Cardan joint. `cardan_joint` gives the driving shaft's too.

    torque: on the driving shaft, such as "186 N*m". joint_angle: between the shafts, such as "4 deg".

    Reference: NATI book, the text at figure 45.

    >>> round(cardan_moment("1900 kgf*cm", "4 deg").m_as("kgf*cm"))
    133
    """
    return cardan_joint(torque, joint_angle).moment
