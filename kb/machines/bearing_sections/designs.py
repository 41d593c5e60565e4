"""The design of a catalogue bearing, as far as its family, variant and GOST design digits tell it."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from kb.catalog.bearings.notes import has_nominal_bore
from kb.catalog.bearings.record import Bearing
from kb.designations.designs import design_of
from kb.designations.families import FAMILIES
from kb.drawing.bearings.design import Design, Detail, Form
from kb.errors import InputError


class _Type(NamedTuple):
    form: Form
    details: tuple[Detail, ...]
    ribs: tuple[int, int]
    is_basic: bool = False


def _type(form: Form, *details: Detail, ribs: tuple[int, int] = (2, 0)) -> _Type:
    return _Type(form, details, ribs)


def _basic(form: Form, *details: Detail) -> _Type:
    """A family's basic form, with those features of a design that a source names."""
    basic = _type(form, *details)._replace(is_basic=True)
    return basic._replace(ribs=(0, 0)) if "unknown ribs" in details else basic


# By family, and then by variant or, failing that, by the design and type digits of the GOST number.
# Digits stand here only where a source describes the type, since a special design's may mean two things, as in 836204
# and 836906. A remark gives the equivalent, or the maker's heading, that tells the design.
_TYPES: Mapping[str, Mapping[str, _Type]] = {
    "deep-groove-ball": {
        "000": _type("deep groove"),
        "open": _type("deep groove"),
        "one shield": _type("deep groove", "shield"),
        "two shields": _type("deep groove", "shields"),
        "one seal": _type("deep groove", "seal"),
        "two seals": _type("deep groove", "seals"),
        "snap-ring groove": _type("deep groove", "groove"),
        "snap-ring groove and one shield": _type("deep groove", "groove", "shield"),
        "two seals and snap-ring groove": _type("deep groove", "groove", "seals"),
        "two seals, on adapter sleeve": _type("deep groove", "seals", "adapter sleeve"),
        "filling slot, full complement": _type("deep groove", "filling slot", "no cage"),
        "fractured outer ring": _type("deep groove", "fracture"),
        "extended symmetric inner ring, triple-lip seals": _type("deep groove", "wide inner ring", "triple-lip seals"),
        "two seals, special design": _basic("deep groove", "seals"),
        "closed, special design": _basic("deep groove", "closed"),
        "170": _basic("deep groove", "groove"),  # 300N
    },
    "self-aligning-ball": {
        "001": _type("self-aligning"),
        "111": _type("self-aligning"),
        "011": _type("self-aligning", "adapter sleeve"),
    },
    "cylindrical-roller": {
        "002": _type("cylindrical", ribs=(0, 2)),
        "012": _type("cylindrical", ribs=(1, 2)),
        "032": _type("cylindrical"),
        "042": _type("cylindrical", ribs=(2, 1)),
        "052": _type("cylindrical", "angle ring"),
        "062": _type("cylindrical", "angle ring", ribs=(2, 1)),
        "092": _type("cylindrical", "loose rib", ribs=(2, 1)),
        "102": _type("cylindrical", "retaining rings", "no cage", ribs=(0, 2)),
        "292": _type("cylindrical"),
        "502": _type("cylindrical", ribs=(0, 2)),
        "182": _type("cylindrical", "two rows", ribs=(0, 2)),
        "282": _type("cylindrical", "two rows", ribs=(0, 2)),
        "162": _type("cylindrical", "two rows"),
        "262": _type("cylindrical", "two rows"),
        "double row, ribless outer ring, full complement": _type("cylindrical", "two rows", "no cage", ribs=(0, 2)),
        "extended ribless outer ring": _type("cylindrical", "wide outer ring", ribs=(0, 2)),
        "single-rib inner ring and loose rib, full complement": _type(
            "cylindrical", "loose rib", "no cage", ribs=(2, 1)
        ),
        "692": _type("cylindrical", ribs=(2, 1)),  # EPK: single-rib inner ring
        "402": _type("cylindrical", "recess", ribs=(0, 2)),  # EPK: locating recess in ribless outer ring
        "672": _type("cylindrical", "wide inner ring"),  # EPK: extended ribless inner ring
        "022": _type("cylindrical", "loose outer rib", ribs=(1, 2)),  # NP
        "612": _basic("cylindrical", "unknown ribs", "no cage"),  # EPK: full complement
    },
    "spherical-roller": {
        "003": _type("spherical roller", "centre rib"),
        "113": _type("spherical roller", "centre rib"),
        "013": _type("spherical roller", "centre rib", "adapter sleeve"),
        "073": _type("spherical roller", "centre rib", "withdrawal sleeve"),
        "053": _type("spherical roller"),
        "153": _type("spherical roller"),
        "353": _basic("spherical roller", "adapter sleeve"),  # CX: K + H
        "753": _basic("spherical roller", "withdrawal sleeve"),  # CX: K + AH
        "093": _basic("spherical roller", "withdrawal sleeve"),  # EPK: on withdrawal sleeve
    },
    "needle-roller": {
        "cage": _type("needle"),
        "no cage": _type("needle", "no cage"),
        "full complement": _type("needle", "no cage"),
        "cage, inserted ribs": _type("needle", "inserted ribs", ribs=(0, 0)),
        "long or needle rollers without rings": _type("needle"),
        "long rollers, no inner ring": _type("needle", "long rollers"),
        "long rollers, ribless outer ring": _type("needle", "long rollers", ribs=(0, 2)),
        "long rollers, single-rib outer ring, full complement": _type("needle", "long rollers", "no cage", ribs=(1, 2)),
        "drawn cup": _type("drawn cup", "no cage"),
        "drawn cup, cage": _type("drawn cup"),
        "drawn cup, no cage": _type("drawn cup", "no cage"),
        "drawn cup, full complement": _type("drawn cup", "no cage"),
        "drawn cup, open ends, with cage": _type("drawn cup"),
        "drawn cup, profiled closed end, full complement": _type("drawn cup", "no cage", "closed end", "profiled end"),
        "drawn cup, rollers with spherical ends": _basic("drawn cup", "spherical ends"),
        "drawn cup, open ends": _basic("drawn cup"),
        "drawn cup, closed end": _basic("drawn cup", "closed end"),
        "094": _basic("drawn cup"),  # CX: thin-walled
    },
    "angular-contact-ball": {
        **dict.fromkeys(("036", "046", "066"), _type("angular contact")),
        "006": _type("magneto"),  # E
        "pressed": _basic("pressed angular", "casing"),  # CX: in housing
    },
    "paired-angular-contact": {
        "matched pair, back to back": _type("matched pair", "back to back"),
        "matched pair, face to face": _type("matched pair", "face to face"),
        "matched pair, in tandem": _type("matched pair", "in tandem"),
    },
    "four-point-ball": {
        "176": _type("four-point"),
        "126": _type("four-point", "three-point"),
        "116": _type("four-point", "split outer ring"),
        "276": _basic("four-point", "unknown contacts"),  # EPK: split inner ring
    },
    "double-row-angular-contact": {
        "056": _type("double-row angular"),
        "086": _type("double-row angular", "split inner ring"),  # 3300D
        "two seals": _type("double-row angular", "seals"),
        "two shields": _type("double-row angular", "shields"),
    },
    "tapered-roller": {
        "007": _type("tapered"),
        "027": _type("tapered", "steep"),
        "067": _type("tapered", "flange"),
    },
    "double-row-tapered": {
        "097": _type("double-row tapered"),
        "flanged outer ring": _type("double-row tapered", "flange"),
        "preset, greased, sealed": _type("double-row tapered", "seals"),
        "outer spacer ring": _type("face-to-face tapered"),
    },
    "thrust-ball": {
        "008": _type("thrust ball"),
        "018": _type("thrust ball", "seating washer"),
        "double direction": _type("double thrust ball"),
        "double direction, on seating washers": _type("double thrust ball", "seating washer"),
        "angular contact, double direction": _type("double angular thrust"),
        "in a casing": _type("thrust ball", "casing"),
    },
    "thrust-roller": {
        "009": _type("thrust cylindrical"),
        "039": _type("thrust spherical"),
        "cylindrical rollers": _type("thrust cylindrical"),
        "cylindrical rollers, double row": _type("thrust cylindrical", "two rows"),
        "tapered rollers": _type("thrust tapered"),
        "tapered rollers, full complement, greased, in casing": _type("thrust tapered", "no cage", "casing"),
        "029": _basic("thrust tapered"),  # CX: tapered roller thrust
        "889": _basic("thrust cylindrical"),  # CX: cylindrical roller thrust
    },
    "insert-ball": {
        "580": _type("insert", "seals"),
        "680": _type("insert", "seals", "adapter sleeve"),
        "hexagonal bore, spherical outside surface, two seals": _type("insert", "seals", "hexagonal bore"),
        "set screw": _type("insert", "seals", "set screw"),
        "set screw, inner ring extended on one side": _type("insert", "seals", "set screw", "one-sided"),
        **dict.fromkeys(
            ("pillow block unit", "square flange unit", "oval flange unit"), _type("insert", "seals", "set screw")
        ),
        "concentric collar": _type("insert", "seals", "collar"),
        "eccentric collar": _type("insert", "seals", "eccentric collar", "one-sided"),
        "symmetric inner ring, eccentric collar": _type("insert", "seals", "eccentric collar"),
        "wide symmetric inner ring, eccentric collar": _type("insert", "seals", "eccentric collar"),
    },
    "clutch-release": {
        "588": _type("thrust ball", "casing"),
        "688": _type("thrust ball", "casing"),
        "986": _type("angular contact", "casing"),
        "520": _basic("deep groove", "seals"),  # HARP: two seals
    },
    # But for 080, by the headings under which CX lists the same numbers.
    "special-ball": {
        "080": _basic("deep groove", "shields"),
        **dict.fromkeys(("520", "690"), _basic("deep groove")),
        **dict.fromkeys(("096", "836"), _basic("angular contact", "casing")),
        "126": _basic("four-point", "three-point"),
        "776": _basic("double-row angular"),
    },
}
_OF_FAMILY: Mapping[str, _Type] = {
    "deep-groove-ball": _basic("deep groove"),
    "self-aligning-ball": _basic("self-aligning"),
    "cylindrical-roller": _basic("cylindrical", "unknown ribs"),
    "spherical-roller": _basic("spherical roller"),
    "needle-roller": _basic("needle", "unknown ribs"),
    "angular-contact-ball": _basic("angular contact"),
    "paired-angular-contact": _basic("angular balls"),  # It may be arranged in any way.
    "four-point-ball": _basic("angular balls"),  # Either ring may be the split one.
    "double-row-angular-contact": _basic("double-row angular"),
    "tapered-roller": _basic("tapered"),
    "double-row-tapered": _basic("double-row tapered"),
    "thrust-ball": _basic("thrust ball"),
    "insert-ball": _basic("insert"),
    "cardan": _type("cardan"),
    "spherical-plain": _type("spherical plain"),
}
# GOST 3189-89, table 6. It is all that is known in a family that has no one form.
_OF_TYPE_DIGIT = {"0": _basic("radial balls"), "6": _basic("angular balls"), "8": _basic("thrust balls")}
# Beyond this width, in depths of its section, a design that is not described may well have more rows than one.
_WIDEST_ROW: Mapping[_Type, tuple[float, _Type]] = {
    _basic("angular contact"): (1.7, _OF_TYPE_DIGIT["6"]),
    _basic("thrust ball"): (2.5, _OF_TYPE_DIGIT["8"]),
}
_MOUNTINGS: Mapping[str | None, tuple[Detail, ...]] = {
    "tapered-bore": ("tapered bore",),
    "no-inner-ring": ("no inner ring",),
    "no-outer-ring": ("no outer ring",),
    "no-rings": ("no inner ring", "no outer ring"),
}
# The letters of GOST 4060 for a drawn cup with a flat end.
_CLOSED_CUPS = ("НД", "ВК")
_TRACK_ROLLER = "LR"
# The e of a contact angle of 20°, midway between those that ordinary and steep tapered bearings are drawn with.
_STEEP_E = 0.55


