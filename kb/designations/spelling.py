"""One spelling for the many ways in which a designation is written."""

import re
from functools import lru_cache
from typing import Literal

from kb.errors import InputError, quoted
from kb.language import msg

System = Literal["gost", "iso"]

LATIN, CYRILLIC = "ABCEHKMOPTXY", "АВСЕНКМОРТХУ"
MAX_LENGTH = 80
# What the id of a bearing with no GOST number begins with.
MAKERS_ID = "iso:"
_DASHES = "‐‑–—−"
_TO_CYRILLIC = str.maketrans(f"{LATIN}.{_DASHES}", f"{CYRILLIC},{'-' * len(_DASHES)}")
_TO_LATIN = str.maketrans(CYRILLIC, LATIN, f"-{_DASHES}")
_TO_LATIN_LETTERS = str.maketrans(CYRILLIC, LATIN)
STANDARD = r"Г[ОO][СC][ТT]|GOST"
_WORDS_LETTERS = frozenset("ПГG")  # one is in each word that `_stripped` drops


def in_cyrillic(text: str) -> str:
    """Capitals, with the Latin look-alikes made Cyrillic."""
    return text.translate(_TO_CYRILLIC)


def in_latin(text: str) -> str:
    """Capitals, with the Cyrillic look-alikes made Latin."""
    return text if text.isascii() else text.translate(_TO_LATIN_LETTERS)


def _stripped(text: str) -> str:
    """In capitals, without spaces, the word "bearing" or the number of a standard."""
    if len(text) > MAX_LENGTH:
        raise InputError(msg("{text} is too long for a designation", text=quoted(text)), "designation")
    joined = "".join(text.upper().split())
    if _WORDS_LETTERS.isdisjoint(joined):  # most are, and need no pattern compiled
        return joined
    return re.sub(rf"^(?:ПОДШИПНИК|BEARING)№?|[,;(]?(?:{STANDARD}).*", "", joined)


def gost_key(text: str) -> str:
    """One spelling for all ways of writing a GOST designation.

    >>> gost_key(" 7316 a ГОСТ 27365-87")
    '7316А'
    """
    return text if text.isdigit() and len(text) <= MAX_LENGTH else _stripped(text).translate(_TO_CYRILLIC)


def iso_key(text: str) -> str:
    """One spelling for all ways of writing an ISO designation.

    >>> iso_key("6208-2Z"), iso_key("nu 208")
    ('6208ZZ', 'NU208')
    """
    # Radial clearance changes neither size nor rating, and the thin series go by two numbers.
    text = re.sub(r"(?i)/?[CС][2-5]\s*$", "", text)
    key = re.sub(r"^61([89]\d\d)(?!\d\d)", r"6\1", re.sub(r"RS[1HR]$", "RS", _stripped(text).translate(_TO_LATIN)))
    # The 2 of "2Z" can only be told from the number where something stands between them.
    return key[:-2] + "ZZ" if re.search(r"[\s-]2Z\s*$|\d{4}2Z\s*$", text.upper()) else key


def maker_key(text: str) -> str:
    """One spelling for a maker's number, whatever joins its parts.

    >>> maker_key("LM 48548-LM48510") == maker_key("LM48548/LM48510")
    True
    """
    return iso_key(text).replace("/", "")


@lru_cache(maxsize=4096)
def may_begin_with(pattern: str, first: str) -> bool:
    """Of a pattern that spells out its first characters. Compiling those that cannot match would slow a lookup.

    >>> [may_begin_with("TN9?|2?RS|[CD]3", first) for first in "TN2RD"]
    [True, False, True, True, True]
    """
    choices = (choice for choice in pattern.split("|") if first in choice)
    return any(each.startswith((first, "(", "[", "\\")) or each[1:2] in "?*{" or ")" in each for each in choices)
