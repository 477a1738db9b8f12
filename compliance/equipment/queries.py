"""What reports, alerts and pages ask about control equipment."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from django.db.models import OuterRef, QuerySet, Subquery

from compliance.closing.run import revise
from compliance.due import Due
from compliance.equipment import explanations
from compliance.loading import Setup
from compliance.monitoring.finding import live_readings
from compliance.monitoring.models import Event
from facilities.models import ControlDevice, Facility
from facilities.routes import url
from records.control.models import TemperatureReading, latest_calibrations, open_orders
from vocrules.arithmetic import ZERO
from vocrules.periods import Period, days

# A stack test takes weeks to arrange, and the agency wants notice of it.
RETEST_NOTICE_DAYS = 60
CALIBRATION_NOTICE_DAYS = 30


def current_events(facility: Facility) -> QuerySet[Event]:
    revise(facility)
    return Event.objects.filter(facility=facility).select_related("facility", "device")


def events_between(facility: Facility, first_day: date, last_day: date) -> list[Event]:
    """Those that touch these days, oldest first, each with its cause and corrective action."""
    found = current_events(facility).filter(first_day__lte=last_day, last_day__gte=first_day)
    events = list(found.order_by("start", "id"))
    explanations.attach(events)
    return events


def last_reading_days(facility: Facility) -> dict[int, date]:
    """By the id of each device that has any reading."""
    own = TemperatureReading.objects.filter(device=OuterRef("pk"), voided=False)
    last = Subquery(own.order_by("-at").values("at")[:1])
    found = ControlDevice.objects.filter(facility=facility).values_list("pk", last)
    return {id: at.astimezone(facility.zone).date() for id, at in found if at}


def unmonitored_days(
    facility: Facility, first_day: date, last_day: date
) -> dict[ControlDevice, list[date]]:
    """Days of controlled use with no reading taken while coating, for each oxidizer with any."""
    setup, period = Setup(facility), Period(first_day, last_day)
    oxidizers = [each for each in setup.devices if each.kind != "recovery"]
    found = {
        device: unread_days(facility, device, controlled_voc_kg(setup, device, period))
        for device in sorted(oxidizers, key=str)
    }
    return {device: unread for device, unread in found.items() if unread}


def unread_days(facility: Facility, device: ControlDevice, used: Iterable[date]) -> list[date]:
    """One probe of the index a day at most, where a half year can hold 260,000 readings."""
    times = live_readings(device).filter(operating=True).values_list("at", flat=True)
    unread, next_read = [], date.min
    for day in sorted(used):
        if next_read < day:
            at = times.filter(at__gte=facility.midnight(day)).first()
            next_read = at.astimezone(facility.zone).date() if at else date.max
        if next_read > day:
            unread.append(day)
    return unread


def falling_due(facility: Facility, only: ControlDevice | None = None) -> list[Due]:
    """Ordered retests not yet done and each sensor's next calibration, soonest first."""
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
    return sorted(due, key=lambda each: (each.due_on, each.label))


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
            span = days(entry.date, entry.last) if entry.controlled else []
            span = [day for day in span if not line.is_idle(day)] or span
            for day in span:
                serving = plant.device_on(code, day)
                if serving and serving.code == device.code and period.start <= day <= period.end:
                    used[day] = used.get(day, ZERO) + (plant.voc_kg(entry) or ZERO) / len(span)
    return used
