"""What a driveline gives: of the whole, of each gear, and of each pair in that gear."""

from collections.abc import Mapping
from dataclasses import field
from typing import Annotated

from kb.calc import bevel, clutches, common, traction, trains
from kb.calc.bearing_life import equations as rolling
from kb.calc.declare import Each, Result, Symbol, Together, in_base, output
from kb.calc.declare.results import BookRange
from kb.calc.gears import involute, teeth
from kb.calc.iso6336 import breakage, contact, pitting, root
from kb.calc.iso6336.verdicts import Numbers
from kb.calc.mesh_margins import MeshMargins
from kb.calc.part_names import GEARS, shaft_number, support_number
from kb.calc.shafts import symbols as shaft
from kb.calc.shafts.analysis import ShaftAnalysis
from kb.calc.shapes import Pair, Points
from kb.drawing.scheme.parts import Transmission
from kb.language import Message, msg
from kb.machines.bearing_life import BearingLife, Regime
from kb.machines.book_ranges import Stress, book_range
from kb.machines.driveline.ground import Grip, Pull
from kb.machines.driveline.layout import gear_label, pair_label
from kb.machines.driveline.shaft_layout import shaft_label
from kb.machines.pairs import Assembly, GearPair
from kb.machines.rated_pair import DutyRow, RatedPair
from kb.units import kinds as k
from kb.units.quantities import Number, Quantity

_LOAD_RATIO = Symbol("P/C", k.NUMBER, msg("heaviest load over the dynamic rating"))
_SPEED_RATIO = Symbol("n/n_lim", k.NUMBER, msg("greatest speed over the limiting speed"))
_FOUND = Symbol("N_b", k.NUMBER, msg("bearings listed"))
_IN_MESH = Symbol("t_m", k.LIFE, msg("time under load"))


def bearing_label(number: str) -> Message:
    return msg("bearing at support {number}", number=number)


def _mesh_label(name: str) -> Message:
    return msg("{pair}, its mesh", pair=pair_label(name))


def rating_label(name: str) -> Message:
    return msg("{pair}, by ISO 6336", pair=pair_label(name))


def _by_design(symbol: Symbol) -> Symbol:
    return symbol._replace(label=msg("{result}, at the design torque", result=symbol.label))


class _RangeOf:
    """The book's range of a pair's stress. Only a stress at the torque that is designed for has one."""

    def __init__(self, stress: Stress, *, at_lesser_torque: bool = False) -> None:
        self._stress, self._at_lesser_torque = stress, at_lesser_torque

    def __get__(self, pair: "LoadedPair | None", owner: type) -> BookRange | None:
        if pair is None or self._at_lesser_torque != (pair.design_torque is not None):
            return None
        return book_range(pair.assembly, self._stress)


class LoadedPair(Result):
    """A pair in one gear. A bevel pair has only the torque and the bending stress.

    The nominal stresses are those of ISO 6336, where they were asked for. All are at the engine's full torque,
    but for the design ones, which are at the lesser torque. A pair on a shaft has the forces on its driving wheel,
    at the torque that is designed for.
    """

    assembly: Assembly | None
    speed: Quantity
    torque: Annotated[Quantity, trains.SHAFT_TORQUE]
    contact_ratio: Annotated[Number | None, involute.CONTACT_RATIO] = None
    bending_stress: Annotated[Pair[Quantity] | None, output(teeth.BENDING_STRESS, book_range="bending_range")]
    refined_bending_stress: Annotated[
        Pair[Quantity] | None, output(teeth.REFINED_STRESS, book_range="refined_bending_range")
    ] = None
    contact_pressure: Annotated[
        Points[Quantity | None] | None, output(teeth.PRESSURE, may_be_unbounded=True, book_range="pressure_range")
    ] = None
    sliding_speed: Annotated[Points[Quantity] | None, teeth.SLIDING] = None
    nominal_contact_stress: Annotated[Quantity | None, contact.NOMINAL_STRESS] = None
    nominal_root_stress: Annotated[Pair[Quantity | None] | None, root.NOMINAL_STRESS] = None
    design_torque: Annotated[Quantity | None, traction.DESIGN_TORQUE] = None
    design_bending_stress: Annotated[
        Pair[Quantity] | None, output(_by_design(teeth.BENDING_STRESS), book_range="design_bending_range")
    ] = None
    design_refined_bending_stress: Annotated[
        Pair[Quantity] | None, output(_by_design(teeth.REFINED_STRESS), book_range="design_refined_bending_range")
    ] = None
    design_contact_pressure: Annotated[
        Points[Quantity | None] | None,
        output(_by_design(teeth.PRESSURE), may_be_unbounded=True, book_range="design_pressure_range"),
    ] = None
    tangential_force: Annotated[Quantity | None, teeth.FORCE] = None
    radial_force: Annotated[Quantity | None, teeth.RADIAL_FORCE] = None
    axial_force: Annotated[Quantity | None, bevel.AXIAL_FORCE] = None

    bending_range = _RangeOf("bending")
    refined_bending_range = _RangeOf("refined_bending")
    pressure_range = _RangeOf("pressure")
    design_bending_range = _RangeOf("bending", at_lesser_torque=True)
    design_refined_bending_range = _RangeOf("refined_bending", at_lesser_torque=True)
    design_pressure_range = _RangeOf("pressure", at_lesser_torque=True)


