"""Every kind's form, without a browser: what it sends, and what comes back."""

import html
import json
import re
import tomllib
from urllib.parse import urlencode

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kb.cases.batches.columns import target_of
from kb.cases.case_files import example
from kb.cases.registry import KINDS
from kb.language import speaking
from kb.web.calculation.forms import fields_of, opening_example
from kb.web.calculation.mistakes import attempt


@pytest.fixture
def get(client):
    return client.get


def boxes(page):
    """What the form on a page would send."""
    form = page.text.split('<form id="typed"')[1].split("</form>")[0]
    typed = dict(re.findall(r'<input id="(\w+)"[^>]*? value="([^"]*)"', form))
    for name, options in re.findall(r'(?s)<select id="(\w+)"(.*?)</select>', form):
        typed[name] = next(iter(re.findall(r'value="([^"]*)" selected', options)), "")
    return {name: html.unescape(value) for name, value in typed.items()}


def errors_at_fields(page):
    return dict(re.findall(r'<p class="error" id="(\w+)-error">(.*?)</p>', page.text))


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_form_opens_with_its_example_and_gives_that_case_back_as_a_file(get, run, kind, language):
    query = urlencode(boxes(get(f"/calc/{kind}?_lang={language}")) | {"_lang": language})
    page = get(f"/calc/{kind}?{query}")
    assert 'role="alert"' not in page.text
    assert 'class="value' in page.text
    downloaded, expected = (
        json.loads(run("calc", kind, "-", "--format", "json", input=text).stdout)["results"]
        for text in (get(f"/calc/{kind}/case?{query}").text, example(KINDS[kind]))
    )
    assert downloaded == expected


def test_the_index_lists_every_kind(get):
    assert set(re.findall(r'href="/calc/([\w-]+)"', get("/calc").text)) == set(KINDS)


def test_lists_grow_and_shrink_and_keep_what_was_typed(get):
    typed = boxes(get("/calc/shaft"))
    grown = boxes(get(f"/calc/shaft?{urlencode(typed | {'_add': 'forces'})}"))
    assert (grown["forces_1_position"], grown["forces_2_position"]) == (typed["forces_1_position"], "")
    shrunk = boxes(get(f"/calc/shaft?{urlencode(grown | {'_remove': 'supports_2'})}"))
    assert (shrunk["supports_2"], "supports_3" in shrunk) == (typed["supports_3"], False)


def test_a_blank_row_between_others_is_passed_over(get):
    page = get(
        "/calc/gear-train?stages_1_teeth_1=10&stages_1_teeth_2=20&stages_2_teeth_1=&stages_3_teeth_1=10&stages_3_teeth_2=37"
    )
    assert '<td class="value">7.4</td>' in page.text


@pytest.mark.parametrize(
    ("address", "fields"),
    [
        ("gear-pair?teeth_1=20&teeth_2=40&module=4&torque=5kW", {"module", "torque"}),
        ("gear-pair?teeth_1=20&teeth_2=40&module=4mm&centre_distance=200mm", {"centre_distance"}),
        ("gear-pair?module=4mm", {"teeth"}),
        ("bearing-life?bearing=312&duty_1_speed=5rpm&duty_1_radial_load=-5kN", {"duty_1_radial_load"}),
        ("shaft?supports_1=0m&supports_2=1m&forces_1_y=1N&forces_1_position=1m&forces_2_y=2N", {"forces_2_position"}),
        (
            "driveline?tractor=KD-35&pairs_1_name=3&pairs_2_name=4&pairs_2_centre_distance=1m",
            {"pairs_2_centre_distance"},
        ),
        ("driveline?tractor=KD-35&gears_1_name=a&gears_1_ratio=9&gears_2_name=b", {"gears_2_pairs"}),
        ("driveline?tractor=KD-35&gears_1_name=a&gears_1_ratio=9&gears_2_name=b&gears_2_ratio=-1", {"gears_2_ratio"}),
        ("driveline?tractor=KD-35&gears_1_name=a&gears_1_pairs=1&gears_2_name=b&gears_2_pairs=2;z", {"gears_2_pairs"}),
    ],
)
def test_an_error_stands_at_its_field(get, address, fields):
    assert set(errors_at_fields(get(f"/calc/{address}"))) == fields


