"""Which bearing a row of a parts list means. What its other cells say joins its number, and is judged with it."""

import re
from collections.abc import Iterator
from functools import lru_cache, reduce

from kb.catalog.lists.judgement import has_a_telltale_number, may_name_the_item
from kb.catalog.lists.line_outcome import Outcome
from kb.catalog.lists.line_readings import outcome_of, seal_of
from kb.catalog.lists.matching import Match, match_bearing, match_of
from kb.catalog.lists.row_layout import Cells, RowLayout, says_bearing
from kb.catalog.lists.size_columns import lengths_in_row
from kb.designations import designs
from kb.designations.iso import read_iso
from kb.designations.lengths import SHAFT
from kb.designations.lines import Description, Line, Subject, read_line
from kb.designations.seals import seal_claim
from kb.designations.sizes import MM_PER_INCH, Length
from kb.designations.spelling import System
from kb.designations.understood import is_assembly, is_material, is_side, names_a_type
from kb.designations.words import HOLDERS_OF_BEARINGS
from kb.errors import quoted
from kb.language import Message, msg

_DITTO = re.compile(r"(?i)(?:то ?же|ditto|do)\.?")
_CLOSURE = r"(?<![\w-])(?:2R[SZ]\w?|2Z|ZZ)(?!\w)"
_NO_BEARING = r"(?i)\b(?:not (?:a )?bearing|не подшипник)\b"
_CORRECTION = r"(?i)\b(?:actually|should be|really|фактически|по факту|на самом деле|должен быть)\W+(\S*\d{3}\S*)"
_END_OF_PHRASE = r"[,;] |[()]| - "
# A name is judged as it is before a number. No bearing has this one.
_STAND_IN = "6299"
_NOTHING = Line((), "")


@lru_cache(maxsize=4096)
def _said_by(phrase: str) -> Line:
    """A suffix of seals or shields counts as a word for them."""
    suffix = re.search(_CLOSURE, phrase.upper())
    line = read_line(phrase)
    if not (suffix and (closures := read_iso(_STAND_IN, suffix[0]).features)):
        return line
    words = tuple(word for word in line.subject.unknown_words if word != suffix[0])
    closed = Description(is_closed=True, closures=closures)
    return line._replace(descriptions=(*line.descriptions, closed), subject=line.subject._replace(unknown_words=words))


def _is_of_the_bearing(phrase: Line) -> bool:
    """Beside words, a length that is named as no size may be of anything, as of a clearance."""
    unknown = (word for word in phrase.subject.unknown_words if not (phrase.lengths and re.fullmatch(SHAFT, word)))
    has_a_stray_length = phrase.core and any(each.of is None for each in phrase.lengths)
    return not (any(unknown) or phrase.subject.other_part or has_a_stray_length)


@lru_cache(maxsize=4096)
def _claims_of(cell: str, is_name: bool) -> Line:
    """What a cell says of the bearing. A phrase that we do not understand may be its seat, as "roller shaft" is."""
    if is_name and says_bearing(cell):
        return _NOTHING.joined(_said_by(cell))
    phrases = (_said_by(each) for each in re.split(_END_OF_PHRASE, cell) if each.strip())
    understood = (each for each in phrases if _is_of_the_bearing(each) and (is_name or not each.mentions))
    return reduce(Line.joined, understood, _NOTHING)


def _beside(name: str, cells: Cells, layout: RowLayout, lengths: tuple[Length, ...]) -> Line | None:
    beside = _claims_of(name, True) if name else _NOTHING
    for place in layout.remarks:
        if place in cells and not cells[place].isdigit():
            beside = beside.joined(_claims_of(cells[place], False))
    return None if beside == _NOTHING and not lengths else beside._replace(lengths=(*lengths, *beside.lengths))


@lru_cache(maxsize=4096)
def _subject_of(name: str) -> Subject:
    return read_line(f"{name[:200]} {_STAND_IN}").subject


def _is_sure(line: Line) -> bool:
    """Whether its number is unlike any part number."""
    return any(each.is_marked or len(each.text) > 5 for each in line.mentions)


def _has_an_assembly(text: str) -> bool:
    return any(map(is_assembly, re.findall(r"\w+", text.upper())))


def _may_be_a_seat(name: str, line: Line, layout: RowLayout) -> bool:
    """Whether a name tells where a bearing sits. Beside a short number, an assembly may be the item itself."""
    # An English name ends with its noun, so "wheel hub inner" is no hub.
    if "," not in name and name.isascii() and is_side(name.upper().split()[-1]):
        return True
    is_likely = layout.is_of_bearings or has_a_telltale_number(line)
    return not layout.names_items and (_is_sure(line) or (is_likely and _has_an_assembly(name)))


