"""How long 1,000 purchases take in one request to a real server, new and then resent.

    .venv/bin/python -m benchmarks.purchases [--postgres]

It makes its own data folder, and with --postgres its own database on CI_DATABASE_URL's server.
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

PURCHASES, MATERIALS, ROUNDS = 1000, 200, 7
TARGET_S = 1


def purchases(round: int) -> list[dict[str, Any]]:
    """By part number and in drums; one in eleven is of an unknown material."""
    return [
        {
            "external_id": f"PO-{round}/{number}",
            "date": f"2025-{number % 12 + 1:02}-{number % 28 + 1:02}",
            "material": f"PN-{number % (MATERIALS + 20)}",
            "quantity": number % 9 + 1,
            "unit": "drums",
            "supplier": "Example Coatings Supply",
        }
        for number in range(PURCHASES)
    ]


def measure(url: str, token: str) -> dict[str, list[float]]:
    direct = build_opener(ProxyHandler({}))

    def post(path: str, body: Any, expected: int = 201) -> float:
        headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
        request = Request(f"{url}/api/v1/facilities/{path}", json.dumps(body).encode(), headers)
        start = time.perf_counter()
        with direct.open(request) as response:
            response.read()
        took = time.perf_counter() - start
        if response.status != expected:
            raise SystemExit(f"{path} answered {response.status}, not {expected}.")
        return took

    post("", {"code": "plant", "name": "Plant", "timezone": "America/New_York"})
    paint = {"kind": "coating", "containers": [{"name": "drum", "quantity": 55, "unit": "gal"}]}
    materials = [
        {"code": f"paint-{n}", "name": f"Paint {n}", "aliases": [f"PN-{n}"], **paint}
        for n in range(MATERIALS)
    ]
    post("plant/materials/", materials)
    return {
        "new": [post("plant/purchases/", purchases(each)) for each in range(ROUNDS)],
        "resent": [post("plant/purchases/", purchases(each), 200) for each in range(ROUNDS)],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", action="store_true")
    on_postgres = parser.parse_args().postgres
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        database = {"DATABASE_URL": stack.enter_context(postgres_database())} if on_postgres else {}
        site = Site(folder, **database)
        server = stack.enter_context(site.serving())
        times = measure(server.url, site.run("create_token", "bench", "--admin").split()[-1])
    print(f"{PURCHASES:,} purchases a request on {'PostgreSQL' if on_postgres else 'SQLite'}:")
    for name, seconds in times.items():
        median = statistics.median(seconds)
        print(
            f"  {name:7}median {median:.3f} s, slowest of {ROUNDS} {max(seconds):.3f} s,"
            f" {median / TARGET_S:.2f} of the {TARGET_S} s target"
        )


if __name__ == "__main__":
    main()
