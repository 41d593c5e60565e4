"""A bearing of the catalogue, with its ratings, notes and doubts."""

from __future__ import annotations

from math import isnan
from typing import TYPE_CHECKING

from kb.catalog.bearings.errata import remarks_of_errata, without_disputed
from kb.catalog.bearings.maker_notes import Housing, housings_of, maker_notes, mates_of
from kb.catalog.bearings.maker_rows import is_makers, maker_row
from kb.catalog.bearings.notes import Equivalent, equivalent_notes, plain_notes, rating_notes, size_notes
from kb.catalog.bearings.rating_choice import choose_rating
from kb.catalog.bearings.ratings import PlainLoads, Rating, plain_loads_of
from kb.catalog.bearings.reading_record import Reading
from kb.catalog.bearings.rows import equivalent_rows, is_users
from kb.catalog.citations import citation, our_source
from kb.catalog.dictionary import fields
from kb.catalog.display import figure_message, no_attribute
from kb.catalog.records import optional_quantity, quantity
from kb.designations.families import ANGULAR_BALL, FAMILIES
from kb.designations.gost import Designation, gost_reading
from kb.errors import InputError
from kb.language import Message, joined
from kb.store.meanings import SIZES, sizes_of
from kb.units.reprs import facts_html

if TYPE_CHECKING:
    from kb.catalog.bearings.fits_record import Fits
    from kb.catalog.bearings.seats_record import Seats
    from kb.designations.spelling import System
    from kb.store.rows import BearingRow
    from kb.units.quantities import Quantity

    class BearingFacts(BearingRow):
        """A row of the catalogue in one version, with the ratings of one source."""

        asked: str
        is_inch: bool
        mates: tuple[str, ...]
        housings: tuple[Housing, ...]
        system: System
        written: str
        accuracy: str | None
        clearance: str | None
        why_unrated: Message | None
        citation: str
        rating_citation: str | None
        ratings: tuple[Rating, ...]
        equivalents: tuple[Equivalent, ...]
        plain_loads: tuple[PlainLoads, ...]
        notes: tuple[Message, ...]
        warnings: tuple[Message, ...]


_SHOWN = ("iso", "bore", "outer_diameter", "width", "contact_angle", "mass")


