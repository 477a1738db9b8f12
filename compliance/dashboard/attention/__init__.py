"""What needs attention at a facility: the one list behind the dashboard, Alerts and the digest."""

from compliance.dashboard.attention import allowances, deadlines, excursions, periods, upkeep
from compliance.dashboard.attention.matter import Matter
from compliance.dashboard.attention.periods import open_problems
from compliance.dashboard.overview import Overview

__all__ = ["Matter", "matters", "open_problems"]

# Among matters of one severity, this is the order: what can still be mended comes first.
_SOURCES = (
    upkeep.late_close,
    periods.open_periods,
    periods.days_not_entered,
    allowances.exemptions,
    allowances.open_caps,
    periods.closed_problems,
    allowances.exceeded_caps,
    excursions.events,
    deadlines.reports_owed,
    deadlines.equipment,
    upkeep.unmatched_purchases,
    periods.findings,
)


def matters(overview: Overview) -> list[Matter]:
    """Worst first. Call `revise` before building the overview."""
    found = [matter for source in _SOURCES for matter in source(overview)]
    return sorted(found, key=lambda matter: -matter.rank)
