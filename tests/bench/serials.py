"""Times the commands on real serials under new numbers, each beside yaz-marcdump on the same file."""

import os
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

from bench import catalogue
from bench.timing import COMMANDS, Run, measure, median
from harness import LINK_TEMPLATE, Site, shared

OPTIONS = ["--link-template", LINK_TEMPLATE, "--europeana", "--language", "fre"]
UNIMARC = "data/unimarc/sciencespo-serials-utf8-3064.mrc"
MANY_SCRIPTS = "data/further/marc21/lc-multiscript-880-utf8.mrc"


def yaz(site: Site, runs: int, *lots: Path) -> Run:
    os.sync()
    return median(site, runs, "yaz-marcdump", "-o", "marcxchange", *lots)


def as_marc21(site: Site, source: Path) -> Path:
    site.run(
        "convert", source, "--to", "marc21", "--entity", "B", *OPTIONS, "-o", "marc21.xml", status=(0, 3)
    )
    command = ["yaz-marcdump", "-i", "marcxml", "-o", "marc", site.folder / "marc21.xml"]
    converted = site.folder / "marc21.mrc"
    converted.write_bytes(subprocess.run(command, capture_output=True, check=True).stdout)
    return converted


def reread_all(site: Site) -> Run:
    """Each stored record first gets a note that its source lacks, as if other rules had read it."""
    with closing(sqlite3.connect(site.folder / "rnod-data/rnod.sqlite")) as database, database:
        database.execute("""UPDATE record SET document = json_set(document, '$.notes', json('["older"]'))""")
    return measure(site, site.binary, "reread")


def report(folder: Path, records: int, runs: int) -> None:
    site, lot = Site(folder), folder / "lot.mrc"
    site.add_entity()
    print(COMMANDS)
    for name, source in [
        ("MARC 21 books in many scripts", shared(MANY_SCRIPTS)),
        ("the serials as MARC 21", as_marc21(site, shared(UNIMARC))),
        ("the serials", shared(UNIMARC)),
    ]:
        catalogue.renumber(source, lot, records)
        peer = yaz(site, runs, lot)
        peer.show(f"yaz-marcdump, {name}", peer)
        median(site, runs, site.binary, "convert", lot, "--entity", "B", *OPTIONS).show(
            f"convert {name} to ESE", peer
        )

    importing = [site.binary, "import", lot, "--entity", "bex", *OPTIONS]
    measure(site, *importing).show("import", peer)
    for kind in ("ese", "edm"):
        median(site, runs, site.binary, "export", "--to", kind).show(f"export to {kind.upper()}", peer)
    measure(site, *importing).show("the same lot again", peer)
    measure(site, site.binary, "reread").show("reread, changing nothing", peer)
    reread_all(site).show("reread, changing every record", peer)
