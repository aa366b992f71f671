"""A registry for one trial, on either database, with a way to look into its tables."""

import argparse
import secrets
import sqlite3
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from typing import Any

import psycopg

from harness import Site
from oai_source import OaiSource

Row = dict[str, Any]

# A periodic job is its own subject, and is always there.
PENDING_JOBS = "FROM job WHERE subject <> kind AND NOT failed"
PATIENCE_SECONDS = 120


class Registry(Site):
    @cached_property
    def database(self) -> sqlite3.Connection | psycopg.Connection[Any]:
        if url := self.settings.get("RNOD_DATABASE_URL"):
            return psycopg.connect(url, autocommit=True)
        return sqlite3.connect(self.folder / "rnod-data/rnod.sqlite", timeout=30, isolation_level=None)

    def rows(self, sql: str) -> list[Row]:
        cursor = self.database.execute(sql)
        names = [column[0] for column in cursor.description or []]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

    def value(self, sql: str) -> Any:
        """The first cell of the answer, if it has one."""
        return next((row[0] for row in self.database.execute(sql).fetchall()), None)

    def tables(self) -> list[str]:
        if isinstance(self.database, sqlite3.Connection):
            sql = "SELECT name FROM sqlite_master WHERE type = 'table' AND name <> 'sqlite_sequence'"
        else:
            sql = "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'"
        return sorted(row["name"] for row in self.rows(sql))

    def has_work(self) -> bool:
        return bool(self.value(f"SELECT COUNT(*) {PENDING_JOBS}"))

    def finish_work(self) -> None:
        wait_until("the jobs end", lambda: not self.has_work())

    def logged_errors(self) -> list[str]:
        lines = (self.folder / "log").read_text().splitlines()
        return [line for line in lines if '"level":"ERROR"' in line or "panicked" in line]


def wait_until(what: str, is_so: Callable[[], bool], every: float = 0.02) -> None:
    """The limit only ends a trial that would otherwise hang."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not is_so():
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited in vain until {what}")
        time.sleep(every)


def add_database_option(parser: argparse.ArgumentParser) -> None:
    advice = "postgres://user@host:port, of a user who may create databases [default: SQLite]"
    parser.add_argument("--postgres", metavar="URL", help=advice)


@contextmanager
def new_database(server: str) -> Iterator[str]:
    name = f"rnod_trial_{secrets.token_hex(8)}"
    with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        try:
            yield f"{server}/{name}"
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def new_registry(postgres: str | None, source: OaiSource) -> Iterator[Registry]:
    """It may harvest `source`, and is gone afterwards."""
    with ExitStack() as stack:
        registry = Registry(stack.enter_context(tempfile.TemporaryDirectory()))
        registry.settings["RNOD_ALLOW_HOSTS"] = source.host
        if postgres:
            registry.settings["RNOD_DATABASE_URL"] = stack.enter_context(new_database(postgres))
        stack.callback(registry.stop)
        yield registry
        registry.database.close()