@lru_cache(maxsize=4096)
def _part_that_is_no_seat(cell: str) -> str | None:
    """A belt or a filter holds no bearing, as a cover does."""
    part = _subject_of(cell).other_part
    is_only_that = len(cell.split()) < 4 and not _has_an_assembly(cell)
    return part if is_only_that and part not in HOLDERS_OF_BEARINGS else None


def _against_remarks(text: str, name: str, cells: Cells, layout: RowLayout) -> Iterator[Message]:
    """If nothing in its own row shows that it is a bearing, any remark may name the item."""
    line, remarks = read_line(text), [cells[at] for at in layout.remarks if at in cells]
    yield from map(may_name_the_item, re.findall(_NO_BEARING, "; ".join(remarks)))
    if line.subject.bearing_word or _is_sure(line) or (name and _subject_of(name).bearing_word):
        return
    parts = map(_part_that_is_no_seat, [name] if layout.all_are_bearings else remarks)
    yield from map(may_name_the_item, filter(None, parts))


def _against_name(text: str, name: str, layout: RowLayout) -> Iterator[Message]:
    line, subject = read_line(text), _subject_of(name)
    if layout.all_are_bearings or line.subject.bearing_word or _DITTO.fullmatch(name) or names_a_type(name.upper()):
        return
    is_unknown = not subject.bearing_word and (subject.unknown_words or any(map(is_material, subject.vague_words)))
    if subject.other_part or subject.later_item or (is_unknown and not _may_be_a_seat(name, line, layout)):
        yield msg(
            'the row is named {name}; if it is a bearing, put "bearing" before its number, or in the heading above it',
            name=quoted(name),
        )


def _against_number(text: str, name: str, held: str, system: System | None) -> Iterator[Message]:
    """A name with a number of its own must agree, as a second number in brackets must."""
    line = _said_by(name)
    if line.may_be_model or not line.mentions or (line.subject.unknown_words and not line.subject.bearing_word):
        return
    other, named = line.mentions[0], {each.name for each in outcome_of(name, system).readings}
    if not (named or (other.iso and other.iso.series)):
        return
    # It may leave out the seals, or the cup.
    plain = designs.with_features(held, designs.PLAIN) if held.isdigit() else ()
    if not named.isdisjoint((held, *plain)) or other.text in re.split("[-/ ]", text.upper()):
        return
    both = outcome_of(f"{text} ({other.text})", system)
    if both.status != "found" or both.readings[0].name != held:
        yield msg("{one} and {other} are different bearings", one=text, other=other.text)


def _as_seal(text: str, name: str, lengths: tuple[Length, ...], outcome: Outcome) -> Match | None:
    """A seal's name, its designation and its sizes may each have a column."""
    is_named_seal = bool(name) and seal_claim(name) == "plain"
    if not (is_named_seal or (lengths and not outcome.readings)):
        return None
    sizes = "x".join(f"{each.mm / (MM_PER_INCH if each.unit == 'in' else 1):g}{each.unit or ''}" for each in lengths)
    if seal := seal_of(f"{name} ; {text} ; {sizes}"):
        return Match(text, "seal", (), seal.warnings, (), seal)
    if outcome.readings:
        return Match(text, "unknown", (), (msg("the row names a seal, but gives no seal sizes"),), ())
    return None


def _against_other_cells(
    text: str, name: str, cells: Cells, layout: RowLayout, held: str, system: System | None
) -> Iterator[Message]:
    """What they say of the item itself, and of its number."""
    if name:
        yield from _against_number(text, name, held, system)
        yield from _against_name(text, name, layout)
    yield from _against_remarks(text, name, cells, layout)
    for place in layout.remarks:
        if correction := re.search(_CORRECTION, cells.get(place, "")):
            yield from _against_number(text, correction[1], held, system)


def match_row(text: str, cells: Cells, layout: RowLayout, system: System | None) -> Match:
    """`text` is that of the designation, and `cells` are the row's others."""
    name = "" if layout.name is None else cells.get(layout.name, "")
    # A column of sizes may hold the size of an insert, as 205 beside UC205.
    figures = {at: cell for at, cell in cells.items() if not (len(cell) > 2 and cell.isdigit() and cell in text)}
    lengths = tuple(lengths_in_row(figures, layout.sizes))
    beside = _beside(name, cells, layout, lengths)
    if not cells or seal_of(text):
        return match_bearing(text, system)
    outcome = outcome_of(text, system, False, beside)
    if seal := _as_seal(text, name, lengths, outcome):
        return seal
    if outcome.status == "found":
        outcome = outcome.left_open(
            [*_against_other_cells(text, name, cells, layout, outcome.readings[0].name, system)]
        )
    return match_of(text, outcome, system)
