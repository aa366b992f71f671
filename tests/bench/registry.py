"""Fills a registry with generated lots, and times it at work."""

import random
from pathlib import Path

from bench import pages
from bench.generator import SAME_TITLE, Generator
from bench.serials import yaz
from bench.timing import COMMANDS, Run, measure, median, total
from bench.words import Vocabulary, real_values
from harness import Site


class Benchmark:
    """Whatever the folder already holds from a run with the same size and seed is used again."""

    def __init__(self, folder: Path, records: int, seed: int, runs: int) -> None:
        self.folder, self.records, self.runs = folder / f"{records}-{seed}", records, runs
        rng = random.Random(seed)
        self.vocabulary = Vocabulary(real_values(Site(self.folder)), records, rng)
        self.newcomers = {
            "10,000 records": self.folder / "distinct.mrc",
            "10,000 of one title": self.folder / "namesakes.mrc",
        }
        if not all(lot.exists() for lot in self.newcomers.values()):
            generator = Generator(self.vocabulary, rng)
            generator.registry(self.folder, records)
            for lot, works in zip(
                self.newcomers.values(), (generator.works, generator.namesakes), strict=True
            ):
                generator.write(lot, works(SAME_TITLE))
        self.lots = sorted(self.folder.glob("e??.mrc"))

    def site(self, name: str, binary: str | None = None, database: str | None = None) -> Site:
        site = Site(self.folder / name)
        site.binary = binary or site.binary
        site.settings |= {"RNOD_DATABASE_URL": database} if database else {}
        return site

    def fill(self, site: Site) -> Run:
        for lot in self.lots:
            site.add_entity(lot.stem, f"Biblioteca {lot.stem}")
        return total(
            measure(site, site.binary, "import", lot, "--entity", lot.stem, "--europeana")
            for lot in self.lots
        )

    def commands(self, sites: dict[str, Site]) -> None:
        peer = yaz(Site(self.folder), self.runs, *self.lots)
        print(COMMANDS)
        peer.show("yaz-marcdump", peer)
        for name, site in sites.items():
            self.fill(site).show(f"import, {name}", peer)
            for kind in ("ese", "edm"):
                median(site, self.runs, site.binary, "export", "--to", kind).show(
                    f"export to {kind.upper()}, {name}", peer
                )

    def serve(self, site: Site) -> pages.Visits:
        site.serve()
        pages.wait_for_index(site, self.records)
        return pages.Visits(site, self.vocabulary, self.records)

    def many_clients(self, site: Site) -> None:
        try:
            if not (site.folder / "rnod-data").exists():
                print(f"\nImported in {self.fill(site).seconds:.0f} s", flush=True)
            pages.many_clients(site, self.serve(site))
        finally:
            site.stop()

    def pages(self, site: Site) -> None:
        try:
            pages.single_pages(site, self.serve(site), self.lots[0].stem)
            pages.previews(site, self.newcomers, f"at {self.records:,}")
            pages.saves_during_import(site, self.lots[0])
        finally:
            site.stop()

    def previews_when_empty(self, site: Site) -> None:
        try:
            site.serve()
            pages.previews(site, self.newcomers, "in an empty registry")
        finally:
            site.stop()
