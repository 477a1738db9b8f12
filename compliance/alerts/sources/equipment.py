"""Temperature excursions and monitor downtime."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, timedelta

from django.db.models import Max

from compliance.alerts.alert import Alert
from compliance.equipment.queries import events_between
from compliance.equipment.use import use_served_by
from compliance.monitoring.models import MonitoredDay
from compliance.results.overview import Overview
from compliance.results.reader import recent_since
from facilities import formatting
from facilities.routes import url
from vocrules.periods import DAY, Period

# One that has its cause stays this long, so that people who did not write it still hear of it.
EXPLAINED_STAYS = timedelta(days=3)


def events(overview: Overview) -> Iterator[Alert]:
    """Each device's excursions as one alert, and its downtime as another."""
    facility, today = overview.facility, overview.today
    if not overview.setup.has_oxidizer:
        return
    groups = defaultdict(list)
    for event in events_between(facility, recent_since(today), today):
        if not event.cause or event.last_day >= today - EXPLAINED_STAYS:
            groups[event.device, event.kind == "downtime"].append(event)
    for (device, downtime), found in groups.items():
        last, unexplained = found[-1], [each for each in found if not each.cause]
        noun = "monitor outage" if downtime else "temperature excursion"
        lowest = "" if downtime else f": as low as {last.lowest}, against {last.threshold}"
        several = len(found) > 1
        yield Alert(
            topic="excursions",
            key=f"{'downtime' if downtime else 'excursion'} {device.pk}",
            severity="warning" if unexplained else "info",
            title=f"{device}: {f'{len(found):,} {noun}s' if several else f'a {noun}'}",
            detail=f"{'The last was ' * several}{last.when}{lowest}.",
            url=url("excursion", facility, (unexplained or found)[-1].pk),
            action="Record the cause" if unexplained else "See it",
            subject=device.name,
            many=f"{{}} devices had {noun}s",
            count=len(found),
            latest=last.first_day,
        )


def silent_loggers(overview: Overview) -> Iterator[Alert]:
    """Downtime shows only once a later reading ends it, so a logger that stopped needs this.

    So does one that never began, or that never says that a line is coating.
    """
    recent = Period(recent_since(overview.today), overview.yesterday)
    for device in (each for each in overview.setup.devices if each.kind != "recovery"):
        read = MonitoredDay.objects.filter(device=device).aggregate(last=Max("date"))["last"]
        unread = Period(max(read + DAY, recent.start), recent.end) if read else recent
        if unread.start > unread.end:
            continue
        used = {
            use.day for use in use_served_by(overview.setup, device, unread) if use.earns_credit
        }
        if used:
            count = formatting.counted(len(used), "day")
            yield Alert(
                topic="excursions",
                key=f"silent {device.pk}",
                severity="warning",
                title=f"{device}: no temperature since {formatting.day(read)}"
                if read
                else f"{device}: no temperature has ever been recorded while coating",
                detail=f"It has had {count} of use since."
                if read
                else f"It has had {count} of use since {formatting.day(min(used))}.",
                url=url("control-devices-detail", overview.facility, device.pk),
                action="See the device",
                subject=device.name,
                many="{} devices are in use with no temperatures",
                latest=read or date.min,
            )
