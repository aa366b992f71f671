"""Making and reading MARC files without rnod, and reading what rnod makes of them."""

import subprocess
import unicodedata
from dataclasses import dataclass

from lxml import etree

from harness import LINK_TEMPLATE

RECORD_END, FIELD_END, SUBFIELD = b"\x1d", b"\x1e", b"\x1f"


def iso2709(fields, leader=b"nam  22"):
    """One record from (tag, content) pairs of bytes."""
    directory = data = b""
    for tag, content in fields:
        directory += b"%s%04d%05d" % (tag, len(content) + 1, len(data))
        data += content + FIELD_END
    base = 24 + len(directory) + 1
    start = b"%05d%s%05d   450 " % (base + len(data) + 1, leader, base)
    return start + directory + FIELD_END + data + RECORD_END


def recoded(file, recode):
    """A sound ISO 2709 file with each field's bytes passed through `recode`, as a list of records."""
    records = []
    for record in file.split(RECORD_END)[:-1]:
        directory, *contents = record[24:].split(FIELD_END)[:-1]
        tags = [directory[at : at + 3] for at in range(0, len(directory), 12)]
        records.append(iso2709(zip(tags, map(recode, contents), strict=True), record[5:12]))
    return records


def yaz(path, *options):
    """yaz-marcdump's output, which must come without a complaint."""
    result = subprocess.run(["yaz-marcdump", *options, path], capture_output=True, check=True)
    assert not result.stderr and b"<!--" not in result.stdout and b"\n(" not in result.stdout
    return result.stdout


def yaz_records(path, *options):
    """Each record as a list of (tag, text) and (tag + code, text), composed."""
    records = []
    for record in etree.fromstring(yaz(path, *options, "-o", "marcxml")):
        values = [(field.get("tag"), field.text) for field in record.iterfind("{*}controlfield")]
        for subfield in record.iterfind("{*}datafield/{*}subfield"):
            values.append((subfield.getparent().get("tag") + subfield.get("code"), subfield.text))
        records.append([(name, unicodedata.normalize("NFC", text or "")) for name, text in values])
    return records


def ese_records(xml):
    """Each record as a dictionary from an element's local name to its texts."""
    records = []
    for record in etree.fromstring(xml):
        values = {}
        for element in record:
            values.setdefault(etree.QName(element).localname, []).append(element.text)
        records.append(values)
    return records


@dataclass
class Conversion:
    report: dict
    records: list

    def codes(self, severity=None):
        findings = self.report["findings"]
        return [finding["code"] for finding in findings if severity in (None, finding["severity"])]

    def titles(self):
        return [record["title"][0] for record in self.records]


def convert(site, file, *options):
    """Converts a path, or bytes, to ESE, giving every record what it needs to be written."""
    if isinstance(file, bytes):
        (site.folder / "lot").write_bytes(file)
        file = "lot"
    needs = ["--entity", "Biblioteca de Exemplo", "--link-template", LINK_TEMPLATE, "--language", "und"]
    report = site.report("convert", file, *needs, *options, "-o", "ese.xml")
    return Conversion(report, ese_records((site.folder / "ese.xml").read_bytes()))
