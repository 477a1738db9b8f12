"""The causes and corrective actions of temperature events."""

from collections.abc import Sequence
from typing import Any

from compliance.causes import words as causes
from compliance.causes.models import Cause, Occasion
from compliance.monitoring.models import Event
from facilities.journal import Actor


def occasion_of(event: Event) -> Occasion:
    """An excursion and a run under an operating limit in the same hours share their cause."""
    return Occasion(event.kind, f"device {event.device_id}", event.start, event.end)


def history_of(event: Event) -> list[Cause]:
    """Newest first."""
    return causes.words_for(event.facility, [occasion_of(event)])[0].written[::-1]


def attach(events: Sequence[Event]) -> None:
    found = causes.words_for(events[0].facility, list(map(occasion_of, events))) if events else []
    for event, words in zip(events, found, strict=True):
        event.cause, event.corrective_action = words.cause, words.corrective_action


def explain(event: Event, actor: Actor, item: dict[str, Any]) -> None:
    about = "excursions", event.pk, str(event)
    causes.explain(event.facility, actor, occasion_of(event), item, about)
    attach([event])
