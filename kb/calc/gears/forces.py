"""The forces on the teeth of a cylindrical pair."""

from typing import NamedTuple

from kb.calc import common
from kb.calc.checks import not_negative
from kb.calc.constants import Constants, constants_named
from kb.calc.declare import Symbol, equation
from kb.calc.gears import helical, involute, teeth
from kb.calc.gears.geometry import CylindricalPair
from kb.calc.gears.meshing import Mesh
from kb.calc.maths import cos, tan
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, Quantity, QuantityLike, from_base

SYMBOLS_FROM = (involute, helical, teeth, common)

AXIAL_FORCE = Symbol("P_a", k.FORCE, msg("axial force"))


@equation("nati-forces", teeth.FORCE)
def force(torque: Number, working_radius_1: Number) -> Number:
    return torque / working_radius_1


@equation("nati-book-force", teeth.FORCE)
def book_force(torque: Number, radius_1: Number) -> Number:
    return torque / radius_1


@equation("nati-forces", teeth.RADIAL_FORCE)
def radial_force(force: Number, working_angle: Number) -> Number:
    return force * tan(working_angle)


@equation("nati-forces", teeth.NORMAL_FORCE)
def normal_force(force: Number, working_angle: Number) -> Number:
    return force / cos(working_angle)


@equation("helical-forces", AXIAL_FORCE)
def thrust(force: Number, base_helix: Number, working_angle: Number) -> Number:
    return force * tan(base_helix) / cos(working_angle)


@equation("helical-forces", teeth.NORMAL_FORCE)
def helical_normal_force(force: Number, working_angle: Number, base_helix: Number) -> Number:
    return force / (cos(working_angle) * cos(base_helix))


class MeshForces(NamedTuple):
    tangential_force: Quantity
    radial_force: Quantity
    normal_force: Quantity


def tangential_force(mesh: Mesh, torque: QuantityLike, constants: Constants) -> Number:
    driving_torque = not_negative(torque, k.TORQUE, "torque")
    if constants_named(constants).force_at_cutting_radius:
        return book_force(driving_torque, mesh.wheels.driving.radius)
    return force(driving_torque, mesh.working_radii.driving)


def mesh_forces(pair: CylindricalPair, torque: QuantityLike, *, constants: Constants = "exact") -> MeshForces:
    """The tangential, radial and normal forces on the teeth, in N.

    pair: from `spur_pair` or `cylindrical_pair`.
    torque: on the driving gear, such as "250 N*m".
    constants: "book" takes P at the pitch circle as cut, which is not the working one unless the shifts cancel.

    Equation: P = M/r_w₁; P_r = P·tan α_w; P_n = P/(cos α_w·cos β_b).
    Range: no friction; the torque is not negative.
    Reference: NATI book, the forces of formulas (21) and (23).

    >>> from kb.calc.gears import spur_pair
    >>> round(mesh_forces(spur_pair([20, 40], "5 mm"), "100 N*m").tangential_force.magnitude)
    2000
    """
    tangential, angle = tangential_force(pair.mesh, torque, constants), pair.mesh.angle
    radial, helix = radial_force(tangential, angle), pair.mesh.tool.helix
    normal = helical_normal_force(tangential, angle, helix.base_angle) if helix else normal_force(tangential, angle)
    return MeshForces(*(from_base(part, k.FORCE) for part in (tangential, radial, normal)))


def axial_force(pair: CylindricalPair, torque: QuantityLike, *, constants: Constants = "exact") -> Quantity:
    """The thrust of helical teeth, in N.

    pair: from `cylindrical_pair`.
    torque: on the driving gear, such as "250 N*m".
    constants: as for `mesh_forces`.

    Equation: P_a = P·tan β_b/cos α_w.
    Range: no friction; a single helix.
    Reference: the statics of a force normal to the flank.

    >>> from kb.calc.gears import cylindrical_pair
    >>> round(axial_force(cylindrical_pair([20, 40], "5 mm", helix_angle="30 deg"), "100 N*m").magnitude)
    1000
    """
    mesh = pair.mesh
    return from_base(thrust(tangential_force(mesh, torque, constants), mesh.helix.base_angle, mesh.angle), k.FORCE)
