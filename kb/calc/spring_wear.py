"""What the wear of its linings leaves of a spring-loaded clutch's clamp force and reserve."""

from typing import Annotated, NamedTuple

from kb.calc.checks import cautions, left_out
from kb.calc.clutches import CLAMP_FORCE
from kb.calc.declare import Result, Symbol, equation, in_base, key, one_of
from kb.calc.maths import greater
from kb.errors import InputError
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Count, Number, NumberLike, Quantity, QuantityLike

FORCE = Symbol("F", k.FORCE, msg("force of the spring"), (0.05, 1e6))
STIFFNESS = Symbol("c", k.STIFFNESS, msg("stiffness of the spring"))
DEFLECTION = Symbol("f", k.LENGTH, msg("compression of the spring"), (0, 2000))
SPRINGS = Symbol("z", k.NUMBER, msg("springs in the clutch"), (1, 100), msg("check that this is the number of springs"))
TOTAL_STIFFNESS = Symbol("c_Σ", k.STIFFNESS, msg("stiffness of all the springs"))
WEAR = Symbol("w", k.LENGTH, msg("wear of all the faces together"), (0.01, 100))
WORN_FORCE = Symbol("F_w", k.FORCE, msg("force of the spring after wear"))
WORN_CLAMP_FORCE = Symbol("P_w", k.FORCE, msg("clamp force after wear"))
RESERVE = Symbol("β", k.NUMBER, msg("reserve"), (0.5, 20))
LEAST_RESERVE = Symbol("β_min", k.NUMBER, msg("least reserve"), RESERVE.plausible)
WORN_RESERVE = Symbol("β_w", k.NUMBER, msg("reserve after wear"))
WEAR_ALLOWANCE = Symbol("w_max", k.LENGTH, msg("wear at which the least reserve is reached"))


@equation("spring-wear", CLAMP_FORCE)
def _clamp_force(springs: Number, force: Number) -> Number:
    return springs * force


@equation("spring-wear", FORCE)
def _shared_force(clamp_force: Number, springs: Number) -> Number:
    return clamp_force / springs


@equation("spring-wear", TOTAL_STIFFNESS)
def _total_stiffness(springs: Number, stiffness: Number) -> Number:
    return springs * stiffness


@equation("spring-wear", WORN_FORCE)
def _worn_force(force: Number, stiffness: Number, wear: Number) -> Number:
    return greater(force - stiffness * wear, 0)


@equation("spring-wear", WORN_CLAMP_FORCE)
def _worn_clamp_force(springs: Number, worn_force: Number) -> Number:
    return springs * worn_force


@equation("spring-wear", WORN_RESERVE)
def _worn_reserve(reserve: Number, worn_force: Number, force: Number) -> Number:
    return reserve * worn_force / force


@equation("spring-wear", WEAR_ALLOWANCE)
def _wear_allowance(deflection: Number, least_reserve: Number, reserve: Number) -> Number:
    return deflection * (1 - least_reserve / reserve)


class SpringSet(NamedTuple):
    """The clutch that the springs press."""

    springs: Annotated[Count | None, key(SPRINGS, 12, msg("a nested pair counts as one"), "count", in_example=True)] = (
        None
    )
    reserve: Annotated[NumberLike | None, key(RESERVE, 2, msg("with new linings"), "positive", in_example=True)] = None
    wear: Annotated[
        QuantityLike | None, key(WEAR, "3 mm", msg("by which the springs lengthen"), "not negative", in_example=True)
    ] = None
    least_reserve: Annotated[
        NumberLike, key(LEAST_RESERVE, 1.5, msg("default 1, at which the clutch slips"), "positive")
    ] = 1.0


class WornSprings(Result):
    clamp_force: Annotated[Quantity | None, CLAMP_FORCE]
    total_stiffness: Annotated[Quantity | None, TOTAL_STIFFNESS]
    worn_force: Annotated[Quantity | None, WORN_FORCE]
    worn_clamp_force: Annotated[Quantity | None, WORN_CLAMP_FORCE]
    worn_reserve: Annotated[Number | None, WORN_RESERVE]
    wear_allowance: Annotated[Quantity | None, WEAR_ALLOWANCE]


def force_on_one(force: Number | None, clamp_force: Number | None, clutch: SpringSet) -> Number:
    """As given, or else one spring's share of the clamp force."""
    one_of(force=force, clamp_force=clamp_force)
    if force is not None:
        return force
    if clamp_force is None:
        raise InputError(msg("is required, unless clamp_force and springs are given"), "force")
    if clutch.springs is None:
        raise InputError(msg("is required with clamp_force"), "springs")
    return _shared_force(clamp_force, in_base(clutch.springs))


def worn_springs(clutch: SpringSet, force: Number, stiffness: Number, deflection: Number) -> WornSprings:
    """All that the clutch's keys give. The other arguments are of one spring or nested pair, in base units."""
    count, reserve, wear = in_base(clutch.springs), in_base(clutch.reserve), in_base(clutch.wear)
    least = in_base(clutch.least_reserve)
    worn = None if wear is None else _worn_force(force, stiffness, wear)
    left = None if worn is None or reserve is None else _worn_reserve(reserve, worn, force)
    is_short_new = reserve is not None and reserve < least
    allowance = None if reserve is None else _wear_allowance(deflection, least, left_out(reserve, is_short_new))
    return WornSprings.from_base(
        clamp_force=None if count is None else _clamp_force(count, force),
        total_stiffness=None if count is None else _total_stiffness(count, stiffness),
        worn_force=worn,
        worn_clamp_force=None if count is None or worn is None else _worn_clamp_force(count, worn),
        worn_reserve=left,
        wear_allowance=allowance,
        warnings=cautions(
            (is_short_new, msg("the reserve is below least_reserve even with new linings, so no wear is allowed")),
            (left is not None and left < least, msg("the reserve after wear is less than the least reserve")),
            (
                worn is not None and worn == 0,
                msg("the wear exceeds the springs' compression, so they no longer press on the plates"),
            ),
        ),
    )
