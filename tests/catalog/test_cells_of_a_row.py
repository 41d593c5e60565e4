from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kb
from kb.catalog.lists.parts_lists import match_pasted


def statuses(text):
    return [match.status for _, _, match in match_pasted(text).matches()]


@pytest.mark.parametrize(
    ("header", "row", "status"),
    [
        ("description;designation", "Stainless bearing;6205-2RS", "ambiguous"),
        ("description;designation", "Sealed ball bearing;6305", "ambiguous"),
        ("description;designation", "Tapered roller bearing;6206", "ambiguous"),
        ("description;designation", "Tapered roller bearing;32210", "found"),
        ("description;designation", "Ball bearing;6206", "found"),
        ("Наименование;Обозначение", "Подшипник конический;208", "ambiguous"),
        ("description;designation", "Ball bearing 2RS;6205", "ambiguous"),
        ("description;designation", "Ball bearing 2RS;6205-2Z", "ambiguous"),
        ("description;designation", "Ball bearing 2RS;6205-2RS", "found"),
        ("description;designation", "Ball bearing 6206;6205", "ambiguous"),
        ("description;designation", "Ball bearing 25x52x15;6206", "ambiguous"),
        ("description;designation", "Ball bearing 25x52x15;6205", "found"),
        ("description;designation", "Front wheel hub inner;6206", "found"),
        ("description;designation", "Fan pulley;6206", "ambiguous"),
        ("description;bearing", "Roller shaft housing;6206", "found"),
        ("Наименование;Обозначение", "Подшипник 180205;205", "ambiguous"),
        ("Наименование;Обозначение", "Подшипник 6205-2RS;180205", "found"),
        ("Наименование;Обозначение", "Термостат;2108", "ambiguous"),
        ("Наименование;Обозначение", "Стартер;2108", "ambiguous"),
        ("Наименование;Подшипник", "Первичный вал;210", "found"),
        ("description;designation", "Tapered roller bearing 25x52x15;6205", "ambiguous"),
        ("description;designation", "Ball bearing 40x80x24.75;32208", "ambiguous"),
        ("description;designation", "Tapered roller bearing 40x80x24.75;32208", "found"),
        ("description;designation;d;D;B", "Ball bearing 25x52x15;6205;30;62;16", "ambiguous"),
        ("description;designation;d;D;B", "Tapered roller bearing;32208;1;2;3", "ambiguous"),
        ("description;designation;d;D;B", "Bearing 40x80x18;32208;40;80;24.75", "ambiguous"),
        ("Наименование;Обозначение", "Подшипник 208;36208", "ambiguous"),
        ("description;designation", "Ball bearing 3/4 in bore;6203", "ambiguous"),
        ("description;designation", "Ball bearing 30 mm bore;6205", "ambiguous"),
        ("description;designation", "Ball bearing 25 mm bore;6205", "found"),
        ("description;designation", "Ball bearing .5 ID;R12", "ambiguous"),
        ("description;designation", "Ball bearing .75 ID;R12", "found"),
        ("description;designation", "Ball bearing 6205;6205-2RS", "found"),
        ("description;designation", "Bearing LM11949;LM11949/LM11910", "found"),
        ("Наименование;Обозначение", "Подшипник 205 закрытый;180205", "found"),
        ("designation;d;D;B", "R8;1/2;1 1/8;1/4", "found"),
        ("designation;d;D;B", "R8;1/2;;", "found"),
        ("designation;d;D;B", "R8;0.5;1.125;0.25 in", "found"),
        ("designation;d;D;B", "R8;½;1⅛;¼", "found"),
        ("designation;d;D;B", "R8;⅜;⅞;", "ambiguous"),
        ("DESIGNATION;D;D;B", "6205;30;62;16", "ambiguous"),
        ("designation;d;d;b", "6205;25;52;15", "found"),
        ("designation;d;D;B", "6205;;25;", "ambiguous"),
        ("designation;d;D;B", "6205;2.50E+01;5,2E+01;", "found"),
        ("designation;d;D;B", "6205;30;;", "ambiguous"),
        ("designation;d;D;B", "6205;30;62;n/a", "ambiguous"),
        ("designation;d;D;B", "6205;25;52;0", "found"),
        ("designation;d;D;B", "R8;12.7;1.125 in;6.35", "found"),
        ("designation;d;D;B", "32208;40;;24.75", "found"),
        ("designation;d;D;B", "180206;35;72;", "ambiguous"),
        ("designation;d;D;B", "180206;30;62;", "found"),
        ("Bearing,Bore", "6205,30", "ambiguous"),
        ("Bearing,Bore", "6203,5/8", "ambiguous"),
        ("Bearing,Bore", 'UC205,1"', "ambiguous"),
        ("Bearing,Bore", "UC205-16,1", "found"),
        ("Bearing,Bore", "6205,25", "found"),
        ("Bearing,Bore", "6205,52", "ambiguous"),
        ("Bearing,Bore (in)", "6205,0.984", "found"),
        ("Bearing,Bore (in)", "6205,1", "ambiguous"),
        ("Bearing,ID,OD,W", "6205,30,62,16", "ambiguous"),
        ("Bearing,ID,OD,W", "6205,25,52,18", "ambiguous"),
        ("Bearing,ID,OD,W", "6212,60,110,22", "found"),
        ("Bearing,ID,OD", "6205,25,62", "ambiguous"),
        ("ID,Bearing,Qty", "7,6205,2", "found"),
        ("ID,Bearing,ID,OD", "7,6205,25,52", "found"),
        ("ID,Bearing,ID,OD", "7,6205,30,52", "ambiguous"),
        ("Подшипник;Внутренний диаметр;Наружный диаметр;Высота", "205;30;62;16", "ambiguous"),
        ("Подшипник;Внутренний диаметр;Наружный диаметр;Высота", "205;25;52;18", "ambiguous"),
        ("Подшипник;Внутренний диаметр;Наружный диаметр;Высота", "32208;40;80;18", "found"),
        ("Bearing,I.D.,O.D.,W", "6205,30,62,16", "ambiguous"),
        ("Bearing,Inner dia,Outer dia,Thickness", "6205,25,52,18", "ambiguous"),
        ("Bearing,Inner,Outer", "6205,25,62", "ambiguous"),
        ("Подшипник;d вн;D нар;В", "205;30;62;16", "ambiguous"),
        ("Подшипник;d;Д;В", "205;25;62;15", "ambiguous"),
        ("Подшипник;d;Д;В", "205;25;52;15", "found"),
        ("Подшипник;Диаметр вала, мм", "205;30", "ambiguous"),
        ("Подшипник;Вал", "205;2", "found"),
        ("Подшипник;Ø внутр., мм;Ø нар., мм", "205;25;62", "ambiguous"),
        ("Bearing,Housing bore", "6205,52", "found"),
        ("Bearing,Housing bore", "6205,25", "ambiguous"),
        ("Bearing,Width", "6205,18", "ambiguous"),
        ("Bearing,Length,Width,Height", "6205,60,60,20", "found"),
        ("Bearing,W", "6205,0.13", "found"),
        ("Bearing,Box width", "6205,60", "found"),
        ("A,B,C,D", "6205,2,x,300", "found"),
        ("Bearing,Size", "6205,25x62", "ambiguous"),
        ("Bearing,Size", "6205,25x52", "found"),
        ("Bearing,Size", "6205,30 mm", "ambiguous"),
        ("Bearing,Size", "6205,25 mm", "found"),
        ("Bearing,Size", "6205,30/62/16", "ambiguous"),
        ("Bearing,Size", "6205,d=30", "ambiguous"),
        ("Bearing,Size", "6205,d25 D52 B15", "found"),
        ("Bearing,Size", "6205,d25 D62 B15", "ambiguous"),
        ("Bearing,Size", "UC205,205", "found"),
        ("Bearing,Size", "6205,large", "found"),
        ("Bearing,d x D x B", "6205,30x62x16", "ambiguous"),
        ("Bearing,dxDxB", "6205,30x62x16", "ambiguous"),
        ("Bearing,ID x OD x W", "6205,30x62x16", "ambiguous"),
        ("Bearing,ID/OD", "6205,25/62", "ambiguous"),
        ("Bearing,ID/OD", "6205,25/52", "found"),
        ("Bearing,d,D,B", "R12,0.75,1.625,0.3125", "found"),
        ("Bearing,d,D,B", "R12,0.5,1.625,0.3125", "ambiguous"),
        ("Bearing,d,D,B", "LM48548/10,1.375,2.5625,0.71", "found"),
        ("Bearing,d,D,B,T", "30208,40,80,18,19.75", "found"),
        ("Bearing,d,D,B,T", "32208,40,80,23,24.75", "found"),
        ("Bearing,d,D,T,B,C", "30208,40,80,19.75,18,16", "found"),
        ("Bearing,d,D,B,C", "6205,30,62,16,14.8", "ambiguous"),
        ("Bearing,Outer ring width", "30208,16", "found"),
        ("Bearing,Bore", "414,30", "ambiguous"),
        ("Bearing,Bore", "414,70", "found"),
        ("Description,Designation", "Ball bearing 3/4 ID,6203-2RS", "ambiguous"),
        ("Description,Designation", "Bearing pulley,6205", "ambiguous"),
        ("Description,Designation", "Bearing 6299,6205", "ambiguous"),
        ("Description,Designation", "Steel,304", "ambiguous"),
        ("Description,Designation", "Drive,305", "ambiguous"),
        ("Description,Designation", '"Bearing, input shaft front",6208', "found"),
        ("Description,Designation", "Input shaft front bearing,6208", "found"),
        ("Description,Designation", "Bearing input shaft,6208", "found"),
        ("Description,Bearing", '"Pinion, tapered roller",6205-2RS', "ambiguous"),
        ("Description,Bearing", "Roller shaft,6205-2RS", "found"),
        ("Наименование;Обозначение", "Подшипник первичного вала;210", "found"),
        ("Наименование;Обозначение", "Подшипник задней опоры вала КПП;210", "found"),
        ("Наименование;Обозначение", "Подшипник ГОСТ 8328-75;32208", "found"),
        ("Наименование;Обозначение", "Вал первичный;210", "ambiguous"),
        ("Наименование;Обозначение", "Термостат;50208", "ambiguous"),
        ("Наименование;Номер подшипника", "Вал первичный;210", "found"),
        ("Деталь;Обозначение", "Термостат;2108", "ambiguous"),
        ("Item,Description,Designation", "1,Spacer,6205", "ambiguous"),
        ("Bearing,Type", "6205,Tapered roller", "ambiguous"),
        ("Bearing,Type", "6205,Deep groove ball", "found"),
        ("Bearing,Type", "32208,Tapered roller", "found"),
        ("Bearing,Seals", "6205,2RS", "ambiguous"),
        ("Bearing,Seals", "6205-2RS,2RS", "found"),
        ("Bearing,Seals", "6205-2RS,open", "ambiguous"),
        ("Bearing,Brand", "7508,ND", "ambiguous"),
        ("Bearing,Brand", "6204,SKF", "found"),
        ("Bearing,Notes", '6205,"urgent, 30 mm bore"', "ambiguous"),
        ("Bearing,Notes", "6205,replace with sealed next time", "found"),
        ("Bearing,Notes", "6205,or 6305", "found"),
        ("Bearing,Notes", "6205,next to the 40x60x10 seal", "found"),
        ("Подшипник;Примечание", "208;конический", "ambiguous"),
        ("Bearing,Seal", "6205,40x60x10", "found"),
        ("Part No,Type,Brand", "6309,Seal,SKF", "ambiguous"),
        ("Part No,Type", "6310,Pulley", "ambiguous"),
        ("Part No,Type", "6310,Ball", "found"),
        ("Part No,Qty,Notes", "6309,1,oil filter", "ambiguous"),
        ("Part No,Qty,Notes", "6311,1,not a bearing", "ambiguous"),
        ("Part No,Qty,Notes", "6311,1,under the cover", "found"),
        ("Bearing,Description", "6310,V-belt", "ambiguous"),
        ("Bearing,Description", "6310,Belt tensioner", "found"),
        ("Bearing,Description", "6310,Front cover", "found"),
        ("Bearing,Bore (in),OD (in),Width (in)", "6205,0.98,2.05,0.59", "found"),
        ("Bearing,Size", "6207,1.38 x 2.83 x 0.67 in", "found"),
        ("Bearing,Size", "6207,1.375 x 2.83 x 0.67 in", "ambiguous"),
        ("Bearing,Notes", "6211,ID 50 OD 100 W 21", "ambiguous"),
        ("Bearing,Notes", "6212,d50 D110 B27", "ambiguous"),
        ("Bearing,Notes", "6212,d60 D110 B22", "found"),
        ("Bearing,Notes", "6208,clearance 0.02 mm", "found"),
        ("Bearing,Notes", "6208,shim 0.5 mm", "found"),
        ("Bearing,ID,Notes", '6206,,"measured\n35x72x17"', "ambiguous"),
        ("Bearing,Notes", "6308,oil filter", "ambiguous"),
        ("Bearing,Notes", "6308,new seal", "found"),
        ("Группа;Номенклатура", "Подшипники роликовые;Подшипник 208", "ambiguous"),
        ("Группа;Номенклатура", "Подшипники шариковые;Подшипник 208", "found"),
        ("Bearing,Notes", "6208,45 mm", "ambiguous"),
        ("Bearing,Notes", "6307,in 80 mm bore", "found"),
        ("Bearing,Notes", "6210,actually 6310", "ambiguous"),
        ("Подшипник;Примечание", "204;ф25", "ambiguous"),
        ("Подшипник;Примечание", "207;вал 40 мм", "ambiguous"),
        ("Подшипник;Примечание", "208;в отверстие 80 мм", "found"),
        ("Подшипник;Примечание", "209;посадочный диаметр 85 мм", "found"),
        ("Bearing,Type", "30208,Cylindrical", "ambiguous"),
        ("No.,Bore,OD,Width", "6205,25,52,15", "found"),
        ("Name,Length,Width,Height", "Bearing 6205,100,100,40", "found"),
        ("SKU,Name", "6205,Bearing 6205", "found"),
        ("Name,Dimensions,Box size", "Bearing 6205,25x52x15,95x95x35 mm", "found"),
        ("Part No;Description", "6207;Axle bearing RH", "found"),
        ("Part No;Description", "6207;BEARING - Mainshaft rear", "found"),
        ("Part No;Description", "6207;BEARING ASSY, clutch pilot", "found"),
        ("Part No;Description", "6207;Bearing only", "found"),
        ("Part No;Description", "6207;Bearing (optional)", "found"),
        ("Part No;Description", "6207;Bearing mandrel", "ambiguous"),
        ("Part No;Description", "LM48548;CONE, bearing", "found"),
        ("Part No;Description", "LM48510;Bearing race", "found"),
        ("Part No;Description", "LM48548;CUP, bearing", "ambiguous"),
        ("Part No;Description", "LM48548;Cone spacer", "ambiguous"),
        ("Part No;Description", "UCP206;Pillow block", "found"),
        ("Part No;Description", "UCP206;Pillow block cover", "ambiguous"),
        ("Part No;Description", "6211N;BEARING w/snap ring", "found"),
        ("Part No;Description", "6211;Kegelrollenlager", "ambiguous"),
        ("Bearing;Size", "6207;35±0,01", "found"),
        ("Bearing;Size", "6207;6 x 6 x 2 cm", "found"),
        ("Bearing;Size", "6207;2024-03-05", "found"),
        ("Bearing,Location,A,B,D,G,H", "6205,Fan,1,1,2,1,1", "found"),
        ("Подшипник,Кол.,Д,К", "6205,2,100,50", "found"),
        ("Bearing,Notes", "6313,roller side", "found"),
        ("Подшипник;Примечание", "310;или закрытый", "found"),
        ("designation", "Лист AISI 304 2 мм", "unknown"),
    ],
)
def test_the_other_cells_of_a_row_count_as_words_beside_its_number_do(header, row, status):
    [(_, _, match)] = match_pasted(f"{header}\n{row}").matches()
    assert match.status == status


