import csv
import datetime
import io
import json

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kb.catalog.lists.matched_grid import matched_grid
from kb.catalog.lists.parts_lists import match_pasted
from kb.files.decoding import decode


@pytest.fixture
def matched(run, tmp_path):
    def match(content, *options, encoding="utf-8"):
        path = tmp_path / "list.csv"
        path.write_bytes(content.encode(encoding))
        return run("match", path, *options)

    return match


def texts(result):
    return [item["text"] for item in json.loads(result.stdout)]


@pytest.mark.parametrize(
    "content",
    [
        "208\n\nSKF 6205\n",
        "designation\n208\nSKF 6205\n",
        "Лист 205\n№;Наименование;Кол-во, шт.;Цена (у.е.)\n1;208;100;205\n;;;\n2;SKF 6205;200;306\n;Итого;300;511\n",
        "Обозначение\tНаименование\n50-1701032\t208\n50-1701033\tSKF 6205\n",
        "note,note,Подшипник\na,b,208\nc,d,SKF 6205\n",
        "1,208,4\n2,SKF 6205,2\n",
        "where,what\nhub,208\naxle,SKF 6205\n",
    ],
)
def test_the_column_is_found(matched, content):
    assert texts(matched(content, "--format", "json", encoding="cp1251")) == ["208", "SKF 6205"]


def test_a_comma_in_a_plain_list_splits_nothing(matched):
    lines = ["Подшипник 208, 2 шт.", "32208, ГОСТ 8328"]
    assert texts(matched("\n".join(lines), "--format", "json")) == lines


def test_two_likely_columns_need_a_choice(matched):
    content = "old,new\n208,180208\n306,180306\n"
    assert matched(content).exit_code == 2
    assert "--column" in matched(content).stderr
    for column in ("NEW", "2"):
        assert texts(matched(content, "--column", column, "--format", "json")) == ["180208", "180306"]


def test_candidates_are_as_kb_bearing_prints_them(matched, run):
    result = matched("7316А\n32208\nболт\n", "--format", "json")
    items = json.loads(result.stdout)
    assert [(item["status"], len(item["candidates"])) for item in items] == [
        ("found", 1),
        ("ambiguous", 2),
        ("unknown", 0),
    ]
    assert items[0]["candidates"][0] == json.loads(run("bearing", "7316А", "--format", "json").stdout)
    assert "ambiguous 1, unknown 1" in result.stderr
    assert json.loads(matched("32208", "--system", "iso", "--format", "json").stdout)[0]["status"] == "found"


def test_a_stray_tab_joins_no_numbers(matched):
    items = json.loads(matched("208\n306\n1\t2\n7\t307\n309\n310\n311\n312\n", "--format", "json").stdout)
    assert [[each["designation"] for each in item["candidates"]] for item in items[2:4]] == [[], ["307"]]


def test_lines_of_two_meanings_bring_advice_and_no_guess(matched):
    result = matched("6205\n6306\n30208\n32208\n")
    assert "ambiguous 1" in result.stderr
    assert "in both systems: 1." in result.stderr
    assert "--system" not in matched("32208\n", "--system", "iso").stderr + matched("7515 (30215)\n").stderr


def test_other_columns_come_back_untouched(matched):
    rows = [
        ["code", "designation", "status", "длина, мм"],
        ["007", "208", " 01.02.2024 ", "-1,50"],
        ["", "", "", ""],
        ["12345678901234567890", "32208", "=1+1", "1e3"],
    ]
    content = io.StringIO()
    csv.writer(content, delimiter=";").writerows(rows)
    back = list(csv.reader(io.StringIO(matched(content.getvalue(), "--format", "csv").stdout)))
    rows[3][2] = "'=1+1"
    assert [row[:4] for row in back] == rows
    found, _, ambiguous = (dict(zip(back[0], row, strict=True)) for row in back[1:])
    assert (found["kb_status"], found["iso"], found["outer_diameter [mm]"]) == ("found", "6208", "80")
    assert (ambiguous["bore [mm]"], ambiguous["candidates"]) == ("", "32208, 7508А")


def test_a_workbook_keeps_its_dates_codes_and_text(run, tmp_path):
    book, day = openpyxl.Workbook(), datetime.datetime(2024, 2, 1)
    book.active.append(["Подшипник", "Дата", "Код", "Примечание"])
    book.active.append([208, day, 7, "=A1"])
    book.active["C2"].number_format, book.active["D2"].data_type = "0000", "s"
    book.create_sheet("notes").append(["nothing here"])
    book.save(tmp_path / "in.xlsx")
    assert run("match", tmp_path / "in.xlsx", "--output", tmp_path / "out.xlsx").exit_code == 0
    row = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert [cell.value for cell in row[:6]] == [208, day, "0007", "=A1", "found", "208"]
    assert row[3].data_type == "s"


def test_the_input_is_never_written(matched, tmp_path):
    assert "never overwritten" in matched("208\n", "--output", tmp_path / "list.csv").stderr
    assert (tmp_path / "list.csv").read_text() == "208\n"


