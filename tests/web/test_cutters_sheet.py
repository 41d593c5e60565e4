"""The cutter's sheet: its case file, and its one printed page."""

import re

import pytest

CROWDED = {
    "name": "Constant-mesh pinion of the countershaft, as a spare part for the second gearbox of the farm " * 2,
    "teeth": 11,
    "module": "6/8 DP",
    "helix_angle": "22 deg",
    "profile_shift": -0.2,
    "face_width": "30 mm",
    "likelihood": 0.4,
}


def test_a_form_keeps_the_notation_in_its_case_file(client):
    assert 'module = "6/8 DP"' in client.get("/calc/gear-cutting/case", params=CROWDED).text


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_sheet_prints_on_one_page(client, new_page, language):
    sheet = client.get("/calc/gear-cutting/sheet", params=CROWDED, headers={"Accept-Language": language}).text
    assert f'lang="{language}"' in sheet and sheet.count('class="warning"') == 5
    page = new_page()
    page.set_content(sheet)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == 1
