"""How fast a catalogue bearing may run, by its makers or by GOST 20918-75."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kb.calc.bearing_life import equations as eq
from kb.calc.checks import Caution, cautions
from kb.calc.declare import unrecorded
from kb.catalog.bearings.ratings import Rating
from kb.catalog.bearings.record import Bearing
from kb.catalog.citations import citation
from kb.drawing.bearings.design import Design
from kb.language import Message, msg
from kb.machines.bearing_life.duty import Lubricant, Regime, top_rpm
from kb.machines.bearing_life.factors import life_factors
from kb.machines.bearing_sections.designs import bearing_design
from kb.units.known import UNITS

_STANDARD = "gost-20918-75"
_STEEPEST_DEGREES = 26
_ROW_OF_FAMILY = {
    "deep-groove-ball": "deep-groove-ball",
    "self-aligning-ball": "self-aligning-ball",
    "angular-contact-ball": "angular-contact-ball-upto-26deg",
    "thrust-ball": "thrust-ball-single",
    "cylindrical-roller": "cylindrical-roller",
    "tapered-roller": "tapered-roller-single",
    "double-row-tapered": "tapered-roller-double",
}
_UNLISTED_FORMS = ("double thrust ball", "double angular thrust", "angular balls", "thrust balls", "pressed angular")
_IN: dict[Lubricant, Message] = {"oil": msg("in oil"), "grease": msg("in grease")}


class SpeedLimit(NamedTuple):
    """`parameter` is the standard's mean diameter times speed, in mm·rpm, where the limit follows from that."""

    rpm: float
    lubricant: Lubricant
    source_id: str
    source: str
    parameter: float | None = None

    @property
    def origin(self) -> Message:
        return msg("{source}, {lubricant}", source=self.source, lubricant=_IN[self.lubricant])

    @property
    def warning(self) -> Message:
        figures = {"top": self.rpm, "lubricant": _IN[self.lubricant], "source": self.source}
        if self.parameter:
            return msg("a speed is above {top:.0f} rpm, the limit {lubricant} according to {source}", **figures)
        return msg("a speed is above {top:.0f} rpm, the maker's limit {lubricant} ({source})", **figures)


def by_parameter(bearing: Bearing, parameter: float) -> float:
    """The speed in rpm that a speed parameter allows."""
    row, metres = bearing.as_dict(), UNITS["mm"].factor
    mean = eq.mean_diameter(row["bore"] * metres, row["outer_diameter"] * metres)
    return float(eq.limiting_speed(parameter * eq.MM_RPM.factor, mean)) / UNITS["rpm"].factor


def _makers(rating: Rating | None, lubricant: Lubricant) -> Iterator[SpeedLimit]:
    """An inferred rating is of another version, which may run faster."""
    if rating and rating.basis != "inferred" and (rpm := rating.oil_rpm if lubricant == "oil" else rating.grease_rpm):
        yield SpeedLimit(rpm, lubricant, rating.source_id, rating.source)


def _standards_row(bearing: Bearing, design: Design) -> str | None:
    """The standard's rows are for the usual design of a family, with a cage."""
    if design.form in _UNLISTED_FORMS or design.has("no cage", "two rows"):
        return None
    row = _ROW_OF_FAMILY.get(bearing.family)
    if row == "deep-groove-ball" and design.is_closed:
        return f"{row}-shielded" if design.has("shield", "shields") else f"{row}-sealed"
    is_steep = design.form == "angular contact" and not (design.angle and design.angle <= _STEEPEST_DEGREES)
    return None if is_steep else row


def _standards(bearing: Bearing, design: Design, lubricant: Lubricant) -> Iterator[SpeedLimit]:
    row = life_factors("dm_n").get(_standards_row(bearing, design) or "")
    if row and (parameter := row["high_value"] if lubricant == "oil" else row["value"]):
        with unrecorded():
            rpm = by_parameter(bearing, parameter)
        yield SpeedLimit(rpm, lubricant, _STANDARD, citation(_STANDARD, None), parameter)


def _limit(bearing: Bearing, design: Design, lubricant: Lubricant) -> SpeedLimit | None:
    if own := next(_makers(bearing.rating, lubricant), None):
        return own
    others = (limit for rating in bearing.ratings for limit in _makers(rating, lubricant))
    return min([*others, *_standards(bearing, design, lubricant)], default=None)


def limiting_speed(bearing: Bearing, lubricant: Lubricant | None = None) -> SpeedLimit | None:
    """That of the maker whose ratings are used; or else the lowest of the other makers' and the standard's.

    It is in grease if that is asked for, or if the bearing has a shield or a seal. Otherwise it is in oil;
    where no lubricant is named and no source gives a limit in oil, it is the one in grease.
    """
    design = bearing_design(bearing)
    if design.is_closed or lubricant == "grease":
        return _limit(bearing, design, "grease")
    return _limit(bearing, design, "oil") or (None if lubricant else _limit(bearing, design, "grease"))


def top_speed_allowed(bearing: Bearing, lubricant: Lubricant | None) -> SpeedLimit | None:
    """A speed above the limit in oil is above that in grease too, whether or not a source gives it."""
    return limiting_speed(bearing, lubricant) or _limit(bearing, bearing_design(bearing), "oil")


def too_fast(bearing: Bearing, duty: Sequence[Regime], lubricant: Lubricant | None) -> tuple[Caution, ...]:
    if (limit := top_speed_allowed(bearing, lubricant)) is None:
        return ()
    return cautions((top_rpm(duty) > limit.rpm, limit.warning))


def lubricant_cautions(bearing: Bearing, lubricant: Lubricant | None) -> tuple[Caution, ...]:
    if lubricant is None:
        return ()
    if limiting_speed(bearing, lubricant) is None:
        text = msg("the limiting speed is left out: no source gives one for this bearing with that lubricant")
        return (Caution(text),)
    closed = msg("{name} has a shield or a seal, so its limiting speed in grease is used", name=bearing.designation)
    return cautions((lubricant == "oil" and bearing_design(bearing).is_closed, closed))
