"""Hertz's pressure between the flanks of spur teeth."""

from collections.abc import Sequence

import numpy as np

from kb.calc import common
from kb.calc.checks import Fault, elastic_constants, left_out, quantity_or_none, require
from kb.calc.constants import BOOK_STEEL_MODULUS, STEEL_POISSON_RATIO, Constants, constants_named
from kb.calc.declare import Symbol, about, equation
from kb.calc.gears import involute, teeth
from kb.calc.gears.forces import normal_force, tangential_force
from kb.calc.gears.geometry import CylindricalPair
from kb.calc.gears.meshing import Mesh
from kb.calc.gears.stress_range import (
    against_any_stress,
    against_pitch_point,
    against_single_contact,
    spur_mesh,
    within_range,
)
from kb.calc.gears.wheels import face_widths
from kb.calc.maths import pi, sqrt
from kb.calc.part_names import POINTS
from kb.calc.shapes import OneOrBoth, Points
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Condition, Number, NumberLike, Quantity, QuantityLike, from_base, make

SYMBOLS_FROM = (involute, teeth, common)

HERTZ = Symbol("Z", k.ROOT_PRESSURE, msg("material factor"))
PAIRS = Symbol("j", k.NUMBER, msg("pairs of teeth in contact"))
PITCH_PRESSURE = Symbol("k_C", k.PRESSURE, msg("contact pressure at the pitch point"), teeth.PRESSURE.plausible)


@equation("nati-hertz", HERTZ)
def hertz(poisson_1: Number, elastic_modulus_1: Number, poisson_2: Number, elastic_modulus_2: Number) -> Number:
    return 1 / sqrt(pi * ((1 - poisson_1**2) / elastic_modulus_1 + (1 - poisson_2**2) / elastic_modulus_2))


@equation("nati-23", teeth.PRESSURE)
def pressure(
    hertz: Number, normal_force: Number, line: Number, pairs: Number, loaded_width: Number, roll: Number
) -> Number:
    return hertz * sqrt(normal_force * line / (pairs * loaded_width * roll * (line - roll)))


def hertz_constant(
    elastic_modulus: OneOrBoth[QuantityLike] = BOOK_STEEL_MODULUS,
    poisson_ratio: OneOrBoth[NumberLike] = STEEL_POISSON_RATIO,
) -> Quantity:
    """The factor of the materials in Hertz's pressure between cylinders, in √Pa. The book rounds it to 600 √(kgf/cm²).

    elastic_modulus: a pressure, such as "206 GPa", or one for each gear.
    poisson_ratio: a pure number, or one for each gear.

    Equation: Z = 1/√(π·((1 − ν₁²)/E₁ + (1 − ν₂²)/E₂)).
    Range: 0 ≤ ν < 0.5.
    Reference: NATI book, the text below formula (23).

    >>> round(hertz_constant().m_as("(kgf/cm**2)**0.5"))
    591
    """
    return make(hertz(*elastic_constants(elastic_modulus, poisson_ratio)), "Pa**0.5")


def _material(
    modulus: OneOrBoth[QuantityLike] | None, poisson: OneOrBoth[NumberLike] | None, constants: Constants
) -> Number:
    if (rounded := constants_named(constants).hertz) is not None:
        require(
            modulus is None and poisson is None,
            "constants",
            msg("constants = 'book' already sets the material; remove the material's properties, or use 'exact'"),
        )
        return rounded
    modulus = BOOK_STEEL_MODULUS if modulus is None else modulus
    return hertz(*elastic_constants(modulus, STEEL_POISSON_RATIO if poisson is None else poisson))


def _load(
    mesh: Mesh,
    torque: QuantityLike,
    face_width: OneOrBoth[QuantityLike],
    constants: Constants,
    further_faults: Sequence[Fault] = (),
) -> tuple[Number, Number]:
    """The normal force, and the width that carries it."""
    widths = face_widths(face_width)
    faults = [*against_any_stress(mesh, widths, constants), *against_single_contact(mesh, constants), *further_faults]
    force = within_range(tangential_force(mesh, torque, constants), faults)
    return normal_force(force, mesh.angle), teeth.loaded_width(*widths)


