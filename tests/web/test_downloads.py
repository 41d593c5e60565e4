"""A file is sent whole, or refused with an error status."""

import csv
import io
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx
import pytest

from kb.store.connection import database_path
from kb.store.package import master_folder


def counting(last, selected="i"):
    return f"with recursive n(i) as (select 1 union all select i + 1 from n where i < {last}) select {selected} from n"


def rows_of(response):
    assert response.status_code == 200, response.text
    if ".csv" in response.url.path:
        return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"))))[1:]
    content = response.json()
    return content.get("rows", content) if isinstance(content, dict) else content


@pytest.fixture(scope="module")
def figures():
    with (master_folder() / "figures.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    "address",
    [
        "/kb.csv?sql=select+*+from+figures",
        "/kb.csv?sql=select+*+from+figures&_size=max",
        "/kb.csv?sql=select+*+from+figures&_stream=on&_dl=1",
        "/kb.json?sql=select+*+from+figures",
        "/kb.json?sql=select+*+from+figures&_shape=array",
        "/kb/figures.csv",
        "/kb/figures.csv?_size=max&_labels=on",
        "/kb/figures.csv?_stream=on&_size=5",
        "/kb/figures.json?_shape=array",
        "/kb/figures.json?_shape=object",
    ],
)
def test_every_row_is_sent(client, figures, address):
    assert len(rows_of(client.get(address))) == len(figures) > 1000


def test_a_filtered_table_is_whole_and_a_size_is_obeyed(client, figures):
    wanted = sorted(row["id"] for row in figures if row["origin"] == "printed")
    assert [row[0] for row in rows_of(client.get("/kb/figures.csv?origin=printed"))] == wanted
    assert [row[0] for row in rows_of(client.get("/kb/tractors.csv?name_ru=КД-35"))] == ["kd-35"]
    assert len(rows_of(client.get("/kb/figures.csv?_size=7"))) == 7
    assert client.get("/kb/figures.json").json()["next"]


def test_the_bound_is_the_one_that_the_manual_states(client):
    assert rows_of(client.get("/kb.json", params={"sql": counting(100_000)}))[-1] == [100_000]


@pytest.mark.parametrize("form", ["csv", "json"])
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"sql": counting(100_001)}, "over 100000 rows"),
        ({"sql": counting(40, "zeroblob(1000000)")}, "over 32 MiB"),
        ({"sql": counting(10**12, "max(i)"), "_timelimit": 20}, "took too long"),
        ({"sql": "select nothing_at_all from gears"}, "no such column"),
        ({"sql": "select from"}, "syntax error"),
        ({"sql": "select 1; select 2"}, "one statement"),
        ({"sql": counting(2000, "convert(i, 'mm', iif(i < 1500, 'in', 'kg'))")}, "user-defined function"),
    ],
)
def test_what_cannot_be_whole_is_an_error(client, form, arguments, cause):
    response = client.get(f"/kb.{form}", params=arguments)
    assert (response.status_code, cause in response.text) == (400, True)


def test_a_bad_filter_is_an_error(client):
    assert client.get("/kb/figures.csv?_where=nothing_at_all").status_code == 400


def test_a_page_that_is_cut_says_so(client):
    page = client.get("/kb", params={"sql": counting(1001)}).text
    assert "Only the first 1000 rows are shown" in page
    assert "Only the first" not in client.get("/kb", params={"sql": counting(1000)}).text


def test_a_site_outlives_its_cache_at_an_awkward_path(serving, figures, tmp_path):
    cache = tmp_path / "кэш #1 ?a=b %20"
    cache.mkdir()
    shutil.copy(database_path(), cache)  # the site still builds its own database from it
    with serving(KB_CACHE=str(cache), KB_LANG="ru") as site, httpx.Client(base_url=site, trust_env=False) as client:
        client.timeout = 120
        assert [path.name for path in tmp_path.iterdir()] == [cache.name]
        shutil.rmtree(cache)
        pages = ["/", "/kb", "/kb/gears", "/bearing/7316А", "/search?q=муфта", "/table/nati-10", "/-/databases"]
        with ThreadPoolExecutor(6) as pool:  # at once, so that each of Datasette's threads has to connect
            replies = list(pool.map(client.get, [*pages, *["/kb/cells.json"] * 6, "/download/gears.xlsx"]))
        assert [reply.url.path for reply in replies if reply.status_code != 200] == []
        assert '<html lang="ru">' in replies[0].text
        assert len(rows_of(client.get("/download/figures.csv"))) == len(figures)
        (tmp_path / "kb.db").write_bytes(client.get("/kb.db").content)
    with closing(sqlite3.connect(tmp_path / "kb.db")) as db:
        assert db.execute("select count(*) from figures").fetchone() == (len(figures),)
        assert db.execute("pragma integrity_check").fetchone() == ("ok",)
