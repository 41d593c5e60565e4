import csv
import html
import io
import re
from collections import Counter
from urllib.parse import urljoin, urlsplit

import openpyxl
import pytest

import kb
from kb.publish.models import PUBLISHED
from kb.publish.queries import QUERIES


def kind_of(url):
    """Pages that differ only in their last keys or their values are of one kind."""
    parts = urlsplit(url)
    steps = parts.path.split("/")
    if parts.path.endswith(".xlsx"):  # slow to write, and alike for every table
        steps = [*steps[:2], "xlsx"]
    elif (file := re.fullmatch(r"/(?:kb|download)/(\w+)\.(csv|json)", parts.path)) and file[1] in PUBLISHED:
        steps = [*steps[:2], file[2]]  # test_tables.py reads these files of every table
    stem = steps[:2] if steps[1] == "bearing" else steps[:3] if len(steps) > 3 else steps
    return "/".join(stem), len(steps), bool(parts.query)


def test_a_crawl_finds_no_broken_link(client, site):
    waiting, seen, taken = [f"{site}/"], set(), Counter()
    while waiting:
        url = waiting.pop()
        response = client.get(url)
        client.cookies.clear()
        assert response.status_code == 200, url
        if "html" in response.headers["content-type"]:
            for target in re.findall(r'(?:href|src)="([^"#]+)', response.text):
                link = urljoin(url, html.unescape(target))
                # Every page without keys, and a sample of each kind of page with them.
                if (
                    link.startswith(site)
                    and link not in seen
                    and taken[kind_of(link)] < (10 if "/bearing/" in link else 1 if "/kb/" in link else 2)
                ):
                    seen.add(link)
                    taken[kind_of(link)] += 1
                    waiting.append(link)
    assert {f"{site}/kb/{table}" for table in PUBLISHED} <= seen
    assert len(seen) > 400


@pytest.mark.parametrize(
    "text", ['"', "'; drop table x--", "МТЗ-80", "<b>x</b>", "я" * 10_000, "", "%", "a\0b"], ids=len
)
def test_odd_search_text_stays_text(client, text):
    response = client.get("/search", params={"q": text})
    assert response.status_code == 200
    assert "<b>x" not in response.text
    assert 'class="warning"' in response.text or "<li>" in response.text


@pytest.mark.parametrize("address", ["/tractors", "/tractor/b-mine-b", "/kb/tractors", "/search?q=mine"])
def test_users_markup_stays_text(client, address):
    page = client.get(address).text
    assert "&lt;script&gt;" in page
    assert "<script" not in page
    assert "<b>Mine" not in page


def sql(client, text):
    return client.get("/kb.json", params={"sql": text, "_shape": "arrayfirst"})


def test_convert_in_sql(client):
    assert sql(client, "select convert(1300, 'кгсм', 'N*m')").json() == pytest.approx([127.48645])
    assert sql(client, "select convert(null, 'mm', 'in')").json() == [None]
    for wrong in ("1, 'kg', 'N'", "1, '9**9**9', 'm'"):
        assert sql(client, f"select convert({wrong})").status_code == 400
    assert "two known units" in client.get("/kb", params={"sql": "select convert(1, 'kg', 'N')"}).text


@pytest.mark.parametrize(
    "text",
    [
        "delete from gears",
        "with x as (select 1) delete from gears",
        "with recursive n(i) as (select 1 union all select i + 1 from n) select count(*) from n",
        "select length(randomblob(900000000))",
    ],
)
def test_writes_and_runaway_queries_are_stopped(client, text):
    assert sql(client, text).status_code == 400
    assert sql(client, "select count(*) > 200 from gears").json() == [1]


def test_posts_are_refused(client):
    assert [client.post(address).status_code for address in ("/", "/kb/gears")] == [405, 405]


def test_every_table_has_json_and_every_saved_query_has_rows(client):
    for name in (*PUBLISHED, *QUERIES):
        assert client.get(f"/kb/{name}.json").json()["rows"], name


@pytest.mark.parametrize("address", ["/download/tractors.csv", "/kb/tractors.csv"])
def test_csv_opens_safely_in_excel(client, address):
    content = client.get(address).content
    assert content.startswith(b"\xef\xbb\xbf")
    names = {row["name"]: row["name_ru"] for row in csv.DictReader(io.StringIO(content.decode("utf-8-sig")))}
    assert (names["KD-35"], names["'=<b>Mine</b>"]) == ("КД-35", "")


