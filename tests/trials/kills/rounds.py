"""Runs the script on a new registry: once in peace, and then under kills."""

import time
from collections import Counter
from dataclasses import dataclass, field
from random import Random

from trials.kills.facts import Facts, differences, facts, search_faults
from trials.kills.script import Partner, Step
from trials.kills.work import Kill, Work
from trials.registry import Registry


@dataclass(frozen=True)
class Control:
    """A step as it went uninterrupted."""

    step: Step
    seconds: float
    facts: Facts


@dataclass
class Killer:
    random: Random
    wanted: int
    most_a_step: int
    kills: Counter[tuple[str, Kill]] = field(default_factory=Counter)
    """By the kind of work."""

    @property
    def hits(self) -> int:
        return sum(count for (_, kill), count in self.kills.items() if kill.stage)

    def harry(self, work: Work, seconds: float) -> None:
        enough = min(self.wanted, self.hits + self.most_a_step)
        while self.hits < enough and work.await_exposure():
            # Squared, since a step's first stage is its shortest.
            time.sleep(self.random.random() ** 2 * seconds * 0.7)
            kill = work.kill()
            self.kills[work.step.kind, kill] += 1
            work.go_on(kill, prefers_command=self.random.random() < 0.7)


class Round:
    def __init__(self, registry: Registry) -> None:
        self.registry, self.partner = registry, Partner(registry)
        self.made_by: dict[int, Step] = {}

    def begin(self, step: Step) -> Work:
        step.prepare(self.partner)
        work = Work(step, self.partner)
        work.ask()
        return work

    def outcome(self, step: Step) -> Facts:
        for lot in self.registry.rows("SELECT id FROM lot ORDER BY id"):
            self.made_by.setdefault(lot["id"], step)
            self.partner.lot = lot["id"]
        return facts(self.registry, self.made_by)

    def faults(self) -> list[str]:
        return search_faults(self.registry, self.partner.browser) + self.registry.logged_errors()

    def in_peace(self, step: Step) -> Control:
        work = self.begin(step)
        work.await_exposure()
        started = time.monotonic()
        work.finish()
        control = Control(step, time.monotonic() - started, self.outcome(step))
        assert not (faults := self.faults()), faults
        return control

    def under_kills(self, control: Control, killer: Killer) -> list[str]:
        """Returns what went wrong."""
        work = self.begin(control.step)
        killer.harry(work, control.seconds)
        work.finish()
        return differences(control.facts, self.outcome(control.step)) + self.faults()

    def prove_that_damage_shows(self, control: Control) -> None:
        """Loses one row and doubles another, which ruins the registry."""
        execute = self.registry.database.execute
        execute(
            "DELETE FROM record_version WHERE number = (SELECT MIN(number) FROM record_version) AND version = 1"
        )
        columns = ", ".join(self.registry.rows("SELECT * FROM record LIMIT 1")[0].keys() - {"number"})
        execute(
            f"INSERT INTO record (number, {columns}) SELECT 999999, {columns} FROM record WHERE number = 2"
        )
        seen = differences(control.facts, self.outcome(control.step))
        assert [line.split()[0] for line in seen] == ["lost", "extra"], seen
