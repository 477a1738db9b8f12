"""Checking an import, and storing all of it or none."""

from contextlib import nullcontext, suppress
from dataclasses import dataclass

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from rest_framework.exceptions import ValidationError

from facilities import journal
from facilities.journal import Actor
from facilities.models import CodedRecord, ControlDevice, Facility, Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.kind import all_kinds
from records.checks.models import Check
from records.imports import uploads
from records.imports.models import Import
from records.imports.reading.catalogue import Catalogue, Names
from records.imports.reading.choices import Choices, Remembered
from records.imports.reading.kinds import KINDS
from records.imports.reading.reader import Reading, read_file
from records.imports.reading.table import Entry, note_rows
from records.imports.storing.batches import Progress, Writer
from records.imports.storing.materials import write_materials
from records.imports.storing.overlaps import Concern, without_overlaps
from records.imports.storing.report import report_of
from records.models import Material

UNLOCKED_TRIES = 3


@dataclass
class Outcome:
    reading: Reading
    new: list[Entry]  # those that were stored, or would be


def run(upload: Import, data: bytes, actor: Actor, progress: Progress, *, store: bool) -> Outcome:
    """Fill in `upload.report`. With `store`, and no problem, store the records and the file.

    The file is read and checked without the facility's lock, and again if someone meanwhile
    changed what its checks rest on. If that keeps happening, the last try holds the lock.
    """
    tries = 0
    while True:
        with journal.locked(upload.facility) if tries >= UNLOCKED_TRIES else nullcontext():
            if outcome := _try(upload, data, actor, progress, store):
                return outcome
        tries += 1


def _try(
    upload: Import, data: bytes, actor: Actor, progress: Progress, store: bool
) -> Outcome | None:
    facility = upload.facility
    facility.refresh_from_db()
    checked_at = facility.journal_length
    progress("Reading the file", 0, 0)
    reading = _read(upload, data)
    upload.sheets = [table.sheet.name for table in reading.tables]
    writer = Writer(facility, actor, f"Imported from {upload.name}")
    if not all_kinds()[upload.kind].bulk:  # each is checked against those stored before it
        with journal.locked(facility):
            entries = _not_imported_before(upload, reading)
            if upload.kind == "materials":
                new = write_materials(entries, writer)
            else:
                entries = _not_there_already(upload, entries)
                new = writer.write(upload.kind, [(entry, entry.record) for entry in entries])
            upload.report = report_of(upload, reading, new, writer)
            if store and new and not reading.problems:
                _record(upload, data, reading, writer, len(new))
            else:
                transaction.set_rollback(True)
        return Outcome(reading, new)
    new = _stage(upload, reading, writer, progress, store and not reading.problems)
    upload.report = report_of(upload, reading, new, writer)
    if store and new and writer.staging and not reading.problems:
        concern = Concern(upload.kind, reading.entries, facility)
        progress("Storing the rows", 0, 0)
        with transaction.atomic():
            if not writer.staging.insert(lambda: not concern.has_changed(checked_at)):
                return None
            _record(upload, data, reading, writer, len(new))
    return Outcome(reading, new)


def catalogue_of(facility: Facility, kind: str) -> Catalogue:
    context = Context(facility)
    devices = [
        d for d in context.live(ControlDevice) if (d.kind == "recovery") == (kind == "recoveries")
    ]
    checks = context.live(Check)
    return Catalogue(
        Names("line", ((each.code, each.name, ()) for each in context.live(Operation))),
        Names("material", ((m.code, m.name, m.aliases) for m in context.live(Material))),
        Names(
            "recovery device" if kind == "recoveries" else "oxidizer",
            ((each.code, each.name, ()) for each in devices),
        ),
        facility.zone,
        context.today,
        {each.code for each in devices if each.kind == "thermal"},
        Names("check", ((c.code, c.name, [f"{c.name} ({c.unit})"]) for c in checks)),
        {each.code: (each.unit, each.least, each.most) for each in checks},
    )


