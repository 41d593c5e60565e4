"""Designations as they are stamped and listed. Sizes and equivalents are those of the standards and makers' tables."""

import json
import random

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import kb
from kb.catalog.lists.line_readings import outcome_of
from kb.catalog.lookup import look_up
from kb.designations.spelling import CYRILLIC, LATIN
from kb.designations.tidying import tidied
from kb.store.connection import query


def size(found):
    row = found.as_dict()
    return row["bore"], row["outer_diameter"], row["width"]


def names(bearings):
    return [bearing.designation for bearing in bearings]


@pytest.mark.parametrize(
    ("gost", "texts"),
    [
        ("32208А", ["NU 208 ECP", "NU208E.TVP2", "nu-208-e"]),
        ("42311А", ["NJ311E", "NJ 311 ECML/C3"]),
        ("7208А", ["30208 J2/Q", "HR30208J", "4T-30208", "7208А", "6-7208A"]),
        ("180205", ["6205 DDU", "6205LLU", "6205-2RS1/C3", "62052RS", "6205.2RSR.C3", "6205 SKF 2RS", "6205 (2RS)"]),
        ("180205", ["180 205", "180205/6205-2RS", "6205-2RS 180205", "76-180205С17", "Подшипник 180205 (6205)"]),
        ("80205", ["6205ZZ", "6205-2Z", "6205 2 Z"]),
        ("50208", ["6208 NR", "6208N"]),
        ("66208", ["7208 BEP", "7208 B", "7208 ВЕР", "7208В ISO"]),
        ("7208", ["7208 B ГОСТ 333-79", "7208В конический"]),
        ("153512", ["22212 EK", "22212 CCK/W33"]),
        ("2007108А", ["32008 X", "32008X", "32008 Х"]),
        ("208", ["6208 M", "SKF 6208", "SKF6208", "6208 NTE", "подш. 208 ГПЗ", "подш.208", "ГПЗ-23 208", "№ 208"]),
        (
            "208",
            ["3. Подшипник 208 ГОСТ 8338-75, 200 шт. 250,00 руб", "50-1701032 Подшипник 208 МТЗ-80 Т-150", "208 x2"],
        ),
        ("306", ["306 (6306) *XYZ", "6306 (306)"]),
        ("208", ["Подшипник - 208", "208 — 120 р", "208 120р", "подш. 208 Р", "Подшипник 208 трактора 1221"]),
        ("208", ["Zetor 7211 bearing 6208", "Подшипник вал первичный 208", "2О8", "Bearing, king pin 6208"]),
        ("50408", ["Подшипник КПП МТЗ 50408", "50408 с канавкой", "Bearing with snap ring 6408N"]),
        ("180205", ["6205 2РС", "6205-2рс", "18О2О5"]),
        ("80205", ["6205 ЗЗ"]),
        ("308", ["З08", "Подшипник Т-150 308", "Т-150 308", "3 6308", "3\t308", "1\t308", "308\t2"]),
        ("32312", ["32312К1М"]),
        ("7610А", ["7610А1", "6-7610 А2"]),
        ("206", ["6206 without seals", "Д 144 подшипник 206"]),
        ("1208", ["1208 двухрядный"]),
        ("205", ["Подшипник 205 СК-5 Нива", "205 сепаратор металлический"]),
        ("180205", ["6205-2RS Z3V3", "6205 2RS double sealed", "NSK 6205DDUCM AV2S", "180205 резина"]),
        ("1308", ["1\xa0308"]),
        ("2007108", ["2 007 108"]),
        ("180206", ["6206 EE", "6206DD"]),
        ("80206", ["6206 2ZZ", "6206 Z Z"]),
        ("7509А", ["32209 taper bearing", "Підшипник конусний 32209", "Подшипник радиально-упорный 32209"]),
        ("1509", ["Подшипник 2209 сферический"]),
        ("13516", ["13516 (22218K+H318)"]),
        ("1508", ["2208 self-aligning"]),
        ("1/1,5", ["6-1/1,5Л"]),
        ("305", ["305 (6305)", "305 6305"]),
        ("480205А", ["UC205", "205 UC (480205)"]),
        ("27911А", ["У-27911А", "Y-27911A", "Подшипник У-27911 А", "6У-27911А"]),
        ("7517А", ["У7517А", "6У7517А", "6-У-7517А", "У6-7517А", "Подшипник У 7517 А"]),
        ("236205", ["7205 CDB"]),
        ("436208К", ["436208 К"]),
        ("18208", ["53208+U208"]),
        ("292208", ["292208 без внутреннего кольца"]),
        ("210", ["Подшипник 210 вала сцепления МТЗ", '"Подшипник 210 2"']),
        ("42407", ["42407ЛМА"]),
        ("42215А", ["42215АЛМА"]),
        ("80205", ["SKF E2.6205-2Z/C3"]),
        ("66208", ["7208 BW"]),
        ("3007209А", ["HI-CAP33209JR"]),
        ("436208", ["7208 C/DT", "7208C DT", "436208Е5"]),
        ("К30Х36Х25", ["К30х36х25", "Подшипник игольчатый K 30×36×25 ГПЗ", "k30*36*25"]),
        ("27310А", ["27310 (31310) А 6-", "27310 НА", "27310 (31310) НА 6-", "6-27310 НА 2 шт"]),
        ("27310", ["27310 на вал", "27310 на 3 передачу", "Подшипник 27310 на 50 мм"]),
        ("7212А", ["7212 А 6-"]),
        ("7513", ["7513 6", "7513-6"]),
        ("7515", ["7515 (32215)"]),
        ("220", ["220 6"]),
        ("32208", ["32208 (NU 208)", "32208 40x80x18", "32208 ГОСТ 8328", "32208Л", "6-32208"]),
        ("7508А", ["32208 J2/Q", "ISO 32208", "32208 40х80х24,75", "Подшипник роликовый конический 32208"]),
        ("942/20", ["942/20", "Подшипник 942 / 20"]),
        ("ШС30", ["ШС-30", "шс 30", "GE 30"]),
        ("688811", ["688811", "688811 С23"]),
        ("11204", ["11204(1205К+Н205) *HARP", "1205 K + H205"]),
    ],
)
def test_what_the_writing_settles(gost, texts):
    for text in texts:
        found = kb.match_bearing(text)
        assert (text, found.status, names(found.candidates)) == (text, "found", [gost])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("32208", ["32208", "7508А"]),
        ("32208 ГПЗ", ["32208", "7508А"]),
        ("SKF 32208", ["7508А", "32208"]),
        ("32916", ["2007916А", "32916"]),
        ("2208", ["2208", "1508"]),
        ("1208K", ["1208", "111208"]),
        ("Подшипник 7310В ГПЗ", ["66310", "7310"]),
        ("7310 С", ["36310", "7310"]),
        ("2310В", ["1610", "2310"]),
        ("Подшипник N 208", ["2208", "208"]),
        ("208, 209", ["208", "209"]),
        ("1 308", ["1308", "308"]),
    ],
)
def test_what_it_does_not_is_ambiguous(text, expected):
    found = kb.match_bearing(text)
    assert (found.status, names(found.candidates)) == ("ambiguous", expected)


