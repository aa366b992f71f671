"""A registry that resembles the real one, as UNIMARC lots, from a seed."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from bench.catalogue import iso2709
from bench.words import Vocabulary

ENTITIES = 60
# Of the records outside the largest entity, which makes 3% of all.
DUPLICATES = 0.047
SAME_TITLE = 10_000
# The leader's type and level, with their shares: pictures, objects, books, maps, serials, scores and sound.
TYPES = {"km": 31, "rm": 30, "am": 18, "em": 13, "as": 4, "cm": 3, "jm": 1}
LANGUAGES = {"por": 80, "fre": 6, "lat": 5, "spa": 4, "eng": 3, "ita": 1, "ger": 1}
PLACES = ["Lisboa", "Lisboa", "Porto", "Coimbra", "Évora", "Braga", "Paris", "Madrid", "Rio de Janeiro"]
# Other entities' duplicates are drawn from so many earlier works.
REMEMBERED = 50_000

Fields = list[tuple[str, str]]


@dataclass(frozen=True)
class Work:
    kind: str
    fields: Fields


def entity_sizes(records: int) -> list[int]:
    """The largest has over a third, and the smallest a few hundred of 170,000."""
    shares = [1 / rank**1.35 for rank in range(1, ENTITIES + 1)]
    sizes = [max(1, int(records * share / sum(shares))) for share in shares]
    return [records - sum(sizes[1:]), *sizes[1:]]


class Generator:
    def __init__(self, vocabulary: Vocabulary, rng: random.Random) -> None:
        self.vocabulary, self.rng = vocabulary, rng
        self.titles: set[int] = set()
        self.others_works: list[Work] = []
        self.kinds = [kind for kind, share in TYPES.items() for _ in range(share)]
        self.languages = [language for language, share in LANGUAGES.items() for _ in range(share)]

    def new_title(self) -> str:
        while True:
            title = " ".join(self.vocabulary.words.draw(self.rng, self.rng.randint(3, 9))).capitalize()
            if hash(title) not in self.titles:
                self.titles.add(hash(title))
                return title

    def work(self, title: str, kind: str, year: int) -> Work:
        rng, words = self.rng, self.vocabulary
        names = words.names.draw(rng, rng.choice((0, 1, 1, 1, 2)))
        fields = [
            ("100", f"  $a20200101d{year}    k  y0pory50      ba"),
            ("101", f"0 $a{rng.choice(self.languages)}"),
            ("102", "  $aPT"),
            ("200", f"1 $a{title}" + "".join(f"$f{name}" for name in names[:1])),
            ("210", f"  $a{rng.choice(PLACES)}$c{words.publishers.draw(rng, 1)[0]}$d{year}"),
            ("215", f"  $a{rng.randint(1, 600)} p.$d{rng.randint(10, 60)} cm"),
            *(("300", f"  $a{note}") for note in words.notes.draw(rng, rng.randint(0, 2))),
            *(
                ("606", "  $a" + subject.replace(" -- ", "$x"))
                for subject in words.subjects.draw(rng, rng.randint(1, 3))
            ),
            *(
                (tag, " 1$a" + name.replace(", ", "$b", 1))
                for tag, name in zip(("700", "701"), names, strict=False)
            ),
        ]
        return Work(kind, fields)

    def works(self, count: int) -> Iterator[Work]:
        for _ in range(count):
            if self.others_works and self.rng.random() < DUPLICATES:
                yield self.rng.choice(self.others_works)
            else:
                year = int(self.rng.triangular(1480, 2020, 1910))
                yield self.work(self.new_title(), self.rng.choice(self.kinds), year)

    def namesakes(self, count: int) -> Iterator[Work]:
        """A photographer's estate, catalogued under one title."""
        return (self.work("Retrato", "km", self.rng.randint(1900, 1930)) for _ in range(count))

    def write(self, path: Path, works: Iterator[Work]) -> None:
        """One entity's lot, whose works later lots may repeat."""
        own: list[Work] = []
        with path.open("wb") as out:
            for number, work in enumerate(works, 1):
                address = f"https://{path.stem}.example.org/{number}"
                links = [
                    ("856", f"40$u{address}"),
                    ("856", f"40$u{address}.jpg"),
                    ("856", f"41$u{address}_t.jpg"),
                ]
                out.write(iso2709(work.kind, [("001", str(number)), *work.fields, *links]))
                own.extend([work] * (number <= REMEMBERED))
        self.others_works = (self.others_works + own)[-REMEMBERED:]

    def registry(self, folder: Path, records: int) -> None:
        """The largest entity comes first, and so repeats nobody. It also has the run of one title."""
        for rank, size in enumerate(entity_sizes(records), 1):
            namesakes = min(SAME_TITLE, size // 2) if rank == 1 else 0
            self.write(
                folder / f"e{rank:02}.mrc", chain(self.works(size - namesakes), self.namesakes(namesakes))
            )
