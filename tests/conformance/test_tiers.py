"""The metadata tiers that real files reach with a cataloguing language. `pytest -s` prints the figures."""

import zipfile
from collections import Counter
from http.cookiejar import CookieJar
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, build_opener

import pytest
from lxml import etree, html

from conformance.metadata_tier import NAMES, TIERS, tier
from harness import LINK_TEMPLATE, PASSWORD, Site, shared, validate

# By the start of a file's name. It counts only for records that state no language of their own.
CATALOGUED_IN = {
    "fre": ("bnf", "bsg", "sciencespo", "sudoc"),
    "por": ("bnp", "br-", "porbase", "pt-", "puc-", "rcaap"),
    "ita": ("bncf",),
    "rum": ("bnr",),
    "rus": ("ru-", "urait"),
    "spa": ("bne",),
    "cze": ("cz-",),
    "pol": ("lodz",),
}
# test_europeana.py validates the whole of the one large lot.
MOST_VALIDATED = 250


def real_files(*kinds):
    folders = [shared(f"{parent}/{kind}") for kind in kinds for parent in ("data", "data/further")]
    files = [file for folder in folders for file in sorted(folder.iterdir())]
    return [file for file in files if not file.name.startswith("authority")]


def options(file):
    language = next((code for code, starts in CATALOGUED_IN.items() if file.name.startswith(starts)), "eng")
    return ["--cataloguing-language", language, "--link-template", LINK_TEMPLATE]


def documents(archive_path):
    with zipfile.ZipFile(archive_path) as archive:
        return [archive.read(name) for name in archive.namelist()]


def convert(site, file, *flags):
    """The file's records as EDM, which must be valid. Texts with no language are held back."""
    site.report("convert", file, "--to", "edm", "--entity", "B", *options(file), *flags, "-o", "edm.zip")
    converted = documents(site.folder / "edm.zip")
    paths = [site.folder / f"{number}.xml" for number in range(min(len(converted), MOST_VALIDATED))]
    for path, document in zip(paths, converted, strict=False):
        path.write_bytes(document)
    assert not paths or validate("edm", *paths) == len(paths), file.name
    return [etree.fromstring(document) for document in converted]


@pytest.mark.parametrize(("kinds", "wanted"), [(("unimarc", "marc21"), "C"), (("dc",), "ABC")])
def test_nine_records_in_ten_reach_the_tier(site, kinds, wanted):
    total = Counter()
    for file in real_files(*kinds):
        tiers = Counter(map(tier, convert(site, file)))
        print(f"{file.name:48}", *(f"{code}: {tiers[code]:<5}" for code in reversed(TIERS)))
        total += tiers
    assert sum(total[code] for code in wanted) >= 0.9 * total.total(), total


def test_contentdm_pictures_get_a_service_a_manifest_and_a_copy(site):
    records = convert(site, shared("data/dc/psu-benson-page2-oai_dc.xml"), "--iiif")
    described = "edm:WebResource[@rdf:about = //edm:isShownBy/@rdf:resource][dcterms:isReferencedBy]"
    service = "*[local-name() = 'has_service'][@rdf:resource = //*[dcterms:conformsTo]/@rdf:about]"
    pictures = [record for record in records if record.xpath("//edm:type = 'IMAGE'", namespaces=NAMES)]
    assert pictures
    assert all(picture.xpath(f"{described}/{service}", namespaces=NAMES) for picture in pictures)


def test_the_estimate_agrees_with_the_tiers_of_the_exported_edm(tmp_path):
    site = Site(tmp_path)
    site.add_entity()
    for file in real_files("unimarc", "marc21", "dc"):
        if "sciencespo" not in file.name:
            site.report("import", file, "--entity", "bex", "--europeana", "--override", *options(file))
    site.run("export", "--to", "edm", "-o", "all.zip")
    measured = Counter(tier(etree.fromstring(document)) for document in documents(tmp_path / "all.zip"))
    assert len(measured) >= 3

    email = site.add_user("cataloguer", "bex")
    try:
        site.serve()
        browser = build_opener(HTTPCookieProcessor(CookieJar()))
        token = html.parse(browser.open(f"{site.url}/login")).xpath("//*[@name='csrf_token']/@value")[0]
        form = {"csrf_token": token, "email": email, "password": PASSWORD}
        browser.open(f"{site.url}/login", urlencode(form).encode()).close()
        for code, count in measured.items():
            # A selection waits for the index to be whole.
            wanted = {"filter": f"status=going&metadata_tier={code.lower()}", "format": "ese"}
            token = html.parse(browser.open(f"{site.url}/members")).xpath("//*[@name='csrf_token']/@value")[0]
            ese = browser.open(f"{site.url}/export", urlencode(wanted | {"csrf_token": token}).encode())
            assert len(etree.parse(ese).getroot()) == count, code
    finally:
        site.stop()
