"""What a tractor's page says of rivals, disputes and bearings."""

import re


def text_of(response):
    return re.sub(r"\s+", " ", re.sub(r"<[^>]+>", "", response.text))


def test_a_disputed_figure_stands_beside_ours(client):
    assert "10.3 ✗† ours: 11.37" in text_of(client.get("/tractor/t-70s"))
    assert "6.4001 ✗† ours: 7.065" in text_of(client.get("/tractor/t-70s?_units=us"))


def test_a_part_of_a_gearbox_and_the_marks(client):
    page = text_of(client.get("/tractor/mtz-80?_units=source"))
    for expected in ("Forward gears18‡", "km/h33‡", "≈2607", "listed: 14 of 18", "3600 kg"):
        assert expected in page


def test_tractors_and_bearings_lead_to_each_other(client):
    address = re.search(r'href="(/bearing/406[^"]*)"', client.get("/tractor/t-40").text)[1]
    assert 'href="/tractor/t-40#tractor_bearings"' in client.get(address).text
