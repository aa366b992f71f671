"""A book that a catalogue knows is registered with one search, one click, its link and Save."""

import pytest
from axe_playwright_python.base import AXE_SCRIPT

import catalogues


def violations(page):
    page.evaluate(AXE_SCRIPT)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    return page.evaluate("axe.run().then((results) => results.violations.map((one) => one.id))")


@pytest.fixture
def site(site, tmp_path_factory):
    with catalogues.zebra(tmp_path_factory.mktemp("zebra")) as host:
        site.settings["RNOD_ALLOW_HOSTS"] = host
        site.add_entity()
        site.run("catalogue", "add", "bmfv", f"z3950://{host}/bmfv", "--name", "Biblioteca Municipal")
        site.run("catalogue", "add", "gone", f"z3950://{host}/gone", "--name", "Catálogo em falta")
        site.serve()
        yield site


@pytest.mark.parametrize("javascript", [True, False])
def test_registering_a_known_book(site, open_page, javascript):
    page = open_page(javascript=javascript, width=320)
    site.sign_in(page, site.add_user("cataloguer", "bex"))
    page.click("header a[href='/records/copy']")
    page.wait_for_selector("#q:focus")
    page.keyboard.type("fome drogat\n")
    page.click("text=Os países da fome")
    page.fill("[name=origin_url]", "https://example.org/fome")
    with page.expect_navigation():
        page.press("[name=origin_url]", "Enter")
    assert page.url.endswith("/records/1") and "Drogat" in page.inner_text("main")

    page.goto(f"{site.url}/records/copy?q=fome")
    assert page.locator("main h2").all_inner_texts() == ["Já no RNOD", "Noutros catálogos"]
    assert not javascript or violations(page) == []
