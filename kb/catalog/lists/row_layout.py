"""Which other cells of a list's rows tell of the item: its name, remarks on it, and its sizes."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from kb.catalog.bearings.reading_record import Reading
from kb.catalog.lists.line_readings import outcome_of
from kb.catalog.lists.list_layout import OF_EQUIVALENTS, is_heading
from kb.catalog.lists.size_columns import SizeColumn, headed_sizes, lengths_in_row, sizes_by_content
from kb.designations.lines import MAX_LINE
from kb.designations.sizes import Length
from kb.designations.words import BEARING_WORDS, OTHER_PARTS
from kb.files.names import plain_name

Cells = Mapping[int, str]

_ROWS_COMPARED = 20
_OF_ITEMS = re.compile(
    r"(?:наименование|найменування|название|назва|описание)\w*|номенклатура|товар|деталь|изделие|запчасть"
    r"|(?:(?:part|item|product)_)?(?:name|desc(?:r|ription)?)|part|item|product"
)
_OF_KINDS = re.compile(r"(?:тип|вид)(?:_подшипника)?|группа|категория|(?:bearing_)?(?:type|kind)|group|category")
_OF_REMARKS = re.compile(
    rf"{_OF_KINDS.pattern}|исполнение|примечани[ея]|прим|комментарий|примітка|характеристик[аи]|гост|стандарт"
    r"|производитель|изготовитель|виробник|бренд|марка|notes?|remarks?|comments?|details"
    r"|specs?|specifications?|standard|brand|maker?|manufacturer|mfr|closure|seals|sealing|уплотнени[ея]"
)
_OF_SEATS = re.compile(
    r"(?:мест|узел|узл|где|примен|назнач|располож|where|locat|posit|place|seat|assembl|applic|use)\w*"
)


class Row(NamedTuple):
    """`text` is that of its designation, and `lengths` are those in its columns of sizes.

    `numbers` are those of the same bearing in other columns, as in another system. `group` is its stock group.
    """

    text: str
    name: str
    remarks: Sequence[str]
    lengths: tuple[Length, ...]
    numbers: Sequence[str]
    group: str = ""


class RowLayout(NamedTuple):
    """`name` is the place of the item's name, and `group` that of stock groups, if some of them are of bearings.

    The list shows that `all_are_bearings` by the heading of its numbers, and that it `is_of_bearings` by its title.
    It `names_items`, and not seats, if some names say "bearing", or a third of them are other parts'.
    """

    name: int | None
    remarks: Sequence[int]
    sizes: Sequence[SizeColumn]
    numbers: Sequence[int]
    all_are_bearings: bool
    is_of_bearings: bool
    names_items: bool
    group: int | None

    def row(self, text: str, others: Cells, name: str) -> Row:
        # A column of sizes may hold the size of an insert, as 205 beside UC205.
        figures = {at: cell for at, cell in others.items() if not (len(cell) > 2 and cell.isdigit() and cell in text)}
        return Row(
            text,
            name[:MAX_LINE],
            [others[at][:MAX_LINE] for at in self.remarks if at in others and not others[at].isdigit()],
            tuple(lengths_in_row(figures, self.sizes)),
            [others[at] for at in self.numbers if at in others],
            "" if self.group is None else others.get(self.group, "")[:MAX_LINE],
        )


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.upper())


def says_bearing(text: str) -> bool:
    return not BEARING_WORDS.isdisjoint(_words(text))


def _speaks_of_bearings(text: str) -> bool:
    return says_bearing(text) or re.search("(?i)п[оі]дшипник", text) is not None


def _counts(rows: Sequence[Cells], holds: Callable[[str], bool]) -> Counter[int]:
    return Counter(place for cells in rows for place, text in cells.items() if holds(text))


def _name_place(
    headings: Cells, rows: Sequence[Cells], place: int, bearings: Counter[int], parts: Counter[int]
) -> int | None:
    """The column that is headed so; or else one in which a third of the rows name a bearing or another part."""
    wordy = _counts(rows, lambda text: re.search(r"[^\W\d]{3}", text) is not None)
    if headed := [at for at, text in headings.items() if wordy[at] and _OF_ITEMS.fullmatch(plain_name(text))]:
        return max(headed, key=lambda at: bearings[at])
    if _OF_ITEMS.fullmatch(plain_name(headings.get(place, ""))):
        return None
    for at in sorted(wordy, key=lambda at: -bearings[at]):
        heading = plain_name(headings.get(at, ""))
        may_name_parts = not (_OF_SEATS.match(heading) or _OF_REMARKS.fullmatch(heading))
        if 3 * (bearings[at] + parts[at] * may_name_parts) >= len(rows):
            return at
    if kinds := [at for at, text in headings.items() if wordy[at] and _OF_KINDS.fullmatch(plain_name(text))]:
        return kinds[0]
    # With no headings, the words before a number are read as they are in one line.
    return None if headings else max((at for at in wordy if at < place and 2 * wordy[at] >= len(rows)), default=None)


def _repeats_the_bearings(rows: Sequence[tuple[Sequence[Reading], Cells]], place: int, heading: str) -> bool:
    """Whether a column has the number of its row's bearing in half of the rows or more. A price may, once."""
    filled = [(readings, cells[place]) for readings, cells in rows[:_ROWS_COMPARED] if readings and place in cells]
    same = sum(
        not {each.name for each in readings}.isdisjoint(each.name for each in outcome_of(cell[:100]).readings)
        for readings, cell in filled
        if re.search(r"\d{3}", cell)
    )
    may_be_figures = not heading or is_heading(heading)
    return same > may_be_figures and 2 * same >= len(filled)


def row_layout(headings: Cells, sample: Sequence[Cells], place: int, title: str) -> RowLayout:
    """`sample` are some of the rows under the headings, and `place` is that of their designations."""
    rows = [{at: text for at, text in cells.items() if at != place} for cells in sample]
    others = {at: text for at, text in headings.items() if at != place}
    bearings = _counts(rows, says_bearing)
    parts = _counts(rows, lambda text: not OTHER_PARTS.isdisjoint(_words(text)[:2]))
    name, sizes = _name_place(headings, rows, place, bearings, parts), headed_sizes(others)
    unread = {at for cells in rows for at in cells} - {name, *(column.place for column in sizes)}
    names = {at: plain_name(headings.get(at, "")) for at in sorted(unread)}
    remarks = [
        at for at, text in names.items() if not headings or _OF_REMARKS.fullmatch(text) or _OF_ITEMS.fullmatch(text)
    ]
    read = [(outcome_of(cells.get(place, "")[:100]).readings, cells) for cells in sample] if unread else []
    unheaded = {at for at, text in names.items() if len(text) < 3 or not is_heading(text)}
    sizes += sizes_by_content(
        [(readings, {at: cells[at] for at in unheaded & cells.keys()}) for readings, cells in read if readings]
    )
    return RowLayout(
        name,
        remarks,
        sizes,
        [at for at, text in names.items() if not OF_EQUIVALENTS.search(text) and _repeats_the_bearings(read, at, text)],
        all_are_bearings=_speaks_of_bearings(headings.get(place, "")),
        is_of_bearings=_speaks_of_bearings(title),
        names_items=name is not None and (bearings[name] > 0 or 3 * parts[name] >= len(rows)),
        group=next((at for at, text in names.items() if bearings[at] and _OF_KINDS.fullmatch(text)), None),
    )
