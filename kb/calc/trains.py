"""Gear trains and travel speeds."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NamedTuple

from kb.calc import common
from kb.calc.checks import (
    both,
    count,
    fraction,
    not_negative,
    plain,
    positive,
    require,
)
from kb.calc.declare import Result, Sweep, Symbol, Topic, about, calculation, equation, key, output
from kb.calc.declare.labels import Writer
from kb.calc.gears.keys import PairTeeth
from kb.calc.maths import product
from kb.calc.part_names import shaft_number, stage_number
from kb.calc.shapes import Pair
from kb.drawing.mechanisms import trains as drawn
from kb.drawing.svg import Drawing
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Count, Number, NumberLike, Quantity, QuantityLike, from_base

SYMBOLS_FROM = (common,)

DRIVING = Symbol("z₁", k.NUMBER, msg("teeth of the driving gear"))
DRIVEN = Symbol("z₂", k.NUMBER, msg("teeth of the driven gear"))
SHAFT_SPEED = common.SPEED._replace(plausible=(0, 500_000))
SHAFT_TORQUE = common.TORQUE._replace(plausible=(0, 1e8))
NEXT_SPEED = Symbol("n′", k.SHAFT_SPEED, msg("speed of the next shaft"))
NEXT_TORQUE = Symbol("M′", k.TORQUE, msg("torque on the next shaft"))
SIDE_TORQUE = Symbol("M_s", k.TORQUE, msg("torque on one side"))
ROLLING_RADIUS = Symbol("r_k", k.LENGTH, msg("rolling radius"), (50, 2500))
POWER = Symbol("N", k.POWER, msg("engine power"), (0.2, 10_000))
ENGINE_TORQUE = Symbol("M_e", k.TORQUE, msg("engine torque"), (1, 50_000))
WHEEL_SPEED = Symbol("n_w", k.SHAFT_SPEED, msg("speed of the driving wheels"))
WHEEL_TORQUE = Symbol("M_w", k.TORQUE, msg("torque on both driving wheels"))
_MOST_STAGES_DRAWN = 6


@equation("nati-ratio", common.RATIO)
def train_ratio(driving: Sequence[Number], driven: Sequence[Number]) -> Number:
    return product(wheel / pinion for pinion, wheel in zip(driving, driven, strict=True))


@equation("nati-torque", NEXT_SPEED)
def next_speed(speed: Number, driving: Number, driven: Number) -> Number:
    return speed * driving / driven


@equation("nati-torque", NEXT_TORQUE)
def next_torque(torque: Number, efficiency: Number, driving: Number, driven: Number) -> Number:
    return torque * efficiency * driven / driving


@equation("nati-torque", SIDE_TORQUE)
def side_torque(torque: Number) -> Number:
    return torque / 2


@equation("nati-torque", ENGINE_TORQUE, in_radians=True)
def engine_torque(power: Number, engine_speed: Number) -> Number:
    return power / engine_speed


@equation("nati-speed", common.TRAVEL_SPEED, in_radians=True)
def speed_without_slip(engine_speed: Number, rolling_radius: Number, ratio: Number) -> Number:
    return engine_speed * rolling_radius / ratio


@equation("nati-speed", ROLLING_RADIUS, in_radians=True)
def implied_radius(travel_speed: Number, ratio: Number, engine_speed: Number) -> Number:
    return travel_speed * ratio / engine_speed


@equation("emo-overall", WHEEL_SPEED)
def wheel_speed(engine_speed: Number, ratio: Number) -> Number:
    return engine_speed / ratio


@equation("emo-overall", WHEEL_TORQUE)
def wheel_torque(engine_torque: Number, efficiency: Number, ratio: Number) -> Number:
    return engine_torque * efficiency * ratio


Stages = Sequence[Sequence[Count]]


class Shafts(NamedTuple):
    """A value for each shaft, from the input to the output. Empty where the input's was not given."""

    shaft_speeds: tuple[Quantity, ...]
    shaft_torques: tuple[Quantity, ...]