def test_no_row_is_found_against_the_type_the_sizes_or_the_number_in_its_other_cells():
    numbers = ["6205", "32208", "7208", "2208", "180306", "NU 208", "R8", "6204", "414", "7610", "UC205"]
    types = {"Bearing": "", "Ball bearing": "ball", "Tapered roller bearing": "tapered", "Bearing 6206": "none"}
    sizes = [(), (40, 80, 18), (40, 80, 24.75), (25, 52, 15)]
    rows = list(product(numbers, types, sizes, [*sizes, (30,), ("", 80), (1, 2, 3)]))
    lines = (
        f"{kind} {'x'.join(map(str, named))};{number};{';'.join(map(str, cells))}"
        for number, kind, named, cells in rows
    )
    matches = [match for _, _, match in match_pasted("\n".join(["description;designation;d;D;B", *lines])).matches()]
    found = [(row, match) for row, match in zip(rows, matches, strict=True) if match.status == "found"]
    assert ("32208", "Tapered roller bearing", sizes[2], sizes[2]) in [row for row, _ in found]
    for (_, kind, *claims), match in found:
        held = match.candidates[0].as_dict()
        assert types[kind] in held["family"]
        for claim in claims:
            # A list may give the width of a tapered bearing's inner ring.
            for size, name, slack in zip(claim, ("bore", "outer_diameter", "width"), (0.5, 0.5, 3), strict=False):
                assert not size or abs(size - held[name]) <= slack


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("6205;25;52;15\n6305;25;62;17\n6206;25;52;15", "ambiguous"),
        ("Lager;Innen;Außen\n6205;25;52\n6305;25;62\n6206;25;52", "ambiguous"),
        ("6205,0.984,2.047\n6206,1.181,2.441\n6211,1.969,3.937", "ambiguous"),
        ("Bearing;Dimensions (inches);;\n;ID;OD;Width\n6205;0.984;2.047;0.591\n6212;2.362;5.118;0.866", "ambiguous"),
        ("Bearing,A,B,C\n6205,25,52,15\n6212,60,130,22", "ambiguous"),
        ("Part No,Name\n6205,Bearing\n6308,Ball", "ambiguous"),
        ("Артикул;Номенклатура\n6207;Подшипник 6207\n6305;Подшипник 6205", "ambiguous"),
        ("Цена;Номенклатура\n207;Подшипник 207\n305;Подшипник 205", "found"),
        ("Bearing,ID\n6205,25\n6206,30\n6207,35\n6208,45", "ambiguous"),
        ("Bearing,ID\n6205,1\n6206,2\n6207,3\n6208,4", "found"),
        ("Bearing,Qty\n6205,25\n6206,30\n6207,35\n6208,45", "found"),
        ("6205\t25x52x15\n6305\t25x62x17\n6206\t25x52x15", "ambiguous"),
        ("Подшипник;Размеры, мм;;;Кол\n;d;D;B;\n205;25;52;15;2\n305;25;62;17;1\n206;30;72;16;1", "ambiguous"),
    ],
)
def test_a_column_is_known_by_what_it_holds_or_by_two_rows_of_headings(text, last):
    *earlier, status = statuses(text)
    assert (set(earlier), status) == ({"found"}, last)


