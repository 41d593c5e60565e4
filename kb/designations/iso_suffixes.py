"""The suffixes that makers put after an ISO number. No standard fixes them; the package names their sources."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from kb.designations.designs import Feature
from kb.designations.spelling import may_begin_with
from kb.language import Message, msg, msg_in

# Makers write their suffixes in this order.
INSIDE, OUTSIDE, CAGE, OTHER = range(4)


class Suffix(NamedTuple):
    """`kinds` are those of `iso_series` for which it has this meaning; none stands for all.

    A `caveat` tells of a second meaning, which makes another bearing.
    """

    pattern: str
    place: int
    meaning: Message
    feature: Feature | None = None
    kinds: tuple[str, ...] = ()
    caveat: Message | None = None


_ANGULAR, _TAPERED, _SPHERICAL, _CYLINDRICAL = ("angular",), ("tapered",), ("spherical",), ("cylindrical",)
_BALL = ("deep groove", "self-aligning", "double angular", "angular")
# The D of CD is no part of DB, DF or DT, though a cage may follow it: CDT is a tandem pair, and CDTP is not.
_PRECISION = r"E|D(?![BF]|T(?!N|P(?!\d)))"
FOR_KILNS = r"VA2\d\d"
REINFORCED = Suffix("EC(?![2-5])|E1?", INSIDE, msg_in("code", "reinforced design"))
SYMMETRIC = Suffix("CC(?![2-5])|CA?", INSIDE, msg_in("code", "modified internal design"), None, _SPHERICAL)
INCH_BORE = Suffix(
    r"-(?:\d\d?/(?:2|4|8|16)|[89]|[1-6]\d)(?![\w/])", OTHER, msg_in("code", "a bore in inches"), "inch bore"
)
STAINLESS = Suffix(
    "W|SS?",  # before the number
    OTHER,
    msg_in("code", "stainless steel"),
)
_WITH_TWO_MEANINGS = (
    Suffix(
        "RS2",
        OUTSIDE,
        msg_in("code", "one seal"),
        "seal",
        caveat=msg("RS2 is one seal, but shops also write it for two; write RS or 2RS"),
    ),
    Suffix(
        "E(?![A-Z])",
        INSIDE,
        msg_in("code", "modified internal design"),
        kinds=("deep groove",),
        caveat=msg("E means a modified internal design, but some makers use it for one seal; remove it, or write RS"),
    ),
)
ACCURACY = Suffix(
    r"P4[ABS]|P4C(?!\d)|P6X|P[02456][2-5]?|PA9A|SP|UP|CL[N037]C?", OTHER, msg_in("code", "accuracy class")
)
# The longest that fits is taken, and of those the first.
_SUFFIXES = (
    *_WITH_TWO_MEANINGS,
    Suffix(r"[ABC]|D(?!O)|UK|TX[AE]?|ET", INSIDE, msg_in("code", "lined sliding surface"), "lining", ("plain",)),
    Suffix(r"ES|DO", INSIDE, msg_in("code", "steel on steel"), None, ("plain",)),
    Suffix(r"HC[15]?|SN24", OTHER, msg_in("code", "ceramic rolling elements"), "ceramic"),
    Suffix(
        r"T[BF]T|Q[BF][CT]|D[BFT]D|DU[LMH]|[DTQ]G[ABC]", OTHER, msg_in("code", "a matched set"), "larger set", _ANGULAR
    ),
    Suffix(r"2RS[12HLR]?|2RS[HL]2|2HRS|DDU|LL[UH]|2NSE9?|2NSL|2RD", OUTSIDE, msg_in("code", "two seals"), "seals"),
    Suffix(r"EE|DD|UU", OUTSIDE, msg_in("code", "two seals"), "seals", ("deep groove",)),
    Suffix(r"2RZ|2RSD|2BRS|2NKE|LLB|VV|2RU", OUTSIDE, msg_in("code", "two non-contact seals"), "seals", _BALL),
    Suffix(r"RS[1HLR]?|DU|LU|NSE", OUTSIDE, msg_in("code", "one seal"), "seal"),
    Suffix(r"RZ|RSD|LB|(?<![A-Z])V", OUTSIDE, msg_in("code", "one non-contact seal"), "seal", ("deep groove",)),
    Suffix(r"2Z[RZ]?|ZZE?", OUTSIDE, msg_in("code", "two shields"), "shields"),
    Suffix(r"Z[RE]?", OUTSIDE, msg_in("code", "one shield"), "shield"),
    Suffix(r"NR", OUTSIDE, msg_in("code", "groove with a snap ring"), "groove"),
    Suffix(r"N[12]", OUTSIDE, msg_in("code", "locating slots in the outer ring")),
    Suffix(r"N", OUTSIDE, msg_in("code", "snap-ring groove"), "groove"),
    Suffix(r"K(?:30)?(?![013-9])", OUTSIDE, msg_in("code", "tapered bore"), "tapered bore"),
    Suffix(r"M[AB]K(?:30)?", OUTSIDE, msg_in("code", "brass cage and tapered bore"), "tapered bore", _SPHERICAL),
    Suffix(r"\+O?H ?\d+H?", OTHER, msg_in("code", "adapter sleeve"), "adapter sleeve"),
    Suffix(r"\+AO?HX? ?\d+", OTHER, msg_in("code", "withdrawal sleeve"), "withdrawal sleeve"),
    Suffix(r"\+HJ ?\d+", OTHER, msg_in("code", "angle ring"), "angle ring"),
    Suffix(r"\+U ?\d+", OTHER, msg_in("code", "seating washer"), "seating washer"),
    Suffix(r"R", OUTSIDE, msg_in("code", "flanged outer ring, or a maker's own design"), "flange", _TAPERED),
    Suffix(r"DA?", INSIDE, msg_in("code", "two-piece inner ring"), "split ring", ("double angular",)),
    Suffix(r"V", CAGE, msg_in("code", "full complement, no cage"), "no cage", _CYLINDRICAL),
    Suffix(r"DB", OTHER, msg_in("code", "a pair, back to back"), "back to back"),
    Suffix(r"DF", OTHER, msg_in("code", "a pair, face to face"), "face to face"),
    Suffix(r"DT", OTHER, msg_in("code", "a pair in tandem"), "tandem"),
    Suffix(r"C[0-5N]|CM", OTHER, msg_in("code", "radial clearance group")),
    ACCURACY,
    Suffix(
        r"C[BA]|GA|UA|UO|(?<=B)G", INSIDE, msg_in("code", "for mounting in sets"), None, ("angular", "double angular")
    ),
    Suffix(f"C(?:{_PRECISION})?", INSIDE, msg_in("code", "contact angle 15°"), "small angle", _ANGULAR),
    Suffix(f"AC(?:{_PRECISION})?|A5", INSIDE, msg_in("code", "contact angle 25°"), "medium angle", _ANGULAR),
    Suffix(r"BE?", INSIDE, msg_in("code", "contact angle 40°"), "large angle", _ANGULAR),
    Suffix(r"[BD]", INSIDE, msg_in("code", "steep contact angle"), "large angle", _TAPERED),
    Suffix(r"C", INSIDE, msg_in("code", "medium contact angle"), "medium angle", _TAPERED),
    Suffix(r"XL", INSIDE, msg_in("code", "a maker's line of higher ratings")),
    Suffix(r"X", INSIDE, msg_in("code", "sizes changed to those of ISO")),
    REINFORCED,
    SYMMETRIC,
    Suffix(r"[ABCD]", INSIDE, msg_in("code", "modified internal design")),
    Suffix(r"RHR?", INSIDE, msg_in("code", "modified internal design"), None, _SPHERICAL),
    Suffix(r"W33X?|E4", OTHER, msg_in("code", "lubrication groove and holes")),
    Suffix(r"D1", OTHER, msg_in("code", "lubrication groove and holes"), None, _SPHERICAL),
    Suffix(r"J[123R]?", CAGE, msg_in("code", "pressed steel cage, or a maker's mark of ISO sizes")),
    Suffix(r"M[ABLP1]?|MPA|M[AB]1", CAGE, msg_in("code", "brass cage")),
    Suffix(r"TN[19GH]?|TNHA|TV[PH]?2?|TVPB|TYN?|TP(?!\d)|PHA?|P", CAGE, msg_in("code", "plastic cage")),
    Suffix(r"W", CAGE, msg_in("code", "pressed steel cage"), None, _ANGULAR),
    Suffix(r"(?<=E)W", CAGE, msg_in("code", "pressed steel cage"), None, _CYLINDRICAL),
    Suffix(r"(?<=E)(?:T(?:2X)?|G15)", CAGE, msg_in("code", "plastic cage"), None, _CYLINDRICAL),
    Suffix(r"F[AB]?", CAGE, msg_in("code", "machined steel cage")),
    Suffix(r"Q", OTHER, msg_in("code", "improved contact and finish"), None, _TAPERED),
    Suffix(r"(?:Z[1-4]?)?V[1-4]|EMQ", OTHER, msg_in("code", "noise and vibration grade"), None, ("deep groove",)),
    Suffix(
        FOR_KILNS,
        OTHER,
        msg_in("code", "design for kilns"),
        caveat=msg("we have no figures for SKF's bearings for kilns; remove that suffix for the ordinary bearing"),
    ),
    Suffix(r"S[0-4]", OTHER, msg_in("code", "stabilised for heat")),
)


# A bore, a groove, a closure, a fitting, ceramic balls, a pair, or SKF's bearing for kilns.
_LIKE_A_DESIGN = r"^[\d/.,]+$|^[KNZ+]|^2?R[SZ]|^2[LNRZ]|^D[BFT]|HC|VA2"
# Shops' marks of stainless steel, ceramics and plastics, which change the rating.
_LIKE_A_MATERIAL = r"H|S/?S|SST|SUS\d*|AISI\d*|VA|W64\w*|SI3N4|SIC|ZRO2?|POM|PEEK|PTFE"
_CLOSURES = ("Z", "RS", "RZ", "HRS", "BRS")
_LIKE_A_SET = r"D[BFTUG]|T[BFTUG]|Q[BFTUG]"


class Suffixes(NamedTuple):
    """Each known suffix as it is written, with what it is; and the pieces that are not known.

    The `minor` ones among those stand where makers put greases and finishes, after all that tells the design.
    """

    known: tuple[tuple[str, Suffix], ...]
    unknown: tuple[str, ...]
    minor: tuple[str, ...] = ()

    @property
    def are_in_order(self) -> bool:
        places = [suffix.place for _, suffix in self.known]
        return places == sorted(places)


@cache
def _patterns(first: str, kind: str | None) -> list[tuple[re.Pattern[str], Suffix]]:
    """Those that may begin with a character."""
    of_kind = (each for each in _SUFFIXES if not each.kinds or kind in each.kinds)
    fitting = (each for each in of_kind if first in each.pattern and may_begin_with(each.pattern, first))
    return [(re.compile(each.pattern), each) for each in fitting]


def _longest(text: str, start: int, kind: str | None) -> tuple[str, Suffix] | None:
    patterns = _patterns(text[start], kind) if start < len(text) else []
    fitting = [(match[0], suffix) for pattern, suffix in patterns if (match := pattern.match(text, start))]
    # The 2 before a closure counts its sides: FAG's C2Z is the design C with two shields.
    fitting = [each for each in fitting if each[0][-1] != "2" or not text.startswith(_CLOSURES, start + len(each[0]))]
    return max(fitting, key=lambda found: len(found[0]), default=None)


def is_minor(code: str, earlier: Sequence[tuple[str, Suffix]], kind: str | None) -> bool:
    """Whether a code that we do not know comes after the whole design, and is like no mark of one."""
    if not any(
        each.feature in ("seals", "shields") or (each.place >= CAGE and len(written) > 1) for written, each in earlier
    ):
        return False
    if re.search(_LIKE_A_DESIGN, code) or re.fullmatch(_LIKE_A_MATERIAL, code):
        return False
    return not (kind == "angular" and re.search(_LIKE_A_SET, code))


@lru_cache(maxsize=4096)
def read_suffixes(text: str, kind: str | None) -> Suffixes:
    """The suffixes in Latin capitals. Where a run of letters stops making sense, the rest of it is unknown.

    >>> found = read_suffixes("-2RS1/C3GJN", "deep groove")
    >>> [code for code, _ in found.known], found.unknown
    (['2RS1', 'C3'], ('GJN',))
    """
    known: list[tuple[str, Suffix]] = []
    unknown: list[str] = []
    minor: list[str] = []
    for run in re.findall(r"\+?[^-/. +]+", text):
        start = 0
        read: list[tuple[str, Suffix]] = []
        # A doubled letter, as in PP, is a suffix of its own.
        while (found := _longest(run, start, kind)) and found not in read[-1:]:
            read.append(found)
            start += len(found[0])
        # A lone letter before unknown ones is more likely their first than a suffix, as in NSL or KRR.
        while start < len(run) and read and len(read[-1][0]) == 1 and run[start].isalpha():
            start -= len(read.pop()[0])
        known += read
        if start < len(run):
            unknown.append(run[start:])
            minor += unknown[-1:] * is_minor(run[start:], known, kind)
    return Suffixes(tuple(known), tuple(unknown), tuple(minor))
