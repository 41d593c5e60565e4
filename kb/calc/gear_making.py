"""What a rating needs to know of a pair besides its geometry: what its gears are made of, and how well."""

from typing import Annotated, Literal, NamedTuple

import numpy as np
from pint.facets.plain import PlainQuantity

from kb.calc.checks import left_out, positive
from kb.calc.declare import key
from kb.calc.iso6336 import symbols
from kb.calc.iso6336.factors import needed
from kb.calc.shapes import OneOrBoth
from kb.language import msg
from kb.units.kinds import PRESSURE
from kb.units.quantities import Count, Number, NumberLike, QuantityLike, make, symbol_of

Treatment = Literal["case-hardened", "induction-hardened", "through-hardened", "normalised", "other"]


class Material(NamedTuple):
    """The limits are ISO's σ_Hlim and σ_Flim. GOST 21354's σ_Flimb is not σ_Flim, which the method doubles.

    The yield strength and the hardness are used for through-hardened steel only.
    """

    treatment: Treatment | None = None
    contact_limit: QuantityLike | None = None
    root_limit: QuantityLike | None = None
    yield_strength: QuantityLike | None = None
    brinell_hardness: NumberLike | None = None
    is_iron: bool = False

    @property
    def is_hardened(self) -> bool:
        return self.treatment in ("case-hardened", "induction-hardened")

    def stress_number(self, name: Literal["contact_limit", "root_limit"]) -> Number:
        """In Pa. In an array, NaN marks a hardness that the table has no stress number for."""
        limit = needed(getattr(self, name), "material" if self.treatment is None else name)
        if isinstance(limit, PlainQuantity) and np.ndim(limit.magnitude):
            unknown = np.isnan(limit.magnitude)
            return left_out(
                positive(make(np.where(unknown, 1, limit.magnitude), symbol_of(limit)), PRESSURE, name), unknown
            )
        return positive(limit, PRESSURE, name)


_BY_GRADE, _RZ = msg("the larger value of the two gears; default: from the accuracy grade"), msg("Rz, not Ra")
RimBore = Annotated[
    OneOrBoth[QuantityLike] | None,
    key(symbols.RIM_BORE, ["40 mm", "150 mm"], msg("default: solid gears"), "not negative"),
]
RimThickness = Annotated[
    QuantityLike | None, key(symbols.RIM_THICKNESS, "20 mm", msg("of the larger gear, under its roots"), "positive")
]


class Making(NamedTuple):
    """Deviations that are not given follow from the grade of ISO 1328-1:1995. Roughness is Rz.

    Gears are solid, unless a rim is given. A thin rim weakens the roots, and a web makes the mesh less stiff.
    """

    accuracy_grade: Annotated[
        Count | None, key(symbols.GRADE, 7, msg("of ISO 1328-1:1995"), "count", in_example=True)
    ] = None
    base_pitch_deviation: Annotated[
        QuantityLike | None, key(symbols.PITCH_DEVIATION, "14 um", _BY_GRADE, "not negative")
    ] = None
    profile_deviation: Annotated[
        QuantityLike | None, key(symbols.PROFILE_DEVIATION, "16 um", _BY_GRADE, "not negative")
    ] = None
    tip_relief: Annotated[
        QuantityLike | None, key(symbols.RELIEF, "20 um", msg("used only at grade 5 or finer"), "not negative")
    ] = None
    flank_roughness: Annotated[
        OneOrBoth[QuantityLike] | None, key(symbols.FLANK_ROUGHNESS, "5 um", _RZ, "positive", in_example=True)
    ] = None
    root_roughness: Annotated[
        OneOrBoth[QuantityLike] | None, key(symbols.ROOT_ROUGHNESS, "20 um", _RZ, "positive", in_example=True)
    ] = None
    rim_bore: RimBore = None
    web_width: Annotated[
        QuantityLike | None, key(symbols.WEB, "12 mm", msg("of the larger gear; default: solid gears"), "positive")
    ] = None
    rim_thickness: RimThickness = None
    density: Annotated[
        OneOrBoth[QuantityLike], key(symbols.DENSITY, "7830 kg/m**3", msg("default: as for steel"), "positive")
    ] = "7830 kg/m**3"