def test_the_system_settles_only_what_is_open():
    settled = [kb.match_bearing(text, "iso") for text in ("32208", "6-32208")]
    assert [names(found.candidates) for found in settled] == [["7508А"], ["32208"]]


@pytest.mark.parametrize(
    ("text", "status", "told"),
    [
        ("7515 (30215)", "ambiguous", "different bearings"),
        ("42208 (NU208)", "ambiguous", "different bearings"),
        ("208 45x85x19", "ambiguous", "sizes in the line"),
        ("205 закрытый", "ambiguous", "is open"),
        ("6208 rubber seals", "ambiguous", "is open"),
        ("180208 открытый", "ambiguous", "is closed"),
        ("208 с канавкой", "ambiguous", "snap-ring groove"),
        ("Подшипник ступицы ВАЗ 2108", "ambiguous", "model of the machine"),
        ("Подшипник ступицы ГАЗ 3302, 3307", "ambiguous", "model of the machine"),
        ("6207 с уплотнениями", "ambiguous", "is open"),
        ("207 закр.", "ambiguous", "is open"),
        ("Подшипник 207 с защитными шайбами", "ambiguous", "is open"),
        ("Подшипниковый узел 207", "ambiguous", "housed"),
        ("Pillow block bearing 207", "ambiguous", "housed"),
        ("1207 на закрепительной втулке", "ambiguous", "sleeve"),
        ("1207 tapered bore", "ambiguous", "tapered bore"),
        ("1 2", "ambiguous", "two numbers"),
        ("30 8", "ambiguous", "two numbers"),
        ("Подшипник К 700", "ambiguous", "model of the machine"),
        ("Подшипник Т 130", "ambiguous", "model of the machine"),
        ("206 (6206 2RS)", "ambiguous", "different bearings"),
        ("Подшипник 6205 с пыльниками", "ambiguous", "is open"),
        ("Подшипник 205 (резина)", "ambiguous", "is open"),
        ("6205 RS sealed both sides", "ambiguous", "different seals or shields"),
        ("80205 с резиновым уплотнением", "ambiguous", "different seals or shields"),
        ("6205-2RS metal shields", "ambiguous", "different seals or shields"),
        ("208 двухрядный", "ambiguous", "two rows"),
        ("180206 без уплотнений", "ambiguous", "is closed"),
        ("HR30310DJ", "found", "read as ISO 31310"),
        ("7610 (864720)", "found", "864720 is not in the catalogue"),
        ("46208 Л сдвоенный", "ambiguous", "46208Л is a single bearing"),
        ("51207 double direction", "ambiguous", "51207 has one"),
        ("7510 двухрядный", "ambiguous", "7510 has one"),
        ("42212 без внутреннего кольца", "ambiguous", "has only one ring"),
        ('UC207 1-3/8"', "ambiguous", "in inches"),
        ("52207 30x62x34", "found", "38207 is nominal"),
        ("53208", "ambiguous", "includes its seating washer"),
        ("7208 C/DB", "found", "236208 is inferred"),
        ("480205", "found", "480205А is rated"),
        ("22328 E1", "found", "but 3628 is rated"),
        ("6-156704 Е (616073 P6)", "found", "616073 P6 is not in the catalogue"),
        ("208 (180399)", "ambiguous", "do not have the same bore"),
        ("6207 PP", "ambiguous", "suffix PP is not known"),
        ("Подшипник 410А", "found", "No source rates the А version; these are the sizes of 410"),
        ("Timken 2419", "ambiguous", "own number"),
        ("6206 RS2", "ambiguous", "write RS or 2RS"),
        ("208 конический", "ambiguous", "a different type"),
        ("3007713", "ambiguous", "only as 3007713А"),
        ("7610 обойма", "unknown", "ОБОЙМА"),
        ("6308-2Z/C3GJN", "found", "GJN is read as a code for grease"),
        ("205 2RS", "found", "read as GOST 180205"),
        ("Подшипник 208 100", "found", "quantity or a price"),
        ("6204", "ambiguous", "as a GOST number it is 6204"),
    ],
)
def test_doubts_are_told(text, status, told):
    found = kb.match_bearing(text)
    assert found.status == status
    assert any(told in warning for warning in found.warnings)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "Болт 208",
        "Крышка подшипника 208",
        "ГОСТ 8338-75",
        "208 шт",
        "ЗИЛ 130",
        "SA 214",
        "205 UCT",
        "240-1005131",
        "Итого 1205",
        "Лампа 1205",
        "Шарик 12,7-100",
        "Насос НШ 100",
        "Snap ring 6208",
        "Кришка підшипника 207",
        "Bearing race 3522",
        "VKBA 3518",
        "1\t2",
        "12\t2",
        "30 \t 8",
        "Adapter sleeve H 310",
        "John Deere 6210 wheel bearing",
    ],
)
def test_other_numbers_are_no_bearings(text):
    assert kb.match_bearing(text).status == "unknown"


