"""What a registry holds at one moment: its rows, and what it shows of them."""

import json
import re
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import Any

from scripted import Browser
from trials.registry import Registry, Row, wait_until

Document = dict[str, Any]


def document(row: Row) -> Document:
    """With the members of groups under names such as `links.origin`."""
    flat = {}
    for name, value in json.loads(row["document"]).items():
        members = value.items() if isinstance(value, dict) else []
        flat |= {f"{name}.{member}": inner for member, inner in members} or {name: value}
    return flat


def differing(one: Document, other: Document) -> set[str]:
    return {name for name in one | other if one.get(name) != other.get(name)}


@dataclass
class Holdings:
    tables: dict[str, list[Row]]

    @classmethod
    def of(cls, registry: Registry) -> "Holdings":
        registry.finish_work()
        return cls({table: registry.rows(f"SELECT * FROM {table}") for table in registry.tables()})

    @cached_property
    def records(self) -> dict[int, Row]:
        return {row["number"]: row for row in self.tables["record"]}

    @cached_property
    def histories(self) -> dict[int, list[Row]]:
        """Each record's versions, from its first to the present one."""
        histories: dict[int, list[Row]] = {}
        for row in sorted(
            self.tables["record_version"] + self.tables["record"], key=lambda row: row["version"]
        ):
            histories.setdefault(row["number"], []).append(row)
        return histories

    @cached_property
    def entities(self) -> dict[int, str]:
        return {row["id"]: row["code"] for row in self.tables["entity"]}

    def place(self, number: int) -> tuple[str, int | None]:
        """The record's entity, and where in its file it first came. That owes nothing to how it is matched."""
        return self.entities[self.records[number]["entity_id"]], self.histories[number][0]["source_position"]

    @cached_property
    def by_place(self) -> dict[tuple[str, int | None], Document]:
        return {self.place(number): document(row) for number, row in self.records.items()}

    def name(self, row: Row) -> str:
        return f"record {row['number']} of {self.entities[row['entity_id']]}"

    def chosen_by_hand(self, number: int) -> set[str]:
        """The members that people changed, told from the history and not from the registry's own note of them."""
        chosen, before = set(), {}
        for version in self.histories[number]:
            after = document(version)
            if version["changed_how"] not in ("lot", "reread", "undo"):
                chosen |= differing(before, after)
            before = after
        return chosen


def found_by_search(registry: Registry) -> dict[int, Document]:
    """Every record as the API gives it, once the index has them all."""
    visitor, live = Browser(registry), registry.value("SELECT COUNT(*) FROM record WHERE withdrawn IS NULL")

    def page(number: int) -> Document:
        return json.loads(visitor.read(f"/api/v1/records?sort=oldest&per_page=100&page={number}"))

    wait_until("search finds every record", lambda: page(1)["total"] == live, every=0.5)
    found = {}
    for number in count(1):
        listed = page(number)
        found |= {record["number"]: record for record in listed["records"]}
        if not listed["next"]:
            break
    return found


def given_to_harvesters(registry: Registry) -> set[str]:
    """The OAI identifiers of the records that go to Europeana."""
    visitor, query, identifiers = Browser(registry), "metadataPrefix=ese", set()
    while query:
        page = visitor.read(f"/oai?verb=ListIdentifiers&{query}")
        identifiers.update(re.findall(r"<header>\s*<identifier>([^<]+)", page))
        token = re.search(r"<resumptionToken[^>]*>([^<]+)</", page)
        query = f"resumptionToken={token[1]}" if token else ""
    return identifiers
