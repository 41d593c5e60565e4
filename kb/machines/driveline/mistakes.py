"""The mistakes of a driveline that was refused. Its work stops at the first, so each part is then checked by itself."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial

from kb.calc.checks import NEEDS_A_NUMBER, each_row, refuse_all, repeated_names, whole_time
from kb.calc.constants import Constants
from kb.calc.declare import in_base, unrecorded
from kb.catalog.tractors.record import Tractor
from kb.errors import InputError, not_found
from kb.language import msg
from kb.machines.driveline.layout import Gear, Layout, Stage, lay_out, pair_ids, paths_and_ratios, require_a_path
from kb.machines.driveline.loading import meshed, spur_pairs
from kb.machines.driveline.pair_ratings import Rating, errors_of_rating, pair_safety, ratings_by_pair
from kb.machines.driveline.requirements import Requirements
from kb.machines.driveline.shaft_bearings import require_sound_bearings
from kb.machines.driveline.shaft_layout import SIDES, Shaft, is_bevel, place_shafts, require_sound_shaft
from kb.machines.driveline.shaft_loads import Flow
from kb.machines.driveline.whole import NEEDS_SHARES
from kb.machines.pairs import GearPair
from kb.units import kinds as k
from kb.units.quantities import from_base

Check = Callable[[], object]
# A layout needs a gear. No gear that is typed has this name, as names are stripped.
_ANY_GEAR = {" ": 1}


def _refusal_of(check: Check) -> InputError | None:
    try:
        check()
    except InputError as error:
        return error
    except NEEDS_A_NUMBER:
        pass
    return None


@contextmanager
def with_other_mistakes(checks: Callable[[], Iterator[Check]]) -> Iterator[None]:
    """A number that a form does not know yet stops only the checks that need it."""
    try:
        yield
    except (InputError, *NEEDS_A_NUMBER) as error:
        with unrecorded():
            others = [refusal for check in checks() if (refusal := _refusal_of(check))]
        refuse_all([error, *others] if isinstance(error, InputError) else others)
        raise


def _repeated(pairs: Sequence[GearPair], gears: Sequence[Gear], shafts: Sequence[Shaft]) -> Iterator[InputError]:
    for table, rows in (("pairs", pairs), ("gears", gears), ("shafts", shafts)):
        yield from repeated_names(table, [row.name for row in rows])


def require_known_names(
    tractor: Tractor | None, pairs: Sequence[GearPair], gears: Sequence[Gear], shafts: Sequence[Shaft]
) -> None:
    """Refuses those that are repeated, and those of pairs that do not exist."""
    known = dict.fromkeys([*(pair_ids(tractor) if tractor else ()), *(pair.name for pair in pairs)])
    lists = [(f"gears.{gear.name}.pairs", gear.pairs) for gear in gears]
    lists += [(shaft.key_of(side), shaft.pairs(side)) for shaft in shafts for side in SIDES]
    unknown = (not_found(msg("pair"), name, known, key) for key, names in lists for name in names if name not in known)
    refuse_all([*_repeated(pairs, gears, shafts), *unknown])


def checks_of_any_tractor(
    pairs: Sequence[GearPair],
    gears: Sequence[Gear],
    shafts: Sequence[Shaft],
    ratings: Sequence[Rating],
    required: Requirements,
) -> Iterator[Check]:
    yield lambda: refuse_all([*_repeated(pairs, gears, shafts)])
    yield partial(required.require_a_life, shafts, bool(ratings))
    yield required.of_bearings.require_a_sound_reliability
    yield partial(each_row, shafts, require_sound_shaft)
    yield partial(each_row, shafts, require_sound_bearings)


def _require_shares(
    tractor: Tractor | None,
    gears: Sequence[Gear],
    shafts: Sequence[Shaft],
    ratings: Sequence[Rating],
    required: Requirements,
) -> None:
    shares = [in_base(gear.share) for gear in gears if gear.share is not None]
    has_lives = any(shaft.bearings or required.required_life is not None for shaft in shafts)
    if shares and (shafts or ratings):
        whole_time(shares)
    elif (has_lives or ratings) and len({*(tractor.gears if tractor else ()), *(gear.name for gear in gears)}) > 1:
        raise InputError(NEEDS_SHARES, "gears.share")


def _apart(tractor: Tractor | None, pairs: Sequence[GearPair]) -> Layout:
    """Each pair has a gear of its own, so that a mistake in the gears hides none of theirs."""
    return lay_out(tractor, pairs, {f" {pair.name}": [pair.name] for pair in pairs}, _ANY_GEAR)


def _can_be_laid_out(tractor: Tractor | None, pairs: Sequence[GearPair]) -> bool:
    with suppress(InputError, *NEEDS_A_NUMBER):
        return bool(_apart(tractor, pairs))
    return False


def _checks_of_pairs(layout: Layout, shafts: Sequence[Shaft], constants: Constants) -> Iterator[Check]:
    yield from (partial(meshed, layout, pair.name, constants) for pair in spur_pairs(layout))
    if all(name in layout.pairs for shaft in shafts for side in SIDES for name in shaft.pairs(side)):
        yield partial(place_shafts, shafts, replace(layout, routes={}))


def _checks_of_ratings(
    layout: Layout, gears: Sequence[Gear], ratings: Sequence[Rating], required: Requirements
) -> Iterator[Check]:
    # A pair that lacks its teeth or its module has a mistake of its own.
    yield partial(ratings_by_pair, ratings, [name for name, pair in layout.pairs.items() if not is_bevel(pair)])
    # Only those that run for a share of the time are rated.
    running = set[str]()
    for gear in [gear for gear in gears if gear.share is not None] or gears:
        running.update(gear.pairs or (stage.pair.name for stage in layout.routes.get(gear.name, ()) if stage.pair))
    for pair in (pair for pair in spur_pairs(layout) if pair.name in running):
        its_own = [each for each in ratings if pair.name in each.pairs] or [each for each in ratings if not each.pairs]
        yield from (partial(_rate_lightly, pair, ratings, rating, required) for rating in its_own)


def _rate_lightly(pair: GearPair, ratings: Sequence[Rating], rating: Rating, required: Requirements) -> None:
    """Under a light load, only the rating's own keys can be refused."""
    flow = Flow([Stage(pair.teeth or (), pair)], [from_base(10.0, k.SHAFT_SPEED)], [from_base(100.0, k.TORQUE)])
    for_any_life = required._replace(required_life=from_base(1e6, k.LIFE))
    with errors_of_rating(pair, ratings, rating):
        pair_safety(pair, rating, {"": flow}, {"": 1.0}, for_any_life, ())


