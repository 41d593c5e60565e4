"""Writes CSV and XLSX in which text stays text and numbers stay numbers."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, time
from functools import cache
from itertools import chain, count, islice, zip_longest
from math import isfinite
from typing import TYPE_CHECKING, TextIO

from kb.errors import InputError
from kb.language import msg

if TYPE_CHECKING:
    from pathlib import Path

    from xlsxwriter import Workbook
    from xlsxwriter.format import Format

Rows = Iterable[Sequence[object]]
CSV_ENCODING = "utf-8-sig"
"""With a byte-order mark, without which Excel garbles Cyrillic."""
_FORMULA_SIGNS = ("=", "+", "-", "@")
_NO_FORMULA = re.compile(r"-(?:\d+(?:[.,]\d+)?)?")  # a dash, or a negative number
_NOT_XML = r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]"
_WIDEST_COLUMN = 60
_LONGEST_NAME = 31
_AMBER = "#FFF2CC"
_MOMENTS: dict[type, str] = {datetime: "yyyy-mm-dd h:mm:ss", date: "yyyy-mm-dd", time: "h:mm:ss"}
_CREATED = datetime(2000, 1, 1)


class DoubtfulRow(list[object]):
    """A row that a workbook shows in colour."""


def _starts_as_formula(text: str) -> bool:
    return text.lstrip().startswith(_FORMULA_SIGNS) or text.startswith(("\t", "\r"))


def _inert(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    return f"'{text}" if _starts_as_formula(text) and not _NO_FORMULA.fullmatch(text) else text


def without_guard(text: str) -> str:
    """Text as it was before it was written to CSV. Exports of data 1.0.0 guard negative numbers too."""
    return text[1:] if text.startswith("'") and _starts_as_formula(text[1:]) else text


def write_csv(file: TextIO, rows: Rows) -> None:
    csv.writer(file, lineterminator="\n").writerows(
        [_inert(cell) if cell and isinstance(cell, str) and not cell[0].isalnum() else cell for cell in row]
        for row in rows
    )


def csv_bytes(rows: Rows) -> bytes:
    text = io.StringIO()
    write_csv(text, rows)
    return text.getvalue().encode(CSV_ENCODING)


def _width(heading: object, *cells: object) -> int:
    """In characters. A spreadsheet rounds a number to fit, so none needs more than 12."""
    widths = (min(len(str(cell)), 12 if isinstance(cell, float) else _WIDEST_COLUMN) for cell in cells)
    return max(min(len(str(heading)) + 1, _WIDEST_COLUMN), *widths, 6) + 2


def _sheet_names(titles: Iterable[str]) -> list[str]:
    """Names that Excel allows: short, without its signs, and different in more than their case."""
    names: dict[str, str] = {}
    for title in titles:
        plain = re.sub(_NOT_XML, " ", re.sub(r"[][\\/*?:]", " ", title))
        stem = plain.encode("utf-16-le", "ignore")[: 2 * _LONGEST_NAME].decode("utf-16-le", "ignore").strip("'")
        numbered = (f"{stem[:13]}{number}" for number in count(1))
        name = next(name for name in chain([stem], numbered) if name and name.lower() not in names)
        names[name.lower()] = name
    return list(names.values())


def _write_sheet(book: "Workbook", name: str, content: Rows) -> None:
    @cache
    def style(is_heading: bool, is_doubtful: bool, number_format: str | None = None) -> "Format | None":
        properties = {"bold": is_heading, "bg_color": is_doubtful and _AMBER, "num_format": number_format}
        chosen = {key: value for key, value in properties.items() if value}
        return book.add_format(chosen) if chosen else None

    sheet, rows = book.add_worksheet(name), iter(content)
    top = [[str(heading) for heading in next(rows)], *islice(rows, 1000)]
    sheet.freeze_panes(1, 0)
    for place, column in enumerate(zip_longest(*top)):
        sheet.set_column(place, place, _width(*column))
    for number, row in enumerate(chain(top, rows)):
        if number == sheet.xls_rowmax:  # XlsxWriter would drop the rest
            raise InputError(msg("has more than the limit of {limit} rows", limit=sheet.xls_rowmax), name)
        is_doubtful = isinstance(row, DoubtfulRow)
        for place, cell in enumerate(row):
            if isinstance(cell, str) and cell:  # `write` would take some text for a formula or a link
                sheet.write_string(number, place, re.sub(_NOT_XML, " ", cell), style(not number, is_doubtful))
            elif isinstance(cell, float) and not isfinite(cell):
                continue
            elif cell is not None:
                sheet.write(number, place, cell, style(False, is_doubtful, _MOMENTS.get(type(cell))))


def xlsx_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """A workbook with a sheet for each entry, whose first row is its header. The same content gives the same bytes."""
    from tempfile import TemporaryDirectory

    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    archive = io.BytesIO()
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        book = Workbook(archive, {"constant_memory": True, "tmpdir": folder, "remove_timezone": True})
        book.set_properties({"created": _CREATED})
        for name, content in zip(_sheet_names(sheets), sheets.values(), strict=True):
            _write_sheet(book, name, content)
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None  # the OSError of a full disk
    return archive.getvalue()


def save_xlsx(path: "Path", sheets: Mapping[str, Rows]) -> None:
    from kb.files.atomic import replacing  # a lookup that prints CSV is spared pathlib

    with replacing(path) as draft:  # the temporary files may find the disk full too
        draft.write_bytes(xlsx_bytes(sheets))


def heading(name: str, unit: str) -> str:
    """A column's heading, in the form that our reader takes back."""
    return f"{name} [{unit}]" if unit else name
