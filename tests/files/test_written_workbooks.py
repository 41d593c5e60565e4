"""What a workbook that we write holds, as openpyxl reads it."""

import io
import math
from datetime import date, datetime, time

import openpyxl

from kb.files.spreadsheets import DoubtfulRow, xlsx_bytes


def reread(sheets):
    return openpyxl.load_workbook(io.BytesIO(xlsx_bytes(sheets)))


def test_text_stays_text_and_other_cells_keep_their_types():
    texts = ["=1+1", "{=A1}", "http://example.org", "<r><t>x</t></r>", " 007 ", "#N/A"]
    others = [3, 0.1, True, datetime(2020, 4, 5, 6, 7), time(4, 5)]
    rows = [["name"], texts, DoubtfulRow([*others, date(2020, 4, 5)]), [math.nan, None, "", "a\x00b"]]
    sheet = reread({"a": rows})["a"]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in sheet[2]] == [(text, "s", None) for text in texts]
    assert [cell.value for cell in sheet[3]] == [*others, datetime(2020, 4, 5)]
    assert {cell.fill.start_color.rgb for cell in sheet[3]} == {"FFFFF2CC"}
    assert [cell.value for cell in sheet[4]][:4] == [None, None, None, "a b"]
    assert sheet["A1"].font.b and sheet.freeze_panes == "A2"


def test_no_sheet_is_lost_to_a_name_that_excel_refuses():
    titles = ["a/b", "A:B", "'quoted'", "", "x" * 40, "x" * 41, "🚜" * 20]
    book = reread({title: [[place]] for place, title in enumerate(titles)})
    assert [sheet["A1"].value for sheet in book] == [str(place) for place in range(len(titles))]
    assert book.sheetnames[:3] == ["a b", "A B1", "quoted"]
