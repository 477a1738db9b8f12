"""Exports of lists that are not simply a kind of record."""

from collections.abc import Iterator
from typing import Any

from django.http import QueryDict

from facilities.access import MANAGERS
from facilities.api.journal import JournalEntrySerializer
from facilities.journal_filters import JournalFilters
from facilities.models import Facility, JournalEntry
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.filters import filtered
from facilities.services.members import MemberSerializer, people_at
from records.imports.exporting.lists import Listing, exported, listing, passing
from records.imports.models import Import
from records.kinds import FORMULATIONS, MATERIALS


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


@exported("imports")
def imports(facility: Facility, query: QueryDict) -> Listing:
    found = Import.objects.filter(facility=facility).defer("report").order_by("-id")
    return Listing(
        ["id", "name", "kind", "state", "added", "actor", "at", "sha256"],
        (
            [
                i.pk,
                i.name,
                i.kind,
                i.state,
                i.added,
                i.actor_name,
                i.at.astimezone(facility.zone).isoformat(),
                i.sha256,
            ]
            for i in found
        ),
    )
