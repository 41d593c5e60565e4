"""What people come for, by clicking and typing with scripts off: in Russian on a phone, in English at a desk."""

import csv
import re
from typing import NamedTuple

import pytest
from playwright.sync_api import Page, expect

import kb
from kb.cases.report import sheet


class Visitor(NamedTuple):
    page: Page
    is_russian: bool

    def says(self, english, russian):
        return russian if self.is_russian else english

    def number(self, text):
        return text.replace(".", ",") if self.is_russian else text

    def check_width(self, *selectors):
        """Neither the page nor any of these scrolls sideways."""
        for selector in ("html", *selectors):
            assert self.page.locator(selector).evaluate_all("all => all.every(e => e.scrollWidth <= e.clientWidth)")

    def click(self, role, english, russian):
        self.page.locator("main").get_by_role(role, name=self.says(english, russian)).first.click()
        self.page.wait_for_load_state()
        self.check_width()

    def go_to(self, english, russian):
        """By the header's menu."""
        link = self.page.locator("header").get_by_role("link", name=self.says(english, russian), exact=True)
        if not link.is_visible():
            self.page.locator("header summary").click()
        link.click()
        self.page.wait_for_load_state()
        self.check_width()

    def type(self, **boxes):
        for name, text in boxes.items():
            self.page.locator(f"main [name={name}]").fill(self.number(text))

    def result(self, english, russian):
        """The first figure of the result of that name."""
        row = self.page.locator("#results tr").filter(has_text=re.compile(self.says(english, russian), re.IGNORECASE))
        return float(re.sub(r"\s", "", row.locator("td.value").first.inner_text()).replace(",", "."))


@pytest.fixture(params=[(375, "ru"), (1280, "en")], ids=["phone-ru", "desk-en"])
def visitor(new_page, site, request):
    width, language = request.param
    page = new_page(viewport={"width": width, "height": 740}, java_script_enabled=False, locale=language)
    addresses = []
    page.context.on("request", lambda sent: addresses.append(sent.url))
    page.goto("/")
    yield Visitor(page, language == "ru")
    assert [address for address in addresses if not address.startswith((site, "file:"))] == []


def test_find_a_bearing_from_three_sizes_and_reach_its_life(visitor):
    """GOST 8338-75 gives 208 as 40×80×18 with C = 32 000 N; ISO 281 gives (32/4)³ million turns under 4 kN."""
    page = visitor.page
    visitor.go_to("Bearings", "Подшипники")
    visitor.type(bore="39.9", outer_diameter="80", width="18.1")
    page.keyboard.press("Enter")
    cells = page.locator(".found tbody tr").first.locator("> *")
    kind = visitor.says("deep groove ball", "шариковый радиальный")
    for place, text in enumerate(("^208$", "^40$", "^80$", "^18$", kind, "^32000$")):
        expect(cells.nth(place)).to_have_text(re.compile(text))
        expect(cells.nth(place)).to_be_in_viewport(ratio=1)
    visitor.check_width(".found")
    visitor.click("link", "208", "208")
    visitor.click("link", "Calculate its life", "Рассчитать ресурс")
    expect(page.locator("#bearing")).to_have_value("208")
    visitor.type(duty_1_radial_load=visitor.says("4 kN", "4 кН"), duty_1_speed=visitor.says("1000 rpm", "1000 об/мин"))
    visitor.click("button", "Calculate", "Рассчитать")
    hours = page.locator("#results tr").filter(has=page.locator(".unit", has_text=re.compile("^[hч]$")))
    expect(hours.locator("td.value").first).to_have_text(f"{8**3 * 1e6 / (60 * 1000):.0f}")


def test_match_a_pasted_list_and_download_it(visitor):
    visitor.go_to("Bearings", "Подшипники")
    visitor.type(list="Подшипник 208\nSKF 6205-2RS\n32208\nболт М10")
    visitor.click("button", "Match", "Сопоставить")
    expect(visitor.page.locator(".found tbody")).to_have_count(4)
    with visitor.page.expect_download() as download:
        visitor.click("button", "Download CSV", "Скачать CSV")
    lines = csv.DictReader(download.value.path().read_text(encoding="utf-8-sig").splitlines())
    assert [(line["status"], line["gost"]) for line in lines] == [
        ("found", "208"),
        ("found", "180205"),
        ("ambiguous", ""),
        ("unknown", ""),
    ]


