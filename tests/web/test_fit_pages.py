"""The page of fits, and the seats on a bearing's page."""

import re
from html import unescape


def test_the_zones_are_drawn_to_one_scale(client):
    page = client.get("/fit", params={"q": "Ø50 H8/f7", "shaft": "49.96"}).text
    assert "clearance 25 to 89 µm" in page and "49.960 mm: within the limits" in page

    def depths(part):
        [points] = re.findall(rf'points="([^"]*)"[^>]*data-part="{part}"', page)
        return sorted({float(point.split(",")[1]) for point in points.split()})

    per_micron = 150 / 89
    drawn = [round(-depth / per_micron) for part in ("hole", "shaft", "measured-shaft") for depth in depths(part)]
    assert drawn == [39, 0, -25, -50, -40]


def test_a_refusal_keeps_the_form_and_the_users_text(client):
    reply = client.get("/fit", params={"q": '"><b>50', "_lang": "ru"})
    assert reply.status_code == 400 and "не размер с полями допусков" in reply.text
    assert "<b>50" not in reply.text and 'aria-invalid="true"' in reply.text


def test_a_bearings_page_gives_its_seats_and_leads_to_the_calculation(client):
    page = client.get("/bearing/208").text
    assert "Ø40 k5: 40.002 to 40.013 mm" in page and "interference 2 to 25 µm" in page
    [address] = re.findall(r'href="(/calc/bearing-seats[^"]*)"', page)
    assert unescape(address) == "/calc/bearing-seats?bearing=208&radial_load=&_ask=radial_load"
