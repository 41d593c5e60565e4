"""Sizes as people type them: 40x80x18, or 1-3/8" x 2-9/16" x 0.71"."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import Literal, NamedTuple, get_args

from kb.errors import InputError, quoted
from kb.language import msg

MM_PER_INCH = 25.4
_FRACTION = r"(?:[0-9]{1,2}[ .-])?[0-9]{1,2}/(?:2|4|8|16|32|64)(?![0-9])"
INCH_FIGURE = rf"(?:{_FRACTION}|[0-9]{{1,2}}(?:[.,][0-9]{{1,5}})?|\.[0-9]{{1,5}})"
INCH_UNIT = r'"|inch(?:es)?|in(?![a-wyz]| (?:st|box|pack|the|a\b))\.?|дюйм[аов]{0,2}'
_ANY_FIGURE = rf"{_FRACTION}|[0-9]{{1,4}}(?:[.,][0-9]{{1,5}})?|\.[0-9]{{1,5}}"
_FRACTION_SIGNS = str.maketrans(
    {"¼": " 1⁄4", "½": " 1⁄2", "¾": " 3⁄4", "⅛": " 1⁄8", "⅜": " 3⁄8", "⅝": " 5⁄8", "⅞": " 7⁄8"}
)
_METRIC = ("mm", "мм")
_UNIT = f"mm|мм|{INCH_UNIT}"
_PIECE = rf"(?:{_ANY_FIGURE})(?: ?(?:{_UNIT}))?"
# 20 or more, with no unit and no fraction.
_METRIC_SIZE = r"(?:[2-9]\d|\d{3,})(?![\d/ -])"
_UNKNOWN = ("", "?", "_", "-", "–", "—")


class Size(NamedTuple):
    """In mm. One of the three may be missing."""

    bore: float | None
    outer_diameter: float | None
    width: float | None


# A plain diameter is either of the two.
Dimension = Literal["bore", "outer_diameter", "width", "diameter"]
DIMENSIONS: tuple[Dimension, ...] = ("bore", "outer_diameter", "width")


class Length(NamedTuple):
    """`of` is the size that it is said to be, and `unit` that in which it is written. With none, `mm` is its figure."""

    mm: float
    of: Dimension | None = None
    unit: Literal["mm", "in"] | None = None

    def as_inches(self) -> "Length":
        """Its figure, which had no unit, taken for inches."""
        return Length(round(self.mm * MM_PER_INCH, 6), self.of, "in")


def sizes_among(lengths: Sequence[Length]) -> list[Size]:
    """Those that are named, put together. There is more than one only if the same size is given twice.

    >>> sizes_among([Length(52, "diameter"), Length(25, "diameter"), Length(15)])
    [Size(bore=25, outer_diameter=52, width=None)]
    """
    bores, outers, widths, either = (
        list(dict.fromkeys(each.mm for each in lengths if each.of == name)) for name in get_args(Dimension)
    )
    if len(either) == 2:
        bores, outers = [*bores, min(either)], [*outers, max(either)]
    elif len(either) == 1 and bool(bores) != bool(outers) and either[0] not in bores + outers:
        bores, outers = bores or either, outers or either
    return [Size(*each) for each in zip_longest(bores, outers, widths)]


class TypedSize(NamedTuple):
    """What a text may mean: 80x18 is a width with either diameter. `within` is a tolerance typed after ±."""

    readings: tuple[Size, ...]
    within: float | None


def is_whole_sixteenths(millimetres: float) -> bool:
    """Whether it is an inch size, as 25.4 is. That is within a caliper's reach of 25, yet is another bearing's bore."""
    sixteenths = 16 * millimetres / MM_PER_INCH
    return abs(sixteenths - round(sixteenths)) < 0.002


def read_decimal(text: str) -> float:
    """With a point or a comma."""
    return float(text.replace(",", "."))


def _readings(values: list[float | None]) -> tuple[Size, ...]:
    first, second, *rest = values
    if first and second and first > second:
        # No bore exceeds its outer diameter, so either those two are swapped or the second is the width.
        return (Size(second, first, *rest),) if rest else (Size(first, None, second), Size(None, first, second))
    return (Size(first, second, rest[0] if rest else None),)


def with_plain_inches(text: str) -> str:
    """A text with one sign for the inch, and its fractions spelt out.

    >>> with_plain_inches("1⅜″")
    '1 3/8"'
    """
    if text.isascii():
        return text.replace("''", '"')
    spelt = text.translate(_FRACTION_SIGNS)
    return re.sub("[″”]|′′|''|’’", '"', spelt.replace("⁄", "/")).replace("  ", " ")


def _figure(text: str) -> float:
    """A decimal, a fraction, or a whole number and a fraction."""
    *whole, last = re.split("[ .-](?=\\d+/)", text)
    above, _, below = last.partition("/")
    return sum(map(read_decimal, whole)) + read_decimal(above) / int(below or 1)


def inches_in_mm(text: str) -> float:
    """A figure in inches, in mm.

    >>> inches_in_mm("1-3/8")
    34.925
    """
    return round(MM_PER_INCH * _figure(text), 6)


def _pieces(text: str) -> list[re.Match[str]] | None:
    """Each size with its unit. Spaces part them only where no x does, so that 1 3/8 stays whole."""
    parted = re.split(r" ?[xх×*] ?", text)
    parted = [piece for each in parted for piece in re.findall(rf"(?:{_PIECE})(?= |$)|\S+", each, re.ASCII) or [""]]
    pieces = [re.fullmatch(rf"(?P<figure>{_ANY_FIGURE}|[?_–—-]?) ?(?P<unit>{_UNIT})?", each) for each in parted]
    return [each for each in pieces if each] if all(pieces) and len(pieces) in (2, 3) else None


def _in_mm(pieces: list[re.Match[str]]) -> list[float | None]:
    """A size with no unit has that of the others. Where those differ, only a fraction is in inches."""
    units = {piece["unit"] in _METRIC for piece in pieces if piece["unit"]}
    are_inches = units == {False} or (not units and any("/" in piece["figure"] for piece in pieces))
    # In 1" x 52 x 15 only the bore is in inches, as no bearing is that flat and wide.
    are_inches = are_inches and (
        bool(pieces[-1]["unit"]) or not any(re.match(_METRIC_SIZE, each["figure"]) for each in pieces)
    )

    def size(figure: str, unit: str | None) -> float | None:
        if figure in _UNKNOWN:
            return None
        is_inch = unit not in _METRIC if unit else are_inches or "/" in figure
        return inches_in_mm(figure) if is_inch else _figure(figure)

    return [size(piece["figure"], piece["unit"]) for piece in pieces]


def typed_size(text: str) -> TypedSize | None:
    """The sizes that the whole of a text gives, or None if it is something else.

    >>> typed_size("40 х 80 х 19,75 мм").readings, typed_size("?*80*18").readings[0].bore
    ((Size(bore=40.0, outer_diameter=80.0, width=19.75),), None)
    >>> typed_size('1-3/8" x 2-9/16" x 0.71"').readings
    (Size(bore=34.925, outer_diameter=65.0875, width=18.034),)
    """
    plain = " ".join(with_plain_inches(text[:200]).lower().split())
    plain = re.sub(r"^(?:подш\w*\.?|bearing)\s*|[ø⌀]", "", plain)
    plain, *tolerance = re.split(r" ?(?:±|\+/?-) ?", plain, maxsplit=1)
    within = re.fullmatch(rf"({_ANY_FIGURE}) ?({_UNIT})?", tolerance[0]) if tolerance else None
    if (tolerance and not within) or (pieces := _pieces(plain.strip())) is None:
        return None
    values = _in_mm(pieces)
    if 0 in values or len(values) - values.count(None) < 2:
        return None
    if within is None:
        return TypedSize(_readings(values), None)
    unit = within[2] or pieces[-1]["unit"] or ("in" if any("/" in piece["figure"] for piece in pieces) else "mm")
    return TypedSize(_readings(values), _figure(within[1]) if unit in _METRIC else inches_in_mm(within[1]))


def read_size(text: str) -> TypedSize:
    if not isinstance(text, str) or (size := typed_size(text)) is None:
        cause = msg(
            "{text} is not a size; give the bore, outer diameter and width, as 40x80x18 in mm or 1-3/8x2-9/16x0.71in, "
            "with ? for one unknown",
            text=quoted(text),
        )
        raise InputError(cause, "size")
    return size
