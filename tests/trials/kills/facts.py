"""What a registry holds, told so that two runs of one script can be compared."""

import json
from collections import Counter
from hashlib import sha256

from scripted import Browser
from trials.kills.records import COLOURS
from trials.kills.script import Step
from trials.registry import Registry, Row, wait_until

Facts = Counter[tuple[object, ...]]

TABLES = [
    "record",
    "record_version",
    "counter",
    "oai_list_size",
    "answer",
    "lot",
    "lot_part",
    "lot_chunk",
    "lot_source",
    "harvest_source",
    "harvest_run",
    "harvest_page",
    "harvest_list",
    "harvest_lot",
    "harvest_listing",
]
TIMES = {"created_at", "changed_at", "datestamp", "started_at"}
LOT_NUMBERS = {"changed_in", "source_lot", "lot_id", "noted_in"}
WRITES = ["new", "updated", "withdrawn"]


def facts(registry: Registry, made_by: dict[int, Step]) -> Facts:
    """Every row, but for its times. Kills use up lot numbers, so a lot is named by the step that made it."""
    found: Facts = Counter()
    lots = {lot["id"]: lot for lot in registry.rows("SELECT * FROM lot")}
    for table in TABLES:
        for row in registry.rows(f"SELECT * FROM {table}"):
            if table in ("lot", "lot_part"):
                row["lot_id"] = row.get("lot_id", row.pop("id"))
            lot = lots.get(row.get("lot_id"))
            if lot and table in ("lot", "harvest_lot") and lot["state"] in ("cancelled", "expired"):
                # It was cut short while it was being received. It must own nothing, which the other tables show.
                continue
            if lot and made_by[lot["id"]].is_repeated:
                if table == "lot" and lot["state"] != "previewed":
                    found += writes(lot, made_by[lot["id"]])
                continue
            found[table, *cells(row, made_by)] += 1
    found.update(("failed job", *job.values()) for job in registry.rows("SELECT * FROM job WHERE failed"))
    return found


def writes(lot: Row, step: Step) -> Facts:
    """Two lots with the same records share the work as chance has it, but must write each once between them."""
    outcomes = json.loads(lot["summary"])["tally"]["outcomes"]
    return Counter({("tally", step.name, outcome): outcomes.get(outcome, 0) for outcome in WRITES})


def cells(row: Row, made_by: dict[int, Step]) -> list[tuple[str, object]]:
    def told(column: str, value: object) -> object:
        if isinstance(value, int) and column in LOT_NUMBERS:
            return made_by[value].name
        return sha256(value).hexdigest() if isinstance(value, bytes) else value

    return [(column, told(column, value)) for column, value in row.items() if column not in TIMES]


def differences(expected: Facts, found: Facts) -> list[str]:
    """A row that was altered shows on both sides."""
    sides = {"lost": expected - found, "extra": found - expected}
    return [f"{side} ({count}): {fact}" for side, some in sides.items() for fact, count in some.items()]


def search_faults(registry: Registry, browser: Browser) -> list[str]:
    """The index must come to find each live record once, by the colour that its title has now."""
    live = [row["document"] for row in registry.rows("SELECT document FROM record WHERE withdrawn IS NULL")]
    expected = {word: sum(word in document for document in live) for word in ["", *COLOURS]}

    def total(word: str) -> int:
        return browser.get(f"{browser.base}/api/v1/records?per_page=1&q={word}").json()["total"]

    def agrees() -> bool:
        # As though a minute had passed, since this asks more often than the API allows.
        registry.database.execute("DELETE FROM rate_limit")
        return all(total(word) == count for word, count in expected.items())

    try:
        wait_until("search agrees", agrees, every=0.1)
    except TimeoutError:
        return [f"search finds {dict(zip(expected, map(total, expected), strict=True))}, not {expected}"]
    return []
