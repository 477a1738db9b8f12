"""What reports, alerts and pages ask about control equipment."""

from collections.abc import Collection, Iterator
from datetime import date
from decimal import Decimal

from django.db.models import QuerySet

from compliance.closing.run import revise
from compliance.due import Due
from compliance.equipment import explanations
from compliance.equipment.coverage import with_tests
from compliance.loading import Setup
from compliance.monitoring.models import Event, MonitoredDay
from facilities.models import ControlDevice, Facility
from facilities.routes import url
from records.control.models import (
    OperatingLimit,
    latest_calibrations,
    open_orders,
)
from vocrules.arithmetic import ZERO
from vocrules.periods import DAY, Period
from vocrules.plant.operating_limits import retest_overdue

# A stack test takes weeks to arrange, and the agency wants notice of it.
RETEST_NOTICE_DAYS = 60
CALIBRATION_NOTICE_DAYS = 30


def stored_events(facility: Facility) -> QuerySet[Event]:
    """As last found, with those under an operating limit."""
    found = Event.objects.filter(facility=facility)
    return found.select_related("facility", "device", "operating_limit")


def current_events(facility: Facility) -> QuerySet[Event]:
    """Excursions and monitor downtime."""
    revise(facility)
    return stored_events(facility).filter(operating_limit=None)


def events_between(facility: Facility, first_day: date, last_day: date) -> list[Event]:
    """Those that touch these days, oldest first, each with its cause and corrective action."""
    found = current_events(facility).filter(first_day__lte=last_day, last_day__gte=first_day)
    events = list(found.order_by("start", "id"))
    explanations.attach(events)
    return events


def unmonitored_days(
    facility: Facility, first_day: date, last_day: date
) -> dict[ControlDevice, list[date]]:
    """Days of controlled use with no reading taken while coating, for each oxidizer with any."""
    revise(facility)
    setup, period = Setup(facility), Period(first_day, last_day)
    oxidizers = [each for each in setup.devices if each.kind != "recovery"]
    found = {
        device: unread_days(device, controlled_voc_kg(setup, device, period))
        for device in sorted(oxidizers, key=str)
    }
    return {device: unread for device, unread in found.items() if unread}


def unread_days(device: ControlDevice, used: Collection[date]) -> list[date]:
    """Those of these days that have no reading taken while coating."""
    if not used:
        return []
    read = MonitoredDay.objects.filter(device=device, date__range=(min(used), max(used)))
    return sorted(set(used) - set(read.values_list("date", flat=True)))


def operating_limits_of(setup: Setup) -> list[OperatingLimit]:
    """Oldest first."""
    found = OperatingLimit.objects.filter(facility=setup.facility, voided=False)
    return list(found.select_related("device").order_by("id")) if setup.devices else []


def falling_due(facility: Facility, only: ControlDevice | None = None) -> list[Due]:
    """Retests, ordered or under an operating limit, and calibrations, soonest first."""
    today = facility.today()

    def is_wanted(device: ControlDevice) -> bool:
        return only in (None, device) and today <= (device.in_service_to or today)

    due = [
        Due(
            f"retest-{order.pk}",
            "retest",
            f"Retest of {order.device}",
            order.due_on,
            url("retest-orders-detail", facility, order.pk),
            RETEST_NOTICE_DAYS,
        )
        for order in open_orders(facility)
        if is_wanted(order.device)
    ]
    due += [
        Due(
            f"calibration-{last.pk}",
            "calibration",
            f"Calibration of {last.sensor} on {last.device}"
            + ("" if last.accurate else ", which failed its last check"),
            last.next_due_on if last.accurate else last.calibrated_on,
            url("calibrations-new", facility, device=last.device.code, sensor=last.sensor),
            CALIBRATION_NOTICE_DAYS,
        )
        for last in latest_calibrations(facility)
        if is_wanted(last.device)
    ]
    limits = OperatingLimit.objects.filter(facility=facility, voided=False, retest_years__gt=0)
    for limit in limits.select_related("device"):
        if is_wanted(limit.device):
            due += _next_retest(facility, limit, today)
    return sorted(due, key=lambda each: (each.due_on, each.label))


def _next_retest(facility: Facility, limit: OperatingLimit, today: date) -> Iterator[Due]:
    overdue = retest_overdue(limit.for_engine(), with_tests(limit.device))
    for dates, tested_on in [each for each in overdue if today <= each.dates.end][:1]:
        yield Due(
            f"retest-{limit.pk}-{tested_on}",
            "retest",
            f"Retest of {limit.device} under “{limit}”",
            dates.start - DAY,
            url("control-devices-detail", facility, limit.device_id),
            RETEST_NOTICE_DAYS,
        )


def controlled_voc_kg(setup: Setup, device: ControlDevice, period: Period) -> dict[date, Decimal]:
    """For each day of controlled use. A total for several days is spread over its working days."""
    served = {service.operation for service in device.services()}
    lines = [line for line in setup.operations.values() if line.code in served]
    if not lines or period.start > period.end:
        return {}
    plant = setup.plant(lines, period)
    used: dict[date, Decimal] = {}
    for code in served:
        line = plant.operations[code]
        for entry in plant.counted_entries(line, period):
            span = line.working_days(entry) if entry.controlled else []
            for day in span:
                serving = plant.device_on(code, day)
                if serving and serving.code == device.code and period.start <= day <= period.end:
                    used[day] = used.get(day, ZERO) + (plant.voc_kg(entry) or ZERO) / len(span)
    return used
