"""Geometry of a pair of cylindrical gears: spur or helical, external or internal."""

from collections.abc import Sequence
from dataclasses import field
from typing import Annotated, NamedTuple

from kb.calc import common
from kb.calc.checks import cautions, plain, positive, require, signed
from kb.calc.constants import CONSTANTS, Constants
from kb.calc.declare import Result, formula, in_base, one_of, pair_in_base, unrecorded
from kb.calc.gears import helical, involute, keys
from kb.calc.gears.faults import mesh_faults
from kb.calc.gears.meshing import CLEARANCE, Mesh, Tips, in_mesh, with_ring
from kb.calc.gears.wheels import Cutting, face_widths
from kb.calc.maths import absolute, lesser
from kb.calc.shapes import OneOrBoth, Pair
from kb.errors import InputError
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Count, Number, NumberLike, Quantity, QuantityLike, from_base


class CylindricalPair(Result):
    """A pair in mesh. The working angle and the contact ratio are transverse, and the tip thickness is normal."""

    ratio: Annotated[Number, common.RATIO]
    working_pressure_angle: Annotated[Quantity, involute.WORKING_ANGLE]
    centre_distance: Annotated[Quantity, involute.CENTRES]
    contact_ratio: Annotated[Number, involute.CONTACT_RATIO]
    path_of_contact: Annotated[Quantity, involute.PATH]
    working_depth: Annotated[Quantity, involute.DEPTH]
    pitch_diameter: Annotated[Pair[Quantity], involute.PITCH_DIAMETER]
    working_diameter: Annotated[Pair[Quantity], involute.WORKING_DIAMETER]
    base_diameter: Annotated[Pair[Quantity], involute.BASE_DIAMETER]
    tip_diameter: Annotated[Pair[Quantity], involute.TIP_DIAMETER]
    root_diameter: Annotated[Pair[Quantity], involute.ROOT_DIAMETER]
    tip_thickness: Annotated[Pair[Quantity], involute.TIP_THICKNESS]
    mesh: Mesh = field(repr=False)

    @property
    def profile_shift(self) -> Pair[Number]:
        """As given, or as found from the centre distance."""
        return Pair(*map(plain, self.mesh.tool.shifts))

    @property
    def nominal_contact_ratio(self) -> Number:
        """From tip to tip, as handbooks give it. `contact_ratio` is less where an undercut or a point cuts it short."""
        mesh = self.mesh
        pinion = mesh.wheels.driving
        with unrecorded():
            pitch = involute.base_pitch(pinion.base, pinion.teeth)
        return plain(involute.nominal_ratio(*mesh.reach, mesh.line, pitch))

    @property
    def transverse_pressure_angle(self) -> Quantity:
        return from_base(self.mesh.helix.transverse_angle, k.ANGLE)

    @property
    def base_helix_angle(self) -> Quantity:
        return from_base(self.mesh.helix.base_angle, k.ANGLE)

    @property
    def virtual_teeth(self) -> Pair[Number]:
        return Pair(*(plain(absolute(teeth)) for teeth in self.mesh.virtual_teeth))


class ContactRatios(NamedTuple):
    overlap_ratio: Number
    total_contact_ratio: Number


def module_from_pitch(diametral_pitch: QuantityLike) -> Quantity:
    """The module of a gear that is specified by diametral pitch.

    A stub pitch such as 4/5 gives the module from 4 and the height module from 5.

    diametral_pitch: an inverse length, such as "4 1/in".

    Equation: m = 1/P_d.
    Range: P above zero.
    Reference: NATI book, Tables 6 and 16.

    >>> print(module_from_pitch("4 1/in"))
    6.35 millimeter
    """
    return from_base(involute.module(positive(diametral_pitch, k.PER_LENGTH, "diametral_pitch")), k.LENGTH)


def tool_shift(addendum: QuantityLike, module: QuantityLike, height_module: QuantityLike | None = None) -> Number:
    """The profile shift coefficient of a gear, from its addendum as cut.

    addendum: a length, from the pitch circle as cut.
    module: a length, such as "5 mm".
    height_module: a length, for stub teeth. The default is the module.

    Equation: x = (h_a − m_h)/m.
    Range: the tips were not shortened after cutting.
    Reference: NATI book, Tables 6, 15 and 16; recovered from Table 8.

    >>> round(tool_shift("4.75 mm", "5 mm", "3.75 mm"), 3)
    0.2
    """
    m = positive(module, k.LENGTH, "module")
    height = m if height_module is None else positive(height_module, k.LENGTH, "height_module")
    return plain(involute.shift(signed(addendum, k.LENGTH, "addendum"), height, m))


