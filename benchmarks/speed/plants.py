"""Made-up plants. These functions run inside a scratch site's own process."""

import json
import time
from collections.abc import Iterator
from datetime import date, timedelta
from random import Random
from statistics import median
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.test import Client

from compliance.closing.run import close
from compliance.models import PerformanceTest
from facilities import bulk
from facilities.models import Facility, Operation
from facilities.recordkeeping.kind import all_kinds
from facilities.recordkeeping.storing import store
from facilities.services.facilities import add_facility
from records.models import Formulation, OperatingHours, Usage

LINES = 20
# Kind, lb/gal, VOC by weight, solids and water by volume, and a day's most gallons.
MATERIALS = {
    "enamel": ("coating", "10.4", "0.26", "0.61", "0", 50),
    "primer": ("coating", "10.1", "0.09", "0.38", "0.49", 40),
    "xylene": ("diluent", "7.2", "1", None, "0", 2),
}
TOLUENE = {"cas": "108-88-3", "name": "Toluene", "weight_fraction": "0.05"}
# Measure, bound, unit, window and the rest. With no device, the plant fails the last.
LIMITS: list[tuple[str, str, str, str, dict[str, str]]] = [
    ("mass", "90", "ton", "365_days", {}),
    ("volume", "4000", "gal", "30_days", {}),
    ("mass", "9", "ton", "calendar_year", {"substance": "each_hap"}),
    ("content", "6", "lb/gal", "12_months", {"per": "solids"}),
    ("mass", "300", "lb", "day", {}),
    ("hours", "4000", "h", "12_months", {}),
    ("mass_per_hour", "40", "lb/h", "day", {}),
    ("content", "4", "lb/gal", "day", {"per": "less_water", "judged": "each_coating"}),
    ("content", "4", "lb/gal", "day", {"per": "less_water", "judged": "each_category"}),
    ("reduction", "50", "%", "month", {}),
]


def _add(facility: Facility, slug: str, items: list[dict[str, Any]]) -> list[Any]:
    return [each.record for each in store(all_kinds()[slug], facility, None, items)]


def _limit(number: int, line: str | None, since: date) -> dict[str, Any]:
    measure, bound, unit, window, more = LIMITS[number % len(LIMITS)]
    code, scaled = (
        f"limit-{number}-{line or 'all'}",
        int(bound) * (1 if line or "/" in unit else LINES),
    )
    terms = {"measure": measure, "limit": str(scaled), "limit_unit": unit, "period": window, **more}
    return {"code": code, "name": code, "operation": line, "effective_from": since, **terms}


def _add_hours(facility: Facility, days: int) -> None:
    columns = ["facility_id", "operation_id", "date", "hours", "voided", "note"]
    lines = list(Operation.objects.filter(facility=facility).values_list("pk", flat=True))
    rows = (
        (facility.pk, line, str(facility.today() - timedelta(ago)), "8", False, "")
        for ago in range(days, 0, -1)
        for line in lines
    )
    with transaction.atomic():
        bulk.insert_rows(OperatingHours, columns, rows)


