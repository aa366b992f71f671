"""What leaves the registry, checked against the official schemas and harvested by Sickle."""

import zipfile
from urllib.parse import urlencode
from urllib.request import urlopen

import pytest
from lxml import etree
from sickle import Sickle

from harness import LINK_TEMPLATE, Site, shared, validate

NAMES = {"oai": "http://www.openarchives.org/OAI/2.0/"}
LARGE_LOT = "sciencespo-serials-utf8-3064.mrc"


@pytest.fixture(scope="module")
def registry(tmp_path_factory):
    """Every real lot under the `rnod` profile and, but for the largest, under `mdc` too."""
    site = Site(tmp_path_factory.mktemp("registry"))
    files = sorted([*shared("data/unimarc").iterdir(), *shared("data/dc").iterdir()])
    files = [file for file in files if not file.name.startswith("authority")]
    for profile in ("rnod", "mdc"):
        site.add_entity(profile, f"Biblioteca <{profile}> & Arquivo", profile)
        for file in files:
            if profile == "rnod" or file.name != LARGE_LOT:
                site.report(
                    "import", file, "--entity", profile, "--europeana", "--link-template", LINK_TEMPLATE
                )
    site.run("export", "-o", "all.xml")
    site.going = validate("ese", site.folder / "all.xml")
    assert site.going > 3500
    site.serve()
    yield site
    site.stop()


class RecordingSickle(Sickle):
    """Keeps each response as a file."""

    def __init__(self, site, folder, **options):
        super().__init__(f"{site.url}/oai", **options)
        self.folder, self.files = folder, []

    def harvest(self, **arguments):
        response = super().harvest(**arguments)
        self.files.append(self.folder / f"{len(self.files)}.xml")
        self.files[-1].write_bytes(response.http_response.content)
        return response


@pytest.mark.parametrize("prefix", ["ese", "edm", "oai_dc", "marcxchange"])
def test_sickle_harvests_the_real_lots_and_each_response_validates(registry, tmp_path, prefix):
    sickle = RecordingSickle(registry, tmp_path)
    identifiers = [record.header.identifier for record in sickle.ListRecords(metadataPrefix=prefix)]
    assert len(identifiers) == len(set(identifiers)) == registry.going
    assert validate("oai", *sickle.files) == registry.going


def test_europeanas_way_of_harvesting_works_by_post(registry, tmp_path):
    sickle = RecordingSickle(registry, tmp_path, http_method="POST")
    since = sickle.Identify().earliestDatestamp
    assert {"ese", "edm"} <= {found.metadataPrefix for found in sickle.ListMetadataFormats()}
    assert {"mdc", "type:map"} <= {found.setSpec for found in sickle.ListSets()}
    headers = list(sickle.ListIdentifiers(metadataPrefix="edm", set="type:map", **{"from": since}))
    for header in headers:
        assert not sickle.GetRecord(identifier=header.identifier, metadataPrefix="edm").deleted
    assert validate("oai", *sickle.files) == 2 * len(headers) > 0


def test_errors_validate_whatever_was_asked(registry, tmp_path):
    files = []
    for odd in ['invalid"id', "%", "a b", "::", "1:2", "//[", "\x01\uffff", "é", "2026-13-01", "oai:x:1"]:
        for arguments in [
            {"verb": odd},
            {"verb": "Identify", odd: odd},
            {"verb": "GetRecord", "metadataPrefix": "ese", "identifier": odd},
            {"verb": "GetRecord", "metadataPrefix": odd, "identifier": odd},
            {"verb": "ListRecords", "resumptionToken": odd},
            {"verb": "ListRecords", "metadataPrefix": "ese", "set": odd},
            {"verb": "ListRecords", "metadataPrefix": "mods", "until": odd},
        ]:
            files.append(tmp_path / f"{len(files)}.xml")
            with urlopen(f"{registry.url}/oai?{urlencode(arguments)}") as response:
                files[-1].write_bytes(response.read())
            assert etree.parse(files[-1]).find("oai:error", NAMES) is not None, arguments
    validate("oai", *files)


def test_the_exported_files_validate(registry, tmp_path):
    registry.run("export", "--to", "marcxchange", "-o", tmp_path / "all.xml")
    assert validate("marcxchange", tmp_path / "all.xml") >= registry.going
    registry.run("export", "--to", "edm", "--entity", "mdc", "-o", tmp_path / "mdc.zip")
    with zipfile.ZipFile(tmp_path / "mdc.zip") as archive:
        archive.extractall(tmp_path / "edm")
        assert validate("edm", *(tmp_path / "edm").iterdir()) == len(archive.namelist()) > 400