def test_a_chart_marks_the_users_own_point(get):
    assert get("/calc/cardan?torque=100Nm&joint_angle=5deg").text.count('class="own"') == 1


def test_users_text_stays_text_in_the_form_the_sheet_and_the_case_file(get):
    name = '</title><script>"x"\\\x7f'
    pair = {"pairs_1_name": name, "pairs_1_teeth_1": 20, "pairs_1_teeth_2": 40, "pairs_1_module": "4 mm"}
    engine = {"engine_torque": "100 N*m", "engine_speed": "1000 rpm", "pairs_1_face_width_1": "30 mm"}
    query = urlencode({"name": name, "gears_1_name": name, "gears_1_pairs": name} | pair | engine)
    for address in (f"/calc/driveline?{query}", f"/calc/driveline/sheet?{query}"):
        page = get(address).text
        assert "&lt;script&gt;" in page
        assert "<script" not in page
    assert tomllib.loads(get(f"/calc/driveline/case?{query}").text)["name"] == name


def test_an_unknown_bearing_is_an_error_of_its_box(get):
    assert set(errors_at_fields(get("/calc/bearing-life?bearing=999999&radial_load=1kN&speed=5rpm"))) == {"bearing"}


def test_errors_name_fields_as_the_form_does(get):
    page = get("/calc/gear-pair?teeth_1=20&teeth_2=30&_lang=ru")
    assert errors_at_fields(page) == {"module": "нужно задать это поле или «питч»"}
    assert ">модуль: нужно задать" in page.text


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("gear-identify?teeth=26&tip_diameter=14cm&root_diameter=15cm&_lang=ru", "«внутренние зубья» = «да»"),
        ("bearing-life?bearing=32208&radial_load=1kN&speed=5rpm", "“GOST” for the cylindrical roller.* or “ISO” for"),
    ],
)
def test_errors_name_choices_as_the_form_does(get, address, words):
    [error] = errors_at_fields(get(f"/calc/{address}")).values()
    assert re.search(words, error)


@pytest.mark.parametrize("kind", KINDS)
def test_russian_help_quotes_no_code_or_key(kind):
    with speaking("ru"):
        helps = " ".join(inner.help for field in fields_of(KINDS[kind].keys, {}) for inner in field.walk())
    assert set(re.findall(r"[a-z][a-z_-]{2,}", helps)) <= {"epk"}


def test_a_quality_and_a_family_are_chosen_from_lists(get):
    assert '<select id="quality_1"' in get("/calc/gear-rating").text
    assert '<select id="family"' in get("/calc/bearing-life").text


def test_one_material_serves_both_gears_but_one_shift_does_not(get):
    typed = boxes(get("/calc/gear-rating"))
    once = typed | dict.fromkeys(("material_2", "flank_roughness_2", "root_roughness_2", "face_width_2"), "")
    case = tomllib.loads(get("/calc/gear-rating/case", params=once).text)
    assert case["material"] == [typed["material_1"]] * 2
    one_shift = typed | {"profile_shift_1": "0.3", "profile_shift_2": ""}
    assert tomllib.loads(get("/calc/gear-rating/case", params=one_shift).text)["profile_shift"] == [0.3, 0]
    assert "teeth" in errors_at_fields(get("/calc/gear-rating", params=typed | {"teeth_2": ""}))


def test_a_bare_diametral_pitch_is_told_of_inches_first(get):
    page = get("/calc/gear-size", params={"teeth": "23", "diametral_pitch": "6"})
    assert "for example 1/in" in errors_at_fields(page)["diametral_pitch"]


