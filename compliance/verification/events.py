"""Excursions and downtime against the readings, and their causes against the journal."""

import json
from collections import Counter
from collections.abc import Iterator
from operator import attrgetter

from compliance.closing.changes import Changes, having
from compliance.closing.run import state_of
from compliance.monitoring.finding import COLUMNS, events_in, live_readings, thresholds_by_device
from compliance.monitoring.models import Event, Explanation
from compliance.verification.rechecking import rechecked
from facilities import journal
from facilities.journal import Effect
from facilities.models import ControlDevice, Facility, JournalEntry
from vocrules import ENGINE_VERSION

_what = attrgetter("facility_id", "kind", *COLUMNS)


def problems(facility: Facility) -> Iterator[str]:
    yield from rechecked(facility, _unlike_the_readings)
    rows = JournalEntry.objects.filter(facility=facility, action="explained").order_by("sequence")
    written = Explanation.objects.filter(device__facility=facility).order_by("id")
    with journal.locked(facility):
        noted = [json.loads(after) for after in rows.values_list("after", flat=True)]
        stored = [each.as_journalled() for each in written]
    if noted != stored:
        yield "the causes written for temperature events differ from the audit trail"


def _unlike_the_readings(facility: Facility) -> Iterator[str]:
    state = state_of(facility)
    unread = Changes(facility, state.journal_seen).rows.filter(having(Effect.EVENTS))
    if state.engine_version != ENGINE_VERSION or unread.exists():
        return  # some are still to be found
    limits = thresholds_by_device(facility)
    for device in ControlDevice.objects.filter(facility=facility).exclude(kind="recovery"):
        due = events_in(live_readings(device), facility, device, limits.get(device.pk, []))
        stored = Event.objects.filter(device=device)
        if Counter(map(_what, due)) != Counter(map(_what, stored)):
            yield f"the excursions and downtime of {device} are not those that its readings give"
