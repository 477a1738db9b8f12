"""The filters of a list, the same in its page, its export and the API."""

from datetime import date, timedelta
from functools import cache
from typing import Any

import django_filters
from django import forms
from django.db import models
from django.db.models import QuerySet

from facilities.journal import BEGINNING
from facilities.models import CodedRecord, Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import LAST_DATE
from facilities.recordkeeping.kind import RecordKind


class FacilityFilters(django_filters.FilterSet):
    """Filters over one facility's rows. Pass it `context`; the schema is made without."""

    def __init__(self, *arguments: Any, context: Context | None = None, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.context = context
        for each in self.filters.values():
            if isinstance(each, CodeFilter) and context:
                choices = [(r.code, str(r)) for r in context.by_id(each.target).values()]
                each.extra["widget"] = forms.Select(choices=[("", "All"), *choices])


class CodeFilter(django_filters.CharFilter):
    """By another record's code. An unknown one matches nothing."""

    def __init__(self, target: type[CodedRecord], **options: Any) -> None:
        self.target = target
        super().__init__(**options)

    def filter(self, rows: QuerySet[Any], value: str) -> QuerySet[Any]:
        if not value:
            return rows
        record = self.parent.context.find(self.target, value)
        return rows.filter(**{self.field_name: record}) if record else rows.none()


def _sane(day: date) -> None:
    if not BEGINNING <= day <= LAST_DATE:
        raise forms.ValidationError(f"Use a year from {BEGINNING.year} to {LAST_DATE.year}.")


class DayFilter(django_filters.DateFilter):
    """`gte` or `lte` a day. On a column of instants, the day is the facility's."""

    def __init__(self, field_name: str, lookup: str, label: str) -> None:
        super().__init__(
            field_name,
            lookup,
            label=label,
            input_formats=["%Y-%m-%d"],
            validators=[_sane],
            widget=forms.DateInput(attrs={"type": "date"}),
        )

    def filter(self, rows: QuerySet[Any], value: date | None) -> QuerySet[Any]:
        if value and isinstance(rows.model._meta.get_field(self.field_name), models.DateTimeField):
            midnight = self.parent.context.facility.midnight
            if self.lookup_expr == "gte":
                return rows.filter(**{f"{self.field_name}__gte": midnight(value)})
            return rows.filter(**{f"{self.field_name}__lt": midnight(value + timedelta(days=1))})
        filtered: QuerySet[Any] = super().filter(rows, value)
        return filtered


def day_filters(from_field: str, to_field: str) -> dict[str, DayFilter]:
    return {"from": DayFilter(from_field, "gte", "From"), "to": DayFilter(to_field, "lte", "To")}


class VoidedFilter(django_filters.ChoiceFilter):
    def filter(self, rows: QuerySet[Any], value: str) -> QuerySet[Any]:
        return rows if value == "include" else rows.filter(voided=value == "only")


def voided_filter() -> VoidedFilter:
    choices = [("include", "Included"), ("only", "Only these")]
    return VoidedFilter(choices=choices, label="Voided", empty_label="Left out")


@cache
def filters_for(kind: RecordKind[Any]) -> type[FacilityFilters]:
    declared: dict[str, Any] = {}
    for name in kind.filters:
        column: Any = kind.model._meta.get_field(name)
        label = str(column.verbose_name).capitalize()
        if column.related_model:
            declared[name] = CodeFilter(column.related_model, field_name=name, label=label)
        elif column.choices:
            declared[name] = django_filters.ChoiceFilter(
                choices=list(column.choices), label=label, empty_label="All"
            )
        else:
            declared[name] = django_filters.CharFilter(label=label)
    if issubclass(kind.model, CodedRecord):
        declared["search"] = django_filters.CharFilter(method=_search, label="Name or code")
    if kind.date_field:
        declared |= day_filters(kind.date_field, kind.date_field)
    declared |= kind.more_filters
    declared["voided"] = voided_filter()
    return type(f"{kind.model.__name__}Filters", (FacilityFilters,), declared)


def _search(rows: QuerySet[Any], name: str, text: str) -> QuerySet[Any]:
    return rows.filter(models.Q(name__icontains=text) | models.Q(code__icontains=text))


def filtered(kind: RecordKind[Any], facility: Facility, query: Any) -> FacilityFilters:
    """Check `.is_valid()`, then read `.qs`."""
    return filters_for(kind)(query, kind.records(facility), context=Context(facility))
