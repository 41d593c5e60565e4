"""The readings of a line that names a bearing by a maker's own number, and how they stand against its others."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.bearings.maker_rows import (
    as_bearing_row,
    is_maker_number,
    is_unit,
    maker_row,
    pairs_with,
    ring_row,
    users_row,
)
from kb.catalog.bearings.meanings import has_iso_suffix, may_be_gosts_too, meanings_of
from kb.catalog.bearings.reading_record import Reading
from kb.catalog.bearings.readings import maker_reading, neighbours
from kb.catalog.bearings.rows import is_users
from kb.catalog.lists.judgement import judged, may_name_the_item
from kb.catalog.lists.line_outcome import Outcome
from kb.catalog.lists.narrowing import narrowed
from kb.catalog.prose import users_sources
from kb.designations.gost import gost_reading
from kb.designations.iso_series import series_of
from kb.designations.lines import MAX_LINE, Line, read_line
from kb.designations.maker_numbers import (
    Claim,
    Cleared,
    Kind,
    Ring,
    claims_in,
    cleared,
    may_be_short_for,
    without_builds,
)
from kb.designations.mentions import Mention
from kb.designations.spelling import MAKERS_ID, System
from kb.designations.words import ENGLISH_BEARING_WORDS
from kb.language import Message, msg

if TYPE_CHECKING:
    from kb.designations.iso import IsoDesignation
    from kb.store.rows import BearingRow

# Suffixes and words are read as they are beside an ISO number of the same type. No bearing has these numbers.
_STAND_INS: dict[Kind, str] = {"tapered": "30299", "ball": "6299", "insert": "UC299"}
# Any other mark after the number of a cone or a cup makes another part.
_HARMLESS_ON_INCH_RINGS = r"Q|CL\w+"
_LETTERS_OF_SERIES = ("LL", "L", "LM", "M", "HM", "H", "HH", "EE", "JL", "JLM", "JM", "JHM", "JH")
# An insert's lock is also sold by itself, under the insert's number.
_LOCK_ALONE = r"(?:SET ?SCREWS?|COLLAR)$|^(?:SET ?SCREWS?|ECCENTRIC(?: LOCKING)? COLLAR)"
_SAYS_IT_HAS_A_LOCK = r"BEARING|BRG|INSERT|UNIT|BLOCK|FLANGE|WITH|W/"
# A unit's number after "for", or an insert with no word of its housing.
_FOR_A_UNIT = (
    r"\b(?:FOR|FITS|SUITS|ДЛЯ|ОТ) (?:(?:PILLOW|BLOCK|FLANGE|UNIT|УЗЛА|КОРПУСА) )*UC ?[PF]"
    r"|^(?!.*(?:UNIT|BLOCK|FLANGE|HOUS|PEDESTAL|УЗЕЛ|КОРПУС)).*(?:INSERT|ВСТАВК|ВКЛАДЫШ)"
)
_INCH_WORD = r"(?<![\d\"] )\b(?:INCH|IMPERIAL|ДЮЙМОВЫЙ)\b"


class _Named(NamedTuple):
    """A claim that the catalogue bears out. Without a `number`, it is a pair that no source lists."""

    claim: Claim
    number: str | None


def _cone_in_full(ring: Ring) -> str:
    """Dealers leave out the letters of a long number, and spreadsheets its first zero: 903249/10, 9067/9195."""
    if ring.letters or is_maker_number(ring.number):
        return ring.number
    leads = _LETTERS_OF_SERIES if len(ring.digits) > 4 else ("0",) * (len(ring.digits) == 4)
    held = [lead + ring.number for lead in leads if is_maker_number(lead + ring.number)]
    return held[0] if len(held) == 1 else ring.number


def _pair_number(claim: Claim) -> str | None:
    first, second = claim.rings
    for number in (claim.number, f"{second.number}/{first.number}"):
        if maker_row(number):
            return number
    if not (claim.joint or len(second.digits) == len(first.digits)):
        return None
    cone = _cone_in_full(first) if claim.joint == "/" else first.number
    fitting = [
        pair for pair in pairs_with(cone) if pair["cone"] == cone and may_be_short_for(second, cone, pair["cup"] or "")
    ]
    of_its_series = [pair for pair in fitting if (pair["cup"] or "").startswith(first.letters + first.digits[0])]
    return found[0]["number"] if len(found := of_its_series or fitting) == 1 else None


def _is_an_unlisted_pair(claim: Claim) -> bool:
    """Whether two numbers are written as a pair is, and one of them is a ring of ours."""
    first, second = claim.rings
    if not claim.joint and not (first.letters and second.letters):
        return False
    if first.letters:
        return is_maker_number(first.number) or is_maker_number(second.number)
    is_of_one_series = first.digits[:2] == second.digits[:2] or len(second.digits) < len(first.digits) > 4
    has_cone = any(pair["cone"] == first.number for pair in pairs_with(first.number))
    has_cup = any(pair["cup"] == second.number for pair in pairs_with(second.number))
    return claim.joint in ("/", "-") and is_of_one_series and (has_cone or has_cup)


def _is_held(claim: Claim, words: Cleared) -> bool:
    """1620 is a ball bearing and a cup, and R14 is held only with seals or shields."""
    if claim.rings:
        return bool(pairs_with(claim.number))
    if claim.kind == "ball" and words.halves and pairs_with(claim.number):
        return False
    return bool(maker_row(claim.number) or maker_row(f"{claim.number}-2RS"))


def _named_in(words: Cleared) -> Iterator[_Named]:
    taken: set[int] = set()
    for claim in claims_in(words.text):
        if claim.start in taken:
            continue
        if len(claim.rings) == 2:
            number = _pair_number(claim)
            if number is None and not _is_an_unlisted_pair(claim):
                continue
        elif _is_held(claim, words):
            number = claim.number
        else:
            continue
        taken.update(range(claim.start, claim.end))
        yield _Named(claim, number)


def _is_bare(claim: Claim) -> bool:
    """Whether it is written as a GOST or an ISO number may be."""
    return claim.number[0].isdigit() and claim.number[0] != "0" and len(claim.rings) < 2


def _is_a_designation_there(claim: Claim, ordinary: Outcome) -> bool:
    """Whether a number that anything may have is not rather a count, a model or the size of a wheel."""
    line = ordinary.line
    if _is_bare(claim):
        digits = claim.rings[0].digits if claim.rings else claim.number
        return any(re.match(rf"(?:4T-|K-?)?{digits}(?:2RS|2Z|\D|$)", each.text) for each in line.mentions[:1])
    if claim.kind != "ball" or re.search(r"RS|Z|RLS", line.core):
        return True
    return not ordinary.readings and not re.search(r"WHEEL|TYRE|TIRE|СТУПИ|КОЛЕС|ШИН", line.core)


def _with_stand_in(claim: Claim, text: str) -> tuple[Line, Mention | None, list[str]]:
    """The line, the mention that stands for the claim, and the words that its variant must have."""
    stand_in = _STAND_INS[claim.kind]
    text = re.sub(_INCH_WORD, " ", text[: claim.start] + stand_in + text[claim.end :])
    text, builds = without_builds(text) if claim.kind == "insert" else (text, [])
    line = read_line(text)
    return line, next((each for each in line.mentions if each.iso and each.iso.base == stand_in), None), builds


def _reading(code: IsoDesignation, claim: Claim) -> Reading | None:
    if claim.kind != "tapered":
        return maker_reading(code)
    suffixes = code.suffixes
    known = tuple(each for each in suffixes.known if re.fullmatch(_HARMLESS_ON_INCH_RINGS, each[0]))
    others = tuple(written for written, _ in suffixes.known if not re.fullmatch(_HARMLESS_ON_INCH_RINGS, written))
    code = code._replace(suffixes=suffixes._replace(known=known, unknown=(*others, *suffixes.unknown), minor=()))
    if "/" in code.base:
        return maker_reading(code)
    if own := users_row(code.base):
        return Reading("gost", own, asked=own["id"])
    pair = pairs_with(code.base)[0]
    return Reading("iso", ring_row(code.base, pair), iso=code, unread=code.suffixes.unknown, maker=pair)


def _other_words(reading: Reading, words: Cleared, builds: Sequence[str]) -> Iterator[Message]:
    """What speaks against the reading in the words that were taken out of its line."""
    variant = reading.row["variant"] or ""
    if any(word not in variant for word in builds):
        yield msg(
            "the line describes a different design from that of {name}: {build}", name=reading.name, build=variant
        )
    if builds and (lock := re.search(_LOCK_ALONE, words.text)) and not re.search(_SAYS_IT_HAS_A_LOCK, words.text):
        yield may_name_the_item(lock[0])
    if is_unit(reading.row) and re.search(_FOR_A_UNIT, words.text):
        insert = ((reading.maker and reading.maker["insert_bearing"]) or "").removeprefix(MAKERS_ID)
        yield msg("the line may mean only the insert of {name}, which is {insert}", name=reading.name, insert=insert)
    if reading.is_ring and reading.maker:
        half = "cone" if reading.maker["cone"] == reading.name else "cup"
        if words.halves - {half} or re.search(r"\b(?:SET|PAIR|COMPLETE)\b", words.text):
            yield msg("the line also mentions the other ring, but {name} is a {ring}", name=reading.name, ring=variant)
    elif words.halves and (len(words.halves) == 1 or reading.row["family"] != "tapered-roller"):
        yield msg("the line mentions only one ring, but {name} is the complete bearing", name=reading.name)


def _unheld(claim: Claim, line: Line) -> Outcome:
    """A pair that no source lists, or a design of a bearing that we lack."""
    pairs = [pair for ring in claim.rings for pair in pairs_with(ring.number)]
    pairs += filter(None, [maker_row(claim.number) or maker_row(f"{claim.number}-2RS")])
    if claim.rings:
        reason = msg("no source here lists {number} as a cone with its cup", number=claim.number)
    else:
        reason = msg("the catalogue has {number}, but not in this design", number=claim.number)
    near: tuple[BearingRow, ...] = tuple(map(as_bearing_row, pairs))
    return Outcome(line._replace(mentions=()), (), (reason,), near=near)


def _outcome_of(named: _Named, words: Cleared, beside: Line | None, system: System | None) -> Outcome | None:
    claim, number = named
    line, mention, builds = _with_stand_in(claim, words.text)
    line = line.joined(beside)
    if mention is None or mention.iso is None:
        return None
    code = mention.iso._replace(base=number or "")
    reading = _reading(code, claim) if number else None
    if reading is None:
        return _unheld(claim, line)
    doubts = list(_other_words(reading, words, builds))
    rivals = [each for other in line.mentions if other is not mention for each in meanings_of(other, system)]
    rivals = [each for each in rivals if each.row["id"] != reading.row["id"]]
    if rivals:
        doubts.append(msg("{one} and {other} are different bearings", one=reading.name, other=rivals[0].written))
    is_marked = len(reading.name) > 4 or bool(words.halves or (code.features and not reading.is_ring))
    its_line = line._replace(mentions=(Mention(reading.name, None, code, is_marked),), maker=None, named=None)
    return judged(narrowed(Outcome(its_line, [reading, *rivals], tuple(doubts), bool(doubts))), system)


def _speaks_of_inches(line: Line, words: Cleared) -> bool:
    return bool(words.halves or any(each.unit == "in" for each in line.lengths) or re.search(_INCH_WORD, words.text))


def _may_be_a_gost_number(number: str, line: Line) -> bool:
    """Whether a number that we lack in GOST may still be meant so. In English, GOST must have a size next to it."""
    if gost_reading(number) is None:
        return False
    is_english = line.subject.bearing_word in ENGLISH_BEARING_WORDS and not line.soviet_make
    is_short_iso_number = len(number) < 5 and series_of(number) is not None  # 672 is also a miniature ball bearing
    return not is_english or is_short_iso_number or any(neighbours(re.sub(r"\D+$", "", number), "gost"))


def _speaks_for_iso(line: Line) -> bool:
    """Whether a line shows that a number such as 6220 is ISO's bearing, and not the inch ring of those digits."""
    if "ball" in line.type_words:
        return True
    has_sign = line.has_iso_brand or line.named or line.mentions[1:] or has_iso_suffix(line.mentions[0])
    return bool(has_sign) and not line.maker and "tapered" not in line.type_words


