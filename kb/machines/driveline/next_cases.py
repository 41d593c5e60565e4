"""Where a driveline leads: to the rating of each pair, the seats of its bearings, and its main clutch."""

from collections.abc import Iterator, Mapping

from kb.calc.declare import BLANK, Inputs, NextCase, blanks, carried
from kb.calc.declare.next_cases import Carried
from kb.calc.gears import next_cases as of_gears
from kb.language import joined, msg
from kb.machines.bearing_life.next_cases import heaviest_load, seats_of
from kb.machines.driveline.layout import gear_label, pair_label
from kb.machines.driveline.results import Driveline, PairSafety, bearing_label
from kb.machines.driveline.shaft_layout import shaft_label
from kb.machines.pairs import GearPair

_REQUIRED_SAFETIES = "required_contact_safety", "required_root_safety"


def _rating_keys(given: Inputs, pair: str) -> Inputs:
    """Those of the driveline's own rating of that pair: the one that names it, or else the one for all."""
    rows = given.get("ratings")
    ratings = [row for row in rows if isinstance(row, Mapping)] if isinstance(rows, list) else []
    named = (row for row in ratings if isinstance(names := row.get("pairs"), list) and pair in names)
    own = next(named, next((row for row in ratings if not row.get("pairs")), {}))
    return {name: value for name, value in own.items() if name != "pairs"}


def _as_rated(pair: GearPair, safety: PairSafety, given: Inputs) -> NextCase:
    """Over all the gears that run through it, so that it gives the driveline's safeties again."""
    [first, *others] = safety.duty
    duty: dict[str, Carried] = {"duty": [one._asdict() for one in safety.duty]}
    keys: dict[str, Carried] = {
        **_rating_keys(given, pair.name),
        **carried(given, *_REQUIRED_SAFETIES),
        **(duty if others else {"torque": first.torque, "speed": first.speed}),
        "life": safety.hours_in_mesh,
    }
    if safety.has_unrated_idler:
        keys["mean_stress_factor"] = [BLANK, BLANK]
    return NextCase("gear-rating", pair_label(pair.name), of_gears.geometry_of(vars(pair)) | keys)


def _of_pairs(found: Driveline, given: Inputs) -> Iterator[NextCase]:
    """A pair that was not rated is taken in the gear that loads it most, at the torque that is designed for."""
    for name, pair in found.pairs.items():
        if name in found.ratings:
            yield _as_rated(pair, found.ratings[name], given)
            continue
        in_gears = {gear: one.pairs[name] for gear, one in found.gears.items() if name in one.pairs}
        torques = {
            gear: one.torque if one.design_torque is None else one.design_torque for gear, one in in_gears.items()
        }
        if not torques:
            continue
        gear = max(torques, key=torques.__getitem__)
        case: dict[str, Carried] = {**vars(pair), "torque": torques[gear], "speed": in_gears[gear].speed}
        label = joined(", ", (pair_label(name), gear_label(gear)))
        if pair.assembly == "central-drive":
            yield of_gears.bevel(case | carried(given, "constants"), label)
        else:
            yield of_gears.rating(case | carried(given, *_REQUIRED_SAFETIES), label)


def after_driveline(found: Driveline, given: Inputs) -> Iterator[NextCase]:
    yield from _of_pairs(found, given)
    for name, shaft in found.shafts.items():
        for number, support in shaft.bearings.items():
            if support.life and support.life.bearing:
                label = joined(", ", (shaft_label(name), bearing_label(number)))
                yield from seats_of(support.life.bearing, heaviest_load(support.life), label)
    to_choose = blanks("reserve", "friction_coefficient", "friction_faces", "mean_pressure", "diameter_ratio")
    clutch = given.get("main_clutch")
    typed = carried(clutch, "friction_coefficient", "friction_faces") if isinstance(clutch, Mapping) else {}
    case = {"transmitted_torque": found.engine_torque, **to_choose, **typed}
    yield NextCase("clutch-design", msg("main clutch"), case)
