"""Scratch sites, and timing a process on one."""

import os
import secrets
import subprocess
import time
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import psycopg

from tests.processes import Site, postgres_database

FIVE_YEARS, THIRTEEN_MONTHS, NIGHTS = 1826, 396, 7


class Run(NamedTuple):
    seconds: float
    megabytes: float


def timed(site: Site, command: list[str]) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen(command, env=site.env, cwd=site.folder, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024)


def inside(site: Site, call: str) -> str:
    """Call a function of `plants` in the site's own process, and return what it prints."""
    return str(site.python(f"from benchmarks.speed import plants; plants.{call}"))


def sql(site: Site, statement: Any) -> Any:
    with psycopg.connect(site.env["DATABASE_URL"], autocommit=True) as connection:
        cursor = connection.execute(statement)
        return cursor.fetchone() if cursor.description else None


class Bench(ExitStack):
    """Builds each large database once, and drops them all at the end."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.folder = folder

    def site(self, **variables: str) -> Site:
        return Site(self.folder / secrets.token_hex(4), **variables)

    def built(self, facilities: int, days: int, permit: bool = False) -> Site:
        """On PostgreSQL, with 20 lines a facility. Nothing is closed."""
        site = self.site(DATABASE_URL=self.enter_context(postgres_database()))
        site.run("migrate")
        inside(site, f"build({facilities}, {days}, {permit})")
        sql(site, "VACUUM ANALYZE")
        return site

    def copy(self, source: Site) -> Site:
        address = self.enter_context(postgres_database())
        name, template = (urlsplit(each).path[1:] for each in (address, source.env["DATABASE_URL"]))
        sql(source, f"DROP DATABASE {name}")
        sql(source, f"CREATE DATABASE {name} TEMPLATE {template}")
        sql(source, "CHECKPOINT")
        return self.site(DATABASE_URL=address)

    @cached_property
    def large(self) -> Site:
        return self.built(10, FIVE_YEARS)

    @cached_property
    def large_closed(self) -> tuple[Site, Run]:
        site = self.copy(self.large)
        run = timed(site, [*site.command, "close"])
        sql(site, "VACUUM ANALYZE")
        return site, run

    @cached_property
    def large_with_a_permit(self) -> Site:
        site = self.copy(self.large_closed[0])
        inside(site, "add_a_permit()")
        sql(site, "VACUUM ANALYZE")
        return site

    def before_the_nights(self, days: int) -> Site:
        """With ten limits on each line, and closed but for the last `NIGHTS` days."""
        site = self.built(1, days, permit=True)
        inside(site, f"close_all_but({NIGHTS})")
        sql(site, "VACUUM ANALYZE")
        return site
