"""axe-core finds no WCAG 2.2 A or AA violation on any kind of page, and none is wider than a phone.

Links are followed, so that a new page is checked without being listed here. Pages that only a form
leads to are reached by filling it in.
"""

import email
import email.policy
import io
import re
import time
from urllib.parse import urljoin, urlsplit

import pyotp
import pytest
import zxingcpp
from axe_playwright_python.base import AXE_SCRIPT
from PIL import Image

from harness import PASSWORD, Site

TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
# The phone's width is that of WCAG's rule on reflow.
DESKTOP, PHONE = 1280, 320
# These would change the language, or are not pages.
NOT_FOLLOWED = re.compile(r"^/(language|oai|api/|static/|export/)|\.(xml|csv|pdf)$|/rejected$")


def kind_of(path):
    return re.sub(
        r"(?<=/)\d+|(?<=/partners/)[^/]+|(?<=/admin/entities/)[^/]+|(?<=/catalogues/)[^/]+", "*", path
    )


class Inspector:
    """A browser tab that notes every violation on the pages that it is shown."""

    def __init__(self, site, page):
        self.site, self.page, self.faults, self.seen = site, page, [], set()

    def inspect(self):
        self.page.wait_for_load_state()
        self.page.evaluate("document.querySelectorAll('details').forEach((part) => (part.open = true))")
        self.page.evaluate(AXE_SCRIPT)
        for width in (PHONE, DESKTOP):
            self.page.set_viewport_size({"width": width, "height": 900})
            place = f"{self.page.url.removeprefix(self.site.url)} at {width}"
            options = {"runOnly": TAGS, "resultTypes": ["violations"]}
            run = "(options) => axe.run(options).then((results) => results.violations)"
            for violation in self.page.evaluate(run, options):
                node = violation["nodes"][0]
                self.faults.append(f"{place}: {violation['id']}: {node['html']} {node['failureSummary']}")
            if (needed := self.page.evaluate("document.documentElement.scrollWidth")) > width:
                self.faults.append(f"{place}: {needed} pixels wide")

    def go(self, path):
        self.page.goto(urljoin(self.site.url, path))

    def visit(self, *paths):
        for path in paths:
            self.go(path)
            self.inspect()

    def crawl(self, start, skipping=()):
        """Inspects one page of each kind that links lead to."""
        waiting, self.seen = [start], {kind_of(start), *skipping}
        while waiting:
            self.visit(waiting.pop())
            for link in self.page.evaluate(
                "[...document.querySelectorAll('a[href]:not(svg *)')].map((a) => a.href)"
            ):
                path = urlsplit(link).path
                if link.startswith(f"{self.site.url}/") and not NOT_FOLLOWED.search(path):
                    waiting += [link] * (kind_of(path) not in self.seen)
                    self.seen.add(kind_of(path))

    def submit(self, action, button="button:not([hidden])", **values):
        """Fills in and sends a form, whatever the browser thinks of it, and inspects the answer."""
        form = self.page.locator(f"main form[action$='{action}']").first
        form.evaluate("(form) => (form.noValidate = true)")
        for name, value in values.items():
            control = form.locator(f"[name={name}]").first
            fill = {"file": control.set_input_files, "select-one": control.select_option}
            fill.get(control.evaluate("(control) => control.type"), control.fill)(value)
        with self.page.expect_navigation():
            form.locator(button).first.dispatch_event("click")
        self.inspect()

    def sign_in(self, address):
        self.site.sign_in(
            self.page, address, re.search(rf" {re.escape(address)} +(\S+)", self.site.greeting)[1]
        )


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("accessibility"))
    site.settings |= {"RNOD_DATA_DIR": "data", "RNOD_ALLOW_HOSTS": "127.0.0.1"}
    site.serve("--demo")
    yield site
    site.stop()


@pytest.fixture
def inspector(demo, open_page):
    inspector = Inspector(demo, open_page())
    inspector.page.on("dialog", lambda dialog: dialog.accept())
    return inspector


def mailed_link(site, path):
    for _ in range(300):
        for file in site.folder.rglob("outbox/*.eml"):
            text = (
                email.message_from_bytes(file.read_bytes(), policy=email.policy.default)
                .get_body()
                .get_content()
            )
            if found := re.search(rf"{site.url}{path}\S+", text):
                return found[0]
        time.sleep(0.1)
    raise AssertionError(f"no mail links to {path}")


def assert_sound(inspector):
    assert not inspector.faults, "\n".join(inspector.faults)


def test_public_pages(inspector):
    inspector.crawl("/")
    assert {
        "/search",
        "/records/*",
        "/partners/*",
        "/figures",
        "/login",
        "/join",
        "/password",
    } <= inspector.seen
    inspector.visit(
        "/search?view=thumbnails&type=book&from=1800&per_page=3", "/search?q=lusiadsa&type=map", "/nowhere"
    )
    assert_sound(inspector)


def test_signing_in_and_recovering_a_password(inspector, demo):
    inspector.go("/login")
    inspector.submit("/login", email="nobody@example.org", password="not the password")
    inspector.go("/password")
    inspector.submit("/password", email="manager@ribeira.example.org")
    inspector.visit(mailed_link(demo, "/password/"))
    assert_sound(inspector)