def test_a_design_that_we_lack_is_not_taken_for_the_open_bearing():
    found = kb.match_bearing("2208 2RS")
    assert found.status == "unknown"
    assert size(kb.bearing(found.suggestions[0], "gost")) == (40, 80, 23)
    assert {kb.bearing(name, "gost").family for name in found.suggestions} == {"self-aligning-ball"}


@pytest.mark.parametrize("text", ["UC205-17", "UC 216-60", "6203-2RS-5/8", "6203-5/8 2RS", "6203-12-2RS", "6204-3/4"])
def test_an_inch_bore_is_not_taken_for_the_metric_one(text):
    found = kb.match_bearing(text)
    assert found.status == "unknown"
    assert found.suggestions


@pytest.mark.parametrize(
    "text",
    [
        "Подшипник первичного вала 210",
        "КПП 210",
        "210 шариковый",
        "Timken 6210",
        "6210 rear hub bearing",
        "6210 NBC",
        "6210-Ball",
    ],
)
def test_words_that_fit_cast_no_doubt(text):
    found = kb.match_bearing(text)
    assert (names(found.candidates), found.warnings) == (["210"], ())


def test_a_makers_rating_is_better_than_none():
    """It is CRAFT's for 32118, whose C is illegible in the standard."""
    [found] = kb.match_bearing("NU1018").candidates
    assert found.dynamic_rating.m_as("N") == 84_700


