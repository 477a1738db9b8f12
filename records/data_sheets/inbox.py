"""The data sheets that wait for a person to confirm them."""

import time
from hashlib import sha256

from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile, UploadedFile
from django.db import transaction
from django.db.models import QuerySet

from facilities import journal, storage
from facilities.journal import Actor
from facilities.models import Facility
from facilities.services.documents import attach
from records.data_sheets.models import DataSheet
from records.data_sheets.reading import check_file, read_sheet
from records.data_sheets.reading.limits import Unreadable
from records.kinds import FORMULATIONS
from records.models import Formulation

MOST_WAITING = 200
_SECONDS_A_REQUEST = 2  # no further sheet is begun after this, so that the page shows progress
_LOST = "The file is missing from the data folder, or damaged there. Hand it in again."


def waiting(facility: Facility) -> QuerySet[DataSheet]:
    return DataSheet.objects.filter(facility=facility, formulation=None).order_by("id")


def unread(facility: Facility) -> QuerySet[DataSheet]:
    return waiting(facility).filter(reading__isnull=True, problem="")


def receive(facility: Facility, upload: UploadedFile) -> DataSheet:
    """A file that is already waiting is not added again."""
    check_file(upload.size or 0, upload.read(1024))
    upload.seek(0)
    data = upload.read()
    digest = sha256(data).hexdigest()
    path = f"data-sheets/{facility.pk}/{digest}"
    with journal.locked(facility):
        sheet = waiting(facility).filter(sha256=digest).first()
        if sheet is None and waiting(facility).count() >= MOST_WAITING:
            raise Unreadable(f"{MOST_WAITING} sheets are waiting. Confirm or remove some first.")
        storage.keep(path, [data])
        if sheet:
            waiting(facility).filter(pk=sheet.pk).update(problem="")  # to be tried again
        name = "".join(filter(str.isprintable, upload.name or ""))[-255:] or "data sheet.pdf"
        return sheet or DataSheet.objects.create(
            facility=facility, name=name, sha256=digest, file=path
        )


def content(sheet: DataSheet) -> bytes:
    try:
        with storage.open_kept(str(sheet.file)) as file:
            return file.read()
    except (FileNotFoundError, storage.DamagedFile):
        raise Unreadable(_LOST) from None


def read_some(facility: Facility) -> None:
    """Reads outside the facility's lock, since a bad file can take its whole allowance of time."""
    until = time.monotonic() + _SECONDS_A_REQUEST
    while time.monotonic() < until and (sheet := unread(facility).first()):
        try:
            sheet.reading = read_sheet(content(sheet))
        except Unreadable as error:
            sheet.problem = str(error)
        with journal.locked(facility):
            unread(facility).filter(pk=sheet.pk).update(
                **({"problem": sheet.problem} if sheet.problem else {"reading": sheet.reading})
            )


def confirm(sheet: DataSheet, formulation: Formulation, actor: Actor) -> None:
    """Call it under the facility's lock, with the formulation that was just stored."""
    upload = SimpleUploadedFile(sheet.name, content(sheet))
    attach(FORMULATIONS, sheet.facility, actor, formulation.pk, upload)
    DataSheet.objects.filter(pk=sheet.pk).update(formulation=formulation, reading=None, file="")
    transaction.on_commit(lambda: default_storage.delete(str(sheet.file)))


def remove(sheet: DataSheet) -> None:
    with journal.locked(sheet.facility):
        waiting(sheet.facility).filter(pk=sheet.pk).delete()
        transaction.on_commit(lambda: default_storage.delete(str(sheet.file)))
