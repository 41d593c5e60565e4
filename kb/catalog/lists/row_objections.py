"""What in the other cells of a row speaks of another item, or of another number."""

import re
from collections.abc import Iterator
from functools import lru_cache

from kb.catalog.bearings.maker_rows import is_unit
from kb.catalog.bearings.reading_record import Reading
from kb.catalog.lists.judgement import has_a_telltale_number, may_name_the_item
from kb.catalog.lists.line_readings import outcome_of
from kb.catalog.lists.row_layout import Row, RowLayout, says_bearing
from kb.designations import designs
from kb.designations.lines import Line, Subject, read_line
from kb.designations.maker_numbers import cleared, without_builds
from kb.designations.spelling import System
from kb.designations.understood import is_assembly, is_material, is_side, names_a_type
from kb.designations.words import CARRIERS, HOLDERS_OF_BEARINGS, ITS_OWN_PARTS, LUBRICANTS, MEMBERS, OTHER_PARTS
from kb.errors import quoted
from kb.language import Message, msg

_NO_BEARING = r"(?i)\b(?:not (?:a )?bearing|не подшипник)\b"
_CORRECTION = (
    r"(?i)\b(?:actually|should be|really|фактически|по факту|на самом деле|должен быть)\W+([^\s;]*\d{3}[^\s;]*)"
)
_END_OF_ITS_NOUN = r"(?i)[,;:(]| - | (?:с|with|w/)\b"
# A name is judged as it is before a number. No bearing has this one.
_STAND_IN = "6299"
_FOREIGN_PARTS = OTHER_PARTS - ITS_OWN_PARTS - LUBRICANTS
_ROLLING_ELEMENTS = ("BALL", "ROLLER", "NEEDLE")
_line_of = lru_cache(maxsize=4096)(read_line)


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


def _is_foreign(remark: str) -> bool:
    """Whether it is of more than a bearing's seal, its grease, or a shim that is noted with its size."""
    return not re.search(r"\d", remark) and not _FOREIGN_PARTS.isdisjoint(re.findall(r"[\w-]+", remark.upper()))


def _against_remarks(row: Row, layout: RowLayout) -> Iterator[Message]:
    """If nothing in its own row shows that it is a bearing, any remark may name the item."""
    line, name, remarks = _line_of(row.text), row.name, row.remarks
    yield from map(may_name_the_item, re.findall(_NO_BEARING, "; ".join(remarks)))
    if line.subject.bearing_word or _is_sure(line) or (name and _subject_of(name).bearing_word):
        return
    parts = map(_part_that_is_no_seat, [name, *filter(_is_foreign, remarks)] if layout.all_are_bearings else remarks)
    yield from map(may_name_the_item, filter(None, parts))


@lru_cache(maxsize=4096)
def _is_named_by_its_bearing(name: str) -> bool:
    """As "bearing pulley" is. After a stop, and as a seat or a short mark, such a word tells of the bearing."""
    word = _subject_of(re.split(_END_OF_ITS_NOUN, name)[0]).later_item
    return word is not None and word not in MEMBERS and (len(word) > 4 or word in CARRIERS)


def _names_what_it_is(name: str, held: Reading) -> bool:
    """A cone, a cup and a housed unit have numbers of their own."""
    words = cleared(name)
    if held.is_ring and held.maker:
        half = "cone" if held.maker["cone"] == held.name else "cup"
        return words.halves == {half} and not _subject_of(words.text).other_part
    rest = _subject_of(without_builds(words.text)[0])
    return is_unit(held.row) and not (rest.unknown_words or rest.other_part)


def _against_name(row: Row, layout: RowLayout) -> Iterator[Message]:
    line, name, subject = _line_of(row.text), row.name, _subject_of(row.name)
    # Among other parts, "ball" is an item. Among bearings it is a type.
    is_element = layout.names_items and name.upper() in _ROLLING_ELEMENTS and not _is_sure(line)
    if layout.all_are_bearings or line.subject.bearing_word or (names_a_type(name.upper()) and not is_element):
        return
    is_unknown = not subject.bearing_word and (subject.unknown_words or any(map(is_material, subject.vague_words)))
    is_another_item = is_element or subject.other_part or _is_named_by_its_bearing(name)
    if is_another_item or (is_unknown and not _may_be_a_seat(name, line, layout)):
        yield msg(
            'the row is named {name}; if it is a bearing, put "bearing" before its number, or in the heading above it',
            name=quoted(name),
        )


def _against_number(text: str, name: str, held: str, system: System | None) -> Iterator[Message]:
    """A name with a number of its own must agree, as a second number in brackets must."""
    line = _line_of(name)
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


def row_objections(row: Row, layout: RowLayout, held: Reading, system: System | None) -> Iterator[Message]:
    """`held` is the bearing that its number is."""
    for number in filter(None, (row.name, *row.numbers, *re.findall(_CORRECTION, "; ".join(row.remarks)))):
        yield from _against_number(row.text, number, held.name, system)
    if row.name and held.maker and _names_what_it_is(row.name, held):
        return
    if row.name:
        yield from _against_name(row, layout)
    if row.group and not (says_bearing(row.name) or _is_sure(_line_of(row.text))):
        yield from _against_name(row._replace(name=row.group), layout._replace(names_items=True))
    yield from _against_remarks(row, layout)
