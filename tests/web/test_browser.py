import openpyxl
import pytest
from playwright.sync_api import expect


@pytest.fixture
def width():
    return 375


@pytest.fixture
def page(new_page, site, width):
    """A page that fails its test on a console error or an outside request."""
    opened, faults = new_page(viewport={"width": width, "height": 800}), []
    opened.on("console", lambda message: message.type == "error" and faults.append(message.text))
    opened.on("pageerror", lambda error: faults.append(str(error)))
    opened.on("request", lambda sent: sent.url.startswith(site) or faults.append(sent.url))
    yield opened
    assert faults == []


def styled_text(page, selector):
    """A table's text breaks differently until the stylesheet has come."""
    page.wait_for_load_state()
    return page.locator(selector).inner_text()


def test_search_and_open_a_tractor(page):
    page.goto("/")
    page.get_by_role("searchbox").fill("с-80")
    page.keyboard.press("Enter")
    page.locator(".hits").get_by_role("link", name="Stalinets-80", exact=True).click()
    page.locator(".gears").get_by_role("link", name="R2").click()
    expect(page.get_by_role("img", name="Power flow R2: 26:28 20:25 14:39 12:27 12:53")).to_be_visible()
    page.get_by_role("button", name="RU", exact=True).click()
    expect(page.locator("h1")).to_have_text("Сталинец-80")


@pytest.mark.parametrize("width", [1280, 375])
def test_facet_filter_and_download(page, tmp_path):
    page.goto("/")
    assert page.locator("header").bounding_box()["height"] < 100
    if page.locator(".menu").is_visible():
        page.get_by_text("Menu").click()
    page.locator("nav").get_by_role("link", name="Data and SQL").click()
    page.locator("main").get_by_role("link", name="Bearings", exact=True).click()
    page.locator("#facet-family").get_by_role("link", name="double-row-tapered").click()
    expect(page.locator("#facet-family [aria-current]")).to_contain_text("double-row-tapered")
    page.locator("[name=_filter_column]").select_option("bore")
    page.locator("[name=_filter_value]").fill("100")
    page.get_by_role("button", name="Apply").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="XLSX").click()
    download.value.save_as(tmp_path / "bearings.xlsx")
    keys = {row[0] for row in openpyxl.load_workbook(tmp_path / "bearings.xlsx", read_only=True).active.values}
    assert ("97520" in keys, "7316А" in keys) == (True, False)
    page.get_by_role("link", name="97520", exact=True).click()
    expect(page.get_by_role("img", name="d = 100 mm")).to_be_visible()


@pytest.mark.parametrize("width", [1280])
def test_follow_a_discrepant_cell_to_its_explanation_and_an_input_to_its_source(page):
    page.goto("/table/nati-5")
    expect(page.locator("td.discrepant")).to_contain_text("✗")
    page.locator("td.discrepant a").click()
    expect(page.locator("main")).to_contain_text("So 120 stands for 180")
    page.get_by_role("row", name="Outer radius").get_by_role("link").click()
    expect(page.locator("h1")).to_have_text("Experimental: Outer radius")


@pytest.mark.parametrize(("form", "width"), [("gear-pair", 375), ("clutch", 1280), ("bearing-life", 1280)])
def test_a_calculator_and_its_shared_address(page, form):
    page.goto(f"/calc/{form}")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#results svg").first).to_be_visible()
    results = styled_text(page, "#results")
    page.get_by_role("link", name="Link to this calculation").click()
    assert styled_text(page, "#results") == results
    assert form != "clutch" or f"{0.3 * 12 * 750 * 9.80665 * 0.11925:.0f}\tN·m" in results


def test_no_kind_of_page_scrolls_sideways(page):
    addresses = (
        "/ /tractors /tractor/kd-35 /bearing/208 /tables /table/nati-8 /table/nati-8/stz-nati.4/pressure_1 /errata "
        "/formulas /graphs /iso-stresses /calc/bearing-life /kb /kb/bearings /kb/first_gears /kb/sources/k7 "
        "/kb/gear_stress_numbers /bearing/420905"
    )
    for address in addresses.split():
        page.goto(f"{address}?_lang=ru")
        for width in (1280, 375):
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), (address, width)


def test_row_names_stay_in_view_and_a_click_selects_a_citation(page):
    page.goto("/table/nati-8")
    name, last = page.locator(".printed th[scope=row]").first, page.locator(".printed tr").nth(1).locator("a").last
    last.scroll_into_view_if_needed()
    expect(name).to_be_in_viewport(ratio=0.95)
    last.click()
    page.wait_for_load_state()
    page.locator("p.citation").click()
    assert page.evaluate("getSelection().toString()").strip() == page.locator("p.citation").inner_text()