def test_the_terminal_shows_each_line_and_its_doubts(matched):
    result = matched("6205-XYZ\n40x80x18\n")
    assert "6205-XYZ" in result.stdout
    assert "Row 1: the suffix XYZ is not known to us" in result.stderr
    assert "Row 2: the catalogue has these of the same size or series: 208" in result.stderr


def test_a_column_of_equivalents_gives_way(matched):
    content = "Place,Model,Import analog,Quantity\nPTO,305,6305,1\nGearbox,209,6209,2\n"
    assert texts(matched(content, "--format", "json")) == ["305", "209"]


def test_sizes_in_another_cell_choose_between_two_meanings(matched):
    content = "designation;size\n2312;60х130х31\n2312;60x130x46\n2312;10x20x5\n2312;\n"
    items = json.loads(matched(content, "--format", "json").stdout)
    assert {item["text"] for item in items} == {"2312"}
    found = [[each["designation"] for each in item["candidates"]] for item in items]
    assert found == [["2312"], ["1612"], ["2312", "1612"], ["2312", "1612"]]


@pytest.mark.parametrize("headings", ["d;D;B", "d, мм;D, мм;В, мм", "Bore;OD;Width (mm)"])
def test_columns_of_sizes_choose_a_meaning_and_check_the_rest(matched, headings):
    content = f"designation;{headings}\n32208;40;80;24,75\n32208;40;80;18\n32208;;;\n6202;16;35;11\n6202;15;35;11\n"
    items = json.loads(matched(content, "--format", "json").stdout)
    assert [item["status"] for item in items] == ["found", "found", "ambiguous", "ambiguous", "found"]
    assert [item["candidates"][0]["designation"] for item in items[:2]] == ["7508А", "32208"]
    assert "sizes in the line" in items[3]["warnings"][0]


@pytest.mark.parametrize(("heading", "status"), [("Размеры", "ambiguous"), ("Коробка", "found")])
def test_only_a_bearings_sizes_cast_doubt(matched, heading, status):
    [item] = json.loads(matched(f"designation;{heading}\n208;90x90x25\n", "--format", "json").stdout)
    assert item["status"] == status


def test_a_rating_of_another_design_says_so_in_every_form(matched):
    """CRAFT rates the ISO design that it sells as 3610; GOST 8338 rates 208 itself."""
    rows = list(csv.DictReader(io.StringIO(matched("3610\n208\n", "--format", "csv").stdout)))
    assert ["ISO design" in row["rating_note"] for row in rows] == [True, False]
    assert "Row 1: The ratings are the maker's, for the bearing of ISO design" in matched("3610\n208\n").stderr
    assert "ISO design" in matched("3610\n208\n", "--format", "json").stdout


def pasted(text):
    return {line.number: match.text for _, line, match in match_pasted(text).matches()}


@pytest.mark.parametrize("first", ["7610", "99999"])
def test_a_row_like_the_others_is_no_header(first):
    rows = [f"Подшипник\t{number}\tшт\t1" for number in (first, *range(7611, 7617), *range(205, 213))]
    rows[6] += "\tсрочно"
    assert list(pasted("\n".join(rows))) == list(range(1, 16))


def test_bearings_above_a_header_are_matched():
    assert pasted("1\t208\t2\n№\tНаименование\tКол-во\n2\t209\t1\n3\t310\t1") == {1: "208", 3: "209", 4: "310"}


@pytest.mark.parametrize("text", ["7210 50x90x21,75", "7210 50x90x21,75\n7208 40х80х19,75", "208 0,37 кг\n209 0,41 кг"])
def test_a_decimal_comma_splits_nothing(text):
    assert list(pasted(text).values()) == text.split("\n")


def test_a_repeated_header_may_move_the_column():
    assert pasted("Наименование;Кол-во\n208;2\n209;1\n307;1\nКол-во;Наименование\n205;310")[6] == "310"


ITEMS = st.tuples(
    st.sampled_from(["208", "SKF 6205", "7316А", "Подшипник 7610", "99999", "7210 50x90x21,75"]), st.booleans()
)
OTHERS = st.sampled_from([["Коробка передач"], ["", "Раздел 310"], ["", "Итого по узлу", "300"], "header", []])


@settings(max_examples=150)
@given(st.lists(ITEMS | OTHERS, max_size=12), st.sampled_from(";\t,|"), st.booleans(), st.booleans())
def test_lines_out_equal_lines_in(drawn, delimiter, has_title, has_header):
    header = ["Поз.", "Наименование", "Кол-во"]
    rows, items = [["Ведомость МТЗ-80"]] * has_title + [header] * has_header, {}
    for place, row in enumerate([("208", False), *drawn, ("309", False), ("310", False), ("311", False)], start=1):
        if isinstance(row, tuple):
            items[len(rows) + 1] = row[0]
            row = [str(place), row[0], "2", *["срочно"] * row[1]]
        rows.append(header if row == "header" else row)
    csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(rows)
    matched = match_pasted(text.getvalue())
    assert {line.number: match.text for _, line, match in matched.matches()} == items
    [sheet] = matched.sheets
    grid = list(matched_grid([sheet], "source"))
    width = grid[0].index("status")
    given_back = [list(filter(None, row[:width])) for row in grid[0 if sheet.header else 1 :]]
    assert sorted(given_back) == sorted(list(filter(None, row)) for row in rows)


