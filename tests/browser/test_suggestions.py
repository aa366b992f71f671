"""Suggestions in the record form, from the registry and from recorded answers of VIAF and Wikidata."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect

from harness import shared


def statements(name, value):
    return {"claims": {name: [{"rank": "normal", "mainsnak": {"datavalue": {"value": value}}}]}}


# Invented: they make the second of the recorded items a person.
CLAIMS = {
    "P31": statements("P31", {"id": "Q5"}),
    "P569": statements("P569", {"time": "+1845-11-25T00:00:00Z", "precision": 11}),
    "P570": statements("P570", {"time": "+1900-00-00T00:00:00Z", "precision": 9}),
}


class Services(BaseHTTPRequestHandler):
    def do_GET(self):
        query = dict(parse_qsl(urlsplit(self.path).query))
        self.server.asked.append(query)
        recorded = shared("data/further/services")
        if "broken" in (query.get("query"), query.get("search")):
            body = b"<html>Service unavailable</html>"
        elif "query" in query and self.headers["Accept"] == "application/json":
            body = (recorded / "viaf-autosuggest-star.json").read_bytes()
        elif query["action"] == "wbgetclaims":
            body = json.dumps(CLAIMS[query["property"]]).encode()
        else:
            name = "abc" if query["search"].endswith("Corporation") else "empty"
            body = (recorded / f"wikidata-wbsearchentities-{name}.json").read_bytes()
        self.send_response(200)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def services():
    server = ThreadingHTTPServer(("127.0.0.1", 0), Services)
    server.asked = []
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield server
    server.shutdown()


def stock(site, code, *rows):
    site.add_entity(code, code)
    lines = [
        f"{number}|Obra {number}|1900|https://example.org/{number}|{row}" for number, row in enumerate(rows)
    ]
    lot = site.folder / f"{code}.csv"
    lot.write_text("\n".join(["origin_id|title|year|origin_url|autor|publisher", *lines]).replace("|", "\t"))
    site.run("import", lot, "--entity", code, status=(0, 3))


def open_form(site, page):
    site.sign_in(page, site.add_user("cataloguer", "bex"))
    page.goto(f"{site.url}/language?to=en&next=/records/new")


def options(page):
    return page.locator("#suggestions [role=option]")


def test_the_registrys_headings_are_chosen_by_keyboard_and_by_mouse(site, open_page):
    stock(site, "rib", "Seixal, Rui|Tip. do Vale", "Seixal, Rui|Tipografia <Nova>")
    stock(site, "bex", "Seixas, Amélia, 1860-1921|")
    site.serve()
    page = open_page()
    open_form(site, page)
    author = page.locator("#author")
    author.press_sequentially("sei")
    expect(options(page)).to_have_text(
        ["Seixas, Amélia, 1860-1921 1 record of your entity", "Seixal, Rui 2 records of other entities"]
    )
    author.press("ArrowDown")
    expect(author).to_have_attribute("aria-activedescendant", "suggestion-0")
    typed, listed = author.bounding_box(), page.locator("#suggestions").bounding_box()
    assert 0 <= listed["y"] - typed["y"] - typed["height"] < 20
    page.evaluate(AXE_SCRIPT)
    assert page.evaluate("axe.run('main').then((it) => it.violations.map((rule) => rule.id))") == []
    author.press("Enter")
    expect(author).to_have_value("Seixas, Amélia")
    expect(page.locator("#author_dates")).to_have_value("1860-1921")
    expect(options(page)).to_have_count(0)
    expect(page.locator(".error-summary")).to_have_count(0)

    page.locator("[data-entry=author] .add").click()
    page.keyboard.type("rui")
    expect(options(page)).to_have_count(1)
    page.keyboard.press("Escape")
    expect(options(page)).to_have_count(0)
    expect(page.locator("#author-2")).to_have_value("rui")

    page.evaluate("document.querySelectorAll('details').forEach((it) => (it.open = true))")
    page.locator("#publisher").press_sequentially("nova tip")
    options(page).click()
    expect(page.locator("#publisher")).to_have_value("Tipografia <Nova>")


def test_viaf_and_wikidata_are_asked_once_switched_on_and_bring_dates_and_addresses(
    site, open_page, services
):
    site.settings["RNOD_ALLOW_HOSTS"] = "127.0.0.1"
    site.add_entity()
    site.serve()
    page, admin = open_page(), open_page()
    open_form(site, page)
    site.sign_in(admin, site.add_user("admin"))
    admin.goto(f"{site.url}/admin/settings")
    admin.locator("main a[href='/admin/authorities']").click()
    for service in ("viaf", "wikidata"):
        admin.fill(f"#{service}_address", f"http://127.0.0.1:{services.server_port}/{service}")
    with admin.expect_navigation():
        admin.press("#viaf_address", "Enter")
    assert page.request.get(f"{site.url}/suggestions/authority?of=viaf&q=star").json()["offers"] == []
    assert services.asked == []
    for service in ("viaf", "wikidata"):
        admin.check(f"#{service}")
    with admin.expect_navigation():
        admin.press("#viaf_address", "Enter")

    author, dates, address = (page.locator(f"#author{part}") for part in ("", "_dates", "_authority_url"))
    author.press_sequentially("star")
    expect(options(page)).to_have_count(10)
    expect(options(page).nth(4)).to_contain_text("A star is born (film)")
    options(page).filter(has_text="Busmann").click()
    expect(author).to_have_value("Star Busmann, C.W.")
    expect(dates).to_have_value("1877-1966")
    expect(address).to_have_value("http://viaf.org/viaf/212513628")

    author.fill("broken")
    expect(page.locator(".suggestions [role=status] p")).to_have_count(2)
    expect(page.get_by_text("VIAF did not answer.")).to_be_visible()

    author.fill("Corporation, Australian")
    from_wikidata = options(page).filter(has_text="Wikidata")
    expect(from_wikidata).to_have_count(6)
    from_wikidata.nth(1).click()
    expect(author).to_have_value("Corporation, Australian Broadcasting")
    expect(dates).to_have_value("1845-1900")

    page.fill("#title", "Obra")
    page.fill("#year", "1900")
    page.select_option("#language", "por")
    page.fill("#copy_url", "https://example.org/obra.pdf")
    with page.expect_navigation():
        page.press("#copy_url", "Enter")
    author = page.request.get(f"{site.url}/api/v1/records/1").json()["authors"][0]
    assert (author["dates"], author["authority_url"]) == (
        "1845-1900",
        "http://www.wikidata.org/entity/Q781365",
    )
