"""The filters of the results' page, export and API."""

from typing import Any

import django_filters
from django.db.models import QuerySet

from compliance.models import STATUSES, PerformanceTest
from facilities.models import Operation
from facilities.models.requirement import standard_choices
from facilities.recordkeeping.filters import CodeFilter, FacilityFilters, day_filters


class RevisionsFilter(django_filters.ChoiceFilter):
    def filter(self, rows: Any, value: str) -> QuerySet[PerformanceTest]:
        if value == "revised":
            rows = rows.filter(revision__gt=1)
        return rows if value in ("all", "revised") else rows.current()


class ResultFilters(FacilityFilters):
    """`from` and `to` keep the periods that touch those days."""

    operation = CodeFilter(Operation, label="Line")
    standard = django_filters.ChoiceFilter(
        choices=lambda: list(standard_choices().items()), label="Standard", empty_label="All"
    )
    status = django_filters.ChoiceFilter(
        choices=list(STATUSES.items()), label="Status", empty_label="All"
    )
    period = django_filters.ChoiceFilter(
        choices=[("day", "Days"), ("month", "Months")], label="Period", empty_label="All"
    )
    revisions = RevisionsFilter(
        choices=[("current", "Current"), ("all", "All"), ("revised", "Made after closing")],
        label="Revisions",
        empty_label=None,
    )


ResultFilters.base_filters |= day_filters("period_end", "period_start")
