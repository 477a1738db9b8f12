"""How long two years of one line take to close: under one daily requirement, and under ten limits.

    .venv/bin/python -m benchmarks.limits

It makes its own data folder. Times are the processor's, on SQLite.
"""

import os
import tempfile
import time
from datetime import timedelta
from random import Random
from typing import Any

import django
from django.core.management import call_command

DAYS, MATERIALS, ENTRIES_A_DAY = 730, 16, 5
REQUIREMENT = {"operation": "line", "standard": "permit-daily-less-water", "limit_unit": "lb/gal"}
LIMITS: list[tuple[str, str, str, dict[str, Any]]] = [
    ("mass", "lb", "day", {}),
    ("mass", "ton", "365_days", {}),
    ("mass", "lb", "calendar_year", {"substance": "each_hap"}),
    ("volume", "gal", "30_days", {}),
    ("hours", "h", "12_months", {}),
    ("mass_per_hour", "lb/h", "day", {}),
    ("content", "lb/gal", "12_months", {"per": "solids"}),
    ("content", "lb/gal", "day", {"per": "less_water", "judged": "each_coating"}),
    ("content", "lb/gal", "day", {"per": "less_water", "judged": "each_category"}),
    ("reduction", "%", "month", {}),
]
SHEET = {
    "source": "manufacturer",
    "effective_from": "2000-01-01",
    "density": "10",
    "density_unit": "lb/gal",
    "voc_weight_fraction": "0.3",
    "solids_volume_fraction": "0.5",
    "water_volume_fraction": "0",
    "ingredients": [{"cas": "108-88-3", "name": "Toluene", "weight_fraction": "0.1"}],
}


def measure(code: str, slug: str, terms: list[dict[str, Any]]) -> None:
    from compliance.results.reader import Reader
    from tests.plant import Plant

    plant, random = Plant(code), Random(1)
    days = [plant.facility.yesterday() - timedelta(DAYS - each) for each in range(DAYS + 1)]
    codes = [f"paint-{number}" for number in range(MATERIALS)]
    plant.add("operations", code="line", name="Line")
    plant.add_all("materials", [{"code": c, "name": c, "kind": "coating"} for c in codes])
    plant.add_all("formulations", [{"material": c, **SHEET} for c in codes])
    for day in days:
        own = {"operation": "line", "date": str(day)}
        used = random.sample(codes, ENTRIES_A_DAY)
        plant.add_all("usage", [{**own, "material": c, "quantity": 9, "unit": "gal"} for c in used])
        plant.add("operating-hours", **own, hours=8)
    plant.add_all(slug, [{"limit": "50", "effective_from": str(days[0]), **each} for each in terms])
    seconds = []
    for through in days[-2:]:
        start = time.process_time()
        plant.close(str(through))
        seconds.append(time.process_time() - start)
    client, typed = plant.client(), {"row-0-material": codes[0], "row-0-unit": "gal"}
    for quantity in ("1", "2", "3"):  # the last is reported, with the templates loaded
        start = time.process_time()
        page = client.post(
            plant.url("entry", operation="line"),
            {**typed, "row-0-quantity": quantity},
            headers={"HX-Request": "true", "Host": "localhost"},
        )
        typing = time.process_time() - start
    if page.status_code != 200:
        raise SystemExit(f"The entry page answered {page.status_code}.")
    sizes = [len(each.snapshot) for each in Reader(plant.facility).current().with_snapshots()]
    print(
        f"{len(terms)} of {slug}: two years {seconds[0]:.2f} s, the next night {seconds[1]:.3f} s,"
        f" {len(sizes):,} results, {sum(sizes) // len(sizes):,} bytes a snapshot,"
        f" the entry page's preview {typing:.3f} s"
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(COATLEDGER_DATA=folder, DJANGO_SETTINGS_MODULE="coatledger.settings")
        django.setup()
        call_command("migrate", verbosity=0)
        measure("one", "requirements", [REQUIREMENT])
        limits = [
            {"code": f"limit-{number}", "name": "Limit", "measure": kind, "limit_unit": unit}
            | {"period": period, **more}
            for number, (kind, unit, period, more) in enumerate(LIMITS)
        ]
        measure("ten", "limits", limits)


if __name__ == "__main__":
    main()
