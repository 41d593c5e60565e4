"""Two opposed tapered bearings of the catalogue."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple

import numpy as np

from kb.calc import bearing_life as formulas
from kb.calc import common
from kb.calc.bearing_life import equations as eq
from kb.calc.checks import Caution, cautions, plain
from kb.calc.declare import (
    BLANK,
    Cited,
    Inputs,
    NextCase,
    Result,
    Sweep,
    Topic,
    about,
    calculation,
    carried_or_blank,
    formula,
    in_base,
    key,
    one_of,
    output,
    pair_in_base,
    recording_only,
)
from kb.calc.declare.labels import unsigned
from kb.calc.declare.next_cases import carried_parts
from kb.calc.part_names import BEARINGS
from kb.calc.shafts import symbols as shaft
from kb.calc.shapes import OneOrBoth, Pair
from kb.catalog.bearings.record import Bearing
from kb.designations.spelling import System
from kb.drawing.bearings.design import Design
from kb.drawing.bearings.opposed import Seated, opposed_bearings
from kb.drawing.svg import Drawing
from kb.errors import InputError
from kb.language import joined, msg
from kb.machines.bearing_life import guards
from kb.machines.bearing_life.contact import Contact, contact_of
from kb.machines.bearing_life.duty import Regime
from kb.machines.bearing_life.factors import printed_factors, standard_factors
from kb.machines.bearing_life.methods import method_of
from kb.machines.bearing_life.named import RATING_SOURCE, SYSTEM, named_bearing, other_bore
from kb.machines.bearing_life.next_cases import life_of
from kb.machines.bearing_sections.designs import bearing_design
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike, from_base

_WIDE_CUP = msg("the load centre is left out: the rollers are not in the middle of this bearing's extended outer ring")
_HEAVY = msg("a load is above half the dynamic rating; check the loads and their units")


_TYPICAL = Design("tapered", 40, 80, 20)
_BEARINGS = key(
    msg("bearings"), ["7316А", "7317А"], msg("required, unless y is given"), in_example=True, parts=BEARINGS
)
_RADIAL_LOADS = key(eq.RADIAL, ["4.4 kN", "42.2 kN"], msg("on each bearing"), "not negative", parts=BEARINGS)
_AXIAL_FORCE = key(eq.SHAFT_FORCE, "33 kN", msg("a positive force loads the second bearing"))


class TaperedPair(Result):
    """A value for each bearing. Bearings that are known only by their Y have only their axial loads."""

    bearings: tuple[Bearing, ...] = ()
    y: Annotated[tuple[Number, ...], output(eq.Y_ABOVE, BEARINGS)] = ()
    load_centre_offsets: Annotated[tuple[Quantity | None, ...], output(eq.OFFSET, BEARINGS)] = ()
    axial_loads: Annotated[tuple[Quantity, Quantity], output(eq.AXIAL, BEARINGS)]


class _Seat(NamedTuple):
    bearing: Bearing
    y: Number
    offset: Quantity | None
    warnings: list[Caution]


def _seat(given: Bearing | str, system: System | None, rating_source: str | None) -> _Seat:
    bearing, warnings = named_bearing(given, "bearings", system, rating_source)
    angle, printed, inference, _ = contact_of(bearing) if bearing.family == "tapered-roller" else Contact()
    if angle is None and bearing.family == "tapered-roller" and bearing.why_unrated:
        raise InputError(bearing.why_unrated, "bearings")  # its angle goes with the design that is rated
    if angle is None:
        cause = msg(
            "{name} is not a tapered bearing with a known angle; choose another, or use tapered-pair with the "
            "factor y instead of bearings",
            name=bearing.designation,
        )
        raise InputError(joined(". ", (cause, *warnings)), "bearings")
    with recording_only(eq.Y_ABOVE):
        method = method_of(bearing)
        factors = printed_factors(method, printed) if printed else standard_factors(method, angle)
    offset = None
    if bearing_design(bearing).has("wide outer ring"):
        warnings.append(Caution(_WIDE_CUP).of(bearing.designation))
    else:
        offset = formulas.load_centre_offset(bearing.bore, bearing.outer_diameter, bearing.width, angle)
    if inference:
        warnings.append(Caution(inference).of(bearing.designation))
    return _Seat(bearing, plain(np.asarray(factors.dynamic.y, float)), offset, warnings)


def _load_cautions(bearing: Bearing, radial: QuantityLike, axial: Quantity) -> tuple[Caution, ...]:
    if (rating := bearing.dynamic_rating) is None:
        return ()
    is_heavy = np.maximum(in_base(radial), in_base(axial)) > formulas.HEAVIEST_LOAD * in_base(rating)
    return (*guards.light_loads([Regime(radial_load=radial)], rating), *cautions((is_heavy, _HEAVY)))


@formula
def tapered_pair(
    bearings: Annotated[Pair[Bearing | str] | Sequence[Bearing | str], _BEARINGS],
    radial_loads: Annotated[Pair[QuantityLike] | Sequence[QuantityLike], _RADIAL_LOADS],
    axial_force: Annotated[QuantityLike, _AXIAL_FORCE],
    system: Annotated[System | None, SYSTEM] = None,
    rating_source: Annotated[str | None, RATING_SOURCE] = None,
) -> TaperedPair:
    """The axial loads on two bearings. A positive `axial_force` presses on the second.

    Y is that of the maker whose ratings are used, where it prints one; `rating_source` picks the maker.

    >>> [round(load.m_as("kN"), 2) for load in tapered_pair(["7316А"] * 2, ["4 kN", "20 kN"], "9 kN").axial_loads]
    [1.15, 10.15]
    """
    seats = []
    for place, bearing in zip(BEARINGS, bearings, strict=True):
        with about(place):
            seats.append(_seat(bearing, system, rating_source))
    factors, offsets = tuple(seat.y for seat in seats), tuple(seat.offset for seat in seats)
    loads = formulas.tapered_pair(radial_loads, factors, axial_force)
    warnings = [warning for seat in seats for warning in seat.warnings]
    for place, seat, radial, axial in zip(BEARINGS, seats, radial_loads, loads, strict=True):
        warnings += [caution.of(place) for caution in _load_cautions(seat.bearing, radial, axial)]
    return TaperedPair(
        bearings=tuple(seat.bearing for seat in seats),
        y=factors,
        load_centre_offsets=offsets if any(offsets) else (),
        axial_loads=loads,
        warnings=tuple(warnings),
    )


def _sketch(found: TaperedPair, system: str, radial_loads: Pair[Quantity], axial_force: Quantity) -> Drawing:
    designs = [bearing_design(one) for one in found.bearings] or [_TYPICAL] * 2
    names = [joined(": ", (place, one.designation)) for place, one in zip(BEARINGS, found.bearings, strict=False)]
    first, second = (
        Seated(
            design, name, unsigned(eq.RADIAL._replace(text=f"F_r{n}"), radial, system), unsigned(symbol, axial, system)
        )
        for n, design, name, radial, symbol, axial in zip(
            "12",
            designs,
            names or BEARINGS,
            radial_loads,
            (eq.FIRST_AXIAL, eq.SECOND_AXIAL),
            found.axial_loads,
            strict=True,
        )
    )
    mounting = msg(
        "The bearings are drawn face to face. Back to back, the same loads hold for a force that acts the other way."
    )
    scale = msg("Their outlines are to scale; the shaft and the proportions inside are only typical.")
    caption = joined(" ", (mounting, scale if found.bearings else msg("All proportions are only typical.")))
    force = unsigned(eq.SHAFT_FORCE, axial_force, system)
    return Drawing(caption, opposed_bearings(first, second, force, axial_force.magnitude >= 0, caption))


def _cited(found: TaperedPair) -> Iterator[Cited]:
    return (Cited(one.rating.source_id, msg("Data of the bearings")) for one in found.bearings if one.rating)


_BORES = key(
    shaft.DIAMETER._replace(label=msg("shaft diameter")),
    ["45 mm", "45 mm"],
    msg("nominal; the bearing's bore is checked against it"),
    "positive",
    parts=BEARINGS,
    one_at_a_time=True,
)
_SPEED = key(common.SPEED, "1500 rpm", msg("used only for their lives, in the next step"), "positive")


def _next_cases(found: TaperedPair, given: Inputs) -> Iterator[NextCase]:
    """The life of each bearing, under its radial load and its share of the thrust."""
    for place, (label, axial) in enumerate(zip(BEARINGS, found.axial_loads, strict=True)):
        radial = carried_parts(given, place, "radial_loads")["radial_loads"]
        duty = [{"radial_load": radial, "axial_load": axial, **carried_or_blank(given, "speed")}]
        bore = {"bore": carried_parts(given, place, "bores").get("bores")}
        unnamed = NextCase("bearing-life", label, {"bearing": BLANK, "duty": duty})
        for life in life_of(found.bearings[place], duty, label) if found.bearings else [unnamed]:
            yield life._replace(case={**life.case, **bore})


@calculation(
    "tapered-pair",
    msg("Axial loads of two tapered bearings"),
    Topic.BEARINGS,
    rank=20,
    sweep=Sweep("axial_force", "axial_loads"),
    sketch=_sketch,
    cites=_cited,
    next_cases=_next_cases,
)
def opposed_tapered_bearings(
    *,
    bearings: Annotated[Pair[Bearing | str] | Sequence[Bearing | str] | None, _BEARINGS] = None,
    system: Annotated[System | None, SYSTEM] = None,
    rating_source: Annotated[str | None, RATING_SOURCE] = None,
    y: Annotated[
        OneOrBoth[NumberLike] | None,
        key(eq.Y_ABOVE, [1.74, 1.74], msg("of each bearing, for Fa/Fr > e"), "positive", parts=BEARINGS),
    ] = None,
    radial_loads: Annotated[Pair[QuantityLike] | Sequence[QuantityLike], _RADIAL_LOADS],
    axial_force: Annotated[QuantityLike, _AXIAL_FORCE],
    bores: Annotated[OneOrBoth[QuantityLike] | None, _BORES] = None,
    speed: Annotated[QuantityLike | None, _SPEED] = None,
) -> TaperedPair:
    """As `tapered_pair`, for bearings that are either named or known by their Y.

    >>> found = opposed_tapered_bearings(y=2, radial_loads=["4 kN", "8 kN"], axial_force="5 kN")
    >>> [round(load.m_as("kN"), 1) for load in found.axial_loads]
    [1.0, 6.0]
    """
    one_of(bearings=bearings, y=y)
    if bearings is not None:
        found = tapered_pair(bearings, radial_loads, axial_force, system, rating_source)
        seated = zip(found.bearings, pair_in_base(bores), strict=True) if found.bearings and bores is not None else ()
        misfits = [caution for bearing, bore in seated for caution in other_bore(bearing, from_base(bore, k.LENGTH))]
        return replace(found, warnings=tuple(dict.fromkeys((*found.warnings, *misfits))))
    if y is None:
        raise InputError(msg("are required, unless y is given"), "bearings")
    return TaperedPair(axial_loads=formulas.tapered_pair(radial_loads, y, axial_force))
