"""A year of one-minute readings for one catalytic oxidizer: loading, closing and its chart.

    DATABASE_URL=postgresql:///scratch python benchmarks/temperatures.py [--days N]

Requests pass through the whole application in this process, with no socket. It works in a temporary
data folder; with DATABASE_URL it adds a facility to that database, so point it at an empty one.
Exit 1 if a year takes over 60 s to load, the chart's page over 1 s, or an excursion is missed.
"""

import argparse
import json
import logging
import os
import random
import secrets
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

START = datetime(2024, 1, 1, 5, tzinfo=UTC)  # midnight at the facility
MOST_LOAD_SECONDS, MOST_CHART_SECONDS = 60, 1
LIST, COOL_EVERY_DAYS = 5000, 30


def lists(first_day: int, days: int) -> Iterator[str]:
    chance, minutes = random.Random(first_day), range(first_day * 1440, (first_day + days) * 1440)

    def reading(minute: int) -> dict[str, Any]:
        is_cool = 600 <= minute % (COOL_EVERY_DAYS * 1440) < 840
        heat = chance.uniform(640, 660) - 90 * is_cool
        return {
            "device": "ox",
            "at": (START + timedelta(minutes=minute)).isoformat(),
            "temperature": round(heat, 1),
            "temperature_after": round(heat + chance.uniform(135, 155), 1),
            "unit": "F",
        }

    for at in range(0, len(minutes), LIST):
        yield json.dumps([reading(minute) for minute in minutes[at : at + LIST]])


@contextmanager
def timed(what: str, seconds: dict[str, float]) -> Iterator[None]:
    clock, processor = time.perf_counter(), time.process_time()
    yield
    seconds[what] = time.perf_counter() - clock
    print(f"{what:<44}{seconds[what]:8.3f} s {time.process_time() - processor:8.3f} s")


def measure(days: int) -> bool:
    from django.contrib.auth.models import User
    from django.core.management import call_command
    from django.db import connection
    from django.test import Client
    from knox.models import AuthToken

    call_command("migrate", verbosity=0)
    code = f"heat-{secrets.token_hex(4)}"
    admin = User.objects.create_superuser(code)
    token = AuthToken.objects.create(admin)[1]
    client = Client(headers={"host": "localhost", "authorization": f"Bearer {token}"})
    client.force_login(admin, "django.contrib.auth.backends.ModelBackend")
    root = f"/api/v1/facilities/{code}/"

    def post(address: str, body: Any) -> Any:
        answer = client.post(address, body, "application/json")
        if answer.status_code not in (200, 201):
            sys.exit(f"{address}: {answer.status_code} {answer.text[:500]}")
        return answer

    post("/api/v1/facilities/", {"code": code, "name": code, "timezone": "America/New_York"})
    oxidizer = {"code": "ox", "name": "Oxidizer", "kind": "catalytic", "operations": []}
    device = post(f"{root}control-devices/", oxidizer | {"in_service_from": "2023-01-01"}).json()
    streams = [
        {"kind": kind, "ppmv_carbon": ppmv, "flow": 1000, "flow_unit": "dscfm"}
        for kind, ppmv in (("inlet", 2000), ("outlet", 40))
    ]
    runs = [{"minutes": 60, "sample_dscm": "0.004", "streams": streams}] * 3
    heat = {"temperature": 645, "temperature_after": 790, "temperature_unit": "F"}
    post(f"{root}stack-tests/", {"device": "ox", "tested_on": "2023-06-01", "runs": runs, **heat})

    seconds: dict[str, float] = {}
    print(f"{connection.vendor + f', {days * 1440:,} readings':<44}     clock  processor")
    bodies = list(lists(0, days))
    with timed("Load, in lists of 5,000", seconds):
        for body in bodies:
            post(f"{root}temperatures/", body)
    with timed("The last list sent again", seconds):
        post(f"{root}temperatures/", bodies[-1])
    with timed("First close, of all of them", seconds):
        post(f"{root}close/", {})
    events = client.get(f"{root}excursions/?page_size=1000").json()["results"]
    post(f"{root}temperatures/", next(lists(days, 1)))
    with timed("Next close, after one more day", seconds):
        post(f"{root}close/", {})
    with timed("A close with nothing new", seconds):
        post(f"{root}close/", {})
    page = f"/f/{code}/control-devices/{device['id']}/?month="
    client.get(f"{page}2023-12")  # loads the templates, as a running server has
    with timed("The device's page with a month's charts", seconds):
        has_chart = '"points": [[' in client.get(f"{page}2024-01").text

    cool_spells = len(range(0, days, COOL_EVERY_DAYS))
    print(f"Found {len(events)} events for {cool_spells} cool spells.")
    load, *_, chart = seconds.values()
    in_time = load * 365 / days < MOST_LOAD_SECONDS and chart < MOST_CHART_SECONDS
    return in_time and has_chart and len(events) == cool_spells


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=365)
    days = parser.parse_args().days
    sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(COATLEDGER_DATA=folder, DJANGO_SETTINGS_MODULE="coatledger.settings")
        import django

        from coatledger.cli import collect_garbage_less_often

        collect_garbage_less_often()  # as every server does
        django.setup()
        logging.disable(logging.INFO)  # a line for each request
        sys.exit(0 if measure(days) else 1)


if __name__ == "__main__":
    main()
