"""How long a real server takes over the monthly report of 20 lines.

    .venv/bin/python -m benchmarks.report [--postgres] [--keep FOLDER]

Each line has a daily and a monthly requirement and three entries on each of 31 days: 1,860
entries and 640 results. It makes its own data folder, and with --postgres its own database.
"""

import argparse
import json
import statistics
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

from tests.processes import Site, postgres_database

LINES, COATINGS, ROUNDS = 20, 12, 5
TARGET_S = 3


def plant() -> dict[str, list[dict[str, Any]]]:
    lines = [f"line-{number}" for number in range(1, LINES + 1)]
    month = {"effective_from": "2025-03-01", "effective_to": "2025-03-31"}
    daily = {"standard": "ga-2.33-daily", "limit": "3.0", "limit_unit": "lb/gal"}
    sheet = {"effective_from": "2025-01-01", "source": "manufacturer", "density_unit": "lb/gal"}
    paint = {"density": "10.2", "solids_volume_fraction": "0.6", "water_volume_fraction": "0"}
    paints = [f"paint-{number}" for number in range(COATINGS)]
    return {
        "operations": [{"code": c, "name": c.title(), "default_method": "dip"} for c in lines],
        "requirements": [
            {"operation": code, **month, **terms}
            for code in lines
            for terms in (daily, {"standard": "nsps-ee"})
        ],
        "materials": [
            *({"code": code, "name": code.title(), "kind": "coating"} for code in paints),
            {"code": "xylene", "name": "Xylene", "kind": "diluent"},
        ],
        "formulations": [
            *(
                {"material": code, **sheet, **paint, "voc_weight_fraction": f"0.{240 + number}"}
                for number, code in enumerate(paints)
            ),
            {"material": "xylene", **sheet, "density": "7.2"},
        ],
        "usage": [
            {"operation": code, "date": f"2025-03-{day:02}", "unit": "gal", **amount}
            for number, code in enumerate(lines)
            for day in range(1, 32)
            for amount in (
                {"material": paints[number % COATINGS], "quantity": 20 + day},
                {"material": paints[(number + day % 3 + 1) % COATINGS], "quantity": 15},
                # Every fourth line has one day over its limit.
                {"material": "xylene", "quantity": 9 if day == number and day % 4 == 1 else 1},
            )
        ],
    }


def measure(url: str, token: str, keep: Path | None) -> dict[str, list[float]]:
    direct = build_opener(ProxyHandler({}))
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}

    def call(path: str, body: Any = None) -> bytes:
        data = None if body is None else json.dumps(body).encode()
        with direct.open(Request(f"{url}/api/v1/facilities/{path}", data, headers)) as response:
            return bytes(response.read())

    def fetch(extension: str) -> float:
        start = time.perf_counter()
        content = call(f"plant/reports/monthly/2025-03.{extension}")
        took = time.perf_counter() - start
        if keep:
            (keep / f"2025-03.{extension}").write_bytes(content)
        return took

    call("", {"code": "plant", "name": "Made-up plant", "timezone": "America/New_York"})
    for collection, items in plant().items():
        call(f"plant/{collection}/", items)
    call("plant/close/", {"through": "2025-03-31"})
    return {each: [fetch(each) for _ in range(ROUNDS)] for each in ("pdf", "xlsx", "csv")}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", action="store_true")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="save the three files here")
    options = parser.parse_args()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        database = (
            {"DATABASE_URL": stack.enter_context(postgres_database())} if options.postgres else {}
        )
        site = Site(folder, **database)
        site.run("migrate")
        token = site.run("create_token", "benchmark", "--admin").split()[-1]
        with site.serving() as server:
            times = measure(server.url, token, options.keep)
    for extension, each in times.items():
        print(f"{extension:5} first {each[0]:.2f} s, median {statistics.median(each):.2f} s")
    print(f"The PDF's target is {TARGET_S} s.")


if __name__ == "__main__":
    main()
