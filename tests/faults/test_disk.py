"""A disk that fills up: a small file system of the test's own, which needs root."""

import contextlib
import subprocess

import pytest

from harness import LINK_TEMPLATE, shared
from scripted import Browser


@pytest.fixture
def disk(site):
    folder = site.folder / "rnod-data"
    folder.mkdir()
    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=40m", "tmpfs", folder], check=True)
    yield folder
    site.stop()
    subprocess.run(["umount", folder], check=True)


def fill(disk):
    with contextlib.suppress(OSError), open(disk / "ballast", "ab", buffering=0) as ballast:
        ballast.writelines(bytes(4096) for _ in range(20_000))


def test_a_full_disk_is_named_and_the_site_recovers_by_itself(site, disk):
    site.add_entity()
    site.serve()
    browser = Browser(site, site.add_user("cataloguer", "bex"))
    first = browser.submit("/records/new", browser.new_record())
    fill(disk)

    # Long enough to need more room than SQLite has already claimed.
    controls = browser.new_record(title="Depois", note="palavra " * 100_000)
    refused = browser.post(f"{site.url}/records/new", data=controls, allow_redirects=False)
    assert (refused.status_code, "está cheio" in refused.text) == (503, True)
    lot = {"file": shared("data/unimarc/sciencespo-serials-utf8-3064.mrc").read_bytes()}
    refused = browser.post(f"{site.url}/lots/new", data=browser.hidden("/lots/new"), files=lot)
    assert (refused.status_code, "está cheio" in refused.text) == (503, True)
    assert "Registo" in browser.read(first)

    (disk / "ballast").unlink()
    assert browser.submit("/records/new", controls) == "/records/2"
    browser.wait_for("/search?q=depois", "/records/2")


def test_commands_on_a_full_disk_say_so_and_keep_the_earlier_file(site, disk):
    site.settings["RNOD_DATA_DIR"] = "elsewhere"
    site.add_entity()
    lot = shared("data/unimarc/bnf-mixed-materials-iso5426.mrc")
    site.run("import", lot, "--entity", "bex", "--link-template", LINK_TEMPLATE, "--europeana", status=(0, 3))
    site.settings["RNOD_BASE_URL"] = "https://rnod.example.org"
    (disk / "earlier").write_text("last night's")
    (site.folder / "link").symlink_to(disk / "earlier")
    fill(disk)

    def fails(*command):
        lines = site.run(*command, status=(1,)).stderr.decode().splitlines()
        assert len(lines) == 1 and "No space left on device" in lines[0], (command, lines)

    fails("backup", "link")
    for kind in ("ese", "edm", "marcxchange", "iso2709", "csv", "xlsx"):
        fails("export", "--to", kind, "-o", "link")
    assert (disk / "earlier").read_text() == "last night's"
    assert sorted(file.name for file in disk.iterdir()) == ["ballast", "earlier"]

    site.settings["TMPDIR"] = str(disk)
    fails("export", "--to", "xlsx", "-o", "out.xlsx")
    assert not (site.folder / "out.xlsx").exists()