def test_a_russian_form_reads_the_decimal_commas_that_it_prints(get):
    typed = {"teeth_1": "20", "teeth_2": "40", "module": "3,175 мм"}
    page = get("/calc/gear-pair", params=typed | {"_lang": "ru"})
    assert ("95,25" in page.text, boxes(page)["module"], "module=3.175+" in page.text) == (True, "3,175 мм", True)
    round_load = get("/calc/gear-pair", params=typed | {"torque": "1,500 Н·м", "_lang": "ru"})
    assert list(errors_at_fields(round_load)) == ["torque"]
    assert ">208<" in get("/bearings", params={"bore": "39,988", "outer_diameter": "80", "_lang": "ru"}).text


@pytest.mark.parametrize("kind", ["gear-pair", "gear-rating", "bevel-pair", "driveline"])
def test_a_second_face_width_may_be_left_blank_in_every_form(kind):
    fields = [inner for outer in fields_of(KINDS[kind].keys, {}, "pairs") for inner in outer.walk()]
    hints = {(field.key.name, field.boxes[1].hint == "the same") for field in fields if field.key.shape == "pair"}
    assert hints >= {("face_width", True), ("profile_shift", False), ("teeth", False)}


@pytest.mark.parametrize(
    ("address", "advice"),
    [
        ("/calc/gear-pair?module=4+furlong", r"use one of [^<]*\bmm, [^<]*\bin\b"),
        ("/calc/gear-pair?module=4+furlong&_lang=ru", r"допустимы: [^<]*\bмм, "),
        ("/calc/gear-rating?flank_roughness_1=4+furlong", "use one of µm, "),
        ("/calc/gear-pair?teeth_1=20+furlong", "give a number with no unit"),
        ("/calc/gear-pair/sheet?module=4+furlong", r"use one of [^<]*\bmm, "),
        ("/bearings?bore=40+furlong", r"use one of [^<]*\bmm, "),
        ("/kb?sql=select+convert(1,'furlong','mm')", r"of one kind: [^<]*\bmm, "),
    ],
)
def test_an_unknown_unit_is_answered_with_those_that_fit(get, address, advice):
    page = get(address).text
    assert re.search(advice, page)
    assert "kb convert" not in page


def test_of_a_pair_only_the_box_at_fault_is_marked(client):
    page = client.get("/calc/gear-pair?teeth_1=20&teeth_2=many&module=4+mm").text
    assert re.findall(r'<input id="(\w+)"[^>]*aria-invalid', page) == ["teeth_2"]


