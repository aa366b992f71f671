"""Precision and recall of duplicate matching, on the real lots against altered copies.

Run with -s to see the figures, and -vv for every mistake. docs/duplicates.md explains the method.
"""

import csv
import io
import os
import random
import re
import string
from collections import defaultdict

import pytest

from harness import LINK_TEMPLATE, Site, shared
from scripted import Browser

SEED = int(os.environ.get("RNOD_TEST_SEED", "1"))
NUMBERS = ("isbns", "issns", "ismns")
COLUMNS = ("title", "subtitle", "author", "year", "publisher", "resource_type", "isbn", "issn", "ismn")


def as_row(record):
    creators = [author for author in record["authors"] if author["role"] != "secondary"]
    author = min(creators, key=lambda author: author["role"] != "main", default={})
    return {
        "title": record["title"],
        "subtitle": record["subtitle"] or "",
        "author": ", ".join(filter(None, [author.get("name"), author.get("dates")])),
        "name": author.get("name", ""),
        "year": record["year"] or "",
        "publisher": "".join(record["publishers"][:1]),
        "resource_type": record["type"],
    } | {kind[:-1]: "".join(record[kind][:1]) for kind in NUMBERS}


def recased(row, rng):
    case = rng.choice([str.upper, str.lower, str.title])
    return row | {field: case(row[field]) for field in ("title", "subtitle", "author", "name")}


def repunctuated(row, rng):
    mark = rng.choice([" ", " - ", ". "])
    marks = re.compile(r"""[-.,:;!?'"()\[\]/]""")
    return row | {field: marks.sub(mark, row[field]) for field in ("title", "subtitle")}


def without_subtitle(row, _):
    return row | {"subtitle": ""}


def without_dates(row, _):
    return row | {"author": row["name"]}


def with_typo(row, rng):
    """At any letter of the title, or one time in four of the author's name."""
    field = "author" if row["author"] and rng.random() < 0.25 else "title"
    text = row[field]
    at = rng.choice([at for at, character in enumerate(text) if character.isalpha()] or [0])
    letter = rng.choice(string.ascii_lowercase.replace(text[at].lower(), ""))
    own, following = text[at], text[at + 1 : at + 2]
    slips = [letter + following, own + letter + following, following, following + own]
    slip = rng.choice([slip for slip in slips if slip != own + following])
    return row | {field: text[:at] + slip + text[at + 2 :]}


ALTERATIONS = [recased, repunctuated, without_subtitle, without_dates, with_typo]


def all_five(row, rng):
    for alter in ALTERATIONS:
        row = alter(row, rng)
    return row


def altered_once(row, rng):
    """By one of the alterations that change this row: dropping a subtitle that it lacks would test nothing."""
    tried = [(alter, alter(row, rng)) for alter in ALTERATIONS]
    return rng.choice([(alter, copy) for alter, copy in tried if as_sent(copy) != as_sent(row)])


def as_sent(row):
    return "|".join(row[column] for column in COLUMNS)


def near_misses(row, rng):
    """Other works that are described almost alike. That of another year keeps the standard numbers."""
    if row["year"].isdigit():
        yield row | {"year": f"{int(row['year']) + rng.choice([1, 2, 3]):04}"}
    unnumbered = without_numbers(row)
    yield unnumbered | {"title": f"{row['title']}. {rng.choice(['Vol. 12', 'Tomo XIV', '13'])}"}
    if row["author"]:
        yield unnumbered | {"author": "Seixas, Amélia de", "name": "Seixas, Amélia de"}


def without_numbers(row):
    return row | {kind[:-1]: "" for kind in NUMBERS}


def are_twins(one, other):
    """Whether the lots describe two records identically, so that no copy could say which it is of."""
    return as_row(one) == as_row(other)


class Registry:
    """Every real lot in one entity, as another entity's cataloguer sees it."""

    def __init__(self, site):
        site.add_entity("real", "Real lots")
        site.add_entity("other", "Another library")
        for lot in sorted([*shared("data/unimarc").iterdir(), *shared("data/dc").iterdir()]):
            site.run("import", lot, "--entity", "real", "--link-template", LINK_TEMPLATE, status=(0, 1, 3))
        email = site.add_user("cataloguer", "other")
        self.url = site.serve()
        self.browser = Browser(site, email)
        self.browser.get(f"{self.url}/language?to=en&next=/check")
        # A check waits until the index is whole.
        self.check([{"title": "Anything"}])
        self.records, address = {}, f"{self.url}/api/v1/records?sort=oldest&per_page=100"
        while address:
            page = self.browser.get(address).json()
            self.records |= {record["number"]: record for record in page["records"]}
            address = page["next"]

    def check(self, rows):
        """For each row, the numbers of the records that "Check before you scan" is sure of."""
        return [numbers_in(row["Record"]) for row in self.answer(rows)]

    def answer(self, rows):
        sheet = io.StringIO()
        writer = csv.DictWriter(sheet, COLUMNS, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(rows)
        controls = self.browser.hidden("/check") | {"format": "csv"}
        # On a slow machine the index is not whole by the time that one check stops waiting for it.
        for _ in range(10):
            response = self.browser.post(f"{self.url}/check", controls, files={"file": sheet.getvalue()})
            if response.status_code != 503:
                break
        response.raise_for_status()
        answer = list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))
        assert len(answer) == len(rows), answer[-1]
        return answer