@pytest.fixture
def assemblies(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "КПП": [["№", "Наименование"], ["Узел 205"], [1, "Подшипник 208"], [2, "болт М10"]],
        "Мост": [["Наименование", "Кол-во"], ["7316А", 2]],
        "Памятка": [["сдать до пятницы"]],
        "Старый": [["Наименование"], ["209"]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book["КПП"].merge_cells("A2:B2")
    book["Старый"].sheet_state = "hidden"
    book.save(tmp_path / "in.xlsx")
    return tmp_path / "in.xlsx"


def test_every_sheet_is_matched_or_named(run, assemblies):
    result = run("match", assemblies, "--format", "json")
    items = [(item["sheet"], item["row"], item["status"]) for item in json.loads(result.stdout)]
    assert items == [("КПП", 3, "found"), ("КПП", 4, "unknown"), ("Мост", 2, "found")]
    for notice in ("'Памятка': contains no bearings; it is skipped", "'Старый': is hidden", "is not matched: 2"):
        assert notice in result.stderr
    rows = list(csv.DictReader(io.StringIO(run("match", assemblies, "--format", "csv").stdout)))
    assert [rows[-1][name] for name in ("sheet", "Наименование", "Кол-во", "status")] == ["Мост", "7316А", "2", "found"]
    assert "Мост!2" in run("match", assemblies).stdout


def test_a_workbook_comes_back_fit_to_use(run, assemblies, tmp_path):
    run("match", assemblies, "--output", tmp_path / "out.xlsx", "--lang", "ru")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["КПП", "Мост"]
    header, _, found, unknown = book["КПП"].rows
    assert not any(cell.value.isascii() for cell in header if cell.value != "ISO")
    assert not found[2].value.isascii()
    assert (found[1].fill.fill_type, unknown[1].fill.fill_type) == (None, "solid")
    assert all(book["КПП"].column_dimensions[cell.column_letter].width > len(str(cell.value)) for cell in found)


def test_the_terminal_names_the_family(matched):
    assert "tapered roller" in matched("7316А\n").stdout.lower()


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        ("Pos,Designation,Qty,Note\n1,6208,2,Ø40 shaft\n2,6206,1,für Getriebe\n", "cp1252"),
        ("Поз;Наименование;Кол\n1;Подшипник 209 АвтоВАЗ;1\n", "cp1251"),
        ("bearing,radial_load [kN],speed [rpm]\n208,3,1400\n310,5,1400\n7316А,12,1400\n208,7,1400\n", "cp1251"),
        ("name;teeth_1;teeth_2;module [mm];torque\nlow;16;36;4,5;1300 кгсм\nhigh;25;27;4,5;127 N*m\n", "cp1251"),
        ("Подшипник 208\n", "utf-16-le"),
        ("208\n" * 60_000 + "7316А\n", "utf-8"),
    ],
    ids=lambda value: value[:6],
)
def test_letters_come_back_as_they_were(content, encoding):
    assert decode(content.encode(encoding), "list.csv").text == content


def test_a_plain_list_may_have_captions():
    lines = ["Коробка передач", "208", "Rear axle", "Table bearing 6205", "Page 205", "болт", "Прочее:"]
    assert pasted("\n".join(lines)) == {2: "208", 4: "Table bearing 6205", 6: "болт"}


@pytest.mark.parametrize("header", ["", "Наименование\tОбозначение\tКол-во\n", "Что\tОбозначение\tКол-во\n"])
def test_a_number_beside_the_name_of_another_part_is_not_found(header):
    rows = {
        "Подшипник\t208": "found",
        "То же\t209": "found",
        "Корпус подшипника\t1308": "ambiguous",
        "Электродвигатель\t132": "ambiguous",
        "Подшипник шариковый\t310": "found",
        "Крышка\tПодшипник 207": "found",
    }
    pasted = match_pasted(header + "".join(f"{row}\t2\n" for row in rows))
    assert [found.status for _, _, found in pasted.matches()] == list(rows.values())


@pytest.mark.parametrize(
    ("top", "found"),
    [
        ("name;designation\n", ["6205-2RS"]),
        ("", ["6205-2RS"]),
        ("Bearings to order\nname;designation\n", ["208", "6205-2RS"]),
        ("name;bearing\n", ["208", "6205-2RS", "310"]),
        ("where;designation\n", ["208", "6205-2RS", "209", "310"]),
    ],
)
def test_a_short_number_beside_an_assembly_needs_a_list_that_says_it_is_of_bearings(top, found):
    pasted = match_pasted(f"{top}front hub;208\nwater pump;6205-2RS\nspacer;209\nradiator;310\n")
    assert [each.text for _, _, each in pasted.matches() if each.status == "found"] == found


def test_a_list_with_no_header_gets_russian_headings_in_a_russian_workbook(matched, tmp_path):
    matched("208,2\n209,1\n", "--lang", "ru", "--output", tmp_path / "out.xlsx")
    assert next(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[:2] == ("Обозначение", "Столбец 2")
