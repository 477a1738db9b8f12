"""The lists that can be exported: every kind of record, and what an app's `exports` adds."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date
from decimal import Decimal
from functools import cache, partial
from typing import Any, NamedTuple

from django.core.exceptions import BadRequest
from django.db.models import QuerySet
from django.http import QueryDict
from django.utils.module_loading import autodiscover_modules
from django_filters import FilterSet
from rest_framework import serializers

from facilities.access import READERS, Roles
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Number
from facilities.recordkeeping.filters import filtered
from facilities.recordkeeping.kind import RecordKind, all_kinds


class Listing(NamedTuple):
    headings: list[str]
    rows: Iterable[list[Any]]


Source = Callable[[Facility, QueryDict], Listing]
_SOURCES: dict[str, Source] = {}
_ROLES: dict[str, Roles] = {}


def exported(slug: str, roles: Roles = READERS) -> Callable[[Source], Source]:
    def register(source: Source) -> Source:
        _SOURCES[slug], _ROLES[slug] = source, roles
        return source

    return register


@cache
def all_sources() -> dict[str, Source]:
    autodiscover_modules("exports")
    return {slug: partial(_records, kind) for slug, kind in all_kinds().items()} | _SOURCES


def readers_of(slug: str) -> Roles:
    return _ROLES.get(slug, READERS)


def passing(filters: FilterSet) -> QuerySet[Any]:
    """A filter that cannot be read is refused: leaving it out would export other rows."""
    if not filters.is_valid():
        raise BadRequest(f"These filters cannot be read: {', '.join(filters.errors)}.")
    found: QuerySet[Any] = filters.qs
    return found


def listing(reader: serializers.Serializer[Any], records: Iterable[Any]) -> Listing:
    """The API's fields and values, with numbers and dates typed for a workbook."""
    fields = {name: field for name, field in reader.fields.items() if not field.write_only}

    def rows() -> Iterator[list[Any]]:
        for record in records:
            data = reader.to_representation(record)
            yield [_typed(field, data.get(name)) for name, field in fields.items()]

    return Listing(list(fields), rows())


def _typed(field: Any, value: Any) -> Any:
    if value is not None and isinstance(field, Number):
        return Decimal(value)
    if value is not None and isinstance(field, serializers.DateField):
        return date.fromisoformat(value)
    return value


def _records(kind: RecordKind[Any], facility: Facility, query: QueryDict) -> Listing:
    found = passing(filtered(kind, facility, query)).order_by(*kind.ordering)
    return listing(kind.reader(Context(facility)), found.iterator(chunk_size=2000))
