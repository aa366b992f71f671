"""Kills the binary that RNOD_BINARY names in the middle of its work, and compares what it ends with
against an uninterrupted run. Only kills that leave work unfinished count."""

import argparse
import math
import os
import sys
from random import Random

from oai_source import oai_source
from trials.kills.rounds import Killer, Round
from trials.kills.script import script
from trials.kills.work import STAGES, Kill
from trials.registry import add_database_option, new_registry

MOST_KILLS_A_STEP = 8
FAULTS_SHOWN = 20


def print_kills(killer: Killer) -> None:
    print(f"\n{'':16}" + "".join(f"{stage:>11}" for stage in [*STAGES, "too late"]))
    for kind in dict.fromkeys(kind for kind, _ in killer.kills):
        for process in ("server", "command"):
            counts = [killer.kills[kind, Kill(process, stage)] for stage in [*STAGES, None]]
            if any(counts):
                print(f"{kind:8}{process:8}" + "".join(f"{count or '':>11}" for count in counts))


def trial(kills: int, seed: int, postgres: str | None) -> int:
    with oai_source() as source:
        steps = script(source)
        with new_registry(postgres, source) as registry:
            peaceful = Round(registry)
            controls = [peaceful.in_peace(step) for step in steps]
            peaceful.prove_that_damage_shows(controls[-1])

        killer = Killer(Random(seed), kills, min(MOST_KILLS_A_STEP, math.ceil(kills / len(steps))))
        rounds = failed_rounds = 0
        while killer.hits < kills:
            rounds += 1
            with new_registry(postgres, source) as registry:
                harried = Round(registry)
                for control in controls:
                    if faults := harried.under_kills(control, killer):
                        print(f"Round {rounds}, '{control.step.name}': {len(faults)} differences")
                        print(*(fault[:500] for fault in faults[:FAULTS_SHOWN]), sep="\n")
                        failed_rounds += 1
                    # Later steps would only repeat a difference.
                    if faults or killer.hits == kills:
                        break
            print(f"Round {rounds}: {killer.hits} kills so far", flush=True)

    print_kills(killer)
    verdict = f"{failed_rounds} rounds ended otherwise" if failed_rounds else "nothing was lost or doubled"
    print(f"\n{kills} kills in {rounds} rounds, in {sum(os.times()[:4]):.0f} s of CPU: {verdict}")
    return 1 if failed_rounds else 0


parser = argparse.ArgumentParser(prog="python -m trials.kills", description=__doc__)
parser.add_argument("--kills", type=int, default=1000)
parser.add_argument("--seed", type=int, default=1, help="of the pauses before the kills")
add_database_option(parser)
arguments = parser.parse_args()
sys.exit(trial(arguments.kills, arguments.seed, arguments.postgres))
