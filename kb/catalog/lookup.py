"""Bearings by designation. The grammar is loaded only for a text that is not a name of the catalogue."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.bearings.maker_rows import is_listed_as_makers, is_maker_number, is_makers, listed_name
from kb.catalog.bearings.record import Bearing, assemble, bearing_of
from kb.catalog.bearings.rows import gost_row
from kb.catalog.bearings.systems import checked_text, chosen_system
from kb.designations.gost import Designation, Part, gost_reading
from kb.errors import NotFoundError, SuspectFigureWarning, quoted
from kb.language import Message, joined, msg
from kb.store.connection import remembered
from kb.store.meanings import described

if TYPE_CHECKING:
    from kb.catalog.bearings.reading_record import Reading
    from kb.catalog.lists.line_outcome import Outcome
    from kb.designations.spelling import System
    from kb.store.rows import BearingRow


class AmbiguousDesignationWarning(UserWarning):
    """A remark on how a designation was read, such as an equivalent that is inferred."""


class AmbiguousDesignationError(NotFoundError):
    """A text that may be more than one bearing. `candidates` are those of them that the catalogue holds."""

    def __init__(self, cause: Message, candidates: tuple[Bearing, ...] = ()) -> None:
        super().__init__(cause, "designation")
        self.candidates = candidates


class NamedBearing(NamedTuple):
    """The one bearing that a text means. `remarks` say how the text was read, and `iso_parts` decode an ISO one."""

    bearing: Bearing
    remarks: tuple[Message, ...] = ()
    iso_parts: tuple[Part, ...] = ()


class Lookup(NamedTuple):
    """What people are shown for a text: its one `bearing`, or the `choices` to pick from.

    A sound GOST designation that we lack has neither, and `suggestions` name the bearings of its size or series.
    """

    bearing: Bearing | None = None
    decoded: Designation | None = None
    notices: tuple[Message, ...] = ()
    iso_parts: tuple[Part, ...] = ()
    choices: tuple[Bearing, ...] = ()
    suggestions: tuple[str, ...] = ()

    @property
    def warnings(self) -> tuple[Message, ...]:
        """Of the text, and of the bearing's figures."""
        return (*self.notices, *(self.bearing.warnings if self.bearing else ()))


def _row_named(text: str) -> BearingRow | None:
    """The row whose name the text is, to the letter, if that is Cyrillic or a number of no other system."""
    if not text.isalnum():
        return None
    if text.isascii():
        from kb.designations.iso_series import series_of

        if not (text.isdigit() and len(text) > 2 and series_of(text) is None) or is_maker_number(text):
            return None
    return gost_row(text)


def _outcome(text: str, system: System | None) -> Outcome:
    from kb.catalog.lists.line_readings import outcome_of

    return outcome_of(text, system, True)


def _unknown(text: str, system: System | None) -> NotFoundError:
    from kb.catalog.lists.matching import suggestions_for

    outcome = _outcome(text, None)
    line = outcome.line
    written = line.mentions[0] if line.mentions else None
    if outcome.near or (outcome.doubts and not outcome.readings):
        parts = [msg("no bearing {text}", text=quoted(text))]
    elif line.size and not written:
        parts = [msg("{text} is a size, not a designation", text=quoted(text))]
    elif system == "iso" or (written and written.gost is None and not outcome.readings):
        parts = [msg("no ISO bearing {text}", text=quoted(text))]
    else:
        parts = [msg("no GOST bearing {text}", text=quoted(text))]
    if outcome.readings:
        other = outcome.readings[0]
        parts.append(msg('give system = "{system}" for the {kind}', system=other.system, kind=described(other.row)))
        return NotFoundError(joined("; ", parts), "designation")
    parts += outcome.doubts
    if written and written.iso and written.iso.series:
        parts.append(msg("in ISO, {number} is {kind}", number=written.iso.base, kind=written.iso.series.name))
    if near := [joined("", (listed_name(row), " (", described(row), ")")) for row in suggestions_for(outcome)]:
        parts.append(msg("the catalogue has these of the same size or series: {bearings}", bearings=joined(", ", near)))
    return NotFoundError(joined("; ", parts), "designation")


def _listing(readings: Sequence[Reading]) -> Message:
    return joined("; ", (joined("", (each.written, " (", described(each.row), ")")) for each in readings))


def _rivals(readings: Sequence[Reading]) -> tuple[Sequence[Reading], Sequence[Reading]] | None:
    """The two meanings of a number, the likelier first. An ISO number that gives no contact angle has several rows."""
    gost, iso = ([each for each in readings if each.system == system] for system in ("gost", "iso"))
    if len(gost) == 1 and iso:
        return (iso, gost) if readings[0].system == "iso" and len(iso) == 1 else (gost, iso)
    return (iso[:1], iso[1:]) if not gost and [each.is_ring for each in iso] == [False, True] else None


def _meaning(readings: Sequence[Reading]) -> Message:
    kind = described(readings[0].row)
    if is_makers(readings[0].row):
        return msg("inch-size {kind}", kind=kind)
    if readings[0].system == "gost":
        return kind
    if readings[0].iso and "tapered bore" in readings[0].iso.features:
        kind = msg("{kind}, with a tapered bore", kind=kind)
    return msg("{kind} (GOST {names})", kind=kind, names=", ".join(each.name for each in readings))


