"""Finds splines by a designation, by readings, or by both."""

from __future__ import annotations

from dataclasses import replace

from kb.catalog.standards.splines.identification import SplineReadings, ranked, splines_to_try
from kb.catalog.standards.splines.record import Part, Spline
from kb.errors import InputError, NotFoundError, not_found, quoted
from kb.language import joined, msg
from kb.units.lengths import Length, millimetres

PARTS: tuple[Part, ...] = ("shaft", "hub")
_MOST_TEETH = 999


def _count(teeth: int | str) -> int:
    text = str(teeth).strip().removesuffix(".0")
    if not (text.isdecimal() and len(text) < 9 and 2 < int(text) <= _MOST_TEETH):
        cause = msg("must be a whole number from 3 to {most}, not {given}", most=_MOST_TEETH, given=quoted(teeth))
        raise InputError(cause, "teeth")
    return int(text)


def _none_fits(readings: SplineReadings) -> NotFoundError:
    parts = [msg("no spline of GOST 1139, GOST 6033, SAE or a power take-off fits these readings, even if worn")]
    if readings.teeth and not splines_to_try(readings):
        parts.append(msg("none has z = {teeth}", teeth=readings.teeth))
    else:
        parts.append(msg("check the count and the units, measure an unworn end, or leave a doubtful reading out"))
    return NotFoundError(joined("; ", parts))


def _held_against(named: list[Spline], readings: SplineReadings) -> list[Spline]:
    if readings.by_letter():
        found = [fitted.spline for fitted in ranked(named, readings)]
    else:
        found = [each for each in named if readings.teeth in (None, each.teeth)]
    if not found:
        names = joined("; ", (each.designation for each in named))
        raise NotFoundError(
            msg("the readings do not match {name}; give them without a designation to identify the spline", name=names)
        )
    return found


def spline(
    designation: str | None = None,
    *,
    teeth: int | str | None = None,
    outer_diameter: Length | None = None,
    inner_diameter: Length | None = None,
    width: Length | None = None,
    part: str | None = None,
) -> list[Spline]:
    """The splines that a designation names or that worn readings fit, the best first. A bare size is in mm.

    `part` is "shaft" or "hub"; without it both are tried. If none fits, `NotFoundError` is raised.

    >>> spline(teeth=8, outer_diameter="47.6 mm", width="7.4 mm")[0]
    <Spline GOST 1139 8×42×48×8>
    >>> spline("d-8x36H7/f7x40x7")[0].limits[0].shaft.most_mm
    35.975
    """
    if part is not None and part not in PARTS:
        raise not_found(msg("part"), str(part), PARTS, "part")
    given = {"outer_diameter": outer_diameter, "inner_diameter": inner_diameter, "width": width}
    outer, inner, across = (None if size is None else millimetres(size, name) for name, size in given.items())
    if outer and inner and inner >= outer:
        raise InputError(msg("must be less than the outer diameter"), "inner_diameter")
    count = None if teeth is None else _count(teeth)
    readings = SplineReadings(count, outer, inner, across, next((each for each in PARTS if each == part), None))
    if designation is not None:
        from kb.catalog.standards.splines.designated import designated  # readings are spared compiling its grammar

        return _held_against(designated(designation), readings)
    if not (count or outer or inner):
        raise InputError(msg("give a designation, or the number of splines and a diameter"))
    found = splines_to_try(readings)
    if readings.by_letter():
        found = [fitted.spline for fitted in ranked(found, readings)]
    if not found:
        raise _none_fits(readings)
    if found[0].part == "hub" and part is None:
        doubt = msg("the readings exceed the sizes of this spline's shaft, so they are taken as readings of its hub")
        found[0] = replace(found[0], warnings=(*found[0].warnings, doubt))
    return found
