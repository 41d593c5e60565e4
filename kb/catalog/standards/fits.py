"""Looks up a fit as a drawing writes it, and holds measured sizes against it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from kb.catalog.standards.fit_names import Reading, as_ost, feature_by_case, ost_row, reading_of
from kb.catalog.standards.fit_record import Fit, Measured
from kb.catalog.standards.fit_spelling import FIELD, WrittenFit, size_mm, written_fit
from kb.catalog.standards.iso286 import Feature, Zone, all_zones, check_size, sources
from kb.catalog.standards.zone_words import ZoneWords
from kb.errors import InputError, NotFoundError
from kb.language import Message, joined, msg

if TYPE_CHECKING:
    from kb.units.lengths import Length

# Older tables round the half micron off js and JS.
_ROUNDING_UM = 0.5


def _is_lone_ost_name(written: WrittenFit) -> bool:
    return len(written.names) == 1 and written.feature is None and ost_row(written.names[0]) is not None


def _names_by_feature(written: WrittenFit) -> dict[Feature, str]:
    """Of two names the hole's is first, unless their case says plainly otherwise. OST's names have no case."""
    if _is_lone_ost_name(written):
        return {"hole": written.names[0], "shaft": written.names[0]}
    if len(written.names) < 2:
        return {written.feature or feature_by_case(name): name for name in written.names}
    first, second = written.names
    if ost_row(first) or ost_row(second):
        return {"hole": as_ost(first), "shaft": as_ost(second)}
    is_reversed = (feature_by_case(first), feature_by_case(second)) == ("shaft", "hole")
    return {"hole": second, "shaft": first} if is_reversed else {"hole": first, "shaft": second}


def _readings(written: WrittenFit) -> dict[Feature, Reading]:
    try:
        check_size(written.size_mm)
        found = {
            feature: reading_of(written.size_mm, name, feature) for feature, name in _names_by_feature(written).items()
        }
    except InputError as error:
        error.point_to(FIELD)
        raise
    gaps = [reading for reading in found.values() if reading.zone is None]
    # Half of an old fit is still of use, since the basic hole А and shaft В are not held.
    if gaps and not any(reading.ost_name for reading in found.values()):
        raise NotFoundError(gaps[0].warnings[0], FIELD)
    return found


def _check_printed(written: WrittenFit, zones: Mapping[Feature, Zone]) -> None:
    tabled = [deviation for zone in zones.values() for deviation in (zone.upper_um, zone.lower_um)]
    for printed in written.deviations_um:
        if not any(abs(printed - deviation) <= _ROUNDING_UM for deviation in tabled):
            cause = msg(
                "the deviation {printed:+g} mm is not one of {names} at this size, which are {tabled}; "
                "check the size and the class on the drawing",
                printed=printed / 1000,
                names="/".join(zone.name for zone in zones.values()),
                tabled=joined("; ", map(ZoneWords(in_inches=False).deviations, zones.values())),
            )
            raise InputError(cause, FIELD)


def _measured(measured_mm: float, nominal_mm: float, feature: Feature, stated: Zone | None) -> Measured:
    classes = tuple(zone.name for zone in all_zones(nominal_mm, feature) if zone.excess_um(measured_mm) == 0)
    return Measured(measured_mm, classes, stated.excess_um(measured_mm) if stated else None)


def _written(text: str | None, sizes: Mapping[Feature, float]) -> tuple[WrittenFit, list[Message]]:
    """What the text says; or, with none, the whole size that is nearest to the measured one."""
    if text is not None and not isinstance(text, str):
        raise InputError(msg("must be text"), FIELD)
    written = written_fit(text) if text and text.strip() else None
    if written and (written.names or (sizes and not written.deviations_um)):
        return written, []
    if written or not sizes:
        raise InputError(msg("give a size with its class, as 50 H7/k6; or a measured shaft or hole"), FIELD)
    feature, size = next(iter(sizes.items()))
    nominal = float(max(round(size), 1))
    check_size(nominal, feature)
    note = msg("The nominal size is taken as {size:g} mm. If it is different, give the nominal size too.", size=nominal)
    return WrittenFit(nominal, [], None, []), [note]


def fit(text: str | None = None, *, hole: Length | None = None, shaft: Length | None = None) -> Fit:
    """The limits of ISO 286 for a size to 500 mm with one class or two, and the clearance between them.

    `hole` and `shaft` are measured sizes. Each is held against its class, and gives the classes that it lies in.
    An old OST name, in Cyrillic, gives its nearest class with a warning in `warnings`.

    >>> found = fit("Ø50 H7/k6")
    >>> found.shaft.most_mm, found.character, found.least_clearance.m_as("um")
    (50.018, 'transition', -18.0)
    >>> "k6" in fit(shaft="50.012 mm").measured["shaft"].classes
    True
    """
    given: dict[Feature, Length | None] = {"hole": hole, "shaft": shaft}
    sizes = {feature: size_mm(size, feature) for feature, size in given.items() if size is not None}
    written, notes = _written(text, sizes)
    readings = _readings(written)
    zones = {feature: reading.zone for feature, reading in readings.items() if reading.zone}
    ost_names = {feature: reading.ost_name for feature, reading in readings.items() if reading.ost_name}
    if not ost_names:
        _check_printed(written, zones)
    elif written.deviations_um:
        notes.append(msg("Work to the deviations on the drawing, which are OST's own."))
    if is_lone := _is_lone_ost_name(written) and len(zones) == 2:
        notes.append(msg("An OST name alone may mean a hole or a shaft. Add the word hole or shaft to choose."))
    # A size outside the nearest class may yet be within OST's own limits.
    stated = {feature: zone for feature, zone in zones.items() if feature not in ost_names}
    cited = [source for one in readings.values() for source in one.sources]
    return Fit(
        size_mm=written.size_mm,
        hole=zones.get("hole"),
        shaft=zones.get("shaft"),
        mate=not is_lone,
        ost_names=ost_names,
        measured={one: _measured(size, written.size_mm, one, stated.get(one)) for one, size in sizes.items()},
        sources=tuple(dict.fromkeys([*cited, *(sources() if sizes else ())])),
        notes=tuple(dict.fromkeys([*notes, *(note for one in readings.values() for note in one.notes)])),
        warnings=tuple(text for one in readings.values() for text in one.warnings),
    )