class Bearing:
    """A bearing of the catalogue. It cannot be changed, and each figure is a new pint quantity."""

    __slots__ = ("_row",)

    def __init__(self, row: BearingFacts) -> None:
        self._row = row

    def _diameter(self, millimetres: float) -> Quantity:
        if isnan(millimetres) and self.mates:
            raise InputError(self.why_unrated or self.designation, "bearing")
        return quantity(millimetres, "mm")

    @property
    def bore(self) -> Quantity:
        """A cup alone has none, and raises `InputError`."""
        return self._diameter(self._row["bore"])

    @property
    def outer_diameter(self) -> Quantity:
        """A cone alone has none, and raises `InputError`."""
        return self._diameter(self._row["outer_diameter"])

    @property
    def width(self) -> Quantity:
        return quantity(self._row["width"], "mm")

    @property
    def inner_ring_width(self) -> Quantity | None:
        return optional_quantity(self._row["inner_ring_width"], "mm")

    @property
    def outer_ring_width(self) -> Quantity | None:
        return optional_quantity(self._row["outer_ring_width"], "mm")

    @property
    def chamfer(self) -> Quantity | None:
        return optional_quantity(self._row["chamfer"], "mm")

    @property
    def min_chamfer(self) -> Quantity | None:
        return optional_quantity(self._row["min_chamfer"], "mm")

    @property
    def contact_angle(self) -> Quantity | None:
        return optional_quantity(self._row["contact_angle"], "deg")

    @property
    def mass(self) -> Quantity | None:
        return optional_quantity(self._row["mass"], "kg")

    @property
    def dynamic_rating(self) -> Quantity | None:
        return optional_quantity(self._row["dynamic_rating"], "N")

    @property
    def static_rating(self) -> Quantity | None:
        return optional_quantity(self._row["static_rating"], "N")

    @property
    def designation(self) -> str:
        return self._row["designation"]

    @property
    def gost(self) -> str | None:
        """Its GOST number, or a user's name for it; None if it has only a maker's number."""
        return None if is_makers(self._row) else self.designation

    @property
    def is_inch(self) -> bool:
        """Whether it is made to inches, or its bore is."""
        return self._row["is_inch"]

    @property
    def has_all_sizes(self) -> bool:
        """A cone or a cup lacks a diameter, and a size that the sources dispute is NaN."""
        return not isnan(self._row["bore"] + self._row["outer_diameter"] + self._row["width"])

    @property
    def mates(self) -> tuple[str, ...]:
        """The cups of a cone alone, or the cones of a cup. A whole bearing has none."""
        return self._row["mates"]

    @property
    def housings(self) -> tuple[Housing, ...]:
        """The housing of a unit, by each maker."""
        return self._row["housings"]

    @property
    def system(self) -> System:
        """The system in which it was named. Its ratings and limits are those of the bearing of that system."""
        return self._row["system"]

    @property
    def written(self) -> str:
        """The designation that gives this bearing again in its `system`, with any class and suffixes."""
        return self._row["written"]

    @property
    def family(self) -> str:
        return self._row["family"]

    @property
    def variant(self) -> str | None:
        return self._row["variant"]

    @property
    def iso(self) -> str | None:
        return self._row["iso"]

    @property
    def source(self) -> str:
        return self._row["citation"]

    @property
    def rating_source(self) -> str | None:
        return self._row["rating_citation"]

    @property
    def ratings(self) -> tuple[Rating, ...]:
        return self._row["ratings"]

    @property
    def rating(self) -> Rating | None:
        """The one of `ratings` that is used."""
        return next((one for one in self.ratings if one.source_id == self._row["rating_source"]), None)

    @property
    def why_unrated(self) -> Message | None:
        """Why no rating is used, and what would give one; None if it is rated, or if no source knows of it."""
        return self._row["why_unrated"]

    @property
    def mounting(self) -> str | None:
        """None for two rings and a cylindrical bore. Otherwise it says what `bore` and `outer_diameter` are of."""
        return self._row["mounting"]

    @property
    def equivalents(self) -> tuple[Equivalent, ...]:
        return self._row["equivalents"]

    @property
    def plain_loads(self) -> tuple[PlainLoads, ...]:
        """What a spherical plain bearing carries. It has no `ratings`."""
        return self._row["plain_loads"]

    @property
    def warnings(self) -> tuple[Message, ...]:
        return self._row["warnings"]

    @property
    def notes(self) -> tuple[Message, ...]:
        return self._row["notes"]

    @property
    def secondary(self) -> bool:
        return bool(self._row["secondary"])

    @property
    def decoded(self) -> Designation | None:
        """What the designation says; None for a user's bearing of another system, or a maker's number."""
        code = gost_reading(self._row["asked"]) if self.gost else None
        return code if code and FAMILIES[self.family].type_digit in (None, code.type) else None

    def fits(self, accuracy: str | int | None = None, clearance: str | int | None = None) -> Fits:
        """Its tolerances, clearance, groove and snap ring when new. They are not wear limits.

        The class and the group are those of its designation unless they are given, as "6" or "P6", and "7" or "C3".

        >>> import kb
        >>> found = kb.bearing("76-208").fits()
        >>> found.tolerances["bore"].limits, found.clearance.least_um, found.clearance.most_um
        (Limits(least_mm=39.99, most_mm=40.0), 15.0, 33.0)
        """
        from kb.catalog.bearings.fits import fits_of

        row = self._row
        return fits_of(
            row,
            row["accuracy"] if accuracy is None else accuracy,
            row["clearance"] if clearance is None else clearance,
            row["system"],
        )

    def seats(self, accuracy: str | int | None = None) -> Seats:
        """Its shaft and housing seats in the usual case. The calculation `bearing-seats` takes any other.

        >>> import kb
        >>> kb.bearing("208").seats().shaft.zone.name
        'k5'
        """
        from kb.catalog.bearings.seats import usual_seats

        return usual_seats(self._row, self.fits(accuracy))

    def as_dict(self) -> BearingFacts:
        """The figures as plain numbers, in the units of the `bearings` dataset. A missing or disputed size is NaN."""
        return self._row.copy()

    def as_shown(self) -> dict[str, object]:
        """As `as_dict`, for output: a missing or disputed size is None."""
        row: dict[str, object] = {**self._row}
        if not self.has_all_sizes:
            row |= {name: None for name in SIZES if isinstance(size := row[name], float) and isnan(size)}
        return row

    if not TYPE_CHECKING:  # or a checker would pass every misspelt field

        def __getattr__(self, name):
            raise AttributeError(name) if name.startswith("_") else no_attribute(self, name)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Bearing) and self._row == other._row

    def __hash__(self) -> int:
        return hash(self.designation)

    def __repr__(self) -> str:
        return f"<Bearing {self.designation}: {self.family}, {sizes_of(self._row)}>"

    def _repr_html_(self) -> str:
        about, borrowed = fields("bearings"), (self._row["secondary_fields"] or "").split()
        rows = [
            (about[name].label, figure_message(value, about[name].unit), "" if name in borrowed else self.source)
            for name in _SHOWN
            if (value := self.as_shown().get(name)) is not None
        ]
        rows += [fact for rating in self.ratings for fact in rating.facts()]
        rows += [(about["note"].label, "", note) for note in self.notes]
        rows += [(about["suspect"].label, "", warning) for warning in self.warnings]
        return facts_html(joined(": ", (self.designation, FAMILIES[self.family].name)), rows)


