"""Finding events again around what changed, and no further."""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime, timedelta

from django.db.models import Max, Min, QuerySet

from compliance.monitoring.models import Event, EventBasis
from facilities import formatting, journal
from facilities.journal import Reach
from facilities.models import ControlDevice, Facility, JournalEntry
from records.control.models import StackTest, TemperatureReading
from vocrules import ExcursionDays
from vocrules.arithmetic import plain, settle
from vocrules.plant import temperatures
from vocrules.plant.temperatures import INFLUENCE, Reading, Tested, Thresholds

COLUMNS = ["start", "end", "first_day", "last_day", "lowest_c", "threshold_c"]
Span = tuple[datetime, datetime]
ALWAYS = datetime(1800, 1, 1, tzinfo=UTC), datetime(2300, 1, 1, tzinfo=UTC)


def find_events(facility: Facility, changes: QuerySet[JournalEntry], upgraded: bool) -> None:
    """Bring the stored excursions and downtime up to date. The caller holds the facility's lock."""
    oxidizers = list(ControlDevice.objects.filter(facility=facility).exclude(kind="recovery"))
    if not oxidizers:
        return
    facility.refresh_from_db(fields=["timezone"])
    basis = EventBasis.objects.filter(facility=facility).first() or EventBasis(facility=facility)
    afresh = upgraded or basis.timezone != facility.timezone
    changed = {} if afresh else _changed_readings(changes)
    limits, now = thresholds_by_device(facility), {}
    for device in oxidizers:
        key, own = str(device.pk), limits.get(device.pk, [])
        now[key] = _as_stored(own)
        moved = _changed_thresholds(basis.thresholds.get(key, []), now[key])
        for span in _joined([ALWAYS] if afresh else [*changed.get(device.code, ()), *moved]):
            _find_again(facility, device, own, *span)
    basis.timezone, basis.thresholds = facility.timezone, now
    basis.save()


def excursion_days(facility: Facility) -> dict[int, list[ExcursionDays]]:
    """By the device's id."""
    found = Event.objects.filter(facility=facility).exclude(kind="downtime").order_by("start")
    days = defaultdict(list)
    for event in found:
        days[event.device_id].append(event.days)
    return days


def _changed_readings(changes: QuerySet[JournalEntry]) -> dict[str, list[Span]]:
    """By the device's code. A journal row is of one reading, or of a list with its spans."""
    rows = changes.filter(record_type="temperatures").values_list("after", flat=True)
    spans = defaultdict(list)
    for after in map(json.loads, rows):
        for first, last in after.get("spans") or [(after["at"], after["at"])]:
            spans[after["device"]].append((_instant(first), _instant(last)))
    return spans


def _instant(text: str) -> datetime:
    return datetime.fromisoformat(text).astimezone(UTC)


def _as_stored(limits: Sequence[Thresholds]) -> list[list[str]]:
    return [
        [since.isoformat(), plain(heat, 60), "" if rise is None else plain(rise, 60)]
        for since, heat, rise in limits
    ]


def _changed_thresholds(old: list[list[str]], new: list[list[str]]) -> list[Span]:
    """Each threshold that came or went, until the next one that stayed."""
    stayed = [_instant(row[0]) for row in new if row in old]
    changed = [_instant(row[0]) for row in (*old, *new) if (row in old) != (row in new)]
    return [(since, next((at for at in stayed if at > since), ALWAYS[1])) for since in changed]


def _joined(spans: Iterable[Span]) -> list[Span]:
    """Spans so near that they would read the same readings become one."""
    found: list[Span] = []
    for first, last in sorted(spans):
        if found and first - found[-1][1] <= 2 * INFLUENCE:
            found[-1] = found[-1][0], max(last, found[-1][1])
        else:
            found.append((first, last))
    return found


def thresholds_by_device(facility: Facility) -> dict[int, list[Thresholds]]:
    tests = defaultdict(list)
    for test in StackTest.objects.filter(facility=facility, voided=False):
        if test.for_engine().counts:
            heat = test.temperature, test.temperature_after, test.temperature_unit
            tests[test.device_id].append(Tested(test.tested_on, *heat))
    return {id: temperatures.thresholds(own, facility.zone) for id, own in tests.items()}


