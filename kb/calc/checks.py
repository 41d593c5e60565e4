"""Checks of a formula's arguments, and the warnings that its results carry."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Self, TypeAlias, TypeVar

import numpy as np

from kb.calc.maths import absolute, total
from kb.calc.shapes import OneOrBoth, Pair
from kb.errors import ArrayError, InputError
from kb.language import Message, joined, msg, say
from kb.units import kinds
from kb.units.kinds import Kind
from kb.units.quantities import Condition, Number, Quantity, from_base, to_base

Fault: TypeAlias = tuple[Condition, Message]
"""What is wrong, and of which elements of array input."""

# No machine part comes near these sizes in base units, and within them no formula overflows.
SMALLEST, LARGEST = 1e-18, 1e18
_TOO_LARGE, _TOO_SMALL = msg("is unrealistically large"), msg("is unrealistically small")
_NEGATIVE, _NOT_POSITIVE = msg("must not be negative"), msg("must be above zero")
_Row = TypeVar("_Row")
_Found = TypeVar("_Found")
NEEDS_TWO = msg("needs two values, [driving, driven]")


def require(holds: Condition, field: str, cause: Message) -> None:
    """Raise `InputError` unless `holds` is true of every element."""
    if holds is True or holds is np.True_ or np.asarray(holds).all():
        return
    raise InputError(cause, field, np.logical_not(holds))


def signed(value: object, kind: Kind, field: str) -> Number:
    """A quantity of either sign, in base units."""
    number = to_base(value, kind, field)
    require((number < LARGEST) & (number > -LARGEST), field, _TOO_LARGE)
    return number


def not_negative(value: object, kind: Kind, field: str) -> Number:
    """A quantity of zero or more, in base units."""
    number = signed(value, kind, field)
    require(number >= 0, field, _NEGATIVE)
    return number


def positive(value: object, kind: Kind, field: str) -> Number:
    """A quantity above zero, in base units."""
    number = signed(value, kind, field)
    require(number > 0, field, _NOT_POSITIVE)
    require(number > SMALLEST, field, _TOO_SMALL)
    return number


def count(value: object, field: str) -> Number:
    """A whole number of one or more."""
    number = signed(value, kinds.NUMBER, field)
    require((number >= 1) & (number == np.floor(number)), field, msg("must be a whole number, 1 or more"))
    return number


def fraction(value: object, field: str) -> Number:
    """A number above zero and at most one, such as an efficiency."""
    number = positive(value, kinds.NUMBER, field)
    require(number <= 1, field, msg("must not be above 1; write a percentage with its sign, as '95 %'"))
    return number


def acute(value: object, field: str, *, allow_zero: bool = False) -> Number:
    """An angle under 90°, in radians."""
    angle = (not_negative if allow_zero else positive)(value, kinds.ANGLE, field)
    require(angle < np.pi / 2, field, msg("must be under 90°"))
    return angle


def single(number: Number, field: str) -> float:
    """The one value of an argument that cannot be an array."""
    if not isinstance(number, float):
        raise ArrayError(msg("must be one value, not an array"), field)
    return float(number)


def checked_poisson_ratio(value: object) -> Number:
    ratio = not_negative(value, kinds.NUMBER, "poisson_ratio")
    require(ratio < 0.5, "poisson_ratio", msg("must be under 0.5"))
    return ratio


def both(value: OneOrBoth[object], field: str) -> Pair[object]:
    """The `[driving, driven]` values of a pair. A list or tuple has two; anything else serves both.

    An array is one value for each case, so a pair of arrays is a list of two arrays.
    """
    if not isinstance(value, list | tuple):
        return Pair(value, value)
    if len(value) != 2:
        raise InputError(msg("needs two values, [driving, driven], not {count}", count=len(value)), field)
    return Pair(*value)


def elastic_constants(
    modulus: OneOrBoth[object], poisson_ratio: OneOrBoth[object]
) -> tuple[Number, Number, Number, Number]:
    """Poisson's ratio and the modulus of the driving gear, and then those of the driven one."""
    moduli = [positive(value, kinds.PRESSURE, "elastic_modulus") for value in both(modulus, "elastic_modulus")]
    ratios = [checked_poisson_ratio(value) for value in both(poisson_ratio, "poisson_ratio")]
    return ratios[0], moduli[0], ratios[1], moduli[1]


