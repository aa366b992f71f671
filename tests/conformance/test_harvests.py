"""Real OAI-PMH responses, harvested from a source on loopback."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qs, urlsplit

import pytest

from harness import LINK_TEMPLATE, shared, validate

LAST_PAGE = b"<OAI-PMH><ListRecords><resumptionToken/></ListRecords></OAI-PMH>"


class Source(BaseHTTPRequestHandler):
    """Gives its server's answers in turn. `None` drops the connection."""

    def do_GET(self):
        self.server.asked.append(parse_qs(urlsplit(self.path).query))
        if answer := self.server.answers.pop(0):
            self.send_response(200)
            self.end_headers()
            self.wfile.write(answer)


@pytest.fixture
def source(site):
    with HTTPServer(("127.0.0.1", 0), Source) as server:
        site.settings["RNOD_ALLOW_HOSTS"] = host = f"127.0.0.1:{server.server_port}"
        server.url, server.asked = f"http://{host}/oai", []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


def exported(site):
    site.run("export", "-o", "ese.xml")
    return validate("ese", site.folder / "ese.xml")


def test_two_contentdm_pages_are_harvested_through_a_failure(site, source):
    first, second = (shared(f"data/dc/psu-benson-page{page}-oai_dc.xml").read_bytes() for page in (1, 2))
    source.answers = [first, None, second]
    site.add_entity("psu", "Arxiu d'Exemple", "mdc")
    report = site.report("harvest", source.url, "--entity", "psu", "--set", "benson", "--europeana")
    assert (report["created"], report["deleted"], report["rejected"]) == (119, 115, 0)
    token = "benson:200:benson:0000-00-00:9999-99-99:oai_dc"
    assert source.asked[1:] == [{"verb": ["ListRecords"], "resumptionToken": [token]}] * 2
    assert exported(site) == 119


@pytest.mark.parametrize(("name", "records"), [("bnp-oai", 3), ("bnp-oai-pre2002", 2)])
def test_the_national_librarys_unimarc_is_harvested(site, source, name, records):
    source.answers = [shared(f"data/unimarc/{name}-marcxchange-v1.xml").read_bytes(), LAST_PAGE]
    site.add_entity()
    options = ["--prefix", "marcxchange", "--europeana", "--link-template", LINK_TEMPLATE]
    assert site.report("harvest", source.url, "--entity", "bex", *options)["created"] == records
    assert exported(site) == records
