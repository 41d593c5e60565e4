"""The nominal stresses of ISO 6336:2006, method B, which need no material or speed."""

from dataclasses import field
from typing import Annotated, Self

from kb.calc import common
from kb.calc.checks import both, elastic_constants, not_negative
from kb.calc.constants import STEEL_POISSON_RATIO
from kb.calc.declare import Result, Together, formula, in_base, key, output, pair_in_base
from kb.calc.gear_making import RimBore, RimThickness
from kb.calc.gears import helical
from kb.calc.gears import teeth as tooth_loads
from kb.calc.gears.geometry import CylindricalPair
from kb.calc.gears.keys import DrivingTorque, FaceWidths
from kb.calc.gears.meshing import retraced
from kb.calc.iso6336 import contact, root, root_section, symbols
from kb.calc.iso6336.factor_keys import GeometryFactors, factors_among
from kb.calc.iso6336.factors import GivenFactors, any_given
from kb.calc.iso6336.root import Rims
from kb.calc.iso6336.teeth import Drawn, Loaded, teeth_of, teeth_under
from kb.calc.part_names import GEARS
from kb.calc.shapes import OneOrBoth, Pair
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike

NominalContactStress = Annotated[Quantity | None, output(contact.NOMINAL_STRESS, name="nominal_contact_stress")]
NominalRootStress = Annotated[
    tuple[Quantity | None, ...], output(root.NOMINAL_STRESS, GEARS, name="nominal_root_stress")
]
_STEEL_MODULUS = "206 GPa"
_OfRoots = tuple[Number | None, ...] | None


class NominalStresses(Result):
    """A tuple is for the driving and the driven gear. Those of the root leave out a ring, which is not rated.

    What the method does not give is None, or NaN in an array, and `warnings` say why.
    """

    contact_stress: NominalContactStress
    root_stress: NominalRootStress
    tangential_force: Annotated[Quantity, symbols.TANGENTIAL]
    elasticity_factor: Annotated[Quantity | None, contact.ELASTICITY]
    factors: Annotated[GeometryFactors, Together()]
    root_radius: Annotated[_OfRoots, output(root_section.ROOT_RADIUS._replace(plausible=None), GEARS)]
    root_chord: Annotated[_OfRoots, output(root_section.CHORD, GEARS)]
    bending_arm: Annotated[_OfRoots, output(root_section.ARM, GEARS)]
    fillet_radius: Annotated[_OfRoots, output(root_section.FILLET, GEARS)]
    notch_parameter: Annotated[_OfRoots, output(root_section.NOTCH, GEARS)]
    load_angle: Annotated[tuple[Quantity | None, ...] | None, output(root_section.LOAD_ANGLE, GEARS)]
    overlap_ratio: Annotated[Number, helical.OVERLAP_RATIO]
    loaded: Loaded = field(repr=False)

    @classmethod
    def of(cls, loaded: Loaded) -> Self:
        teeth = loaded.teeth
        radii, chords, fillets, arms, angles, notches = zip(*teeth.roots.sections, strict=True)
        return cls.from_base(
            contact_stress=loaded.contact,
            root_stress=any_given(loaded.root),
            tangential_force=loaded.force,
            elasticity_factor=teeth.flanks.elasticity,
            factors=factors_among(GeometryFactors, teeth.factors),
            root_radius=radii,
            root_chord=chords,
            bending_arm=arms,
            fillet_radius=fillets,
            notch_parameter=notches,
            load_angle=angles,
            overlap_ratio=teeth.overlap_ratio,
            loaded=loaded,
            warnings=teeth.warnings,
        )

    def under(self, torque: QuantityLike) -> Self:
        """The same pair under another torque."""
        return self.of(teeth_under(self.loaded.teeth, not_negative(torque, k.TORQUE, "torque")))


def with_sizes(rims: Rims, rim_bore: OneOrBoth[QuantityLike] | None, rim_thickness: QuantityLike | None) -> Rims:
    """The rims, with each size that is given in place of their own."""
    return Rims(
        bores=rims.bores if rim_bore is None else pair_in_base(rim_bore),
        thickness=rims.thickness if rim_thickness is None else in_base(rim_thickness),
    )


RootRadius = Annotated[
    OneOrBoth[NumberLike] | None,
    key(root_section.ROOT_RADIUS, 0.38, msg("default 0.38, or the largest that fits"), "not negative", in_example=True),
]
ElasticModulus = Annotated[
    OneOrBoth[QuantityLike] | None,
    key(
        common.ELASTIC_MODULUS,
        "206 GPa",
        msg("default: steel's 206 GPa; if a gear is of cast iron, give both"),
        "positive",
    ),
]
PoissonRatio = Annotated[OneOrBoth[NumberLike], key(common.POISSON, 0.3, msg("default 0.3"), "not negative")]
ElasticityFactor = Annotated[
    QuantityLike | None, key(contact.ELASTICITY, "189.8 MPa**0.5", msg("in place of the computed one"), "positive")
]


@formula
def nominal_stresses(
    pair: CylindricalPair,
    torque: DrivingTorque,
    face_width: FaceWidths,
    *,
    root_radius: RootRadius = None,
    rim_bore: RimBore = None,
    rim_thickness: RimThickness = None,
    elastic_modulus: ElasticModulus = None,
    poisson_ratio: PoissonRatio = STEEL_POISSON_RATIO,
    elasticity_factor: ElasticityFactor = None,
    has_iron: OneOrBoth[bool] = False,
    factors: GivenFactors | None = None,
) -> NominalStresses:
    """The nominal contact and root stresses of a spur, helical or internal pair, with full-depth or stub teeth.

    σ_H0 = Z_H·Z_E·Z_ε·Z_β·√(F_t·(u + 1)/(d₁·b·u)), and σ_F0 = F_t·Y_F·Y_S·Y_β·Y_B·Y_DT/(b·m). Both take the narrower
    face. They hold for a transverse contact ratio of 1 to 2, and for roots cut by a rack without protuberance.
    Reference: ISO 6336:2006, parts 2 and 3, method B, from secondary sources.

    >>> from kb.calc.gears import cylindrical_pair
    >>> pair = cylindrical_pair([16, 24], "4.5 mm", profile_shift=[0.1817, 0.1715])
    >>> found = nominal_stresses(pair, "196.7 N*m", "14 mm", root_radius=0.375)
    >>> round(found.contact_stress.m_as("MPa")), round(found.root_stress[0].m_as("MPa"))
    (1229, 271)

    pair: from `cylindrical_pair`.
    has_iron: whether each gear is of cast iron, for which steel's modulus does not serve.
    factors: pure numbers by name, in place of the computed ones, here and in `gear_rating`.
    """
    drawn = Drawn(
        mesh=retraced(pair.mesh, "exact"),
        width=tooth_loads.loaded_width(*pair_in_base(face_width)),
        root_radii=None if root_radius is None else pair_in_base(root_radius),
        rims=with_sizes(Rims(), rim_bore, rim_thickness),
        elastic_constants=elastic_constants(elastic_modulus or _STEEL_MODULUS, poisson_ratio),
        elasticity=in_base(elasticity_factor),
        irons=Pair(*map(bool, both(has_iron, "has_iron"))),
        factors=factors or {},
    )
    return NominalStresses.of(teeth_under(teeth_of(drawn), in_base(torque)))
