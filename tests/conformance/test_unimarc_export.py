"""What goes in comes back out as UNIMARC that others can read, and that changes nothing here."""

from conformance.marc_files import iso2709, yaz_records
from harness import LINK_TEMPLATE, shared, validate

LOTS = [
    "examples/unimarc-lot.mrc",
    "data/unimarc/bncf-firenze-utf8-newlines.mrc",
    "data/unimarc/bnf-mixed-materials-iso5426.mrc",
    "data/unimarc/bnp-oai-marcxchange-v1.xml",
    "data/unimarc/bnr-romania-books-double-utf8.mrc",
    "data/unimarc/pt-bibliopac-bmfv-8bit-mojibake.mrc",
    "data/unimarc/sciencespo-serials-utf8-3064.mrc",
    "data/unimarc/sudoc-line-format.txt",
    "data/dc/psu-benson-page1-oai_dc.xml",
    "data/dc/utc-via-repox-listrecords-oai_qdc.xml",
]


def imported(site, *names):
    site.add_entity()
    return site.report("import", *map(shared, names), "--entity", "bex", "--link-template", LINK_TEMPLATE)[
        "created"
    ]


def exported(site, to):
    site.run("export", "--to", to, "--entity", "bex", "-o", to)
    return site.folder / to


def test_exporting_and_importing_again_changes_nothing(site):
    created = imported(site, *LOTS)
    for to in ["iso2709", "marcxchange", "csv", "xlsx"]:
        report = site.report("import", exported(site, to), "--entity", "bex")
        assert (to, report["read"], report["unchanged"]) == (to, created, created)


def test_yaz_and_the_schema_accept_both_forms_and_read_the_same_from_them(site):
    created = imported(site, *LOTS)
    binary, xml = exported(site, "iso2709"), exported(site, "marcxchange")
    assert validate("marcxchange", xml) == created
    assert yaz_records(binary) == yaz_records(xml, "-i", "marcxml")


def test_an_export_carries_rnods_own_fields(site):
    imported(site, "examples/unimarc-lot.mrc")
    first = yaz_records(exported(site, "iso2709"))[0]
    assert dict(first)["001"].isdigit() and len(dict(first)["100a"]) == 36
    assert {
        ("035a", "ex-01"),
        ("200a", "\x98Os \x9cLusíadas"),
        ("801b", "Biblioteca de Exemplo"),
        ("8562", "Ver objeto"),
        ("8562", "Miniatura"),
        ("958b", "Livre"),
        ("958d", "1"),
    } <= set(first)


def test_the_owner_gets_back_the_unmapped_fields_with_their_accents_mended(site):
    imported(site, "data/unimarc/pt-bibliopac-bmfv-8bit-mojibake.mrc")
    values = [value for record in yaz_records(exported(site, "iso2709")) for value in record]
    assert ("225a", "Série 15") in values
    assert not [text for _, text in values if set(text) & set("þÒÝ¾¬")]


def test_a_field_too_long_for_iso_2709_is_reported_and_never_written_corrupt(site):
    site.add_entity()
    summary = " ".join(["palavra"] * 2000)
    (site.folder / "long").write_text(f"001 long\n200 1#$aLongo\n330 ##$a{summary}")
    (site.folder / "short").write_bytes(iso2709([(b"001", b"short"), (b"200", b"1 \x1faCurto")]))
    site.run("import", "long", "short", "--entity", "bex", "--object-type", "intention")

    result = site.run("export", "--to", "iso2709", "--entity", "bex", "-o", "out", status=(3,))
    assert b"too long" in result.stderr
    assert [dict(record).get("200a") for record in yaz_records(site.folder / "out")] == [None, "Curto"]
    assert dict(yaz_records(exported(site, "marcxchange"), "-i", "marcxml")[0])["330a"] == summary
