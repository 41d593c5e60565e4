"""The stresses, limits and safety factors of a pair by ISO 6336:2006, method B."""

from collections.abc import Callable, Sequence
from dataclasses import field
from math import tau
from typing import Annotated, get_args

from kb.calc import common
from kb.calc.checks import NEEDS_TWO, Caution, both, positive, require
from kb.calc.declare import Result, Together, formula, in_base, key
from kb.calc.gear_making import Making, Material, Treatment
from kb.calc.gear_stresses import NominalContactStress, NominalRootStress, NominalStresses, with_sizes
from kb.calc.iso6336.breakage import Breakage, root_safety
from kb.calc.iso6336.contact import contact_stress
from kb.calc.iso6336.factor_keys import LimitFactors, LoadFactors, factors_among
from kb.calc.iso6336.factors import LackingError, Ledger, OfGears, Value, any_given, for_gears
from kb.calc.iso6336.life import CYCLES, LIFE, NO_PITTING, SOME_PITTING, load_cycles
from kb.calc.iso6336.load_factors import Loading, Loads, pitch_line_speed
from kb.calc.iso6336.pitting import OIL, Pitting, contact_safety
from kb.calc.iso6336.root import root_stress
from kb.calc.iso6336.symbols import TANGENTIAL
from kb.calc.iso6336.teeth import Loaded, teeth_of, teeth_under
from kb.calc.iso6336.verdicts import (
    FlankVerdict,
    Influences,
    Numbers,
    RequiredContactSafety,
    RequiredRootSafety,
    RootVerdict,
    shortfalls,
)
from kb.calc.maths import absolute
from kb.calc.shapes import OneOrBoth, Pair
from kb.errors import not_found
from kb.language import Message, msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike

_UNKNOWN_MATERIAL, _UNKNOWN_MAKING = Material(), Making()


class Rating(Result):
    """`lacking` are those of the `warnings` that name the inputs to give for a result."""

    contact: Annotated[FlankVerdict, Together()]
    root: Annotated[RootVerdict, Together()]
    nominal_contact_stress: NominalContactStress
    nominal_root_stress: NominalRootStress
    tangential_force: Annotated[Quantity, TANGENTIAL]
    influences: Annotated[Influences, Together()]
    nominal: NominalStresses = field(repr=False)
    lacking: tuple[Caution, ...] = field(repr=False)
    pitting: Pitting = field(repr=False)
    breakage: Breakage = field(repr=False)

    @property
    def load_cycles(self) -> Numbers | None:
        return self.influences.load_cycles


def _materials(materials: Material | Sequence[Material]) -> Pair[Material]:
    pair = (materials, materials) if isinstance(materials, Material) else materials
    require(len(pair) == 2, "materials", NEEDS_TWO)
    for made in pair:
        if made.treatment not in (None, *get_args(Treatment)):
            raise not_found(msg("such choice as"), str(made.treatment), get_args(Treatment), "treatment")
    return Pair(*pair)


def _load_cycles(
    teeth: Pair[Number], speed: Number | None, life: QuantityLike | None, given: OneOrBoth[NumberLike] | None
) -> OfGears | None:
    if given is not None:
        require(life is None, "load_cycles", msg("cannot be given together with {other}", other="life"))
        return tuple(positive(value, k.NUMBER, "load_cycles") for value in both(given, "load_cycles"))
    if life is None:
        return None
    time = positive(life, k.LIFE, "life")
    if speed is None:
        return None
    return for_gears(lambda place: load_cycles(speed, time, teeth.driving, tau, absolute(teeth[place])))


def _stresses(loaded: Loaded, load: Loads) -> tuple[OfGears, OfGears]:
    shared, single_pair = (load.application, load.sharing, load.dynamic), loaded.teeth.flanks.single_pair
    return (
        for_gears(lambda at: contact_stress(single_pair[at], loaded.contact, *shared, load.face, load.transverse)),
        for_gears(
            lambda at: root_stress(loaded.root[at], *shared, load.root_face, load.root_transverse), len(loaded.root)
        ),
    )


