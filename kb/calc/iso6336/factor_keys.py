"""Each factor of a rating is a result, and a key of the same name that stands in place of it."""

from collections.abc import Iterable, Mapping
from dataclasses import fields
from typing import Annotated, TypeAlias, TypeVar

from kb.calc.declare import Result, Symbol, key, output
from kb.calc.declare.keys import Example, Key
from kb.calc.iso6336 import breakage, contact, life, pitting, root, stiffness, symbols
from kb.calc.iso6336.factors import GEAR_FACTORS, PAIR_FACTORS, Factor, OfGears
from kb.calc.part_names import GEARS
from kb.calc.shapes import OneOrBoth
from kb.language import Message, msg
from kb.units.quantities import Number, NumberLike

OfPair: TypeAlias = Number | None
OfEach: TypeAlias = OneOrBoth[Number] | None
_COMPUTED, _DEFAULT_1 = msg("in place of the computed one"), msg("default 1")


def _factor(
    symbol: Symbol, example: Example, help: Message = _COMPUTED, *, each: bool = False, in_example: bool = False
) -> tuple[Key, object]:
    """Its marks as a key and as a result. `each` gear has its own."""
    as_result = output(symbol._replace(plausible=None), GEARS if each else None)
    return key(symbol, example, help, "positive", in_example=in_example), as_result


class GeometryFactors(Result):
    """Those that do not change with the load."""

    zone_factor: Annotated[OfPair, *_factor(contact.ZONE, 2.5)] = None
    contact_ratio_factor: Annotated[OfPair, *_factor(symbols.RATIO_FACTOR, 0.9)] = None
    contact_helix_factor: Annotated[OfPair, *_factor(contact.HELIX_FACTOR, 1)] = None
    single_pair_factor: Annotated[OfEach, *_factor(contact.SINGLE_PAIR, [1.05, 1], each=True)] = None
    form_factor: Annotated[OfEach, *_factor(root.FORM, [1.4, 1.6], each=True)] = None
    stress_correction_factor: Annotated[OfEach, *_factor(root.CORRECTION, [2, 1.8], each=True)] = None
    root_helix_factor: Annotated[OfPair, *_factor(root.HELIX_FACTOR, 1)] = None
    rim_factor: Annotated[OfEach, *_factor(root.RIM, 1, each=True)] = None
    deep_tooth_factor: Annotated[OfPair, *_factor(root.DEEP_TOOTH, 1, _DEFAULT_1)] = None


_NEVER_COMPUTED = msg("needed for the stresses under load; it is not calculated for you")


class LoadFactors(Result):
    face_load_factor: Annotated[OfPair, *_factor(symbols.FACE_LOAD, 1.3, _NEVER_COMPUTED, in_example=True)] = None
    application_factor: Annotated[OfPair, *_factor(symbols.APPLICATION, 1.5, _DEFAULT_1, in_example=True)] = None
    load_sharing_factor: Annotated[OfPair, *_factor(symbols.SHARING, 1.1, msg("between planets; default 1"))] = None
    dynamic_factor: Annotated[OfPair, *_factor(symbols.DYNAMIC, 1.1)] = None
    transverse_load_factor: Annotated[OfPair, *_factor(symbols.TRANSVERSE_LOAD, 1.1)] = None
    root_face_load_factor: Annotated[OfPair, *_factor(symbols.ROOT_FACE_LOAD, 1.2)] = None
    root_transverse_load_factor: Annotated[OfPair, *_factor(symbols.ROOT_TRANSVERSE_LOAD, 1.1)] = None
    blank_factor: Annotated[OfPair, *_factor(stiffness.BLANK, 0.9)] = None
    rack_factor: Annotated[OfPair, *_factor(stiffness.RACK, 0.975)] = None


_REVERSED = msg("under 1 for an idler or a planet; default 1")


class LimitFactors(Result):
    contact_life_factor: Annotated[OfEach, *_factor(life.CONTACT_LIFE, 1, each=True)] = None
    lubricant_factor: Annotated[OfEach, *_factor(pitting.LUBRICANT, 1, each=True)] = None
    velocity_factor: Annotated[OfEach, *_factor(pitting.VELOCITY_FACTOR, 1, each=True)] = None
    roughness_factor: Annotated[OfEach, *_factor(pitting.ROUGHNESS_FACTOR, 1, each=True)] = None
    work_hardening_factor: Annotated[OfEach, *_factor(pitting.HARDENING, 1, each=True)] = None
    contact_size_factor: Annotated[OfEach, *_factor(pitting.CONTACT_SIZE, 1, _DEFAULT_1, each=True)] = None
    root_life_factor: Annotated[OfEach, *_factor(life.ROOT_LIFE, 1, each=True)] = None
    notch_sensitivity_factor: Annotated[OfEach, *_factor(breakage.SENSITIVITY, 1, each=True)] = None
    root_surface_factor: Annotated[OfEach, *_factor(breakage.SURFACE, 1, each=True)] = None
    root_size_factor: Annotated[OfEach, *_factor(breakage.ROOT_SIZE, 1, each=True)] = None
    mean_stress_factor: Annotated[OfEach, *_factor(breakage.MEAN_STRESS, [1, 0.7], _REVERSED, each=True)] = None


Factors = TypeVar("Factors", GeometryFactors, LoadFactors, LimitFactors)


def given_among(groups: Iterable[Result]) -> dict[Factor, OneOrBoth[NumberLike] | None]:
    """The factors that a user gave, by name."""
    values = {name: value for group in groups for name, value in vars(group).items() if value is not None}
    return {name: values[name] for name in (*PAIR_FACTORS, *GEAR_FACTORS) if name in values}


def factors_among(sort: type[Factors], used: Mapping[str, Number | OfGears]) -> Factors:
    """The factors of one sort among those that a rating used."""
    return sort.from_base(**{one.name: used[one.name] for one in fields(sort) if one.name in used})
