"""Real records give the same result in every encoding, syntax and wrapping that they may come in."""

import gzip
import io
import unicodedata
import zipfile

import pytest

from conformance.marc_files import FIELD_END, RECORD_END, SUBFIELD, convert, recoded, yaz
from harness import shared


def portuguese(recode=lambda text: text.encode()):
    """The Bibliopac records as they were before their damage, each field's text recoded."""
    damaged = shared("data/unimarc/pt-bibliopac-bmfv-8bit-mojibake.mrc").read_bytes()
    return recoded(damaged, lambda field: recode(field.decode("latin-1").encode("cp850").decode("latin-1")))


def encoded(encoding):
    return portuguese(lambda text: text.encode(encoding))


def isis():
    dialect = bytes.maketrans(RECORD_END + FIELD_END + SUBFIELD, b"##^")
    records = [record.translate(dialect) for record in encoded("cp850")]
    return b"".join(record[at : at + 80] + b"\r\n" for record in records for at in range(0, len(record), 80))


def zipped():
    file, records = io.BytesIO(), portuguese()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("lote/1.pdf", b"".join(records[:50]))
        archive.writestr("__MACOSX/lote/._1.pdf", b"\0\5\26\7")
        archive.writestr("lote/2.gz", gzip.compress(b"".join(encoded("cp850")[50:])))
    return file.getvalue()


def mixed(encoding):
    files = [portuguese(), encoded(encoding)]
    return b"".join(files[at % 2][at] for at in range(100))


BINARY = {
    "windows-1252": lambda: b"".join(encoded("cp1252")),
    "cp850": lambda: b"".join(encoded("cp850")),
    "decomposed": lambda: b"".join(portuguese(lambda text: unicodedata.normalize("NFD", text).encode())),
    "encoded twice": lambda: b"".join(portuguese(lambda text: text.encode().decode("latin-1").encode())),
    "lengths in letters": lambda: b"".join(encoded("latin-1")).decode("latin-1").encode(),
    "marks and line ends": lambda: b"\xef\xbb\xbf" + b"\r\n".join(portuguese()) + b"\r\n\x1a",
    "utf-8 and windows-1252 by turns": lambda: mixed("cp1252"),
    "utf-8 and cp850 by turns": lambda: mixed("cp850"),
    "isis": isis,
    "zip": zipped,
}


@pytest.mark.parametrize("variant", BINARY)
def test_iso_2709_reads_the_same(site, variant):
    assert convert(site, BINARY[variant]()).records == convert(site, b"".join(portuguese())).records


@pytest.mark.parametrize("syntax", ["marcxml", "marcxchange", "line"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac-roman"])
def test_text_formats_read_the_same_as_windows_saves_them(site, syntax, encoding):
    expected = convert(site, b"".join(portuguese())).records
    text = yaz(site.folder / "lot", "-o", syntax).decode()
    assert convert(site, text.replace("\n", "\r\n").encode(encoding)).records == expected


def test_portuguese_dos_reads_the_same_as_far_as_it_has_the_letters(site):
    convert(site, b"".join(portuguese()))
    saved = yaz(site.folder / "lot", "-o", "line").decode().encode("cp860", "ignore")
    assert convert(site, saved).records == convert(site, saved.decode("cp860").encode()).records


@pytest.mark.parametrize("encoding", ["cp1252", "cp850"])
def test_french_serials_read_the_same_in_eight_bits(site, encoding):
    serials = shared("data/unimarc/sciencespo-serials-utf8-3064.mrc").read_bytes()
    records = recoded(serials, lambda field: field.decode().encode(encoding, "ignore"))
    file = b"".join(records)
    assert convert(site, file).records == convert(site, file, "--encoding", encoding).records
