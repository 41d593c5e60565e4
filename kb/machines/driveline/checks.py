"""Whether a driveline can be built: a wheel is one wheel in every mesh, and two shafts are one distance apart."""

from collections.abc import Iterator, Mapping
from itertools import combinations

import numpy as np

from kb.calc.checks import Caution, both, require
from kb.calc.gears import CylindricalPair
from kb.language import msg
from kb.machines.driveline.layout import Layout, gear_label, pair_label
from kb.machines.pairs import GearPair
from kb.units import kinds as k
from kb.units.quantities import magnitude, to_base

# Centre distances are printed to about this, in millimetres.
_SAME_CENTRES = 0.1


def _cut_of(pair: GearPair, side: int) -> dict[str, float]:
    """What a pair says of one of its wheels, by key, in base units."""
    sizes = {
        "module": (pair.module, k.LENGTH),
        "height_module": (pair.module if pair.height_module is None else pair.height_module, k.LENGTH),
        "pressure_angle": (pair.pressure_angle, k.ANGLE),
        "profile_shift": (both(pair.profile_shift, "profile_shift")[side], k.NUMBER),
        "face_width": (both(pair.face_width, "face_width")[side], k.LENGTH),
    }
    return {
        key: float(to_base(value, kind, f"pairs.{pair.name}.{key}"))
        for key, (value, kind) in sizes.items()
        if value is not None
    }


def _differences(first: dict[str, float], second: dict[str, float]) -> list[str]:
    return [key for key in first if key in second and not np.isclose(first[key], second[key], rtol=0.005, atol=1e-6)]


def _shared_wheels(layout: Layout) -> Iterator[Caution]:
    places = [(wheel, name, side) for name, wheels in layout.wheels.items() for side, wheel in enumerate(wheels)]
    for (wheel, first, side), (same, second, other_side) in combinations(places, 2):
        if wheel != same:
            continue
        for key in _differences(_cut_of(layout.pairs[first], side), _cut_of(layout.pairs[second], other_side)):
            stated = [name for name in (first, second) if getattr(layout.changes.get(name), key, None) is not None]
            text = msg(
                "pairs {first} and {second} share the wheel {wheel}, but differ in its {key}",
                first=first,
                second=second,
                wheel=wheel,
                key=key,
            )
            require(len(stated) < 2 or key == "face_width", f"pairs.{second}.{key}", text)
            if stated:
                yield Caution(text)


def _unchecked_meshes(layout: Layout) -> Iterator[Caution]:
    """A changed wheel may also mesh with one of which only the teeth are known, such as a reverse idler."""
    changed = set()
    for name, wheels in layout.wheels.items():
        old, new = layout.stock[name], layout.pairs[name]
        for side, wheel in enumerate(wheels):
            recut = set(_differences(_cut_of(old, side), _cut_of(new, side))) - {"face_width"}
            if recut or both(old.teeth, "teeth")[side] != both(new.teeth, "teeth")[side]:
                changed.add(wheel)
    for gear, stages in layout.routes.items():
        for wheel in (wheel for stage in stages if not stage.pair for wheel in stage.wheels or () if wheel in changed):
            text = msg(
                "the changed wheel {wheel} also meshes with a wheel of unknown size; check that they can still mesh",
                wheel=wheel,
            )
            yield Caution(text).of(gear_label(gear))


def _rivals(layout: Layout) -> Iterator[tuple[str, str]]:
    """The gearbox pairs in which alone two gears differ."""
    for one, other in combinations(layout.routes.values(), 2):
        differing = [(a.pair, b.pair) for a, b in zip(one, other, strict=False) if a.pair is not b.pair or not a.pair]
        if len(one) == len(other) and len(differing) == 1:
            [(a, b)] = differing
            if a and b and a.assembly == b.assembly == "gearbox":
                yield a.name, b.name


def _on_the_same_shafts(layout: Layout) -> Iterator[tuple[str, str]]:
    """No source lists the shafts, so they are inferred.

    Gearbox pairs share them if the catalogue gives both one centre distance, or if two gears differ in them alone.
    """
    stock = {
        name: float(magnitude(pair.centre_distance, "mm"))
        for name, pair in layout.stock.items()
        if pair.assembly == "gearbox" and pair.centre_distance is not None
    }
    yield from ((a, b) for a, b in combinations(stock, 2) if abs(stock[a] - stock[b]) <= _SAME_CENTRES)
    yield from ((a, b) for a, b in _rivals(layout) if not (a in stock and b in stock))


def _uneven_centres(layout: Layout, meshes: Mapping[str, CylindricalPair]) -> Iterator[Caution]:
    centres = {name: float(mesh.centre_distance.m_as("mm")) for name, mesh in meshes.items()}
    warned_of: set[str] = set()
    for names in _on_the_same_shafts(layout):
        if centres.keys() >= set(names) and abs(centres[names[0]] - centres[names[1]]) > _SAME_CENTRES:
            other, odd = sorted(names, key=lambda name: name in layout.changes)
            if odd not in warned_of:
                warned_of.add(odd)
                text = msg(
                    "its centre distance is {own:.6g} mm, but pair {other}, which seems to be on the same shafts, "
                    "has {others:.6g} mm; such a gearbox cannot be built",
                    own=centres[odd],
                    other=other,
                    others=centres[other],
                )
                yield Caution(text).of(pair_label(odd))


def _impossible_paths(layout: Layout) -> Iterator[Caution]:
    rivals = set(map(frozenset, _rivals(layout)))
    for gear, stages in layout.routes.items():
        for first, second in combinations([stage.pair.name for stage in stages if stage.pair], 2):
            if first == second:
                yield Caution(msg("it runs through pair {name} twice", name=first)).of(gear_label(gear))
            elif {first, second} in rivals:
                text = msg(
                    "pairs {first} and {second} seem to belong to different gears on the same shafts, and cannot "
                    "both be engaged",
                    first=first,
                    second=second,
                )
                yield Caution(text).of(gear_label(gear))


def _unused_centres(layout: Layout) -> Iterator[Caution]:
    for name, change in layout.changes.items():
        if change.centre_distance is not None and layout.pairs[name].assembly == "central-drive":
            yield Caution(msg("centre_distance is not used, since a bevel pair has none")).of(pair_label(name))


def build_cautions(layout: Layout, meshes: Mapping[str, CylindricalPair]) -> list[Caution]:
    """Warnings of what seems not to fit. What is stated two ways raises `InputError`."""
    return [
        *_shared_wheels(layout),
        *_unchecked_meshes(layout),
        *_uneven_centres(layout, meshes),
        *_impossible_paths(layout),
        *_unused_centres(layout),
    ]
