"""A spline of any standard, with what a designation or readings add to it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from kb.catalog.display import Fact
from kb.catalog.standards.facts import AsOptionalQuantity, AsQuantity, Table, designation_fact, only, provenance
from kb.catalog.standards.iso286 import Zone, clearances_um
from kb.language import Message, msg, msg_in

if TYPE_CHECKING:
    from kb.designations.splines import SizeLetter
    from kb.store.rows import StraightSplineFitRow, StraightSplineRow

Family = Literal["gost-1139", "gost-6033", "sae", "pto"]
Part = Literal["shaft", "hub"]
_CENTRINGS = {"d": msg("the inner diameter d"), "D": msg("the outer diameter D"), "b": msg("the flanks b")}


class SizeLimits(NamedTuple):
    """The zones of d, D or b. `least_root_mm` is all that limits a shaft's d where it does not centre."""

    size: SizeLetter
    hub: Zone | None
    shaft: Zone | None
    least_root_mm: float | None = None

    def facts(self, part: Part) -> list[Fact]:
        zone = self.hub if part == "hub" else self.shaft
        return [
            Fact("size", msg("Size"), self.size),
            Fact("part", msg_in("field", "Part concerned"), part, is_code=True),
            Fact("class", msg_in("field", "Tolerance class"), zone.name if zone else None),
            Fact("upper", msg("Upper deviation"), zone.upper_um if zone else None, "um"),
            Fact("lower", msg("Lower deviation"), zone.lower_um if zone else None, "um"),
            Fact("least", msg_in("field", "At least"), zone.least_mm if zone else self.least_root_mm, "mm"),
            Fact("most", msg_in("field", "At most"), zone.most_mm if zone else None, "mm"),
        ]


class Comparison(NamedTuple):
    """A reading beside the nominal size, where one is held. `wear_mm` is what is gone beyond the loosest class."""

    size: SizeLetter
    reading_mm: float
    nominal_mm: float | None
    wear_mm: float | None

    def facts(self) -> list[Fact]:
        return [
            Fact("size", msg("Size"), self.size),
            Fact("reading", msg("Measured"), self.reading_mm, "mm"),
            Fact("nominal", msg("Nominal"), self.nominal_mm, "mm"),
            Fact("least_wear", msg("Worn by at least"), self.wear_mm, "mm"),
        ]


def _clearance_facts(size: str, hub: Zone, shaft: Zone) -> list[Fact]:
    least, greatest = clearances_um(hub, shaft)
    return [
        Fact("size", msg("Size"), size),
        Fact("fit", msg("Fit"), f"{hub.name}/{shaft.name}"),
        Fact("least_clearance", msg("Least clearance"), least, "um"),
        Fact("greatest_clearance", msg("Greatest clearance"), greatest, "um"),
    ]


def _fit_facts(row: StraightSplineFitRow) -> list[Fact]:
    return [
        Fact("size", msg("Size"), row["size"]),
        Fact("joint", msg_in("field", "Kind of joint"), row["joint"], is_code=True),
        Fact("hub_class", msg_in("field", "Class of the hub"), row["hub_class"]),
        Fact("shaft_class", msg_in("field", "Class of the shaft"), row["shaft_class"]),
        Fact("preference", msg_in("field", "Preference"), row["preference"], is_code=True),
    ]


@dataclass(frozen=True, repr=False)
class Spline:
    """Its sizes are nominal, and None where the sources lack them. `part` is what the readings were taken to be of."""

    family: Family
    standard: str
    designation: str
    form: Literal["straight", "involute"] | None
    teeth: int
    outer_diameter_mm: float
    source: str
    page: str | None
    evidence: str
    inner_diameter_mm: float | None = None
    width_mm: float | None = None
    module_mm: float | None = None
    description: str | None = None
    # Another figure for the outer diameter, as the inch size of a power take-off.
    inch_diameter_mm: float | None = None
    # What it loses in a ranking, for being less common on tractors.
    rarity: float = 0
    row: StraightSplineRow | None = field(default=None, compare=False)
    centring: SizeLetter | None = None
    limits: tuple[SizeLimits, ...] = ()
    listed_fits: tuple[StraightSplineFitRow, ...] = field(default=(), compare=False)
    part: Part | None = None
    readings: tuple[Comparison, ...] = ()
    warnings: tuple[Message, ...] = ()

    outer_diameter = AsQuantity()
    inner_diameter = AsOptionalQuantity()
    width = AsOptionalQuantity()
    module = AsOptionalQuantity()

    def __repr__(self) -> str:
        return f"<Spline {self.standard} {self.designation}>"

    def facts(self) -> list[Fact]:
        return [
            Fact("standard", msg_in("field", "Standard"), self.standard),
            designation_fact(self.designation),
            Fact("description", msg("Description"), self.description),
            Fact("form", msg_in("field", "Form of the splines"), self.form, is_code=True),
            Fact("teeth", msg_in("field", "Number of splines"), self.teeth),
            Fact("outer_diameter", msg_in("field", "Outer diameter"), self.outer_diameter_mm, "mm"),
            Fact("inner_diameter", msg_in("field", "Inner diameter"), self.inner_diameter_mm, "mm"),
            Fact("width", msg_in("field", "Width of a spline"), self.width_mm, "mm"),
            Fact("module", msg_in("field", "Module"), self.module_mm, "mm", keeps_unit=True),
            *self._details(),
            Fact("centring", msg_in("field", "Centred on"), _CENTRINGS.get(self.centring or "")),
            Fact("part", msg("Part measured"), self.part, is_code=True),
            *provenance(self.source, self.page, self.evidence),
        ]

    def _details(self) -> list[Fact]:
        row = self.row
        labels = {
            "least_root_diameter": msg_in("field", "Least root diameter of the shaft, d₁"),
            "least_land": msg_in("field", "Least centring land, a"),
            "chamfer": msg_in("field", "Chamfer of a spline, c"),
            "chamfer_tolerance": msg_in("field", "Upper deviation of the chamfer"),
            "greatest_fillet": msg_in("field", "Greatest fillet radius, r"),
        }
        figures = {key: value for key, value in (row or {}).items() if isinstance(value, float)}
        return [Fact(key, label, figures.get(key), "mm") for key, label in labels.items()]

    def summary(self) -> list[Fact]:
        letters = {"teeth": "z", "outer_diameter": "D", "inner_diameter": "d", "width": "b", "module": "m"}
        listed = only(self.facts(), "standard", "designation", "form", *letters, "part", "evidence")
        return [fact._replace(label=letters.get(fact.key, fact.label)) for fact in listed]

    def tables(self) -> list[Table]:
        zones = []
        for size in self.limits:
            zones += [size.facts("hub")] if size.hub else []
            zones += [size.facts("shaft")] if size.shaft or size.least_root_mm else []
        fits = [_clearance_facts(size, hub, shaft) for size, hub, shaft, _ in self.limits if hub and shaft]
        return [
            Table("readings", msg("Readings"), [reading.facts() for reading in self.readings]),
            Table("limits", msg("Limits, by ISO 286"), zones),
            Table("clearances", msg("Clearances; a negative one is an interference"), fits),
            Table("listed_fits", msg("Classes for this centring"), [_fit_facts(row) for row in self.listed_fits]),
        ]
