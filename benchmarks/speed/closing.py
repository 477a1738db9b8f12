"""Closing at scale, on PostgreSQL."""

import sys
import time
from contextlib import ExitStack, redirect_stdout
from io import StringIO

from benchmarks.speed.sites import FIVE_YEARS, NIGHTS, THIRTEEN_MONTHS, Bench, inside, sql, timed
from tests.processes import redis_server, wait_until

# The results and the kept monthly sums, with their indexes.
STORED = """SELECT
    (SELECT count(*) FROM compliance_performancetest) + (SELECT count(*) FROM totals_capresult),
    pg_total_relation_size('compliance_performancetest')
    + pg_total_relation_size('totals_capresult') + pg_total_relation_size('totals_monthtally')"""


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
    print(f"  {run.seconds / floor.seconds:.2f}x the floor")
    print(f"  {run.megabytes:.0f} MB")
    print(f"  a tenth of the data {small.seconds:.1f} s")
    print(f"  {run.seconds / small.seconds:.1f}x the time for 10x the data")


def workers(bench: Bench) -> None:
    one, two = (_with_workers(bench, count) for count in (1, 2))
    print(f"  one worker {one:.1f} s, two {two:.1f} s: {one / two:.2f}x")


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


def permit(bench: Bench) -> None:
    print("  the first close of 20 lines for a year, whole process")
    figures = []
    for name, many in (("one daily requirement a line", False), ("ten limits a line", True)):
        site = bench.copy(bench.built(1, 365, many))
        seconds = timed(site, [*site.command, "close"]).seconds
        results, size = sql(site, STORED)
        print(f"  {name}: {seconds:.1f} s, {results:,} results, {size / 1e6:.1f} MB")
        figures.append((seconds, size))
    (one_s, one_size), (ten_s, ten_size) = figures
    print(f"  {ten_s / one_s:.1f}x the time, {ten_size / one_size:.1f}x the bytes")


def night(bench: Bench) -> None:
    sites = [bench.before_the_nights(days) for days in (THIRTEEN_MONTHS, FIVE_YEARS)]
    months, years = (float(inside(site, f"nights({NIGHTS})")) for site in sites)
    print(f"  20 lines with ten limits each, median of {NIGHTS} nights, without start-up")
    print(f"  thirteen months of history {months * 1000:.0f} ms, five years {years * 1000:.0f} ms")
    print(f"  {years / months:.2f}x")