def _require_placed_shafts(
    tractor: Tractor | None, pairs: Sequence[GearPair], gears: Sequence[Gear], shafts: Sequence[Shaft]
) -> None:
    require_known_names(tractor, pairs, gears, shafts)
    place_shafts(shafts, lay_out(tractor, pairs, paths_and_ratios(gears, tractor)[0], _ANY_GEAR))


def checks_of_its_parts(
    tractor: Tractor | None,
    pairs: Sequence[GearPair],
    gears: Sequence[Gear],
    shafts: Sequence[Shaft],
    ratings: Sequence[Rating],
    required: Requirements,
    constants: Constants,
) -> Iterator[Check]:
    """Those that need the tractor to be known."""
    yield from (partial(require_a_path, gear, tractor) for gear in gears)
    yield partial(_require_shares, tractor, gears, shafts, ratings, required)
    yield partial(_require_placed_shafts, tractor, pairs, gears, shafts)
    yield from (partial(_apart, tractor, [pair]) for pair in pairs)
    sound = [pair for pair in pairs if _can_be_laid_out(tractor, [pair])]
    if _can_be_laid_out(tractor, sound):
        layout = _apart(tractor, sound)
        layout.pairs = {pair.name: pair for pair in pairs} | layout.pairs
        yield from _checks_of_pairs(layout, shafts, constants)
        yield from _checks_of_ratings(layout, gears, ratings, required)