def _verdict(stress: OfGears, limit: OfGears, safety: Callable[[Number, Number], Number]) -> dict[str, OfGears]:
    safeties = for_gears(lambda at: safety(limit[at], stress[at]), min(len(stress), len(limit)))
    return {"stress": any_given(stress), "limit": any_given(limit), "safety": any_given(safeties)}


def _as_made(nominal: NominalStresses, materials: Pair[Material], making: Making) -> NominalStresses:
    """The nominal stresses again, if they were worked without knowing of a rim or of cast iron."""
    drawn = known = nominal.loaded.teeth.drawn
    if making.rim_bore is not None or making.rim_thickness is not None:
        drawn = drawn._replace(rims=with_sizes(drawn.rims, making.rim_bore, making.rim_thickness))
    irons = Pair(*(is_iron or made.is_iron for is_iron, made in zip(drawn.irons, materials, strict=True)))
    if irons != drawn.irons:
        drawn = drawn._replace(irons=irons)
    return nominal if drawn is known else NominalStresses.of(teeth_under(teeth_of(drawn), nominal.loaded.torque))


def _influences(velocity: Number | None, cycles: OfGears | None, loading: Loading, ledger: Ledger) -> Influences:
    stiffness, deviations, resonance = loading.stiffness, loading.deviations, loading.resonance
    return Influences.from_base(
        pitch_line_speed=velocity,
        load_cycles=cycles,
        load_factors=factors_among(LoadFactors, ledger.used),
        limit_factors=factors_among(LimitFactors, ledger.used),
        theoretical_stiffness=stiffness and stiffness.theoretical,
        single_stiffness=stiffness and stiffness.single,
        mesh_stiffness=stiffness and stiffness.mesh,
        face_mesh_stiffness=stiffness and stiffness.face_mesh,
        base_pitch_deviation=deviations and deviations.pitch,
        profile_deviation=deviations and deviations.profile,
        reduced_mass=resonance and resonance.reduced_mass,
        resonance_speed=resonance and resonance.speed,
        resonance_ratio=resonance and resonance.ratio,
    )


Speed = Annotated[
    QuantityLike | None, key(common.SPEED, "1400 rpm", msg("of the driving gear"), "positive", in_example=True)
]
Life = Annotated[
    QuantityLike | None, key(LIFE, "6000 h", msg("needed for the safety factors"), "positive", in_example=True)
]
LoadCycles = Annotated[OneOrBoth[NumberLike] | None, key(CYCLES, [5e8, 2.5e8], msg("in place of the life"), "positive")]
Viscosity = Annotated[QuantityLike | None, key(OIL, "150 cSt", msg("of a mineral oil"), "positive", in_example=True)]
SomePitting = Annotated[bool, key(msg("some pitting is allowed"), True, msg("uses the higher fatigue curve"))]


