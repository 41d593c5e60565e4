"""What a name on a drawing stands for: a class of ISO 286, an old OST fit, or a bearing's ring."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.citations import citation
from kb.catalog.records import in_range, select
from kb.catalog.standards.iso286 import Feature, Zone, is_weakly_sourced, limits, sources
from kb.errors import NotFoundError, quoted
from kb.language import Message, joined, msg, term
from kb.store.connection import remembered

if TYPE_CHECKING:
    from kb.store.rows import OstFitRow

# Small н and т are left out: each may stand for either of two classes.
_TO_LATIN = str.maketrans("АВСЕНКМРТХУасекмрху", "ABCEHKMPTXYacekmpxy")
_TO_CYRILLIC = str.maketrans("ABCHTXa", "АВСНТХа")
# OST has these names too, so in Cyrillic they are not taken for the ISO classes that they look like.
_OST_CLASSES = {"А": "123456789", "В": "123456789", "С": "12345", "Х": "12345", "Н": "12", "Т": "12"}


class Reading(NamedTuple):
    """The zone of a name, or None where none is held. With `ost_name` it is only near that name's limits."""

    zone: Zone | None
    sources: Sequence[Message] = ()
    warnings: Sequence[Message] = ()
    notes: Sequence[Message] = ()
    ost_name: str | None = None


@remembered
def _ost_rows() -> dict[str, OstFitRow]:
    return {name: row for row in select("ost_fits") for name in (row["name"], row["bearing_name"]) if name}


def ost_row(name: str) -> OstFitRow | None:
    """The row of a name that is written in Cyrillic."""
    return None if name.isascii() else _ost_rows().get(name.capitalize().translate(_TO_CYRILLIC))


def _is_like_ost(name: str) -> bool:
    return name[0] in _OST_CLASSES and name[1:].removesuffix("а") in ("", *_OST_CLASSES[name[0]])


def as_ost(name: str) -> str:
    """A name beside an OST one, with its Latin look-alikes made Cyrillic if it may be OST's too."""
    cyrillic = name.translate(_TO_CYRILLIC)
    return cyrillic if _is_like_ost(cyrillic) else name


def _unknown_ost(name: str) -> Message:
    return msg(
        "{name} is not among the OST names that we have, which are {held}; if a class of ISO 286 is meant, type it "
        "in Latin letters",
        name=quoted(name),
        held=", ".join(row["name"] for row in select("ost_fits")),
    )


def _iso_reading(size_mm: float, name: str) -> Reading:
    zone = limits(size_mm, name)
    weak = msg("The deviation of {name} rests on two transcriptions; no printed table was seen.", name=name)
    return Reading(zone, sources(), notes=[weak] * is_weakly_sourced(zone))


def _ost_reading(size_mm: float, row: OstFitRow, feature: Feature) -> Reading:
    first, second = (
        (row["hole_class"], row["other_hole_class"])
        if feature == "hole"
        else (row["shaft_class"], row["other_shaft_class"])
    )
    if first is None:
        gap = msg("we have no ISO class for OST {name} as a {feature}", name=row["name"], feature=term(feature))
        return Reading(None, warnings=[gap])
    near = msg(
        "OST {name} is only approximately {classes}; we do not have its own limits",
        name=row["name"],
        classes=joined(msg(" or "), filter(None, (first, second))),
    )
    weak = msg("The class for OST {name} was restored from garbled text.", name=row["name"])
    found = _iso_reading(size_mm, first)
    cited = [citation(row["source"], row["page"]), *found.sources]
    return Reading(found.zone, cited, [near], [weak] * (row["evidence"] == "weak"), row["name"])


def _ring_reading(size_mm: float, accuracy: str, feature: Feature) -> Reading:
    """GOST 3325 writes a bearing's bore as L and its outside as l, with its accuracy class."""
    letter, size = ("L", "bore") if feature == "hole" else ("l", "outer_diameter")
    rows = select("bearing_tolerances", design="radial", accuracy="normal" if accuracy == "0" else accuracy, size=size)
    if (row := in_range(rows, size_mm)) is None:
        cause = msg("we have no limits for the bearing ring {name} of this size", name=letter + accuracy)
        raise NotFoundError(cause)
    zone = Zone(letter + accuracy, size_mm, row["upper"], row["lower"])
    note = msg(
        "{name} is the ring of a radial bearing. For a tapered or a thrust one, calculate bearing-seats.",
        name=zone.name,
    )
    return Reading(zone, [citation(row["source"], row["page"])], notes=[note])


def feature_by_case(name: str) -> Feature:
    """GOST 25347-82 writes the hole JS as Js, so the first letter decides."""
    return "hole" if name[0].isupper() else "shaft"


def reading_of(size_mm: float, name: str, feature: Feature) -> Reading:
    """The zone that a name gives a hole or a shaft, whichever case it is written in."""
    if row := ost_row(name):
        return _ost_reading(size_mm, row, feature)
    latin = name.translate(_TO_LATIN)
    if not latin.isascii() or _is_like_ost(name):
        return Reading(None, warnings=[_unknown_ost(name)])
    if latin[0] in "Ll" and latin[1:].isdigit():
        return _ring_reading(size_mm, latin[1:], feature)
    meant = latin.upper() if feature == "hole" else latin.lower()
    found, warnings = _iso_reading(size_mm, meant if latin[-1].isdigit() else latin), []
    if feature_by_case(name) != feature:
        warnings.append(msg("{name} is read as the {feature} {meant}", name=name, feature=term(feature), meant=meant))
    if latin[-1] in "1234" and _is_like_ost(name.translate(_TO_CYRILLIC)):
        warnings.append(msg("{name} is read as a class of ISO 286; type an old OST name in Cyrillic", name=name))
    return found._replace(warnings=warnings)
