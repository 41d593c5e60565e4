"""The nominal stresses of ISO 6336 beside the book's, for the same teeth under the same torque.

The torque is the book's: the engine's without losses, and half to each final drive. The book gives no fillets, so the
rack has a clearance of 0.25 and a root radius of 0.38 of the height module. A radius of 0.2 would raise σ_F0 by 11 to
25 %, and the book's printed whole depths would change it by −2 to +7 %. ISO's stresses take the narrower face, and the
book's bending takes each gear's own, so the two differ most for a gear that is much wider than its mate.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from math import prod
from typing import NamedTuple

from kb.calc import gears
from kb.calc.gear_stresses import nominal_stresses
from kb.calc.shapes import Pair
from kb.catalog.reader import Address, MissingInput
from kb.catalog.records import records, select
from kb.errors import InputError
from kb.language import Message, joined, msg, term
from kb.machines.pairs import catalogue_pair, face_widths
from kb.reproduce.recipes import differentials
from kb.reproduce.recipes.gearing import torque_before
from kb.reproduce.recipes.registry import Working
from kb.store.connection import remembered
from kb.store.rows import GearPairRow
from kb.units.quantities import Number, Quantity

_BEVEL = msg("A bevel pair: ISO 6336 is for cylindrical gears.")
# The meshes and cases that Table 12 gives a stress for.
_OF_THE_DOUBLE_DIFFERENTIAL = {
    ("side_gear", "straight"): msg("side gear and satellite, running straight"),
    ("side_gear", "turn"): msg("side gear and satellite, in a turn"),
    ("brake_gear", "turn"): msg("brake gear and satellite, in a turn"),
}


class Stresses(NamedTuple):
    """`face_width` is the narrower one. The book's stresses are recomputed, with its own constants.

    One of ISO's is None outside its method.
    """

    teeth: str
    torque: Quantity
    face_width: Quantity
    contact_ratio: Number
    bending: Pair[Quantity]
    refined_bending: Pair[Quantity]
    nominal_root: Pair[Quantity | None]
    pitch_pressure: Quantity
    greatest_pressure: Quantity | None
    nominal_contact: Quantity | None


@dataclass(frozen=True)
class Compared:
    """A pair under one load. With no `stresses`, `note` says why; with them, it holds any warnings."""

    id: str
    source: str
    tractor: str
    assembly: str
    label: str
    pair: str | None = None
    train: str | None = None
    stresses: Stresses | None = None
    note: Message | None = None


_Loaded = tuple[gears.CylindricalPair, Quantity, Pair[Quantity]]


def _working() -> Working:
    return Working(Address("", "", ""), shares=True)


def _by_both_methods(row: Compared, loaded: Callable[[], _Loaded]) -> Compared:
    try:
        spur, torque, widths = loaded()
        nominal = nominal_stresses(spur, torque, widths)
        at_points = gears.contact_pressure(spur, torque, widths, constants="book")
        bounded = [pressure for pressure in at_points if pressure is not None]
        stresses = Stresses(
            teeth=":".join(f"{wheel.teeth:g}" for wheel in spur.mesh.wheels),
            torque=torque,
            face_width=min(widths),
            contact_ratio=spur.contact_ratio,
            bending=gears.bending_stress(spur, torque, widths, constants="book"),
            refined_bending=gears.refined_bending_stress(spur, torque, widths, constants="book"),
            nominal_root=Pair(*(nominal.root_stress or (None, None))),
            pitch_pressure=gears.pitch_point_pressure(spur, torque, widths, constants="book"),
            greatest_pressure=max(bounded) if len(bounded) == len(at_points) else None,
            nominal_contact=nominal.contact_stress,
        )
    except MissingInput as missing:
        return replace(row, note=msg("Needs {what}.", what=missing.what))
    except InputError as error:
        return replace(row, note=msg("cannot be computed from the data: {cause}", cause=error.message))
    return replace(row, stresses=stresses, note=joined("; ", (*spur.warnings, *nominal.warnings)) or None)


def _hardest_train(pair: GearPairRow) -> str | None:
    """The forward gear that puts the greatest torque on a pair."""
    reductions: dict[str, float] = {}
    for train in select("gear_trains", tractor=pair["tractor"], role="forward"):
        with suppress(MissingInput):
            before = _working().stages(train["id"], pair["id"])
            reductions[train["id"]] = prod(driven / driving for driving, driven in before)
    return max(reductions, key=reductions.__getitem__, default=None)


def _in_train(pair: str, train: str | None) -> _Loaded:
    if train is None:
        raise MissingInput(msg("a forward gear that runs through {pair}", pair=pair))
    work = _working()
    return catalogue_pair(work, pair).as_spur(), torque_before(work, train, pair), face_widths(work, pair)


def _label(pair: GearPairRow, train: str | None) -> str:
    named = joined(" ", (term(pair["assembly"]), pair["teeth"]))
    if train is None:
        return named
    return msg("{pair}, in gear {gear}", pair=named, gear=records("gear_trains")[train]["gear"])


def _of_pairs() -> Iterator[Compared]:
    """Each pair in the gears that the book takes it in; any other in the gear that loads it most."""
    for pair in records("gear_pairs").values():
        taken: dict[str, str | None] = {row["id"]: row["train"] for row in select("gear_stresses", pair=pair["id"])}
        for name, train in (taken or {pair["id"]: _hardest_train(pair)}).items():
            row = Compared(
                name, pair["source"], pair["tractor"], pair["assembly"], _label(pair, train), pair["id"], train
            )
            if pair["assembly"] == "central-drive":
                yield replace(row, note=_BEVEL)
            else:
                yield _by_both_methods(row, partial(_in_train, pair["id"], train))


def _in_double_differential(gear: str, case: str) -> _Loaded:
    work = _working()
    torque = differentials.central_torque(work, gear, case)
    spur, torque_of_mesh = differentials.central_mesh(work, gear, torque)
    wheels = (gear, differentials.SATELLITES[gear])
    return spur, torque_of_mesh, Pair(*(differentials.face_width(work, wheel) for wheel in wheels))


def _of_differentials() -> Iterator[Compared]:
    for (gear, case), name in _OF_THE_DOUBLE_DIFFERENTIAL.items():
        loads = records("double_differential_loads")[case]
        key = f"{loads['tractor']}.{gear.replace('_', '-')}-{case}"
        row = Compared(key, loads["source"], loads["tractor"], "differential", name)
        yield _by_both_methods(row, partial(_in_double_differential, gear, case))
    for simple in records("differentials").values():
        key = f"{simple['tractor']}.differential"
        yield Compared(key, simple["source"], simple["tractor"], "differential", term("differential"), note=_BEVEL)


@remembered
def compared_pairs() -> tuple[Compared, ...]:
    """Every pair whose teeth are described, a user's own too, whether or not it can be worked."""
    # A pair that the book takes in two gears gives its rows other ids than its own, which a user's pair may have.
    found: dict[str, Compared] = {}
    for row in (*_of_pairs(), *_of_differentials()):
        key = row.id
        while key in found:
            key += "+"
        found[key] = replace(row, id=key)
    return tuple(found.values())
