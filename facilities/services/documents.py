"""Files attached to records. Each is stored under its hash, so it never changes."""

from hashlib import sha256
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import FileResponse, Http404

from facilities import journal, storage
from facilities.journal import Actor
from facilities.models import Document, Facility
from facilities.recordkeeping.errors import refusal
from facilities.recordkeeping.kind import RecordKind, all_kinds

MOST_MEGABYTES = 25


def kind_with_attachments(slug: str) -> RecordKind[Any]:
    kind = all_kinds().get(slug)
    if kind is None or not kind.attachments:
        takers = ", ".join(each.slug for each in all_kinds().values() if each.attachments)
        raise refusal("record_type", f"Files can be attached to: {takers}.")
    return kind


def attach(
    kind: RecordKind[Any], facility: Facility, actor: Actor, id: int, upload: UploadedFile | None
) -> Document:
    record = kind.records(facility).filter(pk=id).first()
    if record is None:
        raise refusal("record_id", f"This facility has no such {kind.noun}.")
    if upload is None or not upload.size:
        raise refusal("file", "Choose a file that is not empty.")
    if upload.size > MOST_MEGABYTES * 1024 * 1024:
        raise refusal("file", f"The file is over the limit of {MOST_MEGABYTES} MB.")
    digest = sha256()
    for chunk in upload.chunks():
        digest.update(chunk)
    path = f"documents/{facility.pk}/{digest.hexdigest()}"
    name = "".join(filter(str.isprintable, upload.name or ""))[-255:] or "document"
    with journal.locked(facility):
        document, created = Document.objects.get_or_create(
            facility=facility,
            record_type=kind.slug,
            record_id=id,
            sha256=digest.hexdigest(),
            voided=False,
            defaults={"name": name, "size": upload.size, "file": path},
        )
        storage.keep(path, upload.chunks())
        if created:
            _note(document, actor, "attached")
    return document


def detach(document: Document, actor: Actor, reason: str = "") -> None:
    """Take it off its record's page. The file is kept."""
    with journal.locked(document.facility):
        if Document.objects.filter(pk=document.pk, voided=False).update(voided=True):
            _note(document, actor, "detached", reason)
    document.voided = True


def _note(document: Document, actor: Actor, action: str, reason: str = "") -> None:
    journal.note(
        document.facility,
        actor,
        document.record_type,
        f"the file {document.name}",
        action,
        {"document": document.pk, "sha256": document.sha256},
        record_id=document.record_id,
        reason=reason,
    )


def download(document: Document) -> FileResponse:
    """Always as a download, so that an uploaded page cannot run as ours."""
    try:
        content = storage.open_kept(str(document.file))
    except FileNotFoundError:
        raise Http404("The file is missing from the data folder.") from None
    return FileResponse(
        content, as_attachment=True, filename=document.name, content_type="application/octet-stream"
    )
