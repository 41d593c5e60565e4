"""Where a parts list has its header, and which of its columns holds the bearings."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from kb.catalog.lists.line_readings import outcome_of, seal_of
from kb.catalog.lists.size_columns import headed_sizes
from kb.errors import InputError, not_found, quoted
from kb.files.cells import Cell, Line, as_given, text_cell, without_float_ending
from kb.files.headers import HEADER_WITHIN
from kb.files.names import plain_name
from kb.language import msg

DEFAULT_COLUMN = "designation"
_SAMPLE = 100
_OF_BEARINGS = re.compile(
    r"(?:(?:условное|номер|№|марка|тип|обозначение)_)?(?:обозначение|подшипник(?:а|и|ов)?|підшипник[аи]?|позначення)"
    r"(?:_по_гост)?|(?:bearing_)?designations?|bearings?(?:_(?:no|number|model))?"
)
_THE_WORD = r"bearings?|подшипники?|підшипники?"
OF_EQUIVALENTS = re.compile(r"аналог|замен|замін|analog|equivalent|replacement|substitute")
_OF_OTHER_BEARINGS = re.compile(rf"{OF_EQUIVALENTS.pattern}|note|remark|comment|прим|коммент")
_OF_NAMES = re.compile(
    r"наименование\w*|название|номенклатура|товар|номер|гост|gost|iso|name|description|item|part|text"
    r"|№_(?:по_каталогу|детали|запчасти)"
)
_OF_ROW_NUMBERS = r"№|n|no\.?|#"
_OF_FIGURES = re.compile(
    rf"(?:{_OF_ROW_NUMBERS}|id|row|п/п|поз\w*|pos\w*|кол|кол_во|колич\w+|шт|qty|quantity|count|цена|price|cost|сумма|стоимость"
    r"|amount|total|остаток|stock(?!_(?:code|no|num|ref|item|id))|масса|вес|mass|weight|год|year|d|b|bore|width|ширина|диаметр"
    r"|ціна|сума|кількість|залишок|приход|расход|on_hand|in_stock|balance|reorder|unit_cost|unit_price"
    r"|length|height|depth|длина|высота|глубина)(?:[_,(\[].*)?"
)
TOTAL = re.compile(r"(?i)(?:итого|всего|(?:sub|grand )?totals?|sum)\b")
_CAPTION = re.compile(
    r"(?i)(?:лист|sheet)\W+\d+(?: (?:из|of) \d+|[.:] \D*)?$"  # other sheets are of steel
    r"|(?:раздел|узел|стр|страница|таблица|группа|ведомость|спецификация|section|assembly|page|table)\b"
    r"(?!.*(?:подшипник|bearing|\bUC).*\d{3})|sep=|\D*:$"
    r"|(?:[^\W\d]+ )?(?:коробка(?: передач)?|кпп|мост|сцепление|передача|редуктор|двигатель"
    r"|gearbox|axle|clutch|drive|engine)$"
)


class ListColumn(NamedTuple):
    """`place` is counted from 0. `bearings` counts those in a sample of its cells, and `worded` those that say so."""

    place: int
    heading: str
    bearings: int
    worded: int


def _text_of(cell: Cell) -> str:
    return without_float_ending(text_cell(cell if isinstance(cell, str) else str(as_given(cell))))


def text_at(line: Line, place: int) -> str:
    return _text_of(line.at(place))


def texts_of(line: Line) -> dict[int, str]:
    """The filled cells by place."""
    return {at: text for at, cell in enumerate(line.cells) if at not in line.from_left and (text := _text_of(cell))}


def is_heading(name: str) -> bool:
    return any(kind.fullmatch(name) for kind in (_OF_BEARINGS, _OF_NAMES, _OF_FIGURES))


def is_caption(texts: dict[int, str]) -> bool:
    """Whether a line's first word shows it to be a caption or a total, whatever number follows."""
    first = next(iter(texts.values()))
    return not first[0].isdecimal() and bool(TOTAL.match(first) or (len(texts) == 1 and _CAPTION.match(first)))


def _is_known_part(text: str) -> bool:
    """A bearing or a seal. Any count under 100 is some miniature bearing, which shows nothing."""
    return len(text) > 2 and bool(outcome_of(text[:100], None).readings or seal_of(text[:100]))


def _counts_up(texts: Sequence[str]) -> bool:
    return all(map(str.isdecimal, texts)) and texts[:1] == ["1"] and all(int(a) < int(b) for a, b in pairwise(texts))


def _holds_figures(heading: str, cells: Sequence[str]) -> bool:
    """Dealers also call a bearing's number its size, and "No." may head those numbers too."""
    name = plain_name(heading)
    if _counts_up(cells):
        return True
    if _OF_NAMES.fullmatch(name):
        return False
    if re.fullmatch(_OF_ROW_NUMBERS, name):
        are_rows = all(len(cell) < 4 for cell in cells) and cells == sorted(cells)
        return are_rows or sum(map(_is_known_part, cells)) < 0.8 * len(cells)
    return bool(_OF_FIGURES.fullmatch(name)) or any(column.of for column in headed_sizes({0: heading}))


def headings_of(lines: Sequence[Line], header: Line) -> dict[int, str]:
    """By place. They may take two rows, with d, D and B under one heading for the sizes."""
    near = [texts_of(line) for line in lines[: HEADER_WITHIN + 1] if abs(line.number - header.number) < 2]
    for upper, lower in pairwise(near):
        are_words = len(upper) > 1 and not any(text[0].isdigit() for text in (*upper.values(), *lower.values()))
        if are_words and len(headed_sizes(lower)) > 1:
            # The unit may stand over them all.
            unit = next((" (in)" for column in headed_sizes(upper) if column.is_in_inches), "")
            return upper | lower | {column.place: lower[column.place] + unit for column in headed_sizes(lower)}
    return texts_of(header)


