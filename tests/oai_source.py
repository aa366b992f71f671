"""An OAI-PMH source on loopback, which gives the pages that it is handed."""

import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from html import unescape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import pairwise
from urllib.parse import parse_qsl, urlsplit


def page(records: str, token: str = "") -> bytes:
    return (
        '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2024-03-02T10:00:00Z</responseDate>'
        f"<ListRecords>{records}<resumptionToken>{token}</resumptionToken></ListRecords></OAI-PMH>"
    ).encode()


class OaiSource(ThreadingHTTPServer):
    """It takes no notice of dates, so every run gets a set's whole list."""

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.host = f"127.0.0.1:{self.server_port}"
        self.url = f"http://{self.host}/oai"
        self.by_set: dict[str, bytes] = {}
        self.by_token: dict[str, bytes] = {}

    def publish(self, set_spec: str, pages: list[bytes]) -> None:
        """Each page's own token leads to the next. A recorded list that was cut short gets an empty end."""
        self.by_set[set_spec] = pages[0]
        for one, following in pairwise([*pages, page("")]):
            if token := re.search(rb"<resumptionToken[^>]*>([^<]+)</", one):
                self.by_token[unescape(token[1].decode()).strip()] = following

    def answer(self, query: dict[str, str]) -> bytes:
        if query["verb"] == "Identify":
            return b"<OAI-PMH><Identify><granularity>YYYY-MM-DD</granularity></Identify></OAI-PMH>"
        token = query.get("resumptionToken")
        return self.by_token[token] if token else self.by_set[query["set"]]


class Handler(BaseHTTPRequestHandler):
    server: OaiSource

    def handle(self) -> None:
        # The harvester may be killed at any moment.
        with suppress(ConnectionError):
            super().handle()

    def do_GET(self) -> None:
        answer = self.server.answer(dict(parse_qsl(urlsplit(self.path).query)))
        self.send_response(200)
        self.end_headers()
        self.wfile.write(answer)

    def log_message(self, format: str, *args: object) -> None:
        """Requests would drown what the caller prints."""


@contextmanager
def oai_source() -> Iterator[OaiSource]:
    with OaiSource() as source:
        threading.Thread(target=source.serve_forever, daemon=True).start()
        try:
            yield source
        finally:
            source.shutdown()
