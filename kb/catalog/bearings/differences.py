"""How one bearing differs from another of its sizes, and what follows from that for a fitter."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from kb.catalog.bearings.maker_rows import is_makers, is_unit
from kb.catalog.bearings.rows import number_of
from kb.designations import designs
from kb.designations.families import FAMILIES
from kb.language import Message, joined, msg

if TYPE_CHECKING:
    from kb.store.rows import BearingRow

# In mm. A diameter that is further off changes the fit.
_SAME_DIAMETER = 0.006
_CLOSURES: Mapping[str | None, designs.Features] = {
    "open": designs.PLAIN,
    "two seals": frozenset({"seals"}),
    "two shields": frozenset({"shields"}),
}
_ASYMMETRIC, _SYMMETRIC = msg("asymmetric rollers"), msg("symmetric rollers")
_NO_OUTER_RIB = msg("no rib on the outer ring, so it does not locate the shaft")
# By the design and type digits of the GOST number. None is a design that the other differences tell in full.
_DESIGNS: Mapping[str | None, Message | None] = {
    "002": _NO_OUTER_RIB,
    "012": msg("one rib on the outer ring, so it locates the shaft one way"),
    "022": msg("a rib and a loose rib on the outer ring, so it locates the shaft both ways"),
    "032": msg("no rib on the inner ring, so it does not locate the shaft"),
    "042": msg("one rib on the inner ring, so it locates the shaft one way"),
    "052": msg("an angle ring beside a ribless inner ring, so it locates the shaft one way"),
    "062": msg("a rib and an angle ring on the inner ring, so it locates the shaft both ways"),
    "092": msg("a rib and a loose rib on the inner ring, so it locates the shaft both ways"),
    "102": joined("; ", (msg("no cage"), _NO_OUTER_RIB)),
    "692": msg("one rib on the inner ring, so it locates the shaft one way"),
    "402": msg("a locating recess in a ribless outer ring"),
    "672": msg("a wide inner ring with no rib, so it does not locate the shaft"),
    **dict.fromkeys(("003", "113", "013", "073"), _ASYMMETRIC),
    **dict.fromkeys(("053", "153", "353", "753"), _SYMMETRIC),
    "027": msg("a steep contact angle, for more axial load and less radial"),
    **dict.fromkeys(("292", "502", "007", "067", "097", "008", "056"), None),
}
_NO_INNER_RING = msg("no inner ring, so the shaft must be hardened and ground as its raceway")
_NO_OUTER_RING = msg("no outer ring, so the housing must be hardened and ground as its raceway")
_NEEDS = {
    "tapered-bore": msg("a tapered bore, so it needs a tapered seat, or a sleeve on a thinner shaft"),
    "no-inner-ring": _NO_INNER_RING,
    "no-outer-ring": _NO_OUTER_RING,
    "no-rings": msg("no rings, so the shaft and the housing must be hardened and ground as its raceways"),
}


def _design(row: BearingRow) -> str | None:
    return designs.design_of(number_of(row))


def _features(row: BearingRow) -> designs.Features | None:
    if is_makers(row):
        return _CLOSURES.get(row["variant"])
    is_open_roller = _design(row) in (*designs.RIBS.values(), "007", "056")
    return designs.PLAIN if is_open_roller else designs.features_of(number_of(row))


def _variant_has(row: BearingRow, words: str) -> bool:
    return words in (row["variant"] or "")


def _has_sphered_outside(row: BearingRow) -> bool:
    return row["family"] == "insert-ball" or _variant_has(row, "spherical outside")


def _has_flange(row: BearingRow) -> bool:
    return _variant_has(row, "flanged") or (row["family"] == "tapered-roller" and _design(row) == "067")


def _has_closed_end(row: BearingRow) -> bool:
    """GOST 4060 tells a cup with a flat end by its letters."""
    return _variant_has(row, "closed end") or row["id"].startswith(("НД", "ВК"))


def seat_differences(ours: BearingRow, theirs: BearingRow) -> Iterator[Message]:
    """Why the other does not go on the same shaft and into the same housing as they are."""
    if theirs["mounting"] != ours["mounting"] and theirs["mounting"] in _NEEDS:
        yield _NEEDS[theirs["mounting"]]
    elif theirs["mounting"] != ours["mounting"] and ours["mounting"] == "tapered-bore":
        yield msg("a cylindrical bore, so it does not go on a tapered seat or its sleeve")
    if _variant_has(theirs, "hexagonal") != _variant_has(ours, "hexagonal"):
        yield msg("a bore of a different shape, so it needs a different shaft")
    if _has_closed_end(theirs) and not _has_closed_end(ours):
        yield msg("the shaft cannot pass through its closed end")
    if _has_sphered_outside(theirs) and not _has_sphered_outside(ours):
        yield msg("a spherical outer surface, so it needs a different housing")
    elif _has_sphered_outside(ours) and not _has_sphered_outside(theirs):
        yield msg("no spherical outer surface, so it needs a different housing")
    if _has_flange(theirs) != _has_flange(ours):
        yield (
            msg("a flange on the outer ring, which needs room in the housing")
            if _has_flange(theirs)
            else msg("no flange on the outer ring, so the housing needs a shoulder")
        )
    if abs(theirs["bore"] - ours["bore"]) > _SAME_DIAMETER:
        yield msg("a bore of {size:g} mm, which changes the fit", size=theirs["bore"])
    if abs(theirs["outer_diameter"] - ours["outer_diameter"]) > _SAME_DIAMETER:
        yield msg("an outer diameter of {size:g} mm, which changes the fit", size=theirs["outer_diameter"])
    if (is_makers(ours) or is_makers(theirs)) and theirs["inch_tolerances"] and not ours["inch_tolerances"]:
        yield msg("the plus tolerances of the inch system, which change the fits")


def _mounting(ours: BearingRow, theirs: BearingRow) -> Iterator[Message]:
    if is_unit(ours):
        yield msg("the bearing alone, with no housing")
    if theirs["mounting"] == ours["mounting"]:
        return
    if theirs["mounting"] == "sleeve":
        yield msg("it is clamped to the shaft by its sleeve, which is longer than the bearing")
    elif theirs["mounting"] is None and ours["mounting"] == "sleeve":
        yield msg("no sleeve, so it needs a fit on the shaft and a shoulder")
    elif theirs["mounting"] is None and ours["mounting"] != "tapered-bore":
        yield msg("it has both rings")


def _other_design(ours: BearingRow, theirs: BearingRow) -> Message | None:
    """What its number or its variant says beyond seals, grooves, angles and mounting."""
    design, variant, features = _design(theirs), theirs["variant"], _features(theirs)
    if design in _DESIGNS and not theirs["family"].startswith(("special", "clutch")):
        return None if _DESIGNS[design] is _DESIGNS.get(_design(ours)) else _DESIGNS[design]
    if features is not None and not features & designs.PAIRED:
        return None
    if variant and not variant.startswith("type "):
        return None if variant == ours["variant"] else joined("", (variant,))
    if design and design != _design(ours) and (variant or ours["family"] == theirs["family"]):
        return msg("a special design, GOST type {code}000", code=design.lstrip("0"))
    return None


def _rings(ours: BearingRow, theirs: BearingRow) -> Iterator[Message]:
    """A cone runs only in the cups that are listed with it."""
    if is_makers(ours) and is_makers(theirs) and ours["family"] == theirs["family"] == "tapered-roller":
        (our_cone, our_cup), (cone, cup) = (row["designation"].split("/") for row in (ours, theirs))
        if cup == our_cup:
            yield msg("a different cone in the same cup")
        else:
            yield (
                msg("the same cone in a different cup") if cone == our_cone else msg("change the cone and cup together")
            )


def design_differences(ours: BearingRow, theirs: BearingRow) -> Iterator[Message]:
    is_same_type = ours["family"] == theirs["family"]
    if not is_same_type:
        yield msg("another type: {family}", family=FAMILIES[theirs["family"]].name)
    if theirs["family"].startswith("thrust") and not ours["family"].startswith("thrust"):
        yield msg("it is for axial load")
    our_features, features = _features(ours), _features(theirs)
    had, has = our_features or designs.PLAIN, features or designs.PLAIN
    has_other_closure = had & designs.CLOSURES != has & designs.CLOSURES or _variant_has(ours, "seal") > bool(has | had)
    if features is not None and has_other_closure:
        yield designs.closure_name(has)
    if "groove" in has - had:
        yield msg("a snap-ring groove")
    elif "groove" in had - has:
        yield msg("no snap-ring groove")
    if theirs["contact_angle"] and is_same_type and theirs["contact_angle"] != ours["contact_angle"]:
        yield msg("contact angle {angle:g}°", angle=theirs["contact_angle"])
    elif not theirs["contact_angle"] and had & designs.ANGLES and has & (designs.ANGLES - had):
        yield msg("another contact angle")
    yield from filter(None, (_other_design(ours, theirs), *_mounting(ours, theirs), *_rings(ours, theirs)))
