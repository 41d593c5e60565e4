"""What a whole driveline is to bear, and for how long."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NamedTuple

import numpy as np

from kb.calc import common
from kb.calc.bearing_life import equations as eq
from kb.calc.checks import Caution, require
from kb.calc.declare import key
from kb.calc.iso6336.verdicts import RequiredContactSafety, RequiredRootSafety
from kb.language import msg
from kb.machines.bearing_life import Service
from kb.machines.driveline.shaft_layout import Shaft, shaft_label
from kb.units.quantities import NumberLike, QuantityLike

_OF_BEARINGS = msg("of the bearings; default 1")
_OF_SHAFTS = common.REQUIRED_SAFETY._replace(label=msg("required safety of the shafts"))


def not_used(name: str, needed: str) -> Caution:
    return Caution(msg("{key} is not used: give {keys}", key=name, keys=needed))


class Requirements(NamedTuple):
    required_life: Annotated[
        QuantityLike | None,
        key(eq.REQUIRED_HOURS, "6000 h", msg("in all the gears together; for bearings and ratings"), "positive"),
    ] = None
    required_shaft_safety: Annotated[NumberLike, key(_OF_SHAFTS, 2, msg("default 1"), "positive")] = 1.0
    required_contact_safety: RequiredContactSafety = 1.0
    required_root_safety: RequiredRootSafety = 1.0
    required_static_safety: Annotated[NumberLike, key(eq.REQUIRED_SAFETY, 2, _OF_BEARINGS, "positive")] = 1.0
    load_factor: Annotated[NumberLike, key(eq.LOAD_FACTOR, 1.3, _OF_BEARINGS, "positive")] = 1.0
    a23: Annotated[NumberLike, key(eq.A23, 0.65, _OF_BEARINGS, "positive")] = 1.0
    reliability: Annotated[
        NumberLike | None, key(eq.RELIABILITY, "95 %", msg("of the bearings; default 90 %"), "positive")
    ] = None

    def unused(self, shafts: Sequence[Shaft], has_rated_pairs: bool) -> Iterator[Caution]:
        """Each that is given, but has no part to apply to."""
        has_bearings = any(shaft.bearings or self.required_life is not None for shaft in shafts)
        for names, is_used, needed in (
            (("required_life",), shafts or has_rated_pairs, "shafts"),
            (("required_shaft_safety",), shafts, "shafts"),
            (("required_contact_safety", "required_root_safety"), has_rated_pairs, "ratings"),
            (
                ("required_static_safety", "load_factor", "a23", "reliability"),
                has_bearings,
                "bearings" if shafts else "shafts",
            ),
        ):
            yield from (not_used(name, needed) for name in names if self._is_given(name) and not is_used)
        for shaft in shafts:
            if self._is_given("required_shaft_safety") and shaft.strength is None:
                yield not_used("required_shaft_safety", "strength").of(shaft_label(shaft.name))

    def require_a_life(self, shafts: Sequence[Shaft], has_ratings: bool) -> None:
        selects = any(
            not shaft.bearings and (shaft.bearing_family or shaft.bearing_bore is not None) for shaft in shafts
        )
        if self.required_life is None:
            require(not selects, "required_life", msg("is required to select bearings"))
            require(not has_ratings, "required_life", msg("is required with ratings"))

    def _is_given(self, name: str) -> bool:
        return bool(np.any(getattr(self, name) != self._field_defaults[name]))

    @property
    def of_bearings(self) -> Service:
        return Service(
            load_factor=self.load_factor,
            a23=self.a23,
            reliability=self.reliability,
            required_life=self.required_life,
            required_static_safety=self.required_static_safety,
        )
