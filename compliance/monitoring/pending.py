"""Which hours of a device's readings have to be judged again."""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import Any

from django.db.models import QuerySet

from compliance.monitoring.models import Watch
from facilities.models import Facility, JournalEntry
from vocrules.arithmetic import plain
from vocrules.plant.temperatures import INFLUENCE, Thresholds

Span = tuple[datetime, datetime]

ALWAYS = datetime(1800, 1, 1, tzinfo=UTC), datetime(2300, 1, 1, tzinfo=UTC)
_BEARING = ("temperatures", "stack-tests", "facility")


def changes_since(facility: Facility, seen: Any) -> QuerySet[JournalEntry]:
    rows = JournalEntry.objects.filter(facility=facility, sequence__gt=seen)
    return rows.filter(record_type__in=_BEARING)


def changed_readings(watch: Watch) -> dict[str, list[Span]]:
    """By the device's code. A journal row is of one reading, or of a list with its spans."""
    rows = changes_since(watch.facility, watch.journal_seen).filter(record_type="temperatures")
    spans = defaultdict(list)
    for after in map(json.loads, rows.values_list("after", flat=True)):
        for first, last in after.get("spans") or [(after["at"], after["at"])]:
            spans[after["device"]].append((_instant(first), _instant(last)))
    return spans


def _instant(text: str) -> datetime:
    return datetime.fromisoformat(text).astimezone(UTC)


def as_stored(limits: Sequence[Thresholds]) -> list[list[str]]:
    return [
        [since.isoformat(), plain(heat, 60), "" if rise is None else plain(rise, 60)]
        for since, heat, rise in limits
    ]


def changed_thresholds(old: list[list[str]], new: list[list[str]]) -> list[Span]:
    """Each threshold that came or went, until the next one that stayed."""
    stayed = [_instant(row[0]) for row in new if row in old]
    changed = [_instant(row[0]) for row in (*old, *new) if (row in old) != (row in new)]
    return [(since, next((at for at in stayed if at > since), ALWAYS[1])) for since in changed]


def joined(spans: Iterable[Span]) -> list[Span]:
    """Spans so near that they would read the same readings become one."""
    found: list[Span] = []
    for first, last in sorted(spans):
        if found and first - found[-1][1] <= 2 * INFLUENCE:
            found[-1] = found[-1][0], max(last, found[-1][1])
        else:
            found.append((first, last))
    return found