def test_identify_a_gear(visitor):
    """KHK Gear Technical Reference, table 5.10: module 3, 20° and a shift of 0.4 span 32.8266 mm over 4 of 24 teeth."""
    visitor.go_to("Calculators", "Калькуляторы")
    visitor.click("link", "Identify a gear", "Расшифровка зубчатого колеса")
    visitor.click("link", "Clear the form", "Очистить форму")
    mm = visitor.says("mm", "мм")
    visitor.type(teeth="24", tip_diameter=f"80.4 {mm}", teeth_spanned="4")
    visitor.type(spans_1=f"32.83 {mm}", spans_2=f"41.68 {mm}")
    visitor.click("button", "Calculate", "Рассчитать")
    expect(visitor.page.locator("#results td").first).to_be_in_viewport()
    assert visitor.result("^module", "^модуль") == 3
    assert visitor.result("^pressure angle", "^угол исходного контура") == 20
    assert visitor.result("^profile shift", "^коэффициент смещения") == pytest.approx(0.4, abs=0.005)
    visitor.check_width("#results .wide")


def test_compare_two_tractors(visitor):
    """The NATI book prints first gears of 3.81 and 2.25 km/h, and ratios of 45.75 and 70.4."""
    page, names = visitor.page, visitor.says(["KD-35", "Stalinets-80"], ["КД-35", "Сталинец-80"])
    visitor.go_to("Tractors", "Тракторы")
    visitor.click("button", "Lowest forward speed", "Наименьшая скорость вперёд")
    expect(page.locator(".tractors tbody th").first).to_have_text(visitor.says("MTZ-80", "МТЗ-80"))
    expect(page.locator("[aria-sort]")).to_be_in_viewport(ratio=0.9)
    for name in names:
        page.get_by_role("checkbox", name=name, exact=True).check()
    visitor.click("button", "Compare", "Сравнить")
    speeds, ratios = (page.locator("main section").nth(place) for place in range(2))
    expect(speeds.locator("thead a")).to_have_text(names[::-1])
    expect(speeds.locator("tbody tr").first.locator("td")).to_have_text(list(map(visitor.number, ("2.25", "3.81"))))
    first = [text.strip("*").replace(",", ".") for text in ratios.locator("tbody td").all_inner_texts()[:2]]
    assert list(map(float, first)) == pytest.approx([70.4, 45.75], rel=2e-3)
    for section in (speeds, ratios):
        expect(section.locator("svg circle")).to_have_count(5 + 5)
    visitor.check_width(".scroll")


def test_get_a_sheet(visitor, tmp_path):
    """With the ring fixed, the ratio is (18 + 72)/18 by Willis's equation."""
    page, title = visitor.page, "<b>Бортовая</b> & 1"
    visitor.go_to("Calculators", "Калькуляторы")
    visitor.click("link", "Planetary", "Планетарный ряд")
    visitor.type(sun_teeth="18", planet_teeth="27", ring_teeth="72")
    page.locator("#fixed").select_option(label=visitor.says("ring", "эпицикл"))
    page.locator("main form summary").click()
    visitor.type(name=title)
    visitor.click("button", "Calculate", "Рассчитать")
    assert visitor.result("^ratio", "^передаточное число") == 5
    with page.expect_download() as download:
        visitor.click("link", "Download the calculation sheet", "Скачать расчётный лист")
    download.value.save_as(tmp_path / "sheet.html")
    page.goto((tmp_path / "sheet.html").as_uri())
    expect(page.locator("html")).to_have_attribute("lang", visitor.says("en", "ru"))
    expect(page.get_by_text(title).first).to_be_visible()
    expect(page.locator(".step").filter(has_text=re.compile(r"90.*18.*=\s*5")).first).to_be_visible()
    visitor.check_width()


def test_a_sheet_with_many_loads_keeps_within_the_width_of_a4(new_page):
    """A browser shrinks the whole sheet to print one line that is too wide. A4 less the margins is 176 mm."""
    forces = [{"position": f"{place}1.5 mm", "y": "-1.2345 kN"} for place in range(1, 5)]
    page = new_page(viewport={"width": round(176 / 25.4 * 96), "height": 900})
    page.emulate_media(media="print")
    page.set_content(sheet(kb.calculate("shaft", {"supports": ["0 mm", "500 mm"], "forces": forces})))
    Visitor(page, False).check_width()
