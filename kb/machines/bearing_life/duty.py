"""What a bearing has to carry, and for how long."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Annotated, Literal, NamedTuple

import numpy as np

from kb.calc import common
from kb.calc.bearing_life import equations as eq
from kb.calc.bearing_life import mean_engine_speed
from kb.calc.checks import any_of, not_negative, require
from kb.calc.declare import in_base, key, one_of, unrecorded
from kb.calc.part_names import regime_number
from kb.errors import InputError
from kb.language import msg, msg_in
from kb.machines.bearing_life.factors import life_factors, reliability_factor
from kb.units import kinds as k
from kb.units.quantities import Condition, Number, NumberLike, QuantityLike, from_base, magnitude

Lubricant = Literal["oil", "grease"]
Traffic = Literal["city", "suburban", "intercity"]
_LUBRICANTS = {"oil": msg_in("choice", "oil"), "grease": msg_in("choice", "grease")}
_TRAFFIC = {
    "city": msg_in("choice", "city"),
    "suburban": msg_in("choice", "suburban"),
    "intercity": msg_in("choice", "intercity"),
}
_DEFAULT_0, _DEFAULT_1 = msg("default 0"), msg("default 1")
_SHARE = key(eq.SHARE, 1, msg("the shares add up to 1"), "not negative")
RATIO = key(eq.RATIO, 2.1, msg("to this shaft, in place of the speed"), "positive")
DUTY = key(
    msg("duty"),
    [
        {"radial_load": "20 kN", "axial_load": "12 kN", "speed": "300 rpm", "share": 0.3},
        {"radial_load": "9 kN", "axial_load": "5 kN", "speed": "700 rpm", "share": 0.7},
    ],
    msg('the operating regimes; a case file may give duty = "FILE.csv", with one regime per row'),
    in_example=True,
    parts=regime_number,
)


class Regime(NamedTuple):
    """A steady state of running, for a share of the time. With the engine's speed, a `ratio` gives its `speed`."""

    speed: Annotated[QuantityLike | None, key(eq.SPEED, "600 rpm", msg("of the bearing"), "not negative")] = None
    radial_load: Annotated[QuantityLike, key(eq.RADIAL, "20 kN", _DEFAULT_0, "not negative", is_load_part=True)] = "0 N"
    axial_load: Annotated[QuantityLike, key(eq.AXIAL, "5 kN", _DEFAULT_0, "not negative", is_load_part=True)] = "0 N"
    share: Annotated[NumberLike, _SHARE] = 1.0
    ratio: Annotated[NumberLike | None, RATIO] = None


class EngineSpeed(NamedTuple):
    """A bar of a histogram of engine speeds."""

    speed: Annotated[QuantityLike, key(common.ENGINE_SPEED, "", msg("while the vehicle is moving"), "not negative")]
    share: Annotated[NumberLike, _SHARE]


