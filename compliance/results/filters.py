"""The filters of the lists of results, the same in a page, an export and the API."""

from datetime import date
from typing import Any

import django_filters
from django.db.models import Q

from compliance.models import PerformanceTest
from compliance.results.reader import Reader, Results
from compliance.statuses import STATUSES
from compliance.totals.models import Cap
from facilities.journal import BEGINNING
from facilities.models import Operation
from facilities.models.requirement import standard_choices
from facilities.recordkeeping.filters import CodeFilter, FacilityFilters, day_filters


def _choice(label: str, choices: Any) -> django_filters.ChoiceFilter:
    return django_filters.ChoiceFilter(choices=choices, label=label, empty_label="All")


class RevisionsFilter(django_filters.ChoiceFilter):
    def filter(self, rows: Any, value: str) -> Any:
        if value == "revised":
            rows = rows.filter(revision__gt=1)
        return rows if value in ("all", "revised") else rows.current()


class StatusFilters(FacilityFilters):
    status = _choice("Status", list(STATUSES.items()))
    revisions = RevisionsFilter(
        choices=[("current", "Current"), ("all", "All"), ("revised", "Made after closing")],
        label="Revisions",
        empty_label=None,
    )


class PerformanceTestFilters(StatusFilters):
    """`from` and `to` keep the periods that touch those days."""

    operation = CodeFilter(Operation, label="Line")
    standard = _choice("Standard", lambda: list(standard_choices().items()))
    period = _choice("Period", [("day", "Days"), ("month", "Months")])


class CapResultFilters(StatusFilters):
    """`from` and `to` keep the results whose last day lies between them."""

    cap = CodeFilter(Cap, label="Cap")

    def filter_queryset(self, queryset: Any) -> Any:
        return super().filter_queryset(queryset.filter(cap__measure=""))


class ResultFilters(StatusFilters):
    """`from` and `to` keep the results whose last day lies between them."""

    operation = CodeFilter(Operation, label="Line")
    code = django_filters.CharFilter(label="Limit")
    period = _choice("Period", [("day", "Days"), ("month", "Months")])

    def __init__(self, query: Any, reader: Reader) -> None:
        query = query.copy()
        query.setdefault("code", query.get("standard", ""))  # the name in older bookmarks
        super().__init__(query, PerformanceTest.objects.none(), context=reader.context)
        self.reader = reader

    def results(self) -> Results:
        """Once the filters are known to be valid."""
        asked = self.form.cleaned_data
        found = self.reader.every_revision()
        found = found.each(lambda rows: self.filters["revisions"].filter(rows, asked["revisions"]))
        if asked["from"] or asked["to"]:
            found = found.ending(asked["from"] or BEGINNING, asked["to"] or date.max)
        if asked["operation"] or asked["code"] or asked["period"]:
            found = found.of(
                limit
                for limit in self.reader.ever_judged()
                if asked["operation"].casefold() in ("", limit.line_code.casefold())
                and asked["code"].casefold() in ("", limit.code.casefold())
                and asked["period"] in ("", limit.step)
            )
        return found.where(Q(status=asked["status"]) if asked["status"] else Q())


PerformanceTestFilters.base_filters |= day_filters("period_end", "period_start")
CapResultFilters.base_filters |= day_filters("period_end", "period_end")
ResultFilters.base_filters |= day_filters("period_end", "period_end")
