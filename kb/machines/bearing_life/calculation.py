"""The kind of case that rates one bearing, lists those that meet a duty, or does both."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NamedTuple

import numpy as np

from kb.calc.bearing_life import equations as eq
from kb.calc.checks import Caution, cautions, require, whole_time
from kb.calc.declare import (
    BLANK,
    Check,
    Cited,
    Inputs,
    NextCase,
    Result,
    Shown,
    Sweep,
    Together,
    Topic,
    about,
    calculation,
    in_base,
    is_recording,
    key,
    listed,
    one_of,
)
from kb.calc.declare.mixing import Mixed
from kb.catalog.bearings.record import Bearing
from kb.catalog.bearings.selection import bearings
from kb.designations.spelling import System
from kb.language import joined, msg
from kb.machines.bearing_life import bearing_life, named_life
from kb.machines.bearing_life.contact import CONTACT_ANGLE
from kb.machines.bearing_life.described import Description, described_life, rating_from_c90
from kb.machines.bearing_life.duty import DUTY, RATIO, Regime, Service, with_speeds
from kb.machines.bearing_life.factors import MakersFactors
from kb.machines.bearing_life.mixed import BY_DESIGN, NamedBearing, mixed_lives
from kb.machines.bearing_life.named import BEARING, RATING_SOURCE, SYSTEM, named_bearing, other_bore
from kb.machines.bearing_life.next_cases import heaviest_load, seats_of
from kb.machines.bearing_life.rated import FAMILY, BearingLife
from kb.machines.bearing_sections.drawing import bearing_drawing
from kb.machines.bearing_selection import Selection, candidate_life, select_bearings
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike

_OF_ONE_REGIME = msg("of a single regime, in place of the duty; default 0")
_THE_MOST = msg("upper limit for the bearings to select")


class Space(NamedTuple):
    """The room that there is for the bearings to list."""

    bore: Annotated[
        QuantityLike | None,
        key(
            eq.BORE,
            "80 mm",
            msg("of the bearings to select; a named bearing is checked against it"),
            in_example=True,
            one_at_a_time=True,
        ),
    ] = None
    max_outer_diameter: Annotated[
        QuantityLike | None, key(eq.OUTER_DIAMETER, "170 mm", _THE_MOST, one_at_a_time=True)
    ] = None
    max_width: Annotated[QuantityLike | None, key(eq.WIDTH, "45 mm", _THE_MOST, one_at_a_time=True)] = None


class LifeAndSelection(Result):
    a1: Annotated[Number | None, eq.A1]
    life: Annotated[BearingLife | None, Together()]
    selection: Annotated[Selection | None, Together()]


class _Candidate(Result):
    family: Annotated[str, FAMILY]
    bore: Annotated[Quantity, eq.BORE]
    outer_diameter: Annotated[Quantity, eq.OUTER_DIAMETER]
    width: Annotated[Quantity, eq.WIDTH._replace(text="B")]
    dynamic_rating: Annotated[Quantity | None, eq.DYNAMIC_RATING]
    life_hours: Annotated[Quantity | None, eq.HOURS]


def _candidate(bearing: Bearing, life: BearingLife) -> _Candidate:
    return _Candidate(
        family=bearing.family,
        bore=bearing.bore,
        outer_diameter=bearing.outer_diameter,
        width=bearing.width,
        dynamic_rating=bearing.dynamic_rating,
        life_hours=life.life_hours,
    )


def _sketch(found: LifeAndSelection, system: str) -> Iterator[Shown]:
    candidates = list(zip(found.selection.candidates, found.selection.lives, strict=True)) if found.selection else []
    if found.life and found.life.bearing and found.life.bearing.has_all_sizes:
        yield bearing_drawing(found.life.bearing)
    elif candidates and found.life is None and candidates[0][0].has_all_sizes:
        yield bearing_drawing(candidates[0][0])
    if candidates:
        yield listed({joined("", [one.designation]): _candidate(one, life) for one, life in candidates})


def _cited(found: LifeAndSelection) -> Iterator[Cited]:
    yield Cited("gost-18855-2013", msg("Rating life"))
    for one in (found.life and found.life.bearing, *(found.selection.candidates if found.selection else ())):
        if one and one.rating:
            yield Cited(one.rating.source_id, msg("Load ratings"))
    if (limit := found.life and found.life.speed_limit) and not limit.parameter:
        yield Cited(limit.source_id, msg("Limiting speed"))


_ONE_MAKERS_FACTORS = msg("e, x and y are not used: in a selection each bearing has its own; to use them, give bearing")


def _has_arrays(*groups: Sequence[object]) -> bool:
    return any(isinstance(getattr(value, "magnitude", value), np.ndarray) for group in groups for value in group)


def _next_cases(found: LifeAndSelection, given: Inputs) -> Iterator[NextCase]:
    """The seats of the bearing that was named, and of each that meets the duty."""
    rated = [(found.life.bearing, found.life)] if found.life and found.life.bearing else []
    if found.selection:
        rated += zip(found.selection.candidates, found.selection.lives, strict=True)
    # A rotation factor other than 1 hints that the outer ring turns, which changes both seats.
    ring = None if given.get("rotation_factor", 1) == 1 else BLANK
    # The named bearing may be a candidate too, there with the catalogue's rating in place of the case's.
    once: dict[tuple[str, str], tuple[Bearing, BearingLife]] = {}
    for bearing, life in rated:
        once.setdefault((bearing.system, bearing.written), (bearing, life))
    for bearing, life in once.values():
        own_rating = life.dynamic_rating if life is found.life and "dynamic_rating_c90" in given else None
        label = joined("", [bearing.written])
        yield from seats_of(
            bearing,
            heaviest_load(life),
            label,
            rotating_ring=ring,
            dynamic_rating=own_rating,
            shaft_diameter=given.get("bore"),
        )


def _keys_of_selection(given: Inputs) -> tuple[str, ...]:
    """What asks for a list of bearings: the family where it only selects, or else the life that is required."""
    required = tuple(name for name in ("required_life", "required_distance") if name in given)
    family_only_selects = "bearing" in given or ("element" in given and required)
    return *Space._fields, *(("family",) if family_only_selects else required)


@calculation(
    "bearing-life",
    msg("Bearing life"),
    Topic.BEARINGS,
    rank=10,
    also_called=msg("L10; rating life; bearing selection; ISO 281"),
    checks=[
        Check("life_hours", "≥", "required_life"),
        Check("life_distance", "≥", "required_distance", is_of_optional_part=True),
        Check("static_safety", "≥", "required_static_safety"),
        Check("top_speed", "≤", "limiting_speed"),
    ],
    sweep=Sweep("load_factor", "life_hours", needless=_keys_of_selection),
    sketch=_sketch,
    cites=_cited,
    next_cases=_next_cases,
    mixing=BY_DESIGN,
)
def rate_and_select_bearings(
    *,
    bearing: Annotated[Bearing | str | Mixed[NamedBearing] | None, BEARING] = None,
    system: Annotated[System | None, SYSTEM] = None,
    rating_source: Annotated[str | None, RATING_SOURCE] = None,
    description: Annotated[Description | None, Together()] = None,
    contact_angle: Annotated[QuantityLike | None, CONTACT_ANGLE] = None,
    factors: Annotated[MakersFactors | None, Together()] = None,
    radial_load: Annotated[
        QuantityLike | None, key(eq.RADIAL, "20 kN", _OF_ONE_REGIME, "not negative", is_load_part=True)
    ] = None,
    axial_load: Annotated[
        QuantityLike | None, key(eq.AXIAL, "5 kN", _OF_ONE_REGIME, "not negative", is_load_part=True)
    ] = None,
    speed: Annotated[
        QuantityLike | None, key(eq.SPEED, "600 rpm", msg("of a single regime, in place of the duty"), "not negative")
    ] = None,
    ratio: Annotated[NumberLike | None, RATIO] = None,
    service: Annotated[Service | None, Together()] = None,
    space: Annotated[Space | None, Together()] = None,
    duty: Annotated[Sequence[Regime] | None, DUTY] = None,
) -> LifeAndSelection:
    """The life of a bearing that is named or described, and with a family or a size, the bearings that meet the duty.

    It joins `bearing_life` and `select_bearings`.

    >>> round(rate_and_select_bearings(bearing="312", radial_load="8 kN", speed="1000 rpm").life.life_hours.m_as("h"))
    17883
    """
    service, description = service or Service(), description or Description()
    has_single = any(value is not None for value in (radial_load, axial_load, speed, ratio))
    require(has_single == (duty is None), "duty", msg("give either a duty, or one radial_load, axial_load and speed"))
    if duty is None:
        radial, axial = ("0 N" if load is None else load for load in (radial_load, axial_load))
        duty = [Regime(speed, radial, axial, ratio=ratio)]
    duty = with_speeds(duty, service, is_table=not has_single)
    # These come before the lookup, so that a form can show their mistakes with that of a name.
    whole_time(in_base(regime.share) for regime in duty)
    service.require_a_sound_reliability()
    life: BearingLife | None
    warnings: tuple[Caution, ...] = ()
    if bearing is None:
        life, warnings = described_life(description, duty, service, contact_angle, factors)
    else:
        for rival in ("element", "dynamic_rating", "static_rating"):
            one_of(bearing=bearing, **{rival: getattr(description, rival)})
        if isinstance(bearing, Mixed):
            life = mixed_lives(bearing, duty, service)
        elif description.dynamic_rating_c90 is not None:
            found, remarks = named_bearing(bearing, "bearing", system, rating_source)
            rating = rating_from_c90(description.dynamic_rating_c90, "tapered" in found.family)
            life = named_life(found, remarks, duty, service, contact_angle, factors, rating)
        else:
            life = bearing_life(
                bearing,
                duty,
                service,
                contact_angle=contact_angle,
                factors=factors,
                system=system,
                rating_source=rating_source,
            )
    warnings += life.warnings if life else ()
    named = life.bearing if life else None
    if named and space and space.bore is not None:
        warnings += other_bore(named, space.bore)
    # Beside a named bearing and no required life, a bore is only that of its shaft.
    only_checks = named and space and not service.asks_a_life and space._replace(bore=None) == Space()
    selection = None
    if not only_checks and (space or (description.family and (service.asks_a_life or bearing is not None))):
        if _has_arrays(*duty, list(vars(service).values())):
            warnings += (Caution(msg("bearings can be selected for one case at a time, not for an array of cases")),)
        else:
            source = None if bearing else rating_source
            among = bearings(description.family, **(space or Space())._asdict(), rated=source is None)
            selection = select_bearings(among, duty, service, contact_angle=contact_angle, rating_source=source)
            warnings += selection.warnings + cautions((factors is not None and life is None, _ONE_MAKERS_FACTORS))
    if selection and selection.candidates and life is None and is_recording():
        with about(msg("bearing {name}", name=selection.candidates[0].designation)):
            candidate_life(selection.candidates[0], duty, service, contact_angle)
    a1 = None if service.reliability is None else service.reliability_factor
    return LifeAndSelection(a1=a1, life=life, selection=selection, warnings=warnings)
