"""What the other cells of a row say of its bearing: its sizes, type, design, maker and system."""

import re
from functools import lru_cache, reduce

from kb.catalog.lists.row_layout import Row, says_bearing
from kb.designations.iso import read_iso
from kb.designations.lengths import SHAFT
from kb.designations.lines import Description, Line, read_line

_CLOSURE = r"(?<![\w-])(?:2R[SZ]\w?|2Z|ZZ)(?!\w)"
_END_OF_PHRASE = r"[,;] |[()]| - "
# A choice, a side of the machine, or a group such as "bearings and seals".
_NO_CLAIM = r"(?i) *(?:(?:or|или|либо|bearings (?:and|&)) |\w+ (?:side|end)$)"
_OF_LENGTHS = rf"{SHAFT}|MEASURE[DS]|ACTUAL|ЗАМЕР\w*|ИЗМЕР\w*|ФАКТ\w*|РАЗМЕРЫ?"
_NOTHING = Line((), "")


@lru_cache(maxsize=4096)
def _said_by(phrase: str) -> Line:
    """A suffix of seals or shields counts as a word for them."""
    suffix = re.search(_CLOSURE, phrase.upper())
    line = read_line(phrase)
    if not (suffix and (closures := read_iso("6200", suffix[0]).features)):
        return line
    words = tuple(word for word in line.subject.unknown_words if word != suffix[0])
    closed = Description(is_closed=True, closures=closures)
    return line._replace(descriptions=(*line.descriptions, closed), subject=line.subject._replace(unknown_words=words))


def _is_of_the_bearing(phrase: Line) -> bool:
    """Beside words, a length that is named as no size may be of anything, as of a clearance."""
    unknown = (
        word for word in phrase.subject.unknown_words if not (phrase.lengths and re.fullmatch(_OF_LENGTHS, word))
    )
    has_a_stray_length = phrase.core and any(each.of is None for each in phrase.lengths)
    return not (any(unknown) or phrase.subject.other_part or has_a_stray_length)


@lru_cache(maxsize=4096)
def _in_cell(cell: str, is_name: bool) -> Line:
    """What a cell says of the bearing. A phrase that we do not understand may be its seat, as "roller shaft" is."""
    if is_name and says_bearing(cell):
        return _NOTHING.joined(_said_by(cell))
    phrases = (
        _said_by(each) for each in re.split(_END_OF_PHRASE, cell) if each.strip() and not re.match(_NO_CLAIM, each)
    )
    understood = (each for each in phrases if _is_of_the_bearing(each) and (is_name or not each.mentions))
    return reduce(Line.joined, understood, _NOTHING)


def claims_of(row: Row) -> Line | None:
    """As one line with no number, or None if they say nothing."""
    said = [_in_cell(row.name, True), *(_in_cell(remark, False) for remark in row.remarks)]
    claims = reduce(Line.joined, said, _NOTHING._replace(lengths=row.lengths) if row.lengths else _NOTHING)
    return None if claims == _NOTHING else claims
