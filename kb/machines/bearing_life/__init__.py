"""The life of a bearing: the catalogue, the standards' factors and the formulas together."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from kb.calc.checks import Caution, cautions, require
from kb.calc.declare import Together, formula
from kb.catalog.bearings.record import Bearing
from kb.designations.families import FAMILIES
from kb.designations.spelling import System
from kb.errors import not_found
from kb.language import msg
from kb.machines.bearing_life import guards
from kb.machines.bearing_life.contact import CONTACT_ANGLE, Contact, contact_of
from kb.machines.bearing_life.duty import DUTY, Regime, Service, top_rpm, with_speeds
from kb.machines.bearing_life.factors import MakersFactors
from kb.machines.bearing_life.methods import Method, method_of, method_of_family
from kb.machines.bearing_life.named import BEARING, RATING_SOURCE, SYSTEM, named_bearing, rating_doubts
from kb.machines.bearing_life.rated import BearingLife, Rated, rated_life
from kb.machines.bearing_life.speeds import by_parameter, limiting_speed, lubricant_cautions, too_fast
from kb.units.quantities import Quantity, QuantityLike, make

__all__ = ["BearingLife", "MakersFactors", "Rated", "Regime", "Service", "bearing_life"]


def _unused(method: Method, angle: QuantityLike | None, own: MakersFactors | None) -> tuple[Caution, ...]:
    takes_factors = not method.no_combined_load
    return cautions(
        (
            angle is not None and (own is not None or not method.needs_angle),
            msg("{key} is not used for this bearing's factors", key="contact_angle"),
        ),
        (own is not None and not takes_factors, msg("{key} is not used for this bearing's factors", key="e")),
    )


def _with_speed_limit(life: BearingLife, bearing: Bearing, duty: Sequence[Regime], service: Service) -> BearingLife:
    if (limit := limiting_speed(bearing, service.lubricant)) is None:
        return life
    # The standard's limit is worked again, to be among the steps.
    rpm = by_parameter(bearing, limit.parameter) if limit.parameter else limit.rpm
    return replace(
        life,
        top_speed=make(top_rpm(duty), "rpm"),
        limiting_speed=make(rpm, "rpm"),
        speed_limit=limit,
        speed_source=limit.origin,
    )


def _life_by_ratings(
    rated: Rated, duty: Sequence[Regime], service: Service, angle: QuantityLike | None, factors: MakersFactors | None
) -> BearingLife:
    if rated.family not in FAMILIES:
        raise not_found(msg("family"), rated.family, FAMILIES, "family")
    require(rated.dynamic_rating is not None or service.asks_a_life, "dynamic_rating", msg("is required"))
    method = method_of_family(rated.family)
    life = rated_life(rated, method, Contact(angle), duty, service, factors)
    slips = guards.implausible_ratings(rated.dynamic_rating, rated.static_rating)
    return replace(life, warnings=(*slips, *_unused(method, angle, factors), *life.warnings))


@formula
def bearing_life(
    bearing: Annotated[Bearing | Rated | str, BEARING],
    duty: Annotated[Sequence[Regime], DUTY],
    service: Annotated[Service | None, Together()] = None,
    *,
    contact_angle: Annotated[QuantityLike | None, CONTACT_ANGLE] = None,
    factors: Annotated[MakersFactors | None, Together()] = None,
    system: Annotated[System | None, SYSTEM] = None,
    rating_source: Annotated[str | None, RATING_SOURCE] = None,
) -> BearingLife:
    """The life and static safety of a bearing under a duty, and the rating that a required life calls for.

    `rating_source` picks a maker's ratings, and with them its factors and limiting speeds.
    `contact_angle` replaces the catalogue's. A maker's `factors` give a static safety under axial load only with
    X₀ and Y₀.

    >>> found = bearing_life(Rated("thrust-ball", "159 kN", "340 kN"), [Regime("500 rpm", axial_load="20 kN")])
    >>> round(found.life_hours.m_as("h")), found.static_safety
    (16749, 17.0)
    """
    service = service or Service()
    duty = with_speeds(duty, service)
    if isinstance(bearing, Rated):
        return _life_by_ratings(bearing, duty, service, contact_angle, factors)
    return named_life(*named_bearing(bearing, "bearing", system, rating_source), duty, service, contact_angle, factors)


def named_life(
    found: Bearing,
    warnings: Sequence[Caution],
    duty: Sequence[Regime],
    service: Service,
    angle: QuantityLike | None,
    factors: MakersFactors | None,
    own_rating: Quantity | None = None,
) -> BearingLife:
    """The life of a bearing of the catalogue. A user's `own_rating` replaces its C, but not its C₀ or its factors."""
    doubts, method = rating_doubts(found) if own_rating is None else (), method_of(found)
    dynamic_rating = found.dynamic_rating if own_rating is None else own_rating
    contact = contact_of(found) if angle is None else Contact(angle)
    life = rated_life(Rated(found.family, dynamic_rating, found.static_rating), method, contact, duty, service, factors)
    of_speed = (*too_fast(found, duty, service.lubricant), *lubricant_cautions(found, service.lubricant))
    return replace(
        _with_speed_limit(life, found, duty, service),
        bearing=found,
        designation=found.designation,
        rating_source=found.rating_source if own_rating is None else msg("your C₉₀"),
        dynamic_rating=dynamic_rating,
        warnings=(*warnings, *doubts, *_unused(method, angle, factors), *life.warnings, *of_speed),
    )
