"""Journal rows in words."""

import json
from collections.abc import Iterable
from typing import Any, NamedTuple

from facilities.models import JournalEntry
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.display import shown_fields
from facilities.recordkeeping.kind import all_kinds
from facilities.routes import url


class Difference(NamedTuple):
    label: str
    before: str
    after: str


class Told(NamedTuple):
    entry: JournalEntry
    noun: str
    url: str
    differences: list[Difference]


def _worded(entry: JournalEntry, text: str, context: Context) -> dict[str, str]:
    data: dict[str, Any] = json.loads(text or "{}")
    if kind := all_kinds().get(entry.record_type):
        reader = context.once(("reader", kind), lambda: kind.reader(context))
        return {each.label: each.text for each in shown_fields(reader, data, context)}
    return {
        name.replace("_", " ").capitalize(): "" if value is None else str(value)
        for name, value in data.items()
    }


def tell(entries: Iterable[JournalEntry], context: Context) -> list[Told]:
    told = []
    for entry in entries:
        kind = all_kinds().get(entry.record_type)
        address = ""
        if kind and entry.record_id:
            address = url(f"{kind.slug}-detail", context.facility, entry.record_id)
        differences = []
        if entry.before and entry.after:
            before, after = (_worded(entry, text, context) for text in (entry.before, entry.after))
            differences = [
                Difference(label, before.get(label, ""), text)
                for label, text in after.items()
                if text != before.get(label, "") and (kind or label in before)
            ]
        told.append(Told(entry, kind.noun if kind else "", address, differences))
    return told


def history_of(record_type: str, id: int, context: Context) -> list[Told]:
    entries = JournalEntry.objects.filter(record_type=record_type, record_id=id)
    ours = [entry for entry in entries if entry.facility_id == context.facility.pk]
    return tell(sorted(ours, key=lambda entry: -entry.sequence), context)