@pytest.mark.parametrize(
    ("iso", "gost"), [("51205", "8205"), ("51207", "8207"), ("30305", "7305А"), ("30306", "7306А")]
)
def test_a_corrected_rating_does_not_change_which_row_an_iso_number_names(iso, gost):
    found = kb.bearing(iso, "iso")
    assert (found.designation, found.rating.source_id, found.warnings) == (gost, "craft", ())


@given(st.text("0123456789 -/+ACDEIKMNPRSUZ", max_size=14))
def test_a_line_that_is_spared_tidying_needs_none(text):
    """The last word makes it take the long way."""
    text = " ".join(text.split())
    assert tidied(f"{text} Я".strip()).text.removesuffix("Я").split() == tidied(text).text.split()


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("6202-2RS 16mm", "ambiguous"),
        ("Подшипник 180202 d=16", "ambiguous"),
        ("6202-2RS 15 мм", "found"),
        ("6202-2RS d=15 D=35 B=11", "found"),
        ("6202-2RS 15x35x11 mm", "found"),
    ],
)
def test_a_length_in_the_line_must_be_a_size_of_the_bearing(line, status):
    assert kb.match_bearing(line).status == status


@pytest.mark.parametrize("text", ["22214 MBK", "22214 MBKW33"])
def test_a_tapered_bore_may_be_written_after_the_cage(text):
    [found] = kb.match_bearing(text).candidates
    assert (found.mounting, size(found)) == ("tapered-bore", size(kb.bearing("3514")))


def test_a_bearing_on_a_sleeve_that_we_lack_is_not_the_bare_one():
    assert kb.match_bearing("23048 CCK/W33 + OH 3048 H").status == "unknown"


@pytest.mark.parametrize("text", ["22216EC3", "22216CC3"])
def test_a_clearance_keeps_its_letter(text):
    assert [part.code for part in look_up(text).iso_parts][-1] == "C3"


def test_an_iso_number_is_no_imaginary_gost_bearing(run):
    assert size(kb.bearing("32008 X")) == (40, 68, 19)
    with pytest.raises(kb.InputError, match="ISO number"):
        kb.decode_bearing("32008 X")
    shown = json.loads(run("bearing", "32008 X", "--format", "json", "--full").stdout)
    assert [part["code"] for part in shown["decoded_iso"]] == ["32008", "X"]


def test_cases_read_the_same_grammar():
    case = {"radial_load": "3 kN", "speed": "500 rpm"}
    assert kb.calculate("bearing-life", case | {"bearing": "SKF 6205 DDU"})["bearing"] == "180205"
    with pytest.raises(kb.InputError, match="XYZ"):
        kb.calculate("bearing-life", case | {"bearing": "6205-XYZ"})


def disguised(name, chance):
    """With a brand or a word, other spacing and case, and look-alike letters."""
    swap = dict(zip(LATIN + CYRILLIC, CYRILLIC + LATIN, strict=True))
    text = "".join(swap.get(letter, letter) if chance.random() < 0.5 else letter for letter in name)
    edges = [
        at for at in range(2, len(text)) if text[at - 1].isdigit() and text[at].isalpha() and text[at - 2].isdigit()
    ]
    if edges and chance.random() < 0.5 and "2RS" not in name:
        text = f"{text[: edges[0]]} {text[edges[0] :]}"
    before = chance.choice(["", "", "SKF ", "Подшипник ", "подш. ", "  FAG  "])
    text = before + text + chance.choice(["", "", " ГПЗ", " *CX", " KOYO", " (ХАРП)", ", 2 шт."])
    return text.lower() if chance.random() < 0.3 else text