def at_an_edge(mesh: Mesh, roll: Number) -> Condition:
    """Whether a point of contact lies where an involute begins, at an undercut or a base circle."""
    return (roll <= mesh.involute_starts.driving) | (roll >= mesh.line - mesh.involute_starts.driven)


def contact_pressure(
    pair: CylindricalPair,
    torque: QuantityLike,
    face_width: OneOrBoth[QuantityLike],
    *,
    elastic_modulus: OneOrBoth[QuantityLike] | None = None,
    poisson_ratio: OneOrBoth[NumberLike] | None = None,
    constants: Constants = "exact",
) -> Points[Quantity | None]:
    """Hertz's pressure at the four points of the path of contact. Two pairs of teeth share the load at its ends.

    At the edge of an undercut, or at a base circle, the pressure has no bound: it is None, or NaN in an array.

    pair: external spur gears, from `spur_pair`.
    torque: on the driving gear, such as "250 N*m".
    face_width: a length, or one for each gear.
    elastic_modulus: a pressure, or one for each gear. The default is the book's steel, 2·10⁶ kgf/cm².
    poisson_ratio: a pure number, or one for each gear. The default is 0.3.
    constants: "book" takes Z as 600 √(kgf/cm²), and gives a pressure for any pair.

    Equation: k = Z·√(P_n·T/(j·b_w·ρ·(T − ρ))).
    Range: that of `refined_bending_stress`; elastic contact, evenly spread along the face.
    Reference: NATI book, formulas (23).

    >>> from kb.calc.gears import spur_pair
    >>> pair = spur_pair([16, 36], "4.5 mm", height_module="3.6 mm")
    >>> round(contact_pressure(pair, "1300 kgf*cm", "22 mm", constants="book")[2].m_as("kgf/cm**2"), -3)
    8000.0
    """
    mesh, material = spur_mesh(pair, constants), _material(elastic_modulus, poisson_ratio, constants)
    force, width = _load(mesh, torque, face_width, constants)
    is_continuous = mesh.contact_ratio >= 1
    shared: Number = 2.0 if np.all(is_continuous) else np.where(is_continuous, 2.0, 1.0)[()]
    pressures = []
    for point, roll, pairs in zip(POINTS, mesh.points, Points[Number](shared, 1.0, 1.0, shared), strict=True):
        with about(point):
            found = pressure(material, force, mesh.line, pairs, width, left_out(roll, at_an_edge(mesh, roll)))
        pressures.append(quantity_or_none(found, k.PRESSURE))
    return Points(*pressures)


def pitch_point_pressure(
    pair: CylindricalPair,
    torque: QuantityLike,
    face_width: OneOrBoth[QuantityLike],
    *,
    elastic_modulus: OneOrBoth[QuantityLike] | None = None,
    poisson_ratio: OneOrBoth[NumberLike] | None = None,
    constants: Constants = "exact",
) -> Quantity:
    """Hertz's pressure at the pitch point, with one pair of teeth carrying the load.

    pair: external spur gears, from `spur_pair`.
    torque: on the driving gear, such as "250 N*m".
    face_width: a length, or one for each gear.
    elastic_modulus: a pressure, or one for each gear. The default is the book's steel, 2·10⁶ kgf/cm².
    poisson_ratio: a pure number, or one for each gear. The default is 0.3.
    constants: as for `contact_pressure`.

    Equation: k = Z·√(P_n·T/(b_w·ρ_C·(T − ρ_C))).
    Range: that of `contact_pressure`, for teeth that touch at the pitch point.
    Reference: NATI book, formulas (23), taken at the pitch point.

    >>> from kb.calc.gears import spur_pair
    >>> pair = spur_pair([16, 24], "4.5 mm", profile_shift=[0.1817, 0.1715])
    >>> round(pitch_point_pressure(pair, "200 N*m", "14 mm", elastic_modulus="206 GPa").m_as("MPa"))
    1347
    """
    mesh, material = spur_mesh(pair, constants), _material(elastic_modulus, poisson_ratio, constants)
    force, width = _load(mesh, torque, face_width, constants, against_pitch_point(mesh, constants))
    with about(msg("pitch point")):
        return from_base(pressure(material, force, mesh.line, 1.0, width, mesh.pitch_point), k.PRESSURE)
