"""Finding one device's events again around what changed, and no further."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import UTC, date, datetime, timedelta
from typing import NamedTuple

from django.db.models import Max, Min, QuerySet

from compliance.monitoring.models import Event, EventBasis, MonitoredDay
from facilities import formatting, journal
from facilities.journal import Reach
from facilities.models import ControlDevice, Facility, JournalEntry
from records.control.models import OperatingLimit, StackTest, TemperatureReading
from vocrules import ExcursionDays, Period
from vocrules.arithmetic import plain, settle
from vocrules.periods import DAY
from vocrules.plant import operating_limits, temperatures
from vocrules.plant.temperatures import INFLUENCE, Reading, Tested, Thresholds

COLUMNS = ["start", "end", "first_day", "last_day", "lowest_c", "threshold_c"]
Span = tuple[datetime, datetime]
ALWAYS = datetime(1800, 1, 1, tzinfo=UTC), datetime(2300, 1, 1, tzinfo=UTC)
UPGRADED = (
    "Corrected by an upgrade, which judged the stored readings again. Excursions are judged over"
    " three hours of coating, so that a break does not hide one."
)
_PAGE = 400  # readings; five hours of a one-minute log fit in one


class Floor(NamedTuple):
    """What readings are judged against: an operating limit, or with none the excursion rule."""

    limit: OperatingLimit | None
    steps: list[Thresholds]


def floors_by_device(facility: Facility) -> dict[int, list[Floor]]:
    """For each oxidizer's id. The excursion rule comes first."""
    oxidizers = ControlDevice.objects.filter(facility=facility).exclude(kind="recovery")
    tests: dict[int, list[Tested]] = {id: [] for id in oxidizers.values_list("id", flat=True)}
    if not tests:
        return {}
    for test in StackTest.objects.filter(facility=facility, voided=False):
        if test.for_engine().counts:
            heat = test.temperature, test.temperature_after, test.temperature_unit
            tests[test.device_id].append(Tested(test.tested_on, *heat))
    zone = facility.zone
    found = {id: [Floor(None, temperatures.thresholds(own, zone))] for id, own in tests.items()}
    for limit in OperatingLimit.objects.filter(facility=facility, voided=False).order_by("id"):
        if steps := operating_limits.floors(
            limit.for_engine(), tests.get(limit.device_id, ()), zone
        ):
            found[limit.device_id].append(Floor(limit, steps))
    return found


def find_events(facility: Facility, changes: QuerySet[JournalEntry], upgraded: bool) -> None:
    """Bring events and monitored days up to date. The caller holds the facility's lock."""
    oxidizers = list(ControlDevice.objects.filter(facility=facility).exclude(kind="recovery"))
    if not oxidizers:
        return
    facility.refresh_from_db(fields=["timezone"])
    basis = EventBasis.objects.filter(facility=facility).first() or EventBasis(facility=facility)
    afresh = upgraded or basis.timezone != facility.timezone
    changed, senders = ({}, {}) if afresh else _changed_readings(changes)
    floors, now = floors_by_device(facility), {}
    for device in oxidizers:
        own = floors[device.pk]
        for each in own:
            now[f"{device.pk}:{each.limit.pk}" if each.limit else str(device.pk)] = _as_stored(each)
        spans = list(changed.get(device.code, ()))
        for key in now.keys() | basis.thresholds.keys():
            if key.partition(":")[0] == str(device.pk):
                spans += _changed_thresholds(basis.thresholds.get(key, []), now.get(key, []))
        upgrade = upgraded and basis.pk is not None
        reason = UPGRADED if upgrade else _entered_by(senders.get(device.code, ()))
        for span in _joined([ALWAYS] if afresh else spans):
            _find_again(facility, device, own, *span, reason, upgrade)
    basis.timezone, basis.thresholds = facility.timezone, now
    basis.save()


def _changed_readings(
    changes: QuerySet[JournalEntry],
) -> tuple[dict[str, list[Span]], dict[str, set[str]]]:
    """When, and by whom, under each device's code.

    A journal row is of one reading, or of a list with its spans.
    """
    rows = changes.filter(record_type="temperatures").values_list("after", "actor_name")
    spans, senders = defaultdict(list), defaultdict(set)
    for text, name in rows:
        after = json.loads(text)
        senders[after["device"]].add(name)
        for first, last in after.get("spans") or [(after["at"], after["at"])]:
            spans[after["device"]].append((_instant(first), _instant(last)))
    return spans, senders


def _entered_by(names: Collection[str]) -> str:
    """A result that new readings revise would otherwise name nobody but Coatledger."""
    return (
        f"Readings were entered or changed by {formatting.listed(sorted(names))}." if names else ""
    )


def _instant(text: str) -> datetime:
    return datetime.fromisoformat(text).astimezone(UTC)


