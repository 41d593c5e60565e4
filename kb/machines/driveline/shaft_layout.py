"""A driveline's shafts as the user describes them, and the wheels that each carries."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise
from operator import call
from typing import Annotated, Literal, NamedTuple

from kb.calc import common
from kb.calc.bearing_life import equations as life
from kb.calc.checks import each_row, errors_of, refuse_all, require
from kb.calc.declare import Symbol, key, one_of
from kb.calc.declare.keys import Example, Key
from kb.calc.shafts import sections, symbols
from kb.calc.shafts.loads import one_value
from kb.calc.shafts.sections import Step
from kb.designations.spelling import System
from kb.errors import InputError
from kb.language import Message, msg
from kb.machines.bearing_life.named import RATING_SOURCE, SYSTEM
from kb.machines.driveline.layout import Layout, Stage
from kb.machines.pairs import GearPair
from kb.units import kinds as k
from kb.units.quantities import Count, Quantity, QuantityLike, from_base

Side = Literal["driving", "driven"]
SIDES: tuple[Side, Side] = "driving", "driven"
Routes = Mapping[str, Sequence[Stage]]
_OF_THE_MATES = msg("one for each wheel; default: the positions of their mates")
_MATE_ANGLE = Symbol("ψ", k.ANGLE, msg("angles to the mates of the driving wheels"))
_LOCATING = Symbol("j", k.NUMBER, msg("locating support"))
_ENDS = {"start": msg("towards the start"), "end": msg("towards the end")}
_MOUNTINGS = {"face-to-face": msg("face to face"), "back-to-back": msg("back to back")}


def _positions(label: Message, example: Example, help: Message, *, usual: bool = False) -> Key:
    return key(symbols.POSITION._replace(label=label), example, help, usual=usual)


class Shaft(NamedTuple):
    """A shaft, with the wheels on it and the bearings under it. Wheels are named by their pairs."""

    name: Annotated[str, key(msg("name"), "", msg("of the shaft"))]
    supports: Annotated[
        Sequence[QuantityLike],
        _positions(msg("positions of the supports"), ["0 mm", "300 mm"], msg("in order from the start of the shaft")),
    ]
    driven: Annotated[
        Sequence[str], key(msg("driven wheels"), "", msg("the pairs that drive this shaft"), usual=True)
    ] = ()
    driven_at: Annotated[
        Sequence[QuantityLike], _positions(msg("positions of the driven wheels"), "", _OF_THE_MATES, usual=True)
    ] = ()
    driving: Annotated[
        Sequence[str], key(msg("driving wheels"), "", msg("the pairs that this shaft drives"), usual=True)
    ] = ()
    driving_at: Annotated[
        Sequence[QuantityLike], _positions(msg("positions of the driving wheels"), "", _OF_THE_MATES, usual=True)
    ] = ()
    driving_angles: Annotated[
        Sequence[QuantityLike],
        key(
            _MATE_ANGLE,
            ["0 deg"],
            msg(
                "measured in the direction of rotation, one for all or one for each: 0 on a countershaft, 180 "
                "on a shaft between two others"
            ),
        ),
    ] = ()
    driven_angles: Annotated[
        Sequence[QuantityLike],
        key(_MATE_ANGLE._replace(label=msg("angles to the mates of the driven wheels")), ["0 deg"], msg("default 0")),
    ] = ()
    coupling: Annotated[
        QuantityLike | None,
        _positions(
            msg("position of the coupling"),
            "-60 mm",
            msg("where torque enters or leaves other than by a wheel; default: the whole shaft carries the torque"),
        ),
    ] = None
    apex: Annotated[
        Literal["start", "end"] | None,
        key(msg("apex of the bevel wheel"), "end", msg("the direction in which its cone points"), names=_ENDS),
    ] = None
    diameter: Annotated[
        QuantityLike | None,
        key(symbols.DIAMETER, "45 mm", msg("of a plain shaft; needed for the stresses"), "positive"),
    ] = None
    diameters: Annotated[
        Sequence[QuantityLike],
        key(
            symbols.DIAMETER._replace(label=msg("diameters of the steps")),
            "",
            msg("in order from the start of the shaft, in place of diameter"),
            "positive",
        ),
    ] = ()
    shoulders: Annotated[
        Sequence[QuantityLike], _positions(msg("positions of the shoulders"), "", msg("between the diameters"))
    ] = ()
    bore: Annotated[QuantityLike | None, sections.HOLLOW] = None
    strength: Annotated[
        QuantityLike | None,
        key(symbols.STRENGTH, "640 MPa", msg("the limit that the equivalent stress is checked against"), "positive"),
    ] = None
    elastic_modulus: Annotated[
        QuantityLike | None, key(common.ELASTIC_MODULUS, "206 GPa", msg("needed for deflections"), "positive")
    ] = None
    bearings: Annotated[
        Sequence[str],
        key(msg("bearings"), ["308", "309"], msg("one for each support; default: selected automatically"), usual=True),
    ] = ()
    system: Annotated[System | None, SYSTEM] = None
    rating_source: Annotated[str | None, RATING_SOURCE] = None
    bearing_family: Annotated[
        str | None, key(msg("family of the bearings"), "cylindrical", msg("of the bearings to be selected"))
    ] = None
    bearing_bore: Annotated[
        QuantityLike | None,
        key(
            life.BORE._replace(label=msg("bore of the bearings")),
            "40 mm",
            msg("of the bearings to be selected; default: the shaft's diameter at the support"),
            "positive",
        ),
    ] = None
    locating_support: Annotated[
        Count | None, key(_LOCATING, 2, msg("the number of the support that takes a bevel wheel's thrust"), "count")
    ] = None
    mounting: Annotated[
        Literal["face-to-face", "back-to-back"] | None,
        key(msg("mounting"), "face-to-face", msg("of two tapered bearings under thrust"), names=_MOUNTINGS),
    ] = None

    def key_of(self, name: str) -> str:
        return f"shafts.{self.name}.{name}"

    def pairs(self, side: Side) -> Sequence[str]:
        return self.driving if side == "driving" else self.driven

    def positions(self, side: Side) -> list[float]:
        return [_metres(at) for at in (self.driving_at if side == "driving" else self.driven_at)]


class Wheel(NamedTuple):
    """`angle` is that of its mate round the shaft, from y towards x."""

    pair: GearPair
    side: Side
    position: float
    angle: float


class PlacedShaft(NamedTuple):
    """In metres. `start` and `end` take in all that is on the shaft."""

    given: Shaft
    wheels: Sequence[Wheel]
    supports: Sequence[float]
    start: float
    end: float
    steps: Sequence[Step]

    def diameter_at(self, position: float) -> float | None:
        """At a shoulder, the lesser."""
        near = (step for step in self.steps if _metres(step.start) <= position <= _metres(step.end))
        return min((_metres(step.diameter) for step in near), default=None)


def shaft_label(name: str) -> Message:
    return msg("shaft {number}", number=name)


def length(metres: float) -> Quantity:
    return from_base(metres, k.LENGTH)


def _metres(position: QuantityLike) -> float:
    return one_value(position, k.LENGTH, "shafts")


def is_bevel(pair: GearPair) -> bool:
    return pair.assembly == "central-drive"


def _require_a_position_each(shaft: Shaft, side: Side) -> None:
    given = shaft.driving_at if side == "driving" else shaft.driven_at
    require(len(given) in (0, len(shaft.pairs(side))), shaft.key_of(f"{side}_at"), msg("needs one for each wheel"))


def _stated_positions(shafts: Sequence[Shaft]) -> dict[tuple[str, Side], float | None]:
    stated: dict[tuple[str, Side], float | None] = {}

    def state(shaft: Shaft) -> None:
        for side in SIDES:
            names, positions = shaft.pairs(side), shaft.positions(side)
            for place, name in enumerate(names):
                twice = msg("this wheel of pair {name} is placed twice", name=name)
                require((name, side) not in stated, shaft.key_of(side), twice)
                stated[name, side] = positions[place] if positions else None

    each_row(shafts, state)
    return stated


def _angles(shaft: Shaft, side: Side) -> list[float]:
    given, wheels = shaft.driving_angles if side == "driving" else shaft.driven_angles, len(shaft.pairs(side))
    field = shaft.key_of(f"{side}_angles")
    if side == "driving" and shaft.driving and shaft.driven:
        cause = msg(
            "is required for a shaft with driven and driving wheels: 0 deg if their mates are on the same side "
            "of it, as in a countershaft, or 180 deg if it lies between them"
        )
        require(bool(given), field, cause)
    require(len(given) in (0, 1, wheels), field, msg("needs one for all the wheels, or one for each"))
    angles = [one_value(angle, k.ANGLE, field) for angle in given] or [0.0]
    return angles * wheels if len(angles) == 1 else angles


def _wheels(
    shaft: Shaft, pairs: Mapping[str, GearPair], stated: Mapping[tuple[str, Side], float | None]
) -> Iterator[Wheel]:
    for side, other in (SIDES, SIDES[::-1]):
        for name, angle in zip(shaft.pairs(side), _angles(shaft, side), strict=True):
            pair, position = pairs[name], stated[name, side]
            if is_bevel(pair):
                require(shaft.apex is not None, shaft.key_of("apex"), msg("is required for a shaft with a bevel wheel"))
            elif position is None:
                position = stated.get((name, other))
            if position is None:
                cause = msg("is required, since no parallel shaft gives the position of pair {name}", name=name)
                raise InputError(cause, shaft.key_of(f"{side}_at"))
            yield Wheel(pair, side, position, angle)


def _require_a_wheel(shaft: Shaft) -> None:
    require(
        bool(shaft.driving or shaft.driven), shaft.key_of("driving"), msg("a shaft needs a driving or a driven wheel")
    )


def _supports(shaft: Shaft) -> list[float]:
    require(len(shaft.supports) > 1, shaft.key_of("supports"), msg("needs two or more"))
    supports = [*map(_metres, shaft.supports)]
    in_order = msg("must be in order from the start of the shaft, and all different")
    require(all(a < b for a, b in pairwise(supports)), shaft.key_of("supports"), in_order)
    return supports


def _diameters(shaft: Shaft) -> Sequence[QuantityLike]:
    with errors_of(f"shafts.{shaft.name}"):
        one_of(diameter=shaft.diameter, diameters=shaft.diameters or None)
    diameters = shaft.diameters if shaft.diameter is None else [shaft.diameter]
    one_fewer = msg("needs one position fewer than there are diameters")
    require(len(shaft.shoulders) == max(len(diameters) - 1, 0), shaft.key_of("shoulders"), one_fewer)
    return diameters


def require_sound_shaft(shaft: Shaft) -> None:
    """Refuses all that is wrong with its own keys, whatever the pairs and the other shafts are."""
    of_sides = (partial(check, shaft, side) for check in (_require_a_position_each, _angles) for side in SIDES)
    of_the_whole = (partial(check, shaft) for check in (_require_a_wheel, _supports, _diameters))
    each_row([*of_sides, *of_the_whole], call)


def _placed(shaft: Shaft, wheels: Sequence[Wheel]) -> PlacedShaft:
    supports, diameters = _supports(shaft), _diameters(shaft)
    coupling = [] if shaft.coupling is None else [_metres(shaft.coupling)]
    positions = [*supports, *coupling, *(wheel.position for wheel in wheels)]
    ends = [min(positions), *map(_metres, shaft.shoulders), max(positions)]
    within = msg("must be in order, and lie between the outermost supports or wheels")
    require(all(a < b for a, b in pairwise(ends)), shaft.key_of("shoulders"), within)
    steps = [
        Step(length(start), length(end), diameter, shaft.bore)
        for (start, end), diameter in zip(pairwise(ends), diameters, strict=False)
    ]
    return PlacedShaft(shaft, wheels, supports, ends[0], ends[-1], steps)


def neighbours(routes: Routes, side: Side) -> Iterator[tuple[GearPair, str | None]]:
    """Each pair, and the pair that its wheel of that side turns with: None for the engine or the ground."""
    for stages in routes.values():
        pairs = [stage.pair for stage in stages if stage.pair][:: 1 if side == "driving" else -1]
        yield from zip(pairs, [None, *(pair.name for pair in pairs)], strict=False)


def _require_all_wheels(shaft: Shaft, routes: Routes, stated: Mapping[tuple[str, Side], float | None]) -> None:
    """A gearbox wheel that turns with the shaft, and is on none, has been forgotten; its forces would be missed."""
    for side, other in (SIDES, SIDES[::-1]):
        joined_to = {beside for pair, beside in neighbours(routes, side) if pair.name in shaft.pairs(side)}
        if shaft.pairs(other):
            joined_to -= {None}
        # A pair that works in one gear with a wheel of this shaft is another stage, though a direct gear joins them.
        trains = ({stage.pair.name for stage in stages if stage.pair} for stages in routes.values())
        in_series = {name for train in trains if train.intersection(shaft.pairs(side)) for name in train}
        for pair, beside in neighbours(routes, side):
            is_rival = beside in joined_to and pair.assembly == "gearbox" and pair.name not in in_series
            if is_rival and (pair.name, side) not in stated:
                cause = msg(
                    "a wheel of pair {name} also turns with this shaft; place it here, or on a shaft of its own",
                    name=pair.name,
                )
                raise InputError(cause, shaft.key_of(side))


def place_shafts(shafts: Sequence[Shaft], layout: Layout) -> list[PlacedShaft]:
    routes = {gear: stages for gear, stages in layout.routes.items() if all(stage.pair for stage in stages)}
    each_row(shafts, require_sound_shaft)
    stated = _stated_positions(shafts)
    needed = msg("is required for a pair placed on a shaft")
    refusals = [InputError(needed, f"pairs.{name}.module") for name, _ in stated if layout.pairs[name].module is None]
    try:
        placed = each_row(shafts, lambda shaft: _placed(shaft, list(_wheels(shaft, layout.pairs, stated))))
    except InputError as error:
        refusals.append(error)
    refuse_all(refusals)
    each_row(shafts, lambda shaft: _require_all_wheels(shaft, routes, stated))
    return placed