def _against_ordinary(inch: Outcome, ordinary: Outcome, words: Cleared, system: System | None) -> Outcome:
    """Plain digits are an inch number, a GOST or an ISO one, or both; the rest of the line may say which."""
    line, found = ordinary.line, ordinary.readings
    if _speaks_of_inches(line, words):
        return inch
    is_tapered = "tapered" in line.type_words and bool(inch.readings and inch.readings[0].is_ring)
    has_inch_sign = bool(line.maker) or is_tapered
    is_russian = bool(re.match("[А-Я]", line.subject.bearing_word or "") or line.soviet_make)
    is_gost = is_russian and not line.maker and system is None and (bool(found) or len(line.mentions[0].text) < 5)
    if system == "gost" or line.named == "gost" or is_gost:
        return ordinary
    if found and found[0].system == "iso" and (system or not inch.readings or _speaks_for_iso(line)):
        return ordinary
    if system == "iso" or line.named == "iso" or any(each.iso and each.iso.features for each in inch.readings[:1]):
        return inch
    if inch.readings and inch.readings[0].unread and has_iso_suffix(line.mentions[0]):
        return ordinary
    if not inch.readings or (inch.readings[0].unread and found):
        return ordinary if found else inch
    [reading, *_] = inch.readings
    if found:
        is_told = bool(line.lengths or line.type_words)
        if is_told and (inch.status == "found") != (ordinary.status == "found") and not (line.maker and not line.size):
            return inch if inch.status == "found" else ordinary
        return Outcome(line, [*found, reading], (), True)
    if has_inch_sign or line.size or not _may_be_a_gost_number(reading.name, line):
        return inch
    return inch._replace(doubts=(*inch.doubts, may_be_gosts_too(reading.name, reading)), is_open=True)


def with_makers_numbers(text: str, ordinary: Outcome, beside: Line | None, system: System | None) -> Outcome:
    """The outcome of a line, given the `ordinary` one that its GOST and ISO numbers have."""
    if any(is_users(each.row) or each.row["rating_source"] in users_sources() for each in ordinary.readings):
        return ordinary
    words = cleared(text[:MAX_LINE])
    named = [
        each
        for each in _named_in(words)
        if (words.halves and each.claim.rings) or _is_a_designation_there(each.claim, ordinary)
    ]
    named = [each for each in named if not _is_bare(each.claim)] or named[:1]
    outcomes = [outcome for each in named[:3] if (outcome := _outcome_of(each, words, beside, system))]
    if not outcomes:
        return ordinary
    if _is_bare(named[0].claim):
        return _against_ordinary(outcomes[0], ordinary, words, system)
    if len({each.number for each in named}) == 1:
        return outcomes[0]
    readings = list({each.row["id"]: each for outcome in outcomes for each in outcome.readings}.values())
    doubt = msg("{one} and {other} are different bearings", one=named[0].claim.number, other=named[-1].claim.number)
    return Outcome(outcomes[0].line, readings, (doubt,), True)
