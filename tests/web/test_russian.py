import gettext
import html
import re
from functools import cache

import pytest

from kb.language.translations import DOMAIN, LOCALE_FOLDER
from kb.publish.queries import QUERIES


@cache
def russian():
    """The Russian texts by their English, as the compiled catalogue has them."""
    entries = vars(gettext.translation(DOMAIN, LOCALE_FOLDER, ["ru"]))["_catalog"].items()
    return {key.rpartition("\x04")[2]: text for key, text in entries if key and isinstance(key, str)}


@pytest.mark.parametrize(
    "address",
    [
        "/",
        "/tractors",
        "/tractors/compare?tractor=kd-35&tractor=mtz-80",
        "/bearings?bore=40&outer_diameter=80",
        "/tractor/kd-35",
        "/bearing/7316А",
        "/tables",
        "/graphs",
        "/kb/bearings",
        "/kb/cells?table_id=nati-8",
        "/nowhere",
    ],
)
def test_no_text_of_the_catalogue_is_left_in_english(client, address):
    page = re.sub(r"(?s)<(code|pre|textarea)\b.*?</\1>", "", client.get(address, headers={"cookie": "kb_lang=ru"}).text)
    texts = {html.unescape(text).strip() for text in re.findall(r">([^<]+)<", page)}
    assert {text for text in texts if russian().get(text, text) != text} == set()


def test_the_saved_queries_have_russian_headings(client):
    for name in QUERIES:
        headings = re.findall(r"<(?:th|h1|label)>([^<]+)", client.get(f"/kb/{name}?_lang=ru").text)
        assert len(headings) > 3
        assert [text for text in headings if re.search("[a-z]{3}", text)] == []


@pytest.mark.parametrize(
    ("address", "text"),
    [
        ("/tractor/stalinec-80?", "возможно, имелось в виду"),
        ("/kb/bearings?_sort=zzz&", "Таблицу нельзя упорядочить по zzz"),
        ("/kb.json?sql=select+zeroblob(9000000)+from+gears&", "\\u041c\\u0438\\u0411"),
        ("/kb?sql=select+*+from+zzz&", "нет такой таблицы: zzz"),
        ("/kb/first_gears?", "<td>гусеничный</td>"),
        ("/bearing/7316А?", "<td>42,5</td>"),
    ],
)
def test_errors_and_numbers_follow_the_language(client, address, text):
    assert text in client.get(f"{address}_lang=ru").text
    assert text not in client.get(f"{address}_lang=en").text
