"""Bending of spur teeth by Osipyan's two formulas.

The book checks a tooth where its mate's tip reaches, and over its whole face. Taken to the letter, that makes a tooth
stronger for a shallower mesh or an overhanging face. With exact constants the section is therefore never above the
root, the mesh is that without backlash, and an overhang counts for a module each side.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from kb.calc import common
from kb.calc.checks import Fault
from kb.calc.constants import Constants
from kb.calc.declare import Symbol, about, equation, is_recording
from kb.calc.gears import involute as spur
from kb.calc.gears import teeth
from kb.calc.gears.forces import tangential_force
from kb.calc.gears.geometry import CylindricalPair
from kb.calc.gears.meshing import Mesh
from kb.calc.gears.stress_range import against_any_stress, against_single_contact, spur_mesh, within_range
from kb.calc.gears.wheels import Wheel, face_widths
from kb.calc.maths import absolute, arccos, greater, involute, sqrt
from kb.calc.part_names import GEARS
from kb.calc.shapes import OneOrBoth, Pair
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, Quantity, QuantityLike, from_base

SYMBOLS_FROM = (spur, teeth, common)

ARM = Symbol("h₁", k.LENGTH, msg("arm of the load at single contact"))
THINNING = Symbol("ΔS", k.LENGTH, msg("thinning of each tooth at the base circle, to fit the centre distance"))
_WITHOUT_BACKLASH = msg("in the mesh without backlash")


@equation("nati-21", teeth.BENDING_STRESS)
def tip_load_stress(force: Number, depth: Number, face_width: Number, thickness: Number) -> Number:
    return 6 * force * depth / (face_width * thickness**2)


@equation("nati-22", ARM)
def driving_arm(depth: Number, tip: Number, base: Number, single_end: Number) -> Number:
    return greater(depth - tip + sqrt(base**2 + single_end**2), 0)


@equation("nati-22", ARM)
def driven_arm(depth: Number, tip: Number, base: Number, line: Number, single_start: Number) -> Number:
    return greater(depth - tip + sqrt(base**2 + (line - single_start) ** 2), 0)


@equation("nati-22", teeth.REFINED_STRESS)
def refined_stress(force: Number, arm: Number, face_width: Number, thickness: Number) -> Number:
    return 6 * force * arm / (face_width * thickness**2)


@equation("root-section", spur.DEPTH)
def section_depth(
    tip_1: Number,
    tip_2: Number,
    tight_centres: Number,
    tip: Number,
    root: Number,
    clearance: Number,
    height_module: Number,
) -> Number:
    return greater(tip_1 + tip_2 - tight_centres, tip - root - clearance * height_module)


@equation("root-section", teeth.FORCE)
def tight_force(force: Number, centres: Number, tight_centres: Number) -> Number:
    return force * centres / tight_centres


@equation("root-section", THINNING)
def thinning(base_1: Number, base_2: Number, tight_centres: Number, working_angle: Number) -> Number:
    return (base_1 + base_2) * (involute(arccos((base_1 + base_2) / tight_centres)) - involute(working_angle))


@equation("root-section", spur.HALF_ANGLE)
def thinned_half_angle(half_angle: Number, thinning: Number, base: Number) -> Number:
    return half_angle - thinning / (2 * base)


class _Section(NamedTuple):
    depth: Number
    thickness: Number


# Both formulas take the same sections, which are the slowest step for an array of pairs.
_SECTIONS: WeakKeyDictionary[Mesh, Pair[_Section]] = WeakKeyDictionary()


class _Tooth(NamedTuple):
    """A tooth as a cantilever: `depth` is from its tip to the section."""

    force: Number
    depth: Number
    width: Number
    thickness: Number


def _thinned_to_fit(mesh: Mesh) -> Iterator[Wheel]:
    needed = thinning(mesh.wheels.driving.base, mesh.wheels.driven.base, mesh.tight_centres, mesh.angle)
    for gear, wheel in zip(GEARS, mesh.wheels, strict=True):
        with about(gear):
            half_angle = thinned_half_angle(wheel.half_angle, np.where(mesh.jams, needed, 0.0)[()], wheel.base)
        yield wheel._replace(half_angle=half_angle)


def _as_in_the_book(mesh: Mesh, force: Number, widths: Pair[Number]) -> Iterator[_Tooth]:
    for gear, wheel, width in zip(GEARS, mesh.wheels, widths, strict=True):
        with about(gear):
            thickness = wheel.section(mesh.working_depth)
        yield _Tooth(force, mesh.working_depth, width, thickness)


def _root_sections(mesh: Mesh) -> Iterator[_Section]:
    wheels = _thinned_to_fit(mesh) if np.any(mesh.jams) else mesh.wheels
    (first, second), height = (wheel.tip for wheel in mesh.wheels), mesh.tool.height_module
    for gear, wheel, root, clearance in zip(GEARS, wheels, mesh.roots, mesh.clearances, strict=True):
        with about(gear):
            with about(msg("down to the root section")):
                depth = section_depth(first, second, mesh.tight_centres, wheel.tip, root, clearance, height)
            thickness = wheel.section(depth)
        yield _Section(depth, thickness)


def _at_the_root(mesh: Mesh, force: Number, widths: Pair[Number]) -> Iterator[_Tooth]:
    # The force along the line of action is the torque over the base radius, at any centre distance.
    if np.any(mesh.centres != mesh.tight_centres):
        with about(_WITHOUT_BACKLASH):
            force = tight_force(force, mesh.centres, mesh.tight_centres)
    if mesh not in _SECTIONS or is_recording():
        _SECTIONS[mesh] = Pair(*_root_sections(mesh))
    overhangs = np.any(absolute(widths.driving - widths.driven) > 2 * mesh.module)
    narrower = teeth.loaded_width(*widths) if overhangs else None
    for gear, width, section in zip(GEARS, widths, _SECTIONS[mesh], strict=True):
        with about(gear):
            carrying = width if narrower is None else teeth.bending_width(width, narrower, mesh.module)
        yield _Tooth(force, section.depth, carrying, section.thickness)


def _cantilevers(
    mesh: Mesh, torque: QuantityLike, widths: Pair[Number], constants: Constants, faults: Sequence[Fault]
) -> Pair[_Tooth]:
    force = within_range(tangential_force(mesh, torque, constants), faults)
    return Pair(*(_as_in_the_book if constants == "book" else _at_the_root)(mesh, force, widths))


def bending_stress(
    pair: CylindricalPair, torque: QuantityLike, face_width: OneOrBoth[QuantityLike], *, constants: Constants = "exact"
) -> Pair[Quantity]:
    """The root stress in the (driving, driven) teeth by the simplified formula, with the whole load on one tip.

    pair: external spur gears, from `spur_pair`.
    torque: on the driving gear, such as "250 N*m".
    face_width: a length, or one for each gear.
    constants: "book" takes h as the working depth and b as the whole face, whatever the pair.

    Equation: σ = 6·P·h/(b·S²), where S is the arc thickness at h below the tip, but not below the base circle.
    Range: a nominal stress for comparing gears, with no notch, dynamic or load-sharing factor. A pair outside the
        method is refused with the cause, or is NaN in an array; `tooth_stresses` gives the causes for those too.
    Reference: NATI book, formula (21).

    >>> from kb.calc.gears import spur_pair
    >>> pair = spur_pair([16, 36], "4.5 mm", height_module="3.6 mm")
    >>> round(bending_stress(pair, "1300 kgf*cm", "22 mm")[0].m_as("kgf/cm**2"), -2)
    1200.0
    """
    mesh, widths, stresses = spur_mesh(pair, constants), face_widths(face_width), []
    loaded = _cantilevers(mesh, torque, widths, constants, against_any_stress(mesh, widths, constants))
    for gear, tooth in zip(GEARS, loaded, strict=True):
        with about(gear):
            stresses.append(from_base(tip_load_stress(*tooth), k.PRESSURE))
    return Pair(*stresses)


def refined_bending_stress(
    pair: CylindricalPair, torque: QuantityLike, face_width: OneOrBoth[QuantityLike], *, constants: Constants = "exact"
) -> Pair[Quantity]:
    """The root stress in the (driving, driven) teeth, with the load at the outer point of single contact.

    pair: external spur gears, from `spur_pair`.
    torque: on the driving gear, such as "250 N*m".
    face_width: a length, or one for each gear.
    constants: as for `bending_stress`.

    Equation: σ′ = 6·P·h₁/(b·S²), where h₁ is from that point to the section.
    Range: that of `bending_stress`; a contact ratio of up to 2, and teeth accurate enough to share the load.
    Reference: NATI book, formula (22).

    >>> from kb.calc.gears import spur_pair
    >>> pair = spur_pair([16, 36], "4.5 mm", height_module="3.6 mm")
    >>> round(refined_bending_stress(pair, "1300 kgf*cm", "22 mm")[0].m_as("kgf/cm**2"), -2)
    900.0
    """
    mesh, widths = spur_mesh(pair, constants), face_widths(face_width)
    faults = against_any_stress(mesh, widths, constants) + against_single_contact(mesh, constants)
    (first, second), (driving, driven) = _cantilevers(mesh, torque, widths, constants, faults), mesh.wheels
    with about(GEARS.driving):
        arm = driving_arm(first.depth, driving.tip, driving.base, mesh.points.single_end)
        in_driving = refined_stress(first.force, arm, first.width, first.thickness)
    with about(GEARS.driven):
        arm = driven_arm(second.depth, driven.tip, driven.base, mesh.line, mesh.points.single_start)
        in_driven = refined_stress(second.force, arm, second.width, second.thickness)
    return Pair(from_base(in_driving, k.PRESSURE), from_base(in_driven, k.PRESSURE))
