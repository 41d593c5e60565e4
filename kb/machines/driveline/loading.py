"""Follows the engine's torque through one gear, to its pairs and clutches."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Any

import numpy as np

from kb.calc import clutches, common, gear_stresses, gears, traction, trains
from kb.calc.checks import Caution, cautions, errors_of, plain, positive, refuse_all
from kb.calc.constants import BOOK_STEEL_MODULUS, Constants
from kb.calc.declare import about, in_base, key, unrecorded
from kb.calc.declare.results import figures_of
from kb.calc.gears.stresses import ToothStresses
from kb.calc.gears.teeth import PRESSURE
from kb.calc.mesh_margins import MeshMargins, mesh_margins
from kb.calc.shapes import OneOrBoth, Pair
from kb.catalog.records import records
from kb.catalog.tractors.record import Tractor
from kb.errors import InputError
from kb.language import Message, joined, msg
from kb.machines.driveline.ground import Footing, Grip, Pull, pull_of
from kb.machines.driveline.layout import Layout, Stage, gear_label, pair_label
from kb.machines.driveline.pair_ratings import Made, Rating, as_made, errors_of_rating, ratings_by_pair
from kb.machines.driveline.results import InGear, LoadedPair
from kb.machines.pairs import GearPair, torque_on
from kb.units import kinds as k
from kb.units.quantities import Count, Number, NumberLike, Quantity, QuantityLike, from_base

_ONLY_A_RATIO = msg("a gear that is known only by its overall ratio has no stresses or steering-clutch reserve")
_NO_WHEEL_TORQUE = msg(
    "the torque on the wheels is left out for a gear known only by its overall ratio: efficiency is per stage, and "
    "the gear's stages are not known; give overall_efficiency"
)
_NOT_BY_ISO = msg("the ISO 6336 stresses are left out: that method does not apply to bevel gears")
_BOOKS_ARE_OF_STEEL = msg("the book's constants are for steel, so its stresses are worked with the exact ones")
_OR_THE_TRACTORS = msg("required, except that a steering clutch defaults to the tractor's")


@dataclass(frozen=True)
class Clutch:
    """A disc clutch, as `disc_clutch` takes it. What a steering clutch leaves out is the tractor's."""

    outer_diameter: Annotated[
        QuantityLike | None, key(clutches.OUTER_DIAMETER, "278 mm", _OR_THE_TRACTORS, "positive")
    ] = None
    inner_diameter: Annotated[
        QuantityLike | None,
        key(clutches.INNER_DIAMETER, "199 mm", _OR_THE_TRACTORS, "not negative", bound=clutches.WITHIN_OUTER),
    ] = None
    friction_faces: Annotated[Count | None, key(clutches.FACES, 12, _OR_THE_TRACTORS, "count")] = None
    friction_coefficient: Annotated[NumberLike | None, key(common.FRICTION, 0.3, _OR_THE_TRACTORS, "positive")] = None
    clamp_force: Annotated[
        QuantityLike | None, key(clutches.CLAMP_FORCE, "750 kgf", _OR_THE_TRACTORS, "not negative")
    ] = None
    law: Annotated[clutches.Law | None, clutches.LAW] = None


def steering_clutch_of(given: Clutch | None, tractor: Tractor | None) -> Clutch | None:
    if tractor is None or (known := tractor.steering_clutch) is None:
        return None if given == Clutch() else given
    friction = records("prose_figures")["dry-friction"]["value"]
    stock = Clutch(2 * known.outer_radius, 2 * known.inner_radius, known.friction_faces, friction, known.clamp_force)
    return replace(stock, **{name: value for name, value in vars(given or Clutch()).items() if value is not None})


def _stated(clutch: Clutch) -> dict[str, Any]:
    stated = {name: value for name, value in vars(clutch).items() if value is not None}
    refuse_all([InputError(msg("is required"), name) for name in vars(clutch) if name not in (*stated, "law")])
    return stated


def require_sound_clutch(table: str, clutch: Clutch | None) -> None:
    if clutch:
        with errors_of(table):
            clutches.disc_clutch(**_stated(clutch))


def spur_pairs(layout: Layout) -> list[GearPair]:
    """Those that a gear runs through, and whose module is known."""
    used = {stage.pair.name: stage.pair for stages in layout.routes.values() for stage in stages if stage.pair}
    return [pair for pair in used.values() if pair.module is not None and pair.assembly != "central-drive"]


def meshed(layout: Layout, name: str, constants: Constants) -> gears.CylindricalPair:
    with errors_of(f"pairs.{name}"):
        try:
            return layout.pairs[name].as_spur(constants)
        except InputError as error:
            if name in layout.stock and getattr(layout.changes.get(name), error.field or "", True) is None:
                kept = msg("the tractor's is kept unless you give another, or change the pair to suit it")
                raise InputError(joined("; ", (error.cause, kept)), error.field) from None
            raise


