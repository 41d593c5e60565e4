"""The crushing stress of a parallel key."""

from typing import Annotated, Literal

import numpy as np

from kb.calc import common
from kb.calc.checks import cautions, require
from kb.calc.declare import Check, Result, Sweep, Symbol, Topic, calculation, equation, in_base, key
from kb.calc.declare.labels import Writer
from kb.catalog.records import records
from kb.drawing.mechanisms.keys_and_splines import keyed_shaft
from kb.drawing.svg import Drawing
from kb.errors import InputError
from kb.language import msg, msg_in
from kb.units import kinds as k
from kb.units.quantities import Number, Quantity, QuantityLike

SYMBOLS_FROM = (common,)

DIAMETER = Symbol("d", k.LENGTH, msg("diameter of the shaft"), (2, 1000))
WIDTH = Symbol("b", k.LENGTH, msg("width of the key"), (1, 200))
HEIGHT = Symbol("h", k.LENGTH, msg("height of the key"), (1, 200))
SHAFT_DEPTH = Symbol("t_1", k.LENGTH, msg("keyway depth in the shaft"), (0.5, 100))
LENGTH = Symbol("l", k.LENGTH, msg("length of the key"), (3, 1000))
END_LENGTH = Symbol("l_e", k.LENGTH, msg("length lost to rounded ends"))
WORKING_LENGTH = Symbol("l_w", k.LENGTH, msg("working length"))
CONTACT_HEIGHT = Symbol("k", k.LENGTH, msg("height of contact"))
CRUSHING_STRESS = Symbol("σ", k.PRESSURE, msg("crushing stress"))
ALLOWABLE_STRESS = Symbol("σ_adm", k.PRESSURE, msg("allowable crushing stress"), (1, 2000))
GREATEST_TORQUE = Symbol("M_max", k.TORQUE, msg("torque at the allowable stress"))
LEAST_LENGTH = Symbol("l_min", k.LENGTH, msg("shortest key for this torque"))


@equation("key-crushing", WORKING_LENGTH)
def _working_length(length: Number, end_length: Number) -> Number:
    return length - end_length


@equation("key-crushing", CONTACT_HEIGHT)
def _contact_height(height: Number, shaft_depth: Number) -> Number:
    return height - shaft_depth


@equation("key-crushing", CRUSHING_STRESS)
def _crushing_stress(torque: Number, diameter: Number, contact_height: Number, working_length: Number) -> Number:
    return 2 * torque / (diameter * contact_height * working_length)


@equation("key-crushing", GREATEST_TORQUE)
def _greatest_torque(
    allowable_stress: Number, diameter: Number, contact_height: Number, working_length: Number
) -> Number:
    return allowable_stress * diameter * contact_height * working_length / 2


@equation("key-crushing", LEAST_LENGTH)
def _least_length(
    torque: Number, diameter: Number, contact_height: Number, allowable_stress: Number, end_length: Number
) -> Number:
    return 2 * torque / (diameter * contact_height * allowable_stress) + end_length


_ROUNDING = 1e-9
Ends = Literal["round", "square", "one-round"]
_WIDTHS_LOST = {"round": 1.0, "square": 0.0, "one-round": 0.5}
_ENDS = key(
    msg("ends of the key"),
    "round",
    msg("default: both rounded"),
    in_example=True,
    names={
        "round": msg_in("choice", "both rounded"),
        "square": msg_in("choice", "both square"),
        "one-round": msg_in("choice", "one rounded"),
    },
)
_OWN_SECTION = msg("for a key that is not the standard one, give width, height and shaft_depth")
PEAK_TORQUE = key(common.TORQUE, "400 N*m", msg("the greatest torque, including shocks"), "not negative")
ALLOWABLE = key(
    ALLOWABLE_STRESS, "100 MPa", msg("of the weakest part; there is no default value"), "positive", in_example=True
)
CRUSHING = Check("crushing_stress", "≤", "allowable_stress")
TOO_HIGH = msg("the crushing stress is above the allowable one")


class KeyStrength(Result):
    crushing_stress: Annotated[Quantity, CRUSHING_STRESS]
    width: Annotated[Quantity, WIDTH]
    height: Annotated[Quantity, HEIGHT]
    shaft_depth: Annotated[Quantity, SHAFT_DEPTH]
    working_length: Annotated[Quantity, WORKING_LENGTH]
    greatest_torque: Annotated[Quantity | None, GREATEST_TORQUE]
    least_length: Annotated[Quantity | None, LEAST_LENGTH]


