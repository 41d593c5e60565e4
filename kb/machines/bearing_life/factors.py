"""The standards' factors for a bearing, from the datasets."""

from collections.abc import Mapping, Sequence
from math import atan, radians
from typing import TYPE_CHECKING, Annotated, NamedTuple

import numpy as np

from kb.calc.bearing_life import LoadFactors
from kb.calc.bearing_life import equations as eq
from kb.calc.checks import not_negative, plain, positive, require
from kb.calc.declare import in_base, key
from kb.catalog.bearings.ratings import Rating
from kb.catalog.records import select
from kb.errors import InputError
from kb.language import Message, msg
from kb.machines.bearing_life.methods import Method
from kb.store.connection import remembered
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, QuantityLike, magnitude

if TYPE_CHECKING:
    from kb.store.rows import LifeFactorRow, LoadFactorRow, StaticFactorRow


_MAKERS = msg("from the maker's catalogue; give e, x and y together")
_MAKERS_STATIC = msg("from the maker's catalogue, together with e, x and y; x0 and y0 are needed for the static safety")


class MakersFactors(NamedTuple):
    """A maker's own e, X and Y above it, the Y of two rows up to it, and the static factors."""

    e: Annotated[NumberLike, key(eq.E, 0.35, _MAKERS, "not negative")]
    x: Annotated[NumberLike, key(eq.X_ABOVE, 0.4, _MAKERS, "not negative")]
    y: Annotated[NumberLike, key(eq.Y_ABOVE, 1.7, _MAKERS, "not negative")]
    y1: Annotated[
        NumberLike | None,
        key(
            eq.Y_BELOW,
            1.9,
            msg("from the maker's catalogue, for a double-row bearing; default: inferred from y"),
            "not negative",
        ),
    ] = None
    x0: Annotated[NumberLike | None, key(eq.X0, 0.5, _MAKERS_STATIC, "not negative")] = None
    y0: Annotated[NumberLike | None, key(eq.Y0, 0.9, _MAKERS_STATIC, "not negative")] = None


class Factors(NamedTuple):
    """`static` is X₀ and Y₀, where they are known. `inference` says what was inferred for an axial load."""

    dynamic: LoadFactors
    static: tuple[Number, Number] | None
    inference: Message | None = None


RADIAL_ONLY = Factors(LoadFactors(0.0, 1.0, 0.0), (1.0, 0.0))
AXIAL_ONLY = Factors(LoadFactors(0.0, 0.0, 1.0, 1.0), (0.0, 1.0))


@remembered
def _dynamic_rows(kind: str | None) -> "Sequence[LoadFactorRow]":
    return select("bearing_load_factors", type=kind)


@remembered
def _static_rows(kind: str | None) -> "Sequence[StaticFactorRow]":
    return select("bearing_static_factors", type=kind)


def angle_by_e(method: Method, e: float) -> float:
    """The contact angle in radians, of a bearing whose e is in proportion to its tangent."""
    [row] = _dynamic_rows(method.table)
    return atan(e / row["e"])


def _by_angle(rows: Sequence[Mapping[str, object]], angle: float, name: str) -> float:
    angles, values = (np.array([row[column] for row in rows], float) for column in ("contact_angle", name))
    return float(np.interp(angle, angles, values))


def _static_ball_factors(kind: str, angle: float, rows: int) -> tuple[float, float]:
    """The standard's angular-contact rows begin at 15°. Under that, Y₀ runs up to the one of a deep groove."""
    table, prefix = _static_rows(kind), "double_" if rows == 2 else ""
    x0, y0 = _by_angle(table, angle, f"{prefix}x"), _by_angle(table, angle, f"{prefix}y")
    if angle < (least := table[0]["contact_angle"] or 0):
        y0 = float(np.interp(angle, [0, least], [rows * _static_rows("deep-groove")[0]["y"], y0]))
    return x0, y0


@remembered
def _ball_factors(kind: str, angle: float, rows: int = 1) -> Factors:
    """e and Y over Fa/C₀ at one contact angle, interpolated between the table's angles."""
    by_angle: dict[float, list[LoadFactorRow]] = {}
    for row in _dynamic_rows(kind):
        by_angle.setdefault(row["contact_angle"] or 0, []).append(row)
    least, most = min(by_angle), max(by_angle)
    require(least <= angle <= most, "contact_angle", msg("must be {least:g}° to {most:g}°", least=least, most=most))
    # Of two opposed rows one takes the axial load, and it has half of the static rating.
    shares = [(row["axial_share"] or 0) / rows for row in by_angle[max(known for known in by_angle if known <= angle)]]

    def column(name: str) -> list[float]:
        # Steep angles have one row, which holds for every load.
        places = range(len(shares))
        return [_by_angle([each[min(i, len(each) - 1)] for each in by_angle.values()], angle, name) for i in places]

    prefix = "double_" if rows == 2 else ""
    e, x, y = column("e"), column(f"{prefix}x")[0], column(f"{prefix}y")
    y_below = column("double_y_below") if rows == 2 else [0.0] * len(shares)
    return Factors(
        LoadFactors(e[0], x, y[0], y_below[0]) if len(shares) == 1 else LoadFactors(e, x, y, y_below, shares),
        _static_ball_factors(kind, angle, rows),
    )


