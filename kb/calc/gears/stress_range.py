"""Where the book's stresses of spur teeth end. With the book's constants they are given for any pair."""

from collections.abc import Iterable, Sequence

import numpy as np

from kb.calc.checks import Fault, any_of, left_out, require
from kb.calc.constants import Constants, is_book
from kb.calc.gears.faults import collisions
from kb.calc.gears.geometry import CylindricalPair
from kb.calc.gears.meshing import Mesh, retraced
from kb.calc.maths import lesser
from kb.calc.shapes import Pair
from kb.errors import InputError
from kb.language import msg
from kb.units.quantities import Number

# Our own limit: the widest face, in diameters of the pinion, that is taken to bear evenly.
_WIDEST_FACE = 2.0


def spur_mesh(pair: CylindricalPair, constants: Constants) -> Mesh:
    cause = msg("the book's stresses are for external spur teeth; rate a helical or internal pair by ISO 6336")
    require(pair.mesh.is_external_spur, "pair", cause)
    return retraced(pair.mesh, constants)


def _that_apply(constants: Constants, faults: Iterable[Fault]) -> list[Fault]:
    return [] if is_book(constants) else [(where, cause) for where, cause in faults if np.any(where)]


def against_any_stress(mesh: Mesh, widths: Pair[Number], constants: Constants) -> list[Fault]:
    """Why the pair has no stress by these formulas, if so."""
    pointed = any_of(wheel.tip_thickness <= 0 for wheel in mesh.wheels)
    least_radius = lesser(*widths) / (2 * _WIDEST_FACE)
    slender = any_of(least_radius > radius for radius in mesh.working_radii)
    faults = (
        (
            any_of(where for where, _ in collisions(mesh)),
            msg("the tips run into the mating gear; change profile_shift, tip_diameter or centre_distance"),
        ),
        (pointed, msg("the teeth are pointed; give a smaller tip_diameter or profile_shift")),
        (
            mesh.contact_ratio < 1,
            msg(
                "at a contact ratio under 1 the teeth engage with an impact; change centre_distance, profile_shift "
                "or teeth"
            ),
        ),
        (
            slender,
            msg(
                "a face over twice as wide as the pinion's diameter is loaded unevenly; give a smaller face_width, "
                "or use gear-rating with face_load_factor"
            ),
        ),
    )
    return _that_apply(constants, faults)


def against_single_contact(mesh: Mesh, constants: Constants) -> list[Fault]:
    """Why the stresses that need one pair of teeth to carry the whole load do not hold, if so."""
    cause = msg("at a contact ratio over 2 one pair of teeth never carries the whole load; check addendum and teeth")
    return _that_apply(constants, [(mesh.contact_ratio > 2, cause)])


def against_pitch_point(mesh: Mesh, constants: Constants) -> list[Fault]:
    missed = (mesh.pitch_point < mesh.points.start) | (mesh.pitch_point > mesh.points.end)
    return _that_apply(constants, [(missed, msg("the teeth do not touch at the pitch point; check profile_shift"))])


def rule_out_whole_case(faults: Sequence[Fault]) -> bool:
    """Whether one of them is of the whole case, and not of some elements of its arrays."""
    return any(not np.ndim(where) for where, _ in faults)


def within_range(load: Number, faults: Sequence[Fault]) -> Number:
    """The load, with NaN in the elements that are outside the method. A single such pair is refused."""
    for where, cause in faults:
        if not np.ndim(where):
            raise InputError(cause, "pair")
        load = left_out(load, where)
    return load
