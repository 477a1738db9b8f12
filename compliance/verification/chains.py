"""The hash chains of the journal and of each operation's results."""

import json
from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet

from compliance.models import Chain, PerformanceTest
from facilities import journal, sealing
from facilities.models import Facility, JournalEntry, Operation


def problems(facility: Facility) -> Iterator[str]:
    entries = JournalEntry.objects.filter(facility=facility)
    with journal.locked(facility):
        length, head = facility.journal_length, facility.journal_head
        entries = _as_of_now(entries, length)
    broken = [f"audit trail: {each}" for each in sealing.breaks(entries, length, head)]
    yield from broken

    noted: dict[str, list[Any]] = {}
    if not broken:
        closes = entries.filter(record_type="close").order_by("sequence")
        for after in closes.values_list("after", flat=True).iterator():
            noted |= json.loads(after)["heads"]
    for operation in Operation.objects.filter(facility=facility):
        results: QuerySet[Any] = PerformanceTest.objects.filter(operation=operation)
        with journal.locked(facility):
            chain = Chain.objects.filter(operation=operation).first() or Chain()
            results = _as_of_now(results, chain.length)
        found = list(sealing.breaks(results, chain.length, chain.head))
        if operation.code in noted:
            number, sha256 = noted[operation.code]
            if not found and not results.filter(sequence=number, sha256=sha256).exists():
                found.append(f"number {number} is not the one that the audit trail recorded")
        yield from (f"results of {operation.code}: {each}" for each in found)


def _as_of_now(rows: QuerySet[Any], length: int) -> QuerySet[Any]:
    """Leave out what is appended while the check runs, but not what is past the head already."""
    return rows if rows.filter(sequence__gt=length).exists() else rows.filter(sequence__lte=length)
