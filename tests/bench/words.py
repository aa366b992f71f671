"""The real files' words, names and headings, and more of the same, drawn as unevenly as a catalogue uses them."""

import random
import re
from collections import Counter
from collections.abc import Callable, Iterable
from itertools import accumulate
from pathlib import Path

from lxml import etree

from harness import Site, shared

FOLDERS = ["unimarc", "further/unimarc", "further/marc21", "further/dc", "further/sheets"]
WORD = re.compile(r"[^\W\d_]+")


class Stock:
    """Texts of which the nth is drawn about 1/n as often as the first."""

    def __init__(self, texts: list[str], evenness: int) -> None:
        self.texts = texts
        self.weights = list(accumulate(1 / (rank + evenness) for rank in range(len(texts))))

    def draw(self, rng: random.Random, count: int) -> list[str]:
        return rng.choices(self.texts, cum_weights=self.weights, k=count)


def real_values(site: Site) -> dict[str, list[str]]:
    """By Dublin Core element. `convert` reads the files, since they come in a dozen encodings."""
    values: dict[str, list[str]] = {}
    files: list[Path] = sorted(file for folder in FOLDERS for file in shared(f"data/{folder}").iterdir())
    for file in files:
        options = ["--entity", "B", "--link-template", "https://example.org/{001}", "--language", "por"]
        ese = site.run("convert", file, *options, status=(0, 1, 3)).stdout
        for element in etree.fromstring(ese, etree.XMLParser(recover=True)).iterfind("*/*") if ese else []:
            values.setdefault(etree.QName(element).localname, []).append(
                " ".join((element.text or "").split())
            )
    return values


def commonest(texts: Iterable[str]) -> list[str]:
    return [
        text
        for text, _ in Counter(texts).most_common()
        if 0 < len(text) < 200 and not re.search(r"://|\$", text)
    ]


def grown(real: list[str], size: int, invent: Callable[[], str]) -> list[str]:
    texts = dict.fromkeys(real)
    while len(texts) < size:
        texts[invent()] = None
    return list(texts)


class Vocabulary:
    """The more records, the more different words and headings, as in a real registry."""

    def __init__(self, values: dict[str, list[str]], records: int, rng: random.Random) -> None:
        prose = values["title"] + values["description"] + values["subject"]
        words = commonest(word for text in prose for word in WORD.findall(text.lower()))
        long = [word for word in words if len(word) > 5]
        names = commonest(values["creator"] + values["contributor"])
        name_words = commonest(word for name in names for word in WORD.findall(name) if word.istitle())
        subjects = commonest(values["subject"])
        terms = commonest(term for subject in subjects for term in subject.split(" -- "))
        publishers = commonest(values["publisher"])

        def blend() -> str:
            return rng.choice(long)[: rng.randint(3, 5)] + rng.choice(long)[-rng.randint(3, 5) :]

        def person() -> str:
            return "{}, {} {}".format(*rng.choices(name_words, k=3))

        self.words = Stock(grown(words, records // 2, blend), 3)
        self.names = Stock(grown(names, records, person), 50)
        self.subjects = Stock(grown(subjects, records // 2, lambda: " -- ".join(rng.choices(terms, k=2))), 20)
        self.publishers = Stock(grown(publishers, records // 20, lambda: f"Tip. {person()}"), 10)
        self.notes = Stock(commonest(values["description"]), 100)
