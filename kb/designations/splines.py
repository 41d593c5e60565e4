"""The designations of splined joints, as drawings and people write them."""

import re
import unicodedata
from typing import Literal, NamedTuple

from kb.designations.sizes import INCH_FIGURE, INCH_UNIT, inches_in_mm, read_decimal, with_plain_inches
from kb.errors import InputError, quoted
from kb.language import msg

SizeLetter = Literal["d", "D", "b"]
SIZE_LETTERS: tuple[SizeLetter, ...] = ("d", "D", "b")
_LONGEST = 200
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | {"\\": "/", "⁄": "/"})
# Cyrillic letters that are typed for the Latin ones by their look or sound.
_LATIN = str.maketrans("хХ×*✕·НаАеЕкКдДвВбБьС", "xxxxxxHaAeEkKdDbBbBbC")
_WORDS = (
    r"(?i)(?:по |to )?(?:ГОСТ|GOST) ?(?P<standard>\d+)(?: ?- ?\d+)?\*?"
    r"|\b(?:шл[иі]ц[а-я]*|соединение|вал|втулка|отв(?:ерстие)?|прямобочн[а-я]+|эв(?:ольвентн[а-я]+)?"
    r"|splines?|splined|joint|shaft|hub|straight(?:-sided)?|involute|mm|мм)(?![^\W\d])[.:]?|[Ø⌀()]"
)
# As the standard writes it, which spares a lookup the patterns of all the other ways.
_GOST_1139_ALONE = r"(?!.*[mM]{2})[dDb]-[0-9a-hkmnpxA-HJKMNP/]+"
_NUMBER = r"\d{1,3}(?:[.,]\d{1,2})?"
_CLASS = r"(?:[a-wA-W]{1,2}\d{1,2})"
_SIZE = re.compile(rf"({_NUMBER}) ?(?:({_CLASS})(?:[ /]{{0,3}}({_CLASS}))?)?")
_INVOLUTE_FIT = r"\d{1,2}[a-wA-W](?: ?/ ?\d{1,2}[a-wA-W])?|[a-wA-W]{1,2}\d{1,2}(?: ?/ ?\w{2,4})?"
_INCH_SHAFT = (
    rf"(?i)(?P<size>{INCH_FIGURE}) ?(?P<unit>{INCH_UNIT})?(?:[ ,x-]+(?:z ?=? ?)?|z)(?P<teeth>\d{{1,2}})(?: ?[tz])?"
)
_PTO_WORDS = r"(?i)PTO|ВОМ"


class WrittenSize(NamedTuple):
    size: float
    hub_class: str | None = None
    shaft_class: str | None = None


class StraightDesignation(NamedTuple):
    """Of GOST 1139. The width may be left out."""

    centring: SizeLetter | None
    teeth: int
    sizes: dict[SizeLetter, WrittenSize]


class InvoluteDesignation(NamedTuple):
    """Of GOST 6033."""

    diameter: float
    module: float
    teeth: int | None
    has_fit: bool


class SaeDesignation(NamedTuple):
    """`diameter` is text, as "1 1/4 in"."""

    teeth: int
    fit: str | None
    diameter: str


class PtoDesignation(NamedTuple):
    """`number` is the type of ISO 500."""

    number: int | None


class InchDesignation(NamedTuple):
    """A diameter in inches and a count, as shops name a power take-off: 1 3/8" Z6."""

    diameter_mm: float
    teeth: int
    is_pto: bool


Designation = StraightDesignation | InvoluteDesignation | SaeDesignation | PtoDesignation | InchDesignation


def _written_size(found: re.Match[str]) -> WrittenSize:
    """Of two classes the hub's is first, whatever their case. One alone is a hub's if it is in capitals."""
    size, first, second = read_decimal(found[1]), found[2], found[3]
    if second:
        return WrittenSize(size, first.upper(), second.lower())
    return WrittenSize(size, first.upper()) if first and first[0].isupper() else WrittenSize(size, None, first)


