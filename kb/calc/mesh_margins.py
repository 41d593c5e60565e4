"""How far a cylindrical pair is from undercut and interference."""

from functools import reduce
from typing import Annotated

from kb.calc.declare import Check, Result, Symbol, about, equation
from kb.calc.gears import flanks, involute
from kb.calc.gears.faults import ring_tip_lead
from kb.calc.gears.geometry import CylindricalPair
from kb.calc.maths import lesser
from kb.calc.part_names import GEARS
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, Quantity

SYMBOLS_FROM = (involute, flanks)

UNDERCUT_MARGIN = Symbol("Δx", k.NUMBER, msg("margin of profile shift against undercut"))
INTERFERENCE_MARGIN = Symbol("Δλ", k.LENGTH, msg("distance of the tip from the base tangent point"))
MATES_ROOT = Symbol("r_f′", k.LENGTH, msg("root radius of the mate"))
RING_TIP_LEAD = Symbol("Δθ", k.ANGLE, msg("angular clearance between the tips of ring and pinion"))
TIP_CLEARANCE = Symbol("c_a", k.LENGTH, msg("clearance at the tips"))


@equation("mesh-margins", UNDERCUT_MARGIN)
def undercut_margin(shift: Number, least_shift: Number) -> Number:
    return shift - least_shift


@equation("mesh-margins", INTERFERENCE_MARGIN)
def interference_margin(line: Number, reach: Number) -> Number:
    return line - reach


@equation("mesh-margins", TIP_CLEARANCE)
def tip_clearance(centres: Number, tip: Number, mates_root: Number) -> Number:
    return centres - tip - mates_root


class MeshMargins(Result):
    """Each is that of the gear that has less, and is negative where the fault is there.

    `ring_tip_lead`, of an internal pair, is the angle by which the ring's tips clear the pinion's outside the mesh.
    """

    undercut_margin: Annotated[Number, UNDERCUT_MARGIN]
    interference_margin: Annotated[Quantity, INTERFERENCE_MARGIN]
    tip_clearance: Annotated[Quantity, TIP_CLEARANCE]
    ring_tip_lead: Annotated[Quantity | None, RING_TIP_LEAD]


INTERFERENCE_CHECKS = (
    Check("undercut_margin", "≥", 0, msg("where undercut begins")),
    Check("interference_margin", "≥", 0, msg("where a tip reaches the base tangent point")),
    Check("ring_tip_lead", "≥", 0, msg("where the tips touch")),
)
MESH_CHECKS = (*INTERFERENCE_CHECKS, Check("tip_clearance", "≥", 0, msg("where a tip touches a root")))


def mesh_margins(pair: CylindricalPair) -> MeshMargins:
    """The shift to spare against undercut, in modules; and the room for the tips along the line and at the roots.

    pair: from `spur_pair` or `cylindrical_pair`.

    Equation: x_min = (m_h − r·(sin α_t)²)/m; Δx = x − x_min; Δλ = T − λ; c_a = A − r_a − r_f′.
    Range: external teeth are cut by a rack. A ring is not undercut, and its pinion's tips cannot pass a tangent point.
    Reference: the involute geometry of ISO 21771, through secondary sources.

    >>> from kb.calc.gears import spur_pair
    >>> round(mesh_margins(spur_pair([12, 40], "4 mm")).undercut_margin, 3)
    -0.298
    """
    mesh, tool = pair.mesh, pair.mesh.tool
    undercut, interference, clearance = [], [], []
    for gear, wheel, shift, reach, mates_root in zip(
        GEARS, mesh.wheels, tool.shifts, mesh.reach, mesh.roots[::-1], strict=True
    ):
        with about(gear):
            if not (mesh.internal and gear is GEARS.driven):
                least = flanks.least_shift(tool.height_module, wheel.radius, tool.transverse_angle, tool.module)
                undercut.append(undercut_margin(shift, least))
            if not (mesh.internal and gear is GEARS.driving):
                interference.append(interference_margin(mesh.line, reach))
            clearance.append(tip_clearance(mesh.centres, wheel.tip, mates_root))
    return MeshMargins.from_base(
        undercut_margin=reduce(lesser, undercut),
        interference_margin=reduce(lesser, interference),
        tip_clearance=reduce(lesser, clearance),
        ring_tip_lead=ring_tip_lead(mesh) if mesh.internal else None,
    )