def test_every_designation_is_read_back():
    chance, lost = random.Random(1), []
    for row in query("select id from bearings"):
        for text in (row["id"], disguised(row["id"], chance)):
            if [each.name for each in outcome_of(text, "gost").readings] != [row["id"]]:
                lost.append(text)
    assert not lost


def test_every_equivalent_is_read_back():
    """Several GOST bearings may share an ISO number, so it must give one that has it."""
    having = {}
    listed = "select id, iso, iso_key from bearings union select bearing, iso, iso_key from bearing_equivalents"
    rows = [row for row in query(listed) if row["iso"]]
    for row in rows:
        having.setdefault(row["iso_key"], set()).add(row["id"])
    chance, lost = random.Random(2), []
    for row in rows:
        for text in (row["iso"], disguised(row["iso"], chance)):
            readings = outcome_of(text, "iso").readings
            if not readings or readings[0].row["id"] not in having[row["iso_key"]]:
                lost.append((text, row["id"], [each.name for each in readings]))
    assert not lost


@given(
    st.lists(
        st.sampled_from([*"0123456789-/.,+*()x ²٣", "208", "6205", "NU", "ШС", "2RS", "К", "ГОСТ", "4T"]), max_size=9
    )
)
def test_any_text_gets_a_status(pieces):
    found = kb.match_bearing("".join(pieces))
    assert (found.status == "unknown") == (not found.candidates)
    assert found.status != "found" or len(found.candidates) == 1


@given(
    st.lists(
        st.sampled_from([*"-/+*(),.№xСР2", "208", "6205", "120", "NU", "UC", "2RS", "МТЗ", "Подшипник", "Болт", "SKF"]),
        max_size=6,
    )
)
@example(["Подшипник", "-", "208"])
def test_any_words_get_a_status(words):
    found = kb.match_bearing(" ".join(words))
    assert (found.status == "unknown") == (not found.candidates)


def test_an_iso_class_and_clearance_give_the_fits_of_their_gost_prefix():
    assert (
        kb.bearing("6208/P63").fits()
        == kb.bearing("6208 P6 C3").fits()
        == kb.bearing("76-208").fits()
        != kb.bearing("208").fits()
    )


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("Подшипник ступицы 2108", "ambiguous"),
        ("подшипник генератора 2110", "ambiguous"),
        ("Подшипник 2108", "found"),
        ("Подшипник ступицы 2108 ГОСТ 8328-75", "found"),
        ("Подшипник ступицы 7515", "found"),
    ],
)
def test_a_cars_model_without_its_make_is_doubted(line, status):
    assert kb.match_bearing(line).status == status


def test_a_suffix_of_the_contact_angle_never_gives_the_normal_bearing():
    """NSK's catalogue: D is the steep angle and C the medium one. GOST 27365 gives 31310 an angle of 28°48′."""
    [steep] = kb.match_bearing("4T-30310D").candidates
    assert (steep.iso[:5], size(steep)) == ("31310", (50, 110, 29.25))
    assert kb.match_bearing("30310C").status == "unknown"


@pytest.mark.parametrize(
    ("text", "near"), [("BK 2520 2RS", "BK2520"), ("UCT 207", "480207"), ("Подшипник 311 50х110х27", "310")]
)
def test_a_size_that_the_line_implies_is_suggested(text, near):
    assert near in kb.match_bearing(text).suggestions


def test_a_ring_of_a_number_with_two_meanings_leads_to_both():
    assert {"7311", "46311"} <= set(kb.match_bearing("7311 обойма").suggestions)


@pytest.mark.parametrize("text", ["Сальник под подшипник 208", "Seal for bearing 6208", "Шайба К30х36х25"])
def test_a_part_that_is_made_for_a_bearing_is_none(text):
    assert kb.match_bearing(text).status == "unknown"


@pytest.mark.parametrize(
    ("text", "meant"),
    [("36208 дуплекс", "436208"), ("8207 двойной", "38207"), ("7510 двухрядный", "97510"), ("336208", "36208")],
)
def test_a_double_bearing_and_its_single_lead_to_each_other(text, meant):
    assert meant in kb.match_bearing(text).suggestions
