"""The crushing stress of a straight-sided spline."""

from math import pi, sin
from typing import Annotated

from kb.calc import common
from kb.calc.checks import cautions, require
from kb.calc.declare import Result, Sweep, Symbol, Topic, calculation, equation, in_base, key
from kb.calc.declare.labels import Writer
from kb.catalog.standards.splines.designated import designated
from kb.drawing.canvas import Size
from kb.drawing.marks import Value
from kb.drawing.mechanisms import keys_and_splines
from kb.drawing.svg import Drawing
from kb.errors import InputError
from kb.language import msg
from kb.machines import key_strength
from kb.units import kinds as k
from kb.units.quantities import Count, Number, NumberLike, Quantity, QuantityLike

SYMBOLS_FROM = (common, key_strength)

TEETH = Symbol("z", k.NUMBER, msg("number of splines"), (3, 100))
OUTER = Symbol("D", k.LENGTH, msg("outer diameter"), (5, 1000))
INNER = Symbol("d", k.LENGTH, msg("inner diameter"), (4, 1000))
CHAMFER = Symbol("c", k.LENGTH, msg("chamfer of a spline"))
LENGTH = Symbol("l", k.LENGTH, msg("length of contact"), (3, 1000))
LOAD_FACTOR = Symbol("K", k.NUMBER, msg("load distribution factor"), (1, 5))
MEAN_DIAMETER = Symbol("d_m", k.LENGTH, msg("mean diameter"))
CONTACT_HEIGHT = Symbol("h", k.LENGTH, msg("height of contact"))
FLANK_MOMENT = Symbol("S", k.SECTION_MODULUS, msg("first moment of the flanks' contact area"))


@equation("spline-crushing", MEAN_DIAMETER)
def _mean_diameter(outer: Number, inner: Number) -> Number:
    return (outer + inner) / 2


@equation("spline-crushing", CONTACT_HEIGHT)
def _contact_height(outer: Number, inner: Number, chamfer: Number) -> Number:
    return (outer - inner) / 2 - 2 * chamfer


@equation("spline-crushing", FLANK_MOMENT)
def _flank_moment(teeth: Number, contact_height: Number, length: Number, mean_diameter: Number) -> Number:
    return teeth * contact_height * length * mean_diameter / 2


@equation("spline-crushing", key_strength.CRUSHING_STRESS)
def _crushing_stress(load_factor: Number, torque: Number, flank_moment: Number) -> Number:
    return load_factor * torque / flank_moment


@equation("spline-crushing", key_strength.GREATEST_TORQUE)
def _greatest_torque(allowable_stress: Number, flank_moment: Number, load_factor: Number) -> Number:
    return allowable_stress * flank_moment / load_factor


@equation("spline-crushing", key_strength.LEAST_LENGTH)
def _least_length(length: Number, crushing_stress: Number, allowable_stress: Number) -> Number:
    return length * crushing_stress / allowable_stress


class SplineStrength(Result):
    crushing_stress: Annotated[Quantity, key_strength.CRUSHING_STRESS]
    teeth: Annotated[Number, TEETH]
    outer_diameter: Annotated[Quantity, OUTER]
    inner_diameter: Annotated[Quantity, INNER]
    mean_diameter: Annotated[Quantity, MEAN_DIAMETER]
    contact_height: Annotated[Quantity, CONTACT_HEIGHT]
    greatest_torque: Annotated[Quantity | None, key_strength.GREATEST_TORQUE]
    least_length: Annotated[Quantity | None, key_strength.LEAST_LENGTH]


def _standard_sizes(designation: str) -> list[Number]:
    """z, D, d and c. SAE's own formula has no chamfer."""
    try:
        found, *others = designated(designation)
    except InputError as error:
        raise InputError(error.cause, "spline") from None
    if found.inner_diameter_mm is None:
        raise InputError(
            msg("must be a straight-sided spline to GOST 1139 or SAE whose sizes are in our tables"), "spline"
        )
    if others:
        raise InputError(msg("needs the SAE fit letter, as in {name}", name=found.designation), "spline")
    sizes = found.outer_diameter_mm, found.inner_diameter_mm, found.row["chamfer"] if found.row else 0
    return [float(found.teeth), *(size / 1000 for size in sizes)]