def module_of(module: QuantityLike | None, diametral_pitch: QuantityLike | None) -> QuantityLike:
    """The module, from whichever of the two keys was given."""
    one_of(module=module, diametral_pitch=diametral_pitch)
    if diametral_pitch is not None:
        return module_from_pitch(diametral_pitch)
    if module is None:
        raise InputError(msg("is required, unless diametral_pitch is given"), "module")
    return module


def _tips(
    addendum: OneOrBoth[QuantityLike] | None, tip_diameter: Sequence[QuantityLike] | None, shortened: bool
) -> Tips:
    one_of(addendum=addendum, tip_diameter=tip_diameter, shorten_tips=shortened or None)
    return Tips(
        addenda=None if addendum is None else pair_in_base(addendum),
        diameters=None if tip_diameter is None else pair_in_base(tip_diameter),
        shortened=shortened,
    )


def _paired(mesh: Mesh) -> CylindricalPair:
    (driving, driven), side = mesh.wheels, -1 if mesh.internal else 1

    def diameters(of_driving: Number, of_driven: Number) -> Pair[Number]:
        return Pair(2 * of_driving, 2 * side * of_driven)

    return CylindricalPair.from_base(
        ratio=absolute(driven.teeth / driving.teeth),
        working_pressure_angle=mesh.angle,
        centre_distance=absolute(mesh.centres),
        contact_ratio=mesh.contact_ratio,
        path_of_contact=mesh.path,
        working_depth=mesh.working_depth,
        pitch_diameter=diameters(driving.radius, driven.radius),
        working_diameter=diameters(*mesh.working_radii),
        base_diameter=diameters(driving.base, driven.base),
        tip_diameter=diameters(driving.tip, driven.tip),
        root_diameter=diameters(*mesh.roots),
        tip_thickness=Pair(driving.tip_thickness, driven.tip_thickness),
        warnings=cautions(*mesh_faults(mesh)),
        mesh=mesh,
    )


def spur_pair(
    teeth: Sequence[Count],
    module: QuantityLike,
    pressure_angle: QuantityLike = "20 deg",
    *,
    profile_shift: OneOrBoth[NumberLike] = 0.0,
    addendum: OneOrBoth[QuantityLike] | None = None,
    height_module: QuantityLike | None = None,
    centre_distance: QuantityLike | None = None,
    shorten_tips: bool = False,
    constants: Constants = "exact",
) -> CylindricalPair:
    """Mesh two external spur gears. Pairs of values are `[driving, driven]`; each may be an array.

    Undercut, interference, pointed teeth, jamming and a contact ratio under 1 go to `warnings`.

    teeth: the two counts.
    module: a length, such as "5 mm".
    pressure_angle: of the tool, such as "20 deg".
    profile_shift: in modules; one for both gears, or one each.
    addendum: a length, or one for each gear. The default is m_h + x·m.
    height_module: a length, for stub teeth. The default is the module.
    centre_distance: a length. The default leaves no backlash.
    shorten_tips: whether the tips are cut back so that a shifted pair keeps its clearance.
    constants: "book" lets the path of contact run on through an undercut or past a pointed tip.

    Equation: inv α_w = inv α + 2·(x₁ + x₂)·tan α/(z₁ + z₂); ε = (ρ_E − ρ_A)/t₀.
    Range: external involute teeth. Root diameters assume a clearance of 0.25 of the height module.
    Reference: NATI book, formula (25).

    >>> pair = spur_pair([16, 36], "4.5 mm", height_module="3.6 mm")
    >>> round(pair.contact_ratio, 2), round(pair.centre_distance.magnitude, 6)
    (1.32, 117.0)
    """
    return cylindrical_pair(
        teeth,
        module,
        pressure_angle,
        profile_shift=profile_shift,
        addendum=addendum,
        height_module=height_module,
        centre_distance=centre_distance,
        shorten_tips=shorten_tips,
        constants=constants,
    )


