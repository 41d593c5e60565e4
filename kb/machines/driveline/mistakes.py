"""The mistakes of a driveline that was refused. Its work stops at the first, so each part is then checked by itself."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from kb.calc.checks import each_row, refusals_of, refuse_all, repeated_names, whole_time
from kb.calc.constants import Constants
from kb.calc.declare import in_base, unrecorded
from kb.catalog.tractors.record import Tractor
from kb.errors import InputError, not_found
from kb.language import msg
from kb.machines.driveline.layout import Gear, lay_out, pair_ids, require_a_path
from kb.machines.driveline.loading import meshed, spur_pairs
from kb.machines.driveline.pair_ratings import Rating, ratings_by_pair
from kb.machines.driveline.requirements import Requirements
from kb.machines.driveline.shaft_bearings import require_sound_bearings
from kb.machines.driveline.shaft_layout import SIDES, Shaft, place_shafts, require_sound_shaft
from kb.machines.pairs import GearPair

Check = Callable[[], object]
# A layout needs a gear. No gear that is typed has this name, as names are stripped.
_ANY_GEAR = {" ": 1}


@contextmanager
def with_other_mistakes(checks: Callable[[], Iterator[Check]]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        with unrecorded():
            refuse_all([error, *refusals_of(checks())])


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
    if shares := [in_base(gear.share) for gear in gears if gear.share is not None and (shafts or ratings)]:
        yield partial(whole_time, shares)
    yield partial(required.require_a_life, shafts, bool(ratings))
    yield partial(each_row, shafts, require_sound_shaft)
    yield partial(each_row, shafts, require_sound_bearings)


def _require_sound_pairs(
    tractor: Tractor | None, pairs: Sequence[GearPair], ratings: Sequence[Rating], constants: Constants
) -> None:
    """Each is given a gear of its own, so that a mistake in the gears hides none of theirs."""
    layout = lay_out(tractor, pairs, {f" {pair.name}": [pair.name] for pair in pairs}, _ANY_GEAR)
    spurs = spur_pairs(layout)
    rated = partial(ratings_by_pair, ratings, [pair.name for pair in spurs])
    refuse_all(refusals_of([*(partial(meshed, pair, constants) for pair in spurs), rated]))


def _require_placed_shafts(
    tractor: Tractor | None, pairs: Sequence[GearPair], gears: Sequence[Gear], shafts: Sequence[Shaft]
) -> None:
    require_known_names(tractor, pairs, gears, shafts)
    place_shafts(shafts, lay_out(tractor, pairs, {g.name: g.pairs for g in gears if g.pairs}, _ANY_GEAR))


def checks_of_its_parts(
    tractor: Tractor | None,
    pairs: Sequence[GearPair],
    gears: Sequence[Gear],
    shafts: Sequence[Shaft],
    ratings: Sequence[Rating],
    constants: Constants,
) -> Iterator[Check]:
    """Those that need the tractor to be known."""
    yield from (partial(require_a_path, gear, tractor) for gear in gears)
    yield partial(_require_sound_pairs, tractor, pairs, ratings, constants)
    yield partial(_require_placed_shafts, tractor, pairs, gears, shafts)
