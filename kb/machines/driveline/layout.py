"""Lays out a driveline: a catalogue tractor's pairs with the user's changes, and the path of each gear."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from functools import partial
from typing import Annotated, NamedTuple

import numpy as np

from kb.calc import common
from kb.calc.checks import Caution, both, count, each_row, positive, require
from kb.calc.declare import about, key, unrecorded
from kb.calc.gears.meshing import CLEARANCE
from kb.calc.iso6336.life import SHARE
from kb.calc.shapes import Pair
from kb.catalog import parts
from kb.catalog.reader import Address, MissingInput, Reader
from kb.catalog.tractors.record import Tractor
from kb.errors import InputError, not_found
from kb.language import Message, joined, msg
from kb.machines.driveline.ratios import DRIVING, overall_ratios, ratio_cautions
from kb.machines.pairs import ASSEMBLIES, GearPair, catalogue_pair, face_widths, printed_clearance, wheels_of
from kb.store.stages import Wheel
from kb.units import kinds as k
from kb.units.quantities import Count, NumberLike

# A module that was converted from a diametral pitch is restated to about three figures.
_RESTATED = 0.005
# The catalogue's names that are English words.
NAMED_PAIRS = {
    "constant": msg("pair constant"),
    "switched": msg("pair switched"),
    "central": msg("pair central"),
    "final": msg("pair final"),
    "final-1": msg("pair final-1"),
    "final-2": msg("pair final-2"),
}


class Gear(NamedTuple):
    """A gear of your own: the names of the pairs that it runs through, or else its overall ratio.

    One of the tractor's may give only its share of the time.
    """

    name: Annotated[str, key(msg("name"), "", msg("of the gear"))]
    pairs: Annotated[Sequence[str], key(msg("pairs"), "", msg("in order from the engine"))] = ()
    ratio: Annotated[NumberLike | None, key(common.RATIO, "", msg("overall, in place of pairs"), "positive")] = None
    share: Annotated[NumberLike | None, key(SHARE, "", msg("the shares add up to 1"), "not negative")] = None


class Stage(NamedTuple):
    """A mesh of a gear's path. `pair` is None where only the tooth counts are known."""

    teeth: Sequence[Count]
    pair: GearPair | None = None
    wheels: tuple[Wheel, Wheel] | None = None


@dataclass
class Layout:
    """`stock` has the catalogue's pairs as they were, and `wheels` the ids of their gears.

    A gear is in `routes` if its tooth counts are known, and otherwise in `ratios`.
    """

    changes: dict[str, GearPair]
    pairs: dict[str, GearPair] = field(default_factory=dict)
    stock: dict[str, GearPair] = field(default_factory=dict)
    wheels: dict[str, Pair[str]] = field(default_factory=dict)
    routes: dict[str, list[Stage]] = field(default_factory=dict)
    ratios: dict[str, NumberLike] = field(default_factory=dict)
    warnings: list[Caution] = field(default_factory=list)


def pair_label(name: str) -> Message:
    return NAMED_PAIRS.get(name) or msg("pair {name}", name=name)


def gear_label(name: str) -> Message:
    return msg("gear {name}", name=name)


def _changed_teeth(layout: Layout) -> dict[Address, float]:
    """Tooth counts are changed on the wheels, since a wheel may serve other gears as well."""
    stated: dict[str, tuple[str, float]] = {}
    for name, wheels in layout.wheels.items():
        if name not in layout.changes or (teeth := layout.changes[name].teeth) is None:
            continue
        at = f"pairs.{name}.teeth"
        for wheel, given in zip(wheels, both(teeth, at), strict=True):
            number = float(count(given, at))
            other, others = stated.setdefault(wheel, (name, number))
            cause = msg(
                "gives the wheel {wheel} {teeth:g} teeth, but the same wheel has {others:g} in pair {other}",
                wheel=wheel,
                teeth=number,
                other=other,
                others=others,
            )
            require(others == number, at, cause)
    return {Address("gears", wheel, "teeth"): teeth for wheel, (_, teeth) in stated.items()}


def _with_change(layout: Layout, pair: GearPair, change: GearPair) -> GearPair:
    stated = {part.name: value for part in fields(change) if (value := getattr(change, part.name)) is not None}
    changed = replace(pair, **stated)
    if change.module is None or change.height_module is not None or pair.height_module is None:
        return changed
    new, old = (positive(module, k.LENGTH, f"pairs.{pair.name}.module") for module in (change.module, pair.module))
    if np.allclose(new, old, rtol=_RESTATED, atol=0):
        return changed
    full_depth = msg(
        "with the new module the teeth are taken as full-depth, although the tractor's are stub teeth; for stub "
        "teeth give height_module"
    )
    layout.warnings.append(Caution(full_depth).of(pair_label(pair.name)))
    return replace(changed, height_module=None, clearance=change.clearance)


