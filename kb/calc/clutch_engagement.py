"""The slip of a clutch as it engages, and the heat of it."""

from typing import Annotated

from kb.calc import clutches, common
from kb.calc.checks import require
from kb.calc.declare import Result, Sweep, Symbol, Topic, calculation, equation, in_base, key
from kb.calc.declare.labels import amount, axis_label
from kb.drawing.charts import Chart
from kb.errors import InputError
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike

TORQUE = clutches.FRICTION_TORQUE._replace(plausible=common.TORQUE.plausible)
ENGINE_TORQUE = Symbol("M_e", k.TORQUE, msg("engine torque"), common.TORQUE.plausible)
LOAD_TORQUE = Symbol("M_l", k.TORQUE, msg("torque of the load"), common.TORQUE.plausible)
SPEED = Symbol("n₁", k.SHAFT_SPEED, msg("speed of the driving side"), common.SPEED.plausible)
DRIVEN_SPEED = Symbol("n₂", k.SHAFT_SPEED, msg("speed of the driven side"), common.SPEED.plausible)
COMMON_SPEED = Symbol("n", k.SHAFT_SPEED, msg("speed at the end of slip"))
DRIVING_INERTIA = Symbol("Θ₁", k.INERTIA, msg("inertia of the driving side"), common.INERTIA.plausible)
DRIVEN_INERTIA = Symbol("Θ₂", k.INERTIA, msg("inertia of the driven side"), common.INERTIA.plausible)
SLOWING = Symbol("ε₁", k.ANGULAR_ACCELERATION, msg("deceleration of the driving side"))
GAINING = Symbol("ε₂", k.ANGULAR_ACCELERATION, msg("acceleration of the driven side"))
SLIP_TIME = Symbol("t", k.TIME, msg("slip time"))
SLIP_WORK = Symbol("L", k.WORK, msg("slip work"))
FRICTION_AREA = Symbol("F_Σ", k.AREA, msg("area of all the faces"), (100, 2e7))
SPECIFIC_WORK = Symbol("l", k.WORK_PER_AREA, msg("friction work per area"))
HEATED_MASS = Symbol("m", k.MASS, msg("heated mass"), (0.02, 2000))
SPECIFIC_HEAT = Symbol("c", k.SPECIFIC_HEAT, msg("specific heat"), (100, 5000))
HEAT_SHARE = Symbol("γ", k.NUMBER, msg("share of the heat"), (0.02, 1))
TEMPERATURE_RISE = Symbol("ΔT", k.TEMPERATURE_RISE, msg("temperature rise"))


@equation("clutch-slip", SLOWING)
def _slowing(torque: Number, engine_torque: Number, driving_inertia: Number) -> Number:
    return (torque - engine_torque) / driving_inertia


@equation("clutch-slip", GAINING)
def _gaining(torque: Number, load_torque: Number, driven_inertia: Number) -> Number:
    return (torque - load_torque) / driven_inertia


@equation("clutch-slip", SLIP_TIME, in_radians=True)
def _slip_time(speed: Number, driven_speed: Number, slowing: Number, gaining: Number) -> Number:
    return (speed - driven_speed) / (slowing + gaining)


@equation("clutch-slip", SLIP_WORK, in_radians=True)
def _slip_work(torque: Number, speed: Number, driven_speed: Number, slip_time: Number) -> Number:
    return torque * (speed - driven_speed) * slip_time / 2


@equation("clutch-slip", COMMON_SPEED, in_radians=True)
def _common_speed(driven_speed: Number, gaining: Number, slip_time: Number) -> Number:
    return driven_speed + gaining * slip_time


@equation("clutch-slip", SPECIFIC_WORK)
def _specific_work(slip_work: Number, friction_area: Number) -> Number:
    return slip_work / friction_area


@equation("clutch-heat", TEMPERATURE_RISE)
def _temperature_rise(heat_share: Number, slip_work: Number, heated_mass: Number, specific_heat: Number) -> Number:
    return heat_share * slip_work / (heated_mass * specific_heat)


class Engagement(Result):
    slip_time: Annotated[Quantity, SLIP_TIME]
    slip_work: Annotated[Quantity, SLIP_WORK]
    common_speed: Annotated[Quantity, COMMON_SPEED]
    specific_work: Annotated[Quantity | None, SPECIFIC_WORK]
    temperature_rise: Annotated[Quantity | None, TEMPERATURE_RISE]


def _heating(work: Number, share: Number, mass: Number | None, heat: Number | None) -> Number | None:
    if mass is None and heat is None:
        return None
    if mass is None or heat is None:
        raise InputError(
            msg("is required for the temperature rise"), "heated_mass" if mass is None else "specific_heat"
        )
    return _temperature_rise(share, work, mass, heat)


