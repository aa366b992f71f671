"""Times the site: single pages, previews, form saves during an import, and many clients at once."""

import random
import re
import subprocess
import time
from pathlib import Path
from urllib.parse import quote

from bench.timing import REQUESTS, milliseconds, show_spread, start, wait_until
from bench.words import Vocabulary
from harness import Site
from scripted import Browser

# More different addresses than a run of many clients comes to twice.
VISITS = 10_000


def wait_for_index(site: Site, records: int) -> None:
    browser = Browser(site)

    def is_built() -> bool:
        return browser.get(f"{site.url}/api/v1/records?per_page=1").json().get("total", 0) >= records

    print(f"\nSearch index ready in {milliseconds(wait_until, is_built, 1) / 1000:.0f} s", flush=True)


def oai(query: str) -> str:
    return f"/oai?verb={query}"


class Visits:
    """Addresses as visitors ask for them. Words are drawn as the records' were, so common ones recur."""

    def __init__(self, site: Site, vocabulary: Vocabulary, records: int) -> None:
        self.vocabulary, self.records, self.rng = vocabulary, records, random.Random(1)
        listed = Browser(site).read(oai("ListIdentifiers&metadataPrefix=edm"))
        self.oai_prefix = re.findall(r"<identifier>(.*?)\d+<", listed)[0]

    def record(self) -> str:
        return f"/records/{self.rng.randint(1, self.records)}"

    def get_record(self) -> str:
        return oai(
            f"GetRecord&metadataPrefix=edm&identifier={self.oai_prefix}{self.rng.randint(1, self.records)}"
        )

    def search(self) -> str:
        words = self.vocabulary.words.draw(self.rng, self.rng.choice([0, *[1] * 6, *[2] * 4, 3]))
        more = self.rng.choice(["", "&language=fre", "&sort=title", "&page=5"])
        return f"/search?q={quote(' '.join(words))}{more}"

    def subject(self) -> str:
        return f"/search?subject_heading={quote(self.vocabulary.subjects.draw(self.rng, 1)[0])}"

    def suggestion(self) -> str:
        return f"/suggestions?of=name&q={quote(self.vocabulary.names.draw(self.rng, 1)[0][:3])}"


def single_pages(site: Site, visits: Visits, entity: str) -> None:
    visitor, admin = Browser(site), Browser(site, site.add_user("admin"))
    member = Browser(site, site.add_user("manager", entity))
    first = last = oai("ListIdentifiers&metadataPrefix=edm")
    while token := re.search(r">([^<]+)</resumptionToken>", visitor.read(last)):
        last = oai(f"ListIdentifiers&resumptionToken={quote(token[1])}")
    print(REQUESTS)
    for name, browser, paths in [
        ("record", visitor, [visits.record() for _ in range(200)]),
        ("search, with facets", visitor, [visits.search() for _ in range(300)]),
        ("a subject chosen", visitor, [visits.subject() for _ in range(100)]),
        ("suggestions for three letters", member, [visits.suggestion() for _ in range(200)]),
        ("GetRecord", visitor, [visits.get_record() for _ in range(200)]),
        ("ListIdentifiers, first page", visitor, [first] * 20),
        ("ListIdentifiers, last page", visitor, [last] * 20),
        ("ListRecords, first page", visitor, [oai("ListRecords&metadataPrefix=edm")] * 20),
        *((path, visitor, [path] * 10) for path in ("/", "/figures", "/partners", "/sitemap.xml")),
        *((path, member, [path] * 10) for path in ("/members", "/quality", "/export", "/lots/1")),
        *((path, admin, [path] * 10) for path in ("/admin/entities", "/admin/quality")),
    ]:
        show_spread(name, (milliseconds(browser.read, path) for path in paths))


def previews(site: Site, lots: dict[str, Path], where: str) -> None:
    """From the upload form, by an entity that has no records yet."""
    site.add_entity("newcomer", "Biblioteca Nova")
    browser = Browser(site, site.add_user("cataloguer", "newcomer"))

    def preview(lot: bytes) -> None:
        address = browser.submit("/lots/new", browser.hidden("/lots/new"), files={"file": lot})
        wait_until(lambda: '"previewed"' in browser.read(f"{address}/progress"), 0.05)

    print(REQUESTS)
    for name, lot in lots.items():
        show_spread(
            f"preview of {name}, {where}", (milliseconds(preview, lot.read_bytes()) for _ in range(3))
        )


def saves_during_import(site: Site, lot: Path) -> None:
    site.add_entity("busy", "Biblioteca Ocupada")
    browser = Browser(site, site.add_user("cataloguer", "busy"))
    importing, times = start(site, site.binary, "import", lot, "--entity", "busy"), []
    while importing.poll() is None:
        times.append(milliseconds(browser.submit, "/records/new", browser.new_record()))
        time.sleep(0.05)
    assert importing.returncode in (0, 3)
    show_spread("form save during an import", times)


def many_clients(site: Site, visits: Visits) -> None:
    paths = (
        f'"{path()}"' for _ in range(VISITS) for path in (visits.record, visits.search, visits.get_record)
    )
    script = site.folder / "paths.lua"
    script.write_text(
        f'paths={{{",".join(paths)}}} i=0 request=function() i=i%#paths+1 return wrk.format("GET",paths[i]) end'
    )
    print(
        f"\n50 clients on record, search and OAI-PMH pages of {site.run('--version').stdout.decode()}",
        flush=True,
    )
    subprocess.run(
        ["wrk", "-t1", "-c50", "-d20s", "--timeout", "20s", "--latency", "-s", script, site.url], check=True
    )
