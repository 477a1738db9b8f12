"""How long an oxidizer's lines ran, and how much of that time some events took up."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import pairwise

from compliance.equipment.use import days_of_use
from compliance.loading import Setup
from compliance.monitoring.finding import Span, live_readings
from facilities.models import ControlDevice, Facility, Operation
from records.models import OperatingHours
from vocrules import Period
from vocrules.periods import DAY


def hours_run(setup: Setup, line: Operation, period: Period) -> Decimal | None:
    """None unless every day on which the line coated has its hours."""
    found = OperatingHours.objects.filter(operation=line, date__range=period, voided=False)
    hours = dict(found.values_list("date", "hours"))
    used = {each.day for each in days_of_use(setup, [line.pk], period) if each.kind != "cleanup"}
    return sum(hours.values(), Decimal(0)) if used <= hours.keys() else None


def _joined(spans: Iterable[Span]) -> list[Span]:
    found: list[Span] = []
    for start, end in spans:
        if found and start <= found[-1][1]:
            found[-1] = found[-1][0], max(end, found[-1][1])
        else:
            found.append((start, end))
    return found


def coating_time(facility: Facility, device: ControlDevice, period: Period) -> list[Span]:
    """From each reading taken while coating until the next reading, so downtime is part of it."""
    first, last = facility.midnight(period.start), facility.midnight(period.end + DAY)
    readings = live_readings(device).values_list("at", "operating")
    since, until = readings.filter(at__lt=first).last(), readings.filter(at__gte=last).first()
    around = readings.filter(at__range=(since[0] if since else first, until[0] if until else last))
    return _joined(
        (max(at, first), min(following, last))
        for (at, is_coating), (following, _) in pairwise(around.iterator(10_000))
        if is_coating and first < following
    )


def hours_in(spans: list[Span], events: Iterable[tuple[datetime, datetime]]) -> Decimal:
    """The part of the spans that the events cover. Events that overlap count once."""
    shared = (
        max(timedelta(), min(end, last) - max(start, first))
        for start, end in _joined(sorted(events))
        for first, last in spans
    )
    return Decimal(sum(shared, timedelta()) // timedelta(seconds=1)) / 3600
