"""Each stored record against the last that the journal says of it."""

import json
from collections.abc import Iterator, Sequence
from heapq import merge
from itertools import groupby
from operator import itemgetter
from typing import Any

from django.core.exceptions import ObjectDoesNotExist
from django.db.models import QuerySet

from facilities import journal
from facilities.bulk import chunks
from facilities.models import CodedRecord, Facility, JournalEntry, Record
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import freed_code
from facilities.recordkeeping.kind import RecordKind, all_kinds
from facilities.services.facilities import FacilitySerializer

UNREADABLE = (
    ArithmeticError,
    AttributeError,
    LookupError,
    ObjectDoesNotExist,
    TypeError,
    ValueError,
)
_WRITES = ("added", "corrected", "voided")
_CHUNK = 2000


def problems(facility: Facility) -> Iterator[str]:
    yield from _facility_problems(facility)
    for kind in all_kinds().values():
        if type(kind).summary is not RecordKind.summary:
            continue  # journalled by the list: see `readings`
        try:
            # People go on writing meanwhile, so only what differs under the lock as well counts.
            suspects = [id for id, _ in _differences(kind, facility)]
            for chunk in chunks(suspects):
                with journal.reading(facility):
                    found = list(_differences(kind, facility, chunk))
                yield from (f"{kind.noun} {id} {what}" for id, what in found)
        except UNREADABLE as error:
            yield f"a record under {kind.title} was altered: it cannot be read ({error!r})"


def _writes(facility: Facility, record_type: str) -> QuerySet[JournalEntry]:
    found = JournalEntry.objects.filter(facility=facility, record_type=record_type)
    return found.filter(action__in=_WRITES).order_by("record_id", "sequence")


def _facility_problems(facility: Facility) -> Iterator[str]:
    with journal.reading(facility):
        stored = FacilitySerializer(Facility.objects.get(pk=facility.pk)).data
        last = _writes(facility, "facility").last()
    if last is None:
        yield "the facility is not in the audit trail"
    elif names := _differing(json.loads(last.after), stored):
        yield f"the facility's details differ from the audit trail in: {', '.join(names)}"


def _differences(
    kind: RecordKind[Any], facility: Facility, ids: Sequence[int] | None = None
) -> Iterator[tuple[int, str]]:
    """Reads both in order of id, so a million records need little memory."""
    records, rows = kind.records(facility).order_by("id"), _writes(facility, kind.slug)
    if ids is not None:
        records, rows = records.filter(id__in=ids), rows.filter(record_id__in=ids)
    if not records.exists() and not rows.exists():
        return
    reader = kind.reader(Context(facility))
    columns = {field.name for field in kind.model._meta.fields}
    # What is worked out for display may follow other records, and is not stored.
    derived = {name for name, field in reader.fields.items() if field.read_only} - columns
    stored = ((record.pk, "record", record) for record in records.iterator(_CHUNK))
    written = rows.values_list("record_id", "after").iterator(_CHUNK)
    both = merge(stored, ((id, "row", after) for id, after in written), key=itemgetter(0))
    for id, group in groupby(both, key=itemgetter(0)):
        last: dict[str, Any] = {side: each for _, side, each in group}
        if "record" not in last:
            yield id, "was removed: it is in the audit trail but is no longer stored"
        elif "row" not in last:
            yield id, "was added behind the audit trail's back"
        else:
            try:
                shown = reader.to_representation(last["record"])
                then = json.loads(last["row"])
                names = [n for n in _differing(then, shown) if n not in derived]
                if last["record"].voided:
                    names = [n for n in names if not _was_freed(then[n], last["record"], n)]
            except UNREADABLE:
                yield id, "was altered: it cannot be read"
                continue
            if names:
                yield id, f"was altered: it differs from the audit trail in: {', '.join(names)}"


def _was_freed(code: Any, record: Record, name: str) -> bool:
    """Whether what the record refers to had this code, and gave it up on being taken back."""
    other = getattr(record, name, None)
    return isinstance(other, CodedRecord) and other.code == freed_code(code, other.pk)


def _differing(journalled: dict[str, Any], stored: dict[str, Any]) -> list[str]:
    """Only the fields that were journalled count, so a later release can add more."""
    return [name for name, then in journalled.items() if not _same(then, stored.get(name))]


def _same(journalled: Any, stored: Any) -> bool:
    if isinstance(journalled, dict) and isinstance(stored, dict):
        return not _differing(journalled, stored)
    if isinstance(journalled, list) and isinstance(stored, list):
        return len(journalled) == len(stored) and all(map(_same, journalled, stored))
    return bool(journalled == stored)
