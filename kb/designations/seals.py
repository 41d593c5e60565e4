"""The designation of a lip seal, as GOST 8752 writes it and as the shops do."""

import re
import unicodedata
from itertools import dropwhile, takewhile
from typing import Literal, NamedTuple

from kb.designations import words as vocabulary
from kb.designations.sizes import (
    INCH_FIGURE,
    INCH_UNIT,
    MM_PER_INCH,
    inches_in_mm,
    read_decimal,
    typed_size,
    with_plain_inches,
)

_LONGEST = 300
_PLAIN = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("Х×*✕", "X") | {"Ё": "Е", "Ø": " ", "⌀": " "})
_MOST_INCHES = 20
_NUMBER = r"\d{1,3}(?:[.,]\d{1,4})?(?![.,]?\d)"
_UNIT = "(?: ?(?:MM|ММ))?"
_BY = rf"{_UNIT} ?X ?"
_TYPE = r"(?<![\w.,/-])(?P<type>[12]|II?)(?:[.,-](?P<lip>[12]))?(?P<joint> ?- ?|\.? )"
_SIZES = (
    rf"(?<![\d/])(?<!\d[.,])(?P<bore>{_NUMBER}){_BY}(?P<outer>{_NUMBER})"
    rf"(?:{_BY}(?P<width>{_NUMBER})(?:(?:/|{_BY})(?P<overall>{_NUMBER}))?)?{_UNIT}"
)
# A figure after the dash that is followed by "pcs" is a quantity.
_TAIL = rf"(?: ?- ?(?P<last>{_NUMBER})(?![.,]\d| ?(?:ШТ|PC|РУБ))(?P<row>/4)?)?"
_DESIGNATION = re.compile(rf"(?:{_TYPE})?{_SIZES}{_TAIL}(?:-(?P<after>[12][.,][12]|[1-6])(?![\d.,]))?")
_INCH_SIZE = rf"({INCH_FIGURE})(?: ?({INCH_UNIT}))?"
_INCH_SIZES = rf"(?i)(?<![\w.,/-]){_INCH_SIZE} ?X ?{_INCH_SIZE}(?: ?X ?{_INCH_SIZE})?(?![\d/]|[.,]\d| ?(?:X|MM|ММ))"
_LOOSE_SIZES = rf"(?<![\w.,/-])({_NUMBER})([-/ ])({_NUMBER})\2({_NUMBER})(?![\w/-]| ШТ| PC)"
_STANDARD = re.compile(r"(?:ГОСТ|GOST) ?(\d{3,5})(?: ?- ?\d+)?")

_NOUNS = vocabulary.word_set(
    """МАНЖЕТА МАНЖЕТЫ МАНЖЕТ МАНЖ МАНЖЕТИ САЛЬНИК САЛЬНИКИ САЛЬН MANZHETA SALNIK OILSEAL SIMMERRING SIMERING
    WELLENDICHTRING RWDR WDR"""
)
# These also tell how a bearing is closed.
_VAGUE_NOUNS = vocabulary.word_set("SEAL SEALS УПЛОТНЕНИЕ УЩІЛЬНЕННЯ")
_OF_A_SHAFT = vocabulary.word_set("OIL SHAFT LIP ROTARY RADIAL GREASE ВАЛА МАНЖЕТНОЕ")
_TRADE_TYPES = vocabulary.word_set("TC SC TB SB TG TG4 BASL BABSL HMSA10 HMS5")
_OTHER_SEALS = (
    r"ГИДР|ПНЕВМ|ШЕВРОН|ВОРОТНИК|ПОРШН|ШТОК|ТОРЦЕВ|ГРЯЗЕС|НАБИВК|ТОРМОЗНОГО ЦИЛ|ЦИЛИНДРА"
    r"|\b(?:HYDRAULIC|PNEUMATIC|PISTON|ROD|WIPER|MECHANICAL|FACE|FELT|[OVU]-?RING|U-CUP|DRIVER|SEALED)\b"
)
_PARTS = vocabulary.OTHER_PARTS - _NOUNS - _VAGUE_NOUNS - vocabulary.LUBRICANTS - {"SPRING", "RING"}

Claim = Literal["plain", "vague", "none", "other"]


class WrittenSeal(NamedTuple):
    """Sizes are in mm. `kind` is 1 for one lip, or 2 with a dust lip; `lip` is 1 if machined, or 2 if moulded.

    `last` is the figure after the dash, which the standard gives to the rubber and the trade to the height.
    """

    bore: float
    outer_diameter: float
    width: float | None = None
    kind: int | None = None
    lip: int | None = None
    last: float | None = None
    is_row_4: bool = False


def _plain(text: str) -> str:
    spelt = unicodedata.normalize("NFKC", with_plain_inches(text[:_LONGEST]))
    plain = " ".join(spelt.upper().translate(_PLAIN).split())
    return re.sub(r"(?<=[А-Я]{3})\.?(?=\d)|(?<=\b[TS][CBG])(?=\d\d)|_", " ", plain)