def _read_pair(read: Reader, pair: str) -> GearPair:
    found = catalogue_pair(read, pair)
    if found.assembly != "central-drive":
        clearances = (printed_clearance(read, wheel, found) for wheel in wheels_of(pair))
        found = replace(found, clearance=[CLEARANCE if one is None else one for one in clearances])
    with suppress(MissingInput):
        return replace(found, face_width=face_widths(read, pair))
    return found


def pair_ids(tractor: Tractor) -> dict[str, str]:
    """By the names that a case gives its pairs."""
    return {pair.id.removeprefix(f"{tractor.id}."): pair.id for pair in tractor.parts_of(parts.GearPair)}


def _add_catalogue(layout: Layout, tractor: Tractor) -> None:
    ids = pair_ids(tractor)
    layout.wheels = {name: wheels_of(pair) for name, pair in ids.items()}
    read = Reader(_changed_teeth(layout))
    for name, pair in ids.items():
        with unrecorded():
            layout.stock[name] = _read_pair(Reader(), pair)
        with about(pair_label(name)):
            layout.pairs[name] = _with_change(layout, _read_pair(read, pair), layout.changes.get(name, GearPair(name)))
    by_wheels: dict[tuple[Wheel, Wheel], GearPair] = {
        wheels: layout.pairs[name] for name, wheels in layout.wheels.items()
    }
    for gear, train in tractor.gears.items():
        if train.stages and train.role in DRIVING:
            layout.routes[gear] = [
                Stage(teeth, by_wheels.get(wheels), wheels)
                for wheels, teeth in zip(read.wheels(train.id), read.stages(train.id), strict=True)
            ]


def _new_pair(pair: GearPair) -> GearPair:
    by_name = (kind for kind in ASSEMBLIES if pair.name.lower().startswith(kind.removesuffix("-drive")))
    return replace(pair, assembly=pair.assembly or next(by_name, "gearbox"))


def _stage(layout: Layout, name: str) -> Stage:
    pair = layout.pairs[name]
    if pair.teeth is None:
        raise InputError(msg("is required for a new pair"), f"pairs.{name}.teeth")
    return Stage(pair.teeth, pair, layout.wheels.get(name))


def _require_one_path(gear: str, has_both: bool) -> None:
    require(not has_both, f"gears.{gear}.ratio", msg("gear {gear} has both pairs and a ratio; give one", gear=gear))


def require_a_path(gear: Gear, tractor: Tractor | None) -> None:
    needs = msg("gear {gear} needs its pairs or its ratio", gear=gear.name)
    is_on_file = gear.share is not None and tractor is not None and gear.name in tractor.gears
    require(bool(gear.pairs) or gear.ratio is not None or is_on_file, f"gears.{gear.name}.pairs", needs)
    _require_one_path(gear.name, bool(gear.pairs) and gear.ratio is not None)


def paths_and_ratios(
    gears: Sequence[Gear], tractor: Tractor | None
) -> tuple[dict[str, Sequence[str]], dict[str, NumberLike]]:
    for gear in gears:
        require_a_path(gear, tractor)
    return (
        {gear.name: gear.pairs for gear in gears if gear.pairs},
        {gear.name: gear.ratio for gear in gears if gear.ratio is not None},
    )


def lay_out(
    tractor: Tractor | None,
    pairs: Sequence[GearPair],
    gears: Mapping[str, Sequence[str]],
    ratios: Mapping[str, NumberLike],
) -> Layout:
    for gear in gears:
        _require_one_path(gear, gear in ratios)
    layout = Layout({pair.name: pair for pair in pairs})
    if tractor:
        _add_catalogue(layout, tractor)
        layout.ratios |= {gear: ratio for gear, ratio in overall_ratios(tractor).items() if gear not in gears}
        layout.warnings += ratio_cautions(tractor, {*gears, *ratios})
    used = dict.fromkeys(name for names in gears.values() for name in names)
    new = {name: _new_pair(pair) for name, pair in layout.changes.items() if name not in layout.pairs}
    known = [*layout.pairs, *used]
    layout.pairs |= new
    stages = dict(zip(used, each_row(used, partial(_stage, layout)), strict=True))
    if unused := next((name for name in new if name not in used), None):
        raise not_found(msg("gear uses the pair"), unused, known, "pairs.name")
    layout.routes |= {gear: [stages[name] for name in names] for gear, names in gears.items()}
    layout.routes = {gear: stages for gear, stages in layout.routes.items() if gear not in ratios}
    layout.ratios |= ratios
    if not (layout.routes or layout.ratios):
        needed = msg("are required, unless the tractor's own trains are known")
        raise InputError(joined("; ", (needed, *(tractor.warnings if tractor else ()))), "gears")
    return layout