def _equivalents(row: BearingRow) -> tuple[Equivalent, ...]:
    """That of the `iso` column comes first."""
    if is_makers(row):
        return ()
    listed = {
        one["iso"]: Equivalent(one["iso"], one["difference"] is None, citation(one["source"], one["page"]))
        for one in equivalent_rows(row["id"])
    }
    if not row["iso"]:
        return tuple(listed.values())
    is_own = is_users(row) and "iso" not in (row["secondary_fields"] or "").split()
    unlisted = Equivalent(row["iso"], True, citation(row["source"] if is_own else our_source("reference-list"), None))
    return (listed.pop(row["iso"], unlisted), *listed.values())


def marked_limits(reading: Reading) -> tuple[str | None, str | None]:
    """The accuracy class and the clearance group that its designation gives."""
    if reading.iso:
        return reading.iso.accuracy, reading.iso.clearance
    code = gost_reading(reading.asked) if "-" in reading.asked else None
    marked = {part.name: part.code for part in code.parts} if code else {}
    if not reading.iso_marks:
        return marked.get("accuracy"), marked.get("clearance")
    from kb.designations.iso import read_iso  # a plain lookup is spared the grammar

    in_iso = read_iso("6200", reading.iso_marks)
    return marked.get("accuracy", in_iso.accuracy), marked.get("clearance", in_iso.clearance)


def _contact_degrees(reading: Reading) -> float | None:
    if reading.iso and reading.row["family"] in ANGULAR_BALL:
        return reading.iso.contact_degrees
    return reading.row["contact_angle"]


def bearing_of(reading: Reading, rating_source: str | None = None) -> Bearing:
    """The bearing that a designation was read as, with the ratings and the limits of that very bearing."""
    row, name, is_ring, equivalents = reading.row, reading.name, reading.is_ring, _equivalents(reading.row)
    choice = choose_rating(reading, rating_source)
    used, (accuracy, clearance) = choice.used, marked_limits(reading)
    loads = plain_loads_of(row["id"]) if row["family"] == "spherical-plain" else ()
    errata = remarks_of_errata(reading, used)
    return Bearing(
        {
            **(without_disputed(row) if row["disputed"] else row),
            "designation": name,
            "asked": reading.asked or name,
            "is_inch": bool(row["inch_tolerances"] if is_ring else reading.maker and reading.maker["is_inch"]),
            "mates": mates_of(name) if is_ring else (),
            "housings": housings_of(reading),
            "system": reading.system,
            "written": reading.written,
            "accuracy": accuracy,
            "clearance": clearance,
            "contact_angle": _contact_degrees(reading),
            "suspect": bool(errata.warnings),
            "secondary": bool(row["secondary"]),
            "citation": citation(row["source"], row["page"]),
            "dynamic_rating": used.dynamic_newtons if used else None,
            "static_rating": used.static_newtons if used else None,
            "rating_source": used.source_id if used else None,
            "rating_citation": used.source if used else None,
            "ratings": choice.ratings,
            "why_unrated": choice.reason,
            "equivalents": equivalents,
            "plain_loads": loads,
            "notes": (
                *size_notes(row),
                *equivalent_notes(equivalents if reading.system == "gost" else ()),
                *rating_notes(choice),
                *maker_notes(reading),
                *plain_notes(loads),
                *errata.notes,
            ),
            "warnings": errata.warnings,
        }
    )


def assemble(row: BearingRow, suffix: str | None = None, rating_source: str | None = None, asked: str = "") -> Bearing:
    """The bearing of a catalogue row, in the version that `suffix` names."""
    if is_makers(row):
        return bearing_of(Reading("iso", row, maker=maker_row(row["designation"])), rating_source)
    return bearing_of(Reading("gost", row, suffix, asked), rating_source)
