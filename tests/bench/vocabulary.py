"""Times what depends on the words: search over a large vocabulary, and lots whose records share a title.

python -m bench.vocabulary [RECORDS]; docs/performance.md has the method.
"""

import csv
import io
import random
import sys
import tempfile
from itertools import accumulate
from urllib.parse import quote

from bench.pages import HEADING, milliseconds, row, wait_for_index, wait_until
from harness import Site
from scripted import Browser

SYLLABLES = [consonant + vowel for consonant in "bcdfglmnprstv" for vowel in "aeiou"]
COLUMNS = ["origin_id", "title", "year", "origin_url", "autor", "subject"]
rng = random.Random(1)


class Vocabulary:
    """Texts of invented words, the nth of which is drawn about 1/n as often as the first."""

    def __init__(self, size: int, words: int):
        self.texts = [" ".join(self.word() for _ in range(words)) for _ in range(size)]
        self.weights = list(accumulate(1 / (rank + 10) for rank in range(size)))

    @staticmethod
    def word() -> str:
        return "".join(rng.choices(SYLLABLES, k=rng.randint(2, 4)))

    def draw(self, count: int, separator: str = " ") -> str:
        return separator.join(rng.choices(self.texts, cum_weights=self.weights, k=count))


def sheet(rows: list[list[object]]) -> bytes:
    text = io.StringIO()
    numbered = (
        [number, title, year, "https://example.org/", *rest]
        for number, (title, year, *rest) in enumerate(rows)
    )
    csv.writer(text).writerows([COLUMNS, *numbered])
    return text.getvalue().encode()


def stock(site: Site, code: str, lot: bytes) -> None:
    site.add_entity(code, code)
    (site.folder / "lot.csv").write_bytes(lot)
    site.run("import", "lot.csv", "--entity", code)


def searches(site: Site, records: int) -> None:
    words, names, subjects = Vocabulary(records, 1), Vocabulary(4 * records, 2), Vocabulary(4 * records, 2)
    rows = [
        [words.draw(5), rng.randint(1500, 2020), names.draw(1), subjects.draw(3, " | ")]
        for _ in range(records)
    ]
    stock(site, "bex", sheet(rows))
    site.serve()
    wait_for_index(site, records)
    browser = Browser(site, site.add_user("cataloguer", "bex"))
    print(f"{len({name for _, _, name, _ in rows})} different names in {records} records", HEADING)
    for name, path in [
        ("search without words", lambda: "/search"),
        ("search for one word", lambda: f"/search?q={words.draw(1)}"),
        ("search for two words", lambda: f"/search?q={quote(words.draw(2))}"),
        ("a subject chosen", lambda: f"/search?subject_heading={quote(subjects.draw(1))}"),
        ("suggestions for three letters", lambda: f"/suggestions?of=name&q={names.draw(1)[:3]}"),
    ]:
        row(name, (milliseconds(browser.read, path()) for _ in range(100)))


def previews(site: Site, records: int) -> None:
    issues = sheet([["O Vale", 1901, "", ""]] * records)
    distinct = sheet([[f"{Vocabulary.word()} {Vocabulary.word()}", 1901, "", ""] for _ in range(records)])
    stock(site, "bex", issues)
    site.add_entity("other", "other")
    site.serve()
    wait_for_index(site, records)
    own, other = (Browser(site, site.add_user("cataloguer", code)) for code in ("bex", "other"))

    def preview(browser: Browser, lot: bytes) -> None:
        address = browser.submit("/lots/new", browser.hidden("/lots/new"), files={"file": lot})
        wait_until(lambda: '"previewed"' in browser.read(f"{address}/progress"), 0.1)

    for name, browser, lot in [
        ("distinct titles", other, distinct),
        ("one title, which another entity has as often", other, issues),
        ("one title, which the same entity has as often", own, issues.replace(b",O Vale", b"b,O Vale")),
    ]:
        print(
            f"Preview of {records} records, {name}: {milliseconds(preview, browser, lot):.0f} ms", flush=True
        )


if __name__ == "__main__":
    size = int(sys.argv[1]) if len(sys.argv) > 1 else 170_000
    for measure, count in [(searches, size), (previews, min(size, 10_000))]:
        with tempfile.TemporaryDirectory() as folder:
            registry = Site(folder)
            try:
                measure(registry, count)
            finally:
                registry.stop()