def _static_by_angle(method: Method, angle: float, printed_y0: float | None = None) -> tuple[Number, Number]:
    [row] = _static_rows(method.table)
    x0, coefficient = (row["x"], row["y"]) if method.rows == 1 else (row["double_x"], row["double_y"])
    return x0, printed_y0 or eq.y0_by_angle(coefficient, angle)


def _factors_by_angle(method: Method, angle: float) -> Factors:
    [row] = _dynamic_rows(method.table)
    e = eq.e_by_angle(row["e"], angle)
    if method.rows == 1:
        dynamic = LoadFactors(e, row["x"] or 0, eq.y_by_angle(row["y"] or 0, angle))
    else:
        y_below = eq.y_below_by_angle(row["double_y_below"], angle)
        dynamic = LoadFactors(e, row["double_x"], eq.y_by_angle(row["double_y"], angle), y_below)
    return Factors(dynamic, _static_by_angle(method, angle))


def standard_factors(method: Method, contact_angle: QuantityLike | None) -> Factors:
    """The factors of a radial bearing under combined load."""
    if method.table is None:
        assert method.no_factors
        raise InputError(method.no_factors, "axial_load")
    if not method.needs_angle:
        return _ball_factors(method.table, 0)
    if contact_angle is None:
        cause = msg(
            "is needed for an axial load on this bearing, and no source gives it; give it, or the maker's e, x and y"
        )
        raise InputError(cause, "contact_angle")
    degrees = magnitude(contact_angle, "deg", "contact_angle")
    require(not np.ndim(degrees), "contact_angle", msg("must be one value, not an array"))
    angle = round(float(degrees), 9)
    require(0 < angle <= 45, "contact_angle", msg("must be above 0° and at most 45°"))
    if _static_rows(method.table)[0]["by_angle"]:
        return _factors_by_angle(method, radians(angle))
    return _ball_factors(method.table, angle, method.rows or 1)


def printed_factors(method: Method, rating: Rating) -> Factors:
    """The e and Y that a maker prints beside its ratings, with the standards' X and X₀."""
    [row] = _dynamic_rows(method.table)
    e, y = rating.e or 0, rating.y or 0
    if method.rows == 1:
        dynamic = LoadFactors(e, row["x"] or 0, y)
    else:
        dynamic = LoadFactors(e, row["double_x"], y, rating.y1 or eq.y_below(y, row["double_y_below"], row["double_y"]))
    return Factors(dynamic, _static_by_angle(method, angle_by_e(method, e), rating.y0))


def makers_factors(method: Method, given: MakersFactors) -> Factors:
    """Two opposed rows feel an axial load up to e as well, by a Y₁ that is inferred unless given."""
    e, x, y = in_base(given.e), in_base(given.x), in_base(given.y)
    static = None
    if given.x0 is not None or given.y0 is not None:
        static = not_negative(given.x0, k.NUMBER, "x0"), not_negative(given.y0, k.NUMBER, "y0")
    if given.y1 is not None:
        return Factors(LoadFactors(e, x, y, in_base(given.y1)), static)
    if method.rows != 2:
        return Factors(LoadFactors(e, x, y), static)
    table = _dynamic_rows(method.table)
    nearest = np.abs(np.subtract.outer(e, [row["e"] for row in table])).argmin(axis=-1)
    below, above = np.array([(row["double_y_below"], row["double_y"]) for row in table])[nearest].T
    inferred = msg(
        "Y₁, which applies for Fa/Fr ≤ e, is inferred from y by the standard's ratio; to use the maker's value, give y1"
    )
    return Factors(LoadFactors(e, x, y, eq.y_below(y, below, above)), static, inferred)


@remembered
def life_factors(factor: str) -> "Mapping[str, LifeFactorRow]":
    """The rows of one factor, by their condition."""
    return {row["condition"]: row for row in select("bearing_life_factors", factor=factor)}


def reliability_factor(reliability: NumberLike) -> Number:
    """a₁, interpolated in the standard's table."""
    rows, wanted = life_factors("a1").values(), positive(reliability, k.NUMBER, "reliability")
    known = [float(row["condition"]) / 100 for row in rows]
    cause = msg("must be {least:.0%} to {most:.2%}, as 0.95 or '95 %'", least=known[0], most=known[-1])
    require((wanted >= known[0] - 1e-12) & (wanted <= known[-1] + 1e-12), "reliability", cause)
    return eq.tabled_a1(plain(np.interp(wanted, known, [row["value"] for row in rows])), wanted)
