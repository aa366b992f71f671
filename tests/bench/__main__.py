"""The benchmark. Needs RNOD_BINARY, yaz-marcdump, GNU time and wrk; docs/performance.md has the method."""

import argparse
import tempfile
from pathlib import Path

from bench import batch, catalogue, pages
from harness import Site

parser = argparse.ArgumentParser(prog="python -m bench", description=__doc__)
parser.add_argument("file", type=Path, help="UNIMARC in ISO 2709, whose records are renumbered")
parser.add_argument("--records", type=int, default=170_000)
parser.add_argument("--runs", type=int, default=3, help="of yaz, convert and export; the median is shown")
parser.add_argument("--commands-only", action="store_true")
arguments = parser.parse_args()

with tempfile.TemporaryDirectory() as folder:
    lot = Path(folder, "lot.mrc")
    catalogue.renumber(arguments.file, lot, arguments.records)
    small, site = Site(Path(folder, "small")), Site(Path(folder, "large"))
    try:
        site.add_entity()
        batch.report(site, lot, arguments.records, arguments.runs)
        if not arguments.commands_only:
            small.add_entity()
            small.serve()
            pages.small_lot(small, arguments.file)
            small.stop()

            site.serve()
            pages.wait_for_index(site, arguments.records)
            paths = pages.single_pages(site, arguments.records)
            pages.many_clients(site, paths)
            pages.saves_during_import(site, lot)
    finally:
        small.stop()
        site.stop()
