"""Faults, with real processes: PostgreSQL, a Redis of our own, Celery workers and web servers."""

import json
import os
import signal
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from datetime import UTC, datetime, timedelta
from urllib.request import Request, urlopen

import psycopg
import pytest

from tests.processes import Site, free_port, postgres_database, redis_server, wait_until

pytestmark = [pytest.mark.processes, pytest.mark.skipif(os.name != "posix", reason="needs signals")]

CELERY = [sys.executable, "-m", "celery", "--app", "coatledger.celery"]
# The real beat and its real schedule, hurried from hourly to twice a second.
HURRIED_BEAT = """
from coatledger.celery import app
app.conf.beat_schedule["close"]["schedule"] = 0.5
app.start(["beat"])
"""


def days_ago(days):
    return str(datetime.now(UTC).date() - timedelta(days))


def prepared(site):
    site.python("from tests.faults.plants import build; build()")
    return site


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    with postgres_database() as address:
        site = Site(tmp_path_factory.mktemp("original"), DATABASE_URL=address)
        site.run("migrate")
        prepared(site)
        yield address


@pytest.fixture
def site(original, tmp_path):
    with postgres_database(copy_of=original) as address:
        yield Site(tmp_path, DATABASE_URL=address, COATLEDGER_LOG_LEVEL="INFO")


@pytest.fixture
def broker(site):
    with redis_server(site) as address:
        site.env["REDIS_URL"] = address
        yield


def sql(site, statement):
    if "DATABASE_URL" in site.env:
        connection = psycopg.connect(site.env["DATABASE_URL"], autocommit=True)
    else:
        connection = sqlite3.connect(site.data / "coatledger.sqlite3", timeout=120)
    with closing(connection):
        cursor = connection.execute(statement)
        return [row[0] for row in cursor.fetchall()] if cursor.description else None


@contextmanager
def worker(site):
    with site.process([*CELERY, "worker", "--concurrency", "2"]) as process:
        wait_until(lambda: " ready." in process.output(), "the worker to start")
        yield process


def start_the_night(site):
    site.python("from coatledger.celery import app; app.send_task('compliance.tasks.close_all')")


def wait_for_close(site, facilities=2):
    done = f"SELECT count(*) FROM compliance_closestate WHERE closed_through = '{days_ago(1)}'"
    wait_until(lambda: sql(site, done) == [facilities], "the close", seconds=300)


def assert_sound(site):
    site.python("from tests.faults.plants import assert_sound; assert_sound()")


@contextmanager
def close_held_half_way(site):
    """Starts the night and holds it inside the first facility's second line. Yields its backend."""
    line = "SELECT id FROM facilities_operation WHERE code = 'b' ORDER BY id LIMIT 1"
    with psycopg.connect(site.env["DATABASE_URL"]) as holder:
        holder.execute(f"{line} FOR UPDATE")
        start_the_night(site)
        is_blocked = f"{holder.info.backend_pid} = ANY(pg_blocking_pids(pid))"
        blocked = f"SELECT pid FROM pg_stat_activity WHERE {is_blocked}"
        (backend,) = wait_until(lambda: sql(site, blocked), "the close to reach that line")
        closed = (
            "SELECT DISTINCT operation_id FROM compliance_performancetest WHERE facility_id = 1"
        )
        assert len(sql(site, closed)) == 1
        yield backend


def poster(site, server):
    token = site.run("create_token", "sender", "--admin").split()[-1]
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}

    def post(collection, item):
        address = f"{server.url}/api/v1/facilities/first/{collection}/"
        with urlopen(Request(address, json.dumps(item).encode(), headers), timeout=300) as response:
            return json.load(response)

    return post


def late_entry(number):
    item = {"operation": "abc"[number % 3], "material": "xylene", "quantity": "0.1", "unit": "gal"}
    return {**item, "date": days_ago(1 + number % 35), "external_id": f"late-{number}"}


def stored_ids(site):
    return set(sql(site, "SELECT id FROM records_usage WHERE external_id > '' AND facility_id = 1"))


def test_a_worker_killed_mid_close_leaves_work_that_the_next_run_finishes(site, broker):
    with worker(site) as doomed, close_held_half_way(site) as backend:
        os.killpg(doomed.pid, signal.SIGKILL)
        sql(site, f"SELECT pg_terminate_backend({backend})")  # as its socket closing would
    with worker(site):
        start_the_night(site)
        wait_for_close(site)
    assert_sound(site)


def test_a_dropped_database_connection_is_retried_without_waiting_for_the_next_run(site, broker):
    with worker(site):
        with close_held_half_way(site) as backend:
            sql(site, f"SELECT pg_terminate_backend({backend}, 60000)")
        wait_for_close(site)
    assert_sound(site)


def test_entry_works_while_redis_is_down_and_the_worker_resumes_after(site):
    port = free_port()
    with ExitStack() as running:
        with redis_server(site, port) as address:
            site.env["REDIS_URL"] = address
            running.enter_context(worker(site))
            post = poster(site, running.enter_context(site.serving()))
        acknowledged = {post("usage", late_entry(number))["id"] for number in range(5)}
        with redis_server(site, port):
            start_the_night(site)
            wait_for_close(site)
            running.close()
    assert stored_ids(site) == acknowledged
    assert_sound(site)


def test_two_schedulers_close_each_period_once(site, broker):
    beat = [sys.executable, "-c", HURRIED_BEAT]
    with site.process(beat) as one, site.process(beat) as two:
        for each in (one, two):
            wait_until(lambda each=each: "Sending due task close" in each.output(), "a scheduler")
        with worker(site):
            wait_for_close(site)
    assert sql(site, "SELECT max(revision) FROM compliance_performancetest") == [1]
    assert_sound(site)


@pytest.mark.parametrize("database", ["postgresql", "sqlite"])
def test_eight_writers_during_closes_lose_nothing(database, request, tmp_path):
    if database == "postgresql":
        site = request.getfixturevalue("site")
    else:
        site = prepared(Site(tmp_path).migrated())
    with site.serving() as one, site.serving() as two, ThreadPoolExecutor(8) as writers:
        posts = [poster(site, server) for server in (one, two)]
        writes = [writers.submit(posts[n % 2], "usage", late_entry(n)) for n in range(240)]
        closes = 0
        while not all(each.done() for each in writes):
            posts[closes % 2]("close", {})
            closes += 1
        acknowledged = {each.result()["id"] for each in writes}
        assert "database is locked" not in one.output() + two.output()
    site.run("close")
    assert len(acknowledged) == 240 and stored_ids(site) == acknowledged
    assert sql(site, "SELECT max(revision) FROM compliance_performancetest") > [1]
    assert_sound(site)


def test_three_skipped_nights_are_caught_up(site, broker):
    site.run("close", "--through", days_ago(5))
    with worker(site):
        start_the_night(site)
        wait_for_close(site)
    assert_sound(site)


def test_one_facility_s_close_raising_stops_no_other(site, broker):
    rename = "UPDATE facilities_requirement SET standard = '{}' WHERE standard = '{}'"
    rename += " AND facility_id = 1"
    sql(site, rename.format("broken", "nsps-ee"))
    with worker(site):
        start_the_night(site)
        wait_for_close(site, facilities=1)
        failed = "SELECT facility_id FROM compliance_closestate WHERE failed_at IS NOT NULL"
        assert wait_until(lambda: sql(site, failed), "the failure to be recorded") == [1]
        sql(site, rename.format("nsps-ee", "broken"))
        start_the_night(site)
        wait_for_close(site)
    assert sql(site, failed) == []
    assert_sound(site)
