"""What needs attention at a facility, worst first."""

from collections.abc import Iterator
from datetime import timedelta
from typing import NamedTuple

from django.db.models import Count, Max, Q, QuerySet

from compliance.closing.health import is_overdue
from compliance.dashboard.overview import Overview
from compliance.models import PerformanceTest
from compliance.planning.running import hints
from compliance.planning.usual import usual_rows
from compliance.results.advice import advice_on
from facilities import formatting
from facilities.models import Facility
from facilities.routes import url
from vocrules import STANDARDS, Period
from vocrules.periods import month_start

# An exceedance cannot be undone, so it leaves the list with time. An incomplete period stays.
RECENT = timedelta(days=92)
SEVERITIES = ("danger", "warning", "info")


class Matter(NamedTuple):
    severity: str
    title: str
    detail: str
    url: str
    action: str


def open_problems(facility: Facility) -> QuerySet[PerformanceTest]:
    recent = Q(status="exceeded", period_start__gte=month_start(facility.today() - RECENT))
    return PerformanceTest.objects.filter(
        recent | Q(status="incomplete"), facility=facility
    ).current()


def matters(overview: Overview) -> list[Matter]:
    sources = (_late_close, _closed_problems, _open_periods, _days_not_entered, _findings)
    found = [matter for source in sources for matter in source(overview)]
    return sorted(found, key=lambda matter: SEVERITIES.index(matter.severity))


def _late_close(overview: Overview) -> Iterator[Matter]:
    if is_overdue(overview.facility):
        detail = "Results are missing for the latest days. Tell whoever runs this site."
        address = url("results", overview.facility)
        yield Matter("danger", "The nightly close has not run", detail, address, "See results")


def _closed_problems(overview: Overview) -> Iterator[Matter]:
    facility = overview.facility
    groups = open_problems(facility).values_list("operation", "standard", "status")
    for id, standard, status, count, last in groups.annotate(
        count=Count("id"), last=Max("period_start")
    ).order_by("-last"):
        line, rule = overview.setup.operations[id], STANDARDS[standard]
        when = f"{last:%B %Y}" if rule.period == "month" else formatting.day(last)
        if count > 1:
            when = f"{count:,} {rule.period}s, last {when}"
        exceeded = status == "exceeded"
        yield Matter(
            "danger" if exceeded else "warning",
            f"{line} {'exceeded its limit' if exceeded else 'is incomplete'}: {when}",
            rule.name,
            url("results", facility, operation=line.code, standard=standard, status=status),
            "See why" if exceeded else "See what is missing",
        )


def _open_periods(overview: Overview) -> Iterator[Matter]:
    facility, today = overview.facility, overview.today
    tight = [s for s in overview.standings if s.so_far and s.so_far.state in ("over", "near")]
    usual = usual_rows([each.operation for each in tight], today, overview.context)
    for line, _, _, so_far in tight:
        assert so_far is not None
        value, limit = so_far.outcome.value, so_far.outcome.limit
        figures = (
            f"{formatting.beside(value, limit)} against {formatting.limit_figure(limit, value)}"
        )
        materials = [(row.material, row.method) for row in usual[line.pk]]
        advice = hints(overview.plant, so_far, today, materials, facility)
        yield Matter(
            "danger" if so_far.state == "over" else "warning",
            f"{line}: {so_far.name} is {so_far.words.lower()} so far",
            " ".join([f"{so_far.rule.name}: {figures} {so_far.outcome.unit}.", *advice]),
            url("entry", facility, operation=line.code),
            "Open daily entry",
        )


def _days_not_entered(overview: Overview) -> Iterator[Matter]:
    month = Period(month_start(overview.yesterday), overview.yesterday)
    for line in overview.lines:
        unaccounted = overview.plant.missing_days(overview.plant.operations[line.code], month)
        if missing := [day for day in unaccounted if overview.setup.in_force(line, day)]:
            days = ", ".join(f"{day:%b} {day.day}" for day in missing[-7:])
            yield Matter(
                "warning",
                f"{line}: nothing entered for {len(missing)} day{'s' * (len(missing) > 1)}",
                f"{'… ' * (len(missing) > 7)}{days}",
                url("entry", overview.facility, operation=line.code, date=missing[0]),
                "Enter",
            )


def _findings(overview: Overview) -> Iterator[Matter]:
    """Those that leave the latest results' status alone, each once for its line."""
    seen = set()
    for line, _, latest, _ in overview.standings:
        for advice in advice_on(latest, overview.context) if latest else ():
            if not advice.finding.blocking and (key := (line.pk, *advice.finding[:2])) not in seen:
                seen.add(key)
                yield Matter("info", line.name, advice.message, advice.url, advice.action)