@pytest.mark.parametrize(
    "ditto",
    ["То же", "»", '-"-', "То же, задний", "do.", '"', '" задний', "» задний", "– „ –", ",,", "-do-", r"-\\-", "//"],
)
def test_a_ditto_mark_repeats_the_name_above(ditto):
    rows = f"207;Втулка\n208;{ditto}\n209;{ditto}\n305;Подшипник 305\n306;{ditto}"
    assert statuses(f"Обозначение;Наименование\n{rows}") == ["ambiguous"] * 3 + ["found"] * 2


@pytest.mark.parametrize(("articles", "last"), [((206, 6207, 6305), "ambiguous"), ((1041, 1042, 6305), "found")])
def test_a_column_that_repeats_the_numbers_must_do_so_in_every_row(articles, last):
    rows = (f"{article};Подшипник {number}" for article, number in zip(articles, (206, 207, 205), strict=True))
    assert statuses("\n".join(["Артикул;Номенклатура", *rows])) == ["found", "found", last]


def test_words_after_a_ditto_mark_take_the_place_of_those_above():
    rows = "208;Подшипник шариковый\n42208;» роликовый\n209;то же\n210;Крышка подшипника\n211;» задняя"
    assert statuses(f"Обозначение;Наименование\n{rows}") == ["found", "found", *["ambiguous"] * 3]


