"""Real sheets from other systems, read with no more options than a librarian would give."""

import csv
import io

import openpyxl
import pytest

from harness import shared, validate

TEMPLATE = ("--link-template", "https://example.org/items/{001}.html")

# Options; then the records accepted, and those with a year, a type of their own, and a thumbnail or copy.
FILES = {
    "br-casa-rui-barbosa-sophia.csv": (("--language", "por"), (84, 63, 66, 0)),
    "br-tainacan-casa-da-princesa.csv": ((), (100, 97, 100, 0)),
    "collectionbuilder-compound.csv": (TEMPLATE, (32, 25, 29, 23)),
    "contentdm-idaho-boxing.csv": ((), (52, 52, 52, 52)),
    "dspace-utk-datasets.csv": (("--language", "eng"), (14, 14, 0, 0)),
    "omeka-classic-nyu-dscc.csv": ((), (9, 9, 9, 0)),
    "pt-modernismo-archive.csv": (("--language", "por"), (100, 47, 20, 100)),
}

# No sheet has a score, so a record of this type is one whose own was not found.
PRESUMED = ("--resource-type", "score")


def source(name):
    return shared(f"data/further/sheets/{name}")


def rows(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"), newline="")))


def imported(site, name):
    """The report, and the records as rows of our own English sheet."""
    site.add_entity()
    report = site.report("import", source(name), "--entity", "bex", *FILES[name][0], *PRESUMED)
    return report, rows(site.run("export", "--to", "csv", "--entity", "bex").stdout.decode())


def test_every_real_file_is_listed():
    assert {path.name for path in shared("data/further/sheets").iterdir()} == set(FILES)


@pytest.mark.parametrize("name", FILES)
def test_a_real_sheet_keeps_its_years_types_and_links(site, name):
    report, records = imported(site, name)
    undated = sum(
        finding["code"] == "missing-year"
        for finding in report["findings"]
        if finding["position"] not in rejected(report)
    )
    typed = sum(record["Resource type"] != "Music (scores)" for record in records)
    shown = sum(bool(record["Thumbnail"] or record["Digital copy"]) for record in records)
    assert (report["accepted"], len(records) - undated, typed, shown) == FILES[name][1]
    assert not any(
        "<a " in value or "||" in record["Title"] for record in records for value in record.values()
    )

    again = site.report("import", source(name), "--entity", "bex", *FILES[name][0], *PRESUMED)
    assert again["unchanged"] == report["accepted"]


def rejected(report):
    return {finding["position"] for finding in report["findings"] if finding["severity"] == "error"}


@pytest.mark.parametrize(
    ("name", "theirs", "ours"),
    [
        ("br-casa-rui-barbosa-sophia.csv", "Link", "View at source"),
        ("br-tainacan-casa-da-princesa.csv", "Link do Item", "View at source"),
        ("contentdm-idaho-boxing.csv", "reference url", "View at source"),
        ("contentdm-idaho-boxing.csv", "date", "Date"),
        ("dspace-utk-datasets.csv", "id", "Origin number"),
        ("pt-modernismo-archive.csv", "Identificador", "View at source"),
        ("pt-modernismo-archive.csv", "Cota", "Call number"),
    ],
)
def test_a_column_reaches_its_field_in_every_row(site, name, theirs, ours):
    report, records = imported(site, name)
    given = rows(source(name).read_text())
    kept = [row[theirs].strip() for number, row in enumerate(given, 1) if number not in rejected(report)]
    assert [record[ours] for record in records] == [
        value.replace(" ", "%20") if "://" in value else value for value in kept
    ]


@pytest.mark.parametrize("name", FILES)
def test_a_real_sheet_gives_the_same_valid_ese_as_a_workbook(site, name):
    book = openpyxl.Workbook()
    for row in csv.reader(io.StringIO(source(name).read_text("utf-8-sig"), newline="")):
        book.active.append(row)
    book.save(site.folder / "sheet.xlsx")
    options = ("--entity", "Biblioteca de Exemplo", *FILES[name][0])
    site.run("convert", source(name), *options, "-o", "ese.xml", status=(0, 3))
    assert validate("ese", site.folder / "ese.xml") > 0
    assert (
        site.run("convert", "sheet.xlsx", *options, status=(0, 3)).stdout
        == (site.folder / "ese.xml").read_bytes()
    )
