"""A reader searches, filters and opens a record; a cataloguer picks records from their list."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

LOT = Path(__file__).parents[1] / "fixtures/unimarc-lot.xml"


@pytest.fixture
def stocked(site):
    site.add_entity()
    site.report("import", LOT, "--entity", "bex", "--europeana")
    site.serve()
    return site


@pytest.mark.parametrize("width", [1280, 360])
@pytest.mark.parametrize("javascript", [True, False])
def test_a_reader_searches_filters_and_opens_a_record(stocked, open_page, javascript, width):
    page = open_page(javascript=javascript, width=width)
    page.goto(stocked.url)
    page.get_by_role("searchbox").fill("lisbao")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="lisboa", exact=True).click()
    results = page.locator(".cards h3 a")
    expect(results.nth(1)).to_be_visible()

    page.locator("#facet-type").get_by_role("link", name="Periódico").click()
    expect(results).to_have_count(1)
    page.get_by_role("link", name="Miniaturas").click()
    expect(page).to_have_url(f"{stocked.url}/search?q=lisboa&type=serial&view=thumbnails")
    assert page.locator("html").bounding_box()["width"] == width

    title = results.inner_text()
    results.click()
    expect(page.get_by_role("heading", level=1)).to_contain_text(title.split(" : ")[0])


@pytest.mark.parametrize("javascript", [True, False])
def test_a_cataloguer_exports_the_records_that_they_tick(stocked, open_page, javascript):
    page = open_page(javascript=javascript)
    stocked.sign_in(page, stocked.add_user("cataloguer", "bex"))
    page.goto(f"{stocked.url}/members?per_page=3")
    if javascript:
        page.get_by_role("button", name="Exportar").click()
        expect(page.locator("[value=ticked]:invalid")).to_be_focused()
        page.check("#tick-all")
        expect(page.locator("output")).to_have_text("(3)")
    else:
        for box in page.locator("[name=number]").all():
            box.check()
    page.select_option("#format", "marcxchange")
    with page.expect_download() as download:
        page.get_by_role("button", name="Exportar").click()
    assert Path(download.value.path()).read_text().count("<leader>") == 3


@pytest.mark.parametrize("javascript", [True, False])
def test_ticks_survive_paging(stocked, open_page, javascript):
    page = open_page(javascript=javascript)
    stocked.sign_in(page, stocked.add_user("cataloguer", "bex"))
    page.goto(f"{stocked.url}/members?per_page=3")
    for _ in range(2):
        page.locator("[name=number][type=checkbox]").first.check()
        onward = (
            page.locator("a[rel=next]") if javascript else page.get_by_role("button", name="Página seguinte")
        )
        with page.expect_navigation():
            onward.click()
    expect(page.locator(".ticks-elsewhere")).to_contain_text("Mais 2 marcados")
    page.select_option("#format", "marcxchange")
    with page.expect_download() as download:
        page.get_by_role("button", name="Exportar").click()
    assert Path(download.value.path()).read_text().count("<leader>") == 2