def _straight(plain: str) -> StraightDesignation | None:
    found = re.fullmatch(r"(?:([dDbB]) ?-? ?)?(?:[zZ] ?=? ?)?(\d{1,2}) ?x ?(.+)", plain)
    parts = [_SIZE.fullmatch(part.strip()) for part in found[3].split("x")] if found else []
    sizes = [_written_size(part) for part in parts if part]
    if not found or len(sizes) != len(parts) or len(sizes) not in (2, 3):
        return None
    centring = next((letter for letter in SIZE_LETTERS if letter == (found[1] or "").replace("B", "b")), None)
    return StraightDesignation(centring, int(found[2]), dict(zip(SIZE_LETTERS, sizes, strict=False)))


def _involute(plain: str) -> InvoluteDesignation | None:
    parts = [part.strip() for part in plain.removeprefix("i").split("x")]
    numbers = [part for part in parts if not re.fullmatch(_INVOLUTE_FIT, part)]
    if not re.fullmatch(rf"{_NUMBER}x{_NUMBER}(?:x\d{{1,3}})?", "x".join(numbers)):
        return None
    diameter, module = map(read_decimal, numbers[:2])
    teeth = int(numbers[2]) if numbers[2:] else None
    # Of GOST 1139's z × d × D, the second number is always the greater of the first two.
    return InvoluteDesignation(diameter, module, teeth, numbers != parts) if module < diameter else None


def _sae(plain: str) -> SaeDesignation | None:
    found = re.fullmatch(r"(?i)(.*?)SAE ?(?:J ?499 )?(\d{1,2}) ?-?([ABC])?\b[ ,x-]*(.*)", plain)
    if not found or not (diameter := (found[1] + found[4]).strip(" ,-")):
        return None
    return SaeDesignation(int(found[2]), found[3] and found[3].upper(), diameter)


def _inch_shaft(tidy: str) -> InchDesignation | None:
    bare = re.sub(_WORDS, " ", re.sub(_PTO_WORDS, " ", tidy)).translate(_LATIN)
    found = re.fullmatch(_INCH_SHAFT, " ".join(bare.split()).strip(" ,-"))
    if not found or not (found["unit"] or "/" in found["size"]):
        return None
    return InchDesignation(inches_in_mm(found["size"]), int(found["teeth"]), bool(re.search(_PTO_WORDS, tidy)))


def read_spline(text: str) -> Designation:
    """One of GOST 1139 or GOST 6033, an SAE spline, or a power take-off.

    >>> read_spline("Шлицы d–8х36Н7/f7х40х7 ГОСТ 1139-80").sizes["d"]
    WrittenSize(size=36.0, hub_class='H7', shaft_class='f7')
    """
    if not isinstance(text, str):
        raise InputError(msg("must be text"), "designation")
    tidy = " ".join(unicodedata.normalize("NFKC", with_plain_inches(text[:_LONGEST])).translate(_DASHES).split())
    if re.fullmatch(_GOST_1139_ALONE, tidy) and (straight := _straight(tidy)):
        return straight
    if pto := re.fullmatch(r"(?i)(?:(?:PTO|ВОМ|ISO ?500) ?)+(?:(?:type|тип) ?)?(\d)?", tidy):
        return PtoDesignation(int(pto[1]) if pto[1] else None)
    if in_inches := _sae(tidy) or _inch_shaft(tidy):
        return in_inches
    plain = " ".join(re.sub(_WORDS, " ", tidy).translate(_LATIN).replace("X", "x").split()).strip(" .,;")
    standards = {found["standard"] for found in re.finditer(_WORDS, tidy) if found["standard"]}
    involute = _involute(plain) if standards <= {"6033"} else None
    if found := involute or (_straight(plain) if standards <= {"1139"} else None):
        return found
    cause = msg(
        "{text} cannot be read as a spline designation; write it as d-8x36H7/f7x40H12/a11x7D9/f8 or 8x36x40 (GOST "
        "1139), 50x2 (GOST 6033), SAE 6B 1.25 in, or PTO type 1",
        text=quoted(text),
    )
    raise InputError(cause)
