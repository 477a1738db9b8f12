"""The lists that can be exported: every kind of record, and what an app's `exports` adds."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date
from decimal import Decimal
from functools import cache, partial
from typing import Any, NamedTuple

from django.core.exceptions import BadRequest
from django.db.models import QuerySet
from django.http import FileResponse, Http404, QueryDict
from django.utils.module_loading import autodiscover_modules
from django_filters import FilterSet
from rest_framework import serializers

from facilities.access import MANAGERS, READERS, PageRequest, Roles, facility_page, require
from facilities.api.journal import JournalEntrySerializer
from facilities.models import Facility, JournalEntry
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Number
from facilities.recordkeeping.filters import filtered
from facilities.recordkeeping.history import JournalFilters
from facilities.recordkeeping.kind import RecordKind, all_kinds
from facilities.services.members import MemberSerializer, people_at
from records.exports import files
from records.kinds import FORMULATIONS, MATERIALS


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
    if value == [] and field.allow_null:
        return "[]"  # it has none, where a blank cell is not stated
    return value


def _records(kind: RecordKind[Any], facility: Facility, query: QueryDict) -> Listing:
    found = passing(filtered(kind, facility, query)).order_by(*kind.ordering)
    return listing(kind.reader(Context(facility)), found.iterator(chunk_size=2000))


@exported("materials")
def materials(facility: Facility, query: QueryDict) -> Listing:
    """A row for each formulation, so that one file carries the materials whole."""
    context = Context(facility)
    found = list(passing(filtered(MATERIALS, facility, query)).order_by(*MATERIALS.ordering))
    own = listing(MATERIALS.reader(context), found)
    live = FORMULATIONS.records(facility).filter(voided=False).order_by("effective_from", "id")
    sheets = listing(FORMULATIONS.reader(context), live)
    kept = [
        at for at, name in enumerate(sheets.headings) if name not in ("id", "material", "voided")
    ]
    figures: dict[str, list[list[Any]]] = {}
    for row in sheets.rows:
        code = row[sheets.headings.index("material")]
        figures.setdefault(code, []).append([row[at] for at in kept])

    def rows() -> Iterator[list[Any]]:
        for material, row in zip(found, own.rows, strict=True):
            for more in figures.get(material.code, [[None] * len(kept)]):
                yield row + more

    return Listing(own.headings + [sheets.headings[at] for at in kept], rows())


@exported("journal")
def journal(facility: Facility, query: QueryDict) -> Listing:
    entries = JournalEntry.objects.filter(facility=facility)
    found = passing(JournalFilters(query, entries, context=Context(facility)))
    return listing(JournalEntrySerializer(), found.order_by("-sequence").iterator())


@exported("members", MANAGERS)
def members(facility: Facility, query: QueryDict) -> Listing:
    reader = MemberSerializer(context={"records": Context(facility)})
    return listing(reader, people_at(facility))


@facility_page(READERS)
def export(request: PageRequest, facility: Facility, slug: str, format: str) -> FileResponse:
    if slug not in all_sources() or format not in files.FORMATS:
        raise Http404("There is no such list, or no such format.")
    require(request.role, _ROLES.get(slug, READERS))
    headings, rows = all_sources()[slug](facility, request.GET)
    return files.download(f"{facility.code}-{slug}-{facility.today()}", format, headings, rows)
