"""The name that a parts list gives an item in another cell than its number, checked against what that was read as."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from kb.catalog.lists.list_layout import texts_of
from kb.catalog.lists.matching import Match
from kb.designations.lines import Subject, read_line
from kb.designations.words import BEARING_WORDS
from kb.errors import quoted
from kb.files.cells import Line
from kb.language import msg

_SAMPLE = 100
_DITTO = re.compile(r"(?i)(?:то ?же|ditto|do)\.?")


@lru_cache(maxsize=4096)
def _subject(text: str) -> Subject:
    return read_line(text).subject


def bearing_word_shares(lines: Sequence[Line]) -> dict[int, float]:
    """For each column that has the word "bearing", the share of the lines that have it there."""
    sample = lines[:: max(1, len(lines) // _SAMPLE)]
    cells = (cell for line in sample for cell in texts_of(line).items())
    counts = Counter(place for place, text in cells if not BEARING_WORDS.isdisjoint(re.findall(r"\w+", text.upper())))
    return {place: count / len(sample) for place, count in counts.items()}


def checked_against_name(found: Match, name: str, names_bearings: bool) -> Match:
    """A row named as another part is left open. In a column that `names_bearings` as such, so is any other name."""
    if found.status != "found" or _DITTO.fullmatch(name):
        return found
    subject = _subject(name)
    is_other = subject.other_part or (names_bearings and subject.unknown_words and not subject.bearing_word)
    if not is_other or _subject(found.text).bearing_word:
        return found
    doubt = msg('the row is named {name}; if it is a bearing, put "bearing" before its number', name=quoted(name))
    return found._replace(status="ambiguous", warnings=(doubt,))
