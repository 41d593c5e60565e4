"""Hardness as people write it, and its conversion between the scales of steel."""

import re
from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from kb.calc.declare import Symbol, stated
from kb.calc.declare.keys import NO_PART
from kb.calc.declare.symbols import Notated
from kb.catalog.records import select
from kb.designations.spelling import in_latin
from kb.errors import InputError, quoted
from kb.language import msg
from kb.store.connection import remembered
from kb.units import kinds as k
from kb.units.quantities import Number

Scale = Literal["HV", "HB", "HRC"]
SCALES: dict[str, Scale] = {"HV": "HV", "HB": "HB", "HBW": "HB", "HRC": "HRC"}

_NUMBER = r"\d{1,4}(?:[.,]\d{1,2})?"
_FIGURES = rf"(?:(?:≥|>=)\s*)?(?P<first>{_NUMBER})(?:\s*(?:[-–—…÷]|\.{{2,3}})\s*(?P<last>{_NUMBER}))?"
# A test load may follow HV, as in 700 HV10.
_SPELLINGS = (
    rf"{_FIGURES}\s*(?P<scale>HRC|HBW?|HV)(?:(?<=HV)\s*(?:1|2|3|5|10|20|30|50|100))?",
    rf"(?P<scale>HRC|HBW?|HV)\s*[=:]?\s*{_FIGURES}",
)
VICKERS = Symbol("HV", k.NUMBER, msg("Vickers hardness"))
BRINELL = Symbol("HB", k.NUMBER, msg("Brinell hardness"))
ROCKWELL = Symbol("HRC", k.NUMBER, msg("Rockwell hardness"))


class Hardness(NamedTuple):
    value: float
    scale: Scale

    def __str__(self) -> str:
        return f"{self.value:g} {self.scale}"


def read_hardness(text: str, field: str = "hardness") -> Hardness | None:
    """None if the text names no scale. Of a range, such as `56…63 HRC`, it is the lower end.

    >>> read_hardness("HB 255-302")
    Hardness(value=255.0, scale='HB')
    """
    spelt = in_latin(text.strip().upper())
    for spelling in _SPELLINGS:
        if found := re.fullmatch(spelling, spelt):
            first, last = (float((found[end] or found["first"]).replace(",", ".")) for end in ("first", "last"))
            if 0 < first <= last:
                return Hardness(first, SCALES[found["scale"]])
    if re.search(r"H[RBVS]", spelt):
        cause = msg(
            "{text} is not a hardness in HRC, HB or HV; write it as 58 HRC, HB 200 or 700 HV", text=quoted(text)
        )
        raise InputError(cause, field)
    return None


def hardness_notation(text: str, field: str) -> Notated | None:
    """A hardness stays as it was typed, since the material says which scale is needed."""
    is_written = text.strip() in (NO_PART, "–", "—") or read_hardness(text, field)
    return Notated(np.nan, {}, stays_text=True) if is_written else None


@remembered
def _columns(given: Scale, wanted: Scale) -> tuple[list[float], list[float]]:
    rows = sorted(select("hardness_conversions"), key=lambda row: row["vickers"])
    lines = [{"HV": row["vickers"], "HB": row["brinell"], "HRC": row["rockwell"]} for row in rows]
    pairs = [(known, found) for line in lines if (known := line[given]) and (found := line[wanted])]
    return [known for known, _ in pairs], [found for _, found in pairs]


def interpolate_hardness(hardness: Hardness, wanted: Scale) -> float:
    """NaN outside the table."""
    return float(np.interp(hardness.value, *_columns(hardness.scale, wanted), left=np.nan, right=np.nan))


@stated("hardness-conversion", VICKERS, "HV = f(HRC)")
def _vickers_of_rockwell(rockwell: Number) -> Number:
    return interpolate_hardness(Hardness(float(rockwell), "HRC"), "HV")


@stated("hardness-conversion", VICKERS, "HV = f(HB)")
def _vickers_of_brinell(brinell: Number) -> Number:
    return interpolate_hardness(Hardness(float(brinell), "HB"), "HV")


@stated("hardness-conversion", BRINELL, "HB = f(HRC)")
def _brinell_of_rockwell(rockwell: Number) -> Number:
    return interpolate_hardness(Hardness(float(rockwell), "HRC"), "HB")


@stated("hardness-conversion", BRINELL, "HB = f(HV)")
def _brinell_of_vickers(vickers: Number) -> Number:
    return interpolate_hardness(Hardness(float(vickers), "HV"), "HB")


_CONVERSIONS: dict[tuple[Scale, Scale], Callable[[Number], Number]] = {
    ("HRC", "HV"): _vickers_of_rockwell,
    ("HB", "HV"): _vickers_of_brinell,
    ("HRC", "HB"): _brinell_of_rockwell,
    ("HV", "HB"): _brinell_of_vickers,
}


def convert_hardness(hardness: Hardness, wanted: Scale, field: str = "hardness") -> Number:
    """In HV or HB, linearly between the table's rows. Outside the table it is refused."""
    if hardness.scale == wanted:
        return hardness.value
    least, *_, most = _columns(hardness.scale, wanted)[0]
    if not least <= hardness.value <= most:
        cause = msg(
            "{hardness} is outside the conversion table, which gives {wanted} for {least:g} to {most:g} {scale}",
            hardness=str(hardness),
            wanted=wanted,
            least=least,
            most=most,
            scale=hardness.scale,
        )
        raise InputError(cause, field)
    return _CONVERSIONS[hardness.scale, wanted](hardness.value)


def is_within(hardness: Hardness, least: float, most: float, scale: Scale) -> bool:
    """Whether it is in a range of another scale. Drawings state whole HRC, so 660 HV, or 58.3 HRC, admits 58 HRC."""
    value = hardness.value if hardness.scale == scale else interpolate_hardness(hardness, scale)
    if hardness.scale != "HRC" or least <= value <= most:
        return least <= value <= most
    low, high = (interpolate_hardness(Hardness(end, scale), "HRC") for end in (least, most))
    return bool(np.round(low) <= hardness.value <= low or high <= hardness.value <= np.round(high))
