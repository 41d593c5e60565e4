"""What the turner is told of a bearing's two seats: the figures, and the drawings."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from kb.calc.bearing_life.equations import DYNAMIC_RATING
from kb.calc.declare import Cited, Result, Symbol, output
from kb.catalog.bearings.record import Bearing
from kb.catalog.bearings.seats_record import FIT_LABELS, SEAT_LABELS, Part, Seat, Seats, roughness_text
from kb.catalog.standards.zone_words import ZoneWords
from kb.drawing import zones
from kb.drawing.svg import Drawing
from kb.language import Message, joined, msg, msg_in
from kb.machines.tolerance_zones import NamedZone, zones_drawing
from kb.units import kinds
from kb.units.known import UNITS
from kb.units.quantities import Quantity


def in_microns(text: str, label: Message) -> Symbol:
    return Symbol(text, kinds.FINE_LENGTH, label, own_unit=UNITS["um"])


# Enough for half a micron of 400 mm.
SIZE_DIGITS = 7
DUTY_NAMES = {
    "light": msg_in("duty", "light"),
    "normal": msg_in("duty", "normal"),
    "heavy": msg_in("duty", "heavy"),
    "shock": msg_in("duty", "heavy shocks"),
}
LOAD_RATIO = Symbol("P/C", kinds.NUMBER, msg("load over the dynamic rating"))
_ENDS = (msg_in("limit", "least"), msg_in("limit", "greatest"))
_SHAFT_LIMITS = Symbol("d", kinds.LENGTH, msg("diameter of the shaft seat"), digits=SIZE_DIGITS)
_HOUSING_LIMITS = Symbol("D", kinds.LENGTH, msg("diameter of the housing seat"), digits=SIZE_DIGITS)
_SHAFT_FIT = in_microns("N_d", msg("interference on the shaft; a clearance if negative"))
_HOUSING_FIT = in_microns("N_D", msg("interference in the housing; a clearance if negative"))
SEAT_NAMES = {"shaft": msg("shaft seat"), "housing": msg("housing seat")}
_SEATS = tuple(SEAT_NAMES.values())
_ROUGHNESS = in_microns("Ra", msg("greatest roughness after grinding"))
_CYLINDRICITY = in_microns("t₁", msg("cylindricity, on the radius"))
_SQUARENESS = in_microns("t₂", msg("perpendicularity of the shoulder"))
_EXCESS = in_microns("Δ", msg("amount by which the measured size is out of limits; negative if undersize"))

Ends = tuple[Quantity, Quantity]
OfEachSeat = tuple[Quantity | None, Quantity | None]


class BearingSeats(Result):
    """Limits and interferences are (least, greatest), and the finish is (shaft, housing)."""

    bearing: Bearing
    seats: Seats
    measured_mm: Mapping[Part, float]
    dynamic_rating: Annotated[Quantity | None, DYNAMIC_RATING]
    load_ratio: Annotated[float | None, LOAD_RATIO]
    duty: Annotated[str | None, output(msg_in("seats", "duty"), names=DUTY_NAMES)]
    shaft_class: Annotated[str | None, output(msg("class of the shaft seat"))] = None
    housing_class: Annotated[str | None, output(msg("class of the housing seat"))] = None
    shaft_verdict: Annotated[str | None, output(msg("verdict on the measured shaft"))] = None
    housing_verdict: Annotated[str | None, output(msg("verdict on the measured housing"))] = None
    advice: Annotated[str | None, output(msg("advice"))] = None
    shaft_limits: Annotated[Ends | None, output(_SHAFT_LIMITS, _ENDS)] = None
    housing_limits: Annotated[Ends | None, output(_HOUSING_LIMITS, _ENDS)] = None
    shaft_interference: Annotated[Ends | None, output(_SHAFT_FIT, _ENDS)] = None
    housing_interference: Annotated[Ends | None, output(_HOUSING_FIT, _ENDS)] = None
    roughness: Annotated[OfEachSeat | None, output(_ROUGHNESS, _SEATS)] = None
    cylindricity: Annotated[OfEachSeat | None, output(_CYLINDRICITY, _SEATS)] = None
    squareness: Annotated[OfEachSeat | None, output(_SQUARENESS, _SEATS)] = None
    excess: Annotated[OfEachSeat | None, output(_EXCESS, _SEATS)] = None


def _seat_drawing(seat: Seat, bearing: str, words: ZoneWords) -> Drawing:
    surface, shoulder = [], None
    if finish := seat.finish:
        surface = [roughness_text(finish.roughness)] if finish.roughness else []
        surface.append(msg("cylindricity {amount}", amount=words.small(finish.cylindricity)))
        shoulder = (
            msg("perpendicularity {amount}", amount=words.small(finish.squareness)) if finish.squareness else None
        )
    caption = msg("{seat} for {bearing}; not to scale", seat=SEAT_LABELS[seat.part], bearing=bearing)
    size = (words.callout(seat.zone), words.deviations(seat.zone), words.limits(seat.zone))
    return Drawing(caption, zones.seat(seat.part == "shaft", size, surface, shoulder, caption))


def _fit_drawing(seat: Seat, measured_mm: float | None, system: str) -> Drawing:
    caption = SEAT_LABELS[seat.part]
    if clearances := seat.clearances_um:
        caption = joined(": ", (FIT_LABELS[seat.part], ZoneWords.of(system).fit(*clearances)))
    is_shaft = seat.part == "shaft"
    own = NamedZone(joined(" ", (msg("Shaft") if is_shaft else msg("Housing"), seat.zone.name)), seat.zone, measured_mm)
    ring = NamedZone(msg("Inner ring") if is_shaft else msg("Outer ring"), seat.ring) if seat.ring else None
    return zones_drawing(ring, own, caption, system) if is_shaft else zones_drawing(own, ring, caption, system)


def sketch(found: BearingSeats, system: str) -> Iterator[Drawing]:
    yield from (_seat_drawing(seat, found.bearing.written, ZoneWords.of(system)) for seat in found.seats.held)
    yield from (_fit_drawing(seat, found.measured_mm.get(seat.part), system) for seat in found.seats.held)


def cited(found: BearingSeats) -> Iterator[Cited]:
    for seat in found.seats.held:
        yield Cited(seat.source_id, msg("Advice on seats"))
        if seat.zone.name:
            yield from (Cited("gb-1800", msg("Fundamental deviations")), Cited("nsk-e1102", msg("Standard tolerances")))
            if seat.ring:
                yield Cited("gost-520-2011", msg("Tolerances of the rings"))
    if (
        found.dynamic_rating is not None
        and found.dynamic_rating == found.bearing.dynamic_rating
        and found.bearing.rating
    ):
        yield Cited(found.bearing.rating.source_id, msg("Load ratings"))