def _digits(bearing: Bearing) -> str:
    """The design and type digits of its GOST number; for a maker's number, those of its family's usual design."""
    if not bearing.gost:
        is_steep = any(rating.e and rating.e > _STEEP_E for rating in bearing.ratings)
        return {"tapered-roller": "027" if is_steep else "007", "spherical-roller": "053"}.get(bearing.family, "")
    number = code.number if (code := bearing.decoded) else bearing.designation
    series, slash, _ = number.partition("/")
    return design_of(f"{series}00" if slash else number) or ""


def _type_of(bearing: Bearing, breadth: float) -> _Type | None:
    types, digits = _TYPES.get(bearing.family, {}), _digits(bearing)
    known = types.get(bearing.variant or "") or types.get(digits) or _OF_FAMILY.get(bearing.family)
    if known is None:
        return _OF_TYPE_DIGIT.get(digits[-1:]) if FAMILIES[bearing.family].element == "ball" else None
    widest, rows_unknown = _WIDEST_ROW.get(known, (math.inf, known))
    return rows_unknown if breadth > widest else known


def _own_details(bearing: Bearing, known: _Type) -> Iterator[Detail]:
    """Those that its own letters, ring widths, equivalent or note add to its type's."""
    row = bearing.as_dict()
    width, inner, outer = row["width"], row["inner_ring_width"], row["outer_ring_width"]
    yield from _MOUNTINGS.get(bearing.mounting, ())
    if has_nominal_bore(row):
        yield "nominal bore"
    if known.form == "drawn cup" and bearing.designation.startswith(_CLOSED_CUPS):
        yield "closed end"
    if known.form == "deep groove" and outer and outer < width:
        yield "wide inner ring"
    if known.form == "deep groove" and (row["iso"] or "").startswith(_TRACK_ROLLER):
        yield "thick outer ring"
    if known.form == "tapered" and inner and outer and outer > inner:
        yield "wide outer ring"
    if "unknown ribs" in known.details and "angle ring or loose rib" in (row["note"] or ""):
        yield "side ring"


@lru_cache(maxsize=16)  # a life asks for it at every step
def bearing_design(bearing: Bearing) -> Design:
    """Its form is "unknown" where not even its rolling elements and the direction of its load are known."""
    row = bearing.as_dict()
    if bearing.mates:
        raise InputError(bearing.why_unrated or bearing.designation, "bearing")
    outline = Design("unknown", row["bore"], row["outer_diameter"], row["width"])
    if (known := _type_of(bearing, outline.width / outline.depth)) is None:
        return outline
    return outline._replace(
        form=known.form,
        details=frozenset((*known.details, *_own_details(bearing, known))),
        ribs=known.ribs,
        inner_width=row["inner_ring_width"],
        outer_width=row["outer_ring_width"],
        angle=row["contact_angle"],
        is_basic=known.is_basic,
    )
