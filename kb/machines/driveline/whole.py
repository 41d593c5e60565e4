"""Carries each gear's torques on to the shafts, and with the shares of time to the bearings and the ratings."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import pairwise
from math import inf

from kb.calc.checks import Caution, each_row, errors_of, require, whole_time
from kb.calc.declare import about, in_base, is_recording, unrecorded
from kb.language import Message, joined, msg
from kb.machines.bearing_life import bearing_life
from kb.machines.driveline.layout import Layout, gear_label, pair_label
from kb.machines.driveline.loading import Loading
from kb.machines.driveline.pair_ratings import Rating, errors_of_rating, pair_safety
from kb.machines.driveline.requirements import Requirements
from kb.machines.driveline.results import Driveline, InGear, PairSafety, ShaftInService, bearing_label, rating_label
from kb.machines.driveline.shaft_bearings import bearings_of, require_sound_bearings
from kb.machines.driveline.shaft_layout import SIDES, PlacedShaft, Shaft, place_shafts, shaft_label
from kb.machines.driveline.shaft_loads import Flow, engaged_wheels, loaded_shaft, tooth_forces
from kb.machines.pairs import torque_on
from kb.units import kinds as k
from kb.units.quantities import Number, from_base

NEEDS_SHARES = msg("give each gear its share of the time; the bearing lives and gear ratings need it")


def _flows(gears: Mapping[str, InGear], layout: Layout, loading: Loading) -> dict[str, Flow]:
    """Of the gears whose every pair is known, at the torque to design for."""
    flows = {}
    for name, gear in gears.items():
        stages = layout.routes.get(name, [])
        is_direct = gear.ratio == 1
        if (stages or is_direct) and all(stage.pair for stage in stages):
            with unrecorded():
                lesser = loading.design_torques(stages, gear)
            flows[name] = Flow(
                stages, gear.shaft_speeds, lesser or [one for one in gear.shaft_torques if one is not None]
            )
    return flows


def _shares(given: Mapping[str, Number], gears: Mapping[str, InGear], flows: Mapping[str, Flow]) -> dict[str, Number]:
    shares = dict.fromkeys(gears, 1.0) if not given and len(gears) == 1 else given
    for gear, share in shares.items():
        cause = msg("gear {gear} has a share of the time, but not all its pairs are known; give them", gear=gear)
        require(gear in flows or share == 0, "gears.pairs", cause)
    whole = whole_time(shares.values()) if shares else 1.0
    return {gear: share / whole for gear, share in shares.items()}


@dataclass
class _Whole:
    layout: Layout
    loading: Loading
    flows: Mapping[str, Flow]
    shares: Mapping[str, Number]
    required: Requirements
    shafts: Sequence[PlacedShaft]
    # What would work a part again, for the sheet, by that part's life or safety.
    bearing_workings: list[tuple[Number, Message, Callable[[], object]]] = field(default_factory=list)
    rating_workings: list[tuple[Number, Message, Callable[[], object]]] = field(default_factory=list)

    def require_shares(self) -> None:
        require(bool(self.shares), "gears.share", NEEDS_SHARES)

    def in_gear(self, name: str, gear: InGear) -> InGear:
        flow, constants = self.flows[name], self.loading.constants
        placed = {wheel.pair.name: wheel.pair for shaft in self.shafts for wheel in shaft.wheels}
        forces, pairs, shafts = {}, dict(gear.pairs), {}
        for pair in placed.values():
            if (place := flow.place_of(pair.name)) is None:
                continue
            with about(pair_label(pair.name)):
                torque = torque_on(pair.assembly, flow.torques[place])
                forces[pair.name] = tooth_forces(pair, self.loading.meshes, torque, constants)
            if pair.name in pairs:
                driving = forces[pair.name][0]
                pairs[pair.name] = replace(
                    pairs[pair.name],
                    tangential_force=from_base(driving.tangential, k.FORCE),
                    radial_force=from_base(driving.radial, k.FORCE),
                    axial_force=from_base(driving.axial, k.FORCE) if driving.axial else None,
                )
        for shaft in self.shafts:
            label = shaft_label(shaft.given.name)
            with about(label), errors_of(f"shafts.{shaft.given.name}"):
                loaded = loaded_shaft(shaft, name, self.flows, forces, self.required.required_shaft_safety, constants)
            if loaded:
                self.loading.warn(label, loaded.warnings)
                shafts[shaft.given.name] = loaded
        return replace(gear, pairs=pairs, shafts=shafts)

    def in_service(self, shaft: PlacedShaft, gears: Mapping[str, InGear]) -> ShaftInService:
        given, service, bearings = shaft.given, self.required.of_bearings, {}
        in_gears = {name: gear.shafts[given.name] for name, gear in gears.items() if given.name in gear.shafts}
        if given.bearings or service.asks_a_life:
            self.require_shares()
            with unrecorded(), errors_of(f"shafts.{given.name}"):
                bearings = {str(n): one for n, one in enumerate(bearings_of(shaft, in_gears, self.shares, service), 1)}
        else:
            self.loading.unchecked.append(msg("{shaft}, its bearings", shaft=shaft_label(given.name)))
        for number, one in bearings.items():
            label = joined(", ", (shaft_label(given.name), bearing_label(number)))
            self.loading.warn(label, one.warnings)
            if one.bearing is None and one.bearings_found is None:
                self.loading.unchecked.append(label)
            if one.life and one.life.bearing:
                again = partial(bearing_life, one.life.bearing, one.duty, service)
                self.bearing_workings.append((in_base(one.life_hours) or 0.0, label, again))
        worst = max(in_gears, key=lambda gear: in_gears[gear].severity)
        return ShaftInService(
            worst_gear=worst,
            greatest_stress=in_gears[worst].peak_equivalent_stress,
            least_safety=in_gears[worst].safety_factor,
            bearings=bearings,
        )

    def idlers(self) -> Iterator[tuple[str, int]]:
        """The pair and the side of each wheel that is driven and drives at once."""
        for flow in self.flows.values():
            for shaft in self.shafts:
                wheels = [wheel for wheel, _ in engaged_wheels(shaft, flow)]
                if len(wheels) == 2 and wheels[0].position == wheels[1].position:
                    yield from ((wheel.pair.name, SIDES.index(wheel.side)) for wheel in wheels)
            for one, after in pairwise(flow.stages):
                if one.pair and after.pair and one.wheels and after.wheels and one.wheels[1] == after.wheels[0]:
                    yield from ((one.pair.name, 1), (after.pair.name, 0))

    def rated(self, ratings: Sequence[Rating]) -> Iterator[tuple[str, PairSafety]]:
        self.require_shares()
        idlers = set(self.idlers())
        for name, rating in self.loading.ratings.items():
            sides = {side for pair, side in idlers if pair == name}
            rate = partial(pair_safety, self.layout.pairs[name], rating, self.flows, self.shares, self.required, sides)
            with unrecorded(), errors_of_rating(self.layout.pairs[name], ratings, rating):
                found = rate()
            unused = [Caution(msg("not rated: no gear with a share of the time uses this pair"))]
            self.loading.warn(pair_label(name), found.warnings if found else unused)
            if found:
                safeties = [one for one in (*found.contact_safety, *found.root_safety) if one is not None]
                self.rating_workings.append((min(safeties, default=inf), pair_label(name), rate))
                yield name, found

    def work_the_weakest(self) -> None:
        """Every bearing and pair is worked alike, so the working holds only the weakest of each."""
        for workings in filter(None, (self.bearing_workings, self.rating_workings)):
            _, label, work = min(workings, key=lambda working: float(working[0]))
            with about(msg("{part}, over its life", part=label)):
                work()


def with_shafts_and_ratings(
    found: Driveline,
    layout: Layout,
    loading: Loading,
    shafts: Sequence[Shaft],
    ratings: Sequence[Rating],
    shares: Mapping[str, Number],
    required: Requirements,
) -> Driveline:
    """Its warnings are added to those of `loading`."""
    flows = _flows(found.gears, layout, loading)
    placed = place_shafts(shafts, layout)
    each_row(shafts, require_sound_bearings)
    required.require_a_life(shafts, bool(ratings))
    for shaft in placed:
        is_used = any(engaged_wheels(shaft, flow) for flow in flows.values())
        require(is_used, shaft.given.key_of("driving"), msg("it carries no load in any gear whose pairs are all known"))
    required.of_bearings.require_a_sound_reliability()
    whole = _Whole(layout, loading, flows, _shares(shares, found.gears, flows), required, placed)
    gears = dict(found.gears)
    for name in flows:
        with about(gear_label(name)):
            gears[name] = whole.in_gear(name, gears[name])
    if unknown := ", ".join(gear for gear in gears if gear not in flows):
        text = msg(
            "shafts and gear ratings are not calculated in these gears, as some of their pairs are not known: {gears}",
            gears=unknown,
        )
        loading.warnings.append(Caution(text))
    in_service = dict(each_row(placed, lambda shaft: (shaft.given.name, whole.in_service(shaft, gears))))
    safeties = dict(whole.rated(ratings)) if ratings else {}
    if is_recording():
        whole.work_the_weakest()
    if shafts and unknown:
        loading.unchecked.append(msg("shafts and bearings in gear {gears}", gears=unknown))
    if ratings:
        in_use = (stage.pair.name for stages in layout.routes.values() for stage in stages if stage.pair)
        loading.unchecked += [rating_label(name) for name in in_use if name not in safeties]
    return replace(found, gears=gears, shafts=in_service, ratings=safeties)
