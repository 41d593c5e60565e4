"""Which of the standards' methods holds for a bearing, by its family and then by its design."""

from typing import NamedTuple

from kb.calc.bearing_life import Element
from kb.catalog.bearings.record import Bearing
from kb.catalog.records import records
from kb.designations.families import FAMILIES
from kb.drawing.bearings.design import Design
from kb.errors import InputError
from kb.language import Message, msg
from kb.machines.bearing_sections.designs import bearing_design


class Method(NamedTuple):
    """How a bearing takes axial load.

    `table` is its type in the standards' tables of factors, whose columns for one or two `rows` apply.
    `rows` is None where it is not known which, so that a maker's Y₁ cannot be inferred.
    `no_factors` says why only a maker's factors serve, and `no_combined_load` why not even those do.
    """

    table: str | None = None
    rows: int | None = 1
    is_thrust: bool = False
    on_ribs: bool = False
    no_factors: Message | None = None
    no_combined_load: Message | None = None

    @property
    def needs_angle(self) -> bool:
        return self.table not in (None, "deep-groove")


_SINGLE_ANGULAR, _DOUBLE_ANGULAR = Method("angular-contact"), Method("angular-contact", rows=2)
_THRUST = Method(is_thrust=True, no_combined_load=msg("cannot be carried by a thrust bearing"))
_ANGULAR_THRUST = _THRUST._replace(
    no_combined_load=msg("we have no factors for a radial load on an angular-contact or spherical thrust bearing")
)
_RIBBED = Method(
    on_ribs=True,
    no_factors=msg(
        "a cylindrical roller bearing carries an axial load only on the ribs of both rings, and the standard has "
        "no factors for that; give the maker's e, x and y"
    ),
)
_RIBLESS = Method(
    no_combined_load=msg(
        "cannot be carried by this cylindrical roller bearing, which has no ribs on one ring; "
        "put it on the bearing that locates the shaft"
    )
)
_SPECIAL_RACEWAYS = Method(
    no_factors=msg(
        "the standard's factors do not apply to a bearing with a filling slot, a fractured ring or magneto "
        "raceways; give the maker's e, x and y"
    )
)
_UNKNOWN_ROWS = Method(
    rows=None,
    no_factors=msg("no source says how many rows of balls this bearing has; give the maker's e, x, y and y1"),
)
_OF_FAMILY = {
    "deep-groove-ball": Method("deep-groove"),
    "self-aligning-ball": Method("self-aligning", rows=2),
    "angular-contact-ball": _SINGLE_ANGULAR,
    "double-row-angular-contact": _DOUBLE_ANGULAR,
    "thrust-ball": _THRUST,
    "thrust-roller": _THRUST,
    "cylindrical-roller": _RIBBED,
    "spherical-roller": Method("roller", rows=2),
    "tapered-roller": Method("roller"),
    "double-row-tapered": Method("roller", rows=2),
    "needle-roller": Method(no_combined_load=msg("cannot be carried by a needle bearing")),
    "paired-angular-contact": Method(
        rows=None,
        no_factors=msg(
            "a matched pair shares an axial load according to its arrangement. Give the pair's ratings, with "
            'family = "double-row-angular-contact" for back to back or face to face, or "angular-contact-ball" for '
            "tandem; or give the maker's e, x, y and y1"
        ),
    ),
    "four-point-ball": Method(
        rows=None,
        no_factors=msg(
            "makers rate a four-point bearing as either single-row or double-row, and its factors depend on which; "
            "give the maker's e, x, y and y1"
        ),
    ),
    "insert-ball": Method(
        no_factors=msg(
            "is limited by how an insert bearing is locked to its shaft, and no source here gives factors for it; "
            "give the maker's e, x and y"
        )
    ),
}
_NO_LIFE = {
    "cardan": msg(
        "a universal-joint bearing oscillates through a small angle, and the life formula applies only to "
        "rotating bearings"
    ),
    "clutch-release": msg(
        "clutch-release bearings come in several designs, radial and thrust; give the family that matches its "
        "design, and dynamic_rating"
    ),
    "special-ball": msg(
        "no source says how this special bearing is built, or whether its rating is radial or axial; give the "
        "family that matches its design, and dynamic_rating"
    ),
    "spherical-plain": msg(
        "a plain bearing fails by sliding wear, and the life formula applies only to rolling fatigue"
    ),
}
THRUST_FAMILIES = tuple(family for family, method in _OF_FAMILY.items() if method.is_thrust)


def has_life(family: str) -> bool:
    return family not in _NO_LIFE


def rolling_element(family: str, field: str) -> Element:
    """Return the element of a family that the life formula holds for, and refuse any other with the reason."""
    if family in _NO_LIFE:
        raise InputError(_NO_LIFE[family], field)
    element = FAMILIES[family].element
    assert element is not None
    return element


def method_of_family(family: str) -> Method:
    """The method of a bearing whose design is not known."""
    return _OF_FAMILY.get(family, Method())


def is_users(bearing: Bearing) -> bool:
    return records("sources")[bearing.as_dict()["source"]]["kind"] == "user"


def _has_a_ribless_ring(design: Design) -> bool:
    """A loose rib or an angle ring counts as a rib."""
    outer, inner = design.ribs
    has_ribs = (outer or design.has("loose outer rib")) and (inner or design.has("loose rib", "angle ring"))
    return design.has("no inner ring", "no outer ring") or not (has_ribs or design.has("unknown ribs"))


def lets_the_shaft_slide(bearing: Bearing) -> bool:
    """Whether it takes no axial load in either direction."""
    design = bearing_design(bearing)
    return design.form == "needle" or (design.form == "cylindrical" and _has_a_ribless_ring(design))


def method_of(bearing: Bearing) -> Method:
    """The method of a catalogue bearing."""
    design = bearing_design(bearing)
    if design.form == "cylindrical" and _has_a_ribless_ring(design):
        return _RIBLESS
    if design.form == "matched pair":
        return _SINGLE_ANGULAR if design.has("in tandem") else _DOUBLE_ANGULAR
    if design.form == "four-point" and not is_users(bearing):
        # GOST 8995-75 and its makers rate these as the single-row bearing of the same size and angle.
        return _SINGLE_ANGULAR
    if design.form == "magneto" or design.has("filling slot", "fracture"):
        return _SPECIAL_RACEWAYS
    if design.form == "angular balls" and bearing.family == "angular-contact-ball":
        return _UNKNOWN_ROWS
    if design.form in ("double angular thrust", "thrust spherical"):
        return _ANGULAR_THRUST
    return method_of_family(bearing.family)
