"""From a logger's clock to instants, through the changes to and from summer time, and of zone."""

import json
import re
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import pairwise
from operator import attrgetter
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from django.core.cache import caches

from facilities import bulk, formatting
from facilities.journal import BEGINNING
from facilities.models import Facility, JournalEntry
from facilities.recordkeeping.fields import LAST_DATE, quoted
from records.control.models import TemperatureReading
from vocrules import InvalidInput
from vocrules.plant.temperatures import LONGEST_GAP

CLOCK_DRIFT = timedelta(minutes=5)  # how far ahead of ours a logger's clock may run
_PROMPT = timedelta(minutes=10)  # a reading this fresh was sent as it was taken
_DATE_AND_TIME = re.compile(r"[0-9]{4}-?[0-9]{2}-?[0-9]{2}[Tt ][0-9]{2}:?[0-9]{2}")

Sent = set[tuple[datetime, str]]  # stored readings' instants, with the digests they came with


def read_time(value: Any) -> datetime:
    """Naive if it has no offset."""
    try:
        if not _DATE_AND_TIME.match(value):
            raise ValueError
        moment = datetime.fromisoformat(value)
    except (TypeError, ValueError):
        example = "2025-03-03T14:30 or 2025-03-03T14:30:00-05:00"
        raise InvalidInput("at", f"{quoted(value)} is not a time such as {example}.") from None
    if not BEGINNING.year < moment.year <= LAST_DATE.year:
        raise InvalidInput("at", f"Check the year of {quoted(value)}.")
    return moment


def instants(moment: datetime, zone: ZoneInfo) -> tuple[datetime, datetime | None]:
    """In UTC. A time with no offset in the hour that repeats has a second."""
    if moment.tzinfo:
        return moment.astimezone(UTC), None
    first = moment.replace(tzinfo=zone).astimezone(UTC)
    second = moment.replace(tzinfo=zone, fold=1).astimezone(UTC)
    if second < first:
        raise InvalidInput(
            "at",
            f"{moment:%H:%M} did not exist on {formatting.day(moment.date())} in {zone.key}: clocks"
            " went forward. If the logger keeps standard time all year, send its offset.",
        )
    return first, None if second == first else second


class _Night(NamedTuple):
    """What is known of one device's repeated hour, apart from the readings being placed."""

    others: list[datetime]  # the instants of the list's unambiguous readings
    sent: Sent
    now: datetime


def place_repeated_hour(readings: Sequence[TemperatureReading], now: datetime) -> None:
    """Move to its second pass each of one device's readings that belongs there."""
    nights: dict[Any, list[TemperatureReading]] = {}
    for reading in readings:
        if reading.second_pass and reading.second_pass <= now + CLOCK_DRIFT:
            nights.setdefault(reading.at.isocalendar()[:2], []).append(reading)
    if not nights:
        return
    steps = [b.at > a.at for a, b in pairwise(readings) if a.at != b.at]
    newest_first = 2 * sum(steps) < len(steps)
    others = [each.at for each in readings if not each.second_pass]
    for night in nights.values():
        near = night[0].at - timedelta(hours=4), night[0].at + timedelta(hours=4)
        stored = TemperatureReading.objects.filter(device=night[0].device_id, at__range=near)
        sent = set(stored.exclude(sent_digest="").values_list("at", "sent_digest"))
        ordered = night[::-1] if newest_first else night
        for reading in _second_pass(ordered, _Night(others, sent, now)):
            reading.at = _later(reading)


def _later(reading: TemperatureReading) -> datetime:
    return reading.second_pass or reading.at


def _second_pass(readings: list[TemperatureReading], night: _Night) -> list[TemperatureReading]:
    turns = [at for at in range(1, len(readings)) if readings[at].at <= readings[at - 1].at]
    if not turns:
        return readings if _is_second_pass(readings, night) else []
    by_time: dict[datetime, list[TemperatureReading]] = {}
    for reading in readings:
        by_time.setdefault(reading.at, []).append(reading)
    second = []
    after_turn = {id(each) for each in readings[turns[0] :]}
    for first, *again in by_time.values():
        if again:
            # Sent again in another order, each goes where it went before.
            swapped = (_later(first), first.sent_digest) in night.sent
            kept = next((e for e in again if (e.at, e.sent_digest) in night.sent), None)
            kept = kept if swapped and kept else first
            second += [each for each in (first, *again) if each is not kept]
        elif id(first) in after_turn if len(turns) == 1 else _is_second_pass([first], night):
            second.append(first)
    return second


def _is_second_pass(run: list[TemperatureReading], night: _Night) -> bool:
    """For readings in order that do not show the clock going back, and so are of one pass."""
    first, last = run[0].at, _later(run[-1])
    if any(first - LONGEST_GAP <= at < first for at in night.others):
        return False
    if any(last < at <= last + LONGEST_GAP for at in night.others):
        return True
    if night.now - last <= _PROMPT or any((_later(e), e.sent_digest) in night.sent for e in run):
        return True
    taken = {at for at, _ in night.sent}
    return any(each.at in taken and (each.at, each.sent_digest) not in night.sent for each in run)


class FormerZone(NamedTuple):
    zone: ZoneInfo
    ids: tuple[int, int]  # the first and last of the readings that were stored under it
    ended: datetime


def former_zones(facility: Facility) -> list[FormerZone]:
    rows = JournalEntry.objects.filter(facility=facility, record_type="facility", record_id=None)
    found, first = [], 0
    # Sorted here, so that the database finds these few rows by their type.
    for change in sorted(rows.exclude(affects_from=None), key=attrgetter("sequence")):
        name = json.loads(change.before)["timezone"]
        key, find = f"last-reading-before:{change.sha256}", partial(_last_reading_before, change)
        last = caches["process"].get_or_set(key, find, None) or 0
        if name != facility.timezone and first <= last:
            found.append(FormerZone(ZoneInfo(name), (first, last), change.created_at))
        first = last + 1
    return found


def _last_reading_before(change: JournalEntry) -> int:
    rows = JournalEntry.objects.filter(
        facility=change.facility_id,
        record_type="temperatures",
        action="added",
        sequence__lt=change.sequence,
    )
    ids = rows.values_list("record_id", "after").iterator()
    return max((id or json.loads(after)["ids"][1] for id, after in ids), default=0)


def place_as_sent_before(
    readings: Sequence[TemperatureReading], former: FormerZone, now: datetime
) -> None:
    """Move each of one device's readings to where it was stored under a former time zone.

    It is then known for a resend, as it would be had the zone not changed.
    """
    meant = []
    for each in readings:
        # A logger whose clock was put back along with the zone shows an hour again, promptly.
        if each.clock_time and not (each.at > former.ended and now - each.at <= _PROMPT):
            passes = (each.clock_time.replace(tzinfo=former.zone, fold=fold) for fold in (0, 1))
            meant.append((each, {at.astimezone(UTC) for at in passes}))
    stored = TemperatureReading.objects.filter(device=readings[0].device_id, id__range=former.ids)
    possible = [at for _, both in meant for at in both if at <= former.ended + CLOCK_DRIFT]
    found = [
        row
        for times in bulk.chunks(possible)
        for row in stored.filter(at__in=times).values_list("at", "sent_digest", "voided")
    ]
    sent = {(at, digest) for at, digest, _ in found}
    live = {at for at, _, voided in found if not voided}
    for reading, both in meant:
        if same := [at for at in both if (at, reading.sent_digest) in sent]:
            reading.at = min(same)
        elif both <= live and reading.at <= former.ended:
            reading.at = min(both)  # it is refused there, as sent before with other content
