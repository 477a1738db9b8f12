"""Reports, retests, calibrations and checks that fall due."""

from collections.abc import Iterable, Iterator

from compliance.alerts.alert import Alert
from compliance.conditions.models import renewals_due
from compliance.due import Due
from compliance.equipment import checks, queries
from compliance.reports.schedule import Schedule
from compliance.results.overview import Overview
from facilities import formatting
from facilities.routes import url

_SEVERITIES = {"coming up": "info", "due within a week": "warning", "overdue": "danger"}


def _when(due: Due, stage: str) -> str:
    return f"{'It was due' if stage == 'overdue' else 'Due'} on {formatting.day(due.due_on)}."


def _alerts(found: Iterable[Due], overview: Overview) -> Iterator[Alert]:
    for due in found:
        if (stage := due.stage(overview.today)) != "later":
            yield Alert(
                topic="due",
                key=due.key,
                severity=_SEVERITIES[stage],
                title=due.label,
                detail=_when(due, stage),
                url=due.url,
                action="Open",
                subject=due.label,
                many=f"{{}} {due.kind}s are {stage}",
            )


def equipment(overview: Overview) -> Iterator[Alert]:
    due = queries.falling_due(overview.facility) if overview.setup.devices else []
    return _alerts([*due, *checks.falling_due(overview.setup)], overview)


def renewals(overview: Overview) -> Iterator[Alert]:
    return _alerts(renewals_due(overview.facility), overview)


def reports_owed(overview: Overview) -> Iterator[Alert]:
    owed = Schedule(overview).falling_due()
    yield from _alerts((each for each in owed if each.kind == "report"), overview)
    # Signing is the plant's own step and no rule's deadline, so it is never urgent.
    for kind, action in (("new signature", "sign again"), ("signature", "sign")):
        if months := [each for each in owed if each.kind == kind]:
            first, one, stage = months[0], len(months) == 1, months[0].stage(overview.today)
            yield Alert(
                topic="due",
                key=action,
                severity="warning" if action == "sign again" or stage == "overdue" else "info",
                title=first.label if one else f"To {action}: {len(months):,} monthly reports",
                detail=_when(first, stage) if one else f"Oldest: {first.label.partition(': ')[2]}.",
                url=first.url if one else url("reports", overview.facility),
                action="Open the report" if one else "See the reports",
                count=len(months),
                latest=months[-1].due_on,
            )