def _standard_section(diameter: Number) -> tuple[Number, Number, Number]:
    """The width, the height and the depth in the shaft."""
    rows, size = list(records("parallel_keys").values()), diameter * 1000 - _ROUNDING
    outside = msg("standard keys cover only shafts over 6 and up to 130 mm; give width, height and shaft_depth")
    require((size > rows[0]["over"]) & (size <= rows[-1]["up_to"]), "shaft_diameter", outside)
    sections = np.array([(row["width"], row["height"], row["shaft_depth"]) for row in rows]).T / 1000
    width, height, depth = sections[:, np.searchsorted([row["up_to"] for row in rows], size)]
    return width, height, depth


def _section(diameter: Number, **own: QuantityLike | None) -> tuple[Number, Number, Number]:
    given = [in_base(size) for size in own.values() if size is not None]
    if not given:
        return _standard_section(diameter)
    if missing := [name for name, size in own.items() if size is None]:
        raise InputError(msg("is required too: {advice}", advice=_OWN_SECTION), missing[0])
    width, height, depth = given
    require(width < diameter, "width", msg("must be less than the shaft's diameter"))
    require(
        depth < np.minimum(height, diameter / 2),
        "shaft_depth",
        msg("must be less than the key's height and the shaft's radius"),
    )
    # Otherwise the shaft's side has the shorter contact, which the formula does not look at.
    require(depth >= height / 2, "shaft_depth", msg("must be at least half the key's height"))
    return width, height, depth


def _sketch(found: KeyStrength, system: str, shaft_diameter: Quantity) -> Drawing:
    size, caption = Writer(system).size, msg("The shaft and its key, to scale.")
    section = size(WIDTH, found.width), size(HEIGHT, found.height), size(SHAFT_DEPTH, found.shaft_depth)
    return Drawing(caption, keyed_shaft(size(DIAMETER, shaft_diameter), *section, caption))


@calculation(
    "parallel-key",
    msg("Crushing of a parallel key"),
    Topic.SHAFTS,
    rank=80,
    checks=[CRUSHING],
    sweep=Sweep("length", "crushing_stress"),
    sketch=_sketch,
)
def parallel_key(
    shaft_diameter: Annotated[
        QuantityLike, key(DIAMETER, "45 mm", msg("selects the standard key section"), "positive")
    ],
    length: Annotated[QuantityLike, key(LENGTH, "70 mm", msg("overall, within the hub"), "positive")],
    torque: Annotated[QuantityLike, PEAK_TORQUE],
    allowable_stress: Annotated[QuantityLike | None, ALLOWABLE] = None,
    ends: Annotated[Ends, _ENDS] = "round",
    width: Annotated[QuantityLike | None, key(WIDTH, "14 mm", _OWN_SECTION, "positive")] = None,
    height: Annotated[QuantityLike | None, key(HEIGHT, "9 mm", _OWN_SECTION, "positive")] = None,
    shaft_depth: Annotated[QuantityLike | None, key(SHAFT_DEPTH, "5.5 mm", _OWN_SECTION, "positive")] = None,
) -> KeyStrength:
    """The mean stress on the part of a key's side that stands out of the shaft: σ = 2M/(d·(h − t₁)·l_w).

    The force acts at the shaft's surface, friction carries none of it, and rounded ends bear nothing.

    >>> round(parallel_key("45 mm", "70 mm", "400 N*m").crushing_stress.m_as("MPa"), 1)
    90.7
    """
    diameter, moment = in_base(shaft_diameter), in_base(torque)
    across, high, depth = _section(diameter, width=width, height=height, shaft_depth=shaft_depth)
    lost = _WIDTHS_LOST[ends] * across
    require(
        in_base(length) - lost > _ROUNDING, "length", msg("must be greater than the length of the key's rounded ends")
    )
    working, contact = _working_length(in_base(length), lost), _contact_height(high, depth)
    stress = _crushing_stress(moment, diameter, contact, working)
    limit = None if allowable_stress is None else in_base(allowable_stress)
    return KeyStrength.from_base(
        crushing_stress=stress,
        width=across,
        height=high,
        shaft_depth=depth,
        working_length=working,
        greatest_torque=None if limit is None else _greatest_torque(limit, diameter, contact, working),
        least_length=None if limit is None else _least_length(moment, diameter, contact, limit, lost),
        warnings=cautions((limit is not None and stress > limit, TOO_HIGH)),
    )
