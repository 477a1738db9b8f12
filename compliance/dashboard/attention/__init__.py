"""What needs attention at a facility: the one list behind the dashboard, Alerts and the digest."""

from collections.abc import Callable, Iterable

from django.core.cache import caches
from django.db.models import Sum

from compliance.dashboard.attention import allowances, deadlines, excursions, periods, upkeep
from compliance.dashboard.attention.matter import Matter
from compliance.dashboard.attention.periods import open_problems
from compliance.dashboard.overview import Overview
from compliance.models import Chain
from facilities.models import Facility, JournalEntry

__all__ = ["Matter", "matters", "open_problems"]

Source = Callable[[Overview], Iterable[Matter]]


# These bear on closed results only through a close, which lengthens the results' chains.
_DAY_TO_DAY = ("usage", "idle-days", "mix-usage", "recoveries", "temperatures", "purchases")


def _last_change(facility: Facility) -> str:
    entries = JournalEntry.objects.filter(facility=facility).exclude(record_type__in=_DAY_TO_DAY)
    last = entries.order_by("-sequence").values_list("sha256", flat=True).first()
    # A close that was killed has stored results, but not its own journal row.
    results = Chain.objects.filter(operation__facility=facility).aggregate(count=Sum("length"))
    return f"{last}:{results['count']}"


def _kept(source: Source) -> Source:
    """For those that read through stored results, which a day's entering leaves as they are."""

    def read(overview: Overview) -> list[Matter]:
        facility, days = overview.facility, f"{overview.today}:{overview.closed_through}"
        change = overview.context.once("last change", lambda: _last_change(facility))
        key = f"matters:{source.__name__}:{facility.pk}:{change}:{days}"
        return caches["process"].get_or_set(key, lambda: list(source(overview)), 3600) or []

    return read


# Among matters of one severity, this is the order: what can still be mended comes first.
_SOURCES: tuple[Source, ...] = (
    upkeep.late_close,
    periods.open_periods,
    periods.days_not_entered,
    allowances.exemptions,
    allowances.open_caps,
    _kept(periods.closed_problems),
    _kept(allowances.exceeded_caps),
    excursions.events,
    excursions.silent_loggers,
    _kept(deadlines.reports_owed),
    deadlines.equipment,
    upkeep.unmatched_purchases,
    periods.findings,
)


def matters(overview: Overview) -> list[Matter]:
    """Worst first. Call `revise` before building the overview."""
    found = [matter for source in _SOURCES for matter in source(overview)]
    return sorted(found, key=lambda matter: -matter.rank)
