"""Reading and writing the cause and corrective action of an occasion."""

import json
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from django.db.models import Q
from django.utils import timezone
from rest_framework import serializers

from compliance.causes.models import EXCEEDANCE, Cause, Occasion
from facilities import journal
from facilities.access import PageRequest
from facilities.journal import Actor
from facilities.models import Facility, JournalEntry
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import ReasonSerializer
from facilities.recordkeeping.editing import Edit
from facilities.recordkeeping.errors import as_refusal
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.pages import posted


class Words(NamedTuple):
    cause: str
    corrective_action: str
    written: list[Cause]  # all that bear on the occasion, oldest first


def words_for(facility: Facility, occasions: Sequence[Occasion]) -> list[Words]:
    """Occasions that merged show each one's words, until new words are written over them all."""
    if not occasions:
        return []
    start, end = min(each.start for each in occasions), max(each.end for each in occasions)
    found = Cause.objects.filter(
        Q(start__lt=end, end__gt=start) | Q(period_start__range=(start.date(), end.date())),
        facility=facility,
        kind__in={each.kind for each in occasions},
        voided=False,
    )
    by_subject = defaultdict(list)
    for each in found.order_by("id"):
        by_subject[each.occasion[:2]].append((each.occasion, each))

    def words(occasion: Occasion) -> Words:
        written = [each for each in by_subject[occasion[:2]] if each[0].overlaps(occasion)]
        current: list[tuple[Occasion, Cause]] = []
        for each in written:
            current = [*(older for older in current if not older[0].overlaps(each[0])), each]
        current.sort(key=lambda each: each[0].start)
        return Words(
            _joined([each.cause for _, each in current]),
            _joined([each.corrective_action for _, each in current]),
            [each for _, each in written],
        )

    return list(map(words, occasions))


def _joined(texts: list[str]) -> str:
    return "\n".join(dict.fromkeys(filter(None, texts)))


def _text(**options: Any) -> serializers.CharField:
    style = {"base_template": "textarea.html"}
    optional: dict[str, Any] = {"required": False, "allow_blank": True, "allow_null": True}
    return serializers.CharField(max_length=4000, style=style, **optional, **options)


class ExplanationSerializer(ReasonSerializer):
    cause = _text(help_text="What went wrong, as far as is known.")
    corrective_action = _text(help_text="What was done about it, and to keep it from recurring.")

    def cleared(self, name: str) -> str:
        return ""


class ExplanationForm(RecordForm):
    omitted = ("reason",)


def editing(request: PageRequest, occasion: Occasion) -> tuple[Edit, ExplanationForm]:
    """A form that tells its user when someone else wrote while they had it open."""

    def read() -> dict[str, str]:
        (now,) = words_for(request.facility, [occasion])
        return {"cause": now.cause, "corrective_action": now.corrective_action}

    edit = Edit(request, read)
    reader = ExplanationSerializer(context={"records": Context(request.facility)})
    return edit, ExplanationForm(reader, posted(request), stored=edit.seen)


def read_words(item: dict[str, Any]) -> tuple[dict[str, str], str]:
    """The cause, the corrective action or both, and the reason for a change."""
    with as_refusal():
        words = dict(ExplanationSerializer().run_validation(item))
    return words, words.pop("reason", "")


def explain(
    facility: Facility,
    actor: Actor,
    occasion: Occasion,
    item: dict[str, Any],
    about: tuple[str, int | None, str],
) -> None:
    """What `item` leaves out stays as it is. `about` is the journal row's type, id and label."""
    words, reason = read_words(item)
    with journal.locked(facility):
        (now,) = words_for(facility, [occasion])
        before = {"cause": now.cause, "corrective_action": now.corrective_action}
        if before | words == before:
            return
        written = Cause.objects.create(
            facility=facility,
            written_by=journal.actor_name(actor),
            written_at=timezone.now(),
            **occasion._asdict(),
            **before | words,
        )
        change = journal.Change("explained", *about, before, written.as_journalled(), reason)
        journal.write(facility, actor, [change])


def match_the_journal(facility: Facility) -> bool:
    """Of those that `explain` wrote. An exceedance's is checked as any record is."""
    rows = JournalEntry.objects.filter(facility=facility, action="explained").order_by("sequence")
    written = Cause.objects.filter(facility=facility)
    unused = {"operation": None, "standard": "", "cap": None, "period_start": None}
    with journal.reading(facility):
        noted = [json.loads(after) for after in rows.values_list("after", flat=True)]
        stored = list(written.exclude(kind=EXCEEDANCE).order_by("id"))
        intact = written.filter(voided=False, **unused).count()
        has_strays = written.filter(kind=EXCEEDANCE).exclude(start=None, end=None).exists()
    for each in noted:
        if "device_id" in each:  # as the first release wrote it
            each["subject"] = f"device {each.pop('device_id')}"
            del each["id"]
    return noted == [e.as_journalled() for e in stored] and intact == len(stored) and not has_strays