def test_a_cell_that_opens_with_a_line_break_is_no_ditto_mark():
    text = 'designation;note\n208;a\n209;"\nurgent"\n210;" b;c"\n211;d\n'
    assert [line.cells[1] for _, line, _ in match_pasted(text).matches()] == ["a", "\nurgent", " b;c", "d"]


def test_a_ditto_mark_counts_in_a_plain_line_and_in_a_column_of_sizes():
    lines = 'Втулка 207\n" 209\n» 211\nПодшипник 305\n» 306\n308\n» 309'
    assert statuses(lines) == ["unknown", "ambiguous", "ambiguous", *["found"] * 4]
    assert statuses("designation;d;D\n205;25;52\n305;»;62\n306;»;72") == ["found", "found", "ambiguous"]


@pytest.mark.parametrize("group", ["Filters", "Bearing housings", "Paint", "Ремни", "Корпуса подшипников"])
def test_a_stock_group_names_the_item_of_a_row_whose_name_does_not(group):
    rows = ["Bearings & Seals,6305,Bearing", "Bearings,6205,6205", f"{group},6206,Ball bearing", f"{group},6211,6211"]
    assert statuses("\n".join(["Category,Designation,Description", *rows])) == [*["found"] * 3, "ambiguous"]


def test_only_a_row_in_doubt_gets_the_bearings_of_its_sizes():
    rows = match_pasted("designation;d;D;B\n30208;40;80;18\n6205;30;62;").matches()
    assert [match.suggestions[:1] for _, _, match in rows] == [(), ("206",)]