def test_two_step_sign_in(site, open_page):
    site.serve()
    inspector, address = Inspector(site, open_page()), site.add_user("admin")
    site.sign_in(inspector.page, address)
    inspector.visit("/account/two-step")
    picture = Image.open(io.BytesIO(inspector.page.locator(".qr").screenshot()))
    app = pyotp.parse_uri(zxingcpp.read_barcode(picture).text)
    assert (app.issuer, app.name) == ("RNOD", address)
    inspector.submit("/two-step", current_password=PASSWORD, code=app.now())
    inspector.visit("/account/two-step", "/login")
    inspector.submit("/login", email=address, password=PASSWORD)
    inspector.submit(inspector.page.get_attribute("main form", "action"), code=app.at(int(time.time()) + 30))
    assert urlsplit(inspector.page.url).path.startswith(("/members", "/admin"))
    assert_sound(inspector)


def test_joining_and_its_review(inspector, demo):
    inspector.go("/join")
    inspector.submit("/join")
    typed = dict.fromkeys(
        ["name", "acronym", "address", "district", "contact_name", "contribution"], "Alvorada"
    )
    inspector.submit(
        "/join", **typed, kind="public", tax_number="999999990", email="geral@alvorada.example.org"
    )
    confirmation = mailed_link(demo, "/join/confirm/")
    inspector.visit(confirmation)
    inspector.submit(urlsplit(confirmation).path)
    request = mailed_link(demo, "/request/")
    inspector.visit(request, f"{request}/agreement")
    inspector.sign_in("admin@example.org")
    inspector.visit("/admin/entities?status=awaiting-agreement")
    inspector.page.get_by_role("link", name="Alvorada").first.click()
    inspector.inspect()
    assert_sound(inspector)


def test_cataloguing_by_hand(inspector):
    inspector.sign_in("cataloguer@lodao.example.org")
    inspector.go("/records/new")
    inspector.submit("/records/new")
    inspector.submit(
        "/records/new", title="Cais", year="1900", language="por", origin_url="https://example.org/c"
    )
    record = urlsplit(inspector.page.url).path
    inspector.go(f"{record}/edit")
    other_tab = Inspector(inspector.site, inspector.page.context.new_page())
    other_tab.go(f"{record}/edit")
    other_tab.submit("/edit", title="Cais novo")
    other_tab.page.close()
    inspector.submit("/edit", title="Cais velho")
    inspector.visit(f"{record}/history")
    inspector.go(record)
    inspector.submit("/withdraw")
    inspector.visit(record, "/tokens")
    assert_sound(inspector)


def test_the_dublin_core_form_in_catalan(inspector):
    inspector.sign_in("manager@vilaserena.example.org")
    inspector.visit("/language?to=ca&next=/records/new")
    inspector.submit("/records/new")
    inspector.go("/members")
    inspector.visit(inspector.page.locator("#selection a[href^='/records/']").first.get_attribute("href"))
    assert_sound(inspector)


def test_lots_and_batch_edits(inspector, demo):
    inspector.sign_in("cataloguer@lodao.example.org")
    inspector.visit("/lots/2")
    inspector.go("/lots/new")
    inspector.submit("/lots/new")
    inspector.submit("/lots/new", file=next(demo.folder.rglob("sample-lot.mrc")))
    lot = urlsplit(inspector.page.url).path
    inspector.page.wait_for_selector("form[action$='/apply']")
    inspector.visit(lot, f"{lot}/records?list=rejected", f"{lot}/records?list=new")
    inspector.go(lot)
    inspector.submit("/apply")
    inspector.go("/members")
    inspector.page.check("[name=which][value=all]")
    inspector.submit("/batch/new")
    inspector.submit("/batch", rights="paid")
    inspector.page.wait_for_selector("form[action$='/apply']")
    inspector.visit(f"{urlsplit(inspector.page.url).path}/records?list=updated")
    assert_sound(inspector)


def test_a_managers_pages(inspector, demo):
    inspector.sign_in("manager@lodao.example.org")
    inspector.go("/harvests/new")
    inspector.submit("/harvests/new", url=f"{demo.url}/oai")
    inspector.page.check("[name=review]")
    inspector.submit("/harvests", button="button:not([formaction])")
    inspector.go("/tokens")
    inspector.submit("/tokens", name="Koha")
    inspector.go("/check")
    inspector.submit("/check")
    inspector.go("/entity")
    inspector.submit("/entity/users", email="nova@lodao.example.org")
    inspector.visit(inspector.page.inner_text(".secret-link"))
    inspector.crawl("/members", skipping=["/", "/search", "/partners", "/partners/*", "/figures"])
    assert {"/overtaken", "/quality", "/export", "/account", "/users/*", "/harvests/*/edit"} <= inspector.seen
    assert_sound(inspector)


def test_an_administrators_pages(inspector):
    inspector.sign_in("admin@example.org")
    elsewhere = ["/", "/search", "/partners", "/partners/*", "/figures", "/records/*", "/account", "/logout"]
    inspector.crawl("/admin/entities", skipping=elsewhere)
    assert {"/admin/entities/*/edit", "/admin/audit", "/admin/jobs", "/admin/quality"} <= inspector.seen
    assert_sound(inspector)


def test_the_first_start(site, open_page):
    site.serve()
    inspector = Inspector(site, open_page())
    inspector.visit("/", re.search(r"http\S+", site.greeting)[0])
    assert_sound(inspector)