@formula
def cylindrical_pair(
    teeth: keys.PairTeeth,
    module: keys.Module = None,
    pressure_angle: keys.PressureAngle = "20 deg",
    *,
    diametral_pitch: keys.DiametralPitch = None,
    helix_angle: keys.HelixAngle = None,
    internal: keys.HasRing = False,
    profile_shift: keys.Shifts = 0.0,
    find_shift: keys.FindShift = None,
    addendum: keys.Addenda = None,
    tip_diameter: keys.TipDiameters = None,
    height_module: keys.HeightModule = None,
    clearance: keys.Clearances = CLEARANCE,
    centre_distance: keys.CentreDistance = None,
    shorten_tips: keys.ShortenTips = False,
    constants: Annotated[Constants, CONSTANTS] = "exact",
) -> CylindricalPair:
    """Mesh two spur or helical gears, as `spur_pair` does. With `internal`, the driven gear is a ring.

    Counts and diameters are positive, and a positive shift thickens the tooth, a ring's too.
    `find_shift` names the gear whose shift is set so that the pair has no backlash at `centre_distance`, in place of
    the one given for it; "both" shares the change equally.

    Equation: tan α_t = tan α/cos β; inv α_w = inv α_t + 2·(x₁ + x₂)·tan α/(z₁ + z₂); ε = (ρ_E − ρ_A)/t₀.
    Range: involute teeth on parallel shafts. External teeth are cut by a rack, and tips have no chamfers.
    Reference: the involute geometry of ISO 21771, through secondary sources.

    >>> pair = cylindrical_pair(
    ...     [24, 95], "14 mm", helix_angle="10 deg", profile_shift=0.48, centre_distance="861 mm", find_shift="driven"
    ... )
    >>> round(pair.profile_shift.driven, 4)
    0.6691
    """
    require(find_shift is None or centre_distance is not None, "centre_distance", msg("is required to find a shift"))
    rack = module_of(module, diametral_pitch), height_module, pressure_angle, helix_angle
    tool = Cutting.of(pair_in_base(teeth), pair_in_base(profile_shift), *rack)
    tool, tips = with_ring(tool) if internal else tool, _tips(addendum, tip_diameter, shorten_tips)
    return _paired(in_mesh(tool, tips, pair_in_base(clearance), in_base(centre_distance), find_shift, constants))


class PairGeometry(NamedTuple):
    """The arguments of `cylindrical_pair`, for a calculation that takes them together."""

    teeth: keys.PairTeeth
    module: keys.Module = None
    diametral_pitch: keys.DiametralPitch = None
    height_module: keys.HeightModule = None
    pressure_angle: keys.PressureAngle = "20 deg"
    profile_shift: keys.Shifts = 0.0
    addendum: keys.Addenda = None
    shorten_tips: keys.ShortenTips = False
    centre_distance: keys.CentreDistance = None
    find_shift: keys.FindShift = None
    helix_angle: keys.HelixAngle = None
    internal: keys.HasRing = False
    tip_diameter: keys.TipDiameters = None
    clearance: keys.Clearances = CLEARANCE

    def meshed(self, constants: Constants = "exact") -> CylindricalPair:
        return cylindrical_pair(**self._asdict(), constants=constants)


def contact_ratios(pair: CylindricalPair, face_width: OneOrBoth[QuantityLike]) -> ContactRatios:
    """The overlap of a helical pair across its narrower face, and that with the transverse contact ratio.

    pair: from `cylindrical_pair`.
    face_width: a length, or one for each gear.

    Equation: ε_β = b·sin β/(π·m); ε_γ = ε + ε_β.
    Range: the narrower face lies wholly within the wider.
    Reference: the involute geometry of ISO 21771, through secondary sources.

    >>> pair = cylindrical_pair([32, 64], "5 mm", helix_angle="16.25 deg")
    >>> [round(ratio, 2) for ratio in contact_ratios(pair, "60 mm")]
    [1.07, 2.7]
    """
    mesh = pair.mesh
    overlap = helical.overlap_ratio(lesser(*face_widths(face_width)), mesh.helix.angle, mesh.module)
    return ContactRatios(plain(overlap), plain(helical.total_ratio(mesh.contact_ratio, overlap)))