# By GOST 8338-75.
SIZES = {"6205": (25, 52, 15), "212": (60, 110, 22), "608": (8, 22, 7), "6320": (100, 215, 47)}
LABELS = [
    ("ID {}", "OD {}", "width {}"),
    ("{} bore", "{} OD", "{} wide"),
    ("I.D.: {}mm,", "O.D.: {}mm,", "W: {}mm"),
    ("{} mm inner diameter,", "{} mm outside diameter,", "{} mm thick"),
    ("внутренний диаметр {} мм", "диаметр наружный {}", "высота {}"),
]


@given(
    st.sampled_from(list(SIZES)),
    st.sampled_from(LABELS),
    st.lists(st.sampled_from([None, 0, 1, 2]), min_size=3, max_size=3).filter(lambda each: each != [None] * 3),
)
def test_a_named_length_must_be_the_size_that_it_names(number, labels, taken):
    figures = ["" if at is None else SIZES[number][at] for at in taken]
    words = " ".join(label.format(figure) for label, figure in zip(labels, figures, strict=True) if figure)
    status = "found" if all(at in (None, place) for place, at in enumerate(taken)) else "ambiguous"
    assert kb.match_bearing(f"SKF {number} {words}").status == status
    assert statuses(f"description;designation\nBearing {words};SKF {number}") == [status]
    assert statuses(f"designation;ID;OD;W\nSKF {number};{';'.join(map(str, figures))}") == [status]


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("608 ID 8 OD 22", "found"),
        ("8 ID 22 OD 608", "found"),
        ("Подшипник 205 d30 D62 B16", "ambiguous"),
        ("Подшипник 205 d25 D52 B15", "found"),
        ("Подшипник 205 ф30", "ambiguous"),
        ("Ball bearing 6305 ID 25 OD 62 W 17", "found"),
        ("Подшипник 310 б/у", "found"),
        ("Ball bearing 6205, 2 off", "found"),
        ("6205 25/52/15", "found"),
        ("6205 30-62-16", "ambiguous"),
        ("6205 30 62 16", "ambiguous"),
        ("6205 10-12-24", "found"),
        ("6205 for 52mm shaft", "ambiguous"),
        ("6202-16MM", "ambiguous"),
        ("22208K tapered bore 40mm", "found"),
        ("22208 tapered bore 40mm", "ambiguous"),
        ("R12 .75 ID 1.625 OD", "found"),
        ("R12 .75 OD", "ambiguous"),
        ("R12 0.75x1.625x0.3125", "found"),
        ("Подшипник 205 внутр. 30", "ambiguous"),
        ("Подшипник 212 внутр. 60 наруж. 110", "found"),
        ("Подшипник 212 Ø22", "ambiguous"),
        ("Подшипник 32208 d=40 D=80 B=18", "found"),
        ("Подшипник ступицы внутр. 206", "found"),
        ("Подшипник 7609 внутренний 20 шт", "found"),
        ("Подшипник 7609 МТЗ 80 наружный", "found"),
        ("Подшипник наружный диаметр 110", "unknown"),
    ],
)
def test_lengths_are_told_from_the_number_and_from_other_figures(line, status):
    assert kb.match_bearing(line).status == status