def whole_time(shares: Iterable[Number]) -> Number:
    """Their sum, which rounded shares may leave a hundredth from 1."""
    whole = total(shares)
    require(
        absolute(whole - 1) <= 0.0101, "share", msg("the shares of time must add up to 1, or to 100 % written with %")
    )
    return whole


# What code that needs a single number raises when it meets an empty array, which a form gives for one not yet known.
NEEDS_A_NUMBER = (AssertionError, LookupError, TypeError, ValueError)


def refuse_all(refusals: Sequence[InputError]) -> None:
    """Raises the first, if there is one, with the rest as its `others`."""
    if refusals:
        every = {str(each): each for refusal in refusals for each in (refusal, *refusal.others)}
        del every[str(refusals[0])]
        refusals[0].others = tuple(every.values())
        raise refusals[0]


@contextmanager
def errors_of(table: str) -> Iterator[None]:
    """Names the keys that are refused as those of a table."""
    try:
        yield
    except InputError as error:
        for each in (error, *error.others):
            if not (each.field or "").startswith(f"{table}."):
                each.point_to(f"{table}.{each.field}")
        raise


def repeated_names(table: str, names: Sequence[str]) -> Iterator[InputError]:
    for row, name in enumerate(names, 1):
        if (first := names.index(name) + 1) < row:
            yield InputError(msg("row {row} has the same name; rename one of them", row=first), f"{table}[{row}].name")


def each_row(rows: Iterable[_Row], work: Callable[[_Row], _Found]) -> list[_Found]:
    """Works on every row though some are refused, and then refuses them all."""
    found, refusals = [], []
    for row in rows:
        try:
            found.append(work(row))
        except InputError as error:
            refusals.append(error)
    refuse_all(refusals)
    return found


def plain(number: Number) -> Number:
    """A pure number as a result gives it: a Python float, or the array itself."""
    return number if isinstance(number, np.ndarray) and number.ndim else float(number)


def left_out(number: Number, where: Condition) -> Number:
    """NaN where the method does not hold. All that is worked from it is then NaN, and so is left out too."""
    return np.where(where, np.nan, number)[()] if np.any(where) else number


def is_left_out(number: Number) -> bool:
    """Whether it is a lone NaN. An array is kept, with NaN in the elements that are left out."""
    return not np.ndim(number) and bool(np.isnan(number))


def quantity_or_none(number: Number, kind: Kind) -> Quantity | None:
    return None if is_left_out(number) else from_base(number, kind)


def number_or_none(number: Number) -> Number | None:
    return None if is_left_out(number) else plain(number)


class Caution(Message):
    """The text of a warning. `where` marks the elements of array input that it concerns."""

    text: str
    where: Condition

    def __new__(cls, text: str, where: Condition = True) -> Self:
        caution = super().__new__(cls, text)
        caution.text, caution.where = text, where
        return caution

    def translated(self, language: str) -> str:
        return say(self.text, language)

    def of(self, subject: str) -> "Caution":
        """The same warning, with what it concerns before it."""
        return Caution(joined(": ", (subject, self.text)), self.where)


def any_of(conditions: Iterable[Condition]) -> Condition:
    """For each case, whether any of the conditions holds."""
    found: Condition = np.False_
    for condition in conditions:
        found = np.logical_or(found, condition)
    return found


def cautions(*faults: Fault) -> tuple[Caution, ...]:
    """A warning for each fault whose condition is true of any element."""
    return tuple(Caution(text, where) for where, text in faults if np.any(where))
