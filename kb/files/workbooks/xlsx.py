"""XLSX workbooks, through openpyxl's parser of rows. Its worksheets would fill in every cell that a sheet lacks."""

import io
import re
import warnings
from datetime import date, datetime, time
from functools import cache
from typing import IO

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import from_excel
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._read_only import ReadOnlyWorksheet
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.xml.functions import Element

from kb.files.cells import Cell, Line, date_cell, too_many_columns, unsaved_formula
from kb.files.sheets import WIDEST, Merge, Sheet
from kb.files.workbooks.number_formats import lettered_cell, number_cell

_TRUE = ("1", "true")
_LAST_DAY = 2_957_000
_is_date_format = cache(is_date_format)


def _cell(value: object, number_format: str, epoch: datetime) -> Cell:
    if isinstance(value, CellRichText | str | bool):
        runs = value if isinstance(value, CellRichText) else [value]
        return lettered_cell(
            ((unescape(str(run)), isinstance(run, TextBlock) and run.font.vertAlign == "superscript") for run in runs),
            number_format,
        )
    if isinstance(value, int | float):
        if not _is_date_format(number_format):
            return number_cell(value, number_format)
        value = from_excel(value, epoch) if 0 <= value < _LAST_DAY else value
    return date_cell(value if isinstance(value, date | time) else str(value))


class _Parser(WorkSheetParser):
    def __init__(self, source: IO[bytes], reader: ExcelReader, sheet: ReadOnlyWorksheet) -> None:
        super().__init__(source, reader.shared_strings, data_only=True, epoch=reader.wb.epoch, rich_text=True)
        self._format_of = cache(lambda style: ReadOnlyCell(sheet, 1, 1, None, style_id=style or 0).number_format or "")
        # A program that cannot calculate saves 0 for each formula, and asks whoever opens the file to do it.
        settings = reader.archive.read(reader.parser.workbook_part_name)
        self._no_results = (None, 0) if re.search(rb'fullCalcOnLoad="(1|true)"', settings) else (None,)

    def parse_cell(self, element: Element) -> dict[str, object]:
        cell = super().parse_cell(element)
        # A formula whose result is empty text has the type "str", and is as good as a blank.
        is_formula = element.find(FORMULA_TAG) is not None and element.get("t") != "str"
        if is_formula and cell["value"] in self._no_results:
            return cell | {"value": unsaved_formula()}
        if cell["value"] is None:
            return cell | {"value": ""}
        return cell | {"value": _cell(cell["value"], self._format_of(cell["style_id"]), self.epoch)}


def _read_into(sheet: Sheet, parser: _Parser) -> None:
    sheet.lines = lines = []
    for number, cells in parser.parse():
        if filled := {cell["column"] - 1: cell["value"] for cell in cells if cell["value"] != ""}:
            if max(filled) >= WIDEST:
                raise too_many_columns()
            lines.append(Line(number, [filled.get(place, "") for place in range(max(filled) + 1)]))
    for row, about in parser.row_dimensions.items():
        if about.get("hidden") in _TRUE or float(about.get("ht") or 1) == 0:
            sheet.hidden_rows.add(int(row))
    for about in parser.column_dimensions.values():
        if about.get("hidden") in _TRUE or float(about.get("width") or 1) == 0:
            sheet.hidden_places.update(range(int(about["min"]) - 1, min(int(about["max"]), WIDEST)))
    for merge in parser.merged_cells.mergeCell if parser.merged_cells else ():
        sheet.merges.append(Merge(range(merge.min_row, merge.max_row + 1), range(merge.min_col - 1, merge.max_col)))


def xlsx_sheets(content: bytes) -> list[Sheet]:
    reader, sheets = ExcelReader(io.BytesIO(content), read_only=True, data_only=True, rich_text=True), []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of styles and extensions that it would not write back
        reader.read()
        parts = {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
        for source in reader.wb.worksheets:
            sheets.append(sheet := Sheet(source.title, source.sheet_state != "visible"))
            with reader.archive.open(parts[source.title]) as part:
                _read_into(sheet, _Parser(part, reader, source))
    return sheets
