"""Times the site: single pages, form saves during an import, and many clients at once."""

import random
import re
import subprocess
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from urllib.parse import quote

from bench import batch
from harness import Site
from scripted import Browser

HEADING = "\n| page | requests | median ms | 95% | 99% | slowest |\n|---|--:|--:|--:|--:|--:|"
QUERIES = [
    "",
    "revue",
    "journal of",
    "politique economie",
    "bulletin",
    "review",
    "histoire",
    "annuaire",
    '"sciences sociales"',
    "international",
    "france",
    "cahiers",
]


def milliseconds(action: Callable[..., object], *arguments: object) -> float:
    started = time.perf_counter()
    action(*arguments)
    return (time.perf_counter() - started) * 1000


def wait_until(condition: Callable[[], bool], pause: float) -> None:
    while not condition():
        time.sleep(pause)


def row(name: str, samples: Iterable[float]) -> None:
    times = sorted(samples)
    figures = " | ".join(
        f"{times[min(len(times) - 1, int(len(times) * share))]:.1f}" for share in (0.5, 0.95, 0.99, 1)
    )
    print(f"| {name} | {len(times)} | {figures} |", flush=True)


def small_lot(site: Site, source: Path) -> None:
    """The source file itself, through the upload form."""
    browser = Browser(site, site.add_user("cataloguer", "bex"))

    def until(state: str, path: str, **more: object) -> None:
        lot = browser.submit(path, token | {"europeana": "yes"}, **more)
        wait_until(lambda: f'"{state}"' in browser.read(f"{lot}/progress"), 0.01)
        browser.read(lot)

    token = browser.hidden("/lots/new")
    preview = milliseconds(lambda: until("previewed", "/lots/new", files={"file": source.read_bytes()}))
    print(
        f"\n{source.name}: upload to preview {preview:.0f} ms, apply {milliseconds(until, 'applied', '/lots/1/apply'):.0f} ms"
    )


def wait_for_index(site: Site, records: int) -> None:
    browser = Browser(site)

    def is_built() -> bool:
        return browser.get(f"{site.url}/api/v1/records?per_page=1").json().get("total") == records

    print(f"\nSearch index built in {milliseconds(wait_until, is_built, 1) / 1000:.0f} s", flush=True)


def oai(query: str) -> str:
    return f"/oai?verb={query}"


def single_pages(site: Site, records: int) -> list[str]:
    """Returns addresses of record, search and OAI-PMH pages."""
    visitor, admin = Browser(site), Browser(site, site.add_user("admin"))
    member = Browser(site, site.add_user("manager", "bex"))
    numbers = random.Random(1).sample(range(1, records + 1), 500)
    first = oai("ListIdentifiers&metadataPrefix=edm")
    prefix = re.search(r"<identifier>(.*?)\d+<", visitor.read(first))[1]
    last = first
    while token := re.search(r">([^<]+)</resumptionToken>", visitor.read(last)):
        last = oai(f"ListIdentifiers&resumptionToken={quote(token[1])}")

    record_pages = [f"/records/{number}" for number in numbers]
    searches = [
        f"/search?q={quote(query)}{more}"
        for query in QUERIES
        for more in ("", "&language=fre", "&sort=title", "&page=5")
    ]
    get_records = [oai(f"GetRecord&metadataPrefix=edm&identifier={prefix}{number}") for number in numbers]
    print(HEADING)
    for name, browser, paths in [
        ("record", visitor, record_pages),
        ("search, with facets", visitor, searches * 5),
        ("GetRecord", visitor, get_records),
        ("ListIdentifiers, first page", visitor, [first] * 20),
        ("ListIdentifiers, last page", visitor, [last] * 20),
        ("ListRecords, first page", visitor, [oai("ListRecords&metadataPrefix=edm")] * 20),
        *(
            (path, visitor, [path] * 10)
            for path in ("/", "/figures", "/partners", "/partners/bex", "/sitemap.xml")
        ),
        *(
            (path, member, [path] * 10)
            for path in ("/members", "/quality", "/export", "/lots/1", "/lots/1/records?list=new")
        ),
        *(
            (path, admin, [path] * 10)
            for path in ("/admin/entities", "/admin/entities/bex", "/admin/quality")
        ),
    ]:
        row(name, (milliseconds(browser.read, path) for path in paths))
    return [path for paths in zip(record_pages, searches * 11, get_records, strict=False) for path in paths]


def saves_during_import(site: Site, lot: Path) -> None:
    site.add_entity("other", "Outra")
    browser = Browser(site, site.add_user("cataloguer", "other"))
    importing, _ = batch.start(site, site.binary, "import", lot, "--entity", "other", *batch.OPTIONS)
    times = []
    while importing.poll() is None:
        times.append(milliseconds(browser.submit, "/records/new", browser.new_record()))
        time.sleep(0.05)
    assert importing.returncode in (0, 3)
    print(HEADING)
    row("form save during an import", times)


def many_clients(site: Site, paths: list[str]) -> None:
    script = site.folder / "paths.lua"
    listed = ",".join(f'"{path}"' for path in paths)
    script.write_text(
        f'paths={{{listed}}} i=0 request=function() i=i%#paths+1 return wrk.format("GET",paths[i]) end'
    )
    print("\n50 clients on record, search and OAI-PMH pages:", flush=True)
    subprocess.run(
        ["wrk", "-t1", "-c50", "-d15s", "--timeout", "10s", "--latency", "-s", script, site.url], check=True
    )