class LoadedShaft(Result):
    """A shaft in one gear. `analysis` has all that the kind `shaft` gives."""

    speed: Quantity
    reactions_y: Annotated[tuple[Quantity, ...], output(shaft.REACTION_Y, support_number)]
    reactions_x: Annotated[tuple[Quantity, ...], output(shaft.REACTION_X, support_number)]
    reactions: Annotated[tuple[Quantity, ...], output(shaft.REACTION, support_number)]
    thrust: Annotated[Quantity | None, shaft.THRUST]
    peak_moment: Annotated[Quantity, shaft.PEAK_MOMENT]
    peak_equivalent_stress: Annotated[Quantity | None, shaft.PEAK_EQUIVALENT]
    safety_factor: Annotated[Number | None, shaft.SAFETY_FACTOR]
    peak_deflection: Annotated[Quantity | None, shaft.PEAK_DEFLECTION]
    analysis: ShaftAnalysis = field(repr=False)

    @property
    def severity(self) -> float:
        """What ranks the gears: the stress, or without a diameter the bending moment."""
        return float(in_base(self.peak_moment if self.peak_equivalent_stress is None else self.peak_equivalent_stress))


class SupportBearing(Result):
    """One that was named, or the smallest of the `candidates`. `life` has all that `bearing-life` gives."""

    bearing: Annotated[str | None, output(msg("bearing"))] = None
    dynamic_rating: Annotated[Quantity | None, rolling.DYNAMIC_RATING] = None
    life_hours: Annotated[Quantity | None, rolling.HOURS._replace(plausible=None)] = None
    static_safety: Annotated[Number | None, rolling.STATIC_SAFETY] = None
    load_ratio: Annotated[Number | None, _LOAD_RATIO] = None
    speed_ratio: Annotated[Number | None, _SPEED_RATIO] = None
    rating_source: Annotated[str | None, output(msg("source of the ratings"))] = None
    bearings_found: Annotated[Number | None, _FOUND] = None
    candidates: Annotated[tuple[str, ...], output(msg("suitable bearings"))] = ()
    life: BearingLife | None = field(default=None, repr=False)
    duty: tuple[Regime, ...] = ()


class ShaftInService(Result):
    """A shaft over all the gears. Its bearings go by the numbers of their supports."""

    worst_gear: Annotated[str, output(msg("gear that loads it most"))]
    greatest_stress: Annotated[Quantity | None, shaft.PEAK_EQUIVALENT]
    least_safety: Annotated[Number | None, shaft.SAFETY_FACTOR]
    bearings: Annotated[Mapping[str, SupportBearing], Each("bearing", bearing_label)]


class PairSafety(Result):
    """A spur pair over the gears that run through it. `rating` has all that `gear-rating` gives."""

    hours_in_mesh: Annotated[Quantity, _IN_MESH]
    contact_safety: Annotated[Numbers, output(pitting.CONTACT_SAFETY, GEARS)]
    root_safety: Annotated[Numbers, output(breakage.ROOT_SAFETY, GEARS)]
    rating: RatedPair = field(repr=False)
    duty: tuple[DutyRow, ...] = field(repr=False)
    has_unrated_idler: bool = field(repr=False)


class Running(Result):
    """Shaft torques are at the engine's full torque, and of both sides together."""

    ratio: Annotated[Number, common.RATIO]
    travel_speed: Annotated[Quantity | None, common.TRAVEL_SPEED]
    shaft_speeds: Annotated[tuple[Quantity, ...], output(trains.SHAFT_SPEED, shaft_number)]
    shaft_torques: Annotated[tuple[Quantity | None, ...], output(trains.SHAFT_TORQUE, shaft_number)]
    steering_clutch_reserve: Annotated[
        Number | None, clutches.RESERVE._replace(label=msg("reserve of a steering clutch"))
    ]


class InGear(Pull, Running):
    """One gear. `pairs` has those whose sizes are known."""

    pairs: Annotated[Mapping[str, LoadedPair], Each("pair", pair_label)]
    shafts: Annotated[Mapping[str, LoadedShaft], Each("shaft", shaft_label)] = field(default_factory=dict)


class Driveline(Result):
    """`pairs` are the pairs as they were worked, with all that was taken from the catalogue.

    `unchecked` names the parts that could not be worked.
    """

    engine_torque: Annotated[Quantity, trains.ENGINE_TORQUE]
    main_clutch_reserve: Annotated[Number | None, clutches.RESERVE._replace(label=msg("reserve of the main clutch"))]
    grip: Annotated[Grip | None, Together()]
    gears: Annotated[Mapping[str, InGear], Each("gear", gear_label, are_load_cases=True)]
    meshes: Annotated[Mapping[str, MeshMargins], Each("mesh", _mesh_label)] = field(default_factory=dict, repr=False)
    shafts: Annotated[Mapping[str, ShaftInService], Each("shaft", shaft_label)] = field(default_factory=dict)
    ratings: Annotated[Mapping[str, PairSafety], Each("pair", rating_label)] = field(default_factory=dict)
    transmission: Transmission | None
    pairs: Mapping[str, GearPair]
    unchecked: tuple[Message, ...] = field(default=(), repr=False)