@pytest.mark.parametrize(
    ("address", "fields"),
    [
        ("gear-pair?teeth_1=20&module=-4mm&torque=5kW&speed=-1rpm", {"teeth", "module", "torque", "speed"}),
        ("gear-pair?teeth_1=20&teeth_2=40&torque=5kW", {"module", "torque"}),
        (
            "clutch?outer_diameter=3&inner_diameter=2cm&friction_faces=1.5&clamp_force=1N",
            {"outer_diameter", "friction_faces", "friction_coefficient"},
        ),
        ("bearing-life?bearing=999999&duty_1_speed=5&duty_1_radial_load=1kN", {"bearing", "duty_1_speed"}),
        (
            "shaft?supports=0m;1m&forces_1_y=1N&forces_2_y=2N&steps_1_start=0m&steps_1_end=1m&steps_1_diameter=-1mm",
            {"forces_1_position", "forces_2_position", "steps_1_diameter"},
        ),
        (
            "driveline?tractor=KD-35&pairs_1_name=4&pairs_2_name=4&pairs_3_name=4&gears_1_name=a&gears_1_ratio=9"
            "&gears_2_name=a&gears_2_ratio=8",
            {"pairs_2_name", "pairs_3_name", "gears_2_name"},
        ),
        (
            "driveline?tractor=KD-35&pairs_1_name=4&pairs_2_name=4&shafts_1_name=c",
            {"pairs_2_name", "shafts_1_supports"},
        ),
        ("bearing-life?bearing=309&duty_1_speed=90rpm&_loads=duty_1_radial_load", {"duty_1_radial_load"}),
        (
            "bearing-life?bearing=309&duty_1_speed=&duty_1_radial_load=&_loads=duty_1_radial_load",
            {"duty_1_radial_load", "duty_1_speed"},
        ),
        ("bearing-life?bearing=309&radial_load=5kN&speed=9rpm&duty_1_radial_load=&_loads=duty_1_radial_load", set()),
        (
            "driveline?tractor=KD-35&shafts_1_name=a&shafts_1_supports=0mm;160mm&shafts_1_driving=nope"
            "&shafts_1_driving_at=80mm&gears_1_name=X&gears_1_pairs=zip&gears_2_name=Y&gears_2_pairs=zap",
            {"shafts_1_driving", "gears_1_pairs", "gears_2_pairs"},
        ),
        ("driveline?tractor=KD-35&shafts_1_name=a&shafts_1_driving=nope", {"shafts_1_supports", "shafts_1_driving"}),
        ("bearing-life?bearing=309&duty_1_radial_load=1kN", {"duty_1_speed"}),
        (
            "bearing-life?bearing=309&duty_1_speed=9rpm&duty_1_radial_load=3kN&duty_1_axial_load=0&duty_1_share=0.5"
            "&duty_2_speed=5rpm&duty_2_share=0.5&duty_2_axial_load=0&_loads=duty_1_axial_load",
            {"duty_2_radial_load"},
        ),
        (
            "driveline?tractor=KD-35&shafts_1_name=a&shafts_1_supports=0mm;160mm&shafts_1_driving=final"
            "&shafts_1_driving_at=80mm&shafts_2_name=a&shafts_2_supports=60mm;60mm&shafts_2_driven=final",
            {"shafts_2_name", "shafts_2_supports"},
        ),
        ("bearing-life?bearing=309&duty_1_speed=9rpm&duty_1_radial_load=0&duty_1_axial_load=0", {"duty_1_radial_load"}),
        (
            "bearing-life?bearing=309&duty_1_speed=9rpm&duty_1_radial_load=3kN&duty_1_share=0.5"
            "&duty_2_speed=5rpm&duty_2_share=0.5&duty_2_axial_load=0",
            {"duty_2_radial_load"},
        ),
        ("bearing-life?bearing=309&radial_load=0&axial_load=1kN&speed=9rpm&_loads=duty_1_radial_load", set()),
        (
            "bearing-life?bearing=309&duty_1_speed=9rpm&duty_1_radial_load=3kN&duty_1_share=0.5"
            "&duty_2_speed=5rpm&duty_2_share=0.5&duty_2_axial_load=1kN&_loads=duty_1_radial_load",
            {"duty_2_radial_load"},
        ),
        ("bearing-life?bearing=309&axial_load=1kN&speed=9rpm&_loads=duty_1_radial_load", {"radial_load"}),
        (
            "bearing-life?bearing=309&duty_1_speed=9rpm&duty_1_radial_load=3kN&duty_1_share=0.5"
            "&duty_2_speed=5rpm&duty_2_share=0.5",
            {"duty_2_radial_load"},
        ),
        ("bearing-life?bearing=999999&radial_load=1kN&speed=9rpm&reliability=120", {"bearing", "reliability"}),
        (
            "driveline?tractor=KD-35&gears_1_name=a&gears_1_pairs=1&gears_2_name=a&gears_2_pairs=zip",
            {"gears_2_name", "gears_2_pairs"},
        ),
        (
            "bearing-life?bearing=309&radial_load=&speed=9rpm&duty_1_radial_load=&_loads=duty_1_radial_load",
            {"radial_load"},
        ),
    ],
)
def test_all_mistakes_are_shown_at_once(get, address, fields):
    assert set(errors_at_fields(get(f"/calc/{address}"))) == fields


