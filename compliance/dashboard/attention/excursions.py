"""Temperature excursions and monitor downtime."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import timedelta

from compliance.dashboard.attention.matter import Matter, recent_since
from compliance.dashboard.overview import Overview
from compliance.monitoring.queries import events_between
from facilities.routes import url

# One that has its cause stays this long, so that people who did not write it still hear of it.
EXPLAINED_STAYS = timedelta(days=3)


def events(overview: Overview) -> Iterator[Matter]:
    """Each device's excursions as one matter, and its downtime as another."""
    facility, today = overview.facility, overview.today
    if all(device.kind == "recovery" for device in overview.setup.devices):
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
        yield Matter(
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
