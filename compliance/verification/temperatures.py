"""Temperature readings against the journal, and their events against the readings."""

import json
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from hashlib import sha256
from heapq import merge
from itertools import groupby, islice
from operator import attrgetter, itemgetter
from typing import Any

from django.db.models import Max, QuerySet

from compliance.causes import words as causes
from compliance.closing.changes import Changes, having
from compliance.closing.run import state_of
from compliance.monitoring.finding import (
    ALWAYS,
    COLUMNS,
    events_in,
    floors_by_device,
    live_readings,
    monitored_days,
)
from compliance.monitoring.models import Event, MonitoredDay
from facilities import journal
from facilities.journal import Effect
from facilities.models import ControlDevice, Facility, JournalEntry
from records.control.batches import hashed_line
from records.control.models import TemperatureReading
from vocrules import ENGINE_VERSION, Period

MOST_TOLD = 1000


def problems(facility: Facility) -> list[str]:
    return [*_rechecked(facility, _differences), *_event_problems(facility)]


def _rechecked(facility: Facility, check: Callable[[Facility], Iterator[str]]) -> list[str]:
    """A long check holds up no writer, so only what it finds again under the lock counts."""
    if not any(check(facility)):
        return []
    with journal.reading(facility):
        return list(islice(check(facility), MOST_TOLD))


_HASHED = ("id", "at", "temperature", "temperature_after", "unit", "operating")


@dataclass(slots=True)
class _List:
    label: str
    first: int
    last: int
    noted_sha256: str
    found: Any = field(default_factory=sha256)


class _Lists:
    """The lists that were added, or those that were voided, by the device's code."""

    def __init__(self, rows: QuerySet[JournalEntry]) -> None:
        self.by_device: dict[str, list[_List]] = defaultdict(list)
        read = ((json.loads(after), label) for after, label in rows.values_list("after", "label"))
        for noted, label in sorted(read, key=lambda each: each[0]["ids"]):
            lists, (first, last) = self.by_device[noted["device"]], noted["ids"]
            if not lists or last > lists[-1].last:  # one voided list may lie inside another
                lists.append(_List(label, first, last, noted["sha256"]))

    def holding(self, device: str, id: int) -> _List | None:
        lists = self.by_device.get(device, [])
        place = bisect_right(lists, id, key=attrgetter("first"))
        return lists[place - 1] if place and id <= lists[place - 1].last else None


def _differences(facility: Facility) -> Iterator[str]:
    readings = TemperatureReading.objects.filter(facility=facility)
    rows = JournalEntry.objects.filter(facility=facility, record_type="temperatures")
    with journal.reading(facility):  # what a logger sends meanwhile is left out of both
        readings = readings.filter(id__lte=readings.aggregate(id=Max("id", default=0))["id"])
        rows = rows.filter(sequence__lte=facility.journal_length)
    added, voided = (_Lists(rows.filter(record_id=None, action=a)) for a in ("added", "voided"))
    codes = dict(ControlDevice.objects.filter(facility=facility).values_list("id", "code"))
    stored = readings.order_by("id").values_list(*_HASHED, "device", "voided")
    own_rows = rows.exclude(record_id=None).order_by("record_id", "sequence")
    both = merge(
        ((each[0], each, None) for each in stored.iterator(10_000)),
        ((row.record_id, None, row) for row in own_rows.iterator(2000)),
        key=itemgetter(0),
    )
    for id, group in groupby(both, key=itemgetter(0)):
        (_, reading, _), *rest = group
        if reading is None:
            yield f"temperature reading {id} was removed: it is in the audit trail"
            continue
        *columns, device_id, is_voided = reading
        device, now = codes.get(device_id, ""), hashed_line(*columns)
        history = [row for *_, row in rest if row]
        last = json.loads(history[-1].after) if history else {}
        should_be_voided = bool(last.get("voided") or voided.holding(device, id))
        if is_voided != should_be_voided or (last and (device, now) != _as_journalled(last)):
            yield f"temperature reading {id} was altered: it differs from the audit trail"
        if history and history[0].action == "added":
            continue  # it came alone
        if whole := added.holding(device, id):
            whole.found.update(_as_journalled(json.loads(history[0].before))[1] if history else now)
        else:
            yield f"temperature reading {id} was added behind the audit trail's back"
    for lists in added.by_device.values():
        for each in lists:
            if each.found.hexdigest() != each.noted_sha256:
                yield f"{each.label}: they no longer match their hash; one was altered or removed"


def _as_journalled(data: dict[str, Any]) -> tuple[str, bytes]:
    after = data["temperature_after"]
    return data["device"], hashed_line(
        data["id"],
        datetime.fromisoformat(data["at"]),
        Decimal(data["temperature"]),
        None if after is None else Decimal(after),
        data["unit"],
        data["operating"],
    )


_what = attrgetter("facility_id", "operating_limit_id", "kind", *COLUMNS)


def _event_problems(facility: Facility) -> Iterator[str]:
    yield from _rechecked(facility, _unlike_the_readings)
    if not causes.match_the_journal(facility):
        yield "the causes written for deviations differ from the audit trail"


def _unlike_the_readings(facility: Facility) -> Iterator[str]:
    state = state_of(facility)
    unread = Changes(facility, state.journal_seen).rows.filter(having(Effect.EVENTS))
    if state.engine_version != ENGINE_VERSION or unread.exists():
        return  # some are still to be found
    floors = floors_by_device(facility)
    for device in ControlDevice.objects.filter(facility=facility).exclude(kind="recovery"):
        due = events_in(live_readings(device), facility, device, floors[device.pk])
        stored = Event.objects.filter(device=device)
        if Counter(map(_what, due)) != Counter(map(_what, stored)):
            yield f"the excursions and downtime of {device} are not those that its readings give"
        read = monitored_days(facility, device, Period(*(at.date() for at in ALWAYS)))
        if read != set(MonitoredDay.objects.filter(device=device).values_list("date", flat=True)):
            yield f"the days on which {device} counts as monitored are not those of its readings"
