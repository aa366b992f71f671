"""Every real MARC file, read without rnod: each record as a list of (tag, code, text)."""

import json
import re

from lxml import etree

from conformance.marc_files import yaz
from harness import shared


def from_xml(xml):
    holders = etree.fromstring(xml).iter("{*}record")
    return [
        [
            (subfield.getparent().get("tag"), subfield.get("code"), subfield.text or "")
            for subfield in record.iterfind("{*}datafield/{*}subfield")
        ]
        for record in holders
        if record.find("{*}datafield") is not None
    ]


def xml(path):
    return from_xml(path.read_bytes())


def by_yaz(encoding):
    return lambda path: from_xml(yaz(path, "-f", encoding, "-t", "utf8", "-o", "marcxml"))


def iso2709(decode=bytes.decode):
    def fields(record):
        directory, *contents = record.lstrip(b"\r\n")[24:].split(b"\x1e")[:-1]
        for at, content in enumerate(contents):
            for subfield in decode(content).split("\x1f")[1:]:
                yield directory[at * 12 : at * 12 + 3].decode(), subfield[:1], subfield[1:]

    return lambda path: [list(fields(record)) for record in path.read_bytes().split(b"\x1d")[:-1]]


def lines(opener, field, delimiter="$"):
    """`opener` matches a record's first line, and `field` a line's tag and the rest."""

    def read(path):
        records = []
        for line in path.read_text().splitlines():
            if re.match(opener, line) or not records:
                records.append([])
            if found := re.match(field, line):
                records[-1] += [(found[1], part[:1], part[1:]) for part in found[2].split(delimiter)[1:]]
        return [record for record in records if record]

    return read


def in_json(path):
    text = path.read_text()
    records = json.loads(text) if text.lstrip().startswith("[") else map(json.loads, text.splitlines())
    return [
        [
            (tag, code, value)
            for field in record["fields"]
            for tag, content in field.items()
            if isinstance(content, dict)
            for subfield in content["subfields"]
            for code, value in subfield.items()
        ]
        for record in records
    ]


PLAIN_LINES = lines("LEADER|LDR", r"(\d{3})(.*)")

READERS = {
    "unimarc/bncf-firenze-utf8-newlines.mrc": iso2709(),
    "unimarc/bnf-003-ark-utf8.mrc": iso2709(),
    "unimarc/bnf-marcxml-namespace.xml": xml,
    "unimarc/bnf-mixed-materials-iso5426.mrc": by_yaz("iso5426"),
    "unimarc/bnp-oai-marcxchange-v1.xml": xml,
    "unimarc/bnp-oai-pre2002-marcxchange-v1.xml": xml,
    "unimarc/bnr-romania-books-double-utf8.mrc": iso2709(lambda raw: raw.decode().encode("latin-1").decode()),
    "unimarc/bsg-books-nonamespace.xml": xml,
    "unimarc/porbase-line-format-extract.txt": PLAIN_LINES,
    "unimarc/porbase-urn-marcxchange-v2.xml": xml,
    "unimarc/pt-bibliopac-bmfv-8bit-mojibake.mrc": iso2709(
        lambda raw: raw.decode("latin-1").encode("cp850").decode("latin-1")
    ),
    "unimarc/sciencespo-serials-utf8-3064.mrc": iso2709(),
    "unimarc/sudoc-line-format.txt": PLAIN_LINES,
    "further/unimarc/bnf-sru-marcxchange-v2.xml": xml,
    "further/unimarc/sudoc-online-thesis.xml": xml,
    "further/unimarc/sudoc-print-thesis.xml": xml,
    "further/unimarc/urait-rusmarc-856-utf8.mrc": iso2709(),
    "marc21/bne-mislabelled-unimarc-marcxchange.xml": xml,
    "marc21/oclc-63111280-utf8.mrc": iso2709(),
    "further/marc21/bne-rda-marcxml.xml": xml,
    "further/marc21/br-biblivre-latin1.mrc": iso2709(lambda raw: raw.decode("latin-1")),
    "further/marc21/cz-plzen-aleph-sequential.txt": lines(r"\d{9} FMT", r"\d{9} (\d{3})(.*)", "$$"),
    "further/marc21/lc-array.json": in_json,
    "further/marc21/lc-multiscript-880-lines.json": in_json,
    "further/marc21/lc-multiscript-880-utf8.mrc": iso2709(),
    "further/marc21/lc-perl-books.mrk": lines("=LDR", r"=(\d{3})(.*)"),
    "further/marc21/lc-photographs-856-utf8.mrc": iso2709(),
    "further/marc21/ru-book-chamber-cp1251.mrc": iso2709(lambda raw: raw.decode("cp1251")),
    "further/marc21/uva-mixed-materials-marc8.mrc": by_yaz("marc8"),
    "further/services/sru-alma-slsp-marcxml.xml": xml,
    "further/services/sru-loc-marcxml.xml": xml,
}


def records(name):
    return READERS[name](shared(f"data/{name}"))
