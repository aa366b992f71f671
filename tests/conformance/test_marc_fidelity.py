"""How much of what real MARC records say reaches the record. `pytest -s` prints each file's figure."""

import csv
import re
import unicodedata
from collections import Counter

import pytest

from conformance import marc_sources
from harness import LINK_TEMPLATE, shared

TARGET = 0.97

# Each pattern matches a tag and a code, as `200b`. docs/mapping.md has the same list, with the reasons.
UNIMARC = {
    "descriptive": r"[2-7]...",
    "coded": r"...\d|(200|225|5..)z|67[56][vz]|660.|7..o",
    "for staff": r"(318|345|39.).",
    "medium": r"(200|4..)b",
    "another record's": r"(225|410|46[123])[^athiv]",
}
MARC21 = {
    "descriptive": r"(08[024]|[1-7]..|8[0-3].|880).",
    "coded": r"...\d|[167]..e|[167]11j|7[6-8].w|242y|08.[^a]|(306|33[678]).",
    "for staff": r"(263|36[56]|54[12]|583|59.).",
    "medium": r"(130|24.|7[0-4].)h",
    "another record's": r"(4..|8[0-3].)[^atnpv]|773[^tg]",
    "other script": r"880.",
}
UNKNOWN = re.compile(r"s [lnd]|.*(not identified|no identificado)")
# One SRU answer has a diagnostic in the place of a record.
NOT_STORED = {"duplicate-id", "nothing-to-withdraw", "source-diagnostic"}
IMPRINTS = {"210", "214", "260", "264"}


def words(text):
    """Lower case, without accents, punctuation or the filing form in `<15=Quinze>`."""
    text = unicodedata.normalize("NFKD", re.sub(r"<([^<>=]+)=[^<>]+>", r"\1", text)).casefold()
    text = "".join(
        letter
        for letter in text
        if unicodedata.category(letter) not in ("Mn", "Cf", "Cc") or letter.isspace()
    )
    return " ".join(re.findall(r"[^\W_]+", text))


def counted(source, kinds):
    """The descriptive subfields of a record, but for those left out."""
    left_out = re.compile("|".join(pattern for kind, pattern in kinds.items() if kind != "descriptive"))
    linked = ""
    for tag, code, text in source:
        linked = text[:3] if code == "6" else linked
        # An 880 that gives a title or a note counts as that field.
        name = (linked if tag == "880" and re.fullmatch("130|24.|5..", linked) else tag) + code
        # A slash in a Dewey number only shows where it may be shortened.
        said = words(text.replace("/", "") if tag == "082" else text)
        says_nothing = not said or (tag in IMPRINTS and UNKNOWN.fullmatch(said))
        if re.fullmatch(kinds["descriptive"], name) and not left_out.fullmatch(name) and not says_nothing:
            yield name, said


def stored(site, name):
    """The text of each record of a file, as its row in a sheet; None for one that is not stored."""
    site.add_entity()
    report = site.report(
        "import",
        shared(f"data/{name}"),
        "--entity",
        "bex",
        "--link-template",
        LINK_TEMPLATE,
        "--object-type",
        "intention",
    )
    codes = {found["position"]: found["code"] for found in report["findings"] if found["code"] in NOT_STORED}
    site.run("export", "--to", "csv", "--entity", "bex", "-o", "out.csv")
    text = (site.folder / "out.csv").read_text(encoding="utf-8-sig")
    delimiter = max(",;", key=text.split("\n")[0].count)
    rows = iter(list(csv.reader(text.splitlines(keepends=True), delimiter=delimiter))[1:])
    positions = [at for at in range(1, report["read"] + 1) if codes.get(at) != "source-diagnostic"]
    return [None if at in codes else " ".join(map(words, next(rows))) for at in positions]


def test_no_real_file_goes_unmeasured():
    root = shared("data")
    files = [*root.glob("**/*marc*/*"), *root.glob("further/services/sru-*")]
    present = {str(path.relative_to(root)) for path in files}
    assert present == set(marc_sources.READERS) | {"unimarc/authority-rusmarc-utf8.mrc"}


@pytest.mark.parametrize("name", marc_sources.READERS)
def test_the_text_of_descriptive_subfields_reaches_the_record(site, name):
    total, lost = 0, Counter()
    for source, record in zip(marc_sources.records(name), stored(site, name), strict=True):
        if record is None:
            continue
        for subfield, said in counted(source, UNIMARC if "unimarc/" in name else MARC21):
            total += 1
            # A fuller form that only repeats the name has its words in another order.
            pieces = said.split() if subfield in ("100q", "700q") else [said]
            if any(f" {piece} " not in f" {record} " for piece in pieces):
                lost[subfield] += 1
    share = 1 - lost.total() / total
    print(f"\n{name}: {total - lost.total()} of {total}, {share:.1%}; lost {dict(lost.most_common(12))}")
    assert share >= TARGET, lost
