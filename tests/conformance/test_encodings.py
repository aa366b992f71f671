"""The character tables against yaz and iconv, and how often short real records are told wrongly."""

import functools
import itertools
import re
import subprocess
import unicodedata
from pathlib import Path

import pytest

from conformance.marc_files import FIELD_END, RECORD_END, SUBFIELD, convert, iso2709, recoded, yaz
from harness import shared

CATALAN = Path(__file__).parents[2] / "templates/locales/ca"
NFC = functools.partial(unicodedata.normalize, "NFC")
GRAPHIC = range(0x21, 0x7F)


def titled(titles):
    return b"".join(
        iso2709([(b"001", b"%d" % number), (b"200", b"1 \x1fa" + title)])
        for number, title in enumerate(titles)
    )


def by_yaz(site, values, source, target="utf8"):
    """Each value converted by itself."""
    fields = [b"  " + b"".join(b"\x1fa" + value for value in some) for some in batches(values, 20)]
    (site.folder / "values").write_bytes(b"".join(iso2709([(b"500", field)]) for field in fields))
    converted = yaz(site.folder / "values", "-f", source, "-t", target, "-o", "marc")
    results = [value.split(FIELD_END)[0] for value in converted.split(b"\x1fa")[1:]]
    assert len(results) == len(values)
    return results


def batches(values, size):
    return [values[at : at + size] for at in range(0, len(values), size)]


def run(*command, stdin):
    return subprocess.run(command, input=stdin, capture_output=True, check=True).stdout


def assert_reads_as(site, codes, expected, encoding):
    """Each code stands between letters, where no rule for titles trims it, and a diacritic has one to sit on."""
    read = convert(
        site, titled(b" ".join(some) for some in batches(codes, 50)), "--encoding", encoding
    ).titles()
    assert read == [" ".join(NFC(" ".join(some)).split()) for some in batches(expected, 50)]


def test_every_code_of_marc_8_reads_as_in_yaz(site):
    codes = [b"x%cx" % byte for byte in range(0xA1, 0xFF)]
    for final in (b"g", b"b", b"p"):
        codes += [b"x\x1b%s%c\x1bsx" % (final, byte) for byte in GRAPHIC]
    for final, byte in itertools.product(b"NQS234", GRAPHIC):
        codes += [b"x\x1b(%c%c\x1b(Bx" % (final, byte), b"x\x1b)%c%c\x1b)!Ex" % (final, byte + 0x80)]
    # The planes that EACC uses; a code in any other is unassigned.
    for three in itertools.product(range(0x21, 0x71), range(0x21, 0x7F), range(0x20, 0x7F)):
        codes.append(b"x\x1b$1%s\x1b(Bx" % bytes(three))
    pairs = zip(codes, map(bytes.decode, by_yaz(site, codes, "marc8")), strict=True)
    pairs = [(code, text) for code, text in pairs if not text.isascii()]
    assert len(pairs) > 16_000
    assert_reads_as(site, *map(list, zip(*pairs, strict=True)), "marc-8")


def test_iso_5426_reads_as_in_yaz(site):
    codes = [b"x%cx" % byte for byte in range(0xA1, 0xFF)]
    pairs = zip(codes, map(bytes.decode, by_yaz(site, codes, "iso5426")), strict=True)
    pairs = [(code, text) for code, text in pairs if not text.isascii()]
    assert len(pairs) > 60
    assert_reads_as(site, *map(list, zip(*pairs, strict=True)), "iso-5426")


def test_iso_5427_reads_as_in_iconv(site):
    """yaz has this set only as a part of MARC-8."""
    basic, more = (
        bytes(range(0x40, 0x7F)),
        bytes([*range(0x40, 0x4F), *range(0x50, 0x54), *range(0x60, 0x74)]),
    )
    codes = [bytes(byte + 0x80 for byte in basic), b"\x1b)Q" + bytes(byte + 0x80 for byte in more)]
    expected = [
        run("iconv", "-f", name, "-t", "utf8", stdin=letters).decode()
        for name, letters in (("ISO_5427", basic), ("ISO_5427-EXT", more))
    ]
    assert_reads_as(site, codes, expected, "iso-5427")


def test_iso_5428_reads_as_yaz_writes_it(site):
    letters = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ αβγδεζηθικλμνξοπρςστυφχψω άέήίόύώ ΆΈΉΊΌΎΏ ϊϋΐΰ ΪΫ"
    title = "Ιστορία της ελληνικής γλώσσας"
    letters_8, title_8 = (
        run("yaz-iconv", "-f", "utf8", "-t", "iso5428:1984", stdin=text.encode()) for text in (letters, title)
    )
    assert_reads_as(site, [letters_8], [letters], "iso-5428")
    assert convert(site, titled([title_8])).titles() == [title]


