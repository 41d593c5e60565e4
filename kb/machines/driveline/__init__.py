"""Follows the engine's torque through every gear of a tractor."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from operator import attrgetter
from typing import Annotated

import numpy as np

from kb.calc import clutches, common, trains
from kb.calc.bearing_life import HEAVIEST_LOAD
from kb.calc.checks import positive, require
from kb.calc.constants import CONSTANTS, Constants
from kb.calc.declare import Check, Cited, Together, Topic, about, calculation, in_base, key
from kb.calc.iso6336.verdicts import SAFETY_CHECKS
from kb.calc.mesh_margins import MESH_CHECKS
from kb.catalog.records import records
from kb.catalog.tractors import lookup
from kb.catalog.tractors.record import Tractor
from kb.errors import NotFoundError
from kb.language import bilingual, msg, msg_in
from kb.machines.driveline.checks import build_cautions
from kb.machines.driveline.ground import Footing, grip_of, names_other_model
from kb.machines.driveline.layout import Gear, gear_label, lay_out, paths_and_ratios
from kb.machines.driveline.loading import Clutch, Loading, require_sound_clutch, steering_clutch_of
from kb.machines.driveline.mistakes import (
    checks_of_any_tractor,
    checks_of_its_parts,
    require_known_names,
    with_other_mistakes,
)
from kb.machines.driveline.next_cases import after_driveline
from kb.machines.driveline.pair_ratings import Rating
from kb.machines.driveline.requirements import Requirements, not_used
from kb.machines.driveline.results import Driveline
from kb.machines.driveline.shaft_layout import Shaft
from kb.machines.driveline.sketches import scheme_and_pairs, stress_chart
from kb.machines.driveline.transmission import transmission_of_layout
from kb.machines.driveline.whole import with_shafts_and_ratings
from kb.machines.pairs import GearPair
from kb.units import kinds as k
from kb.units.quantities import NumberLike, Quantity, QuantityLike, from_base

__all__ = ["Clutch", "Driveline", "Footing", "Gear", "GearPair", "Rating", "Requirements", "Shaft", "driveline"]
_TRACTORS = msg("default: the tractor's")
_NO_MARGIN = msg("default 1, which leaves no margin for wear or shock")
_REQUIRED_OF_MAIN = clutches.REQUIRED_RESERVE._replace(label=msg("required reserve of the main clutch"))
_REQUIRED_OF_STEERING = clutches.REQUIRED_RESERVE._replace(label=msg("required reserve of a steering clutch"))
_OVERALL_EFFICIENCY = common.EFFICIENCY._replace(label=msg("efficiency from the engine to the wheels"))
_ONLY_BY_RATIO = msg("applies only to gears known by their ratio; for others give efficiency, that of a stage")
_A_MAIN_CLUTCH: dict[str, str | float] = {
    "outer_diameter": "300 mm",
    "inner_diameter": "190 mm",
    "friction_faces": 2,
    "friction_coefficient": 0.3,
    "clamp_force": "7 kN",
}
_AS_ON_FILE, _BARE_LIMITS = Footing(), Requirements()
_SHAFTS = key(
    msg("shafts"),
    [
        {
            "name": "final",
            "supports": ["0 mm", "160 mm"],
            "driving": ["final"],
            "driving_at": ["80 mm"],
            "diameter": "55 mm",
            "strength": "640 MPa",
        }
    ],
    msg("the positions of the pairs and bearings; needed for reactions, stresses and lives"),
)
_RATINGS = key(
    msg("ratings by ISO 6336"),
    [
        {
            "material": "case-hardened steel",
            "face_load_factor": 1.3,
            "accuracy_grade": 8,
            "flank_roughness": "5 um",
            "root_roughness": "20 um",
            "viscosity": "220 cSt",
        }
    ],
    msg("of the spur pairs; they need required_life and each gear's share"),
)


def _name_of_tractor(text: str) -> str | None:
    with suppress(NotFoundError):
        row = records("tractors")[lookup.tractor(text).id]
        return bilingual(row["name"], row["name_ru"])
    return None


def _found(tractor: Tractor | str | None) -> Tractor | None:
    return lookup.tractor(tractor) if isinstance(tractor, str) else tractor


def _engine(
    tractor: Tractor | None,
    speed: QuantityLike | None,
    torque: QuantityLike | None,
    power: QuantityLike | None,
) -> tuple[Quantity, Quantity]:
    omega = positive(tractor.engine_speed if speed is None and tractor else speed, k.SHAFT_SPEED, "engine_speed")
    kilowatts = tractor.settled_kilowatts if tractor and tractor.is_computed("engine_torque") else None
    if power is None and torque is None and tractor and kilowatts:
        # The power is that of the rated speed, so the torque stays the same at any other.
        rated = positive(tractor.engine_speed, k.SHAFT_SPEED, "engine_speed")
        turning = trains.engine_torque(1000 * kilowatts, rated)
    elif power is None:
        turning = positive(tractor.engine_torque if torque is None and tractor else torque, k.TORQUE, "engine_torque")
    else:
        require(torque is None, "engine_power", msg("cannot be given together with {other}", other="engine_torque"))
        turning = trains.engine_torque(positive(power, k.POWER, "engine_power"), omega)
    return from_base(omega, k.SHAFT_SPEED), from_base(turning, k.TORQUE)


def _cited(found: Driveline) -> Iterator[Cited]:
    yield from (Cited(*taken) for taken in (found.grip.sources if found.grip else ()))
    for life in (one.life for shaft in found.shafts.values() for one in shaft.bearings.values()):
        if life and life.bearing and life.bearing.rating:
            yield Cited("gost-18855-2013", msg("Rating life"))
            yield Cited(life.bearing.rating.source_id, msg("Load ratings"))


@calculation(
    "driveline",
    msg("Driveline"),
    Topic.TRANSMISSIONS,
    rank=10,
    also_called=msg("transmission; gearbox; drawbar pull"),
    checks=[
        Check("main_clutch_reserve", "≥", "required_main_clutch_reserve"),
        Check("steering_clutch_reserve", "≥", "required_steering_clutch_reserve", is_of_optional_part=True),
        Check("drawbar_pull", "≥", 0, msg("to overcome rolling resistance")),
        Check("safety_factor", "≥", "required_shaft_safety"),
        Check("life_hours", "≥", "required_life"),
        Check("static_safety", "≥", "required_static_safety"),
        Check("load_ratio", "≤", HEAVIEST_LOAD, msg("limit of the life formula's range")),
        Check("speed_ratio", "≤", 1),
        Check("bearings_found", "≥", 1),
        *SAFETY_CHECKS,
        Check("contact_ratio", "≥", 1),
        *MESH_CHECKS,
    ],
    sketch=scheme_and_pairs,
    chart=stress_chart,
    cites=_cited,
    unchecked=attrgetter("unchecked"),
    arrays=False,
    next_cases=after_driveline,
)
def driveline(
    tractor: Annotated[
        Tractor | str | None,
        key(
            msg("tractor"),
            "KD-35",
            msg("to start from; leave it out for a driveline of your own"),
            in_example=True,
            name_of=_name_of_tractor,
        ),
    ] = None,
    *,
    engine_torque: Annotated[
        QuantityLike | None, key(trains.ENGINE_TORQUE, "230 N*m", _TRACTORS, "positive", in_example=True)
    ] = None,
    engine_power: Annotated[
        QuantityLike | None, key(trains.POWER, "45 PS", msg("in place of engine_torque"), "positive")
    ] = None,
    engine_speed: Annotated[
        QuantityLike | None, key(common.ENGINE_SPEED, "1500 rpm", _TRACTORS, "positive", in_example=True)
    ] = None,
    rolling_radius: Annotated[QuantityLike | None, key(trains.ROLLING_RADIUS, "330 mm", _TRACTORS, "positive")] = None,
    efficiency: Annotated[
        NumberLike, key(common.EFFICIENCY, 0.98, msg("of each stage; default 1, as in the book"), "fraction")
    ] = 1.0,
    overall_efficiency: Annotated[
        NumberLike | None,
        key(
            _OVERALL_EFFICIENCY,
            0.88,
            msg("for gears known only by their overall ratio; default: efficiency, if that is so of every gear"),
            "fraction",
        ),
    ] = None,
    footing: Annotated[Footing, Together()] = _AS_ON_FILE,
    constants: Annotated[Constants, CONSTANTS] = "exact",
    iso_stresses: Annotated[
        bool, key(msg("stresses by ISO 6336"), True, msg("adds each spur pair's nominal ISO stresses to the book's"))
    ] = False,
    required_main_clutch_reserve: Annotated[NumberLike, key(_REQUIRED_OF_MAIN, 2, _NO_MARGIN, "positive")] = 1.0,
    required_steering_clutch_reserve: Annotated[
        NumberLike, key(_REQUIRED_OF_STEERING, 1.5, _NO_MARGIN, "positive")
    ] = 1.0,
    pairs: Annotated[
        Sequence[GearPair],
        key(
            msg("pairs"),
            [{"name": "4", "teeth": [31, 20]}],
            msg("changes to the tractor's pairs, or pairs of your own"),
            in_example=True,
        ),
    ] = (),
    gears: Annotated[
        Sequence[Gear] | Mapping[str, Sequence[str]] | None,
        key(
            msg_in("of a gearbox", "gears"),
            [{"name": "2", "pairs": ["constant", "2", "central", "final"]}],
            msg("your own; a gear with the same name as one of the tractor's replaces it"),
        ),
    ] = None,
    main_clutch: Annotated[
        Clutch | None,
        key(msg("main clutch"), _A_MAIN_CLUTCH, msg("the book's sizes are lost, so give your own"), in_example=True),
    ] = None,
    steering_clutch: Annotated[
        Clutch | None,
        key(
            msg("steering clutch"),
            {"clamp_force": "900 kgf"},
            msg("changes to the tractor's clutch, or all the keys of your own"),
        ),
    ] = None,
    shafts: Annotated[Sequence[Shaft], _SHAFTS] = (),
    ratings: Annotated[Sequence[Rating], _RATINGS] = (),
    required: Annotated[Requirements, Together()] = _BARE_LIMITS,
    ratios: Mapping[str, NumberLike] | None = None,
) -> Driveline:
    """Ratios, speeds, torques, traction, stresses and clutch reserves in every gear.

    With `shafts` and `ratings` it goes on to reactions, shaft stresses, bearing lives and ISO 6336 safeties.
    What is not given is the tractor's. `gears` may also map each gear's name to its pairs,
    and `ratios` each name to its overall ratio. A pair's stresses take its materials, rims and root radius
    from its rating.

    >>> faster = driveline("KD-35", pairs=[GearPair("4", teeth=[31, 20])])
    >>> round(faster.gears["4"].ratio, 2)
    26.23
    """
    assert not isinstance(gears, Mapping), "its key has made a list of it"
    gears = gears or ()

    def checks() -> Iterator[Callable[[], object]]:
        yield from checks_of_any_tractor(pairs, gears, shafts, ratings, required)
        yield partial(require_sound_clutch, "main_clutch", main_clutch)
        with suppress(NotFoundError):
            known = _found(tractor)
            yield partial(_engine, known, engine_speed, engine_torque, engine_power)
            yield partial(require_sound_clutch, "steering_clutch", steering_clutch_of(steering_clutch, known))
            has_radius = rolling_radius is not None or (known is not None and known.rolling_radius is not None)
            yield partial(grip_of, footing, known, has_radius, False)
            yield from checks_of_its_parts(known, pairs, gears, shafts, ratings, required, constants)

    with with_other_mistakes(checks):
        found = _found(tractor)
        require_known_names(found, pairs, gears, shafts)
        paths, overall_ratios = paths_and_ratios(gears, found)
        layout = lay_out(found, pairs, paths, {**overall_ratios, **(ratios or {})})
        require(overall_efficiency is None or bool(layout.ratios), "overall_efficiency", _ONLY_BY_RATIO)
        if overall_efficiency is None and (not layout.routes or np.all(efficiency == 1)):
            overall_efficiency = efficiency
        radius = found.rolling_radius if rolling_radius is None and found else rolling_radius
        is_other_model = isinstance(tractor, str) and found is not None and names_other_model(tractor, found)
        grip, of_the_ground = grip_of(footing, found, radius is not None, is_other_model)
        loading = Loading(
            *_engine(found, engine_speed, engine_torque, engine_power),
            rolling_radius=radius,
            efficiency=efficiency,
            overall_efficiency=overall_efficiency,
            constants=constants,
            steering_clutch=steering_clutch_of(steering_clutch, found),
            required_steering_reserve=required_steering_clutch_reserve,
            iso_stresses=iso_stresses,
            footing=footing,
            grip=grip,
            warnings=[*layout.warnings, *of_the_ground],
        )
        loading.mesh(layout, ratings)
        loading.warnings += build_cautions(layout, loading.meshes)
        reserve, in_gears = None, {}
        if main_clutch:
            with about(msg("main clutch")):
                reserve = loading.reserve(
                    "main_clutch", "main_clutch_reserve", main_clutch, loading.torque, required_main_clutch_reserve
                )
        for gear, stages in layout.routes.items():
            with about(gear_label(gear)):
                in_gears[gear] = loading.in_gear(gear, stages)
        for gear, ratio in layout.ratios.items():
            with about(gear_label(gear)):
                in_gears[gear] = loading.by_ratio(gear, ratio)
        worked = Driveline(
            engine_torque=loading.torque,
            main_clutch_reserve=reserve,
            grip=grip,
            gears={gear: in_gears[gear] for gear in (*(found.gears if found else ()), *in_gears) if gear in in_gears},
            meshes=loading.mesh_margins(),
            transmission=transmission_of_layout(layout, found, footing.running_gear),
            pairs=layout.pairs,
        )
        if shafts or ratings:
            shares = {gear.name: in_base(gear.share) for gear in gears if gear.share is not None}
            worked = with_shafts_and_ratings(worked, layout, loading, shafts, ratings, shares, required)
    loading.warnings += required.unused(shafts, bool(worked.ratings))
    for table, clutch, wanted in (
        ("main_clutch", main_clutch, required_main_clutch_reserve),
        ("steering_clutch", loading.steering_clutch, required_steering_clutch_reserve),
    ):
        if clutch is None and np.any(wanted != 1):
            loading.warnings.append(not_used(f"required_{table}_reserve", table))
    return replace(worked, warnings=tuple(dict.fromkeys(loading.warnings)), unchecked=tuple(loading.unchecked))
