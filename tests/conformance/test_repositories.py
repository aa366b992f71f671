"""Real Dublin Core, ESE and EDM from other systems than CONTENTdm, as a librarian reads them."""

import zipfile

import pytest
from lxml import etree

from harness import shared, validate

# Records; of which with a year, with a type of their own, and with a thumbnail or a copy.
FILES = {
    "calpoly-bepress-lastpage-oai_dc.xml": (8, 8, 8, 8),
    "cogprints-eprints-oai_dc.xml": (45, 45, 45, 45),
    "lodz-film-school-edm.xml": (1, 1, 1, 1),
    "pt-digitarq-cpf-rewrapped-oai_dc.xml": (100, 100, 0, 25),
    "pt-gulbenkian-rewrapped-oai_dc.xml": (50, 39, 50, 0),
    "pt-ojs-spmfr-getrecord-oai_dc.xml": (1, 1, 1, 0),
    "pt-run-dspace-rewrapped-oai_dc.xml": (30, 30, 29, 0),
    "pt-tndm-scores-rewrapped-oai_dc.xml": (30, 30, 30, 30),
    "puc-rio-maxwell-oai_dc.xml": (5, 5, 5, 0),
    "rcaap-page1-oai_dc.xml": (100, 100, 100, 0),
    "rcaap-page2-oai_dc.xml": (3, 3, 3, 0),
    "tel-treasures-ese.xml": (16, 15, 16, 16),
}

# A file, a record's position in it, and part of what each element must say. `e_` marks Europeana's own.
READINGS = [
    ("calpoly", 1, {"year": "1929", "e_isShownAt": "/studentnewspaper/217", "e_object": "/thumbnail.jpg"}),
    ("calpoly", 1, {"e_isShownBy": "?article=1217&context=studentnewspaper"}),
    ("cogprints", 1, {"e_isShownAt": "cogprints.org/9686/", "e_isShownBy": "2014.pdf", "title": "no speech"}),
    ("lodz", 1, {"e_type": "VIDEO", "e_rights": "/InC/1.0/", "e_isShownBy": ".mov", "e_object": ".png"}),
    ("pt-digitarq", 1, {"year": "1933", "e_isShownAt": "details?id=1205594"}),
    ("pt-gulbenkian", 1, {"title": "Un abstractionniste", "e_type": "TEXT"}),
    ("pt-gulbenkian", 3, {"creator": "Simões, J. M. dos", "e_type": "IMAGE"}),
    ("pt-gulbenkian", 9, {"year": "1981", "e_isShownAt": "/ipac20/"}),
    ("pt-run", 1, {"e_rights": "/licenses/by/4.0/", "rights": "Livre", "e_isShownAt": "/10362/60295"}),
    ("pt-run", 2, {"year": "1989"}),
    ("pt-tndm", 1, {"type": "Música (partituras)", "title": '"Les', "e_isShownAt": "e7&database="}),
    ("puc-rio", 2, {"title": "ANÁLISE DIMENSIONAL"}),
    ("rcaap-page1", 1, {"year": "2012", "e_rights": "/rights/rr-f/"}),
    ("tel", 14, {"year": "12XX", "e_type": "IMAGE", "e_isShownBy": ".jpg"}),
]

SAME_AGAIN = ["title", "creator", "contributor", "year", "e_type", "e_rights"]
SAME_AGAIN += ["e_isShownAt", "e_isShownBy", "e_object"]


def source(start):
    return shared("data/further/dc/" + next(name for name in FILES if name.startswith(start)))


def convert(site, path, name):
    """Writes NAME.xml and NAME.zip, and returns the report and each record's ESE elements with its year."""
    command = ("convert", path, "--entity", "Biblioteca", "--profile", "rnod", "--language", "por")
    report = site.report(*command, "-o", f"{name}.xml", status=(0,))
    site.run(*command, "--to", "edm", "-o", f"{name}.zip")
    archive = zipfile.ZipFile(site.folder / f"{name}.zip")
    records = []
    for ese, edm in zip(etree.parse(site.folder / f"{name}.xml").getroot(), archive.namelist(), strict=True):
        record = {
            "year": etree.fromstring(archive.read(edm)).xpath("//*[local-name()='TimeSpan']/*[1]/text()")
        }
        for child in ese:
            own = "e_" if "europeana" in child.tag else ""
            record.setdefault(own + etree.QName(child).localname, []).append(child.text)
        records.append(record)
    return report, records


def test_every_real_file_is_listed():
    assert {path.name for path in shared("data/further/dc").iterdir()} == set(FILES)


@pytest.mark.parametrize("name", FILES)
def test_a_real_file_comes_in_whole_and_its_exports_read_back_the_same(site, name):
    report, records = convert(site, source(name), "first")
    presumed = [finding["code"] for finding in report["findings"]].count("unknown-dc-type")
    pictured = sum("e_object" in record or "e_isShownBy" in record for record in records)
    dated = sum(bool(record["year"]) for record in records)
    assert (len(records), dated, len(records) - presumed, pictured) == FILES[name]

    assert validate("ese", site.folder / "first.xml") == len(records)
    zipfile.ZipFile(site.folder / "first.zip").extractall(site.folder / "edm")
    assert validate("edm", *(site.folder / "edm").rglob("*.xml")) == len(records)

    def essentials(records):
        return [[record.get(element) for element in SAME_AGAIN] for record in records]

    for export in ("first.xml", "first.zip"):
        assert essentials(convert(site, export, "again")[1]) == essentials(records)


@pytest.mark.parametrize(("start", "position", "expected"), READINGS)
def test_a_real_record_says_what_its_source_does(site, start, position, expected):
    record = convert(site, source(start), "first")[1][position - 1]
    for element, part in expected.items():
        assert part in record[element][0]
