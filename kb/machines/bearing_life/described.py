"""A bearing that a user describes by its family or rolling element and its ratings, in place of a designation."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Annotated, NamedTuple

import numpy as np

from kb.calc.bearing_life import EXPONENTS, Element
from kb.calc.bearing_life import equations as eq
from kb.calc.checks import Caution, cautions, require
from kb.calc.declare import (
    in_base,
    key,
    one_of,
)
from kb.catalog.bearings.selection import families_named
from kb.designations.families import FAMILIES
from kb.errors import InputError, NotFoundError
from kb.language import Message, joined, msg, msg_in, term
from kb.machines.bearing_life import bearing_life
from kb.machines.bearing_life.duty import Regime, Service, has_load
from kb.machines.bearing_life.factors import MakersFactors
from kb.machines.bearing_life.rated import BearingLife, Rated
from kb.units import kinds as k
from kb.units.quantities import Quantity, QuantityLike, from_base

_NAMESAKES = ("thrust-roller", "spherical-plain", "double-row-angular-contact", "paired-angular-contact")
_ELEMENTS = {"ball": msg_in("choice", "ball"), "roller": term("roller")}
_FAMILY_CHOICES: Mapping[str, str] = {code: family.name for code, family in FAMILIES.items()} | {
    "tapered": msg_in("choice", "any tapered"),
    "ball": msg_in("choice", "any ball"),
    "roller": msg_in("choice", "any roller"),
}


def _names_of_families(words: str) -> Message | None:
    with suppress(NotFoundError):
        return joined("; ", (FAMILIES[code].name for code in families_named(words)))
    return None


def _one_family(words: str, element: Element | None) -> str | None:
    """The family that the words name; of a single-row and a double-row one, the first.

    "thrust" is the ball bearing, "spherical" the roller one and "double row" the tapered one, unless more is said.
    """
    named = families_named(words)
    named = [name for name in named if FAMILIES[name].element == element] or named
    named = [name for name in named if name not in _NAMESAKES] or named
    single = [name for name in named if not name.startswith("double-row")] or named
    return single[0] if len(single) == 1 else None


class Description(NamedTuple):
    """A bearing that is not named, or the family of those to list."""

    element: Annotated[
        Element | None,
        key(msg("rolling element"), "ball", msg("of a single-row radial bearing, in place of family"), names=_ELEMENTS),
    ] = None
    dynamic_rating: Annotated[
        QuantityLike | None,
        key(
            eq.DYNAMIC_RATING, "32 kN", msg("for a million revolutions; with family, in place of a bearing"), "positive"
        ),
    ] = None
    static_rating: Annotated[
        QuantityLike | None,
        key(
            eq.STATIC_RATING,
            "17.8 kN",
            msg("with dynamic_rating; a ball bearing needs it under axial load"),
            "positive",
        ),
    ] = None
    family: Annotated[
        str | None,
        key(
            msg("family"),
            "tapered",
            msg(
                "with dynamic_rating, calculates a bearing of this family; with a required life, selects the "
                "bearings that reach it"
            ),
            in_example=True,
            names=_FAMILY_CHOICES,
            name_of=_names_of_families,
            one_at_a_time=True,
        ),
    ] = None
    dynamic_rating_c90: Annotated[
        QuantityLike | None,
        key(
            eq.C90,
            "12.3 kN",
            msg(
                "for 90 million revolutions, of a tapered bearing; in place of dynamic_rating, which is for one million"
            ),
            "positive",
        ),
    ] = None


def rating_from_c90(c90: QuantityLike, is_tapered: bool) -> Quantity:
    cause = msg("applies to tapered roller bearings only; for another family give dynamic_rating")
    require(is_tapered, "dynamic_rating_c90", cause)
    return from_base(eq.rating_from_c90(in_base(c90), EXPONENTS["roller"]), k.FORCE)


def _for_a_million_revolutions(given: Description) -> Description:
    """A bearing that is described by Timken's C90 is a tapered one."""
    one_of(dynamic_rating=given.dynamic_rating, dynamic_rating_c90=given.dynamic_rating_c90)
    if given.dynamic_rating_c90 is None:
        return given
    family = given.family or "tapered-roller"
    is_tapered = "tapered" in (_one_family(family, given.element) or "") and given.element != "ball"
    return given._replace(family=family, dynamic_rating=rating_from_c90(given.dynamic_rating_c90, is_tapered))


def _family_by_element(
    element: Element, named: str | None, duty: Sequence[Regime], has_angle: bool
) -> tuple[str | None, tuple[Caution, ...]]:
    """No family where `family` names a rival to it, whose factors under axial load would differ."""
    family = "tapered-roller" if element == "roller" else "angular-contact-ball" if has_angle else "deep-groove-ball"
    if named and named != family and FAMILIES[named].element == element and np.any(has_load(duty, "axial_load")):
        text = msg(
            "the life and the required rating are left out, and bearings are only listed: element implies the "
            "family {family}, but family names a different one; remove element",
            family=term(family),
        )
        return None, (Caution(text),)
    thrust = msg("element implies a radial bearing, but the load is purely axial; for a thrust bearing give family")
    return family, cautions((np.logical_not(has_load(duty, "radial_load")), thrust))


def _family_to_rate(
    given: Description, duty: Sequence[Regime], selects: bool, has_angle: bool
) -> tuple[str | None, tuple[Caution, ...]]:
    """The family of a bearing that is described. Beside `element` and a required life, `family` only selects."""
    named = given.family and _one_family(given.family, given.element)
    if given.element and (selects or not given.family):
        return _family_by_element(given.element, named, duty, has_angle)
    if given.family is None or given.dynamic_rating is None:
        asks = given.family is not None and selects
        require(asks, "bearing", msg("is required, unless family is given with dynamic_rating or with required_life"))
        return None, ()
    if not named:
        several = ", ".join(families_named(given.family))
        text = msg("matches several families, but a rating applies to one; choose from {names}", names=several)
        require(selects, "family", text)
        return None, (Caution(text).of("family"),)
    require(given.element in (None, FAMILIES[named].element), "element", msg("does not match the family given"))
    return named, ()


def described_life(
    given: Description,
    duty: Sequence[Regime],
    service: Service,
    contact_angle: QuantityLike | None,
    factors: MakersFactors | None,
) -> tuple[BearingLife | None, tuple[Caution, ...]]:
    """No life where the description serves only to select bearings."""
    given = _for_a_million_revolutions(given)
    family, warnings = _family_to_rate(given, duty, service.asks_a_life, contact_angle is not None)
    if family is None:
        return None, warnings
    rated = Rated(family, given.dynamic_rating, given.static_rating)
    try:
        life = bearing_life(rated, duty, service, contact_angle=contact_angle, factors=factors)
    except InputError as error:
        # Bearings can be listed without what the described one lacks.
        if not (service.asks_a_life and given.family and error.field in ("contact_angle", "static_rating")):
            raise
        return None, (*warnings, Caution(msg("the life for dynamic_rating is left out; {cause}", cause=error.message)))
    if given.dynamic_rating_c90 is not None and given.dynamic_rating is not None:
        life = replace(life, dynamic_rating=from_base(in_base(given.dynamic_rating), k.FORCE))
    return life, warnings
