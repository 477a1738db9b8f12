"""Taking a whole import back."""

from facilities import journal
from facilities.journal import Actor
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import void
from facilities.recordkeeping.kind import all_kinds
from records.imports.models import Import
from records.imports.reading.problems import listed
from records.imports.storing.batches import CHUNK, Progress


def void_import(upload: Import, actor: Actor, reason: str, progress: Progress) -> None:
    facility = upload.facility
    with journal.locked(facility):
        upload.refresh_from_db()
        if upload.state != Import.State.STORED:
            return
        kept = []
        # Materials last: their formulations would keep them in use.
        for slug in sorted(upload.record_ids, key=lambda slug: slug == "materials"):
            kind, context = all_kinds()[slug], Context(facility, actor)
            ids = [id for first, last in upload.record_ids[slug] for id in range(first, last + 1)]
            if slug == "materials":
                materials = context.by_id(kind.model)
                kept = [materials[id] for id in ids if kind.users(materials[id], context)]
                ids = [id for id in ids if materials[id] not in kept]
            for start in range(0, len(ids), CHUNK):
                progress("Voiding the records", start, len(ids))
                void(kind, facility, actor, ids[start : start + CHUNK], reason, by_origin=True)
        upload.state = Import.State.VOIDED
        upload.report["voided"] = {
            "by": journal.actor_name(actor),
            "why": reason,
            "kept": listed(kept, 50),
        }
        upload.save()
        label = f"the file {upload.name}"
        journal.note(
            facility, actor, "imports", label, "voided", record_id=upload.pk, reason=reason
        )