def build(facilities: int, days: int, permit: bool = False) -> None:
    """A line has three entries a day to yesterday, and a daily requirement or all `LIMITS`."""
    for number in range(facilities):
        details = {"code": f"plant-{number}", "name": f"Plant {number}", "timezone": "UTC"}
        facility = add_facility(None, details)
        first = facility.today() - timedelta(days)
        codes = [f"line-{n}" for n in range(LINES)]
        method = {"default_method": "manual_electrostatic"}
        lines = _add(facility, "operations", [{"code": c, "name": c, **method} for c in codes])
        limit = {"standard": "ga-2.33-daily", "limit": "3.0", "limit_unit": "lb/gal"}
        limits = [{"operation": code, "effective_from": first, **limit} for code in codes]
        if permit:
            mixed = [_limit(n, code, first) for code in codes for n in range(len(LIMITS))]
            _add(facility, "limits", mixed)
            _add_hours(facility, days)
        else:
            _add(facility, "requirements", limits)
        items = [
            {"code": code, "name": code, "kind": kind} for code, (kind, *_) in MATERIALS.items()
        ]
        materials = _add(facility, "materials", items)
        names = (
            "density",
            "voc_weight_fraction",
            "solids_volume_fraction",
            "water_volume_fraction",
        )
        sheet = {"source": "manufacturer", "effective_from": first, "density_unit": "lb/gal"}
        sheet["ingredients"] = [TOLUENE]
        sheets = [
            {"material": code, **sheet, **dict(zip(names, figures[1:], strict=False))}
            for code, figures in MATERIALS.items()
        ]
        _add(facility, "formulations", sheets)
        # Straight into the table: it is the close that is measured, not the entering.
        columns = [
            "facility_id",
            "operation_id",
            "date",
            "material_id",
            "quantity",
            "unit",
            "method",
        ]
        columns += ["controlled", "voided", "batch", "note", "origin", "external_id", "sent_digest"]
        with transaction.atomic():
            bulk.insert_rows(Usage, columns, _usage(facility, lines, materials, days))


def _usage(facility: Facility, lines: list[Any], materials: list[Any], days: int) -> Iterator[Any]:
    random, today = Random(facility.code), facility.today()
    rest = ("gal", "manual_electrostatic", True, False, "", "", "", "", "")
    for ago in range(days, 0, -1):
        for line in lines:
            for material in materials:
                gallons = f"{MATERIALS[material.code][-1] * random.uniform(0.4, 1):.1f}"
                yield facility.pk, line.pk, str(today - timedelta(ago)), material.pk, gallons, *rest


def add_a_permit() -> None:
    """A monthly requirement on each line, a cap, 4 limits on the facility and 16 on eight lines."""
    facility = Facility.objects.get(code="plant-0")
    daily = all_kinds()["requirements"].records(facility)
    monthly = [
        {
            "operation": each.operation.code,
            "standard": "nsps-ee",
            "effective_from": each.effective_from,
        }
        for each in daily
    ]
    _add(facility, "requirements", monthly)
    cap = {"pollutant": "voc", "limit": "900", "limit_unit": "ton", "period": "12_months"}
    since = facility.today() - timedelta(730)
    _add(facility, "caps", [{"code": "cap", "name": "Cap", "effective_from": since, **cap}])
    limits = [_limit(number, None, since) for number in range(4)]
    limits += [_limit(number, f"line-{number % 8}", since) for number in range(16)]
    _add(facility, "limits", limits)
    _add_hours(facility, 1100)
    close(facility)


def export() -> None:
    sheets = ("material__code", "density", "voc_weight_fraction", "water_volume_fraction")
    data = {
        "sheets": list(Formulation.objects.values_list(*sheets, "material__kind")),
        "usage": list(
            Usage.objects.values_list("date", "operation__code", "material__code", "quantity")
        ),
        "results": list(
            PerformanceTest.objects.values_list("period_start", "operation__code", "value")
        ),
    }
    print(json.dumps(data, default=str))


def close_all_but(days: int) -> None:
    facility = Facility.objects.get(code="plant-0")
    close(facility, facility.yesterday() - timedelta(days))


def nights(count: int) -> None:
    """Print the median seconds of closing each of the last days."""
    facility, seconds = Facility.objects.get(code="plant-0"), []
    for ago in reversed(range(count)):
        start = time.perf_counter()
        assert close(facility, facility.yesterday() - timedelta(ago))["closed"] >= LINES
        seconds.append(time.perf_counter() - start)
    print(median(seconds))


def sign_in() -> None:
    """Print a session of the user that `create_token` made."""
    client = Client()
    client.force_login(User.objects.get(username="bench"), settings.INVITATION_BACKEND)
    print(client.cookies["sessionid"].value)