@formula
def gear_rating(
    nominal: NominalStresses,
    materials: Material | Sequence[Material] = _UNKNOWN_MATERIAL,
    making: Annotated[Making, Together()] = _UNKNOWN_MAKING,
    *,
    speed: Speed = None,
    life: Life = None,
    load_cycles: LoadCycles = None,
    viscosity: Viscosity = None,
    some_pitting: SomePitting = False,
    required_contact_safety: RequiredContactSafety = 1.0,
    required_root_safety: RequiredRootSafety = 1.0,
) -> Rating:
    """Load a pair's nominal stresses, and hold them against what its flanks and roots can bear.

    S_H = σ_HG/σ_H and S_F = σ_FG/σ_F. K_Hβ is an input: the `face_load_factor` among the factors of `nominal`. So are
    K_v and K_Hα of an internal pair, and K_v at resonance. What lacks an input is left out, with a warning.
    Reference: ISO 6336:2006, parts 1 to 3, method B, from secondary sources. Where they are silent, we choose:

    - Teeth that would jam at the centre distance are rated as thinned equally, until the pair has no backlash.
    - Where contact ends below a tip, at the mate's undercut or a pointed tooth, the load is placed from that end.
    - The mesh stiffness of other materials is steel's times the square of the ratio of their Z_E.
    - Running in reduces the deviations only when both gears are case- or induction-hardened.
    - Z_W is 1 without a Brinell hardness, and fades to 1 at short lives as Z_L does.
    - The slip layer of through-hardened steel is interpolated by yield strength, and its Y_δ does not vary with life.
    - A given life factor is used with the other factors at the knee of its curve. A given K_Hα serves as K_Fα too.

    >>> from kb.calc.gear_stresses import nominal_stresses
    >>> from kb.calc.gears import cylindrical_pair
    >>> pair = cylindrical_pair([20, 41], "5 mm")
    >>> nominal = nominal_stresses(pair, "250 N*m", "30 mm", factors={"face_load_factor": 1.3})
    >>> steel, making = Material("case-hardened", "1500 MPa", "425 MPa"), Making(8, root_roughness="20 um")
    >>> rated = gear_rating(nominal, steel, making, speed="1400 rpm", life="6000 h")
    >>> rated.root.safety[0] > 3, rated.contact.safety
    (True, ())
    >>> print(rated.warnings[0])
    the safety against pitting is left out: give viscosity, flank_roughness

    nominal: from `nominal_stresses`.
    materials: one for both gears, or one for each.
    making: a `Making`, whose fields are those from accuracy_grade to density.
    """
    made = _materials(materials)
    nominal = _as_made(nominal, made, making)
    loaded, driving_speed = nominal.loaded, in_base(speed)
    teeth, mesh, ledger = loaded.teeth, loaded.teeth.mesh, Ledger(loaded.teeth.drawn.factors)
    require(loaded.force > 0, "torque", msg("must be above zero"))
    velocity = None if driving_speed is None else pitch_line_speed(driving_speed, mesh.wheels.driving.radius)
    cycles = _load_cycles(mesh.tool.teeth, driving_speed, life, load_cycles)
    lacking: list[Caution] = []

    def unless_lacking(find: Callable[[], Value], omission: Callable[[str], Message]) -> Value | None:
        try:
            return find()
        except LackingError as error:
            names = ("speed" if name == "life" and life is not None else name for name in error.args)
            lacking.append(Caution(omission(", ".join(dict.fromkeys(names)))))
            return None

    loading = Loading(loaded, driving_speed, making, all(material.is_hardened for material in made), ledger)
    load = unless_lacking(
        loading.load_factors,
        lambda keys: msg("the stresses under load and the safety factors are left out: give {keys}", keys=keys),
    )
    on_flanks, on_roots = _stresses(loaded, load) if load else ((), ())
    pitting = Pitting(
        mesh, made, SOME_PITTING if some_pitting else NO_PITTING, velocity, viscosity, making.flank_roughness
    )
    flank_limits = unless_lacking(
        lambda: pitting.flank_limits(cycles, ledger),
        lambda keys: msg("the safety against pitting is left out: give {keys}", keys=keys),
    )
    breakage = Breakage(teeth.roots, mesh.module, made, making.root_roughness)
    root_limits = unless_lacking(
        lambda: breakage.root_limits(cycles, ledger),
        lambda keys: msg("the safety against tooth breakage is left out: give {keys}", keys=keys),
    )
    contact = FlankVerdict.from_base(**_verdict(on_flanks, flank_limits or (), lambda *pair: contact_safety(*pair)))
    root = RootVerdict.from_base(**_verdict(on_roots, root_limits or (), lambda *pair: root_safety(*pair)))
    too_low = shortfalls(contact.safety, root.safety, in_base(required_contact_safety), in_base(required_root_safety))
    return Rating(
        contact=contact,
        root=root,
        nominal_contact_stress=nominal.contact_stress,
        nominal_root_stress=nominal.root_stress,
        tangential_force=nominal.tangential_force,
        influences=_influences(velocity, cycles, loading, ledger),
        nominal=nominal,
        lacking=tuple(lacking),
        pitting=pitting,
        breakage=breakage,
        warnings=(*teeth.warnings, *lacking, *ledger.warnings, *too_low),
    )
