"""The lives of a batch's rows that name different bearings. Those that take their loads alike are computed together."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from kb.calc.bearing_life import LoadFactors
from kb.calc.declare.mixing import Mixed, Mixing, cautions_by_case, texts_by_case
from kb.catalog.bearings.systems import chosen_system
from kb.designations.spelling import System
from kb.errors import InputError
from kb.language import Message
from kb.machines.bearing_life.contact import Contact, contact_of
from kb.machines.bearing_life.duty import Lubricant, Regime, Service, has_load, top_rpm
from kb.machines.bearing_life.factors import Factors, MakersFactors, printed_factors, standard_factors
from kb.machines.bearing_life.methods import Method, method_of
from kb.machines.bearing_life.named import named_bearing, rating_doubts
from kb.machines.bearing_life.rated import BearingLife, Rated, rated_life
from kb.machines.bearing_life.speeds import SpeedLimit, limiting_speed, lubricant_cautions, top_speed_allowed
from kb.store.connection import remembered
from kb.units.quantities import magnitude, make

_LUBRICANTS: Mapping[object, Lubricant] = {"oil": "oil", "grease": "grease"}


class NamedBearing(NamedTuple):
    """All that a life needs of a bearing. It has `factors` if they are single numbers, and no table over Fa/C₀."""

    designation: str
    family: str
    rating_source: str | None
    dynamic_newtons: float | None
    static_newtons: float | None
    method: Method
    contact: Contact
    factors: Factors | None
    inference: Message | None
    speed_limit: SpeedLimit | None
    top_speed: SpeedLimit | None
    doubts: Sequence[str]
    of_lubricant: Sequence[str]
    sort: Hashable


def _factors(method: Method, contact: Contact) -> Factors | None:
    if method.no_combined_load or (method.needs_angle and contact.angle is None):
        return None
    if contact.printed:
        return printed_factors(method, contact.printed)
    try:
        return standard_factors(method, contact.angle)
    except InputError:  # it concerns only the rows that have an axial load
        return None


@remembered
def _named(text: str, system: System | None, rating_source: str | None, lubricant: Lubricant | None) -> NamedBearing:
    found, warnings = named_bearing(text, "bearing", system, rating_source)
    doubts, method, contact = (*warnings, *rating_doubts(found)), method_of(found), contact_of(found)
    row, factors, limit = found.as_dict(), _factors(method, contact), limiting_speed(found, lubricant)
    own_factors = factors if factors and factors.dynamic.axial_share is None else None
    angle = None if own_factors or contact.angle is None else float(magnitude(contact.angle, "deg"))
    return NamedBearing(
        found.designation,
        found.family,
        found.rating_source,
        row["dynamic_rating"],
        row["static_rating"],
        method,
        Contact(contact.angle),
        own_factors,
        contact.inference,
        limit,
        limit or top_speed_allowed(found, lubricant),
        doubts,
        lubricant_cautions(found, lubricant),
        sort=(found.family, method, angle, own_factors is None, row["static_rating"] is None, limit is None),
    )


def _member(text: str, case: Mapping[str, object]) -> NamedBearing | None:
    if not case.keys().isdisjoint((*MakersFactors._fields, "dynamic_rating_c90")):
        return None
    system, source = (None if case.get(name) is None else str(case[name]) for name in ("system", "rating_source"))
    try:
        return _named(text, chosen_system(system), source, _LUBRICANTS.get(case.get("lubricant")))
    except InputError:
        return None


BY_DESIGN = Mixing("bearing", _member)


def _stacked(each: Sequence[Factors]) -> Factors:
    e, x, y, y_below = np.array([factors.dynamic[:4] for factors in each], float).T
    x0, y0 = np.array([factors.static for factors in each], float).T
    return Factors(LoadFactors(e, x, y, y_below), (x0, y0))


def mixed_lives(bearings: Mixed[NamedBearing], duty: Sequence[Regime], service: Service) -> BearingLife:
    """What `bearing_life` gives for each, with the same warnings in the same order."""
    each, first = bearings.members, bearings.members[0]
    dynamic = make(np.array([one.dynamic_newtons for one in each], float), "N")
    static = None if first.static_newtons is None else make(np.array([one.static_newtons for one in each], float), "N")
    own_factors = [one.factors for one in each if one.factors]
    contact = Contact(factors=_stacked(own_factors)) if own_factors else first.contact
    life = rated_life(Rated(first.family, dynamic, static), first.method, contact, duty, service)
    top = top_rpm(duty)
    if limits := [one.speed_limit for one in each if one.speed_limit]:
        life = replace(
            life,
            top_speed=make(top, "rpm"),
            limiting_speed=make(np.array([limit.rpm for limit in limits], float), "rpm"),
            speed_source=texts_by_case([limit.origin for limit in limits]),
        )
    of_duty = zip(each, *np.broadcast_arrays(has_load(duty, "axial_load"), top, dynamic.magnitude)[:2], strict=True)
    later = [
        (
            *([one.inference] if one.inference and has_axial_load else []),
            *([one.top_speed.warning] if one.top_speed and rpm > one.top_speed.rpm else []),
            *one.of_lubricant,
        )
        for one, has_axial_load, rpm in of_duty
    ]
    return replace(
        life,
        designation=texts_by_case([one.designation for one in each]),
        rating_source=texts_by_case([one.rating_source for one in each]),
        dynamic_rating=dynamic,
        warnings=(*cautions_by_case([one.doubts for one in each]), *life.warnings, *cautions_by_case(later)),
    )
