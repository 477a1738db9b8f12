"""What a device's page shows beyond its own fields."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import Any

from compliance.equipment import queries
from compliance.equipment.charts import recovery_chart, temperature_charts
from compliance.equipment.coverage import coverage
from compliance.loading import Setup
from compliance.monitoring.finding import live_readings
from facilities.models import ControlDevice, Facility
from facilities.recordkeeping.fields import read_month
from records.control.models import Recovery, latest_calibrations
from vocrules.arithmetic import ZERO
from vocrules.periods import DAY, Period, month_end, month_start

NOTICE_DAYS = 120  # a stack test takes months to arrange


def device_page(facility: Facility, device: ControlDevice, asked_month: str) -> dict[str, Any]:
    today, setup = facility.today(), Setup(facility)
    month = min(read_month(asked_month) or _latest_month(facility, device), month_start(today))
    period = Period(month, min(month_end(month), today))
    used = queries.controlled_voc_kg(setup, device, period)
    shown = {
        "today": today,
        "period": period,
        "earlier": month_start(month, -1),
        "later": month_start(month, 1) if month < month_start(today) else None,
    }
    if device.kind == "recovery":
        return shown | _recovery(facility, device, period, used)
    lines = {line.code: line for line in setup.operations.values()}
    start, end = facility.midnight(period.start), facility.midnight(period.end + DAY)
    events = queries.events_between(facility, *period)
    tests = device.stack_tests.filter(voided=False).order_by("-tested_on")
    return shown | {
        "coverage": [(lines[code], found[::-1]) for code, found in coverage(device).items()],
        "ignored_tests": [test for test in tests if not test.for_engine().counts],
        "due": [
            each
            for each in queries.falling_due(facility, device)
            if (each.due_on - today).days <= NOTICE_DAYS
        ],
        "sensors": [c for c in latest_calibrations(facility) if c.device == device],
        "events": [each for each in events if each.device == device],
        "charts": temperature_charts(facility, device, start, end),
        "unread": queries.unread_days(facility, device, used),
        "last_reading": live_readings(device).last(),
    }


def _latest_month(facility: Facility, device: ControlDevice) -> date:
    """That of yesterday, so that on the first of a month the page does not open empty."""
    return month_start(min(facility.yesterday(), device.in_service_to or date.max))


def _recovery(
    facility: Facility, device: ControlDevice, period: Period, used: dict[date, Decimal]
) -> dict[str, Any]:
    recovered: dict[date, Decimal] = defaultdict(Decimal)
    for reading in Recovery.objects.filter(device=device, date__range=period, voided=False):
        recovered[reading.date] += reading.for_engine().mass_kg
    used_kg, recovered_kg = sum(used.values(), ZERO), sum(recovered.values(), ZERO)
    return {
        "chart": recovery_chart(facility, period, used, recovered) if used or recovered else None,
        "used_kg": used_kg,
        "recovered_kg": recovered_kg,
        "share": recovered_kg / used_kg if used_kg else None,
        "unread": sorted(used.keys() - recovered.keys()),
    }
