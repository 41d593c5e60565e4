"""Divides a tractor's gear trains into its gearbox and its axle, for a kinematic scheme."""

from collections.abc import Container, Hashable, Mapping, Sequence
from itertools import takewhile

from kb.catalog import parts
from kb.catalog.reader import Reader
from kb.catalog.tractors.record import Tractor
from kb.drawing.scheme.parts import Axle, Mesh, Path, Transmission, Wheel
from kb.drawing.scheme.whole import kinematic_scheme
from kb.drawing.svg import Drawing
from kb.language import Message, joined, msg
from kb.machines.driveline.layout import Layout, Stage
from kb.machines.driveline.ratios import DRIVING
from kb.units.quantities import Count

# With these the first pair behind the gearbox need not be the one that turns the drive across the tractor.
_WITHOUT_A_CENTRAL_DRIVE = ("lengthwise-steering-clutches", "dog-clutches", "ratchets")
_LEGEND = msg(
    "Numbers are tooth counts, and the path of the power is in colour. A dashed line joins gears that mesh outside "
    "the plane of the drawing. The shafts are found from the gear trains; the order of the gears along them is "
    "schematic."
)
_INFERRED = msg("The central drive is taken to be the first of the pairs that all the gears share.")


def _mesh(wheels: Sequence[str | int], pair: Hashable, teeth: Sequence[Count]) -> Mesh:
    """A wheel that has no id is known by its pair."""
    names = (wheel if isinstance(wheel, str) else (pair, side) for side, wheel in enumerate(wheels))
    return Mesh(*(Wheel(name, int(number)) for name, number in zip(names, teeth, strict=True)))


def _path(train: parts.GearTrain) -> Path:
    read = Reader()
    return tuple(_mesh(wheels, wheels, [*map(read.teeth, wheels)]) for wheels in read.wheels(train.id))


def _shared_end(paths: Sequence[Path]) -> Path:
    from_the_ground = zip(*map(reversed, paths), strict=False)
    return tuple(meshes[0] for meshes in takewhile(lambda meshes: len(set(meshes)) == 1, from_the_ground))[::-1]


def _axle(paths: Sequence[Path], central: Container[Mesh], tractor: Tractor | None, running_gear: str | None) -> Axle:
    shared = _shared_end(paths)
    steering = tractor.steering if tractor else None
    running_gear = running_gear or (tractor.running_gear if tractor else None)
    for place, mesh in enumerate(shared):
        if mesh in central:
            return Axle(mesh, shared[place + 1 :], steering, running_gear)
    if tractor and len(set(paths)) > 1 and len(shared) in (1, 2) and steering not in _WITHOUT_A_CENTRAL_DRIVE:
        return Axle(shared[0], shared[1:], steering, running_gear, is_central_inferred=True)
    return Axle(None, shared, steering, running_gear)


def _divided(
    paths: Mapping[str, Path], central: Container[Mesh], tractor: Tractor | None, running_gear: str | None = None
) -> Transmission:
    axle = _axle(list(paths.values()), central, tractor, running_gear)
    behind = len(axle.later) + (axle.central is not None)
    return Transmission({gear: path[: len(path) - behind] for gear, path in paths.items()}, axle)


def transmission(tractor: Tractor, gear: str) -> Transmission:
    """The transmission that a gear with tooth counts belongs to."""
    if tractor.gears[gear].role not in DRIVING:
        return Transmission({gear: _path(tractor.gears[gear])}, None)
    paths = {name: _path(train) for name, train in tractor.gears.items() if train.stages and train.role in DRIVING}
    bevel = [
        (pair.driving, pair.driven) for pair in tractor.parts_of(parts.GearPair) if pair.assembly == "central-drive"
    ]
    return _divided(paths, [_mesh(wheels, wheels, [*map(Reader().teeth, wheels)]) for wheels in bevel], tractor)


def transmission_of_layout(
    layout: Layout, tractor: Tractor | None, running_gear: str | None = None
) -> Transmission | None:
    """The same for a driveline, unless it has only overall ratios. `running_gear` replaces the tractor's."""

    def mesh(stage: Stage) -> Mesh:
        return _mesh(stage.wheels or (0, 0), stage.wheels or (stage.pair and stage.pair.name), stage.teeth)

    stages = [stage for route in layout.routes.values() for stage in route]
    central = [mesh(stage) for stage in stages if stage.pair and stage.pair.assembly == "central-drive"]
    paths = {gear: tuple(map(mesh, route)) for gear, route in layout.routes.items()}
    return _divided(paths, central, tractor, running_gear) if paths else None


def scheme(found: Transmission, gear: str, title: Message) -> Drawing:
    caption = joined(" ", (_LEGEND, _INFERRED)) if found.axle and found.axle.is_central_inferred else _LEGEND
    return Drawing(caption, kinematic_scheme(found, gear, title))


def scheme_of(tractor: Tractor, gear: str) -> Drawing:
    title = msg("Power flow {gear}: {teeth}", gear=gear, teeth=tractor.gears[gear].teeth)
    return scheme(transmission(tractor, gear), gear, title)