def _teeth(stages: Stages) -> Iterator[Pair[Number]]:
    for stage in stages:
        require(isinstance(stage, list | tuple), "stages", msg("each stage is a pair, [driving, driven]"))
        yield Pair(*(count(teeth, "stages") for teeth in both(stage, "stages")))


def ratio(stages: Stages) -> Number:
    """The ratio of a train of `[driving, driven]` tooth counts. An idler is in two stages.

    stages: the teeth of each mesh, whole numbers such as [[16, 36], [13, 63]].

    Range: fixed axes; the direction of rotation is not kept.
    Reference: NATI book, figures 1 to 12.

    >>> round(ratio([[16, 36], [13, 63], [13, 80]]), 1)
    67.1
    """
    teeth = list(_teeth(stages))
    return plain(train_ratio([stage.driving for stage in teeth], [stage.driven for stage in teeth]))


def shafts(
    stages: Stages, speed: QuantityLike | None = None, torque: QuantityLike | None = None, efficiency: NumberLike = 1.0
) -> Shafts:
    """The speed and torque of every shaft of a train.

    stages: the `[driving, driven]` teeth of each mesh, whole numbers.
    speed, torque: at the input, such as "1000 rpm" and "100 N*m".
    efficiency: of one stage, a pure number up to 1.

    Range: steady running, with all power on one path. The book takes η = 1.
    Reference: NATI book, the design torques of Tables 9 and 14 to 16.

    >>> print(shafts([[20, 40]], "1000 rpm", "100 N*m").shaft_torques[-1])
    200.0 meter * newton
    """
    of_a_stage = fraction(efficiency, "efficiency")
    speeds = [] if speed is None else [not_negative(speed, k.SHAFT_SPEED, "speed")]
    torques = [] if torque is None else [not_negative(torque, k.TORQUE, "torque")]
    for place, stage in enumerate(_teeth(stages)):
        with about(stage_number(place)):
            speeds += [next_speed(last, *stage) for last in speeds[-1:]]
            torques += [next_torque(last, of_a_stage, *stage) for last in torques[-1:]]
    return Shafts(
        tuple(from_base(value, k.SHAFT_SPEED) for value in speeds),
        tuple(from_base(value, k.TORQUE) for value in torques),
    )


def travel_speed(engine_speed: QuantityLike, ratio: NumberLike, rolling_radius: QuantityLike) -> Quantity:
    """The theoretical speed of a tractor.

    v = n_e·r_k/i.

    engine_speed: a shaft speed, such as "1400 rpm".
    ratio: from the engine to the wheels, a pure number.
    rolling_radius: a length, such as "330 mm".

    Range: no slip of wheels or tracks.
    Reference: NATI book, Table 1 and its first footnote.

    >>> round(travel_speed("1400 rpm", 45.75, "330 mm").m_as("km/h"), 2)
    3.81
    """
    speed, overall = not_negative(engine_speed, k.SHAFT_SPEED, "engine_speed"), positive(ratio, k.NUMBER, "ratio")
    radius = positive(rolling_radius, k.LENGTH, "rolling_radius")
    return from_base(speed_without_slip(speed, radius, overall), k.TRAVEL_SPEED)


def rolling_radius(travel_speed: QuantityLike, ratio: NumberLike, engine_speed: QuantityLike) -> Quantity:
    """The rolling radius that a stated travel speed implies.

    travel_speed: such as "3.81 km/h".
    ratio: from the engine to the wheels, a pure number.
    engine_speed: a shaft speed, such as "1400 rpm".

    Range: no slip of wheels or tracks.
    Reference: NATI book, Table 1, inverted.

    >>> round(rolling_radius("3.81 km/h", 45.75, "1400 rpm").m_as("mm"))
    330
    """
    speed, overall = positive(engine_speed, k.SHAFT_SPEED, "engine_speed"), positive(ratio, k.NUMBER, "ratio")
    return from_base(implied_radius(positive(travel_speed, k.TRAVEL_SPEED, "travel_speed"), overall, speed), k.LENGTH)


