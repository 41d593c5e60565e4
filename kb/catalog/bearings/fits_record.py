"""The limits that a new bearing is made to, and how they are put in words."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.display import Fact
from kb.catalog.records import quantity
from kb.language import Message, msg
from kb.units.known import convert, in_system

if TYPE_CHECKING:
    from kb.units.quantities import Quantity

NORMAL = "normal"
_SIZES = {
    "bore": msg("Mean bore"),
    "outer_diameter": msg("Mean outer diameter"),
    "ring_width": msg("Ring width"),
    "overall_width": msg("Overall width"),
}


class Limits(NamedTuple):
    """The least and the greatest that a size may be."""

    least_mm: float
    most_mm: float

    @property
    def least(self) -> "Quantity":
        return quantity(self.least_mm, "mm")

    @property
    def most(self) -> "Quantity":
        return quantity(self.most_mm, "mm")


class Tolerance(NamedTuple):
    """`size` is "bore", "outer_diameter", "ring_width" or "overall_width". Those of diameters are of their means."""

    size: str
    nominal_mm: float
    upper_um: float
    lower_um: float
    source: Message

    @property
    def limits(self) -> Limits:
        return Limits(*(round(self.nominal_mm + um / 1000, 6) for um in (self.lower_um, self.upper_um)))


class Clearance(NamedTuple):
    """The internal clearance before mounting. It is radial unless `axial`."""

    group: str
    least_um: float
    most_um: float
    axial: bool
    source: Message

    @property
    def limits(self) -> Limits:
        return Limits(self.least_um / 1000, self.most_um / 1000)


class Groove(NamedTuple):
    """`offset` is the distance a from the bearing's face, and `ring_diameter_mm` the most over the fitted ring."""

    diameter: Limits
    offset: Limits | None
    width: Limits
    fillet_mm: float
    ring_diameter_mm: float
    ring_height: Limits
    ring_thickness: Limits
    ring_gap_mm: float
    source: Message


class Fits(NamedTuple):
    """What the standards require of a new bearing. `notes` say so, and name whatever is not held."""

    accuracy: str
    tolerances: Mapping[str, Tolerance]
    clearance: Clearance | None
    groove: Groove | None
    notes: tuple[Message, ...]

    @property
    def lines(self) -> tuple[Fact, ...]:
        """In words, as every front end shows them."""
        return self.lines_in("source")

    def lines_in(self, units: str) -> tuple[Fact, ...]:
        """As `lines`, in a system of units such as "us"."""
        return tuple(_lines(self, in_inches=in_system("mm", units).symbol == "in"))


def group_name(code: str) -> str:
    """A class or a group, as people are shown it."""
    return msg("normal") if code == NORMAL else code


def _inches(millimetres: float) -> float:
    return convert(millimetres, "mm", "in")


def _size(millimetres: float, in_inches: bool) -> Message:
    if in_inches:
        return msg("{size:.4f} in", size=_inches(millimetres))
    return msg("{size:g} mm", size=millimetres)


def _between_inches(limits: Limits) -> Message:
    return msg("{least:.5f} to {most:.5f} in", least=_inches(limits.least_mm), most=_inches(limits.most_mm))


def _groove_lines(groove: Groove, in_inches: bool) -> Iterator[tuple[str, Message, Message]]:
    def between(limits: Limits) -> Message:
        if in_inches:
            return _between_inches(limits)
        return msg("{least:g} to {most:g} mm", least=limits.least_mm, most=limits.most_mm)

    def at_most(millimetres: float) -> Message:
        return msg("at most {size}", size=_size(millimetres, in_inches))

    yield "groove_diameter", msg("Groove diameter"), between(groove.diameter)
    if groove.offset:
        yield "groove_offset", msg("Face to groove"), between(groove.offset)
    yield "groove_width", msg("Groove width"), between(groove.width)
    yield "groove_fillet", msg("Groove fillet"), at_most(groove.fillet_mm)
    yield "ring_diameter", msg("Diameter over the snap ring"), at_most(groove.ring_diameter_mm)
    yield "ring_height", msg("Snap ring height"), between(groove.ring_height)
    yield "ring_thickness", msg("Snap ring thickness"), between(groove.ring_thickness)
    yield "ring_gap", msg("Snap ring gap"), _size(groove.ring_gap_mm, in_inches)


def _clearance_line(play: Clearance, in_inches: bool) -> Fact:
    in_microns = msg("{least:g} to {most:g} µm", least=play.least_um, most=play.most_um)
    limits = _between_inches(play.limits) if in_inches else in_microns
    text = msg("{limits}, group {group}", limits=limits, group=group_name(play.group))
    return Fact(
        "clearance", msg("Axial clearance") if play.axial else msg("Radial clearance"), text, source=play.source
    )


def _lines(fits: Fits, in_inches: bool) -> Iterator[Fact]:
    if fits.tolerances:
        yield Fact("accuracy", msg("Accuracy class"), group_name(fits.accuracy))
    for size, tolerance in fits.tolerances.items():
        least, most = limits = tolerance.limits
        text = _between_inches(limits) if in_inches else msg("{least:.3f} to {most:.3f} mm", least=least, most=most)
        yield Fact(f"{size}_limits", _SIZES[size], text, source=tolerance.source)
    if fits.clearance:
        yield _clearance_line(fits.clearance, in_inches)
    if fits.groove:
        yield from (Fact(*line, source=fits.groove.source) for line in _groove_lines(fits.groove, in_inches))