@dataclass(frozen=True, kw_only=True)
class Service:
    """The conditions of service. The engine's speed serves the regimes that give a ratio."""

    engine_speed: Annotated[
        QuantityLike | None,
        key(common.ENGINE_SPEED, "1500 rpm", msg("mean speed, for regimes given by a ratio"), "not negative"),
    ] = None
    peak_torque_speed: Annotated[
        QuantityLike | None,
        key(eq.PEAK_TORQUE_SPEED, "1600 rpm", msg("with traffic, in place of engine_speed"), "not negative"),
    ] = None
    traffic: Annotated[
        Traffic | None, key(msg("traffic"), "city", msg("give it together with peak_torque_speed"), names=_TRAFFIC)
    ] = None
    engine_histogram: Annotated[
        Sequence[EngineSpeed] | None,
        key(
            msg("histogram of engine speeds"),
            [{"speed": "1500 rpm", "share": 1}],
            msg("measured without idling, in place of engine_speed"),
        ),
    ] = None
    rotation_factor: Annotated[
        NumberLike, key(eq.ROTATION_FACTOR, 1.2, msg("default 1, for a turning inner ring"), "positive")
    ] = 1.0
    load_factor: Annotated[NumberLike, key(eq.LOAD_FACTOR, 1.3, _DEFAULT_1, "positive", in_example=True)] = 1.0
    temperature_factor: Annotated[NumberLike, key(eq.TEMPERATURE_FACTOR, 1.11, _DEFAULT_1, "positive")] = 1.0
    reliability: Annotated[
        NumberLike | None,
        key(eq.RELIABILITY, "95 %", msg("sets the factor a1 from the standard; default 90 %"), "positive"),
    ] = None
    a1: Annotated[NumberLike | None, key(eq.A1, 0.64, msg("in place of reliability; default 1"), "positive")] = None
    a23: Annotated[NumberLike, key(eq.A23, 0.65, _DEFAULT_1, "positive")] = 1.0
    lubricant: Annotated[
        Lubricant | None,
        key(
            msg("lubricant"),
            "grease",
            msg("for the limiting speed; default: oil, but grease with shields or seals"),
            names=_LUBRICANTS,
        ),
    ] = None
    travel_speed: Annotated[
        QuantityLike | None,
        key(
            common.TRAVEL_SPEED,
            "12 km/h",
            msg("mean speed; needed for the life as a distance"),
            "positive",
            in_example=True,
        ),
    ] = None
    required_life: Annotated[
        QuantityLike | None,
        key(eq.REQUIRED_HOURS, "10000 h", msg("needed for the required dynamic rating"), "positive", in_example=True),
    ] = None
    required_distance: Annotated[
        QuantityLike | None, key(eq.REQUIRED_DISTANCE, "150000 km", msg("in place of required_life"), "positive")
    ] = None
    required_static_safety: Annotated[NumberLike, key(eq.REQUIRED_SAFETY, 2, _DEFAULT_1, "positive")] = 1.0

    def __post_init__(self) -> None:
        one_of(a1=self.a1, reliability=self.reliability)
        one_of(required_life=self.required_life, required_distance=self.required_distance)
        one_of(
            engine_speed=self.engine_speed,
            peak_torque_speed=self.peak_torque_speed,
            engine_histogram=self.engine_histogram,
        )

    @property
    def asks_a_static_margin(self) -> bool:
        return bool(np.any(in_base(self.required_static_safety) > 1))

    @property
    def asks_a_life(self) -> bool:
        return self.required_life is not None or self.required_distance is not None

    @property
    def reliability_factor(self) -> Number:
        if self.reliability is not None:
            return reliability_factor(self.reliability)
        return 1.0 if self.a1 is None else in_base(self.a1)

    def require_a_sound_reliability(self) -> None:
        if self.reliability is not None:
            with unrecorded():
                reliability_factor(self.reliability)

    def required_turns(self, speed: Number) -> Number | None:
        """The life that is asked for, as the angle turned at a mean speed. Both are in base units."""
        duration = in_base(self.required_life)
        if self.required_distance is not None:
            if self.travel_speed is None:
                raise InputError(msg("is required"), "travel_speed")
            duration = eq.required_hours(in_base(self.required_distance), in_base(self.travel_speed))
        return None if duration is None else eq.required_turns(duration, speed)

    def mean_engine_speed(self) -> Number:
        """In rad/s."""
        if (bars := self.engine_histogram) is not None:
            return in_base(mean_engine_speed([bar.speed for bar in bars], [bar.share for bar in bars]))
        if self.peak_torque_speed is not None:
            if self.traffic is None:
                raise InputError(msg("is required with peak_torque_speed"), "traffic")
            share = life_factors("engine_speed")[self.traffic]["value"]
            return eq.typical_engine_speed(share, in_base(self.peak_torque_speed))
        if self.engine_speed is None:
            raise InputError(msg("is required where a regime gives a ratio"), "engine_speed")
        return in_base(self.engine_speed)


def _with_speed(regime: Regime, service: Service, speed_key: str) -> Regime:
    given = one_of(speed=regime.speed, ratio=regime.ratio)
    require(given is not None, speed_key, msg("is required, unless a ratio is given"))
    if regime.ratio is None:
        return regime
    speed = eq.geared_speed(service.mean_engine_speed(), in_base(regime.ratio))
    return regime._replace(speed=from_base(speed, k.SHAFT_SPEED), ratio=None)


def with_speeds(duty: Sequence[Regime], service: Service, *, is_table: bool = False) -> list[Regime]:
    """The regimes, with a speed in place of each ratio. A lone one is blamed by its row only if it `is_table`."""
    require(bool(duty), "duty", msg("needs at least one regime"))
    keys = [f"duty[{number}].speed" for number in range(1, len(duty) + 1)] if duty[1:] or is_table else ["speed"]
    return [_with_speed(regime, service, speed_key) for regime, speed_key in zip(duty, keys, strict=True)]


def speeds_of(duty: Sequence[Regime]) -> list[QuantityLike]:
    """Of a duty that has been through `with_speeds`."""
    return [regime.speed for regime in duty if regime.speed is not None]


def top_rpm(duty: Sequence[Regime]) -> Number:
    speeds: list[Number] = [magnitude(speed, "rpm", "speed") for speed in speeds_of(duty)]
    return reduce(np.maximum, speeds)


def loads_of(duty: Sequence[Regime], name: Literal["radial_load", "axial_load"]) -> list[Number]:
    return [not_negative(getattr(regime, name), k.FORCE, name) for regime in duty]


def has_load(duty: Sequence[Regime], name: Literal["radial_load", "axial_load"]) -> Condition:
    return any_of(load > 0 for load in loads_of(duty, name))
