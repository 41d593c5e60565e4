"""Which bearings a line of a parts list means."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.bearings import readings as catalogue
from kb.catalog.bearings.maker_rows import as_bearing_row, is_makers, listed_name, maker_row
from kb.catalog.bearings.notes import has_nominal_bore
from kb.catalog.bearings.record import Bearing, bearing_of
from kb.catalog.bearings.relatives import first_rated
from kb.catalog.bearings.rows import gost_row, has_rated_version, number_of, rows_numbered
from kb.catalog.bearings.sizes import has_size, is_common, is_only_near, rows_of_size
from kb.catalog.bearings.systems import checked_text, chosen_system
from kb.catalog.lists.line_outcome import Outcome, Status
from kb.catalog.lists.line_readings import is_designation, outcome_of, seal_of
from kb.catalog.lists.narrowing import has_listed_size
from kb.designations.designs import RARE, design_of
from kb.designations.families import FAMILIES
from kb.designations.lines import Line
from kb.designations.sizes import Size, TypedSize, sizes_among
from kb.designations.spelling import System
from kb.language import Message, msg
from kb.store.meanings import CALIPER, described

if TYPE_CHECKING:
    from kb.catalog.standards.seals import Seal
    from kb.store.rows import BearingRow

SUGGESTED = 5


class Match(NamedTuple):
    """What a text means. `candidates` come best first; `suggestions` name those of an unknown one's size or series.

    A line that names a lip seal has no candidates, but a `seal`.
    """

    text: str
    status: Status
    candidates: tuple[Bearing, ...]
    warnings: tuple[Message, ...]
    suggestions: tuple[str, ...]
    seal: Seal | None = None


def _of_size(size: Size | None) -> list[BearingRow]:
    """Those that have it exactly, and the common ones, come first."""
    if size is None:
        return []
    typed = TypedSize((size,), None)
    return sorted(rows_of_size(typed, CALIPER), key=lambda row: is_only_near(row, typed) and not is_common(row))


def _implied_by(base: str) -> list[BearingRow]:
    """A drawn cup's number is its bore and width, and a housed unit's that of its insert."""
    unit = re.fullmatch(r"UC[A-Z]+(\d{3})", base)
    base = f"UC{unit[1]}" if unit else base
    if maker := maker_row(base):
        return [(gost_row(maker["gost"]) if maker["gost"] else None) or as_bearing_row(maker)]
    return catalogue.drawn_cups(base)


def _near(line: Line) -> Iterator[BearingRow]:
    yield from _of_size(line.size)
    for code in (mention.iso for mention in line.mentions[:2]):
        yield from _implied_by(code.base) if code and (not code.base.isdigit() or code.base.startswith("213")) else ()
    for mention in filter(is_designation, line.mentions[:2]):
        listed = catalogue.rows_of_base(mention.iso.base) if mention.iso and mention.iso.series else []
        if mention.gost and listed and design_of(mention.gost.number) not in RARE:
            yield from filter(None, [gost_row(mention.gost.number)])
        yield from (row for row, _ in listed)
        if mention.gost and not listed:
            yield from catalogue.same_size_code(mention.gost.number)
        if mention.gost and not mention.iso:
            yield from (row for row, _ in catalogue.rows_of_base(mention.gost.number))
        if mention.iso and mention.iso.series:
            yield from filter(None, catalogue.neighbours(mention.iso.base, "iso"))
        elif mention.gost:
            yield from filter(None, catalogue.neighbours(mention.gost.number, "gost"))


def suggestions_for(outcome: Outcome) -> list[BearingRow]:
    """Bearings of the size or the series of a line that names none of ours."""
    return list({row["id"]: row for row in (*outcome.near, *_near(outcome.line))}.values())[:SUGGESTED]


def _doubled(row: BearingRow) -> list[BearingRow]:
    """The pairs and two-row bearings of a row's type and diameters."""
    kind = FAMILIES[row["family"]].type_digit
    alike = _of_size(Size(row["bore"], row["outer_diameter"], None))
    alike = [each for each in alike if FAMILIES[each["family"]].type_digit == kind and each["width"] > row["width"]]
    return [each for each in alike if FAMILIES[each["family"]].rows == 2 or "double" in (each["variant"] or "")]


