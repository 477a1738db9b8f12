"""The audit trail: journal rows in words, and the filters of its page, export and API."""

import json
from collections.abc import Iterable
from typing import Any, NamedTuple

import django_filters
from django.db.models import QuerySet

from facilities.menu import declared
from facilities.models import JournalEntry
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.display import shown_fields
from facilities.recordkeeping.filters import FacilityFilters, day_filters
from facilities.recordkeeping.kind import all_kinds
from facilities.routes import url


class Difference(NamedTuple):
    label: str
    before: str
    after: str


class HistoryRow(NamedTuple):
    entry: JournalEntry
    noun: str
    url: str
    differences: list[Difference]


def _worded(entry: JournalEntry, text: str, context: Context) -> dict[str, str]:
    data: dict[str, Any] = json.loads(text or "{}")
    if kind := all_kinds().get(entry.record_type):
        reader = context.once(("reader", kind), lambda: kind.reader(context))
        shown = shown_fields(reader, data, context, in_history=True)
        return {each.label: each.text for each in shown}
    return {
        name.replace("_", " ").capitalize(): "" if value is None else str(value)
        for name, value in data.items()
    }


def history_rows(entries: Iterable[JournalEntry], context: Context) -> list[HistoryRow]:
    rows = []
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
        rows.append(HistoryRow(entry, kind.noun if kind else "", address, differences))
    return rows


def history_of(record_type: str, id: int, context: Context) -> list[HistoryRow]:
    entries = JournalEntry.objects.filter(record_type=record_type, record_id=id)
    ours = [entry for entry in entries if entry.facility_id == context.facility.pk]
    return history_rows(sorted(ours, key=lambda entry: -entry.sequence), context)


def _record_types() -> list[tuple[str, str]]:
    others = [each for types in declared("JOURNAL_TYPES") for each in types.items()]
    kinds = [(kind.slug, kind.title) for kind in all_kinds().values()]
    return sorted([*kinds, *others], key=lambda choice: choice[1])


def _changes_only(rows: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
    return rows.filter(action__in=["corrected", "voided"] if value == "changes" else [value])


class JournalFilters(FacilityFilters):
    record_type = django_filters.ChoiceFilter(
        choices=_record_types, label="Records", empty_label="All"
    )
    action = django_filters.ChoiceFilter(
        choices=[
            ("changes", "Corrected or voided"),
            *((action, action.capitalize()) for action in ("added", "corrected", "voided")),
        ],
        method=_changes_only,
        label="What was done",
        empty_label="Anything",
    )
    actor = django_filters.CharFilter("actor_name", "icontains", label="Who")


JournalFilters.base_filters |= day_filters("created_at", "created_at")
