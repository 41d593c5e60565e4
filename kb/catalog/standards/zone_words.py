"""Limits, deviations and fits in words, to the last place that they have."""

from typing import Literal, NamedTuple, Self

from kb.catalog.standards.iso286 import Zone
from kb.language import Message, bilingual, joined, msg
from kb.units.known import UNITS, convert, in_system


def character_of(
    least_clearance: float, greatest_clearance: float
) -> Literal["clearance", "transition", "interference"]:
    return "clearance" if least_clearance >= 0 else "interference" if greatest_clearance <= 0 else "transition"


def _decimal(number: float, least_places: int, most_places: int, sign: str = "") -> Message:
    whole, _, places = f"{number:{sign if number else ''}.{most_places}f}".replace("-", "−").partition(".")
    written = f"{whole}.{places.rstrip('0').ljust(least_places, '0')}".rstrip(".")
    return bilingual(written, written.replace(".", ","))


class ZoneWords(NamedTuple):
    """Writes sizes in mm and their small differences in µm; or both in inches."""

    in_inches: bool

    @classmethod
    def of(cls, units: str) -> Self:
        return cls(in_system("mm", units).symbol == "in")

    def _with_unit(self, text: str, metric: str) -> Message:
        return joined(" ", (text, UNITS["in" if self.in_inches else metric].label))

    def _size(self, mm: float, least_places: int = 3) -> Message:
        return _decimal(convert(mm, "mm", "in"), 5, 5) if self.in_inches else _decimal(mm, least_places, 5)

    def _small(self, um: float, sign: str = "") -> Message:
        return (
            _decimal(convert(um, "um", "in"), 5 if um else 0, 5, sign) if self.in_inches else _decimal(um, 0, 2, sign)
        )

    def nominal(self, mm: float) -> Message:
        return self._with_unit(self._size(mm, 0), "mm")

    def size(self, mm: float) -> Message:
        return self._with_unit(self._size(mm), "mm")

    def small(self, um: float) -> Message:
        return self._with_unit(self._small(um), "um")

    def deviation(self, um: float) -> Message:
        return self._with_unit(self._small(um, "+"), "um")

    def deviations(self, zone: Zone) -> Message:
        return self._with_unit(joined(" / ", (self._small(zone.upper_um, "+"), self._small(zone.lower_um, "+"))), "um")

    def limits(self, zone: Zone) -> Message:
        return self._with_unit(
            msg("{least} to {most}", least=self._size(zone.least_mm), most=self._size(zone.most_mm)), "mm"
        )

    def callout(self, zone: Zone) -> Message:
        """As a drawing has it: Ø40 k5. A class belongs to a size in millimetres."""
        size = _decimal(zone.size_mm, 0, 5) if zone.name else self._size(zone.size_mm, 0)
        return joined("", ("Ø", size, f" {zone.name}".rstrip()))

    def _span(self, least: float, most: float) -> Message:
        if least == most:
            return self.small(least)
        return self._with_unit(msg("{least} to {most}", least=self._small(least), most=self._small(most)), "um")

    def fit(self, least_clearance: float, greatest_clearance: float) -> Message:
        match character_of(least_clearance, greatest_clearance):
            case "clearance":
                return msg("clearance {span}", span=self._span(least_clearance, greatest_clearance))
            case "interference":
                return msg("interference {span}", span=self._span(abs(greatest_clearance), abs(least_clearance)))
            case "transition":
                return msg(
                    "transition: from {tight} interference to {loose} clearance",
                    tight=self.small(-least_clearance),
                    loose=self.small(greatest_clearance),
                )

    def verdict(self, excess_um: float) -> Message:
        """Of a measured size, from `Zone.excess_um`."""
        if excess_um > 0:
            return msg("{amount} over the greatest size", amount=self.small(excess_um))
        if excess_um < 0:
            return msg("{amount} under the least size", amount=self.small(-excess_um))
        return msg("within the limits")
