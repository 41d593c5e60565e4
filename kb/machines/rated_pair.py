"""A pair rated by ISO 6336, with its materials from the catalogue, under one load or a duty."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import field
from functools import reduce
from typing import Annotated, Literal, NamedTuple

import numpy as np
from pint.facets.plain import PlainQuantity

from kb.calc import common
from kb.calc.checks import Caution, cautions, require, whole_time
from kb.calc.constants import STEEL_POISSON_RATIO
from kb.calc.declare import (
    Check,
    Each,
    Inputs,
    NextCase,
    Result,
    Sweep,
    Together,
    Topic,
    about,
    calculation,
    in_base,
    key,
    one_of,
    output,
)
from kb.calc.declare.kinds import Cited
from kb.calc.declare.labels import axis_label
from kb.calc.gear_duty import FlankEndurance, RootEndurance, duty_rating
from kb.calc.gear_making import Making
from kb.calc.gear_rating import Life, LoadCycles, Rating, SomePitting, Speed, Viscosity, gear_rating
from kb.calc.gear_stresses import (
    ElasticityFactor,
    ElasticModulus,
    NominalStresses,
    PoissonRatio,
    RootRadius,
    nominal_stresses,
)
from kb.calc.gears import involute
from kb.calc.gears.geometry import CylindricalPair, PairGeometry
from kb.calc.gears.keys import DrivingTorque, FaceWidths
from kb.calc.gears.next_cases import gears_of, shafts_under
from kb.calc.gears.sketches import teeth_in_mesh
from kb.calc.iso6336 import contact
from kb.calc.iso6336.factor_keys import GeometryFactors, LimitFactors, LoadFactors, given_among
from kb.calc.iso6336.factors import Factor
from kb.calc.iso6336.life import CONTACT_LIMIT, ROOT_LIMIT, SHARE
from kb.calc.iso6336.verdicts import (
    SAFETY_CHECKS,
    SHORTFALLS,
    Influences,
    RequiredContactSafety,
    RequiredRootSafety,
    Stresses,
)
from kb.calc.maths import greater
from kb.calc.mesh_margins import MESH_CHECKS, MeshMargins, mesh_margins
from kb.calc.part_names import GEARS, regime_number
from kb.calc.shapes import OneOrBoth, Pair
from kb.drawing.charts import Chart
from kb.drawing.svg import Drawing
from kb.errors import InputError
from kb.language import Message, msg, say
from kb.machines.gear_materials import Materials, Shocks, application_factor
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike, from_base, in_unit

EDITION = msg("ISO 6336:2006, method B")
_OF_THE_CASE = msg("of the driving gear; default: the case's")


class DutyRow(NamedTuple):
    share: Annotated[NumberLike, key(SHARE, 1, msg("the shares add up to 1"), "positive")]
    torque: Annotated[QuantityLike | None, key(common.TORQUE, "250 N*m", _OF_THE_CASE, "positive")] = None
    speed: Annotated[QuantityLike | None, key(common.SPEED, "1400 rpm", _OF_THE_CASE, "positive")] = None


class _Regime(NamedTuple):
    torque: QuantityLike
    speed: QuantityLike | None
    life: QuantityLike | None


def _regime_label(number: str) -> Message:
    return regime_number(int(number) - 1)


class RatedPair(Result):
    """Under a duty, `nominal` is for the greatest torque, and each regime has its own stresses and `influences`."""

    edition: Annotated[str, output(msg("edition of ISO 6336"))]
    contact: Annotated[FlankEndurance, Together()]
    root: Annotated[RootEndurance, Together()]
    nominal: Annotated[NominalStresses, Together()]
    influences: Annotated[Influences | None, Together()]
    contact_limit: Annotated[Stresses | None, output(CONTACT_LIMIT, GEARS)]
    root_limit: Annotated[Stresses | None, output(ROOT_LIMIT._replace(plausible=None), GEARS)]
    ratio: Annotated[Number, common.RATIO]
    centre_distance: Annotated[Quantity, involute.CENTRES]
    profile_shift: Annotated[Pair[Number] | None, involute.SHIFT]
    contact_ratio: Annotated[Number, involute.CONTACT_RATIO]
    margins: Annotated[MeshMargins, Together()]
    materials: Materials
    regimes: Annotated[Mapping[str, Rating], Each("regime", _regime_label, are_load_cases=True)]
    pair: CylindricalPair = field(repr=False)


def _sketch(found: RatedPair, system: str) -> Drawing:
    return teeth_in_mesh(found.pair)


def _stress_chart(found: RatedPair, system: str) -> Chart:
    """Flanks and roots side by side: nominal, under each load, and at the limit."""
    unit = contact.STRESS.unit(system)
    rows: dict[Message, tuple[Stresses, Stresses]] = {
        msg("nominal stress"): ((found.nominal.contact_stress,) * 2, found.nominal.root_stress),
        msg("stress under load"): (found.contact.stress, found.root.stress),
        msg("stress limit"): (found.contact.limit, found.root.limit),
        **{_regime_label(name): (one.contact.stress, one.root.stress) for name, one in found.regimes.items()},
    }
    series = {
        say(name): [
            (at, float(in_unit(part, unit)))
            for at, part in (*enumerate(flanks), *enumerate(roots, 2))
            if part is not None
        ]
        for name, (flanks, roots) in rows.items()
    }
    places = msg("flank 1"), msg("flank 2"), msg("root 1"), msg("root 2")
    title = msg("stresses of the driving (1) and the driven (2) gear")
    given = {name: bars for name, bars in series.items() if bars}
    return Chart(title, "", axis_label(title, unit), given, [say(place) for place in places])


def _regimes(
    torque: QuantityLike | None, speed: QuantityLike | None, life: QuantityLike | None, duty: Sequence[DutyRow]
) -> list[_Regime]:
    """Those of a duty, each with its part of the life."""
    whole, regimes = whole_time(in_base(row.share) for row in duty), []
    for place, row in enumerate(duty, 1):
        if (own := torque if row.torque is None else row.torque) is None:
            raise InputError(msg("is required"), f"duty[{place}].torque")
        time = None if life is None else from_base(in_base(life) * in_base(row.share) / whole, k.LIFE)
        regimes.append(_Regime(own, speed if row.speed is None else row.speed, time))
    return regimes


def _given_factors(
    groups: Sequence[Result], driving_machine: Shocks | None, driven_machine: Shocks | None
) -> tuple[dict[Factor, OneOrBoth[NumberLike] | None], tuple[Caution, ...]]:
    given = given_among(groups)
    if driving_machine is None and driven_machine is None:
        return given, ()
    if driving_machine is None or driven_machine is None:
        raise InputError(msg("give both driving_machine and driven_machine, or application_factor"))
    one_of(application_factor=given.get("application_factor"), driving_machine=driving_machine)
    given["application_factor"], warnings = application_factor(driving_machine, driven_machine)
    return given, warnings


def _edition_warnings(edition: str, pair: CylindricalPair) -> tuple[Caution, ...]:
    require(
        np.logical_or(edition == "2006", pair.mesh.helix.angle == 0),
        "edition",
        msg("the 2019 edition is not implemented for helical teeth, as we could not verify its rules; use 2006"),
    )
    text = msg(
        "for spur teeth the 2019 edition gives the same stresses as the 2006 edition; accuracy_grade follows "
        "ISO 1328-1:1995"
    )
    return cautions((edition == "2019", text))


def _regimes_warnings(ratings: Sequence[Rating], asked: bool) -> Iterator[Caution]:
    """A warning that not all regimes have names its regime. Only the safety over the whole duty is held to a margin."""
    each = [[one for one in rating.warnings if asked or one not in rating.lacking] for rating in ratings]
    for place, warnings in enumerate(each):
        for warning in warnings:
            if warning not in SHORTFALLS:
                yield warning if all(warning in others for others in each) else warning.of(regime_number(place))


_SHOCKS = msg("the driving and driven machines together set the application factor")
_EDITION = key(msg("edition of ISO 6336"), "2006", msg("only the 2006 edition is implemented"))
_DUTY = key(
    msg("duty"),
    [{"torque": "500 N*m", "speed": "700 rpm", "share": 0.3}, {"torque": "250 N*m", "speed": "1400 rpm", "share": 0.7}],
    msg('the operating regimes; or duty = "FILE.csv", with one regime per row'),
    parts=regime_number,
)
_NO_LOAD_FACTORS, _NO_GEOMETRY_FACTORS, _NO_LIMIT_FACTORS = LoadFactors(), GeometryFactors(), LimitFactors()
_NO_MATERIALS, _NO_MAKING = Materials(), Making()


def _cited(found: RatedPair) -> Iterable[Cited]:
    return found.materials.cited()


def _next_cases(found: RatedPair, given: Inputs) -> Iterable[NextCase]:
    """Of a duty, the shafts take the regime of the greatest torque. No one speed gives their bearings' life."""
    duty = given.get("duty")
    regimes = [{**given, **row} for row in duty if isinstance(row, Mapping)] if isinstance(duty, list) else [given]
    if not regimes[1:]:
        return *gears_of(found.pair, given), *shafts_under(found.pair, regimes[0])
    torques = [in_base(torque) for one in regimes if isinstance(torque := one["torque"], PlainQuantity)]
    place = int(np.array(torques).argmax())
    heaviest = {name: value for name, value in regimes[place].items() if name != "speed"}
    return *gears_of(found.pair, given), *shafts_under(found.pair, heaviest, regime_number(place))