A_DRIVELINE = {
    "tractor": "KD-35",
    "required_life": "1000 h",
    **{"pairs_1_name": "4", "pairs_1_teeth": "31; 20"},
    **{"pairs_2_name": "3", "gears_1_name": "1", "gears_1_share": "1", "gears_2_name": "road", "gears_2_ratio": "12"},
    **{"shafts_1_name": "a", "shafts_1_supports": "0 mm; 160 mm", "shafts_1_driving": "final"},
    **{"shafts_1_driving_at": "80 mm", "shafts_1_bearings": "312; 312", "shafts_1_diameter": "60 mm"},
    **{"shafts_2_name": "b", "shafts_2_supports": "0 mm; 200 mm", "shafts_2_driven": "final"},
    **{"shafts_2_driven_at": "80 mm", "shafts_2_bearings": "316; 316"},
    **{"ratings_1_pairs": "final", "ratings_1_face_load_factor": "1.3", "ratings_1_material": "case-hardened-steel"},
    **{"ratings_1_accuracy_grade": "7", "ratings_1_viscosity": "220 cSt"},
    **{"ratings_1_flank_roughness": "5 um", "ratings_1_root_roughness": "20 um"},
    **{"main_clutch_outer_diameter": "300 mm", "main_clutch_inner_diameter": "190 mm"},
    **{"main_clutch_friction_faces": "2", "main_clutch_friction_coefficient": "0.3", "main_clutch_clamp_force": "7 kN"},
}
MISTAKES_OF_A_DRIVELINE = [
    ("engine_speed", "fast"),
    ("engine_torque", "5 kW"),
    ("reliability", "95"),
    ("pairs_2_module", "4"),
    ("pairs_2_teeth", "31; x"),
    ("ratings_1_accuracy_grade", "15"),
    ("pairs_1_height_module", "40 mm"),
    ("gears_1_share", "0.5"),
    ("gears_2_pairs", "nope"),
    ("shafts_1_supports", "160 mm; 0 mm"),
    ("shafts_1_driving_at", "40 mm; 80 mm"),
    ("shafts_1_bearings", "208; 99999"),
    ("shafts_1_shoulders", "50 mm"),
    ("shafts_1_diameter", "60"),
    ("shafts_2_name", ""),
    ("shafts_2_supports", "0 mm; far"),
    ("shafts_2_driven", "nope"),
    ("shafts_2_driven_angles", "0 deg; 9 deg"),
    ("shafts_2_bearings", "316"),
    ("main_clutch_inner_diameter", "400 mm"),
    ("main_clutch_clamp_force", ""),
    ("steering_clutch_inner_diameter", "900 mm"),
]


@settings(max_examples=25)
@given(st.lists(st.sampled_from(MISTAKES_OF_A_DRIVELINE), max_size=4, unique=True))
def test_no_mistake_of_a_driveline_hides_another(site, mistakes):
    options = {"timeout": 60, "trust_env": False, "verify": False}

    def at_fault(changes):
        return set(errors_at_fields(httpx.get(f"{site}/calc/driveline", params=A_DRIVELINE | dict(changes), **options)))

    alone = [at_fault([mistake]) for mistake in mistakes]
    assert all(alone)
    assert at_fault(mistakes) == set().union(*alone)


def test_a_rare_box_is_folded_until_it_is_filled(get):
    def in_view(query):
        return get(f"/calc/gear-rating?{query}").text.split('<form id="typed"')[1].split("<details")[0]

    assert ('id="helix_angle"' in in_view(""), 'id="rim_factor_1"' in in_view("")) == (True, False)
    assert 'id="rim_factor_1"' in in_view("rim_factor_1=x")


def test_a_sheet_is_shown_unless_it_is_downloaded(get):
    shown, saved = (get(f"/calc/cardan/sheet?torque=100Nm&joint_angle=5deg{end}") for end in ("", "&_download=1"))
    assert shown.text == saved.text
    assert ["content-disposition" in reply.headers for reply in (shown, saved)] == [False, True]


