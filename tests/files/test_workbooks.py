import datetime
import io
import json
import random
import re
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt

from kb.errors import InputError
from kb.files.folders import superseded, tables_in
from kb.files.reader import read_sheets
from kb.files.tables import table_in, text_of
from kb.units import kinds
from kb.units.text import read_as

KNOWN = re.compile(r"speed|module|width|share|teeth(_(\d+|driving|driven))?|duty_\d_speed").fullmatch


def is_known(name):
    return bool(KNOWN(name))


def read(path):
    return table_in(read_sheets(path, is_known), path.name, is_known, is_known)


def seen(path):
    """The headings, and each row's fault or cells by its number."""
    table = read(path)
    headings = [f"{column.name} {column.unit.symbol}" if column.unit else column.name for column in table.columns]
    return headings, {row.number: row.fault or row.cells for row in table.rows}


def test_a_load_merged_over_two_rows_serves_both(run, save_workbook):
    header = ["dynamic_rating [kN]", "element", "radial_load [kN]", "speed [rpm]"]
    path = save_workbook([header, [32, "ball", 10, 1000], [None, None, None, 500]], merges=["A2:A3", "B2:B3", "C2:C3"])
    rows = json.loads(run("calc", "bearing-life", path, "--format", "json").stdout)
    hours = [next(item["value"] for item in row["results"].values() if item["unit"] == "h") for row in rows]
    assert hours == pytest.approx([3.2**3 * 1e6 / (60 * speed) for speed in (1000, 500)])