def _sizes(designation: str | None, **own: NumberLike | None) -> list[Number]:
    """z, D, d and c. Each that is given stands in for the standard's, as for a worn joint."""
    if designation is None and (missing := [name for name, size in own.items() if size is None]):
        raise InputError(msg("is required, unless spline is given"), missing[0])
    standard = dict(zip(own, _standard_sizes(designation), strict=True)) if designation is not None else {}
    return [standard[name] if size is None else in_base(size) for name, size in own.items()]


def _sketch(found: SplineStrength, system: str) -> Drawing:
    write, teeth = Writer(system), int(found.teeth)
    outer, inner = write.size(OUTER, found.outer_diameter), write.size(INNER, found.inner_diameter)
    width = Size(inner.amount * sin(pi / 2 / teeth), Value("b", ""))
    caption = msg("The shaft in its hub. The width of a spline does not affect the stress, and is not to scale.")
    notes = write.values((CONTACT_HEIGHT, found.contact_height), (MEAN_DIAMETER, found.mean_diameter))
    return Drawing(caption, keys_and_splines.straight_spline(teeth, outer, inner, width, 0, caption, notes))


_SPLINE = key(
    msg("spline"), "8x42x48", msg("such as 8x42x48 or SAE 6B 1.25 in; or give its four sizes"), in_example=True
)
_OWN = msg("in place of the standard's")
_UNEVEN = msg("1.1 to 1.5 in the source; default 1.5")


@calculation(
    "straight-spline",
    msg("Crushing of a straight-sided spline"),
    Topic.SHAFTS,
    rank=81,
    checks=[key_strength.CRUSHING],
    sweep=Sweep("length", "crushing_stress"),
    sketch=_sketch,
)
def straight_spline(
    spline: Annotated[str | None, _SPLINE] = None,
    *,
    length: Annotated[QuantityLike, key(LENGTH, "50 mm", msg("of the hub on the splines"), "positive")],
    torque: Annotated[QuantityLike, key_strength.PEAK_TORQUE],
    allowable_stress: Annotated[QuantityLike | None, key_strength.ALLOWABLE] = None,
    load_factor: Annotated[NumberLike, key(LOAD_FACTOR, 1.5, _UNEVEN, "positive")] = 1.5,
    teeth: Annotated[Count | None, key(TEETH, 8, _OWN, "count")] = None,
    outer_diameter: Annotated[QuantityLike | None, key(OUTER, "48 mm", _OWN, "positive")] = None,
    inner_diameter: Annotated[QuantityLike | None, key(INNER, "42 mm", _OWN, "positive")] = None,
    chamfer: Annotated[QuantityLike | None, key(CHAMFER, "0.4 mm", _OWN, "not negative")] = None,
) -> SplineStrength:
    """The stress on the flanks: σ = 2·K·M/(z·h·l·d_m), where h is what the chamfers of shaft and hub leave.

    It says nothing of wear, which usually limits a joint that slides or carries a gear's radial load.

    >>> round(straight_spline("8x42x48", length="50 mm", torque="400 N*m").crushing_stress.m_as("MPa"), 1)
    30.3
    """
    count, outer, inner, edge = _sizes(
        spline, teeth=teeth, outer_diameter=outer_diameter, inner_diameter=inner_diameter, chamfer=chamfer
    )
    factor, long = in_base(load_factor), in_base(length)
    require(
        factor >= 1, "load_factor", msg("must be at least 1; if a fraction ψ of the splines carries the load, give 1/ψ")
    )
    require((count >= 2) & (count <= 100), "teeth", msg("must be from 2 to 100"))
    require(inner < outer, "inner_diameter", msg("must be less than the outer diameter"))
    mean, contact = _mean_diameter(outer, inner), _contact_height(outer, inner, edge)
    require(contact > 1e-9, "chamfer", msg("leaves no contact height on the flanks"))
    flanks = _flank_moment(count, contact, long, mean)
    stress = _crushing_stress(factor, in_base(torque), flanks)
    limit = None if allowable_stress is None else in_base(allowable_stress)
    return SplineStrength.from_base(
        crushing_stress=stress,
        teeth=count,
        outer_diameter=outer,
        inner_diameter=inner,
        mean_diameter=mean,
        contact_height=contact,
        greatest_torque=None if limit is None else _greatest_torque(limit, flanks, factor),
        least_length=None if limit is None else _least_length(long, stress, limit),
        warnings=cautions((limit is not None and stress > limit, key_strength.TOO_HIGH)),
    )
