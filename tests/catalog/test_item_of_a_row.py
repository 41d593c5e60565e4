import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

import kb
from kb.catalog.lists.parts_lists import match_file, match_pasted


def marks(text):
    """+ for each row that is found, and - for any other."""
    return "".join("+" if match.status == "found" else "-" for _, _, match in match_pasted(text).matches())


# By GOST 8338-75, 306 is 30×72×19 mm, and 310 is 50×110×27 mm.
@pytest.mark.parametrize(
    ("number", "note", "mark"),
    [
        ("6306", "OD measures 62 mm", "-"),
        ("6306", "OD measures 72 mm", "+"),
        ("6310", "caliper: 50 / 90 / 20", "-"),
        ("6310", "caliper: 50 / 110 / 27", "+"),
        ("6310", "50/90/20", "-"),
        ("6310", "old one was 50x90x20 I think", "-"),
        ("6310", "box 120x120x40", "+"),
        ("6310", "pulley dia 120 mm", "+"),
        ("6310", "bore is about 45", "-"),
        ("6310", "needs new circlip", "+"),
        ("6310", "balls pitted", "+"),
        ("310", "по штангелю наружный диаметр вышел 90 мм", "-"),
        ("310", "люфт 0,5 мм", "+"),
        ("6310", "OD measures 110 mm, bore is about 45", "-"),
        ("6310", "ID is 50 and OD is 90", "-"),
        ("6310", "bore looks fine after 200 hours", "+"),
        ("6310", "bore checked 12 March", "+"),
        ("6310", "ID tag 17", "+"),
        ("6310", "order ID 4711", "+"),
        ("6310", "bore worn 0.2 mm", "+"),
        ("6310", "measured play 0.3 mm", "+"),
        ("6310", "fitted 12/10/24", "+"),
        ("6310", "fitted 10/24/12 by Sam", "+"),
        ("6310", "shelf 10-20-5", "+"),
        ("6310", "outer race dia 90 mm", "-"),
        ("6310", "inner ring bore 45 mm", "-"),
        ("6310", "shaft is 45 mm", "-"),
        ("6310", "sits on a 45 mm shaft", "-"),
        ("6310", "sits on a 50 mm shaft", "+"),
        ("6310", "the old one is tapered", "-"),
        ("6310", "it is a taper roller", "-"),
        ("6310", "stamped 6210", "-"),
        ("6310", "pitted race", "+"),
        ("6310", "check bolts", "+"),
        ("6310", "circlip missing", "+"),
        ("310", "вал 50 мм изношен", "+"),
        ("310", "на вал 45 мм не лезет", "-"),
        ("310", "шайба утеряна", "+"),
        ("310", "обойма лопнула", "+"),
        ("310", "крышка задняя", "+"),
        ("310", "ремень клиновой", "-"),
    ],
)
def test_a_note_counts_for_the_sizes_and_facts_in_it_whatever_its_other_words(number, note, mark):
    assert marks(f"Bearing;Notes\n{number};{note}") == mark


