"""Six weeks of checks for two of the demo's plants, with one missed and one failed."""

from collections import defaultdict
from datetime import date, timedelta
from random import Random
from typing import Any

from django.contrib.auth.models import User

from compliance.equipment.checks import live_checks, unrecorded
from compliance.loading import Setup
from facilities.models import Facility
from facilities.recordkeeping.storing import store
from records.checks.kinds import CHECK_RECORDS, CHECKS
from vocrules import Period

_FILTERS = {"name": "Booth filters in place", "every": "operating_day"}
_GAUGE = {"every": "operating_day", "unit": "in H2O"}
_CHECKS: dict[str, dict[str, dict[str, Any]]] = {
    "furniture": {
        "filters-1": {**_FILTERS, "operation": "booth-1"},
        "filters-2": {**_FILTERS, "operation": "booth-2"},
        "pressure-drop": {
            **_GAUGE,
            "name": "Filter pressure drop",
            "operation": "booth-1",
            "least": "0.05",
            "most": "0.5",
        },
        "containers": {"name": "Containers closed", "every": "week"},
        "training": {"name": "Painter training", "every": "year"},
    },
    "coil": {
        "enclosure": {
            **_GAUGE,
            "name": "Enclosure pressure",
            "device": "oxidizer",
            "least": "0.007",
            "withholds_credit": True,
        }
    },
}


def before_close(facility: Facility, manager: User, days: Period) -> None:
    is_new = not CHECKS.records(facility).exists()
    if is_new:
        first = {"effective_from": str(days.end - timedelta(weeks=6))}
        own = _CHECKS.get(facility.code, {})
        store(CHECKS, facility, manager, [{"code": code, **own[code], **first} for code in own])
    setup, by_day = Setup(facility), defaultdict[date, list[dict[str, Any]]](list)
    for check in live_checks(setup):
        due = [max(period.start, days.start) for period in unrecorded(setup, check, days)]
        if is_new and check.code == "filters-2":
            del due[-4]
        for day in due:
            found: dict[str, Any] = {"passed": True}
            if check.least:
                found = {"value": f"{float(check.least) * Random(str(day)).uniform(2, 4):.3f}"}
            if is_new and check.code == "pressure-drop" and day == due[-7]:
                found = {"value": "0.62", "note": "The filters were clogged. Changed them."}
            by_day[day].append({"check": check.code, "date": str(day), **found})
    for day, records in sorted(by_day.items()):
        store(CHECK_RECORDS, facility, manager, records, extra={"entered_on": day})
