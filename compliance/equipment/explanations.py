"""The causes and corrective actions that staff give for events."""

from collections.abc import Sequence
from typing import Any

from django.utils import timezone
from rest_framework import serializers

from compliance.monitoring.models import Event, Explanation
from facilities import journal
from facilities.journal import Actor
from facilities.recordkeeping.correcting import ReasonSerializer
from facilities.recordkeeping.errors import as_refusal


def _words(**options: Any) -> serializers.CharField:
    style = {"base_template": "textarea.html"}
    optional: dict[str, Any] = {"required": False, "allow_blank": True, "allow_null": True}
    return serializers.CharField(max_length=4000, style=style, **optional, **options)


class ExplanationSerializer(ReasonSerializer):
    cause = _words(help_text="What went wrong, as far as is known.")
    corrective_action = _words(help_text="What was done about it, and to keep it from recurring.")

    def cleared(self, name: str) -> str:
        return ""


def _overlap(one: Event | Explanation, other: Event | Explanation) -> bool:
    same = (one.device_id, one.kind) == (other.device_id, other.kind)
    return same and one.start < other.end and other.start < one.end


def written_for(events: Sequence[Event]) -> list[Explanation]:
    """All that may bear on these events, oldest first."""
    if not events:
        return []
    found = Explanation.objects.filter(
        device__in={event.device_id for event in events},
        kind__in={event.kind for event in events},
        start__lt=max(event.end for event in events),
        end__gt=min(event.start for event in events),
    )
    return list(found.order_by("id"))


def attach(events: Sequence[Event]) -> None:
    """Events that merged show each one's words, until new words are written over them all."""
    written = written_for(events)
    for event in events:
        current: list[Explanation] = []
        for each in written:
            if _overlap(each, event):
                current = [*(older for older in current if not _overlap(older, each)), each]
        current.sort(key=lambda each: each.start)
        event.cause = _joined([each.cause for each in current])
        event.corrective_action = _joined([each.corrective_action for each in current])


def _joined(texts: list[str]) -> str:
    return "\n".join(dict.fromkeys(filter(None, texts)))


def explain(event: Event, actor: Actor, item: dict[str, Any]) -> None:
    """`item` has `cause`, `corrective_action` or both; what it leaves out stays as it is."""
    with as_refusal():
        words = dict(ExplanationSerializer().run_validation(item))
    reason = words.pop("reason", "")
    with journal.locked(event.facility):
        attach([event])
        before = {"cause": event.cause, "corrective_action": event.corrective_action}
        after = before | words
        if after == before:
            return
        written = Explanation.objects.create(
            device_id=event.device_id,
            kind=event.kind,
            start=event.start,
            end=event.end,
            written_by=journal.actor_name(actor),
            written_at=timezone.now(),
            **after,
        )
        change = journal.Change(
            "explained", "excursions", event.pk, str(event), before, written.as_journalled(), reason
        )
        journal.write(event.facility, actor, [change])
        attach([event])
