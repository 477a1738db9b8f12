"""Reports, retests and calibrations that fall due."""

from collections.abc import Iterator
from datetime import date, timedelta

from compliance.dashboard.attention.matter import Matter
from compliance.dashboard.overview import Overview
from compliance.monitoring import queries as monitoring
from compliance.reports import queries as reports
from facilities import formatting
from facilities.routes import url

# A stack test takes weeks to arrange, and the agency wants notice of it.
NOTICE = {"retest": timedelta(days=60), "calibration": timedelta(days=30)}
SOON = timedelta(days=7)
_STAGES = {"info": "coming up", "warning": "due within a week", "danger": "overdue"}


def _deadline(due: date, today: date) -> tuple[str, str]:
    """Its severity, which rises as the day comes, and the day in words."""
    if due < today:
        return "danger", f"It was due on {formatting.day(due)}."
    return "warning" if due <= today + SOON else "info", f"Due on {formatting.day(due)}."


def equipment(overview: Overview) -> Iterator[Matter]:
    for due in monitoring.falling_due(overview.facility) if overview.setup.devices else ():
        if due.due_on <= overview.today + NOTICE[due.key.partition("-")[0]]:
            severity, detail = _deadline(due.due_on, overview.today)
            yield Matter(
                topic="due",
                key=due.key,
                severity=severity,
                title=due.label,
                detail=detail,
                url=due.url,
                action="Open",
                subject=due.device.name,
                many=f"{{}} retests or calibrations are {_STAGES[severity]}",
            )


def reports_owed(overview: Overview) -> Iterator[Matter]:
    owed = reports.falling_due(overview.facility)
    for due in owed:
        if due.action.startswith("send"):
            severity, detail = _deadline(due.due, overview.today)
            yield Matter(
                topic="due",
                key=f"report {due.key}",
                severity=severity,
                title=f"To {due.action}: {due.label}",
                detail=detail,
                url=due.url,
                action="Open the report",
                subject=due.label,
                many=f"{{}} reports are {_STAGES[severity]}",
            )
    # Signing is the plant's own step and no rule's deadline, so it is never urgent.
    for action in ("sign again", "sign"):
        if months := [each for each in owed if each.action == action]:
            first, last, one = months[0], months[-1], len(months) == 1
            late = action == "sign again" or first.due < overview.today
            yield Matter(
                topic="due",
                key=action,
                severity="warning" if late else "info",
                title=f"To {action}: {first.label if one else f'{len(months):,} monthly reports'}",
                detail=_deadline(first.due, overview.today)[1]
                if one
                else f"Oldest: {first.label}.",
                url=first.url if one else url("reports", overview.facility),
                action="Open the report" if one else "See the reports",
                count=len(months),
                latest=last.due,
            )
