"""What sets a catalogue bearing's response to axial load: a maker's printed factors, or a contact angle."""

from math import degrees
from statistics import median
from typing import NamedTuple

from kb.calc.bearing_life import equations as eq
from kb.calc.declare import key
from kb.catalog.bearings.maker_notes import maker_ratings
from kb.catalog.bearings.ratings import Rating
from kb.catalog.bearings.record import Bearing
from kb.catalog.bearings.rows import rating_rows, shared_rows_where
from kb.catalog.citations import citation
from kb.catalog.records import records, select
from kb.designations.families import ANGULAR_BALL
from kb.designations.gost import gost_reading
from kb.designations.reinforced import reinforced_names
from kb.language import Message, msg
from kb.machines.bearing_life.factors import Factors, angle_by_e
from kb.machines.bearing_life.methods import is_users, method_of, method_of_family
from kb.store.connection import remembered
from kb.units.quantities import QuantityLike, make

CONTACT_ANGLE = key(
    eq.CONTACT_ANGLE, "13 deg", msg("of a tapered, angular-contact or self-aligning bearing"), one_at_a_time=True
)
# A series has one angle if this many of its bearings are on file, and they agree within this share.
_ENOUGH_OF_A_SERIES, _SAME_ANGLE = 3, 0.05


class Contact(NamedTuple):
    """`printed` is a rating that has its maker's e and Y. `inference` says where an inferred angle is from.

    For an array of different bearings, the `factors` of each take the place of all three.
    """

    angle: QuantityLike | None = None
    printed: Rating | None = None
    inference: Message | None = None
    factors: Factors | None = None


class _Series(NamedTuple):
    """What bearings that are alike inside have in common: digits of their number, and the letters of their version."""

    digits: str
    version: str


class _Known(NamedTuple):
    """A bearing whose contact angle a source gives, itself or through e."""

    degrees: float
    bearing: str
    outside: tuple[float, float]
    series: _Series | None
    source: Message


def _degrees_by_e(family: str, e: float) -> float:
    return degrees(angle_by_e(method_of_family(family), e))


def _series(family: str, designation: str) -> _Series | None:
    """None for the non-standard series, whose bearings have no such likeness."""
    code = gost_reading(designation)
    if code is None or (code.series[0] == "0" and code.series[-1] in "789"):
        return None
    digits = code.series
    if family in ("self-aligning-ball", "spherical-roller"):
        # Their design digits tell of the bore or the sleeve, but for the 5 of symmetrical rollers.
        digits = digits[0] + "5" * (digits[2] == "5") + digits[-1]
    return _Series(digits, designation.lstrip("0123456789/"))


@remembered
def _known_angles(family: str) -> list[_Known]:
    sources = records("sources")
    found = []
    for row in shared_rows_where("family = ?", [family]):
        if sources[row["source"]]["kind"] == "user":
            continue
        given = [(row["id"], row["contact_angle"], row["source"], row["page"])]
        for rating in rating_rows(row["id"]):
            e = None if rating["erratum"] else rating["e"]
            angle = rating["contact_angle"] or (e and _degrees_by_e(family, e))
            if rating["basis"] != "inferred":
                given.append((row["id"] + (rating["suffix"] or ""), angle, rating["source"], rating["page"]))
        outside = row["outer_diameter"], row["width"]
        found += [
            _Known(angle, name, outside, _series(family, name), citation(source, page))
            for name, angle, source, page in given
            if angle
        ]
    return found


def _by_another_maker(found: Bearing) -> Contact:
    """The angle that a maker gives it under the maker's own number, where the source of its ratings prints no e."""
    equivalents = select("maker_bearings", gost=found.as_dict()["id"])
    ratings = (*found.ratings, *(rating for maker in equivalents for rating in maker_ratings(maker)))
    other = next((rating for rating in ratings if rating.e and not rating.disputed), None)
    if other is None or other.e is None:
        return Contact()
    return _taken_from(_degrees_by_e(found.family, other.e), found.designation, other.source)


def _taken_from(angle: float, bearing: str, source: str) -> Contact:
    inference = msg(
        "the source of its ratings gives no contact angle, so {angle:.1f}° is taken from {other} in {source}",
        angle=angle,
        other=bearing,
        source=source,
    )
    return Contact(make(angle, "deg"), inference=inference)


def _inferred(found: Bearing) -> Contact:
    """The angle that another source gives it or its twin with another bore; or the one angle of its series.

    That of another version never serves: a tapered bearing's Y and that of its А version are up to half apart.
    But the ratings of a maker's ISO design are those of an А version, and go with its angle.
    """
    if is_users(found):
        return Contact()
    if not found.gost or (found.system == "iso" and found.family in ANGULAR_BALL):
        return _by_another_maker(found)
    row, known = found.as_dict(), _known_angles(found.family)
    series = _series(found.family, found.designation)
    in_series = [one for one in known if series and one.series == series]
    is_iso_design = found.rating is not None and found.rating.basis == "iso-design"
    own_names = [*(reinforced_names(found.designation) if is_iso_design else ()), found.designation]
    alike = [one for name in own_names for one in known if one.bearing == name]
    alike += [one for one in in_series if one.outside == (row["outer_diameter"], row["width"])]
    if alike:
        return _taken_from(alike[0].degrees, alike[0].bearing, alike[0].source)
    angles, count = [one.degrees for one in in_series], len({one.bearing for one in in_series})
    if count < _ENOUGH_OF_A_SERIES or max(angles) > (1 + _SAME_ANGLE) * min(angles):
        return _by_another_maker(found)
    inference = msg(
        "its contact angle is inferred to be {angle:.1f}°, the angle of every bearing of its series in the catalogue",
        angle=median(angles),
    )
    return Contact(make(median(angles), "deg"), inference=inference)


def contact_of(found: Bearing, otherwise: QuantityLike | None = None) -> Contact:
    """What the source of its ratings gives; or its own angle; or `otherwise`; or an angle that is inferred."""
    rating = found.rating
    if not method_of(found).needs_angle:
        return Contact()
    if rating and rating.e and rating.y:
        return Contact(make(_degrees_by_e(found.family, rating.e), "deg"), rating)
    if rating and rating.contact_degrees:
        return Contact(make(rating.contact_degrees, "deg"))
    angle = otherwise if found.contact_angle is None else found.contact_angle
    return _inferred(found) if angle is None else Contact(angle)
