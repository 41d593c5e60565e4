"""The factors of a rating: each is the user's if given, and is otherwise computed."""

from collections.abc import Callable, Mapping
from typing import Literal, TypeAlias, TypeVar, get_args

import numpy as np

from kb.calc.checks import Caution, both, cautions, is_left_out, left_out, positive, require
from kb.calc.declare import about
from kb.calc.part_names import GEARS
from kb.calc.shapes import OneOrBoth
from kb.errors import not_found
from kb.language import Message, msg
from kb.units.kinds import NUMBER
from kb.units.quantities import Condition, Number, NumberLike

PairFactor = Literal[
    "zone_factor",
    "contact_ratio_factor",
    "contact_helix_factor",
    "root_helix_factor",
    "deep_tooth_factor",
    "application_factor",
    "load_sharing_factor",
    "blank_factor",
    "rack_factor",
    "dynamic_factor",
    "face_load_factor",
    "root_face_load_factor",
    "transverse_load_factor",
    "root_transverse_load_factor",
]
GearFactor = Literal[
    "single_pair_factor",
    "form_factor",
    "stress_correction_factor",
    "rim_factor",
    "contact_life_factor",
    "lubricant_factor",
    "velocity_factor",
    "roughness_factor",
    "work_hardening_factor",
    "contact_size_factor",
    "root_life_factor",
    "notch_sensitivity_factor",
    "root_surface_factor",
    "root_size_factor",
    "mean_stress_factor",
]
Factor: TypeAlias = PairFactor | GearFactor
GivenFactors: TypeAlias = Mapping[Factor, OneOrBoth[NumberLike] | None]
"""None marks a factor that is not known, and for which no default will do."""
OfGears: TypeAlias = tuple[Number, ...]
"""For the driving and the driven gear; or for the first alone, where the other is a ring and has no such value."""

Value = TypeVar("Value")
PAIR_FACTORS: tuple[PairFactor, ...] = get_args(PairFactor)
GEAR_FACTORS: tuple[GearFactor, ...] = get_args(GearFactor)


class LackingError(Exception):
    """A part of the rating cannot be computed. Its arguments are the inputs that it lacks."""


def needed(value: Value | None, name: str) -> Value:
    if value is None:
        raise LackingError(name)
    return value


def all_found(*finders: Callable[[], Value]) -> list[Value]:
    """Every finder is tried, so that one error names all that is lacking."""
    found, lacking = [], list[str]()
    for find in finders:
        try:
            found.append(find())
        except LackingError as error:
            lacking += error.args
    if lacking:
        raise LackingError(*dict.fromkeys(lacking))
    return found


class Ledger:
    """The factors that were given and those that were used, and the faults met on the way."""

    def __init__(self, given: GivenFactors) -> None:
        for name in given:
            if name not in (known := (*PAIR_FACTORS, *GEAR_FACTORS)):
                raise not_found(msg("key"), str(name), known, "factors")
        self.given = given
        self.used: dict[str, Number | OfGears] = {}
        self._faults: dict[Message, Condition] = {}

    def of_pair(self, name: PairFactor, compute: Callable[[], Number] = lambda: 1.0) -> Number:
        if name in self.given:
            is_one = not isinstance(self.given[name], list | tuple)
            require(is_one, name, msg("must be one value, not a list or a table"))
        value = positive(needed(self.given[name], name), NUMBER, name) if name in self.given else compute()
        self.used[name] = value
        return value

    def of_gears(self, name: GearFactor, compute: Callable[[int], Number] = lambda _: 1.0, gears: int = 2) -> OfGears:
        """`compute` takes the place of a gear."""
        if name in self.given:
            values = tuple(
                positive(value, NUMBER, name) for value in both(needed(self.given[name], name), name)[:gears]
            )
        else:
            values = for_gears(compute, gears)
        self.used[name] = values
        return values

    def warn(self, where: Condition, text: Message) -> None:
        if np.any(where):
            self._faults[text] = np.logical_or(self._faults.get(text, False), where)

    def leave_out(self, value: Number, where: Condition, reason: Message) -> Number:
        """NaN where the method does not hold, with a warning that says why and which key would give the value."""
        self.warn(where, reason)
        return left_out(value, where)

    @property
    def warnings(self) -> tuple[Caution, ...]:
        return cautions(*((where, text) for text, where in self._faults.items()))


def any_given(parts: OfGears) -> OfGears:
    """The values of the gears; or none, if every one is left out."""
    return () if all(map(is_left_out, parts)) else parts


def for_gears(compute: Callable[[int], Value], gears: int = 2) -> tuple[Value, ...]:
    """A value for each gear, whose steps say which it is."""
    values = []
    for place in range(gears):
        with about(GEARS[place]):
            values.append(compute(place))
    return tuple(values)
