"""Matters that come from the lines' open and closed periods."""

from collections.abc import Iterator
from datetime import date
from functools import partial

from django.db.models import Count, Max, Q, QuerySet

from compliance.dashboard.attention.matter import Matter, recent_since
from compliance.dashboard.overview import Overview, Standing
from compliance.models import PROBLEMS, PerformanceTest
from compliance.planning.running import hints
from compliance.planning.usual import usual_rows
from compliance.results.advice import advice_on
from facilities import formatting
from facilities.formatting import counted
from facilities.models import Facility
from facilities.routes import url
from vocrules import STANDARDS, Period
from vocrules.periods import days, month_start

MOST_DAYS_NAMED = 7
_TOLD_ELSEWHERE = ("exemption_lost", "exemption_unproven", "temperature_excursion")


def open_problems(*facilities: Facility) -> QuerySet[PerformanceTest]:
    today = min((facility.today() for facility in facilities), default=date.max)
    recent = Q(status="exceeded", period_start__gte=recent_since(today))
    return PerformanceTest.objects.filter(
        recent | Q(status="incomplete"), facility__in=facilities
    ).current()


def closed_problems(overview: Overview) -> Iterator[Matter]:
    facility = overview.facility
    told_as_not_entered = Q(
        period="day",
        period_start__gte=month_start(overview.yesterday),
        findings__contains='"missing_days"',
    )
    found = open_problems(facility).exclude(told_as_not_entered)
    groups = found.values_list("operation", "standard", "status").annotate(
        count=Count("id"), last=Max("period_start")
    )
    # One status at a time, or SQLite reads the whole history and not the index of problems.
    rows = [row for status in PROBLEMS for row in groups.filter(status=status)]
    for id, standard, status, count, last in sorted(rows, key=lambda r: (date.max - r[4], r[:2])):
        line, rule = overview.setup.operations[id], STANDARDS[standard]
        when = f"{last:%B %Y}" if rule.period == "month" else formatting.day(last)
        if count > 1:
            when = f"{counted(count, rule.period)}, last {when}"
        exceeded = status == "exceeded"
        yield Matter(
            topic="limits" if exceeded else "records",
            key=f"{status} {id} {standard}",
            severity="danger" if exceeded else "warning",
            title=f"{line} {'exceeded its limit' if exceeded else 'is incomplete'}: {when}",
            detail=rule.name,
            url=url("results", facility, operation=line.code, standard=standard, status=status),
            action="See why" if exceeded else "See what is missing",
            subject=line.name,
            many="{} limits were exceeded" if exceeded else "{} limits have incomplete results",
            count=count,
            latest=last,
        )


def open_periods(overview: Overview) -> Iterator[Matter]:
    for standing in overview.standings:
        line, so_far = standing.operation, standing.so_far
        if so_far is None or so_far.state not in ("over", "near", "incomplete"):
            continue
        value, limit, unit = so_far.outcome[2:5]
        if so_far.state == "incomplete":
            # Said now, or a month's limit goes unwatched until it closes.
            topic, title = "records", f"{line}: {so_far.name} cannot be worked out"
            detail, many = "A record is missing or wrong", "{} open periods cannot be worked out"
        else:
            words = so_far.words.lower()
            topic, title = "limits", f"{line}: {so_far.name} is {words} so far"
            figures = formatting.beside(value, limit), formatting.limit_figure(limit, value)
            detail, many = f"{' against '.join(figures)} {unit}", f"{{}} open periods are {words}"
        yield Matter(
            topic=topic,
            key=f"open {topic} {line.pk} {so_far.rule.id} {so_far.period.start}",
            severity="danger" if so_far.state == "over" else "warning",
            title=title,
            detail=f"{so_far.rule.name}: {detail}.",
            url=url("entry", overview.facility, operation=line.code),
            action="Open daily entry",
            subject=line.name,
            many=many,
            advice=partial(_headroom, overview, standing),
        )


def _headroom(overview: Overview, standing: Standing) -> list[str]:
    assert standing.so_far is not None
    context, today = overview.context, overview.today
    tight = [s for s in overview.standings if s.so_far and s.so_far.state in ("over", "near")]
    usual = context.once("usual", lambda: usual_rows([s.operation for s in tight], today, context))
    materials = [(row.material, row.method) for row in usual.get(standing.operation.pk, ())]
    return hints(overview.plant, standing.so_far, today, materials, overview.facility)


def days_not_entered(overview: Overview) -> Iterator[Matter]:
    """In yesterday's month. Those of earlier months show as incomplete results."""
    month = Period(month_start(overview.yesterday), overview.yesterday)
    # A line that proves its exemption by purchases keeps no usage log.
    unlogged = {
        each.requirement
        for each in overview.standings
        if each.requirement.exemption == "purchases" and each.so_far
        if each.so_far.state == "exempt"
    }
    for line in overview.lines:
        logged = [each for each in overview.setup.requirements[line.pk] if each not in unlogged]
        operation = overview.plant.operations[line.code]
        missing = [
            day
            for day in days(*month)
            if not overview.plant.is_accounted_for(operation, day)
            and any(each.covers(day) for each in logged)
        ]
        if missing:
            named = ", ".join(f"{day:%b} {day.day}" for day in missing[-MOST_DAYS_NAMED:])
            when = "yesterday" if missing == [month.end] else counted(len(missing), "day")
            yield Matter(
                topic="entry",
                key=f"not-entered {line.pk}",
                severity="warning",
                title=f"{line}: nothing entered for {when}",
                detail=f"{'… ' * (len(missing) > MOST_DAYS_NAMED)}{named}",
                url=url("entry", overview.facility, operation=line.code, date=missing[0]),
                action="Enter",
                subject=line.name,
                many="{} lines have days with nothing entered",
                count=len(missing),
                latest=missing[-1],
            )


def findings(overview: Overview) -> Iterator[Matter]:
    """Those that leave the latest results' status alone, each once for its line."""
    seen = set()
    for line, _, latest, _ in overview.standings:
        for advice in advice_on(latest, overview.context) if latest else ():
            code, subject, _ = advice.finding
            key = f"finding {line.pk} {code} {subject}"
            if not advice.finding.blocking and code not in _TOLD_ELSEWHERE and key not in seen:
                seen.add(key)
                yield Matter(
                    topic="records",
                    key=key,
                    severity="info",
                    title=line.name,
                    detail=advice.message,
                    url=advice.url,
                    action=advice.action,
                    subject=line.name,
                    many="The latest results carry {} findings",
                )
