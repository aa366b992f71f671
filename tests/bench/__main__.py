"""The benchmarks. They need RNOD_BINARY, yaz-marcdump, GNU time and wrk; docs/performance.md has the method."""

import argparse
import tempfile
from pathlib import Path

from bench import serials
from bench.registry import Benchmark

parser = argparse.ArgumentParser(prog="python -m bench", description=__doc__)
parser.add_argument(
    "part",
    choices=["serials", "registry", "load"],
    help="the commands beside yaz; a generated registry's commands and pages; only its 50 clients",
)
parser.add_argument("--records", type=int, default=170_000)
parser.add_argument("--seed", type=int, default=1)
parser.add_argument("--runs", type=int, default=3, help="of yaz, convert and export; the median is shown")
parser.add_argument("--postgres", metavar="URL", help="an empty database, for the registry's commands")
parser.add_argument("--beside", metavar="BINARY", help="another build, for the 50 clients")
parser.add_argument(
    "--keep", type=Path, metavar="FOLDER", help="keep the lots and registries, for `load` to use"
)
arguments = parser.parse_args()

with tempfile.TemporaryDirectory() as scratch:
    folder = (arguments.keep or Path(scratch)).resolve()
    if arguments.part == "serials":
        serials.report(Path(scratch), arguments.records, arguments.runs)
        raise SystemExit
    benchmark = Benchmark(folder, arguments.records, arguments.seed, arguments.runs)
    site = benchmark.site("sqlite")
    if arguments.part == "registry":
        postgres = (
            {"PostgreSQL": benchmark.site("postgres", database=arguments.postgres)}
            if arguments.postgres
            else {}
        )
        benchmark.commands({"SQLite": site} | postgres)
    benchmark.many_clients(site)
    if arguments.beside:
        benchmark.many_clients(benchmark.site("beside", binary=arguments.beside))
    if arguments.part == "registry":
        benchmark.pages(site)
        benchmark.previews_when_empty(benchmark.site("empty"))
