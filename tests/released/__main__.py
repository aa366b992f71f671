"""Stores what tests/app/operations/released.rs opens, as the binary that RNOD_BINARY names writes it."""

import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import pyotp

from harness import PASSWORD, Site
from scripted import Browser

TESTS = Path(__file__).resolve().parents[1]
APP_KEY = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"
KEPT_FOR_LATER = b"""Title;Year;Language;View at source
Guardado para depois;1900;por;https://example.org/depois
"""


def fill(site: Site) -> None:
    site.add_entity()
    site.run("import", TESTS / "fixtures/unimarc-lot.xml", "--entity", "bex", "--europeana", status=(3,))
    site.serve()
    browser = Browser(site, site.add_user("manager", "bex"))
    browser.submit("/records/1/edit", browser.filled("/records/1/edit") | {"subtitle": ["epopeia"]})
    lot = browser.submit("/lots/new", browser.hidden("/lots/new"), files={"file": KEPT_FOR_LATER})
    browser.wait_for(f"{lot}/progress", "previewed")
    proof = {"key": APP_KEY, "code": pyotp.TOTP(APP_KEY).now(), "current_password": PASSWORD}
    browser.post(f"{site.url}/account/two-step", browser.hidden("/account") | proof).raise_for_status()


with tempfile.TemporaryDirectory() as folder:
    site = Site(folder)
    release = TESTS / "released" / site.run("--version").stdout.split()[-1].decode()
    try:
        fill(site)
    finally:
        site.stop()
    release.mkdir()
    site.run("backup", "rnod.backup")
    shutil.copyfile(site.folder / "rnod.backup", release / "rnod.backup")
    with closing(sqlite3.connect(site.folder / "rnod-data/rnod.sqlite")) as database:
        database.execute("VACUUM INTO ?", [str(release / "rnod.sqlite")])
