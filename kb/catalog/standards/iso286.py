"""The limits of any class of ISO 286, for sizes to 500 mm."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal, NamedTuple

from kb.catalog.citations import citation, our_source
from kb.catalog.records import quantity, select
from kb.errors import InputError, NotFoundError, quoted
from kb.language import Message, msg
from kb.store.connection import query, remembered

if TYPE_CHECKING:
    from kb.store.rows import FundamentalDeviationRow
    from kb.units.quantities import Quantity

Feature = Literal["hole", "shaft"]
LARGEST_MM = 500
GRADES = range(1, 19)
LETTERS = (
    *("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "js", "j"),
    *("k", "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc"),
)
_GRADE_NAMES = frozenset(map(str, GRADES))


def _tidy(value: float) -> float:
    """Without the noise of binary arithmetic, or a minus before zero."""
    return round(value, 7) + 0.0


class Zone(NamedTuple):
    """The tolerance zone of a hole or a shaft. `name` is its class, as "H7" or "k6", or empty if it has none."""

    name: str
    size_mm: float
    upper_um: float
    lower_um: float

    @property
    def least_mm(self) -> float:
        return _tidy(self.size_mm + self.lower_um / 1000)

    @property
    def most_mm(self) -> float:
        return _tidy(self.size_mm + self.upper_um / 1000)

    @property
    def upper(self) -> Quantity:
        return quantity(self.upper_um, "um")

    @property
    def lower(self) -> Quantity:
        return quantity(self.lower_um, "um")

    @property
    def least(self) -> Quantity:
        return quantity(self.least_mm, "mm")

    @property
    def most(self) -> Quantity:
        return quantity(self.most_mm, "mm")

    def excess_um(self, measured_mm: float) -> float:
        """How far a size is above the zone, or below it if negative; 0 within it, the limits included."""
        deviation = _tidy((measured_mm - self.size_mm) * 1000)
        return _tidy(deviation - min(max(deviation, self.lower_um), self.upper_um))


def check_size(size_mm: float, field: str | None = None) -> None:
    if not 0 < size_mm <= LARGEST_MM:
        cause = msg(
            "the tables of ISO 286 here cover sizes over 0 and up to {largest} mm, not {size:.10g} mm",
            largest=LARGEST_MM,
            size=float(size_mm),
        )
        raise InputError(cause, field)


@remembered
def _range_tops(dataset: str) -> list[float]:
    return sorted(float(str(row["up_to"])) for row in query(f"select distinct up_to from {dataset}"))


def _range_top(dataset: str, size_mm: float) -> float:
    """Each table is read one range of sizes at a time, which is all that a lookup needs."""
    return next(top for top in _range_tops(dataset) if size_mm <= top)


@remembered
def _tolerances(top: float) -> dict[int, float]:
    return {row["grade"]: row["tolerance"] for row in select("standard_tolerances", up_to=top)}


@remembered
def _corrections(top: float) -> dict[int, float]:
    return {row["grade"]: row["correction"] for row in select("hole_corrections", up_to=top)}


@remembered
def _deviations(top: float) -> dict[tuple[str, int], FundamentalDeviationRow]:
    rows = select("fundamental_deviations", up_to=top)
    return {(row["letter"], grade): row for row in rows for grade in range(row["first_grade"], row["last_grade"] + 1)}


def standard_tolerance(size_mm: float, grade: int) -> float:
    """The tolerance IT of a grade, in µm.

    >>> standard_tolerance(50, 7)
    25.0
    """
    check_size(size_mm)
    if grade not in GRADES:
        raise NotFoundError(msg("there is no grade {grade} here; the grades are IT1 to IT18", grade=grade))
    return _tolerances(_range_top("standard_tolerances", size_mm))[grade]


def _not_held(letter: str, grade: int, size_mm: float) -> NotFoundError:
    if letter.isupper() and letter >= "K" and grade < 3:
        return NotFoundError(msg("holes K to ZC begin at grade 3, so there is no {name}", name=f"{letter}{grade}"))
    rows = select("fundamental_deviations", letter=letter if letter in ("J", "K") else letter.lower())
    if ranges := [row for row in rows if row["first_grade"] <= grade <= row["last_grade"]]:
        cause = msg(
            "class {name} is tabulated only for sizes over {over:g} and up to {up_to:g} mm, not for {size:g} mm",
            name=f"{letter}{grade}",
            over=ranges[0]["over"],
            up_to=ranges[-1]["up_to"],
            size=float(size_mm),
        )
    else:
        cause = msg(
            "{letter} has only the grades {first} to {last}; the symmetric class is {symmetric}",
            letter=letter,
            first=rows[0]["first_grade"],
            last=rows[-1]["last_grade"],
            symmetric=f"{'JS' if letter.isupper() else 'js'}{grade}",
        )
    return NotFoundError(cause)


def _fundamental(letter: str, grade: int, size_mm: float) -> tuple[str, float] | None:
    """Which deviation the letter fixes, and its value. A hole that is not listed mirrors the shaft of its letter."""
    listed = _deviations(_range_top("fundamental_deviations", size_mm))
    if row := listed.get((letter, grade)):
        return row["bound"], row["deviation"]
    is_mirrored = letter.isupper() and letter != "J" and not (letter == "K" and grade > 8)
    # Every hole K mirrors k4 to k7.
    shaft = listed.get((letter.lower(), 7 if letter == "K" else grade)) if is_mirrored else None
    if shaft is None:
        return None
    if shaft["bound"] == "upper":
        return "lower", -shaft["deviation"]
    if grade > (8 if letter in ("K", "M", "N") else 7):
        return "upper", -shaft["deviation"]
    # Δ makes a fit on a basic shaft, as P7/h6, equal to its twin in a basic hole, H7/p6.
    correction = _corrections(_range_top("hole_corrections", size_mm)).get(grade)
    return None if correction is None else ("upper", correction - shaft["deviation"])


def _is_too_small(size_mm: float, letter: str, grade: int) -> bool:
    return size_mm <= 1 and (grade >= 14 or letter.lower() in ("a", "b") or (letter == "N" and grade > 8))


def _tabled_zone(size_mm: float, letter: str, grade: int, tolerance: float) -> Zone | None:
    fixed = ("upper", tolerance / 2) if letter.lower() == "js" else _fundamental(letter, grade, size_mm)
    if fixed is None:
        return None
    bound, deviation = fixed
    upper = deviation if bound == "upper" else deviation + tolerance
    return Zone(f"{letter}{grade}", float(size_mm), _tidy(upper), _tidy(upper - tolerance))


def letter_and_grade(name: str) -> tuple[str, int]:
    letter = name.rstrip("0123456789")
    grade = name.removeprefix(letter)
    if not grade or letter.lower() not in LETTERS or not (letter.islower() or letter.isupper()):
        cause = msg(
            "{name} is not a tolerance class of ISO 286; write a letter and a grade, as H7 for a hole or k6 for a "
            "shaft",
            name=quoted(name),
        )
        raise NotFoundError(cause)
    if grade not in _GRADE_NAMES:
        raise NotFoundError(msg("there is no grade {grade} here; the grades are IT1 to IT18", grade=grade))
    return letter, int(grade)


def limits(size_mm: float, name: str) -> Zone:
    """The zone of a class at a nominal size. A capital is a hole or a slot; a small letter, a shaft or a key.

    A size or a class that the tables lack raises InputError.

    >>> limits(50, "k6")
    Zone(name='k6', size_mm=50.0, upper_um=18.0, lower_um=2.0)
    """
    letter, grade = letter_and_grade(name)
    zone = _tabled_zone(size_mm, letter, grade, standard_tolerance(size_mm, grade))
    if zone is None:
        raise _not_held(letter, grade, size_mm)
    if _is_too_small(size_mm, letter, grade):
        raise NotFoundError(msg("class {name} is not used for sizes of 1 mm or less", name=name))
    if zone.least_mm <= 0:
        raise NotFoundError(
            msg(
                "the deviation of class {name} is larger than the size itself, {size:g} mm",
                name=name,
                size=zone.size_mm,
            )
        )
    return zone


def all_zones(size_mm: float, feature: Feature) -> Iterator[Zone]:
    """Every class that a hole or a shaft of this size has, the finest grade first."""
    for grade in GRADES:
        tolerance = standard_tolerance(size_mm, grade)
        for letter in map(str.upper, LETTERS) if feature == "hole" else LETTERS:
            zone = _tabled_zone(size_mm, letter, grade, tolerance)
            if zone and zone.lower_um > -1000 * size_mm and not _is_too_small(size_mm, letter, grade):
                yield zone


def sources() -> list[Message]:
    """Those of the deviations and of the tolerances."""
    return [citation(our_source(name), None) for name in ("gb-1800", "nsk-e1102")]


def is_weakly_sourced(zone: Zone) -> bool:
    """Whether the letter of a class rests on transcriptions that no printed table bears out."""
    letter, grade = letter_and_grade(zone.name)
    row = _deviations(_range_top("fundamental_deviations", zone.size_mm)).get((letter.lower(), grade))
    return row is not None and row["evidence"] == "weak"


def clearances_um(hole: Zone, shaft: Zone) -> tuple[float, float]:
    """The least and the greatest clearance. A negative one is an interference."""
    return _tidy(hole.lower_um - shaft.upper_um), _tidy(hole.upper_um - shaft.lower_um)