class Stage(NamedTuple):
    teeth: PairTeeth


class GearTrain(Result):
    """The speeds and torques are those of each shaft, from the input on."""

    ratio: Annotated[Number, common.RATIO]
    shaft_speeds: Annotated[tuple[Quantity, ...], output(SHAFT_SPEED, shaft_number)]
    shaft_torques: Annotated[tuple[Quantity, ...], output(SHAFT_TORQUE, shaft_number)]
    travel_speed: Annotated[Quantity | None, common.TRAVEL_SPEED]


def _sketch(
    found: GearTrain, system: str, stages: Sequence[Stage], efficiency: Number, rolling_radius: Quantity | None
) -> Drawing:
    """Of a long train only the first stages are drawn."""
    write = Writer(system)
    caption = msg(
        "The kinematic scheme, with arrows for the flow of power. The gears are drawn as if all had one module; "
        "their layout is schematic."
    )
    caption = drawn.with_stages_drawn(caption, _MOST_STAGES_DRAWN, len(stages))
    teeth = [
        (write.size(DRIVING, stage.teeth[0]), write.size(DRIVEN, stage.teeth[1]))
        for stage in stages[:_MOST_STAGES_DRAWN]
    ]
    columns = (SHAFT_SPEED, found.shaft_speeds), (SHAFT_TORQUE, found.shaft_torques)
    each = [
        drawn.Shaft(shaft_number(place), [write.value(symbol, values[place]) for symbol, values in columns if values])
        for place in range(len(teeth) + 1)
    ]
    wheel = write.values((ROLLING_RADIUS, rolling_radius), (common.TRAVEL_SPEED, found.travel_speed))
    notes = write.values((common.RATIO, found.ratio), (common.STAGE_EFFICIENCY, efficiency))
    return Drawing(caption, drawn.gear_train(teeth, each, wheel, notes, caption, goes_on=len(stages) > len(teeth)))


_AT_THE_INPUT = msg("at the input")


@calculation(
    "gear-train",
    msg("Gear train"),
    Topic.TRANSMISSIONS,
    rank=20,
    also_called=msg("gear ratio; tractor speed"),
    sweep=Sweep("speed", "travel_speed"),
    sketch=_sketch,
)
def gear_train(
    stages: Annotated[
        Sequence[Stage],
        key(
            msg("stages"),
            [{"teeth": [16, 34]}, {"teeth": [13, 49]}],
            msg("in order from the input shaft"),
            parts=stage_number,
        ),
    ],
    speed: Annotated[
        QuantityLike | None, key(common.SPEED, "1400 rpm", _AT_THE_INPUT, "not negative", in_example=True)
    ] = None,
    torque: Annotated[
        QuantityLike | None, key(common.TORQUE, "186 N*m", _AT_THE_INPUT, "not negative", in_example=True)
    ] = None,
    efficiency: Annotated[
        NumberLike, key(common.EFFICIENCY, 0.98, msg("of each stage; default 1"), "fraction", in_example=True)
    ] = 1.0,
    rolling_radius: Annotated[
        QuantityLike | None, key(ROLLING_RADIUS, "330 mm", msg("of a wheel on the output"), "positive", in_example=True)
    ] = None,
) -> GearTrain:
    """The ratio of a train with fixed axes, the speed and torque of each shaft, and the speed of a wheel on the last.

    Reference: NATI book, Table 1 and the design torques of Tables 9 and 14 to 16.

    >>> round(gear_train([Stage([20, 40]), Stage([15, 45])], speed="1200 rpm").shaft_speeds[-1].m_as("rpm"))
    200
    """
    teeth, travel = [stage.teeth for stage in stages], None
    overall, each = ratio(teeth), shafts(teeth, speed, torque, efficiency)
    if speed is not None and rolling_radius is not None:
        travel = travel_speed(speed, overall, rolling_radius)
    return GearTrain(
        ratio=overall, shaft_speeds=each.shaft_speeds, shaft_torques=each.shaft_torques, travel_speed=travel
    )