def _in_millimetres(found: re.Match[str]) -> str:
    """Sizes are in inches if a unit or a fraction says so, or if the height is under 1. In 10x22x7/8 it is 7 or 8."""
    bore, outer, height = found[1], found[3], found[5]
    is_in_quotes = found.string.count('"', 0, found.start()) % 2
    has_unit = bool(found[2] or found[4] or found[6]) and not is_in_quotes
    is_thin = (
        height and inches_in_mm(height) < MM_PER_INCH and ("/" not in height or inches_in_mm(bore) < 4 * MM_PER_INCH)
    )
    if inches_in_mm(bore) >= _MOST_INCHES * MM_PER_INCH or not (has_unit or is_thin or "/" in bore + outer):
        return found[0]
    typed = typed_size(found[0] if has_unit else f"{found[0]} in")
    return "X".join(f"{size:.3f}" for size in typed.readings[0] if size) if typed else found[0]


def _figure(text: str | None) -> float | None:
    return read_decimal(text) if text else None


def _of_match(found: re.Match[str]) -> WrittenSeal:
    kind, lip, last, after = found["type"], found["lip"], found["last"], found["after"]
    if not lip and "-" not in (found["joint"] or ""):
        kind = None  # a count, or the number of the line
    # Shops also put the type last: 45х65х10-2.2.
    if last and re.fullmatch(r"[12][.,][12]", last):
        last, after = None, last
    if after and len(after) > 1:
        kind, lip, after = kind or after[0], lip or after[2], None
    width = found["width"]
    if after and not width:
        width, last = last, after
    bore, outer, height = (_figure(size) or 0 for size in (found["bore"], found["outer"], width))
    if height and bore > outer:  # some makers put the outside first
        bore, outer = outer, bore
    number = None if kind is None else int(kind) if kind.isdigit() else len(kind)
    return WrittenSeal(
        bore, outer, height or None, number, int(lip) if lip else None, _figure(last), bool(found["row"])
    )


def written_seals(text: str) -> list[WrittenSeal]:
    """The seals whose sizes a text gives. Sizes that are repeated, as in "2.2-45х65-1 (45х65х10)", are one seal's.

    >>> written_seals("Манжета 1.2-60×80-1/4 ГОСТ 8752-79")
    [WrittenSeal(bore=60.0, outer_diameter=80.0, width=None, kind=1, lip=2, last=1.0, is_row_4=True)]
    """
    plain = re.sub(_INCH_SIZES, _in_millimetres, _STANDARD.sub(";", _plain(text)))
    if not _DESIGNATION.search(plain):
        plain = re.sub(_LOOSE_SIZES, r"\1X\3X\4", plain)
    seals: dict[tuple[float, float], WrittenSeal] = {}
    for seal in map(_of_match, _DESIGNATION.finditer(plain)):
        first = seals.setdefault(seal[:2], seal)
        seals[seal[:2]] = first._replace(
            width=first.width or seal.width,
            kind=first.kind or seal.kind,
            lip=first.lip or seal.lip,
            last=first.last or seal.last,
            is_row_4=first.is_row_4 or seal.is_row_4,
        )
    return list(seals.values())


def _claim_of_noun(words: list[str], place: int) -> Claim:
    """An English name ends with the thing that it names, and a Russian one begins with it."""
    noun, earlier, following = words[place], words[:place], words[place + 1 : place + 2]
    is_english = noun.isascii()
    later = list(takewhile(lambda word: word not in vocabulary.PREPOSITIONS, words[place + 1 :]))
    if vocabulary.PREPOSITIONS.intersection(earlier) or _PARTS.intersection(following if is_english else earlier):
        return "other"
    # "Wheel bearing oil seal" is a seal; "bearing 6205, oil seal" and "rubber seal ball bearing" are not.
    apart = list(dropwhile(_OF_A_SHAFT.__contains__, reversed(earlier)))[1:] + later if is_english else earlier
    if vocabulary.BEARING_WORDS.intersection(apart):
        return "other"
    if noun in _NOUNS or _OF_A_SHAFT.intersection(earlier[-1:] + following):
        return "plain"
    # A number before it is rather a bearing's, as in "61806 rubber seal".
    return "other" if any(word.isdigit() and len(word) > 3 for word in earlier) else "vague"


def seal_claim(text: str) -> Claim:
    """How plainly a text names its item as a lip seal for a shaft. "other" if it names something else.

    >>> [seal_claim(text) for text in ("Сальник подшипника", "rubber seal", "45x65x10", "Крышка сальника")]
    ['plain', 'vague', 'none', 'other']
    """
    plain = _plain(text)
    standards, words = set(_STANDARD.findall(plain)), re.findall(r"[^\W\d]+|\d+", plain)
    if standards - {"8752"} or re.search(_OTHER_SEALS, plain):
        return "other"
    place = next((at for at, word in enumerate(words) if word in _NOUNS or word in _VAGUE_NOUNS), None)
    claim = "none" if place is None else _claim_of_noun(words, place)
    if claim == "none" and (vocabulary.BEARING_WORDS | _PARTS).intersection(words):
        return "other"
    if claim in ("plain", "other"):
        return claim
    typed = _DESIGNATION.search(plain)
    # With no other word, only the standard's whole form tells a type from the number of a line.
    has_type = typed and typed["lip"] and typed["joint"] == "-"
    if standards:
        return "plain"
    return (
        "vague" if has_type or _TRADE_TYPES.intersection(re.split(r"[ ,;()-]|(?<=\d)(?=[TS][CBG])", plain)) else claim
    )
