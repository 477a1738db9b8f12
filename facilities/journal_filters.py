"""The audit trail's filters, for its page, its export and the API."""

from typing import Any

import django_filters
from django.db.models import QuerySet

from facilities.recordkeeping.filters import FacilityFilters, day_filters
from facilities.recordkeeping.kind import all_kinds


def _record_types() -> list[tuple[str, str]]:
    others = [
        ("facility", "Facility details"),
        ("members", "Members"),
        ("close", "Closing"),
        ("signatures", "Signatures"),
        ("imports", "Imports"),
        ("excursions", "Excursions and downtime"),
        ("tokens", "API tokens"),
    ]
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
