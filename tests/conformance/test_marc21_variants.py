"""Real MARC 21 records give the same result in every syntax that they may come in."""

import json

import pytest
from lxml import etree

from conformance.marc_files import convert, yaz
from harness import shared

VIRGINIA = "data/further/marc21/uva-mixed-materials-marc8.mrc"
TO_UTF8 = ("-f", "marc8", "-t", "utf8")


def by_lines(path, leader, control, data):
    """The records as text, each line made by one of the three functions from the record's position and more."""
    lines = []
    for number, record in enumerate(etree.fromstring(yaz(path, *TO_UTF8, "-o", "marcxml")), 1):
        for field in record:
            if field.get("tag") is None:
                lines.append(leader(number, field.text))
            elif field.get("ind1") is None:
                lines.append(control(number, field.get("tag"), field.text))
            else:
                subfields = [(subfield.get("code"), subfield.text or "") for subfield in field]
                lines.append(data(number, field.get("tag"), field.get("ind1") + field.get("ind2"), subfields))
    return "\r\n".join(lines).encode()


def aleph(path):
    def control(number, tag, text):
        return f"{number:09} {tag}   L {text.replace(' ', '^')}"

    def data(number, tag, indicators, subfields):
        return f"{number:09} {tag}{indicators} L " + "".join(f"$${code}{text}" for code, text in subfields)

    return by_lines(path, lambda number, text: control(number, "LDR", text), control, data)


def marcedit(path):
    def control(_, tag, text):
        return f"={tag}  " + text.replace(" ", "\\")

    def data(_, tag, indicators, subfields):
        texts = (f"${code}{text.replace('$', '{dollar}')}" for code, text in subfields)
        return control(_, tag, indicators) + "".join(texts)

    return by_lines(path, lambda _, text: "\r\n" + control(_, "LDR", text), control, data)


def packed_as_strings(path):
    response = etree.Element("searchRetrieveResponse")
    for record in etree.fromstring(yaz(path, *TO_UTF8, "-o", "marcxml")):
        data = etree.SubElement(etree.SubElement(response, "record"), "recordData")
        data.text = etree.tostring(record, encoding="unicode")
    return etree.tostring(response)


SYNTAXES = {
    "utf-8": lambda path: yaz(path, *TO_UTF8, "-o", "marc"),
    "marcxml": lambda path: yaz(path, *TO_UTF8, "-o", "marcxml"),
    "json": lambda path: yaz(path, *TO_UTF8, "-o", "json"),
    "lines": lambda path: yaz(path, *TO_UTF8, "-o", "line"),
    "lines in marc-8": lambda path: yaz(path, "-o", "line"),
    "aleph": aleph,
    "marcedit": marcedit,
    "sru": packed_as_strings,
}


@pytest.mark.parametrize("syntax", SYNTAXES)
def test_marc_8_reads_as_yaz_converts_it(site, syntax):
    expected = convert(site, shared(VIRGINIA))
    # One of the 65 repeats another's 001.
    assert len(expected.records) == 64 and not {"encoding-doubtful", "lost-characters"} & {*expected.codes()}
    assert convert(site, SYNTAXES[syntax](shared(VIRGINIA))).records == expected.records


def test_json_reads_as_the_same_records_in_iso_2709(site):
    lines = shared("data/further/marc21/lc-multiscript-880-lines.json").read_bytes()
    array = json.dumps([json.loads(line) for line in lines.splitlines()], indent=2, sort_keys=True)
    expected = convert(site, shared("data/further/marc21/lc-multiscript-880-utf8.mrc")).records
    # One of the 30 is a deletion.
    assert len(expected) == 29
    for file in (lines, array.encode("utf-16")):
        assert convert(site, file).records == expected


def test_a_diagnostic_among_sru_records_costs_only_its_place(site):
    converted = convert(site, shared("data/further/unimarc/bnf-sru-marcxchange-v2.xml"))
    assert (converted.report["accepted"], converted.codes("error")) == (49, ["source-diagnostic"])
