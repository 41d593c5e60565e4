"""A size with the zones of its hole and shaft, and what was measured on them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING, Literal, NamedTuple

from kb.catalog.display import Fact
from kb.catalog.records import quantity
from kb.catalog.standards.iso286 import Feature, Zone, clearances_um, letter_and_grade
from kb.catalog.standards.zone_words import ZoneWords, character_of
from kb.language import Message, joined, msg
from kb.units.reprs import facts_html

if TYPE_CHECKING:
    from kb.units.quantities import Quantity

_LABELS = {"hole": msg("Hole"), "shaft": msg("Shaft")}
_MEASURED = {"hole": msg("Measured hole"), "shaft": msg("Measured shaft")}
# The grades that mating parts are machined to. Any size lies in several classes of each coarser one.
_MATING_GRADES = range(5, 12)


class Measured(NamedTuple):
    """A measured size, and every class that it lies in.

    `excess_um` is how far it is over the stated zone, or under it if negative; None where no class is stated.
    """

    size_mm: float
    classes: tuple[str, ...]
    excess_um: float | None


class Fit(NamedTuple):
    """A clearance is negative for an interference, and None unless the hole and the shaft `mate`.

    They do not where they are the two readings of one OST name. `ost_names` are those that the classes are only near.
    """

    size_mm: float
    hole: Zone | None
    shaft: Zone | None
    mate: bool
    ost_names: dict[Feature, str]
    measured: dict[Feature, Measured]
    sources: tuple[Message, ...]
    notes: tuple[Message, ...]
    warnings: tuple[Message, ...]

    @property
    def size(self) -> Quantity:
        return quantity(self.size_mm, "mm")

    @property
    def zones(self) -> dict[Feature, Zone]:
        both: dict[Feature, Zone | None] = {"hole": self.hole, "shaft": self.shaft}
        return {feature: zone for feature, zone in both.items() if zone}

    @property
    def clearances_um(self) -> tuple[float, float] | None:
        return clearances_um(self.hole, self.shaft) if self.hole and self.shaft and self.mate else None

    @property
    def least_clearance(self) -> Quantity | None:
        return quantity(self.clearances_um[0], "um") if self.clearances_um else None

    @property
    def greatest_clearance(self) -> Quantity | None:
        return quantity(self.clearances_um[1], "um") if self.clearances_um else None

    @property
    def character(self) -> Literal["clearance", "transition", "interference"] | None:
        return character_of(*self.clearances_um) if self.clearances_um else None

    @property
    def measured_clearance_um(self) -> float | None:
        if len(self.measured) < 2:
            return None
        return round((self.measured["hole"].size_mm - self.measured["shaft"].size_mm) * 1000, 3) + 0.0

    def lines_in(self, units: str) -> tuple[Fact, ...]:
        """In words, as every front end shows it, in a system of units such as "us"."""
        return tuple(_lines(self, ZoneWords.of(units)))

    def __repr__(self) -> str:
        return "<Fit" + "".join(f"\n  {line.label}: {line.text}" for line in self.lines_in("source")) + ">"

    def _repr_html_(self) -> str:
        return facts_html(msg("Limits and fits"), ((line.label, line.text) for line in self.lines_in("source")))


def _class_lines(feature: Feature, classes: tuple[str, ...]) -> Iterator[Fact]:
    by_grade = {grade: list(names) for grade, names in groupby(classes, lambda name: letter_and_grade(name)[1])}
    for grade in [grade for grade in by_grade if grade in _MATING_GRADES] or by_grade:
        yield Fact(f"{feature}_classes", msg("Within classes, IT{grade}", grade=grade), ", ".join(by_grade[grade]))
    if not classes:
        yield Fact(f"{feature}_classes", msg("Within classes"), msg("no class of this nominal size"))


def _lines(fit: Fit, words: ZoneWords) -> Iterator[Fact]:
    yield Fact("size", msg("Nominal size"), words.nominal(fit.size_mm))
    for feature, zone in fit.zones.items():
        name = joined(" ≈ ", filter(None, (fit.ost_names.get(feature), zone.name)))
        text = joined(": ", (words.deviations(zone), words.limits(zone)))
        yield Fact(feature, joined(" ", (_LABELS[feature], name)), text)
    if clearances := fit.clearances_um:
        yield Fact("fit", msg("Nearest ISO fit") if fit.ost_names else msg("Fit"), words.fit(*clearances))
    for feature, measured in fit.measured.items():
        size = words.size(measured.size_mm)
        if measured.excess_um is None:
            yield Fact(f"measured_{feature}", _MEASURED[feature], size)
        else:
            yield Fact(
                f"measured_{feature}", _MEASURED[feature], joined(": ", (size, words.verdict(measured.excess_um)))
            )
        if measured.excess_um != 0:
            yield from _class_lines(feature, measured.classes)
    if (clearance := fit.measured_clearance_um) is not None:
        yield Fact("measured_fit", msg("Measured fit"), words.fit(clearance, clearance))
