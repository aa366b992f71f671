"""Stores what tests/app/operations/released.rs opens, as the binary that RNOD_BINARY names writes it."""

import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import pyotp

from harness import PASSWORD, Site
from oai_source import OaiSource, oai_source
from scripted import Browser

RELEASED = Path(__file__).resolve().parent
FIXTURES = RELEASED.parent / "fixtures"
APP_KEY = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"
KEPT_FOR_LATER = b"""Title;Year;Language;View at source
Guardado para depois;1900;por;https://example.org/depois
"""
WITH_A_COLUMN_OF_ITS_OWN = b"Alcunha;Language;View at source\nO Zarolho;por;https://example.org/zarolho\n"


def fill(site: Site) -> None:
    """What every release has stored."""
    site.add_entity()
    site.run("import", FIXTURES / "unimarc-lot.xml", "--entity", "bex", "--europeana", status=(3,))
    site.serve()
    browser = Browser(site, site.add_user("manager", "bex"))
    browser.edit(1, subtitle="epopeia")
    lot = browser.submit("/lots/new", browser.hidden("/lots/new"), files={"file": KEPT_FOR_LATER})
    browser.wait_for(f"{lot}/progress", "previewed")
    proof = {"key": APP_KEY, "code": pyotp.TOTP(APP_KEY).now(), "current_password": PASSWORD}
    browser.post(f"{site.url}/account/two-step", browser.hidden("/account") | proof).raise_for_status()


def fill_since_0_2_0(site: Site, source: OaiSource) -> None:
    """In an entity of its own, of which nothing goes to Europeana, so that the first stays as in 0.1.0."""
    site.add_entity("rib", "Arquivo da Ribeira")
    site.run("import", FIXTURES / "marc21-book.mrk", "--entity", "rib")
    site.run("import", "-", "--entity", "rib", "--column", "Alcunha=title", stdin=WITH_A_COLUMN_OF_ITS_OWN)

    pages = (FIXTURES / "contentdm.xml").read_bytes()
    source.publish("llibres", [pages])
    site.run("harvest", source.url, "--set", "llibres", "--entity", "rib", "--iiif")
    source.publish("llibres", [pages.replace(b"llibres/12", b"llibres/13").replace(b"Atl", b"Nova Atl")])
    site.run("harvest", source.url, "--set", "llibres", "--entity", "rib", "--iiif", "--full")

    browser = Browser(site, site.add_user("manager", "rib"))
    browser.press("/answers", replace_in="title", replace_find="Zarolho", replace_with="Poeta", save="yes")
    site.run("reread", "--entity", "rib")
    browser.press("/entity/defaults", copyright_term="80")
    template = browser.new_record(series="Postais do rio", do="template", template_name="Postais")
    browser.post(f"{site.url}/records/new", template).raise_for_status()

    site.run("catalogue", "add", "koha", "z3950://koha.example.org/biblios", "--name", "Catálogo da rede")
    Browser(site, site.add_user("admin")).press("/admin/two-step", required_of="administrators")
    # This fixes the addresses of the records that go out.
    browser.read("/oai?verb=ListRecords&metadataPrefix=edm")


with tempfile.TemporaryDirectory() as folder, oai_source() as source:
    site = Site(folder)
    site.settings |= {"RNOD_ALLOW_HOSTS": source.host, "RNOD_BASE_URL": "http://first.example.org"}
    release = RELEASED / site.run("--version").stdout.split()[-1].decode()
    try:
        fill(site)
        fill_since_0_2_0(site, source)
    finally:
        site.stop()
    release.mkdir()
    site.run("backup", "rnod.backup")
    shutil.copyfile(site.folder / "rnod.backup", release / "rnod.backup")
    with closing(sqlite3.connect(site.folder / "rnod-data/rnod.sqlite")) as database:
        database.execute("VACUUM INTO ?", [str(release / "rnod.sqlite")])
