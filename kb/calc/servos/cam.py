"""The cam activator: a servo that the steering clutch's own rotation drives."""

from typing import Annotated

from kb.calc import common
from kb.calc.checks import cautions, require
from kb.calc.clutches import DRY_FRICTION
from kb.calc.declare import Sweep, Symbol, Topic, calculation, equation, in_base, key
from kb.calc.declare.labels import Writer
from kb.calc.maths import pi, tan
from kb.calc.servos import driver
from kb.calc.servos.driver import DRIVER_FORCE, FORCE_RATIO, UNAIDED, Assisted, written_forces
from kb.drawing.mechanisms import servos as drawing
from kb.drawing.svg import Drawing
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike

SYMBOLS_FROM = (driver, common)

FRICTION_RADIUS = Symbol("r_f", k.LENGTH, msg("friction radius"), (2, 2000))
CAM_RADIUS = Symbol("r_c", k.LENGTH, msg("cam radius"), (2, 2000))
CAM_ANGLE = Symbol("α", k.ANGLE, msg("cam angle"), (1, 80))
FRICTION_ANGLE = Symbol("φ", k.ANGLE, msg("friction angle"), (0, 30))


@equation("nati-activator", FORCE_RATIO)
def cam_ratio(
    friction: Number, friction_radius: Number, cam_radius: Number, cam_angle: Number, friction_angle: Number
) -> Number:
    return 1 / (1 + friction * friction_radius / (cam_radius * tan(cam_angle + friction_angle)))


@equation("nati-activator", DRIVER_FORCE)
def cam_force(force_ratio: Number, release_force: Number) -> Number:
    return force_ratio * release_force


def _sketch(
    found: Assisted,
    system: str,
    release_force: Quantity,
    friction_coefficient: Number,
    friction_radius: Quantity,
    cam_radius: Quantity,
    cam_angle: Quantity,
    friction_angle: Quantity,
) -> Drawing:
    write = Writer(system)
    caption = msg(
        "The activator in section, and its cams unrolled, with the roller's push on the turning one. "
        "The two radii and the angles are to scale; the rest is schematic."
    )
    radii = write.size(FRICTION_RADIUS, friction_radius), write.size(CAM_RADIUS, cam_radius)
    angles = write.size(CAM_ANGLE, cam_angle), write.size(FRICTION_ANGLE, friction_angle)
    notes = write.values((common.FRICTION, friction_coefficient), (FORCE_RATIO, found.force_ratio))
    forces = written_forces(found, release_force, write)
    return Drawing(caption, drawing.cam_activator(radii, angles, forces, notes, caption))


@calculation(
    "cam-activator",
    msg("Cam activator"),
    Topic.STEERING,
    rank=20,
    sweep=Sweep("cam_angle", "driver_force"),
    sketch=_sketch,
)
def cam_activator(
    release_force: Annotated[QuantityLike, UNAIDED],
    friction_coefficient: Annotated[NumberLike, DRY_FRICTION],
    friction_radius: Annotated[
        QuantityLike, key(FRICTION_RADIUS, "80 mm", msg("of the lining that drives the cam"), "positive")
    ],
    cam_radius: Annotated[QuantityLike, key(CAM_RADIUS, "40 mm", msg("at which the rollers run"), "positive")],
    cam_angle: Annotated[QuantityLike, key(CAM_ANGLE, "8 deg", msg("the helix angle of the cam"), "acute")],
    friction_angle: Annotated[
        QuantityLike, key(FRICTION_ANGLE, "1 deg", msg("of the rollers; default 0"), "acute or zero", in_example=True)
    ] = "0 deg",
) -> Assisted:
    """The driver's force with a cam that the clutch's own rotation turns.

    P′ = P/(1 + μ·r_f/(r_c·tan(α + φ))), while the drum turns and α + φ < 90°.
    Reference: NATI book, the text at figure 68.

    >>> round(cam_activator("700 kgf", 0.3, "80 mm", "40 mm", "8.5 deg").force_ratio, 2)
    0.2
    """
    slope, rubbing = in_base(cam_angle), in_base(friction_angle)
    require(slope + rubbing < pi / 2, "cam_angle", msg("plus the friction angle must be under 90°"))
    ratio = cam_ratio(in_base(friction_coefficient), in_base(friction_radius), in_base(cam_radius), slope, rubbing)
    locks = msg("the cam angle does not exceed the friction angle, so the cam self-locks and will not return")
    return Assisted.from_base(
        driver_force=cam_force(ratio, in_base(release_force)),
        force_ratio=ratio,
        warnings=cautions((slope <= rubbing, locks)),
    )