def _two_meanings(text: str, first: Sequence[Reading], second: Sequence[Reading]) -> Message:
    """No system tells an inch ring from the ISO bearing of its digits, but the word "cone" or "cup" does."""
    has_other_system = first[0].system != second[0].system
    return msg(
        '{text} is two bearings. Give system = "{system}" for the {first}, or {way} for the {second}',
        text=text,
        system=first[0].system,
        first=_meaning(first),
        way=f'"{second[0].system}"' if has_other_system else msg('write "{ring}"', ring=second[0].written),
        second=_meaning(second),
    )


def _why_not_one(text: str, outcome: Outcome) -> Message:
    """Names the bearings that a text may be, and says what would settle it."""
    readings, mentions = outcome.readings, outcome.line.mentions
    if len(mentions) == 1 and (rivals := _rivals(readings)):
        choice = _two_meanings(mentions[0].text, *rivals)
    elif len(readings) > 1:
        choice = msg("{text} may be any of these, so name one: {names}", text=quoted(text), names=_listing(readings))
    elif readings[0].is_lead:
        return joined("; ", (msg("no GOST bearing {text}", text=quoted(text)), *outcome.doubts))
    elif text.strip() in (readings[0].written, readings[0].name):
        return joined("; ", outcome.doubts)
    else:
        choice = msg("if you mean {bearing}, give that designation alone", bearing=_listing(readings))
    return joined("; ", (*outcome.doubts, choice))


@remembered
def _read(text: str, system: System | None, rating_source: str | None) -> NamedBearing:
    if (system != "iso" or not text.isascii()) and (row := _row_named(text)):
        return NamedBearing(assemble(row, None, rating_source, asked=text))
    outcome = _outcome(text, system)
    if not outcome.readings:
        raise _unknown(text, system)
    reading = outcome.readings[0]
    if outcome.status != "found":
        raise AmbiguousDesignationError(_why_not_one(text, outcome), tuple(map(bearing_of, outcome.readings)))
    remarks = tuple(joined(": ", (text, remark)) for remark in (*outcome.doubts, *reading.notes))
    return NamedBearing(bearing_of(reading, rating_source), remarks, reading.iso.parts if reading.iso else ())


def read_bearing(text: str | float, system: str | None = None, rating_source: str | None = None) -> NamedBearing:
    """The one bearing that a user's text means. Every lookup and calculation reads a designation here.

    `system`, or else the variable KB_SYSTEM, settles a number that is one bearing in GOST and another in ISO.
    Without it, such a number raises `AmbiguousDesignationError`.
    """
    return _read(checked_text(text), chosen_system(system), rating_source)


def gost_bearing(name: str) -> Bearing:
    """The bearing of a name that comes from our own data, and so is GOST's whatever system the user has chosen."""
    return _read(name, "gost", None).bearing


def listed_bearing(name: str) -> Bearing:
    """The bearing of a name that we suggested, which is GOST's unless only a maker numbers it."""
    return _read(name, "iso" if is_listed_as_makers(name) else "gost", None).bearing


def look_up(text: str, system: str | None = None, rating_source: str | None = None) -> Lookup:
    """As `read_bearing`, for people: it shows the choices, or decodes what we lack, where a program is refused."""
    chosen = chosen_system(system)
    try:
        found, remarks, iso_parts = _read(text, chosen, rating_source)
    except AmbiguousDesignationError as error:
        return Lookup(notices=(joined("", (error.cause,)),), choices=error.candidates)
    except NotFoundError as error:
        if error.field != "designation" or chosen == "iso" or not (lacking := _decoded_only(text, error)):
            raise
        return lacking
    return Lookup(found, found.decoded, remarks, iso_parts)


def _decoded_only(text: str, error: NotFoundError) -> Lookup | None:
    from kb.catalog.lists.matching import suggestions_for

    outcome = _outcome(text, None)
    line, why_no_bearing = outcome.line, outcome.doubts
    written = line.mentions[0].gost if line.mentions and not why_no_bearing else None
    decoded = gost_reading(written.text) if written and not written.unknown else None
    if decoded is None:
        return None
    notice = msg("not in the catalogue, so only its designation is decoded: {cause}", cause=error.cause)
    return Lookup(None, decoded, (notice,), suggestions=tuple(map(listed_name, suggestions_for(outcome))))


@remembered
def _by_catalogue_name(designation: str) -> Bearing | None:
    """The bearing of a Cyrillic name, if it needs no warning. No system changes it, so KB_SYSTEM need not be read."""
    found = read_bearing(designation).bearing if not designation.isascii() and _row_named(designation) else None
    return found if found and not found.warnings else None


def bearing(designation: str | float, system: System | None = None, rating_source: str | None = None) -> Bearing:
    """A bearing by its GOST or its ISO designation.

    A number that is one bearing in GOST and another in ISO raises `AmbiguousDesignationError`, which names both,
    unless `system` or the variable KB_SYSTEM settles it. `rating_source` picks another source's ratings.
    A disputed figure that no other source replaces is left out, and raises `SuspectFigureWarning`.

    >>> found = bearing("6-7316a")
    >>> found, found.iso
    (<Bearing 7316А: tapered-roller, 80×170×42.5 mm>, '30316')
    """
    if system is None and rating_source is None and isinstance(designation, str):
        known = _by_catalogue_name(designation)
        if known is not None:
            return known
    found, remarks, _ = read_bearing(designation, system, rating_source)
    for warning in found.warnings:
        warnings.warn(warning, SuspectFigureWarning, stacklevel=2)
    for remark in remarks:
        warnings.warn(remark, AmbiguousDesignationWarning, stacklevel=2)
    return found
