"""What pages say beside their figures."""

import re

from kb.catalog.records import records


def test_the_age_of_ratings_is_noted_only_under_a_standards(client):
    noted = {name: "1975 to 1990" in client.get(f"/bearing/{name}?system=gost").text for name in ("208", "50408")}
    assert noted == {"208": True, "50408": False}


def test_a_number_of_the_other_system_is_said_to_be_so(client):
    page = client.get("/bearings", params={"list": "Подшипник 208", "system": "iso"}).text
    assert "no such ISO number, but as a GOST number it is 208" in page


def test_search_typesets_a_formula(client):
    page = client.get("/search?q=clutch+torque").text
    assert ("<mfrac" in page, "r_f" in page.replace("tractor_facts", "")) == (True, False)


def test_every_formula_has_a_subject(client):
    assert "Other formulas" not in client.get("/formulas").text


def test_an_unknown_tractor_is_refused_in_russian_alone(client):
    assert 'role="alert">нет трактора' in client.get("/tractor/Белорус?_lang=ru").text


def test_the_home_page_names_the_book(client):
    assert records("sources")["nati"]["citation"].partition(":")[0] in client.get("/").text


def test_a_tolerance_and_a_rounding_band_have_three_figures(client):
    bounds = re.findall(r"<td>±([\d.]+)", client.get("/table/nati-8/universal.1/sliding_3?_units=us").text)
    assert [len(bound.replace(".", "").strip("0")) <= 3 for bound in bounds] == [True, True]
