"""Attached files against their hashes, and their records against the journal."""

import json
from collections.abc import Iterator
from hashlib import file_digest

from django.core.exceptions import SuspiciousFileOperation

from facilities import journal
from facilities.models import Document, Facility, JournalEntry


def problems(facility: Facility) -> Iterator[str]:
    rows = JournalEntry.objects.filter(facility=facility, action__in=["attached", "detached"])
    with journal.locked(facility):
        noted = {json.loads(row.after)["document"]: row for row in rows.order_by("sequence")}
        documents = list(Document.objects.filter(facility=facility).order_by("id"))
    for document in documents:
        row, named = noted.pop(document.pk, None), f"the attached file “{document.name}”"
        if row is None:
            yield f"{named} was added behind the audit trail's back"
        elif not _is_as_noted(document, row):
            yield f"the record of {named} differs from the audit trail"
        elif fault := _fault_in_file(document):
            yield f"{named} {fault}"
    for row in noted.values():
        yield f"{row.label} was removed: it is in the audit trail but is no longer attached"


def _is_as_noted(document: Document, row: JournalEntry) -> bool:
    return (
        (document.record_type, document.record_id) == (row.record_type, row.record_id)
        and document.sha256 == json.loads(row.after)["sha256"]
        and document.voided == (row.action == "detached")
        and row.label == f"the file {document.name}"
    )


def _fault_in_file(document: Document) -> str:
    try:
        with document.file.open("rb") as content:
            found = file_digest(content, "sha256").hexdigest(), document.file.size
    except (OSError, SuspiciousFileOperation, ValueError):
        return "is missing from the data folder"
    intact = found == (document.sha256, document.size)
    return "" if intact else "was altered: it no longer matches its hash and size"
