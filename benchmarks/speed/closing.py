"""Closing at scale, on PostgreSQL."""

import sys
import time
from contextlib import ExitStack, redirect_stdout
from io import StringIO

from benchmarks.speed.sites import FIVE_YEARS, Bench, inside, sql, timed
from tests.processes import redis_server, wait_until

NIGHTS = 7


def scale(bench: Bench) -> None:
    site, run = bench.large_closed
    (entries,) = sql(site, "SELECT count(*) FROM records_usage")
    sizes = "count(*), avg(length(snapshot))::int, avg(length(symbols))::int"
    results, *lengths = sql(site, f"SELECT {sizes} FROM compliance_performancetest")
    bare = bench.copy(bench.large)
    floor = timed(bare, [sys.executable, "-m", "benchmarks.speed.floor", *map(str, lengths)])
    tenth = bench.built(1, FIVE_YEARS)
    small = timed(tenth, [*tenth.command, "close"])
    print(f"  {entries:,} entries, {results:,} results with snapshots of {lengths[0]} bytes")
    print(f"  close {run.seconds:.1f} s, floor {floor.seconds:.1f} s")
    print(f"  {run.seconds / floor.seconds:.2f}x the floor (target at most 3x)")
    print(f"  {run.megabytes:.0f} MB (target under 300)")
    print(f"  a tenth of the data {small.seconds:.1f} s")
    print(f"  {run.seconds / small.seconds:.1f}x the time for 10x the data (target at most 12x)")


def workers(bench: Bench) -> None:
    one, two = (_with_workers(bench, count) for count in (1, 2))
    print(f"  one worker {one:.1f} s, two {two:.1f} s: {one / two:.2f}x (target at least 1.5x)")


def _with_workers(bench: Bench, count: int) -> float:
    site = bench.copy(bench.large)
    celery = [sys.executable, "-m", "celery", "--app", "coatledger.celery"]
    site.env["COATLEDGER_LOG_LEVEL"] = "INFO"
    with redirect_stdout(StringIO()), ExitStack() as running:
        site.env["REDIS_URL"] = running.enter_context(redis_server(site))
        for number in range(count):
            command = [*celery, "worker", "--concurrency", "1", "--hostname", f"worker-{number}"]
            worker = running.enter_context(site.process(command))
            wait_until(lambda worker=worker: " ready." in worker.output(), "a worker to start")
        timed(site, [*celery, "call", "compliance.tasks.close_all"])
        start = time.perf_counter()
        while sql(site, "SELECT count(ran_at) FROM compliance_closestate")[0] < 10:
            if time.perf_counter() - start > 900:
                raise TimeoutError("The workers did not finish.")
            time.sleep(0.5)
        return time.perf_counter() - start


def night(bench: Bench) -> None:
    sites = bench.built(1, 31 + NIGHTS), bench.built(1, FIVE_YEARS)
    month, years = (float(inside(site, f"nights({NIGHTS})")) for site in sites)
    print(f"  20 lines, median of {NIGHTS} nights, without the process's start-up")
    print(f"  one month of history {month * 1000:.0f} ms, five years {years * 1000:.0f} ms")
    print(f"  {years / month:.2f}x (target at most 1.5x)")
