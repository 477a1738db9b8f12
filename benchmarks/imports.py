"""Time and memory of `import_file` on a made-up usage log, as CSV and as a workbook, and the
longest that it makes someone wait who is saving entries at the same facility.

    python benchmarks/imports.py [--rows N]

It works in a temporary data folder. With DATABASE_URL it adds facilities to that database, so
point it at an empty one. Exit 1 if 100,000 rows take over 30 s or 300 MB, or if the wait is over
both 2 s and a tenth of the import's time. Needs Linux or macOS.
"""

import argparse
import csv
import os
import random
import secrets
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import xlsxwriter

MANAGE = [sys.executable, str(Path(__file__).resolve().parents[1] / "manage.py")]
LINES, MATERIALS = 20, 50
ROWS, MOST_SECONDS, MOST_MEGABYTES, MOST_WAIT = 100_000, 30, 300, 2

SET_UP = f"""
from facilities.recordkeeping.kind import all_kinds
from facilities.recordkeeping.storing import store
from facilities.services.facilities import add_facility
plant = add_facility(None, dict(code=CODE, name=CODE, timezone="America/New_York"))
store(all_kinds()["operations"], plant, None,
      [dict(code=f"line-{{n}}", name=f"Booth {{n}}") for n in range({LINES})])
store(all_kinds()["materials"], plant, None,
      [dict(code=f"m-{{n}}", name=f"Paint {{n}}", kind="coating") for n in range({MATERIALS})])
"""
COUNT = "print(Usage.objects.filter(facility__code=CODE, date__year__lt=2025).count())"
# Saves an entry five times a second, until its standard input is closed.
ENTER = """
import select, sys, time
from facilities.recordkeeping.kind import all_kinds
from facilities.recordkeeping.storing import store
plant, longest = Facility.objects.get(code=CODE), 0
entry = dict(operation="line-0", date="2025-01-02", material="m-0", quantity="1", unit="gal")
store(all_kinds()["usage"], plant, None, [entry])
print("ready", flush=True)
while not select.select([sys.stdin], [], [], 0.2)[0]:
    started = time.perf_counter()
    store(all_kinds()["usage"], plant, None, [entry])
    longest = max(longest, time.perf_counter() - started)
print(longest)
"""


def log(rows: int) -> Iterator[list[Any]]:
    chance = random.Random(1)
    for number in range(rows):
        day = date(2024, 12, 31) - timedelta(days=number // (3 * LINES))
        material, gallons = chance.randrange(MATERIALS), chance.randrange(1, 100_000) / 100
        yield [day, f"Booth {number // 3 % LINES}", f"Paint {material}", gallons]


def write(path: Path, rows: int) -> None:
    headings = ["Date", "Line", "Product", "Amount used (gal)"]
    if path.suffix == ".csv":
        with path.open("w", newline="", encoding="utf-8") as file:
            writer = csv.writer(file)
            writer.writerow(headings)
            writer.writerows([f"{day:%m/%d/%Y}", *rest] for day, *rest in log(rows))
        return
    options = {"default_date_format": "m/d/yy", "constant_memory": True}
    with xlsxwriter.Workbook(path, options) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, headings)
        for number, row in enumerate(log(rows), 1):
            sheet.write_row(number, 0, row)


def command(code: str, script: str) -> list[str]:
    return [*MANAGE, "shell", "-v0", "-c", f"CODE = {code!r}\n{script}"]


def shell(code: str, script: str) -> str:
    return subprocess.check_output(command(code, script), text=True)


def measure(path: Path, rows: int) -> tuple[float, float, float, float]:
    """Seconds on the clock and of processor, the largest process's megabytes, the longest wait."""
    code = f"import-{secrets.token_hex(4)}"
    shell(code, SET_UP)
    pipe = subprocess.PIPE
    operator = subprocess.Popen(command(code, ENTER), stdin=pipe, stdout=pipe, text=True)
    assert operator.stdout
    operator.stdout.readline()
    started = time.perf_counter()
    child = subprocess.Popen(
        [*MANAGE, "import_file", code, "usage", path], stdout=subprocess.DEVNULL
    )
    _, status, used = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - started
    wait = operator.communicate()[0]
    if operator.returncode:
        sys.exit("An entry could not be saved during the import.")
    if status or int(shell(code, COUNT)) != rows:
        sys.exit(f"{path.name} was not imported whole.")
    megabytes = used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return seconds, used.ru_utime + used.ru_stime, megabytes, float(wait)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=ROWS)
    rows, missed = parser.parse_args().rows, False
    with tempfile.TemporaryDirectory() as folder:
        os.environ["COATLEDGER_DATA"] = folder
        subprocess.run([*MANAGE, "migrate", "-v0"], check=True)
        for name in ("log.csv", "log.xlsx"):
            write(Path(folder, name), rows)
            seconds, processor, megabytes, wait = measure(Path(folder, name), rows)
            took = f"{seconds:.1f} s ({processor:.1f} s of processor)"
            print(f"{name:9}{rows:,} rows: {took}, {megabytes:.0f} MB", end="; ")
            print(f"longest wait to save an entry {wait:.2f} s", flush=True)
            missed |= wait > max(MOST_WAIT, seconds / 10)
            missed |= seconds > MOST_SECONDS or megabytes > MOST_MEGABYTES
    sys.exit(int(missed and rows == ROWS))


if __name__ == "__main__":
    main()
