"""The series of ISO numbers, and the type of bearing that each is."""

import re
from functools import lru_cache
from typing import NamedTuple

from kb.designations.spelling import may_begin_with
from kb.language import Message, msg


class Series(NamedTuple):
    """`pattern` is all that stands before the bore code, and `family` the nearest of ours."""

    pattern: str
    kind: str
    family: str
    name: Message


_SELF_ALIGNING = Series(
    "1[23]|2[23]|11[23]", "self-aligning", "self-aligning-ball", msg("a self-aligning ball bearing")
)
# Under a 10 mm bore these have three digits, as GOST's light deep groove bearings do.
MINIATURE_SELF_ALIGNING = frozenset({"108", "126", "127", "128", "129", "135"})
_SERIES = (
    _SELF_ALIGNING,
    Series(
        "3[23]|5[23]", "double angular", "double-row-angular-contact", msg("a double-row angular-contact ball bearing")
    ),
    Series("4[23]", "deep groove", "deep-groove-ball", msg("a double-row deep groove ball bearing")),
    Series(
        "6[0234789]|16[01]|61[789]|62[23]|630", "deep groove", "deep-groove-ball", msg("a deep groove ball bearing")
    ),
    Series("7[0234]|71[89]", "angular", "angular-contact-ball", msg("an angular-contact ball bearing")),
    Series("213|22[23]|23[01239]|24[01]", "spherical", "spherical-roller", msg("a spherical roller bearing")),
    Series("30[23]|313|32[0239]|33[012]", "tapered", "tapered-roller", msg("a tapered roller bearing")),
    Series("51[1-4]|5[234][234]", "thrust", "thrust-ball", msg("a thrust ball bearing")),
    Series("29[234]|81[12]", "thrust", "thrust-roller", msg("a thrust roller bearing")),
    Series(r"R?N(?:U|J|UP|F|N|NU|CL|CF)?\d+", "cylindrical", "cylindrical-roller", msg("a cylindrical roller bearing")),
    Series(r"QJ?\d+", "four-point", "four-point-ball", msg("a four-point contact ball bearing")),
    Series(r"(?:R?NA|NKI?|NKS|HK|BK)\d*", "needle", "needle-roller", msg("a needle roller bearing")),
    Series(r"UC\d", "insert", "insert-ball", msg("an insert ball bearing")),
    Series(r"GE\d?", "plain", "spherical-plain", msg("a spherical plain bearing")),
)
TYPE_LETTERS = frozenset(
    {"N", "NU", "NJ", "NUP", "NF", "NN", "NNU", "NCL", "NCF", "RN", "RNU", "Q", "QJ"}
    | {"NA", "RNA", "NK", "NKI", "NKS", "HK", "BK", "UC", "GE"}
)


def series_digits(base: str) -> str:
    """A base number without its bore. A ball bearing under 10 mm has one digit for that, and the rest have two.

    >>> [series_digits(base) for base in ("6208", "608", "62/22", "NU208")]
    ['62', '60', '62', 'NU2']
    """
    if "/" in base:
        return base.partition("/")[0]
    return base[:-1] if len(base) == 3 and base[0] == "6" else base[:-2]


@lru_cache(maxsize=64)
def _patterns(first: str) -> list[tuple[re.Pattern[str], Series]]:
    return [(re.compile(each.pattern), each) for each in _SERIES if may_begin_with(each.pattern, first)]


def series_of(base: str) -> Series | None:
    if base in MINIATURE_SELF_ALIGNING:
        return _SELF_ALIGNING
    digits = series_digits(base)
    for pattern, series in _patterns(digits[:1]):
        if pattern.fullmatch(digits):
            return series
    return None
