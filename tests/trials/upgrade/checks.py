"""What must hold of an upgraded registry. Each check yields its faults."""

import json
from collections import Counter
from collections.abc import Iterator

from trials.registry import Row
from trials.upgrade.holdings import Document, Holdings, differing, document

Faults = Iterator[str]

# Moved by any server that runs.
RESTLESS_TABLES = {"job", "rate_limit", "seaql_migrations"}
RESTLESS_COLUMNS = {"signed_in_at", "used_at", "seen_at"}
# A new row here would be a double.
CLOSED_TABLES = ["account", "api_token", "entity", "harvest_source"]
GROWING_TABLES = ["audit", "harvest_run", "lot", "lot_chunk", "lot_source"]


def missing(old: list[Row], new: list[Row]) -> list[Row]:
    """The old rows that are not among the new, in the columns that they had."""
    columns = sorted(old[0].keys() - RESTLESS_COLUMNS) if old else []
    present = {tuple(row[column] for column in columns) for row in new}
    return [row for row in old if tuple(row[column] for column in columns) not in present]


def no_row_has_changed(old: Holdings, new: Holdings) -> Faults:
    for table in old.tables.keys() - RESTLESS_TABLES:
        yield from (f"{table} lost {row}" for row in missing(old.tables[table], new.tables[table]))
        if table != "setting" and len(new.tables[table]) != len(old.tables[table]):
            yield f"{table} has {len(new.tables[table])} rows, and had {len(old.tables[table])}"


def says_the_same(old: object, new: object) -> bool:
    """An answer of the API may gain fields, and values where it had none."""
    if isinstance(old, dict) and isinstance(new, dict):
        return all(name in new and says_the_same(value, new[name]) for name, value in old.items())
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(says_the_same, old, new))
    return old is None or old == new


def shows_the_same(old: dict[int, Document], new: dict[int, Document]) -> Faults:
    for number, record in old.items():
        for name, value in record.items():
            if not says_the_same(value, shown := new.get(number, {}).get(name)):
                yield f"the API gives record {number} the {name} {shown!r}, and gave {value!r}"


def users_sources_and_lots_stay(old: Holdings, new: Holdings) -> Faults:
    waiting = {lot["id"] for lot in old.tables["lot"] if lot["state"] == "previewed"}
    for table in CLOSED_TABLES + GROWING_TABLES:
        rows = old.tables[table]
        if table.startswith("lot"):
            rows = [row for row in rows if row.get("lot_id", row.get("id")) not in waiting]
        yield from (f"{table} lost {row}" for row in missing(rows, new.tables[table]))
        if table in CLOSED_TABLES and len(new.tables[table]) != len(rows):
            yield f"{table} has {len(new.tables[table])} rows, and had {len(rows)}"


def records_and_histories_stay(old: Holdings, new: Holdings) -> Faults:
    version_columns = old.tables["record_version"][0].keys()
    for number, row in old.records.items():
        if not (now := new.records.get(number)):
            yield f"{old.name(row)} is gone"
            continue
        for column in ("entity_id", "withdrawn", "origin_id", "oai_id"):
            # A record may gain a number that is only now found in its source.
            if row[column] != now[column] and (row[column] or column != "origin_id"):
                yield f"{old.name(row)} has the {column} {now[column]!r}, and had {row[column]!r}"
        versions = [{column: one[column] for column in version_columns} for one in old.histories[number]]
        for lost in missing(versions, new.histories[number]):
            yield f"{old.name(row)} lost its version {lost['version']}"


def hand_edits_stay(old: Holdings, new: Holdings) -> Faults:
    for number in old.records.keys() & new.records.keys():
        row, now = old.records[number], new.records[number]
        was, is_now = document(row), document(now)
        for member in differing(was, is_now) & old.chosen_by_hand(number):
            yield f"{old.name(row)} has the {member} {is_now.get(member)!r}, and by hand {was.get(member)!r}"
        if forgotten := set(json.loads(row["hand_fields"])) - set(json.loads(now["hand_fields"])):
            yield f"{old.name(row)} no longer knows that {forgotten} were edited by hand"


def has_the_records_of(fresh: Holdings, new: Holdings) -> Faults:
    """The same files, sent to a registry that never had the earlier release, must give the same records."""
    expected = Counter(map(fresh.place, fresh.records))
    places = map(new.place, new.records)
    found = Counter((entity, at) for entity, at in places if at and entity in fresh.entities.values())
    yield from (f"{entity} lacks its file's record {at}" for entity, at in expected - found)
    yield from (f"{entity} has its file's record {at} once too often" for entity, at in found - expected)


def describes_them_as(fresh: Holdings, new: Holdings) -> Faults:
    for number, row in new.records.items():
        if not row["withdrawn"] and (twin := fresh.by_place.get(new.place(number))):
            own = document(row)
            for member in differing(own, twin) - new.chosen_by_hand(number):
                yield f"{new.name(row)} has the {member} {own.get(member)!r}, and afresh {twin.get(member)!r}"
