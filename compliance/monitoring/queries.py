"""What reports, alerts and pages ask about control equipment."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from django.db.models import OuterRef, QuerySet, Subquery

from compliance.loading import Setup
from compliance.monitoring import explanations
from compliance.monitoring.closing import find_events
from compliance.monitoring.finding import live_readings
from compliance.monitoring.models import Event
from compliance.monitoring.use import controlled_voc_kg
from facilities.models import ControlDevice, Facility
from facilities.routes import url
from records.control.models import TemperatureReading, latest_calibrations, open_orders
from vocrules.periods import Period


class Due(NamedTuple):
    key: str  # the same for as long as it is the same matter
    label: str
    due_on: date
    url: str
    device: ControlDevice


def current_events(facility: Facility) -> QuerySet[Event]:
    find_events(facility)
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


def falling_due(facility: Facility) -> list[Due]:
    """Ordered retests not yet done and each sensor's next calibration, soonest first."""
    due = [
        Due(
            f"retest-{order.pk}",
            f"Retest of {order.device}",
            order.due_on,
            url("retest-orders-detail", facility, order.pk),
            order.device,
        )
        for order in open_orders(facility)
    ]
    for last in latest_calibrations(facility):
        due.append(
            Due(
                f"calibration-{last.pk}",
                f"Calibration of {last.sensor} on {last.device}"
                + ("" if last.accurate else ", which failed its last check"),
                last.next_due_on if last.accurate else last.calibrated_on,
                url("calibrations-new", facility, device=last.device.code, sensor=last.sensor),
                last.device,
            )
        )
    today = facility.today()
    in_use = [each for each in due if today <= (each.device.in_service_to or today)]
    return sorted(in_use, key=lambda each: (each.due_on, each.label))