def test_downloads_are_whole_and_in_the_chosen_units(client):
    assert (
        len(list(csv.reader(io.StringIO(client.get("/download/bearings.csv").text)))) == len(kb.frame("bearings")) + 1
    )
    assert ",-0.68," in client.get("/kb/gear_stresses.csv").text
    sheet = openpyxl.load_workbook(io.BytesIO(client.get("/download/steering_clutches.xlsx?_units=si").content)).active
    assert dict(zip(*list(sheet.values)[:2], strict=True))["clamp_force [N]"] == pytest.approx(750 * 9.80665)


def test_language_and_units_are_kept(client):
    client.post("/?_choose=ru")
    client.post("/?_choose=us")
    page = client.get("/kb/steering_clutches").text
    assert "Наружный радиус, дюйм" in page
    assert f"{139 / 25.4:.5g}".replace(".", ",") in page


@pytest.mark.parametrize(
    ("address", "status", "text"),
    [
        ("/tractor/stalinec-80", 404, "did you mean"),
        ("/bearing/5074303", 404, "needle or long roller"),
        ("/bearing/6208?system=iso", 200, "Bearing 6208 (GOST 208)"),
        ("/bearing/1%2F1%2C5", 200, "1/1,5"),
        ("/bearing/6208", 200, "Bearing 6208 (GOST 208)"),
        ("/kb/bearings?_sort=zzz", 400, "Cannot sort"),
        ("/calc/gear-pair?teeth_1=20&module=4mm", 200, "teeth, driven: is required"),
        ("/table/nati-3", 200, "Only its heading survives"),
        ("/calc/clutch?outer_diameter=<b>", 200, "outer diameter: &#39;&lt;b&gt;&#39; does not begin with a number"),
        ("/calc/clutch/sheet?nonsense=1", 404, "no key"),
    ],
)
def test_pages_off_the_beaten_track(client, address, status, text):
    response = client.get(address)
    assert (response.status_code, text in response.text) == (status, True)


def test_a_busy_port_gets_a_clear_message(run, site):
    result = run("serve", "--port", urlsplit(site).port)
    assert (result.exit_code, "already in use" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("accepted", "language"),
    [
        ("ru-RU,ru;q=0.9,en;q=0.8", "ru"),
        ("en;q=0.4, RU ; q=0.5", "ru"),
        ("uk,ru;q=0.8,en;q=0.7", "ru"),
        ("en-GB,ru", "en"),
        ("ru;q=0", "en"),
        ("en;q=0,*", "ru"),
        ("de,rue", "en"),
        ("ru;q=high,,;", "en"),
    ],
)
def test_the_language_is_the_browsers(client, accepted, language):
    response = client.get("/kb", headers={"accept-language": accepted})
    assert f'<html lang="{language}">' in response.text
    assert {"cookie", "accept-language"} <= set(response.headers.get_list("vary", split_commas=True))
    assert "set-cookie" not in response.headers


def test_a_choice_outweighs_the_browser(client):
    client.post("/kb?_choose=en")
    assert '<html lang="en">' in client.get("/kb", headers={"accept-language": "ru"}).text


def test_a_table_shows_its_figures_in_order_and_before_their_sources(client):
    page = client.get("/kb/diametral_pitches").text
    headings = re.findall(r'(?s)<th scope="col".*?>([^<>]+)</a>', page)
    assert headings[1].startswith("Diametral pitch")
    assert headings.index("Source") > headings.index("In general use")
    pitches = [float(pitch) for pitch in re.findall(r">dp-([\d.]+)<", page)]
    assert len(pitches) > 10
    assert pitches == sorted(pitches)


@pytest.mark.parametrize(("language", "mass"), [("en", "0.00003"), ("ru", "0,00003")])
@pytest.mark.parametrize("address", ["/kb/bearings?mass=0.00003&_facet=mass", "/kb?sql=select+3e-5+as+mass"])
def test_a_small_mass_is_a_plain_decimal(client, address, language, mass):
    page = client.get(f"{address}&_lang={language}").text
    assert f">{mass}</td>" in page
    assert ">3e-05" not in page