def _earlier(upload: Import) -> QuerySet[Import]:
    found = Import.objects.filter(
        facility=upload.facility, kind=upload.kind, state=Import.State.STORED
    )
    return found.defer("report", "record_ids").order_by("at")


def _read(upload: Import, data: bytes) -> Reading:
    choices = Choices(**upload.choices)
    remembered = Remembered()
    names: dict[str, dict[str, str]] = {}
    for each in (*_earlier(upload), upload):
        remembered.columns |= each.matches
        for layout, answers in each.answers.items():
            remembered.answers.setdefault(layout, {}).update(answers)
        for field, codes in each.choices.get("names", {}).items():
            names.setdefault(field, {}).update(codes)
    choices.names = names
    catalogue = catalogue_of(upload.facility, upload.kind)
    return read_file(data, KINDS[upload.kind], catalogue, choices, remembered)


def _not_imported_before(upload: Import, reading: Reading) -> list[Entry]:
    """By the file's hash, so that a row corrected or voided since does not come back."""

    def place(each: Import) -> list[str | None]:
        return [each.choices.get("defaults", {}).get(name) for name in ("operation", "device")]

    entries = reading.entries
    for other in _earlier(upload).filter(sha256=upload.sha256):
        for table in reading.tables:
            if table.sheet.name in other.sheets and place(other) == place(upload):
                day = other.at.astimezone(upload.facility.zone).date()
                table.note(f"This was imported on {day}, as {other.name}, and adds nothing now.")
                entries = [entry for entry in entries if entry.table is not table]
    return entries


def _not_there_already(upload: Import, entries: list[Entry]) -> list[Entry]:
    """A row is left out if the record of its code says the same. One that differs is refused."""
    kind = all_kinds()[upload.kind]
    if not issubclass(kind.model, CodedRecord):
        return entries
    reader = kind.reader(Context(upload.facility))
    stored = {each.code: each for each in kind.records(upload.facility).filter(voided=False)}

    def is_there(entry: Entry) -> bool:
        twin = stored.get(entry.record["code"])
        with suppress(ValidationError):
            values = reader.run_validation(entry.record) if twin else {}
            return bool(twin) and all(getattr(twin, name) == values[name] for name in values)
        return False

    return [entry for entry in entries if not is_there(entry)]


def _stage(
    upload: Import, reading: Reading, writer: Writer, progress: Progress, keep: bool
) -> list[Entry]:
    entries = _not_imported_before(upload, reading)
    if upload.kind != "temperatures":  # a reading is known by its device and time
        kind, again = all_kinds()[upload.kind], Choices(**upload.choices).keep_overlaps
        entries = without_overlaps(entries, kind, Context(upload.facility), again)
    new = writer.stage(upload.kind, entries, progress, keep)
    if len(new) < len(entries) and not reading.problems:
        made = set(map(id, new))
        note_rows("Sent before, and left out", [e for e in entries if id(e) not in made])
    if upload.kind == "purchases":
        unmatched = [e for e in new if not e.table.catalogue.material.get(e.record["material"])]
        note_rows("Of an unknown material, and kept as unmatched purchases", unmatched)
    return new


def _record(upload: Import, data: bytes, reading: Reading, writer: Writer, added: int) -> None:
    upload.state, upload.added, upload.record_ids = Import.State.STORED, added, writer.record_ids
    upload.actor_name, upload.at = journal.actor_name(writer.actor), timezone.now()
    upload.matches = {
        table.header.layout: {c.key: c.target for c in table.columns if c.chosen}
        for table in reading.tables
        if table.header.layout
    }
    upload.answers = {}
    for table in reading.tables:
        for key, question in table.questions.items() if table.header.layout else ():
            upload.answers.setdefault(table.layout, {})[key] = question.memory(question.answer)
    uploads.keep(upload, data)
    facts = {"kind": upload.kind, "entries": added, "sha256": upload.sha256}
    label = f"the file {upload.name}"
    journal.note(
        upload.facility, writer.actor, "imports", label, "imported", facts, record_id=upload.pk
    )
