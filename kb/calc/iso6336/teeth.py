"""A pair's teeth as ISO 6336 sees them, under one load. Numbers are in base units."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from kb.calc import common
from kb.calc.checks import Caution, any_of, left_out
from kb.calc.declare import equation
from kb.calc.gear_iron import lacks_irons_modulus
from kb.calc.gears import helical, involute
from kb.calc.gears.faults import collisions
from kb.calc.gears.meshing import Mesh
from kb.calc.iso6336 import symbols
from kb.calc.iso6336.contact import Flanks, elasticity_factor, flanks_of, nominal_contact_stress
from kb.calc.iso6336.factors import GivenFactors, Ledger, OfGears, for_gears
from kb.calc.iso6336.root import Rims, Roots, nominal_root_stress, roots_of
from kb.calc.iso6336.symbols import DEDENDUM, OVERLAP, TANGENTIAL
from kb.calc.maths import lesser
from kb.calc.shapes import Pair
from kb.language import msg
from kb.units.quantities import Condition, Number

SYMBOLS_FROM = (symbols, helical, involute, common)


@equation("iso-load", TANGENTIAL)
def tangential_force(torque: Number, radius_1: Number) -> Number:
    return torque / radius_1


@equation("iso-load", OVERLAP)
def bounded_overlap(overlap_ratio: Number) -> Number:
    return lesser(overlap_ratio, 1)


@equation("iso-load", DEDENDUM)
def rack_dedendum(radius: Number, root: Number, module: Number, shift: Number) -> Number:
    return (radius - root) / module + shift


class Drawn(NamedTuple):
    """What is given of a pair. `width` is the one that both gears share.

    Z_E is `elasticity` if that is given.
    """

    mesh: Mesh
    width: Number
    root_radii: Pair[Number] | None
    rims: Rims
    elastic_constants: tuple[Number, Number, Number, Number]
    elasticity: Number | None
    irons: Pair[bool]
    factors: GivenFactors


class Teeth(NamedTuple):
    """All that does not change with the load. `unrated` marks the pairs for which the whole method does not hold."""

    drawn: Drawn
    mesh: Mesh
    width: Number
    overlap_ratio: Number
    total_ratio: Number
    dedenda: OfGears
    flanks: Flanks
    roots: Roots
    unrated: Condition
    factors: Mapping[str, Number | OfGears]
    warnings: tuple[Caution, ...]


def _elasticity(drawn: Drawn, ledger: Ledger) -> Number:
    if drawn.elasticity is not None:
        return drawn.elasticity
    text = msg(
        "the contact stress, K_v and K_Hα are left out: cast iron is less stiff than steel; give elastic_modulus "
        "with each gear's own"
    )
    lacks_modulus = lacks_irons_modulus(drawn.irons, drawn.elastic_constants[1::2])
    if np.all(lacks_modulus):  # so that the working shows no Z_E of steel
        return ledger.leave_out(np.nan, lacks_modulus, text)
    return ledger.leave_out(elasticity_factor(*drawn.elastic_constants), lacks_modulus, text)


def _unrated(mesh: Mesh, ledger: Ledger) -> Condition:
    too_short = msg("the transverse contact ratio is under 1; check centre_distance, profile_shift and the tips")
    causes = [(mesh.contact_ratio < 1, too_short), *collisions(mesh)]
    for where, cause in causes:
        ledger.warn(where, msg("the stresses and safety factors are left out: {cause}", cause=cause))
    return any_of(where for where, _ in causes)


def teeth_of(drawn: Drawn) -> Teeth:
    mesh, ledger = drawn.mesh, Ledger(drawn.factors)
    unrated, elasticity = _unrated(mesh, ledger), _elasticity(drawn, ledger)
    overlap_ratio = helical.overlap_ratio(drawn.width, mesh.helix.angle, mesh.module)
    overlap, total_ratio = bounded_overlap(overlap_ratio), helical.total_ratio(mesh.contact_ratio, overlap_ratio)
    flanks = flanks_of(mesh, overlap, elasticity, ledger)
    dedenda = for_gears(
        lambda at: rack_dedendum(mesh.wheels[at].radius, mesh.roots[at], mesh.module, mesh.tool.shifts[at])
    )
    roots = roots_of(mesh, overlap, dedenda, drawn.root_radii, drawn.rims, ledger)
    return Teeth(
        drawn,
        mesh,
        drawn.width,
        overlap_ratio,
        total_ratio,
        dedenda,
        flanks,
        roots,
        unrated,
        ledger.used,
        ledger.warnings,
    )


class Loaded(NamedTuple):
    """The tangential force, and the nominal stresses."""

    teeth: Teeth
    torque: Number
    force: Number
    contact: Number
    root: OfGears


def teeth_under(teeth: Teeth, torque: Number) -> Loaded:
    mesh, flanks, roots = teeth.mesh, teeth.flanks, teeth.roots
    driving, driven = (wheel.radius for wheel in mesh.wheels)
    force = tangential_force(torque, driving)
    borne = left_out(force, teeth.unrated)
    contact = nominal_contact_stress(
        flanks.zone, flanks.elasticity, flanks.ratio_factor, flanks.helix_factor, borne, driving, driven, teeth.width
    )
    root = for_gears(
        lambda place: nominal_root_stress(
            borne,
            roots.form[place],
            roots.correction[place],
            roots.helix_factor,
            roots.rim[place],
            roots.deep_tooth,
            teeth.width,
            mesh.module,
        ),
        len(roots.sections),
    )
    return Loaded(teeth, torque, force, contact, root)