def _stated_bearings(text: str) -> set[str]:
    """Those of a cell that is more than a bare number, which any column may hold."""
    outcome = outcome_of(text[:100], None)
    is_stated = not text.isdigit() and any(each.is_marked for each in outcome.line.mentions)
    return {each.name for each in outcome.readings} if is_stated and not outcome.doubts else set()


def _numbers_the_rows(sample: Sequence[dict[int, str]], place: int, headings: dict[int, str]) -> bool:
    """Whether a column of bare numbers, as of jobs or articles, disagrees with the bearings that another states."""
    rows = [texts for texts in sample if place in texts]
    if not all(texts[place].isdigit() and len(texts[place]) > 2 for texts in rows):
        return False
    others = {at for texts in rows for at in texts if at != place}
    for at in (at for at in others if not _OF_OTHER_BEARINGS.search(plain_name(headings.get(at, "")))):
        stated = [
            (texts[place], texts[at], names) for texts in rows if at in texts and (names := _stated_bearings(texts[at]))
        ]
        differing = sum(
            number not in text and names.isdisjoint(each.name for each in outcome_of(number).readings)
            for number, text, names in stated
        )
        if differing > 1 and 5 * differing >= len(rows) and 4 * differing > 3 * len(stated):
            return True
    return False


def columns_of(lines: Sequence[Line], header: Line | None) -> Iterator[ListColumn]:
    body = [line for line in lines if line is not header]
    sample = [texts for texts in map(texts_of, body[:: max(1, len(body) // _SAMPLE)]) if not is_caption(texts)]
    headings = headings_of(lines, header) if header else {}
    for place in sorted({*headings, *(place for texts in sample for place in texts)}):
        cells, heading = [texts[place] for texts in sample if place in texts], headings.get(place, "")
        known = [] if _holds_figures(heading, cells) else list(filter(_is_known_part, cells))
        if known and not _OF_BEARINGS.fullmatch(plain_name(heading)) and _numbers_the_rows(sample, place, headings):
            known = []
        worded = sum(bool(outcome_of(text[:100], None).line.subject.bearing_word) for text in known)
        yield ListColumn(place, heading, len(known), worded)


def _richest(columns: Sequence[ListColumn]) -> list[ListColumn]:
    most = max((column.bearings for column in columns), default=0)
    return [column for column in columns if column.bearings > most / 2 or not most]


def header_of(lines: Sequence[Line], wanted: str | None) -> Line | None:
    """The line that looks most like headings. It holds no bearing, and its words are not those of the items."""
    top = lines[:HEADER_WITHIN]
    rows, places = [texts_of(line) for line in top], [column.place for column in _richest(list(columns_of(top, None)))]
    is_item = [
        not is_caption(texts) and any(_is_known_part(texts.get(place, "")) for place in places) for texts in rows
    ]
    of_items = {cell for texts, holds in zip(rows, is_item, strict=True) if holds for cell in texts.items()}
    usual = sorted(map(len, rows))[len(rows) // 2] if rows else 0
    best, best_merit, is_below_items = None, (0, 0), False
    for line, texts, holds_bearing in zip(top, rows, is_item, strict=True):
        names = [plain_name(text) for place, text in texts.items() if (place, text) not in of_items]
        if (
            holds_bearing
            or is_caption(texts)
            or any(texts.get(place, "").isdecimal() for place in places if any(is_item))
        ):
            is_below_items |= not is_caption(texts) and len(texts) >= min(usual, 2)
            continue
        known = sum(map(is_heading, names)) + 100 * (
            plain_name(wanted or DEFAULT_COLUMN) in filter(str.isidentifier, names)
        )
        has_digits = any(map(str.isdigit, "".join(names)))
        is_words = len(names) >= max(usual, 2) and not has_digits
        is_likely = known > 1 or (not is_below_items and (is_words or (known and not any(map(str.isdecimal, names)))))
        # A full row of words outdoes a title that begins as a heading does.
        merit = (max(known, is_words), len(names))
        if is_likely and merit > best_merit and not (best and is_below_items):
            best, best_merit = line, merit
    return best


def _headed_as_bearings(columns: Sequence[ListColumn]) -> list[ListColumn]:
    """Such a heading outweighs a column of shelves or prices that happens to have more numbers of ours."""
    if any(column.worded for column in columns):
        return []
    return [each for each in columns if each.bearings and re.fullmatch(_THE_WORD, plain_name(each.heading))]


def chosen_column(columns: Sequence[ListColumn], wanted: str | None) -> ListColumn:
    """`wanted` is a heading, or a place counted from 1."""
    name = wanted or DEFAULT_COLUMN
    choices = [column for column in columns if plain_name(column.heading) == plain_name(name)]
    choices = choices or [column for column in columns if str(column.place + 1) == name.strip()]
    if wanted and not choices:
        raise not_found(msg("column"), wanted, [each.heading or str(each.place + 1) for each in columns], "--column")
    if not columns:
        raise InputError(msg("contains no bearings"))
    rivals = _richest(choices or _headed_as_bearings(columns) or columns)
    rivals = [column for column in rivals if _OF_BEARINGS.fullmatch(plain_name(column.heading))] or rivals
    rivals = [column for column in rivals if not OF_EQUIVALENTS.search(plain_name(column.heading))] or rivals
    rivals = [column for column in rivals if 2 * column.worded > column.bearings] or rivals
    if len(rivals) == 1:
        return rivals[0]
    labels = ", ".join(f"{each.place + 1} {quoted(each.heading) if each.heading else ''}".strip() for each in rivals)
    raise InputError(
        msg("it is not clear which column has the designations; give --column one of: {columns}", columns=labels)
    )
