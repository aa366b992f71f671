"""Every real UNIMARC file gives the right text or the right refusal."""

import json
import re
import unicodedata
from collections import Counter

import pytest

from conformance.marc_files import convert, ese_records, iso2709, yaz_records
from harness import shared, validate

# Each file with its records, how many are rejected, and how many need their accents mended.
FILES = {
    "bncf-firenze-utf8-newlines.mrc": (5, 0, 0),
    "bnf-003-ark-utf8.mrc": (7, 0, 0),
    "bnf-marcxml-namespace.xml": (6, 0, 0),
    "bnf-mixed-materials-iso5426.mrc": (258, 0, 0),
    "bnp-oai-marcxchange-v1.xml": (3, 0, 0),
    "bnp-oai-pre2002-marcxchange-v1.xml": (2, 0, 0),
    "bnr-romania-books-double-utf8.mrc": (10, 0, 10),
    "bsg-books-nonamespace.xml": (4, 0, 0),
    "porbase-line-format-extract.txt": (1, 0, 0),
    "porbase-urn-marcxchange-v2.xml": (1, 0, 0),
    "pt-bibliopac-bmfv-8bit-mojibake.mrc": (100, 0, 96),
    "sciencespo-serials-utf8-3064.mrc": (3064, 11, 0),
    "sudoc-line-format.txt": (1, 0, 1),
}
AUTHORITIES = "authority-rusmarc-utf8.mrc"
GARBLED = re.compile("[\x80-\x9f\u200e\ufffd]|Ã[\xa0-\xbf]|[a-z][ÒÚÝþ¾]")


def real(name):
    return shared(f"data/unimarc/{name}")


def words(text):
    return re.findall(r"\w+", re.sub("[\x88\x89\x98\x9c]", "", text))


def test_no_real_file_goes_untested():
    assert {path.name for path in shared("data/unimarc").iterdir()} == {*FILES, AUTHORITIES}


@pytest.mark.parametrize("name", ["unimarc-lot.mrc", "unimarc-lot.xml"])
def test_the_example_lot_gives_the_expected_elements(site, name):
    report = site.report(
        "convert", shared(f"examples/{name}"), "--entity", "Biblioteca de Exemplo", "-o", "out"
    )
    expected = ese_records(shared("examples/unimarc-lot.ese.xml").read_bytes())
    written = ese_records((site.folder / "out").read_bytes())

    def unordered(records):
        return [{element: sorted(texts) for element, texts in record.items()} for record in records]

    assert unordered(written) == unordered(expected)
    assert [report[count] for count in ("read", "accepted", "held_back", "rejected")] == [12, 10, 4, 2]


@pytest.mark.parametrize("name", FILES)
def test_a_real_file_gives_valid_ese_with_every_record_accounted_for(site, name):
    lot = convert(site, real(name))
    counts = (lot.report["read"], lot.report["rejected"], lot.codes().count("encoding-repaired"))
    assert counts == FILES[name]
    assert validate("ese", site.folder / "ese.xml") == lot.report["read"] - lot.report["rejected"]
    assert set(lot.codes("error")) <= {"duplicate-id", "missing-link"}
    assert not GARBLED.findall(json.dumps(lot.records, ensure_ascii=False))


def test_authority_records_are_rejected_by_name(site):
    report = site.report("convert", real(AUTHORITIES), "--entity", "X", status=(1,))
    assert Counter(finding["code"] for finding in report["findings"]) == {"authority-record": report["read"]}


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("bnf-mixed-materials-iso5426.mrc", ["-f", "iso5426", "-t", "utf8"]),
        ("sciencespo-serials-utf8-3064.mrc", []),
        ("bnf-003-ark-utf8.mrc", []),
        ("bnf-marcxml-namespace.xml", ["-i", "marcxml"]),
        ("bsg-books-nonamespace.xml", ["-i", "marcxml"]),
    ],
)
def test_titles_agree_with_yaz(site, name, options):
    lot = convert(site, real(name))
    rejected = {finding["position"] for finding in lot.report["findings"] if finding["severity"] == "error"}
    theirs = [record for at, record in enumerate(yaz_records(real(name), *options), 1) if at not in rejected]
    for record, title in zip(theirs, lot.titles(), strict=True):
        proper = words(next(text for name, text in record if name == "200a"))
        # A part may have its parent's title in front.
        is_part = any(name in ("461t", "462t", "463t") for name, _ in record)
        starts = range(len(words(title)) + 1) if is_part else [0]
        assert any(words(title)[start : start + len(proper)] == proper for start in starts), title


def test_the_whole_of_iso_5426_agrees_with_yaz(site):
    fields = [[(b"001", b"%d" % byte), (b"200", b"1 \x1fax%cax" % byte)] for byte in range(0xA0, 0x100)]
    lot = convert(site, b"".join(map(iso2709, fields)), "--encoding", "iso-5426")
    theirs = yaz_records(site.folder / "lot", "-f", "iso5426", "-t", "utf8")
    # yaz drops an unassigned byte in silence; we mark its place and warn.
    ours = [unicodedata.normalize("NFC", title.replace("\ufffd", "")) for title in lot.titles()]
    assert ours == [dict(record)["200a"] for record in theirs]
    assert lot.codes().count("lost-characters") == ours.count("xax")


def test_bibliopac_titles_are_those_of_the_documented_repair(site):
    path = real("pt-bibliopac-bmfv-8bit-mojibake.mrc")
    mended = path.read_bytes().decode("latin-1").encode("cp850")
    assert convert(site, path).records == convert(site, mended, "--encoding", "windows-1252").records


def test_text_encoded_twice_reads_as_if_encoded_once(site):
    path = real("bnr-romania-books-double-utf8.mrc")
    once = path.read_bytes().decode().encode("latin-1")
    assert convert(site, path).records == convert(site, once, "--encoding", "utf-8").records


@pytest.mark.parametrize(
    ("name", "element", "start"),
    [
        ("porbase-line-format-extract.txt", "title", "A casa da noite"),
        ("porbase-urn-marcxchange-v2.xml", "title", "A casa dos"),
        ("bnp-oai-pre2002-marcxchange-v1.xml", "title", "O poeta"),
        ("sudoc-line-format.txt", "title", "Zoologie. IV. Tétrapodes"),
        ("sudoc-line-format.txt", "publisher", "Gallimard"),
        ("bncf-firenze-utf8-newlines.mrc", "creator", "Mazzucato, Mariana"),
        ("bncf-firenze-utf8-newlines.mrc", "contributor", "Galimberti, Fabio, 1972-"),
        ("pt-bibliopac-bmfv-8bit-mojibake.mrc", "title", "1, 2, 3"),
    ],
)
def test_marks_and_punctuation_of_real_records_do_not_show(site, name, element, start):
    assert convert(site, real(name)).records[0][element][0].startswith(start)
