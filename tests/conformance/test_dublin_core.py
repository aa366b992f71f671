"""Real CONTENTdm responses: converted, and sent round through spreadsheets."""

import zipfile

import pytest
from lxml import etree

from harness import LINK_TEMPLATE, shared, validate

ESE = "{http://www.europeana.eu/schemas/ese/}"

# Live records and deleted headers.
FILES = {
    "accesspa-listrecords-oai_dc.xml": (58, 142),
    "illinois-oaiexe-qdc-u-form.xml": (1, 0),
    "minnesota-getrecord-oai_dc.xml": (1, 0),
    "psu-benson-page1-oai_dc.xml": (85, 115),
    "psu-benson-page2-oai_dc.xml": (34, 0),
    "utc-via-repox-listrecords-oai_qdc.xml": (8, 0),
}


def elements(path):
    """Each record's Dublin Core in any order, then Europeana's elements in theirs."""
    records = [[(child.tag, child.text) for child in record] for record in etree.parse(path).getroot()]
    return [
        sorted(pair for pair in record if ESE not in pair[0]) + [pair for pair in record if ESE in pair[0]]
        for record in records
    ]


def test_the_example_converts_to_its_ese(site):
    site.run("convert", shared("examples/contentdm.xml"), "-o", "ese.xml")
    assert elements(site.folder / "ese.xml") == elements(shared("examples/contentdm.ese.xml"))


def test_every_real_file_is_listed():
    assert {path.name for path in shared("data/dc").iterdir()} == set(FILES)


@pytest.mark.parametrize("profile", ["mdc", "rnod"])
@pytest.mark.parametrize("name", FILES)
def test_a_real_file_gives_valid_ese_and_edm(site, name, profile):
    live, deleted = FILES[name]
    convert = ("convert", shared(f"data/dc/{name}"), "--entity", "Arxiu d'Exemple", "--profile", profile)
    report = site.report(*convert, "-o", "ese.xml")
    assert (report["accepted"], report["deleted"], report["rejected"]) == (live, deleted, 0)
    assert validate("ese", site.folder / "ese.xml") == live

    site.run(*convert, "--to", "edm", "-o", "edm.zip")
    zipfile.ZipFile(site.folder / "edm.zip").extractall(site.folder / "edm")
    assert validate("edm", *(site.folder / "edm").rglob("*.xml")) == live


def test_a_record_with_no_publisher_needs_the_entitys_name(site):
    report = site.report("convert", shared("data/dc/psu-benson-page2-oai_dc.xml"), status=(1,))
    assert [finding["code"] for finding in report["findings"]].count("missing-provider") == 34


@pytest.mark.parametrize(("folder", "profile"), [("dc", "mdc"), ("unimarc", "rnod")])
def test_real_records_come_back_unchanged_from_a_sheet(site, folder, profile):
    site.add_entity(profile=profile)
    files = sorted(shared(f"data/{folder}").iterdir())
    stored = site.report("import", *files, "--entity", "bex", "--link-template", LINK_TEMPLATE)["created"]
    assert stored >= 187
    for kind in ("csv", "xlsx"):
        site.run("export", "--to", kind, "--entity", "bex", "-o", "sheet")
        report = site.report("import", "sheet", "--entity", "bex", status=(0,))
        assert (report["read"], report["unchanged"]) == (stored, stored)
