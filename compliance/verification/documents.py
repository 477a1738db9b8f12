"""Attached and imported files against their hashes, and their records against the journal."""

import json
from collections.abc import Iterator
from hashlib import file_digest

from django.core.exceptions import SuspiciousFileOperation

from facilities import journal
from facilities.models import Document, Facility, JournalEntry
from records.imports.models import Import


def problems(facility: Facility) -> Iterator[str]:
    yield from _attached_problems(facility)
    yield from _imported_problems(facility)


def _imported_problems(facility: Facility) -> Iterator[str]:
    rows = JournalEntry.objects.filter(facility=facility, record_type="imports", action="imported")
    kept = Import.objects.filter(facility=facility).exclude(state=Import.State.DRAFT)
    with journal.reading(facility):
        noted = {row.record_id: (row.label, json.loads(row.after)["sha256"]) for row in rows}
        imports = list(kept.only("name", "sha256", "size", "file").order_by("id"))
    for upload in imports:
        named = f"the imported file “{upload.name}”"
        if noted.pop(upload.pk, None) != (f"the file {upload.name}", upload.sha256):
            yield f"the record of {named} differs from the audit trail"
        elif fault := _fault_in_file(upload):
            yield f"{named} {fault}"
    for label, _ in noted.values():
        yield f"{label} was removed: it is in the audit trail but is no longer among the imports"


def _attached_problems(facility: Facility) -> Iterator[str]:
    rows = JournalEntry.objects.filter(facility=facility, action__in=["attached", "detached"])
    with journal.reading(facility):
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


def _fault_in_file(document: Document | Import) -> str:
    try:
        with document.file.open("rb") as content:
            found = file_digest(content, "sha256").hexdigest(), document.file.size
    except (OSError, SuspiciousFileOperation, ValueError):
        return "is missing from the data folder"
    intact = found == (document.sha256, document.size)
    return "" if intact else "was altered: it no longer matches its hash and size"
