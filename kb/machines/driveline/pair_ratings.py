"""A driveline's spur pairs rated by ISO 6336, each over the gears that run through it."""

from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Annotated, NamedTuple

from kb.calc.checks import cautions, require
from kb.calc.declare import Together, in_base, key, pair_in_base, recording_without
from kb.calc.gear_iron import lacks_irons_modulus
from kb.calc.gear_making import Making, RimBore, RimThickness
from kb.calc.gear_rating import Viscosity
from kb.calc.gear_stresses import ElasticModulus, RootRadius
from kb.calc.iso6336 import symbols
from kb.calc.iso6336.factor_keys import GeometryFactors, LimitFactors, LoadFactors, given_among
from kb.calc.iso6336.factors import GivenFactors
from kb.calc.part_names import regime_number
from kb.errors import InputError, not_found
from kb.language import msg
from kb.machines.driveline.requirements import Requirements
from kb.machines.driveline.results import PairSafety
from kb.machines.driveline.shaft_loads import Flow
from kb.machines.gear_materials import Materials
from kb.machines.pairs import GearPair, torque_on
from kb.machines.rated_pair import DutyRow, rated_pair
from kb.units import kinds as k
from kb.units.quantities import Number, from_base

_IDLER = msg("the root safety of an idler is left out, since its teeth bend both ways: give mean_stress_factor")


class Rating(NamedTuple):
    """What `gear-rating` needs of some pairs, beside their sizes and loads."""

    face_load_factor: Annotated[
        Number,
        key(
            symbols.FACE_LOAD, 1.3, msg("needed for the stresses under load; it is not calculated for you"), "positive"
        ),
    ]
    pairs: Annotated[Sequence[str], key(msg("pairs"), "", msg("default: all the other spur pairs"))] = ()
    application_factor: Annotated[Number | None, key(symbols.APPLICATION, 1.5, msg("default 1"), "positive")] = None
    materials: Annotated[Materials, Together()] = Materials()
    making: Annotated[Making, Together()] = Making()
    viscosity: Viscosity = None
    root_radius: RootRadius = None
    elastic_modulus: ElasticModulus = None
    dynamic_factor: Annotated[
        Number | None, key(symbols.DYNAMIC, 1.1, msg("in place of the computed one"), "positive")
    ] = None
    limit_factors: Annotated[LimitFactors, Together()] = LimitFactors()
    geometry_factors: Annotated[GeometryFactors, Together()] = GeometryFactors()


class Made(NamedTuple):
    """What a rating says of a pair that bears on its stresses in every gear, by the names of `nominal_stresses`."""

    root_radius: RootRadius = None
    rim_bore: RimBore = None
    rim_thickness: RimThickness = None
    elastic_modulus: ElasticModulus = None
    has_iron: tuple[bool, ...] = (False, False)
    factors: GivenFactors | None = None

    @property
    def lacks_modulus(self) -> bool:
        if self.elastic_modulus is None:
            return any(self.has_iron)
        return bool(lacks_irons_modulus(self.has_iron, pair_in_base(self.elastic_modulus)))


def ratings_by_pair(ratings: Sequence[Rating], spur_pairs: Sequence[str]) -> dict[str, Rating]:
    named: dict[str, Rating] = {}
    for rating in ratings:
        for name in rating.pairs:
            if name not in spur_pairs:
                raise not_found(msg("spur pair"), name, spur_pairs, "ratings.pairs")
            require(name not in named, "ratings.pairs", msg("pair {name} is rated twice", name=name))
            named[name] = rating
    general = [rating for rating in ratings if not rating.pairs]
    require(len(general) <= 1, "ratings.pairs", msg("only one of the ratings may omit its list of pairs"))
    return {name: named.get(name) or general[0] for name in spur_pairs if name in named or general}


@contextmanager
def errors_of_rating(pair: GearPair, ratings: Sequence[Rating], rating: Rating) -> Iterator[None]:
    """Names a key that is refused as the pair's, or else as that of the rating's row."""
    try:
        yield
    except InputError as error:
        row = next(number for number, each in enumerate(ratings, 1) if each is rating)
        error.point_to(
            f"pairs.{pair.name}.{error.field}" if error.field in vars(pair) else f"ratings[{row}].{error.field}"
        )
        raise


def as_made(rating: Rating) -> Made:
    irons = tuple(rating.materials.of_gear(place).material.is_iron for place in (0, 1))
    rims = rating.making.rim_bore, rating.making.rim_thickness
    return Made(rating.root_radius, *rims, rating.elastic_modulus, irons, given_among([rating.geometry_factors]))


def pair_safety(
    pair: GearPair,
    rating: Rating,
    flows: Mapping[str, Flow],
    shares: Mapping[str, Number],
    required: Requirements,
    idlers: Container[int],
) -> PairSafety | None:
    """None if no gear with a share runs through it. `idlers` has 0 for a driving idler, and 1 for a driven one."""
    regimes = [
        DutyRow(shares[gear], torque_on(pair.assembly, flow.torques[place]), flow.speeds[place])
        for gear, flow in flows.items()
        if shares.get(gear) and (place := flow.place_of(pair.name)) is not None
    ]
    if not regimes:
        return None
    if pair.face_width is None:
        raise InputError(msg("is required with ratings"), "face_width")
    if required.required_life is None:
        raise InputError(msg("is required"), "required_life")
    in_mesh = sum(in_base(regime.share) for regime in regimes)
    regimes = [one._replace(share=in_base(one.share) / in_mesh) for one in regimes]
    hours = from_base(in_base(required.required_life) * in_mesh, k.LIFE)
    is_steady = len(regimes) == 1
    # The regimes are rated alike, so the working holds only the heaviest.
    heaviest = max(range(len(regimes)), key=lambda place: float(in_base(regimes[place].torque) or 0))
    with recording_without(*(regime_number(place) for place in range(len(regimes)) if place != heaviest)):
        found = rated_pair(
            pair.spur_geometry(),
            pair.face_width,
            torque=regimes[0].torque if is_steady else None,
            speed=regimes[0].speed if is_steady else None,
            duty=None if is_steady else regimes,
            life=hours,
            required_contact_safety=required.required_contact_safety,
            required_root_safety=required.required_root_safety,
            load_factors=LoadFactors(
                face_load_factor=rating.face_load_factor,
                application_factor=rating.application_factor,
                dynamic_factor=rating.dynamic_factor,
            ),
            geometry_factors=rating.geometry_factors,
            limit_factors=rating.limit_factors,
            materials=rating.materials,
            making=rating.making,
            viscosity=rating.viscosity,
            root_radius=rating.root_radius,
            elastic_modulus=rating.elastic_modulus,
        )
    unknown = [side for side in (0, 1) if side in idlers and rating.limit_factors.mean_stress_factor is None]
    return PairSafety(
        hours_in_mesh=hours,
        contact_safety=found.contact.safety,
        root_safety=tuple(None if side in unknown else safety for side, safety in enumerate(found.root.safety)),
        rating=found,
        duty=tuple(regimes),
        has_unrated_idler=bool(unknown),
        warnings=(*found.warnings, *cautions((bool(unknown), _IDLER))),
    )
