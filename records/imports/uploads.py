"""The files that were handed in. Each is kept under its hash, so it never changes."""

from hashlib import sha256

from django.core.files.storage import default_storage
from django.utils import timezone

from facilities import journal, storage
from facilities.journal import Actor
from facilities.models import Facility
from records.imports.models import Import


def describe(facility: Facility, actor: Actor, kind: str, name: str, data: bytes) -> Import:
    """An import that is not saved yet."""
    digest = sha256(data).hexdigest()
    return Import(
        facility=facility,
        kind=kind,
        name="".join(filter(str.isprintable, name))[-255:] or "import",
        size=len(data),
        sha256=digest,
        file=f"imports/{facility.pk}/{digest}",
        actor_name=journal.actor_name(actor),
        at=timezone.now(),
    )


def keep(upload: Import, data: bytes) -> None:
    with journal.locked(upload.facility):
        upload.save()
        storage.keep(str(upload.file), [data])


def content(upload: Import) -> bytes:
    with storage.open_kept(str(upload.file)) as file:
        return file.read()


def discard(upload: Import) -> None:
    """Only a draft goes: it made no record."""
    with journal.locked(upload.facility):
        Import.objects.filter(pk=upload.pk, state=Import.State.DRAFT).delete()
        if not Import.objects.filter(file=upload.file).exists():
            default_storage.delete(str(upload.file))