def numbers_in(cell):
    return {int(number) for number in re.findall(r"/records/(\d+)", cell)}


@pytest.fixture(scope="module")
def registry(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("duplicates"))
    try:
        yield Registry(site)
    finally:
        site.stop()


@pytest.mark.parametrize("numbers", ["kept", "removed"])
def test_altered_copies_are_found_and_other_works_are_not(registry, numbers, request):
    rng, records = random.Random(SEED), registry.records
    assert len(records) > 3000
    copies, others = [], []
    for number, record in records.items():
        row = as_row(record) if numbers == "kept" else without_numbers(as_row(record))
        copies += [(number, *altered_once(row, rng)), (number, all_five, all_five(row, rng))]
        others.append(altered_once(rng.choice(list(near_misses(row, rng))), rng)[1])

    found, mistakes, twins, right = defaultdict(list), [], 0, 0
    for (number, alter, row), named in zip(copies, registry.check([row for *_, row in copies]), strict=True):
        right += number in named
        for group in (alter.__name__, "serials" if row["resource_type"] == "serial" else "other types"):
            found[group].append(number in named)
        strangers = {other for other in named if not are_twins(records[number], records[other])}
        twins += len(named - strangers - {number})
        mistakes += [("false", row, other) for other in strangers]
        mistakes += [("missed", row, number)] * (number not in named)
    for row, named in zip(others, registry.check(others), strict=True):
        mistakes += [("near miss", row, other) for other in named]

    false, near = (sum(kind == wanted for kind, *_ in mistakes) for wanted in ("false", "near miss"))
    precision, recall = right / (right + false + near), right / len(copies)
    for kind, row, number in mistakes if request.config.option.verbose > 1 else []:
        print(kind, as_sent(row), as_sent(as_row(records[number])), sep="\n    ")
    print(f"\nSeed {SEED}, numbers {numbers}: {len(records)} records, {len(copies)} copies")
    print(f"  precision {precision:.4f}, recall {recall:.4f}")
    print(
        f"  {right} right, {false} of another record, {near} of {len(others)} near misses, {twins} of a twin"
    )
    print(f"  precision if twins are mistakes too: {right / (right + false + near + twins):.4f}")
    for name, outcomes in sorted(found.items()):
        print(f"  recall, {name}: {sum(outcomes) / len(outcomes):.4f} of {len(outcomes)}")
    assert precision >= 0.98
    assert recall >= 0.95


def looser_descriptions(row, rng):
    """The ways in which a list may name a registered work without being its sure match."""
    yield "a volume", row | {"title": f"{row['title']}, vol. 1"}
    yield "no year", row | {"year": ""}
    yield "title alone", {"title": row["title"]}
    yield "two typos", with_typo(with_typo(row, rng), rng)
    yield "as a book", row | {"resource_type": "", "publisher": ""}
    if row["year"].isdigit():
        yield "another year", row | {"year": f"{int(row['year']) + 7:04}"}
    if len(words := row["title"].split()) > 5:
        yield "title cut short", row | {"title": " ".join(words[:4]), "subtitle": ""}
    if ", " in row["name"]:
        yield "another forename", row | {"author": f"Amélia {row['name'].split(', ')[0]}"}


def test_a_registered_work_is_seldom_called_free_however_it_is_described(registry, request):
    rng, records = random.Random(SEED), registry.records
    serials = [number for number, record in records.items() if record["type"] == "serial"]
    chosen = sorted(records.keys() - set(serials))[::2] + rng.sample(serials, 150)
    asked = [
        (way, number, row)
        for number in chosen
        for way, row in looser_descriptions(without_numbers(as_row(records[number])), rng)
    ]
    missed, named = defaultdict(list), defaultdict(list)
    for (way, number, row), answer in zip(asked, registry.answer([row for *_, row in asked]), strict=True):
        missed[way].append(answer["Status"] in ("Free", "Not checked"))
        named[way].append(number in numbers_in(answer["Record"] + answer["Link to the possible match"]))
        if missed[way][-1] and request.config.option.verbose > 1:
            print(way, row, as_sent(as_row(records[number])), sep="\n    ")
    print(f"\nSeed {SEED}: {len(asked)} rows for {len(chosen)} records")
    for way, outcomes in missed.items():
        print(
            f"  {way}: {sum(outcomes)} of {len(outcomes)} without a match; {sum(named[way])} name the record"
        )
    assert sum(map(sum, missed.values())) <= 0.01 * len(asked)


def test_works_that_nobody_registered_are_free(registry):
    """Real books of another library: a list of possible matches that is always long would go unread."""
    lot = shared("data/further/sheets/br-casa-rui-barbosa-sophia.csv").read_text(encoding="utf-8-sig")
    books = [book for book in csv.DictReader(io.StringIO(lot)) if book["Título"]]
    rows = [
        {"title": it["Título"].split(" / ")[0], "author": it["Ent. princ."], "year": "1900"} for it in books
    ]
    free = sum(answer["Status"] == "Free" for answer in registry.answer(rows))
    print(f"\n{free} of {len(rows)} are free")
    assert free >= 0.95 * len(rows)