@pytest.mark.parametrize(
    ("line", "is_found"),
    [
        ("Подшипник 310 (замер 50х110х27)", True),
        ("Подш. 312, вал 60 мм", True),
        ("Bearing 6214, measures 70x125x24", True),
        ("Bearing 6305 25 by 80 by 21", False),
        ("Bearing 6305 25 by 62 by 17", True),
        ("Подшипник 305 25 на 62 на 17", True),
    ],
)
def test_a_line_may_give_its_sizes_as_measured(line, is_found):
    assert (kb.match_bearing(line).status == "found") is is_found


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("Bearing,Observations|6310,measured 50x90x20", "-"),
        ("Bezeichnung;Nr|Thermostat;2108|Keilriemen;1210", "--"),
        ("ТМЦ;Номер|Термостат;2108|Фара;308", "--"),
        ("What,Ref|Thermostat,6309", "-"),
        ("2108;Термостат;2|308;Фара;1", "--"),
        ("6205;2;front hub|6206;1;gearbox", "++"),
        ("Belts:|1210|1308|Bearings:|6205", "--+"),
        ("Ремни|1210|1308||Подшипники|205", "--+"),
        ("Part No,Qty|Filters,|6309,1|Bearings,|6205,2|Thermostats,|6310,1", "-+-"),
        ("Part No,Qty|Front axle,|6309,1|Gearbox bearings,|6205,2|Rear axle,|6310,1", "+++"),
        ("Belt No.,Qty|1210,2|1308,1", "--"),
        ("Номер фильтра;Кол-во|208;2|305;1", "--"),
        ("Part No,Dept,Qty|6309,Filters,1|6205,Bearings,2|6310,Paint,1", "-+-"),
        ("Part No,Qty,Notes|6309,1,oil filter|6310,1,thermostat|6205,1,bearing", "--+"),
        ("Part No,Qty,Supplier,Bin,Notes|6205,2,Acme Ltd,Top shelf,urgent order", "+"),
        ("designation,qty,foo|208,2,bar", "+"),
        ("Подшипник 208|то же 305", "++"),
        ("Bearing 6205|ditto 6207|do. 6209", "+++"),
        ("Втулка 208|то же 305", "--"),
        ('Наименование;Обозначение|Втулка;207|"   ";208', "--"),
        ("Наименование;Обозначение|Втулка;207|;208", "--"),
        ("Наименование;Обозначение|Подшипник;207|;208", "++"),
        ("Наименование;Обозначение|Подшипник (крышка задняя);310", "+"),
        ("Номер;Кол;Где|310;1;крышка КПП", "+"),
        ("Код;Материал;Кол|310;Термостат;1|208;Фара;1|205;Подшипник;2", "--+"),
        ("Материал;Кол|Подшипник 310;1|Фара 208;1", "+-"),
        ("Order;Qty;Equipment|6205;2;Fan|6206;1;Pump", "++"),
        ("Part,Qty,Equipment|6205,2,Radiator|6206,1,Pump", "++"),
        ("Equipment,Model,Qty|Lathe,6205,2|Welder,6206,1", "--"),
        ("Make,Model,Year|John Deere,6310,1998|Zetor,6211,1985", "--"),
        ("Tractor,Year|6310,1998|6211,1985", "--"),
        ("Part No,Item type,Qty|6309,Thermostat,1|6310,Lamp,2", "--"),
        ("Part No,Product group,Qty|6309,Thermostats,1|6310,Lamps,2", "--"),
        ("Part No,Unit description,Qty|6309,Thermostat,1|6310,Lamp,2", "--"),
        ("Part No,Stock item,Qty|6309,Thermostat,1|6310,Lamp,2", "--"),
        ("Part No,Item description,Qty|6309,Thermostat,1|6310,Lamp,2", "--"),
        ("Part No,Name of part,Qty|6309,Thermostat,1|6310,Lamp,2", "--"),
        ("Part No,Items ordered,Qty|6309,Thermostat,1|6310,Lamp,2", "--"),
        ("Part No,Order item,Qty|6309,Oil filter,1|6310,Lamp,2", "--"),
        ("Номер;Наименование детали;Кол|309;Термостат;1", "-"),
        ("Номер;Полное наименование;Кол|309;Термостат;1", "-"),
        ("Номер;Что заказать;Кол|309;Термостат;1", "-"),
        ("Номер;Группа товара;Кол|309;Термостаты;1|310;Термостаты;1|311;Термостаты;1", "---"),
        ("Name,Category|6309,Thermostats|6310,Thermostats", "--"),
        ("Name,Category|6309,Spares|6310,Spares|6205-2RS,Spares", "+++"),
        ("Name,Folder|6309,Thermostats|6310,Thermostats|6311,Lamps|6312,Lamps", "----"),
        ("Part No,Qty,Notes|6309,1,thermostat|6310,1,lamp", "--"),
        ("Список ремней|Номер;Кол|1210;1|1308;2", "--"),
        ("Oil filter list 2026|Part No,Qty|6309,1|6310,2", "--"),
        ("Складской остаток: прокладки|Номер;Кол|208;1|209;2", "--"),
        ("Ведомость болтов и гаек на 2026 год|Номер;Кол|208;1|209;2", "--"),
        ("Gaskets and O-rings:|208|209", "--"),
        ("Part No,Qty|FILTERS - ENGINE,|6309,1", "-"),
        ("Bearings|6205|6206||Front axle|6207||To order|6208", "+++-+"),
        ("Gearbox bearings|6205|Gasket|6206", "+-+"),
        ("Bearing,Qty|6205,1|Belt,Qty|1210,2", "+--"),
        ("Part No,Qty|6205,1|Belt No,Qty|1210,2", "+--"),
        ("Подшипник;Сальник;Кол|205;30x52x10;1", "+"),
        ("Part,No,Qty|Bearing,6205,1|,6206,1|Belt,1210,2|,1308,1", "++--"),
        ("BEARINGS|6205||Mower blades:|6208|30209||Padlock codes|6307||Ewes to cull|6211||Front hub|6206", "+-----+"),
        ("Подшипники|180503 - 24 шт|Ремни|1210 - 10 шт|Жиклёры|210 - 1 шт", "+--"),
        ("Подшипники на сеялку|208 - 2 шт|Диски сошника|305 - 10 шт", "+-"),
        ("Sprayer nozzles:|6309", "-"),
        ("2405 8 204|2405 Подшипник 204|2405 6204-2RS", "-++"),
        ("Mfr,Part No|3M,6200|SKF,6200", "-+"),
        ("18-28-28|$15–25|Подшипник 6-25", "--+"),
        ("Остатки: распылители|Обозначение;Кол-во|204;12", "-"),
        ("Number,ID,OD,Width,Comment|6206,30,62,16,nylon dummy for setting up|6205,25,52,15,Smith", "-+"),
        ("Номер;Остаток|Конические;|207;1|7610;1|Шариковые;|207;2", "-++"),
        ("Номер;Кол|10.05 Запасные части;|180502;1|305;1", "++"),
        ("Подшипник 208 заменить|6207 noisy|Bearing 6200 (IPI)|Bearing 6200 (HSG)", "+++-"),
        ("Teil;Nr|Hinteres Lager;6206-2RS|Abzieher Lager;6206-2RS|Lager;6305", "+-+"),
        ("6205 bearing (B and D rollers)|6205 bearing (B and D arms)|6205 bearing (mandrel)", "-+-"),
        ("6205-2RS bearing (elbow)|6205 bearing (elbow)|6205-2RS bearing (25x52x15, pulley)", "+--"),
        ("Name|Bearing,6305 C3,XQB|Подшипник 6205-2RS, установка|Rulman 6205-2Z (paslanmaz)", "+--"),
        (
            "Foo 6205-2RS 25x52x15|Foo 6205 25x52x15|Foo 6205-2RS|Pulley 6205-2RS 25x52x15|Foo 6205-2RS 30x62x16",
            "+----",
        ),
        ("Name;Spec|Bearing;608ZZ (two per arm)|Bearing;6205 (mandrel)|Arm;608ZZ (two per arm)", "+--"),
        ("Name;No|Bearing;6205|Tapered roller, for the winch drum;30208|Tapered roller, spacer;30208", "++-"),
        ("Item;Spec|625ZZ;5/16/5|625ZZ;6/19/6", "+-"),
        ("Name;Designation|Bearing;6205|`DGBB_6208`;SKF 6208", "++"),
        ("Kugellager-Halter 6205-2RS|Kugellager 6205-2RS", "-+"),
        ("6205-2RS bearing (30x62x16, elbow)|6205-2RS bearing 25x52x15 mandrel", "--"),
        ("6206 2RS C3 for the mower|Bearing for mower 305|Mower 6206", "+--"),
        ("Part No;Description|6205;Bearing|6203-2RS;Rubber sealed|6305;Rubber sealed|6306;Rubber", "++--"),
        ("6305 ring snap|6305 shield metal|6305 retainer bearing|Bearing 6305 cage steel", "---+"),
        ("7  6305  RING, snap  2|6305 SEAL - dust|6305 CAGE, steel|6305 steel cage|6305N snap ring", "---++"),
        ("Values;|Номер;Примечание|205;ржавыи\u0306", "+"),
        ("designation;note|205;Smith|206;belt", "+-"),
        ("Номер;Примечание|205;уплотнение|206;крепление|207;задние", "--+"),
        ("32206 cone and cup|6206 cone and cup", "+-"),
        ("Ball bearings|6200||Manuals on the shelf:|6210||Old padlocks|6309", "+--"),
        ("Список на закупку|208|305", "-++"),
        ("Spare parts|Part No,Qty|6309,1", "+"),
        ("Thermostats|Part No,Qty|6309,1", "-"),
        ("Invoice no,6208|Your order,6305|Qty,Item,Price|2,Bearing 6205,4.50|1,Bearing 6206,5.10", "--++"),
        ("Model,Year,Hours|6210,1999,8000|6310,2001,7400", "--"),
        ("Номер;Вес|6310;502|6377;480|6391;455|6398;470", "----"),
        ("designation;qty|6310;5|6377;4|6391;4|6398;4", "+---"),
        ("6  6206  Retainer, bearing  1", "-"),
        ("Part number;Name|6215;Bearing carrier|6215;Bearing seat|6215;Bearing mainshaft", "--+"),
        ("Bearing,Type|6205,Housing only|6206,without bearing", "--"),
        ("Номер;Комментарий|207;только корпус|310;стопор|7610;сальник|1305;противорез|208;с хранения", "----+"),
        ("Номер;Кол;Примечание|205;1;ржавый|206;1;советский|207;1;отдал Сашке|208;1;для сеялки", "++++"),
        ("Part,Supplier,Notes|6205,Simply Bearings,|6206,Kramp,|6207,Sparex,inner bearing", "+++"),
        ("Code,What|6207,Claw bowl|6305-2RS,Vacuum pump bearing", "-+"),
        ("Code,Foo|6207,Claw bowl|6305-2RS,Vacuum pump bearing|6308,Milk sock|6309,Pulsator", "-+--"),
        ("Part No,Qty|Taper rollers,|30203,1|32206,2|6207,1|Ball bearings,|6207,1", "++-+"),
        ("Job no,Part fitted|6201,Bearing 6207-2RS|6202,Fan belt|6203,Bearing 6305|6205,Oil", "+-+-"),
        ("Тип;Номер|Шариковый с защитной шайбой;60205", "+"),
        ("Name;Part No;d;D;B|Rear hub;6205;25;52;15|Radiator;6205;25;52;15|Rear hub;6205;;;", "+--"),
        ("СТ 212 1 шт", "-"),
        ("Bearings on order, ref 6304", "-"),
        ("2 подшипника 7506 на прицеп", "+"),
        ("Роликоподшипник 208", "-"),
        ("Kegelrollenlager 6205", "-"),
        ("Шарикоподшипник 7610", "-"),
        ("Роликоподшипник 2310", "+"),
        ("конич. 7310 1 шт", "+"),
        ("СТ 212", "-"),
        (
            "Qty,Mfr,Mfr Part #|1,SKF,6205-2RS|2,Wix,51206|2,Fram,6307|1,NSK,6307|1,John Deere,6310|1,Foo,6206-2RS",
            "+--+-+",
        ),
        ("Узел;Номер|ступица;180205|шланг;1205|сегмент ножа;205|КПП;208", "+--+"),
        ("Гибрид;Мешков|180206;10|6010;25", "--"),
        ("Invoice,Qty|6205,2|6206,1", "--"),
        ("Foo,Qty|6205,2|6206-2RS,1", "++"),
        ("Bearings to order|Foo,Qty|6205,2", "+"),
        ("Инв. №;Объект|201;Трактор МТЗ-82|204;Компрессор", "--"),
        ("205||Краска RAL|6005", "+--"),
        ("205;2;шт|1205;40;л|306;25;кг|208;100;м", "+---"),
        ("Номер;Ед. изм.;Класс|205;шт;М|306;кг;", "+-"),
        ("Заявка на метизы и крепёж|Код;Кол-во|205;200|80206;20", "--"),
        ("Thrust races:|51104|6205", "+-"),
        ("6301,4,top drawer|6205,1,belt|30208,2,cupboard|6207,1,", "+-++"),
        ("Item;Designation;Name|201;6201;Bar|202;6202;Disc|203;6207-2RS;Bearing|204;6204;Cover", "--+-"),
        ("Stock Code,On Hand|6205,208|AB12,305|XY-1,310", "+--"),
        ("Дата;Кому;Номер|1.03;Иванов;205|2.03;Петров;208", "++"),
        ("Заявка СПК Заря|Номер;Кол|205;1|208;2", "++"),
        ("Part No,Voltage|6205,12V|6206,", "-+"),
        ("Part No,Teeth|6205,24|6206,-", "-+"),
        ("Part No,Notes|6205,M10x40", "-"),
        ("Part No,Description|6206,Rear light|6207,Deep groove|6209,Bearing", "-++"),
        ("Подшипники:|205|Прочее:|207|Не подшипники:|208", "+--"),
        ("Номер;Тип;d;D;B|205;шариковый;25;52;15|306;колесико;30;72;19|211;шкив;55;100;21", "+--"),
        ("Number,Qty|Taper rollers,|30205,1|Plough metal,|6206,8|Rear axle,|6207,1", "+-+"),
        ("Bearings|6205|Filters (Wix)|6206|Also some more bearings|6207|Paint (RAL)|6005", "+-+--"),
        ("Подшипники|205|Свечи накала|207|Ещё подшипники|312", "+-+"),
        ("Job,Part fitted|Bearing change,30206|Pickup noisy,6205-2RS|Top pulley,6304 ZZ", "+++"),
        ("№ п/п;Деталь;№ по каталогу;Дефект|1;Подшипник;208;люфт|2;Вал;50-1701032;износ|3;Втулка;305;задир", "+--"),
        ("Наименование;Номер|Подшипник;208|Подшипник;305|6203 2RS Kinex;", "+++"),
        (
            "Work done,Part used|New solenoid,6207|Landsides,30206|Bearing ok - new sprocket,6209|Hub bearing,6208",
            "---+",
        ),
        ("Номер;Кол-во|Кольца резиновые;|205;30", "-"),
        ("Номер;Кол-во|Подшипники;3|208;3|Манжеты;5|207;2", "-+--"),
        ("designation,qty|208,2|болты,10|209,1", "+-+"),
        ("Ремни на комбайн (подшипники не брать)|1210 2 шт", "-"),
        ("Обозначение;Наименование|207;Крышка|208;То же, подшипник|ГОСТ 8338-75;Подшипник 214|305;Подшипник", "-+++"),
        ("6306 for the main drive|1580207 на сеялку 6 шт|7610 две штуки", "+++"),
        ("Расход дизтоплива по дням|Дата;Выдано|01.05;205|02.05;310", "--"),
        ("Stock list|Shelf,Ref|A,6205|B,6206", "++"),
        ("Part No,Comment|6205-2RS,|6305-2RS,for the baler|6206,wiper blade|6207,worn", "++-+"),
        (
            "Bearing;Description|6208;housing, no bearing|6209;no bearing noise|6306;Camshaft bearing, white metal",
            "-+-",
        ),
        ("Name,Number|Thrust race,51106|Race,51106", "+-"),
        ("1) 180205 штук 6|2) два подшипника 7509|3) 60205 новые 4 шт", "+++"),
    ],
)
def test_any_cell_caption_heading_or_title_may_name_the_item(rows, expected):
    assert marks(rows.replace("|", "\n")) == expected