TWO_PAIRS = "driveline?engine_torque=9Nm&engine_speed=900rpm&gears_1_name=1&gears_2_name=2" + "".join(
    f"&pairs_{row}_name={name}&pairs_{row}_teeth_1=20&pairs_{row}_teeth_2=40&pairs_{row}_module=4mm"
    for row, name in enumerate("ab", 1)
)
CLUTCH = "clutch?friction_coefficient=0.3&clamp_force=7kN&inner_diameter=300mm"


@pytest.mark.parametrize(
    ("address", "at_fault"),
    [
        (f"{CLUTCH}&outer_diameter=250mm&friction_faces=2.5", {"inner_diameter", "friction_faces"}),
        # The example's outer diameter is under 300 mm, which is no fault of the inner one.
        (f"{CLUTCH}&outer_diameter=400&friction_faces=2", {"outer_diameter"}),
        (
            "gear-identify?teeth=26&teeth_spanned=30&spans_1=40mm&tip_diameter=140mm&root_diameter=150mm",
            {"teeth_spanned", "root_diameter"},
        ),
        ("shaft?supports=0mm;300mm&diameter=80&bore=70mm&torque=9Nm", {"diameter"}),
        ("shaft?supports=0mm;300mm&diameter=60mm&bore=70mm&torque=9", {"bore", "torque"}),
        ("tooth-counts?ratios=2&module=x&centre_distance=40mm", {"module"}),
        (
            "bearing-life?bearing=208&duty_1_speed=90rpm&duty_1_radial_load=1kN&duty_1_share=0.5"
            "&duty_2_radial_load=2kN&duty_2_share=0.5",
            {"duty_2_speed"},
        ),
        (
            "bearing-life?bearing=208&duty_1_speed=90rpm&duty_1_radial_load=1kN&duty_1_share=x"
            "&duty_2_speed=90rpm&duty_2_radial_load=2kN&duty_2_share=0.05",
            {"duty_1_share"},
        ),
        (
            "bearing-life?bearing=999999&duty_1_speed=90rpm&duty_1_radial_load=1kN&duty_1_share=0.5",
            {"bearing", "duty_1_share"},
        ),
        (
            "driveline?tractor=KD-35&engine_speed=-5rpm&pairs_1_name=4&pairs_1_teeth_1=2.5&pairs_1_teeth_2=20"
            "&pairs_2_name=3&pairs_2_module=-5mm&gears_1_name=a&gears_1_ratio=0",
            {"engine_speed", "pairs_1_teeth", "pairs_2_module", "gears_1_ratio"},
        ),
        # The centres suit a helix of 30°, and a bore of 3 m suits some diameter.
        ("gear-pair?teeth=20;40&module=4mm&helix_angle=30&centre_distance=138.6mm", {"helix_angle"}),
        ("shaft?supports=0mm;300mm&diameter=4000&bore=3m", {"diameter"}),
        (
            "shaft?supports=0m;1m&forces_1_position=0m&forces_1_y=5&steps_1_start=1m&steps_1_end=0m"
            "&steps_1_diameter=4cm&steps_2_start=0m&steps_2_end=1m&steps_2_diameter=4cm&steps_2_bore=5cm",
            {"forces_1_y", "steps_1_end", "steps_2_bore"},
        ),
        ("shaft?supports=0m;1m&forces_1_position=0m&forces_1_y=5&forces_2_position=1m", {"forces_1_y", "forces_2_y"}),
        (
            "driveline?tractor=KD-35&engine_speed=5&pairs_1_name=4&pairs_1_centre_distance=1m"
            "&steering_clutch_outer_diameter=2cm&steering_clutch_inner_diameter=3cm",
            {"engine_speed", "pairs_1_centre_distance", "steering_clutch_inner_diameter"},
        ),
        (
            "gear-identify?teeth=26&teeth_spanned=30&spans=4cm;3cm&tip_diameter=14cm&root_diameter=15cm&helix_angle=x",
            {"teeth_spanned", "spans", "root_diameter", "helix_angle"},
        ),
        (
            "bearing-life?bearing=208&duty_1_speed=90rpm&duty_1_radial_load=1kN&duty_1_share=0.5"
            "&duty_2_radial_load=2kN&duty_2_share=0.9",
            {"duty_2_speed", "duty"},
        ),
        (
            f"{TWO_PAIRS}&gears_1_pairs=a&gears_2_pairs=b&shafts_1_name=in&shafts_1_supports=0m;1m&shafts_1_driving=a;b"
            "&shafts_1_driving_at=1cm&shafts_2_name=out&shafts_2_supports=0m;1m&shafts_2_driven=a;b&shafts_2_driven_at=1cm",
            {"shafts_1_driving_at", "shafts_2_driven_at"},
        ),
        (f"{TWO_PAIRS}&gears_1_pairs=a&gears_2_pairs=bb", {"gears_2_pairs"}),
        (f"{TWO_PAIRS}&gears_1_pairs=aa&gears_2_pairs=bb", {"gears_1_pairs", "gears_2_pairs"}),
        (
            f"{TWO_PAIRS}&gears_1_pairs=a&gears_2_pairs=b&pairs_1_centre_distance=9cm&pairs_2_centre_distance=9cm",
            {"pairs_1_centre_distance", "pairs_2_centre_distance"},
        ),
        (
            "driveline?engine_torque=9Nm&engine_speed=900rpm&pairs_1_name=a&pairs_2_name=b"
            "&gears_1_name=1&gears_1_pairs=a;b",
            {"pairs_1_teeth", "pairs_2_teeth"},
        ),
    ],
)
def test_mistakes_between_boxes_come_with_the_rest_and_blame_no_sound_box(client, address, at_fault):
    assert set(re.findall(r'id="(\w+)-error"', client.get(f"/calc/{address}").text)) == at_fault


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_one_spoilt_box_of_a_sound_case_is_its_only_mistake(kind):
    sound = opening_example(kind.keys)
    for box in (box for box in sound if target_of(box, kind.keys).key.kind):
        assert [mistake.field for mistake in attempt(kind, sound | {box: "x"})[1]] == [box]