def _sketch(found: Engagement, system: str, speed: Quantity, driven_speed: Quantity) -> Chart:
    unit, time = SPEED.unit(system), amount(SLIP_TIME, found.slip_time)
    driving, driven, end = (amount(SPEED, one) / unit.factor for one in (speed, driven_speed, found.common_speed))
    return Chart(
        msg("The speeds of the two sides while the clutch slips."),
        axis_label(msg("time from the start of slip"), SLIP_TIME.unit(system)),
        axis_label(common.SPEED.label, unit),
        {msg("driving side"): [(0, driving), (time, end)], msg("driven side"): [(0, driven), (time, end)]},
        marks=[(time, end)],
    )


_STEADY = msg("steady, at the clutch; default 0")


@calculation(
    "clutch-engagement",
    msg("Engagement of a clutch"),
    Topic.CLUTCHES_AND_BRAKES,
    rank=16,
    sweep=Sweep("speed", "slip_work"),
    sketch=_sketch,
)
def engage_clutch(
    torque: Annotated[QuantityLike, key(TORQUE, "600 N*m", msg("of the clutch while it slips"), "positive")],
    speed: Annotated[QuantityLike, key(SPEED, "2200 rpm", msg("at the start of slip"), "positive")],
    *,
    driving_inertia: Annotated[
        QuantityLike | None,
        key(
            DRIVING_INERTIA,
            "2 kg*m**2",
            msg("leave it out if the driving speed stays constant"),
            "positive",
            in_example=True,
        ),
    ] = None,
    driven_inertia: Annotated[
        QuantityLike,
        key(
            DRIVEN_INERTIA, "1.2 kg*m**2", msg("reduced to the clutch shaft, including the tractor's mass"), "positive"
        ),
    ],
    driven_speed: Annotated[
        QuantityLike, key(DRIVEN_SPEED, "500 rpm", msg("at the start of slip; default 0"), "not negative")
    ] = "0 rpm",
    engine_torque: Annotated[QuantityLike | None, key(ENGINE_TORQUE, "300 N*m", _STEADY, "not negative")] = None,
    load_torque: Annotated[QuantityLike, key(LOAD_TORQUE, "150 N*m", _STEADY, "not negative")] = "0 N*m",
    friction_area: Annotated[
        QuantityLike | None, key(FRICTION_AREA, "1270 cm**2", msg("needed for the slip work per area"), "positive")
    ] = None,
    heated_mass: Annotated[
        QuantityLike | None,
        key(HEATED_MASS, "15 kg", msg("needed for the temperature rise"), "positive", in_example=True),
    ] = None,
    specific_heat: Annotated[
        QuantityLike | None, key(SPECIFIC_HEAT, "500 J/(kg*K)", msg("of the heated mass"), "positive", in_example=True)
    ] = None,
    heat_share: Annotated[
        NumberLike, key(HEAT_SHARE, 0.5, msg("that goes into the heated mass; default: all of it"), "fraction")
    ] = 1.0,
) -> Engagement:
    """How long a clutch slips, and the work that turns to heat: L = M·Δω·t/2.

    The clutch gives its whole torque from first touch, and all torques are steady. The temperature rise is the mean
    one of the heated mass, with no cooling. Reference: Khurmi and Gupta, example 3.12, through its FOSSEE companion.

    >>> found = engage_clutch("150 N*m", "750 rpm", driving_inertia="1.176 kg*m**2", driven_inertia="0.128 kg*m**2")
    >>> round(found.slip_work.m_as("J"))
    356
    """
    moment, load, driving, driven = in_base(torque), in_base(load_torque), in_base(speed), in_base(driven_speed)
    require(driven < driving, "driven_speed", msg("must be less than the speed of the driving side"))
    require(
        load < moment,
        "load_torque",
        msg("must be less than the clutch's torque, or the driven side will not accelerate"),
    )
    slowing: Number = 0.0
    if driving_inertia is not None:
        slowing = _slowing(moment, 0.0 if engine_torque is None else in_base(engine_torque), in_base(driving_inertia))
    elif engine_torque is not None:
        raise InputError(
            msg("is required with engine_torque; leave both out for a constant driving speed"), "driving_inertia"
        )
    gaining = _gaining(moment, load, in_base(driven_inertia))
    require(slowing + gaining > 0, "engine_torque", msg("is so far above the clutch's torque that the slip never ends"))
    time = _slip_time(driving, driven, slowing, gaining)
    work = _slip_work(moment, driving, driven, time)
    return Engagement.from_base(
        slip_time=time,
        slip_work=work,
        common_speed=_common_speed(driven, gaining, time),
        specific_work=None if friction_area is None else _specific_work(work, in_base(friction_area)),
        temperature_rise=_heating(work, in_base(heat_share), in_base(heated_mass), in_base(specific_heat)),
    )
