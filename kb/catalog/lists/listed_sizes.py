"""Sizes that a parts list gives in other cells than the designation's, checked against what it was read as."""

import re
from collections.abc import Mapping, Sequence

from kb.catalog.bearings.sizes import has_size
from kb.catalog.lists.line_readings import outcome_of
from kb.catalog.lists.matching import Match, match_bearing
from kb.designations.sizes import MM_PER_INCH, Size, typed_size
from kb.designations.spelling import System

_INCHES = r'(?<![^\W\d])(?i:in\.?|inch(?:es)?|дюйм\w*|")'
_UNIT = rf"(?:[ ,_]*[(\[]?(?:(?i:mm|мм)|{_INCHES})[)\]]?)?"
# Only its case tells d from D.
_EACH = (
    r"d|ID|(?i:bore|inner diameter|внутр\w*\.? диаметр)",
    r"D|(?i:OD|outer[ _]diameter|наруж\w*\.? диаметр)",
    r"[BTHВТН]|(?i:width|ширина)",
)
_ALL = r"(?i:sizes?|dimensions|размеры?|розміри?|d ?[xх×*] ?D ?[xх×*] ?[BВ])"


def size_places(headings: Mapping[int, str]) -> dict[int, bool]:
    """The columns that are headed as a bearing's sizes: one for all three, or one for each. Otherwise none.

    Each has whether its heading says that it is in inches.
    """
    for patterns in (_EACH, (_ALL,)):
        headed = [
            [at for at, text in headings.items() if re.fullmatch(f"(?:{each}){_UNIT}", text)] for each in patterns
        ]
        if all(len(places) == 1 for places in headed):
            return {at: re.search(rf"{_INCHES}[)\]]?$", headings[at]) is not None for [at] in headed}
    return {}


def with_unit(cell: str, is_in_inches: bool) -> str:
    return f"{cell} in" if is_in_inches and cell[-1:].isdigit() else cell


def full_size(cells: Sequence[str]) -> Size | None:
    """All three sizes, from a cell that has them or from a cell for each."""
    typed = typed_size("x".join(cells))
    return typed.readings[0] if typed and None not in typed.readings[0] else None


def checked_against_size(found: Match, size: Size, system: System | None) -> Match:
    """The sizes choose between two meanings, and cast doubt on a bearing that does not have them."""
    # A bore of 1 in is within a caliper's reach of 25 mm, and yet is another bearing's.
    sixteenths = 16 * (size.bore or 0) / MM_PER_INCH
    is_inch = abs(sixteenths - round(sixteenths)) < 0.002
    if found.status == "found" and not is_inch and has_size(found.candidates[0].as_dict(), size):
        return found
    figures = (f"{(each or 0) / MM_PER_INCH:.4f}in" if is_inch else f"{round(each or 0, 3):g}" for each in size)
    text = f"{found.text} ; {'x'.join(figures)}"
    doubts = outcome_of(text, system).doubts
    changes_status = doubts if found.status == "found" else not doubts
    return match_bearing(text, system)._replace(text=found.text) if changes_status else found