def _suggested(outcome: Outcome) -> list[BearingRow]:
    """A line whose sizes are not its number's gets the bearings of those sizes; one that says "double", those."""
    if not outcome.readings:
        return suggestions_for(outcome)
    if not outcome.is_open:
        return []
    claims = next(
        (each for each in outcome.line.descriptions if each.is_pair or each.has_two_rows or each.is_two_way), None
    )
    if claims:
        doubled = _doubled(outcome.readings[0].row)
        return sorted(doubled, key=lambda row: row["family"].startswith("paired") != claims.is_pair)[:SUGGESTED]
    other = (size for size in sizes_among(outcome.line.lengths) if not has_listed_size(outcome.readings[0].row, size))
    return _of_size(next(other, None))[:SUGGESTED]


def _rated_relative(found: Bearing) -> tuple[Message, ...]:
    """A list shows no relatives, so an unrated bearing names a rated one of its type and sizes: its namesake first."""
    ours = found.as_dict()
    if ours["dynamic_rating"] is not None:
        return ()
    if found.why_unrated:
        return (found.why_unrated,)
    size = Size(ours["bore"], ours["outer_diameter"], ours["width"])
    namesakes = rows_numbered(number_of(ours)) if found.gost else []
    rated = [row["id"] for row in namesakes if row["dynamic_rating"] and has_size(row, size)]
    if has_rated_version(ours["id"]):
        rated.append(f"{ours['id']}А")
    if not rated and (alike := first_rated(ours["family"], ours["bore"], ours["outer_diameter"], ours["width"])):
        rated = [listed_name(alike)]
    return tuple(msg("no source rates {name}, but {other} is rated", name=found.written, other=o) for o in rated[:1])


def _warnings(outcome: Outcome) -> Iterator[Message]:
    yield from outcome.doubts
    if len(outcome.readings) > 1:
        for reading in outcome.readings:
            name, kind = reading.name, described(reading.row)
            if is_makers(reading.row):
                yield msg("as a maker's number it is {name}: {kind}", name=name, kind=kind)
            elif reading.system == "iso":
                yield msg("as an ISO number it is GOST {name}: {kind}", name=name, kind=kind)
            else:
                yield msg("as a GOST number it is {name}: {kind}", name=name, kind=kind)
    for reading in outcome.readings[:1]:
        yield from reading.notes
        if has_nominal_bore(reading.row):
            yield msg(
                "the bore of {name} is nominal; the shaft diameter is smaller, and is not in our data",
                name=reading.name,
            )


def _in_the_other_system(text: str) -> Iterator[Message]:
    """Help for a line that names nothing in the system asked for."""
    for reading in outcome_of(text).readings[:1]:
        values = {"name": reading.name, "kind": described(reading.row)}
        if reading.system == "gost":
            yield msg("the catalogue has no such ISO number, but as a GOST number it is {name}: {kind}", **values)
        elif is_makers(reading.row):
            yield msg("the catalogue has no such GOST number, but as a maker's number it is {name}: {kind}", **values)
        else:
            yield msg("the catalogue has no such GOST number, but as an ISO number it is GOST {name}: {kind}", **values)


def match_bearing(text: str | float, system: System | None = None) -> Match:
    """The bearings that a line of a parts list means, in either system, with its brands, brackets and words.

    The status is "found", "ambiguous", "unknown" or "seal". `system` settles the numbers that could be either's.

    >>> [match_bearing(text).status for text in ("SKF 6205-2RS", "32208", "32208 (NU 208)", "болт М10")]
    ['found', 'ambiguous', 'found', 'unknown']
    """
    system, written = chosen_system(system), checked_text(text)
    if seal := seal_of(written):
        return Match(written, "seal", (), seal.warnings, (), seal)
    return match_of(written, outcome_of(written, system), system)


def match_of(written: str, outcome: Outcome, system: System | None) -> Match:
    candidates, status = tuple(map(bearing_of, outcome.readings)), outcome.status
    near = tuple(map(listed_name, _suggested(outcome)))
    warnings = (*_warnings(outcome), *(candidates[0].warnings if candidates else ()))
    if system and not candidates:
        warnings += tuple(_in_the_other_system(written))
    if status == "found":
        warnings += _rated_relative(candidates[0])
    return Match(written, status, candidates, warnings, near)
