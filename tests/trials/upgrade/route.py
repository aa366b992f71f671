"""What people do after an upgrade, each step followed by its checks."""

import json
from collections import Counter
from dataclasses import dataclass

from scripted import Browser
from trials.registry import Registry
from trials.upgrade import checks
from trials.upgrade.checks import Faults
from trials.upgrade.fill import Filled
from trials.upgrade.holdings import Document, Holdings, found_by_search, given_to_harvesters
from trials.upgrade.values import account_for_values


@dataclass(frozen=True)
class Earlier:
    """The registry as the earlier release left it."""

    filled: Filled
    holdings: Holdings
    shown: dict[int, Document]
    harvestable: set[str]


class Route:
    def __init__(self, registry: Registry, earlier: Earlier, fresh: Holdings) -> None:
        self.registry, self.earlier, self.fresh = registry, earlier, fresh
        self.before = earlier.holdings
        """What must not be lost: in time, also what the waiting lots brought."""

    def start(self) -> Faults:
        registry, earlier = self.registry, self.earlier
        registry.serve()
        yield from checks.shows_the_same(earlier.shown, found_by_search(registry))
        yield from checks.no_row_has_changed(earlier.holdings, Holdings.of(registry))
        yield from (
            f"{changed} at OAI-PMH" for changed in given_to_harvesters(registry) ^ earlier.harvestable
        )
        for email in earlier.filled.emails:
            browser = Browser(registry, email)
            browser.read("/lots")
        browser.get(f"{browser.base}/api/v1/lots", headers=earlier.filled.api_token).raise_for_status()

    def apply_waiting_lots(self) -> Faults:
        admin = Browser(self.registry, self.earlier.filled.emails[0])
        for lot, sending in self.earlier.filled.waiting.items():
            previewed = self.outcomes(lot)
            admin.press(f"/admin/entities/{sending.entity}/act")
            admin.submit(f"/lots/{lot}/apply", admin.filled(f"/lots/{lot}/apply", page=f"/lots/{lot}"))
            self.registry.finish_work()
            written = self.registry.value(f"SELECT COUNT(*) FROM record WHERE changed_in = {lot}")
            promised = previewed.get("new", 0) + previewed.get("updated", 0)
            if self.outcomes(lot) != previewed or written != promised or not written:
                yield f"lot {lot} showed {previewed}, says {self.outcomes(lot)}, and wrote {written}"
        now = Holdings.of(self.registry)
        yield from self.keeps_everything(now)
        self.before = now

    def outcomes(self, lot: int) -> dict[str, int]:
        return json.loads(self.registry.value(f"SELECT summary FROM lot WHERE id = {lot}"))["tally"][
            "outcomes"
        ]

    def reread(self) -> Faults:
        live = "SELECT COUNT(*) FROM record WHERE withdrawn IS NULL AND source_lot IS NOT NULL"
        with_sources = self.registry.value(live)
        first, second = self.registry.report("reread"), self.registry.report("reread")
        print(f"    {first['updated']} of {first['read']} updated")
        if first["read"] != with_sources or first["read"] != first["updated"] + first["unchanged"]:
            errors = [finding for finding in first["findings"] if finding["severity"] == "error"]
            yield f"{first['read']} of {with_sources} sources were read, with these errors: {errors}"
        if second["updated"]:
            yield f"a second rereading updated {second['updated']} records"
        yield from self.loses_nothing()

    def send_everything_again(self) -> Faults:
        sendings = self.earlier.filled.sendings
        reports = [report for sending in sendings if (report := sending.send(self.registry))]
        counts = (
            f"{sum(report[name] for report in reports)} {name}"
            for name in ("created", "updated", "unchanged")
        )
        print(f"    {', '.join(counts)}")
        yield from self.loses_nothing()
        now = Holdings.of(self.registry)
        yield from checks.has_the_records_of(self.fresh, now)
        yield from checks.describes_them_as(self.fresh, now)

    def keeps_everything(self, now: Holdings) -> Faults:
        yield from checks.users_sources_and_lots_stay(self.earlier.holdings, now)
        yield from checks.records_and_histories_stay(self.before, now)
        yield from checks.hand_edits_stay(self.before, now)
        yield from self.registry.logged_errors()

    def loses_nothing(self) -> Faults:
        now, reasons = Holdings.of(self.registry), Counter[str]()
        yield from self.keeps_everything(now)
        yield from account_for_values(self.before, now, self.fresh, self.earlier.filled.sendings, reasons)
        for reason, count in reasons.most_common():
            print(f"    {count:6} changed: {reason}")
        live = {number for number, row in now.records.items() if not row["withdrawn"]}
        yield from (
            f"search is wrong about record {number}"
            for number in live ^ found_by_search(self.registry).keys()
        )
        yield from (
            f"{gone} left OAI-PMH" for gone in self.earlier.harvestable - given_to_harvesters(self.registry)
        )
