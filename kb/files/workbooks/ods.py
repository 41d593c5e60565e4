"""ODS workbooks, read from their XML. Runs of like rows and cells are stored once, with a count."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from math import isfinite
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from kb.errors import InputError
from kb.files.cells import (
    MAX_CELL,
    MAX_ROWS,
    Cell,
    FormattedNumber,
    Line,
    date_cell,
    is_error_value,
    text_cell,
    unsaved_formula,
)
from kb.files.sheets import WIDEST, Merge, Sheet, locked
from kb.files.workbooks.number_formats import lettered_cell, number_with_words
from kb.language import msg

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_TRUTHS = ("TRUE", "FALSE", "ИСТИНА", "ЛОЖЬ")
_AROUND_NUMBER = re.compile(r"(\D*?)[-−]?(\d(?:[\d\s.,'’]*\d)?(?:E[-+]?\d+)?)((?:\D+[2-4]?)?)")
_DISPLAY_FACTOR = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}display-factor"
_MAX_MERGES = 2_000_000
_MANIFEST = "META-INF/manifest.xml"
_BREAKS = {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}


def _count(element: Element, attribute: str) -> int:
    count = int(element.get(attribute, "1"))
    if count < 1:
        raise ValueError(f"{attribute.rpartition('}')[2]}={count}")
    return count


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility") in ("collapse", "filter")


@dataclass
class _Styles:
    """The names of the styles that hide a sheet and that raise text, and whether any shows numbers in thousands."""

    hiding: set[str | None] = field(default_factory=set)
    raising: set[str | None] = field(default_factory=set)
    scaling: bool = False

    def add(self, style: Element) -> None:
        for properties in style:
            if properties.get(f"{_TABLE}display") == "false":
                self.hiding.add(style.get(f"{_STYLE}name"))
            if re.match(r"super|[1-9]", properties.get(f"{_STYLE}text-position", "")):
                self.raising.add(style.get(f"{_STYLE}name"))


def _runs(element: Element, styles: _Styles) -> Iterator[tuple[str, bool]]:
    is_raised = element.get(f"{_TEXT}style-name", "") in styles.raising
    yield element.text or "", is_raised
    for child in element:
        if child.tag == f"{_TEXT}s":
            yield " " * min(_count(child, f"{_TEXT}c"), MAX_CELL), False
        elif child.tag in _BREAKS:
            yield _BREAKS[child.tag], False
        elif child.tag.startswith(_TEXT):
            yield from _runs(child, styles)
        yield child.tail or "", is_raised


def _number(value: float, text: str, is_percentage: bool, styles: _Styles) -> Cell:
    """`text` is what the cell shows, which may be rounded."""
    if not isfinite(value):
        return "#NUM!"
    if text in _TRUTHS:  # a truth value may be saved as a number that is only shown as one
        return str(bool(value))
    if is_percentage:
        return number_with_words("", 100 * value, "%")
    parts = _AROUND_NUMBER.fullmatch(text)
    if parts and not styles.scaling and not re.match(r"0\d", parts[2]):
        return number_with_words(parts[1], value, parts[3])
    return FormattedNumber(text) if re.search(r"\d", text) else value


def _cell(element: Element, styles: _Styles) -> Cell:
    kind = element.get(f"{_OFFICE}value-type")
    paragraphs = element.findall(f"{_TEXT}p")
    text = "\n".join(lettered_cell(_runs(paragraph, styles)) for paragraph in paragraphs).strip()
    is_formula = element.get(f"{_TABLE}formula") is not None
    # A failed formula is saved as the number 0 by some programs, and only its text tells.
    if element.get(_CALC_TYPE) == "error" or (is_formula and is_error_value(text)):
        return text
    if kind in ("float", "currency", "percentage"):
        if is_formula and f"{_OFFICE}value" not in element.attrib:
            return unsaved_formula()
        return _number(float(element.attrib[f"{_OFFICE}value"]), text, kind == "percentage", styles)
    if kind in ("date", "time"):
        day = element.get(f"{_OFFICE}date-value", "")
        return date_cell(datetime.fromisoformat(day) if re.match(r"(?!0000)\d{4}-", day) else text)
    if kind == "boolean":
        return str(element.get(f"{_OFFICE}boolean-value") == "true")
    if is_formula and kind is None and not paragraphs:
        return unsaved_formula()
    return text or text_cell(element.get(f"{_OFFICE}string-value", ""))


class _SheetReader:
    """Gathers a sheet from its columns and rows, as they come."""

    def __init__(self, name: str, hidden: bool) -> None:
        self._runs: list[tuple[range, list[Cell]]] = []
        self._next_row, self._next_place, self._filled = 1, 0, 0
        self.sheet = Sheet(name, hidden, self._lines())

    def _lines(self) -> Iterator[Line]:
        for numbers, cells in self._runs:
            yield from (Line(number, cells) for number in numbers)

    def add_column(self, element: Element) -> None:
        start = self._next_place
        self._next_place += _count(element, f"{_TABLE}number-columns-repeated")
        if _is_hidden(element):
            self.sheet.hidden_places.update(range(start, min(self._next_place, WIDEST)))

    def add_row(self, element: Element, styles: _Styles) -> None:
        numbers = range(self._next_row, self._next_row + _count(element, f"{_TABLE}number-rows-repeated"))
        self._next_row = numbers.stop
        cells, spans = _row(element, styles)
        # A sheet ends in a run of a million empty rows. Past the limit the table is refused, so no more are needed.
        numbers = numbers[: max(MAX_ROWS + 2 - self._filled, 0)] if cells else numbers[:1]
        if cells:
            self._filled += len(numbers)
            self._runs.append((numbers, cells))
            if _is_hidden(element):
                self.sheet.hidden_rows.update(numbers)
        if len(self.sheet.merges) + len(spans) * len(numbers) > _MAX_MERGES:
            raise InputError(msg("has more than the limit of {limit} merged cells", limit=_MAX_MERGES))
        for places, height in spans:
            self.sheet.merges += (Merge(range(number, number + height), places) for number in numbers)


def _row(cell_elements: Iterable[Element], styles: _Styles) -> tuple[list[Cell], list[tuple[range, int]]]:
    """The cells up to the last filled one, and the places and height of each merge that begins in the row."""
    cells: list[Cell] = []
    spans, place = [], 0
    for element in cell_elements:
        places = range(place, min(place + _count(element, f"{_TABLE}number-columns-repeated"), WIDEST))
        place = places.stop
        if places and (cell := _cell(element, styles)) != "":
            cells += [""] * (places.start - len(cells)) + [cell] * len(places)
        width, height = (_count(element, f"{_TABLE}number-{way}-spanned") for way in ("columns", "rows"))
        if width * height > 1:
            spans += [(range(start, start + width), height) for start in places]
    return cells, spans


def ods_sheets(archive: ZipFile) -> list[Sheet]:
    if _MANIFEST in archive.namelist() and b"encryption-data" in archive.read(_MANIFEST):
        raise locked()
    styles = _Styles()
    readers: list[_SheetReader] = []
    depth = 0  # a drawing on a sheet may hold a table of its own
    with archive.open("content.xml") as content:
        for event, element in iterparse(content, ("start", "end")):
            if element.tag == f"{_TABLE}table":
                depth += 1 if event == "start" else -1
                if event == "start" and depth == 1:
                    hidden = element.get(f"{_TABLE}style-name") in styles.hiding
                    readers.append(_SheetReader(element.get(f"{_TABLE}name", ""), hidden))
            elif event == "start":
                continue
            elif element.tag == f"{_STYLE}style":
                styles.add(element)
            elif element.get(_DISPLAY_FACTOR, "1") != "1":
                styles.scaling = True
            elif element.tag == f"{_TABLE}table-column" and depth == 1:
                readers[-1].add_column(element)
            elif element.tag == f"{_TABLE}table-row" and depth == 1:
                readers[-1].add_row(element, styles)
                element.clear()
    # The saved copies of other workbooks' cells are tables too, named by their file.
    return [reader.sheet for reader in readers if "'#" not in str(reader.sheet.name)]