LAYOUTS = {
    "across, down and both": (
        [["teeth_1", "teeth_2", "module"], [20, None, 4], [None, None, 5], [30, 40, None]],
        ["A2:B3", "C3:C4"],
        (["teeth_1", "teeth_2", "module"], {2: [20, 20, 4], 3: [20, 20, 5], 4: [30, 40, 5]}),
    ),
    "a record two rows tall is one record": (
        [["speed", "module"], [9, 4], [None, None], [8, 5]],
        ["A2:A3", "B2:B3"],
        (["speed", "module"], {2: [9, 4], 4: [8, 5]}),
    ),
    "a title that is a column's name": (
        [["Speed", None, None], ["name", "module", "note"], ["a", 4, "b"]],
        ["A1:C1"],
        (["name", "module", "note"], {3: ["a", 4, "b"]}),
    ),
    "a column two cells wide": (
        [["module, mm", None, "speed", None], [4, None, 9, None], [None, 5, 8, None]],
        ["A1:B1", "A2:B2", "C2:D2"],
        (["module mm", "speed"], {2: [4, 9], 3: [5, 8]}),
    ),
    "parts below their heading": (
        [["Pairs", None, None], ["Teeth", None, "module [mm]"], ["driving", "driven", None], [16, 36, 4]],
        ["A1:C1", "A2:B2", "C2:C3"],
        (["teeth_driving", "teeth_driven", "module mm"], {4: [16, 36, 4]}),
    ),
    "numbered parts, and units below": (
        [["teeth", None, "module"], [1, 2, "mm"], [16, 36, 4]],
        ["A1:B1"],
        (["teeth_1", "teeth_2", "module mm"], {3: [16, 36, 4]}),
    ),
    "a group that gives the unit": (
        [["name", "Sizes, mm", None], [None, "module", "width (cm)"], ["a", 4, 3]],
        ["A1:A2", "B1:C1"],
        (["name", "module mm", "width cm"], {3: ["a", 4, 3]}),
    ),
    "a group that is part of the name": (
        [[None, "duty 1", None], ["module", "speed", None], [4, 9, None]],
        ["B1:C1", "B2:C2"],
        (["module", "duty_1_speed"], {3: [4, 9]}),
    ),
    "a row of units": (
        [["name", "module", "speed"], [None, "[мм]", "об/мин"], ["a", 4, 9]],
        [],
        (["name", "module mm", "speed rpm"], {3: ["a", 4, 9]}),
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_merged_cells_are_read_as_they_look(save_workbook, layout):
    rows, merges, expected = LAYOUTS[layout]
    path = save_workbook(rows, merges=merges)
    assert (seen(path), read(path).warnings) == (expected, ())


def test_values_under_a_merged_heading_are_not_its_parts(save_workbook):
    _, rows = seen(save_workbook([["teeth", None], [16, 36]], merges=["A1:B1"]))
    assert "several values under the merged heading teeth" in rows[2]


def test_captions_are_left_out_with_a_warning(save_workbook):
    rows = [["name", "speed", "module", "width"], [1, 2, 3, 4], ["Gearbox", None, None, None], ["a", 9, 4, 30]]
    table = read(save_workbook(rows, merges=["A3:D3"]))
    assert [row.number for row in table.rows] == [4]
    assert table.warnings == ("2 rows were skipped as captions: 2–3",)


def test_hidden_rows_and_columns_are_read_and_named(save_workbook):
    rows = [["speed", "module", "note"], *([speed, 4, None] for speed in range(6))]
    table = read(save_workbook(rows, hidden_rows=[3, 5, 6, 7], hidden_columns="BC"))
    assert table.blocks[0].hidden == {1, 3, 4, 5}
    assert table.warnings == (
        "4 hidden or filtered rows were read like the others: 3, 5–7",
        "1 hidden column was read like the others: module",
    )


def test_hidden_sheets(save_workbook):
    old, new = ([["speed", "module"], [speed, 4]] for speed in (1, 2))
    table = read(save_workbook(old, {"rows": new}, hidden=True))
    assert table.rows[0].cells == [2, 4]
    assert table.warnings == ("the hidden sheet 'Sheet1' also has a matching table, which was not read",)
    table = read(save_workbook([["cover"]], {"rows": old, "hidden": True}))
    assert table.warnings == ("the table was read from the hidden sheet 'Sheet2'",)
    with pytest.raises(InputError, match="more than one sheet"):
        read(save_workbook(old, {"rows": new}))


def test_percentages_dates_and_errors(save_workbook):
    day = datetime.date(2020, 5, 4)
    rows = [[(0.12345, "0.0%"), day], [(30, '0"%"'), "#N/A"], [day, None], ["#DIV/0!", None], ["#N/A", None]]
    table = read(save_workbook([["share [%]", "note"], *rows]))
    share, note = table.columns
    assert [table.number(row.cells[0], share, kinds.NUMBER) for row in table.rows[:2]] == pytest.approx([0.12345, 0.3])
    assert [text_of(row.cells[1], note) for row in table.rows[:2]] == ["2020-05-04", "#N/A"]
    for row, cause in zip(
        table.rows[2:], ("is the date or time 2020-05-04;", "error #DIV/0!", "error #N/A"), strict=True
    ):
        with pytest.raises(InputError, match=cause):
            table.number(row.cells[0], share, kinds.NUMBER)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".xls", ".ods"])
def test_the_content_tells_the_format(save_workbook, suffix):
    path = save_workbook([["speed", "note"], [9, "первая"]])
    assert seen(path.rename(path.with_suffix(suffix)))[1] == {2: [9, "первая"]}


def test_text_under_a_workbook_s_name(tmp_path):
    path = tmp_path / "export.xls"
    path.write_text("speed\tmodule\n9\t4\n")
    assert seen(path)[1] == {2: ["9", "4"]}
    path.write_text("<html><table><tr><td>speed</td></tr></table></html>")
    with pytest.raises(InputError, match="is a web page or XML"):
        read(path)


