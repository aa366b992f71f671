"""Copy cataloguing from Zebra and yaz-ztest, and from real services' recorded answers."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import urlencode

import lxml.html
import pytest

import catalogues
from harness import shared
from scripted import Browser


@pytest.fixture(scope="module")
def zebra(tmp_path_factory):
    with catalogues.zebra(tmp_path_factory.mktemp("zebra")) as host:
        yield host


@pytest.fixture(scope="module")
def ztest(tmp_path_factory):
    with catalogues.ztest(tmp_path_factory.mktemp("ztest")) as host:
        yield host


class Desk:
    """A cataloguer, and one catalogue to copy from."""

    def __init__(self, site, address):
        site.settings["RNOD_ALLOW_HOSTS"] = address.split("/")[2]
        site.add_entity()
        site.run("catalogue", "add", "remote", address, "--name", "Remoto")
        site.serve()
        self.browser = Browser(site, site.add_user("cataloguer", "bex"))

    def search(self, **typed):
        """The results' titles."""
        self.page = lxml.html.fromstring(self.browser.read(f"/records/copy?{urlencode(typed)}"))
        self.results = self.page.xpath("//main//a[starts-with(@href, '/records/new?')]")
        return [result.text_content() for result in self.results]

    def says(self, text):
        return text in self.page.text_content()

    def choose(self, position=0):
        """The controls of the form that a result opens, without the empty ones."""
        page = lxml.html.fromstring(self.browser.read(self.results[position].get("href")))
        controls = {}
        for name, value in next(form for form in page.forms if form.action == "/records/new").form_values():
            controls.setdefault(name, []).append(value or "")
        return controls

    def save(self, controls):
        if controls["year"] == [""]:
            controls = controls | {"year_unknown": ["yes"]}
        saved = self.browser.submit("/records/new", controls | {"origin_url": ["https://example.org/1"]})
        return lxml.html.fromstring(self.browser.read(saved)).text_content()


def test_unimarc_in_iso_5426_by_z3950(site, zebra):
    desk = Desk(site, f"z3950://{zebra}/bnf")
    for typed in [{"q": "2-903539-43-X"}, {"q": "architecte toussaint"}, {"title": "architecte Toussaint"}]:
        assert [title[:34] for title in desk.search(**typed)] == ["Architecte, ingénieur, des métiers"]
    assert "FRBNF" not in str(controls := desk.choose())
    assert "Chris Younès" in desk.save(controls)
    assert desk.search(q='architecte" @not *') == [] and desk.says("Nenhum registo encontrado")


def test_a_barcode_finds_an_isbn_that_is_indexed_with_its_hyphens(site, zebra):
    desk = Desk(site, f"z3950://{zebra}/bnf")
    assert [title[:21] for title in desk.search(q="9782903539436")] == ["Architecte, ingénieur"]
    assert desk.search(q="9780306406157") == [] and desk.says("Nenhum registo encontrado")


def test_a_portuguese_librarys_damaged_encoding_is_mended_as_in_a_lot(site, zebra):
    assert Desk(site, f"z3950://{zebra}/bmfv").search(q="fome drogat") == ["Os países da fome"]


@pytest.mark.parametrize("address", ["z3950://{}/lc", "http://{}/lc"])
def test_marc_21_comes_alike_by_z3950_and_sru(site, zebra, address):
    desk = Desk(site, address.format(zebra))
    assert desk.search(q="godunovym kostroma")[1].startswith("Vtoroĭ pokrov, podarennyĭ")
    controls = desk.choose()
    assert controls["resource_type"] == ["image"] and "hdl.loc.gov" not in str(controls)
    assert "Prokudin-Gorski" in desk.save(controls)
    assert desk.search(author="kostroma") == []


def test_an_index_that_keeps_accents_apart_from_their_letters(site, zebra):
    assert len(Desk(site, f"z3950://{zebra}/lc").search(q="vtoroĭ godunovym")) == 1


def test_a_missing_database_is_named(site, zebra):
    desk = Desk(site, f"z3950://{zebra}/nenhuma")
    assert desk.search(q="maias") == [] and desk.says("Remoto: Não tem a base de dados «nenhuma»")


@pytest.mark.parametrize("address", ["z3950://{}/Default", "http://{}/Default"])
def test_yazs_test_server(site, ztest, address):
    desk = Desk(site, address.format(ztest))
    assert desk.search(q="computer")[0] == "How to program a computer"


class Recording(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(self.server.answer)


@pytest.mark.parametrize(
    ("file", "path", "count", "kept", "left"),
    [
        (
            "unimarc/porbase-urn-marcxchange-v2.xml",
            "?id={isbn}",
            1,
            "Paixão",
            ["2588273", "120932", "winlib"],
        ),
        ("further/services/sru-loc-marcxml.xml", "sru", 1, "9781604689808", ["20580489", "DISCARDS"]),
        ("further/services/sru-alma-slsp-marcxml.xml", "sru", 2, "9782296076648", ["9910799933", "41SLSP"]),
        ("further/unimarc/bnf-sru-marcxchange-v2.xml", "sru", 49, "Peter", ["FRBNF", "catalogue.bnf.fr/ark"]),
    ],
)
def test_recorded_answers(site, file, path, count, kept, left):
    with HTTPServer(("127.0.0.1", 0), Recording) as server:
        server.answer = shared(f"data/{file}").read_bytes()
        threading.Thread(target=server.serve_forever, daemon=True).start()
        desk = Desk(site, f"http://127.0.0.1:{server.server_port}/{path}")
        assert len(desk.search(q="9789720044457")) == count
        server.shutdown()
    saved = [desk.save(desk.choose(position)) for position in range(count)]
    assert kept in saved[0] and not [text for text in left if text in "".join(saved)]