def live_readings(device: ControlDevice) -> QuerySet[TemperatureReading]:
    """Oldest first."""
    found: QuerySet[TemperatureReading] = TemperatureReading.objects.filter(device=device)
    return found.filter(voided=False).order_by("at")


def _find_again(
    facility: Facility,
    device: ControlDevice,
    limits: Sequence[Thresholds],
    first: datetime,
    last: datetime,
) -> None:
    """After a change from `first` to `last`."""
    readings = live_readings(device)
    times = readings.values_list("at", flat=True)
    first = (times.filter(at__lt=first).last() or first) - INFLUENCE
    last = (times.filter(at__gt=last).first() or last) + INFLUENCE
    events = Event.objects.filter(device=device)
    while True:  # until no stored event crosses either end
        touched = events.filter(start__lt=last, end__gt=first)
        ends = touched.aggregate(first=Min("start", default=first), last=Max("end", default=last))
        if first <= ends["first"] and ends["last"] <= last:
            break
        first, last = min(first, ends["first"]), max(last, ends["last"])

    lead_in = times.filter(at__lte=first).last() or first
    found = events_in(readings.filter(at__range=(lead_in, last)), facility, device, limits)
    new = [each for each in found if each.start >= first]
    old = list(touched.order_by("start"))
    _replace(old, new)
    for what, downtime in (("temperature excursions", False), ("monitor downtime", True)):
        changed = _days(old, downtime) ^ _days(new, downtime)
        _journal_days(facility, f"the {what} of {device}", changed)


def events_in(
    readings: QuerySet[TemperatureReading],
    facility: Facility,
    device: ControlDevice,
    limits: Sequence[Thresholds],
) -> list[Event]:
    """Not stored."""
    stream = map(Reading._make, readings.values_list(*Reading._fields).iterator(10_000))
    found = temperatures.find_events(stream, limits, device.kind == "catalytic")
    return [_stored_form(each, facility, device) for each in found]


def _stored_form(event: temperatures.Event, facility: Facility, device: ControlDevice) -> Event:
    return Event(
        facility=facility,
        device=device,
        kind=event.kind,
        start=event.start,
        end=event.end,
        first_day=event.start.astimezone(facility.zone).date(),
        last_day=(event.end - timedelta.resolution).astimezone(facility.zone).date(),
        lowest_c=None if event.lowest_c is None else settle(event.lowest_c),
        threshold_c=None if event.threshold_c is None else settle(event.threshold_c),
    )


def _replace(old: list[Event], new: list[Event]) -> None:
    """A reshaped event keeps its id, and so its address."""
    spare = defaultdict(list)
    for event in reversed(old):
        spare[event.kind].append(event)
    reshaped = []
    for event in new:
        earlier = spare[event.kind]
        while earlier and earlier[-1].end <= event.start:
            earlier.pop()
        if earlier and earlier[-1].start < event.end:
            was = earlier.pop()
            event.pk = was.pk
            if any(getattr(was, name) != getattr(event, name) for name in COLUMNS):
                reshaped.append(event)
    Event.objects.filter(pk__in={e.pk for e in old} - {e.pk for e in new}).delete()
    Event.objects.bulk_update(reshaped, COLUMNS, batch_size=200)
    Event.objects.bulk_create([event for event in new if event.pk is None])


def _days(events: list[Event], downtime: bool) -> set[ExcursionDays]:
    return {event.days for event in events if (event.kind == "downtime") == downtime}


def _journal_days(facility: Facility, what: str, changed: set[ExcursionDays]) -> None:
    """The close revises those days' findings, and a signed report of them is amended."""
    if changed:
        first, last = min(each.first for each in changed), max(each.last for each in changed)
        label = f"{what}, {formatting.span(first, last)}"
        journal.note(facility, None, "excursions", label, "updated", reach=Reach(first, last))
