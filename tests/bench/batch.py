"""Times the commands, each beside yaz-marcdump on the same file."""

import os
import sqlite3
import subprocess
import time
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from harness import LINK_TEMPLATE, Site

OPTIONS = ["--link-template", LINK_TEMPLATE, "--europeana", "--language", "fre"]


class Run(NamedTuple):
    seconds: float
    megabytes: float


def start(site: Site, *command: object) -> tuple[subprocess.Popen[bytes], float]:
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    return subprocess.Popen(
        list(map(str, command)), cwd=site.folder, env=site.environment(), **quiet
    ), time.monotonic()


def measure(site: Site, *command: object) -> Run:
    """Wall time and peak resident memory. GNU time reports the latter free of this process's own."""
    process, started = start(site, "time", "-f", "%M", "-o", "peak", *command)
    assert process.wait() in (0, 3), command
    return Run(time.monotonic() - started, int((site.folder / "peak").read_text().split()[-1]) / 1000)


def median(site: Site, runs: int, *command: object) -> Run:
    return sorted(measure(site, *command) for _ in range(runs))[runs // 2]


def reread_all(site: Site) -> Run:
    """Each stored record first gets a note that its source lacks, as if other rules had read it."""
    with closing(sqlite3.connect(site.folder / "rnod-data/rnod.sqlite")) as database, database:
        database.execute("""UPDATE record SET document = json_set(document, '$.notes', json('["older"]'))""")
    return measure(site, site.binary, "reread")


def report(site: Site, lot: Path, records: int, runs: int) -> None:
    os.sync()
    yaz = median(site, runs, "yaz-marcdump", "-o", "marcxchange", lot)
    importing = [site.binary, "import", lot, "--entity", "bex", *OPTIONS]
    print("\n| command | seconds | records/s | times yaz's speed | peak MB |\n|---|--:|--:|--:|--:|")
    for name, run in [
        ("yaz-marcdump", lambda: yaz),
        (
            "convert to ESE",
            lambda: median(site, runs, site.binary, "convert", lot, "--entity", "B", *OPTIONS),
        ),
        ("import", lambda: measure(site, *importing)),
        ("the same lot again", lambda: measure(site, *importing)),
        ("reread, changing nothing", lambda: measure(site, site.binary, "reread")),
        ("reread, changing every record", lambda: reread_all(site)),
        ("export to ESE", lambda: median(site, runs, site.binary, "export")),
    ]:
        seconds, megabytes = run()
        print(
            f"| {name} | {seconds:.2f} | {records / seconds:,.0f} | {yaz.seconds / seconds:.2f} | {megabytes:.0f} |",
            flush=True,
        )