def subfields(name, tags):
    """The text of those subfields of a UTF-8 file, a string for each record."""
    texts = []
    for record in shared(name).read_bytes().split(RECORD_END)[:-1]:
        directory, *fields = record[24:].split(FIELD_END)
        for at, field in enumerate(fields):
            if directory[12 * at : 12 * at + 3] in tags:
                texts += [value[1:] for value in field.split(SUBFIELD)[1:] if value[:1].isalpha()]
    return texts


@functools.cache
def short_texts(language):
    """Single titles, names, places and subjects with an accent: far less evidence than any record has."""
    tags = (b"200", b"210", b"225", b"245", b"260", b"100", b"606", b"650", b"700", b"701", b"702", b"710")
    if language == "pt":
        damaged = subfields("data/unimarc/pt-bibliopac-bmfv-8bit-mojibake.mrc", tags)
        texts = [text.decode("latin-1").encode("cp850").decode("latin-1") for text in damaged]
        texts += [
            text.decode("latin-1") for text in subfields("data/further/marc21/br-biblivre-latin1.mrc", tags)
        ]
        for file in sorted(shared("data/further/dc").glob("pt-*.xml")):
            texts += re.findall(r"<dc:(?:title|creator|subject)>([^<&]*)<", file.read_text())
    elif language == "fr":
        texts = [text.decode() for text in subfields("data/unimarc/sciencespo-serials-utf8-3064.mrc", tags)]
    else:
        # No Catalan catalogue is among the real files, so the site's own sentences stand in.
        texts = re.findall(r"= ([^{}\n]+)\n", "".join(file.read_text() for file in CATALAN.glob("*.ftl")))
    texts = {NFC(text).strip(" .,:;/=") for text in texts}
    return sorted(
        text for text in texts if not text.isascii() and len(text) <= 60 and not re.search(r"[<>\[\]]", text)
    )


def encoded(site, texts, encoding):
    """The texts that the encoding can hold, and their bytes."""
    if encoding in ("marc8", "iso5426"):
        marks = dict(zip("\u0300\u0301\u0302\u0303\u0308\u0327", MARKS[encoding], strict=True))
        turned = [
            re.sub(r"(.)([\u0300-\u036f])", r"\2\1", unicodedata.normalize("NFD", text)) for text in texts
        ]
        pairs = zip(texts, turned, strict=True)
        return [
            (text, bytes(marks.get(c, ord(c)) for c in apart))
            for text, apart in pairs
            if all(c.isascii() or c in marks for c in apart)
        ]
    return [
        (text, text.encode(encoding))
        for text in texts
        if text.encode(encoding, "ignore").decode(encoding) == text
    ]


MARKS = {"marc8": b"\xe1\xe2\xe3\xe4\xe8\xf0", "iso5426": b"\xc1\xc2\xc3\xc4\xc8\xd0"}


def misreads(site, language, encoding, alone):
    """`alone`, the texts follow 500 records in UTF-8, so that their file tells nothing about them."""
    texts, recoded_texts = zip(*encoded(site, short_texts(language), encoding), strict=True)
    before = ["Educação".encode()] * (500 if alone else 0)
    expected = convert(site, titled(text.encode() for text in texts)).titles()
    read = convert(site, titled([*before, *recoded_texts])).titles()[len(before) :]
    return [(right, wrong) for right, wrong in zip(expected, read, strict=True) if right != wrong], len(texts)


# The share of texts that may be misread by themselves. But for MARC-8, each is what 0.1.0 did at its worst.
MOST_MISREAD_ALONE = {"cp1252": 0.017, "iso5426": 0.003, "cp850": 0.01, "marc8": 0.06}


@pytest.mark.parametrize("language", ["pt", "fr", "ca"])
@pytest.mark.parametrize("encoding", MOST_MISREAD_ALONE)
def test_short_western_texts_are_seldom_misread(site, language, encoding):
    for alone, share in ((True, MOST_MISREAD_ALONE[encoding]), (False, 0.003)):
        wrong, count = misreads(site, language, encoding, alone)
        # The Catalan sentences change with the site, so one more is allowed.
        assert count > 300 and len(wrong) <= share * count + (language == "ca"), wrong


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("ru-book-chamber-cp1251.mrc", "cp1251"),
        ("ru-book-chamber-cp1251.mrc", "koi8-r"),
        ("cz-plzen-aleph-sequential.txt", "cp1250"),
        ("cz-plzen-aleph-sequential.txt", "iso8859-2"),
    ],
)
def test_real_russian_and_czech_records_are_told_without_doubt(site, name, encoding):
    file = shared(f"data/further/marc21/{name}").read_bytes()
    if name.endswith(".mrc"):
        file = b"".join(recoded(file, lambda field: field.decode("cp1251").encode(encoding, "ignore")))
    else:
        file = file.decode().encode(encoding, "ignore")
    told = convert(site, file)
    assert told.records == convert(site, file, "--encoding", encoding).records
    assert len(told.records) >= 6 and not told.titles()[0].isascii()
    assert "encoding-doubtful" not in told.codes()
