"""What the close asks of monitoring."""

from collections import defaultdict

from django.db.models import Exists, OuterRef

import vocrules
from compliance.monitoring import pending
from compliance.monitoring.finding import find_again, thresholds_by_device
from compliance.monitoring.models import Event, Watch
from facilities import journal
from facilities.models import ControlDevice, Facility


def find_events(facility: Facility) -> None:
    """Bring the stored excursions and downtime up to date with the readings."""
    watches = Watch.objects.filter(facility=facility)
    has_news = Exists(pending.changes_since(facility, OuterRef("journal_seen")))
    state = watches.values_list(has_news, "journal_seen", "facility__journal_length").first()
    if state and not state[0]:
        if state[1] < state[2]:
            watches.filter(journal_seen=state[1]).update(journal_seen=state[2])
        return
    with journal.locked(facility):
        facility.refresh_from_db(fields=["timezone"])
        watch = watches.first() or Watch(facility=facility)
        oxidizers = list(ControlDevice.objects.filter(facility=facility).exclude(kind="recovery"))
        limits = thresholds_by_device(facility) if oxidizers else {}
        changed = pending.changed_readings(watch) if oxidizers and watch.pk else {}
        now = {}
        for device in oxidizers:
            key, own = str(device.pk), limits.get(device.pk, [])
            now[key] = pending.as_stored(own)
            spans = [
                *changed.get(device.code, ()),
                *pending.changed_thresholds(watch.thresholds.get(key, []), now[key]),
            ]
            for span in pending.joined(
                spans if watch.timezone == facility.timezone else [pending.ALWAYS]
            ):
                find_again(facility, device, own, *span)
        watch.journal_seen, watch.timezone = facility.journal_length, facility.timezone
        watch.thresholds = now
        watch.save()


def excursion_days(facility: Facility) -> dict[int, list[vocrules.ExcursionDays]]:
    """By the device's id."""
    found = Event.objects.filter(facility=facility).exclude(kind="downtime").order_by("start")
    days = defaultdict(list)
    for event in found:
        days[event.device_id].append(event.days)
    return days