def _tooth_stresses(
    spur: gears.CylindricalPair, torque: Quantity, width: OneOrBoth[QuantityLike], made: Made, constants: Constants
) -> ToothStresses:
    """By the book's formulas. The pair is of steel, unless its rating says otherwise."""
    if constants == "book" and not any(made.has_iron):
        return gears.tooth_stresses(spur, torque, width, constants=constants)
    modulus = None if made.lacks_modulus else made.elastic_modulus or BOOK_STEEL_MODULUS
    found = gears.tooth_stresses(spur, torque, width, elastic_modulus=modulus)
    return replace(found, warnings=(*found.warnings, *cautions((constants == "book", _BOOKS_ARE_OF_STEEL))))


@dataclass
class Loading:
    """What every gear shares, and the warnings so far. Without an `overall_efficiency` it is not known."""

    speed: Quantity
    torque: Quantity
    rolling_radius: QuantityLike | None
    efficiency: NumberLike
    overall_efficiency: NumberLike | None
    constants: Constants
    steering_clutch: Clutch | None
    required_steering_reserve: NumberLike
    iso_stresses: bool
    footing: Footing
    grip: Grip | None
    meshes: dict[str, gears.CylindricalPair] = field(default_factory=dict)
    ratings: dict[str, Rating] = field(default_factory=dict)
    made: dict[str, Made] = field(default_factory=dict)
    warnings: list[Caution] = field(default_factory=list)
    unchecked: list[Message] = field(default_factory=list)

    def warn(self, subject: str, found: Iterable[Caution]) -> None:
        self.warnings += [caution.of(subject) for caution in found]

    def mesh(self, layout: Layout, ratings: Sequence[Rating]) -> None:
        for pair in spur_pairs(layout):
            with about(pair_label(pair.name)):
                self.meshes[pair.name] = spur = meshed(layout, pair.name, self.constants)
            self.warn(pair_label(pair.name), spur.warnings)
        self.ratings = ratings_by_pair(ratings, [name for name in layout.pairs if name in self.meshes])
        for name, rating in self.ratings.items():
            with unrecorded(), errors_of_rating(layout.pairs[name], ratings, rating):
                self.made[name] = as_made(rating)

    def mesh_margins(self) -> dict[str, MeshMargins]:
        """The kind `gear-pair` shows their working."""
        with unrecorded():
            return {name: mesh_margins(spur) for name, spur in self.meshes.items()}

    def reserve(
        self, table: str, subject: str, clutch: Clutch, torque: Quantity, required: NumberLike
    ) -> Number | None:
        with errors_of(table):
            found = clutches.disc_clutch(**_stated(clutch), transmitted_torque=torque, required_reserve=required)
        self.warn(subject, found.warnings)
        return found.reserve

    def loaded(self, pair: GearPair, width: OneOrBoth[QuantityLike], torque: Quantity, speed: Quantity) -> LoadedPair:
        if pair.name not in self.meshes:
            teeth = pair.as_bevel(width, torque, self.constants)
            self.warn(pair_label(pair.name), teeth.warnings)
            self.warn(pair_label(pair.name), cautions((self.iso_stresses, _NOT_BY_ISO)))
            return LoadedPair(assembly=pair.assembly, speed=speed, torque=torque, bending_stress=teeth.bending_stress)
        spur, made = self.meshes[pair.name], self.made.get(pair.name, Made())
        stresses = _tooth_stresses(spur, torque, width, made, self.constants)
        self.warn(pair_label(pair.name), stresses.warnings)
        by_the_book = LoadedPair(
            assembly=pair.assembly,
            speed=speed,
            torque=torque,
            contact_ratio=spur.contact_ratio,
            bending_stress=stresses.bending_stress,
            refined_bending_stress=stresses.refined_bending_stress,
            contact_pressure=stresses.contact_pressure,
            sliding_speed=gears.sliding_speed(spur, speed, constants=self.constants),
        )
        if not self.iso_stresses:
            return by_the_book
        nominal = gear_stresses.nominal_stresses(spur, torque, width, **made._asdict())
        self.warn(pair_label(pair.name), nominal.warnings)
        return replace(
            by_the_book,
            nominal_contact_stress=nominal.contact_stress,
            nominal_root_stress=Pair(*nominal.root_stress) if nominal.root_stress else None,
        )

    def with_design_stresses(
        self, found: LoadedPair, pair: GearPair, width: OneOrBoth[QuantityLike], torque: Quantity, speed: Quantity
    ) -> LoadedPair:
        with about(traction.DESIGN_TORQUE.label):
            lesser = replace(self, iso_stresses=False, warnings=[]).loaded(pair, width, torque, speed)
        return replace(
            found,
            design_torque=torque,
            design_bending_stress=lesser.bending_stress,
            design_refined_bending_stress=lesser.refined_bending_stress,
            design_contact_pressure=lesser.contact_pressure,
        )

    def pull(self, gear: str, wheel_torque: Quantity | None) -> Pull:
        if wheel_torque is None or self.rolling_radius is None:
            return Pull()
        found = pull_of(self.footing, self.grip, self.torque, wheel_torque, in_base(self.rolling_radius))
        self.warn(gear_label(gear), found.warnings)
        return replace(found, warnings=())

    def design_torques(self, stages: Sequence[Stage], pull: Pull) -> tuple[Quantity, ...]:
        """Of each shaft, both sides together; none unless the lesser torque was asked for."""
        with about(traction.DESIGN_TORQUE.label):
            teeth = [stage.teeth for stage in stages]
            return trains.shafts(teeth, None, pull.design_torque, self.efficiency).shaft_torques

    def in_gear(self, gear: str, stages: Sequence[Stage]) -> InGear:
        teeth = [stage.teeth for stage in stages]
        ratio, shafts = trains.ratio(teeth), trains.shafts(teeth, self.speed, self.torque, self.efficiency)
        radius, reserve, pairs = self.rolling_radius, None, {}
        travel = None if radius is None else trains.travel_speed(self.speed, ratio, radius)
        if self.steering_clutch:
            finals = (
                place for place, stage in enumerate(stages) if stage.pair and stage.pair.assembly == "final-drive"
            )
            side = torque_on("final-drive", shafts.shaft_torques[next(finals, -1)])
            with about(msg("steering clutch")):
                reserve = self.reserve(
                    "steering_clutch",
                    f"gear_{gear}.steering_clutch_reserve",
                    self.steering_clutch,
                    side,
                    self.required_steering_reserve,
                )
        pull = self.pull(gear, shafts.shaft_torques[-1])
        lesser = self.design_torques(stages, pull)
        for place, ((stage_teeth, pair, _), speed, torque) in enumerate(zip(stages, *shafts, strict=False)):
            if pair is None or pair.module is None or pair.face_width is None:
                stage = msg(
                    "gear {gear}, stage {driving:g}:{driven:g}",
                    gear=gear,
                    driving=stage_teeth[0],
                    driven=stage_teeth[1],
                )
                part = pair_label(pair.name) if pair else stage
                self.warn(part, [Caution(msg("the stresses are left out: the module or a face width is not known"))])
                self.unchecked.append(msg("{part}, tooth stresses", part=part))
                continue
            with errors_of(f"pairs.{pair.name}"), about(pair_label(pair.name)):
                pairs[pair.name] = self.loaded(pair, pair.face_width, torque_on(pair.assembly, torque), speed)
                if lesser:
                    pairs[pair.name] = self.with_design_stresses(
                        pairs[pair.name], pair, pair.face_width, torque_on(pair.assembly, lesser[place]), speed
                    )
            self.warn(joined(", ", (gear_label(gear), pair_label(pair.name))), _above_the_book(pairs[pair.name]))
            self.unchecked += _left_out(pair_label(pair.name), pairs[pair.name])
        return InGear(
            ratio=ratio,
            travel_speed=travel,
            shaft_speeds=shafts.shaft_speeds,
            shaft_torques=shafts.shaft_torques,
            steering_clutch_reserve=reserve,
            pairs=pairs,
            **vars(pull),
        )

    def by_ratio(self, gear: str, given: NumberLike) -> InGear:
        """A gear with no tooth counts has only the engine's shaft and the wheels."""
        ratio, radius = plain(positive(given, k.NUMBER, f"gears.{gear}.ratio")), self.rolling_radius
        speed = trains.wheel_speed(self.speed.m_as("rad/s"), ratio)
        torque = None
        if self.overall_efficiency is not None:
            torque = from_base(
                trains.wheel_torque(in_base(self.torque), in_base(self.overall_efficiency), ratio), k.TORQUE
            )
        self.unchecked.append(msg("tooth stresses in the gears that are known only by their ratio"))
        self.warnings += cautions((True, _ONLY_A_RATIO), (torque is None, _NO_WHEEL_TORQUE))
        return InGear(
            ratio=ratio,
            travel_speed=None if radius is None else trains.travel_speed(self.speed, ratio, radius),
            shaft_speeds=(self.speed, from_base(speed, k.SHAFT_SPEED)),
            shaft_torques=(self.torque, torque),
            steering_clutch_reserve=None,
            pairs={},
            **vars(self.pull(gear, torque)),
        )


def _left_out(label: Message, pair: LoadedPair) -> Iterator[Message]:
    """A bevel pair has no contact ratio or pressure here."""
    if pair.bending_stress is None or any(stress is None for stress in pair.bending_stress):
        yield msg("{part}, tooth stresses", part=label)
    elif pair.contact_ratio is not None and pair.contact_pressure is None:
        yield joined(", ", (label, PRESSURE.label))


def _above_the_book(pair: LoadedPair) -> Iterator[Caution]:
    for figure in figures_of(pair):
        stresses = figure.value if isinstance(figure.value, tuple) else ()
        if figure.book_range and any(
            stress is not None and np.any(stress > figure.book_range.limit) for stress in stresses
        ):
            yield Caution(msg("{stress} is above the book's range", stress=figure.result.label))