def _as_stored(floor: Floor) -> list[list[str]]:
    averaging = [floor.limit.averaging] if floor.limit else []
    return [
        [since.isoformat(), *("" if n is None else plain(n, 60) for n in leasts), *averaging]
        for since, *leasts in floor.steps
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


def live_readings(device: ControlDevice) -> QuerySet[TemperatureReading]:
    """Oldest first."""
    found: QuerySet[TemperatureReading] = TemperatureReading.objects.filter(device=device)
    return found.filter(voided=False).order_by("at")


def _find_again(
    facility: Facility,
    device: ControlDevice,
    floors: list[Floor],
    first: datetime,
    last: datetime,
    reason: str,
    upgrade: bool,
) -> None:
    """After a change from `first` to `last`.

    After an `upgrade`, the same readings may give other events.
    """
    readings = live_readings(device)
    _mark_monitored(facility, device, first, last, reason, quietly=upgrade)
    first, last = _widened(readings, first, last)
    events = Event.objects.filter(device=device)
    while True:  # until no stored event crosses either end
        touched = events.filter(start__lt=last, end__gt=first)
        ends = touched.aggregate(first=Min("start", default=first), last=Max("end", default=last))
        if first <= ends["first"] and ends["last"] <= last:
            break
        first, last = min(first, ends["first"]), max(last, ends["last"])

    # Widened once more, because a window or block that is cut off would be judged wrongly.
    around = readings.filter(at__range=_widened(readings, first, last))
    found = events_in(around, facility, device, floors)
    new = [each for each in found if each.start < last and each.end > first]
    old = list(touched.order_by("start"))
    _replace(old, new)
    changed = defaultdict(list)
    for what, days in _days(old) ^ _days(new):
        changed[what].append(Period(days.first, days.last))
    for what, periods in sorted(changed.items()):
        # An upgrade must leave alone the results and reports between the days that it corrects.
        for run in Period.joined(periods) if upgrade else [_spanning(periods)]:
            _journal(facility, f"the {what} of {device}", run, reason)


def _widened(readings: QuerySet[TemperatureReading], first: datetime, last: datetime) -> Span:
    def outward(at: datetime, back: bool) -> Iterator[tuple[datetime, bool]]:
        rows = readings.values_list("at", "operating")
        while True:
            page = list(
                (rows.filter(at__lt=at).reverse() if back else rows.filter(at__gt=at))[:_PAGE]
            )
            yield from page
            if len(page) < _PAGE:
                return
            at = page[-1][0]

    return (
        temperatures.influence(first, outward(first, back=True), back=True),
        temperatures.influence(last, outward(last, back=False), back=False),
    )


def events_in(
    readings: QuerySet[TemperatureReading],
    facility: Facility,
    device: ControlDevice,
    floors: list[Floor],
) -> list[Event]:
    """Not stored. Those of one floor and kind are oldest first."""
    events = []
    for limit, steps in floors:
        stream = map(Reading._make, readings.values_list(*Reading._fields).iterator(10_000))
        if limit:
            found = operating_limits.under_minimum(stream, steps, limit.averaging, facility.zone)
        else:
            found = temperatures.find_events(stream, steps, device.kind == "catalytic")
        events += [_stored_form(each, facility, device, limit) for each in found]
    return events


def _stored_form(
    event: temperatures.Event,
    facility: Facility,
    device: ControlDevice,
    limit: OperatingLimit | None,
) -> Event:
    return Event(
        facility=facility,
        device=device,
        operating_limit=limit,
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
        spare[event.kind, event.operating_limit_id].append(event)
    reshaped = []
    for event in new:
        earlier = spare[event.kind, event.operating_limit_id]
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


def _days(events: list[Event]) -> set[tuple[str, ExcursionDays]]:
    def what(event: Event) -> str:
        if event.operating_limit_id:
            return "times under an operating limit"
        return "monitor downtime" if event.kind == "downtime" else "temperature excursions"

    return {(what(event), event.days) for event in events}


def monitored_days(facility: Facility, device: ControlDevice, period: Period) -> set[date]:
    """One probe of the index a day, where a year can hold half a million readings."""
    times = live_readings(device).filter(operating=True).values_list("at", flat=True)
    times = times.filter(at__lt=facility.midnight(period.end + DAY))
    found, day = set(), period.start
    while at := times.filter(at__gte=facility.midnight(day)).first():
        found.add(at.astimezone(facility.zone).date())
        day = max(day, at.astimezone(facility.zone).date()) + DAY
    return found


def _mark_monitored(
    facility: Facility,
    device: ControlDevice,
    first: datetime,
    last: datetime,
    reason: str,
    quietly: bool,
) -> None:
    period = Period(*(at.astimezone(facility.zone).date() for at in (first, last)))
    rows = MonitoredDay.objects.filter(device=device, date__range=period)
    old, new = set(rows.values_list("date", flat=True)), monitored_days(facility, device, period)
    if old == new:
        return
    rows.delete()
    MonitoredDay.objects.bulk_create(MonitoredDay(device=device, date=day) for day in new)
    days = Period(min(old ^ new), max(old ^ new))
    # No result rests on today yet, and a logger's first reading each day would fill the journal.
    if not quietly and days.start < facility.today():
        _journal(facility, f"the days with readings of {device}", days, reason)


def _spanning(periods: Iterable[Period]) -> Period:
    starts, ends = zip(*periods, strict=True)
    return Period(min(starts), max(ends))


def _journal(facility: Facility, what: str, days: Period, reason: str) -> None:
    """The close revises those days' results, and a signed report of them is amended."""
    label = f"{what}, {formatting.span(*days)}"
    journal.note(facility, None, "excursions", label, "updated", reason=reason, reach=Reach(*days))
