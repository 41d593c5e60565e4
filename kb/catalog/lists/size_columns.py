"""The columns of a parts list that hold its bearings' sizes, by their headings or by what is in them."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from kb.catalog.bearings.reading_record import Reading
from kb.catalog.lists.narrowing import has_length, in_its_unit
from kb.designations import lengths as words
from kb.designations.lengths import dimension_named, leading_length, lengths_in_cell
from kb.designations.sizes import DIMENSIONS, Dimension, Length, read_decimal, with_plain_inches

_INCHES, _MM = r'\b(?:IN|INCH(?:ES)?|ДЮЙМ\w*)\b|"', r"\b(?:В )?(?:MM|ММ)\b"
_ALL = r"SIZES?|DIM(?:ENSION)?S?|РАЗМЕРЫ?|РОЗМІРИ?|ГАБАРИТЫ?"
_DIAMETERS = rf"{words.BORE}|{words.OUTER_DIAMETER}|{words.DIAMETER}|[DДФ]|ОТВЕРСТИ[ЕЯ]|ПОСАДОЧНЫЙ"
_LETTER_OF_WIDTH = "[BHTWВНТШ]"
_OF_A_SIZE = (
    rf"{words.INNER}|{words.OUTER}|{words.SHAFT}|{_DIAMETERS}|{words.WIDTH}|{_LETTER_OF_WIDTH}|{_ALL}|[XХ]|OF|BEARING"
    r"|RING|CONE|CUP|HOUSING|NOMINAL|MEASURED|OVERALL|TOTAL|ПОДШИПНИКА|КОЛЬЦА|КОРПУСА|ОСНОВНЫЕ|ГАБАРИТНЫЕ"
)
_OF_A_BOX = r"(?i)(?:length|depth|длина|глубина)\b"
_EXPONENT = r"^\d(?:[.,]\d+)?E[+-]0\d$"
_TOLERANCE = r"(?<=[\d ])(?:±|\+/?-?| -(?=0[.,])) ?[\d.,/+-]+"
# A box in centimetres, a time, a date, or a part number.
_NO_SIZE = r"\d ?(?:CM|СМ)\b|\d:\d|(?<![\d.,])(?:[2-9]\d{3}|\d{5})|\d\.\d\d\.\d"
# So many figures must be the bearings' own before columns with no heading for it are taken for their sizes.
_PROOF = 3


class SizeColumn(NamedTuple):
    """With no `of`, a cell may hold any of the sizes."""

    place: int
    of: Dimension | None
    is_in_inches: bool = False


@lru_cache(maxsize=1024)
def _headed(heading: str) -> SizeColumn | None:
    plain = re.sub(r"\b([IO])\. ?D\b", r"\1D", heading.upper().replace("_", " "))
    bare = re.sub(f"{_INCHES}|{_MM}", " ", plain)
    parted = re.findall(r"[^\W_]+|⌀", re.sub(r"(?<=[DД])[XХ](?=[DДBВHTWOШ])", " ", bare))
    if not all(re.fullmatch(_OF_A_SIZE, word) for word in parted):
        return None

    def count(pattern: str) -> int:
        return sum(re.fullmatch(pattern, word) is not None for word in parted)

    of, is_in_inches = dimension_named(" ".join(parted)), re.search(_INCHES, plain) is not None
    if (of == "width" and count(_DIAMETERS)) or count("[IO]?D") > 1 + count(words.DIAMETER) or (count(_ALL) and not of):
        return SizeColumn(0, None, is_in_inches)
    if of == "width" and count(f"{words.OUTER}|CUP|HOUSING|КОРПУСА"):  # a tapered bearing's cup is narrower than it
        return None
    # "Shaft" and "Inner bearing" are headings of seats and of numbers.
    says_size = bare != plain or count(f"{_DIAMETERS}|{words.WIDTH}|{_LETTER_OF_WIDTH}|{_ALL}")
    is_a_side = len(parted) == count(f"{words.INNER}|{words.OUTER}")
    is_small_d = re.match(r"[dд](?![^\W\d_])", heading) and of == "diameter"
    return SizeColumn(0, "bore" if is_small_d else of, is_in_inches) if of and (says_size or is_a_side) else None


def headed_sizes(headings: Mapping[int, str]) -> list[SizeColumn]:
    """A heading that may mean something else, as ID and B may, counts only beside that of a diameter."""
    if re.match(r"A B\b|.*\bB C D\b", " ".join(headings.values())):
        return []  # a spreadsheet's names of columns
    found = {place: column._replace(place=place) for place, text in headings.items() if (column := _headed(text))}
    outer = {place for place, column in found.items() if column.of in ("outer_diameter", "diameter")}
    for place in [place for place in found if re.fullmatch(r"(?i)id(?:\.\d)?", headings[place])]:
        if outer.isdisjoint((place - 1, place + 1)):
            del found[place]
    small = [place for place, column in found.items() if column.of == "bore" and headings[place][0] in "dд"]
    if len(small) == 2 and not outer:  # the letter case is lost
        found |= {place: found[place]._replace(of="diameter") for place in small}
    elif any(column.of == "bore" for column in found.values()) and len(outer) == 1:
        found |= {place: found[place]._replace(of="outer_diameter") for place in outer if headings[place][0] in "DД"}
    elif all(len(headings[place]) == 1 and column.of != "bore" for place, column in found.items()) and len(outer) < 2:
        return []  # such letters also name models and prices
    widths = [column for column in found.values() if column.of == "width"]
    others = [column for column in found.values() if column.of != "width"]
    may_be_a_box = len(widths) > 1 or any(re.match(_OF_A_BOX, text) for text in headings.values())
    if not any(column.of for column in others):
        widths = [each for each in widths if len(headings[each.place]) > 1 and not may_be_a_box]
    # A tapered bearing's whole width is T, and B only its cone's.
    return [*others, *sorted(widths, key=lambda each: not re.match(r"[TТ]\b", headings[each.place]))]


@lru_cache(maxsize=4096)
def _lengths_of(cell: str, of: Dimension | None, is_in_inches: bool) -> tuple[Length, ...]:
    plain = re.sub(_EXPONENT, lambda figure: f"{read_decimal(figure[0]):g}", with_plain_inches(cell).upper())
    plain = re.sub(_TOLERANCE, "", plain).strip()
    if re.search(_NO_SIZE, plain):
        return ()
    is_one = of is not None and re.fullmatch(r"[DДBØ⌀]?\W*\d[^XХ×*]*", plain)
    found = filter(None, [leading_length(plain, of)] if is_one else lengths_in_cell(plain))
    return tuple(each.as_inches() if is_in_inches and not each.unit else each for each in found if each.mm)


def lengths_in_row(cells: Mapping[int, str], columns: Sequence[SizeColumn]) -> Iterator[Length]:
    """Of several columns of widths, the first that is filled counts."""
    has_width = False
    for place, of, is_in_inches in columns:
        if place in cells and not (of == "width" and has_width):
            found = _lengths_of(cells[place], of, is_in_inches)
            has_width |= of == "width" and bool(found)
            yield from found


def sizes_by_content(rows: Sequence[tuple[Sequence[Reading], Mapping[int, str]]]) -> list[SizeColumn]:
    """The columns in which half of the rows or more have their bearing's own size. Each row has its readings."""
    filled, agreeing = Counter[SizeColumn](), Counter[SizeColumn]()
    for readings, cells in rows:
        for place, cell in cells.items():
            found = _lengths_of(cell, None, False) if cell[0].isdigit() else ()
            for of in DIMENSIONS if len(found) == 1 else (None,):
                named = [each._replace(of=of) for each in found] if of else found
                # A whole number of inches is as likely a count.
                named = [each if each.mm.is_integer() else in_its_unit(each, readings) for each in named]
                filled[SizeColumn(place, of)] += len(found)
                if any(all(has_length(each.row, length) for length in named) for each in readings):
                    agreeing[SizeColumn(place, of)] += len(found)
    best: dict[Dimension | None, SizeColumn] = {}
    for column, count in agreeing.most_common():
        if 2 * count >= filled[column] > 0 and all(column.place != each.place for each in best.values()):
            best.setdefault(column.of, column)
    return list(best.values()) if sum(agreeing[each] for each in best.values()) >= _PROOF else []
