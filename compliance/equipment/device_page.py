"""What a device's page shows beyond its own fields."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import Any

import vocrules
from compliance.closing.run import revise
from compliance.equipment import explanations, queries
from compliance.equipment.charts import recovery_chart, temperature_charts
from compliance.equipment.coverage import coverage
from compliance.equipment.use import use_served_by
from compliance.loading import Setup
from compliance.monitoring.finding import live_readings
from facilities.models import ControlDevice, Facility, Operation
from facilities.recordkeeping.fields import read_month
from records.control.models import DeviationShare, Recovery, latest_calibrations
from vocrules.arithmetic import ZERO
from vocrules.periods import DAY, Period, holds, month_end, month_start

NOTICE_DAYS = 120  # a stack test takes months to arrange


def device_page(facility: Facility, device: ControlDevice, asked_month: str) -> dict[str, Any]:
    revise(facility)
    today, setup = facility.today(), Setup(facility)
    month = min(read_month(asked_month) or _latest_month(facility, device), month_start(today))
    period = Period(month, min(month_end(month), today))
    used = queries.controlled_voc_kg(setup, device, period)
    shown = {
        "today": today,
        "period": period,
        "earlier": month_start(month, -1),
        "later": month_start(month, 1) if month < month_start(today) else None,
        "limits": [each for each in queries.operating_limits_of(setup) if each.device == device],
        "deviation_days": _deviation_days(setup, device, period),
    }
    if device.kind == "recovery":
        return shown | _recovery(facility, device, period, used)
    lines = {line.code: line for line in setup.operations.values()}
    start, end = facility.midnight(period.start), facility.midnight(period.end + DAY)
    found = queries.stored_events(facility).filter(device=device, start__lt=end, end__gt=start)
    events = list(found.order_by("start", "id"))
    explanations.attach(events)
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
        "events": events,
        "charts": temperature_charts(facility, device, start, end),
        "unread": queries.unread_days(device, used),
        "last_reading": live_readings(device).last(),
    }


def _deviation_days(
    setup: Setup, device: ControlDevice, period: Period
) -> list[tuple[date, Operation, DeviationShare | None]]:
    """Each line's that had controlled use, with the share that staff recorded for it."""
    used = {(e.day, e.line) for e in use_served_by(setup, device, period) if e.earns_credit}
    if not used:
        return []
    known = setup.deviation_days
    watched = vocrules.Device(device.code, device.kind, (), **known.of_device(device))
    found = DeviationShare.objects.filter(facility=setup.facility, date__range=period, voided=False)
    shares = {(each.date, each.operation_id): each for each in found}
    return [
        (day, line, shares.get((day, line.pk)))
        for day, line in sorted(used, key=lambda each: (each[0], each[1].name))
        if watched.deviates(day) or watched.is_unread(day) or holds(known.failing_on(line), day)
    ]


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
