"""The allowances on a gear's tooth thickness by DIN 3967, in metres."""

import re
from typing import NamedTuple

from kb.catalog.records import in_range, records, select
from kb.errors import InputError, quoted
from kb.language import msg
from kb.units.known import UNITS

SOURCE = "din-3967"
_MM, _MICRON = UNITS["mm"].factor, UNITS["um"].factor
# The standard writes 27cd, and programs cd27. A Russian keyboard gives а, с and е that look the same.
_ZONE = re.compile(r"(?:din ?3967[ :,-]*)?(?:(\d{2})[ /-]?([a-z]{1,2})|([a-z]{1,2})[ /-]?(\d{2}))", re.ASCII)
_LOOK_ALIKES = str.maketrans("асе", "ace")


class ThicknessZone(NamedTuple):
    """`name` is as the standard writes it. The lower allowance is the upper one less the tolerance."""

    name: str
    upper_allowance: float
    tolerance: float


def _series_of(text: str, field: str) -> tuple[int, str]:
    numbers = sorted({row["series"] for row in records("thickness_tolerances").values()})
    letters = sorted({row["series"] for row in records("thickness_allowances").values()})
    if found := _ZONE.fullmatch(" ".join(text.lower().translate(_LOOK_ALIKES).split())):
        number, letter = int(found[1] or found[4]), found[2] or found[3]
        if number in numbers and letter in letters:
            return number, letter
    cause = msg(
        "{text} is not a tolerance zone of DIN 3967; give a tolerance series of {first} to {last} and an allowance "
        "series ({letters}), as in 27cd",
        text=quoted(text),
        first=numbers[0],
        last=numbers[-1],
        letters=", ".join(letters),
    )
    raise InputError(cause, field)


def thickness_zone(text: str, pitch_diameter: float, field: str = "thickness_zone") -> ThicknessZone:
    """The zone that a drawing names, for a gear of this pitch diameter.

    >>> zone = thickness_zone("cd27", 0.1)
    >>> zone.name, round(zone.upper_allowance * 1e6), round(zone.tolerance * 1e6)
    ('27cd', -70, 100)
    """
    number, letter = _series_of(text, field)
    # Rounded, so that 25 teeth of 5 mm are 125 mm and not just over.
    size = round(pitch_diameter / _MM, 6)
    upper = in_range(select("thickness_allowances", series=letter), size)
    tolerance = in_range(select("thickness_tolerances", series=number), size)
    if upper is None or tolerance is None:
        cause = msg(
            "the tables of DIN 3967 end at a pitch diameter of {limit:g} mm, and this gear's is {size:g} mm",
            limit=max(row["up_to"] for row in records("thickness_allowances").values()),
            size=size,
        )
        raise InputError(cause, field)
    return ThicknessZone(f"{number}{letter}", upper["upper_allowance"] * _MICRON, tolerance["tolerance"] * _MICRON)
