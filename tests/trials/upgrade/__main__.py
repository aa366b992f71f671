"""Fills a registry with an earlier release, upgrades it to the binary that RNOD_BINARY names, and checks that
nothing is lost or doubled, then or when its records are read and sent again."""

import argparse
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from oai_source import OaiSource, oai_source
from trials.registry import Registry, add_database_option, new_registry
from trials.upgrade.fill import fill
from trials.upgrade.holdings import Holdings, found_by_search, given_to_harvesters
from trials.upgrade.route import Earlier, Route
from trials.upgrade.sendings import Sending

AS_ADVISED = [Route.start, Route.apply_waiting_lots, Route.reread, Route.send_everything_again]
WITHOUT_REREADING_FIRST = [Route.start, Route.apply_waiting_lots, Route.send_everything_again, Route.reread]
IN_PLACE = "in-place"
ROUTES = {IN_PLACE: AS_ADVISED, "restored": AS_ADVISED, "restored-sending-first": WITHOUT_REREADING_FIRST}
FAULTS_SHOWN = 40


@contextmanager
def public_registry(postgres: str | None, source: OaiSource) -> Iterator[Registry]:
    with new_registry(postgres, source) as registry:
        # OAI identifiers follow the address, and ports change.
        registry.settings["RNOD_BASE_URL"] = "http://rnod.example.org"
        yield registry


def afresh(registry: Registry, sendings: list[Sending]) -> Holdings:
    for sending in {sending.entity: sending for sending in sendings}.values():
        sending.add_entity(registry)
    for sending in sendings:
        sending.send(registry)
    return Holdings.of(registry)


def follow(name: str, route: Route) -> int:
    """Returns how many faults it found."""
    print(name)
    count = 0
    for step in ROUTES[name]:
        print(f"  {step.__name__.replace('_', ' ')}", flush=True)
        faults = list(step(route))
        count += len(faults)
        for fault in faults[:FAULTS_SHOWN]:
            print(f"    FAULT: {fault[:500]}")
    route.registry.stop()
    return count


def trial(old: Path, routes: list[str], postgres: str | None) -> int:
    with oai_source() as source, public_registry(postgres, source) as registry:
        new, registry.binary = registry.binary, str(old.resolve())
        filled = fill(registry, source)
        shown, harvestable = found_by_search(registry), given_to_harvesters(registry)
        earlier = Earlier(filled, Holdings.of(registry), shown, harvestable)
        registry.stop()
        registry.run("backup", "rnod.backup")
        records = earlier.holdings.records.values()
        print(
            f"The earlier release stored {len(records)} records of {len({row['entity_id'] for row in records})} "
            f"entities; {len(harvestable)} go to Europeana, and {len(earlier.holdings.tables['record_version'])} "
            "earlier versions are kept."
        )

        with public_registry(postgres, source) as other:
            fresh = afresh(other, filled.sendings)
        registry.binary, faults = new, 0
        for name in routes:
            with ExitStack() as stack:
                upgraded = registry
                if name != IN_PLACE:
                    upgraded = stack.enter_context(public_registry(postgres, source))
                    upgraded.run("restore", registry.folder / "rnod.backup")
                faults += follow(name, Route(upgraded, earlier, fresh))
    print(f"{faults} faults" if faults else "Nothing was lost or doubled.")
    return 1 if faults else 0


parser = argparse.ArgumentParser(prog="python -m trials.upgrade", description=__doc__)
parser.add_argument("--old", type=Path, required=True, metavar="BINARY", help="the earlier release")
parser.add_argument("--route", choices=ROUTES, help="only this one [default: each]")
add_database_option(parser)
arguments = parser.parse_args()
sys.exit(trial(arguments.old, [arguments.route] if arguments.route else list(ROUTES), arguments.postgres))
