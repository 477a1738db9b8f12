"""What needs attention at a facility: the one list behind the dashboard, Alerts and the digest."""

from collections.abc import Callable, Iterable

from django.core.cache import caches

from compliance.alerts.alert import Alert
from compliance.alerts.sources import deadlines, deviations, equipment, limits, records
from compliance.closing.changes import having
from compliance.results.overview import Overview
from compliance.results.reader import heads_of
from facilities.journal import Effect
from facilities.models import Facility, JournalEntry

Source = Callable[[Overview], Iterable[Alert]]


def _last_change(facility: Facility) -> str:
    """Entries and readings bear on closed results only through a close, which moves the heads."""
    entries = JournalEntry.objects.filter(~having(Effect.SUMS | Effect.EVENTS), facility=facility)
    last = entries.order_by("-sequence").values_list("sha256", flat=True).first()
    return f"{last}:{sum(head.length for head in heads_of(facility)[1:])}"


def _kept(source: Source) -> Source:
    """For those that read through stored results, which a day's entering leaves as they are."""

    def read(overview: Overview) -> list[Alert]:
        facility, days = overview.facility, f"{overview.today}:{overview.closed_through}"
        change = overview.context.once("last change", lambda: _last_change(facility))
        key = f"alerts:{source.__name__}:{facility.pk}:{change}:{days}"
        return caches["process"].get_or_set(key, lambda: list(source(overview)), 3600) or []

    return read


# Among alerts of one severity, this is the order: what can still be fixed comes first.
_SOURCES: tuple[Source, ...] = (
    records.late_close,
    records.failed_backup,
    limits.open_periods,
    records.days_not_entered,
    limits.exemptions,
    _kept(limits.closed_problems),
    limits.unjudged,
    equipment.events,
    equipment.silent_loggers,
    deviations.unexplained,
    _kept(deadlines.reports_owed),
    deadlines.equipment,
    deadlines.renewals,
    records.unmatched_purchases,
    records.haps_not_stated,
    records.outside_rules,
    limits.findings,
)


def alerts(overview: Overview) -> list[Alert]:
    """Worst first."""
    found = [alert for source in _SOURCES for alert in source(overview)]
    return sorted(found, key=lambda alert: -alert.rank)