@calculation(
    "gear-rating",
    msg("Gear rating by ISO 6336:2006, method B"),
    Topic.GEAR_STRENGTH,
    rank=40,
    also_called=msg("gear strength; tooth bending; pitting; ISO 6336"),
    checks=[*SAFETY_CHECKS, Check("contact_ratio", "≥", 1), *MESH_CHECKS],
    sweep=Sweep("torque", "contact_safety"),
    sketch=_sketch,
    chart=_stress_chart,
    cites=_cited,
    next_cases=_next_cases,
)
def rated_pair(
    geometry: Annotated[PairGeometry, Together()],
    face_width: FaceWidths,
    *,
    root_radius: RootRadius = None,
    torque: DrivingTorque | None = None,
    speed: Speed = None,
    life: Life = None,
    load_cycles: LoadCycles = None,
    required_contact_safety: RequiredContactSafety = 1.0,
    required_root_safety: RequiredRootSafety = 1.0,
    edition: Annotated[Literal["2006", "2019"], _EDITION] = "2006",
    load_factors: Annotated[LoadFactors, Together()] = _NO_LOAD_FACTORS,
    driving_machine: Annotated[
        Shocks | None, key(msg("working characteristic of the driving machine"), "light-shocks", _SHOCKS)
    ] = None,
    driven_machine: Annotated[
        Shocks | None, key(msg("working characteristic of the driven machine"), "moderate-shocks", _SHOCKS)
    ] = None,
    materials: Annotated[Materials, Together()] = _NO_MATERIALS,
    elastic_modulus: ElasticModulus = None,
    poisson_ratio: PoissonRatio = STEEL_POISSON_RATIO,
    viscosity: Viscosity = None,
    some_pitting: SomePitting = False,
    making: Annotated[Making, Together()] = _NO_MAKING,
    elasticity_factor: ElasticityFactor = None,
    geometry_factors: Annotated[GeometryFactors, Together()] = _NO_GEOMETRY_FACTORS,
    limit_factors: Annotated[LimitFactors, Together()] = _NO_LIMIT_FACTORS,
    duty: Annotated[Sequence[DutyRow] | None, _DUTY] = None,
) -> RatedPair:
    """The stresses and safety factors of a spur, helical or internal pair, by ISO 6336:2006, method B.

    It joins `nominal_stresses`, `gear_rating` and, for a duty, `duty_rating`. What lacks an input, or lies outside the
    method, is left out with a warning that names the key to give.

    >>> found = rated_pair(PairGeometry([20, 41], "5 mm"), "30 mm", torque="250 N*m")
    >>> round(found.nominal.contact_stress.m_as("MPa"))
    662
    """
    pair = geometry.meshed()
    if duty:
        one_of(duty=duty, load_cycles=load_cycles)
        regimes = _regimes(torque, speed, life, duty)
    elif torque is None:
        raise InputError(msg("is required, unless a duty is given"), "torque")
    else:
        regimes = [_Regime(torque, speed, life)]
    factors, of_machines = _given_factors(
        (load_factors, geometry_factors, limit_factors), driving_machine, driven_machine
    )
    (driving, of_driving), (driven, of_driven) = materials.of_gear(0), materials.of_gear(1)
    nominal = nominal_stresses(
        pair,
        from_base(reduce(greater, (in_base(regime.torque) for regime in regimes)), k.TORQUE),
        face_width,
        root_radius=root_radius,
        rim_bore=making.rim_bore,
        rim_thickness=making.rim_thickness,
        elastic_modulus=elastic_modulus,
        poisson_ratio=poisson_ratio,
        elasticity_factor=elasticity_factor,
        has_iron=(driving.is_iron, driven.is_iron),
        factors=factors,
    )
    warnings = [
        *pair.warnings,
        *_edition_warnings(edition, pair),
        *nominal.warnings,
        *of_machines,
        *of_driving,
        *of_driven,
    ]

    def rate(loaded: NominalStresses, regime: _Regime) -> Rating:
        return gear_rating(
            loaded,
            (driving, driven),
            making._replace(rim_bore=None, rim_thickness=None),  # the nominal stresses have the rims
            speed=regime.speed,
            life=regime.life,
            load_cycles=load_cycles,
            viscosity=viscosity,
            some_pitting=some_pitting,
            required_contact_safety=required_contact_safety,
            required_root_safety=required_root_safety,
        )

    # A speed alone asks for no more than the nominal stresses.
    loads = load_factors.face_load_factor, load_factors.dynamic_factor, load_factors.application_factor, driving_machine
    limits = materials.material, materials.contact_limit, materials.root_limit, life, load_cycles, viscosity
    asked = any(value is not None for value in (*loads, *limits, making.accuracy_grade))
    flanks, roots, influences, ratings = FlankEndurance(safety=()), RootEndurance(safety=()), None, []
    if duty:
        for place, regime in enumerate(regimes):
            with about(regime_number(place)):
                ratings.append(rate(nominal.under(regime.torque), regime))
        whole = duty_rating(
            ratings, required_contact_safety=required_contact_safety, required_root_safety=required_root_safety
        )
        flanks, roots = whole.contact, whole.root
        warnings += (*_regimes_warnings(ratings, asked), *whole.warnings)
        if life is None and (ratings[0].contact.safety or ratings[0].root.safety):
            warnings.append(Caution(msg("the safety over the duty is left out: give life")))
    elif asked:
        rating = rate(nominal, regimes[0])
        flanks, roots = FlankEndurance(**vars(rating.contact)), RootEndurance(**vars(rating.root))
        influences = rating.influences
        warnings += rating.warnings
    return RatedPair.from_base(
        edition=EDITION,
        contact=flanks,
        root=roots,
        nominal=nominal,
        influences=influences,
        contact_limit=(driving.contact_limit, driven.contact_limit),
        root_limit=(driving.root_limit, driven.root_limit),
        ratio=pair.ratio,
        centre_distance=pair.centre_distance,
        profile_shift=pair.profile_shift if geometry.find_shift else None,
        contact_ratio=pair.contact_ratio,
        margins=mesh_margins(pair),
        regimes={str(number): rating for number, rating in enumerate(ratings, 1)},
        pair=pair,
        materials=materials,
        warnings=tuple(dict.fromkeys(warnings)),
    )
