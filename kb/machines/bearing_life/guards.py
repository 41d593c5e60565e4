"""Warnings of inputs that are likely slips. The limits are our own."""

from collections.abc import Sequence
from functools import reduce
from itertools import chain

import numpy as np

from kb.calc.bearing_life import LoadFactors
from kb.calc.bearing_life import equations as eq
from kb.calc.checks import Caution, any_of, cautions, positive
from kb.calc.declare.bounds import outside_bounds
from kb.language import msg
from kb.machines.bearing_life.duty import Regime, loads_of
from kb.units import kinds as k
from kb.units.quantities import Quantity, QuantityLike, from_base

SLOW_RPM = 10
# Shares of the dynamic rating: no bearing is chosen for a duty under the first, and a load under the second is nil.
_LIGHT_DUTY, _NIL_LOAD = 1 / 500, 1 / 2000
_NIL_NEWTONS = 100
_RATINGS_APART = 20


def light_loads(duty: Sequence[Regime], rating: QuantityLike) -> tuple[Caution, ...]:
    newtons = positive(rating, k.FORCE, "dynamic_rating")
    loads = {name: loads_of(duty, name) for name in ("radial_load", "axial_load")}
    is_idle = reduce(np.maximum, chain(*loads.values())) < _LIGHT_DUTY * newtons
    nil = np.minimum(_NIL_LOAD * newtons, _NIL_NEWTONS)
    text = msg("is implausibly small compared with the bearing's dynamic rating; was N written for kN?")
    return tuple(
        caution.of(name)
        for name, each in loads.items()
        for caution in cautions((any_of((load > 0) & (is_idle | (load < nil)) for load in each), text))
    )


def implausible_ratings(dynamic: QuantityLike | None, static: QuantityLike | None) -> tuple[Caution, ...]:
    given = {"dynamic_rating": (eq.DYNAMIC_RATING, dynamic), "static_rating": (eq.STATIC_RATING, static)}
    found: list[Caution] = []
    newtons = []
    for name, (symbol, rating) in given.items():
        if rating is not None:
            newtons.append(positive(rating, k.FORCE, name))
            found += outside_bounds(name, symbol, from_base(newtons[-1], k.FORCE))
    share = newtons[-1] / newtons[0] if newtons else 1.0
    text = msg("static_rating and dynamic_rating differ more than in any real bearing; was N written for kN?")
    return (*found, *cautions(((share < 1 / _RATINGS_APART) | (share > _RATINGS_APART), text)))


def too_slow(mean_speed: Quantity) -> tuple[Caution, ...]:
    text = msg("under {limit} rpm the static safety matters more than the life", limit=SLOW_RPM)
    return cautions((mean_speed.m_as("rpm") < SLOW_RPM, text))


def uneven_factors(factors: LoadFactors) -> tuple[Caution, ...]:
    """The two lines of the equivalent load must meet at e, or more axial load would lengthen the life."""
    e, x, y, y_below = (np.asarray(value, float) for value in factors[:4])
    step = (x + y * e) / (1 + y_below * e)
    text = msg(
        "e, x and y are inconsistent, so the equivalent load jumps at Fa/Fr = e; check that x and y are the "
        "values for Fa/Fr > e"
    )
    return cautions(((step < 0.85) | (step > 1.15), text))