def test_the_summary_of_mistakes_names_the_table_of_a_row(client):
    assert "pairs, row 2, " in client.get(f"/calc/{TWO_PAIRS}&pairs_2_face_width_1=-1mm").text.lower()


def test_an_unbounded_pressure_has_no_unit_and_no_margin(client):
    pair = "pairs_1_name=final&pairs_1_teeth=14;70&pairs_1_module=5mm&pairs_1_face_width=5cm"
    page = client.get(
        f"/calc/driveline?engine_torque=90Nm&engine_speed=900rpm&{pair}&gears_1_name=1&gears_1_pairs=final"
    )
    assert "✗ none" in page.text
    assert not re.search(r"unbounded\sMPa", page.text)


def test_a_load_that_a_link_asks_for_is_not_taken_as_zero(client):
    case = "/calc/bearing-life?bearing=308&duty_1_radial_load=3kN&duty_1_speed=900rpm&duty_1_axial_load="
    sent_on = '<input type="hidden" name="_loads" value="duty_1_axial_load">'
    assert sent_on in client.get(f"{case}&_ask=duty_1_speed+duty_1_axial_load").text
    blank, typed = (client.get(f"{case}{text}&_loads=duty_1_axial_load").text for text in ("", "0N"))
    assert ('id="duty_1_axial_load-error"' in blank, sent_on in blank, "/sheet?" in blank) == (True, True, False)
    # It is still sent on, in case the box is cleared again.
    assert ("-error" in typed, sent_on in typed, "/sheet?" in typed) == (False, True, True)
