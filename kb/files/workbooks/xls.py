"""XLS workbooks, of Excel 2003 and before."""

import io
from itertools import pairwise

import xlrd
from xlrd.biffh import XLRDError

from kb.files.cells import Cell, Line, date_cell
from kb.files.sheets import Merge, Sheet, locked
from kb.files.workbooks.number_formats import lettered_cell, number_cell

# A locked XLSX is a compound file too, with a part of this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_SUPERSCRIPT = 1


def _cell(book: xlrd.Book, source: xlrd.sheet.Sheet, row: int, place: int) -> Cell:
    cell = source.cell(row, place)
    style = book.xf_list[cell.xf_index or 0] if book.xf_list else None
    shown_as = book.format_map.get(style.format_key) if style else None
    number_format = (shown_as.format_str if shown_as else None) or ""
    if isinstance(text := cell.value, str):
        starts = [(0, 0), *source.rich_text_runlist_map.get((row, place), ()), (len(text), 0)]
        raised = {index for _, index in starts if index and book.font_list[index].escapement == _SUPERSCRIPT}
        runs = ((text[start:end], font in raised) for (start, font), (end, _) in pairwise(starts))
        return lettered_cell(runs, number_format)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(int(cell.value), "#N/A")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return date_cell(xlrd.xldate_as_datetime(float(cell.value), book.datemode))
        except OverflowError:
            return date_cell(str(cell.value))
    return number_cell(float(cell.value), number_format)


def _lines(book: xlrd.Book, source: xlrd.sheet.Sheet) -> list[Line]:
    return [
        Line(row + 1, [_cell(book, source, row, place) for place in range(source.row_len(row))])
        for row in range(source.nrows)
    ]


def _open(content: bytes, encoding: str | None = None) -> xlrd.Book:
    return xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO(), encoding_override=encoding
    )


def xls_sheets(content: bytes) -> list[Sheet]:
    try:
        book = _open(content)
    except XLRDError as error:
        if "encrypted" in str(error) or _ENCRYPTED in content:
            raise locked() from None
        raise
    if book.biff_version < 80 and book.codepage is None:
        # Text was not Unicode before Excel 97, and Russian accounting programs do not name their code page.
        book = _open(content, "cp1251")
    return [
        Sheet(
            source.name,
            bool(source.visibility),
            _lines(book, source),
            [Merge(range(top + 1, end + 1), range(left, right)) for top, end, left, right in source.merged_cells],
            {index + 1 for index, row in source.rowinfo_map.items() if row.hidden or not row.height},
            {place for place, column in source.colinfo_map.items() if column.hidden or not column.width},
        )
        for source in book.sheets()
    ]
