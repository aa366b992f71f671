"""Times commands and requests, and prints the figures as rows of a table."""

import subprocess
import time
from collections.abc import Callable, Iterable
from typing import NamedTuple

from harness import Site

COMMANDS = "\n| command | seconds | times yaz's speed | peak MB |\n|---|--:|--:|--:|"
REQUESTS = "\n| page | requests | median ms | 95% | 99% | slowest |\n|---|--:|--:|--:|--:|--:|"


class Run(NamedTuple):
    seconds: float
    megabytes: float

    def show(self, name: str, yaz: "Run") -> None:
        print(
            f"| {name} | {self.seconds:.2f} | {yaz.seconds / self.seconds:.2f} | {self.megabytes:.0f} |",
            flush=True,
        )


def start(site: Site, *command: object) -> subprocess.Popen[bytes]:
    quiet = subprocess.DEVNULL
    return subprocess.Popen(
        list(map(str, command)), cwd=site.folder, env=site.environment(), stdout=quiet, stderr=quiet
    )


def measure(site: Site, *command: object) -> Run:
    """Wall time and peak resident memory. GNU time reports the latter free of this process's own."""
    started = time.monotonic()
    assert start(site, "time", "-f", "%M", "-o", "peak", *command).wait() in (0, 3), command
    return Run(time.monotonic() - started, int((site.folder / "peak").read_text().split()[-1]) / 1000)


def median(site: Site, runs: int, *command: object) -> Run:
    return sorted(measure(site, *command) for _ in range(runs))[runs // 2]


def total(runs: Iterable[Run]) -> Run:
    seconds, megabytes = zip(*runs, strict=True)
    return Run(sum(seconds), max(megabytes))


def milliseconds(action: Callable[..., object], *arguments: object) -> float:
    started = time.perf_counter()
    action(*arguments)
    return (time.perf_counter() - started) * 1000


def wait_until(condition: Callable[[], bool], pause: float) -> None:
    while not condition():
        time.sleep(pause)


def show_spread(name: str, samples: Iterable[float]) -> None:
    times = sorted(samples)
    figures = (times[min(len(times) - 1, int(len(times) * share))] for share in (0.5, 0.95, 0.99, 1))
    print(f"| {name} | {len(times)} | {' | '.join(f'{figure:.1f}' for figure in figures)} |", flush=True)