def test_a_sheets_name_may_name_its_items(tmp_path):
    book = Workbook()
    for name in ("Order", "Ремни", "Filters", "Tines", "Bearings", "Plough metal", "Sheet2"):
        sheet = book.create_sheet(name)
        for row in (("Part No", "Qty"), (30206, 2)):
            sheet.append(row)
    book.save(path := tmp_path / "stock.xlsx")
    found = [sheet.name for sheet, _, match in match_file(path).matches() if match.status == "found"]
    assert found == ["Order", "Bearings", "Sheet2"]


words = st.from_regex(r"[zqxj][aeiou][lmnr][aeiou][bgkp]", fullmatch=True)


@given(words, st.lists(words, min_size=1, max_size=4, unique=True), st.booleans(), st.booleans())
def test_unknown_names_under_an_unknown_heading_need_the_word_bearing(heading, names, names_first, says_bearing):
    rows = [
        (heading, "Bearing" if says_bearing else "Part No"),
        *zip(names, ("6205", "6309", "208", "310"), strict=False),
    ]
    text = "\n".join(";".join(row if names_first else row[::-1]) for row in rows)
    assert marks(text) == ("+" if says_bearing else "-") * len(names)


def test_a_doubt_quotes_the_name_that_a_ditto_mark_stands_for():
    *_, (_, _, match) = match_pasted("Крышка 207 — 2 шт.\n» 208").matches()
    assert match.text == "» 208"
    assert "'Крышка'" in match.warnings[0]


def test_a_pasted_table_with_no_clear_column_says_how_to_show_it():
    rows = "\n208;6305\n310;6206"
    assert 'head it "Bearing"' in match_pasted(f"Left;Right{rows}").warnings[0]
    with pytest.raises(kb.InputError, match='Head it "Bearing"'):
        match_pasted("Группа;Марка;Место\nЛампы;305;204\nСвёрла;206;206")
    assert [match.text for _, _, match in match_pasted(f"Left;Bearing{rows}").matches()] == ["6305", "6206"]


@pytest.mark.parametrize("header", ["Shelf;Bearing", "Полка;Подшипник"])
def test_a_column_headed_bearing_is_read_though_the_shelves_have_more_numbers_of_ours(header):
    matches = [match for _, _, match in match_pasted(f"{header}\n205;6307\n208;35BD219T12\n304;DAC3562W").matches()]
    assert [(match.text, match.status == "found") for match in matches] == [
        ("6307", True),
        ("35BD219T12", False),
        ("DAC3562W", False),
    ]