def test_a_damaged_workbook_is_refused_by_name(save_workbook):
    path = save_workbook([["speed", "module"], *([speed, 4] for speed in range(20))])
    whole = path.read_bytes()
    for size in random.Random(1).sample(range(8, len(whole) // 2), 10):
        path.write_bytes(whole[:size])
        with pytest.raises(InputError, match=f"^{path.name}: .*may be damaged"):
            read(path)


def xlsx_with_cell(path, xml):
    """A workbook whose cell B2 is this XML, as a spreadsheet program would save it."""
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["speed", "module"], [9, 4]):
        book.active.append(row)
    book.save(saved)
    with zipfile.ZipFile(saved) as before, zipfile.ZipFile(path, "w") as after:
        for name in before.namelist():
            after.writestr(name, re.sub(rb'<c r="B2".*?</c>', xml.encode(), before.read(name)))
    return path


def ods_with_rows(path, xml):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    header = ods_row(
        "".join(f"<table:table-cell><text:p>{name}</text:p></table:table-cell>" for name in ("speed", "module"))
    )
    with zipfile.ZipFile(path, "w") as archive:
        body = f"<office:body><table:table>{header}{xml}</table:table></office:body>"
        archive.writestr("content.xml", f"<office:document-content {spaces}>{body}</office:document-content>")
    return path


def ods_row(cells, times=1):
    return f'<table:table-row table:number-rows-repeated="{times}">{cells}</table:table-row>'


def ods_number(value, times=1):
    return (
        f'<table:table-cell table:number-columns-repeated="{times}" office:value-type="float" office:value="{value}"/>'
    )


@pytest.mark.parametrize(
    ("xml", "cell"),
    [
        ('<c r="B2" t="str"><f>IF(A2,"",1)</f><v></v></c>', ""),
        ('<c r="B2"><f>2+2</f><v>4</v></c>', 4),
        ('<c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"),
        ('<c r="B2"><f>2+2</f></c>', "is a formula with no saved result"),
        ('<c r="B2"><f>2+2</f><v>0</v></c>', "is a formula with no saved result"),
        ("<c><f>2+2</f><v/></c>", "is a formula with no saved result"),
    ],
)
def test_xlsx_formulas(tmp_path, xml, cell):
    [row] = read(xlsx_with_cell(tmp_path / "book.xlsx", xml)).rows
    assert (str(row.cells[1]).partition(";")[0] if isinstance(row.cells[1], InputError) else row.cells[1]) == cell


@pytest.mark.parametrize(
    ("attributes", "content", "cell"),
    [
        ('table:formula="of:=T(1)"', "<text:p/>", ""),
        ('table:formula="of:=1/0" office:value-type="float" office:value="0"', "<text:p>#DIV/0!</text:p>", "#DIV/0!"),
        ('table:formula="of:=2+2"', "", "is a formula with no saved result"),
        ("", "<office:annotation><text:p>why</text:p></office:annotation><text:p>4<text:s/>mm</text:p>", "4 mm"),
    ],
)
def test_ods_formulas_and_comments(tmp_path, attributes, content, cell):
    xml = ods_row(f"{ods_number(9)}<table:table-cell {attributes}>{content}</table:table-cell>")
    [row] = read(ods_with_rows(tmp_path / "book.ods", xml)).rows
    assert str(row.cells[1]).partition(";")[0] == cell


def test_ods_repeats_are_counted_out(tmp_path):
    blank = '<table:table-cell table:number-columns-repeated="16384"/>'
    rows = [
        ods_row(ods_number(4, 2) + blank, 2),
        ods_row(blank, 10**6),
        ods_row(ods_number(5, 2)),
        ods_row(blank, 10**9),
    ]
    assert seen(ods_with_rows(tmp_path / "book.ods", "".join(rows)))[1] == {2: [4, 4], 3: [4, 4], 10**6 + 4: [5, 5]}


def test_ods_repeats_cannot_pass_the_limit(tmp_path, monkeypatch):
    for module in ("kb.files.reader", "kb.files.workbooks.ods"):
        monkeypatch.setattr(f"{module}.MAX_ROWS", 1000)
    with pytest.raises(InputError, match="limit of 1000 rows"):
        read(ods_with_rows(tmp_path / "book.ods", ods_row(ods_number(4, 2), 10**9)))


def first_cell(path):
    return next(iter(read_sheets(path, is_known)[0].lines)).cells[0]


@pytest.mark.parametrize("save_workbook", ["xlsx", "xls"], indirect=True)
@pytest.mark.parametrize(
    ("value", "number_format", "cell"),
    [
        (4500, '0.0," kN"', "4.5 kN"),
        (4125, '#,##0.0,\\ "kN"', "4.1250 kN"),
        (2_500_000, '0.0,," MN"', "2.5 MN"),
        (208, '"NU "0', "NU 208"),
        (6205, '0"-2RS"', "6205-2RS"),
        ("208", '"NU "@', "NU 208"),
        (-7.5, 'General" kgf"', "-7.5 kgf"),
        (7, "0000", "0007"),
        (1200.5, '_-* #,##0.00\\ "₽"_-;\\-* #,##0.00\\ "₽"_-;_-* "-"??\\ "₽"_-;_-@_-', 1200.5),
        (1200, "#,##0_);[Red](#,##0)", 1200),
        (1.25, "# ?/?", 1.25),
        (2.1e5, "0.00E+00", 2.1e5),
        (12, '0" шт."', 12),
        (4500, "0.0,", None),
        (6205, "0-000", None),
        (450, '[>=1000]0.0," kN";0" N"', None),
    ],
)
def test_a_cell_is_read_as_its_format_shows_it_or_refused(save_workbook, value, number_format, cell):
    found = first_cell(save_workbook([[(value, number_format)]]))
    assert found == cell if cell else (found.value, "its number format" in str(found)) == (value, True)


@pytest.mark.parametrize(
    ("value", "text", "cell"),
    [
        (208, "NU 208", "NU 208"),
        (4.567, "4,6 kN", "4.5670 kN"),
        (6205, "6-205", "6-205"),
        (-1200.5, "-1 200,50 ₽", -1200.5),
    ],
)
def test_an_ods_cell_is_read_with_the_words_that_it_shows(tmp_path, value, text, cell):
    xml = (
        f'<table:table-cell office:value-type="float" office:value="{value}"><text:p>{text}</text:p></table:table-cell>'
    )
    assert read(ods_with_rows(tmp_path / "book.ods", ods_row(xml))).rows[0].cells[0] == cell


def test_a_footnote_is_no_digit(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        book.add_worksheet().write_rich_string("A1", "7500", book.add_format({"font_script": 1}), "1")
    book = xlwt.Workbook()
    book.add_sheet("one").write_rich_text(0, 0, ["7500", ("1", xlwt.easyfont("escapement superscript"))])
    book.save(tmp_path / "book.xls")
    with zipfile.ZipFile(ods_with_rows(tmp_path / "book.ods", "")) as archive:
        content = (
            archive.read("content.xml").decode().replace("speed", '7500<text:span text:style-name="T">1</text:span>')
        )
    style = '<style:style xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" style:name="T">'
    style += '<style:text-properties style:text-position="super 58%"/></style:style><office:body>'
    with zipfile.ZipFile(tmp_path / "book.ods", "w") as archive:
        archive.writestr("content.xml", content.replace("<office:body>", style))
    assert [first_cell(path) for path in tmp_path.glob("book.*")] == ["7500¹"] * 3
    with pytest.raises(InputError, match="cannot be read as a number"):
        read_as("7500¹ N", kinds.FORCE)


def test_a_carriage_return_is_no_text(tmp_path):
    path = xlsx_with_cell(tmp_path / "book.xlsx", '<c r="B2" t="inlineStr"><is><t>NU_x000D_\n310</t></is></c>')
    assert read(path).rows[0].cells[1].split() == ["NU", "310"]


def test_a_sparse_sheet_has_only_its_filled_lines(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["B900000"] = "speed", 9
    book.active["XFD5"].number_format = book.active["A1048576"].number_format = "0.0"
    book.save(tmp_path / "book.xlsx")
    [sheet] = read_sheets(tmp_path / "book.xlsx", is_known)
    assert [line[:2] for line in sheet.lines] == [(1, ["speed"]), (900_000, ["", 9])]


def test_an_original_yields_to_the_table_saved_from_it(tmp_path):
    for name in ("Bearings.ods", "bearings.csv", "gears.xls", "notes.pdf"):
        (tmp_path / name).touch()
    assert [path.name for path in tables_in(tmp_path)] == ["Bearings.ods", "bearings.csv", "gears.xls"]
    assert superseded(tables_in(tmp_path)) == {tmp_path / "Bearings.ods": tmp_path / "bearings.csv"}
